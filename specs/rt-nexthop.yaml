name: rt-nexthop
protocol: netlink-raw
protonum: 0
doc: Nexthop objects and their groups, which routes refer to by id.
x-headers: [linux/rtnetlink.h, linux/nexthop.h]
x-import: [common/net, common/routing, common/encap, rt-nexthop/refusals]

definitions:
  - name: group-type
    type: enum
    name-prefix: nexthop-grp-type-
    entries:
      - { name: mpath, doc: Hash-threshold multipath. }
      - { name: res, doc: "Resilient: flows hash to buckets, and keep their nexthop when the group changes." }
  - name: op-flags
    type: flags
    name-prefix: nha-op-flag-
    entries: [dump-stats, dump-hw-stats, { name: resp-grp-resvd-0, value: 31, doc: "The kernel zeroes a group's reserved bytes, so weight_high can be trusted." }]

  - name: nhmsg
    type: struct
    members:
      - { name: nh-family, type: u8, enum: address-family }
      - { name: nh-scope, type: u8, enum: route-scope }
      - { name: nh-protocol, type: u8, enum: route-protocol, doc: Who added the nexthop. }
      - { name: resvd, type: pad, len: 1 }
      - { name: nh-flags, type: u32, enum: nexthop-flags }
  - name: nexthop-grp
    type: struct
    x-summary: "{id} [weight {weight+1} + 256 × {weight-high!=0}|{?weight!=0}weight {weight+1}]"
    members:
      - { name: id, type: u32 }
      - { name: weight, type: u8, x-note: "[{?weight-high=0}weight {weight+1}]", doc: The low byte of the weight less one. }
      - { name: weight-high, type: u8, x-strace-name: resvd1, doc: Its high byte; reserved before Linux 6.12. }
      - { name: resvd2, type: pad, len: 2 }

attribute-sets:
  - name: nexthop-attrs
    name-prefix: nha-
    x-summary: >-
      [id {id}] [group {group}] [{?group-type=res}type resilient] [{res-group}] [{res-bucket}] [encap {encap-type} {encap}] [via {gateway}] [dev {oif}]
      [scope {nh-scope!=universe}] [{blackhole}] [proto {nh-protocol!=unspec}] [{nh-flags!=0}] [{fdb}]
    x-strict: true
    attributes:
      - { name: id, type: u32, doc: "Without one, the kernel picks a free id." }
      - { name: group, type: binary, struct: nexthop-grp, x-repeat: true }
      - { name: group-type, type: u16, enum: group-type }
      - { name: blackhole, type: flag }
      - { name: oif, type: u32, x-format: ifindex }
      - { name: gateway, type: binary, display-hint: ipv4-or-v6, x-family: nh-family }
      - { name: encap-type, type: u16, enum: encap-type }
      - { name: encap, type: sub-message, sub-message: encap, selector: encap-type }
      - { name: groups, type: flag, doc: Lists only groups. }
      - { name: master, type: u32, x-format: ifindex, doc: Lists only nexthops whose interface has this master. }
      - { name: fdb, type: flag, doc: "For VXLAN forwarding entries, not for routes." }
      - { name: res-group, type: nest, nested-attributes: res-group-attrs }
      - { name: res-bucket, type: nest, nested-attributes: res-bucket-attrs }
      - { name: op-flags, type: u32, enum: op-flags }
      - { name: group-stats, type: nest, nested-attributes: group-stats-attrs }
      - { name: hw-stats-enable, type: u32, checks: { max: 1 } }
      - { name: hw-stats-used, type: u32, doc: Whether a driver counts this group's packets. }
  - name: res-group-attrs
    name-prefix: nha-res-group-
    x-summary: "[buckets {buckets}] [idle_timer {idle-timer}] [unbalanced_timer {unbalanced-timer}] [unbalanced_time {unbalanced-time}]"
    x-strict: true
    attributes:
      - { name: pad, value: 0, type: pad }
      - { name: buckets, type: u16 }
      - { name: idle-timer, type: u32, x-unit: ms, x-scale: 10, doc: A bucket that was unused this long may move to another nexthop. }
      - { name: unbalanced-timer, type: u32, x-unit: ms, x-scale: 10, doc: "After this long out of balance, busy buckets move too; 0 for never." }
      - { name: unbalanced-time, type: u64, x-unit: ms, x-scale: 10 }
  - name: res-bucket-attrs
    name-prefix: nha-res-bucket-
    x-summary: "[index {index}] [idle_time {idle-time}] [nhid {nh-id}]"
    x-strict: true
    attributes:
      - { name: pad, value: 0, type: pad }
      - { name: index, type: u16 }
      - { name: idle-time, type: u64, x-unit: ms, x-scale: 10 }
      - { name: nh-id, type: u32 }
  - name: group-stats-attrs
    name-prefix: nha-group-stats-
    x-summary: "{entry}"
    attributes:
      - { name: entry, type: nest, nested-attributes: group-stats-entry-attrs, multi-attr: true }
  - name: group-stats-entry-attrs
    name-prefix: nha-group-stats-entry-
    x-summary: "id {id} packets {packets} [packets_hw {packets-hw}]"
    attributes:
      - { name: id, type: u32 }
      - { name: packets, type: uint, doc: Includes those that hardware forwarded. }
      - { name: packets-hw, type: uint }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: nhmsg
  attribute-set: nexthop-attrs
  list:
    - name: newnexthop
      doc: "Adds or replaces a nexthop or a group; from the kernel, describes one."
      x-initial: { nh-family: inet }
      do: { request: { value: 104 } }
    - { name: delnexthop, do: { request: { value: 105 } }, doc: "Deletes a nexthop, and the routes that use it." }
    - name: getnexthop
      doc: Looks up one nexthop, or lists them.
      do:
        request: { value: 106, x-summary: "[id {id}|{?groups}all nexthop groups|all [{nh-family!=unspec}] nexthops] [dev {oif}] [master {master}] [{fdb}]" }
        reply: { value: 104 }
      dump: { reply: { value: 104 } }
    - name: getnexthopbucket
      doc: Looks up one bucket of a resilient group, or lists buckets.
      do:
        request: { value: 118, x-summary: "[{!res-bucket.index}all buckets] [id {id}] [{res-bucket}] [dev {oif}] [master {master}]" }
        reply: { value: 116 }
      dump: { reply: { value: 116 } }
    - { name: newnexthop-ntf, value: 104, notify: getnexthop }
    - { name: delnexthop-ntf, value: 105, notify: getnexthop }
    - { name: newnexthopbucket, value: 116, notify: getnexthopbucket, doc: Describes a bucket. }
    - { name: delnexthopbucket, value: 117, notify: getnexthopbucket }

mcast-groups:
  list:
    - { name: rtnlgrp-nexthop, value: 32 }
