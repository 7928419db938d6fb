name: nl80211-station
doc: Stations, their statistics and bit rates, and the quality of a connection.
x-headers: [linux/nl80211.h]

definitions:
  - name: sta-flags
    type: enum
    name-prefix: nl80211-sta-flag-
    entries: [{ name: authorized, value: 1 }, short-preamble, wme, mfp, authenticated, tdls-peer, associated, spp-amsdu]
  - name: p2p-ps-status
    type: enum
    name-prefix: nl80211-p2p-ps-
    entries: [unsupported, supported]
  - name: he-gi
    type: enum
    name-prefix: nl80211-rate-info-he-gi-
    entries: [0-8, 1-6, 3-2]
  - name: he-ltf
    type: enum
    name-prefix: nl80211-rate-info-he-
    entries: [1xltf, 2xltf, 4xltf]
  - name: he-ru-alloc
    type: enum
    name-prefix: nl80211-rate-info-he-ru-alloc-
    entries: ["26", "52", "106", "242", "484", "996", { name: 2x996, x-c-name: NL80211_RATE_INFO_HE_RU_ALLOC_2x996 }]
  - name: eht-gi
    type: enum
    name-prefix: nl80211-rate-info-eht-gi-
    entries: [0-8, 1-6, 3-2]
  - name: eht-ru-alloc
    type: enum
    name-prefix: nl80211-rate-info-eht-ru-alloc-
    entries:
      - "26"
      - "52"
      - 52p26
      - "106"
      - 106p26
      - "242"
      - "484"
      - 484p242
      - "996"
      - 996p484
      - 996p484p242
      - { name: 2x996, x-c-name: NL80211_RATE_INFO_EHT_RU_ALLOC_2x996 }
      - { name: 2x996p484, x-c-name: NL80211_RATE_INFO_EHT_RU_ALLOC_2x996P484 }
      - { name: 3x996, x-c-name: NL80211_RATE_INFO_EHT_RU_ALLOC_3x996 }
      - { name: 3x996p484, x-c-name: NL80211_RATE_INFO_EHT_RU_ALLOC_3x996P484 }
      - { name: 4x996, x-c-name: NL80211_RATE_INFO_EHT_RU_ALLOC_4x996 }
  - name: txrate-gi
    type: enum
    name-prefix: nl80211-txrate-
    entries: [default-gi, force-sgi, force-lgi]
  - name: tx-rate-setting
    type: enum
    name-prefix: nl80211-tx-rate-
    entries: [automatic, limited, fixed]
  - name: tid-config
    type: enum
    name-prefix: nl80211-tid-config-
    entries: [enable, disable]
  - name: cqm-rssi-event
    type: enum
    name-prefix: nl80211-cqm-rssi-
    entries: [threshold-event-low, threshold-event-high, beacon-loss-event]
  - name: tdls-operation
    type: enum
    name-prefix: nl80211-tdls-
    entries: [discovery-req, setup, teardown, enable-link, disable-link]
  - name: tdls-peer-capability
    type: flags
    name-prefix: nl80211-tdls-peer-
    entries: [ht, vht, wmm, he]
  - name: tid-config-attribute
    type: enum
    name-prefix: nl80211-tid-config-attr-
    entries: [{ name: pad, value: 1 }, vif-supp, peer-supp, override, tids, noack, retry-short, retry-long, ampdu-ctrl, rtscts-ctrl, amsdu-ctrl, tx-rate-type, tx-rate]
  - name: uapsd-queues
    type: flags
    x-c-name: null
    entries: [voice, video, background, best-effort]
  - name: sta-flag-update
    type: struct
    x-c-name: nl80211_sta_flag_update
    x-summary: "[{set!=0}|none] of {mask}"
    members:
      - { name: mask, type: u32, enum: sta-flags, enum-as-flags: true, doc: The flags that are meant. }
      - { name: set, type: u32, enum: sta-flags, enum-as-flags: true }

attribute-sets:
  - name: sta-flag-attrs
    name-prefix: nl80211-sta-flag-
    attributes:
      - { name: authorized, type: flag }
      - { name: short-preamble, type: flag }
      - { name: wme, type: flag }
      - { name: mfp, type: flag }
      - { name: authenticated, type: flag }
      - { name: tdls-peer, type: flag }
      - { name: associated, type: flag }
      - { name: spp-amsdu, type: flag }
  - name: sta-info-attrs
    name-prefix: nl80211-sta-info-
    x-summary: "[signal {signal}] [tx {tx-bitrate}] [rx {rx-bitrate}] [inactive {inactive-time}]"
    attributes:
      - { name: inactive-time, type: u32, x-unit: ms }
      - { name: rx-bytes, type: u32, x-unit: bytes }
      - { name: tx-bytes, type: u32, x-unit: bytes }
      - { name: llid, type: u16 }
      - { name: plid, type: u16 }
      - { name: plink-state, type: u8, enum: plink-state }
      - { name: signal, type: s8, x-unit: dBm }
      - { name: tx-bitrate, type: nest, nested-attributes: rate-info-attrs }
      - { name: rx-packets, type: u32 }
      - { name: tx-packets, type: u32 }
      - { name: tx-retries, type: u32 }
      - { name: tx-failed, type: u32 }
      - { name: signal-avg, type: s8, x-unit: dBm }
      - { name: rx-bitrate, type: nest, nested-attributes: rate-info-attrs }
      - { name: bss-param, type: nest, nested-attributes: sta-bss-param-attrs }
      - { name: connected-time, type: u32, x-unit: s }
      - { name: sta-flags, type: binary, struct: sta-flag-update }
      - { name: beacon-loss, type: u32 }
      - { name: t-offset, type: s64, x-unit: us }
      - { name: local-pm, type: u32, enum: mesh-power-mode }
      - { name: peer-pm, type: u32, enum: mesh-power-mode }
      - { name: nonpeer-pm, type: u32, enum: mesh-power-mode }
      - { name: rx-bytes64, type: u64, x-unit: bytes }
      - { name: tx-bytes64, type: u64, x-unit: bytes }
      - { name: chain-signal, type: indexed-array, sub-type: s8, x-unit: dBm }
      - { name: chain-signal-avg, type: indexed-array, sub-type: s8, x-unit: dBm }
      - { name: expected-throughput, type: u32, x-unit: kbit/s }
      - { name: rx-drop-misc, type: u64 }
      - { name: beacon-rx, type: u64 }
      - { name: beacon-signal-avg, type: s8, x-unit: dBm }
      - { name: tid-stats, type: indexed-array, sub-type: nest, nested-attributes: tid-stats-attrs, doc: "Entry N is for TID N - 1, and entry 17 for frames without QoS." }
      - { name: rx-duration, type: u64, x-unit: us }
      - { name: pad, type: pad }
      - { name: ack-signal, type: s8, x-unit: dBm }
      - { name: ack-signal-avg, type: s8, x-unit: dBm }
      - { name: rx-mpdus, type: u32 }
      - { name: fcs-error-count, type: u32 }
      - { name: connected-to-gate, type: u8 }
      - { name: tx-duration, type: u64, x-unit: us }
      - { name: airtime-weight, type: u16 }
      - { name: airtime-link-metric, type: u32 }
      - { name: assoc-at-boottime, type: u64, x-unit: ns }
      - { name: connected-to-as, type: u8 }
  - name: rate-info-attrs
    name-prefix: nl80211-rate-info-
    x-summary: >-
      [{bitrate32}|{bitrate}] [MCS {mcs}] [VHT-MCS {vht-mcs} NSS {vht-nss}] [HE-MCS {he-mcs} NSS {he-nss}] [EHT-MCS {eht-mcs} NSS {eht-nss}]
      [{?40-mhz-width}40 MHz] [{?80-mhz-width}80 MHz] [{?160-mhz-width}160 MHz] [{?320-mhz-width}320 MHz] [{short-gi}]
    attributes:
      - { name: bitrate, type: u16, x-unit: kbit/s, x-scale: 100 }
      - { name: mcs, type: u8 }
      - { name: 40-mhz-width, type: flag }
      - { name: short-gi, type: flag }
      - { name: bitrate32, type: u32, x-unit: kbit/s, x-scale: 100 }
      - { name: vht-mcs, type: u8 }
      - { name: vht-nss, type: u8 }
      - { name: 80-mhz-width, type: flag }
      - { name: 80p80-mhz-width, type: flag }
      - { name: 160-mhz-width, type: flag }
      - { name: 10-mhz-width, type: flag }
      - { name: 5-mhz-width, type: flag }
      - { name: he-mcs, type: u8 }
      - { name: he-nss, type: u8 }
      - { name: he-gi, type: u8, enum: he-gi }
      - { name: he-dcm, type: u8 }
      - { name: he-ru-alloc, type: u8, enum: he-ru-alloc }
      - { name: 320-mhz-width, type: flag }
      - { name: eht-mcs, type: u8 }
      - { name: eht-nss, type: u8 }
      - { name: eht-gi, type: u8, enum: eht-gi }
      - { name: eht-ru-alloc, type: u8, enum: eht-ru-alloc }
      - { name: s1g-mcs, type: u8 }
      - { name: s1g-nss, type: u8 }
      - { name: 1-mhz-width, type: flag }
      - { name: 2-mhz-width, type: flag }
      - { name: 4-mhz-width, type: flag }
      - { name: 8-mhz-width, type: flag }
      - { name: 16-mhz-width, type: flag }
  - name: sta-bss-param-attrs
    name-prefix: nl80211-sta-bss-param-
    attributes:
      - { name: cts-prot, type: flag }
      - { name: short-preamble, type: flag }
      - { name: short-slot-time, type: flag }
      - { name: dtim-period, type: u8 }
      - { name: beacon-interval, type: u16, x-unit: TU }
  - name: tid-stats-attrs
    name-prefix: nl80211-tid-stats-
    attributes:
      - { name: rx-msdu, type: u64 }
      - { name: tx-msdu, type: u64 }
      - { name: tx-msdu-retries, type: u64 }
      - { name: tx-msdu-failed, type: u64 }
      - { name: pad, type: pad }
      - { name: txq-stats, type: nest, nested-attributes: txq-stats-attrs }
  - name: sta-wme-attrs
    name-prefix: nl80211-sta-wme-
    attributes:
      - { name: uapsd-queues, type: u8, enum: uapsd-queues }
      - { name: max-sp, type: u8 }
  - name: tx-rate-attrs
    name-prefix: nl80211-txrate-
    x-strict: false
    attributes:
      - { name: legacy, type: binary, struct: supported-rate, x-repeat: true }
      - { name: ht, type: binary, sub-type: u8, doc: MCS indexes. }
      - { name: vht, type: binary, sub-type: u16, display-hint: hex, doc: A bitmap of MCSs for each number of streams. }
      - { name: gi, type: u8, enum: txrate-gi }
      - { name: he, type: binary, sub-type: u16, display-hint: hex, doc: A bitmap of MCSs for each number of streams. }
      - { name: he-gi, type: u8, enum: he-gi }
      - { name: he-ltf, type: u8, enum: he-ltf }
  - name: tid-config-attrs
    name-prefix: nl80211-tid-config-attr-
    attributes:
      - { name: pad, type: pad }
      - { name: vif-supp, type: u64, enum: tid-config-attribute, enum-as-flags: true }
      - { name: peer-supp, type: u64, enum: tid-config-attribute, enum-as-flags: true }
      - { name: override, type: flag }
      - { name: tids, type: u16, display-hint: hex, checks: { min: 1, max: 255 } }
      - { name: noack, type: u8, enum: tid-config }
      - { name: retry-short, type: u8, checks: { min: 1 } }
      - { name: retry-long, type: u8, checks: { min: 1 } }
      - { name: ampdu-ctrl, type: u8, enum: tid-config }
      - { name: rtscts-ctrl, type: u8, enum: tid-config }
      - { name: amsdu-ctrl, type: u8, enum: tid-config }
      - { name: tx-rate-type, type: u8, enum: tx-rate-setting }
      - { name: tx-rate, type: indexed-array, sub-type: nest, nested-attributes: tx-rate-attrs, x-index: band }
  - name: cqm-attrs
    name-prefix: nl80211-attr-cqm-
    attributes:
      - { name: rssi-thold, type: binary, sub-type: s32, x-unit: dBm, x-switch: { selector: $length, cases: { "4": { type: s32, x-unit: dBm } } } }
      - { name: rssi-hyst, type: u32, x-unit: dB }
      - { name: rssi-threshold-event, type: u32, enum: cqm-rssi-event }
      - { name: pkt-loss-event, type: u32 }
      - { name: txe-rate, type: u32, x-unit: "%" }
      - { name: txe-pkts, type: u32 }
      - { name: txe-intvl, type: u32, x-unit: s }
      - { name: beacon-loss-event, type: flag }
      - { name: rssi-level, type: s32, x-unit: dBm }
