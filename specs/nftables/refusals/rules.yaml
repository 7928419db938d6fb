name: nftables-refusals-rules
doc: Why the kernel refuses a rule as a whole.

x-refusals:
  - operations: [newrule, delrule, destroyrule]
    when: not table
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: A rule's chain is named within its table, and this request has no NFTA_RULE_TABLE.
    fix: Add NFTA_RULE_TABLE.
  - operations: [newrule]
    when: not chain and not chain-id
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: A new rule needs NFTA_RULE_CHAIN, and this request has none.
    fix: Add NFTA_RULE_CHAIN.
  - operations: [getrule, getrule-reset]
    when: not $flags & dump and (not table or not chain or not handle)
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: Without NLM_F_DUMP this asks for one rule, and it has no [{!table}NFTA_RULE_TABLE|{!chain}NFTA_RULE_CHAIN|NFTA_RULE_HANDLE] to say which.
    fix: Set NLM_F_DUMP to list the rules, or give the rule's table, chain and handle.
  - operations: [newrule]
    when: $flags & replace and not handle
    errno: EINVAL
    certainty: sure
    code: wrong-flags
    field: $flags
    text: NLM_F_REPLACE needs NFTA_RULE_HANDLE to say which rule to replace, and this request has none.
    fix: Add the rule's handle, or send NLM_F_CREATE without NLM_F_REPLACE to add a rule.
  - operations: [newrule]
    when: not $flags & create and not handle
    errno: EINVAL
    certainty: sure
    code: missing-create-flag
    field: $flags
    text: A new rule needs NLM_F_CREATE, and this request lacks it.
    fix: Set NLM_F_CREATE, and NLM_F_APPEND too if the rule is to go last.
  - operations: [newrule]
    when: handle and $flags & excl
    errno: EEXIST
    certainty: sure
    code: wrong-flags
    field: handle
    text: NFTA_RULE_HANDLE {handle} names a rule that must exist, and NLM_F_EXCL forbids that it does. The kernel picks a new rule's handle itself.
    fix: Leave NFTA_RULE_HANDLE out to add a rule, or send NLM_F_REPLACE without NLM_F_EXCL to replace that one.
  - operations: [newrule]
    when: handle and not $flags & replace, excl
    errno: EOPNOTSUPP
    certainty: sure
    code: wrong-flags
    field: handle
    text: NFTA_RULE_HANDLE {handle} names a rule to replace, and the request lacks NLM_F_REPLACE. The kernel picks a new rule's handle itself.
    fix: Set NLM_F_REPLACE to replace that rule, or send {handle} as NFTA_RULE_POSITION to add one beside it.
  - operations: [newrule]
    when: count(expressions.elem) > 128
    errno: EINVAL
    certainty: shown
    code: exceeds-limit
    field: expressions
    text: A rule has at most 128 expressions, and this one has {count(expressions.elem)}.
    fix: Split the rule, or match the values with a set.
  - operations: [newrule]
    errno: EFBIG
    certainty: shown
    code: exceeds-limit
    field: expressions
    text: The rule's expressions take 4,096 bytes or more in the kernel, which is too much for one rule.
    fix: Split the rule, or match the values with a set.
  - operations: [newrule]
    errno: ENODATA
    code: bad-value
    text: An expression reads a register that no earlier expression of the rule has filled far enough.
    fix: Load the value into that register first.
  - operations: [newrule, newsetelem]
    errno: [ELOOP, EMLINK]
    code: loop
    text: With this, the table's chains jump in a circle, or more than 15 jumps deep.
    fix: Remove one of the jumps, or let a chain return to its caller instead.
  - operations: [newrule]
    when: nfgen-family == netdev
    errno: EOPNOTSUPP
    code: one-of
    text: Either an expression is not allowed at the chain's hook; or a jump goes to a base chain; or the chain has NFT_CHAIN_HW_OFFLOAD, and the device cannot offload a rule of this batch.
    fix: Compare the rule with the hook and flags of its chain. A capture that includes nft list ruleset shows more.
  - operations: [newrule, newsetelem]
    errno: EOPNOTSUPP
    code: one-of
    text: Either an expression is not allowed in the family, type or hook of a base chain that leads to it, as masquerade is only in a nat chain at postrouting; or a jump goes to a base chain; or this kernel lacks a key that is used.
    fix: Compare the rule with the type and hook of its chain. A capture that includes nft list ruleset shows which it is.
  - operations: [newrule]
    in: expressions.elem
    when: name == target
    errno: EINVAL
    code: one-of
    text: An iptables extension of the rule, such as the target {data.name}, refused its options, its size, its table or its hook.
    fix: Read the kernel's log (dmesg), where x_tables says which.
  - operations: [newrule]
    in: expressions.elem
    when: name == match
    errno: EINVAL
    code: one-of
    text: An iptables extension of the rule, such as the match {data.name}, refused its options, its size, its protocol or its hook.
    fix: Read the kernel's log (dmesg), where x_tables says which.
  - operations: [newrule]
    when: table
    errno: ENOENT
    code: one-of
    text: Either the table {nfgen-family} {table} or its chain [{chain}] is not there; or a rule, chain, set or object that this rule names is not; or the kernel lacks the module of one of its expressions.
    fix: &point Set NETLINK_EXT_ACK on the socket, and the kernel points at the attribute that it could not find.
  - operations: [delrule, getrule, getrule-reset]
    when: table and chain
    errno: ENOENT
    code: not-found
    text: The table {nfgen-family} {table} is not there, or it has no chain {chain}[, or that has no rule with the handle {handle}].
    fix: *point
