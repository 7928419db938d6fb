name: address-refusals
doc: Why the kernel refuses a request about an address, in the order of devinet.c and addrconf.c.

x-refusals:
  - operations: [newaddr, deladdr]
    when: ifa-family == unspec
    errno: EOPNOTSUPP
    certainty: sure
    code: missing-value
    field: ifa-family
    text: "ifa_family is AF_UNSPEC, and the kernel finds the handler of an address by its family."
    fix: "Set ifa_family to [the family of {local}|the family of {address}|AF_INET or AF_INET6]."
  - operations: [getaddr]
    when: not $flags & dump and ifa-family == unspec, inet
    errno: EOPNOTSUPP
    certainty: shown
    code: wrong-flags
    field: $flags
    text: "RTM_GETADDR without NLM_F_DUMP looks up one address, which only IPv6 can do, and ifa_family is {ifa-family}."
    fix: "Add NLM_F_DUMP to nlmsg_flags, and pick from the replies."
  - when: ifa-family == inet6
    errno: EOPNOTSUPP
    code: needs-kernel-option
    field: ifa-family
    text: "This kernel has no handler for IPv6 addresses: it lacks CONFIG_IPV6, or was booted with ipv6.disable=1."
    fix: "Boot with IPv6, or send no IPv6 addresses."

  - operations: [newaddr]
    when: ifa-family == inet and ifa-prefixlen > 32
    errno: EINVAL
    says: Invalid prefix length
    certainty: sure
    code: bad-value
    field: ifa-prefixlen
    text: "ifa_prefixlen is {ifa-prefixlen}, and an IPv4 prefix has at most 32 bits."
    fix: "Set ifa_prefixlen to 32 or less, or ifa_family to AF_INET6 for an IPv6 address."
  - operations: [newaddr]
    when: ifa-family == inet and not local
    errno: EINVAL
    says: Local address is not supplied
    certainty: sure
    code: missing-attribute
    field: address
    text: "An IPv4 address goes in IFA_LOCAL, which is missing[. {address} is in IFA_ADDRESS, which is only the peer's address]."
    fix: "Add IFA_LOCAL[ with {address}]."
  - operations: [newaddr, deladdr]
    when: ifa-family == inet6 and not local and not address
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: &no-address "The request has no address: IPv6 needs IFA_LOCAL or IFA_ADDRESS."
    fix: "Add IFA_LOCAL."
  - operations: [getaddr]
    when: not $flags & dump and ifa-family == inet6 and not local and not address
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: *no-address
    fix: "Add NLM_F_DUMP to list the addresses, or IFA_ADDRESS to look one up."
  - operations: [newaddr, deladdr]
    when: ifa-family == inet, inet6 and ifa-index == 0
    errno: ENODEV
    says: [Device not found, find the interface]
    certainty: sure
    code: missing-value
    field: ifa-index
    text: "ifa_index is 0, so the request names no device[, and IFA_LABEL ({label}) does not stand for one]. if_nametoindex returns 0 for a name that it does not find."
    fix: "Set ifa_index to the device's index."
  - operations: [newaddr, deladdr]
    when: ifa-family == inet6 and ifa-prefixlen > 128
    errno: EINVAL
    says: Invalid prefix length
    certainty: shown
    code: bad-value
    field: ifa-prefixlen
    text: "ifa_prefixlen is {ifa-prefixlen}, and an IPv6 prefix has at most 128 bits."
    fix: "Set ifa_prefixlen to 128 or less."
  - operations: [newaddr]
    when: ifa-family == inet, inet6 and cacheinfo.ifa-valid == 0
    errno: EINVAL
    says: lifetime
    certainty: sure
    code: bad-value
    field: cacheinfo.ifa-valid
    text: "ifa_valid in IFA_CACHEINFO is 0, so the address would have run out already."
    fix: "Leave out IFA_CACHEINFO for an address that stays, or set both lifetimes to 0xffffffff."
  - operations: [newaddr]
    when: ifa-family == inet, inet6 and cacheinfo.ifa-prefered > value(cacheinfo.ifa-valid)
    errno: EINVAL
    says: lifetime
    certainty: sure
    code: bad-value
    field: cacheinfo.ifa-prefered
    text: "An address cannot be preferred for longer than it is valid: ifa_prefered is {cacheinfo.ifa-prefered}, and ifa_valid is {cacheinfo.ifa-valid}."
    fix: "Set ifa_prefered to {value(cacheinfo.ifa-valid)} or less."
  - operations: [newaddr]
    when: ifa-family == inet6 and flags & managetempaddr and ifa-prefixlen != 64
    errno: EINVAL
    says: mngtmpaddr
    certainty: shown
    code: bad-flags
    field: flags
    text: "IFA_F_MANAGETEMPADDR makes temporary addresses in a /64, and this prefix is a /{ifa-prefixlen}."
    fix: "Set ifa_prefixlen to 64, or clear IFA_F_MANAGETEMPADDR."
  - operations: [newaddr]
    when: ifa-family == inet6 and ((flags & nodad and flags & optimistic) or (not flags and ifa-flags & nodad and ifa-flags & optimistic))
    errno: EINVAL
    says: mutually exclusive
    code: bad-flags
    field: flags
    text: "IFA_F_OPTIMISTIC uses an address during duplicate address detection, and IFA_F_NODAD skips that, so they exclude each other."
    fix: "Clear one of the two flags."
  - operations: [newaddr]
    when: ifa-family == inet6 and (is-zero(local) or (not local and is-zero(address)))
    errno: EADDRNOTAVAIL
    says: Invalid address
    certainty: sure
    code: bad-address
    field: local
    text: "The address is ::, the unspecified one, which no device can have."
    fix: "Give the device's own address."
  - operations: [newaddr]
    when: ifa-family == inet6 and not flags & mcautojoin and (within(local, "ff00::/8") or (not local and within(address, "ff00::/8")))
    errno: EADDRNOTAVAIL
    says: multicast address
    certainty: shown
    code: bad-address
    field: local
    text: "[{local}|{address}] is a multicast address, which a device can have only with IFA_F_MCAUTOJOIN."
    fix: "Set IFA_F_MCAUTOJOIN in IFA_FLAGS to join the group, or give a unicast address."
  - operations: [newaddr]
    when: ifa-family == inet6 and (within(local, "::1/128") or (not local and within(address, "::1/128")))
    errno: EADDRNOTAVAIL
    says: loopback address
    certainty: shown
    code: bad-address
    field: local
    text: "Only the loopback device or a VRF can have the address ::1, and {ifa-index} is neither."
    fix: "Add ::1 to lo, or give {ifa-index} another address."

  # What only the host's state could prove.
  - operations: [newaddr]
    when: ifa-family == inet6
    errno: EACCES
    says: IPv6 is disabled
    certainty: shown
    code: wrong-state
    field: ifa-index
    text: "IPv6 is turned off on {ifa-index} by its disable_ipv6 setting, as container runtimes often leave it."
    fix: "Write 0 to /proc/sys/net/ipv6/conf/{ifa-index}/disable_ipv6."
  - operations: [newaddr, deladdr]
    when: ifa-family == inet6
    errno: [EINVAL, ENXIO]
    says: IPv6 is disabled
    code: wrong-state
    field: ifa-index
    text: "{ifa-index} has no IPv6, which is what an MTU below 1280 does to a device."
    fix: "Raise the MTU of {ifa-index} to 1280 or more."
  - operations: [newaddr]
    when: ifa-family == inet
    errno: ENOBUFS
    code: wrong-state
    field: ifa-index
    text: "{ifa-index} has no IPv4, which is what an MTU below 68 does to a device; or else memory ran out."
    fix: "Raise the MTU of {ifa-index} to 68 or more."
  - operations: [newaddr]
    when: ifa-family == inet
    errno: EINVAL
    says: Invalid scope
    code: bad-scope
    field: ifa-scope
    text: "All of a device's addresses in one subnet must have one scope, and {ifa-index} has one in the subnet of {local}/{ifa-prefixlen} whose scope is not {ifa-scope}."
    fix: "Set ifa_scope to that address's scope. For 127.0.0.0/8 it is RT_SCOPE_HOST."
  - operations: [newaddr]
    when: ifa-family == inet, inet6
    errno: EEXIST
    says: already assigned
    certainty: shown
    code: exists
    field: local
    text: "{ifa-index} has the address [{local}|{address}] already."
    fix: "Take EEXIST as success, or send NLM_F_REPLACE without NLM_F_EXCL to renew its lifetimes."
  - operations: [deladdr, getaddr]
    when: ifa-family == inet, inet6
    errno: EADDRNOTAVAIL
    says: address not found
    certainty: shown
    code: not-found
    field: local
    text: "[{ifa-index!=0}|This host] has no address [{local}/{ifa-prefixlen}|{address}/{ifa-prefixlen}|of this family][ with the label {label}]. [{?ifa-family=inet}By default an address goes when the first of its subnet is deleted.|By default an IPv6 address goes when its device goes down.]"
    fix: "List the device's addresses, and give the same address and prefix length."
  - when: ifa-index != 0
    errno: ENODEV
    says: [Device not found, find the interface]
    certainty: shown
    code: no-such-device
    field: ifa-index
    text: "The device {ifa-index} is not in the socket's network namespace."
    fix: "Look the index up again in that namespace."

  # With NETLINK_GET_STRICT_CHK.
  - operations: [getaddr]
    when: $flags & dump and (ifa-prefixlen != 0 or ifa-flags != 0 or ifa-scope != universe)
    errno: EINVAL
    says: Invalid values in header
    certainty: shown
    code: bad-value
    text: "With NETLINK_GET_STRICT_CHK a dump of addresses cannot filter by [ifa_prefixlen, which is {ifa-prefixlen!=0}|ifa_flags, which is {ifa-flags!=0}|ifa_scope, which is {ifa-scope}]."
    fix: "Set ifa_prefixlen, ifa_flags and ifa_scope to 0, and filter the replies."
  - operations: [getaddr]
    when: $flags & dump and (local or address or label)
    errno: EINVAL
    says: Unsupported attribute
    certainty: shown
    code: conflicting-values
    text: "With NETLINK_GET_STRICT_CHK a dump of addresses takes only IFA_TARGET_NETNSID, and this has [{?local}IFA_LOCAL|{?address}IFA_ADDRESS|IFA_LABEL]."
    fix: "Leave that attribute out, and filter by ifa_index or among the replies."
