name: tc-kinds
doc: The names that TCA_KIND and TCA_ACT_KIND can hold, each with what a kernel needs to know it.

definitions:
  - name: qdisc-kind
    type: enum
    x-c-name: null
    entries:
      - { name: bfifo, x-note: CONFIG_NET_SCH_FIFO }
      - { name: blackhole, x-note: CONFIG_NET_SCHED }
      - { name: cake, x-note: CONFIG_NET_SCH_CAKE (module sch_cake) }
      - { name: cbs, x-note: CONFIG_NET_SCH_CBS (module sch_cbs) }
      - { name: choke, x-note: CONFIG_NET_SCH_CHOKE (module sch_choke) }
      - { name: clsact, x-note: CONFIG_NET_SCH_INGRESS (module sch_ingress) }
      - { name: codel, x-note: CONFIG_NET_SCH_CODEL (module sch_codel) }
      - { name: drr, x-note: CONFIG_NET_SCH_DRR (module sch_drr) }
      - { name: dualpi2, x-note: CONFIG_NET_SCH_DUALPI2 (module sch_dualpi2) }
      - { name: etf, x-note: CONFIG_NET_SCH_ETF (module sch_etf) }
      - { name: ets, x-note: CONFIG_NET_SCH_ETS (module sch_ets) }
      - { name: fq, x-note: CONFIG_NET_SCH_FQ (module sch_fq) }
      - { name: fq_codel, x-note: CONFIG_NET_SCH_FQ_CODEL (module sch_fq_codel) }
      - { name: fq_pie, x-note: CONFIG_NET_SCH_FQ_PIE (module sch_fq_pie) }
      - { name: gred, x-note: CONFIG_NET_SCH_GRED (module sch_gred) }
      - { name: hfsc, x-note: CONFIG_NET_SCH_HFSC (module sch_hfsc) }
      - { name: hhf, x-note: CONFIG_NET_SCH_HHF (module sch_hhf) }
      - { name: htb, x-note: CONFIG_NET_SCH_HTB (module sch_htb) }
      - { name: ingress, x-note: CONFIG_NET_SCH_INGRESS (module sch_ingress) }
      - { name: mq, x-note: CONFIG_NET_SCHED }
      - { name: mqprio, x-note: CONFIG_NET_SCH_MQPRIO (module sch_mqprio) }
      - { name: multiq, x-note: CONFIG_NET_SCH_MULTIQ (module sch_multiq) }
      - { name: netem, x-note: CONFIG_NET_SCH_NETEM (module sch_netem) }
      - { name: noqueue, x-note: CONFIG_NET_SCHED }
      - { name: pfifo, x-note: CONFIG_NET_SCH_FIFO }
      - { name: pfifo_fast, x-note: CONFIG_NET_SCHED }
      - { name: pfifo_head_drop, x-note: CONFIG_NET_SCH_FIFO }
      - { name: pie, x-note: CONFIG_NET_SCH_PIE (module sch_pie) }
      - { name: plug, x-note: CONFIG_NET_SCH_PLUG (module sch_plug) }
      - { name: prio, x-note: CONFIG_NET_SCH_PRIO (module sch_prio) }
      - { name: qfq, x-note: CONFIG_NET_SCH_QFQ (module sch_qfq) }
      - { name: red, x-note: CONFIG_NET_SCH_RED (module sch_red) }
      - { name: sfb, x-note: CONFIG_NET_SCH_SFB (module sch_sfb) }
      - { name: sfq, x-note: CONFIG_NET_SCH_SFQ (module sch_sfq) }
      - { name: skbprio, x-note: CONFIG_NET_SCH_SKBPRIO (module sch_skbprio) }
      - { name: taprio, x-note: CONFIG_NET_SCH_TAPRIO (module sch_taprio) }
      - { name: tbf, x-note: CONFIG_NET_SCH_TBF (module sch_tbf) }
  - name: removed-qdisc-kind
    type: enum
    x-c-name: null
    entries:
      - { name: atm, x-note: "6.3" }
      - { name: cbq, x-note: "6.3" }
      - { name: dsmark, x-note: "6.3" }
  - name: filter-kind
    type: enum
    x-c-name: null
    entries:
      - { name: basic, x-note: CONFIG_NET_CLS_BASIC (module cls_basic) }
      - { name: bpf, x-note: CONFIG_NET_CLS_BPF (module cls_bpf) }
      - { name: cgroup, x-note: CONFIG_NET_CLS_CGROUP (module cls_cgroup) }
      - { name: flow, x-note: CONFIG_NET_CLS_FLOW (module cls_flow) }
      - { name: flower, x-note: CONFIG_NET_CLS_FLOWER (module cls_flower) }
      - { name: fw, x-note: CONFIG_NET_CLS_FW (module cls_fw) }
      - { name: matchall, x-note: CONFIG_NET_CLS_MATCHALL (module cls_matchall) }
      - { name: route, x-note: CONFIG_NET_CLS_ROUTE4 (module cls_route) }
      - { name: u32, x-note: CONFIG_NET_CLS_U32 (module cls_u32) }
  - name: removed-filter-kind
    type: enum
    x-c-name: null
    entries:
      - { name: rsvp, x-note: "6.3" }
      - { name: rsvp6, x-note: "6.3" }
      - { name: tcindex, x-note: "6.3" }
  - name: action-kind
    type: enum
    x-c-name: null
    entries:
      - { name: bpf, x-note: CONFIG_NET_ACT_BPF (module act_bpf) }
      - { name: connmark, x-note: CONFIG_NET_ACT_CONNMARK (module act_connmark) }
      - { name: csum, x-note: CONFIG_NET_ACT_CSUM (module act_csum) }
      - { name: ct, x-note: CONFIG_NET_ACT_CT (module act_ct) }
      - { name: ctinfo, x-note: CONFIG_NET_ACT_CTINFO (module act_ctinfo) }
      - { name: gact, x-note: CONFIG_NET_ACT_GACT (module act_gact) }
      - { name: gate, x-note: CONFIG_NET_ACT_GATE (module act_gate) }
      - { name: ife, x-note: CONFIG_NET_ACT_IFE (module act_ife) }
      - { name: mirred, x-note: CONFIG_NET_ACT_MIRRED (module act_mirred) }
      - { name: mpls, x-note: CONFIG_NET_ACT_MPLS (module act_mpls) }
      - { name: nat, x-note: CONFIG_NET_ACT_NAT (module act_nat) }
      - { name: pedit, x-note: CONFIG_NET_ACT_PEDIT (module act_pedit) }
      - { name: police, x-note: CONFIG_NET_ACT_POLICE (module act_police) }
      - { name: sample, x-note: CONFIG_NET_ACT_SAMPLE (module act_sample) }
      - { name: simple, x-note: CONFIG_NET_ACT_SIMP (module act_simple) }
      - { name: skbedit, x-note: CONFIG_NET_ACT_SKBEDIT (module act_skbedit) }
      - { name: skbmod, x-note: CONFIG_NET_ACT_SKBMOD (module act_skbmod) }
      - { name: tunnel_key, x-note: CONFIG_NET_ACT_TUNNEL_KEY (module act_tunnel_key) }
      - { name: vlan, x-note: CONFIG_NET_ACT_VLAN (module act_vlan) }
