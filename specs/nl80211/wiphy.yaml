name: nl80211-wiphy
doc: A radio, with its bands, channels and interface combinations.
x-headers: [linux/nl80211.h]

definitions:
  - name: iftype
    type: enum
    name-prefix: nl80211-iftype-
    entries: [unspecified, adhoc, station, ap, ap-vlan, wds, monitor, mesh-point, p2p-client, p2p-go, p2p-device, ocb, nan]
  - name: band
    type: enum
    name-prefix: nl80211-band-
    entries: [2ghz, 5ghz, 60ghz, 6ghz, s1ghz, lc]
  - name: channel-type
    type: enum
    name-prefix: nl80211-chan-
    entries: [no-ht, ht20, ht40minus, ht40plus]
  - name: chan-width
    type: enum
    name-prefix: nl80211-chan-width-
    entries: [20-noht, "20", "40", "80", 80p80, "160", "5", "10", "1", "2", "4", "8", "16", "320"]
  - name: dfs-state
    type: enum
    name-prefix: nl80211-dfs-
    entries: [usable, unavailable, available]
  - name: tx-power-setting
    type: enum
    name-prefix: nl80211-tx-power-
    entries: [automatic, limited, fixed]
  - name: ps-state
    type: enum
    name-prefix: nl80211-ps-
    entries: [disabled, enabled]
  - name: smps-mode
    type: enum
    name-prefix: nl80211-smps-
    entries: ["off", static, dynamic]
  - name: ac
    type: enum
    name-prefix: nl80211-ac-
    entries: [vo, vi, be, bk]
  - name: sar-type
    type: enum
    name-prefix: nl80211-sar-type-
    entries: [power]
  - name: threshold
    type: enum
    x-c-name: null
    entries: [{ name: "off", value: 0xffffffff }]

attribute-sets:
  - name: wiphy-bands
    name-prefix: nl80211-band-
    x-summary: "[2.4 GHz: {2ghz}] [5 GHz: {5ghz}] [6 GHz: {6ghz}] [60 GHz: {60ghz}] [sub-1 GHz: {s1ghz}] [light: {lc}]"
    attributes:
      - { name: 2ghz, value: 0, type: nest, nested-attributes: band-attrs }
      - { name: 5ghz, type: nest, nested-attributes: band-attrs }
      - { name: 60ghz, type: nest, nested-attributes: band-attrs }
      - { name: 6ghz, type: nest, nested-attributes: band-attrs }
      - { name: s1ghz, type: nest, nested-attributes: band-attrs }
      - { name: lc, type: nest, nested-attributes: band-attrs }
  - name: band-attrs
    name-prefix: nl80211-band-attr-
    x-summary: "[{?ht-capa}HT] [{?vht-capa}VHT] [{?iftype-data.he-cap-mac}HE] [{?iftype-data.eht-cap-mac}EHT] [{#rates} rates] [{freqs}|{?freqs}end of channels]"
    attributes:
      - { name: freqs, type: indexed-array, sub-type: nest, nested-attributes: frequency-attrs }
      - { name: rates, type: indexed-array, sub-type: nest, nested-attributes: bitrate-attrs }
      - { name: ht-mcs-set, type: binary, struct: ht-mcs-set }
      - { name: ht-capa, type: u16, enum: ht-capability-flags }
      - { name: ht-ampdu-factor, type: u8, enum: ampdu-length }
      - { name: ht-ampdu-density, type: u8, enum: ampdu-density }
      - { name: vht-mcs-set, type: binary, struct: vht-mcs-set }
      - { name: vht-capa, type: u32, enum: vht-capability-flags }
      - { name: iftype-data, type: indexed-array, sub-type: nest, nested-attributes: iftype-data-attrs }
      - { name: edmg-channels, type: u8, display-hint: hex }
      - { name: edmg-bw-config, type: u8 }
      - { name: s1g-mcs-nss-set, type: binary }
      - { name: s1g-capa, type: binary }
  - name: frequency-attrs
    name-prefix: nl80211-frequency-attr-
    x-summary: "{freq} [+{offset!=0}] [{disabled}|{max-tx-power}] [{no-ir}] [{radar}]"
    attributes:
      - { name: freq, type: u32, x-unit: MHz }
      - { name: disabled, type: flag }
      - { name: no-ir, type: flag }
      - { name: no-ibss, type: flag, x-c-name: __NL80211_FREQUENCY_ATTR_NO_IBSS }
      - { name: radar, type: flag }
      - { name: max-tx-power, type: u32, x-unit: dBm, x-scale: 0.01 }
      - { name: dfs-state, type: u32, enum: dfs-state }
      - { name: dfs-time, type: u32, x-unit: ms }
      - { name: no-ht40-minus, type: flag }
      - { name: no-ht40-plus, type: flag }
      - { name: no-80mhz, type: flag }
      - { name: no-160mhz, type: flag }
      - { name: dfs-cac-time, type: u32, x-unit: ms }
      - { name: indoor-only, type: flag }
      - { name: ir-concurrent, type: flag }
      - { name: no-20mhz, type: flag }
      - { name: no-10mhz, type: flag }
      - { name: wmm, type: indexed-array, sub-type: nest, nested-attributes: wmm-attrs, x-index: ac }
      - { name: no-he, type: flag }
      - { name: offset, type: u32, x-unit: kHz }
      - { name: 1mhz, type: flag }
      - { name: 2mhz, type: flag }
      - { name: 4mhz, type: flag }
      - { name: 8mhz, type: flag }
      - { name: 16mhz, type: flag }
      - { name: no-320mhz, type: flag }
      - { name: no-eht, type: flag }
      - { name: psd, type: s8, x-unit: dBm/MHz }
      - { name: dfs-concurrent, type: flag }
      - { name: no-6ghz-vlp-client, type: flag }
      - { name: no-6ghz-afc-client, type: flag }
      - { name: can-monitor, type: flag }
      - { name: allow-6ghz-vlp-ap, type: flag }
      - { name: allow-20mhz-activity, type: flag }
  - name: wmm-attrs
    name-prefix: nl80211-wmmr-
    attributes:
      - { name: cw-min, type: u16 }
      - { name: cw-max, type: u16 }
      - { name: aifsn, type: u8 }
      - { name: txop, type: u16, x-unit: us }
  - name: bitrate-attrs
    name-prefix: nl80211-bitrate-attr-
    x-summary: "{rate}"
    attributes:
      - { name: rate, type: u32, x-unit: kbit/s, x-scale: 100 }
      - { name: 2ghz-shortpreamble, type: flag }
  - name: iftype-data-attrs
    name-prefix: nl80211-band-iftype-attr-
    x-summary: "{iftypes}"
    attributes:
      - { name: iftypes, type: nest, nested-attributes: supported-iftypes }
      - { name: he-cap-mac, type: binary, struct: he-mac-capabilities }
      - { name: he-cap-phy, type: binary, struct: he-phy-capabilities }
      - { name: he-cap-mcs-set, type: binary, struct: he-mcs-set }
      - { name: he-cap-ppe, type: binary, doc: "Packet padding thresholds, packed in runs of three bits." }
      - { name: he-6ghz-capa, type: binary, struct: he-6ghz-capabilities }
      - { name: vendor-elems, type: binary, struct: element, x-repeat: true, x-summary: "{vendor-elems.id}" }
      - { name: eht-cap-mac, type: binary, struct: eht-mac-capabilities }
      - { name: eht-cap-phy, type: binary, struct: eht-phy-capabilities }
      - { name: eht-cap-mcs-set, type: binary, struct: eht-streams, x-repeat: true }
      - { name: eht-cap-ppe, type: binary, doc: "Packet padding thresholds, packed in runs of three bits." }
  - name: supported-iftypes
    name-prefix: nl80211-iftype-
    x-summary: "[{unspecified}] [{adhoc}] [{station}] [{ap}] [{ap-vlan}] [{wds}] [{monitor}] [{mesh-point}] [{p2p-client}] [{p2p-go}] [{p2p-device}] [{ocb}] [{nan}]"
    attributes:
      - { name: unspecified, value: 0, type: flag }
      - { name: adhoc, type: flag }
      - { name: station, type: flag }
      - { name: ap, type: flag }
      - { name: ap-vlan, type: flag }
      - { name: wds, type: flag }
      - { name: monitor, type: flag }
      - { name: mesh-point, type: flag }
      - { name: p2p-client, type: flag }
      - { name: p2p-go, type: flag }
      - { name: p2p-device, type: flag }
      - { name: ocb, type: flag }
      - { name: nan, type: flag }
  - name: iftype-attrs
    name-prefix: nl80211-iftype-
    doc: The management frames of each interface type.
    x-summary: "[{?unspecified.frame-type}unspecified] [{?adhoc.frame-type}adhoc] [{?station.frame-type}station] [{?ap.frame-type}ap] [{?ap-vlan.frame-type}ap-vlan] [{?wds.frame-type}wds] [{?monitor.frame-type}monitor] [{?mesh-point.frame-type}mesh-point] [{?p2p-client.frame-type}p2p-client] [{?p2p-go.frame-type}p2p-go] [{?p2p-device.frame-type}p2p-device] [{?ocb.frame-type}ocb] [{?nan.frame-type}nan]"
    attributes:
      - { name: unspecified, value: 0, type: nest, nested-attributes: frame-type-attrs }
      - { name: adhoc, type: nest, nested-attributes: frame-type-attrs }
      - { name: station, type: nest, nested-attributes: frame-type-attrs }
      - { name: ap, type: nest, nested-attributes: frame-type-attrs }
      - { name: ap-vlan, type: nest, nested-attributes: frame-type-attrs }
      - { name: wds, type: nest, nested-attributes: frame-type-attrs }
      - { name: monitor, type: nest, nested-attributes: frame-type-attrs }
      - { name: mesh-point, type: nest, nested-attributes: frame-type-attrs }
      - { name: p2p-client, type: nest, nested-attributes: frame-type-attrs }
      - { name: p2p-go, type: nest, nested-attributes: frame-type-attrs }
      - { name: p2p-device, type: nest, nested-attributes: frame-type-attrs }
      - { name: ocb, type: nest, nested-attributes: frame-type-attrs }
      - { name: nan, type: nest, nested-attributes: frame-type-attrs }
  - name: frame-type-attrs
    name-prefix: nl80211-attr-
    x-summary: "{frame-type}"
    attributes:
      - { name: frame-type, value: 101, type: u16, enum: frame-subtype, display-hint: hex, multi-attr: true }
  - name: if-combination-attributes
    name-prefix: nl80211-iface-comb-
    x-summary: "{limits}; total <= {maxnum}, channels <= {num-channels}"
    attributes:
      - { name: limits, type: indexed-array, sub-type: nest, nested-attributes: iface-limit-attributes }
      - { name: maxnum, type: u32 }
      - { name: sta-ap-bi-match, type: flag }
      - { name: num-channels, type: u32 }
      - { name: radar-detect-widths, type: u32, enum: chan-width, enum-as-flags: true }
      - { name: radar-detect-regions, type: u32, enum: dfs-regions, enum-as-flags: true }
      - { name: bi-min-gcd, type: u32, x-unit: TU }
  - name: iface-limit-attributes
    name-prefix: nl80211-iface-limit-
    x-summary: "{types} <= {max}"
    attributes:
      - { name: max, type: u32 }
      - { name: types, type: nest, nested-attributes: supported-iftypes }
  - name: radio-attrs
    name-prefix: nl80211-wiphy-radio-attr-
    x-summary: "radio {index} {freq-range}"
    attributes:
      - { name: index, type: u32 }
      - { name: freq-range, type: nest, nested-attributes: radio-freq-range-attrs, multi-attr: true }
      - { name: interface-combination, type: nest, nested-attributes: if-combination-attributes, multi-attr: true }
      - { name: antenna-mask, type: u32, display-hint: hex, x-since: later }
  - name: radio-freq-range-attrs
    name-prefix: nl80211-wiphy-radio-freq-attr-
    x-summary: "{start} to {end}"
    attributes:
      - { name: start, type: u32, x-unit: MHz, x-scale: 0.001 }
      - { name: end, type: u32, x-unit: MHz, x-scale: 0.001 }
  - name: txq-params-attrs
    name-prefix: nl80211-txq-attr-
    x-summary: "{ac} CW {cwmin}-{cwmax} AIFS {aifs} TXOP {txop}"
    attributes:
      - { name: ac, type: u8, enum: ac }
      - { name: txop, type: u16, x-unit: us, x-scale: 32 }
      - { name: cwmin, type: u16 }
      - { name: cwmax, type: u16 }
      - { name: aifs, type: u8 }
  - name: txq-stats-attrs
    name-prefix: nl80211-txq-stats-
    attributes:
      - { name: backlog-bytes, type: u32, x-unit: bytes }
      - { name: backlog-packets, type: u32 }
      - { name: flows, type: u32 }
      - { name: drops, type: u32 }
      - { name: ecn-marks, type: u32 }
      - { name: overlimit, type: u32 }
      - { name: overmemory, type: u32 }
      - { name: collisions, type: u32 }
      - { name: tx-bytes, type: u32, x-unit: bytes }
      - { name: tx-packets, type: u32 }
      - { name: max-flows, type: u32 }
  - name: sar-attributes
    name-prefix: nl80211-sar-attr-
    attributes:
      - { name: type, type: u32, enum: sar-type }
      - { name: specs, type: indexed-array, sub-type: nest, nested-attributes: sar-specs }
  - name: sar-specs
    name-prefix: nl80211-sar-attr-specs-
    attributes:
      - { name: power, type: s32, x-unit: dBm, x-scale: 0.25 }
      - { name: range-index, type: u32 }
      - { name: start-freq, type: u32, x-unit: MHz, x-scale: 0.001 }
      - { name: end-freq, type: u32, x-unit: MHz, x-scale: 0.001 }
  - name: monitor-flag-attrs
    name-prefix: nl80211-mntr-flag-
    attributes:
      - { name: fcsfail, type: flag }
      - { name: plcpfail, type: flag }
      - { name: control, type: flag }
      - { name: other-bss, type: flag }
      - { name: cook-frames, type: flag }
      - { name: active, type: flag }
