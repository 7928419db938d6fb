name: tc-cake
doc: The cake qdisc.
x-headers: [linux/pkt_sched.h]

definitions:
  - name: cake-flow-mode
    type: enum
    name-prefix: cake-flow-
    entries: [none, src-ip, dst-ip, hosts, flows, dual-src, dual-dst, triple]
  - name: cake-diffserv-mode
    type: enum
    name-prefix: cake-diffserv-
    entries: [diffserv3, diffserv4, diffserv8, besteffort, precedence]
  - name: cake-ack-filter
    type: enum
    name-prefix: cake-ack-
    entries: [none, filter, aggressive]
  - name: cake-atm
    type: enum
    name-prefix: cake-atm-
    entries: [none, atm, ptm]

attribute-sets:
  - name: cake-attrs
    name-prefix: tca-cake-
    x-summary: >-
      [bandwidth {base-rate64!=0}|{?base-rate64}bandwidth unlimited] [{diffserv-mode}] [flows {flow-mode}] [{?nat!=0}nat] [{?wash!=0}wash] [{?ingress!=0}ingress]
      [{?ack-filter=filter}ack-filter|{?ack-filter=aggressive}ack-filter-aggressive] [rtt {rtt}] [{atm!=none}] [overhead {overhead!=0}]
    attributes:
      - { name: pad, type: pad }
      - { name: base-rate64, type: u64, x-unit: bytes/s, doc: Zero is unlimited. }
      - { name: diffserv-mode, type: u32, enum: cake-diffserv-mode }
      - { name: atm, type: u32, enum: cake-atm }
      - { name: flow-mode, type: u32, enum: cake-flow-mode }
      - { name: overhead, type: s32, x-unit: bytes }
      - { name: rtt, type: u32, x-unit: us }
      - { name: target, type: u32, x-unit: us }
      - { name: autorate, type: u32 }
      - { name: memory, type: u32, x-unit: bytes }
      - { name: nat, type: u32 }
      - { name: raw, type: u32, doc: "If it is there, whatever its value, packets count at the size that Linux gives them." }
      - { name: wash, type: u32 }
      - { name: mpu, type: u32, x-unit: bytes }
      - { name: ingress, type: u32 }
      - { name: ack-filter, type: u32, enum: cake-ack-filter }
      - { name: split-gso, type: u32 }
      - { name: fwmark, type: u32, display-hint: hex }
  - name: cake-stats-attrs
    name-prefix: tca-cake-stats-
    attributes:
      - { name: pad, type: pad }
      - { name: capacity-estimate64, type: u64, x-unit: bytes/s }
      - { name: memory-limit, type: u32, x-unit: bytes }
      - { name: memory-used, type: u32, x-unit: bytes }
      - { name: avg-netoff, type: u32, x-unit: bytes }
      - { name: min-netlen, type: u32, x-unit: bytes }
      - { name: max-netlen, type: u32, x-unit: bytes }
      - { name: min-adjlen, type: u32, x-unit: bytes }
      - { name: max-adjlen, type: u32, x-unit: bytes }
      - { name: tin-stats, type: indexed-array, sub-type: nest, nested-attributes: cake-tin-stats-attrs }
      - { name: deficit, type: s32, x-unit: bytes }
      - { name: cobalt-count, type: u32 }
      - { name: dropping, type: u32 }
      - { name: drop-next-us, type: s32, x-unit: us }
      - { name: p-drop, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
      - { name: blue-timer-us, type: s32, x-unit: us }
      - { name: active-queues, type: u32, x-since: later }
  - name: cake-tin-stats-attrs
    name-prefix: tca-cake-tin-stats-
    x-summary: "thresh {threshold-rate64} [pkts {sent-packets}] [drops {dropped-packets}]"
    attributes:
      - { name: pad, type: pad }
      - { name: sent-packets, type: u32 }
      - { name: sent-bytes64, type: u64, x-unit: bytes }
      - { name: dropped-packets, type: u32 }
      - { name: dropped-bytes64, type: u64, x-unit: bytes }
      - { name: acks-dropped-packets, type: u32 }
      - { name: acks-dropped-bytes64, type: u64, x-unit: bytes }
      - { name: ecn-marked-packets, type: u32 }
      - { name: ecn-marked-bytes64, type: u64, x-unit: bytes }
      - { name: backlog-packets, type: u32 }
      - { name: backlog-bytes, type: u32, x-unit: bytes }
      - { name: threshold-rate64, type: u64, x-unit: bytes/s }
      - { name: target-us, type: u32, x-unit: us }
      - { name: interval-us, type: u32, x-unit: us }
      - { name: way-indirect-hits, type: u32 }
      - { name: way-misses, type: u32 }
      - { name: way-collisions, type: u32 }
      - { name: peak-delay-us, type: u32, x-unit: us }
      - { name: avg-delay-us, type: u32, x-unit: us }
      - { name: base-delay-us, type: u32, x-unit: us }
      - { name: sparse-flows, type: u32 }
      - { name: bulk-flows, type: u32 }
      - { name: unresponsive-flows, type: u32 }
      - { name: max-skblen, type: u32, x-unit: bytes }
      - { name: flow-quantum, type: u32, x-unit: bytes }
