name: nflog-refusals
doc: Why the kernel refuses to configure a log group, by nfulnl_recv_config().

x-refusals:
  - when: not cmd.command == pf-bind, pf-unbind
    errno: EPERM
    code: one-of
    field: res-id
    text: "Another socket has bound log group {res-id}, or the sender lacks CAP_NET_ADMIN."
    fix: See who has it in /proc/net/netfilter/nfnetlink_log, and choose a free group; or run with CAP_NET_ADMIN.
  - when: cmd.command == bind
    errno: EBUSY
    certainty: shown
    code: exists
    field: res-id
    text: "This socket has bound log group {res-id} already."
    fix: Leave NFULA_CFG_CMD out when you change the group's settings.
  - errno: ENODEV
    certainty: shown
    code: not-found
    field: res-id
    text: "No socket has bound log group {res-id}."
    fix: Send NFULNL_CFG_CMD_BIND first, on the same socket. The group goes in res_id, in network order.
  - when: flags & conntrack
    errno: EOPNOTSUPP
    certainty: shown
    code: needs-kernel-option
    field: flags
    text: NFULNL_CFG_F_CONNTRACK needs CONFIG_NETFILTER_NETLINK_GLUE_CT and the module nf_conntrack_netlink.
    fix: Load that module on the host, or clear the flag.
  - when: cmd.command == bind, pf-bind, pf-unbind and nfgen-family <= decnet
    errno: EINVAL
    code: needs-kernel-option
    text: The kernel likely lacks CONFIG_NETFILTER_NETLINK_LOG, or cannot load its module.
    fix: Load nfnetlink_log on the host.
