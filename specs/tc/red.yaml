name: tc-red
doc: Random early detection and its relatives gred, choke and sfb.
x-headers: [linux/pkt_sched.h]

definitions:
  - name: red-flags
    type: flags
    name-prefix: tc-red-
    entries: [ecn, harddrop, adaptative, nodrop]

  - name: tc-red-qopt
    type: struct
    x-summary: "limit {limit} min {qth-min} max {qth-max} [{flags!=0}]"
    members:
      - { name: limit, type: u32, x-unit: bytes }
      - { name: qth-min, type: u32, x-unit: bytes }
      - { name: qth-max, type: u32, x-unit: bytes }
      - { name: Wlog, type: u8, doc: "Each sample weighs 2^-Wlog in the average queue length." }
      - { name: Plog, type: u8 }
      - { name: Scell-log, type: u8 }
      - { name: flags, type: u8, enum: red-flags }
  - name: tc-red-xstats
    type: struct
    members:
      - { name: early, type: u32 }
      - { name: pdrop, type: u32 }
      - { name: other, type: u32 }
      - { name: marked, type: u32 }
  - name: tc-gred-qopt
    type: struct
    x-summary: "[{?DP=0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15}vq {DP} limit {limit} min {qth-min} max {qth-max}|unused]"
    members:
      - { name: limit, type: u32, x-unit: bytes }
      - { name: qth-min, type: u32, x-unit: bytes }
      - { name: qth-max, type: u32, x-unit: bytes }
      - { name: DP, type: u32, doc: The virtual queue. The kernel adds 16 for one that is not set up. }
      - { name: backlog, type: u32, x-unit: bytes }
      - { name: qave, type: u32, x-unit: bytes }
      - { name: forced, type: u32 }
      - { name: early, type: u32 }
      - { name: other, type: u32 }
      - { name: pdrop, type: u32 }
      - { name: Wlog, type: u8 }
      - { name: Plog, type: u8 }
      - { name: Scell-log, type: u8 }
      - { name: prio, type: u8 }
      - { name: packets, type: u32 }
      - { name: bytesin, type: u32, x-unit: bytes }
  - name: tc-gred-sopt
    type: struct
    x-summary: "vqs {DPs} default {def-DP} [{?grio!=0}grio] [{flags!=0}]"
    members:
      - { name: DPs, type: u32 }
      - { name: def-DP, type: u32 }
      - { name: grio, type: u8 }
      - { name: flags, type: u8, enum: red-flags }
      - { name: pad, type: pad, len: 2 }
  - name: tc-choke-qopt
    type: struct
    x-summary: "limit {limit} min {qth-min} max {qth-max} [{flags!=0}]"
    members:
      - { name: limit, type: u32, x-unit: packets }
      - { name: qth-min, type: u32, x-unit: packets }
      - { name: qth-max, type: u32, x-unit: packets }
      - { name: Wlog, type: u8 }
      - { name: Plog, type: u8 }
      - { name: Scell-log, type: u8 }
      - { name: flags, type: u8, enum: red-flags }
  - name: tc-choke-xstats
    type: struct
    members:
      - { name: early, type: u32 }
      - { name: pdrop, type: u32 }
      - { name: other, type: u32 }
      - { name: marked, type: u32 }
      - { name: matched, type: u32 }
  - name: tc-sfb-qopt
    type: struct
    x-summary: "[limit {limit!=0}] max {max} target {bin-size} rehash {rehash-interval}"
    members:
      - { name: rehash-interval, type: u32, x-unit: ms }
      - { name: warmup-time, type: u32, x-unit: ms }
      - { name: max, type: u32, x-unit: packets }
      - { name: bin-size, type: u32, x-unit: packets }
      - { name: increment, type: u32, x-unit: "%", x-scale: 0.0015259021896696422 }
      - { name: decrement, type: u32, x-unit: "%", x-scale: 0.0015259021896696422 }
      - { name: limit, type: u32, x-unit: packets }
      - { name: penalty-rate, type: u32, x-unit: packets/s }
      - { name: penalty-burst, type: u32, x-unit: packets }
  - name: tc-sfb-xstats
    type: struct
    members:
      - { name: earlydrop, type: u32 }
      - { name: penaltydrop, type: u32 }
      - { name: bucketdrop, type: u32 }
      - { name: queuedrop, type: u32 }
      - { name: childdrop, type: u32 }
      - { name: marked, type: u32 }
      - { name: maxqlen, type: u32, x-unit: packets }
      - { name: maxprob, type: u32, x-unit: "%", x-scale: 0.0015259021896696422 }
      - { name: avgprob, type: u32, x-unit: "%", x-scale: 0.0015259021896696422 }

attribute-sets:
  - name: red-attrs
    name-prefix: tca-red-
    x-summary: "{parms} [probability {max-p}]"
    x-strict: flags
    attributes:
      - { name: parms, type: binary, struct: tc-red-qopt }
      - { name: stab, type: binary, sub-type: u8, doc: "How far to shift the average down, for each of 256 steps of idle time." }
      - { name: max-p, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
      - { name: flags, type: bitfield32, enum: red-flags }
      - { name: early-drop-block, type: u32 }
      - { name: mark-block, type: u32 }
  - name: gred-attrs
    name-prefix: tca-gred-
    x-summary: "[{dps}|{parms}] [limit {limit}]"
    attributes:
      - { name: parms, type: binary, struct: tc-gred-qopt, x-repeat: true, doc: "A request has one virtual queue, and the kernel lists all 16." }
      - { name: stab, type: binary, sub-type: u8 }
      - { name: dps, type: binary, struct: tc-gred-sopt }
      - name: max-p
        type: u32
        x-unit: "%"
        x-scale: 2.3283064370807974e-8
        x-switch: { selector: $length, cases: { "64": { type: binary, sub-type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 } } }
      - { name: limit, type: u32, x-unit: bytes }
      - { name: vq-list, type: nest, nested-attributes: tca-gred-vq-list-attrs }
  - name: tca-gred-vq-list-attrs
    name-prefix: tca-gred-vq-
    attributes:
      - { name: entry, type: nest, nested-attributes: tca-gred-vq-entry-attrs, multi-attr: true }
  - name: tca-gred-vq-entry-attrs
    name-prefix: tca-gred-vq-
    attributes:
      - { name: pad, type: pad }
      - { name: dp, type: u32 }
      - { name: stat-bytes, type: u64, x-unit: bytes }
      - { name: stat-packets, type: u32 }
      - { name: stat-backlog, type: u32, x-unit: bytes }
      - { name: stat-prob-drop, type: u32 }
      - { name: stat-prob-mark, type: u32 }
      - { name: stat-forced-drop, type: u32 }
      - { name: stat-forced-mark, type: u32 }
      - { name: stat-pdrop, type: u32 }
      - { name: stat-other, type: u32 }
      - { name: flags, type: u32, enum: red-flags }
  - name: choke-attrs
    name-prefix: tca-choke-
    x-summary: "{parms} [probability {max-p}]"
    attributes:
      - { name: parms, type: binary, struct: tc-choke-qopt }
      - { name: stab, type: binary, sub-type: u8 }
      - { name: max-p, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
  - name: sfb-attrs
    name-prefix: tca-sfb-
    x-summary: "{parms}"
    attributes:
      - { name: parms, type: binary, struct: tc-sfb-qopt }
