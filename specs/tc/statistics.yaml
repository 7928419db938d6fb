name: tc-statistics
doc: The counters that qdiscs, classes and actions share, and which counters each kind adds.
x-headers: [linux/gen_stats.h, linux/pkt_sched.h]

definitions:
  - name: tc-stats
    type: struct
    x-summary: "sent {bytes} bytes {packets} pkt dropped {drops} overlimits {overlimits}"
    members:
      - { name: bytes, type: u64, x-unit: bytes }
      - { name: packets, type: u32 }
      - { name: drops, type: u32 }
      - { name: overlimits, type: u32 }
      - { name: bps, type: u32, x-unit: bytes/s }
      - { name: pps, type: u32, x-unit: packets/s }
      - { name: qlen, type: u32, x-unit: packets }
      - { name: backlog, type: u32, x-unit: bytes }
      - { name: pad, type: pad, len: 4 }
  - name: gnet-stats-basic
    type: struct
    x-summary: "sent {bytes} bytes {packets} pkt"
    members:
      - { name: bytes, type: u64, x-unit: bytes }
      - { name: packets, type: u32 }
      - { name: pad, type: pad, len: 4 }
  - name: gnet-stats-rate-est
    type: struct
    x-summary: "rate {bps} {pps}"
    members:
      - { name: bps, type: u32, x-unit: bytes/s }
      - { name: pps, type: u32, x-unit: packets/s }
  - name: gnet-stats-rate-est64
    type: struct
    x-summary: "rate {bps} {pps}"
    members:
      - { name: bps, type: u64, x-unit: bytes/s }
      - { name: pps, type: u64, x-unit: packets/s }
  - name: gnet-stats-queue
    type: struct
    x-summary: "dropped {drops} overlimits {overlimits} requeues {requeues} backlog {backlog} bytes {qlen}"
    members:
      - { name: qlen, type: u32, x-unit: packets }
      - { name: backlog, type: u32, x-unit: bytes }
      - { name: drops, type: u32 }
      - { name: requeues, type: u32 }
      - { name: overlimits, type: u32 }
  - name: gnet-estimator
    type: struct
    members:
      - { name: interval, type: s8, doc: "It samples every 2^interval seconds." }
      - { name: ewma-log, type: u8, doc: "Each sample weighs 2^-ewma_log in the average." }

attribute-sets:
  - name: tca-stats-attrs
    name-prefix: tca-stats-
    x-summary: "[{basic}] [{queue}] [{rate-est64}|{rate-est}]"
    attributes:
      - { name: basic, type: binary, struct: gnet-stats-basic }
      - { name: rate-est, type: binary, struct: gnet-stats-rate-est }
      - { name: queue, type: binary, struct: gnet-stats-queue }
      - { name: app, type: sub-message, sub-message: qdisc-xstats, selector: kind, doc: The counters of this kind. }
      - { name: rate-est64, type: binary, struct: gnet-stats-rate-est64 }
      - { name: pad, type: pad }
      - { name: basic-hw, type: binary, struct: gnet-stats-basic, doc: The share that hardware handled. }
      - { name: pkt64, type: u64, multi-attr: true, doc: "The whole packet count of the attribute before it, where 32 bits are too few." }
  - name: class-stats-attrs
    subset-of: tca-stats-attrs
    x-summary: "[{basic}] [{queue}] [{rate-est64}|{rate-est}]"
    attributes:
      - { name: app, sub-message: class-xstats }

sub-messages:
  - name: qdisc-xstats
    formats:
      - { value: cake, attribute-set: cake-stats-attrs }
      - { value: choke, fixed-header: tc-choke-xstats }
      - { value: codel, fixed-header: tc-codel-xstats }
      - { value: dualpi2, fixed-header: tc-dualpi2-xstats }
      - { value: fq, fixed-header: tc-fq-qd-stats }
      - { value: fq_codel, fixed-header: tc-fq-codel-xstats }
      - { value: fq_pie, fixed-header: tc-fq-pie-xstats }
      - { value: hhf, fixed-header: tc-hhf-xstats }
      - { value: pie, fixed-header: tc-pie-xstats }
      - { value: red, fixed-header: tc-red-xstats }
      - { value: sfb, fixed-header: tc-sfb-xstats }
      - { value: taprio, attribute-set: taprio-offload-stats-attrs }
  - name: class-xstats
    formats:
      - { value: cake, attribute-set: cake-stats-attrs }
      - { value: drr, fixed-header: tc-drr-stats }
      - { value: fq_codel, fixed-header: tc-fq-codel-class-xstats }
      - { value: hfsc, fixed-header: tc-hfsc-stats }
      - { value: htb, fixed-header: tc-htb-xstats }
      - { value: qfq, fixed-header: tc-qfq-stats }
      - { value: sfq, fixed-header: tc-sfq-xstats }
      - { value: taprio, attribute-set: taprio-offload-stats-attrs }
