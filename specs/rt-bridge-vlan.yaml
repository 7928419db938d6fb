name: rt-bridge-vlan
protocol: netlink-raw
protonum: 0
doc: The VLANs of a bridge and its ports, with their options.
x-headers: [linux/rtnetlink.h, linux/if_bridge.h]
x-import: [common/net, rt-link/bridge-shared, rt-bridge-vlan/refusals]

definitions:
  - { name: dump-flags, type: flags, name-prefix: bridge-vlandb-dumpf-, entries: [stats, global] }
  - name: tunnel-command
    type: enum
    name-prefix: rtm-
    entries: [{ name: dellink, value: 17, x-note: remove the mapping }, { name: setlink, value: 19, x-note: add the mapping }]

  - name: br-vlan-msg
    type: struct
    members:
      - { name: family, type: u8, enum: address-family }
      - { name: reserved1, type: pad, len: 1 }
      - { name: reserved2, type: pad, len: 2 }
      - { name: ifindex, type: u32, x-format: ifindex }

attribute-sets:
  - name: vlandb-attrs
    name-prefix: bridge-vlandb-
    x-summary: "dev {ifindex} [vid {entry}] [global vid {global-options}]"
    attributes:
      - { name: entry, type: nest, nested-attributes: entry-attrs, multi-attr: true }
      - { name: global-options, type: nest, nested-attributes: global-options-attrs, multi-attr: true, doc: A VLAN's options for the whole bridge. }
  - name: dump-attrs
    name-prefix: bridge-vlandb-dump-
    x-summary: "[VLANs of {ifindex!=0}|all VLANs] [{flags!=0}]"
    x-strict: true
    attributes:
      - { name: flags, type: u32, enum: dump-flags }
  - name: entry-attrs
    name-prefix: bridge-vlandb-entry-
    x-summary: "{info.vid}[-{range}] [{info.flags!=0}] [state {state!=forwarding}] [tunnel {tunnel-info.id}]"
    x-strict: true
    attributes:
      - { name: info, type: binary, struct: bridge-vlan-info, checks: { exact-len: 4 } }
      - { name: range, type: u16, doc: The last VLAN that the entry holds for. }
      - { name: state, type: u8, enum: bridge-port-state }
      - { name: tunnel-info, type: nest, nested-attributes: tunnel-info-attrs }
      - { name: stats, type: nest, nested-attributes: stats-attrs }
      - { name: mcast-router, type: u8, enum: mcast-router-type }
      - { name: mcast-n-groups, type: u32 }
      - { name: mcast-max-groups, type: u32 }
      - { name: neigh-suppress, type: u8, checks: { max: 1 } }
  - name: tunnel-info-attrs
    name-prefix: bridge-vlandb-tinfo-
    x-strict: true
    attributes:
      - { name: id, type: u32 }
      - { name: cmd, type: u32, enum: tunnel-command }
  - name: stats-attrs
    name-prefix: bridge-vlandb-stats-
    x-summary: "rx {rx-packets} packets {rx-bytes} bytes, tx {tx-packets} packets {tx-bytes} bytes"
    attributes:
      - { name: rx-bytes, type: u64, x-unit: bytes }
      - { name: rx-packets, type: u64 }
      - { name: tx-bytes, type: u64, x-unit: bytes }
      - { name: tx-packets, type: u64 }
      - { name: pad, type: pad }
  - name: global-options-attrs
    name-prefix: bridge-vlandb-gopts-
    x-summary: "{id}[-{range}] [mcast_snooping {mcast-snooping}] [msti {msti!=0}]"
    x-strict: true
    attributes:
      - { name: id, type: u16 }
      - { name: range, type: u16, doc: The last VLAN that the options hold for. }
      - { name: mcast-snooping, type: u8 }
      - { name: mcast-igmp-version, type: u8 }
      - { name: mcast-mld-version, type: u8 }
      - { name: mcast-last-member-cnt, type: u32 }
      - { name: mcast-startup-query-cnt, type: u32 }
      - { name: mcast-last-member-intvl, type: u64, x-unit: ms, x-scale: 10 }
      - { name: pad, type: pad }
      - { name: mcast-membership-intvl, type: u64, x-unit: ms, x-scale: 10 }
      - { name: mcast-querier-intvl, type: u64, x-unit: ms, x-scale: 10 }
      - { name: mcast-query-intvl, type: u64, x-unit: ms, x-scale: 10 }
      - { name: mcast-query-response-intvl, type: u64, x-unit: ms, x-scale: 10 }
      - { name: mcast-startup-query-intvl, type: u64, x-unit: ms, x-scale: 10 }
      - { name: mcast-querier, type: u8 }
      - { name: mcast-router-ports, type: nest, nested-attributes: router-ports-attrs }
      - { name: mcast-querier-state, type: nest, nested-attributes: bridge-querier-attrs }
      - { name: msti, type: u16, checks: { max: 4095 }, doc: The spanning tree instance. }
  - name: router-ports-attrs
    name-prefix: mdba-
    x-summary: "{router}"
    attributes:
      - { name: router, value: 2, type: nest, nested-attributes: router-attrs }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: br-vlan-msg
  attribute-set: vlandb-attrs
  x-initial: { family: bridge }
  list:
    - { name: newvlan, do: { request: { value: 112 } }, doc: "Adds VLANs or changes their options; from the kernel, describes them." }
    - { name: delvlan, do: { request: { value: 113 } }, doc: Deletes VLANs. }
    - { name: getvlan, dump: { request: { value: 114, attribute-set: dump-attrs, x-initial: { family: bridge } }, reply: { value: 112 } }, doc: Lists VLANs. }
    - { name: newvlan-ntf, value: 112, notify: getvlan }
    - { name: delvlan-ntf, value: 113, notify: getvlan }

mcast-groups:
  list:
    - { name: rtnlgrp-brvlan, value: 33 }
