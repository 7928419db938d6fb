name: rt-link-setting-refusals
doc: Why the kernel refuses a link's XDP program, virtual functions, settings for IP, or flags.

x-refusals:
  # XDP
  - operations: &change [newlink, setlink]
    in: xdp
    when: not $flags & create and (attached or prog-id)
    errno: EINVAL
    certainty: shown
    code: bad-value
    text: Only the kernel may send [{?attached}IFLA_XDP_ATTACHED|IFLA_XDP_PROG_ID].
    fix: Name the program by a file descriptor in IFLA_XDP_FD, and its mode in IFLA_XDP_FLAGS.
  - operations: *change
    in: xdp
    when: not $flags & create and masked(flags, 0xe) != 0, 2, 4, 8
    errno: EINVAL
    certainty: sure
    code: conflicting-values
    field: flags
    text: IFLA_XDP_FLAGS has more than one of XDP_FLAGS_SKB_MODE, XDP_FLAGS_DRV_MODE and XDP_FLAGS_HW_MODE.
    fix: Set one mode, or none to have the kernel choose.
  - operations: *change
    in: xdp
    when: not $flags & create and fd and flags & replace and not expected-fd
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: flags
    text: XDP_FLAGS_REPLACE needs IFLA_XDP_EXPECTED_FD, the program that is attached now.
    fix: Add IFLA_XDP_EXPECTED_FD, with -1 for none, or clear the flag.
  - operations: *change
    in: xdp
    when: fd >= 0 and not net-ns-fd
    errno: EBADF
    certainty: shown
    code: bad-value
    field: fd
    text: The sender has no open file with the number {fd} (IFLA_XDP_FD)[, or none with {expected-fd!=-1} (IFLA_XDP_EXPECTED_FD)].
    fix: Send the descriptor that bpf(BPF_PROG_LOAD) returned, and not the program's id. Send -1 to detach.
  - operations: *change
    in: xdp
    when: flags & drv-mode, hw-mode
    errno: EOPNOTSUPP
    says: does not support XDP in native mode
    code: not-supported
    field: flags
    text: The driver of [{ifi-index!=0}|{ifname}|the link] cannot run XDP programs [{?flags&hw-mode}in hardware|itself].
    fix: Use XDP_FLAGS_SKB_MODE, which works on any link.
  - operations: *change
    in: xdp
    when: flags & update-if-noexist
    errno: EBUSY
    says: XDP program already attached
    code: exists
    field: flags
    text: "[{ifi-index!=0}|{ifname}|The link] has an XDP program, and XDP_FLAGS_UPDATE_IF_NOEXIST forbids replacing it."
    fix: Detach it first, or clear the flag, as `ip -force link set` does.
  - operations: *change
    in: xdp
    errno: EBUSY
    says: active BPF XDP link
    code: in-use
    text: The XDP program of [{ifi-index!=0}|{ifname}|the link] is attached by a BPF link, which netlink can neither replace nor detach.
    fix: End the process that holds the BPF link or remove its pin; `bpftool link` lists them.
  - operations: *change
    in: xdp
    when: flags & replace
    errno: EEXIST
    says: does not match expected
    code: mismatch
    field: expected-fd
    text: The program that is attached is not the one in IFLA_XDP_EXPECTED_FD.
    fix: Read the attached program's id from RTM_GETLINK, and send a descriptor of that one.
  - operations: *change
    in: xdp
    when: fd >= 0
    errno: EEXIST
    says: Native and generic XDP
    code: exists
    text: "[{ifi-index!=0}|{ifname}|The link] has an XDP program in the other mode, and cannot run a native and a generic one at once."
    fix: Detach that one first, with -1 in IFLA_XDP_FD and its own mode in IFLA_XDP_FLAGS.
  - operations: *change
    in: xdp
    when: fd >= 0
    errno: [ERANGE, EINVAL, EOPNOTSUPP]
    says: MTU
    certainty: said
    code: exceeds-limit
    text: Native XDP keeps a frame in one page, and the MTU of [{ifi-index!=0}|{ifname}|the link] or of its peer is too large for that.
    fix: Lower the MTU, load the program with BPF_F_XDP_HAS_FRAGS, or use XDP_FLAGS_SKB_MODE.
  - operations: *change
    in: xdp
    when: fd >= 0
    errno: [EINVAL, ERANGE, ENOSPC]
    code: one-of
    text: Either the descriptor {fd} is no XDP program that this link can run, or the driver cannot run XDP with the link's MTU, queues or offloads.
    fix: Check that the program's type is BPF_PROG_TYPE_XDP, and try XDP_FLAGS_SKB_MODE. The driver may have logged its reason.

  # Virtual functions
  - operations: *change
    in: vfinfo-list.info.rate
    when: max-tx-rate != 0 and max-tx-rate < value(min-tx-rate) and not $flags & create
    errno: EINVAL
    certainty: sure
    code: conflicting-values
    text: The maximum rate of VF {vf}, {max-tx-rate}, is under its minimum of {min-tx-rate}.
    fix: Raise max_tx_rate, or send 0 for no limit.
  - operations: *change
    in: [vfinfo-list.info.vlan, vfinfo-list.info.vlan-list.info]
    when: vlan > 4095 or qos > 7
    errno: EINVAL
    code: out-of-range
    text: A VF's VLAN id is at most 4095 and its priority at most 7. For VF {vf} they are {vlan} and {qos}.
    fix: Send values in those ranges.
  - operations: *change
    in: vfinfo-list.info.mac
    when: byte(mac, 0) & 1
    errno: [EINVAL, EADDRNOTAVAIL]
    code: bad-address
    text: "{mac} is a multicast address, and a VF's address must be unicast."
    fix: Make its first byte even.
  - operations: *change
    when: vfinfo-list
    errno: EOPNOTSUPP
    code: not-supported
    field: vfinfo-list
    text: "[{ifi-index!=0}|{ifname}|The link] is no SR-IOV physical function, or its driver lacks this setting for virtual functions, at least in its present eswitch mode."
    fix: Send it for the physical function and not for the VF's own link. In switchdev mode, configure the VF's representor.
  - operations: *change
    when: vfinfo-list
    errno: EINVAL
    code: one-of
    field: vfinfo-list
    text: Either [{ifi-index!=0}|{ifname}|the link] has no virtual function with this number, or its driver refuses the value.
    fix: Check the device's sriov_numvfs in sysfs; VFs count from 0. The driver may have logged its reason.

  # IFLA_AF_SPEC
  - operations: *change
    in: af-spec.inet6
    when: ifi-family != bridge and not token and not addr-gen-mode
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    text: Of a link's IPv6 settings, netlink changes only IFLA_INET6_TOKEN and IFLA_INET6_ADDR_GEN_MODE, and this has neither.
    fix: Set the others through /proc/sys/net/ipv6/conf, and leave this nest out.
  - operations: *change
    in: af-spec.inet6
    when: addr-gen-mode == stable-privacy
    errno: EINVAL
    code: wrong-state
    field: addr-gen-mode
    text: IN6_ADDR_GEN_MODE_STABLE_PRIVACY needs a secret, and none is set for [{ifi-index!=0}|{ifname}|the link].
    fix: Write the link's stable_secret under /proc/sys/net/ipv6/conf first, or use IN6_ADDR_GEN_MODE_RANDOM.
  - operations: *change
    in: af-spec.inet6
    when: token
    errno: EINVAL
    says: [Device is loopback, does not do neighbour discovery, is disabled on device]
    code: wrong-state
    field: token
    text: A token needs a link that does neighbour discovery, solicits routers and accepts their advertisements. One that forwards accepts them only with accept_ra set to 2.
    fix: Check the link's accept_ra, forwarding and router_solicitations under /proc/sys/net/ipv6/conf, and that it is not IFF_NOARP.
  - operations: *change
    when: ifi-family != bridge and af-spec.inet6
    errno: EAFNOSUPPORT
    code: not-supported
    field: af-spec.inet6
    text: "[{ifi-index!=0}|{ifname}|The link] has no IPv6[{?linkinfo.kind} yet]. A link lacks it while it is being made, with an MTU under 1280, and in a kernel without IPv6."
    fix: Send the IPv6 settings once the link exists, with an MTU of 1280 or more.
  - operations: *change
    when: ifi-family != bridge and af-spec
    errno: EAFNOSUPPORT
    code: bad-value
    field: af-spec
    text: Unless ifi_family is AF_BRIDGE, the kernel reads each attribute in IFLA_AF_SPEC as an address family, and [{ifi-index!=0}|{ifname}|the link] lacks one of these.
    fix: For a bridge's VLANs, send RTM_SETLINK with ifi_family AF_BRIDGE. Send IPv4 settings once the link exists.

  # Carrier
  - operations: *change
    when: proto-down or proto-down-reason
    errno: EOPNOTSUPP
    says: Protodown not supported
    code: not-supported
    field: proto-down
    text: "[{ifi-index!=0}|{ifname}|The link] has no protodown state. Only macvlans, VXLANs and some switch ports do."
    fix: Set it down instead.
  - operations: *change
    when: proto-down == 0
    errno: EBUSY
    says: active reasons
    code: wrong-state
    field: proto-down
    text: "[{ifi-index!=0}|{ifname}|The link] stays protodown while any bit of its IFLA_PROTO_DOWN_REASON is set."
    fix: Clear the reasons first, or in the same request.
  - operations: *change
    when: carrier
    errno: EOPNOTSUPP
    code: not-supported
    field: carrier
    text: The driver of [{ifi-index!=0}|{ifname}|the link] does not let its carrier be set. Dummy, tun and team devices do.
    fix: Leave IFLA_CARRIER out. A veth loses its carrier when its peer is set down.

  # Bringing a link up
  - operations: *change
    when: ifi-flags & up
    errno: ERFKILL
    certainty: shown
    code: wrong-state
    field: ifi-flags
    text: The radio of [{ifi-index!=0}|{ifname}|the link] is blocked by rfkill.
    fix: Run `rfkill unblock`, or turn on the hardware switch.
  - operations: *change
    when: ifi-flags & up and not linkinfo.slave-data
    errno: ENETDOWN
    code: device-down
    field: ifi-flags
    text: "[{ifi-index!=0}|{ifname}|The link] cannot come up while the link underneath[, {link},] is down."
    fix: Bring [{link}|that one] up first.
  - operations: *change
    when: ifi-flags & up
    errno: EADDRNOTAVAIL
    code: bad-address
    field: ifi-flags
    text: "[{ifi-index!=0}|{ifname}|The link] cannot come up without a valid MAC address, and its own is all zeros or multicast."
    fix: Give it a unicast address first.
  - operations: *change
    when: ifi-flags & up
    errno: EADDRINUSE
    code: one-of
    field: ifi-flags
    text: Either [{ifi-index!=0}|{ifname}|the link] is a tunnel whose UDP port another socket has, or it is a macvlan whose MAC address is in use on its parent.
    fix: Look for the port with `ss -ulpn`, or give the macvlan another address.
  - operations: *change
    when: ifi-flags & up
    errno: ENOTUNIQ
    code: exists
    field: ifi-flags
    text: Another Wi-Fi interface of the same radio is up with the MAC address of [{ifi-index!=0}|{ifname}|this one].
    fix: Give it an address of its own.
  - operations: *change
    when: ifi-flags & up and ifi-family != bridge and $body == 16
    errno: [ENOENT, EIO, ETIMEDOUT, EAGAIN]
    code: one-of
    field: ifi-flags
    text: The driver could not start [{ifi-index!=0}|the device]. Most often its firmware is missing, or the hardware does not answer.
    fix: Read the driver's reason in `dmesg`.

  # What is left of a change to an address, a name or the MTU
  - operations: *change
    when: address and not master and not $flags & create
    errno: EBUSY
    code: device-up
    field: address
    text: The driver of [{ifi-index!=0}|{ifname}|the link] changes its address only while it is down.
    fix: Set it down, change the address, and bring it up, in three requests.
  - operations: *change
    when: address and not master and not linkinfo
    errno: EOPNOTSUPP
    code: not-supported
    field: address
    text: "[{ifi-index!=0}|{ifname}|The link] has no address that can be set. That holds for ipvlans and ifbs, and for tun devices and other links without an Ethernet header."
    fix: Leave IFLA_ADDRESS out.
  - operations: *change
    when: ifi-index > 0 and ifname and not master and not linkinfo
    errno: EBUSY
    code: device-up
    field: ifname
    text: Before Linux 6.2 a link cannot be renamed while it is up.
    fix: Set it down, rename it to {ifname}, and bring it up, in three requests.
  - operations: *change
    when: ifi-index > 0 and ifname and not ($operation == newlink and $flags & excl)
    errno: EEXIST
    code: exists
    field: ifname
    text: Beside an index, IFLA_IFNAME renames the link, and "{ifname}" is already a link's name or alternative name.
    fix: Choose another name, or free this one first.
  - operations: *change
    when: mtu and not linkinfo
    errno: ERANGE
    code: exceeds-limit
    field: mtu
    text: The MTU of a VLAN or a MACsec device cannot exceed its parent's, and this asks for {value(mtu)}.
    fix: Raise the parent's MTU first.
  - operations: *change
    when: ifi-family != bridge and mtu and not address and not master and not linkinfo and not af-spec and not net-ns-pid and not net-ns-fd
    errno: EINVAL
    code: out-of-range
    field: mtu
    text: The MTU {value(mtu)} is outside the range of [{ifi-index!=0}|{ifname}|the link], or more than the link underneath can carry.
    fix: Keep to the minmtu and maxmtu that `ip -d link` shows, and raise a parent's MTU first.
  - operations: *change
    when: (net-ns-pid or net-ns-fd) and not linkinfo
    errno: EINVAL
    code: one-of
    text: Either [{ifi-index!=0}|{ifname}|the link] cannot leave its namespace, as loopback, bridges, bonds, VRFs and Wi-Fi cannot, or [the descriptor {net-ns-fd} is no network namespace|its new name is not valid].
    fix: Make such a link in the other namespace[{?net-ns-fd}, and open /proc/PID/ns/net or /run/netns/NAME for the descriptor].
  - operations: *change
    when: ifi-family != bridge and target-netnsid and not linkinfo
    errno: EINVAL
    code: one-of
    field: target-netnsid
    text: In a change, IFLA_TARGET_NETNSID moves the link. Either no namespace has the id {target-netnsid}, or the link cannot leave its own.
    fix: Take the id from RTM_GETNSID. To change a link of another namespace, open the socket there.
