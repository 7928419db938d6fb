name: nexthop-refusals
doc: Why the kernel refuses a nexthop object.

x-refusals:
  # rtm_to_nh_config
  - operations: [newnexthop]
    when: nh-scope != universe
    errno: EINVAL
    says: Invalid values in ancillary header
    certainty: sure
    code: bad-scope
    field: nh-scope
    text: "nh_scope is {nh-scope}. The kernel works a nexthop's scope out, and a request must leave it 0, also one that is copied from a dump."
    fix: "Set nh_scope to 0."
  - operations: [newnexthop]
    when: nh-flags & 0xfffffffb
    errno: EINVAL
    says: Invalid nexthop flags
    certainty: sure
    code: bad-flags
    field: nh-flags
    text: "nh_flags is {nh-flags}, and a request may set only RTNH_F_ONLINK. The others are the kernel's to report."
    fix: "Clear every flag but RTNH_F_ONLINK."
  - operations: [newnexthop]
    when: not group and nh-family != inet, inet6
    errno: EINVAL
    says: Invalid address family
    certainty: sure
    code: address-family
    field: nh-family
    text: "nh_family is {nh-family}, and a nexthop that is no group needs AF_INET or AF_INET6, even a blackhole or one with no gateway."
    fix: "Set nh_family to the gateway's family, or else to that of the routes that will use it."
  - operations: [newnexthop]
    when: fdb and (oif or blackhole or encap or encap-type)
    errno: EINVAL
    says: Fdb attribute
    certainty: sure
    code: conflicting-values
    field: fdb
    text: "A nexthop with NHA_FDB is only the address of a VXLAN peer, and this one also has [{?oif}NHA_OIF|{?blackhole}NHA_BLACKHOLE|an encapsulation]."
    fix: "Send only NHA_ID, NHA_GATEWAY and NHA_FDB."
  - operations: [newnexthop]
    when: fdb and nh-flags != 0
    errno: EINVAL
    says: Unsupported nexthop flags
    certainty: sure
    code: bad-flags
    field: nh-flags
    text: "A nexthop with NHA_FDB takes no flags, and this one has {nh-flags}."
    fix: "Set nh_flags to 0."
  - operations: [newnexthop]
    when: group and nh-family != unspec
    errno: EINVAL
    says: [Invalid family for group, Invalid address family]
    certainty: sure
    code: address-family
    field: nh-family
    text: "nh_family is {nh-family}, and a group has no family of its own, whatever its members are."
    fix: "Set nh_family to AF_UNSPEC."
  - operations: [newnexthop]
    when: group and group-type > res
    errno: EINVAL
    says: Invalid group type
    certainty: shown
    code: bad-value
    field: group-type
    text: "NHA_GROUP_TYPE is {group-type}, which this kernel does not know."
    fix: "Use NEXTHOP_GRP_TYPE_MPATH (0) or NEXTHOP_GRP_TYPE_RES (1), as 16 bits in the host's byte order."
  # nh_check_attr_group
  - operations: [newnexthop]
    when: size(group) < 8
    errno: EINVAL
    says: Invalid length for nexthop group
    certainty: sure
    code: bad-length
    field: group
    text: "NHA_GROUP has {size(group)} bytes, and a group needs at least one struct nexthop_grp of 8."
    fix: "Send a struct nexthop_grp for each member: the id, the weight less one, and zeros."
  - operations: [newnexthop]
    when: group and (oif or gateway or blackhole or encap or encap-type)
    errno: EINVAL
    says: No other attributes
    certainty: sure
    code: conflicting-values
    field: group
    text: "A group is only its members, and this one also has [{?oif}NHA_OIF|{?gateway}NHA_GATEWAY|{?blackhole}NHA_BLACKHOLE|an encapsulation]."
    fix: "Leave that out, and give it to the members."
  - operations: [newnexthop]
    when: group and res-group and not group-type == res
    errno: EINVAL
    says: No other attributes
    certainty: sure
    code: missing-attribute
    field: res-group
    text: "NHA_RES_GROUP is for a resilient group, and this request does not make the group one."
    fix: "Add NHA_GROUP_TYPE with NEXTHOP_GRP_TYPE_RES, or leave NHA_RES_GROUP out."
  - operations: [newnexthop]
    when: group and res-group.buckets == 0
    errno: EINVAL
    says: needs to be non-0
    certainty: sure
    code: bad-value
    field: res-group.buckets
    text: "NHA_RES_GROUP_BUCKETS is 0, and a resilient group needs at least one bucket."
    fix: "Give it several buckets for each member, such as 64 in all."
  - operations: [newnexthop]
    when: group and group-type == res and not res-group.buckets and not $flags & replace
    errno: EINVAL
    says: buckets not specified
    certainty: sure
    code: missing-attribute
    field: group-type
    text: "A new resilient group needs its number of buckets, and this request gives none."
    fix: "Add NHA_RES_GROUP with NHA_RES_GROUP_BUCKETS, such as 64."
  - operations: [newnexthop]
    in: group
    when: weight-high != 0
    errno: EINVAL
    says: [Reserved field, Invalid value for weight]
    certainty: said
    code: out-of-range
    field: weight-high
    text: "The weight of member {id} is too high: it may be 256 at most before Linux 6.12, and 65535 since."
    fix: "Scale the weights down to at most 256, and set the byte after weight to 0."
  # A single nexthop
  - operations: [newnexthop]
    when: not group and blackhole and (gateway or oif or encap or encap-type)
    errno: EINVAL
    says: Blackhole attribute
    certainty: sure
    code: conflicting-values
    field: blackhole
    text: "A blackhole sends nothing anywhere, and this one also has [{?gateway}NHA_GATEWAY|{?oif}NHA_OIF|an encapsulation]."
    fix: "Send only NHA_ID and NHA_BLACKHOLE, or leave NHA_BLACKHOLE out."
  - operations: [newnexthop]
    when: not group and not blackhole and not fdb and not oif
    errno: EINVAL
    says: Device attribute required
    certainty: sure
    code: missing-attribute
    text: "The nexthop [via {gateway} ]has no NHA_OIF. Unlike a route, a nexthop object does not take its device from its gateway."
    fix: "Add NHA_OIF with the index of the device[ that reaches {gateway}]."
  - operations: [newnexthop]
    when: not group and not blackhole and oif == 0
    errno: EINVAL
    says: Invalid device index
    certainty: sure
    code: missing-value
    field: oif
    text: "NHA_OIF is 0, and a nexthop object needs a device."
    fix: "Set it to the device's index. if_nametoindex() returns 0 for a name that it does not find."
  - operations: [newnexthop]
    when: not group and not blackhole and (nh-family == inet and size(gateway) != 4 or nh-family == inet6 and size(gateway) != 16)
    errno: EINVAL
    says: Invalid gateway
    certainty: sure
    code: address-family
    field: gateway
    text: "NHA_GATEWAY has {size(gateway)} bytes, and nh_family is {nh-family}, whose addresses have [{?nh-family=inet}4|16]."
    fix: "Set nh_family to the gateway's family, and send the bare address. An IPv4 route can use an IPv6 nexthop."
  - operations: [newnexthop]
    when: not group and not blackhole and nh-flags & onlink and not gateway
    errno: EINVAL
    says: ONLINK flag
    certainty: sure
    code: conflicting-values
    field: nh-flags
    text: "RTNH_F_ONLINK says that the gateway is on the link, and this nexthop has no NHA_GATEWAY."
    fix: "Add the gateway, or clear the flag."
  - operations: [newnexthop]
    when: not group and not blackhole and encap and not encap-type
    errno: EINVAL
    says: encapsulation type is missing
    certainty: sure
    code: missing-attribute
    field: encap
    text: "The nexthop has NHA_ENCAP, and no NHA_ENCAP_TYPE to say what that holds."
    fix: "Add NHA_ENCAP_TYPE, such as LWTUNNEL_ENCAP_MPLS."
  - operations: [newnexthop]
    when: not group and not blackhole and encap-type and not encap
    errno: EINVAL
    says: encapsulation attribute is missing
    certainty: sure
    code: missing-attribute
    field: encap-type
    text: "The nexthop has NHA_ENCAP_TYPE {encap-type}, and no NHA_ENCAP with its options."
    fix: "Add NHA_ENCAP, or leave NHA_ENCAP_TYPE out."
  - operations: [newnexthop]
    when: not group and not blackhole and hw-stats-enable
    errno: EINVAL
    says: hardware statistics
    certainty: shown
    code: conflicting-values
    field: hw-stats-enable
    text: "Only a group has hardware statistics, and this is a single nexthop."
    fix: "Leave NHA_HW_STATS_ENABLE out."
  - operations: [newnexthop]
    when: $flags & replace and (not id or id == 0)
    errno: EINVAL
    says: Replace requires nexthop id
    certainty: sure
    code: missing-attribute
    field: $flags
    text: "NLM_F_REPLACE needs the id of the nexthop to replace, and this request gives none."
    fix: "Add NHA_ID, or clear NLM_F_REPLACE to let the kernel pick an id."
  - operations: [newnexthop]
    when: 'nh-family == inet6 and not fdb and within(gateway, "ff00::/8")'
    errno: EINVAL
    says: Invalid gateway address
    certainty: sure
    code: bad-address
    field: gateway
    text: "The gateway {gateway} is a multicast address."
    fix: "Give the router's unicast address."
  # What depends on the host
  - operations: [newnexthop]
    when: blackhole
    errno: ENETDOWN
    says: is not up
    certainty: shown
    code: device-down
    field: blackhole
    text: "A blackhole nexthop sits on the loopback device, and lo is down, as it is in a new network namespace."
    fix: "Bring lo up first."
  - operations: [newnexthop]
    when: oif
    errno: ENETDOWN
    says: Carrier for nexthop
    certainty: said
    code: device-down
    field: oif
    text: "{oif} has no carrier, and a nexthop object needs one, as a route does not."
    fix: "Connect {oif} or bring its other end up, and wait for IFF_LOWER_UP."
  - operations: [newnexthop]
    when: oif
    errno: ENETDOWN
    says: is not up
    certainty: said
    code: device-down
    field: oif
    text: "{oif} is down, and a nexthop object needs it up."
    fix: "Bring {oif} up first."
  - operations: [newnexthop]
    when: oif
    errno: ENETDOWN
    certainty: shown
    code: device-down
    field: oif
    text: "{oif} is down or has no carrier, and a nexthop object needs it up with one."
    fix: "Bring {oif} up, and wait for IFF_LOWER_UP."
  - operations: [newnexthop]
    when: nh-family == inet6 and oif
    errno: EACCES
    says: IPv6 is disabled
    certainty: shown
    code: wrong-state
    field: oif
    text: "IPv6 is disabled on {oif}."
    fix: "Set the sysctl net.ipv6.conf.{oif}.disable_ipv6 to 0."
  - operations: [newnexthop]
    when: nh-family == inet6
    errno: EAFNOSUPPORT
    says: IPv6 support
    certainty: shown
    code: needs-kernel-option
    field: nh-family
    text: "This kernel has no IPv6: it lacks CONFIG_IPV6, or was booted with ipv6.disable=1."
    fix: "Load the module ipv6, or use an IPv4 nexthop."
  - operations: [newnexthop]
    when: gateway and oif
    errno: [ENETUNREACH, EHOSTUNREACH]
    says: invalid gateway
    certainty: shown
    code: unreachable
    field: gateway
    text: "The gateway {gateway} is on no connected subnet of {oif}."
    fix: "Give {oif} an address in its subnet first, or set RTNH_F_ONLINK if it is on that link all the same."
  - operations: [newnexthop]
    when: encap-type
    errno: EOPNOTSUPP
    says: [encapsulation type not supported, CONFIG_LWTUNNEL]
    code: needs-kernel-option
    field: encap-type
    text: "This kernel cannot encapsulate with {encap-type}. That needs CONFIG_LWTUNNEL and [{?encap-type=mpls}the module mpls_iptunnel|{?encap-type=seg6,seg6-local}CONFIG_IPV6_SEG6_LWTUNNEL|the option for that type]."
    fix: "Load the module, or use a kernel with those options."
  - operations: [newnexthop]
    when: group and group-type == res and not res-group.buckets
    errno: EINVAL
    says: buckets not specified
    code: missing-attribute
    field: group-type
    text: "There is no group[ {id}] to replace, and a new resilient group needs its number of buckets."
    fix: "Add NHA_RES_GROUP with NHA_RES_GROUP_BUCKETS, such as 64."
  - operations: [newnexthop]
    when: group
    errno: EINVAL
    says: Invalid nexthop id
    code: not-found
    field: group
    text: "The usual reason is that one of the members ({group}) does not exist. The kernel deletes a nexthop without a word when its device goes down or loses its carrier."
    fix: "Add each member before the group."
  - operations: [newnexthop]
    when: id
    errno: EEXIST
    certainty: shown
    code: exists
    field: id
    text: "Nexthop {id} exists already, and the request lacks NLM_F_REPLACE."
    fix: "Set NLM_F_REPLACE to change it, or use another id."
  - operations: [newnexthop]
    when: $flags & replace and not $flags & create
    errno: ENOENT
    says: without create
    certainty: shown
    code: not-found
    field: id
    text: "There is no nexthop {id} to replace, and the request lacks NLM_F_CREATE."
    fix: "Set NLM_F_CREATE as well."
  # nh_valid_get_del_req
  - operations: [delnexthop, getnexthop, getnexthopbucket]
    when: nh-protocol != unspec or nh-scope != universe or nh-flags != 0
    errno: EINVAL
    says: Invalid values in header
    certainty: sure
    code: bad-value
    text: "A request to get or delete nexthops must leave all of its header zero but the family, and this one sets [{?nh-protocol!=unspec}nh_protocol|{?nh-scope!=universe}nh_scope|nh_flags]."
    fix: "Set nh_protocol, nh_scope and nh_flags to 0."
  - operations: [delnexthop]
    when: group or group-type or blackhole or oif or gateway or encap or encap-type or fdb or res-group
    errno: EINVAL
    says: [Unknown attribute, Unexpected attribute]
    certainty: sure
    code: conflicting-values
    text: "A nexthop is deleted by its id alone, and this request also describes it."
    fix: "Send only NHA_ID."
  - operations: [delnexthop]
    when: not id or id == 0
    errno: EINVAL
    says: nexthop id
    certainty: sure
    code: missing-attribute
    text: "A nexthop is deleted by its id, and this request gives none."
    fix: "Add NHA_ID. To delete many, list them and delete each."
  - operations: [getnexthop]
    when: not $flags & dump and (not id or id == 0)
    errno: EINVAL
    says: [nexthop id, attribute]
    certainty: sure
    code: missing-attribute
    field: $flags
    text: "A lookup needs a nexthop's id, and this request has neither one nor NLM_F_DUMP."
    fix: "Add NHA_ID, or set NLM_F_DUMP to list them all."
  - operations: [getnexthop]
    when: $flags & dump and id
    errno: EINVAL
    says: attribute
    certainty: sure
    code: conflicting-values
    field: id
    text: "A dump of nexthops cannot be narrowed to NHA_ID {id}."
    fix: "Clear NLM_F_DUMP to look that one up."
  - operations: [delnexthop, getnexthop]
    when: id
    errno: ENOENT
    certainty: shown
    code: not-found
    field: id
    text: "There is no nexthop {id}. The kernel deletes one without a word when its device goes down or loses its carrier, and a group with its last member."
    fix: "List the nexthops to see which there are."
  - operations: [getnexthopbucket]
    when: res-bucket.index
    errno: ENOENT
    says: index out of bounds
    certainty: said
    code: out-of-range
    field: res-bucket.index
    text: "Group {id} has no bucket {res-bucket.index}."
    fix: "Give an index below the group's number of buckets."
  - operations: [getnexthopbucket]
    when: id
    errno: EINVAL
    says: [Not a nexthop group, not of type resilient]
    code: mismatch
    field: id
    text: "Only a resilient group has buckets, and nexthop {id} is none."
    fix: "Give the id of a group with NEXTHOP_GRP_TYPE_RES."
  - operations: [getnexthopbucket]
    errno: EOPNOTSUPP
    code: not-supported
    text: "This kernel seems to be older than Linux 5.13, which brought resilient groups and their buckets."
    fix: "Use a newer kernel."
  - operations: [newnexthop, delnexthop, getnexthop]
    when: not encap-type
    errno: EOPNOTSUPP
    code: not-supported
    text: "This kernel seems to be older than Linux 5.3, which brought nexthop objects, or is a sandbox that lacks them."
    fix: "Give each route its own gateway and device, or use a newer kernel."
