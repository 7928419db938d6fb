name: rt-mroute
protocol: netlink-raw
protonum: 0
doc: The packets that multicast routing reports to its daemon. The routes themselves are in rt-route.
x-headers: [linux/rtnetlink.h, linux/mroute.h, linux/mroute6.h]
x-import: [common/net, common/routing]

definitions:
  - name: ipmr-report-type
    type: enum
    name-prefix: igmpmsg-
    entries: [{ name: nocache, value: 1, doc: No route matched. }, { name: wrongvif, doc: It came in on the wrong interface. }, wholepkt, wrvifwhole]
  - name: ip6mr-report-type
    type: enum
    name-prefix: mrt6msg-
    entries: [{ name: nocache, value: 1, doc: No route matched. }, { name: wrongmif, doc: It came in on the wrong interface. }, wholepkt, wrmifwhole]

attribute-sets:
  - name: ipmr-report-attrs
    name-prefix: ipmra-creport-
    x-summary: "{msgtype} ({src-addr}, {dst-addr}) vif {vif-id} [table {table!=default}]"
    attributes:
      - { name: msgtype, type: u8, enum: ipmr-report-type }
      - { name: vif-id, type: u32 }
      - { name: src-addr, type: binary, display-hint: ipv4 }
      - { name: dst-addr, type: binary, display-hint: ipv4 }
      - { name: pkt, type: binary }
      - { name: table, type: u32, enum: route-table }
  - name: ip6mr-report-attrs
    name-prefix: ip6mra-creport-
    x-summary: "{msgtype} ({src-addr}, {dst-addr}) mif {mif-id}"
    attributes:
      - { name: msgtype, type: u8, enum: ip6mr-report-type }
      - { name: mif-id, type: u32 }
      - { name: src-addr, type: binary, display-hint: ipv6 }
      - { name: dst-addr, type: binary, display-hint: ipv6 }
      - { name: pkt, type: binary }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: rtgenmsg
  list:
    - { name: newcachereport, value: 96, attribute-set: ipmr-report-attrs, x-match: { rtgen-family: [ipmr] }, event: {} }
    - { name: newcachereport6, x-c-name: RTM_NEWCACHEREPORT, value: 96, attribute-set: ip6mr-report-attrs, x-match: { rtgen-family: [ip6mr] }, event: {} }

mcast-groups:
  list:
    - { name: rtnlgrp-ipv4-mroute-r, value: 30 }
    - { name: rtnlgrp-ipv6-mroute-r, value: 31 }
