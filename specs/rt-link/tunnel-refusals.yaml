name: rt-link-tunnel-refusals
doc: Why the kernel refuses to make or change a tunnel.

x-refusals:
  # VXLAN and Geneve
  - operations: newlink
    in: linkinfo
    when: kind == vxlan, geneve and not data
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: The kind "{kind}" needs IFLA_INFO_DATA, with the VNI for a new link.
    fix: Nest [{?kind=vxlan}IFLA_VXLAN_ID|IFLA_GENEVE_ID] in IFLA_INFO_DATA, or leave IFLA_LINKINFO out of a change to something else.
  - operations: newlink
    in: linkinfo.data
    when: kind == vxlan, geneve and id > 0xffffff
    errno: ERANGE
    says: ID must be lower
    certainty: shown
    code: out-of-range
    field: id
    text: A VNI has 24 bits, so it is at most 16777215, and this is {id}.
    fix: Send the VNI itself in the host's byte order, not shifted as it is in a packet.
  - operations: newlink
    when: linkinfo.kind == vxlan and (mtu < 68 or mtu > 65535)
    errno: EINVAL
    certainty: sure
    code: out-of-range
    field: mtu
    text: A VXLAN's MTU is from 68 to 65535, and this asks for {value(mtu)}.
    fix: Send an MTU in that range, or leave IFLA_MTU out.
  - operations: newlink
    in: linkinfo.data.port-range
    when: kind == vxlan and high < value(low)
    errno: EINVAL
    certainty: sure
    code: bad-value
    text: The source ports run backward, from {low} to {high}.
    fix: Send the lower port first, and both in network order.
  - operations: newlink
    in: linkinfo.data
    when: kind == vxlan and $flags & create and (group and local6 and not local or local and group6 and not group)
    errno: EINVAL
    says: must be from the same family
    certainty: shown
    code: address-family
    text: "The two ends are in different families: the local address is [{local}|{local6}], and the remote one is [{group}|{group6}]."
    fix: Send both as IPv4 or both as IPv6.
  - operations: newlink
    in: linkinfo.data
    when: kind == vxlan and (within(local, "224.0.0.0/4") or not local and within(local6, "ff00::/8"))
    errno: EINVAL
    certainty: sure
    code: bad-address
    text: The local address [{local}|{local6}] is a multicast address.
    fix: Send the group in [{?local}IFLA_VXLAN_GROUP|IFLA_VXLAN_GROUP6], and one of this host's addresses as the local one.
  - operations: newlink
    in: linkinfo.data
    when: >-
      kind == vxlan and $flags & create and $flags & excl and not link != 0
      and (within(group, "224.0.0.0/4") or not group and within(group6, "ff00::/8"))
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: &group-needs-link The multicast group [{group}|{group6}] needs a link to be joined on, and IFLA_VXLAN_LINK gives none.
    fix: &add-link Add IFLA_VXLAN_LINK in IFLA_INFO_DATA, as `dev NAME` does.
  - operations: newlink
    in: linkinfo.data
    when: kind == vxlan and not link != 0 and (within(group, "224.0.0.0/4") or within(group6, "ff00::/8"))
    errno: EINVAL
    says: required for multicast
    code: missing-attribute
    text: *group-needs-link
    fix: *add-link
  - operations: newlink
    in: linkinfo.data
    when: >-
      kind == vxlan and $flags & create and not collect-metadata == 1
      and (within(group6, "fe80::/10") and not within(local6, "fe80::/10")
      or within(local6, "fe80::/10") and group6 and not is-zero(group6) and not within(group6, "fe80::/10") and not within(group6, "ff00::/8"))
    errno: EINVAL
    says: address scopes
    certainty: shown
    code: bad-scope
    text: "If one end is link-local, both must be: the remote address is {group6}, and the local one is [{local6}|not given]."
    fix: Send two link-local addresses with IFLA_VXLAN_LINK, or two global ones.
  - operations: newlink
    in: linkinfo.data
    when: kind == vxlan and $flags & create and not collect-metadata == 1 and within(local6, "fe80::/10") and not link != 0
    errno: EINVAL
    says: required for link-local
    certainty: shown
    code: missing-attribute
    field: local6
    text: The link-local address {local6} needs a link, and IFLA_VXLAN_LINK gives none.
    fix: *add-link
  - operations: newlink
    in: linkinfo.data
    when: kind == vxlan and $flags & create and (label != 0 or label-policy != 0) and not group6 and not local6
    errno: EINVAL
    says: only applies to IPv6
    certainty: shown
    code: conflicting-values
    field: label
    text: A flow label is part of IPv6, and this VXLAN runs over IPv4.
    fix: Leave the label out, or give IPv6 addresses.
  - operations: newlink
    in: linkinfo.data
    when: kind == vxlan and $flags & create and gpe and (not collect-metadata != 0 or learning != 0 or not learning)
    errno: EINVAL
    says: GPE does not support
    certainty: shown
    code: conflicting-values
    field: gpe
    text: VXLAN-GPE needs IFLA_VXLAN_COLLECT_METADATA set to 1 and IFLA_VXLAN_LEARNING set to 0.
    fix: Send both, as `external nolearning` does.
  - operations: newlink
    in: linkinfo.data
    when: kind == vxlan and $flags & create and vnifilter != 0 and not collect-metadata != 0
    errno: EINVAL
    says: vnifilter only valid
    certainty: shown
    code: conflicting-values
    field: vnifilter
    text: IFLA_VXLAN_VNIFILTER needs IFLA_VXLAN_COLLECT_METADATA.
    fix: Send both, as `external vnifilter` does.
  - operations: newlink
    in: linkinfo.data
    when: kind == vxlan and link != 0 and $flags & create
    errno: ENODEV
    says: device not found
    certainty: shown
    code: no-such-device
    field: link
    text: No link has the index {value(link)} (IFLA_VXLAN_LINK) in [the namespace with the id {link-netnsid}|the sender's network namespace].
    fix: Look its index up by name just before sending, in that namespace.
  - operations: newlink
    in: linkinfo.data
    when: kind == vxlan
    errno: EPERM
    says: IPv6 support disabled
    certainty: said
    code: wrong-state
    field: link
    text: This VXLAN runs over IPv6, which is disabled on [{link}|its link].
    fix: Set that link's disable_ipv6 to 0 under /proc/sys/net/ipv6/conf.
  - operations: newlink
    in: linkinfo.data
    when: kind == vxlan
    errno: EEXIST
    says: specified VNI already exists
    certainty: said
    code: exists
    field: id
    text: Another VXLAN has [VNI {id}|this VNI] on [UDP port {port}|the default UDP port]. It counts also if it has moved to another namespace.
    fix: Use or delete that one, or choose another VNI or port.
  - operations: newlink
    in: linkinfo.data
    when: >-
      kind == vxlan and not $flags & excl and (port or port-range or limit or mtu or udp-csum or proxy or rsc or l2miss or l3miss or collect-metadata
      or udp-zero-csum6-tx or udp-zero-csum6-rx or remcsum-tx or remcsum-rx or remcsum-nopartial or gbp or gpe or ttl-inherit or vnifilter)
      and (ifi-index > 0 or not $flags & create)
    errno: EOPNOTSUPP
    says: Cannot change
    certainty: shown
    code: cannot-change
    text: >-
      A change to a VXLAN cannot carry [{?port}IFLA_VXLAN_PORT|{?port-range}IFLA_VXLAN_PORT_RANGE|{?limit}IFLA_VXLAN_LIMIT|{?mtu}IFLA_MTU beside IFLA_INFO_DATA|{?collect-metadata}IFLA_VXLAN_COLLECT_METADATA|{?proxy}IFLA_VXLAN_PROXY|{?udp-csum}IFLA_VXLAN_UDP_CSUM|the flags that it was made with],
      even with the value that it has.
    fix: "[{?mtu}Send the MTU in a request of its own. For another setting, d|Leave it out. For another value, d]elete the link and make it again."
  - operations: newlink
    in: linkinfo.data
    when: kind == vxlan and id and not $flags & create
    errno: EOPNOTSUPP
    says: Cannot change VNI
    code: cannot-change
    field: id
    text: A VXLAN's VNI is fixed when it is made, and cannot become {id}.
    fix: &make-again Delete the link and make it again.
  - operations: newlink
    in: linkinfo.data
    when: kind == vxlan and (group or group6 or local or local6) and not $flags & create
    errno: EOPNOTSUPP
    says: family does not match old
    code: cannot-change
    text: A VXLAN cannot change between IPv4 and IPv6. One that was made without addresses is IPv4.
    fix: *make-again
  - operations: newlink
    in: linkinfo.data
    when: kind == geneve and remote and remote6
    errno: EINVAL
    certainty: sure
    code: conflicting-values
    text: A Geneve tunnel has one remote address, and this gives {remote} and {remote6}.
    fix: Send IFLA_GENEVE_REMOTE or IFLA_GENEVE_REMOTE6.
  - operations: newlink
    in: linkinfo.data
    when: kind == geneve and (within(remote, "224.0.0.0/4") or within(remote6, "ff00::/8") or within(remote6, "fe80::/10"))
    errno: EINVAL
    certainty: sure
    code: bad-address
    text: A Geneve tunnel's remote address cannot be multicast or link-local, as [{remote}|{remote6}] is.
    fix: Send the other end's routable unicast address.
  - operations: newlink
    in: linkinfo.data
    when: kind == geneve and collect-metadata and (id != 0 or remote and not is-zero(remote) or remote6 or ttl != 0 or tos != 0)
    errno: EINVAL
    says: externally controlled
    certainty: shown
    code: conflicting-values
    field: collect-metadata
    text: An external Geneve device takes its VNI, remote address, TTL and TOS from each packet, so the request cannot give them.
    fix: Leave them out, or IFLA_GENEVE_COLLECT_METADATA.
  - operations: newlink
    in: linkinfo.data
    when: kind == geneve and $flags & create and ifi-index == 0 and not master
    errno: EBUSY
    certainty: shown
    code: exists
    text: Another Geneve device [{?collect-metadata}is external on the same UDP port|has the same VNI[ ({id})], remote address and UDP port].
    fix: Use or delete that one, or choose another [{?collect-metadata}port|VNI].
  - operations: newlink
    when: linkinfo.kind == geneve
    errno: EPERM
    says: externally controlled device
    certainty: said
    code: in-use
    text: An external Geneve device has its UDP port[ ({linkinfo.data.port})] to itself, and another Geneve device would share it.
    fix: Choose another port in IFLA_GENEVE_PORT.
  - operations: newlink
    in: linkinfo.data
    when: kind == geneve and not $flags & create
    errno: EOPNOTSUPP
    says: Changing VNI
    code: cannot-change
    text: A Geneve device's VNI, port, address family, checksums and external mode are fixed when it is made.
    fix: Leave them out of a change, or delete the link and make it again.

  # GRE and IP in IP
  - operations: newlink
    in: linkinfo.data
    when: kind == gretap, erspan, ip6gretap and is-zero(remote)
    errno: EINVAL
    certainty: sure
    code: bad-address
    field: remote
    text: The remote address of a {kind} tunnel cannot be {remote}.
    fix: Send the other end's address, or leave IFLA_GRE_REMOTE out.
  - operations: newlink
    in: linkinfo.data
    when: kind == gre, gretap, ip6gre, ip6gretap and (iflags & 0x4007 or oflags & 0x4007)
    errno: EINVAL
    certainty: sure
    code: bad-flags
    text: IFLA_GRE_IFLAGS or IFLA_GRE_OFLAGS has GRE_ROUTING or a version, which Linux does not take.
    fix: Send only GRE_KEY, GRE_SEQ and GRE_CSUM. Those constants are already in network order.
  - operations: newlink
    in: linkinfo.data
    when: kind == erspan, ip6erspan and not erspan-ver == 0 and (ikey > 1023 or okey > 1023)
    errno: EINVAL
    certainty: shown
    code: out-of-range
    text: An ERSPAN key is the session id of 10 bits, so it is at most 1023. This has [{ikey}|none] in and [{okey}|none] out.
    fix: Send a key up to 1023, in network order.
  - operations: newlink
    in: linkinfo.data
    when: >-
      kind == erspan, ip6erspan and not erspan-ver == 0 and not collect-metadata
      and not ((iflags & seq or oflags & seq) and (iflags & key or oflags & key) and not iflags & csum and not oflags & csum)
    errno: EINVAL
    certainty: shown
    code: bad-flags
    text: ERSPAN needs the GRE flags GRE_SEQ and GRE_KEY, and no others.
    fix: Send both, as `seq key ID` does.
  - operations: newlink
    in: linkinfo.data
    when: kind == gre, gretap, erspan and ignore-df != 0 and not pmtudisc == 0
    errno: EINVAL
    certainty: shown
    code: conflicting-values
    field: ignore-df
    text: IFLA_GRE_IGNORE_DF needs path MTU discovery off, and it is on unless IFLA_GRE_PMTUDISC is 0.
    fix: Send both, as `nopmtudisc ignore-df` does.
  - operations: newlink
    in: linkinfo.data
    when: kind == ipip and proto != 0, 4, 137 or kind == sit and proto != 0, 4, 41, 137 or kind == ip6tnl and proto != 0, 4, 41
    errno: EINVAL
    certainty: shown
    hint: true
    code: bad-value
    field: proto
    text: IFLA_IPTUN_PROTO says what the tunnel carries, and {kind} cannot carry {proto}.
    fix: Send IPPROTO_IPIP[{?kind!=ipip} or IPPROTO_IPV6], or 0 for any.[{?kind=ipip} IPv6 over IPv4 is the kind "sit".]
  - operations: newlink
    in: linkinfo.data
    when: encap-type == fou, gue
    errno: EINVAL
    code: needs-kernel-option
    field: encap-type
    text: Encapsulation in {encap-type} needs the module [{?kind=ip6tnl,ip6gre,ip6gretap}fou6|fou] (CONFIG_NET_FOU_IP_TUNNELS), which this request does not load.
    fix: Run `modprobe [{?kind=ip6tnl,ip6gre,ip6gretap}fou6|fou]` first.
  - operations: newlink
    in: linkinfo.data
    when: kind == gre, ipip, sit, vti, ip6tnl, ip6gre, vti6 and not $flags & create
    errno: EINVAL
    code: one-of
    text: Either [{ifi-index!=0}|{ifname}|the link] is its module's fallback device, whose ends are fixed, or this would change whether it has a unicast remote address.
    fix: Make a new tunnel with these ends.
