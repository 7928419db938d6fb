name: rt-addr
protocol: netlink-raw
protonum: 0
doc: The unicast, multicast and anycast addresses of interfaces.
x-headers: [linux/rtnetlink.h, linux/if_addr.h]
x-import: [common/net, common/routing, rt-addr/refusals]

definitions:
  - name: ifa-flags
    type: flags
    name-prefix: ifa-f-
    entries: [secondary, nodad, optimistic, dadfailed, homeaddress, deprecated, tentative, permanent, managetempaddr, noprefixroute, mcautojoin, stable-privacy]
  - name: ifa6-flags
    type: flags
    name-prefix: ifa-f-
    doc: IPv6 gives the lowest bit another meaning.
    entries: [temporary, nodad, optimistic, dadfailed, homeaddress, deprecated, tentative, permanent, managetempaddr, noprefixroute, mcautojoin, stable-privacy]
  - name: ifa-proto
    type: enum
    name-prefix: ifaprot-
    entries: [unspec, kernel-lo, { name: kernel-ra, doc: Made from a router advertisement. }, { name: kernel-ll, doc: The link-local address that the kernel made. }]

  - name: ifaddrmsg
    type: struct
    members:
      - { name: ifa-family, type: u8, enum: address-family }
      - { name: ifa-prefixlen, type: u8 }
      - { name: ifa-flags, type: u8, enum: ifa-flags, x-switch: &ipv6-flags { selector: ifa-family, cases: { inet6: { enum: ifa6-flags } } }, doc: IFA_FLAGS overrides it. }
      - { name: ifa-scope, type: u8, enum: route-scope }
      - { name: ifa-index, type: u32, x-format: ifindex }
  - name: ifa-cacheinfo
    type: struct
    x-summary: "valid_lft {ifa-valid} preferred_lft {ifa-prefered}"
    members:
      - { name: ifa-prefered, type: u32, enum: lifetime, x-unit: s, doc: The time until the address is deprecated. }
      - { name: ifa-valid, type: u32, enum: lifetime, x-unit: s, doc: The time until the address is removed. }
      - { name: cstamp, type: u32, x-unit: ms, x-scale: 10, doc: "When it was created, counted from boot." }
      - { name: tstamp, type: u32, x-unit: ms, x-scale: 10, doc: "When it last changed, counted from boot." }

attribute-sets:
  - name: addr-attrs
    name-prefix: ifa-
    x-summary: >-
      [{local} peer {address!=$local}/{ifa-prefixlen}|{local}/{ifa-prefixlen}|{address}/{ifa-prefixlen}|{multicast}|{anycast}] [brd {broadcast}] [dev {ifa-index!=0}]
      [scope {ifa-scope!=universe}] [metric {rt-priority}] [{flags!=0}|{!flags}{ifa-flags!=0}] [proto {proto!=unspec}] [label {label}] [{?cacheinfo.ifa-prefered!=forever}{cacheinfo}]
    attributes:
      - name: address
        type: binary
        display-hint: ipv4-or-v6
        x-family: ifa-family
        doc: The peer's address on a point-to-point link, and otherwise the interface's own.
        x-switch: &one-byte-addresses { selector: ifa-family, cases: { "mctp, phonet": { type: u8 } } }
      - { name: local, type: binary, display-hint: ipv4-or-v6, x-family: ifa-family, x-switch: *one-byte-addresses, doc: The interface's own address. IPv6 reports it only where there is a peer. }
      - { name: label, type: string, checks: { max-len: 15, unterminated-ok: true } }
      - { name: broadcast, type: binary, display-hint: ipv4 }
      - { name: anycast, type: binary, display-hint: ipv4-or-v6, x-family: ifa-family }
      - { name: cacheinfo, type: binary, struct: ifa-cacheinfo }
      - { name: multicast, type: binary, display-hint: ipv4-or-v6, x-family: ifa-family }
      - { name: flags, type: u32, enum: ifa-flags, x-switch: *ipv6-flags }
      - { name: rt-priority, type: u32, doc: The metric of the route to the address's prefix. }
      - { name: target-netnsid, type: s32 }
      - { name: proto, type: u8, enum: ifa-proto, doc: Who added the address. }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: ifaddrmsg
  attribute-set: addr-attrs
  x-initial: { ifa-family: inet }
  list:
    - { name: newaddr, do: { request: { value: 20 } }, doc: "Adds or changes an address; from the kernel, describes one." }
    - { name: deladdr, do: { request: { value: 21 } }, doc: Deletes an address. }
    - name: getaddr
      doc: Looks up one IPv6 address, or lists addresses.
      x-initial: { ifa-family: inet6 }
      do:
        request: { value: 22, x-summary: "[{local}|{address}|all {ifa-family!=unspec} addresses|all addresses] [dev {ifa-index!=0}] [nsid {target-netnsid}]" }
        reply: { value: 20 }
      dump: { reply: { value: 20 } }
    - name: getmulticast
      doc: Lists the multicast groups that interfaces have joined.
      dump:
        request: { value: 58, x-initial: { ifa-family: inet6 }, x-summary: "all [{ifa-family!=unspec}] multicast addresses [dev {ifa-index!=0}]" }
        reply: { value: 58, x-summary: &joined "[{multicast}|{anycast}] dev {ifa-index}" }
    - name: getanycast
      doc: Lists IPv6 anycast addresses.
      dump:
        request: { value: 62, x-initial: { ifa-family: inet6 }, x-summary: "all [{ifa-family!=unspec}] anycast addresses [dev {ifa-index!=0}]" }
        reply: { value: 62, x-summary: *joined }
    - { name: newaddr-ntf, value: 20, notify: getaddr }
    - { name: deladdr-ntf, value: 21, notify: getaddr }
    - { name: newmulticast, value: 56, notify: getmulticast, x-since: later, doc: An interface joined a group. }
    - { name: delmulticast, value: 57, notify: getmulticast, x-since: later, doc: An interface left a group. }
    - { name: newanycast, value: 60, notify: getanycast, x-since: later }
    - { name: delanycast, value: 61, notify: getanycast, x-since: later }

mcast-groups:
  list:
    - { name: rtnlgrp-ipv4-ifaddr, value: 5 }
    - { name: rtnlgrp-ipv6-ifaddr, value: 9 }
    - { name: rtnlgrp-phonet-ifaddr, value: 21 }
    - { name: rtnlgrp-mctp-ifaddr, value: 34 }
    - { name: rtnlgrp-ipv4-mcaddr, value: 37, x-since: later }
    - { name: rtnlgrp-ipv6-mcaddr, value: 38, x-since: later }
    - { name: rtnlgrp-ipv6-acaddr, value: 39, x-since: later }
