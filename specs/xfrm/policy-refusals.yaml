name: xfrm-policy-refusals
doc: Why the kernel refuses a request about an IPsec policy, in the order of net/xfrm/xfrm_user.c.

x-refusals:
  # verify_newpolicy_info
  - operations: &add [newpolicy, updpolicy]
    when: share > unique
    errno: EINVAL
    says: Invalid policy share
    certainty: sure
    code: bad-value
    field: share
    text: "share is {value(share)}, and the highest is XFRM_SHARE_UNIQUE (3)."
    fix: Set it to XFRM_SHARE_ANY (0).
  - operations: *add
    when: action > block
    errno: EINVAL
    says: Invalid policy action
    certainty: sure
    code: bad-value
    field: action
    text: "action is {value(action)}, but a policy can only allow or block."
    fix: Set it to XFRM_POLICY_ALLOW (0), which with templates means IPsec, or XFRM_POLICY_BLOCK (1).
  - operations: *add
    when: sel.family != inet, inet6
    errno: EINVAL
    says: Invalid selector family
    certainty: sure
    code: missing-value
    field: sel.family
    text: "sel.family is {value(sel.family)}, but a policy is for either AF_INET or AF_INET6, even if it matches any address."
    fix: Set sel.family to AF_INET or AF_INET6, and send two policies to cover both.
  - operations: [newpolicy, updpolicy, delpolicy, getpolicy]
    when: dir > fwd and not ($operation == getpolicy and $flags & dump)
    errno: EINVAL
    says: Invalid policy direction
    certainty: sure
    code: bad-value
    field: dir
    text: "dir is {value(dir)}, but a request can name only XFRM_POLICY_IN (0), XFRM_POLICY_OUT (1) or XFRM_POLICY_FWD (2). A dump gives 3 and 4 for the policies of sockets."
    fix: Send one of the three. A socket's policy is changed with setsockopt().
  - operations: *add
    when: index != 0 and masked(index, 7) != value(dir)
    errno: EINVAL
    says: index doesn't match direction
    certainty: sure
    code: conflicting-values
    field: index
    text: "The lowest three bits of a policy's index are its direction: index {index} has {masked(index, 7)} there, and dir is {dir} ({value(dir)})."
    fix: "Send a multiple of 8 plus {value(dir)}, or 0 to let the kernel choose."
  - operations: [newpolicy, updpolicy, delpolicy, getpolicy, flushpolicy]
    when: policy-type.type == sub
    errno: EINVAL
    says: Invalid policy type
    code: needs-kernel-option
    field: policy-type
    text: XFRM_POLICY_TYPE_SUB needs CONFIG_XFRM_SUB_POLICY.
    fix: Leave XFRMA_POLICY_TYPE out, or use a kernel that has the option.
  - operations: [newpolicy, updpolicy, delpolicy, flushpolicy]
    when: policy-type.type > sub
    errno: EINVAL
    says: Invalid policy type
    certainty: sure
    code: bad-value
    field: policy-type
    text: "XFRMA_POLICY_TYPE is {value(policy-type.type)}, but a policy is either main (0) or sub (1)."
    fix: Leave it out, which means main.

  # validate_tmpl
  - operations: *add
    when: count(tmpl) > 6
    errno: EINVAL
    says: Template count
    certainty: sure
    code: bad-length
    field: tmpl
    text: "XFRMA_TMPL holds {count(tmpl)} templates, and a policy can have 6."
    fix: Send at most 6. They are applied one after the other, and are not alternatives.
  - operations: *add
    in: tmpl
    when: optional != 0 and mode == tunnel, beet and dir == out
    errno: EINVAL
    says: optional template not allowed
    code: conflicting-values
    field: optional
    text: "In an outbound policy a template in {mode} mode cannot be optional (level use)."
    fix: Set optional to 0 (level required).
  - operations: *add
    in: tmpl
    when: count(tmpl) == 1 and mode == transport and family == inet, inet6 and sel.family == inet, inet6 and family != value(sel.family)
    errno: EINVAL
    says: support a family change
    certainty: sure
    code: conflicting-values
    field: mode
    text: "The template is for {family} and the selector for {sel.family}, but only a tunnel can carry one family in another, and the template's mode is transport."
    fix: Set the template's mode to XFRM_MODE_TUNNEL, or give it the selector's family.
  - operations: *add
    in: tmpl
    when: mode > iptfs
    errno: EINVAL
    says: XFRM_MODE_MAX
    certainty: shown
    code: bad-value
    field: mode
    text: "A template's mode is {value(mode)}, which the kernel does not have."
    fix: Set it to XFRM_MODE_TRANSPORT (0), XFRM_MODE_TUNNEL (1) or XFRM_MODE_BEET (4).
  - operations: *add
    in: tmpl
    when: family != unspec, inet, inet6
    errno: EINVAL
    says: [Invalid family in template, support a family change]
    certainty: sure
    code: address-family
    field: family
    text: "A template's family is {value(family)}, which is neither AF_INET nor AF_INET6."
    fix: Set it to the family of the SA's endpoints.
  - operations: *add
    in: tmpl
    when: id.proto != esp, ah, comp, 43, 60
    errno: EINVAL
    says: Invalid XFRM protocol in template
    certainty: shown
    hint: true
    code: missing-value
    field: id.proto
    text: "A template's id.proto is {value(id.proto)}, but it must name the protocol of the SA that it asks for."
    fix: Set it to IPPROTO_ESP, IPPROTO_AH or IPPROTO_COMP.

  # xfrm_policy_insert and xfrm_get_policy
  - operations: newpolicy
    errno: EEXIST
    certainty: shown
    code: exists
    field: sel
    text: "A policy with {sel} dir {dir}[ mark {mark}][ if_id {if-id}] exists already. A priority or templates do not tell policies apart."
    fix: Send XFRM_MSG_UPDPOLICY to replace it, or give this one another mark or if_id.
  - operations: &find [delpolicy, getpolicy]
    when: index != 0 and masked(index, 7) != value(dir)
    errno: ENOENT
    certainty: shown
    code: conflicting-values
    field: dir
    text: "The lowest three bits of a policy's index are its direction: index {index} has {masked(index, 7)} there, and dir is {dir} ({value(dir)})."
    fix: "Set dir to {masked(index, 7)}."
  - operations: *find
    when: index == 0 and sel.family != inet, inet6
    errno: ENOENT
    certainty: shown
    code: missing-value
    field: sel.family
    text: "With no index the policy is found by its selector, whose family is {value(sel.family)} here and AF_INET or AF_INET6 in every policy."
    fix: Send the policy's whole selector, or its index.
  - operations: *find
    errno: ENOENT
    certainty: shown
    code: not-found
    text: "There is no policy with [index {index!=0}|{sel}] dir {dir}, [mark {mark}|no mark] and [if_id {if-id}|no if_id]."
    fix: Compare with ip xfrm policy. The selector, the mark with its mask, and the if_id must all be exactly the policy's.
  - operations: migrate
    errno: ENOPROTOOPT
    code: needs-kernel-option
    text: The kernel was built without CONFIG_XFRM_MIGRATE.
    fix: Delete the SAs and policies and add them with the new addresses, or use a kernel that has the option.
  - operations: migrate
    when: not migrate
    errno: EINVAL
    says: Missing required MIGRATE
    certainty: sure
    code: missing-attribute
    text: XFRM_MSG_MIGRATE needs XFRMA_MIGRATE, which gives the old and the new endpoints.
    fix: Add XFRMA_MIGRATE.
  - operations: [newsa, updsa, delsa, getsa, newpolicy, updpolicy, delpolicy, getpolicy, allocspi, flushsa, flushpolicy]
    when: not offload-dev
    errno: EOPNOTSUPP
    code: needs-kernel-option
    text: xfrm's structs have another layout in a 32-bit x86 program, and a 64-bit kernel takes those only with CONFIG_XFRM_USER_COMPAT.
    fix: Build the program for 64 bits, or load the module xfrm_compat.
