name: nfqueue-refusals
doc: Why the kernel refuses to configure a queue or to take a verdict, by nfnetlink_queue.c.

x-refusals:
  - operations: config
    when: flags and not mask and not cmd.command == pf-bind, pf-unbind
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: flags
    text: NFQA_CFG_FLAGS needs NFQA_CFG_MASK, which says which flags are to change.
    fix: Add NFQA_CFG_MASK with the same bits.
  - operations: config
    when: flags & conntrack, secctx
    errno: EOPNOTSUPP
    code: needs-kernel-option
    field: flags
    text: "[{?flags&conntrack}NFQA_CFG_F_CONNTRACK needs CONFIG_NETFILTER_NETLINK_GLUE_CT and the module nf_conntrack_netlink|NFQA_CFG_F_SECCTX needs CONFIG_NETWORK_SECMARK]."
    fix: Clear the flag, or use a kernel that has this.
  - when: not cmd.command == pf-bind, pf-unbind
    errno: EPERM
    code: one-of
    field: res-id
    text: "Another socket has bound queue {res-id}, or the sender lacks CAP_NET_ADMIN."
    fix: See who has it in /proc/net/netfilter/nfnetlink_queue. Send verdicts and settings on the socket that bound the queue, with CAP_NET_ADMIN.
  - operations: config
    when: cmd.command == bind
    errno: EBUSY
    certainty: shown
    code: exists
    field: res-id
    text: "This socket has bound queue {res-id} already."
    fix: Leave NFQA_CFG_CMD out when you change the queue's settings.
  - errno: ENODEV
    certainty: shown
    code: not-found
    field: res-id
    text: "No socket has bound queue {res-id}."
    fix: Send NFQNL_CFG_CMD_BIND first, on the same socket. The queue's number goes in res_id, in network order.
  - operations: &verdicts [verdict, verdict-batch]
    when: not verdict-hdr
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: A verdict needs NFQA_VERDICT_HDR, with the verdict and the packet's id.
    fix: Add NFQA_VERDICT_HDR.
  - operations: *verdicts
    when: masked(verdict-hdr.verdict, 0xff) == 2 or masked(verdict-hdr.verdict, 0xff) > 5
    errno: EINVAL
    certainty: sure
    code: bad-value
    field: verdict-hdr.verdict
    text: "The verdict is {verdict-hdr.verdict}, which a program cannot give."
    fix: Send NF_ACCEPT, NF_DROP, NF_REPEAT or NF_QUEUE, in network order.
  - operations: *verdicts
    errno: ENOENT
    certainty: shown
    code: not-found
    field: verdict-hdr.id
    text: "Queue {res-id} holds no packet with the id {verdict-hdr.id}. It has had its verdict, or was dropped when its device or its hook went away."
    fix: Give each packet one verdict, with the id in network order as it came.
  - operations: config
    when: cmd.command == bind, pf-bind, pf-unbind
    errno: EINVAL
    code: needs-kernel-option
    text: The kernel likely lacks CONFIG_NETFILTER_NETLINK_QUEUE, or cannot load its module.
    fix: Load nfnetlink_queue on the host.
