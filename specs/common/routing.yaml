name: routing
doc: What routes, rules, nexthops and addresses share.
x-headers: [linux/rtnetlink.h, linux/in6.h, linux/ip.h]
x-import: [common/net]

definitions:
  - name: type-of-service
    type: flags
    name-prefix: iptos-
    doc: The old names of the bits of a route's or a rule's TOS.
    value-start: 1
    entries: [mincost, reliability, throughput, lowdelay]
  - name: rtm-type
    type: enum
    name-prefix: rtn-
    entries: [unspec, unicast, local, broadcast, anycast, multicast, blackhole, unreachable, prohibit, throw, nat, xresolve]
  - name: route-table
    type: enum
    name-prefix: rt-table-
    entries:
      - unspec
      - { name: compat, value: 252, doc: Stands in for a table whose number does not fit in the header's one byte. }
      - default
      - main
      - local
  - name: route-scope
    type: enum
    name-prefix: rt-scope-
    entries: [universe, { name: site, value: 200 }, { name: link, value: 253 }, host, nowhere]
  - name: route-protocol
    type: enum
    name-prefix: rtprot-
    entries:
      - unspec
      - redirect
      - kernel
      - boot
      - static
      - { name: gated, value: 8 }
      - ra
      - mrt
      - zebra
      - bird
      - dnrouted
      - xorp
      - ntk
      - dhcp
      - mrouted
      - keepalived
      - { name: babel, value: 42 }
      - { name: ovn, value: 84, x-since: later }
      - { name: openr, value: 99 }
      - { name: bgp, value: 186 }
      - isis
      - ospf
      - rip
      - { name: eigrp, value: 192 }
  - name: nexthop-flags
    type: flags
    name-prefix: rtnh-f-
    entries: [dead, pervasive, onlink, offload, linkdown, unresolved, trap]
  - name: lifetime
    type: enum
    x-c-name: null
    entries: [{ name: forever, value: 0xffffffff }]

  - name: rtgenmsg
    type: struct
    members:
      - { name: rtgen-family, type: u8, enum: address-family }
  - name: listed-ipv6-address
    type: struct
    x-c-name: in6_addr
    x-summary: "{s6-addr}"
    members:
      - { name: s6-addr, type: binary, len: 16, display-hint: ipv6 }
