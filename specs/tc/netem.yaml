name: tc-netem
doc: The network emulator. Its probabilities are fractions of 2^32 - 1.
x-headers: [linux/pkt_sched.h]

definitions:
  - name: tc-netem-qopt
    type: struct
    x-summary: >-
      limit {limit} [delay {latency64!=0}|delay {latency!=0}] [jitter {jitter64!=0}|jitter {jitter!=0}] [loss {loss!=0}] [duplicate {duplicate!=0}]
      [reorder {reorder.probability!=0}] [corrupt {corrupt.probability!=0}] [rate {rate64}|rate {rate.rate!=0}] [gap {gap!=0}] [{?ecn!=0}ecn]
    members:
      - { name: latency, type: u32, x-unit: ns, x-scale: 64, doc: TCA_NETEM_LATENCY64 overrides it. }
      - { name: limit, type: u32, x-unit: packets }
      - { name: loss, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
      - { name: gap, type: u32 }
      - { name: duplicate, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
      - { name: jitter, type: u32, x-unit: ns, x-scale: 64, doc: TCA_NETEM_JITTER64 overrides it. }
  - name: tc-netem-corr
    type: struct
    members:
      - { name: delay-corr, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
      - { name: loss-corr, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
      - { name: dup-corr, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
  - name: tc-netem-reorder
    type: struct
    members:
      - { name: probability, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
      - { name: correlation, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
  - name: tc-netem-corrupt
    type: struct
    members:
      - { name: probability, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
      - { name: correlation, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
  - name: tc-netem-rate
    type: struct
    members:
      - { name: rate, type: u32, x-unit: bytes/s }
      - { name: packet-overhead, type: s32, x-unit: bytes }
      - { name: cell-size, type: u32, x-unit: bytes }
      - { name: cell-overhead, type: s32, x-unit: bytes }
  - name: tc-netem-slot
    type: struct
    members:
      - { name: min-delay, type: s64, x-unit: ns }
      - { name: max-delay, type: s64, x-unit: ns }
      - { name: max-packets, type: s32 }
      - { name: max-bytes, type: s32, x-unit: bytes }
      - { name: dist-delay, type: s64, x-unit: ns }
      - { name: dist-jitter, type: s64, x-unit: ns }
  - name: tc-netem-gimodel
    type: struct
    x-summary: "state p13 {p13} p31 {p31} p32 {p32} p23 {p23} p14 {p14}"
    doc: A Markov chain of four states; p13 is the chance to go from state 1 to state 3.
    members:
      - { name: p13, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
      - { name: p31, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
      - { name: p32, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
      - { name: p14, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
      - { name: p23, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
  - name: tc-netem-gemodel
    type: struct
    x-summary: "gemodel p {p} r {r} h {h} 1-k {k1}"
    doc: The Gilbert-Elliott model.
    members:
      - { name: p, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8, doc: The chance to enter the bad state. }
      - { name: r, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8, doc: The chance to leave it. }
      - { name: h, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8, doc: The chance that a packet gets through in the bad state. }
      - { name: k1, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8, doc: The chance of a loss in the good state. }

attribute-sets:
  - name: netem-attrs
    name-prefix: tca-netem-
    attributes:
      - { name: corr, type: binary, struct: tc-netem-corr }
      - { name: delay-dist, type: binary, sub-type: s16, doc: "Samples of the distribution, in 8192ths of the jitter." }
      - { name: reorder, type: binary, struct: tc-netem-reorder }
      - { name: corrupt, type: binary, struct: tc-netem-corrupt }
      - { name: loss, type: nest, nested-attributes: netem-loss-attrs }
      - { name: rate, type: binary, struct: tc-netem-rate }
      - { name: ecn, type: u32 }
      - { name: rate64, type: u64, x-unit: bytes/s }
      - { name: pad, type: pad }
      - { name: latency64, type: s64, x-unit: ns }
      - { name: jitter64, type: s64, x-unit: ns }
      - { name: slot, type: binary, struct: tc-netem-slot }
      - { name: slot-dist, type: binary, sub-type: s16 }
      - { name: prng-seed, type: u64 }
  - name: netem-loss-attrs
    name-prefix: netem-loss-
    x-summary: "[{gi}|{ge}]"
    attributes:
      - { name: gi, type: binary, struct: tc-netem-gimodel }
      - { name: ge, type: binary, struct: tc-netem-gemodel }
