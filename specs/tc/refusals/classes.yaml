name: tc-class-refusals
doc: Why tc_ctl_tclass, and the classful qdiscs behind it, refuse a request about a class. They give words for almost none of this.

x-refusals:
  - operations: [newtclass, deltclass]
    when: >-
      parent != 0xffffffff and masked(parent, 0xffff0000) != 0 and masked(handle, 0xffff0000) != 0 and
      masked(handle, 0xffff0000) != masked(parent, 0xffff0000)
    errno: EINVAL
    certainty: sure
    code: conflicting-values
    field: handle
    text: A class and its parent belong to one qdisc and share its major number, but this is class {handle} under {parent}.
    fix: Give tcm_handle the major number of {parent}, or correct tcm_parent.
  - operations: [newtclass]
    when: kind == htb and not options.parms
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: kind
    text: An htb class needs TCA_OPTIONS with TCA_HTB_PARMS in every request, also in a change, and this has none.
    fix: Add TCA_HTB_PARMS, a struct tc_htb_opt with rate and ceil.
  - operations: [newtclass]
    when: kind == htb and options.parms.rate.rate == 0
    errno: EINVAL
    certainty: sure
    code: missing-value
    field: options.parms.rate.rate
    text: The htb class {handle} has a rate of 0 in TCA_HTB_PARMS.[{?options.rate64} The kernel tests this field before it reads TCA_HTB_RATE64.]
    fix: Set tc_htb_opt.rate.rate, in bytes a second[{?options.rate64}, or to 0xffffffff where the rate does not fit].
  - operations: [newtclass]
    when: kind == htb and options.parms.ceil.rate == 0
    errno: EINVAL
    certainty: sure
    code: missing-value
    field: options.parms.ceil.rate
    text: The htb class {handle} has a ceil of 0 in TCA_HTB_PARMS. It is `tc` that makes ceil default to the rate, and not the kernel.
    fix: Set tc_htb_opt.ceil.rate to the rate, {options.parms.rate.rate}, or more.
  - operations: [newtclass]
    when: kind == htb, hfsc and handle == 0 and parent != 0xffffffff
    errno: EINVAL
    certainty: shown
    code: missing-value
    field: handle
    text: tcm_handle is 0, and {kind} does not pick an id for a class.
    fix: Put the class id in tcm_handle; 1:10 is 0x10010.
  - operations: [newtclass]
    when: kind == hfsc and not options.rsc and not options.fsc and $flags & excl
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    field: kind
    text: A new hfsc class needs a real-time or a link-sharing curve, and {handle} has neither TCA_HFSC_RSC nor TCA_HFSC_FSC.
    fix: Add one of the two. An upper limit alone is not enough.
  - operations: [newtclass]
    when: kind == drr, qfq and not options
    errno: EINVAL
    says: options
    certainty: shown
    code: missing-attribute
    field: kind
    text: A {kind} class needs TCA_OPTIONS, even where all its settings are the defaults.
    fix: Add an empty TCA_OPTIONS.
  - operations: [newtclass]
    errno: EINVAL
    says: tree is too deep
    certainty: said
    code: exceeds-limit
    field: parent
    text: htb's classes nest at most eight deep, and a child of {parent} would be the ninth.
    fix: Hang {handle} from a class higher up.

  - operations: [newtclass]
    when: $flags & excl
    errno: EEXIST
    certainty: shown
    code: exists
    field: handle
    text: "{ifindex} already has the class {handle}."
    fix: Leave NLM_F_EXCL out to change it, as `tc class replace` does, or pick another class id.
  - operations: [newtclass]
    when: $flags & create and kind != hfsc
    errno: ENOENT
    certainty: shown
    code: not-found
    field: parent
    text: "{ifindex} has no qdisc for the class {handle} to belong to: none has its major number as a handle."
    fix: Add the {kind} qdisc first, with that handle.
  - operations: [newtclass]
    when: $flags & create
    errno: ENOENT
    code: not-found
    field: parent
    text: "{ifindex} lacks the qdisc that the class {handle} would belong to, or its parent {parent}."
    fix: Add the qdisc and the parent class first.
  - operations: [deltclass, gettclass, newtclass]
    when: $operation != newtclass or not $flags & create
    errno: ENOENT
    certainty: shown
    code: not-found
    field: handle
    text: "{ifindex} has no class {handle}."
    fix: Compare with `tc class show`, which prints class ids in hex.
  - operations: [deltclass]
    errno: EBUSY
    says: in use
    certainty: shown
    code: in-use
    field: handle
    text: The class {handle} of {ifindex} still has child classes, or filters that send packets to it.
    fix: Delete those first, or delete the whole qdisc.
  - operations: [newtclass, deltclass]
    errno: EOPNOTSUPP
    code: wrong-place
    field: handle
    text: The qdisc that {handle} belongs to on {ifindex} has fixed classes, as prio, mq and tbf do, which cannot be added, changed or deleted.
    fix: Use the classes that it has, or replace it with htb, hfsc, drr or qfq.
  - operations: [newtclass, deltclass, gettclass]
    errno: EINVAL
    code: one-of
    text: "Either the qdisc that {handle} belongs to on {ifindex} has no classes[, it is not of the kind {kind}], or it does not take a value in TCA_OPTIONS."
    fix: Compare with `tc qdisc show`.
