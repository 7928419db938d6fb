name: ovs_flow
protocol: genetlink-legacy
version: 1
doc: The flows of an Open vSwitch datapath, each a masked key and its actions.
x-headers: [linux/openvswitch.h]
x-import: [ovs/header, ovs/keys, ovs/masks, ovs/actions]

definitions:
  - name: ovs-ufid-flags
    type: flags
    name-prefix: ovs-ufid-f-
    entries: [omit-key, omit-mask, omit-actions]

attribute-sets:
  - name: flow-attrs
    name-prefix: ovs-flow-attr-
    # What the mask leaves out entirely is not shown.
    x-summary: >-
      [{!key}ufid {ufid}|{!key}all flows] [{!mask.recirc-id=0}recirc_id {key.recirc-id!=0}] [{!mask.in-port=0}in_port {key.in-port}]
      [{!mask.tunnel.id=0}tun_id {key.tunnel.id}] [{!mask.ct-state=0}ct_state {key.ct-state!=0}] [{!mask.ct-zone=0}ct_zone {key.ct-zone!=0}]
      [{!mask.ethernet.eth-src=00:00:00:00:00:00}eth_src {key.ethernet.eth-src}[/{mask.ethernet.eth-src!=ff:ff:ff:ff:ff:ff}]]
      [{!mask.ethernet.eth-dst=00:00:00:00:00:00}eth_dst {key.ethernet.eth-dst}[/{mask.ethernet.eth-dst!=ff:ff:ff:ff:ff:ff}]]
      [{!mask.ethertype=0}eth_type {key.ethertype}] [{!mask.vlan.vid=0}vid {key.vlan.vid}] [eth_type {key.encap.ethertype}]
      [{!mask.ipv4.ipv4-src=0.0.0.0}src {key.ipv4.ipv4-src}[/{mask.ipv4.ipv4-src!=255.255.255.255}]]
      [{!mask.ipv4.ipv4-dst=0.0.0.0}dst {key.ipv4.ipv4-dst}[/{mask.ipv4.ipv4-dst!=255.255.255.255}]]
      [{!mask.ipv6.ipv6-src=::}src {key.ipv6.ipv6-src}[/{mask.ipv6.ipv6-src}]] [{!mask.ipv6.ipv6-dst=::}dst {key.ipv6.ipv6-dst}[/{mask.ipv6.ipv6-dst}]]
      [{!mask.ipv4.ipv4-proto=0}proto {key.ipv4.ipv4-proto}|{!mask.ipv6.ipv6-proto=0}proto {key.ipv6.ipv6-proto}]
      [{!mask.tcp.tcp-src=0}sport {key.tcp.tcp-src}[/{mask.tcp.tcp-src!=65535}]|{!mask.udp.udp-src=0}sport {key.udp.udp-src}[/{mask.udp.udp-src!=65535}]]
      [{!mask.tcp.tcp-dst=0}dport {key.tcp.tcp-dst}[/{mask.tcp.tcp-dst!=65535}]|{!mask.udp.udp-dst=0}dport {key.udp.udp-dst}[/{mask.udp.udp-dst!=65535}]]
      [{stats}] [actions {actions}|{?actions}actions drop] [{probe}]
    attributes:
      - { name: key, type: nest, nested-attributes: key-attrs }
      - { name: actions, type: nest, nested-attributes: action-attrs, x-format: sequence, doc: An empty list drops the packet. }
      - { name: stats, type: binary, struct: ovs-flow-stats }
      - { name: tcp-flags, type: u8, enum: tcp-header-flags, doc: Every flag seen in the flow's packets. }
      - { name: used, type: u64, x-unit: ms, doc: "When the last packet matched, on the monotonic clock." }
      - { name: clear, type: flag, doc: Resets the statistics. }
      - { name: mask, type: nest, nested-attributes: mask-attrs, doc: The bits of the key that must match. }
      - { name: probe, type: flag, doc: "This only tests for a feature, so the kernel logs no failure." }
      - { name: ufid, type: binary, display-hint: uuid, doc: The identifier that userspace gave the flow. }
      - { name: ufid-flags, type: u32, enum: ovs-ufid-flags }
      - { name: pad, type: pad }

operations:
  name-prefix: ovs-flow-cmd-
  fixed-header: ovs-header
  attribute-set: flow-attrs
  list:
    - name: new
      dont-validate: [strict]
      do:
        request: &flow-request { attributes: [key, actions, clear, mask, probe, ufid, ufid-flags] }
        reply: &flow { attributes: [key, actions, stats, tcp-flags, used, mask, ufid, pad] }
    - { name: del, dont-validate: [strict], doc: "Deletes a flow; with no key and no ufid, all of them.", do: { request: *flow-request, reply: *flow } }
    - { name: get, dont-validate: [strict], do: { request: *flow-request, reply: *flow }, dump: { request: { attributes: [ufid-flags] }, reply: *flow } }
    - { name: set, dont-validate: [strict], do: { request: *flow-request, reply: *flow } }

mcast-groups:
  list:
    - { name: ovs_flow }
