name: tc-time-sensitive
doc: The qdiscs of IEEE 802.1Q traffic classes and time-sensitive networks, which are mqprio, cbs, etf and taprio.
x-headers: [linux/pkt_sched.h]
x-import: [tc/clocks]

definitions:
  - name: mqprio-offload
    type: enum
    name-prefix: tc-mqprio-hw-offload-
    entries: [none, tcs]
  - name: mqprio-mode
    type: enum
    name-prefix: tc-mqprio-mode-
    entries: [dcb, channel]
  - name: mqprio-shaper
    type: enum
    name-prefix: tc-mqprio-shaper-
    entries: [dcb, bw-rate]
  - name: frame-preemption
    type: enum
    name-prefix: tc-fp-
    value-start: 1
    entries: [express, preemptible]
  - name: etf-flags
    type: flags
    name-prefix: tc-etf-
    entries: [deadline-mode-on, offload-on, skip-sock-check]
  - name: taprio-command
    type: enum
    name-prefix: tc-taprio-cmd-
    entries: [set-gates, set-and-hold, set-and-release]
  - name: taprio-flags
    type: flags
    name-prefix: tca-taprio-attr-flag-
    entries: [txtime-assist, full-offload]

  - name: tc-mqprio-qopt
    type: struct
    x-summary: "tc {num-tc} map {prio-tc-map} [{?hw!=none}hw] [mode {mode}] [shaper {shaper}]"
    members:
      - { name: num-tc, type: u8 }
      - { name: prio-tc-map, type: binary, sub-type: u8, len: 16, doc: The traffic class for each packet priority. }
      - { name: hw, type: u8, enum: mqprio-offload }
      - { name: count, type: binary, sub-type: u16, len: 32, doc: How many queues each traffic class has. }
      - { name: offset, type: binary, sub-type: u16, len: 32, doc: The first queue of each traffic class. }
  - name: tc-cbs-qopt
    type: struct
    x-summary: "hicredit {hicredit} locredit {locredit} sendslope {sendslope} idleslope {idleslope} [{?offload!=0}offload]"
    members:
      - { name: offload, type: u8 }
      - { name: pad, type: pad, len: 3 }
      - { name: hicredit, type: s32, x-unit: bytes }
      - { name: locredit, type: s32, x-unit: bytes }
      - { name: idleslope, type: s32, x-unit: kbit/s }
      - { name: sendslope, type: s32, x-unit: kbit/s }
  - name: tc-etf-qopt
    type: struct
    x-summary: "clockid {clockid} delta {delta} [{flags!=0}]"
    members:
      - { name: delta, type: s32, x-unit: ns, doc: How long before its send time a packet is passed on. }
      - { name: clockid, type: s32, enum: clock-id }
      - { name: flags, type: u32, enum: etf-flags }

attribute-sets:
  - name: mqprio-attrs
    name-prefix: tca-mqprio-
    attributes:
      - { name: mode, type: u16, enum: mqprio-mode }
      - { name: shaper, type: u16, enum: mqprio-shaper }
      - { name: min-rate64, type: nest, nested-attributes: mqprio-rate-attrs }
      - { name: max-rate64, type: nest, nested-attributes: mqprio-rate-attrs }
      - { name: tc-entry, type: nest, nested-attributes: mqprio-tc-entry-attrs, multi-attr: true }
  - name: mqprio-rate-attrs
    name-prefix: tca-mqprio-
    x-summary: "[{min-rate64}|{max-rate64}]"
    doc: "One rate for each traffic class, with the type of the nest around them."
    attributes:
      - { name: min-rate64, value: 3, type: u64, x-unit: bytes/s, multi-attr: true }
      - { name: max-rate64, type: u64, x-unit: bytes/s, multi-attr: true }
  - name: mqprio-tc-entry-attrs
    name-prefix: tca-mqprio-tc-entry-
    x-summary: "tc {index} [{fp}]"
    attributes:
      - { name: index, type: u32 }
      - { name: fp, type: u32, enum: frame-preemption }
  - name: cbs-attrs
    name-prefix: tca-cbs-
    x-summary: "{parms}"
    attributes:
      - { name: parms, type: binary, struct: tc-cbs-qopt }
  - name: etf-attrs
    name-prefix: tca-etf-
    x-summary: "{parms}"
    attributes:
      - { name: parms, type: binary, struct: tc-etf-qopt }
  - name: taprio-attrs
    name-prefix: tca-taprio-attr-
    x-summary: "[tc {priomap.num-tc}] [clockid {sched-clockid}] [{flags!=0}] [cycle-time {sched-cycle-time}] [{sched-entry-list}]"
    attributes:
      - { name: priomap, type: binary, struct: tc-mqprio-qopt }
      - { name: sched-entry-list, type: nest, nested-attributes: taprio-sched-entry-list }
      - { name: sched-base-time, type: s64, x-unit: ns }
      - { name: sched-single-entry, type: nest, nested-attributes: taprio-sched-entry }
      - { name: sched-clockid, type: s32, enum: clock-id }
      - { name: pad, type: pad, x-c-name: TCA_TAPRIO_PAD }
      - { name: admin-sched, type: nest, nested-attributes: taprio-attrs, doc: The schedule that takes over at its base time. }
      - { name: sched-cycle-time, type: s64, x-unit: ns }
      - { name: sched-cycle-time-extension, type: s64, x-unit: ns }
      - { name: flags, type: u32, enum: taprio-flags }
      - { name: txtime-delay, type: u32, x-unit: ns }
      - { name: tc-entry, type: nest, nested-attributes: taprio-tc-entry-attrs, multi-attr: true }
  - name: taprio-sched-entry-list
    name-prefix: tca-taprio-sched-
    x-summary: "{entry}"
    attributes:
      - { name: entry, type: nest, nested-attributes: taprio-sched-entry, multi-attr: true }
  - name: taprio-sched-entry
    name-prefix: tca-taprio-sched-entry-
    x-summary: "{cmd} {gate-mask} {interval}"
    attributes:
      - { name: index, type: u32 }
      - { name: cmd, type: u8, enum: taprio-command }
      - { name: gate-mask, type: u32, display-hint: hex, doc: A bit for each traffic class that may send. }
      - { name: interval, type: u32, x-unit: ns }
  - name: taprio-tc-entry-attrs
    name-prefix: tca-taprio-tc-entry-
    x-summary: "tc {index} [max-sdu {max-sdu}] [{fp}]"
    x-strict: true
    attributes:
      - { name: index, type: u32 }
      - { name: max-sdu, type: u32, x-unit: bytes }
      - { name: fp, type: u32, enum: frame-preemption }
  - name: taprio-offload-stats-attrs
    name-prefix: tca-taprio-offload-stats-
    attributes:
      - { name: pad, type: pad }
      - { name: window-drops, type: u64 }
      - { name: tx-overruns, type: u64 }
