name: wireguard-refusals
doc: Why WireGuard refuses a request. It has no words of its own for any of these.

x-refusals:
  - operations: get-device
    when: not $flags & dump
    errno: EOPNOTSUPP
    certainty: sure
    code: wrong-flags
    field: $flags
    text: WG_CMD_GET_DEVICE is only answered as a dump, even for one device, and this request lacks NLM_F_DUMP.
    fix: Set NLM_F_DUMP, which is both NLM_F_ROOT and NLM_F_MATCH, and read until NLMSG_DONE.
  - operations: &both [get-device, set-device]
    when: not ifindex and not ifname
    errno: EBADR
    certainty: sure
    code: missing-attribute
    text: The request names no device. WireGuard needs WGDEVICE_A_IFINDEX or WGDEVICE_A_IFNAME, also in a dump.
    fix: Add one of the two. To find the devices, dump the links and take those of the kind wireguard.
  - operations: *both
    when: ifindex and ifname
    errno: EBADR
    certainty: sure
    code: conflicting-values
    field: ifname
    text: The request has both WGDEVICE_A_IFINDEX ({value(ifindex)}) and WGDEVICE_A_IFNAME ({ifname}). WireGuard takes exactly one, even where they agree.
    fix: Leave one of them out.
  - operations: get-device
    errno: EPERM
    certainty: shown
    code: needs-capability
    text: The sender lacks CAP_NET_ADMIN, which WireGuard needs even to read [{ifname}|{ifindex}|a device], since the reply holds the private key.
    fix: Run it as root, or give it CAP_NET_ADMIN.
  - operations: set-device
    when: listen-port or fwmark
    errno: EPERM
    certainty: shown
    code: needs-capability
    text: The sender lacks CAP_NET_ADMIN here, or in the network namespace where [{ifname}|{ifindex}|the device] was made. The UDP socket stays there, so a port or an fwmark needs both.
    fix: Run it as root. If the device was moved into a container, set the port and the fwmark before moving it.
  - operations: set-device
    errno: EPERM
    certainty: shown
    code: needs-capability
    text: The sender lacks CAP_NET_ADMIN, which it needs to change [{ifname}|{ifindex}|a WireGuard device].
    fix: Run it as root, or give it CAP_NET_ADMIN.
  - operations: *both
    errno: ENODEV
    certainty: shown
    code: no-such-device
    text: No link [is named "{ifname}"|has the index {value(ifindex)}] in this network namespace.
    fix: Make the device first, with RTM_NEWLINK and the kind wireguard.
  # Newer kernels refuse unknown flags by policy, with EINVAL.
  - operations: set-device
    when: flags > 1
    errno: [EOPNOTSUPP, EINVAL]
    certainty: shown
    code: bad-flags
    field: flags
    text: WGDEVICE_A_FLAGS is {value(flags)}, and its only flag is WGDEVICE_F_REPLACE_PEERS (1).
    fix: Clear the other bits. A peer's flags go in its WGPEER_A_FLAGS.
  - operations: set-device
    in: peers
    when: not public-key
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: A peer has no WGPEER_A_PUBLIC_KEY, which is what tells one peer from another.
    fix: Add the key's 32 bytes to each peer, also to one that is only changed or removed. Each peer is a nest of its own in WGDEVICE_A_PEERS.
  - operations: set-device
    in: peers
    when: flags > 7
    errno: [EOPNOTSUPP, EINVAL]
    certainty: shown
    code: bad-flags
    field: flags
    text: WGPEER_A_FLAGS is {value(flags)}, and its only flags are WGPEER_F_REMOVE_ME (1), WGPEER_F_REPLACE_ALLOWEDIPS (2) and WGPEER_F_UPDATE_ONLY (4).
    fix: Clear the other bits.
  - operations: set-device
    in: peers
    when: protocol-version != 1
    errno: EPFNOSUPPORT
    certainty: sure
    code: bad-value
    field: protocol-version
    text: WGPEER_A_PROTOCOL_VERSION is {protocol-version}, and 1 is the only version.
    fix: Leave it out, or send 1.
  # The kernel acks this and leaves the peer's endpoint as it was.
  - operations: set-device
    in: peers
    when: size(endpoint) >= 16 and not (size(endpoint) == 16 and endpoint.sin-family == inet or size(endpoint) == 28 and endpoint.sin6-family == inet6)
    errno: []
    hint: true
    code: bad-address
    field: endpoint
    text: WireGuard passes over this endpoint of {size(endpoint)} bytes without a word. It takes only a sockaddr_in of 16 with AF_INET, or a sockaddr_in6 of 28 with AF_INET6.
    fix: Send the struct of the address's family in its exact size, and not a sockaddr_storage.
  # The allowed IPs of a peer that is removed, or only updated and not there, are never read.
  - operations: set-device
    in: peers.allowedips
    when: (not family or not ipaddr or not cidr-mask) and not peers.flags & remove-me, update-only
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: An allowed IP[ ({ipaddr})] has no [{!family}WGALLOWEDIP_A_FAMILY|{!ipaddr}WGALLOWEDIP_A_IPADDR|WGALLOWEDIP_A_CIDR_MASK].
    fix: Give each allowed IP its family, its address and its prefix length, in a nest of its own.
  - operations: set-device
    in: peers.allowedips
    when: family != inet, inet6 and not peers.flags & remove-me, update-only
    errno: EINVAL
    certainty: sure
    code: address-family
    field: family
    text: WGALLOWEDIP_A_FAMILY of {ipaddr} is {value(family)}, and must be AF_INET (2) or AF_INET6 (10).
    fix: Send the address family in host order, and not the IP version.
  - operations: set-device
    in: peers.allowedips
    when: (family == inet and size(ipaddr) != 4 or family == inet6 and size(ipaddr) != 16) and not peers.flags & remove-me, update-only
    errno: EINVAL
    certainty: sure
    code: address-family
    field: ipaddr
    text: WGALLOWEDIP_A_IPADDR has {size(ipaddr)} bytes, and [{?family=inet}AF_INET takes 4|AF_INET6 takes 16].
    fix: Send the bare address, in the size of its family.
  - operations: set-device
    in: peers.allowedips
    when: (family == inet and cidr-mask > 32 or cidr-mask > 128) and not peers.flags & remove-me, update-only
    errno: EINVAL
    certainty: sure
    code: out-of-range
    field: cidr-mask
    text: The allowed IP {ipaddr}/{cidr-mask} has a prefix that is longer than its [{?family=inet}32|128] bits.
    fix: Send a WGALLOWEDIP_A_CIDR_MASK of at most [{?family=inet}32|128].
  - operations: set-device
    in: peers.allowedips
    when: not (family == inet and size(ipaddr) == 4 and cidr-mask <= 32 or family == inet6 and size(ipaddr) == 16 and cidr-mask <= 128)
    errno: EINVAL
    certainty: shown
    code: bad-address
    text: The family, address and prefix length of the allowed IP[ {ipaddr}][/{cidr-mask}] are not all there, or do not fit each other.
    fix: Send AF_INET with 4 bytes and at most 32, or AF_INET6 with 16 bytes and at most 128.
  - operations: set-device
    in: peers.allowedips
    when: flags
    errno: EINVAL
    code: not-supported
    field: flags
    text: Kernels before Linux 6.16 do not know WGALLOWEDIP_A_FLAGS, and refuse an allowed IP that has it.
    fix: Leave it out. To remove one allowed IP there, send the others with WGPEER_F_REPLACE_ALLOWEDIPS.
  - operations: set-device
    when: listen-port
    errno: EADDRINUSE
    certainty: shown
    code: in-use
    field: listen-port
    text: Another socket has UDP port {listen-port}, in the network namespace where [{ifname}|{ifindex}] was made.
    fix: Choose another port, or 0 for any that is free. `ss -ulpn` shows who has this one.
  - operations: *both
    errno: EOPNOTSUPP
    code: wrong-device
    text: "[{ifname}|{ifindex}|The link] is not of the kind wireguard. A tun device that wireguard-go or another program drives does not count."
    fix: Name a device that was made with the kind wireguard. A program's device is set through that program's Unix socket.
  - operations: *both
    errno: ENOENT
    code: not-found
    text: WireGuard itself never gives this errno, so its module was probably unloaded or loaded anew, and the family's id is stale.
    fix: Look the id up again with CTRL_CMD_GETFAMILY.
