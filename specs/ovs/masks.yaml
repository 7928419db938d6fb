name: ovs-masks
doc: Masks have the layout of keys, but their bits name no protocol and no address.
x-headers: [linux/openvswitch.h]
x-import: [ovs/keys]

definitions:
  - name: ethernet-mask
    type: struct
    x-c-name: ovs_key_ethernet
    x-summary: "src /{eth-src} dst /{eth-dst}"
    members:
      - { name: eth-src, type: binary, len: 6, x-format: address-mask }
      - { name: eth-dst, type: binary, len: 6, x-format: address-mask }
  - name: ipv4-mask
    type: struct
    x-c-name: ovs_key_ipv4
    x-summary: "src /{ipv4-src} dst /{ipv4-dst} proto {ipv4-proto} tos {ipv4-tos} ttl {ipv4-ttl}"
    members:
      - { name: ipv4-src, type: binary, len: 4, x-format: address-mask }
      - { name: ipv4-dst, type: binary, len: 4, x-format: address-mask }
      - { name: ipv4-proto, type: u8, display-hint: hex }
      - { name: ipv4-tos, type: u8, display-hint: hex }
      - { name: ipv4-ttl, type: u8, display-hint: hex }
      - { name: ipv4-frag, type: u8, display-hint: hex }
  - name: ipv6-mask
    type: struct
    x-c-name: ovs_key_ipv6
    x-summary: "src /{ipv6-src} dst /{ipv6-dst} proto {ipv6-proto} tclass {ipv6-tclass} hlimit {ipv6-hlimit}"
    members:
      - { name: ipv6-src, type: binary, len: 16, x-format: address-mask }
      - { name: ipv6-dst, type: binary, len: 16, x-format: address-mask }
      - { name: ipv6-label, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: ipv6-proto, type: u8, display-hint: hex }
      - { name: ipv6-tclass, type: u8, display-hint: hex }
      - { name: ipv6-hlimit, type: u8, display-hint: hex }
      - { name: ipv6-frag, type: u8, display-hint: hex }
  - name: tcp-mask
    type: struct
    x-c-name: ovs_key_tcp
    x-summary: "src {tcp-src} dst {tcp-dst}"
    members:
      - { name: tcp-src, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: tcp-dst, type: u16, byte-order: big-endian, display-hint: hex }
  - name: udp-mask
    type: struct
    x-c-name: ovs_key_udp
    x-summary: "src {udp-src} dst {udp-dst}"
    members:
      - { name: udp-src, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: udp-dst, type: u16, byte-order: big-endian, display-hint: hex }
  - name: sctp-mask
    type: struct
    x-c-name: ovs_key_sctp
    x-summary: "src {sctp-src} dst {sctp-dst}"
    members:
      - { name: sctp-src, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: sctp-dst, type: u16, byte-order: big-endian, display-hint: hex }
  - name: nd-mask
    type: struct
    x-c-name: ovs_key_nd
    members:
      - { name: nd-target, type: binary, len: 16, x-format: address-mask }
      - { name: nd-sll, type: binary, len: 6, x-format: address-mask }
      - { name: nd-tll, type: binary, len: 6, x-format: address-mask }
  - name: ct-tuple-ipv4-mask
    type: struct
    x-c-name: ovs_key_ct_tuple_ipv4
    members:
      - { name: ipv4-src, type: binary, len: 4, x-format: address-mask }
      - { name: ipv4-dst, type: binary, len: 4, x-format: address-mask }
      - { name: src-port, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: dst-port, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: ipv4-proto, type: u8, display-hint: hex }
      - { name: pad, type: pad, len: 3 }
  - name: ct-tuple-ipv6-mask
    type: struct
    x-c-name: ovs_key_ct_tuple_ipv6
    members:
      - { name: ipv6-src, type: binary, len: 16, x-format: address-mask }
      - { name: ipv6-dst, type: binary, len: 16, x-format: address-mask }
      - { name: src-port, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: dst-port, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: ipv6-proto, type: u8, display-hint: hex }
      - { name: pad, type: pad, len: 3 }

  - name: masked-word
    type: struct
    x-c-name: null
    x-summary: "{value}/{mask}"
    members:
      - { name: value, type: u32, display-hint: hex, x-c-name: null }
      - { name: mask, type: u32, display-hint: hex, x-c-name: null }
  - name: masked-ethernet
    type: struct
    x-c-name: null
    x-summary: "{value} mask {mask}"
    members:
      - { name: value, type: binary, struct: ovs-key-ethernet, x-c-name: null }
      - { name: mask, type: binary, struct: ethernet-mask, x-c-name: null }
  - name: masked-ipv4
    type: struct
    x-c-name: null
    x-summary: "{value} mask {mask}"
    members:
      - { name: value, type: binary, struct: ovs-key-ipv4, x-c-name: null }
      - { name: mask, type: binary, struct: ipv4-mask, x-c-name: null }
  - name: masked-ipv6
    type: struct
    x-c-name: null
    x-summary: "{value} mask {mask}"
    members:
      - { name: value, type: binary, struct: ovs-key-ipv6, x-c-name: null }
      - { name: mask, type: binary, struct: ipv6-mask, x-c-name: null }
  - name: masked-tcp
    type: struct
    x-c-name: null
    x-summary: "{value} mask {mask}"
    members:
      - { name: value, type: binary, struct: ovs-key-tcp, x-c-name: null }
      - { name: mask, type: binary, struct: tcp-mask, x-c-name: null }
  - name: masked-udp
    type: struct
    x-c-name: null
    x-summary: "{value} mask {mask}"
    members:
      - { name: value, type: binary, struct: ovs-key-udp, x-c-name: null }
      - { name: mask, type: binary, struct: udp-mask, x-c-name: null }
  - name: masked-sctp
    type: struct
    x-c-name: null
    x-summary: "{value} mask {mask}"
    members:
      - { name: value, type: binary, struct: ovs-key-sctp, x-c-name: null }
      - { name: mask, type: binary, struct: sctp-mask, x-c-name: null }
  - name: masked-mpls
    type: struct
    x-c-name: null
    x-summary: "{value} mask {mask}"
    members:
      - { name: value, type: binary, len: 4, x-format: mpls-labels, x-c-name: null }
      - { name: mask, type: u32, byte-order: big-endian, display-hint: hex, x-c-name: null }
  - name: masked-nsh-base
    type: struct
    x-c-name: null
    x-summary: "{value} mask {mask}"
    members:
      - { name: value, type: binary, struct: ovs-nsh-key-base, x-c-name: null }
      - { name: mask, type: binary, struct: ovs-nsh-key-base, x-c-name: null }
  - name: masked-nsh-md1
    type: struct
    x-c-name: null
    x-summary: "{value} mask {mask}"
    members:
      - { name: value, type: binary, struct: ovs-nsh-key-md1, x-c-name: null }
      - { name: mask, type: binary, struct: ovs-nsh-key-md1, x-c-name: null }

attribute-sets:
  - name: mask-attrs
    subset-of: key-attrs
    x-summary: "[in_port {in-port!=0}] [eth {ethernet}] [eth_type {ethertype!=0}] [ipv4 {ipv4}] [ipv6 {ipv6}] [tcp {tcp}] [udp {udp}]"
    attributes:
      - { name: encap, nested-attributes: mask-attrs }
      - { name: in-port, display-hint: hex }
      - { name: ethernet, struct: ethernet-mask }
      - { name: ipv4, struct: ipv4-mask }
      - { name: ipv6, struct: ipv6-mask }
      - { name: tcp, struct: tcp-mask }
      - { name: udp, struct: udp-mask }
      - { name: nd, struct: nd-mask }
      - { name: tunnel, nested-attributes: tunnel-mask-attrs }
      - { name: sctp, struct: sctp-mask }
      - { name: recirc-id, display-hint: hex }
      - { name: ct-zone, display-hint: hex }
      - { name: ct-orig-tuple-ipv4, struct: ct-tuple-ipv4-mask }
      - { name: ct-orig-tuple-ipv6, struct: ct-tuple-ipv6-mask }
  - name: tunnel-mask-attrs
    subset-of: tunnel-key-attrs
    attributes:
      - { name: id, display-hint: hex }
      - { name: ipv4-src, x-format: address-mask }
      - { name: ipv4-dst, x-format: address-mask }
      - { name: ttl, display-hint: hex }
      - { name: tp-src, display-hint: hex }
      - { name: tp-dst, display-hint: hex }
      - { name: ipv6-src, x-format: address-mask }
      - { name: ipv6-dst, x-format: address-mask }
  - name: masked-key-attrs
    name-prefix: ovs-key-attr-
    doc: "The keys that can be set in part, each a value followed by its mask."
    attributes:
      - { name: priority, value: 2, type: binary, struct: masked-word }
      - { name: ethernet, value: 4, type: binary, struct: masked-ethernet }
      - { name: ipv4, value: 7, type: binary, struct: masked-ipv4 }
      - { name: ipv6, type: binary, struct: masked-ipv6 }
      - { name: tcp, type: binary, struct: masked-tcp }
      - { name: udp, type: binary, struct: masked-udp }
      - { name: skb-mark, value: 15, type: binary, struct: masked-word }
      - { name: sctp, value: 17, type: binary, struct: masked-sctp }
      - { name: mpls, value: 21, type: binary, struct: masked-mpls }
      - { name: nsh, value: 28, type: nest, nested-attributes: masked-nsh-attrs }
  - name: masked-nsh-attrs
    name-prefix: ovs-nsh-key-attr-
    attributes:
      - { name: base, type: binary, struct: masked-nsh-base }
      - { name: md1, type: binary, struct: masked-nsh-md1 }
