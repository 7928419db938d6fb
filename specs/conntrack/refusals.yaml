name: conntrack-refusals
doc: Why the kernel refuses a request about a connection or an expectation, in the order of nf_conntrack_netlink.c. It gives no words for any.

definitions:
  - name: helpers
    type: enum
    x-c-name: null
    doc: The kernel's own helpers, each with its module.
    entries:
      - { name: ftp, x-note: nf_conntrack_ftp }
      - { name: tftp, x-note: nf_conntrack_tftp }
      - { name: sip, x-note: nf_conntrack_sip }
      - { name: irc, x-note: nf_conntrack_irc }
      - { name: pptp, x-note: nf_conntrack_pptp }
      - { name: sane, x-note: nf_conntrack_sane }
      - { name: amanda, x-note: nf_conntrack_amanda }
      - { name: snmp, x-note: nf_conntrack_snmp }
      - { name: netbios-ns, x-note: nf_conntrack_netbios_ns }
      - { name: RAS, x-note: nf_conntrack_h323 }
      - { name: Q.931, x-note: nf_conntrack_h323 }
      - { name: H.245, x-note: nf_conntrack_h323 }

x-refusals:
  # ctnetlink_parse_tuple. A filter or a dump takes a part of a tuple, and a lookup reads only the first.
  - operations: &by-tuple [new, get, get-ctrzero, delete, exp-new]
    when: (tuple-orig or tuple-reply or tuple) and nfgen-family != ipv4, ipv6 and ($operation == new, exp-new or not (filter or $flags & dump))
    errno: EOPNOTSUPP
    certainty: sure
    code: address-family
    field: nfgen-family
    text: "nfgen_family is {value(nfgen-family)}, but it is what says whether a tuple is IPv4 or IPv6."
    fix: "Set nfgen_family to [{?tuple-orig.tuple-ip.ip-v6-src}AF_INET6|{?tuple-orig.tuple-ip.ip-v4-src}AF_INET|AF_INET or AF_INET6]."
  - operations: *by-tuple
    in: &tuples [tuple-orig, tuple-reply, tuple, master]
    when: not (tuple-ip and tuple-proto.proto-num) and ($operation == new, exp-new or not (filter or $flags & dump or (tuple-orig and tuple-reply)))
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: "A tuple must be whole, and this one lacks [{!tuple-ip}CTA_TUPLE_IP|{!tuple-proto}CTA_TUPLE_PROTO|CTA_PROTO_NUM]."
    fix: Give both addresses, the protocol and both ports. To match on a part, dump or flush with CTA_FILTER.
  - operations: *by-tuple
    in: *tuples
    when: >-
      tuple-ip and nfgen-family == ipv4 and not (tuple-ip.ip-v4-src and tuple-ip.ip-v4-dst)
      and ($operation == new, exp-new or not (filter or $flags & dump or (tuple-orig and tuple-reply)))
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: tuple-ip
    text: "nfgen_family is AF_INET, and this tuple lacks [{!tuple-ip.ip-v4-src}CTA_IP_V4_SRC|CTA_IP_V4_DST][{?tuple-ip.ip-v6-src}: it has IPv6 addresses]."
    fix: "[{?tuple-ip.ip-v6-src}Set nfgen_family to AF_INET6|Give both addresses]."
  - operations: *by-tuple
    in: *tuples
    when: >-
      tuple-ip and nfgen-family == ipv6 and not (tuple-ip.ip-v6-src and tuple-ip.ip-v6-dst)
      and ($operation == new, exp-new or not (filter or $flags & dump or (tuple-orig and tuple-reply)))
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: tuple-ip
    text: "nfgen_family is AF_INET6, and this tuple lacks [{!tuple-ip.ip-v6-src}CTA_IP_V6_SRC|CTA_IP_V6_DST][{?tuple-ip.ip-v4-src}: it has IPv4 addresses]."
    fix: "[{?tuple-ip.ip-v4-src}Set nfgen_family to AF_INET|Give both addresses]."
  - operations: *by-tuple
    in: *tuples
    when: >-
      tuple-proto.proto-num == tcp, udp and not (tuple-proto.proto-src-port and tuple-proto.proto-dst-port)
      and ($operation == new, exp-new or not (filter or $flags & dump or (tuple-orig and tuple-reply)))
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: tuple-proto
    text: "A {^tuple-proto.proto-num} tuple needs both ports, and this one lacks [{!tuple-proto.proto-src-port}CTA_PROTO_SRC_PORT|CTA_PROTO_DST_PORT]."
    fix: Give both ports. To match on one, dump or flush with CTA_FILTER.
  - operations: *by-tuple
    in: *tuples
    when: >-
      tuple-proto.proto-num == icmp and not (tuple-proto.proto-icmp-type and tuple-proto.proto-icmp-code and tuple-proto.proto-icmp-id)
      and ($operation == new, exp-new or not (filter or $flags & dump or (tuple-orig and tuple-reply)))
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: tuple-proto
    text: "An ICMP tuple needs a type, a code and an id, and this one lacks [{!tuple-proto.proto-icmp-type}CTA_PROTO_ICMP_TYPE|{!tuple-proto.proto-icmp-code}CTA_PROTO_ICMP_CODE|CTA_PROTO_ICMP_ID]."
    fix: Give all three.
  - operations: *by-tuple
    in: *tuples
    when: tuple-proto.proto-num == 58 and not (tuple-proto.proto-icmpv6-type and tuple-proto.proto-icmpv6-code and tuple-proto.proto-icmpv6-id) and not filter
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    field: tuple-proto
    text: An ICMPv6 tuple needs CTA_PROTO_ICMPV6_TYPE, CTA_PROTO_ICMPV6_CODE and CTA_PROTO_ICMPV6_ID, which are not ICMP's attributes.
    fix: Give all three.
  - operations: *by-tuple
    in: *tuples
    when: tuple-proto.proto-num == icmp and tuple-proto.proto-icmp-type != 0, 8, 13, 14, 15, 16, 17, 18
    errno: EINVAL
    certainty: shown
    code: bad-value
    field: tuple-proto.proto-icmp-type
    text: "Only ICMP's queries and their replies are connections, and type {tuple-proto.proto-icmp-type} is neither."
    fix: Send a type such as 8 (echo request), and 0 in the reply's tuple.
  - operations: [get, get-ctrzero, delete]
    in: tuple-orig
    when: >-
      not (filter or $flags & dump) and not (((tuple-ip.ip-v4-src and tuple-ip.ip-v4-dst and nfgen-family == ipv4) or (tuple-ip.ip-v6-src and tuple-ip.ip-v6-dst and nfgen-family == ipv6))
      and tuple-proto.proto-num and (tuple-proto.proto-num != tcp, udp or (tuple-proto.proto-src-port and tuple-proto.proto-dst-port)))
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    text: "The connection is looked up by CTA_TUPLE_ORIG alone, and that is not a whole {nfgen-family} tuple[: it has only {tuple-orig}]."
    fix: Give both addresses, the protocol and both ports. To match on a part, dump or flush with CTA_FILTER.
  - operations: [new, get, get-ctrzero, delete]
    when: (zone != 0 and (tuple-orig.tuple-zone or (tuple-reply.tuple-zone and $operation == new))) or (tuple-orig.tuple-zone != 0 and tuple-reply.tuple-zone and $operation == new)
    errno: EINVAL
    certainty: shown
    code: conflicting-values
    field: zone
    text: "A connection has one zone, and this gives it twice: [as {zone!=0} in CTA_ZONE and in a tuple's CTA_TUPLE_ZONE|in the CTA_TUPLE_ZONE of each tuple]."
    fix: Send CTA_ZONE alone for both directions, or CTA_TUPLE_ZONE in the tuple of one.
  - operations: [get, get-ctrzero]
    when: not $flags & dump and not tuple-orig and not tuple-reply
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: $flags
    text: Without NLM_F_DUMP this asks for one connection, and it has neither CTA_TUPLE_ORIG nor CTA_TUPLE_REPLY to say which.
    fix: Set NLM_F_DUMP to list them all, or add CTA_TUPLE_ORIG.
  - operations: [get, get-ctrzero, delete]
    when: (filter.orig-flags != 0 and not tuple-orig) or (filter.reply-flags != 0 and not tuple-reply)
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    field: filter
    text: "CTA_FILTER names parts of a tuple to match, and the request lacks [{?filter.orig-flags!=0}{!tuple-orig}CTA_TUPLE_ORIG|CTA_TUPLE_REPLY], which would give their values."
    fix: Add that tuple, or set its flags in CTA_FILTER to 0.
  - operations: [get, get-ctrzero, delete]
    when: filter and (tuple-orig or tuple-reply) and nfgen-family != ipv4, ipv6
    errno: EOPNOTSUPP
    certainty: shown
    code: address-family
    field: nfgen-family
    text: "A filter on a tuple is for one address family, even if it matches no address, and nfgen_family is {value(nfgen-family)}."
    fix: Ask once with AF_INET and once with AF_INET6.
  - operations: [get, get-ctrzero, delete]
    when: mark-mask and not mark
    errno: EINVAL
    code: missing-attribute
    field: mark-mask
    text: CTA_MARK_MASK needs CTA_MARK.
    fix: Add CTA_MARK.

  # ctnetlink_new_conntrack and ctnetlink_create_conntrack
  - operations: new
    when: $flags & create and $flags & excl and not (tuple-orig and tuple-reply)
    errno: EINVAL
    certainty: sure
    <<: &both-tuples
      code: missing-attribute
      text: "A new connection needs both of its tuples, and this lacks [{!tuple-orig}CTA_TUPLE_ORIG|CTA_TUPLE_REPLY]."
      fix: Add it. Without NAT, each is the other with its addresses and its ports exchanged.
  - { operations: new, when: "$flags & create and not (tuple-orig and tuple-reply)", errno: EINVAL, <<: *both-tuples }
  - operations: new
    when: $flags & create and tuple-orig.tuple-proto.proto-num != value(tuple-reply.tuple-proto.proto-num)
    errno: EINVAL
    certainty: shown
    code: conflicting-values
    field: tuple-reply.tuple-proto.proto-num
    text: "The two tuples of a connection have one protocol, but these have {tuple-orig.tuple-proto.proto-num} and {tuple-reply.tuple-proto.proto-num}."
    fix: Send the same CTA_PROTO_NUM in both.
  - operations: new
    when: $flags & create and $flags & excl and not timeout
    errno: EINVAL
    certainty: sure
    <<: &needs-timeout
      code: missing-attribute
      text: A new connection has no default lifetime, so it needs CTA_TIMEOUT.
      fix: Add CTA_TIMEOUT, in seconds and in network order.
  - { operations: new, when: $flags & create and not timeout, errno: EINVAL, <<: *needs-timeout }
  - operations: new
    when: help and not help.help-name
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: help
    text: CTA_HELP needs CTA_HELP_NAME inside it.
    fix: Add the helper's name, or leave CTA_HELP out.
  - operations: new
    when: (nat-src or nat-dst or tuple-master) and not $flags & create
    errno: EOPNOTSUPP
    certainty: shown
    code: cannot-change
    field: nat-src
    text: "Only a new connection can be given [{?nat-src}CTA_NAT_SRC|{?nat-dst}CTA_NAT_DST|CTA_TUPLE_MASTER], and this one exists."
    fix: Leave it out of the update, or delete the connection and create it again.
  - operations: new
    when: help.help-name and not $flags & create
    errno: [EOPNOTSUPP, EBUSY]
    code: cannot-change
    field: help
    text: 'A connection gets its helper when it is made, and an update cannot give it "{help.help-name}" or change it to that.'
    fix: Leave CTA_HELP out of the update, or delete the connection and create it again.
  - operations: new
    when: nearest(help.help-name, helpers)
    errno: EOPNOTSUPP
    code: unknown-kind
    field: help.help-name
    text: 'The kernel has no helper "{help.help-name}".'
    fix: "Send {nearest(help.help-name, helpers)}."
  - operations: new
    when: help.help-name
    errno: EOPNOTSUPP
    code: not-found
    field: help.help-name
    text: 'No helper "{help.help-name}" is registered for {^tuple-orig.tuple-proto.proto-num} over {nfgen-family}. Each helper is for certain protocols only.'
    fix: "Check the protocol, and [load {note(help.help-name, helpers)} on the host|the helper's name]."
  - operations: new
    when: nat-src or nat-dst
    errno: EOPNOTSUPP
    code: one-of
    text: NAT can be set only on a new connection, and only with CONFIG_NF_NAT. Either this one exists, or the module nf_nat cannot be loaded.
    fix: Delete the connection first, or load nf_nat on the host.
  - operations: new
    when: status and not status & confirmed
    errno: EBUSY
    certainty: shown
    code: bad-flags
    field: status
    text: CTA_STATUS replaces all of the status bits, and it lacks IPS_CONFIRMED, which every tracked connection has and which cannot be cleared.
    fix: Add IPS_CONFIRMED (8) to CTA_STATUS, in network order.
  - operations: new
    when: status & dying or (status & expected and $flags & excl)
    errno: EBUSY
    certainty: shown
    code: bad-flags
    field: status
    text: "CTA_STATUS has [{?status&dying}IPS_DYING|IPS_EXPECTED], which only the kernel sets."
    fix: Clear that bit.
  - operations: new
    when: status
    errno: EBUSY
    code: cannot-change
    field: status
    text: "CTA_STATUS is {status}, and replaces all of the status bits. IPS_SEEN_REPLY and IPS_ASSURED cannot be cleared once they are set, and IPS_EXPECTED cannot change."
    fix: Send the bits that the connection has along with the new ones, or leave CTA_STATUS out.
  - operations: new
    when: protoinfo.protoinfo-tcp.tcp-state > syn-sent2
    errno: [EINVAL, ERANGE]
    certainty: shown
    code: out-of-range
    field: protoinfo.protoinfo-tcp.tcp-state
    text: "CTA_PROTOINFO_TCP_STATE is {value(protoinfo.protoinfo-tcp.tcp-state)}, and conntrack's states end at 9. They are not numbered as a socket's are."
    fix: Send a TCP_CONNTRACK_ value, such as 3 for ESTABLISHED.
  - operations: new
    when: labels and not $flags & excl
    errno: ENOSPC
    code: not-supported
    field: labels
    text: This connection has no room for labels. It gets that only if a rule uses labels when the connection is made.
    fix: Add a rule that uses ct label first, and make the connection again.
  - operations: new
    when: $flags & create and tuple-master
    errno: ENOENT
    certainty: shown
    code: not-found
    field: tuple-master
    text: "The master connection, {tuple-master.tuple-proto.proto-num} {tuple-master}, is not tracked[ in zone {zone!=0}]."
    fix: Create it first, or leave CTA_TUPLE_MASTER out.
  - operations: new
    when: not $flags & create
    errno: ENOENT
    certainty: shown
    code: not-found
    field: $flags
    text: "Without NLM_F_CREATE this is an update, and [no connection {tuple-orig.tuple-proto.proto-num} {tuple-orig} is tracked|no connection {tuple-reply.tuple-proto.proto-num} {tuple-reply} is tracked|it has no tuple to find a connection by][ in zone {zone!=0}]."
    fix: To add it, set NLM_F_CREATE and give both tuples and CTA_TIMEOUT.
  - operations: new
    errno: EEXIST
    certainty: shown
    code: exists
    field: tuple-orig
    text: "A connection is tracked already[ in zone {zone!=0}] that has [{tuple-orig}|{tuple-reply}][{?tuple-orig} or {tuple-reply}] as one of its two tuples."
    fix: Clear NLM_F_EXCL to update it, or delete it first.
  - operations: new
    when: $flags & create
    errno: ENOMEM
    code: exceeds-limit
    text: The table of connections is full, and the kernel found none to drop.
    fix: Raise net.netfilter.nf_conntrack_max.

  # ctnetlink_get_conntrack and ctnetlink_del_conntrack
  - operations: [get, get-ctrzero, delete]
    when: tuple-orig or tuple-reply
    errno: ENOENT
    certainty: shown
    code: not-found
    field: tuple-orig
    text: "No connection [{tuple-orig.tuple-proto.proto-num} {tuple-orig}|{tuple-reply.tuple-proto.proto-num} {tuple-reply}] is tracked in [zone {zone}|{?tuple-orig.tuple-zone}that zone|zone 0][ with the id {id}]."
    fix: Compare with conntrack -L. Connections time out by themselves, so take ENOENT for a delete as success.
  - operations: [new, get, get-ctrzero, delete, exp-new, exp-get, exp-delete]
    when: zone or tuple-orig.tuple-zone or tuple-reply.tuple-zone
    errno: EOPNOTSUPP
    code: needs-kernel-option
    field: zone
    text: Zones need CONFIG_NF_CONNTRACK_ZONES, even zone 0.
    fix: Leave the zone out, or use a kernel that has the option.
  - operations: delete
    when: filter
    errno: EOPNOTSUPP
    code: not-supported
    field: filter
    text: Older kernels take CTA_FILTER only in a dump, and not in a flush.
    fix: Dump with the filter, and delete each connection by its tuple.

  # Expectations
  - operations: exp-new
    when: not (tuple and mask and master)
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: "An expectation needs a tuple, a mask and its master connection, and this lacks [{!tuple}CTA_EXPECT_TUPLE|{!mask}CTA_EXPECT_MASK|CTA_EXPECT_MASTER]."
    fix: Add it, also in an update.
  - operations: exp-new
    when: $flags & create
    errno: ENOENT
    certainty: shown
    code: not-found
    field: master
    text: "The expectation's master connection, {master.tuple-proto.proto-num} {master}, is not tracked[ in zone {zone!=0}]."
    fix: Create that connection first, with a helper.
  - operations: exp-new
    errno: ENOENT
    certainty: shown
    code: not-found
    field: $flags
    text: "Without NLM_F_CREATE this is an update, and {tuple.tuple-proto.proto-num} {tuple} is not expected."
    fix: Set NLM_F_CREATE to add it.
  - operations: exp-new
    errno: EOPNOTSUPP
    code: wrong-state
    field: master
    text: "Only a connection that has a helper can expect another, and the master, {master}, has none."
    fix: Create the master connection with CTA_HELP, or give it a helper by a rule.
  - operations: exp-new
    errno: EEXIST
    certainty: shown
    code: exists
    field: tuple
    text: "An expectation that covers {tuple.tuple-proto.proto-num} {tuple} exists already."
    fix: Clear NLM_F_EXCL to renew its timeout, or delete it first.
  - operations: exp-new
    errno: [EBUSY, EALREADY]
    certainty: shown
    code: in-use
    field: tuple
    text: "Under their masks, {tuple.tuple-proto.proto-num} {tuple} overlaps an expectation that exists."
    fix: Narrow the mask, or delete the other expectation.
  - operations: exp-new
    errno: EMFILE
    certainty: shown
    code: exceeds-limit
    text: The table of expectations is full, or the master's helper allows no more.
    fix: Raise net.netfilter.nf_conntrack_expect_max, or delete some.
  - operations: exp-new
    when: class != 0
    errno: EINVAL
    code: out-of-range
    field: class
    text: "CTA_EXPECT_CLASS is {class}, which the master's helper does not have. Most have only class 0."
    fix: Leave CTA_EXPECT_CLASS out.
  - operations: exp-get
    when: not $flags & dump and not tuple and not master
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: $flags
    text: Without NLM_F_DUMP this asks for one expectation, and it has no CTA_EXPECT_TUPLE to say which.
    fix: Set NLM_F_DUMP to list them all, or add CTA_EXPECT_TUPLE.
  - operations: [exp-get, exp-delete]
    when: tuple
    errno: ENOENT
    certainty: shown
    code: not-found
    field: tuple
    text: "There is no expectation of {tuple.tuple-proto.proto-num} {tuple}[ in zone {zone!=0}][ with the id {id}]. One ends when its connection comes, or its time is up."
    fix: Compare with conntrack -L expect.

  # nfnetlink_rcv_msg has this errno for a subsystem that is not there.
  - operations: [get, get-ctrzero, get-stats, get-global-stats, get-dying, get-unconfirmed, exp-get, exp-get-stats, delete, exp-delete]
    when: $body == 4
    errno: EINVAL
    code: needs-kernel-option
    text: Nothing in this request can be wrong, so the kernel likely lacks CONFIG_NF_CT_NETLINK, or cannot load its module.
    fix: Load nf_conntrack_netlink on the host.
