name: ovs_vport
protocol: genetlink-legacy
version: 1
doc: The ports of an Open vSwitch datapath.
x-headers: [linux/openvswitch.h]
x-import: [ovs/header]

definitions:
  - name: vport-type
    type: enum
    name-prefix: ovs-vport-type-
    entries: [unspec, netdev, internal, gre, vxlan, geneve]

  - name: ovs-vport-stats
    type: struct
    x-summary: "rx {rx-packets} tx {tx-packets} packets"
    members:
      - { name: rx-packets, type: u64 }
      - { name: tx-packets, type: u64 }
      - { name: rx-bytes, type: u64, x-unit: bytes }
      - { name: tx-bytes, type: u64, x-unit: bytes }
      - { name: rx-errors, type: u64 }
      - { name: tx-errors, type: u64 }
      - { name: rx-dropped, type: u64 }
      - { name: tx-dropped, type: u64 }

attribute-sets:
  - name: vport
    name-prefix: ovs-vport-attr-
    x-summary: "[port {port-no}|{!name}all ports] [{name}] [type {type}] [{options}] [datapath {dp-ifindex!=0}]"
    attributes:
      - { name: port-no, type: u32 }
      - { name: type, type: u32, enum: vport-type }
      - { name: name, type: string, checks: { max-len: 15 } }
      - { name: options, type: nest, nested-attributes: vport-options }
      - { name: upcall-pid, type: binary, sub-type: u32, doc: The netlink ports that share this port's misses; 0 is none. }
      - { name: stats, type: binary, struct: ovs-vport-stats }
      - { name: pad, type: pad }
      - { name: ifindex, type: u32, x-format: ifindex }
      - { name: netnsid, type: s32 }
      - { name: upcall-stats, type: nest, nested-attributes: upcall-stats }
  - name: vport-options
    name-prefix: ovs-tunnel-attr-
    x-summary: "[dst_port {dst-port}] [{extension}]"
    attributes:
      - { name: dst-port, type: u16, x-well-known: [4789, 4790, 6081, 6635, 8472] }
      - { name: extension, type: nest, nested-attributes: vxlan-extensions }
  - name: vxlan-extensions
    name-prefix: ovs-vxlan-ext-
    attributes:
      - { name: gbp, type: flag }
  - name: upcall-stats
    name-prefix: ovs-vport-upcall-attr-
    attributes:
      - { name: success, value: 0, type: u64 }
      - { name: fail, type: u64 }
      - { name: pad, value: 7, type: pad, x-c-name: OVS_VPORT_ATTR_PAD }

operations:
  name-prefix: ovs-vport-cmd-
  fixed-header: ovs-header
  attribute-set: vport
  list:
    - name: new
      dont-validate: [strict]
      do:
        request: &settings { attributes: [port-no, type, name, options, upcall-pid, ifindex] }
        reply: &vport { attributes: [port-no, type, name, options, upcall-pid, stats, pad, ifindex, netnsid, upcall-stats] }
    - { name: del, dont-validate: [strict], do: { request: &lookup { attributes: [port-no, type, name] }, reply: *vport } }
    - { name: get, dont-validate: [strict], do: { request: *lookup, reply: *vport }, dump: { reply: *vport } }
    - { name: set, dont-validate: [strict], do: { request: *settings, reply: *vport } }

mcast-groups:
  list:
    - { name: ovs_vport }
