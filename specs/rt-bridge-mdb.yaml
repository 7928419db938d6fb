name: rt-bridge-mdb
protocol: netlink-raw
protonum: 0
doc: The multicast groups and router ports that a bridge or a VXLAN interface knows.
x-headers: [linux/rtnetlink.h, linux/if_bridge.h, linux/in.h]
x-import: [common/net, common/routing, rt-link/bridge-shared, rt-bridge-mdb/refusals]

definitions:
  - { name: mdb-state, type: enum, name-prefix: mdb-, entries: [temporary, permanent] }
  - { name: mdb-flags, type: flags, name-prefix: mdb-flags-, entries: [offload, fast-leave, star-excl, blocked, { name: offload-failed, x-since: later }] }
  - { name: filter-mode, type: enum, name-prefix: mcast-, entries: [exclude, include] }

  - name: br-port-msg
    type: struct
    members:
      - { name: family, type: u8, enum: address-family }
      - { name: pad, type: pad, len: 3, x-c-name: null }
      - { name: ifindex, type: u32, x-format: ifindex }
  - name: mac-group
    type: struct
    x-c-name: null
    x-summary: "{mac-addr}"
    members:
      - { name: mac-addr, type: binary, len: 6, display-hint: mac }
      - { name: pad, type: pad, len: 10, x-c-name: null }
  - name: br-mdb-entry
    type: struct
    x-summary: "[port {ifindex!=0}] grp {addr} {state} [{flags!=0}] [vid {vid!=0}]"
    members:
      - { name: ifindex, type: u32, x-format: ifindex, doc: "The port, or the bridge itself where the host has joined." }
      - { name: state, type: u8, enum: mdb-state }
      - { name: flags, type: u8, enum: mdb-flags }
      - { name: vid, type: u16 }
      - name: addr
        type: binary
        len: 16
        x-c-name: addr.u
        x-switch: { selector: proto, cases: { ip: { x-format: padded-ipv4 }, ipv6: { display-hint: ipv6 }, "0": { struct: mac-group } } }
      - { name: proto, type: u16, byte-order: big-endian, enum: ether-type, x-c-name: addr.proto, doc: 0 means that the group is a MAC address. }
      - { name: pad, type: pad, len: 2, x-c-name: null }

attribute-sets:
  # From the kernel.
  - name: mdb-attrs
    name-prefix: mdba-
    x-summary: "dev {ifindex} [{mdb}] [router {router}]"
    attributes:
      - { name: mdb, type: nest, nested-attributes: groups-attrs }
      - { name: router, type: nest, nested-attributes: router-attrs }
  - name: groups-attrs
    name-prefix: mdba-mdb-
    x-summary: "{entry}"
    attributes:
      - { name: entry, type: nest, nested-attributes: group-attrs, multi-attr: true }
  - name: group-attrs
    name-prefix: mdba-mdb-entry-
    x-summary: "{info}"
    attributes:
      - name: info
        type: binary
        struct: br-mdb-entry
        x-attributes: member-attrs
        multi-attr: true
        x-summary: "port {ifindex} grp {addr} [src {source}] {state} [{flags!=0}] [vid {vid!=0}] [dst {dst}] [src_vni {src-vni}]"
  - name: member-attrs
    name-prefix: mdba-mdb-eattr-
    attributes:
      - { name: timer, type: u32, x-unit: ms, x-scale: 10 }
      - { name: src-list, type: nest, nested-attributes: source-list-attrs }
      - { name: group-mode, type: u8, enum: filter-mode }
      - { name: source, type: binary, display-hint: ipv4-or-v6 }
      - { name: rtprot, type: u8, enum: route-protocol }
      - { name: dst, type: binary, display-hint: ipv4-or-v6, doc: The remote VXLAN endpoint. }
      - { name: dst-port, type: u16 }
      - { name: vni, type: u32 }
      - { name: via, type: u32, x-format: ifindex, x-c-name: MDBA_MDB_EATTR_IFINDEX, doc: The interface that reaches the remote endpoint. }
      - { name: src-vni, type: u32 }
  - name: source-list-attrs
    name-prefix: mdba-mdb-srclist-
    x-summary: "{entry}"
    attributes:
      - { name: entry, type: nest, nested-attributes: source-attrs, multi-attr: true }
  - name: source-attrs
    name-prefix: mdba-mdb-srcattr-
    x-summary: "{address}"
    attributes:
      - { name: address, type: binary, display-hint: ipv4-or-v6 }
      - { name: timer, type: u32, x-unit: ms, x-scale: 10 }

  # To the kernel.
  - name: set-attrs
    name-prefix: mdba-set-
    x-summary: "dev {ifindex} [{entry}] [{entry-attrs}]"
    attributes:
      - { name: entry, type: binary, struct: br-mdb-entry }
      - { name: entry-attrs, type: nest, nested-attributes: request-attrs }
  - name: get-attrs
    name-prefix: mdba-get-
    x-summary: "[dev {ifindex} grp {entry.addr} [vid {entry.vid!=0}] [{entry-attrs}]|all multicast groups]"
    x-strict: true
    attributes:
      - { name: entry, type: binary, struct: br-mdb-entry }
      - { name: entry-attrs, type: nest, nested-attributes: request-attrs }
  - name: request-attrs
    name-prefix: mdbe-attr-
    x-summary: "[src {source}] [filter_mode {group-mode}] [source_list {src-list}] [proto {rtprot!=kernel,static}] [dst {dst}] [dst_port {dst-port}] [vni {vni}] [src_vni {src-vni}]"
    x-strict: true
    attributes:
      - { name: source, type: binary, display-hint: ipv4-or-v6 }
      - { name: src-list, type: nest, nested-attributes: request-source-list-attrs }
      - { name: group-mode, type: u8, enum: filter-mode }
      - { name: rtprot, type: u8, enum: route-protocol }
      - { name: dst, type: binary, display-hint: ipv4-or-v6, doc: The remote VXLAN endpoint. }
      - { name: dst-port, type: u16 }
      - { name: vni, type: u32 }
      - { name: ifindex, type: s32, x-format: ifindex, checks: { min: 1 }, doc: The interface that reaches the remote endpoint. }
      - { name: src-vni, type: u32 }
      - { name: state-mask, type: u8, doc: "In a flush, 1 deletes only the entries with the given state." }
  - name: request-source-list-attrs
    name-prefix: mdbe-src-list-
    x-summary: "{entry}"
    attributes:
      - { name: entry, type: nest, nested-attributes: request-source-attrs, multi-attr: true }
  - name: request-source-attrs
    name-prefix: mdbe-srcattr-
    x-summary: "{address}"
    x-strict: true
    attributes:
      - { name: address, type: binary, display-hint: ipv4-or-v6 }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: br-port-msg
  attribute-set: mdb-attrs
  x-initial: { family: bridge }
  list:
    - { name: newmdb, do: { request: { value: 84, attribute-set: set-attrs } }, doc: "Adds a port to a group; from the kernel, describes groups." }
    - { name: delmdb, do: { request: { value: 85, attribute-set: set-attrs } }, doc: "Takes a port out of a group, or with NLM_F_BULK flushes entries." }
    - name: getmdb
      doc: Describes one group, or lists them. A bridge answers a dump with RTM_GETMDB, and a VXLAN interface with RTM_NEWMDB.
      do: { request: { value: 86, attribute-set: get-attrs }, reply: { value: 84 } }
      dump: { request: { x-initial: { family: bridge } }, reply: { value: 86 } }
    - { name: newmdb-ntf, value: 84, notify: getmdb }
    - { name: delmdb-ntf, value: 85, notify: getmdb }

mcast-groups:
  list:
    - { name: rtnlgrp-mdb, value: 26 }
