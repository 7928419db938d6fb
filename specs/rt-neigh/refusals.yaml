name: neighbour-refusals
doc: Why the kernel refuses a request about an ARP or IPv6 neighbour or their tables, in the order of core/neighbour.c.

x-refusals:
  - operations: [newneigh, delneigh]
    when: ndm-family == inet, inet6 and not dst
    errno: EINVAL
    says: Network address not specified
    certainty: sure
    code: missing-attribute
    text: "The request has no NDA_DST, which is the neighbour's IP address."
    fix: "Add NDA_DST."
  - operations: [getneigh]
    when: ndm-family != bridge and not dst and not $flags & dump
    errno: [EINVAL, EAFNOSUPPORT]
    says: [Network address not specified, Unsupported family, No device specified, missing]
    certainty: shown
    code: missing-attribute
    text: "Without NLM_F_DUMP this looks up one neighbour, and there is no NDA_DST to say which."
    fix: "Add NLM_F_DUMP to list the neighbours, or NDA_DST to look one up."
  - operations: [newneigh, delneigh, getneigh]
    when: ndm-family != inet, inet6, bridge and dst
    errno: EAFNOSUPPORT
    says: Unsupported family
    certainty: shown
    code: bad-value
    field: ndm-family
    text: "ndm_family is {ndm-family}, and only IPv4 and IPv6 have a table of neighbours."
    fix: "Set ndm_family to the family of {dst}, or to AF_BRIDGE for a forwarding entry."
  - when: ndm-family == inet6
    errno: EAFNOSUPPORT
    says: Unsupported family
    code: needs-kernel-option
    field: ndm-family
    text: "This kernel has no table of IPv6 neighbours: it lacks CONFIG_IPV6, or was booted with ipv6.disable=1."
    fix: "Boot with IPv6, or send no IPv6 neighbours."
  - operations: [newneigh, delneigh, getneigh]
    when: ndm-family == inet, inet6 and dst and ndm-ifindex == 0 and not ndm-flags & proxy and not ($operation == getneigh and $flags & dump)
    errno: EINVAL
    says: [Device not specified, No device specified]
    certainty: sure
    code: missing-value
    field: ndm-ifindex
    text: "A neighbour belongs to one device, and ndm_ifindex for {dst} is 0."
    fix: "Set ndm_ifindex to the device's index."
  - operations: [newneigh]
    when: ndm-family == inet, inet6 and flags-ext & managed and (ndm-flags & proxy or ndm-state & permanent)
    errno: EINVAL
    says: Invalid NTF_
    certainty: shown
    code: bad-flags
    field: flags-ext
    text: "NTF_EXT_MANAGED has the kernel keep resolving {dst}, which it cannot do for a [{?ndm-flags&proxy}proxy|permanent] entry."
    fix: "[{?ndm-flags&proxy}Clear NTF_PROXY or NTF_EXT_MANAGED.|Set ndm_state to NUD_NONE.]"
  - operations: [newneigh]
    when: ndm-family == inet, inet6 and not lladdr and ndm-state & permanent, noarp, reachable, stale, delay, probe and not ndm-flags & proxy, use and not flags-ext & managed
    errno: EINVAL
    says: No link layer address
    code: missing-attribute
    field: ndm-state
    text: "An entry in the state {^ndm-state} must have a link-layer address, and the request for {dst} has no NDA_LLADDR."
    fix: "Add NDA_LLADDR, or set NTF_USE to have the kernel find it. Send NLM_F_REPLACE in place of NLM_F_EXCL, since the failed add left an empty entry."
  - operations: [newneigh]
    when: ndm-family == inet, inet6 and size(lladdr) < 6
    errno: EINVAL
    says: Invalid link address
    code: bad-value
    field: lladdr
    text: "NDA_LLADDR has {size(lladdr)} bytes, fewer than the addresses of {ndm-ifindex} have. A MAC address has 6."
    fix: "Send the whole link-layer address as bytes."
  - operations: [newneigh]
    when: ndm-family == inet, inet6
    errno: EINVAL
    says: Invalid link address
    certainty: said
    code: bad-value
    field: lladdr
    text: "NDA_LLADDR has {size(lladdr)} bytes, fewer than the addresses of {ndm-ifindex} have."
    fix: "Send a link-layer address of that device's kind."

  # What only the host's state could prove.
  - operations: [newneigh]
    when: ndm-family == inet6
    errno: EINVAL
    says: IPv6 is disabled
    code: wrong-state
    field: ndm-ifindex
    text: "IPv6 is off on {ndm-ifindex}, by its disable_ipv6 setting or an MTU below 1280."
    fix: "Write 0 to /proc/sys/net/ipv6/conf/{ndm-ifindex}/disable_ipv6, and check its MTU."
  - operations: [newneigh]
    when: ndm-family == inet, inet6
    errno: EEXIST
    certainty: shown
    code: exists
    field: dst
    text: "{ndm-ifindex} has an entry for {dst} already, and NLM_F_EXCL forbids changing it. The kernel makes one by itself for any address that it tries to reach."
    fix: "Send NLM_F_REPLACE in place of NLM_F_EXCL."
  - operations: [newneigh]
    when: ndm-family == inet, inet6 and not $flags & create
    errno: ENOENT
    certainty: shown
    code: missing-create-flag
    field: $flags
    text: "Without NLM_F_CREATE the request can only change an entry, and {ndm-ifindex} has none for {dst}."
    fix: "Add NLM_F_CREATE to nlmsg_flags."
  - operations: [delneigh, getneigh]
    when: ndm-family == inet, inet6
    errno: ENOENT
    says: entry not found
    certainty: shown
    code: not-found
    field: dst
    text: "[{ndm-ifindex!=0}|This host] has no [{?ndm-flags&proxy}proxy entry for {dst}.|entry for {dst}. The kernel drops entries that are unused, and all when the device goes down.]"
    fix: "Check the device, or take ENOENT to mean that the entry is gone."
  - operations: [newneigh]
    when: ndm-family == inet, inet6 and not ndm-state & permanent and not ndm-flags & proxy, ext-learned
    errno: ENOBUFS
    code: exceeds-limit
    text: "The table of neighbours is full, so {dst} does not fit. All network namespaces share it, and it holds 1024 entries by default."
    fix: "Raise the sysctl net.[{?ndm-family=inet}ipv4|ipv6].neigh.default.gc_thresh3 in the first namespace."
  - operations: [newneigh, delneigh, getneigh]
    when: ndm-family == inet, inet6 and ndm-ifindex != 0
    errno: ENODEV
    says: Unknown device
    certainty: shown
    code: no-such-device
    field: ndm-ifindex
    text: "The device {ndm-ifindex} is not in the socket's network namespace."
    fix: "Look the index up again in that namespace."
  - operations: [getneigh]
    when: ndm-family != bridge and not $flags & dump and (ndm-state != 0 or ndm-type != unspec)
    errno: EINVAL
    says: Invalid values in header
    certainty: shown
    code: bad-value
    text: "A lookup of a neighbour cannot give [ndm_state, which is {^ndm-state!=0}|ndm_type, which is {ndm-type}]."
    fix: "Set ndm_state and ndm_type to 0."
  - operations: [getneigh]
    when: ndm-family != bridge and $flags & dump and (ndm-ifindex != 0 or ndm-state != 0 or ndm-type != unspec)
    errno: EINVAL
    says: Invalid values in header
    certainty: shown
    code: bad-value
    text: "With NETLINK_GET_STRICT_CHK a dump of neighbours cannot filter by [ndm_ifindex, which is {ndm-ifindex!=0}|ndm_state, which is {^ndm-state!=0}|ndm_type, which is {ndm-type}]."
    fix: "Set ndm_ifindex, ndm_state and ndm_type to 0. NDA_IFINDEX filters by device."
  - operations: [getneigh]
    when: ndm-family != bridge and ((dst and $flags & dump) or lladdr)
    errno: EINVAL
    says: Unsupported attribute
    certainty: shown
    code: conflicting-values
    text: "[{?lladdr}Neighbours cannot be found by NDA_LLADDR.|With NETLINK_GET_STRICT_CHK a dump of neighbours cannot filter by NDA_DST.]"
    fix: "Leave that attribute out, and filter the replies of a dump."

  # The tables.
  - operations: [setneightbl]
    when: not name
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: "The request has no NDTA_NAME to say which table it changes."
    fix: "Add NDTA_NAME with arp_cache or ndisc_cache."
  - operations: [setneightbl]
    when: name != "arp_cache", "ndisc_cache" or (name == "arp_cache" and family == inet6) or (name == "ndisc_cache" and family == inet)
    errno: ENOENT
    certainty: shown
    code: not-found
    field: name
    text: "There is no table of neighbours named {name}[ for the family {family!=unspec}]: IPv4's is arp_cache, and IPv6's is ndisc_cache."
    fix: "Set NDTA_NAME to [{?family=inet}arp_cache|{?family=inet6}ndisc_cache|arp_cache or ndisc_cache]."
  - operations: [setneightbl]
    when: thresh1 or thresh2 or thresh3 or gc-interval or (parms and not parms.ifindex != 0)
    errno: ENOENT
    code: wrong-place
    text: "The thresholds and the default parameters of {name} are shared by all network namespaces, and only the first namespace can set them."
    fix: "Send this from the first namespace, or set one device's parameters with NDTPA_IFINDEX."
  - operations: [setneightbl]
    when: parms.ifindex != 0
    errno: ENOENT
    certainty: shown
    code: no-such-device
    field: parms.ifindex
    text: "{name} has no parameters for {parms.ifindex}: that device is not in the socket's network namespace, or does not have this protocol."
    fix: "Look the index up again in that namespace."
