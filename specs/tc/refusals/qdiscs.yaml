name: tc-qdisc-refusals
doc: >-
  Why net/sched/sch_api.c refuses a request about a qdisc. Among handles, 0xffffffff is TC_H_ROOT, and 0xfffffff1 is both
  TC_H_INGRESS and TC_H_CLSACT.
x-import: [tc/refusals/kinds]

x-refusals:
  # Which qdisc is meant.
  - operations: [newqdisc]
    when: parent == 0 and handle == 0
    errno: EINVAL
    says: Handle cannot be zero
    certainty: sure
    code: missing-value
    field: parent
    text: tcm_parent and tcm_handle are both 0, so the request neither names a qdisc nor says where a new one goes.
    fix: Set tcm_parent to TC_H_ROOT, to TC_H_INGRESS for ingress and clsact, or to a class.
  - operations: [delqdisc]
    when: parent == 0
    errno: [EINVAL, ENOENT]
    says: [Classid cannot be zero, Failed to find qdisc with specified handle]
    certainty: sure
    code: missing-value
    field: parent
    text: A qdisc is deleted by the place where it hangs, and tcm_parent is 0. Its handle alone is not enough.
    fix: Set tcm_parent to TC_H_ROOT, to TC_H_INGRESS for ingress and clsact, or to the class that holds the qdisc.
  - operations: [newqdisc, delqdisc]
    when: masked(handle, 0xffff) != 0 and parent != 0
    errno: EINVAL
    says: [Invalid minor handle, Invalid handle]
    certainty: sure
    code: bad-value
    field: handle
    text: A qdisc's handle has only a major number, in the upper 16 bits, but tcm_handle is {handle}, which has a minor one.
    fix: "Clear the lower 16 bits of tcm_handle. The handle that tc writes as 1: is 0x10000."
  - operations: [newqdisc, delqdisc, getqdisc]
    when: parent != 0 and masked(parent, 0xffff0000) == 0
    errno: ENOENT
    says: [Failed to find specified qdisc, Failed to find qdisc with specified classid]
    certainty: shown
    code: bad-value
    field: parent
    text: The parent {parent} has the major number 0, which names no qdisc. The default qdisc of {ifindex} cannot be a parent, as it has no handle.
    fix: "Add the root qdisc with a handle such as 1: (0x10000), and put that in the upper 16 bits of tcm_parent. For the root itself, send TC_H_ROOT."
  - operations: [newqdisc]
    when: kind == ingress, clsact and parent != 0, 0xfffffff1
    errno: EOPNOTSUPP
    certainty: shown
    code: wrong-place
    field: parent
    text: The {kind} qdisc can hang only at TC_H_INGRESS (ffff:fff1), and tcm_parent is {parent}.
    fix: Set tcm_parent to 0xfffffff1 and tcm_handle to 0xffff0000.
  - operations: [newqdisc]
    when: parent == 0xfffffff1 and kind != ingress, clsact
    errno: EINVAL
    says: [reserved for ingress and clsact, Invalid qdisc name]
    certainty: shown
    code: wrong-place
    field: parent
    text: Only ingress and clsact can hang at TC_H_INGRESS (ffff:fff1). Incoming packets are not queued, so {kind} cannot go there.
    fix: Set tcm_parent to TC_H_ROOT. To shape what comes in, redirect it to an ifb device and put {kind} on that.
  - operations: [newqdisc]
    when: kind == mq, mqprio, taprio and parent != 0, 0xffffffff
    errno: EOPNOTSUPP
    says: only be attached as root
    certainty: shown
    code: wrong-place
    field: parent
    text: "{kind} spreads packets over a device's queues, so it must be the root qdisc, and tcm_parent is {parent}."
    fix: Set tcm_parent to TC_H_ROOT.
  - operations: [newqdisc]
    when: kind == noqueue and parent != 0, 0xffffffff
    errno: EINVAL
    says: Cannot assign noqueue
    certainty: shown
    code: wrong-place
    field: kind
    text: noqueue can only be a root qdisc, and this puts it under the class {parent}.
    fix: Give the class a qdisc that can hold packets, such as pfifo.

  # Its kind.
  - operations: [newqdisc]
    when: not kind and $flags & create and parent != 0
    errno: ENOENT
    says: qdisc kind is unknown
    certainty: shown
    code: missing-attribute
    text: A new qdisc needs TCA_KIND, and the request has none.
    fix: Add TCA_KIND with the qdisc's name, such as "htb" or "fq_codel".
  - operations: [newqdisc]
    when: kind in removed-qdisc-kind
    errno: ENOENT
    says: qdisc kind is unknown
    code: unknown-kind
    field: kind
    text: The {kind} qdisc was removed in Linux {note(kind, removed-qdisc-kind)}.
    fix: Use another qdisc, such as htb for classes with rates.
  - operations: [newqdisc]
    when: not (kind in qdisc-kind) and not (kind in removed-qdisc-kind) and nearest(kind, qdisc-kind)
    errno: ENOENT
    says: qdisc kind is unknown
    certainty: shown
    hint: true
    code: unknown-kind
    field: kind
    text: No qdisc is called "{kind}". The nearest name is "{nearest(kind, qdisc-kind)}".
    fix: Send "{nearest(kind, qdisc-kind)}" in TCA_KIND.
  - operations: [newqdisc]
    when: kind and not (kind in qdisc-kind) and $flags & create
    errno: ENOENT
    says: qdisc kind is unknown
    code: unknown-kind
    field: kind
    text: The kernel has no qdisc called "{kind}", and mainline Linux has none of that name either.
    fix: Send a qdisc's name in TCA_KIND, such as "htb" or "fq_codel", or load the module that provides this one.
  - operations: [newqdisc]
    when: kind in qdisc-kind and $flags & create and parent == 0xffffffff, 0xfffffff1
    errno: ENOENT
    says: [qdisc kind is unknown, Cannot find ingress queue]
    certainty: shown
    code: needs-kernel-option
    field: kind
    text: &lacks-qdisc This kernel lacks the {kind} qdisc, which needs {note(kind, qdisc-kind)}.
    fix: &get-qdisc Install and load the module, which some distributions ship in a package of extra modules, or use a kernel that has the option.
  - operations: [newqdisc]
    when: kind in qdisc-kind
    errno: ENOENT
    says: qdisc kind is unknown
    certainty: said
    code: needs-kernel-option
    field: kind
    text: *lacks-qdisc
    fix: *get-qdisc

  # Shared blocks.
  - operations: [newqdisc]
    when: ingress-block == 0 or egress-block == 0
    errno: EINVAL
    says: block index cannot be 0
    certainty: shown
    code: bad-value
    text: "[{?ingress-block=0}TCA_INGRESS_BLOCK|TCA_EGRESS_BLOCK] is 0, and the indexes of shared blocks start at 1."
    fix: Leave the attribute out, or send an index of 1 or more.
  - operations: [newqdisc]
    when: (ingress-block and kind != ingress, clsact) or (egress-block and kind != clsact)
    errno: EOPNOTSUPP
    says: [block sharing is not supported, Change of blocks]
    certainty: shown
    code: not-supported
    text: "The {kind} qdisc cannot share [{?egress-block}an egress|an ingress] block. clsact shares both, and ingress only an ingress block."
    fix: Use clsact, or leave the block out.

  # What is there, where the capture does not show it.
  - operations: [newqdisc]
    when: parent == 0xfffffff1
    errno: EEXIST
    says: [Exclusivity flag on, NLM_F_REPLACE needed]
    certainty: shown
    code: exists
    field: parent
    text: "{ifindex} already has an ingress or a clsact qdisc, and there is room for only one of the two."
    fix: Use the one that is there and treat EEXIST as success, or delete it first.
  - operations: [newqdisc]
    when: parent == 0xffffffff
    errno: EEXIST
    says: [Exclusivity flag on, NLM_F_REPLACE needed]
    code: exists
    field: parent
    text: "{ifindex} already has a root qdisc that is not its default one."
    fix: Send NLM_F_CREATE with NLM_F_REPLACE and without NLM_F_EXCL, as `tc qdisc replace` does, or delete the old one first.
  - operations: [newqdisc]
    errno: EEXIST
    code: exists
    says: [Exclusivity flag on, NLM_F_REPLACE needed]
    field: parent
    text: "{ifindex} already has a qdisc[ under {parent!=0}][ or] [with the handle {handle!=0}]."
    fix: Send NLM_F_CREATE with NLM_F_REPLACE and without NLM_F_EXCL, as `tc qdisc replace` does, or delete the old one first.
  - operations: [delqdisc]
    when: parent == 0xffffffff
    errno: ENOENT
    says: handle of zero
    certainty: shown
    code: not-found
    field: parent
    text: "{ifindex} has only its default root qdisc, which has no handle and cannot be deleted."
    fix: Treat ENOENT as success, since there is nothing to remove. To get another qdisc, add it over the default.
  - operations: [delqdisc, getqdisc]
    when: masked(parent, 0xffff0000) == 0xffff0000 and parent != 0xffffffff
    errno: ENOENT
    says: [Cannot find specified qdisc, handle of zero]
    certainty: shown
    code: not-found
    field: parent
    text: &no-ingress "{ifindex} has no ingress or clsact qdisc."
    fix: &already-gone Treat the error as success if the aim is that it be gone; otherwise check tcm_ifindex.
  # Once a device has had one, the kernel leaves a placeholder whose handle is 0.
  - operations: [delqdisc, getqdisc]
    when: parent == 0xfffffff1 and handle == 0xffff0000
    errno: EINVAL
    says: Invalid handle
    certainty: said
    code: not-found
    field: parent
    text: *no-ingress
    fix: *already-gone
  - operations: [delqdisc]
    when: handle != 0
    errno: EINVAL
    says: Invalid handle
    certainty: said
    code: mismatch
    field: handle
    text: "The qdisc [{?parent=4294967295}at the root|under {parent}] of {ifindex} does not have the handle {handle}. It may be the default one, whose handle is 0."
    fix: Send tcm_handle 0 to delete whichever qdisc is there.
  - operations: [newqdisc, delqdisc, getqdisc]
    errno: EINVAL
    says: Invalid qdisc name
    certainty: said
    code: mismatch
    field: kind
    text: "The qdisc that the request means on {ifindex} is not of the kind {kind}, and a qdisc cannot change its kind."
    fix: "[{?options}Delete the old qdisc first, or replace it under a new handle.|Leave TCA_KIND out, or send the kind that is there.]"
  - operations: [newqdisc]
    when: options and kind == htb, drr, qfq, sfq, mq, mqprio, ingress, clsact and not $flags & excl
    errno: EINVAL
    says: Change operation not supported
    code: cannot-change
    field: $flags
    text: "{ifindex} already has this {kind} qdisc, so the request is a change, and {kind} cannot be changed once it is made."
    fix: Delete the qdisc and add it again, or keep it and change only its classes.
  - operations: [newqdisc]
    errno: EINVAL
    says: Cannot move an existing qdisc
    certainty: said
    code: in-use
    field: handle
    text: Another qdisc of {ifindex} has the handle {handle}, under another parent than {parent}.
    fix: Pick a handle that is free, or send 0 and let the kernel pick.
  - operations: [newqdisc, delqdisc, getqdisc]
    errno: ENOENT
    says: [Failed to find specified qdisc, Failed to find qdisc with specified classid]
    certainty: said
    code: not-found
    field: parent
    text: "{ifindex} has no qdisc whose handle is the major number of the parent {parent}."
    fix: Add the parent qdisc and its class first, or correct tcm_parent.
  - operations: [newqdisc, delqdisc, getqdisc]
    errno: ENOENT
    says: Specified class not found
    certainty: said
    code: not-found
    field: parent
    text: "{ifindex} has no class {parent} for a qdisc to hang from."
    fix: Add the class first, or name one that exists. tc reads and prints these numbers in hex.
  - operations: [newqdisc]
    when: kind == mq, mqprio, taprio and parent == 0xffffffff
    errno: EOPNOTSUPP
    says: Multi-queue device is required
    code: not-supported
    field: ifindex
    text: "{kind} needs a device with several transmit queues, and {ifindex} has one."
    fix: Use a multi-queue device. A virtual one gets more queues with IFLA_NUM_TX_QUEUES when it is made.
  - operations: [newqdisc]
    when: not options.offload and parent != 0, 0xffffffff, 0xfffffff1
    errno: EOPNOTSUPP
    says: not classful
    code: wrong-place
    field: parent
    text: The qdisc that {parent} belongs to on {ifindex} has no classes that could hold another qdisc.
    fix: Put a classful qdisc such as htb or prio there first.
  - operations: [newqdisc]
    errno: E2BIG
    says: hierarchy is too deep
    code: exceeds-limit
    field: parent
    text: Qdiscs nest at most eight deep, and one under {parent} would be the ninth.
    fix: Flatten the tree. Classes of one htb can nest without a qdisc for each level.

  # All that is left.
  - operations: [newqdisc]
    when: not $flags & create and parent == 0, 0xffffffff, 0xfffffff1
    errno: ENOENT
    says: [To create specify NLM_F_CREATE, Specified qdisc not found]
    certainty: shown
    code: not-found
    field: $flags
    text: "Without NLM_F_CREATE this changes a qdisc, and {ifindex} has none[ with the handle {handle!=0}][ at {parent!=0}] that is not a default one."
    fix: Send NLM_F_CREATE with NLM_F_REPLACE, as `tc qdisc replace` does, to add it or change it.
  - operations: [newqdisc]
    when: not $flags & create
    errno: ENOENT
    says: To create specify NLM_F_CREATE
    code: not-found
    field: $flags
    text: Without NLM_F_CREATE this changes a qdisc, and {ifindex} has none under {parent}[ with the handle {handle!=0}] that is not a default one.
    fix: Check that the class is there, and send NLM_F_CREATE with NLM_F_REPLACE, as `tc qdisc replace` does.
  - operations: [newqdisc]
    when: kind in qdisc-kind and $flags & create and parent != 0
    errno: ENOENT
    code: one-of
    text: Either {ifindex} has no class {parent}, or this kernel lacks the {kind} qdisc, which needs {note(kind, qdisc-kind)}.
    fix: Check that `tc class show` lists {parent}, and that the module loads.
  - operations: [delqdisc, getqdisc]
    errno: ENOENT
    says: [Cannot find specified qdisc, handle of zero, Failed to find qdisc with specified handle]
    code: not-found
    field: parent
    text: "{ifindex} has no qdisc [under {parent!=0} other than a default one|with the handle {handle}]."
    fix: Compare with `tc qdisc show`. If the aim is that it be gone, treat ENOENT as success.
  - operations: [delqdisc, getqdisc]
    when: handle != 0 or kind
    errno: EINVAL
    code: mismatch
    text: "The qdisc at {parent} on {ifindex} is not the one that the request names by[ the kind {kind}][{?kind}{?handle!=0} and][ the handle {handle!=0}], or only a default one is there."
    fix: Send tcm_handle 0 and no TCA_KIND to mean whichever qdisc is there.
  - operations: [newqdisc]
    errno: EINVAL
    code: one-of
    text: "Either [{kind}|the qdisc] does not take a value in TCA_OPTIONS, the handle is taken by a qdisc of another kind or parent, or the parent is an inner class of htb or hfsc, which holds no qdisc."
    fix: Compare with `tc qdisc show`, and set NETLINK_EXT_ACK to have the kernel say which.
  - operations: [newqdisc, delqdisc, getqdisc, newtclass, deltclass, gettclass]
    errno: EOPNOTSUPP
    code: one-of
    text: Either the qdisc or the device's driver cannot do this, or the kernel was built without CONFIG_NET_SCHED.
    fix: Check that `tc qdisc show` lists anything at all, and set NETLINK_EXT_ACK to have the kernel say more.
