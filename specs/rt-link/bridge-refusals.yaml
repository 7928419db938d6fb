name: rt-link-bridge-refusals
doc: Why a link request of the family AF_BRIDGE is refused, which is about VLANs or a port's settings (net/bridge/br_netlink.c).

x-refusals:
  - operations: [setlink, dellink]
    when: ifi-family == bridge and ifi-index == 0
    errno: ENODEV
    says: unknown ifindex
    certainty: sure
    code: missing-value
    field: ifi-index
    text: With AF_BRIDGE the device is found only by ifi_index, which is 0.[ IFLA_IFNAME ({ifname}) is not read.]
    fix: Put the port's index in ifi_index. To change or delete the link itself, send AF_UNSPEC.

  # VLANs.
  - operations: [setlink, dellink]
    in: af-spec.vlan-info
    when: vid == 0 or vid > 4094
    errno: EINVAL
    says: Vlan id is invalid
    certainty: sure
    code: out-of-range
    field: vid
    text: A bridge's VLAN ids go from 1 to 4094, and this is {vid}.
    fix: Send an id from 1 to 4094, in host order.
  - operations: [setlink, dellink]
    in: af-spec.vlan-info
    when: flags & range-begin and flags & pvid
    errno: EINVAL
    says: Pvid isn't allowed in a range
    certainty: sure
    code: bad-flags
    field: flags
    text: A port has one PVID, so the range that starts at VLAN {vid} cannot have BRIDGE_VLAN_INFO_PVID.
    fix: Add the range without that flag, and the PVID in an IFLA_BRIDGE_VLAN_INFO of its own.
  - operations: [setlink, dellink]
    when: ifi-family == bridge and af-spec.vlan-tunnel-info and not af-spec.vlan-info
    errno: EINVAL
    code: one-of
    field: af-spec.vlan-tunnel-info
    text: "Mapping a VLAN to a tunnel id needs IFLA_BRPORT_VLAN_TUNNEL on the port and the VLAN on it too, and {ifi-index} lacks one of the two."
    fix: Run `bridge link set dev {ifi-index} vlan_tunnel on`, and add the VLAN before its mapping.
  - operations: [setlink]
    when: ifi-family == bridge and af-spec.vlan-tunnel-info
    errno: EEXIST
    certainty: shown
    code: exists
    field: af-spec.vlan-tunnel-info
    text: "On {ifi-index}, the VLAN or the tunnel id of {af-spec.vlan-tunnel-info} is mapped already. Each can have one mapping."
    fix: Delete the old mapping first; `bridge vlan tunnelshow` lists them.

  # A port's settings, which RTM_NEWLINK can change too.
  - operations: &setting [setlink, newlink]
    in: &port [protinfo, linkinfo.slave-data]
    when: cost == 0 or cost > 65535
    errno: ERANGE
    certainty: shown
    code: out-of-range
    field: cost
    text: A bridge port's path cost goes from 1 to 65535, and IFLA_BRPORT_COST is {cost}.
    fix: Send a cost from 1 to 65535.
  - operations: *setting
    in: *port
    when: priority > 63
    errno: ERANGE
    certainty: shown
    code: out-of-range
    field: priority
    text: A bridge port's priority goes from 0 to 63 in Linux, and IFLA_BRPORT_PRIORITY is {priority}.
    fix: Send a quarter of the 802.1D priority, such as 32 for 128.
  - operations: [setlink]
    when: ifi-family == bridge and protinfo.state > blocking
    errno: EINVAL
    certainty: shown
    code: out-of-range
    field: protinfo.state
    text: A port's state goes from BR_STATE_DISABLED (0) to BR_STATE_BLOCKING (4), and IFLA_BRPORT_STATE is {protinfo.state}.
    fix: Send one of those; BR_STATE_FORWARDING is 3.
  - operations: *setting
    in: *port
    when: state
    errno: EBUSY
    certainty: shown
    code: wrong-state
    field: state
    text: The kernel runs the spanning tree on the bridge of {ifi-index}, so a request cannot set the port's state to {state}.
    fix: Turn STP off on the bridge (stp_state 0), or leave the state to it.
  - operations: *setting
    in: *port
    when: state
    errno: ENETDOWN
    certainty: shown
    code: device-down
    field: state
    text: "{ifi-index} is down or has no carrier, so its port state cannot be set to {state}."
    fix: Bring {ifi-index} up, with its peer if it has one, first.
  - operations: *setting
    in: *port
    when: mab != 0 or locked == 0 or learning == 0
    errno: EINVAL
    says: must be locked and have learning enabled
    certainty: said
    code: conflicting-values
    text: MAC authentication bypass needs the port locked and learning, and this would leave {ifi-index} with IFLA_BRPORT_MAB and without one of them.
    fix: Turn on IFLA_BRPORT_LOCKED and IFLA_BRPORT_LEARNING with it, or turn it off.
  - operations: *setting
    in: *port
    when: group-fwd-mask & 2
    errno: EINVAL
    certainty: shown
    code: bad-value
    field: group-fwd-mask
    text: IFLA_BRPORT_GROUP_FWD_MASK is {group-fwd-mask}, whose bit 1 would forward pause frames (01:80:c2:00:00:01), which no port may.
    fix: Clear that bit; 0xfffd forwards all the rest.
  - operations: *setting
    in: *port
    when: backup-port != 0
    errno: [ENOENT, EINVAL]
    code: not-bridge-port
    field: backup-port
    text: The backup port of {ifi-index} must be another port of the same bridge, and {backup-port} is not.
    fix: Add {backup-port} to the bridge first, or name another port.

  # Who acts on it.
  - operations: [setlink]
    when: ifi-family == bridge and af-spec.vlan-info and not af-spec.flags & self
    errno: EOPNOTSUPP
    code: one-of
    field: ifi-index
    text: Either {ifi-index} is not a bridge port, as a bridge itself is not, or the kernel was built without CONFIG_BRIDGE_VLAN_FILTERING.
    fix: Add {ifi-index} to a bridge first. For a bridge's own VLANs, send BRIDGE_FLAGS_SELF in IFLA_BRIDGE_FLAGS.
  - operations: [setlink, dellink]
    when: ifi-family == bridge and not af-spec.flags & self and not af-spec.mrp and not af-spec.cfm and not af-spec.mst
    errno: EOPNOTSUPP
    code: not-bridge-port
    field: ifi-index
    text: A request of the family AF_BRIDGE goes to the bridge that its device is a port of, and {ifi-index} is not a bridge port.
    fix: Add {ifi-index} to a bridge first. For a bridge's own VLANs send BRIDGE_FLAGS_SELF, and for the link itself AF_UNSPEC.
  - operations: [setlink, dellink]
    when: ifi-family == bridge and af-spec.flags & self
    errno: EOPNOTSUPP
    code: one-of
    field: af-spec.flags
    text: >-
      BRIDGE_FLAGS_SELF hands the request to the driver of {ifi-index}. Either that is not a bridge or a switch that takes it[{?af-spec.vlan-info}, or the kernel was built
      without CONFIG_BRIDGE_VLAN_FILTERING].
    fix: Leave BRIDGE_FLAGS_SELF out for a bridge port.
