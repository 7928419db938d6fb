name: rt-neigh-fdb-refusals
doc: >-
  Why a request about a forwarding entry is refused. NTF_MASTER, or no flag at all, sends it to the device's bridge, and NTF_SELF to the
  device's own driver. In a delete, `excl` is NLM_F_BULK.

x-refusals:
  - operations: [newneigh, delneigh]
    when: ndm-family == bridge and ndm-ifindex == 0
    errno: EINVAL
    says: invalid ifindex
    certainty: sure
    code: missing-value
    field: ndm-ifindex
    text: A forwarding entry needs the device that it points to, and ndm_ifindex is 0.
    fix: Put the index of the port, or of the VXLAN device, in ndm_ifindex.
  - operations: [newneigh, delneigh]
    when: ndm-family == bridge and not lladdr and ($operation == newneigh or not $flags & excl)
    errno: EINVAL
    says: invalid address
    certainty: sure
    code: missing-attribute
    text: A forwarding entry is named by its MAC address in NDA_LLADDR, and the request has none.
    fix: Add NDA_LLADDR with 6 bytes.[{?dst} A VXLAN device's default entry has 00:00:00:00:00:00.]
  - operations: [newneigh, delneigh]
    when: ndm-family == bridge and size(lladdr) != 6
    errno: EINVAL
    says: invalid address
    certainty: sure
    code: wrong-size
    field: lladdr
    text: A forwarding entry's NDA_LLADDR must be a MAC address of exactly 6 bytes, and this has {size(lladdr)}.
    fix: Send the 6 bytes, not text, and leave the padding out of nla_len.
  - operations: [newneigh, delneigh]
    when: ndm-family == bridge and size(vlan) != 2
    errno: EINVAL
    says: invalid vlan attribute size
    certainty: shown
    code: wrong-size
    field: vlan
    text: NDA_VLAN must have exactly 2 bytes, and this has {size(vlan)}.
    fix: Send it as a u16.
  - operations: [newneigh, delneigh]
    when: ndm-family == bridge and (vlan == 0 or vlan > 4094)
    errno: [EINVAL, ERANGE]
    says: [invalid vlan id, out of range]
    certainty: shown
    code: out-of-range
    field: vlan
    text: VLAN ids go from 1 to 4094, and NDA_VLAN is {vlan}.
    fix: Send an id from 1 to 4094 in host order, or leave NDA_VLAN out for none.
  - operations: [newneigh, delneigh]
    when: ndm-family == bridge and ndm-flags != 0 and not ndm-flags & self, master
    errno: EOPNOTSUPP
    certainty: sure
    code: bad-flags
    field: ndm-flags
    text: ndm_flags is {ndm-flags}, with neither NTF_MASTER nor NTF_SELF, so no table is chosen. The bridge's is the default only where there is no flag at all.
    fix: Add NTF_MASTER for the bridge's table, or NTF_SELF for the device's own.
  - operations: [newneigh, delneigh]
    when: ndm-family == bridge and not ndm-flags & self and ($operation == newneigh or not $flags & excl)
    errno: EOPNOTSUPP
    certainty: shown
    code: not-bridge-port
    field: ndm-flags
    text: Without NTF_SELF the request is for the bridge that {ndm-ifindex} is a port of, and it is not a bridge port.
    fix: Add {ndm-ifindex} to a bridge first. For the table of a VXLAN device, or a bridge's own address, send NTF_SELF.
  - operations: [delneigh]
    when: ndm-family == bridge and $flags & excl
    errno: EOPNOTSUPP
    code: not-supported
    field: ndm-flags
    text: "NLM_F_BULK flushes the table of a bridge or a VXLAN device, and [{?ndm-flags&self}NTF_SELF asks that of {ndm-ifindex}, which cannot do it|{ndm-ifindex} is not a bridge port]."
    fix: Name the bridge with NTF_SELF, or one of its ports with NTF_MASTER. An older kernel deletes only one entry at a time.
  - operations: [getneigh]
    when: ndm-family == bridge and not ndm-flags & self and lladdr and ndm-ifindex != 0 and not master
    errno: EINVAL
    says: Device is not a bridge port
    code: not-bridge-port
    field: ndm-ifindex
    text: Without NTF_SELF the lookup is for the bridge that {ndm-ifindex} is a port of, and it is not a bridge port.
    fix: Send NTF_SELF for the device's own table, or name the bridge in NDA_MASTER with ndm_ifindex 0.

  # A bridge's table.
  - operations: [newneigh]
    when: ndm-family == bridge and not ndm-flags & self and not ndm-state & permanent, noarp, reachable
    errno: EINVAL
    certainty: sure
    code: bad-flags
    field: ndm-state
    text: A bridge's entry needs NUD_NOARP, NUD_REACHABLE or NUD_PERMANENT in ndm_state, and this has none of them.
    fix: Send NUD_NOARP for a static entry, NUD_REACHABLE for one that ages, or NUD_PERMANENT for an address of this host.
  - operations: [newneigh]
    when: ndm-family == bridge and (ndm-flags == 0 or ndm-flags & master) and is-zero(lladdr)
    errno: EINVAL
    code: bad-address
    field: lladdr
    text: A bridge takes no entry for 00:00:00:00:00:00. That address means "all others" only in a VXLAN device's own table.
    fix: Send NTF_SELF alone for a VXLAN device's default entry, or a real MAC address.
  - operations: [newneigh]
    when: ndm-family == bridge and ndm-flags & master and ndm-flags & sticky and ndm-state & permanent and not ndm-flags & use, ext-learned
    errno: EINVAL
    certainty: shown
    code: bad-flags
    field: ndm-state
    text: NTF_STICKY is for entries that could move to another port, and NUD_PERMANENT makes {lladdr} an address of this host, which cannot.
    fix: Send NUD_NOARP (static) in place of NUD_PERMANENT.
  - operations: [newneigh]
    when: ndm-family == bridge and flags-ext & locked
    errno: EINVAL
    says: locked
    certainty: shown
    code: bad-flags
    field: flags-ext
    text: Only the bridge itself marks an entry with NTF_EXT_LOCKED, when it sees an unknown host on a locked port.
    fix: Leave the flag out. Replacing the entry without it lets the host in.
  - operations: [newneigh]
    when: ndm-family == bridge and (ndm-flags == 0 or ndm-flags & master) and not ndm-state & permanent, noarp
    errno: EPERM
    code: one-of
    field: ndm-state
    text: Either {ndm-ifindex} is neither learning nor forwarding, which an entry that ages needs of its port, or the sender lacks CAP_NET_ADMIN.
    fix: Bring the port and its bridge up, or make the entry static with NUD_NOARP.

  # A VXLAN device's table.
  - operations: [newneigh, delneigh]
    when: ndm-family == bridge and ndm-flags & self and nh-id and (dst or vni or ifindex or port) and ($operation == newneigh or not $flags & excl)
    errno: EINVAL
    says: mutually exclusive with NH_ID
    certainty: shown
    code: conflicting-values
    field: nh-id
    text: With NDA_NH_ID, nexthop {nh-id} says where packets go, so the entry cannot also have [{?dst}NDA_DST|{?vni}NDA_VNI|{?port}NDA_PORT|NDA_IFINDEX].
    fix: Leave out NDA_DST, NDA_VNI, NDA_PORT and NDA_IFINDEX, or else NDA_NH_ID.
  - operations: [newneigh]
    when: ndm-family == bridge and ndm-flags & self and (dst or nh-id) and not ndm-state & permanent, reachable
    errno: EINVAL
    certainty: shown
    code: bad-flags
    field: ndm-state
    text: A VXLAN device's entry needs NUD_PERMANENT or NUD_REACHABLE in ndm_state, and this has neither. NUD_NOARP alone is not enough.
    fix: Send NUD_PERMANENT, or NUD_NOARP with NUD_REACHABLE for a static entry.
  - operations: [newneigh, delneigh]
    when: ndm-family == bridge and (size(dst) == 4 or size(dst) == 16)
    errno: EAFNOSUPPORT
    says: Unsupported address family
    certainty: shown
    code: address-family
    field: dst
    text: The remote {dst} is not of the address family that {ndm-ifindex} sends over. A VXLAN device uses IPv4 unless it was made with an IPv6 local or remote address.
    fix: Give a remote of the device's family, or make the device with a local address of this one.
  - operations: [newneigh, delneigh]
    when: ndm-family == bridge and ifindex
    errno: EADDRNOTAVAIL
    says: Device not found
    certainty: shown
    code: no-such-device
    field: ifindex
    text: NDA_IFINDEX names the device that reaches the remote end, and there is no device {ifindex}.
    fix: Leave NDA_IFINDEX out to let routing choose, or correct it.
  - operations: [newneigh]
    when: ndm-family == bridge and ndm-flags & self and $flags & replace and (is-zero(lladdr) or byte(lladdr, 0) & 1)
    errno: EOPNOTSUPP
    says: non-unicast
    certainty: shown
    code: wrong-flags
    field: $flags
    text: A VXLAN device keeps a list of remotes for {lladdr}, which is not a unicast address, and NLM_F_REPLACE does not work on a list.
    fix: Send NLM_F_CREATE with NLM_F_APPEND, as `bridge fdb append` does, and delete the old remote by itself.
  - operations: [newneigh]
    when: ndm-family == bridge and nh-id
    errno: EINVAL
    says: [Nexthop id does not exist, Nexthop is not a fdb nexthop, Nexthop is not a multipath group]
    code: bad-value
    field: nh-id
    text: NDA_NH_ID must name a group of nexthops that was made with NHA_FDB, and {nh-id} is not one.
    fix: Add the nexthops and their group with `fdb`, as in `ip nexthop add id {nh-id} group 1/2 fdb`.

  # Any other device's own table is its list of addresses to receive.
  - operations: [newneigh, delneigh]
    when: ndm-family == bridge and ndm-flags & self and not ndm-flags & master and not dst and not nh-id and lladdr and ndm-state != 0 and not ndm-state & permanent
    errno: EINVAL
    code: wrong-flags
    field: ndm-flags
    text: NTF_SELF means the own table of {ndm-ifindex} and not its bridge's, and that takes only NUD_PERMANENT, unless it is a VXLAN device's with NDA_DST.
    fix: Send NTF_MASTER in place of NTF_SELF; `bridge fdb` needs the word `master`.

  # What is there, where the capture does not show it.
  - operations: [newneigh]
    when: ndm-family == bridge and ndm-flags & self and (is-zero(lladdr) or byte(lladdr, 0) & 1) and dst
    errno: EEXIST
    certainty: shown
    code: exists
    field: $flags
    text: "{ndm-ifindex} already has an entry for {lladdr}, and with NLM_F_EXCL it cannot get {dst} as one more remote."
    fix: Send NLM_F_APPEND in place of NLM_F_EXCL, as `bridge fdb append` does.
  - operations: [newneigh]
    when: ndm-family == bridge
    errno: EEXIST
    certainty: shown
    code: exists
    field: lladdr
    text: "[{?ndm-flags&self}{ndm-ifindex}|The bridge of {ndm-ifindex}] already has an entry for {lladdr}[ in VLAN {vlan}].[{?ndm-flags&master} It may have learned it, on any port.]"
    fix: Send NLM_F_REPLACE in place of NLM_F_EXCL, as `bridge fdb replace` does.
  - operations: [delneigh]
    when: ndm-family == bridge and ndm-flags & self and not ndm-flags & master and lladdr
    errno: ENOENT
    certainty: shown
    code: not-found
    field: lladdr
    text: "The own table of {ndm-ifindex} (NTF_SELF) has no entry for {lladdr}."
    fix: For an entry of its bridge, send NTF_MASTER; `bridge fdb` needs the word `master`.
  - operations: [delneigh]
    when: ndm-family == bridge and lladdr
    errno: ENOENT
    certainty: shown
    code: not-found
    field: lladdr
    text: "There is no forwarding entry for {lladdr} on {ndm-ifindex}[ in VLAN {vlan}][{?ndm-flags&self} in one of the two tables that NTF_MASTER and NTF_SELF name]."
    fix: Take the port and the VLAN from `bridge fdb show`. If the aim is that it be gone, treat ENOENT as success.
  - operations: [getneigh]
    when: ndm-family == bridge and lladdr
    errno: ENOENT
    says: Fdb entry not found
    certainty: shown
    code: not-found
    field: lladdr
    text: "There is no forwarding entry for {lladdr} [in VLAN {vlan}|without a VLAN]."
    fix: Compare with `bridge fdb show`; a lookup needs the entry's VLAN in NDA_VLAN.
  - operations: [newneigh, delneigh]
    when: ndm-family == bridge
    errno: EINVAL
    code: one-of
    text: >-
      Either [{ndm-ifindex} is not in VLAN {vlan}, NTF_SELF asks for a VLAN in a table that has none, it|{ndm-ifindex}] is not an Ethernet device, or [{?dst}it is no VXLAN device|it is a VXLAN
      device and NDA_DST is missing].
    fix: Look in the kernel's log (dmesg), where most of these refusals leave a line.
