name: rt-vnifilter
protocol: netlink-raw
protonum: 0
doc: The VNIs that an external VXLAN interface accepts.
x-headers: [linux/rtnetlink.h, linux/if_link.h]
x-import: [common/net]

definitions:
  - { name: tunnel-msg-flags, type: flags, name-prefix: tunnel-msg-flag-, entries: [stats] }

  - name: tunnel-msg
    type: struct
    members:
      - { name: family, type: u8, enum: address-family }
      - { name: flags, type: u8, enum: tunnel-msg-flags }
      - { name: reserved2, type: pad, len: 2 }
      - { name: ifindex, type: u32, x-format: ifindex }

attribute-sets:
  - name: vnifilter-attrs
    name-prefix: vxlan-vnifilter-
    x-summary: "dev {ifindex} [vni {entry}]"
    x-strict: true
    attributes:
      - { name: entry, type: nest, nested-attributes: entry-attrs, multi-attr: true }
  - name: entry-attrs
    name-prefix: vxlan-vnifilter-entry-
    x-summary: "{start}[-{end!=0}] [group {group}] [group {group6}]"
    x-strict: true
    attributes:
      - { name: start, type: u32 }
      - { name: end, type: u32 }
      - { name: group, type: binary, display-hint: ipv4, doc: "The default destination: a multicast group, or one remote endpoint." }
      - { name: group6, type: binary, display-hint: ipv6 }
      - { name: stats, type: nest, nested-attributes: stats-attrs }
  - name: stats-attrs
    name-prefix: vnifilter-entry-stats-
    x-summary: "rx {rx-pkts} packets {rx-bytes} bytes, tx {tx-pkts} packets {tx-bytes} bytes"
    attributes:
      - { name: rx-bytes, type: u64, x-unit: bytes }
      - { name: rx-pkts, type: u64 }
      - { name: rx-drops, type: u64 }
      - { name: rx-errors, type: u64 }
      - { name: tx-bytes, type: u64, x-unit: bytes }
      - { name: tx-pkts, type: u64 }
      - { name: tx-drops, type: u64 }
      - { name: tx-errors, type: u64 }
      - { name: pad, type: pad }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: tunnel-msg
  attribute-set: vnifilter-attrs
  x-initial: { family: bridge }
  list:
    - { name: newtunnel, do: { request: { value: 120 } }, doc: "Adds VNIs; from the kernel, describes them." }
    - { name: deltunnel, do: { request: { value: 121 } }, doc: Deletes VNIs. }
    - name: gettunnel
      doc: Lists VNIs.
      dump: { request: { value: 122, x-initial: { family: bridge }, x-summary: "[VNIs of {ifindex!=0}|all VNIs] [{flags!=0}]" }, reply: { value: 120 } }
    - { name: newtunnel-ntf, value: 120, notify: gettunnel }
    - { name: deltunnel-ntf, value: 121, notify: gettunnel }

mcast-groups:
  list:
    - { name: rtnlgrp-tunnel, value: 35 }
