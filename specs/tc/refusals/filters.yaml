name: tc-filter-refusals
doc: >-
  Why net/sched/cls_api.c refuses a request about a filter or a chain. As parents, 0xfffffff2 and 0xfffffff3 are the ingress and egress
  hooks of clsact.
x-import: [tc/refusals/kinds]

x-refusals:
  # With a priority, the request may mean filters that are there, which have both already.
  - operations: [newtfilter]
    when: info.protocol == 0 and info.priority == 0 and $flags & create
    errno: EINVAL
    says: kind and protocol must be specified
    certainty: sure
    code: missing-value
    field: info
    text: &no-protocol A new filter needs a protocol in the lower 16 bits of tcm_info, and they are 0.
    fix: &add-protocol Put htons(ETH_P_ALL) there for every packet, or htons(ETH_P_IP) for IPv4, and the priority in the upper 16 bits.
  - operations: [newtfilter]
    when: not kind and info.priority == 0 and $flags & create
    errno: EINVAL
    says: kind and protocol must be specified
    certainty: sure
    code: missing-attribute
    text: &no-kind A new filter needs TCA_KIND, and the request has none.
    fix: &add-kind Add TCA_KIND with the classifier's name, such as "u32", "flower" or "bpf".
  - operations: [newtfilter]
    when: info.protocol == 0
    errno: EINVAL
    says: kind and protocol must be specified
    code: missing-value
    field: info
    text: *no-protocol
    fix: *add-protocol
  - operations: [newtfilter]
    when: not kind
    errno: EINVAL
    says: kind and protocol must be specified
    code: missing-attribute
    text: *no-kind
    fix: *add-kind
  # The kernel takes a swapped protocol, and the filter then matches nothing.
  - operations: [newtfilter, deltfilter, gettfilter]
    when: info.protocol == 0x0008, 0x0300, 0xdd86, 0x0608, 0x0081
    errno: EINVAL
    says: [Protocol mismatch, priority/protocol not found]
    certainty: said
    hint: true
    code: byte-swapped
    field: info
    text: >-
      The protocol in tcm_info is in network order, and this is ETH_P_[{?info.protocol=8}IP|{?info.protocol=768}ALL|{?info.protocol=56710}IPV6|{?info.protocol=1544}ARP|8021Q]
      with its bytes swapped.
    fix: Pass the protocol through htons().
  - operations: [newtfilter]
    when: info.priority == 0 and not $flags & create
    errno: ENOENT
    says: priority of zero
    certainty: sure
    code: missing-create-flag
    field: $flags
    text: The priority in tcm_info is 0, which asks the kernel to pick one for a new filter, but the request lacks NLM_F_CREATE.
    fix: Add NLM_F_CREATE. To change a filter, put its priority in the upper 16 bits of tcm_info.
  - operations: [gettfilter]
    when: info.priority == 0 and not $flags & dump
    errno: ENOENT
    says: priority of zero
    certainty: sure
    code: missing-value
    field: info
    text: A request for one filter needs its priority in the upper 16 bits of tcm_info, and they are 0.
    fix: Give the priority and the handle, or add NLM_F_DUMP to list all filters.
  - operations: [deltfilter]
    when: info.priority == 0 and (info.protocol != 0 or handle != 0 or kind)
    errno: ENOENT
    says: Cannot flush filters
    certainty: sure
    code: missing-value
    field: info
    text: "The priority in tcm_info is 0, which deletes all filters of the chain and cannot be narrowed by [{?handle!=0}a handle|{?kind}TCA_KIND|a protocol]."
    fix: Put the filter's priority in the upper 16 bits of tcm_info; a dump shows the one that the kernel picked. To delete all, send no protocol, handle or kind.
  - operations: [newtfilter, deltfilter, newchain, delchain]
    when: chain > 0xfffffff
    errno: EINVAL
    says: chain index exceeds
    certainty: sure
    code: out-of-range
    field: chain
    text: A chain's index is at most 268435455, and TCA_CHAIN is {chain}.
    fix: Send a lower index.

  # The classifier's kind.
  - operations: [newtfilter, newchain]
    when: kind in removed-filter-kind
    errno: ENOENT
    says: classifier not found
    code: unknown-kind
    field: kind
    text: The {kind} classifier was removed in Linux {note(kind, removed-filter-kind)}.
    fix: Use flower, u32 or bpf.
  - operations: [newtfilter, newchain]
    when: not (kind in filter-kind) and not (kind in removed-filter-kind) and nearest(kind, filter-kind)
    errno: ENOENT
    says: classifier not found
    certainty: shown
    hint: true
    code: unknown-kind
    field: kind
    text: No classifier is called "{kind}". The nearest name is "{nearest(kind, filter-kind)}".
    fix: Send "{nearest(kind, filter-kind)}" in TCA_KIND.
  - operations: [newtfilter, newchain]
    when: kind and not (kind in filter-kind)
    errno: ENOENT
    says: classifier not found
    code: unknown-kind
    field: kind
    text: The kernel has no classifier called "{kind}", and mainline Linux has none of that name either.
    fix: Send a classifier's name in TCA_KIND, such as "u32", "flower" or "bpf".
  - operations: [newtfilter, newchain]
    when: >-
      kind in filter-kind and $flags & create and not options.act and not options.police and not options.ematches and
      (masked(parent, 0xffff) == 0 or parent == 0xfffffff2, 0xfffffff3 or ifindex == -1)
    errno: ENOENT
    says: classifier not found
    certainty: shown
    code: needs-kernel-option
    field: kind
    text: &lacks-classifier This kernel lacks the {kind} classifier, which needs {note(kind, filter-kind)}.
    fix: &get-classifier Install and load the module, which some distributions ship in a package of extra modules, or use a kernel that has the option.
  - operations: [newtfilter, newchain]
    when: kind in filter-kind
    errno: ENOENT
    says: classifier not found
    certainty: said
    code: needs-kernel-option
    field: kind
    text: *lacks-classifier
    fix: *get-classifier
  - operations: [newchain]
    when: kind in filter-kind and kind != flower
    errno: EOPNOTSUPP
    says: templates are not supported
    code: not-supported
    field: kind
    text: Only flower has chain templates, and this asks for one of {kind}.
    fix: Leave TCA_KIND and TCA_OPTIONS out, or use flower.

  # Where it hangs, and what is there, where the capture does not show it.
  - operations: &all [newtfilter, deltfilter, gettfilter, newchain, delchain, getchain]
    when: ifindex == -1
    errno: EINVAL
    says: Block of given index was not found
    certainty: said
    code: not-found
    field: parent
    text: No qdisc uses the shared block {parent}, so it does not exist.
    fix: Add an ingress or clsact qdisc with TCA_INGRESS_BLOCK or TCA_EGRESS_BLOCK set to {parent} first.
  - operations: *all
    when: parent == 0xffffffff
    errno: [EINVAL, ENOENT]
    says: [Parent Qdisc doesn't exist, Specified class doesn't exist]
    code: wrong-place
    field: parent
    text: "For a filter, TC_H_ROOT does not mean the root qdisc: the kernel reads it as a class of ffff:, the ingress qdisc."
    fix: Set tcm_parent to the root qdisc's handle, or to 0.
  - operations: *all
    when: masked(parent, 0xffff0000) == 0xffff0000
    errno: EINVAL
    says: Parent Qdisc doesn't exist
    certainty: said
    code: not-found
    field: parent
    text: "{ifindex} has no ingress or clsact qdisc, which the parent {parent} stands for."
    fix: "Add one first, as `tc qdisc add dev {ifindex} [{?parent=4294901760}ingress|clsact]` does."
  - operations: *all
    errno: EINVAL
    says: Parent Qdisc doesn't exist
    certainty: said
    code: not-found
    field: parent
    text: "{ifindex} has no qdisc whose handle is the major number of the parent {parent}."
    fix: "Add the qdisc first, or correct tcm_parent. The handle that tc writes as 1: is 0x10000."
  - operations: *all
    errno: [EINVAL, EOPNOTSUPP]
    says: [Qdisc not classful, Class doesn't support blocks]
    certainty: said
    code: wrong-place
    field: parent
    text: "The [qdisc at {parent!=0}|root qdisc] of {ifindex} is of a kind that takes no filters."
    fix: Attach the filter to a clsact qdisc, or to a classful one such as htb or prio.
  - operations: *all
    errno: ENOENT
    says: Specified class doesn't exist
    certainty: said
    code: not-found
    field: parent
    text: "{ifindex} has no class {parent} for the filter to hang from."
    fix: Set tcm_parent to the qdisc's handle. The class that packets go to belongs in the classifier's CLASSID attribute.
  - operations: *all
    errno: EOPNOTSUPP
    says: filter block is shared
    certainty: said
    code: wrong-place
    field: ifindex
    text: The filters at {parent} of {ifindex} are in a shared block, which can be changed only by its index.
    fix: Set tcm_ifindex to TCM_IFINDEX_MAGIC_BLOCK and tcm_block_index to the block's index.
  - operations: [newtfilter, deltfilter, gettfilter]
    when: info.priority != 0
    errno: EINVAL
    says: [Protocol mismatch, priority/protocol not found]
    certainty: said
    code: mismatch
    field: info
    text: The filters of one priority share a protocol, and those at priority {info.priority} have another than {info.protocol}.
    fix: Use another priority for each protocol, or the protocol that is there.
  - operations: [newtfilter, deltfilter, gettfilter]
    errno: EINVAL
    says: kind does not match existing
    certainty: said
    code: mismatch
    field: kind
    text: The filters of one priority share a classifier, and those at priority {info.priority} are not {kind}.
    fix: Use another priority for each classifier.
  - operations: [newtfilter]
    errno: EINVAL
    says: Chain template is set to a different
    certainty: said
    code: mismatch
    field: kind
    text: "Chain [{chain}|0] has a template for another classifier than {kind}."
    fix: Use another chain, or the template's classifier.
  - operations: [newtfilter]
    when: handle != 0 and $flags & excl
    errno: EEXIST
    says: Filter already exists
    code: exists
    field: handle
    text: A filter with the handle {handle} is already at priority {info.priority}.
    fix: Leave NLM_F_EXCL out to replace it, or send the handle 0 to add another.
  - operations: [deltfilter, gettfilter]
    errno: ENOENT
    says: Specified filter handle not found
    certainty: said
    code: not-found
    field: handle
    text: There are filters at priority {info.priority}, but none with the handle {handle}.
    fix: Take the handle from a dump of the filters. With the handle 0, a delete takes all of that priority.
  - operations: [deltfilter, gettfilter]
    when: info.priority != 0
    errno: ENOENT
    says: [priority/protocol not found, Cannot find specified filter chain]
    code: not-found
    field: info
    text: "There is no filter[ with the handle {handle!=0}] at priority {info.priority} in chain [{chain}|0] of [{?ifindex=-1}block {parent}|{ifindex}[ at {parent!=0}]]."
    fix: Compare with `tc filter show`. If the aim is that it be gone, treat ENOENT as success.
  - operations: [newtfilter]
    when: not $flags & create
    errno: ENOENT
    says: Need both RTM_NEWTFILTER
    code: not-found
    field: $flags
    text: "Without NLM_F_CREATE this changes a filter, and [priority {info.priority} has none with the handle {handle!=0}|the handle 0 names none]."
    fix: Give the priority and the handle that a dump shows, or add NLM_F_CREATE to make a new filter.
  - operations: [newchain]
    errno: EEXIST
    says: chain already exists
    certainty: shown
    code: exists
    field: chain
    text: "Chain [{chain}|0] exists already. The first filter that is added to a chain makes it too."
    fix: Add a chain before its filters, or delete it first.
  - operations: [delchain, getchain, gettfilter]
    errno: EINVAL
    says: Cannot find specified filter chain
    certainty: said
    code: not-found
    field: chain
    text: "There is no chain [{chain}|0] on [{?ifindex=-1}block {parent}|{ifindex}[ at {parent!=0}]]. One that was not added by itself goes with its last filter."
    fix: Compare with `tc chain show`. If the aim is that it be gone, treat the error as success.
