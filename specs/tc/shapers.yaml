name: tc-shapers
doc: The qdiscs that hold traffic to a rate, which are tbf, htb and hfsc.
x-headers: [linux/pkt_sched.h]
x-import: [tc/rates]

definitions:
  - name: tc-tbf-qopt
    type: struct
    x-summary: "rate {rate} [peakrate {peakrate}{?peakrate.rate!=0}] limit {limit}"
    members:
      - { name: rate, type: binary, struct: tc-ratespec }
      - { name: peakrate, type: binary, struct: tc-ratespec }
      - { name: limit, type: u32, x-unit: bytes }
      - { name: buffer, type: u32, x-unit: ns, x-scale: 64, doc: "The burst, as the time that it takes at the rate." }
      - { name: mtu, type: u32, x-unit: ns, x-scale: 64, doc: The same for the peak rate. }
  - name: tc-htb-opt
    type: struct
    x-summary: "rate {rate} ceil {ceil} prio {prio}"
    members:
      - { name: rate, type: binary, struct: tc-ratespec }
      - { name: ceil, type: binary, struct: tc-ratespec }
      - { name: buffer, type: u32, x-unit: ns, x-scale: 64, doc: "The burst, as the time that it takes at the rate." }
      - { name: cbuffer, type: u32, x-unit: ns, x-scale: 64, doc: The same for the ceiling. }
      - { name: quantum, type: u32, x-unit: bytes }
      - { name: level, type: u32 }
      - { name: prio, type: u32 }
  - name: tc-htb-glob
    type: struct
    x-summary: "r2q {rate2quantum} default {defcls}"
    members:
      - { name: version, type: u32, display-hint: hex }
      - { name: rate2quantum, type: u32, doc: A class's default quantum is its rate divided by this. }
      - { name: defcls, type: u32, display-hint: hex, doc: The minor number of the class for unclassified traffic. }
      - { name: debug, type: u32 }
      - { name: direct-pkts, type: u32 }
  - name: tc-htb-xstats
    type: struct
    x-summary: "lended {lends} borrowed {borrows} tokens {tokens} ctokens {ctokens}"
    members:
      - { name: lends, type: u32 }
      - { name: borrows, type: u32 }
      - { name: giants, type: u32 }
      - { name: tokens, type: s32, x-unit: ns, x-scale: 64 }
      - { name: ctokens, type: s32, x-unit: ns, x-scale: 64 }
  - name: tc-hfsc-qopt
    type: struct
    x-summary: "default {defcls}"
    members:
      - { name: defcls, type: u16, display-hint: hex, doc: The minor number of the class for unclassified traffic. }
  - name: tc-service-curve
    type: struct
    x-summary: "[m1 {m1} d {d!=0}] m2 {m2}"
    members:
      - { name: m1, type: u32, x-unit: bytes/s, doc: The rate at first. }
      - { name: d, type: u32, x-unit: us, doc: How long the first rate lasts. }
      - { name: m2, type: u32, x-unit: bytes/s, doc: The rate after that. }
  - name: tc-hfsc-stats
    type: struct
    members:
      - { name: work, type: u64, x-unit: bytes }
      - { name: rtwork, type: u64, x-unit: bytes }
      - { name: period, type: u32 }
      - { name: level, type: u32 }

attribute-sets:
  - name: tbf-attrs
    name-prefix: tca-tbf-
    x-summary: "rate [{rate64}|{parms.rate}] [burst {burst}] [peakrate {prate64}|peakrate {parms.peakrate.rate!=0}] [limit {parms.limit}]"
    attributes:
      - { name: parms, type: binary, struct: tc-tbf-qopt }
      - { name: rtab, type: binary, sub-type: u32, x-unit: ns, x-scale: 64, doc: "The time to send a packet, for each of 256 steps of size." }
      - { name: ptab, type: binary, sub-type: u32, x-unit: ns, x-scale: 64, doc: "The time to send a packet, for each of 256 steps of size." }
      - { name: rate64, type: u64, x-unit: bytes/s }
      - { name: prate64, type: u64, x-unit: bytes/s }
      - { name: burst, type: u32, x-unit: bytes }
      - { name: pburst, type: u32, x-unit: bytes }
      - { name: pad, type: pad }
  - name: htb-attrs
    name-prefix: tca-htb-
    x-summary: "[{init}] [direct_qlen {direct-qlen}] [prio {parms.prio}] [rate {rate64}|rate {parms.rate}] [ceil {ceil64}|ceil {parms.ceil}] [{offload}]"
    attributes:
      - { name: parms, type: binary, struct: tc-htb-opt }
      - { name: init, type: binary, struct: tc-htb-glob }
      - { name: ctab, type: binary, sub-type: u32, x-unit: ns, x-scale: 64, doc: "The time to send a packet, for each of 256 steps of size." }
      - { name: rtab, type: binary, sub-type: u32, x-unit: ns, x-scale: 64, doc: "The time to send a packet, for each of 256 steps of size." }
      - { name: direct-qlen, type: u32 }
      - { name: rate64, type: u64, x-unit: bytes/s }
      - { name: ceil64, type: u64, x-unit: bytes/s }
      - { name: pad, type: pad }
      - { name: offload, type: flag }
  - name: hfsc-attrs
    name-prefix: tca-hfsc-
    x-summary: "[rt {rsc}] [ls {fsc}] [ul {usc}]"
    attributes:
      - { name: rsc, type: binary, struct: tc-service-curve, doc: The real-time guarantee. }
      - { name: fsc, type: binary, struct: tc-service-curve, doc: The share of the link. }
      - { name: usc, type: binary, struct: tc-service-curve, doc: The upper limit. }
