name: rt-link-master-refusals
doc: Why the kernel refuses the options of a bridge or a bond, a port's options, or a new port.

x-refusals:
  # Bridges
  - operations: newlink
    in: linkinfo.data
    when: kind == bridge and (hello-time < 100 or hello-time > 1000)
    errno: ERANGE
    certainty: sure
    code: out-of-range
    field: hello-time
    text: IFLA_BR_HELLO_TIME is in hundredths of a second, from 100 to 1000, and this has {value(hello-time)}.
    fix: Send 200 for 2 s.
  - operations: newlink
    in: linkinfo.data
    when: kind == bridge and (max-age < 600 or max-age > 4000)
    errno: ERANGE
    certainty: sure
    code: out-of-range
    field: max-age
    text: IFLA_BR_MAX_AGE is in hundredths of a second, from 600 to 4000, and this has {value(max-age)}.
    fix: Send 2000 for 20 s.
  - operations: newlink
    in: linkinfo.data
    when: kind == bridge and (forward-delay < 200 or forward-delay > 3000)
    errno: ERANGE
    certainty: shown
    code: out-of-range
    field: forward-delay
    text: While STP is on, IFLA_BR_FORWARD_DELAY is from 200 to 3000, in hundredths of a second. This has {value(forward-delay)}.
    fix: Send 1500 for 15 s, or turn STP off in an earlier request.
  - operations: newlink
    in: linkinfo.data
    when: kind == bridge and group-fwd-mask & 7
    errno: EINVAL
    certainty: sure
    code: bad-flags
    field: group-fwd-mask
    text: IFLA_BR_GROUP_FWD_MASK is {group-fwd-mask}, and a bridge as a whole cannot forward STP, pause frames or LACP, which are its three lowest bits.
    fix: Send {masked(group-fwd-mask, 0xfff8)}. For STP and LACP, set IFLA_BRPORT_GROUP_FWD_MASK on each port.
  - operations: newlink
    in: linkinfo.data
    when: kind == bridge and size(group-addr) == 6 and (byte(group-addr, 0) != 1 or byte(group-addr, 1) != 0x80 or byte(group-addr, 2) != 0xc2 or byte(group-addr, 5) > 15 or byte(group-addr, 5) == 1, 2, 3)
    errno: EINVAL
    certainty: sure
    code: bad-address
    field: group-addr
    text: A bridge's group address is 01:80:c2:00:00:00, or one that ends in 04 to 0f. This is {group-addr}.
    fix: Send one of those.
  - operations: newlink
    in: linkinfo.data
    when: kind == bridge and vlan-protocol != 0x8100, 0x88a8
    errno: EPROTONOSUPPORT
    certainty: shown
    code: bad-value
    field: vlan-protocol
    text: IFLA_BR_VLAN_PROTOCOL is {vlan-protocol}, and can only be ETH_P_8021Q (0x8100) or ETH_P_8021AD (0x88a8).
    fix: Send one of those through htons().
  - operations: newlink
    in: linkinfo.data
    when: kind == bridge and vlan-default-pvid > 4094
    errno: EINVAL
    certainty: shown
    code: out-of-range
    field: vlan-default-pvid
    text: IFLA_BR_VLAN_DEFAULT_PVID is {vlan-default-pvid}, and a VLAN id is at most 4094.
    fix: Send an id in the host's byte order, or 0 for none.
  - operations: newlink
    in: linkinfo.data
    when: kind == bridge and mcast-igmp-version != 2, 3
    errno: EINVAL
    certainty: shown
    code: out-of-range
    field: mcast-igmp-version
    text: A bridge speaks IGMP version 2 or 3, and this asks for {mcast-igmp-version}.
    fix: Send 2 or 3.
  - operations: newlink
    in: linkinfo.data
    when: kind == bridge and mcast-mld-version != 1, 2
    errno: EINVAL
    certainty: shown
    code: out-of-range
    field: mcast-mld-version
    text: A bridge speaks MLD version 1 or 2, and this asks for {mcast-mld-version}.
    fix: Send 1 or 2.
  - operations: newlink
    in: linkinfo.data
    when: kind == bridge and mcast-router > 2
    errno: EINVAL
    certainty: shown
    code: out-of-range
    field: mcast-router
    text: IFLA_BR_MCAST_ROUTER is {value(mcast-router)}, and a bridge itself takes 0, 1 or 2.
    fix: Send 0 for never, 1 to learn it, or 2 for always.
  - operations: newlink
    in: linkinfo.data
    when: kind == bridge and vlan-stats-per-port and not $flags & create
    errno: EBUSY
    code: in-use
    field: vlan-stats-per-port
    text: IFLA_BR_VLAN_STATS_PER_PORT cannot change while any port of the bridge has a VLAN.
    fix: Set it before adding ports.
  - operations: newlink
    in: linkinfo.data
    when: kind == bridge and vlan-filtering and not master
    errno: EOPNOTSUPP
    code: needs-kernel-option
    field: vlan-filtering
    text: IFLA_BR_VLAN_FILTERING needs a kernel with CONFIG_BRIDGE_VLAN_FILTERING, whatever its value.
    fix: Leave it out, or use a kernel that has the option.

  # A bridge's ports. bridge-refusals.yaml has what RTM_SETLINK can set too.
  - operations: newlink
    in: linkinfo.slave-data
    when: mab == 1 and not (locked == 1 and learning == 1)
    errno: EINVAL
    says: when MAB is enabled
    code: conflicting-values
    text: A port with MAC authentication bypass must be locked and learning.
    fix: Turn IFLA_BRPORT_LOCKED and IFLA_BRPORT_LEARNING on with IFLA_BRPORT_MAB.
  - operations: newlink
    in: linkinfo.slave-data
    when: backup-port != 0
    errno: ENOENT
    certainty: shown
    code: not-bridge-port
    field: backup-port
    text: The backup port must be another port of the same bridge, and {backup-port} is no port of any.
    fix: Add {backup-port} to the bridge first.
  - operations: newlink
    in: linkinfo.slave-data
    when: backup-port != 0
    errno: EINVAL
    code: mismatch
    field: backup-port
    text: The backup port must be another port of the same bridge, and {backup-port} is this one or is in another bridge.
    fix: Name another port of this bridge.
  - operations: newlink
    when: linkinfo.slave-data and not $flags & create
    errno: EOPNOTSUPP
    code: not-bridge-port
    field: linkinfo.slave-data
    text: IFLA_INFO_SLAVE_DATA sets a port's options, and [{ifi-index!=0}|{ifname}|the link] is no port of a bridge or a bond[{?master!=0} until after they are read].
    fix: Give it a master in an earlier request.

  # Bonds
  - operations: newlink
    in: linkinfo.data
    when: kind == bond and miimon != 0 and (arp-interval != 0 or arp-validate != 0)
    errno: EINVAL
    certainty: sure
    code: conflicting-values
    text: A bond watches its ports by carrier or by ARP, and this sets IFLA_BOND_MIIMON with [{?arp-interval!=0}IFLA_BOND_ARP_INTERVAL|IFLA_BOND_ARP_VALIDATE].
    fix: Send one of the two.
  - operations: newlink
    in: linkinfo.data
    when: kind == bond and mode > 6
    errno: EINVAL
    says: invalid option value
    certainty: shown
    code: bad-value
    field: mode
    text: IFLA_BOND_MODE is {value(mode)}, and the modes are 0 to 6.
    fix: Send the mode's number in one byte, such as 1 for active-backup or 4 for 802.3ad.
  - operations: newlink
    in: linkinfo.data
    when: kind == bond and mode
    errno: ENOTEMPTY
    says: has slaves
    certainty: shown
    code: in-use
    field: mode
    text: IFLA_BOND_MODE cannot be set while [{ifi-index!=0}|{ifname}|the bond] has ports, even to the mode that it has.
    fix: Release the ports and set the bond down first, or leave the mode out.
  - operations: newlink
    in: linkinfo.data
    when: kind == bond and fail-over-mac
    errno: ENOTEMPTY
    says: has slaves
    certainty: shown
    code: in-use
    field: fail-over-mac
    text: IFLA_BOND_FAIL_OVER_MAC cannot be set while [{ifi-index!=0}|{ifname}|the bond] has ports.
    fix: Release the ports first, or leave it out.
  - operations: newlink
    in: linkinfo.data
    when: kind == bond and not $flags & excl and (mode or ad-lacp-rate or ad-lacp-active or ad-select or ad-user-port-key or tlb-dynamic-lb or coupled-control)
    errno: EBUSY
    says: the bond is up
    certainty: shown
    code: device-up
    text: >-
      [{?mode}IFLA_BOND_MODE|{?ad-lacp-rate}IFLA_BOND_AD_LACP_RATE|{?ad-lacp-active}IFLA_BOND_AD_LACP_ACTIVE|{?ad-select}IFLA_BOND_AD_SELECT|{?ad-user-port-key}IFLA_BOND_AD_USER_PORT_KEY|{?tlb-dynamic-lb}IFLA_BOND_TLB_DYNAMIC_LB|IFLA_BOND_COUPLED_CONTROL]
      can be set only while the bond is down, and [{ifi-index!=0}|{ifname}|this one] is up.
    fix: Set it down first.
  - operations: newlink
    when: linkinfo.kind == bond and linkinfo.data or linkinfo.slave-data.prio
    errno: EACCES
    says: not supported in mode
    code: mismatch
    text: The bond's mode[ ({linkinfo.data.mode})] lacks one of these options. LACP's need 802.3ad, primary and active_slave need active-backup, tlb or alb, and ARP monitoring works in none of 802.3ad, tlb and alb.
    fix: Send only the options of the bond's mode.
  - operations: newlink
    in: linkinfo.data
    when: kind == bond and active-slave != 0 and not mode
    errno: EINVAL
    says: invalid option value
    code: wrong-state
    field: active-slave
    text: The active port must be a port of this bond that is up and has a carrier, and {active-slave} is not.
    fix: Add it to the bond, and bring both up first.
  - operations: newlink
    in: linkinfo.data
    when: kind == bond and (updelay or downdelay or peer-notif-delay) and not miimon != 0
    errno: EPERM
    code: one-of
    text: Either the bond has no miimon, without which its delays cannot be set, even to 0, or the sender lacks CAP_NET_ADMIN.
    fix: Send IFLA_BOND_MIIMON with the delays, or leave them out.

  # A new port
  - operations: &change [newlink, setlink]
    when: master != 0
    errno: ELOOP
    certainty: shown
    code: loop
    field: master
    text: "[{ifi-index!=0}|{ifname}|The link] is a bridge, and so cannot be a port of the bridge {master}."
    fix: Join two bridges with a veth pair, one end in each.
  - operations: *change
    when: master != 0
    errno: EXFULL
    certainty: shown
    code: exceeds-limit
    field: master
    text: The bridge {master} has 1023 ports, which is the most.
    fix: Spread the ports over several bridges.
  - operations: *change
    when: master != 0 or link
    errno: EMLINK
    certainty: shown
    code: exceeds-limit
    text: Links can be stacked at most 8 deep, counting parents, ports and masters, and this would add a level.
    fix: Build on a link that is lower in the stack.
  - operations: *change
    when: master != 0
    errno: [EPERM, EBUSY]
    says: [enslaved while up, Device is up]
    certainty: said
    code: device-up
    field: master
    text: A link must be down to join a bond or a team, and [{ifi-index!=0}|{ifname}|this one] is up.
    fix: Set it down first; {master} brings it up again.
  - operations: *change
    when: master != 0
    errno: EOPNOTSUPP
    says: does not allow enslaving to a bridge
    certainty: said
    code: wrong-device
    field: master
    text: "[{ifi-index!=0}|{ifname}|The link] cannot be a port of a bridge. A Wi-Fi client cannot, since its frames have no room for another sender's address."
    fix: Turn on 4addr mode at both ends, run it as an access point, or route between the links.
  - operations: *change
    when: master != 0 and not $flags & create
    errno: EPERM
    code: one-of
    field: master
    text: Either the sender lacks CAP_NET_ADMIN, or {master} is a bond and [{ifi-index!=0}|{ifname}|the link] is up.
    fix: Run it with CAP_NET_ADMIN, and set a link down before it joins a bond.
  - operations: *change
    when: master != 0 and not $flags & create
    errno: EOPNOTSUPP
    code: one-of
    field: master
    text: Either {master} is no bridge, bond, team or VRF, or it cannot take [{ifi-index!=0}|{ifname}|this link], as a bridge cannot take a Wi-Fi client.
    fix: Check both links' kinds with `ip -d link`.
  - operations: *change
    when: master != 0
    errno: EBUSY
    says: [Device is in use, already an upper device, already a lower device]
    code: one-of
    field: master
    text: Either [{ifi-index!=0}|{ifname}|the link] already hands its frames to macvlans or ipvlans, or it sits on top of {master}, which would make a loop.
    fix: Move those links onto {master}, or choose a port that is not built on it.
  - operations: *change
    when: master != 0 and not linkinfo
    errno: EINVAL
    code: one-of
    field: master
    text: Either no link has the index {value(master)} (IFLA_MASTER), or it cannot take [{ifi-index!=0}|{ifname}|this link]. A bridge takes only Ethernet links with a valid address.
    fix: Check the master's index, and the port's type with `ip link`.
