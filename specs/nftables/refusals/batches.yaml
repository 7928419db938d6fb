name: nftables-refusals-batches
doc: Why nfnetlink refuses a batch, or a request before it gets to nftables.

x-refusals:
  # 2560 is 10 in host order, which the kernel takes for the sake of old versions of nft.
  - operations: [batch-begin]
    when: res-id != 10, 2560
    errno: [EINVAL, EOPNOTSUPP]
    certainty: sure
    code: bad-value
    field: res-id
    text: The res_id of NFNL_MSG_BATCH_BEGIN names the subsystem of the batch, and only nftables (10) takes batches. This one has {value(res-id)}.
    fix: Set res_id to htons(NFNL_SUBSYS_NFTABLES).
  - operations: [batch-begin]
    when: genid
    errno: ERESTART
    certainty: shown
    code: wrong-state
    field: genid
    text: The batch is only for generation {genid} of the ruleset, and the kernel is at another.
    fix: Read the ruleset and its generation again, and send the batch anew. Without NFNL_BATCH_GENID it applies to any.
  - &absent
    operations: [batch-begin]
    errno: EOPNOTSUPP
    code: needs-kernel-option
    text: The kernel has no nftables. It needs CONFIG_NF_TABLES, and the module nf_tables where that is one.
    fix: Load the module with modprobe nf_tables, on the host if this is a container.
  - { <<: *absent, operations: [getgen], errno: EINVAL }
  - operations:
      &changes [
        newtable,
        deltable,
        destroytable,
        newchain,
        delchain,
        destroychain,
        newrule,
        delrule,
        destroyrule,
        newset,
        delset,
        destroyset,
        newsetelem,
        delsetelem,
        destroysetelem,
        newobj,
        delobj,
        destroyobj,
        newflowtable,
        delflowtable,
        destroyflowtable,
      ]
    when: $outside-batch
    errno: EINVAL
    certainty: sure
    code: outside-batch
    text: nftables takes changes only inside a batch, and this request was not sent in one.
    fix: Send NFNL_MSG_BATCH_BEGIN, the request and NFNL_MSG_BATCH_END in one datagram, with htons(NFNL_SUBSYS_NFTABLES) as the res_id of the first and the last.
  - operations: [batch-end]
    when: $outside-batch
    errno: EINVAL
    certainty: sure
    code: outside-batch
    text: This ends no batch. A batch lasts for one datagram, and this one does not start with NFNL_MSG_BATCH_BEGIN.
    fix: Send the whole batch in one call.
  - operations: *changes
    when: not $flags & request
    errno: EINVAL
    certainty: shown
    code: wrong-flags
    field: $flags
    text: Each message of a batch needs NLM_F_REQUEST, and this one lacks it.
    fix: Set NLM_F_REQUEST.
  - operations: [destroytable, destroychain, destroyrule, destroyset, destroysetelem, destroyobj, destroyflowtable]
    errno: EINVAL
    code: not-supported
    text: The kernel does not know the DESTROY messages, which came in Linux 6.3.
    fix: Use the DEL message. An add before it in the same batch keeps it from failing on what is not there.
  - operations: [getrule-reset, getsetelem-reset]
    errno: EINVAL
    code: not-supported
    text: The kernel does not know this message. Resetting rules came in Linux 6.2, and resetting elements in 6.5.
    fix: Use a later kernel, or named counters, which NFT_MSG_GETOBJ_RESET resets.
  - operations: *changes
    when: not $outside-batch
    errno: EPERM
    code: one-of
    text: Either another socket owns the table (NFT_TABLE_F_OWNER), or the sender lacks CAP_NET_ADMIN.
    fix: Run it as root, and change an owned table only through the program that made it.
