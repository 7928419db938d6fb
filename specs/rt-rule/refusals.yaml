name: rule-refusals
doc: Why the kernel refuses a policy rule.

definitions:
  - name: rules-option
    type: enum
    x-c-name: null
    entries:
      - { name: inet, value: 2, x-note: CONFIG_IP_MULTIPLE_TABLES }
      - { name: inet6, value: 10, x-note: "CONFIG_IPV6_MULTIPLE_TABLES, and IPv6 not disabled at boot" }
      - { name: ipmr, value: 128, x-note: CONFIG_IP_MROUTE_MULTIPLE_TABLES }
      - { name: ip6mr, value: 129, x-note: CONFIG_IPV6_MROUTE_MULTIPLE_TABLES }

x-refusals:
  # rtnetlink_rcv_msg and lookup_rules_ops
  - operations: [getrule]
    when: not $flags & dump
    errno: EOPNOTSUPP
    certainty: sure
    code: wrong-flags
    field: $flags
    text: "Rules can only be listed, and this RTM_GETRULE lacks NLM_F_DUMP."
    fix: "Set NLM_F_DUMP, and pick the rule from the replies."
  - errno: EOPNOTSUPP
    code: needs-kernel-option
    text: "This kernel seems to have no policy routing. It needs CONFIG_IP_MULTIPLE_TABLES for IPv4 rules and CONFIG_IPV6_MULTIPLE_TABLES for IPv6 ones; with neither, it does not know the message."
    fix: "Use a kernel that was built with those options. Some sandboxes and emulators have no rules either."
  - operations: [newrule, delrule]
    when: family == unspec
    errno: EAFNOSUPPORT
    says: family not supported
    certainty: sure
    code: address-family
    field: family
    text: "A rule belongs to one address family, and the header's family is AF_UNSPEC."
    fix: "Set family to AF_INET or AF_INET6, and send one request for each if the rule is for both."
  - when: family in rules-option
    errno: EAFNOSUPPORT
    says: family not supported
    certainty: shown
    code: needs-kernel-option
    field: family
    text: "This kernel has no rules for the family {family}, which need {note(family, rules-option)}."
    fix: "Use a kernel that was built with that option."
  - when: family != unspec
    errno: EAFNOSUPPORT
    says: family not supported
    certainty: shown
    code: address-family
    field: family
    text: "There are no rules for the family {family}, only for IPv4, IPv6 and their multicast routing."
    fix: "Set family to AF_INET or AF_INET6."
  # fib_nl2rule
  - operations: [newrule, delrule]
    when: src-len != 0 and not src
    errno: EINVAL
    says: Invalid source address
    certainty: sure
    code: missing-attribute
    field: src-len
    text: "src_len is {src-len}, and there is no FRA_SRC to give that prefix."
    fix: "Add FRA_SRC, or set src_len to 0 to match any source."
  - operations: [newrule, delrule]
    when: src-len != 0 and (family == inet and size(src) != 4 or family == inet6 and size(src) != 16)
    errno: EINVAL
    says: Invalid source address
    certainty: sure
    code: address-family
    field: src
    text: "FRA_SRC has {size(src)} bytes, and a rule of the family {family} needs a whole address of [{?family=inet}4|16]."
    fix: "Send the whole address, with family set to AF_INET for 4 bytes or AF_INET6 for 16."
  - operations: [newrule, delrule]
    when: family == inet and src-len > 32 or family == inet6 and src-len > 128
    errno: EINVAL
    says: Invalid source address
    certainty: sure
    code: out-of-range
    field: src-len
    text: "src_len is {src-len}, and an address of the family {family} has only [{?family=inet}32|128] bits."
    fix: "Set src_len to the prefix's length in bits, at most [{?family=inet}32|128]."
  - operations: [newrule, delrule]
    when: dst-len != 0 and not dst
    errno: EINVAL
    says: Invalid dst address
    certainty: sure
    code: missing-attribute
    field: dst-len
    text: "dst_len is {dst-len}, and there is no FRA_DST to give that prefix."
    fix: "Add FRA_DST, or set dst_len to 0 to match any destination."
  - operations: [newrule, delrule]
    when: dst-len != 0 and (family == inet and size(dst) != 4 or family == inet6 and size(dst) != 16)
    errno: EINVAL
    says: Invalid dst address
    certainty: sure
    code: address-family
    field: dst
    text: "FRA_DST has {size(dst)} bytes, and a rule of the family {family} needs a whole address of [{?family=inet}4|16]."
    fix: "Send the whole address, with family set to AF_INET for 4 bytes or AF_INET6 for 16."
  - operations: [newrule, delrule]
    when: family == inet and dst-len > 32 or family == inet6 and dst-len > 128
    errno: EINVAL
    says: Invalid dst address
    certainty: sure
    code: out-of-range
    field: dst-len
    text: "dst_len is {dst-len}, and an address of the family {family} has only [{?family=inet}32|128] bits."
    fix: "Set dst_len to the prefix's length in bits, at most [{?family=inet}32|128]."
  - operations: [newrule, delrule]
    when: l3mdev != 1
    errno: EINVAL
    says: l3mdev
    certainty: sure
    code: bad-value
    field: l3mdev
    text: "FRA_L3MDEV is {l3mdev}, and the kernel takes only 1."
    fix: "Set it to 1, or leave it out for a rule that names its own table."
  - operations: [newrule, delrule]
    when: goto and action != goto
    errno: EINVAL
    says: Unexpected goto
    certainty: sure
    code: conflicting-values
    field: action
    text: "The rule has FRA_GOTO {goto}, and its action is {action} and not FR_ACT_GOTO."
    fix: "Set action to FR_ACT_GOTO, or leave FRA_GOTO out."
  - operations: [newrule, delrule]
    when: goto <= value(priority)
    errno: EINVAL
    says: Backward goto
    certainty: sure
    code: bad-value
    field: goto
    text: "A rule can only jump forward, and this one at priority {priority} jumps to {goto}."
    fix: "Give the rule a priority below {goto}, or a target above {priority}."
  - operations: [newrule, delrule]
    when: action == goto and not goto
    errno: EINVAL
    says: Missing goto
    certainty: sure
    code: missing-attribute
    field: action
    text: "The action is FR_ACT_GOTO, and there is no FRA_GOTO to say which priority it jumps to."
    fix: "Add FRA_GOTO with a priority above the rule's own."
  - operations: [newrule, delrule]
    when: l3mdev == 1 and (table != unspec or not table and header-table != unspec)
    errno: EINVAL
    says: mutually exclusive
    certainty: sure
    code: conflicting-values
    field: l3mdev
    text: "FRA_L3MDEV takes the table from the packet's VRF, and the rule also names table [{table}|{header-table}]."
    fix: "Leave out FRA_L3MDEV, or leave out FRA_TABLE and set the header's table to RT_TABLE_UNSPEC."
  - operations: [newrule, delrule]
    when: uid-range.start > value(uid-range.end)
    errno: EINVAL
    says: Invalid uid range
    certainty: sure
    code: bad-value
    field: uid-range
    text: "FRA_UID_RANGE starts at {uid-range.start}, which is past its end, {uid-range.end}."
    fix: "Give the lower id first. For one user, give the same id as both."
  - operations: [newrule, delrule]
    when: uid-range.end == 0xffffffff
    errno: EINVAL
    says: Invalid uid range
    certainty: sure
    code: out-of-range
    field: uid-range
    text: "FRA_UID_RANGE ends at 4294967295, which is (uid_t)-1 and no user's id."
    fix: "End it at 4294967294, or leave it out to match every user."
  - operations: [newrule, delrule]
    when: sport-range.start == 0 or sport-range.end == 0
    errno: EINVAL
    says: Invalid sport range
    certainty: sure
    code: bad-value
    field: sport-range
    text: "FRA_SPORT_RANGE goes from {sport-range.start} to {sport-range.end}, and neither end may be 0."
    fix: "For one port, give it as both start and end. Leave the attribute out to match any port."
  - operations: [newrule, delrule]
    when: sport-range.start > value(sport-range.end)
    errno: EINVAL
    says: Invalid sport range
    certainty: sure
    code: bad-value
    field: sport-range
    text: "FRA_SPORT_RANGE starts at {sport-range.start}, which is past its end, {sport-range.end}."
    fix: "Give the lower port first, and both in the host's byte order."
  - operations: [newrule, delrule]
    when: sport-range.end == 65535
    errno: EINVAL
    says: Invalid sport range
    certainty: shown
    code: out-of-range
    field: sport-range
    text: "FRA_SPORT_RANGE ends at 65535, and the highest port that a rule can match is 65534."
    fix: "End it at 65534."
  - operations: [newrule, delrule]
    when: sport-mask and (not sport-range or sport-range.start != value(sport-range.end))
    errno: EINVAL
    says: port mask
    certainty: shown
    code: conflicting-values
    field: sport-mask
    text: "FRA_SPORT_MASK goes with one port, and this rule has [the range {sport-range}|no FRA_SPORT_RANGE]."
    fix: "Give one port as both ends of FRA_SPORT_RANGE, or leave the mask out."
  - operations: [newrule, delrule]
    when: dport-range.start == 0 or dport-range.end == 0
    errno: EINVAL
    says: Invalid dport range
    certainty: sure
    code: bad-value
    field: dport-range
    text: "FRA_DPORT_RANGE goes from {dport-range.start} to {dport-range.end}, and neither end may be 0."
    fix: "For one port, give it as both start and end. Leave the attribute out to match any port."
  - operations: [newrule, delrule]
    when: dport-range.start > value(dport-range.end)
    errno: EINVAL
    says: Invalid dport range
    certainty: sure
    code: bad-value
    field: dport-range
    text: "FRA_DPORT_RANGE starts at {dport-range.start}, which is past its end, {dport-range.end}."
    fix: "Give the lower port first, and both in the host's byte order."
  - operations: [newrule, delrule]
    when: dport-range.end == 65535
    errno: EINVAL
    says: Invalid dport range
    certainty: shown
    code: out-of-range
    field: dport-range
    text: "FRA_DPORT_RANGE ends at 65535, and the highest port that a rule can match is 65534."
    fix: "End it at 65534."
  - operations: [newrule, delrule]
    when: dport-mask and (not dport-range or dport-range.start != value(dport-range.end))
    errno: EINVAL
    says: port mask
    certainty: shown
    code: conflicting-values
    field: dport-mask
    text: "FRA_DPORT_MASK goes with one port, and this rule has [the range {dport-range}|no FRA_DPORT_RANGE]."
    fix: "Give one port as both ends of FRA_DPORT_RANGE, or leave the mask out."
  # fib4_rule_configure and fib6_rule_configure
  - operations: [newrule]
    when: family == inet, inet6 and tos & 3
    errno: EINVAL
    says: [ECN bits, Invalid tos]
    certainty: shown
    code: bad-value
    field: tos
    text: "tos is {tos}, and its two lowest bits are ECN's, which a rule cannot match."
    fix: "Clear those bits. A DSCP value goes in FRA_DSCP, or in tos shifted left by 2."
  - operations: [newrule]
    when: family == inet and tos & 0xe0
    errno: EINVAL
    says: Invalid tos
    certainty: shown
    code: out-of-range
    field: tos
    text: "tos is {tos}, and an IPv4 rule can match only its bits 0x1c."
    fix: "Set tos to 0 and give the DSCP value in FRA_DSCP (Linux 6.12), or match a firewall mark in its place."
  - operations: [newrule]
    when: dscp and tos != 0
    errno: EINVAL
    says: both TOS and DSCP
    certainty: shown
    code: conflicting-values
    field: tos
    text: "The rule matches both tos {tos} and FRA_DSCP {dscp}, and it may have only one of them."
    fix: "Set tos to 0."
  - operations: [newrule]
    when: family == inet and (flowlabel or flowlabel-mask)
    errno: EINVAL
    says: Flow label
    certainty: shown
    code: address-family
    field: flowlabel
    text: "Only IPv6 has flow labels, and this is an IPv4 rule."
    fix: "Leave out FRA_FLOWLABEL and its mask, or set family to AF_INET6."
  - operations: [newrule]
    when: family == inet6 and (flowlabel and not flowlabel-mask or flowlabel-mask and not flowlabel)
    errno: EINVAL
    says: flow label and mask
    certainty: shown
    code: missing-attribute
    text: "FRA_FLOWLABEL and FRA_FLOWLABEL_MASK go together, and this rule has only one of them."
    fix: "Add the other. The mask 0xfffff matches the whole label."
  - operations: [newrule]
    when: family == inet6 and action == to-tbl and not l3mdev and (table == unspec or not table and header-table == unspec)
    errno: EINVAL
    says: Invalid table
    certainty: sure
    code: missing-value
    field: header-table
    text: "The action is FR_ACT_TO_TBL, and the rule names no table. IPv6 does not pick one, as IPv4 does."
    fix: "Add FRA_TABLE, or set the header's table."
  # What depends on the host
  - operations: [newrule, delrule]
    when: goto and not priority
    errno: EINVAL
    says: Backward goto
    code: bad-value
    field: goto
    text: "With no FRA_PRIORITY the rule goes just before the second rule, which is 32765 at first. It jumps to {goto}, and a rule can only jump forward."
    fix: "Add FRA_PRIORITY with a number below {goto}."
  - operations: [newrule, delrule]
    when: l3mdev == 1
    errno: EINVAL
    says: l3mdev support is not enabled
    code: needs-kernel-option
    field: l3mdev
    text: "FRA_L3MDEV needs a kernel with CONFIG_NET_L3_MASTER_DEV."
    fix: "Use a kernel that was built with it, and with CONFIG_NET_VRF."
  - operations: [newrule, delrule]
    when: uid-range
    errno: EINVAL
    says: Invalid uid range
    code: out-of-range
    field: uid-range
    text: "The sender's user namespace does not map both ends of FRA_UID_RANGE, {uid-range}."
    fix: "Use ids that /proc/self/uid_map lists."
  - operations: [newrule, delrule]
    when: uid-range
    errno: EPERM
    says: No permission to set uid
    certainty: said
    code: needs-capability
    field: uid-range
    text: "Only a sender in the user namespace that owns this network namespace may give FRA_UID_RANGE, since the ids are that namespace's."
    fix: "Enter that user namespace too, as `nsenter --user --net` does."
  - operations: [newrule]
    when: $flags & excl
    errno: EEXIST
    certainty: shown
    code: exists
    field: $flags
    text: "A rule with [the priority {priority}|this priority] and these selectors exists already, and the request has NLM_F_EXCL."
    fix: "Take EEXIST as done, or give this rule another priority."
  - operations: [delrule]
    errno: ENOENT
    certainty: shown
    code: not-found
    text: "No rule of the family {family} has [the priority {priority} and ]all that this request gives."
    fix: "List the rules, and give only what the one to delete has. Its priority is enough."
  # fib_valid_dumprule_req
  - operations: [getrule]
    when: dst-len != 0 or src-len != 0 or tos != 0 or header-table != unspec or action != unspec or flags != 0
    errno: EINVAL
    says: Invalid values in header
    certainty: shown
    code: bad-value
    text: "A dump of rules takes no filter but the family, and with NETLINK_GET_STRICT_CHK the rest of its header must be zero."
    fix: "Zero every member but family, and filter the replies yourself."
  - operations: [getrule]
    when: $body > 12
    errno: EINVAL
    says: Invalid data after header
    certainty: shown
    code: bad-length
    text: "A dump of rules takes nothing after the 12 bytes of struct fib_rule_hdr, and with NETLINK_GET_STRICT_CHK the kernel refuses one that has more."
    fix: "Send only struct fib_rule_hdr, and filter the replies yourself."
