name: tc-action-refusals
doc: Why net/sched/act_api.c and the actions refuse one, in a filter or by itself.
x-import: [tc/refusals/kinds]

x-refusals:
  - operations: [newaction, delaction]
    when: not tab
    errno: EINVAL
    says: action attributes missing
    certainty: sure
    code: missing-attribute
    text: The request has no TCA_ACT_TAB, which holds the actions.
    fix: Add TCA_ACT_TAB, and in it a nest for each action, with types that count from 1.
  - operations: &adding [newtfilter, newaction]
    in: &actions [options.act, tab]
    when: not kind
    errno: EINVAL
    says: action kind must be specified
    certainty: shown
    code: missing-attribute
    text: An action lacks TCA_ACT_KIND. Each action is a nest of its own in the list, with types that count from 1.
    fix: Put TCA_ACT_KIND and TCA_ACT_OPTIONS inside that nest.
  - operations: *adding
    in: *actions
    when: kind in action-kind and not options
    errno: EINVAL
    says: requires attributes
    certainty: shown
    code: missing-attribute
    field: kind
    text: The {kind} action needs TCA_ACT_OPTIONS, and has none.
    fix: Add TCA_ACT_OPTIONS with the action's parameters.
  - operations: *adding
    in: *actions
    when: not (kind in action-kind) and nearest(kind, action-kind)
    errno: ENOENT
    says: Failed to load TC action module
    certainty: shown
    hint: true
    code: unknown-kind
    field: kind
    text: No action is called "{kind}". The nearest name is "{nearest(kind, action-kind)}".
    fix: Send "{nearest(kind, action-kind)}" in TCA_ACT_KIND.
  - operations: *adding
    in: *actions
    when: kind == drop, pass, ok, shot, pipe, trap, continue, reclassify, goto
    errno: ENOENT
    says: Failed to load TC action module
    certainty: shown
    hint: true
    code: unknown-kind
    field: kind
    text: '"{kind}" is a verdict, and the action that gives a verdict is called "gact".'
    fix: Send "gact" in TCA_ACT_KIND, and the verdict in the action member of TCA_GACT_PARMS.
  - operations: *adding
    in: *actions
    when: kind and not (kind in action-kind)
    errno: ENOENT
    says: Failed to load TC action module
    code: unknown-kind
    field: kind
    text: The kernel has no action called "{kind}", and mainline Linux has none of that name today.
    fix: Send an action's name in TCA_ACT_KIND, such as "gact", "mirred" or "police".

  - operations: *adding
    in: *actions
    when: kind == mirred, gact and options and not options.parms
    errno: EINVAL
    says: Missing required mirred parameters
    certainty: shown
    code: missing-attribute
    field: options
    text: The {kind} action needs TCA_{^kind}_PARMS in TCA_ACT_OPTIONS.
    fix: Add TCA_{^kind}_PARMS, a struct tc_{kind}.
  - operations: *adding
    in: *actions
    when: kind == mirred and options.parms.index == 0 and options.parms.eaction != 1, 2, 3, 4
    errno: EINVAL
    says: Unknown mirred option
    certainty: shown
    code: bad-value
    field: options.parms.eaction
    text: eaction in TCA_MIRRED_PARMS is {options.parms.eaction}, which says neither to mirror nor to redirect.
    fix: Set it to TCA_EGRESS_REDIR (1), TCA_EGRESS_MIRROR (2), TCA_INGRESS_REDIR (3) or TCA_INGRESS_MIRROR (4).
  - operations: *adding
    in: *actions
    when: kind == mirred and options.parms.index == 0 and options.parms.ifindex == 0 and not options.blockid
    errno: EINVAL
    says: [Must specify device, Specified device does not exist]
    certainty: shown
    code: missing-value
    field: options.parms.ifindex
    text: The mirred action has no device to send packets to, as ifindex in TCA_MIRRED_PARMS is 0.
    fix: Set it to the target's index. if_nametoindex() gives 0 for a name that does not exist.
  - operations: *adding
    in: *actions
    when: kind == mirred and options.parms.ifindex != 0 and options.blockid
    errno: EINVAL
    says: Block ID and dev simultaneously
    certainty: shown
    code: conflicting-values
    field: options.blockid
    text: The mirred action has two targets, the device {options.parms.ifindex} and the block {options.blockid}.
    fix: Keep one of the two.

  - operations: *adding
    in: *actions
    when: kind == police and options and not options.tbf
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    field: options
    text: The police action needs TCA_POLICE_TBF in TCA_ACT_OPTIONS.
    fix: Add TCA_POLICE_TBF, a struct tc_police.
  - operations: *adding
    in: &policers [options.act.options, tab.options, options.police]
    when: tbf.rate.rate != 0 and (not rate or size(rate) != 1024 or tbf.rate.cell-log == 0)
    errno: ENOMEM
    certainty: shown
    code: missing-attribute
    field: tbf.rate
    text: >-
      A policer with a rate needs a rate table of 1024 bytes in TCA_POLICE_RATE and a cell_log above 0. [{!rate}This has no table|This has
      {size(rate)} bytes and cell_log {tbf.rate.cell-log}], which the kernel reports as ENOMEM.
    fix: Add the table of 256 times that `tc` computes in tc_calc_rtable, and its cell_log.
  - operations: *adding
    in: *policers
    when: tbf and ((pktrate64 and not pktburst64) or (pktburst64 and not pktrate64))
    errno: EINVAL
    says: Both or neither packet-per-second
    certainty: shown
    code: missing-attribute
    text: A policer that counts packets needs both TCA_POLICE_PKTRATE64 and TCA_POLICE_PKTBURST64, and this has only one.
    fix: Add the other.
  - operations: *adding
    in: *policers
    when: pktrate64 and tbf.rate.rate != 0
    errno: EINVAL
    says: not allowed in same action
    certainty: shown
    code: conflicting-values
    field: pktrate64
    text: One policer cannot limit both bytes ({tbf.rate.rate}) and packets ({pktrate64}).
    fix: Chain two police actions, the first with the verdict pipe for packets within its rate.
  - operations: [newaction]
    in: tab
    when: masked(options.parms.action, 0xf0000000) == 0x20000000
    errno: EINVAL
    says: can't goto NULL
    certainty: shown
    code: not-supported
    field: options.parms.action
    text: "The verdict {options.parms.action} needs a filter whose chains it can go to, and this {kind} action is added by itself."
    fix: Add the action as part of its filter.

  # The kernel does not say which action of several it means.
  - operations: [newtfilter]
    in: options.act
    when: kind in action-kind and count(act) == 1
    errno: ENOENT
    says: Failed to load TC action module
    certainty: said
    code: needs-kernel-option
    field: kind
    text: &lacks-action This kernel lacks the {kind} action, which needs {note(kind, action-kind)}.
    fix: &get-action Install and load the module, which some distributions ship in a package of extra modules, or use a kernel that has the option.
  - operations: [newaction]
    in: tab
    when: kind in action-kind and count(tab) == 1
    errno: ENOENT
    says: Failed to load TC action module
    certainty: shown
    code: needs-kernel-option
    field: kind
    text: *lacks-action
    fix: *get-action
  - operations: *adding
    errno: ENOENT
    says: Failed to load TC action module
    certainty: said
    code: needs-kernel-option
    text: "This kernel lacks one of the actions [{options.act.kind}|{tab.kind}|police]. Each is a module act_NAME, with an option CONFIG_NET_ACT_NAME."
    fix: *get-action
  - operations: [newaction]
    in: tab
    when: count(tab) == 1
    errno: EEXIST
    certainty: shown
    code: exists
    text: "A {kind} action with the index [{options.parms.index}|{options.tbf.index}|that this gives] exists already."
    fix: Send NLM_F_REPLACE to change it, or the index 0 to have the kernel pick a free one.
  - operations: [delaction, getaction]
    in: tab
    when: not index and not $flags & dump
    errno: EINVAL
    says: Invalid TC action index
    certainty: shown
    code: missing-attribute
    field: kind
    text: An action is named by TCA_ACT_KIND and TCA_ACT_INDEX, and this has no index.
    fix: Add TCA_ACT_INDEX. To mean all actions of the kind, set NLM_F_ROOT on a delete or NLM_F_DUMP on a get.
  - operations: [delaction, getaction]
    in: tab
    when: count(tab) == 1
    errno: ENOENT
    says: specified index not found
    certainty: shown
    code: not-found
    field: index
    text: There is no {kind} action with the index {index}.
    fix: Compare with `tc actions list action {kind}`. An action that came with a filter goes with it.
  - operations: [delaction]
    errno: EPERM
    says: [Failed to delete TC action, Unable to flush]
    certainty: said
    code: in-use
    text: "A filter still uses the action[ {tab.kind}][ {tab.index}]. EPERM is not about privileges here."
    fix: Delete the filters that use it first.
  - operations: [delaction]
    errno: EPERM
    code: one-of
    text: "Either a filter still uses the action[ {tab.kind}][ {tab.index}], or the sender lacks CAP_NET_ADMIN."
    fix: Look at the action's bind count in `tc actions list`, and delete the filters that use it first.
