name: tc-filter-fallbacks
doc: What is left to say of a filter or a chain once the rules of the classifiers and the actions have been tried.
x-import: [tc/refusals/kinds]

x-refusals:
  - operations: [newtfilter]
    when: kind in filter-kind and $flags & create
    errno: ENOENT
    code: one-of
    text: >-
      Either this kernel lacks the {kind} classifier, which needs {note(kind, filter-kind)}, or [{?options.act}it lacks one of the
      actions ({options.act.kind})|{?options.police}it lacks the police action|{?options.ematches}it lacks one of the ematches (CONFIG_NET_EMATCH)|{ifindex} has no class {parent}].
    fix: Check that the modules load, and set NETLINK_EXT_ACK to have the kernel say which.
  - operations: [newtfilter, deltfilter, gettfilter, newchain, delchain, getchain]
    when: ifindex == -1
    errno: EINVAL
    code: one-of
    field: parent
    text: Either no qdisc shares the block {parent}, the priority is taken by another protocol or kind, or the classifier does not take its options.
    fix: Look for the block in `tc qdisc show`, and set NETLINK_EXT_ACK to have the kernel say which.
  - operations: [newtfilter, deltfilter, gettfilter, newchain, delchain, getchain]
    when: masked(parent, 0xffff0000) == 0xffff0000
    errno: EINVAL
    code: one-of
    field: parent
    text: >-
      Either {ifindex} has no ingress or clsact qdisc, [{?parent=4294901760}it has clsact, which takes filters only at ffff:fff2 and ffff:fff3, ]the
      priority is taken by another protocol or kind, or the classifier does not take its options.
    fix: Check that `tc qdisc show dev {ifindex}` lists the qdisc, and set NETLINK_EXT_ACK to have the kernel say which.
  - operations: [newtfilter, deltfilter, gettfilter, newchain, delchain, getchain]
    errno: EINVAL
    code: one-of
    field: parent
    text: >-
      Either {ifindex} has no [qdisc at {parent!=0}|root qdisc] that takes filters, the priority is taken by another protocol or kind, or the classifier does not take
      its options.
    fix: Compare with `tc qdisc show` and `tc filter show`, and set NETLINK_EXT_ACK to have the kernel say which.
  - operations: [newtfilter, deltfilter, gettfilter, newchain, delchain, getchain]
    errno: EOPNOTSUPP
    code: one-of
    text: Either the qdisc takes no filters (as netem, tbf and mq), its filters are in a shared block, or the kernel lacks CONFIG_NET_CLS or CONFIG_NET_CLS_ACT.
    fix: Compare with `tc qdisc show`, and set NETLINK_EXT_ACK to have the kernel say which.
