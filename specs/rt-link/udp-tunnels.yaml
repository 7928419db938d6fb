name: rt-link-udp-tunnels
doc: Tunnels over UDP.
x-headers: [linux/if_link.h, linux/amt.h]
x-import: [common/net]

definitions:
  - { name: vxlan-df, type: enum, name-prefix: vxlan-df-, entries: [unset, set, inherit] }
  - { name: vxlan-label-policy, type: enum, name-prefix: vxlan-label-, entries: [fixed, inherit] }
  - { name: geneve-df, type: enum, name-prefix: geneve-df-, entries: [unset, set, inherit] }
  - { name: gtp-role, type: enum, name-prefix: gtp-role-, entries: [ggsn, sgsn] }
  - { name: amt-mode, type: enum, name-prefix: amt-mode-, entries: [gateway, relay] }
  - { name: ovpn-mode, type: enum, name-prefix: ovpn-mode-, entries: [{ name: p2p, x-since: later }, { name: mp, x-since: later }] }

  - name: ifla-vxlan-port-range
    type: struct
    x-summary: "{low}-{high}"
    members: &port-range
      - { name: low, type: u16, byte-order: big-endian }
      - { name: high, type: u16, byte-order: big-endian }
  - { name: ifla-geneve-port-range, type: struct, x-since: later, x-summary: "{low}-{high}", members: *port-range }

attribute-sets:
  - name: linkinfo-vxlan-attrs
    name-prefix: ifla-vxlan-
    x-summary: >-
      [{?collect-metadata=1}external|id {id}] [remote {group}] [remote {group6}] [local {local}] [local {local6}] [dev {link!=0}]
      [dstport {port}] [ttl {ttl!=0}] [{gbp}] [{gpe}] [{?vnifilter=1}vnifilter]
    x-strict: localbypass
    attributes:
      - { name: id, type: u32, checks: { max: 0xffffff }, doc: The VNI. }
      - { name: group, type: binary, display-hint: ipv4, doc: "The default destination: a multicast group, or one remote endpoint." }
      - { name: link, type: u32, x-format: ifindex }
      - { name: local, type: binary, display-hint: ipv4 }
      - { name: ttl, type: u8, doc: 0 leaves it to the route. }
      - { name: tos, type: u8, display-hint: hex, doc: 1 copies it from the inner packet. }
      - { name: learning, type: u8 }
      - { name: ageing, type: u32, x-unit: s }
      - { name: limit, type: u32, doc: The most FDB entries; 0 is no limit. }
      - { name: port-range, type: binary, struct: ifla-vxlan-port-range, doc: The source ports. }
      - { name: proxy, type: u8 }
      - { name: rsc, type: u8, doc: Route short circuit. }
      - { name: l2miss, type: u8 }
      - { name: l3miss, type: u8 }
      - { name: port, type: u16, byte-order: big-endian, x-well-known: [4789, 4790, 8472], doc: The destination port. }
      - { name: group6, type: binary, display-hint: ipv6 }
      - { name: local6, type: binary, display-hint: ipv6 }
      - { name: udp-csum, type: u8 }
      - { name: udp-zero-csum6-tx, type: u8 }
      - { name: udp-zero-csum6-rx, type: u8 }
      - { name: remcsum-tx, type: u8 }
      - { name: remcsum-rx, type: u8 }
      - { name: gbp, type: flag, doc: Group based policy. }
      - { name: remcsum-nopartial, type: flag }
      - { name: collect-metadata, type: u8, doc: Routes or programs give each packet its tunnel. }
      - { name: label, type: u32, byte-order: big-endian, display-hint: hex, doc: The IPv6 flow label. }
      - { name: gpe, type: flag, doc: Generic protocol extension. }
      - { name: ttl-inherit, type: u8, x-switch: { selector: $direction, cases: { to-kernel: { type: flag } } } }
      - { name: df, type: u8, enum: vxlan-df }
      - { name: vnifilter, type: u8 }
      - { name: localbypass, type: u8, checks: { max: 1 } }
      - { name: label-policy, type: u32, enum: vxlan-label-policy }
      - { name: reserved-bits, type: u64, byte-order: big-endian, display-hint: hex, x-since: later, doc: The header's bits that must be zero. }
      - { name: mc-route, type: u8, x-since: later }

  - name: linkinfo-geneve-attrs
    name-prefix: ifla-geneve-
    x-summary: "[{?collect-metadata}external|id {id}] [remote {remote}] [remote {remote6}] [local {local}] [local {local6}] [dstport {port}] [ttl {ttl!=0}]"
    x-strict: inner-proto-inherit
    attributes:
      - { name: id, type: u32, checks: { max: 0xffffff }, doc: The VNI. }
      - { name: remote, type: binary, display-hint: ipv4 }
      - { name: ttl, type: u8 }
      - { name: tos, type: u8, display-hint: hex }
      - { name: port, type: u16, byte-order: big-endian, x-well-known: [6081], doc: The destination port. }
      - { name: collect-metadata, type: flag }
      - { name: remote6, type: binary, display-hint: ipv6 }
      - { name: udp-csum, type: u8 }
      - { name: udp-zero-csum6-tx, type: u8 }
      - { name: udp-zero-csum6-rx, type: u8 }
      - { name: label, type: u32, byte-order: big-endian, display-hint: hex, doc: The IPv6 flow label. }
      - { name: ttl-inherit, type: u8 }
      - { name: df, type: u8, enum: geneve-df }
      - { name: inner-proto-inherit, type: flag }
      - { name: port-range, type: binary, struct: ifla-geneve-port-range, x-since: later, doc: The source ports. }
      - { name: gro-hint, type: flag, x-since: later }
      - { name: local, type: binary, display-hint: ipv4, x-since: later }
      - { name: local6, type: binary, display-hint: ipv6, x-since: later }

  - name: linkinfo-bareudp-attrs
    name-prefix: ifla-bareudp-
    x-summary: "[dstport {port}] [ethertype {ethertype}] [{?multiproto-mode}multiproto]"
    attributes:
      - { name: port, type: u16, byte-order: big-endian, x-well-known: [6635] }
      - { name: ethertype, type: u16, byte-order: big-endian, enum: ether-type }
      - { name: srcport-min, type: u16 }
      - { name: multiproto-mode, type: flag }

  - name: linkinfo-gtp-attrs
    name-prefix: ifla-gtp-
    attributes:
      - { name: fd0, type: u32, doc: The UDP socket for GTPv0. }
      - { name: fd1, type: u32, doc: The UDP socket for GTPv1-U. }
      - { name: pdp-hashsize, type: u32 }
      - { name: role, type: u32, enum: gtp-role }
      - { name: create-sockets, type: u8 }
      - { name: restart-count, type: u8 }
      - { name: local, type: binary, display-hint: ipv4 }
      - { name: local6, type: binary, display-hint: ipv6 }

  - name: linkinfo-amt-attrs
    name-prefix: ifla-amt-
    x-summary: "[{mode}] [local {local-ip}] [remote {remote-ip}] [discovery {discovery-ip}] [dev {link}]"
    attributes:
      - { name: mode, type: u32, enum: amt-mode }
      - { name: relay-port, type: u16, byte-order: big-endian, x-well-known: [2268] }
      - { name: gateway-port, type: u16, byte-order: big-endian }
      - { name: link, type: u32, x-format: ifindex }
      - { name: local-ip, type: binary, display-hint: ipv4 }
      - { name: remote-ip, type: binary, display-hint: ipv4 }
      - { name: discovery-ip, type: binary, display-hint: ipv4 }
      - { name: max-tunnels, type: u32 }

  - name: linkinfo-ovpn-attrs
    name-prefix: ifla-ovpn-
    attributes:
      - { name: mode, type: u8, enum: ovpn-mode, x-since: later }
