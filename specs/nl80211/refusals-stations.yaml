name: nl80211-refusals-stations
doc: Why nl80211 refuses a scan, a connection, an AP or one of its stations.

x-refusals:
  # Scans
  - operations: trigger-scan
    when: scan-frequencies and count(scan-frequencies) == 0 and not scan-freq-khz
    errno: EINVAL
    certainty: sure
    code: missing-value
    field: scan-frequencies
    text: NL80211_ATTR_SCAN_FREQUENCIES is empty, which leaves nothing to scan.
    fix: Leave the nest out to scan every channel.
  - operations: trigger-scan
    errno: EBUSY
    code: busy
    text: The radio is scanning already, for this or another of its interfaces, or its driver is busy with a connection.
    fix: Wait for NL80211_CMD_NEW_SCAN_RESULTS in the scan group, and read those results or try again.
  - operations: trigger-scan
    when: scan-flags & random-addr, low-priority, low-span, low-power, high-accuracy
    errno: EOPNOTSUPP
    code: not-supported
    field: scan-flags
    text: The driver lacks one of the scan's flags ({scan-flags})[{?scan-flags&random-addr}, or the interface is connected and so cannot take a random address].
    fix: Scan without the flags that the radio does not list among its features.
  - operations: trigger-scan
    errno: EOPNOTSUPP
    code: wrong-device
    text: This interface cannot scan. With most drivers a monitor never can, and a running AP only with NL80211_SCAN_FLAG_AP.
    fix: Scan from a station interface of the same radio.
  - operations: trigger-scan
    errno: EINVAL
    code: one-of
    text: The scan has a frequency that the radio lacks, only disabled ones, or more SSIDs or bytes of elements than the radio takes.
    fix: Compare it with the channels and limits that `iw phy` lists.
  - operations: [start-sched-scan, stop-sched-scan]
    errno: EOPNOTSUPP
    code: not-supported
    text: The radio's driver has no scheduled scans, or lacks one of this one's flags.
    fix: Send NL80211_CMD_TRIGGER_SCAN from a timer of your own.
  - operations: abort-scan
    errno: ENOENT
    certainty: shown
    code: not-found
    text: No scan is under way on the radio, so there is none to abort.
    fix: Take this as success, since the scan may just have ended.

  # Connections
  - operations: [connect, associate, join-ibss]
    when: not ssid or size(ssid) == 0 and $operation != associate
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: The request has no NL80211_ATTR_SSID, or an empty one. It is needed even beside a BSSID.
    fix: Add the network's name, with no NUL at its end.
  - operations: authenticate
    when: not mac or not auth-type or not ssid or not wiphy-freq
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: An authentication needs the AP's address, SSID and frequency, and a type. This has no NL80211_ATTR_[{!mac}MAC|{!auth-type}AUTH_TYPE|{!ssid}SSID|WIPHY_FREQ].
    fix: Send all four, with the values of the scan's result.
  - operations: authenticate
    when: auth-type == sae, fils-sk, fils-sk-pfs, fils-pk and not auth-data
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: auth-type
    text: An authentication of the type {auth-type} needs NL80211_ATTR_AUTH_DATA, which the sender computes.
    fix: Add the frame's body, from its transaction number on.
  - operations: associate
    when: not mlo-links and (not mac or not wiphy-freq)
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: An association needs the AP's address and frequency, and this has no NL80211_ATTR_[{!mac}MAC|WIPHY_FREQ].
    fix: Send both, as in the authentication.
  - operations: [deauthenticate, disassociate]
    when: not mac or not reason-code
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: Leaving an AP needs its address and a reason, and this has no NL80211_ATTR_[{!mac}MAC|REASON_CODE].
    fix: Send both, or use NL80211_CMD_DISCONNECT, which needs neither.
  - operations: [deauthenticate, disassociate, disconnect, del-station]
    when: reason-code == 0
    errno: EINVAL
    certainty: sure
    code: bad-value
    field: reason-code
    text: NL80211_ATTR_REASON_CODE is 0, which 802.11 reserves.
    fix: Send a reason such as 3, for a station that is leaving.
  - operations: [connect, start-ap]
    when: size(pmk) != 32
    errno: EINVAL
    certainty: shown
    code: bad-length
    field: pmk
    text: NL80211_ATTR_PMK has {size(pmk)} bytes. It is the key of 32 bytes that is derived from the passphrase, and not the passphrase.
    fix: Derive it with PBKDF2 from the passphrase and the SSID, as wpa_passphrase does.
  - operations: [connect, start-ap]
    when: pmk or sae-password
    errno: EINVAL
    code: not-supported
    text: "[{?pmk}NL80211_ATTR_PMK|NL80211_ATTR_SAE_PASSWORD] is only for a driver that does the handshake itself, and most do not."
    fix: Look for the handshake's offload among the radio's extended features. Without it, leave the handshake to wpa_supplicant, iwd or hostapd.
  - operations: [connect, authenticate, associate]
    when: wiphy-freq
    errno: EINVAL
    code: one-of
    text: The radio lacks the channel at {wiphy-freq} or may not use it, or it lacks a cipher, the type of authentication or a feature that the request asks for.
    fix: Compare the request with the channels, ciphers and features that `iw phy` lists.
  - operations: [authenticate, associate]
    errno: ENOENT
    code: not-found
    field: mac
    text: The kernel's scan results have no BSS[ {mac}] with the SSID {ssid}[ on {wiphy-freq}]. A result expires after about 30 seconds.
    fix: Scan that frequency first, and send the SSID with no NUL at its end.
  - operations: [connect, authenticate, associate]
    errno: [EALREADY, EINPROGRESS]
    certainty: shown
    code: wrong-state
    text: "[The interface {ifindex}|The interface] is connected or connecting already."
    fix: Disconnect first, and stop any supplicant that would connect it again. To roam, give the present AP in NL80211_ATTR_PREV_BSSID.
  - operations: connect
    when: prev-bssid
    errno: ENOTCONN
    certainty: shown
    code: mismatch
    field: prev-bssid
    text: NL80211_ATTR_PREV_BSSID is {prev-bssid}, and the interface is connected to another AP.
    fix: Give the address of the AP that it is connected to now.
  - operations: [deauthenticate, disassociate]
    errno: ENOTCONN
    certainty: shown
    code: wrong-state
    field: mac
    text: "[The interface {ifindex}|The interface] is not connected to [{mac}|that AP], so there is nothing to leave."
    fix: Take this as success if the aim is only to be disconnected.
  - operations: [connect, disconnect, authenticate, associate, deauthenticate, disassociate]
    errno: EOPNOTSUPP
    code: one-of
    text: Either [{ifindex}|the interface] is not a station, or its driver lacks this command. One that connects by itself has only NL80211_CMD_CONNECT and NL80211_CMD_DISCONNECT.
    fix: Check the type with `iw dev`, and the driver's commands with `iw phy`.
  - operations: [set-pmksa, del-pmksa, flush-pmksa]
    errno: EOPNOTSUPP
    code: not-supported
    text: The driver keeps no cache of PMKSAs for [{ifindex}|this interface], and those built on mac80211 never do. wpa_supplicant tries in any case, and keeps its own.
    fix: Nothing needs mending.
  - operations: set-rekey-offload
    errno: EOPNOTSUPP
    code: not-supported
    text: The driver cannot renew group keys while the machine sleeps. wpa_supplicant offers them in any case.
    fix: Nothing needs mending.
  - operations: set-cqm
    when: max(cqm.rssi-thold) > 0 or cqm.rssi-thold > 0
    errno: EINVAL
    certainty: shown
    code: out-of-range
    field: cqm.rssi-thold
    text: A threshold for the signal is in dBm and cannot be above 0, and this has {cqm.rssi-thold}.
    fix: Send a negative level such as -70, or 0 to turn the watch off.
  - operations: [join-ibss, leave-ibss]
    errno: EOPNOTSUPP
    code: wrong-device
    text: "[The interface {ifindex}|The interface] is not of the type NL80211_IFTYPE_ADHOC, which an IBSS needs."
    fix: Change its type first, as `iw dev [{ifindex}|NAME] set type ibss` does.
  - operations: [join-mesh, leave-mesh, get-mesh-config, set-mesh-config]
    errno: EOPNOTSUPP
    code: wrong-device
    text: "[The interface {ifindex}|The interface] is not of the type NL80211_IFTYPE_MESH_POINT, or its driver has no mesh."
    fix: Change its type first, as `iw dev [{ifindex}|NAME] set type mp` does.
  - operations: [join-ibss, join-mesh]
    errno: EALREADY
    certainty: shown
    code: wrong-state
    text: "[The interface {ifindex}|The interface] has joined a network already."
    fix: Leave that one first.
  - operations: [leave-ibss, leave-mesh]
    errno: [ENOLINK, ENOTCONN]
    certainty: shown
    code: wrong-state
    text: "[The interface {ifindex}|The interface] has joined no network, so there is nothing to leave."
    fix: Take this as success if the aim is only to have left.

  # An AP and its stations
  - operations: start-ap
    when: not beacon-interval or not dtim-period or not beacon-head
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: An AP needs a beacon interval, a DTIM period and the head of its beacon. This has no NL80211_ATTR_[{!beacon-interval}BEACON_INTERVAL|{!dtim-period}DTIM_PERIOD|BEACON_HEAD].
    fix: Send all three. The kernel does not build the beacon.
  - operations: [start-ap, join-ibss, join-mesh]
    when: beacon-interval < 10 or beacon-interval > 10000
    errno: EINVAL
    certainty: sure
    code: out-of-range
    field: beacon-interval
    text: NL80211_ATTR_BEACON_INTERVAL is {value(beacon-interval)}, and must be 10 to 10000.
    fix: Send the usual 100, in units of 1024 microseconds.
  - operations: start-ap
    when: not wiphy-freq
    errno: EINVAL
    code: missing-attribute
    text: The AP has no channel, unless one was set before. The request has no NL80211_ATTR_WIPHY_FREQ.
    fix: Add the channel's frequency in MHz.
  - operations: [start-ap, join-ibss]
    errno: EINVAL
    code: one-of
    text: The regulatory domain may forbid beacons on {wiphy-freq}, as it does on most of 5 GHz until a country is set. Otherwise the radio lacks that channel or a cipher, or the beacon is malformed.
    fix: Set the country with `iw reg set`, and choose a channel that `iw phy` does not mark as disabled, no IR or radar.
  - operations: start-ap
    errno: EALREADY
    certainty: shown
    code: wrong-state
    text: An AP is running on [{ifindex}|this interface] already.
    fix: Stop it with NL80211_CMD_STOP_AP first, or change its beacon with NL80211_CMD_SET_BEACON.
  - operations: stop-ap
    errno: ENOENT
    certainty: shown
    code: wrong-state
    text: No AP is running on [{ifindex}|this interface], so there is none to stop.
    fix: Take this as success if the aim is only to have none.
  - operations: set-beacon
    errno: EINVAL
    code: one-of
    text: Either no AP is running on [{ifindex}|this interface], or the beacon is malformed.
    fix: Start the AP with NL80211_CMD_START_AP first.
  - operations: [start-ap, stop-ap, set-beacon, set-bss]
    errno: EOPNOTSUPP
    code: one-of
    text: Either [{ifindex}|the interface] is not of the type AP, or its driver lacks this command or one of its settings.
    fix: Set the type to NL80211_IFTYPE_AP with NL80211_CMD_SET_INTERFACE first.
  - operations: [get-station, set-station, new-station]
    when: not mac and not $flags & dump
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: The request has no NL80211_ATTR_MAC, so it names no station.
    fix: Add the station's address, which for a client is that of its AP. To read all stations, set NLM_F_DUMP.
  - operations: new-station
    when: not sta-listen-interval or not sta-supported-rates or not sta-aid and not peer-aid
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    text: A new station needs a listen interval, its rates and an association id. This has no NL80211_ATTR_STA_[{!sta-listen-interval}LISTEN_INTERVAL|{!sta-supported-rates}SUPPORTED_RATES|AID].
    fix: Send all three.
  - operations: new-station
    errno: EEXIST
    certainty: shown
    code: exists
    field: mac
    text: The radio has the station {mac} already.
    fix: Change it with NL80211_CMD_SET_STATION, or delete it first.
  - operations: del-station
    errno: EINVAL
    code: wrong-device
    text: Only an AP or a mesh point deletes stations, and [{ifindex}|this interface] seems to be neither.
    fix: Send this on the AP's interface. A client leaves its AP with NL80211_CMD_DISCONNECT.
  - operations: del-station
    errno: ENOENT
    certainty: shown
    code: not-found
    field: mac
    text: "[The interface {ifindex}|The interface] has no station {mac} to delete. hostapd deletes a station before it adds it, and expects this."
    fix: Take this as success if the aim is only to have it gone.
  - operations: [get-station, set-station]
    errno: ENOENT
    certainty: shown
    code: not-found
    field: mac
    text: "[The interface {ifindex}|The interface] has no station {mac}."
    fix: List its stations with NL80211_CMD_GET_STATION and NLM_F_DUMP. A client has only its AP, and only while it is connected.
