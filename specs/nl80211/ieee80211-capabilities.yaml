name: nl80211-ieee80211-capabilities
doc: What HT, VHT, HE and EHT stations say that they can do, and how their BSS operates. All is little-endian.

definitions:
  - name: ht-capability-flags
    type: flags
    x-c-name: null
    doc: A name that ends in -bN is bit N of a number.
    entries:
      - ldpc
      - ht40
      - sm-power-save-b0
      - sm-power-save-b1
      - greenfield
      - short-gi-20
      - short-gi-40
      - tx-stbc
      - rx-stbc-b0
      - rx-stbc-b1
      - delayed-block-ack
      - max-amsdu-7935
      - dsss-cck-40
      - { name: 40mhz-intolerant, value: 14 }
      - lsig-txop-protection
  - name: vht-capability-flags
    type: flags
    x-c-name: null
    doc: A name that ends in -bN is bit N of a number.
    entries:
      - max-mpdu-7991
      - max-mpdu-11454
      - width-160
      - width-160-and-80p80
      - rx-ldpc
      - short-gi-80
      - short-gi-160
      - tx-stbc
      - rx-stbc-b0
      - rx-stbc-b1
      - rx-stbc-b2
      - su-beamformer
      - su-beamformee
      - beamformee-sts-b0
      - beamformee-sts-b1
      - beamformee-sts-b2
      - sounding-dimensions-b0
      - sounding-dimensions-b1
      - sounding-dimensions-b2
      - mu-beamformer
      - mu-beamformee
      - txop-ps
      - htc-vht
      - max-ampdu-exponent-b0
      - max-ampdu-exponent-b1
      - max-ampdu-exponent-b2
      - link-adaptation-b0
      - link-adaptation-b1
      - rx-antenna-pattern
      - tx-antenna-pattern
      - ext-nss-bw-b0
      - ext-nss-bw-b1
  - name: extended-capabilities
    type: flags
    x-c-name: null
    entries:
      - bss-coexistence
      - glk
      - extended-channel-switching
      - glk-gcr
      - psmp
      - { name: s-psmp, value: 6 }
      - event
      - diagnostics
      - multicast-diagnostics
      - location-tracking
      - fms
      - proxy-arp
      - collocated-interference
      - civic-location
      - geospatial-location
      - tfs
      - wnm-sleep
      - tim-broadcast
      - bss-transition
      - qos-traffic-capability
      - ac-station-count
      - multiple-bssid
      - timing-measurement
      - channel-usage
      - ssid-list
      - dms
      - utc-tsf-offset
      - tdls-buffer-sta
      - tdls-peer-psm
      - tdls-channel-switching
      - interworking
      - qos-map
      - ebr
      - sspn-interface
      - { name: msgcf, value: 36 }
      - tdls
      - tdls-prohibited
      - tdls-channel-switching-prohibited
      - reject-unadmitted-frame
      - service-interval-granularity-b0
      - service-interval-granularity-b1
      - service-interval-granularity-b2
      - identifier-location
      - uapsd-coexistence
      - wnm-notification
      - qab
      - utf8-ssid
      - qmf
      - qmf-reconfiguration
      - robust-av-streaming
      - advanced-gcr
      - mesh-gcr
      - scs
      - qload-report
      - alternate-edca
      - unprotected-txop-negotiation
      - protected-txop-negotiation
      - { name: protected-qload-report, value: 60 }
      - tdls-wider-bandwidth
      - operating-mode-notification
      - max-msdus-b0
      - max-msdus-b1
      - channel-schedule-management
      - geodatabase-inband
      - network-channel-control
      - white-space-map
      - channel-availability-query
      - ftm-responder
      - ftm-initiator
      - fils
      - extended-spectrum-management
      - future-channel-guidance
      - { name: twt-requester, value: 77 }
      - twt-responder
      - obss-narrow-bandwidth-ru-tolerance
      - complete-nontransmitted-profiles
      - sae-password-ids
      - sae-password-ids-only
      - ema
      - beacon-protection
      - mirrored-scs
  - name: ampdu-density
    type: enum
    x-c-name: null
    doc: The least time between two MPDUs of an aggregate.
    entries: [none, 250ns, 500ns, 1us, 2us, 4us, 8us, 16us]
  - name: ampdu-length
    type: enum
    x-c-name: null
    doc: The longest aggregate is a byte shorter than this.
    entries: [8KiB, 16KiB, 32KiB, 64KiB, 128KiB, 256KiB, 512KiB, 1MiB]
  - name: secondary-channel
    type: enum
    x-c-name: null
    entries: [none, above, { name: below, value: 3 }]
  - name: ht-protection
    type: enum
    x-c-name: null
    entries: [none, non-member, 20mhz, non-ht-mixed]
  - name: vht-width
    type: enum
    x-c-name: null
    entries: [20-or-40, 80-or-wider, "160", 80p80]
  - name: vht-mcs-range
    type: enum
    x-c-name: null
    entries: [mcs-0-7, mcs-0-8, mcs-0-9, none]
  - name: he-mcs-range
    type: enum
    x-c-name: null
    entries: [mcs-0-7, mcs-0-9, mcs-0-11, none]
  - name: vht-mcs-map
    type: struct
    x-c-name: null
    doc: The rates for each number of spatial streams.
    x-summary: "[1:{streams-1!=none}] [2:{streams-2!=none}] [3:{streams-3!=none}] [4:{streams-4!=none}] [5:{streams-5!=none}] [6:{streams-6!=none}] [7:{streams-7!=none}] [8:{streams-8!=none}]"
    members:
      - { name: streams-1, type: u16, x-bits: 2, byte-order: little-endian, enum: vht-mcs-range, x-c-name: null }
      - { name: streams-2, type: u16, x-bits: 2, byte-order: little-endian, enum: vht-mcs-range, x-c-name: null }
      - { name: streams-3, type: u16, x-bits: 2, byte-order: little-endian, enum: vht-mcs-range, x-c-name: null }
      - { name: streams-4, type: u16, x-bits: 2, byte-order: little-endian, enum: vht-mcs-range, x-c-name: null }
      - { name: streams-5, type: u16, x-bits: 2, byte-order: little-endian, enum: vht-mcs-range, x-c-name: null }
      - { name: streams-6, type: u16, x-bits: 2, byte-order: little-endian, enum: vht-mcs-range, x-c-name: null }
      - { name: streams-7, type: u16, x-bits: 2, byte-order: little-endian, enum: vht-mcs-range, x-c-name: null }
      - { name: streams-8, type: u16, x-bits: 2, byte-order: little-endian, enum: vht-mcs-range, x-c-name: null }
  - name: he-mcs-map
    type: struct
    x-c-name: null
    doc: The rates for each number of spatial streams.
    x-summary: "[1:{streams-1!=none}] [2:{streams-2!=none}] [3:{streams-3!=none}] [4:{streams-4!=none}] [5:{streams-5!=none}] [6:{streams-6!=none}] [7:{streams-7!=none}] [8:{streams-8!=none}]"
    members:
      - { name: streams-1, type: u16, x-bits: 2, byte-order: little-endian, enum: he-mcs-range, x-c-name: null }
      - { name: streams-2, type: u16, x-bits: 2, byte-order: little-endian, enum: he-mcs-range, x-c-name: null }
      - { name: streams-3, type: u16, x-bits: 2, byte-order: little-endian, enum: he-mcs-range, x-c-name: null }
      - { name: streams-4, type: u16, x-bits: 2, byte-order: little-endian, enum: he-mcs-range, x-c-name: null }
      - { name: streams-5, type: u16, x-bits: 2, byte-order: little-endian, enum: he-mcs-range, x-c-name: null }
      - { name: streams-6, type: u16, x-bits: 2, byte-order: little-endian, enum: he-mcs-range, x-c-name: null }
      - { name: streams-7, type: u16, x-bits: 2, byte-order: little-endian, enum: he-mcs-range, x-c-name: null }
      - { name: streams-8, type: u16, x-bits: 2, byte-order: little-endian, enum: he-mcs-range, x-c-name: null }
  - name: ht-mcs-set
    type: struct
    x-c-name: null
    x-summary: "MCS [{rx-mcs}|none]"
    members:
      - { name: rx-mcs, type: binary, x-format: byte-bitmap, len: 10, x-c-name: null }
      - { name: rx-highest, type: u16, byte-order: little-endian, x-unit: Mbit/s, x-c-name: null }
      - { name: tx-defined, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: tx-differs, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: tx-streams-less-one, type: u8, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: tx-unequal-modulation, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: reserved, type: u8, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: pad, type: pad, len: 3 }
  - name: ht-capabilities
    type: struct
    x-c-name: null
    x-summary: "{mcs} [{info!=0}]"
    members:
      - { name: info, type: u16, byte-order: little-endian, enum: ht-capability-flags, x-c-name: null }
      - { name: max-ampdu, type: u8, x-bits: 2, byte-order: little-endian, enum: ampdu-length, x-c-name: null }
      - { name: ampdu-density, type: u8, x-bits: 3, byte-order: little-endian, enum: ampdu-density, x-c-name: null }
      - { name: reserved, type: u8, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: mcs, type: binary, struct: ht-mcs-set, x-c-name: null }
      - { name: extended, type: u16, byte-order: little-endian, display-hint: hex, x-c-name: null }
      - { name: beamforming, type: u32, byte-order: little-endian, display-hint: hex, x-c-name: null }
      - { name: antenna-selection, type: u8, display-hint: hex, x-c-name: null }
  - name: ht-operation
    type: struct
    x-c-name: null
    x-summary: "channel {primary-channel} [secondary {secondary-channel!=none}] [protection {protection!=none}]"
    members:
      - { name: primary-channel, type: u8, x-c-name: null }
      - { name: secondary-channel, type: u8, x-bits: 2, byte-order: little-endian, enum: secondary-channel, x-c-name: null }
      - { name: any-width, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: rifs, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: reserved, type: u8, x-bits: 4, byte-order: little-endian, x-c-name: null }
      - { name: protection, type: u16, x-bits: 2, byte-order: little-endian, enum: ht-protection, x-c-name: null }
      - { name: non-greenfield-present, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: reserved-3, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: obss-non-ht-present, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: center-segment-2, type: u16, x-bits: 8, byte-order: little-endian, x-c-name: null }
      - { name: reserved-13, type: u16, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: stbc-parameters, type: u16, byte-order: little-endian, display-hint: hex, x-c-name: null }
      - { name: basic-mcs, type: binary, struct: ht-mcs-set, x-c-name: null }
  - name: vht-mcs-set
    type: struct
    x-c-name: null
    x-summary: "[rx {rx-map}] [tx {tx-map}]"
    members:
      - { name: rx-map, type: binary, struct: vht-mcs-map, x-c-name: null }
      - { name: rx-highest, type: u16, x-bits: 13, byte-order: little-endian, x-c-name: null }
      - { name: max-nsts-total, type: u16, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: tx-map, type: binary, struct: vht-mcs-map, x-c-name: null }
      - { name: tx-highest, type: u16, x-bits: 13, byte-order: little-endian, x-c-name: null }
      - { name: ext-nss-bw-capable, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: reserved, type: u16, x-bits: 2, byte-order: little-endian, x-c-name: null }
  - name: vht-capabilities
    type: struct
    x-c-name: null
    x-summary: "{mcs} [{info!=0}]"
    members:
      - { name: info, type: u32, byte-order: little-endian, enum: vht-capability-flags, x-c-name: null }
      - { name: mcs, type: binary, struct: vht-mcs-set, x-c-name: null }
  - name: vht-operation
    type: struct
    x-c-name: null
    x-summary: "width {width} [center {center-segment-0!=0}] [and {center-segment-1!=0}]"
    members:
      - { name: width, type: u8, enum: vht-width, x-c-name: null }
      - { name: center-segment-0, type: u8, x-c-name: null }
      - { name: center-segment-1, type: u8, x-c-name: null }
      - { name: basic-mcs, type: binary, struct: vht-mcs-map, x-c-name: null }
  - name: he-mac-capabilities
    type: struct
    x-c-name: null
    members:
      - { name: htc-he, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: twt-requester, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: twt-responder, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: dynamic-fragmentation, type: u32, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: max-fragmented-msdus-exponent, type: u32, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: min-fragment-size, type: u32, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: trigger-padding, type: u32, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: multi-tid-rx, type: u32, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: link-adaptation, type: u32, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: all-ack, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: trs, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: bsr, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: broadcast-twt, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: 32-bit-ba-bitmap, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: mu-cascading, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ack-enabled-aggregation, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: reserved, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: om-control, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ofdma-ra, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: max-ampdu-exponent-extension, type: u32, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: amsdu-fragmentation, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: flexible-twt, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: rx-control-to-multi-bss, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: bsrp-bqrp-aggregation, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: qtp, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: bqr, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: psr-responder, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ndp-feedback-report, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ops, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: amsdu-in-ampdu, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: multi-tid-tx, type: u16, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: subchannel-selective-transmission, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ul-2x996-ru, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: om-control-ul-mu-disable-rx, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: dynamic-sm-power-save, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: punctured-sounding, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ht-vht-trigger-rx, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
  - name: he-widths
    type: flags
    x-c-name: null
    entries: [40-in-2ghz, 40-and-80, "160", 80p80, 242-ru-in-2ghz, 242-ru-in-5ghz]
  - name: he-phy-capabilities
    type: struct
    x-c-name: null
    members:
      - { name: reserved, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: widths, type: u32, x-bits: 7, byte-order: little-endian, enum: he-widths, x-c-name: null }
      - { name: punctured-preamble-rx, type: u32, x-bits: 4, byte-order: little-endian, x-c-name: null }
      - { name: device-class-a, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ldpc, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: 1x-ltf-800ns-gi, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: midamble-max-nsts, type: u32, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: ndp-4x-ltf-3200ns-gi, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: stbc-tx-to-80, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: stbc-rx-to-80, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: doppler-tx, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: doppler-rx, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: full-bw-ul-mu-mimo, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: partial-bw-ul-mu-mimo, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: dcm-constellation-tx, type: u32, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: dcm-max-nss-tx, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: dcm-constellation-rx, type: u32, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: dcm-max-nss-rx, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: rx-partial-bw-su-in-20, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: su-beamformer, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: su-beamformee, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: mu-beamformer, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: beamformee-sts-to-80, type: u32, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: beamformee-sts-above-80, type: u32, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: sounding-dimensions-to-80, type: u32, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: sounding-dimensions-above-80, type: u32, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: ng16-su-feedback, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ng16-mu-feedback, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: codebook-4-2-su, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: codebook-7-5-mu, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: triggered-su-feedback, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: triggered-mu-partial-bw-feedback, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: triggered-cqi-feedback, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: partial-bw-extended-range, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: partial-bw-dl-mu-mimo, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ppe-thresholds-present, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: psr-spatial-reuse, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: power-boost, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: 4x-ltf-800ns-gi, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: max-nc, type: u32, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: stbc-tx-above-80, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: stbc-rx-above-80, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: er-su-4x-ltf-800ns-gi, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: 20-in-40-in-2ghz, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: 20-in-160, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: 80-in-160, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: er-su-1x-ltf-800ns-gi, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: midamble-2x-and-1x-ltf, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: dcm-max-ru, type: u16, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: over-16-sigb-symbols, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: non-triggered-cqi-feedback, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: tx-1024qam-below-242-ru, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: rx-1024qam-below-242-ru, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: rx-full-bw-su-compressed-sigb, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: rx-full-bw-su-uncompressed-sigb, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: nominal-packet-padding, type: u16, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: mu-multi-ru-max-ltf, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: reserved-81, type: u8, x-bits: 7, byte-order: little-endian, x-c-name: null }
  - name: he-mcs-set
    type: struct
    x-c-name: null
    doc: The maps of a width count only if the PHY capabilities list that width.
    x-summary: "[rx {rx-80}] [tx {tx-80}]"
    members:
      - { name: rx-80, type: binary, struct: he-mcs-map, x-c-name: null }
      - { name: tx-80, type: binary, struct: he-mcs-map, x-c-name: null }
      - { name: rx-160, type: binary, struct: he-mcs-map, x-c-name: null }
      - { name: tx-160, type: binary, struct: he-mcs-map, x-c-name: null }
      - { name: rx-80p80, type: binary, struct: he-mcs-map, x-c-name: null }
      - { name: tx-80p80, type: binary, struct: he-mcs-map, x-c-name: null }
  - name: he-capabilities
    type: struct
    x-c-name: null
    x-summary: "[widths {phy.widths!=0}] [rx {rx-80}] [tx {tx-80}]"
    members:
      - { name: mac, type: binary, struct: he-mac-capabilities, x-c-name: null }
      - { name: phy, type: binary, struct: he-phy-capabilities, x-c-name: null }
      - { name: rx-80, type: binary, struct: he-mcs-map, x-c-name: null }
      - { name: tx-80, type: binary, struct: he-mcs-map, x-c-name: null }
      - { name: wider-mcs-and-ppe, type: binary, x-flexible: true, x-c-name: null }
  - name: he-6ghz-capabilities
    type: struct
    x-c-name: null
    members:
      - { name: ampdu-density, type: u16, x-bits: 3, byte-order: little-endian, enum: ampdu-density, x-c-name: null }
      - { name: max-ampdu, type: u16, x-bits: 3, byte-order: little-endian, enum: ampdu-length, x-c-name: null }
      - { name: max-mpdu, type: u16, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: reserved, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: sm-power-save, type: u16, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: rd-responder, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: rx-antenna-pattern, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: tx-antenna-pattern, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: reserved-14, type: u16, x-bits: 2, byte-order: little-endian, x-c-name: null }
  - name: he-operation
    type: struct
    x-c-name: null
    x-summary: "color {bss-color}"
    members:
      - { name: default-pe-duration, type: u32, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: twt-required, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: rts-threshold, type: u32, x-bits: 10, byte-order: little-endian, x-c-name: null }
      - { name: vht-operation-present, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: co-hosted-bss, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: er-su-disabled, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: 6ghz-operation-present, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: reserved, type: u32, x-bits: 6, byte-order: little-endian, x-c-name: null }
      - { name: bss-color, type: u32, x-bits: 6, byte-order: little-endian, x-c-name: null }
      - { name: partial-bss-color, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: bss-color-disabled, type: u32, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: basic-mcs, type: binary, struct: he-mcs-map, x-c-name: null }
      - { name: optional, type: binary, x-flexible: true, x-c-name: null }
  - name: eht-mac-capabilities
    type: struct
    x-c-name: null
    members:
      - { name: epcs-priority-access, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: om-control, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: txop-sharing-mode-1, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: txop-sharing-mode-2, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: restricted-twt, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: scs-traffic-description, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: max-mpdu, type: u16, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: max-ampdu-exponent-extension, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: others, type: u16, x-bits: 7, byte-order: little-endian, x-c-name: null }
  - name: eht-phy-capabilities
    type: struct
    x-c-name: null
    members:
      - { name: reserved, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: 320-in-6ghz, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: 242-ru-above-20, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ndp-4x-ltf-3200ns-gi, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: partial-bw-ul-mu-mimo, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: su-beamformer, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: su-beamformee, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: beamformee-ss-80, type: u64, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: beamformee-ss-160, type: u64, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: beamformee-ss-320, type: u64, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: sounding-dimensions-80, type: u64, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: sounding-dimensions-160, type: u64, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: sounding-dimensions-320, type: u64, x-bits: 3, byte-order: little-endian, x-c-name: null }
      - { name: ng16-su-feedback, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ng16-mu-feedback, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: codebook-4-2-su, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: codebook-7-5-mu, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: triggered-su-feedback, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: triggered-mu-partial-bw-feedback, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: triggered-cqi-feedback, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: partial-bw-dl-mu-mimo, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: psr-spatial-reuse, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: power-boost, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: mu-4x-ltf-800ns-gi, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: max-nc, type: u64, x-bits: 4, byte-order: little-endian, x-c-name: null }
      - { name: non-triggered-cqi-feedback, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: tx-high-qam-below-242-ru, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: rx-high-qam-below-242-ru, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ppe-thresholds-present, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: nominal-packet-padding, type: u64, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: max-ltfs, type: u64, x-bits: 5, byte-order: little-endian, x-c-name: null }
      - { name: mcs-15, type: u64, x-bits: 4, byte-order: little-endian, x-c-name: null }
      - { name: duplicate-in-6ghz, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: 20-rx-wider-ndp, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ul-mu-mimo-80, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ul-mu-mimo-160, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ul-mu-mimo-320, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: mu-beamformer-80, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: mu-beamformer-160, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: mu-beamformer-320, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: tb-sounding-rate-limit, type: u64, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: rx-1024qam-wider-ofdma, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: rx-4096qam-wider-ofdma, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: others, type: u8, x-bits: 6, byte-order: little-endian, x-c-name: null }
  - name: eht-streams
    type: struct
    x-c-name: null
    doc: The most spatial streams for one range of MCSs at one width.
    x-summary: "rx {rx} tx {tx}"
    members:
      - { name: rx, type: u8, x-bits: 4, byte-order: little-endian, x-c-name: null }
      - { name: tx, type: u8, x-bits: 4, byte-order: little-endian, x-c-name: null }
  - name: eht-capabilities
    type: struct
    x-c-name: null
    members:
      - { name: mac, type: binary, struct: eht-mac-capabilities, x-c-name: null }
      - { name: phy, type: binary, struct: eht-phy-capabilities, x-c-name: null }
      - { name: mcs-and-ppe, type: binary, x-flexible: true, x-c-name: null }
