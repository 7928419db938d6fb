name: tc-codel
doc: The qdiscs that aim at a queueing delay, which are codel, pie and their relatives.
x-headers: [linux/pkt_sched.h]

definitions:
  - name: fq-codel-xstats-type
    type: enum
    name-prefix: tca-fq-codel-xstats-
    entries: [qdisc, class]
  - name: dualpi2-drop-overload
    type: enum
    name-prefix: tc-dualpi2-drop-overload-
    x-since: later
    entries: [overflow, drop]
  - name: dualpi2-drop-early
    type: enum
    name-prefix: tc-dualpi2-drop-early-
    x-since: later
    entries: [drop-dequeue, drop-enqueue]
  - name: dualpi2-ecn-mask
    type: enum
    name-prefix: tc-dualpi2-ecn-mask-
    x-since: later
    value-start: 1
    entries: [l4s-ect, cla-ect, any-ect]
  - name: dualpi2-split-gso
    type: enum
    name-prefix: tc-dualpi2-split-gso-
    x-since: later
    entries: [no-split-gso, split-gso]

  - name: tc-codel-xstats
    type: struct
    members:
      - { name: maxpacket, type: u32, x-unit: bytes }
      - { name: count, type: u32 }
      - { name: lastcount, type: u32 }
      - { name: ldelay, type: u32, x-unit: us }
      - { name: drop-next, type: s32, x-unit: us }
      - { name: drop-overlimit, type: u32 }
      - { name: ecn-mark, type: u32 }
      - { name: dropping, type: u32 }
      - { name: ce-mark, type: u32 }
  - name: tc-fq-codel-qd-stats
    type: struct
    x-summary: "maxpacket {maxpacket} drop_overlimit {drop-overlimit} new_flow_count {new-flow-count} ecn_mark {ecn-mark}"
    members:
      - { name: maxpacket, type: u32, x-unit: bytes }
      - { name: drop-overlimit, type: u32 }
      - { name: ecn-mark, type: u32 }
      - { name: new-flow-count, type: u32 }
      - { name: new-flows-len, type: u32 }
      - { name: old-flows-len, type: u32 }
      - { name: ce-mark, type: u32 }
      - { name: memory-usage, type: u32, x-unit: bytes }
      - { name: drop-overmemory, type: u32 }
  - name: tc-fq-codel-cl-stats
    type: struct
    x-summary: "deficit {deficit} count {count} lastcount {lastcount} ldelay {ldelay}"
    members:
      - { name: deficit, type: s32, x-unit: bytes }
      - { name: ldelay, type: u32, x-unit: us }
      - { name: count, type: u32 }
      - { name: lastcount, type: u32 }
      - { name: dropping, type: u32 }
      - { name: drop-next, type: s32, x-unit: us }
  - name: tc-fq-codel-xstats
    type: struct
    x-summary: "{qdisc-stats}"
    members:
      - { name: type, type: u32, enum: fq-codel-xstats-type }
      - { name: qdisc-stats, type: binary, struct: tc-fq-codel-qd-stats }
  - name: tc-fq-codel-class-xstats
    type: struct
    x-c-name: tc_fq_codel_xstats
    x-summary: "{class-stats}"
    members:
      - { name: type, type: u32, enum: fq-codel-xstats-type }
      - { name: class-stats, type: binary, struct: tc-fq-codel-cl-stats }
      - { name: pad, type: pad, len: 12 }
  - name: tc-pie-xstats
    type: struct
    members:
      - { name: prob, type: u64, x-unit: "%", x-scale: 5.421010862427522e-18 }
      - { name: delay, type: u32, x-unit: us }
      - { name: avg-dq-rate, type: u32, x-unit: bytes/s }
      - { name: dq-rate-estimating, type: u32 }
      - { name: packets-in, type: u32 }
      - { name: dropped, type: u32 }
      - { name: overlimit, type: u32 }
      - { name: maxq, type: u32, x-unit: packets }
      - { name: ecn-mark, type: u32 }
  - name: tc-fq-pie-xstats
    type: struct
    members:
      - { name: packets-in, type: u32 }
      - { name: dropped, type: u32 }
      - { name: overlimit, type: u32 }
      - { name: overmemory, type: u32 }
      - { name: ecn-mark, type: u32 }
      - { name: new-flow-count, type: u32 }
      - { name: new-flows-len, type: u32 }
      - { name: old-flows-len, type: u32 }
      - { name: memory-usage, type: u32, x-unit: bytes }
  - name: tc-dualpi2-xstats
    type: struct
    x-since: later
    members:
      - { name: prob, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
      - { name: delay-c, type: u32, x-unit: us }
      - { name: delay-l, type: u32, x-unit: us }
      - { name: pkts-in-c, type: u32, x-c-name: packets_in_c }
      - { name: pkts-in-l, type: u32, x-c-name: packets_in_l }
      - { name: maxq, type: u32, x-unit: packets }
      - { name: ecn-mark, type: u32 }
      - { name: step-mark, type: u32, x-c-name: step_marks }
      - { name: credit, type: s32 }
      - { name: memory-used, type: u32, x-unit: bytes }
      - { name: max-memory-used, type: u32, x-unit: bytes }
      - { name: memory-limit, type: u32, x-unit: bytes }

attribute-sets:
  - name: codel-attrs
    name-prefix: tca-codel-
    x-summary: "[limit {limit}] [target {target}] [interval {interval}] [ce_threshold {ce-threshold}] [{?ecn!=0}ecn]"
    attributes:
      - { name: target, type: u32, x-unit: us }
      - { name: limit, type: u32, x-unit: packets }
      - { name: interval, type: u32, x-unit: us }
      - { name: ecn, type: u32 }
      - { name: ce-threshold, type: u32, x-unit: us }
  - name: fq-codel-attrs
    name-prefix: tca-fq-codel-
    x-summary: "[limit {limit}] [flows {flows}] [quantum {quantum}] [target {target}] [interval {interval}] [ce_threshold {ce-threshold}] [{?ecn!=0}ecn]"
    attributes:
      - { name: target, type: u32, x-unit: us }
      - { name: limit, type: u32, x-unit: packets }
      - { name: interval, type: u32, x-unit: us }
      - { name: ecn, type: u32 }
      - { name: flows, type: u32 }
      - { name: quantum, type: u32, x-unit: bytes }
      - { name: ce-threshold, type: u32, x-unit: us }
      - { name: drop-batch-size, type: u32, x-unit: packets }
      - { name: memory-limit, type: u32, x-unit: bytes }
      - { name: ce-threshold-selector, type: u8, display-hint: hex }
      - { name: ce-threshold-mask, type: u8, display-hint: hex }
  - name: pie-attrs
    name-prefix: tca-pie-
    x-summary: "[limit {limit}] [target {target}] [tupdate {tupdate}] [alpha {alpha}] [beta {beta}] [{?ecn!=0}ecn]"
    attributes:
      - { name: target, type: u32, x-unit: us }
      - { name: limit, type: u32, x-unit: packets }
      - { name: tupdate, type: u32, x-unit: us }
      - { name: alpha, type: u32 }
      - { name: beta, type: u32 }
      - { name: ecn, type: u32 }
      - { name: bytemode, type: u32 }
      - { name: dq-rate-estimator, type: u32 }
  - name: fq-pie-attrs
    name-prefix: tca-fq-pie-
    x-summary: "[limit {limit}] [flows {flows}] [target {target}] [tupdate {tupdate}] [{?ecn!=0}ecn]"
    x-strict: true
    attributes:
      - { name: limit, type: u32, x-unit: packets }
      - { name: flows, type: u32 }
      - { name: target, type: u32, x-unit: us }
      - { name: tupdate, type: u32, x-unit: us }
      - { name: alpha, type: u32 }
      - { name: beta, type: u32 }
      - { name: quantum, type: u32, x-unit: bytes }
      - { name: memory-limit, type: u32, x-unit: bytes }
      - { name: ecn-prob, type: u32, x-unit: "%" }
      - { name: ecn, type: u32 }
      - { name: bytemode, type: u32 }
      - { name: dq-rate-estimator, type: u32 }
  - name: dualpi2-attrs
    name-prefix: tca-dualpi2-
    x-since: later
    x-summary: "[limit {limit}] [target {target}] [tupdate {tupdate}] [{ecn-mask}] [coupling_factor {coupling}]"
    attributes:
      - { name: limit, type: u32, x-unit: packets }
      - { name: memory-limit, type: u32, x-unit: bytes }
      - { name: target, type: u32, x-unit: us }
      - { name: tupdate, type: u32, x-unit: us }
      - { name: alpha, type: u32 }
      - { name: beta, type: u32 }
      - { name: step-thresh-pkts, type: u32, x-unit: packets }
      - { name: step-thresh-us, type: u32, x-unit: us }
      - { name: min-qlen-step, type: u32, x-unit: packets }
      - { name: coupling, type: u8 }
      - { name: drop-overload, type: u8, enum: dualpi2-drop-overload }
      - { name: drop-early, type: u8, enum: dualpi2-drop-early }
      - { name: c-protection, type: u8, x-unit: "%" }
      - { name: ecn-mask, type: u8, enum: dualpi2-ecn-mask }
      - { name: split-gso, type: u8, enum: dualpi2-split-gso }
