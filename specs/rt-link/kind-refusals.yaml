name: rt-link-kind-refusals
doc: Why the kernel refuses to make or change a link of some kind.

definitions:
  - name: link-kind
    type: enum
    x-c-name: null
    entries:
      - { name: amt, x-note: "the module amt (CONFIG_AMT)" }
      - { name: bareudp, x-note: "the module bareudp (CONFIG_BAREUDP)" }
      - { name: batadv, x-note: "the module batman-adv (CONFIG_BATMAN_ADV)" }
      - { name: bond, x-note: "the module bonding (CONFIG_BONDING)" }
      - { name: bridge, x-note: "the module bridge (CONFIG_BRIDGE)" }
      - { name: caif, x-note: "the module chnl_net (CONFIG_CAIF_NETDEV)" }
      - { name: can, x-note: "the module can-dev (CONFIG_CAN_DEV)" }
      - { name: dsa, x-note: "the module dsa_core (CONFIG_NET_DSA)" }
      - { name: dummy, x-note: "the module dummy (CONFIG_DUMMY)" }
      - { name: erspan, x-note: "the module ip_gre (CONFIG_NET_IPGRE)" }
      - { name: geneve, x-note: "the module geneve (CONFIG_GENEVE)" }
      - { name: gre, x-note: "the module ip_gre (CONFIG_NET_IPGRE)" }
      - { name: gretap, x-note: "the module ip_gre (CONFIG_NET_IPGRE)" }
      - { name: gtp, x-note: "the module gtp (CONFIG_GTP)" }
      - { name: hsr, x-note: "the module hsr (CONFIG_HSR)" }
      - { name: ifb, x-note: "the module ifb (CONFIG_IFB)" }
      - { name: ip6erspan, x-note: "the module ip6_gre (CONFIG_IPV6_GRE)" }
      - { name: ip6gre, x-note: "the module ip6_gre (CONFIG_IPV6_GRE)" }
      - { name: ip6gretap, x-note: "the module ip6_gre (CONFIG_IPV6_GRE)" }
      - { name: ip6tnl, x-note: "the module ip6_tunnel (CONFIG_IPV6_TUNNEL)" }
      - { name: ipip, x-note: "the module ipip (CONFIG_NET_IPIP)" }
      - { name: ipoib, x-note: "the module ib_ipoib (CONFIG_INFINIBAND_IPOIB)" }
      - { name: ipvlan, x-note: "the module ipvlan (CONFIG_IPVLAN)" }
      - { name: ipvtap, x-note: "the module ipvtap (CONFIG_IPVTAP)" }
      - { name: lowpan, x-note: "the module ieee802154_6lowpan (CONFIG_IEEE802154_6LOWPAN)" }
      - { name: macsec, x-note: "the module macsec (CONFIG_MACSEC)" }
      - { name: macvlan, x-note: "the module macvlan (CONFIG_MACVLAN)" }
      - { name: macvtap, x-note: "the module macvtap (CONFIG_MACVTAP)" }
      - { name: netkit, x-note: "Linux 6.7 with CONFIG_NETKIT" }
      - { name: nlmon, x-note: "the module nlmon (CONFIG_NLMON)" }
      - { name: ovpn, x-note: "Linux 6.16 with the module ovpn (CONFIG_OVPN)" }
      - { name: pfcp, x-note: "the module pfcp (CONFIG_PFCP)" }
      - { name: ppp, x-note: "the module ppp_generic (CONFIG_PPP)" }
      - { name: rmnet, x-note: "the module rmnet (CONFIG_RMNET)" }
      - { name: sit, x-note: "the module sit (CONFIG_IPV6_SIT)" }
      - { name: team, x-note: "the module team (CONFIG_NET_TEAM)" }
      - { name: vcan, x-note: "the module vcan (CONFIG_CAN_VCAN)" }
      - { name: veth, x-note: "the module veth (CONFIG_VETH)" }
      - { name: virt_wifi, x-note: "the module virt_wifi (CONFIG_VIRT_WIFI)" }
      - { name: vlan, x-note: "the module 8021q (CONFIG_VLAN_8021Q)" }
      - { name: vrf, x-note: "the module vrf (CONFIG_NET_VRF)" }
      - { name: vsockmon, x-note: "the module vsockmon (CONFIG_VSOCKMON)" }
      - { name: vti, x-note: "the module ip_vti (CONFIG_NET_IPVTI)" }
      - { name: vti6, x-note: "the module ip6_vti (CONFIG_IPV6_VTI)" }
      - { name: vxcan, x-note: "the module vxcan (CONFIG_CAN_VXCAN)" }
      - { name: vxlan, x-note: "the module vxlan (CONFIG_VXLAN)" }
      - { name: wireguard, x-note: "the module wireguard (CONFIG_WIREGUARD)" }
      - { name: wwan, x-note: "the module wwan (CONFIG_WWAN)" }
      - { name: xfrm, x-note: "the module xfrm_interface (CONFIG_XFRM_INTERFACE)" }
  - name: link-kind-by-other-name
    type: enum
    x-c-name: null
    doc: What people call a kind, such as its module's name.
    entries:
      - { name: 8021q, x-note: vlan }
      - { name: batman-adv, x-note: batadv }
      - { name: bonding, x-note: bond }
      - { name: br, x-note: bridge }
      - { name: ip_gre, x-note: gre }
      - { name: ip6_tunnel, x-note: ip6tnl }
      - { name: ipip6, x-note: ip6tnl }
      - { name: ip6ip6, x-note: ip6tnl }
      - { name: wg, x-note: wireguard }
      - { name: xfrmi, x-note: xfrm }
  - name: link-made-by-module
    type: enum
    x-c-name: null
    doc: The names that a module takes as it loads.
    entries:
      - { name: bond0, x-note: bonding }
      - { name: dummy0, x-note: dummy }
      - { name: ifb0, x-note: ifb }
      - { name: ifb1, x-note: ifb }
      - { name: gre0, x-note: ip_gre }
      - { name: gretap0, x-note: ip_gre }
      - { name: erspan0, x-note: ip_gre }
      - { name: tunl0, x-note: ipip }
      - { name: sit0, x-note: sit }
      - { name: ip6tnl0, x-note: ip6_tunnel }
      - { name: ip6gre0, x-note: ip6_gre }
      - { name: ip_vti0, x-note: ip_vti }
      - { name: ip6_vti0, x-note: ip6_vti }

# With NLM_F_CREATE alone a request may change a link that exists, so some rules are sure only with NLM_F_EXCL.
x-refusals:
  # The kind itself
  - operations: newlink
    when: $flags & create and $flags & excl and not linkinfo.kind
    errno: EOPNOTSUPP
    certainty: sure
    code: missing-attribute
    field: linkinfo
    text: &no-kind A new link needs a kind, and the request has no IFLA_INFO_KIND[{!linkinfo} and no IFLA_LINKINFO| in IFLA_LINKINFO].
    fix: &add-kind Nest IFLA_INFO_KIND, such as "veth", in IFLA_LINKINFO. To change a link that exists, clear NLM_F_CREATE and NLM_F_EXCL.
  - operations: newlink
    when: $flags & create and not linkinfo.kind and not $flags & replace and ifi-index == 0
    errno: EOPNOTSUPP
    says: Unknown device type
    code: missing-attribute
    field: linkinfo
    text: *no-kind
    fix: *add-kind
  - operations: newlink
    when: linkinfo.data and not linkinfo.kind
    errno: EOPNOTSUPP
    certainty: shown
    code: missing-attribute
    field: linkinfo.data
    text: IFLA_INFO_DATA needs IFLA_INFO_KIND beside it, also in a change to a link that exists.
    fix: Add IFLA_INFO_KIND with the link's own kind.
  - operations: newlink
    in: linkinfo
    when: $flags & create and $flags & excl and kind == tun, tap, tuntap
    errno: [EOPNOTSUPP, EINVAL]
    certainty: sure
    code: unknown-kind
    field: kind
    text: A tun or tap device cannot be made over netlink.
    fix: Open /dev/net/tun and call ioctl(TUNSETIFF), as `ip tuntap add` does.
  - operations: newlink
    in: linkinfo
    when: kind == tun or $flags & create and kind == tap, tuntap
    errno: [EOPNOTSUPP, EINVAL]
    says: [tun/tap creation, Unknown device type]
    certainty: shown
    code: unknown-kind
    field: kind
    text: The kernel refuses the kind "{kind}" in RTM_NEWLINK, also in a change. A tun or tap device cannot be made over netlink.
    fix: Make it with ioctl(TUNSETIFF) on /dev/net/tun, and leave IFLA_LINKINFO out of a change.
  - operations: newlink
    in: linkinfo
    when: $flags & create and $flags & excl and kind == can
    errno: EOPNOTSUPP
    certainty: sure
    code: unknown-kind
    field: kind
    text: Only a CAN controller's driver makes a link of the kind "can".
    fix: Use the kind "vcan" for a virtual bus. To set up a controller, clear NLM_F_CREATE and NLM_F_EXCL.
  - operations: newlink
    in: linkinfo
    when: $flags & create and kind in link-kind-by-other-name
    errno: EOPNOTSUPP
    says: Unknown device type
    certainty: shown
    hint: true
    code: unknown-kind
    field: kind
    text: Linux has no link kind "{kind}". It is called "{note(kind, link-kind-by-other-name)}".
    fix: Send "{note(kind, link-kind-by-other-name)}".
  - operations: newlink
    in: linkinfo
    when: $flags & create and not kind == tun, tap and nearest(kind, link-kind)
    errno: EOPNOTSUPP
    says: Unknown device type
    hint: true
    code: unknown-kind
    field: kind
    text: Linux has no link kind "{kind}". The nearest is "{nearest(kind, link-kind)}".
    fix: Send "{nearest(kind, link-kind)}".

  # veth
  - operations: newlink
    in: linkinfo.data.peer
    when: kind == veth, vxcan and ifi-type == 3 and ifi-family != 0
    errno: [EINVAL, ERANGE]
    says: [failed policy validation, can't be negative]
    certainty: shown
    hint: true
    code: short-header
    text: The peer's description starts with IFLA_IFNAME, which the kernel reads as a struct ifinfomsg.
    fix: Put a zeroed struct ifinfomsg of 16 bytes before the peer's attributes.
  - operations: newlink
    when: >-
      linkinfo.kind == veth and $flags & create and linkinfo.data.peer.ifname == value(ifname) and not has-any(ifname, "%")
      and not (net-ns-pid or net-ns-fd or target-netnsid or link-netnsid or linkinfo.data.peer.net-ns-pid or linkinfo.data.peer.net-ns-fd)
    errno: EEXIST
    certainty: sure
    code: conflicting-values
    field: linkinfo.data.peer.ifname
    text: Both ends of the veth are named {ifname}, in one namespace.
    fix: Give the peer another name.
  - operations: newlink
    in: linkinfo.data.peer
    when: kind == veth and ifi-flags & up and (ifi-change == 0 or ifi-change & up)
    errno: ENOTCONN
    certainty: shown
    code: bad-flags
    field: ifi-flags
    text: The peer of a veth cannot be up as it is made, since it is opened before the two are joined.
    fix: Clear IFF_UP in the peer's ifinfomsg, and bring it up with a second request.
  - operations: newlink
    in: linkinfo.data.peer
    when: kind == veth and size(address) == 6 and (byte(address, 0) & 1 or is-zero(address))
    errno: EADDRNOTAVAIL
    certainty: sure
    code: bad-address
    field: address
    text: The peer's address {address} is [{?address=00:00:00:00:00:00}all zeros|a multicast address], and must be unicast.
    fix: Send one with an even first byte, such as 02:00:00:00:00:02.
  - operations: newlink
    in: linkinfo.data.peer
    when: 'kind == veth and (has-any(ifname, "/: ") or ifname == ".", "..")'
    errno: EINVAL
    certainty: sure
    code: bad-name
    field: ifname
    text: '"{ifname}" cannot name the peer: a name has no slash, colon or white space, and is not "." or "..".'
    fix: Choose another name.
  - operations: newlink
    in: [linkinfo, linkinfo.data.peer]
    when: kind == veth and $flags & create and (mtu < 68 or mtu > 65535)
    errno: EINVAL
    says: [mtu less than, mtu greater than]
    certainty: shown
    code: out-of-range
    field: mtu
    text: A veth's MTU is from 68 to 65535, and this asks for {value(mtu)}.
    fix: Send an MTU in that range, or leave IFLA_MTU out.

  # Kinds on top of another link
  - operations: newlink
    when: $flags & create and $flags & excl and linkinfo.kind == vlan, macvlan, macvtap, ipvlan, ipvtap, macsec and not link
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: &no-lower A new {linkinfo.kind} needs IFLA_LINK, the index of the link that it sits on.
    fix: &add-lower Add IFLA_LINK beside IFLA_IFNAME, outside IFLA_LINKINFO, as `ip link add link PARENT` does. Leave ifi_index 0.
  - operations: newlink
    when: $flags & create and linkinfo.kind == vlan, macvlan, macvtap, ipvlan, ipvtap, macsec and not link
    errno: EINVAL
    says: link not specified
    code: missing-attribute
    text: *no-lower
    fix: *add-lower
  - operations: newlink
    when: $flags & create and linkinfo.kind == vlan, macvlan, macvtap, ipvlan, ipvtap, macsec and link
    errno: ENODEV
    says: link does not exist
    certainty: shown
    code: no-such-device
    field: link
    text: No link has the index {value(link)} (IFLA_LINK) in [the namespace with the id {link-netnsid}|the sender's network namespace].
    fix: Look the parent's index up by name just before sending, in that namespace.

  # VLAN
  - operations: newlink
    in: linkinfo
    when: kind == vlan and (not data or not data.id and $flags & create and $flags & excl)
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: '[{?data}A new VLAN needs IFLA_VLAN_ID in IFLA_INFO_DATA|The kind "vlan" needs IFLA_INFO_DATA, with IFLA_VLAN_ID for a new one].'
    fix: Nest IFLA_VLAN_ID in IFLA_INFO_DATA[{!data}, or leave IFLA_LINKINFO out of a change to something else].
  - operations: newlink
    in: linkinfo
    when: kind == vlan and not data.id and $flags & create
    errno: EINVAL
    says: VLAN id not specified
    code: missing-attribute
    text: A new VLAN needs IFLA_VLAN_ID in IFLA_INFO_DATA.
    fix: Nest IFLA_VLAN_ID in IFLA_INFO_DATA.
  - operations: newlink
    in: linkinfo.data
    when: kind == vlan and id > 4094
    errno: ERANGE
    says: Invalid VLAN id
    certainty: shown
    code: out-of-range
    field: id
    text: A VLAN id is at most 4094, and IFLA_VLAN_ID is {id}.
    fix: Send an id from 1 to 4094, in the host's byte order.
  - operations: newlink
    in: linkinfo.data
    when: kind == vlan and protocol == 0x0081, 0xa888
    errno: EPROTONOSUPPORT
    certainty: sure
    code: byte-swapped
    field: protocol
    text: IFLA_VLAN_PROTOCOL has [{?protocol=129}ETH_P_8021Q|ETH_P_8021AD] with its bytes reversed. It is in network order, unlike IFLA_VLAN_ID.
    fix: Send it through htons().
  - operations: newlink
    in: linkinfo.data
    when: kind == vlan and protocol != 0x8100, 0x88a8, 0x0081, 0xa888
    errno: EPROTONOSUPPORT
    certainty: sure
    code: bad-value
    field: protocol
    text: IFLA_VLAN_PROTOCOL is {protocol}, and can only be ETH_P_8021Q (0x8100) or ETH_P_8021AD (0x88a8).
    fix: Send one of those in network order, or leave it out for 802.1Q.
  - operations: newlink
    when: linkinfo.kind == vlan and link
    errno: EOPNOTSUPP
    says: VLANs not supported on device
    certainty: said
    code: wrong-device
    field: link
    text: "{link} cannot carry VLANs. Links without an Ethernet header cannot, nor can loopback or a VRF."
    fix: Put the VLAN on an Ethernet link.
  - operations: newlink
    when: linkinfo.kind == vlan
    errno: EEXIST
    says: VLAN device already exists
    certainty: said
    code: exists
    field: linkinfo.data.id
    text: "[{link}|The parent] already has VLAN {linkinfo.data.id}, under another name or in another namespace."
    fix: Use or delete that one, or choose another id.
  - operations: newlink
    when: $flags & create and linkinfo.kind == vlan and mtu > 1500 and not master
    errno: EINVAL
    code: exceeds-limit
    field: mtu
    text: A VLAN's MTU cannot exceed that of its parent[ {link}], and this asks for {value(mtu)}.
    fix: Raise the parent's MTU first.

  # macvlan and ipvlan
  - operations: newlink
    in: linkinfo.data
    when: kind == macvlan, macvtap and mode != 1, 2, 4, 8, 16
    errno: EINVAL
    certainty: sure
    code: bad-value
    field: mode
    text: "IFLA_MACVLAN_MODE is {value(mode)}, which is no mode: private is 1, vepa 2, bridge 4, passthru 8 and source 16."
    fix: Send one of those, or leave it out for vepa.
  - operations: newlink
    in: linkinfo.data
    when: kind == macvlan, macvtap and macaddr-count
    errno: EINVAL
    certainty: sure
    code: bad-value
    field: macaddr-count
    text: Only the kernel may send IFLA_MACVLAN_MACADDR_COUNT.
    fix: Leave it out.
  - operations: newlink
    in: linkinfo.data
    when: kind == macvlan, macvtap and macaddr-mode and (mode != source or not mode and $flags & create and $flags & excl)
    errno: EINVAL
    certainty: sure
    code: conflicting-values
    field: macaddr-mode
    text: Only a {kind} in source mode has a list of MAC addresses, and this one's mode is [{mode}|vepa].
    fix: Send MACVLAN_MODE_SOURCE, or leave the list out.
  - operations: newlink
    in: linkinfo.data
    when: kind == ipvlan, ipvtap and mode > 2
    errno: EINVAL
    certainty: sure
    code: bad-value
    field: mode
    text: "IFLA_IPVLAN_MODE is {value(mode)}, which is no mode: l2 is 0, l3 is 1 and l3s is 2."
    fix: Send one of those.
  - operations: newlink
    in: linkinfo.data
    when: kind == ipvlan, ipvtap and masked(flags, 3) == 3
    errno: EINVAL
    certainty: sure
    code: conflicting-values
    field: flags
    text: IPVLAN_F_PRIVATE and IPVLAN_F_VEPA exclude each other.
    fix: Set one of them, or neither.
  - operations: newlink
    when: $flags & create and linkinfo.kind == macvlan, macvtap, ipvlan, ipvtap, macsec and ifi-index == 0 and not master
    errno: EBUSY
    code: in-use
    field: link
    text: "A link hands its frames to one taker, and [{link}|the parent] has one: it is a port of a bridge or a bond, or carries another of macvlans, ipvlans and MACsec."
    fix: Put the {linkinfo.kind} on the bridge or bond itself, or keep to one of those kinds on this link.
  - operations: newlink
    when: $flags & create and linkinfo.kind == macvlan, macvtap and not master
    errno: EINVAL
    code: one-of
    field: link
    text: Either [{link}|the parent] is no Ethernet link[, or its MTU is under {value(mtu)}], or a macvlan in passthru mode would have to share it.
    fix: Check the parent's type and MTU, and its other macvlans, with `ip -d link`.
  - operations: newlink
    when: $flags & create and linkinfo.kind == ipvlan, ipvtap and not master and not mtu
    errno: EINVAL
    code: wrong-device
    field: link
    text: The parent of an {linkinfo.kind} must be an Ethernet link, and [{link}|this one] is not.
    fix: Name an Ethernet link in IFLA_LINK.

  # VRF and xfrm
  - operations: newlink
    in: linkinfo
    when: kind == vrf and $flags & create and $flags & excl and (not data.table or data.table == 0)
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: data.table
    text: A new VRF needs a routing table, and IFLA_VRF_TABLE is [{?data.table}0|absent].
    fix: Nest IFLA_VRF_TABLE in IFLA_INFO_DATA, with a number that no other VRF has.
  - operations: newlink
    when: linkinfo.kind == vrf and $flags & create and ifi-index == 0
    errno: EBUSY
    says: used by another VRF
    code: in-use
    field: linkinfo.data.table
    text: Another VRF has table {linkinfo.data.table}, and net.vrf.strict_mode forbids sharing one.
    fix: Choose another table.
  - operations: newlink
    in: linkinfo.data
    when: kind == xfrm and collect-metadata and (link != 0 or if-id != 0)
    errno: EINVAL
    says: link and if_id must be zero
    certainty: shown
    code: conflicting-values
    text: An external xfrm interface takes its if_id from each packet, so it has neither IFLA_XFRM_IF_ID nor IFLA_XFRM_LINK.
    fix: Leave those out, or IFLA_XFRM_COLLECT_METADATA.
  - operations: newlink
    in: linkinfo
    when: kind == xfrm and (data or $flags & create) and not data.collect-metadata and not data.if-id != 0
    errno: EINVAL
    says: if_id must be non zero
    certainty: shown
    hint: true
    code: missing-attribute
    field: data.if-id
    text: An xfrm interface needs an if_id other than 0, and IFLA_XFRM_IF_ID is [{?data.if-id}0|absent].
    fix: Send the if_id that its policies and states have.

  # CAN
  - operations: newlink
    in: linkinfo.data
    when: kind == can and (bittiming.sample-point >= 1000 or data-bittiming.sample-point >= 1000)
    errno: EINVAL
    says: sample point
    certainty: shown
    code: out-of-range
    text: A sample point is in tenths of a percent, so it must be under 1000.
    fix: Send 875 for 87.5%, or 0 to have the kernel choose.
  - operations: newlink
    in: linkinfo.data
    when: kind == can and ctrlmode.flags & fd and ctrlmode.mask & fd and not (bittiming and data-bittiming)
    errno: EOPNOTSUPP
    says: bittiming
    certainty: shown
    code: missing-attribute
    field: ctrlmode
    text: A request that turns CAN FD on needs both IFLA_CAN_BITTIMING and IFLA_CAN_DATA_BITTIMING.
    fix: Send bitrate and dbitrate together with `fd on`.
  - operations: newlink
    in: linkinfo.data
    when: kind == can and data-bittiming and not (ctrlmode.flags & fd and ctrlmode.mask & fd)
    errno: EOPNOTSUPP
    says: CAN FD
    certainty: shown
    code: missing-attribute
    field: data-bittiming
    text: IFLA_CAN_DATA_BITTIMING needs CAN_CTRLMODE_FD in the same request, in both the mask and the flags of IFLA_CAN_CTRLMODE.
    fix: Send `fd on` with bitrate and dbitrate.
  - operations: newlink
    in: linkinfo.data
    when: kind == can and (bittiming or data-bittiming or ctrlmode or restart-ms) and not restart
    errno: EBUSY
    certainty: shown
    code: device-up
    text: A CAN controller takes its bit rate, its modes and restart-ms only while it is down, and [{ifi-index!=0}|{ifname}|this one] is up.
    fix: Set it down first.
  - operations: newlink
    in: linkinfo.data
    when: kind == can and restart
    errno: [EBUSY, EINVAL]
    code: wrong-state
    field: restart
    text: A CAN controller can be restarted only while it is up and bus-off, and has no restart-ms.
    fix: Check its state with `ip -d link`, or set it down and up.
  - operations: newlink
    in: linkinfo.data
    when: kind == can and (bittiming or data-bittiming)
    errno: [EINVAL, EDOM, ERANGE]
    says: [bitrate, tseg, sjw, brp]
    code: out-of-range
    field: bittiming
    text: The controller's clock and limits do not allow this bit timing[ of {bittiming.bitrate!=0}].
    fix: Send a bit rate or the segments, not both, within the limits that `ip -d link` shows.
  - operations: newlink
    in: linkinfo.data
    when: kind == can and not $flags & create
    errno: EOPNOTSUPP
    code: one-of
    text: Either [{ifi-index!=0}|{ifname}|the link] is no CAN controller, as a vcan link is not, or its driver lacks [a mode of {ctrlmode.flags!=0}|this setting].
    fix: Check its kind and the modes that it supports with `ip -d link`.
