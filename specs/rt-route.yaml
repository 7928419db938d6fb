name: rt-route
protocol: netlink-raw
protonum: 0
doc: Routes of IPv4, IPv6, MPLS and multicast.
x-headers: [linux/rtnetlink.h, linux/icmpv6.h, linux/mctp.h]
x-import: [common/net, common/routing, common/encap, rt-route/encap-refusals, rt-route/refusals, rt-route/lookup-refusals]

definitions:
  - name: rtm-flags
    type: flags
    name-prefix: rtm-f-
    doc: The low byte holds the flags of a route's only nexthop.
    entries:
      - { name: dead, x-c-name: RTNH_F_DEAD }
      - { name: pervasive, x-c-name: RTNH_F_PERVASIVE }
      - { name: onlink, x-c-name: RTNH_F_ONLINK }
      - { name: nexthop-offload, x-c-name: RTNH_F_OFFLOAD }
      - { name: linkdown, x-c-name: RTNH_F_LINKDOWN }
      - { name: unresolved, x-c-name: RTNH_F_UNRESOLVED }
      - { name: nexthop-trap, x-c-name: RTNH_F_TRAP }
      - { name: notify, value: 8 }
      - cloned
      - equalize
      - prefix
      - lookup-table
      - fib-match
      - offload
      - trap
      - { name: offload-failed, value: 29 }
  - name: router-preference
    type: enum
    name-prefix: icmpv6-router-pref-
    entries: [medium, high, invalid, low]
  - name: metric
    type: enum
    name-prefix: rtax-
    entries: [unspec, lock, mtu, window, rtt, rttvar, ssthresh, cwnd, advmss, reordering, hoplimit, initcwnd, features, rto-min, initrwnd, quickack, cc-algo, fastopen-no-cookie]
  - name: metric-features
    type: flags
    name-prefix: rtax-feature-
    entries: [ecn, sack, timestamp, allfrag, tcp-usec-ts]

  - name: rtmsg
    type: struct
    members:
      - { name: rtm-family, type: u8, enum: address-family }
      - { name: rtm-dst-len, type: u8, doc: The destination's prefix length. }
      - { name: rtm-src-len, type: u8, doc: The source's prefix length. }
      - { name: rtm-tos, type: u8, display-hint: hex }
      - { name: rtm-table, type: u8, enum: route-table, x-note: "[{?rtm-table=compat,unspec}{?table!=unspec}the table is {table}]", doc: RTA_TABLE overrides it. }
      - { name: rtm-protocol, type: u8, enum: route-protocol, doc: Who added the route. }
      - { name: rtm-scope, type: u8, enum: route-scope }
      - { name: rtm-type, type: u8, enum: rtm-type }
      - { name: rtm-flags, type: u32, enum: rtm-flags }
  - name: rtnexthop
    type: struct
    x-length: rtnh-len
    x-align: 4
    x-summary: "nexthop [encap {encap-type} {encap}] [as to {newdst}] [via {gateway}] [via {via}] [dev {rtnh-ifindex!=0}] weight {rtnh-hops+1} [{rtnh-flags!=0}]"
    members:
      - { name: rtnh-len, type: u16, x-unit: bytes }
      - { name: rtnh-flags, type: u8, enum: nexthop-flags }
      - { name: rtnh-hops, type: u8, x-note: "[{!rtm-family=ipmr,ip6mr}weight {rtnh-hops+1}]", doc: "The weight less one; in a multicast route, the TTL threshold." }
      - { name: rtnh-ifindex, type: s32, x-format: ifindex }
  - name: rtvia
    type: struct
    x-summary: "{rtvia-family} {rtvia-addr}"
    members:
      - { name: rtvia-family, type: u16, enum: address-family }
      - { name: rtvia-addr, type: binary, x-flexible: true, display-hint: ipv4-or-v6, x-family: rtvia-family, x-switch: { selector: rtvia-family, cases: { packet: { display-hint: mac } } } }
  - name: mctp-fq-addr
    type: struct
    x-since: later
    x-summary: "{eid} net {net}"
    members:
      - { name: net, type: u32 }
      - { name: eid, type: u8 }
      - { name: pad, type: pad, len: 3 }
  - name: rta-cacheinfo
    type: struct
    members:
      - { name: rta-clntref, type: u32 }
      - { name: rta-lastuse, type: u32, x-unit: ms, x-scale: 10 }
      - { name: rta-expires, type: s32, x-unit: ms, x-scale: 10 }
      - { name: rta-error, type: s32, x-format: errno }
      - { name: rta-used, type: u32 }
      - { name: rta-id, type: u32 }
      - { name: rta-ts, type: u32 }
      - { name: rta-tsage, type: u32 }
  - name: rta-mfc-stats
    type: struct
    members:
      - { name: mfcs-packets, type: u64 }
      - { name: mfcs-bytes, type: u64, x-unit: bytes }
      - { name: mfcs-wrong-if, type: u64 }

attribute-sets:
  - name: route-attrs
    name-prefix: rta-
    x-summary: >-
      [{rtm-type!=unicast,unspec}] [{?rtm-family=mpls,phonet,mctp}{dst}|{dst}/{rtm-dst-len}|default] [from {src}/{rtm-src-len}] [tos {rtm-tos!=0}]
      [nhid {nh-id}] [encap {encap-type} {encap}] [as to {newdst}] [via {gateway}] [via {via}] [dev {oif}] [iif {iif}]
      [table {table!=main,unspec}|{!table}table {rtm-table!=main,unspec}] [proto {rtm-protocol!=boot,unspec}] [scope {rtm-scope!=universe,nowhere}]
      [src {prefsrc}] [metric {priority}] [{rtm-flags!=0}] [expires {expires}|expires {cacheinfo.rta-expires!=0}] [{metrics}] [pref {pref!=medium}] [{multipath}]
    x-strict: nh-id
    attributes:
      - name: dst
        type: binary
        display-hint: ipv4-or-v6
        x-family: rtm-family
        x-prefix-length: rtm-dst-len
        x-switch: { selector: rtm-family, cases: { mpls: { x-format: mpls-labels }, "mctp, phonet": { type: u8 } } }
      - { name: src, type: binary, display-hint: ipv4-or-v6, x-family: rtm-family, x-prefix-length: rtm-src-len }
      - { name: iif, type: u32, x-format: ifindex }
      - { name: oif, type: u32, x-format: ifindex }
      - { name: gateway, type: binary, display-hint: ipv4-or-v6, x-family: rtm-family, x-switch: { selector: rtm-family, cases: { mctp: { type: binary, struct: mctp-fq-addr } } } }
      - { name: priority, type: u32, doc: "The metric; of two routes to one destination, the lower wins." }
      - { name: prefsrc, type: binary, display-hint: ipv4-or-v6, x-family: rtm-family, doc: The source address for packets that take this route. }
      - { name: metrics, type: nest, nested-attributes: metrics }
      - { name: multipath, type: binary, struct: rtnexthop, x-repeat: true, x-attributes: route-attrs }
      - { name: protoinfo, type: binary }
      - { name: flow, type: u32, doc: "The realms: the source's in the upper half, the destination's in the lower." }
      - { name: cacheinfo, type: binary, struct: rta-cacheinfo }
      - { name: session, type: binary }
      - { name: mp-algo, type: binary }
      - { name: table, type: u32, enum: route-table }
      - { name: mark, type: u32, display-hint: hex }
      - { name: mfc-stats, type: binary, struct: rta-mfc-stats }
      - { name: via, type: binary, struct: rtvia, doc: A gateway of another address family than the route's. }
      - { name: newdst, type: binary, x-format: mpls-labels, doc: The labels that replace the incoming one. }
      - { name: pref, type: u8, enum: router-preference }
      - { name: encap-type, type: u16, enum: encap-type }
      - { name: encap, type: sub-message, sub-message: encap, selector: encap-type }
      - { name: expires, type: u32, x-unit: s, x-switch: { selector: rtm-family, cases: { "ipmr, ip6mr": { type: u64, x-unit: ms, x-scale: 10 } } } }
      - { name: pad, type: pad }
      - { name: uid, type: u32 }
      - { name: ttl-propagate, type: u8 }
      - { name: ip-proto, type: u8, enum: ip-protocol }
      - { name: sport, type: u16, byte-order: big-endian }
      - { name: dport, type: u16, byte-order: big-endian }
      - { name: nh-id, type: u32, doc: The nexthop object that the route uses. }
      - { name: flowlabel, type: u32, byte-order: big-endian, display-hint: hex, x-since: later }
  - name: metrics
    name-prefix: rtax-
    x-summary: >-
      [mtu {mtu}] [window {window}] [rtt {rtt}] [rttvar {rttvar}] [ssthresh {ssthresh}] [cwnd {cwnd}] [advmss {advmss}] [reordering {reordering}] [hoplimit {hoplimit}] [initcwnd {initcwnd}]
      [features {features}] [rto_min {rto-min}] [initrwnd {initrwnd}] [quickack {quickack}] [congctl {cc-algo}] [fastopen_no_cookie {fastopen-no-cookie}] [lock {lock!=0}]
    attributes:
      - { name: lock, type: u32, enum: metric, enum-as-flags: true, doc: The metrics that the kernel must not change. }
      - { name: mtu, type: u32, x-unit: bytes }
      - { name: window, type: u32, x-unit: bytes }
      - { name: rtt, type: u32, x-unit: ms, x-scale: 0.125 }
      - { name: rttvar, type: u32, x-unit: ms, x-scale: 0.25 }
      - { name: ssthresh, type: u32 }
      - { name: cwnd, type: u32 }
      - { name: advmss, type: u32, x-unit: bytes }
      - { name: reordering, type: u32 }
      - { name: hoplimit, type: u32 }
      - { name: initcwnd, type: u32 }
      - { name: features, type: u32, enum: metric-features }
      - { name: rto-min, type: u32, x-unit: ms }
      - { name: initrwnd, type: u32 }
      - { name: quickack, type: u32 }
      - { name: cc-algo, type: string, checks: { unterminated-ok: true } }
      - { name: fastopen-no-cookie, type: u32 }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: rtmsg
  attribute-set: route-attrs
  list:
    - name: newroute
      doc: "Adds or replaces a route; from the kernel, describes one."
      x-initial: { rtm-family: inet, rtm-table: main, rtm-protocol: boot, rtm-type: unicast }
      do: { request: { value: 24 } }
    - { name: delroute, do: { request: { value: 25 } }, x-initial: { rtm-family: inet, rtm-table: main, rtm-scope: nowhere }, doc: Deletes a route. }
    - name: getroute
      doc: Finds the route to one destination, or lists routes.
      x-initial: { rtm-family: inet }
      do:
        request: { value: 26, x-summary: "[{dst}|all {rtm-family!=unspec} routes|all routes] [from {src}] [dev {oif}] [iif {iif}] [table {table!=unspec}]" }
        reply: { value: 24 }
      dump: { reply: { value: 24 } }
    - { name: newroute-ntf, value: 24, notify: getroute }
    - { name: delroute-ntf, value: 25, notify: getroute }

mcast-groups:
  list:
    - { name: rtnlgrp-ipv4-mroute, value: 6 }
    - { name: rtnlgrp-ipv4-route, value: 7 }
    - { name: rtnlgrp-ipv6-mroute, value: 10 }
    - { name: rtnlgrp-ipv6-route, value: 11 }
    - { name: rtnlgrp-phonet-route, value: 22 }
    - { name: rtnlgrp-mpls-route, value: 27 }
