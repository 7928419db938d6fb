name: nftables-refusals-tables
doc: Why the kernel refuses tables and chains.

definitions:
  - name: chain-type
    type: enum
    x-c-name: null
    entries: [filter, nat, route]

x-refusals:
  - operations: [newtable]
    when: not name
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: A new table needs NFTA_TABLE_NAME, and this request has none.
    fix: Add NFTA_TABLE_NAME.
  - operations: [gettable]
    when: not name and not $flags & dump
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: Without NLM_F_DUMP this asks for one table, and it has no NFTA_TABLE_NAME to say which.
    fix: Set NLM_F_DUMP to list the tables, or add NFTA_TABLE_NAME.
  - operations: [newtable]
    when: nfgen-family != inet, ipv4, ipv6, arp, bridge, netdev
    errno: [EOPNOTSUPP, EAFNOSUPPORT]
    certainty: shown
    hint: true
    code: bad-value
    field: nfgen-family
    text: "nfgen_family is {nfgen-family}, which has no tables. It takes an NFPROTO_ value: INET (1), IPV4 (2), ARP (3), NETDEV (5), BRIDGE (7) or IPV6 (10)."
    fix: Set nfgen_family to the table's family, such as NFPROTO_INET.
  - operations: [newtable]
    when: flags & 0xfffffff8
    errno: [EOPNOTSUPP, EINVAL]
    certainty: shown
    code: bad-flags
    field: flags
    text: NFTA_TABLE_FLAGS is {flags}, and a table has only the flags dormant, owner and persist.
    fix: Clear the other bits, and send the value in network order.
  - operations: [newtable]
    when: flags & owner, persist
    errno: [EOPNOTSUPP, EINVAL]
    code: one-of
    field: flags
    text: "Either the table {name} exists, and its flags owner and persist cannot change, or this kernel does not know them: owner came in Linux 5.12 and persist in 6.9."
    fix: Delete the table and add it again with these flags, or leave them out.
  - operations: [newtable]
    when: not $flags & replace
    errno: EOPNOTSUPP
    code: needs-kernel-option
    field: nfgen-family
    text: The kernel has no {nfgen-family} tables. They need CONFIG_NF_TABLES_{^nfgen-family}.
    fix: Use a kernel built with CONFIG_NF_TABLES_{^nfgen-family}.
  - operations: [deltable, destroytable, delchain, destroychain]
    when: $flags & 0x100
    errno: EBUSY
    code: in-use
    field: $flags
    text: NLM_F_NONREC deletes only what is empty and unused, and [{name}|this one] is not.
    fix: Delete what it holds and the rules that jump to it first, or drop NLM_F_NONREC.

  - operations: [newchain, delchain, destroychain]
    when: not table
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: A chain is named within its table, and this request has no NFTA_CHAIN_TABLE.
    fix: Add NFTA_CHAIN_TABLE.
  - operations: [newchain]
    when: not name and not handle and not id
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: A new chain needs NFTA_CHAIN_NAME, and this request has none.
    fix: Add NFTA_CHAIN_NAME.
  - operations: [delchain, destroychain]
    when: not name and not handle
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: Nothing says which chain to delete. The request has neither NFTA_CHAIN_NAME nor NFTA_CHAIN_HANDLE.
    fix: Add NFTA_CHAIN_NAME.
  - operations: [getchain]
    when: not $flags & dump and (not table or not name)
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    text: Without NLM_F_DUMP this asks for one chain, and it has no [{!table}NFTA_CHAIN_TABLE|NFTA_CHAIN_NAME] to say which.
    fix: Set NLM_F_DUMP to list the chains, or add [{!table}NFTA_CHAIN_TABLE|NFTA_CHAIN_NAME].
  - operations: [newchain]
    when: policy != accept, drop
    errno: EINVAL
    certainty: sure
    code: bad-value
    field: policy
    text: A chain's policy is NF_ACCEPT or NF_DROP, and NFTA_CHAIN_POLICY is {policy}.
    fix: Send NF_ACCEPT or NF_DROP, and end the chain with a rule for any other verdict.
  - operations: [newchain]
    when: hook and nearest(type, chain-type)
    errno: ENOENT
    certainty: sure
    code: unknown-kind
    field: type
    text: There is no chain type "{type}". The nearest is "{nearest(type, chain-type)}".
    fix: Set NFTA_CHAIN_TYPE to "{nearest(type, chain-type)}".
  - operations: [newchain]
    when: hook and type != filter, nat, route
    errno: ENOENT
    certainty: sure
    code: unknown-kind
    field: type
    text: There is no chain type "{type}". The types are filter, nat and route, and the names of iptables' other tables are priorities here.
    fix: Set NFTA_CHAIN_TYPE to "filter", "nat" or "route".
  - operations: [newchain]
    when: hook and type == nat, route and nfgen-family == arp, bridge, netdev
    errno: ENOENT
    certainty: sure
    code: conflicting-values
    field: type
    text: A {nfgen-family} table has only filter chains. The type {type} exists for ipv4, ipv6 and inet.
    fix: Set NFTA_CHAIN_TYPE to "filter", or put the chain in an inet table.
  - operations: [newchain]
    when: >-
      (nfgen-family == ipv4, ipv6, bridge and hook.num > 4) or (nfgen-family == inet and hook.num > 5)
      or (nfgen-family == arp, netdev and hook.num > 1)
    errno: EOPNOTSUPP
    certainty: sure
    code: conflicting-values
    field: hook.num
    text: >-
      The family {nfgen-family} has no hook {hook.num}. Its hooks are
      [{?nfgen-family=arp}NF_ARP_IN (0) and NF_ARP_OUT (1)|{?nfgen-family=netdev}NF_NETDEV_INGRESS (0) and NF_NETDEV_EGRESS (1)|prerouting (0), input, forward, output and postrouting (4)][{?nfgen-family=inet}, and ingress (5)].
    fix: Set NFTA_HOOK_HOOKNUM to one of these.
  - operations: [newchain]
    when: type == nat and hook.num == forward, ingress
    errno: EOPNOTSUPP
    certainty: sure
    code: conflicting-values
    field: hook.num
    text: A nat chain cannot be at {hook.num}. Its hooks are prerouting and output to change the destination, and input and postrouting to change the source.
    fix: Use one of those hooks, or the type filter.
  - operations: [newchain]
    when: type == route and hook.num != output
    errno: EOPNOTSUPP
    certainty: sure
    code: conflicting-values
    field: hook.num
    text: A route chain can only be at output, and this one is at {hook.num}.
    fix: Use the hook output, or the type filter.
  - operations: [newchain]
    when: type == nat and hook.priority <= -200
    errno: EOPNOTSUPP
    certainty: sure
    code: out-of-range
    field: hook.priority
    text: A nat chain must run after connection tracking, whose priority is -200, and this one has {hook.priority}.
    fix: Give it a priority above -200, such as -100 to change the destination or 100 to change the source.
  - operations: [newchain]
    when: (hook.dev or hook.devs) and nfgen-family != netdev and hook.num != 5
    errno: EOPNOTSUPP
    certainty: sure
    code: conflicting-values
    field: hook
    text: Only the hooks ingress and egress belong to a device, and this {nfgen-family} chain names one at {hook.num}.
    fix: Leave the device out, and match the interface in the chain's rules.
  - operations: [newchain]
    when: hook and (not hook.num or not hook.priority) and not hook.dev and not hook.devs
    errno: [ENOENT, EINVAL]
    certainty: shown
    code: missing-attribute
    field: hook
    text: A new base chain needs both a hook and a priority, and NFTA_CHAIN_HOOK has no [{!hook.num}NFTA_HOOK_HOOKNUM|NFTA_HOOK_PRIORITY].
    fix: Add [{!hook.num}NFTA_HOOK_HOOKNUM|NFTA_HOOK_PRIORITY] to NFTA_CHAIN_HOOK.
  - operations: [newchain]
    when: hook and not hook.dev and not hook.devs and (nfgen-family == netdev or (nfgen-family == inet and hook.num == 5))
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    field: hook
    text: A chain at {hook.num} belongs to a device, and NFTA_CHAIN_HOOK names none. Kernels before 6.4 need one, and later ones do for offload.
    fix: Add NFTA_HOOK_DEV with the device's name.
  - operations: [newchain]
    when: policy and not hook and not flags and not $flags & replace
    errno: EOPNOTSUPP
    certainty: shown
    code: conflicting-values
    field: policy
    text: Only a base chain has a policy, and [{name}|this chain] has no hook.
    fix: Leave NFTA_CHAIN_POLICY out, or make it a base chain with NFTA_CHAIN_HOOK.
  - operations: [newchain]
    when: flags & base and not hook
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    field: flags
    text: NFTA_CHAIN_FLAGS says that [{name}|this] is a base chain, and the request has no NFTA_CHAIN_HOOK.
    fix: Add NFTA_CHAIN_HOOK, or clear NFT_CHAIN_BASE.
  - operations: [newchain]
    when: flags & hw-offload
    errno: EOPNOTSUPP
    code: not-supported
    field: flags
    text: NFT_CHAIN_HW_OFFLOAD needs a netdev filter chain at ingress, on devices whose drivers can offload it.
    fix: Turn on the device's hw-tc-offload feature, or leave the flag out.
  - operations: [newchain]
    when: policy and not hook
    errno: EOPNOTSUPP
    code: conflicting-values
    field: policy
    text: Only a base chain has a policy, and the request gives [{name}|this chain] no hook.
    fix: Leave NFTA_CHAIN_POLICY out, or make it a base chain with NFTA_CHAIN_HOOK.
  - operations: [newtable, newchain, newset, newobj]
    when: $flags & replace
    errno: EOPNOTSUPP
    code: wrong-flags
    field: $flags
    text: "[{name}|It] exists, and nftables takes NLM_F_REPLACE only for rules."
    fix: Drop NLM_F_REPLACE. To start afresh, delete it earlier in the same batch.
  - operations: [newchain]
    when: hook and not $flags & excl
    errno: EEXIST
    code: cannot-change
    field: hook
    text: The chain [{name}] exists with another type, hook or priority, or with none, and these cannot change.
    fix: Delete the chain earlier in the same batch, or give the new one another name.
  - operations: [newchain]
    when: hook.num
    errno: EOPNOTSUPP
    code: one-of
    field: hook
    text: Either the chain [{name}] exists, and its type, hook and priority cannot change, or this kernel is too old for the hook {hook.num}.
    fix: Delete the chain earlier in the same batch, or give the new one another name.
  - operations: [delchain, destroychain]
    when: not $flags & 0x100
    errno: EBUSY
    certainty: shown
    code: in-use
    text: A rule or an element of a verdict map still jumps to the chain [{name}|with the handle {handle}].
    fix: Delete what jumps to it first, which can be in the same batch.
  - operations: [getchain]
    when: >-
      nfgen-family != inet, netdev and table == "filter", "nat", "mangle", "raw", "security", "broute"
      and name == "INPUT", "OUTPUT", "FORWARD", "PREROUTING", "POSTROUTING", "BROUTING"
    errno: ENOENT
    certainty: shown
    code: probe
    field: name
    text: There is no chain {name} in {nfgen-family} {table} yet. iptables-nft asks for the built-in chains before each command, and makes each only when it is needed.
    fix: Nothing needs to change.
  - operations: [getset]
    when: $flags & dump and nfgen-family != inet, netdev and table == "filter", "nat", "mangle", "raw", "security", "broute"
    errno: ENOENT
    certainty: shown
    code: probe
    field: table
    text: There is no table {nfgen-family} {table} yet. iptables-nft asks for its sets before it lists or flushes rules, and makes the table only when it is needed.
    fix: Nothing needs to change.
