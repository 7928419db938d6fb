name: nl80211-refusals-interfaces
doc: Why nl80211 refuses a request for its radio, its interface or its channel.

x-refusals:
  # What nl80211_pre_doit looks for before any handler runs.
  - # prettier-ignore
    operations: [
      get-interface, set-interface, del-interface, get-key, set-key, new-key, del-key, set-beacon, start-ap, stop-ap, get-station, set-station, new-station,
      del-station, get-mpath, set-mpath, new-mpath, del-mpath, set-bss, get-mesh-config, set-mesh-config, trigger-scan, abort-scan, get-scan, start-sched-scan,
      stop-sched-scan, authenticate, associate, deauthenticate, disassociate, join-ibss, leave-ibss, connect, disconnect, get-survey, set-pmksa, del-pmksa,
      flush-pmksa, remain-on-channel, cancel-remain-on-channel, set-tx-bitrate-mask, register-frame, frame, frame-wait-cancel, set-power-save, get-power-save,
      set-cqm, set-channel, join-mesh, leave-mesh, channel-switch, control-port-frame]
    when: not ifindex and not wdev and not ($operation == get-interface and $flags & dump)
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: The request names no interface, since it has neither NL80211_ATTR_IFINDEX nor NL80211_ATTR_WDEV.[ The name {ifname} is not looked up.|{?wiphy} NL80211_ATTR_WIPHY names only a radio.]
    fix: Add NL80211_ATTR_IFINDEX, as if_nametoindex() gives it.
  - operations: [get-wiphy, set-wiphy, new-interface, set-wiphy-netns, get-wowlan, set-wowlan, vendor]
    when: not wiphy and not ifindex and not wdev and not $flags & dump
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: The request names no radio, since it has none of NL80211_ATTR_WIPHY, NL80211_ATTR_IFINDEX and NL80211_ATTR_WDEV.
    fix: Add one of them. To list every radio, send NL80211_CMD_GET_WIPHY with NLM_F_DUMP.
  - operations: [get-scan, get-survey]
    when: not $flags & dump
    errno: EOPNOTSUPP
    certainty: sure
    code: wrong-flags
    field: $flags
    text: Scan results and surveys are only answered as dumps, and this request lacks NLM_F_DUMP.
    fix: Set NLM_F_DUMP, which is both NLM_F_ROOT and NLM_F_MATCH, and read until NLMSG_DONE.
  - when: ifindex == 0 and not wdev and not wiphy
    errno: ENODEV
    certainty: shown
    code: no-such-device
    field: ifindex
    text: NL80211_ATTR_IFINDEX is 0, and no interface has that index.
    fix: Set it to the interface's index. if_nametoindex() returns 0 for a name that it does not find.
  - when: ifindex or wdev or wiphy
    errno: ENODEV
    code: no-such-device
    text: "[{?ifindex}The index {value(ifindex)} is not that of a wireless interface|No interface has the wdev id {wdev}|No radio has the number {wiphy}] in this network namespace."
    fix: List what is there with `iw dev`. A radio gets a new number, and its interfaces new ids, each time that its driver loads.
  - when: wdev and not ifindex
    errno: ENETDOWN
    code: device-down
    field: wdev
    text: The interface with the wdev id {wdev} is not running.
    fix: Bring it up first. A P2P device is started with NL80211_CMD_START_P2P_DEVICE.
  - errno: ENETDOWN
    code: device-down
    field: ifindex
    text: "[{?ifindex}The interface {ifindex}|The interface] is down, and this needs it up."
    fix: Bring it up first. If that fails with ERFKILL, unblock the radio with `rfkill unblock wifi`.
  - errno: ERFKILL
    certainty: shown
    code: device-down
    text: rfkill blocks the radio, by software or by a switch.
    fix: See which with `rfkill list`, and lift a software block with `rfkill unblock wifi`.
  - operations: [req-set-reg, set-reg, reload-regdb]
    errno: EPERM
    code: needs-capability
    text: The regulatory domain is the whole machine's, so changing it needs CAP_NET_ADMIN in the first user namespace.
    fix: Run it as root on the host, and not in a container.

  # Interfaces
  - operations: new-interface
    when: not ifname
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: A new interface needs NL80211_ATTR_IFNAME, even a P2P device, and this has none.
    fix: Add the name.
  - operations: new-interface
    when: not iftype
    errno: EOPNOTSUPP
    certainty: sure
    code: missing-attribute
    text: The new interface[ {ifname}] has no NL80211_ATTR_IFTYPE, and no radio supports the unspecified type.
    fix: Add the type, such as NL80211_IFTYPE_STATION.
  - operations: new-interface
    errno: [ENFILE, EEXIST]
    code: exists
    field: ifname
    text: A link named {ifname} exists already.
    fix: Choose another name, or delete that link first.
  - operations: set-interface
    when: iftype == p2p-device, nan
    errno: EOPNOTSUPP
    certainty: shown
    code: cannot-change
    field: iftype
    text: No interface can be changed to the type {iftype}, which has no network device.
    fix: Make one with NL80211_CMD_NEW_INTERFACE.
  - operations: [new-interface, set-interface]
    when: iftype
    errno: EOPNOTSUPP
    code: not-supported
    field: iftype
    text: The radio's driver does not support interfaces of the type {iftype}[{?4addr=1}, or not with four addresses].
    fix: Choose one of the modes that `iw phy` lists.
  - operations: set-interface
    when: iftype
    errno: EBUSY
    code: device-up
    field: iftype
    text: The interface[ {ifindex}] cannot change to the type {iftype} while it is up[{?iftype=station,adhoc,p2p-client} or in a bridge].
    fix: Bring it down, change the type, and bring it up again.

  # Channels
  - operations: [set-channel, remain-on-channel, join-ibss]
    when: not wiphy-freq
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: The request has no NL80211_ATTR_WIPHY_FREQ, so it names no channel.
    fix: Add the channel's frequency in MHz, such as 2412.
  - operations: &tuning [set-channel, set-wiphy, start-ap, remain-on-channel, frame, join-ibss, join-mesh, authenticate, associate, connect]
    when: wiphy-freq > 0 and wiphy-freq < 256
    errno: EINVAL
    certainty: sure
    code: bad-value
    field: wiphy-freq
    text: NL80211_ATTR_WIPHY_FREQ is {value(wiphy-freq)}, which looks like a channel's number. It takes the frequency in MHz.
    fix: Send 2407 + 5 × the number for channels 1 to 13, and 5000 + 5 × the number in the 5 GHz band.
  - operations: *tuning
    when: wiphy-freq > 700000
    errno: EINVAL
    certainty: sure
    code: bad-value
    field: wiphy-freq
    text: NL80211_ATTR_WIPHY_FREQ is {value(wiphy-freq)}, and it takes MHz, not kHz or Hz.
    fix: Send the frequency in MHz, such as 2412.
  - operations: &with-width [set-channel, set-wiphy, start-ap, remain-on-channel, frame, join-ibss, join-mesh]
    when: wiphy-freq and not wiphy-channel-type and channel-width == "40", "80", 80p80, "160", "320" and value(channel-width) < 20 and not center-freq1
    errno: EINVAL
    says: invalid channel definition
    certainty: sure
    code: missing-attribute
    field: channel-width
    text: A channel that is {channel-width} MHz wide needs NL80211_ATTR_CENTER_FREQ1, since {wiphy-freq} is only the centre of its primary 20 MHz.
    fix: Add the frequency at the centre of the whole channel.
  - operations: *with-width
    when: wiphy-freq and not wiphy-channel-type and value(channel-width) == 20, 40, 80, 160, 320
    errno: EINVAL
    certainty: sure
    code: bad-value
    field: channel-width
    text: NL80211_ATTR_CHANNEL_WIDTH is {value(channel-width)}. It takes a value of enum nl80211_chan_width, and not a width in MHz.
    fix: Send NL80211_CHAN_WIDTH_{value(channel-width)}.
  - operations: *with-width
    errno: EINVAL
    says: [Unknown channel, channel is disabled]
    certainty: said
    code: not-supported
    field: wiphy-freq
    text: The radio lacks the channel at {wiphy-freq} or a part of its width, or the regulatory domain disables it.
    fix: Choose a channel that `iw phy` lists as enabled, or set the country with `iw reg set`.
  - operations: [set-channel, set-wiphy]
    when: wiphy-freq
    errno: EBUSY
    code: busy
    field: wiphy-freq
    text: The radio cannot be tuned to {wiphy-freq} now. It is tuned by hand only while a monitor is up on it and no other interface is, and a running AP keeps its channel.
    fix: Bring the radio's other interfaces down and the monitor up. Move an AP with NL80211_CMD_CHANNEL_SWITCH.
  - operations: set-channel
    errno: EOPNOTSUPP
    code: wrong-device
    text: Only an AP, a mesh point or a monitor has a channel of its own to set. A station follows its AP.
    fix: Change the interface's type first, or give the frequency in NL80211_CMD_CONNECT.
  - operations: [set-channel, set-wiphy]
    when: wiphy-freq
    errno: EINVAL
    code: one-of
    field: wiphy-freq
    text: The radio lacks the channel at {wiphy-freq}, the regulatory domain forbids it, or its width and centre do not fit it.
    fix: Compare it with the channels that `iw phy` lists.

  # The radio
  - operations: set-wiphy
    when: wiphy-tx-power-setting != automatic and not wiphy-tx-power-level
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: wiphy-tx-power-setting
    text: A {wiphy-tx-power-setting} transmit power needs NL80211_ATTR_WIPHY_TX_POWER_LEVEL, and this has none.
    fix: Add the level in hundredths of a dBm.
  - operations: set-wiphy
    when: wiphy-frag-threshold < 256
    errno: EINVAL
    certainty: sure
    code: out-of-range
    field: wiphy-frag-threshold
    text: The fragmentation threshold is {value(wiphy-frag-threshold)}, and must be at least 256.
    fix: Send 256 or more, or 0xffffffff to turn fragmentation off.
  - operations: set-wiphy
    when: wiphy-name
    errno: EINVAL
    code: bad-name
    field: wiphy-name
    text: Another radio is named {wiphy-name}, or the name is "phy" with another number than this radio's, which the kernel keeps for itself.
    fix: Choose a name that is free and not of the form phyN.
  - operations: set-wiphy
    when: wiphy-antenna-tx and wiphy-antenna-rx
    errno: [EOPNOTSUPP, EINVAL]
    code: not-supported
    field: wiphy-antenna-tx
    text: The radio cannot choose the antennas {wiphy-antenna-tx} for sending and {wiphy-antenna-rx} for receiving. Many drivers have no choice, or allow it only while the radio is down.
    fix: Keep to the available antennas that `iw phy` lists, and bring the radio's interfaces down first.
  - operations: set-wiphy
    when: wiphy-dyn-ack
    errno: EOPNOTSUPP
    code: not-supported
    field: wiphy-dyn-ack
    text: The radio cannot estimate its ACK timeout by itself (NL80211_FEATURE_ACKTO_ESTIMATION).
    fix: Give the distance with NL80211_ATTR_WIPHY_COVERAGE_CLASS instead.
  - operations: set-wiphy-netns
    when: pid
    errno: ESRCH
    certainty: shown
    code: not-found
    field: pid
    text: No process has the id {pid}, so it names no network namespace.
    fix: Give the id of a process in that namespace, as the sender sees it, or use NL80211_ATTR_NETNS_FD.
  - operations: set-tx-bitrate-mask
    errno: EINVAL
    code: one-of
    field: tx-rates
    text: The mask has a band, a rate or an MCS that the radio lacks, or leaves a band with no rate that it may use.
    fix: Choose among the rates that `iw phy` lists. Legacy rates are in units of 500 kbit/s.
  - operations: vendor
    errno: EOPNOTSUPP
    code: not-supported
    field: vendor-subcmd
    text: The radio's driver has no command {vendor-subcmd} of the vendor {vendor-id}.
    fix: Choose among those in NL80211_ATTR_VENDOR_DATA of the radio's split dump.
  - operations: req-set-reg
    when: not reg-alpha2 and not user-reg-hint-type == indoor
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: The request has no NL80211_ATTR_REG_ALPHA2, so it names no country.
    fix: Add the country's two letters, or "00" for the world.
  - operations: req-set-reg
    when: byte(reg-alpha2, 0) < 65 and reg-alpha2 != "00" or byte(reg-alpha2, 1) < 48
    errno: EINVAL
    certainty: shown
    code: bad-value
    field: reg-alpha2
    text: '"{reg-alpha2}" is not the code of a country.'
    fix: Send two letters of ISO 3166, such as "DE", or "00" for the world.
  - operations: set-power-save
    when: not ps-state
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: The request has no NL80211_ATTR_PS_STATE.
    fix: Add it as a u32, with NL80211_PS_ENABLED or NL80211_PS_DISABLED.
  - operations: [get-power-save, set-power-save]
    errno: EOPNOTSUPP
    code: not-supported
    text: The driver has no power saving for [{ifindex}|this interface]. Most have it only for a station, and some not at all.
    fix: Do without it on this interface.
  - operations: [get-wowlan, set-wowlan]
    when: not $flags & dump
    errno: EOPNOTSUPP
    code: not-supported
    text: The radio cannot wake the machine (WoWLAN), or the kernel lacks CONFIG_PM. wpa_supplicant asks in any case, and goes on without it.
    fix: Nothing needs mending, unless you depend on waking by Wi-Fi.
