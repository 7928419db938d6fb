name: rt-netconf
protocol: netlink-raw
protonum: 0
doc: The forwarding settings of IPv4, IPv6 and MPLS on each interface.
x-headers: [linux/rtnetlink.h, linux/netconf.h]
x-import: [common/net]

definitions:
  - name: pseudo-interface
    type: enum
    name-prefix: netconfa-ifindex-
    entries: [{ name: default, value: -2 }, all]
  - name: setting
    type: enum
    x-c-name: null
    entries: ["off", "on"]
  - name: rp-filter
    type: enum
    x-c-name: null
    doc: The reverse-path checks of RFC 3704.
    entries: ["off", strict, loose]

  - name: netconfmsg
    type: struct
    members:
      - { name: ncm-family, type: u8, enum: address-family }

attribute-sets:
  - name: netconf-attrs
    name-prefix: netconfa-
    x-summary: >-
      {ncm-family} [{ifindex}] [forwarding {forwarding}] [rp_filter {rp-filter}] [mc_forwarding {mc-forwarding}] [bc_forwarding {bc-forwarding}] [force_forwarding {force-forwarding}]
      [proxy_neigh {proxy-neigh}] [ignore_routes_with_linkdown {ignore-routes-with-linkdown}] [input {input}]
    attributes:
      - { name: ifindex, type: s32, enum: pseudo-interface, x-format: ifindex }
      - { name: forwarding, type: s32, enum: setting }
      - { name: rp-filter, type: s32, enum: rp-filter }
      - { name: mc-forwarding, type: s32, enum: setting }
      - { name: proxy-neigh, type: s32, enum: setting, doc: Proxy ARP or proxy NDP. }
      - { name: ignore-routes-with-linkdown, type: s32, enum: setting }
      - { name: input, type: s32, enum: setting, doc: Whether MPLS packets are accepted. }
      - { name: bc-forwarding, type: s32, enum: setting, doc: Whether directed broadcasts are forwarded. }
      - { name: force-forwarding, type: s32, enum: setting, x-since: later }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: netconfmsg
  attribute-set: netconf-attrs
  x-initial: { ncm-family: inet }
  list:
    - { name: newnetconf, value: 80, notify: getnetconf, doc: "Describes an interface's settings, or the one that changed." }
    - { name: delnetconf, value: 81, notify: getnetconf, doc: An interface's settings are gone. }
    - name: getnetconf
      doc: Asks for the settings of one interface, or of all.
      do:
        request: { value: 82, x-summary: "[{ncm-family!=unspec}] settings of [{ifindex}|all interfaces]" }
        reply: { value: 80 }
      dump: { reply: { value: 80 } }

mcast-groups:
  list:
    - { name: rtnlgrp-ipv4-netconf, value: 24 }
    - { name: rtnlgrp-ipv6-netconf, value: 25 }
    - { name: rtnlgrp-mpls-netconf, value: 29 }
