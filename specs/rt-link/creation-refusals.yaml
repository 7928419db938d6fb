name: rt-link-creation-refusals
doc: What is left to say of a new link once no other rule holds.

x-refusals:
  - operations: newlink
    when: $flags & create and $flags & replace and linkinfo.kind in link-kind
    errno: EOPNOTSUPP
    code: wrong-flags
    field: $flags
    text: RTM_NEWLINK cannot replace a link, so it refuses NLM_F_REPLACE if [{ifi-index!=0}|{ifname}|the link] exists.
    fix: Clear NLM_F_REPLACE to change the link. To replace it, delete it and make it again.
  - operations: newlink
    in: linkinfo
    when: $flags & create and kind in link-kind
    errno: EOPNOTSUPP
    says: Unknown device type
    code: needs-kernel-option
    field: kind
    text: This kernel lacks the link kind "{kind}", which needs {note(kind, link-kind)}.
    fix: Load it on the host, or use a kernel that has it. After a kernel upgrade, modules load again only after a reboot.
  - operations: newlink
    in: linkinfo
    when: $flags & create and kind and not kind in link-kind
    errno: EOPNOTSUPP
    says: Unknown device type
    code: unknown-kind
    field: kind
    text: This kernel has no link kind "{kind}", and Linux itself brings none of that name.
    fix: Check the name against `ip link help`, or load the module that adds it.
  - operations: newlink
    in: linkinfo
    when: data and not $flags & create
    errno: EOPNOTSUPP
    code: one-of
    field: kind
    text: Either [{ifi-index!=0}|{ifname}|the link] is not of the kind "{kind}", or that kind cannot change these options once a link is made.
    fix: Check its kind with `ip -d link`, or delete it and make it again.
  - operations: newlink
    when: $flags & create and $flags & excl and ifi-index > 0
    errno: [EEXIST, EBUSY]
    code: exists
    field: ifi-index
    text: A link already has the index {value(ifi-index)}[ or the name {ifname}]. In a request that makes a link, ifi_index asks for that link's own index.
    fix: Send the index 0 and a free name. A parent's index goes in IFLA_LINK.
  - operations: newlink
    when: $flags & create and $flags & excl and ifname in link-made-by-module
    errno: EEXIST
    code: exists
    field: ifname
    text: A link named {ifname} exists. The module {note(ifname, link-made-by-module)} can make one of that name as it loads, which this very request may have caused.
    fix: Choose another name.
  - operations: newlink
    when: $flags & create and linkinfo.kind == veth and linkinfo.data.peer.ifname
    errno: EEXIST
    code: exists
    text: A link named [{ifname} or ]{linkinfo.data.peer.ifname} exists already, in the namespace where that end is made.
    fix: Choose free names for both ends, or delete the old pair.
  - operations: newlink
    when: $flags & create and linkinfo.kind == vlan, vxlan, xfrm
    errno: EEXIST
    code: one-of
    text: >-
      Either a link named [{ifname}|the same] exists, or another link has
      [{?linkinfo.kind=vlan}VLAN {linkinfo.data.id} on {link}|VNI {linkinfo.data.id} on the same UDP port|the if_id {linkinfo.data.if-id}|the same id].
    fix: Look for it with `ip -d link`, also in other namespaces, and use or delete it.
  - operations: newlink
    in: linkinfo
    when: >-
      $flags & create and kind == gre, gretap, ipip, sit, vti, ip6tnl and not data.collect-metadata and not data.link != 0 and not data.ikey != 0
      and (not data.local or is-zero(data.local)) and (not data.remote or is-zero(data.remote))
    errno: EEXIST
    code: exists
    text: With neither a local nor a remote address, this {kind} tunnel is the same as the fallback device that its module makes in each namespace.
    fix: Give it an address, or use the fallback device, such as tunl0, gre0 or sit0.
  - operations: newlink
    when: $flags & create and linkinfo.kind == gre, gretap, erspan, ipip, sit, vti, ip6tnl, ip6gre, ip6gretap, ip6erspan, vti6
    errno: EEXIST
    code: one-of
    text: Either a link named [{ifname}|the same] exists, or another {linkinfo.kind} tunnel has the same addresses and key.
    fix: Choose a free name, and addresses or a key that no other tunnel has. `ip -d link` lists them.
  - operations: newlink
    when: $flags & create and ifname and ifi-index == 0 and ($flags & excl or net-ns-pid or net-ns-fd)
    errno: EEXIST
    code: exists
    field: ifname
    text: A link already has {ifname} as its name or as an alternative name[{?net-ns-pid}, here or in the other namespace|{?net-ns-fd}, here or in the other namespace].
    fix: Choose another name, or delete that link first. To change it, clear NLM_F_EXCL.
  - operations: newlink
    when: $flags & create and link-netnsid and not mtu and not master
    errno: EINVAL
    code: not-found
    field: link-netnsid
    text: No namespace has the id {link-netnsid}, as seen from the one that the link is made in.
    fix: Take the id from RTM_GETNSID there, or assign it with RTM_NEWNSID.
