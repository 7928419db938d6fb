name: nl80211-scan
doc: Scans, the BSSs that they find, and channel surveys.
x-headers: [linux/nl80211.h]

definitions:
  - name: scan-flags
    type: flags
    name-prefix: nl80211-scan-flag-
    entries:
      - low-priority
      - flush
      - ap
      - random-addr
      - fils-max-channel-time
      - accept-bcast-probe-resp
      - oce-probe-req-high-tx-rate
      - oce-probe-req-deferral-suppression
      - low-span
      - low-power
      - high-accuracy
      - random-sn
      - min-preq-content
      - freq-khz
      - colocated-6ghz
  - name: bss-status
    type: enum
    name-prefix: nl80211-bss-status-
    entries: [authenticated, associated, ibss-joined]
  - name: bss-scan-width
    type: enum
    name-prefix: nl80211-bss-chan-width-
    entries: ["20", "10", "5", "1", "2"]
  - name: bss-use-for
    type: flags
    name-prefix: nl80211-bss-use-for-
    entries: [normal, mld-link]
  - name: bss-cannot-use-reasons
    type: flags
    name-prefix: nl80211-bss-cannot-use-
    entries: [nstr-nonprimary, 6ghz-pwr-mismatch]
  - name: bss-select-rssi-adjust
    type: struct
    x-c-name: nl80211_bss_select_rssi_adjust
    x-summary: "{band} {delta}"
    members:
      - { name: band, type: u8, enum: band }
      - { name: delta, type: s8, x-unit: dB }

attribute-sets:
  - name: bss-attrs
    name-prefix: nl80211-bss-
    x-summary: "BSS {bssid} [ssid {information-elements.data.ssid}] [freq {frequency}] [signal {signal-mbm}] [{status}]"
    attributes:
      - { name: bssid, type: binary, display-hint: mac }
      - { name: frequency, type: u32, x-unit: MHz }
      - { name: tsf, type: u64, x-unit: µs }
      - { name: beacon-interval, type: u16, x-unit: TU }
      - { name: capability, type: u16, enum: capability-info }
      - { name: information-elements, type: binary, x-secret: false, struct: element, x-repeat: true, x-summary: "{information-elements.id}" }
      - { name: signal-mbm, type: s32, x-unit: dBm, x-scale: 0.01 }
      - { name: signal-unspec, type: u8, doc: From 0 to 100. }
      - { name: status, type: u32, enum: bss-status }
      - { name: seen-ms-ago, type: u32, x-unit: ms }
      - { name: beacon-ies, type: binary, x-secret: false, struct: element, x-repeat: true, x-summary: "{beacon-ies.id}" }
      - { name: chan-width, type: u32, enum: bss-scan-width }
      - { name: beacon-tsf, type: u64, x-unit: µs }
      - { name: presp-data, type: flag, doc: "The elements are those of a probe response, not of a beacon." }
      - { name: last-seen-boottime, type: u64, x-unit: ns }
      - { name: pad, type: pad }
      - { name: parent-tsf, type: u64, x-unit: µs }
      - { name: parent-bssid, type: binary, display-hint: mac }
      - { name: chain-signal, type: indexed-array, sub-type: s8, x-unit: dBm }
      - { name: frequency-offset, type: u32, x-unit: kHz }
      - { name: mlo-link-id, type: u8 }
      - { name: mld-addr, type: binary, display-hint: mac }
      - { name: use-for, type: u32, enum: bss-use-for }
      - { name: cannot-use-reasons, type: u64, enum: bss-cannot-use-reasons }
  - name: sched-scan-match-attrs
    name-prefix: nl80211-sched-scan-match-attr-
    attributes:
      - { name: ssid, type: binary, x-format: text, checks: { max-len: 32 } }
      - { name: rssi, type: s32, x-unit: dBm }
      - { name: relative-rssi, type: flag }
      - { name: rssi-adjust, type: binary, struct: bss-select-rssi-adjust }
      - { name: bssid, type: binary, display-hint: mac, checks: { min-len: 6 } }
      - { name: per-band-rssi, type: indexed-array, sub-type: s32, x-index: band, x-unit: dBm, x-c-name: NL80211_SCHED_SCAN_MATCH_PER_BAND_RSSI }
  - name: sched-scan-plan-attrs
    name-prefix: nl80211-sched-scan-plan-
    x-summary: "every {interval} [{iterations} times]"
    attributes:
      - { name: interval, type: u32, x-unit: s }
      - { name: iterations, type: u32 }
  - name: bss-select-attrs
    name-prefix: nl80211-bss-select-attr-
    attributes:
      - { name: rssi, type: flag }
      - { name: band-pref, type: u32, enum: band }
      - { name: rssi-adjust, type: binary, struct: bss-select-rssi-adjust }
  - name: survey-info-attrs
    name-prefix: nl80211-survey-info-
    x-summary: "[{frequency}] [{in-use}] [noise {noise}] [active {time}] [busy {time-busy}]"
    attributes:
      - { name: frequency, type: u32, x-unit: MHz }
      - { name: noise, type: s8, x-unit: dBm }
      - { name: in-use, type: flag }
      - { name: time, type: u64, x-unit: ms }
      - { name: time-busy, type: u64, x-unit: ms }
      - { name: time-ext-busy, type: u64, x-unit: ms }
      - { name: time-rx, type: u64, x-unit: ms }
      - { name: time-tx, type: u64, x-unit: ms }
      - { name: time-scan, type: u64, x-unit: ms }
      - { name: pad, type: pad }
      - { name: time-bss-rx, type: u64, x-unit: ms }
      - { name: frequency-offset, type: u32, x-unit: kHz }
  - name: bss-select-support-attrs
    name-prefix: nl80211-bss-select-attr-
    doc: The ways of choosing a BSS that a radio offers.
    attributes:
      - { name: rssi, type: flag }
      - { name: band-pref, type: flag }
      - { name: rssi-adjust, type: flag }
