name: fou
protocol: genetlink-legacy
version: 1
doc: The UDP ports that receive Foo-over-UDP and GUE tunnels.
x-headers: [linux/fou.h]
x-import: [common/net]

definitions:
  - name: fou-encap
    type: enum
    name-prefix: fou-encap-
    entries: [unspec, direct, gue]

attribute-sets:
  - name: fou
    name-prefix: fou-attr-
    x-summary: >-
      [port {port}|all ports] [{type=gue}|ipproto {ipproto}] [{af=inet6}] [local {local-v4!=0.0.0.0}|local {local-v6!=::}]
      [peer {peer-v4!=0.0.0.0}|peer {peer-v6!=::}] [peer_port {peer-port!=0}] [dev {ifindex!=0}]
    attributes:
      - { name: port, type: u16, byte-order: big-endian, x-well-known: [5555, 6080, 6635] }
      - { name: af, type: u8, enum: address-family }
      - { name: ipproto, type: u8, enum: ip-protocol, doc: What a direct port carries; GUE says so in each packet. }
      - { name: type, type: u8, enum: fou-encap }
      - { name: remcsum-nopartial, type: flag }
      - { name: local-v4, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: local-v6, type: binary, display-hint: ipv6, checks: { min-len: 16 } }
      - { name: peer-v4, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: peer-v6, type: binary, display-hint: ipv6, checks: { min-len: 16 } }
      - { name: peer-port, type: u16, byte-order: big-endian, x-well-known: [5555, 6080, 6635] }
      - { name: ifindex, type: s32, x-format: ifindex }

operations:
  attribute-set: fou
  list:
    - name: add
      dont-validate: [strict, dump]
      do:
        request: &port { attributes: [port, af, ipproto, type, remcsum-nopartial, local-v4, local-v6, peer-v4, peer-v6, peer-port, ifindex] }
    - { name: del, dont-validate: [strict, dump], do: { request: *port } }
    - { name: get, dont-validate: [strict, dump], do: { request: *port, reply: *port }, dump: { reply: *port } }
