name: nftables
protocol: netlink-raw
protonum: 12
doc: The packet filter that nft and iptables-nft program. Changes come in batches, which apply whole or not at all.
x-headers: [linux/netlink.h, linux/netfilter/nfnetlink.h, linux/netfilter/nf_tables.h]
x-import:
  [
    common/net,
    common/netfilter,
    common/ip-packet,
    conntrack/states,
    nftables/userdata,
    nftables/expressions,
    nftables/sets,
    nftables/objects,
    nftables/refusals/tables,
    nftables/refusals/expressions,
    nftables/refusals/rules,
    nftables/refusals/sets,
    nftables/refusals/batches,
  ]

definitions:
  - name: table-flags
    type: flags
    name-prefix: nft-table-f-
    entries: [dormant, owner, persist]
  - name: chain-flags
    type: flags
    name-prefix: nft-chain-
    entries: [base, hw-offload, binding]
  - name: rule-compat-flags
    type: flags
    name-prefix: nft-rule-compat-f-
    entries:
      - { name: inv, value: 1 }
  - name: flowtable-flags
    type: flags
    name-prefix: nft-flowtable-
    entries: [hw-offload, counter]
  - name: trace-type
    type: enum
    name-prefix: nft-tracetype-
    entries: [unspec, policy, return, rule]

attribute-sets:
  - name: batch-attrs
    name-prefix: nfnl-batch-
    x-summary: "{res-id} [if generation is {genid}]"
    attributes:
      - { name: genid, type: u32, byte-order: big-endian, doc: The batch fails with ERESTART if the ruleset has changed since this generation. }
  - name: gen-attrs
    name-prefix: nfta-gen-
    x-summary: "[generation {id}|generation] [by {proc-name}] [pid {proc-pid}]"
    attributes:
      - { name: id, type: u32, byte-order: big-endian }
      - { name: proc-pid, type: u32, byte-order: big-endian }
      - { name: proc-name, type: string }
  - name: table-attrs
    name-prefix: nfta-table-
    x-summary: "[{!name}{!handle}all {nfgen-family!=unspec} tables|{!name}{!handle}all tables|table {nfgen-family} [{name}]] [flags {flags!=0}] [{userdata}] [handle {handle}]"
    attributes:
      - { name: name, type: string, checks: &name { max-len: 255, unterminated-ok: true } }
      - { name: flags, type: u32, byte-order: big-endian, enum: table-flags }
      - { name: use, type: u32, byte-order: big-endian, doc: "How many chains, sets and objects it holds." }
      - { name: handle, type: u64, byte-order: big-endian }
      - { name: pad, type: pad }
      - { name: userdata, type: binary, struct: comment-udata, x-repeat: true, x-format: records-or-bytes }
      - { name: owner, type: u32, byte-order: big-endian, doc: The port of the socket that owns it. }
  - name: chain-attrs
    name-prefix: nfta-chain-
    x-summary: >-
      [{!name}{!handle}{!id}all [{nfgen-family!=unspec}] chains [of {table}]|chain {nfgen-family} [{table}] [{name}][{!name}id {id}]]
      [type {type}] [{hook}] [policy {policy}] [{userdata}] [handle {handle}]
    attributes:
      - { name: table, type: string, checks: *name }
      - { name: handle, type: u64, byte-order: big-endian }
      - { name: name, type: string, checks: *name }
      - { name: hook, type: nest, nested-attributes: nft-hook-attrs }
      - { name: policy, type: s32, byte-order: big-endian, enum: verdict-code }
      - { name: use, type: u32, byte-order: big-endian, doc: "How many rules it holds, and jumps lead to it." }
      - { name: type, type: string, checks: { unterminated-ok: true } }
      - { name: counters, type: nest, nested-attributes: counter-attrs }
      - { name: pad, type: pad }
      - { name: flags, type: u32, byte-order: big-endian, enum: chain-flags }
      - { name: id, type: u32, byte-order: big-endian, doc: Names the chain within this batch. }
      - { name: userdata, type: binary, struct: comment-udata, x-repeat: true, x-format: records-or-bytes }
  - name: nft-hook-attrs
    name-prefix: nfta-hook-
    x-summary: "[hook {num}] [device {dev}] [devices {devs}] [priority {priority}]"
    attributes:
      - name: num
        x-c-name: NFTA_HOOK_HOOKNUM
        type: u32
        byte-order: big-endian
        enum: inet-hook
        x-switch: { selector: nfgen-family, cases: { arp: { enum: arp-hook }, bridge: { enum: bridge-hook }, netdev: { enum: netdev-hook } } }
      - { name: priority, type: s32, byte-order: big-endian, doc: Lower runs first. }
      - { name: dev, type: string, checks: { max-len: 15, unterminated-ok: true } }
      - { name: devs, type: nest, nested-attributes: hook-dev-attrs }
  - name: hook-dev-attrs
    name-prefix: nfta-device-
    x-summary: "[{name}] [{prefix}*]"
    attributes:
      - { name: name, type: string, checks: { unterminated-ok: true }, multi-attr: true }
      - { name: prefix, type: string, checks: { unterminated-ok: true }, multi-attr: true, x-since: later }
  - name: rule-attrs
    name-prefix: nfta-rule-
    x-summary: >-
      [{!handle}{!expressions}all [{nfgen-family!=unspec}] rules [of {table}] [{chain}]|rule {nfgen-family} {table} [{chain}][{!chain}chain id {chain-id}][ handle {handle}][: {expressions}]]
      [{userdata}]
    attributes:
      - { name: table, type: string, checks: *name }
      - { name: chain, type: string, checks: *name }
      - { name: handle, type: u64, byte-order: big-endian }
      - { name: expressions, type: nest, nested-attributes: expr-list-attrs }
      - { name: compat, type: nest, nested-attributes: rule-compat-attrs }
      - { name: position, type: u64, byte-order: big-endian, doc: "The handle of the rule to insert at; from the kernel, that of the rule before." }
      - { name: userdata, type: binary, struct: rule-udata, x-repeat: true, x-format: records-or-bytes }
      - { name: pad, type: pad }
      - { name: id, type: u32, byte-order: big-endian, doc: Names the rule within this batch. }
      - { name: position-id, type: u32, byte-order: big-endian }
      - { name: chain-id, type: u32, byte-order: big-endian }
  - name: rule-compat-attrs
    name-prefix: nfta-rule-compat-
    x-summary: "[{?flags&inv}not] {proto}"
    attributes:
      - { name: proto, type: u32, byte-order: big-endian, enum: ip-protocol, x-switch: { selector: nfgen-family, cases: { bridge: { type: u32, byte-order: big-endian, display-hint: hex } } } }
      - { name: flags, type: u32, byte-order: big-endian, enum: rule-compat-flags }
  - name: flowtable-attrs
    name-prefix: nfta-flowtable-
    x-summary: "[{!name}{!handle}all [{nfgen-family!=unspec}] flowtables [of {table}]|flowtable {nfgen-family} {table} [{name}]] [{hook}] [flags {flags!=0}] [handle {handle}]"
    attributes:
      - { name: table, type: string, checks: *name }
      - { name: name, type: string, checks: *name }
      - { name: hook, type: nest, nested-attributes: flowtable-hook-attrs }
      - { name: use, type: u32, byte-order: big-endian }
      - { name: handle, type: u64, byte-order: big-endian }
      - { name: pad, type: pad }
      - { name: flags, type: u32, byte-order: big-endian, enum: flowtable-flags }
  - name: flowtable-hook-attrs
    name-prefix: nfta-flowtable-hook-
    x-summary: "[hook {num}] [priority {priority}] [devices {devs}]"
    attributes:
      - { name: num, type: u32, byte-order: big-endian, enum: netdev-hook }
      - { name: priority, type: s32, byte-order: big-endian }
      - { name: devs, type: nest, nested-attributes: hook-dev-attrs }
  - name: trace-attrs
    name-prefix: nfta-trace-
    x-summary: >-
      trace id {id} {nfgen-family} {table} {chain} {type} [handle {rule-handle}] [verdict {verdict}] [{policy}]
      [iif {iif}] [oif {oif}] [{?network-header.saddr}{network-header}] [{?transport-header.source}{transport-header}]
    attributes:
      - { name: table, type: string }
      - { name: chain, type: string }
      - { name: rule-handle, type: u64, byte-order: big-endian }
      - { name: type, type: u32, byte-order: big-endian, enum: trace-type }
      - { name: verdict, type: nest, nested-attributes: verdict-attrs }
      - { name: id, type: u32, byte-order: big-endian, display-hint: hex, doc: "A hash that is the same for all the events of one packet, in the byte order that nft prints." }
      - { name: ll-header, type: binary, x-switch: { selector: iiftype, cases: { ether: { struct: ethernet-header } } } }
      - { name: network-header, type: binary, x-switch: { selector: nfproto, cases: { ipv4: { struct: ipv4-packet }, ipv6: { struct: ipv6-packet } } } }
      - name: transport-header
        type: binary
        x-switch:
          selector: nfproto
          cases:
            ipv4: { x-switch: { selector: network-header.protocol, cases: &transports { "6": { struct: tcp-segment }, "17": { struct: udp-datagram }, "1, 58": { struct: icmp-message } } } }
            ipv6: { x-switch: { selector: network-header.nexthdr, cases: *transports } }
      - { name: iif, type: u32, byte-order: big-endian, x-format: ifindex }
      - { name: iiftype, type: u16, byte-order: big-endian, enum: hardware-type }
      - { name: oif, type: u32, byte-order: big-endian, x-format: ifindex }
      - { name: oiftype, type: u16, byte-order: big-endian, enum: hardware-type }
      - { name: mark, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: nfproto, type: u32, byte-order: big-endian, enum: nfproto }
      - { name: policy, type: s32, byte-order: big-endian, enum: verdict-code }
      - { name: pad, type: pad }
      - { name: ct-id, type: u32, byte-order: big-endian, x-since: later }
      - { name: ct-direction, type: u8, enum: ct-direction, x-since: later }
      - { name: ct-status, type: u32, byte-order: big-endian, enum: nf-ct-status, x-since: later }
      - { name: ct-state, type: u32, byte-order: big-endian, enum: ct-state, x-since: later }

operations:
  name-prefix: nft-msg-
  fixed-header: nfgenmsg
  x-initial: { nfgen-family: inet }
  list:
    - { name: batch-begin, value: 0x10, x-c-name: NFNL_MSG_BATCH_BEGIN, x-batch: begin, x-initial: &nftables { res-id: 10 }, attribute-set: batch-attrs, do: {}, doc: Opens a transaction. }
    - { name: batch-end, value: 0x11, x-c-name: NFNL_MSG_BATCH_END, x-batch: end, x-initial: *nftables, attribute-set: batch-attrs, do: {}, doc: Commits the transaction. }
    - { name: newtable, value: 0xa00, attribute-set: table-attrs, do: {}, event: {} }
    - { name: gettable, value: 0xa01, attribute-set: table-attrs, do: { reply: { value: 0xa00 } }, dump: { reply: { value: 0xa00 } } }
    - { name: deltable, value: 0xa02, attribute-set: table-attrs, do: {}, event: {} }
    - { name: newchain, value: 0xa03, attribute-set: chain-attrs, do: {}, event: {} }
    - { name: getchain, value: 0xa04, attribute-set: chain-attrs, do: { reply: { value: 0xa03 } }, dump: { reply: { value: 0xa03 } } }
    - { name: delchain, value: 0xa05, attribute-set: chain-attrs, do: {}, event: {} }
    - { name: newrule, value: 0xa06, attribute-set: rule-attrs, do: {}, event: {} }
    - { name: getrule, value: 0xa07, attribute-set: rule-attrs, do: { reply: { value: 0xa06 } }, dump: { reply: { value: 0xa06 } } }
    - { name: delrule, value: 0xa08, attribute-set: rule-attrs, do: {}, event: {} }
    - { name: newset, value: 0xa09, attribute-set: set-attrs, do: {}, event: {} }
    - { name: getset, value: 0xa0a, attribute-set: set-attrs, do: { reply: { value: 0xa09 } }, dump: { reply: { value: 0xa09 } } }
    - { name: delset, value: 0xa0b, attribute-set: set-attrs, do: {}, event: {} }
    - { name: newsetelem, value: 0xa0c, attribute-set: setelem-list-attrs, do: {}, event: {} }
    - { name: getsetelem, value: 0xa0d, attribute-set: setelem-list-attrs, do: { reply: { value: 0xa0c } }, dump: { reply: { value: 0xa0c } } }
    - { name: delsetelem, value: 0xa0e, attribute-set: setelem-list-attrs, do: {}, event: {} }
    - { name: newgen, value: 0xa0f, attribute-set: gen-attrs, event: {}, doc: The generation rises with each committed batch. }
    - { name: getgen, value: 0xa10, attribute-set: gen-attrs, do: { reply: { value: 0xa0f } } }
    - { name: trace, value: 0xa11, attribute-set: trace-attrs, event: {}, doc: A packet with nftrace set met a rule or a policy. }
    - { name: newobj, value: 0xa12, attribute-set: obj-attrs, do: {}, event: {} }
    - { name: getobj, value: 0xa13, attribute-set: obj-attrs, do: { reply: { value: 0xa12 } }, dump: { reply: { value: 0xa12 } } }
    - { name: delobj, value: 0xa14, attribute-set: obj-attrs, do: {}, event: {} }
    - { name: getobj-reset, value: 0xa15, attribute-set: obj-attrs, do: { reply: { value: 0xa12 } }, dump: { reply: { value: 0xa12 } }, doc: "Reads, and zeroes the counters and quotas." }
    - { name: newflowtable, value: 0xa16, attribute-set: flowtable-attrs, do: {}, event: {} }
    - { name: getflowtable, value: 0xa17, attribute-set: flowtable-attrs, do: { reply: { value: 0xa16 } }, dump: { reply: { value: 0xa16 } } }
    - { name: delflowtable, value: 0xa18, attribute-set: flowtable-attrs, do: {}, event: {} }
    - { name: getrule-reset, value: 0xa19, attribute-set: rule-attrs, do: { reply: { value: 0xa06 } }, dump: { reply: { value: 0xa06 } }, doc: "Reads, and zeroes the counters and quotas." }
    - { name: destroytable, value: 0xa1a, attribute-set: table-attrs, do: {}, event: {}, doc: "Deletes, and is no error if there is nothing to delete." }
    - { name: destroychain, value: 0xa1b, attribute-set: chain-attrs, do: {}, event: {}, doc: "Deletes, and is no error if there is nothing to delete." }
    - { name: destroyrule, value: 0xa1c, attribute-set: rule-attrs, do: {}, event: {}, doc: "Deletes, and is no error if there is nothing to delete." }
    - { name: destroyset, value: 0xa1d, attribute-set: set-attrs, do: {}, event: {}, doc: "Deletes, and is no error if there is nothing to delete." }
    - { name: destroysetelem, value: 0xa1e, attribute-set: setelem-list-attrs, do: {}, event: {}, doc: "Deletes, and is no error if there is nothing to delete." }
    - { name: destroyobj, value: 0xa1f, attribute-set: obj-attrs, do: {}, event: {}, doc: "Deletes, and is no error if there is nothing to delete." }
    - { name: destroyflowtable, value: 0xa20, attribute-set: flowtable-attrs, do: {}, event: {}, doc: "Deletes, and is no error if there is nothing to delete." }
    - { name: getsetelem-reset, value: 0xa21, attribute-set: setelem-list-attrs, do: { reply: { value: 0xa0c } }, dump: { reply: { value: 0xa0c } }, doc: "Reads, and zeroes the counters and quotas." }

mcast-groups:
  list:
    - { name: nfnlgrp-nftables, value: 7 }
    - { name: nfnlgrp-nftrace, value: 9 }
