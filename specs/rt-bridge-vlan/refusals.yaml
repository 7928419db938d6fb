name: rt-bridge-vlan-refusals
doc: Why net/bridge/br_vlan.c and br_vlan_options.c refuse a request.

x-refusals:
  - when: family != bridge
    errno: EOPNOTSUPP
    certainty: sure
    code: bad-value
    field: family
    text: The requests about a bridge's VLANs exist only for the family AF_BRIDGE, and this has {family}.
    fix: Set family to AF_BRIDGE (7).
  - operations: [newvlan, delvlan]
    when: not entry and not global-options
    errno: EINVAL
    says: No vlans found
    certainty: sure
    code: missing-attribute
    text: The request names no VLAN, as it has no BRIDGE_VLANDB_ENTRY.
    fix: Add a BRIDGE_VLANDB_ENTRY nest, with NLA_F_NESTED, that holds BRIDGE_VLANDB_ENTRY_INFO.
  - operations: [newvlan, delvlan]
    in: entry
    when: not info
    errno: EINVAL
    says: Missing vlan entry info
    certainty: sure
    code: missing-attribute
    text: A BRIDGE_VLANDB_ENTRY lacks BRIDGE_VLANDB_ENTRY_INFO, which has the VLAN's id.
    fix: Add it, a struct bridge_vlan_info.
  - operations: [newvlan, delvlan]
    in: entry
    when: info.flags & range-begin, range-end
    errno: EINVAL
    says: Old-style vlan ranges
    certainty: sure
    code: bad-flags
    field: info.flags
    text: VLAN {info.vid} has a range flag, and those are only for RTM_SETLINK and RTM_DELLINK.
    fix: Clear the flag, and give the range's last id in BRIDGE_VLANDB_ENTRY_RANGE.
  - operations: [newvlan, delvlan]
    in: entry
    when: info.vid == 0 or info.vid > 4094 or range == 0 or range > 4094
    errno: EINVAL
    says: Vlan id is invalid
    certainty: sure
    code: out-of-range
    field: info.vid
    text: A bridge's VLAN ids go from 1 to 4094, and this is {info.vid}[ to {range}].
    fix: Send ids from 1 to 4094, in host order.
  - operations: [newvlan, delvlan]
    in: entry
    when: range and info.flags & pvid
    errno: EINVAL
    says: Pvid isn't allowed in a range
    certainty: sure
    code: bad-flags
    field: info.flags
    text: A port has one PVID, so the range {info.vid} to {range} cannot have BRIDGE_VLAN_INFO_PVID.
    fix: Add the range without that flag, and the PVID in an entry of its own.
  - operations: [newvlan, delvlan]
    in: entry
    when: range <= value(info.vid)
    errno: EINVAL
    says: less than or equal to start
    certainty: sure
    code: out-of-range
    field: range
    text: A range of VLANs must end above its start, and this goes from {info.vid} to {range}.
    fix: Put the last id, not a count, in BRIDGE_VLANDB_ENTRY_RANGE, and leave it out for one VLAN.
  - operations: [newvlan]
    in: entry
    when: state > blocking
    errno: EINVAL
    says: Invalid vlan state
    certainty: sure
    code: out-of-range
    field: state
    text: A VLAN's state goes from BR_STATE_DISABLED (0) to BR_STATE_BLOCKING (4), and this is {state}.
    fix: Send one of those; BR_STATE_FORWARDING is 3.
  - operations: [newvlan]
    when: entry.state
    errno: EBUSY
    says: Can't modify vlan state
    certainty: shown
    code: wrong-state
    field: entry.state
    text: The bridge of {ifindex} sets its VLANs' states itself, because it runs the kernel's STP or has MST on.
    fix: Turn STP off (stp_state 0). With MST, set the state of the VLAN's instance.
  - operations: [newvlan]
    when: entry.info.flags & only-opts
    errno: ENOENT
    says: doesn't exist, can't process options
    certainty: shown
    code: not-found
    field: entry.info.vid
    text: BRIDGE_VLAN_INFO_ONLY_OPTS changes only VLANs that are there, and {ifindex} is not in [all of {entry.info.vid} to {entry.range}|VLAN {entry.info.vid}].
    fix: Add the VLAN to {ifindex} first, or leave the flag out.
  - operations: [newvlan]
    when: global-options
    errno: EINVAL
    says: Global vlan options can only be set on bridge
    certainty: said
    code: wrong-device
    field: ifindex
    text: A VLAN's global options belong to the bridge, and {ifindex} is one of its ports.
    fix: Put the bridge's index in ifindex.
  - errno: EINVAL
    says: not a valid bridge or bridge port
    certainty: said
    code: not-bridge-port
    field: ifindex
    text: "{ifindex} is neither a bridge nor a bridge port."
    fix: Add {ifindex} to a bridge first.
  - errno: EINVAL
    code: one-of
    text: "Either {ifindex} is [{?global-options}not a bridge, which alone has global options|neither a bridge nor a bridge port], or an option has a value that it does not take."
    fix: Check it with `ip -d link show`, and set NETLINK_EXT_ACK to have the kernel say which.
  - errno: EOPNOTSUPP
    code: needs-kernel-option
    text: The kernel has no handler for VLAN requests. It needs Linux 5.6, CONFIG_BRIDGE_VLAN_FILTERING and the bridge module loaded.
    fix: Load the bridge module, or use a kernel with that option. Before 5.6, send RTM_SETLINK or RTM_GETLINK with AF_BRIDGE.
