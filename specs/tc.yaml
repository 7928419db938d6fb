name: tc
protocol: netlink-raw
protonum: 0
doc: Traffic control, with its qdiscs, classes, filters, chains and actions.
x-headers: [linux/rtnetlink.h, linux/pkt_sched.h]
x-import:
  [
    tc/statistics,
    tc/rates,
    tc/shapers,
    tc/schedulers,
    tc/red,
    tc/codel,
    tc/cake,
    tc/netem,
    tc/time-sensitive,
    tc/classifiers,
    tc/flower,
    tc/actions,
    tc/refusals/qdisc-options,
    tc/refusals/qdiscs,
    tc/refusals/classes,
    tc/refusals/filters,
    tc/refusals/classifiers,
    tc/refusals/actions,
    tc/refusals/filter-fallbacks,
  ]

definitions:
  - name: dump-flags
    type: flags
    name-prefix: tca-dump-flags-
    entries: [terse]
  - name: action-dump-flags
    type: flags
    name-prefix: tca-act-flag-
    entries: [large-dump-on, terse-dump]

  - name: tcmsg
    type: struct
    members:
      - { name: family, type: u8, enum: address-family, x-c-name: tcm_family }
      - { name: pad, type: pad, len: 3 }
      - { name: ifindex, type: s32, x-c-name: tcm_ifindex, x-format: ifindex, x-note: "[{?ifindex=-1}a shared block, whose index is in tcm_parent]" }
      - name: handle
        type: u32
        x-c-name: tcm_handle
        x-format: tc-handle
        x-switch:
          selector: $operation
          cases:
            "newtfilter, deltfilter, gettfilter": { type: u32, display-hint: hex, x-switch: { selector: kind, cases: { u32: { type: u32, x-format: tc-u32-handle } } } }
      - { name: parent, type: u32, x-format: tc-handle, x-c-name: tcm_parent, x-switch: { selector: ifindex, cases: { "-1": { type: u32 } } } }
      - name: info
        type: u32
        x-c-name: tcm_info
        x-switch:
          selector: $operation
          cases:
            "newqdisc, delqdisc": { doc: "From the kernel, the qdisc's reference count." }
            "newtclass, deltclass": { x-format: tc-handle, doc: "From the kernel, the handle of the class's leaf qdisc." }
            "newtfilter, deltfilter, gettfilter": { type: binary, struct: filter-info, x-format: high-to-low }
  - name: filter-info
    type: struct
    x-c-name: null
    x-summary: "[protocol {protocol!=0}] [pref {priority!=0}]"
    members:
      - { name: priority, type: u16, x-c-name: null, doc: "Filters with lower numbers are tried first. In a request, 0 lets the kernel pick." }
      - { name: protocol, type: u16, byte-order: big-endian, enum: ether-type, display-hint: hex, x-c-name: null }
  - name: tcamsg
    type: struct
    members:
      - { name: family, type: u8, enum: address-family, x-c-name: tca_family }
      - { name: pad, type: pad, len: 3 }

attribute-sets:
  - name: attrs
    name-prefix: tca-
    x-summary: "qdisc [{kind}] [{handle!=0}] [dev {ifindex!=0}] [{parent=4294967295}|parent {parent!=0}] [ingress_block {ingress-block}] [egress_block {egress-block}] [{options}]"
    attributes:
      - { name: kind, type: string }
      - { name: options, type: sub-message, sub-message: qdisc-options, selector: kind }
      - { name: stats, type: binary, struct: tc-stats, doc: The older form of TCA_STATS2. }
      - { name: xstats, type: sub-message, sub-message: qdisc-xstats, selector: kind, doc: The older place of TCA_STATS_APP. }
      - { name: rate, type: binary, struct: gnet-estimator, doc: Starts a rate estimator. }
      - { name: fcnt, type: u32 }
      - { name: stats2, type: nest, nested-attributes: tca-stats-attrs }
      - { name: stab, type: nest, nested-attributes: tca-stab-attrs, doc: "The size table, which adds link-layer overhead to packet sizes." }
      - { name: pad, type: pad }
      - { name: dump-invisible, type: flag, doc: Also list the default child qdiscs. }
      - { name: chain, type: u32 }
      - { name: hw-offload, type: u8 }
      - { name: ingress-block, type: u32 }
      - { name: egress-block, type: u32 }
      - { name: dump-flags, type: bitfield32, enum: dump-flags }
      - { name: ext-warn-msg, type: string }
  - name: class-attrs
    subset-of: attrs
    x-summary: "class [{kind}] [{handle!=0}] [dev {ifindex!=0}] [{parent=4294967295}|parent {parent!=0}] [leaf {info!=0}] [{options}]"
    attributes:
      - { name: options, sub-message: class-options }
      - { name: xstats, sub-message: class-xstats }
      - { name: stats2, nested-attributes: class-stats-attrs }
  - name: filter-attrs
    subset-of: attrs
    x-summary: >-
      filter [{?ifindex=-1}block {parent}|[dev {ifindex!=0}] [{?parent=4294967282}ingress|{?parent=4294967283}egress|{parent=4294967295}|parent {parent!=0}]]
      [{?info.protocol!=0}{info}|pref {info.priority!=0}] [{kind}] [chain {chain!=0}] [handle {handle!=0}] [{options}]
    attributes:
      - { name: options, sub-message: filter-options }
  - name: chain-attrs
    subset-of: attrs
    x-summary: >-
      chain [{chain}] [{?ifindex=-1}block {parent}|[dev {ifindex!=0}] [{?parent=4294967282}ingress|{?parent=4294967283}egress|{parent=4294967295}|parent {parent!=0}]]
      [{kind}] [{options}]
    attributes:
      - { name: options, sub-message: filter-options, doc: The template that the chain's filters must fit. }
  - name: root-attrs
    name-prefix: tca-root-
    x-summary: "action [{tab}]"
    attributes:
      - { name: tab, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: flags, type: bitfield32, enum: action-dump-flags }
      - { name: count, type: u32 }
      - { name: time-delta, type: u32, x-unit: ms, doc: List only the actions that were used this recently. }
      - { name: ext-warn-msg, type: string }

sub-messages:
  - name: qdisc-options
    formats:
      - { value: bfifo, fixed-header: tc-fifo-qopt }
      - { value: blackhole }
      - { value: cake, attribute-set: cake-attrs }
      - { value: cbs, attribute-set: cbs-attrs }
      - { value: choke, attribute-set: choke-attrs }
      - { value: clsact }
      - { value: codel, attribute-set: codel-attrs }
      - { value: drr }
      - { value: dualpi2, attribute-set: dualpi2-attrs }
      - { value: etf, attribute-set: etf-attrs }
      - { value: ets, attribute-set: ets-attrs }
      - { value: fq, attribute-set: fq-attrs }
      - { value: fq_codel, attribute-set: fq-codel-attrs }
      - { value: fq_pie, attribute-set: fq-pie-attrs }
      - { value: gred, attribute-set: gred-attrs }
      - { value: hfsc, fixed-header: tc-hfsc-qopt }
      - { value: hhf, attribute-set: hhf-attrs }
      - { value: htb, attribute-set: htb-attrs }
      - { value: ingress }
      - { value: mq }
      - { value: mqprio, fixed-header: tc-mqprio-qopt, attribute-set: mqprio-attrs }
      - { value: multiq, fixed-header: tc-multiq-qopt }
      - { value: netem, fixed-header: tc-netem-qopt, attribute-set: netem-attrs }
      - { value: noqueue }
      - { value: pfifo, fixed-header: tc-fifo-qopt }
      - { value: pfifo_fast, fixed-header: tc-prio-qopt }
      - { value: pfifo_head_drop, fixed-header: tc-fifo-qopt }
      - { value: pie, attribute-set: pie-attrs }
      - { value: plug, fixed-header: tc-plug-qopt }
      - { value: prio, fixed-header: tc-prio-qopt, attribute-set: prio-attrs }
      - { value: qfq }
      - { value: red, attribute-set: red-attrs }
      - { value: sfb, attribute-set: sfb-attrs }
      - { value: sfq, fixed-header: tc-sfq-qopt-v1 }
      - { value: skbprio, fixed-header: tc-skbprio-qopt }
      - { value: taprio, attribute-set: taprio-attrs }
      - { value: tbf, attribute-set: tbf-attrs }
  - name: class-options
    formats:
      - { value: drr, attribute-set: drr-attrs }
      - { value: ets, attribute-set: ets-attrs }
      - { value: hfsc, attribute-set: hfsc-attrs }
      - { value: htb, attribute-set: htb-attrs }
      - { value: qfq, attribute-set: qfq-attrs }
  - name: filter-options
    formats:
      - { value: basic, attribute-set: basic-attrs }
      - { value: bpf, attribute-set: bpf-attrs }
      - { value: cgroup, attribute-set: cgroup-attrs }
      - { value: flow, attribute-set: flow-attrs }
      - { value: flower, attribute-set: flower-attrs }
      - { value: fw, attribute-set: fw-attrs }
      - { value: matchall, attribute-set: matchall-attrs }
      - { value: route, attribute-set: route-attrs }
      - { value: u32, attribute-set: u32-attrs }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: tcmsg
  list:
    - { name: newqdisc, attribute-set: attrs, do: { request: { value: 36 } }, doc: "Adds or changes a qdisc; from the kernel, describes one." }
    - { name: delqdisc, attribute-set: attrs, do: { request: { value: 37 } } }
    - name: getqdisc
      attribute-set: attrs
      do:
        request: { value: 38, x-summary: "[qdisc {handle!=0}|qdisc under {parent!=0}|all qdiscs] [dev {ifindex!=0}] [{?dump-invisible}invisible]" }
        reply: { value: 36 }
      dump: { reply: { value: 36 } }
    - { name: newtclass, attribute-set: class-attrs, do: { request: { value: 40 } }, doc: "Adds or changes a class; from the kernel, describes one." }
    - { name: deltclass, attribute-set: class-attrs, do: { request: { value: 41 } } }
    - name: gettclass
      attribute-set: class-attrs
      do:
        request: { value: 42, x-summary: "[class {handle!=0}|all classes] [dev {ifindex!=0}] [parent {parent!=0}]" }
        reply: { value: 40 }
      dump: { reply: { value: 40 } }
    - { name: newtfilter, attribute-set: filter-attrs, do: { request: { value: 44 } }, doc: "Adds or changes a filter; from the kernel, describes one." }
    - { name: deltfilter, attribute-set: filter-attrs, do: { request: { value: 45 } }, doc: "Deletes a filter, all filters of one priority, or with priority 0 the whole chain's." }
    - { name: gettfilter, attribute-set: filter-attrs, do: { request: { value: 46 }, reply: { value: 44 } }, dump: { reply: { value: 44 } } }
    - { name: newaction, fixed-header: tcamsg, attribute-set: root-attrs, do: { request: { value: 48 } }, doc: Adds or changes actions that filters can share by index. }
    - { name: delaction, fixed-header: tcamsg, attribute-set: root-attrs, do: { request: { value: 49 } }, doc: "Deletes actions; with NLM_F_ROOT, all of one kind." }
    - name: getaction
      doc: Unlike other requests of rtnetlink, it is answered with its own type.
      fixed-header: tcamsg
      attribute-set: root-attrs
      do: { request: { value: 50 }, reply: { value: 50 } }
      dump: { reply: { value: 50 } }
    - { name: newchain, attribute-set: chain-attrs, do: { request: { value: 100 } }, doc: "Adds a chain of filters; from the kernel, describes one." }
    - { name: delchain, attribute-set: chain-attrs, do: { request: { value: 101 } } }
    - { name: getchain, attribute-set: chain-attrs, do: { request: { value: 102 }, reply: { value: 100 } }, dump: { reply: { value: 100 } } }
    - { name: newqdisc-ntf, value: 36, notify: getqdisc }
    - { name: delqdisc-ntf, value: 37, notify: getqdisc }
    - { name: newtclass-ntf, value: 40, notify: gettclass }
    - { name: deltclass-ntf, value: 41, notify: gettclass }
    - { name: newtfilter-ntf, value: 44, notify: gettfilter }
    - { name: deltfilter-ntf, value: 45, notify: gettfilter }
    - { name: newaction-ntf, value: 48, notify: getaction }
    - { name: delaction-ntf, value: 49, notify: getaction }
    - { name: newchain-ntf, value: 100, notify: getchain }
    - { name: delchain-ntf, value: 101, notify: getchain }

mcast-groups:
  list:
    - { name: rtnlgrp-tc, value: 4 }
