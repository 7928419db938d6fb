name: route-lookup-refusals
doc: Why RTM_GETROUTE fails. A lookup's errno is the one that a packet to that address would get.

x-refusals:
  - operations: [getroute]
    when: not $flags & dump and rtm-family == unspec
    errno: EOPNOTSUPP
    certainty: sure
    code: missing-value
    field: rtm-family
    text: "Without NLM_F_DUMP this looks up one route, which needs a family, and rtm_family is AF_UNSPEC."
    fix: "[Set rtm_family to the family of {dst}.|Add NLM_F_DUMP to list the routes.]"

  # With NETLINK_GET_STRICT_CHK.
  - operations: [getroute]
    when: not $flags & dump and rtm-family == inet and dst and rtm-dst-len != 32
    errno: EINVAL
    says: [Invalid values in header, must be 32]
    code: bad-value
    field: rtm-dst-len
    text: "A lookup is for one address, so with NETLINK_GET_STRICT_CHK rtm_dst_len must be 32, and for {dst} it is {rtm-dst-len}."
    fix: "Set rtm_dst_len to 32. To find a prefix's route, dump the table."
  - operations: [getroute]
    when: not $flags & dump and rtm-family == inet6 and dst and rtm-dst-len != 128
    errno: EINVAL
    says: [Invalid values in header, must be 128]
    code: bad-value
    field: rtm-dst-len
    text: "A lookup is for one address, so with NETLINK_GET_STRICT_CHK rtm_dst_len must be 128, and for {dst} it is {rtm-dst-len}."
    fix: "Set rtm_dst_len to 128. To find a prefix's route, dump the table."
  - operations: [getroute]
    when: not $flags & dump and rtm-family == inet, inet6 and (rtm-table != unspec or rtm-protocol != unspec or rtm-scope != universe or rtm-type != unspec)
    errno: EINVAL
    says: Invalid values in header
    code: bad-value
    text: "With NETLINK_GET_STRICT_CHK a lookup cannot choose among routes, and this gives [rtm_table {rtm-table!=unspec}|rtm_protocol {rtm-protocol!=unspec}|rtm_scope {rtm-scope!=universe}|rtm_type {rtm-type}]."
    fix: "Set rtm_table, rtm_protocol, rtm_scope and rtm_type to 0."
  - operations: [getroute]
    when: not $flags & dump and rtm-family == inet6 and rtm-flags & lookup-table, notify, cloned
    errno: EINVAL
    says: Invalid flags
    code: bad-flags
    field: rtm-flags
    text: "With NETLINK_GET_STRICT_CHK an IPv6 lookup takes only RTM_F_FIB_MATCH in rtm_flags, and this has {rtm-flags}."
    fix: "Clear the other flags."
  - operations: [getroute]
    when: not $flags & dump and rtm-family == inet, inet6 and (table or gateway or priority or prefsrc)
    errno: EINVAL
    says: Unsupported attribute
    code: conflicting-values
    text: "With NETLINK_GET_STRICT_CHK a lookup describes only a packet, so it cannot have [{?table}RTA_TABLE|{?gateway}RTA_GATEWAY|{?priority}RTA_PRIORITY|RTA_PREFSRC]."
    fix: "Leave that attribute out. The policy rules choose the table, as by RTA_MARK, RTA_SRC or RTA_OIF."
  - operations: [getroute]
    when: $flags & dump and (rtm-dst-len != 0 or rtm-src-len != 0 or rtm-tos != 0 or rtm-scope != universe)
    errno: EINVAL
    says: Invalid values in header
    certainty: shown
    code: bad-value
    text: "With NETLINK_GET_STRICT_CHK a dump of routes cannot filter by [rtm_dst_len, which is {rtm-dst-len!=0}|rtm_src_len, which is {rtm-src-len!=0}|rtm_tos, which is {rtm-tos!=0}|rtm_scope, which is {rtm-scope}]."
    fix: "Set rtm_dst_len, rtm_src_len, rtm_tos and rtm_scope to 0, and filter the replies."
  - operations: [getroute]
    when: $flags & dump and (dst or src or gateway or priority or prefsrc or iif or mark)
    errno: EINVAL
    says: Unsupported attribute
    certainty: shown
    code: conflicting-values
    text: "With NETLINK_GET_STRICT_CHK a dump of routes takes only RTA_TABLE and RTA_OIF, and this has [{?dst}RTA_DST|{?src}RTA_SRC|{?gateway}RTA_GATEWAY|{?priority}RTA_PRIORITY|{?prefsrc}RTA_PREFSRC|{?iif}RTA_IIF|RTA_MARK]."
    fix: "Leave that attribute out and filter the replies, or clear NLM_F_DUMP to look up one address."
  - operations: [getroute]
    when: $flags & dump and (table != unspec or rtm-table != unspec)
    errno: ENOENT
    says: table does not exist
    certainty: shown
    code: not-found
    field: table
    text: "There is no table [{table}|{rtm-table}] for the family {rtm-family}: a table is made by its first route."
    fix: "Take ENOENT as an empty table."

  # The lookup's own result.
  - operations: [getroute]
    when: not $flags & dump and rtm-family == inet and (within(src, "224.0.0.0/4") or within(src, "255.255.255.255/32"))
    errno: EINVAL
    certainty: shown
    code: bad-address
    field: src
    text: "No packet can come from {src}, which is a multicast or broadcast address."
    fix: "Give a unicast address in RTA_SRC."
  - operations: [getroute]
    when: not $flags & dump and rtm-family == inet and src and not is-zero(src) and not iif
    errno: ENETUNREACH
    code: unreachable
    field: src
    text: "The source {src} is not one of this host's addresses, or there is no route to {dst}."
    fix: "Add RTA_IIF to ask about a forwarded packet, or add a route to {dst}."
  # IPv4 takes a destination without a route to be on the link that RTA_OIF names.
  - operations: [getroute]
    when: not $flags & dump and rtm-family == inet and oif != 0 and not iif
    errno: ENETUNREACH
    code: device-down
    field: oif
    text: "{oif} is down, so no packet to {dst} can leave by it."
    fix: "Bring {oif} up first."
  - operations: [getroute]
    when: not $flags & dump and (rtm-family == inet6 or (rtm-family == inet and (iif or not (oif != 0 or (src and not is-zero(src))))))
    errno: ENETUNREACH
    certainty: shown
    code: unreachable
    field: dst
    text: "There is no usable route to [{dst}|the destination][ through {oif!=0}], not even a default one, in the tables that the policy rules choose."
    fix: "Add a route that covers [{dst}|it], or a default route."
  - operations: [getroute]
    when: not $flags & dump and rtm-family == inet and iif != 0
    errno: EHOSTUNREACH
    code: wrong-state
    field: iif
    text: "A packet to {dst} that comes in on {iif} is not forwarded: forwarding is off on that device, or an unreachable route covers the address."
    fix: "Set the sysctl net.ipv4.ip_forward to 1."
  - operations: [getroute]
    when: not $flags & dump and rtm-family == inet and iif != 0
    errno: EXDEV
    certainty: shown
    code: unreachable
    field: src
    text: "The reverse path filter drops a packet from {src} on {iif}, since the route back to {src} does not use that device."
    fix: "Add a route to {src} through {iif}, or set rp_filter to 0 for that device and for all."
  - operations: [getroute]
    when: not $flags & dump and rtm-family == inet and iif != 0 and (not src or is-zero(src))
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    field: iif
    text: "RTA_IIF asks about a packet that comes in on {iif}, and without RTA_SRC its source is 0.0.0.0, which the kernel drops."
    fix: "Add RTA_SRC with another host's address, and set rtm_src_len to 32."
  - operations: [getroute]
    when: not $flags & dump and rtm-family == inet and iif != 0
    errno: EINVAL
    code: unreachable
    field: src
    text: "A packet from {src} to {dst} on {iif} is dropped: its source is one of this host's own addresses or no valid one, or a blackhole route covers its destination."
    fix: "Give another host's address in RTA_SRC."
  - operations: [getroute]
    when: not $flags & dump and rtm-family == inet, inet6
    errno: EHOSTUNREACH
    code: unreachable
    field: dst
    text: "A route of the type unreachable covers [{dst}|the destination]."
    fix: &uncover "Delete that route, or add a more specific one."
  - operations: [getroute]
    when: not $flags & dump and rtm-family == inet, inet6
    errno: EACCES
    certainty: shown
    code: unreachable
    field: dst
    text: "A route or a policy rule of the type prohibit covers [{dst}|the destination]."
    fix: *uncover
  - operations: [getroute]
    when: not $flags & dump and rtm-family == inet, inet6
    errno: EINVAL
    code: unreachable
    field: dst
    text: "A route or a policy rule of the type blackhole covers [{dst}|the destination]."
    fix: *uncover
  - operations: [getroute]
    when: oif or iif
    errno: ENODEV
    certainty: shown
    code: no-such-device
    text: "The device [{iif!=0}|{oif}] is not in the socket's network namespace."
    fix: "Look the index up again in that namespace."
