name: tc-schedulers
doc: Plain queues, and the qdiscs that pick among bands, classes or flows.
x-headers: [linux/pkt_sched.h, linux/rtnetlink.h]
x-import: [tc/red]

definitions:
  - name: plug-action
    type: enum
    name-prefix: tcq-plug-
    entries: [buffer, release-one, release-indefinite, limit]

  - name: tc-fifo-qopt
    type: struct
    x-summary: "limit {limit}"
    members:
      - { name: limit, type: u32, x-unit: packets, x-switch: { selector: kind, cases: { bfifo: { x-unit: bytes } } } }
  - name: tc-skbprio-qopt
    type: struct
    x-summary: "limit {limit}"
    members:
      - { name: limit, type: u32, x-unit: packets }
  - name: tc-plug-qopt
    type: struct
    x-summary: "{action} [{limit}{?action=limit}]"
    members:
      - { name: action, type: s32, enum: plug-action }
      - { name: limit, type: u32, x-unit: bytes }
  - name: tc-prio-qopt
    type: struct
    x-summary: "bands {bands} priomap {priomap}"
    members:
      - { name: bands, type: s32 }
      - { name: priomap, type: binary, sub-type: u8, len: 16, doc: The band for each packet priority. }
  - name: tc-multiq-qopt
    type: struct
    x-summary: "bands {bands}/{max-bands}"
    members:
      - { name: bands, type: u16 }
      - { name: max-bands, type: u16 }
  - name: tc-drr-stats
    type: struct
    members:
      - { name: deficit, type: u32, x-unit: bytes }
  - name: tc-qfq-stats
    type: struct
    members:
      - { name: weight, type: u32 }
      - { name: lmax, type: u32, x-unit: bytes }
  - name: tc-sfq-qopt
    type: struct
    x-summary: "[limit {limit!=0}] [quantum {quantum!=0}] [divisor {divisor!=0}] [perturb {perturb-period!=0}]"
    members:
      - { name: quantum, type: u32, x-unit: bytes }
      - { name: perturb-period, type: s32, x-unit: s }
      - { name: limit, type: u32, x-unit: packets }
      - { name: divisor, type: u32 }
      - { name: flows, type: u32 }
  - name: tc-sfqred-stats
    type: struct
    members:
      - { name: prob-drop, type: u32 }
      - { name: forced-drop, type: u32 }
      - { name: prob-mark, type: u32 }
      - { name: forced-mark, type: u32 }
      - { name: prob-mark-head, type: u32 }
      - { name: forced-mark-head, type: u32 }
  - name: tc-sfq-qopt-v1
    type: struct
    x-summary: "[limit {v0.limit!=0}] [quantum {v0.quantum!=0}] [depth {depth!=0}] [divisor {v0.divisor!=0}] [perturb {v0.perturb-period!=0}] [{flags!=0}]"
    doc: Older senders stop after v0.
    members:
      - { name: v0, type: binary, struct: tc-sfq-qopt }
      - { name: depth, type: u32, x-unit: packets }
      - { name: headdrop, type: u32 }
      - { name: limit, type: u32, x-unit: bytes, doc: "This and what follows set up RED for each flow." }
      - { name: qth-min, type: u32, x-unit: bytes }
      - { name: qth-max, type: u32, x-unit: bytes }
      - { name: Wlog, type: u8 }
      - { name: Plog, type: u8 }
      - { name: Scell-log, type: u8 }
      - { name: flags, type: u8, enum: red-flags }
      - { name: max-P, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
      - { name: stats, type: binary, struct: tc-sfqred-stats }
  - name: tc-sfq-xstats
    type: struct
    members:
      - { name: allot, type: s32, x-unit: bytes }
  - name: tc-fq-qd-stats
    type: struct
    x-summary: "flows {flows} inactive {inactive-flows} throttled {throttled-flows}"
    members:
      - { name: gc-flows, type: u64 }
      - { name: highprio-packets, type: u64 }
      - { name: tcp-retrans, type: u64 }
      - { name: throttled, type: u64 }
      - { name: flows-plimit, type: u64 }
      - { name: pkts-too-long, type: u64 }
      - { name: allocation-errors, type: u64 }
      - { name: time-next-delayed-flow, type: s64, x-unit: ns }
      - { name: flows, type: u32 }
      - { name: inactive-flows, type: u32 }
      - { name: throttled-flows, type: u32 }
      - { name: unthrottle-latency-ns, type: u32, x-unit: ns }
      - { name: ce-mark, type: u64 }
      - { name: horizon-drops, type: u64 }
      - { name: horizon-caps, type: u64 }
      - { name: fastpath-packets, type: u64 }
      - { name: band-drops, type: binary, sub-type: u64, len: 24 }
      - { name: band-pkt-count, type: binary, sub-type: u32, len: 12 }
      - { name: pad, type: pad, len: 4 }
  - name: tc-hhf-xstats
    type: struct
    members:
      - { name: drop-overlimit, type: u32 }
      - { name: hh-overlimit, type: u32 }
      - { name: hh-tot-count, type: u32 }
      - { name: hh-cur-count, type: u32 }

attribute-sets:
  - name: prio-attrs
    name-prefix: tca-
    attributes:
      - { name: options, value: 2, type: nest, doc: "An empty nest that tc puts after the struct, and the kernel ignores." }
  - name: drr-attrs
    name-prefix: tca-drr-
    attributes:
      - { name: quantum, type: u32, x-unit: bytes }
  - name: qfq-attrs
    name-prefix: tca-qfq-
    x-summary: "[weight {weight}] [maxpkt {lmax}]"
    attributes:
      - { name: weight, type: u32, checks: { min: 1, max: 1024 } }
      - { name: lmax, type: u32, x-unit: bytes }
  - name: ets-attrs
    name-prefix: tca-ets-
    x-summary: "[bands {nbands}] [strict {nstrict}] [quanta {quanta.quanta-band}] [quantum {quanta-band}] [priomap {priomap.priomap-band}]"
    x-strict: true
    attributes:
      - { name: nbands, type: u8 }
      - { name: nstrict, type: u8 }
      - { name: quanta, type: nest, nested-attributes: ets-attrs, x-summary: "{quanta-band}" }
      - { name: quanta-band, type: u32, x-unit: bytes, multi-attr: true }
      - { name: priomap, type: nest, nested-attributes: ets-attrs, x-summary: "{priomap-band}" }
      - { name: priomap-band, type: u8, multi-attr: true }
  - name: fq-attrs
    name-prefix: tca-fq-
    x-summary: >-
      [limit {plimit}] [flow_limit {flow-plimit}] [quantum {quantum}] [initial_quantum {initial-quantum}] [maxrate {flow-max-rate!=4294967295}]
      [{?rate-enable=0}nopacing] [horizon {horizon}]
    x-strict: timer-slack
    attributes:
      - { name: plimit, type: u32, x-unit: packets }
      - { name: flow-plimit, type: u32, x-unit: packets }
      - { name: quantum, type: u32, x-unit: bytes }
      - { name: initial-quantum, type: u32, x-unit: bytes }
      - { name: rate-enable, type: u32, doc: Whether flows are paced. }
      - { name: flow-default-rate, type: u32, x-unit: bytes/s }
      - { name: flow-max-rate, type: u32, x-unit: bytes/s, x-note: "[{?flow-max-rate=4294967295}unlimited]" }
      - { name: buckets-log, type: u32 }
      - { name: flow-refill-delay, type: u32, x-unit: us }
      - { name: orphan-mask, type: u32, display-hint: hex }
      - { name: low-rate-threshold, type: u32, x-unit: bytes/s }
      - { name: ce-threshold, type: u32, x-unit: us }
      - { name: timer-slack, type: u32, x-unit: ns }
      - { name: horizon, type: u32, x-unit: us, doc: How far ahead a packet's send time may lie. }
      - { name: horizon-drop, type: u8 }
      - { name: priomap, type: binary, struct: tc-prio-qopt }
      - { name: weights, type: binary, sub-type: s32 }
      - { name: offload-horizon, type: u32, x-unit: us, x-since: later }
  - name: hhf-attrs
    name-prefix: tca-hhf-
    attributes:
      - { name: backlog-limit, type: u32, x-unit: packets }
      - { name: quantum, type: u32, x-unit: bytes }
      - { name: hh-flows-limit, type: u32 }
      - { name: reset-timeout, type: u32, x-unit: us }
      - { name: admit-bytes, type: u32, x-unit: bytes }
      - { name: evict-timeout, type: u32, x-unit: us }
      - { name: non-hh-weight, type: u32 }
