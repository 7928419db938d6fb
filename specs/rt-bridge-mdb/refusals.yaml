name: rt-bridge-mdb-refusals
doc: Why rtnetlink and net/bridge/br_mdb.c refuse a request about a multicast group. In a delete, `excl` is NLM_F_BULK.

x-refusals:
  - operations: &changing [newmdb, delmdb]
    when: family != bridge
    errno: EOPNOTSUPP
    certainty: sure
    code: bad-value
    field: family
    text: The requests about multicast groups exist only for the family AF_BRIDGE, and this has {family}.
    fix: Set family to AF_BRIDGE (7).
  - operations: *changing
    when: ifindex == 0
    errno: [EINVAL, ENODEV]
    says: Invalid ifindex
    certainty: sure
    code: missing-value
    field: ifindex
    text: The header's ifindex names the bridge, and it is 0.
    fix: Put the bridge's index in br_port_msg, and the port's in br_mdb_entry.
  - operations: *changing
    when: not entry
    errno: EINVAL
    says: Missing MDBA_SET_ENTRY
    certainty: sure
    code: missing-attribute
    text: The request has no MDBA_SET_ENTRY, which names the group and the port.
    fix: Add it, a struct br_mdb_entry.
  - operations: *changing
    when: entry.ifindex == 0 and ($operation == newmdb or not $flags & excl)
    errno: EINVAL
    says: Zero entry ifindex
    certainty: sure
    code: missing-value
    field: entry.ifindex
    text: The entry's ifindex names the port, and it is 0.
    fix: Set it to a port of {ifindex}, or to {ifindex} itself to have the host join.
  - operations: *changing
    when: entry.proto != 0, ip, ipv6
    errno: EINVAL
    says: Unknown entry protocol
    certainty: sure
    code: bad-value
    field: entry.proto
    text: The group's protocol is {value(entry.proto)}, and must be ETH_P_IP or ETH_P_IPV6 in network order, or 0 for a MAC address.
    fix: Set addr.proto to htons(ETH_P_IP) or htons(ETH_P_IPV6), not to an AF_ value.
  - operations: *changing
    when: entry.proto == ip and byte(entry.addr, 0) != 0 and (byte(entry.addr, 0) < 224 or byte(entry.addr, 0) > 239)
    errno: EINVAL
    says: not multicast
    certainty: sure
    code: bad-address
    field: entry.addr
    text: "{entry.addr} is not a multicast group, as those are in 224.0.0.0/4."
    fix: Send the group's address, in network order.
  - operations: *changing
    when: entry.proto == ip and byte(entry.addr, 0) == 224 and byte(entry.addr, 1) == 0 and byte(entry.addr, 2) == 0
    errno: EINVAL
    says: is local multicast
    certainty: sure
    code: bad-address
    field: entry.addr
    text: "{entry.addr} is in 224.0.0.0/24, which a bridge always floods and keeps no entries for."
    fix: Leave this group out; every port gets it already.
  - operations: *changing
    when: entry.proto == ipv6 and within(entry.addr, "ff02::1/128")
    errno: EINVAL
    says: link-local all nodes
    certainty: sure
    code: bad-address
    field: entry.addr
    text: A bridge always floods ff02::1, the group of all nodes, and keeps no entry for it.
    fix: Leave this group out; every port gets it already.
  - operations: *changing
    when: entry.proto == 0 and not byte(entry.addr, 0) & 1 and ($operation == newmdb or not $flags & excl)
    errno: EINVAL
    says: L2 entry group is not multicast
    certainty: sure
    code: bad-address
    field: entry.addr
    text: addr.proto is 0, so the group is read as the MAC address {entry.addr}, which is not a multicast one.
    fix: For an IP group set addr.proto to htons(ETH_P_IP) or htons(ETH_P_IPV6). A unicast MAC address belongs in the FDB.
  - operations: *changing
    when: entry.vid > 4094
    errno: EINVAL
    says: Invalid entry VLAN id
    certainty: sure
    code: out-of-range
    field: entry.vid
    text: VLAN ids go up to 4094, and the entry's is {entry.vid}.
    fix: Send an id from 1 to 4094 in host order, or 0 for all of the port's VLANs.
  - operations: [newmdb]
    when: entry.proto == 0 and entry.state == temporary
    errno: EINVAL
    says: [Only permanent L2 entries, must be permanent]
    certainty: shown
    code: bad-value
    field: entry.state
    text: Nothing would renew an entry for the MAC address {entry.addr}, so it must be permanent, and this is MDB_TEMPORARY.
    fix: Set state to MDB_PERMANENT.
  - operations: [newmdb]
    when: entry.ifindex == value(ifindex) and entry.proto != 0 and entry.state == permanent and not entry-attrs.dst
    errno: EINVAL
    says: Flags are not allowed for host groups
    code: bad-value
    field: entry.state
    text: With {ifindex} as its own port, the host joins {entry.addr}, and such an entry cannot be permanent.
    fix: Set state to MDB_TEMPORARY, or join the group with a socket, which renews it.
  - operations: *changing
    errno: EINVAL
    says: Bridge device is not running
    certainty: said
    code: device-down
    field: ifindex
    text: "{ifindex} is down, and a bridge's groups can be changed only while it is up."
    fix: Bring {ifindex} up first.
  - operations: *changing
    errno: EINVAL
    says: multicast processing is disabled
    certainty: said
    code: wrong-state
    field: ifindex
    text: Multicast snooping is off on {ifindex}[ or in VLAN {entry.vid!=0}], so it floods every group and keeps no entries.
    fix: Turn it on, as `ip link set {ifindex} type bridge mcast_snooping 1` does.
  - operations: *changing
    errno: EINVAL
    says: [Net device is not a bridge port, belongs to a different bridge]
    certainty: said
    code: not-bridge-port
    field: entry.ifindex
    text: "{entry.ifindex} is not a port of {ifindex}."
    fix: Add {entry.ifindex} to {ifindex} first, or name its own bridge.
  - operations: [newmdb]
    errno: EINVAL
    says: Port is in disabled state
    certainty: said
    code: device-down
    field: entry.ifindex
    text: The port {entry.ifindex} is disabled, as it is while down or without carrier, and then takes only permanent entries.
    fix: Bring {entry.ifindex} up first, or set state to MDB_PERMANENT.
  - operations: [newmdb]
    errno: EEXIST
    says: [already joined, already exists]
    certainty: shown
    code: exists
    field: entry.addr
    text: "{entry.ifindex} is already in the group {entry.addr}[ in VLAN {entry.vid!=0}] on {ifindex}. Snooping may have put it there."
    fix: Send NLM_F_REPLACE (from Linux 6.2), or delete the entry first.
  - operations: *changing
    when: entry.ifindex != value(ifindex)
    errno: ENODEV
    says: Port net device doesn't exist
    certainty: said
    code: no-such-device
    field: entry.ifindex
    text: The entry's port, {entry.ifindex}, does not exist.
    fix: Look the port's index up again.
  - operations: [newmdb]
    errno: E2BIG
    says: mcast_max_groups
    code: exceeds-limit
    text: "{ifindex} or its port {entry.ifindex} has as many groups as it may."
    fix: Raise the port's mcast_max_groups or the bridge's mcast_hash_max. A bridge that runs out also turns snooping off.
  - operations: [getmdb]
    errno: ENOENT
    says: MDB entry not found
    certainty: shown
    code: not-found
    field: entry.addr
    text: "{ifindex} has no entry for the group {entry.addr} [in VLAN {entry.vid!=0}|without a VLAN]."
    fix: Compare with `bridge mdb show`.
  - operations: [delmdb]
    when: not $flags & excl
    errno: EINVAL
    code: one-of
    text: >-
      Either {entry.ifindex} is not in the group {entry.addr}[ in VLAN {entry.vid!=0}], which a bridge reports as a bare EINVAL, or {ifindex} is down, has snooping off or does not have that
      port.
    fix: Compare with `bridge mdb show`.
  - operations: [newmdb]
    errno: EINVAL
    code: one-of
    text: Either {ifindex} is down or has snooping off, or {entry.ifindex} is not its port[{?entry.state=temporary} or is disabled].
    fix: Check both with `ip -d link show`, and set NETLINK_EXT_ACK to have the kernel say which.
  - operations: *changing
    errno: EOPNOTSUPP
    says: does not support MDB
    code: one-of
    field: ifindex
    text: Either {ifindex} is not a bridge or a VXLAN device, or the kernel was built without CONFIG_BRIDGE_IGMP_SNOOPING.
    fix: Put the bridge's index in br_port_msg, and the port's in br_mdb_entry.
