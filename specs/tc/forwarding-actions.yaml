name: tc-forwarding-actions
doc: The actions that decide whether a packet goes on, and where to.
x-headers: [linux/pkt_cls.h, linux/tc_act/tc_bpf.h, linux/tc_act/tc_defact.h, linux/tc_act/tc_gact.h, linux/tc_act/tc_gate.h, linux/tc_act/tc_mirred.h, linux/tc_act/tc_sample.h]
x-import: [tc/classic-bpf, tc/clocks, tc/rates]

definitions:
  - name: gact-chance
    type: enum
    name-prefix: pgact-
    entries: [none, netrand, determ]
  - name: mirred-action
    type: enum
    name-prefix: tca-
    value-start: 1
    entries: [egress-redir, egress-mirror, ingress-redir, ingress-mirror]

  - name: tc-gact
    type: struct
    x-summary: "{action} [index {index!=0}]"
    members:
      # Each action's struct starts with these five, which C calls tc_gen.
      - &index { name: index, type: u32, doc: "Names the action among those of its kind. In a request, 0 lets the kernel pick." }
      - &capab { name: capab, type: u32 }
      - &action { name: action, type: s32, enum: verdict, x-format: tc-verdict }
      - &refcnt { name: refcnt, type: s32 }
      - &bindcnt { name: bindcnt, type: s32, doc: How many filters use the action. }
  - name: tc-gact-p
    type: struct
    x-summary: "random {ptype} {paction} val {pval}"
    members:
      - { name: ptype, type: u16, enum: gact-chance }
      - { name: pval, type: u16, doc: One packet in this many gets the other verdict. }
      - { name: paction, type: s32, enum: verdict, x-format: tc-verdict }
  - name: tc-mirred
    type: struct
    x-summary: "{eaction} [dev {ifindex!=0}] {action} [index {index!=0}]"
    members:
      - *index
      - *capab
      - *action
      - *refcnt
      - *bindcnt
      - { name: eaction, type: s32, enum: mirred-action }
      - { name: ifindex, type: u32, x-format: ifindex }
  - name: tc-police
    type: struct
    x-summary: "rate {rate} [peakrate {peakrate.rate!=0}] action {action} [index {index!=0}]"
    members:
      - { name: index, type: u32 }
      - { name: action, type: s32, enum: verdict, x-format: tc-verdict, doc: For packets over the rate. }
      - { name: limit, type: u32 }
      - { name: burst, type: u32, x-unit: ns, x-scale: 64, doc: "The burst, as the time that it takes at the rate." }
      - { name: mtu, type: u32, x-unit: bytes }
      - { name: rate, type: binary, struct: tc-ratespec }
      - { name: peakrate, type: binary, struct: tc-ratespec }
      - { name: refcnt, type: s32 }
      - { name: bindcnt, type: s32 }
      - { name: capab, type: u32 }
  - { name: tc-gate, type: struct, x-summary: "{action} [index {index!=0}]", members: [*index, *capab, *action, *refcnt, *bindcnt] }
  - { name: tc-sample, type: struct, x-summary: "{action} [index {index!=0}]", members: [*index, *capab, *action, *refcnt, *bindcnt] }
  - { name: tc-act-bpf, type: struct, x-summary: "{action} [index {index!=0}]", members: [*index, *capab, *action, *refcnt, *bindcnt] }
  - { name: tc-defact, type: struct, x-summary: "{action} [index {index!=0}]", members: [*index, *capab, *action, *refcnt, *bindcnt] }

attribute-sets:
  - name: act-gact-attrs
    name-prefix: tca-gact-
    x-summary: "{parms} [{prob}]"
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-gact }
      - { name: prob, type: binary, struct: tc-gact-p }
      - { name: pad, type: pad }
  - name: act-mirred-attrs
    name-prefix: tca-mirred-
    x-summary: "{parms} [blockid {blockid}]"
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-mirred }
      - { name: pad, type: pad }
      - { name: blockid, type: u32, checks: { min: 1 } }
  - name: police-attrs
    name-prefix: tca-police-
    x-summary: >-
      [rate {rate64}|rate {tbf.rate.rate!=0}] [peakrate {peakrate64}|peakrate {tbf.peakrate.rate!=0}] [pkts_rate {pktrate64}] [avrate {avrate}]
      [{tbf.action}][/{result}] [index {tbf.index!=0}]
    attributes:
      - { name: tbf, type: binary, struct: tc-police }
      - { name: rate, type: binary, sub-type: u32, x-unit: ns, x-scale: 64, doc: "The time to send a packet, for each of 256 steps of size." }
      - { name: peakrate, type: binary, sub-type: u32, x-unit: ns, x-scale: 64, doc: "The time to send a packet, for each of 256 steps of size." }
      - { name: avrate, type: u32, x-unit: bytes/s }
      - { name: result, type: s32, enum: verdict, x-format: tc-verdict, doc: For packets within the rate. }
      - { name: tm, type: binary, struct: tcf-t }
      - { name: pad, type: pad }
      - { name: rate64, type: u64, x-unit: bytes/s }
      - { name: peakrate64, type: u64, x-unit: bytes/s }
      - { name: pktrate64, type: u64, x-unit: packets/s }
      - { name: pktburst64, type: u64, x-unit: ns, x-scale: 64, doc: "The burst, as the time that it takes at the packet rate." }
  - name: act-gate-attrs
    name-prefix: tca-gate-
    x-summary: "[clockid {clockid}] [cycle-time {cycle-time}] [{entry-list}] {parms}"
    x-strict: true
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-gate }
      - { name: pad, type: pad }
      - { name: priority, type: s32 }
      - { name: entry-list, type: nest, nested-attributes: gate-entry-list-attrs }
      - { name: base-time, type: u64, x-unit: ns }
      - { name: cycle-time, type: u64, x-unit: ns }
      - { name: cycle-time-ext, type: u64, x-unit: ns }
      - { name: flags, type: u32, display-hint: hex }
      - { name: clockid, type: s32, enum: clock-id }
  - name: gate-entry-list-attrs
    name-prefix: tca-gate-
    x-summary: "{one-entry}"
    attributes:
      - { name: one-entry, type: nest, nested-attributes: gate-entry-attrs, multi-attr: true }
  - name: gate-entry-attrs
    name-prefix: tca-gate-entry-
    x-summary: "[{?gate}open|close] {interval}"
    x-strict: true
    attributes:
      - { name: index, type: u32 }
      - { name: gate, type: flag, doc: The gate is open. }
      - { name: interval, type: u32, x-unit: ns }
      - { name: ipv, type: s32, doc: "The internal priority value, or -1 for none." }
      - { name: max-octets, type: s32 }
  - name: act-sample-attrs
    name-prefix: tca-sample-
    x-summary: "[rate 1/{rate}] [group {psample-group}] [trunc_size {trunc-size}] {parms}"
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-sample }
      - { name: rate, type: u32, doc: One packet in this many is sampled. }
      - { name: trunc-size, type: u32, x-unit: bytes }
      - { name: psample-group, type: u32 }
      - { name: pad, type: pad }
  - name: act-bpf-attrs
    name-prefix: tca-act-bpf-
    x-summary: "[{name}] [fd {fd}] [bytecode length {ops-len}] [id {id}] [tag {tag}] {parms}"
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-act-bpf }
      - { name: ops-len, type: u16 }
      - { name: ops, type: binary, struct: sock-filter, x-repeat: true }
      - { name: fd, type: u32 }
      - { name: name, type: string, checks: { max-len: 256 } }
      - { name: pad, type: pad }
      - { name: tag, type: binary, doc: A hash of the program. }
      - { name: id, type: u32 }
  - name: act-simple-attrs
    name-prefix: tca-def-
    x-summary: "[{data}] {parms}"
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-defact }
      - { name: data, type: string, checks: { max-len: 32, unterminated-ok: true } }
      - { name: pad, type: pad }
