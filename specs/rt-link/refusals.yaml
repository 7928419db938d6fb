name: rt-link-refusals
doc: Why the kernel refuses a request about a link of any kind.

definitions:
  - name: ethernet-kind
    type: enum
    x-c-name: null
    doc: The kinds that check IFLA_ADDRESS before anything else is done.
    entries: [bond, bridge, dummy, geneve, gretap, ifb, ip6gretap, macvlan, macvtap, team, veth, vlan, vrf, vxlan]

# RTM_SETLINK, RTM_DELLINK and dumps go to other handlers with AF_BRIDGE. RTM_NEWLINK does not.
x-refusals:
  - operations: newlink
    when: >-
      $body == 16 and $flags == 5 and $sequence == 0
      and ifi-family == 0 and ifi-type == 0 and ifi-index == 0 and ifi-flags == 0 and ifi-change == 0
    errno: [ENODEV, EPERM, EACCES, EOPNOTSUPP, EINVAL]
    certainty: shown
    code: probe
    text: iproute2 sends this empty RTM_NEWLINK on purpose, to learn from the errno whether the kernel has the command.
    fix: Ignore it. The real request comes after it.

  # Which link is meant
  - operations: [newlink, setlink, dellink, getlink, newlinkprop, dellinkprop]
    when: ifi-index < 0 and not ifname and not alt-ifname and not group and not $flags & dump and not $flags & create
    errno: [EINVAL, ENODEV]
    certainty: sure
    code: bad-value
    field: ifi-index
    text: ifi_index is {value(ifi-index)}, and a link's index is positive.
    fix: Send the link's index, or 0 with its name in IFLA_IFNAME.
  - operations: newlink
    when: ifi-index < 0
    errno: EINVAL
    says: can't be negative
    certainty: shown
    code: bad-value
    field: ifi-index
    text: ifi_index is {value(ifi-index)}, and a link's index is positive.
    fix: Send the link's index, or 0 with its name in IFLA_IFNAME.
  - operations: getlink
    when: ifi-index == 0 and not ifname and not alt-ifname and not $flags & dump
    errno: EINVAL
    certainty: sure
    code: wrong-flags
    field: $flags
    text: "This RTM_GETLINK names no link and is no dump: ifi_index is 0, IFLA_IFNAME is absent, and NLM_F_DUMP is not set."
    fix: Set NLM_F_DUMP to list every link, or give an index or a name.
  - operations: [setlink, dellink, newlinkprop, dellinkprop]
    when: ifi-family != bridge and ifi-index == 0 and not ifname and not alt-ifname and not ($operation == dellink and group)
    errno: [EINVAL, ENODEV]
    certainty: sure
    code: missing-value
    field: ifi-index
    text: &no-link "The request names no link: ifi_index is 0, and IFLA_IFNAME is absent."
    fix: &name-one Set ifi_index, or add IFLA_IFNAME. if_nametoindex() returns 0 for a name that it does not find.
  - operations: newlink
    when: not $flags & create and linkinfo.kind and ifi-index == 0 and not alt-ifname and not group and (not ifname or $flags & excl)
    errno: ENODEV
    certainty: sure
    code: missing-create-flag
    field: $flags
    text: &no-create 'Without NLM_F_CREATE, RTM_NEWLINK only changes a link that exists[, and none is named "{ifname}"].'
    fix: &add-create Add NLM_F_CREATE and NLM_F_EXCL to make the {linkinfo.kind}.
  - operations: newlink
    when: not $flags & create and linkinfo.kind and ifi-index == 0 and ifname and not master
    errno: ENODEV
    certainty: shown
    code: missing-create-flag
    field: $flags
    text: *no-create
    fix: *add-create
  - operations: newlink
    when: not $flags & create and ifi-index == 0 and not ifname and not alt-ifname and not group and ($body > 16 or ifi-flags != 0 or ifi-change != 0)
    errno: ENODEV
    certainty: sure
    code: missing-value
    field: ifi-index
    text: *no-link
    fix: *name-one
  - operations: newlink
    when: not $flags & create and ifi-index == 0 and $body == 16
    errno: ENODEV
    certainty: shown
    code: missing-value
    field: ifi-index
    text: *no-link
    fix: *name-one
  - operations: setlink
    when: ifi-family != bridge and linkinfo.kind and ifi-index == 0 and ifname
    errno: ENODEV
    certainty: shown
    code: no-such-device
    field: ifname
    text: No link is named "{ifname}", and RTM_SETLINK never makes one, whatever its flags.
    fix: Send RTM_NEWLINK with NLM_F_CREATE and NLM_F_EXCL to make the {linkinfo.kind}.
  - operations: [newlink, setlink, dellink, getlink, newlinkprop, dellinkprop]
    when: ifi-family != bridge and ifi-index > 0 and not ($operation == newlink and $flags & create)
    errno: ENODEV
    code: no-such-device
    field: ifi-index
    text: No link has the index {value(ifi-index)} in [{?target-netnsid}the namespace with the id {target-netnsid}|this network namespace].
    fix: Look the index up by name just before sending, in the same namespace.
  - operations: [newlink, setlink, dellink, getlink, newlinkprop, dellinkprop]
    when: ifi-family != bridge and ifi-index == 0 and (ifname or alt-ifname) and not ($operation == newlink and $flags & create)
    errno: ENODEV
    code: no-such-device
    field: ifname
    text: No link is named "[{ifname}|{alt-ifname}]" in [{?target-netnsid}the namespace with the id {target-netnsid}|this network namespace].
    fix: Check the name and the namespace with `ip link`, or make the link first.

  # Flags
  - operations: newlink
    when: $flags & excl and not $flags & create and (ifi-index > 0 or ifname or alt-ifname)
    errno: EEXIST
    certainty: sure
    code: wrong-flags
    field: $flags
    text: NLM_F_EXCL forbids a change to [{ifi-index!=0}|{ifname}|{alt-ifname}] if it exists, and without NLM_F_CREATE no link is made.
    fix: Clear NLM_F_EXCL to change the link, or add NLM_F_CREATE to make one.
  - operations: newlink
    when: $flags & replace and not $flags & create and (ifi-index > 0 or ifname or alt-ifname)
    errno: EOPNOTSUPP
    certainty: sure
    code: wrong-flags
    field: $flags
    text: RTM_NEWLINK cannot replace a link, so it refuses NLM_F_REPLACE for [{ifi-index!=0}|{ifname}|{alt-ifname}].
    fix: Clear NLM_F_REPLACE to change the link. To replace it, delete it and make it again.
  - operations: dellink
    when: $flags & excl
    errno: EOPNOTSUPP
    says: Bulk delete
    code: wrong-flags
    field: $flags
    text: In a delete the bit of NLM_F_EXCL means NLM_F_BULK, which RTM_DELLINK does not take since Linux 5.19.
    fix: Send only NLM_F_REQUEST and NLM_F_ACK.

  # Names
  - operations: [newlink, setlink]
    when: >-
      ifi-family != bridge and (ifi-index > 0 or $operation == newlink and $flags & create and $flags & excl)
      and (has-any(ifname, "/: ") or ifname == ".", "..")
    errno: EINVAL
    certainty: sure
    code: bad-name
    field: ifname
    text: &bad-name '"{ifname}" cannot name a link: a name has no slash, colon or white space, and is not "." or "..".'
    fix: &other-name Choose another name. One such as eth0:1 is the label of an address, and goes in IFA_LABEL.
  - operations: newlink
    when: '$flags & create and (has-any(ifname, "/: ") or ifname == ".", "..")'
    errno: EINVAL
    certainty: shown
    code: bad-name
    field: ifname
    text: *bad-name
    fix: *other-name
  - operations: newlink
    when: $flags & create and length(ifname) == 0
    errno: EINVAL
    certainty: shown
    code: bad-name
    field: ifname
    text: IFLA_IFNAME is empty.
    fix: Give a name, or leave the attribute out to have the kernel pick one.

  # Addresses
  - operations: newlink
    when: linkinfo.kind in ethernet-kind and size(address) != 6
    errno: EINVAL
    certainty: sure
    code: wrong-size
    field: address
    text: IFLA_ADDRESS has {size(address)} bytes, and a MAC address has 6.
    fix: Send the six bytes themselves, not their text or a struct sockaddr.
  - operations: [newlink, setlink]
    when: >-
      ifi-family != bridge and size(address) == 6 and byte(address, 0) & 1
      and (linkinfo.kind in ethernet-kind or $operation == setlink and ifi-index > 0 or not $flags & create and not group)
    errno: EADDRNOTAVAIL
    certainty: sure
    code: bad-address
    field: address
    text: &multicast "{address} is a multicast address, since the lowest bit of its first byte is set. A link's own address must be unicast."
    fix: &unicast Make the first byte even, as in 02:00:00:00:00:01. In a random address, clear bit 0 and set bit 1.
  - operations: [newlink, setlink]
    when: ifi-family != bridge and size(address) >= 6 and byte(address, 0) & 1
    errno: EADDRNOTAVAIL
    certainty: shown
    code: bad-address
    field: address
    text: *multicast
    fix: *unicast
  - operations: newlink
    when: linkinfo.kind in ethernet-kind and size(address) == 6 and is-zero(address)
    errno: EADDRNOTAVAIL
    certainty: sure
    code: bad-address
    field: address
    text: &zero IFLA_ADDRESS is all zeros, which is no valid MAC address.
    fix: &not-zero Send a unicast address such as 02:00:00:00:00:01, or leave IFLA_ADDRESS out.
  # The loopback device has this address, and can be given it again.
  - operations: [newlink, setlink]
    when: ifi-family != bridge and size(address) == 6 and is-zero(address) and ifi-index != 1 and not ifname == lo
    errno: EADDRNOTAVAIL
    certainty: shown
    hint: true
    code: bad-address
    field: address
    text: *zero
    fix: *not-zero
  - operations: [newlink, setlink]
    when: size(address) < 6 and size(address) != 4
    errno: EINVAL
    code: wrong-size
    field: address
    text: IFLA_ADDRESS has {size(address)} bytes, which is shorter than the link's own address. A MAC address has 6.
    fix: Send the whole address. A length from strlen() ends at its first zero byte.

  # Limits
  - operations: [newlink, setlink]
    when: mtu > 0x7fffffff
    errno: EINVAL
    says: [mtu less than, MTU must be between]
    code: out-of-range
    field: mtu
    text: The MTU {value(mtu)} has its top bit set, so the kernel reads it as a negative number.
    fix: Send an MTU such as 1500, in the host's byte order, or leave IFLA_MTU out.
  - operations: [newlink, setlink]
    when: mtu < 68
    errno: EINVAL
    says: [mtu less than, MTU must be between]
    code: out-of-range
    field: mtu
    text: The MTU {value(mtu)} is under the minimum of [{ifi-index!=0}|{ifname}|the link], which is 68 for most links.
    fix: Send at least its IFLA_MIN_MTU, in the host's byte order, or leave IFLA_MTU out.
  - operations: [newlink, setlink]
    when: mtu > 65535
    errno: EINVAL
    says: [mtu greater than, MTU must be between]
    code: out-of-range
    field: mtu
    text: The MTU {value(mtu)} is over the maximum of [{ifi-index!=0}|{ifname}|the link], which is 65535 or less for most links.
    fix: &at-most Send at most its IFLA_MAX_MTU, which `ip -d link` shows as maxmtu.
  - operations: [newlink, setlink]
    when: mtu
    errno: EINVAL
    says: mtu greater than
    certainty: said
    code: out-of-range
    field: mtu
    text: The MTU {value(mtu)} is over the maximum of [{ifi-index!=0}|{ifname}|the link].
    fix: *at-most
  - operations: [newlink, setlink]
    when: mtu
    errno: EINVAL
    says: mtu less than
    certainty: said
    code: out-of-range
    field: mtu
    text: The MTU {value(mtu)} is under the minimum of [{ifi-index!=0}|{ifname}|the link].
    fix: Send at least its IFLA_MIN_MTU, which `ip -d link` shows as minmtu.
  - operations: newlink
    when: $flags & create and (num-tx-queues == 0 or num-tx-queues > 4096 or num-rx-queues == 0 or num-rx-queues > 4096)
    errno: EINVAL
    says: Invalid number of
    certainty: shown
    code: out-of-range
    text: A link has 1 to 4096 queues each way, and this asks for [{num-tx-queues} to send][{?num-tx-queues}{?num-rx-queues} and ][{num-rx-queues} to receive].
    fix: Send a number in that range, or leave IFLA_NUM_TX_QUEUES and IFLA_NUM_RX_QUEUES out.
  - operations: [newlink, setlink]
    when: gso-max-segs > 65535
    errno: EINVAL
    says: too big gso_max_segs
    code: out-of-range
    field: gso-max-segs
    text: IFLA_GSO_MAX_SEGS is {gso-max-segs}, and can be at most 65535.
    fix: Send at most the link's IFLA_TSO_MAX_SEGS.
  - operations: [newlink, setlink]
    when: gso-max-size > 65536 or gso-ipv4-max-size > 65536
    errno: EINVAL
    says: [too big gso_max_size, too big gso_ipv4_max_size]
    code: out-of-range
    text: The GSO size of [{gso-max-size}|{gso-ipv4-max-size}] is more than the driver can segment. Without BIG TCP that is 65536 bytes.
    fix: Send at most the link's IFLA_TSO_MAX_SIZE, which `ip -d link` shows.
  - operations: [newlink, setlink]
    when: gro-max-size > 524280 or gro-ipv4-max-size > 524280
    errno: EINVAL
    says: too big gro_
    code: out-of-range
    text: The GRO size of [{gro-max-size}|{gro-ipv4-max-size}] is over the kernel's limit of 524280 bytes.
    fix: Send at most 524280.

  # A description that is sent back as a request
  - operations: [newlink, setlink]
    when: perm-address or tso-max-size or tso-max-segs or allmulti
    errno: EINVAL
    says: failed policy validation
    certainty: shown
    code: bad-value
    text: Only the kernel may send [{?perm-address}IFLA_PERM_ADDRESS|{?tso-max-size}IFLA_TSO_MAX_SIZE|{?tso-max-segs}IFLA_TSO_MAX_SEGS|IFLA_ALLMULTI].
    fix: &only-changes Send only what is to change, and not a link's description as it was received.
  - operations: newlink
    when: $flags & create and $flags & excl and (map or protinfo)
    errno: EOPNOTSUPP
    certainty: sure
    code: conflicting-values
    text: A link cannot be made with [{?map}IFLA_MAP|IFLA_PROTINFO].
    fix: Leave it out, and set it once the link exists.
  - operations: [newlink, setlink]
    when: ifi-family != bridge and map
    errno: EOPNOTSUPP
    code: not-supported
    field: map
    text: Only a few old drivers take IFLA_MAP.
    fix: *only-changes

  # Network namespaces
  - operations: [newlink, setlink]
    when: ifi-family != bridge and (net-ns-pid and net-ns-fd or target-netnsid and (net-ns-pid or net-ns-fd))
    errno: EINVAL
    certainty: sure
    code: conflicting-values
    text: The request names a namespace in more than one of IFLA_NET_NS_PID, IFLA_NET_NS_FD and IFLA_TARGET_NETNSID.
    fix: Send only one of them.
  - operations: [getlink, dellink, newlinkprop, dellinkprop]
    when: ifi-family != bridge and (net-ns-pid or net-ns-fd) and not $flags & dump
    errno: [EOPNOTSUPP, EINVAL]
    certainty: sure
    code: conflicting-values
    text: Only RTM_NEWLINK and RTM_SETLINK take [{?net-ns-pid}IFLA_NET_NS_PID|IFLA_NET_NS_FD].
    fix: Send it from a socket opened in that namespace. RTM_GETLINK and RTM_DELLINK also take IFLA_TARGET_NETNSID.
  - operations: [newlink, setlink]
    when: (net-ns-fd or linkinfo.data.peer.net-ns-fd) and not xdp
    errno: EBADF
    certainty: shown
    code: bad-value
    field: net-ns-fd
    text: The sender has no open file with the number in IFLA_NET_NS_FD ([{net-ns-fd}][{?net-ns-fd}{?linkinfo.data.peer.net-ns-fd} or ][{linkinfo.data.peer.net-ns-fd}]).
    fix: Open /proc/PID/ns/net or /run/netns/NAME, and keep it open until the request is sent.
  - operations: [newlink, setlink]
    when: net-ns-pid or linkinfo.data.peer.net-ns-pid
    errno: ESRCH
    certainty: shown
    code: not-found
    field: net-ns-pid
    text: No process has the id in IFLA_NET_NS_PID ([{net-ns-pid}][{?net-ns-pid}{?linkinfo.data.peer.net-ns-pid} or ][{linkinfo.data.peer.net-ns-pid}]) in the sender's PID namespace.
    fix: Give the id of a live process as the sender sees it, or an open namespace in IFLA_NET_NS_FD.
  - operations: [newlink, setlink]
    when: net-ns-pid or net-ns-fd or target-netnsid
    errno: EINVAL
    says: netns is immutable
    certainty: said
    code: cannot-change
    text: "[{ifi-index!=0}|{ifname}|The link] cannot leave its network namespace. That holds for loopback, bridges, bonds, VRFs, Wi-Fi and the tunnels' fallback devices."
    fix: Make it in the other namespace. Move Wi-Fi by its radio, with `iw phy PHY set netns`.
  - operations: [newlink, setlink]
    when: (net-ns-pid or net-ns-fd or target-netnsid) and not ($operation == newlink and $flags & create)
    errno: EEXIST
    says: [exists in the target netns, new interface name in the target]
    code: exists
    text: The other namespace already has a link with the name of [{ifi-index!=0}|{ifname}|{alt-ifname}], or with one of its alternative names.
    fix: Send a free name in IFLA_IFNAME beside the link's index, and delete an alternative name that is taken there.
  - operations: [newlink, setlink]
    when: new-ifindex and (net-ns-pid or net-ns-fd or target-netnsid)
    errno: EBUSY
    says: is not available in the target
    code: exists
    field: new-ifindex
    text: A link in the other namespace already has the index {new-ifindex}.
    fix: Send another index, or leave IFLA_NEW_IFINDEX out.
  - operations: newlink
    when: $flags & create and link-netnsid
    errno: EINVAL
    says: Unknown network namespace id
    certainty: said
    code: not-found
    field: link-netnsid
    text: No namespace has the id {link-netnsid}, as seen from the one that the link is made in.
    fix: Take the id from RTM_GETNSID there, or assign it with RTM_NEWNSID.
  - operations: [getlink, dellink]
    when: target-netnsid and not ifi-family == bridge
    errno: EINVAL
    says: Invalid target network namespace id
    code: not-found
    field: target-netnsid
    text: No namespace has the id {target-netnsid}, as seen from this one.
    fix: Take the id from RTM_GETNSID or `ip netns list-id`. It is neither a process id nor a file descriptor.
  - operations: [getlink, dellink]
    when: target-netnsid
    errno: EACCES
    certainty: shown
    code: needs-capability
    field: target-netnsid
    text: Even to read, the sender needs CAP_NET_ADMIN over the namespace with the id {target-netnsid}.
    fix: Give it CAP_NET_ADMIN there, or send from a socket opened in that namespace.
  - operations: [newlink, setlink]
    when: (net-ns-pid or net-ns-fd or target-netnsid or link-netnsid) and not master
    errno: EPERM
    code: needs-capability
    text: The sender needs CAP_NET_ADMIN over both network namespaces, and lacks it over one. Root in a user namespace has none over its parent's.
    fix: Send it from a process that has CAP_NET_ADMIN in the user namespaces that own both.

  # Reading
  - operations: getlink
    when: ifi-family != bridge and $flags & dump and $body >= 16 and ifi-index != 0
    errno: EINVAL
    says: Filter by device index
    code: conflicting-values
    field: ifi-index
    text: A dump of links cannot be narrowed by ifi_index ({value(ifi-index)}) on a socket with NETLINK_GET_STRICT_CHK.
    fix: Clear NLM_F_DUMP to ask for that one link, or send the index 0.
  - operations: getlink
    when: ifi-family != bridge and $body >= 16 and (ifi-type != 0 or ifi-flags != 0 or ifi-change != 0)
    errno: EINVAL
    says: Invalid values in header
    code: bad-value
    text: With NETLINK_GET_STRICT_CHK, RTM_GETLINK needs [{?ifi-change!=0}ifi_change|{?ifi-flags!=0}ifi_flags|ifi_type] to be 0.
    fix: Zero ifi_type, ifi_flags and ifi_change.
  - operations: getlink
    when: ifi-family != bridge and $flags & dump and (ifname or alt-ifname or group)
    errno: EINVAL
    says: Unsupported attribute in link dump
    code: conflicting-values
    text: A dump of links cannot be narrowed by [{?group}IFLA_GROUP|a name]. With NETLINK_GET_STRICT_CHK it takes only IFLA_MASTER, IFLA_LINKINFO, IFLA_EXT_MASK and IFLA_TARGET_NETNSID.
    fix: Clear NLM_F_DUMP to ask for one link by name, or filter the replies yourself.
  - operations: getlink
    when: not $flags & dump and (address or mtu or link or master or linkinfo or group or af-spec)
    errno: EINVAL
    says: Unsupported attribute in get link
    code: conflicting-values
    text: With NETLINK_GET_STRICT_CHK, a request for one link takes only IFLA_IFNAME, IFLA_ALT_IFNAME, IFLA_EXT_MASK and IFLA_TARGET_NETNSID.
    fix: Leave the other attributes out.
  - operations: getlink
    when: ext-mask & vf
    errno: EMSGSIZE
    code: exceeds-limit
    field: ext-mask
    text: With its virtual functions, a link's description does not fit in one message or in the reader's buffer.
    fix: Add RTEXT_FILTER_SKIP_STATS or clear RTEXT_FILTER_VF, and receive into 32 KiB or more.
  - operations: getstats
    when: filter-mask == 0
    errno: EINVAL
    certainty: sure
    code: missing-value
    field: filter-mask
    text: filter_mask is 0, so the request asks for no counters.
    fix: Set a bit such as IFLA_STATS_FILTER_BIT(IFLA_STATS_LINK_64).
  - operations: [getstats, setstats]
    when: ifindex == 0 and not ($operation == getstats and $flags & dump)
    errno: EINVAL
    certainty: sure
    code: missing-value
    field: ifindex
    text: "The request names no link: its ifindex is 0."
    fix: Give the link's index[{?filter-mask!=0}, or set NLM_F_DUMP for all links].
  - operations: setstats
    when: filter-mask != 0
    errno: EINVAL
    certainty: sure
    code: bad-value
    field: filter-mask
    text: RTM_SETSTATS needs filter_mask to be 0.
    fix: Zero it.

  # Deleting
  - operations: dellink
    when: ifi-family != bridge and (ifi-index == 1 or ifi-index == 0 and ifname == lo)
    errno: EOPNOTSUPP
    certainty: shown
    code: not-supported
    text: "[{ifname}|{ifi-index}] is the loopback device, which every network namespace keeps."
    fix: Set it down instead.
  - operations: dellink
    when: ifi-family != bridge and ifi-index == 0 and not ifname and not alt-ifname and group == 0
    errno: EPERM
    certainty: sure
    code: bad-value
    field: group
    text: Group 0 is where every link starts, and cannot be deleted as a group.
    fix: Name one link, or put the links in another group first.
  - operations: dellink
    when: ifi-index == 0 and not ifname and not alt-ifname and group
    errno: ENODEV
    certainty: shown
    code: not-found
    field: group
    text: No link is in group {group}.
    fix: Put links in the group first, or take this errno as done.
  - operations: dellink
    when: ifi-family != bridge
    errno: EOPNOTSUPP
    code: not-supported
    text: "[{ifi-index!=0}|{ifname}|{alt-ifname}|A link of group {group}] cannot be deleted over rtnetlink. That holds for physical devices, Wi-Fi interfaces and the ports that Open vSwitch makes."
    fix: Set it down, unbind its driver, or delete it with the tool that made it, such as `iw dev NAME del`.

  # Alternative names
  - operations: newlinkprop
    when: count(prop-list.alt-ifname) == 1
    errno: EEXIST
    certainty: shown
    code: exists
    field: prop-list.alt-ifname
    text: A link already has "{prop-list.alt-ifname}" as its name or as an alternative name.
    fix: Choose another name, or take it from that link first.
  - operations: dellinkprop
    when: count(prop-list.alt-ifname) == 1
    errno: ENOENT
    certainty: shown
    code: not-found
    field: prop-list.alt-ifname
    text: No link has the alternative name "{prop-list.alt-ifname}".
    fix: Check the link's alternative names with `ip link`, or take this errno as done.
