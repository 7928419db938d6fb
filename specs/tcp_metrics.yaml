name: tcp_metrics
protocol: genetlink-legacy
version: 1
doc: What TCP remembers about a peer from one connection to the next.
x-headers: [linux/tcp_metrics.h]

attribute-sets:
  - name: tcp-metrics
    name-prefix: tcp-metrics-attr-
    x-summary: "[{addr-ipv4}|{addr-ipv6}|all peers] [age {age}] [{vals}] [fo_mss {fopen-mss}] [source {saddr-ipv4}|source {saddr-ipv6}]"
    attributes:
      - { name: addr-ipv4, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: addr-ipv6, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }
      - { name: age, type: u64, x-unit: ms }
      - { name: tw-tsval, type: u32 }
      - { name: tw-ts-stamp, type: s32, x-unit: s }
      - { name: vals, type: nest, nested-attributes: metrics }
      - { name: fopen-mss, type: u16, x-unit: bytes }
      - { name: fopen-syn-drops, type: u16 }
      - { name: fopen-syn-drop-ts, type: u64, x-unit: ms, doc: The time since a Fast Open SYN was last lost. }
      - { name: fopen-cookie, type: binary, x-secret: true }
      - { name: saddr-ipv4, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: saddr-ipv6, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }
      - { name: pad, type: pad }
  - name: metrics
    name-prefix: tcp-metrics-a-metrics-
    x-summary: "[ssthresh {ssthresh}] [cwnd {cwnd}] [reordering {reodering}] [rtt {rtt-us}|rtt {rtt}] [rttvar {rttvar-us}|rttvar {rttvar}]"
    attributes:
      - { name: rtt, type: u32, x-unit: ms, x-scale: 0.125 }
      - { name: rttvar, type: u32, x-unit: ms, x-scale: 0.25 }
      - { name: ssthresh, type: u32 }
      - { name: cwnd, type: u32 }
      - { name: reodering, type: u32, doc: Reordering; the header spells it so. }
      - { name: rtt-us, type: u32, x-unit: us, x-scale: 0.125 }
      - { name: rttvar-us, type: u32, x-unit: us, x-scale: 0.25 }

operations:
  name-prefix: tcp-metrics-cmd-
  attribute-set: tcp-metrics
  list:
    - name: get
      dont-validate: [strict, dump]
      do:
        request: &peer { attributes: [addr-ipv4, addr-ipv6, saddr-ipv4, saddr-ipv6] }
        reply: &entry { attributes: [addr-ipv4, addr-ipv6, saddr-ipv4, saddr-ipv6, age, vals, fopen-mss, fopen-syn-drops, fopen-syn-drop-ts, fopen-cookie] }
      dump: { reply: *entry }
    - { name: del, dont-validate: [strict, dump], do: { request: *peer }, doc: "Forgets a peer, or all of them if no address is given." }
