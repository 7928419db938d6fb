name: nlctrl-refusals
doc: Why the controller does not find a family.

definitions:
  - name: known-families
    type: enum
    x-c-name: null
    doc: Each family's name as the kernel spells it, with what a kernel needs to have it.
    entries:
      - { name: 802.15.4 MAC, x-note: CONFIG_IEEE802154 and the module ieee802154 }
      - { name: acpi_event, x-note: CONFIG_ACPI }
      - { name: batadv, x-note: CONFIG_BATMAN_ADV and the module batman-adv }
      - { name: cifs, x-note: CONFIG_CIFS_SWN_UPCALL and the module cifs }
      - { name: devlink, x-note: "CONFIG_NET_DEVLINK, which the drivers that use it select" }
      - { name: dpll, x-note: "Linux 6.7 and CONFIG_DPLL, which the drivers that use it select" }
      - { name: ethtool, x-note: Linux 5.6 and CONFIG_ETHTOOL_NETLINK }
      - { name: fou, x-note: CONFIG_NET_FOU and the module fou }
      - { name: gtp, x-note: CONFIG_GTP and the module gtp }
      - { name: handshake, x-note: Linux 6.4 and CONFIG_NET_HANDSHAKE }
      - { name: HSR, x-note: CONFIG_HSR and the module hsr }
      - { name: ila, x-note: CONFIG_IPV6_ILA and the module ila }
      - { name: IOAM6, x-note: Linux 5.15 and CONFIG_IPV6 }
      - { name: IPVS, x-note: CONFIG_IP_VS and the module ip_vs }
      - { name: l2tp, x-note: CONFIG_L2TP_V3 and the module l2tp_netlink }
      - { name: MAC80211_HWSIM, x-note: CONFIG_MAC80211_HWSIM and the module mac80211_hwsim }
      - { name: MAC802154_HWSIM, x-note: CONFIG_IEEE802154_HWSIM and the module mac802154_hwsim }
      - { name: macsec, x-note: CONFIG_MACSEC and the module macsec }
      - { name: mptcp_pm, x-note: Linux 5.7 and CONFIG_MPTCP }
      - { name: nbd, x-note: CONFIG_BLK_DEV_NBD and the module nbd }
      - { name: NCSI, x-note: CONFIG_NET_NCSI }
      - { name: NET_DM, x-note: CONFIG_NET_DROP_MONITOR and the module drop_monitor }
      - { name: netdev, x-note: Linux 6.3 }
      - { name: nfc, x-note: CONFIG_NFC and the module nfc }
      - { name: nfsd, x-note: "Linux 6.7, CONFIG_NFSD and the module nfsd" }
      - { name: nl80211, x-note: CONFIG_CFG80211 and the module cfg80211 }
      - { name: nl802154, x-note: CONFIG_IEEE802154 and the module ieee802154 }
      - { name: NLBL_CALIPSO, x-note: CONFIG_NETLABEL }
      - { name: NLBL_CIPSOv4, x-note: CONFIG_NETLABEL }
      - { name: NLBL_MGMT, x-note: CONFIG_NETLABEL }
      - { name: NLBL_UNLBL, x-note: CONFIG_NETLABEL }
      - { name: nlctrl, x-note: CONFIG_NET }
      - { name: ovs_ct_limit, x-note: "CONFIG_OPENVSWITCH, CONFIG_NETFILTER_CONNCOUNT and the module openvswitch" }
      - { name: ovs_datapath, x-note: &openvswitch CONFIG_OPENVSWITCH and the module openvswitch }
      - { name: ovs_flow, x-note: *openvswitch }
      - { name: ovs_meter, x-note: *openvswitch }
      - { name: ovs_packet, x-note: *openvswitch }
      - { name: ovs_vport, x-note: *openvswitch }
      - { name: psample, x-note: CONFIG_PSAMPLE and the module psample }
      - { name: SEG6, x-note: CONFIG_IPV6 }
      - { name: SMC_GEN_NETLINK, x-note: CONFIG_SMC and the module smc }
      - { name: SMC_PNETID, x-note: CONFIG_SMC and the module smc }
      - { name: TASKSTATS, x-note: "CONFIG_TASKSTATS, and in older kernels the first network namespace" }
      - { name: TCM-USER, x-note: CONFIG_TCM_USER2 and the module target_core_user }
      - { name: tcp_metrics, x-note: CONFIG_INET }
      - { name: team, x-note: CONFIG_NET_TEAM and the module team }
      - { name: thermal, x-note: CONFIG_THERMAL_NETLINK }
      - { name: TIPC, x-note: CONFIG_TIPC and the module tipc }
      - { name: TIPCv2, x-note: CONFIG_TIPC and the module tipc }
      - { name: vdpa, x-note: CONFIG_VDPA and the module vdpa }
      - { name: VFS_DQUOT, x-note: CONFIG_QUOTA_NETLINK_INTERFACE }
      - { name: wireguard, x-note: CONFIG_WIREGUARD and the module wireguard }
  - name: first-namespace-families
    type: enum
    x-c-name: null
    doc: Those that do not set netnsok.
    entries: [802.15.4 MAC, acpi_event, cifs, MAC802154_HWSIM, NCSI, NET_DM, nfc, NLBL_CALIPSO, NLBL_CIPSOv4, NLBL_MGMT, NLBL_UNLBL, thermal, VFS_DQUOT]

x-refusals:
  - operations: getpolicy
    when: not $flags & dump
    errno: EOPNOTSUPP
    certainty: sure
    code: wrong-flags
    field: $flags
    text: CTRL_CMD_GETPOLICY is only answered as a dump, and this request lacks NLM_F_DUMP.
    fix: Set NLM_F_DUMP, which is both NLM_F_ROOT and NLM_F_MATCH.
  - operations: [getfamily, getpolicy]
    when: not family-name and not family-id and ($operation == getpolicy or not $flags & dump)
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: The request names no family. It has neither CTRL_ATTR_FAMILY_NAME nor CTRL_ATTR_FAMILY_ID.
    fix: Add CTRL_ATTR_FAMILY_NAME. To list every family, send CTRL_CMD_GETFAMILY with NLM_F_DUMP.
  - operations: getpolicy
    when: op
    errno: ENOENT
    certainty: likely
    code: not-found
    field: op
    text: Either the family [{family-name}|with the id {family-id}] has no command {op}, or the kernel has no such family.
    fix: Take the family's commands from CTRL_ATTR_OPS in the reply to CTRL_CMD_GETFAMILY.
  - operations: getpolicy
    errno: ENODATA
    certainty: shown
    code: not-found
    text: The family [{family-name}|with the id {family-id}] gives the kernel no policy [for command {op}|for any command].
    fix: Take the attributes' types from the family's header.
  - operations: getfamily
    when: family-name in first-namespace-families
    errno: ENOENT
    certainty: likely
    code: wrong-place
    field: family-name
    text: The family {family-name} exists only in the first network namespace. If this socket is there, the kernel lacks {note(family-name, known-families)}.
    fix: Open the socket in the host's network namespace, outside any container.
  - operations: [getfamily, getpolicy]
    when: family-name in known-families and not op and not ($operation == getfamily and family-name in first-namespace-families)
    errno: ENOENT
    certainty: shown
    code: needs-kernel-option
    field: family-name
    text: The family {family-name} is not registered here. It needs {note(family-name, known-families)}.
    fix: Load its module with modprobe, since a lookup loads only some by itself. If there is none, use a kernel that has the family.
  - operations: [getfamily, getpolicy]
    when: not family-name in known-families and not op and nearest(family-name, known-families)
    errno: ENOENT
    certainty: shown
    code: not-found
    field: family-name
    text: No generic family is named "{family-name}". The nearest known name is "{nearest(family-name, known-families)}", and case matters.
    fix: Ask for "{nearest(family-name, known-families)}" if that is the one meant. Otherwise load the module that registers "{family-name}".
  - operations: [getfamily, getpolicy]
    when: family-name and not family-name in known-families and not op
    errno: ENOENT
    certainty: shown
    code: not-found
    field: family-name
    text: No generic family is named "{family-name}" in this network namespace.
    fix: Load the module that registers it, and compare the name with `genl ctrl list`. Outside the first namespace a family must set netnsok.
  - operations: [getfamily, getpolicy]
    when: family-id and not family-name and not op
    errno: ENOENT
    certainty: shown
    code: not-found
    field: family-id
    text: No generic family has the id {family-id} in this network namespace. Ids differ from boot to boot.
    fix: Look the family up by CTRL_ATTR_FAMILY_NAME.
