name: tc-flower
doc: The flower classifier. A key without its mask must match exactly.
x-headers: [linux/pkt_cls.h]
x-import: [common/net, common/ip-packet, tc/actions, tc/classifiers]

definitions:
  - name: flower-key-ctrl-flags
    type: flags
    entries:
      - { name: frag, x-c-name: TCA_FLOWER_KEY_FLAGS_IS_FRAGMENT }
      - { name: firstfrag, x-c-name: TCA_FLOWER_KEY_FLAGS_FRAG_IS_FIRST }
      - { name: tuncsum, x-c-name: TCA_FLOWER_KEY_FLAGS_TUNNEL_CSUM }
      - { name: tundf, x-c-name: TCA_FLOWER_KEY_FLAGS_TUNNEL_DONT_FRAGMENT }
      - { name: tunoam, x-c-name: TCA_FLOWER_KEY_FLAGS_TUNNEL_OAM }
      - { name: tuncrit, x-c-name: TCA_FLOWER_KEY_FLAGS_TUNNEL_CRIT_OPT }
  - name: flower-ct-state
    type: flags
    name-prefix: tca-flower-key-ct-flags-
    entries: [new, established, related, tracked, invalid, reply]

attribute-sets:
  - name: flower-attrs
    name-prefix: tca-flower-
    x-summary: >-
      [indev {indev}] [dst_mac {key-eth-dst}[/{key-eth-dst-mask!=ff:ff:ff:ff:ff:ff}]] [src_mac {key-eth-src}[/{key-eth-src-mask!=ff:ff:ff:ff:ff:ff}]]
      [vlan_id {key-vlan-id}] [cvlan_id {key-cvlan-id}] [mpls_label {key-mpls-label}|mpls_label {key-mpls-opts.lse.lse-label}] [ip_proto {key-ip-proto}]
      [dst_ip {key-ipv4-dst}[/{key-ipv4-dst-mask!=255.255.255.255}]|dst_ip {key-ipv6-dst}[/{key-ipv6-dst-mask}]]
      [src_ip {key-ipv4-src}[/{key-ipv4-src-mask!=255.255.255.255}]|src_ip {key-ipv6-src}[/{key-ipv6-src-mask}]]
      [dst_port {key-tcp-dst}[/{key-tcp-dst-mask!=65535}]|dst_port {key-udp-dst}[/{key-udp-dst-mask!=65535}]|dst_port {key-sctp-dst}|dst_port {key-port-dst-min}-{key-port-dst-max}]
      [src_port {key-tcp-src}[/{key-tcp-src-mask!=65535}]|src_port {key-udp-src}[/{key-udp-src-mask!=65535}]|src_port {key-sctp-src}|src_port {key-port-src-min}-{key-port-src-max}]
      [tcp_flags {key-tcp-flags}[/{key-tcp-flags-mask}]] [ip_tos {key-ip-tos}] [ip_ttl {key-ip-ttl}] [type {key-icmpv4-type}|type {key-icmpv6-type}]
      [code {key-icmpv4-code}|code {key-icmpv6-code}] [arp_sip {key-arp-sip}[/{key-arp-sip-mask!=255.255.255.255}]]
      [arp_tip {key-arp-tip}[/{key-arp-tip-mask!=255.255.255.255}]]
      [enc_dst_ip {key-enc-ipv4-dst}[/{key-enc-ipv4-dst-mask!=255.255.255.255}]|enc_dst_ip {key-enc-ipv6-dst}[/{key-enc-ipv6-dst-mask}]]
      [enc_src_ip {key-enc-ipv4-src}[/{key-enc-ipv4-src-mask!=255.255.255.255}]|enc_src_ip {key-enc-ipv6-src}[/{key-enc-ipv6-src-mask}]] [enc_key_id {key-enc-key-id}]
      [enc_dst_port {key-enc-udp-dst-port}] [ct_state {key-ct-state}[ of {key-ct-state-mask}]] [ct_zone {key-ct-zone}] [ct_mark {key-ct-mark}] [classid {classid}]
      [{flags!=0}] [action {act}]
    x-strict: l2-miss
    attributes:
      - { name: classid, type: u32, x-format: tc-handle }
      - { name: indev, type: string, checks: { max-len: 16, unterminated-ok: true } }
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: key-eth-dst, type: binary, display-hint: mac }
      - { name: key-eth-dst-mask, type: binary, x-format: address-mask }
      - { name: key-eth-src, type: binary, display-hint: mac }
      - { name: key-eth-src-mask, type: binary, x-format: address-mask }
      - { name: key-eth-type, type: u16, byte-order: big-endian, enum: ether-type, display-hint: hex }
      - { name: key-ip-proto, type: u8, enum: ip-protocol }
      - { name: key-ipv4-src, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: key-ipv4-src-mask, type: binary, x-format: address-mask }
      - { name: key-ipv4-dst, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: key-ipv4-dst-mask, type: binary, x-format: address-mask }
      - { name: key-ipv6-src, type: binary, display-hint: ipv6 }
      - { name: key-ipv6-src-mask, type: binary, x-format: address-mask }
      - { name: key-ipv6-dst, type: binary, display-hint: ipv6 }
      - { name: key-ipv6-dst-mask, type: binary, x-format: address-mask }
      - { name: key-tcp-src, type: u16, byte-order: big-endian }
      - { name: key-tcp-dst, type: u16, byte-order: big-endian, x-well-known: [22, 25, 53, 80, 123, 179, 443, 3306, 5432, 6443, 8080, 8443] }
      - { name: key-udp-src, type: u16, byte-order: big-endian }
      - { name: key-udp-dst, type: u16, byte-order: big-endian, x-well-known: [53, 67, 68, 123, 443, 500, 4500, 4789, 6081] }
      - { name: flags, type: u32, enum: cls-flags }
      - { name: key-vlan-id, type: u16 }
      - { name: key-vlan-prio, type: u8 }
      - { name: key-vlan-eth-type, type: u16, byte-order: big-endian, enum: ether-type, display-hint: hex }
      - { name: key-enc-key-id, type: u32, byte-order: big-endian }
      - { name: key-enc-ipv4-src, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: key-enc-ipv4-src-mask, type: binary, x-format: address-mask }
      - { name: key-enc-ipv4-dst, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: key-enc-ipv4-dst-mask, type: binary, x-format: address-mask }
      - { name: key-enc-ipv6-src, type: binary, display-hint: ipv6 }
      - { name: key-enc-ipv6-src-mask, type: binary, x-format: address-mask }
      - { name: key-enc-ipv6-dst, type: binary, display-hint: ipv6 }
      - { name: key-enc-ipv6-dst-mask, type: binary, x-format: address-mask }
      - { name: key-tcp-src-mask, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: key-tcp-dst-mask, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: key-udp-src-mask, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: key-udp-dst-mask, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: key-sctp-src-mask, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: key-sctp-dst-mask, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: key-sctp-src, type: u16, byte-order: big-endian }
      - { name: key-sctp-dst, type: u16, byte-order: big-endian }
      - { name: key-enc-udp-src-port, type: u16, byte-order: big-endian }
      - { name: key-enc-udp-src-port-mask, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: key-enc-udp-dst-port, type: u16, byte-order: big-endian, x-well-known: [4789, 4790, 6081, 6635, 8472] }
      - { name: key-enc-udp-dst-port-mask, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: key-flags, type: u32, byte-order: big-endian, enum: flower-key-ctrl-flags }
      - { name: key-flags-mask, type: u32, byte-order: big-endian, enum: flower-key-ctrl-flags }
      - { name: key-icmpv4-code, type: u8 }
      - { name: key-icmpv4-code-mask, type: u8, display-hint: hex }
      - { name: key-icmpv4-type, type: u8 }
      - { name: key-icmpv4-type-mask, type: u8, display-hint: hex }
      - { name: key-icmpv6-code, type: u8 }
      - { name: key-icmpv6-code-mask, type: u8, display-hint: hex }
      - { name: key-icmpv6-type, type: u8 }
      - { name: key-icmpv6-type-mask, type: u8, display-hint: hex }
      - { name: key-arp-sip, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: key-arp-sip-mask, type: binary, x-format: address-mask }
      - { name: key-arp-tip, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: key-arp-tip-mask, type: binary, x-format: address-mask }
      - { name: key-arp-op, type: u8 }
      - { name: key-arp-op-mask, type: u8, display-hint: hex }
      - { name: key-arp-sha, type: binary, display-hint: mac }
      - { name: key-arp-sha-mask, type: binary, x-format: address-mask }
      - { name: key-arp-tha, type: binary, display-hint: mac }
      - { name: key-arp-tha-mask, type: binary, x-format: address-mask }
      - { name: key-mpls-ttl, type: u8 }
      - { name: key-mpls-bos, type: u8 }
      - { name: key-mpls-tc, type: u8 }
      - { name: key-mpls-label, type: u32 }
      - { name: key-tcp-flags, type: u16, byte-order: big-endian, enum: tcp-header-flags }
      - { name: key-tcp-flags-mask, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: key-ip-tos, type: u8, display-hint: hex }
      - { name: key-ip-tos-mask, type: u8, display-hint: hex }
      - { name: key-ip-ttl, type: u8 }
      - { name: key-ip-ttl-mask, type: u8, display-hint: hex }
      - { name: key-cvlan-id, type: u16 }
      - { name: key-cvlan-prio, type: u8 }
      - { name: key-cvlan-eth-type, type: u16, byte-order: big-endian, enum: ether-type, display-hint: hex }
      - { name: key-enc-ip-tos, type: u8, display-hint: hex }
      - { name: key-enc-ip-tos-mask, type: u8, display-hint: hex }
      - { name: key-enc-ip-ttl, type: u8 }
      - { name: key-enc-ip-ttl-mask, type: u8, display-hint: hex }
      - { name: key-enc-opts, type: nest, nested-attributes: flower-key-enc-opts-attrs }
      - { name: key-enc-opts-mask, type: nest, nested-attributes: flower-key-enc-opts-attrs }
      - { name: in-hw-count, type: u32 }
      - { name: key-port-src-min, type: u16, byte-order: big-endian }
      - { name: key-port-src-max, type: u16, byte-order: big-endian }
      - { name: key-port-dst-min, type: u16, byte-order: big-endian }
      - { name: key-port-dst-max, type: u16, byte-order: big-endian }
      - { name: key-ct-state, type: u16, enum: flower-ct-state }
      - { name: key-ct-state-mask, type: u16, enum: flower-ct-state }
      - { name: key-ct-zone, type: u16 }
      - { name: key-ct-zone-mask, type: u16, display-hint: hex }
      - { name: key-ct-mark, type: u32, display-hint: hex }
      - { name: key-ct-mark-mask, type: u32, display-hint: hex }
      - { name: key-ct-labels, type: binary }
      - { name: key-ct-labels-mask, type: binary }
      - { name: key-mpls-opts, type: nest, nested-attributes: flower-key-mpls-opts-attrs }
      - { name: key-hash, type: u32, display-hint: hex }
      - { name: key-hash-mask, type: u32, display-hint: hex }
      - { name: key-num-of-vlans, type: u8 }
      - { name: key-pppoe-sid, type: u16, byte-order: big-endian }
      - { name: key-ppp-proto, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: key-l2tpv3-sid, type: u32, byte-order: big-endian }
      - { name: l2-miss, type: u8, checks: { max: 1 }, doc: Whether the bridge found no entry for the destination. }
      - { name: key-cfm, type: nest, nested-attributes: flower-key-cfm-attrs }
      - { name: key-spi, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: key-spi-mask, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: key-enc-flags, type: u32, byte-order: big-endian, enum: flower-key-ctrl-flags }
      - { name: key-enc-flags-mask, type: u32, byte-order: big-endian, enum: flower-key-ctrl-flags }
  - name: flower-key-enc-opts-attrs
    name-prefix: tca-flower-key-enc-opts-
    x-strict: vxlan
    attributes:
      - { name: geneve, type: nest, nested-attributes: flower-key-enc-opt-geneve-attrs, multi-attr: true }
      - { name: vxlan, type: nest, nested-attributes: flower-key-enc-opt-vxlan-attrs }
      - { name: erspan, type: nest, nested-attributes: flower-key-enc-opt-erspan-attrs }
      - { name: gtp, type: nest, nested-attributes: flower-key-enc-opt-gtp-attrs }
      - { name: pfcp, type: nest, nested-attributes: flower-key-enc-opt-pfcp-attrs }
  - name: flower-key-enc-opt-geneve-attrs
    name-prefix: tca-flower-key-enc-opt-geneve-
    attributes:
      - { name: class, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: type, type: u8, display-hint: hex }
      - { name: data, type: binary }
  - name: flower-key-enc-opt-vxlan-attrs
    name-prefix: tca-flower-key-enc-opt-vxlan-
    x-strict: true
    attributes:
      - { name: gbp, type: u32 }
  - name: flower-key-enc-opt-erspan-attrs
    name-prefix: tca-flower-key-enc-opt-erspan-
    x-strict: true
    attributes:
      - { name: ver, type: u8 }
      - { name: index, type: u32, byte-order: big-endian }
      - { name: dir, type: u8 }
      - { name: hwid, type: u8 }
  - name: flower-key-enc-opt-gtp-attrs
    name-prefix: tca-flower-key-enc-opt-gtp-
    x-strict: true
    attributes:
      - { name: pdu-type, type: u8 }
      - { name: qfi, type: u8 }
  - name: flower-key-enc-opt-pfcp-attrs
    name-prefix: tca-flower-key-enc-opt-pfcp-
    x-strict: true
    attributes:
      - { name: type, type: u8 }
      - { name: seid, type: u64, byte-order: big-endian, display-hint: hex }
  - name: flower-key-mpls-opts-attrs
    name-prefix: tca-flower-key-mpls-opts-
    attributes:
      - { name: lse, type: nest, nested-attributes: flower-key-mpls-opt-attrs, multi-attr: true }
  - name: flower-key-mpls-opt-attrs
    name-prefix: tca-flower-key-mpls-opt-
    x-strict: true
    attributes:
      - { name: lse-depth, type: u8 }
      - { name: lse-ttl, type: u8 }
      - { name: lse-bos, type: u8 }
      - { name: lse-tc, type: u8 }
      - { name: lse-label, type: u32 }
  - name: flower-key-cfm-attrs
    name-prefix: tca-flower-key-cfm-
    x-strict: true
    attributes:
      - { name: md-level, type: u8 }
      - { name: opcode, type: u8 }
