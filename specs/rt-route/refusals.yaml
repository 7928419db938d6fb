name: route-refusals
doc: Why IPv4 and IPv6 refuse to add or delete a route, in the order of fib_frontend.c, fib_semantics.c and ipv6/route.c.

x-refusals:
  - operations: [newroute, delroute]
    when: rtm-family == unspec
    errno: EOPNOTSUPP
    certainty: sure
    code: missing-value
    field: rtm-family
    text: "rtm_family is AF_UNSPEC, and the kernel finds the handler of a route by its family."
    fix: "Set rtm_family to [{?dst}the family of {dst}|AF_INET or AF_INET6]."

  # The prefix and the header.
  - operations: [newroute, delroute]
    when: rtm-family == inet and rtm-dst-len > 32
    errno: EINVAL
    says: Invalid prefix
    certainty: sure
    code: bad-value
    field: rtm-dst-len
    text: "rtm_dst_len is {rtm-dst-len}, and an IPv4 prefix has at most 32 bits."
    fix: "Set rtm_dst_len to 32 or less. It counts bits, and is no netmask."
  - operations: [newroute]
    when: rtm-family == inet6 and rtm-dst-len > 128
    errno: EINVAL
    says: Invalid prefix
    certainty: sure
    code: bad-value
    field: rtm-dst-len
    text: "rtm_dst_len is {rtm-dst-len}, and an IPv6 prefix has at most 128 bits."
    fix: "Set rtm_dst_len to 128 or less."
  - operations: [newroute, delroute]
    when: rtm-family == inet and size(dst) == 4 and rtm-dst-len == 0 and not is-zero(dst)
    errno: EINVAL
    says: Invalid prefix
    certainty: sure
    code: host-bits
    field: rtm-dst-len
    text: "RTA_DST is {dst}, but rtm_dst_len is 0, which only the default route 0.0.0.0/0 has."
    fix: "Set rtm_dst_len to the prefix's length, which for {dst} is at least {prefix-length(dst)}."
  - operations: [newroute, delroute]
    when: rtm-family == inet and size(dst) == 4 and byte(dst, 0) == 0 and prefix-length(dst) > value(rtm-dst-len)
    errno: EINVAL
    says: Invalid prefix
    certainty: sure
    code: host-bits
    field: dst
    text: "{dst}/{rtm-dst-len} has bits set past its length. It looks like {byte(dst, 3)}.{byte(dst, 2)}.{byte(dst, 1)}.{byte(dst, 0)} with its bytes reversed."
    fix: "Write RTA_DST in network byte order, as {byte(dst, 3)}.{byte(dst, 2)}.{byte(dst, 1)}.{byte(dst, 0)}."
  - operations: [newroute, delroute]
    when: rtm-family == inet and size(dst) == 4 and prefix-length(dst) > value(rtm-dst-len)
    errno: EINVAL
    says: Invalid prefix
    certainty: sure
    code: host-bits
    field: dst
    text: "{dst}/{rtm-dst-len} has bits set past its length: the prefix is {network(dst, rtm-dst-len)}/{rtm-dst-len}."
    fix: "Send {network(dst, rtm-dst-len)}/{rtm-dst-len}, or keep {dst} with a length of at least {prefix-length(dst)}."
  - operations: [newroute, delroute]
    when: rtm-family == inet and size(dst) == 16
    errno: EINVAL
    says: Invalid prefix
    code: address-family
    field: rtm-family
    text: "RTA_DST holds the IPv6 address {dst}, but rtm_family is AF_INET, so the kernel reads its first four bytes as the prefix."
    fix: "Set rtm_family to AF_INET6."
  - operations: [newroute, delroute]
    when: rtm-family == inet and rtm-tos & 3
    errno: EINVAL
    says: Invalid dsfield
    certainty: shown
    code: bad-value
    field: rtm-tos
    text: "rtm_tos is {rtm-tos}, and its two lowest bits are ECN's, which a route cannot match."
    fix: "Set rtm_tos to {masked(rtm-tos, 0xfc)}, or if it is a DSCP, shift it left by two bits."
  - operations: [newroute, delroute]
    when: rtm-family == inet6 and rtm-tos != 0
    errno: EINVAL
    says: Invalid dsfield
    certainty: shown
    code: bad-value
    field: rtm-tos
    text: "rtm_tos is {rtm-tos}, and an IPv6 route cannot match on it."
    fix: "Set rtm_tos to 0, and match the traffic class with a policy rule."
  - operations: [newroute]
    when: rtm-family == inet, inet6 and rtm-type > xresolve
    errno: EINVAL
    says: Invalid route type
    certainty: sure
    code: bad-value
    field: rtm-type
    text: "rtm_type is {rtm-type}, which is no type of route."
    fix: "Set rtm_type to RTN_UNICAST for an ordinary route."
  - operations: [newroute]
    when: rtm-family == inet and rtm-type == unspec
    errno: EINVAL
    says: [Invalid scope, Invalid route type]
    certainty: sure
    code: missing-value
    field: rtm-type
    text: "rtm_type is RTN_UNSPEC, and a new IPv4 route needs a type. The kernel reports this as an invalid scope."
    fix: "Set rtm_type to RTN_UNICAST for an ordinary route."
  - operations: [newroute]
    when: rtm-family == inet and rtm-flags & dead, linkdown
    errno: EINVAL
    says: DEAD or LINKDOWN
    certainty: sure
    code: bad-flags
    field: rtm-flags
    text: "rtm_flags has [{?rtm-flags&linkdown}RTNH_F_LINKDOWN|RTNH_F_DEAD], which only the kernel may set. A route that is copied from a dump can have it."
    fix: "Clear RTNH_F_DEAD and RTNH_F_LINKDOWN in rtm_flags."
  - operations: [newroute]
    in: multipath
    when: rtm-family == inet and rtnh-flags & dead, linkdown
    errno: EINVAL
    says: DEAD or LINKDOWN
    certainty: sure
    code: bad-flags
    field: rtnh-flags
    text: "The hop[ via {gateway}] has [{?rtnh-flags&linkdown}RTNH_F_LINKDOWN|RTNH_F_DEAD], which only the kernel may set. A route that is copied from a dump can have it."
    fix: "Clear RTNH_F_DEAD and RTNH_F_LINKDOWN in each rtnh_flags."
  - operations: [newroute]
    when: rtm-family == inet6 and rtm-flags & cloned
    errno: EINVAL
    says: RTF_CACHE
    certainty: sure
    code: bad-flags
    field: rtm-flags
    text: "rtm_flags has RTM_F_CLONED, which marks a cached route, and only the kernel makes those."
    fix: "Clear RTM_F_CLONED in rtm_flags."
  - operations: [newroute]
    when: rtm-family == inet6 and rtm-src-len != 0 and nh-id != 0
    errno: EINVAL
    says: [source routing, source address]
    certainty: shown
    code: conflicting-values
    field: nh-id
    text: "A route with a source prefix[ ({src}/{rtm-src-len})] cannot use a nexthop object, and this names nexthop {nh-id}."
    fix: "Give the hop with RTA_GATEWAY and RTA_OIF in place of RTA_NH_ID."

  # Which attributes give the hop.
  - operations: [newroute, delroute]
    when: rtm-family == inet, inet6 and nh-id != 0 and (oif != 0 or multipath or encap or (gateway and not is-zero(gateway)))
    errno: EINVAL
    says: mutually exclusive
    certainty: sure
    code: conflicting-values
    field: nh-id
    text: "The route names nexthop {nh-id} with RTA_NH_ID, and gives a hop of its own with [{?gateway}RTA_GATEWAY|{?oif}RTA_OIF|{?multipath}RTA_MULTIPATH|RTA_ENCAP]. A dump shows both, but a request may have only one."
    fix: "With RTA_NH_ID, leave out RTA_GATEWAY, RTA_OIF, RTA_MULTIPATH and RTA_ENCAP."
  - operations: [newroute, delroute]
    when: rtm-family == inet and gateway and via
    errno: EINVAL
    says: both GATEWAY and VIA
    certainty: sure
    code: conflicting-values
    field: via
    text: "The route has two gateways: {gateway} in RTA_GATEWAY and {via} in RTA_VIA."
    fix: "Send RTA_GATEWAY alone for an IPv4 gateway, or RTA_VIA alone for an IPv6 one."
  - operations: [newroute, delroute]
    when: rtm-family == inet and via.rtvia-family != inet, inet6
    errno: EINVAL
    says: family in RTA_VIA
    certainty: sure
    code: bad-value
    field: via
    text: "RTA_VIA starts with the gateway's address family in two bytes, and here those read {via.rtvia-family}."
    fix: "Put AF_INET6 or AF_INET before the address, as struct rtvia has it."
  - operations: [newroute, delroute]
    when: rtm-family == inet6 and via
    errno: EINVAL
    says: RTA_VIA
    certainty: shown
    code: conflicting-values
    field: via
    text: "An IPv6 route cannot have RTA_VIA, and this gives {via} there."
    fix: "Give an IPv6 gateway in RTA_GATEWAY."
  - operations: [newroute]
    when: rtm-family == inet and size(gateway) == 16 and not is-zero(gateway)
    errno: [ENETUNREACH, EINVAL, ERANGE]
    says: [invalid gateway, policy validation]
    certainty: shown
    code: bad-address
    field: gateway
    text: "RTA_GATEWAY holds the IPv6 address {gateway}, and in an IPv4 route the kernel reads only four bytes there."
    fix: "Send {gateway} in RTA_VIA, with AF_INET6 before it."
  - operations: [newroute]
    when: rtm-family == inet and rtm-type == blackhole, unreachable, prohibit, throw and (oif != 0 or multipath or via or (gateway and not is-zero(gateway)))
    errno: EINVAL
    says: for this route type
    certainty: sure
    code: conflicting-values
    field: rtm-type
    text: "An IPv4 route of type {rtm-type} sends no packet on, so it cannot have [the gateway {gateway}|the gateway {via}|the device {oif}|RTA_MULTIPATH]."
    fix: "Leave out RTA_GATEWAY, RTA_VIA, RTA_OIF and RTA_MULTIPATH, or set rtm_type to RTN_UNICAST."

  # IPv4's scopes.
  - operations: [newroute]
    when: rtm-family == inet and rtm-type == local and rtm-scope != host
    errno: EINVAL
    says: Invalid scope
    certainty: sure
    code: bad-scope
    field: rtm-scope
    text: "A route of type RTN_LOCAL must have the scope RT_SCOPE_HOST, and this has the scope {rtm-scope}."
    fix: "Set rtm_scope to RT_SCOPE_HOST."
  - operations: [newroute]
    when: rtm-family == inet and rtm-type == broadcast, anycast and rtm-scope < link
    errno: EINVAL
    says: Invalid scope
    certainty: sure
    code: bad-scope
    field: rtm-scope
    text: "A route of type {rtm-type} cannot reach beyond its link, and this has the scope {rtm-scope}."
    fix: "Set rtm_scope to RT_SCOPE_LINK."
  - operations: [newroute]
    when: rtm-family == inet and rtm-type == unicast, broadcast, anycast, multicast and rtm-scope == nowhere
    errno: EINVAL
    says: Invalid scope
    certainty: sure
    code: bad-scope
    field: rtm-scope
    text: "rtm_scope is RT_SCOPE_NOWHERE, which stands for any scope in a delete and is not allowed in a new route."
    fix: "Set rtm_scope to [{?gateway}RT_SCOPE_UNIVERSE|{?oif}{!via}RT_SCOPE_LINK|RT_SCOPE_UNIVERSE]."
  - operations: [newroute]
    when: rtm-family == inet and rtm-scope == host and (via or (gateway and not is-zero(gateway)) or count(multipath) > 1)
    errno: EINVAL
    says: host scope
    certainty: sure
    code: bad-scope
    field: rtm-scope
    text: "A route with the scope RT_SCOPE_HOST ends in this host, so it cannot have [the gateway {gateway}|the gateway {via}|several hops]."
    fix: "[{?rtm-type=local}Give only a device, with RTA_OIF.|Set rtm_scope to RT_SCOPE_UNIVERSE.]"
  - operations: [newroute]
    when: rtm-family == inet and rtm-scope == link and rtm-flags & onlink and size(gateway) == 4 and not is-zero(gateway) and not multipath
    errno: EINVAL
    says: invalid scope
    certainty: sure
    code: bad-scope
    field: rtm-scope
    text: &link-scope "A route with the scope RT_SCOPE_LINK reaches its destination directly, so it cannot go through the gateway {gateway}."
    fix: &universe "Set rtm_scope to RT_SCOPE_UNIVERSE."
  # Not sure: the kernel takes a gateway of the scope below, such as one of the host's own addresses.
  - operations: [newroute]
    when: rtm-family == inet and rtm-scope == link and gateway
    errno: ENETUNREACH
    says: invalid gateway
    certainty: shown
    code: bad-scope
    field: rtm-scope
    text: *link-scope
    fix: *universe
  - operations: [newroute]
    in: multipath
    when: rtm-family == inet and rtm-scope == link and gateway
    errno: ENETUNREACH
    says: invalid gateway
    certainty: shown
    code: bad-scope
    field: rtm-scope
    text: *link-scope
    fix: *universe

  # The hop's device and gateway.
  - operations: [newroute]
    when: rtm-family == inet and rtm-type == unicast and rtm-scope < host and rtm-flags & onlink, pervasive and (not gateway or is-zero(gateway)) and not via and not multipath and not nh-id
    errno: EINVAL
    says: PERVASIVE and ONLINK
    certainty: sure
    code: bad-flags
    field: rtm-flags
    text: "[{?rtm-flags&onlink}RTNH_F_ONLINK|RTNH_F_PERVASIVE] says how to reach a gateway, and this route has none."
    fix: "Clear [{?rtm-flags&onlink}RTNH_F_ONLINK|RTNH_F_PERVASIVE] in rtm_flags, or add RTA_GATEWAY."
  - operations: [newroute]
    when: rtm-family == inet, inet6 and rtm-flags & onlink and (gateway or via) and not oif != 0 and not multipath
    errno: ENODEV
    says: required for onlink
    certainty: sure
    code: missing-attribute
    field: rtm-flags
    text: "RTNH_F_ONLINK keeps the kernel from looking up the gateway [{gateway}|{via}], so the request must name its device, and there is no RTA_OIF."
    fix: "Add RTA_OIF with the index of the gateway's device."
  - operations: [newroute]
    in: multipath
    when: rtm-family == inet, inet6 and rtnh-flags & onlink and rtnh-ifindex == 0 and not oif
    errno: ENODEV
    says: required for onlink
    certainty: shown
    code: missing-value
    field: rtnh-ifindex
    text: "The hop[ via {gateway}] has RTNH_F_ONLINK, so it must name its device, and its rtnh_ifindex is 0."
    fix: "Set rtnh_ifindex to the index of the gateway's device."
  - operations: [newroute]
    when: rtm-family == inet6 and rtm-type == unspec, unicast and (is-zero(gateway) or within(gateway, "ff00::/8")) and not multipath
    errno: EINVAL
    says: Invalid gateway address
    certainty: sure
    code: bad-address
    field: gateway
    text: "The gateway of an IPv6 route must be a unicast address, and RTA_GATEWAY is {gateway}."
    fix: "Leave out RTA_GATEWAY for a route without a gateway, or give the router's own address."
  - operations: [newroute]
    when: rtm-family == inet6 and rtm-type == unspec, unicast and within(gateway, "fe80::/10") and not oif != 0 and not multipath and not nh-id and not rtm-flags & onlink
    errno: EINVAL
    says: Egress device not specified
    certainty: sure
    code: missing-attribute
    field: gateway
    text: &link-local "The gateway {gateway} is link-local and could be on any link, and the request names no device for it."
    fix: &name-device "Add RTA_OIF with the index of the gateway's device."
  - operations: [newroute]
    when: rtm-family == inet and within(via.rtvia-addr, "fe80::/10") and not oif != 0 and not multipath and not nh-id and not rtm-flags & onlink
    errno: EINVAL
    says: Egress device not specified
    certainty: sure
    code: missing-attribute
    field: via
    text: "The gateway {via.rtvia-addr} is link-local and could be on any link, and the request names no device for it."
    fix: *name-device
  - operations: [newroute]
    in: multipath
    when: rtm-family == inet6 and within(gateway, "fe80::/10") and rtnh-ifindex == 0 and not oif
    errno: EINVAL
    says: Egress device not specified
    certainty: shown
    code: missing-value
    field: rtnh-ifindex
    text: *link-local
    fix: "Set that hop's rtnh_ifindex to the index of the gateway's device."
  - operations: [newroute]
    in: multipath
    when: rtm-family == inet6 and not gateway
    errno: EINVAL
    says: Device only routes
    certainty: shown
    code: missing-attribute
    field: rtnh-ifindex
    text: "Each hop of an IPv6 multipath route needs an RTA_GATEWAY, and the one[ on {rtnh-ifindex!=0}] has none."
    fix: "Give each hop a gateway, or use a group of nexthop objects, which may have only devices."
  - operations: [newroute]
    when: rtm-family == inet, inet6 and rtm-type == unicast, local and not oif != 0 and not gateway and not via and not multipath and not nh-id
    errno: ENODEV
    certainty: sure
    code: missing-attribute
    text: "[The route to {dst}/{rtm-dst-len}|The default route] does not say where packets go: it has [{?oif}an RTA_OIF of 0, and no|no RTA_OIF,] RTA_GATEWAY, RTA_MULTIPATH or RTA_NH_ID."
    fix: "Give a device's index in RTA_OIF[{?rtm-type=unicast}, or a gateway in RTA_GATEWAY]."
  - operations: [newroute]
    when: rtm-family == inet and within(gateway, "224.0.0.0/4")
    errno: [ENETUNREACH, EINVAL]
    says: invalid gateway
    certainty: shown
    code: bad-address
    field: gateway
    text: "The gateway {gateway} is a multicast address, and must be one router's own."
    fix: "Give the router's address, or for a route to a multicast group only the device."
  - operations: [newroute]
    when: rtm-family == inet6 and oif == 1 and gateway
    errno: EINVAL
    says: can not be loopback
    certainty: shown
    code: bad-address
    field: oif
    text: "An IPv6 route through a gateway cannot leave by the loopback device, and this gives {gateway} on it."
    fix: "Set RTA_OIF to the device on which {gateway} is reached."
  - operations: [newroute]
    when: rtm-family == inet and oif != 0 and multipath
    errno: EINVAL
    says: does not match RTA_OIF
    code: conflicting-values
    field: oif
    text: "Beside RTA_MULTIPATH, RTA_OIF must repeat the first hop's device, and it is {oif}."
    fix: "Leave out RTA_OIF, and give each hop's device in its rtnh_ifindex."
  - operations: [newroute]
    when: rtm-family == inet and multipath
    errno: EINVAL
    says: does not match RTA_GATEWAY
    certainty: said
    code: conflicting-values
    field: gateway
    text: "Beside RTA_MULTIPATH, a gateway at the top of the request must repeat the first hop's[, and it is {gateway}]."
    fix: "Give gateways only inside the hops."

  # Metrics.
  - operations: [newroute]
    when: size(metrics.mtu) != 4 or size(metrics.advmss) != 4 or size(metrics.hoplimit) != 4 or size(metrics.initcwnd) != 4 or size(metrics.initrwnd) != 4 or size(metrics.lock) != 4
    errno: EINVAL
    says: Invalid attribute in metrics
    certainty: shown
    code: bad-value
    field: metrics
    text: "Each number in RTA_METRICS must take exactly four bytes, and one here does not."
    fix: "Write each metric as a u32."
  - operations: [newroute]
    when: metrics.lock & cwnd and not metrics.cwnd != 0
    errno: EINVAL
    says: Locked cwnd
    code: bad-value
    field: metrics.lock
    text: "RTAX_LOCK fixes the congestion window at RTAX_CWND, which is 0 here."
    fix: "Give RTAX_CWND a value above 0, or do not lock it."
  - operations: [newroute]
    when: metrics.cc-algo
    errno: EINVAL
    says: Unknown tcp congestion
    code: needs-kernel-option
    field: metrics.cc-algo
    text: "The kernel has no TCP congestion control named {metrics.cc-algo}."
    fix: "Choose one from the sysctl net.ipv4.tcp_available_congestion_control, or load its module."

  # What only the host's state could prove.
  - operations: [newroute]
    when: rtm-family == inet and (gateway or multipath)
    errno: ENETUNREACH
    says: invalid gateway
    certainty: shown
    code: unreachable
    field: gateway
    text: &unreachable "[The gateway {gateway}|The gateway {via.rtvia-addr}|One of the gateways {multipath.gateway}|A gateway] is on no connected subnet[ of {oif}]: no route without a gateway of its own leads to it."
    fix: &connect "Give the device an address in the gateway's subnet and bring it up first, or name the device and set RTNH_F_ONLINK."
  - operations: [newroute]
    when: (rtm-family == inet6 and (gateway or multipath)) or via.rtvia-family == inet6
    errno: EHOSTUNREACH
    certainty: shown
    code: unreachable
    field: gateway
    text: *unreachable
    fix: *connect
  - operations: [newroute]
    when: rtm-family == inet, inet6
    errno: ENETDOWN
    says: is not up
    certainty: shown
    code: device-down
    field: oif
    text: "[{oif}|The device of a hop] is down, and a route needs a device that is up."
    fix: "Bring [{oif}|that device] up first."
  - operations: [newroute]
    when: rtm-family == inet6 or via.rtvia-family == inet6
    errno: EACCES
    says: IPv6 is disabled
    certainty: shown
    code: wrong-state
    field: oif
    text: "IPv6 is turned off on [{oif}|the route's device] by its disable_ipv6 setting."
    fix: "Write 0 to /proc/sys/net/ipv6/conf/[{oif}|DEVICE]/disable_ipv6."
  - operations: [newroute]
    when: rtm-family == inet6 and (oif or multipath)
    errno: ENODEV
    code: no-such-device
    field: oif
    text: "[The device {oif}|The device of a hop] is not in the socket's network namespace, or it has no IPv6 because its MTU is below 1280."
    fix: "Look the index up again in that namespace, and check the device's MTU."
  - operations: [newroute]
    when: rtm-family == inet and (oif or multipath)
    errno: ENODEV
    code: no-such-device
    field: oif
    text: "[The device {oif}|The device of a hop] is not in the socket's network namespace."
    fix: "Look the index up again in that namespace."
  - operations: [newroute]
    when: prefsrc and not is-zero(prefsrc) and rtm-family == inet
    errno: EINVAL
    says: Invalid prefsrc
    code: not-local
    field: prefsrc
    text: "RTA_PREFSRC must be one of this host's own addresses, and {prefsrc} is not, or it is in another VRF."
    fix: "Add {prefsrc} to a device first, or choose a local address."
  - operations: [newroute]
    when: prefsrc and not is-zero(prefsrc) and rtm-family == inet6
    errno: EINVAL
    says: Invalid source address
    code: not-local
    field: prefsrc
    text: "RTA_PREFSRC must be one of this host's own addresses, and {prefsrc} is not, or it is still tentative."
    fix: "Add {prefsrc} to a device first, and wait for duplicate address detection or set IFA_F_NODAD."
  - operations: [newroute, delroute]
    when: nh-id != 0
    errno: EINVAL
    says: Nexthop id does not exist
    code: not-found
    field: nh-id
    text: "There is no nexthop object with the id {nh-id}. The kernel deletes one when its device goes down or loses its carrier."
    fix: "Create nexthop {nh-id} with RTM_NEWNEXTHOP first."
  - operations: [newroute]
    errno: EINVAL
    says: can not use an IPv4 nexthop
    certainty: said
    code: conflicting-values
    field: nh-id
    text: "An IPv6 route cannot use nexthop {nh-id}, which is or holds an IPv4 one."
    fix: "Use a nexthop that was made with nh_family AF_INET6."
  - operations: [newroute]
    errno: EINVAL
    says: fdb nexthop
    certainty: said
    code: conflicting-values
    field: nh-id
    text: "Nexthop {nh-id} was made with NHA_FDB, so only VXLAN forwarding entries can use it."
    fix: "Use a nexthop without NHA_FDB."
  - operations: [newroute]
    errno: EINVAL
    says: can not be a local address
    certainty: said
    code: bad-address
    field: gateway
    text: "[The gateway {gateway}|A gateway] is one of this host's own addresses, which IPv6 does not allow."
    fix: "Give the router's address, or leave out RTA_GATEWAY and give only the device."
  - operations: [newroute]
    errno: EINVAL
    says: device mismatch
    certainty: said
    code: bad-address
    field: gateway
    text: "RTNH_F_ONLINK puts [the gateway {gateway}|a gateway] on [{oif}|its hop's device], but a route in the table leads to it through another device."
    fix: "Name the device that this route has, or delete the route."
  - operations: [newroute]
    when: rtm-family == inet and gateway and rtm-flags & onlink
    errno: EINVAL
    says: invalid gateway
    code: bad-address
    field: gateway
    text: "With RTNH_F_ONLINK the gateway must be another host's address, and {gateway} is a local, broadcast or multicast one."
    fix: "Give the router's own address."
  - operations: [newroute]
    when: rtm-family == inet
    errno: EINVAL
    says: invalid gateway
    certainty: said
    code: bad-address
    field: gateway
    text: "[The gateway {gateway}|A gateway] is no host's address: it is a broadcast address, or a blackhole route covers it."
    fix: "Give the router's own address."
  - operations: [newroute]
    errno: EINVAL
    says: Multipath support not enabled
    certainty: said
    code: needs-kernel-option
    field: multipath
    text: "This kernel was built without CONFIG_IP_ROUTE_MULTIPATH, so an IPv4 route can have only one hop."
    fix: "Send one hop without RTA_MULTIPATH, or use a kernel with that option."
  - operations: [newroute]
    when: rtm-family == inet6 and rtm-src-len != 0
    errno: EINVAL
    says: IPV6_SUBTREES
    code: needs-kernel-option
    field: src
    text: "A route with a source prefix[ ({src}/{rtm-src-len})] needs CONFIG_IPV6_SUBTREES, which this kernel lacks."
    fix: "Match the source with a policy rule, or use a kernel with that option."

  # Whether the route is there.
  - operations: [newroute]
    when: rtm-family == inet, inet6 and $flags & excl
    errno: EEXIST
    certainty: shown
    code: exists
    text: "[A route to {dst}/{rtm-dst-len}|A default route] with [metric {priority!=0}|the default metric] is in table [{table!=unspec}|{rtm-table!=unspec}|main] already, and NLM_F_EXCL forbids a second, whatever its gateway."
    fix: "Send NLM_F_REPLACE in place of NLM_F_EXCL to change it, or give the new route another metric."
  - operations: [newroute]
    when: rtm-family == inet, inet6
    errno: EEXIST
    certainty: shown
    code: exists
    text: "[A route to {dst}/{rtm-dst-len}|A default route] with the same metric and hop is in table [{table!=unspec}|{rtm-table!=unspec}|main] already."
    fix: "Take EEXIST as success, or delete that route first."
  - operations: [newroute]
    when: rtm-family == inet, inet6, mpls and not $flags & create
    errno: ENOENT
    says: no match found
    certainty: shown
    code: missing-create-flag
    field: $flags
    text: "Without NLM_F_CREATE the request can only change a route, and there is [{?rtm-family=mpls}none for label {dst}|none to {dst}/{rtm-dst-len}|no default one][ with metric {priority!=0}]."
    fix: "Add NLM_F_CREATE to nlmsg_flags."
  # The delete finds the table's built-in last resort, which cannot go.
  - operations: [delroute]
    when: rtm-family == inet6 and rtm-dst-len == 0
    errno: ENOENT
    certainty: shown
    code: not-found
    text: "Table [{table!=unspec}|{rtm-table!=unspec}|main] has no IPv6 default route."
    fix: "Take ENOENT to mean that the route is gone."
  - operations: [delroute]
    errno: ESRCH
    says: FIB table does not exist
    certainty: said
    code: not-found
    field: table
    text: "There is no table [{table}|{rtm-table}] for this family: a table is made by its first route."
    fix: "Name the table that holds the route."
  - operations: [delroute]
    when: rtm-family == inet and rtm-scope == universe and oif and not gateway and not via and not multipath
    errno: ESRCH
    code: not-found
    field: rtm-scope
    text: "No route[ to {dst}/{rtm-dst-len}] matches. rtm_scope is 0, which matches only RT_SCOPE_UNIVERSE, and a route with only a device mostly has RT_SCOPE_LINK."
    fix: "Set rtm_scope to RT_SCOPE_NOWHERE, which matches any scope."
  - operations: [delroute]
    when: rtm-family == inet6 or (rtm-family == inet and (rtm-scope != universe or not oif or gateway or via or multipath))
    errno: ESRCH
    certainty: shown
    code: not-found
    text: "Table [{table!=unspec}|{rtm-table!=unspec}|main] has no [route to {dst}/{rtm-dst-len}|default route] with all that the request gives. A route goes by itself when its device goes down."
    fix: "List the table's routes, and give only the prefix and the table. Take ESRCH as success if the route is gone."

  - operations: [newroute]
    when: rtm-family == inet
    errno: EINVAL
    code: one-of
    text: "The request passes the checks that its bytes allow. What is left for an IPv4 route: a gateway that is a broadcast address or under a blackhole route, a malformed RTA_MULTIPATH or RTA_METRICS, or a kernel without CONFIG_IP_ROUTE_MULTIPATH."
    fix: "Set NETLINK_EXT_ACK on the socket, and the kernel says which."
  - operations: [newroute]
    when: rtm-family == inet6
    errno: EINVAL
    code: one-of
    text: "The request passes the checks that its bytes allow. What is left for an IPv6 route: a gateway that is one of this host's addresses, RTNH_F_ONLINK for a gateway that is routed elsewhere, or a malformed RTA_MULTIPATH or RTA_METRICS."
    fix: "Set NETLINK_EXT_ACK on the socket, and the kernel says which."
  - when: rtm-family == inet6
    errno: EOPNOTSUPP
    code: needs-kernel-option
    field: rtm-family
    text: "This kernel has no handler for IPv6 routes: it lacks CONFIG_IPV6, or was booted with ipv6.disable=1."
    fix: "Boot with IPv6, or send no IPv6 routes."
