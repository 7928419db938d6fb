name: rt-rule
protocol: netlink-raw
protonum: 0
doc: Policy routing rules, which pick the table that a packet is looked up in.
x-headers: [linux/rtnetlink.h, linux/fib_rules.h]
x-import: [common/net, common/routing, rt-rule/refusals]

definitions:
  - name: fr-act
    type: enum
    name-prefix: fr-act-
    entries: [unspec, to-tbl, goto, nop, res3, res4, blackhole, unreachable, prohibit]
  - name: rule-flags
    type: flags
    name-prefix: fib-rule-
    entries: [permanent, invert, unresolved, iif-detached, oif-detached, { name: find-saddr, value: 16 }]
  - name: suppression
    type: enum
    x-c-name: null
    entries: [{ name: none, value: 0xffffffff }]

  - name: fib-rule-hdr
    type: struct
    members:
      - { name: family, type: u8, enum: address-family }
      - { name: dst-len, type: u8 }
      - { name: src-len, type: u8 }
      - { name: tos, type: u8, display-hint: hex }
      # Named apart from the attribute, so that templates can tell the two.
      - { name: header-table, x-c-name: table, type: u8, enum: route-table, x-note: "[{?header-table=compat,unspec}{?table!=unspec}the table is {table}]", doc: FRA_TABLE overrides it. }
      - { name: res1, type: pad, len: 1 }
      - { name: res2, type: pad, len: 1 }
      - { name: action, type: u8, enum: fr-act }
      - { name: flags, type: u32, enum: rule-flags }
  - name: fib-rule-port-range
    type: struct
    doc: Both ends are included, and in host order.
    x-summary: "{start}[-{end!=$start}]"
    members:
      - { name: start, type: u16 }
      - { name: end, type: u16, x-well-known: [22, 25, 53, 80, 123, 179, 443, 3306, 5432, 6443, 8080, 8443] }
  - name: fib-rule-uid-range
    type: struct
    x-summary: "{start}-{end}"
    members:
      - { name: start, type: u32 }
      - { name: end, type: u32 }

attribute-sets:
  - name: fib-rule-attrs
    name-prefix: fra-
    x-summary: >-
      [{priority}:] [{?flags&invert}not] from [{src}/{src-len}|all] [to {dst}/{dst-len}] [tos {tos!=0}] [dscp {dscp}[/{dscp-mask}]] [flowlabel {flowlabel}[/{flowlabel-mask}]]
      [fwmark {fwmark}[/{fwmask!=0xffffffff}]] [iif {iifname}] [oif {oifname}] [uidrange {uid-range}] [ipproto {ip-proto}] [sport {sport-range}] [dport {dport-range}] [tun_id {tun-id}]
      [{?l3mdev!=0}lookup \[l3mdev-table\]|lookup {table!=unspec}|lookup {header-table!=unspec}|goto {goto}|{action!=unspec,to-tbl}] [suppress_prefixlength {suppress-prefixlen!=none}] [suppress_ifgroup {suppress-ifgroup!=none}]
      [realms {flow}] [proto {protocol!=unspec,kernel}]
    x-strict: dscp
    attributes:
      - { name: dst, type: binary, display-hint: ipv4-or-v6, x-family: family }
      - { name: src, type: binary, display-hint: ipv4-or-v6, x-family: family }
      - { name: iifname, type: string, checks: { max-len: 15, unterminated-ok: true } }
      - { name: goto, type: u32, doc: The priority of the rule to go on with. }
      - { name: unused2, type: pad }
      - { name: priority, type: u32, doc: Rules are tried from the lowest up. }
      - { name: unused3, type: pad }
      - { name: unused4, type: pad }
      - { name: unused5, type: pad }
      - { name: fwmark, type: u32, display-hint: hex }
      - { name: flow, type: u32, doc: "The realms: the source's in the upper half, the destination's in the lower." }
      - { name: tun-id, type: u64, byte-order: big-endian }
      - { name: suppress-ifgroup, type: u32, enum: suppression, doc: Ignores a route whose interface is in this group. }
      - { name: suppress-prefixlen, type: u32, enum: suppression, doc: Ignores a route whose prefix is this long or shorter. }
      - { name: table, type: u32, enum: route-table }
      - { name: fwmask, type: u32, display-hint: hex }
      - { name: oifname, type: string, checks: { max-len: 15, unterminated-ok: true } }
      - { name: pad, type: pad }
      - { name: l3mdev, type: u8, doc: Uses the table of the packet's VRF. }
      - { name: uid-range, type: binary, struct: fib-rule-uid-range }
      - { name: protocol, type: u8, enum: route-protocol, doc: Who added the rule. }
      - { name: ip-proto, type: u8, enum: ip-protocol }
      - { name: sport-range, type: binary, struct: fib-rule-port-range }
      - { name: dport-range, type: binary, struct: fib-rule-port-range }
      - { name: dscp, type: u8, checks: { max: 63 } }
      - { name: flowlabel, type: u32, byte-order: big-endian, display-hint: hex, x-since: later }
      - { name: flowlabel-mask, type: u32, byte-order: big-endian, display-hint: hex, x-since: later }
      - { name: sport-mask, type: u16, display-hint: hex, x-since: later }
      - { name: dport-mask, type: u16, display-hint: hex, x-since: later }
      - { name: dscp-mask, type: u8, display-hint: hex, x-since: later }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: fib-rule-hdr
  attribute-set: fib-rule-attrs
  x-initial: { family: inet }
  list:
    - name: newrule
      doc: "Adds a rule; from the kernel, describes one."
      x-initial: { family: inet, header-table: main, action: to-tbl }
      do: { request: { value: 32 } }
    - { name: delrule, do: { request: { value: 33 } }, doc: Deletes the first rule that has all that is given. }
    - name: getrule
      doc: Lists rules.
      dump:
        request: { value: 34, x-summary: "all [{family!=unspec}] rules" }
        reply: { value: 32 }
    - { name: newrule-ntf, value: 32, notify: getrule }
    - { name: delrule-ntf, value: 33, notify: getrule }

mcast-groups:
  list:
    - { name: rtnlgrp-ipv4-rule, value: 8 }
    - { name: rtnlgrp-ipv6-rule, value: 19 }
