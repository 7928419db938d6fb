name: tc-classifier-refusals
doc: What each classifier demands of a filter's TCA_OPTIONS.

x-refusals:
  - operations: [newtfilter]
    when: kind == flower, bpf, matchall, basic, flow and not options
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: kind
    text: A {kind} filter needs TCA_OPTIONS, and the request has none.
    fix: Add TCA_OPTIONS[{?kind=bpf} with TCA_BPF_FD| with what to match and a class or an action].
  - operations: [newtfilter]
    when: kind == u32, fw, route and handle != 0 and not options
    errno: EINVAL
    says: handle requires options
    certainty: sure
    code: missing-attribute
    field: handle
    text: A {kind} filter with a handle needs TCA_OPTIONS, and the request has none.
    fix: Add TCA_OPTIONS[{?kind=u32} with TCA_U32_SEL, or with TCA_U32_DIVISOR for a hash table| with a class or an action].
  - operations: [newtfilter]
    when: >-
      (kind == u32, flower, matchall and options.flags & skip-hw and options.flags & skip-sw) or
      (options.flags-gen & skip-hw and options.flags-gen & skip-sw)
    errno: EINVAL
    says: Invalid filter flags
    certainty: sure
    code: bad-flags
    field: options.flags
    text: The filter has both TCA_CLS_FLAGS_SKIP_HW and TCA_CLS_FLAGS_SKIP_SW, so it would run nowhere.
    fix: Keep one of the two, or neither.
  - operations: [newtfilter]
    when: (kind == u32, flower, matchall and options.flags & in-hw, not-in-hw) or options.flags-gen & in-hw, not-in-hw
    errno: EINVAL
    says: Invalid filter flags
    certainty: shown
    code: bad-flags
    field: options.flags
    text: TCA_CLS_FLAGS_IN_HW and TCA_CLS_FLAGS_NOT_IN_HW are the kernel's to report, and this request has one, as a filter copied from a dump does.
    fix: Clear both flags before you send the filter.
  - operations: [newtfilter]
    when: (kind == u32, flower, matchall and options.flags & skip-sw) or options.flags-gen & skip-sw
    errno: EOPNOTSUPP
    says: offload
    code: not-supported
    field: options.flags
    text: "TCA_CLS_FLAGS_SKIP_SW demands that the hardware run the filter, and [{?ifindex=-1}a device of the block|{ifindex}] does not offload it."
    fix: Leave the flag out, or turn on hw-tc-offload with `ethtool -K` if the driver has it.
  - operations: [newtfilter]
    when: options.indev
    errno: [ENODEV, EINVAL]
    says: Network device not found
    certainty: said
    code: no-such-device
    field: options.indev
    text: The filter matches packets from {options.indev}, and there is no device of that name.
    fix: Correct the name, or add the device first.

  # u32
  - operations: [newtfilter]
    when: kind == u32 and options and not options.sel and not options.divisor and handle == 0
    errno: EINVAL
    says: Selector not specified
    certainty: sure
    code: missing-attribute
    field: options
    text: &no-selector A new u32 filter needs TCA_U32_SEL, even to match every packet.
    fix: &add-selector Add TCA_U32_SEL. One key whose mask and value are 0 matches everything, and TC_U32_TERMINAL makes the match final.
  - operations: [newtfilter]
    when: kind == u32 and options and not options.sel and not options.divisor
    errno: EINVAL
    says: Selector not specified
    code: missing-attribute
    field: options
    text: *no-selector
    fix: *add-selector
  - operations: [newtfilter]
    when: kind == u32 and options.sel.nkeys > count(options.sel.keys)
    errno: EINVAL
    certainty: shown
    code: conflicting-values
    field: options.sel.nkeys
    text: nkeys in TCA_U32_SEL is {options.sel.nkeys}, but the attribute's {size(options.sel)} bytes have room for {count(options.sel.keys)}.
    fix: Count the keys in the attribute's length, which is 16 bytes and 16 more for each key.
  - operations: [newtfilter]
    when: kind == u32 and options.divisor != 1, 2, 4, 8, 16, 32, 64, 128, 256
    errno: EINVAL
    says: [not a power of 2, maximum 256 hash buckets]
    certainty: shown
    code: out-of-range
    field: options.divisor
    text: A u32 hash table has a power of two of buckets, at most 256, and TCA_U32_DIVISOR is {options.divisor}.
    fix: Send a power of two from 1 to 256.
  - operations: [newtfilter]
    when: kind == u32 and options.divisor and masked(handle, 0xfffff) != 0
    errno: EINVAL
    says: only be used on a hash table
    certainty: shown
    code: bad-value
    field: handle
    text: TCA_U32_DIVISOR makes a hash table, whose id is the upper 12 bits of the handle, but {handle} has a bucket or a node too.
    fix: "Shift the table's id left by 20 bits: the table 1: is 0x100000."
  - operations: [newtfilter]
    when: kind == u32 and options.link
    errno: EINVAL
    says: [Link hash table not found, Link handle must be a hash table, Not linking to root]
    certainty: said
    code: not-found
    field: options.link
    text: TCA_U32_LINK is {options.link}, which is not a hash table that was added to this qdisc.
    fix: Add the table first, with its id as the handle and TCA_U32_DIVISOR.
  - operations: [newtfilter]
    when: kind == u32 and options.hash
    errno: EINVAL
    says: Specified hash table not found
    certainty: said
    code: not-found
    field: options.hash
    text: The filter is for the bucket {options.hash}, and this qdisc has no such hash table.
    fix: Add the table first, with its id as the handle and TCA_U32_DIVISOR.
  - operations: [newtfilter]
    when: kind == u32 and options.hash
    errno: EINVAL
    says: buckets exceed configured value
    certainty: said
    code: out-of-range
    field: options.hash
    text: The bucket of {options.hash} is past the end of its hash table.
    fix: Use a bucket below the table's divisor. tc reads the bucket in hex.
  - operations: [newtfilter]
    when: kind == u32
    errno: EINVAL
    says: hash table address mismatch
    certainty: said
    code: mismatch
    field: handle
    text: "The handle {handle} names another hash table than [TCA_U32_HASH, {options.hash}|the root table of priority {info.priority}]. Only the first priority gets the table 800:."
    fix: Give only the node in the handle, and leave its table 0.
  - operations: [newtfilter]
    when: kind == u32 and handle != 0
    errno: ENOSPC
    certainty: shown
    code: exists
    field: handle
    text: The u32 handle {handle} is taken. Where the handle lacks its table or bucket, u32 says so with ENOSPC in place of EEXIST.
    fix: Pick another, or send 0 and let the kernel pick. To replace the filter, give its whole handle.
  - operations: [deltfilter]
    when: kind == u32 and handle != 0 and masked(handle, 0xfffff) == 0
    errno: EBUSY
    says: in-use filter
    certainty: shown
    code: in-use
    field: handle
    text: A filter still links to the u32 hash table {handle}.
    fix: Delete the filters that have it in TCA_U32_LINK first.
  - operations: [deltfilter]
    when: kind == u32 and handle != 0 and masked(handle, 0xfffff) == 0
    errno: EINVAL
    says: delete root node
    code: bad-value
    field: handle
    text: "{handle} is the root hash table of its priority, which goes only with the whole priority."
    fix: Send the handle 0 to delete priority {info.priority}, or a filter's own handle, such as 800::800.

  # bpf
  - operations: [newtfilter]
    when: kind == bpf and options and not options.fd and not (options.ops and options.ops-len)
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: options
    text: A bpf filter needs a program, and this has neither TCA_BPF_FD nor TCA_BPF_OPS with TCA_BPF_OPS_LEN.[{?options.id} TCA_BPF_ID is only reported by the kernel.]
    fix: Add TCA_BPF_FD with the descriptor of a loaded BPF_PROG_TYPE_SCHED_CLS program.
  - operations: [newtfilter]
    when: kind == bpf and options.fd and options.ops and options.ops-len
    errno: EINVAL
    certainty: sure
    code: conflicting-values
    field: options.fd
    text: A bpf filter has one program, and this gives both TCA_BPF_FD and classic instructions in TCA_BPF_OPS.
    fix: Keep one of the two.
  - operations: [newtfilter]
    when: kind == bpf and options.ops and options.ops-len != count(options.ops)
    errno: EINVAL
    certainty: sure
    code: conflicting-values
    field: options.ops-len
    text: TCA_BPF_OPS_LEN is {options.ops-len}, but the number of instructions in TCA_BPF_OPS is {count(options.ops)}.
    fix: Send the number of instructions, {count(options.ops)}, and not of bytes.
  - operations: [newtfilter]
    when: kind == bpf and options.fd
    errno: EBADF
    certainty: shown
    code: bad-value
    field: options.fd
    text: TCA_BPF_FD is {options.fd}, which is not an open file descriptor of the sender.
    fix: Send the program's descriptor, not its id, and keep it open until the kernel has answered.
  - operations: [newtfilter]
    when: kind == bpf and options.fd and info.protocol != 0
    errno: EINVAL
    code: one-of
    field: options.fd
    text: >-
      Either descriptor {options.fd} is not a BPF_PROG_TYPE_SCHED_CLS program, {ifindex} lacks the [{?parent=4294967282,4294967283}clsact ]qdisc that
      the filter is for, or the priority is taken by another protocol or kind.
    fix: Check the program's type and `tc qdisc show dev {ifindex}`. With NETLINK_EXT_ACK the kernel has words for all but the first.

  # matchall
  - operations: [newtfilter]
    when: kind == matchall
    errno: EEXIST
    says: Filter already exists
    certainty: shown
    code: exists
    field: info
    text: Priority {info.priority} already has a matchall filter. It can have only one, which cannot be replaced.
    fix: Delete that filter first, or use another priority.

  # flower
  - operations: [newtfilter]
    when: kind == flower and (handle == 0 or not $flags & excl)
    errno: EEXIST
    certainty: shown
    code: exists
    field: options
    text: Another flower filter at priority {info.priority} has the same keys and masks.
    fix: Send that filter's handle without NLM_F_EXCL to replace it, or use another priority.
  - operations: [newtfilter]
    when: >-
      kind == flower and options.key-ip-proto == tcp, udp, sctp and
      (options.key-port-dst-min >= value(options.key-port-dst-max) or options.key-port-src-min >= value(options.key-port-src-max))
    errno: EINVAL
    says: min must be strictly smaller
    certainty: shown
    code: out-of-range
    text: >-
      A flower port range must end above its start, and this has[ destination ports {options.key-port-dst-min} to {options.key-port-dst-max}][ source
      ports {options.key-port-src-min} to {options.key-port-src-max}].
    fix: Send both ends in network order, with the lower first. Match a single port with its own key.
  - operations: [newtfilter]
    when: >-
      kind == flower and ((options.key-port-dst-min and not options.key-port-dst-max) or (options.key-port-dst-max and not options.key-port-dst-min) or
      (options.key-port-src-min and not options.key-port-src-max) or (options.key-port-src-max and not options.key-port-src-min))
    errno: EINVAL
    says: Both min and max
    code: missing-attribute
    field: options
    text: A flower port range needs both its _MIN and its _MAX attribute, and this has only one.
    fix: Add the other end.
  - operations: [newtfilter]
    when: kind == flower and options.key-flags and not options.key-flags-mask
    errno: EINVAL
    says: Missing flags mask
    certainty: sure
    code: missing-attribute
    field: options.key-flags
    text: Unlike flower's other keys, TCA_FLOWER_KEY_FLAGS needs its mask.
    fix: Add TCA_FLOWER_KEY_FLAGS_MASK with the flags to compare.
  - operations: [newtfilter]
    when: kind == flower and options.key-ct-state != 0 and not options.key-ct-state & tracked
    errno: EINVAL
    says: no trk
    certainty: shown
    code: bad-flags
    field: options.key-ct-state
    text: The filter matches the connection state {options.key-ct-state} without tracked, and only a tracked packet has a state.
    fix: Add TCA_FLOWER_KEY_CT_FLAGS_TRACKED (+trk) to the key and its mask.
  - operations: [newtfilter]
    when: kind == flower and options.key-ct-state & new and options.key-ct-state & established, reply
    errno: EINVAL
    says: mutually exclusive
    certainty: shown
    code: bad-flags
    field: options.key-ct-state
    text: The filter matches packets that are {options.key-ct-state} at once, and a new connection is neither established nor a reply.
    fix: Add a filter for each state.
  - operations: [newtfilter]
    when: kind == flower
    errno: EINVAL
    says: does not fit the template
    certainty: said
    code: mismatch
    field: options
    text: "The filter matches on bits that the template of chain [{chain}|0] leaves out."
    fix: Match only what `tc chain show` lists for it, or use another chain.
