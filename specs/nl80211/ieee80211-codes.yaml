name: nl80211-ieee80211-codes
doc: The numbers that IEEE 802.11 assigns. Their C names are those of the kernel's own ieee80211.h.

definitions:
  - name: element-id
    type: enum
    name-prefix: wlan-eid-
    x-since: internal
    entries:
      - ssid
      - supp-rates
      - fh-params
      - ds-params
      - cf-params
      - tim
      - ibss-params
      - country
      - { name: request, value: 10 }
      - qbss-load
      - edca-param-set
      - tspec
      - tclas
      - schedule
      - challenge
      - { name: pwr-constraint, value: 32 }
      - pwr-capability
      - tpc-request
      - tpc-report
      - supported-channels
      - channel-switch
      - measure-request
      - measure-report
      - quiet
      - ibss-dfs
      - erp-info
      - ts-delay
      - tclas-processing
      - ht-capability
      - qos-capa
      - { name: rsn, value: 48 }
      - 802-15-coex
      - ext-supp-rates
      - ap-chan-report
      - neighbor-report
      - rcpi
      - mobility-domain
      - fast-bss-transition
      - timeout-interval
      - ric-data
      - dse-registered-location
      - supported-regulatory-classes
      - ext-chanswitch-ann
      - ht-operation
      - secondary-channel-offset
      - bss-avg-access-delay
      - antenna-info
      - rsni
      - measurement-pilot-tx-info
      - bss-available-capacity
      - bss-ac-access-delay
      - time-advertisement
      - rrm-enabled-capabilities
      - multiple-bssid
      - bss-coex-2040
      - bss-intolerant-chl-report
      - overlap-bss-scan-param
      - ric-descriptor
      - mmie
      - assoc-comeback-time
      - event-request
      - event-report
      - diagnostic-request
      - diagnostic-report
      - location-params
      - non-tx-bssid-cap
      - ssid-list
      - multi-bssid-idx
      - fms-descriptor
      - fms-request
      - fms-response
      - qos-traffic-capa
      - bss-max-idle-period
      - tsf-request
      - tsf-resposne
      - wnm-sleep-mode
      - tim-bcast-req
      - tim-bcast-resp
      - coll-if-report
      - channel-usage
      - time-zone
      - dms-request
      - dms-response
      - link-id
      - wakeup-schedul
      - { name: chan-switch-timing, value: 104 }
      - pti-control
      - pu-buffer-status
      - interworking
      - advertisement-protocol
      - expedited-bw-req
      - qos-map-set
      - roaming-consortium
      - emergency-alert
      - mesh-config
      - mesh-id
      - link-metric-report
      - congestion-notification
      - peer-mgmt
      - chan-switch-param
      - mesh-awake-window
      - beacon-timing
      - mccaop-setup-req
      - mccaop-setup-resp
      - mccaop-advert
      - mccaop-teardown
      - gann
      - rann
      - ext-capability
      - { name: preq, value: 130 }
      - prep
      - perr
      - { name: pxu, value: 137 }
      - pxuc
      - auth-mesh-peer-exch
      - mic
      - destination-uri
      - uapsd-coex
      - wakeup-schedule
      - ext-schedule
      - sta-availability
      - dmg-tspec
      - dmg-at
      - dmg-cap
      - { name: cisco-vendor-specific, value: 150 }
      - dmg-operation
      - dmg-bss-param-change
      - dmg-beam-refinement
      - channel-measure-feedback
      - { name: awake-window, value: 157 }
      - multi-band
      - addba-ext
      - next-pcp-list
      - pcp-handover
      - dmg-link-margin
      - switching-stream
      - session-transition
      - dyn-tone-pairing-report
      - cluster-report
      - relay-cap
      - relay-xfer-param-set
      - beam-link-maint
      - multiple-mac-addr
      - u-pid
      - dmg-link-adapt-ack
      - { name: mccaop-adv-overview, value: 174 }
      - quiet-period-req
      - { name: quiet-period-resp, value: 177 }
      - { name: epac-policy, value: 182 }
      - clister-time-off
      - inter-ac-prio
      - scs-descriptor
      - qload-report
      - hcca-txop-update-count
      - hl-stream-id
      - gcr-group-addr
      - antenna-sector-id-pattern
      - vht-capability
      - vht-operation
      - extended-bss-load
      - wide-bw-channel-switch
      - tx-power-envelope
      - channel-switch-wrapper
      - aid
      - quiet-channel
      - opmode-notif
      - { name: reduced-neighbor-report, value: 201 }
      - { name: aid-request, value: 210 }
      - aid-response
      - { name: s1g-bcn-compat, value: 213 }
      - s1g-short-bcn-interval
      - { name: s1g-twt, value: 216 }
      - s1g-capabilities
      - { name: vendor-specific, value: 221 }
      - qos-parameter
      - { name: s1g-operation, value: 232 }
      - { name: cag-number, value: 237 }
      - { name: ap-csn, value: 239 }
      - fils-indication
      - dils
      - fragment
      - { name: rsnx, value: 244 }
      - { name: extension, value: 255 }
  - name: element-id-extension
    type: enum
    name-prefix: wlan-eid-ext-
    x-since: internal
    entries:
      - { name: assoc-delay-info, value: 1 }
      - fils-req-params
      - fils-key-confirm
      - fils-session
      - fils-hlp-container
      - fils-ip-addr-assign
      - key-delivery
      - fils-wrapped-data
      - { name: fils-public-key, value: 12 }
      - fils-nonce
      - future-chan-guidance
      - { name: he-capability, value: 35 }
      - he-operation
      - uora
      - he-mu-edca
      - he-spr
      - { name: ndp-feedback-report-paramset, value: 41 }
      - bss-color-chg-ann
      - quiet-time-period-setup
      - { name: ess-report, value: 45 }
      - ops
      - he-bss-load
      - { name: max-channel-switch-time, value: 52 }
      - { name: multiple-bssid-configuration, value: 55 }
      - non-inheritance
      - known-bssid
      - short-ssid-list
      - he-6ghz-capa
      - ul-mu-power-capa
      - { name: eht-operation, value: 106 }
      - eht-multi-link
      - eht-capability
      - tid-to-link-mapping
      - { name: bandwidth-indication, value: 135 }
  - name: action-category
    type: enum
    name-prefix: wlan-category-
    x-since: internal
    entries:
      - spectrum-mgmt
      - qos
      - dls
      - back
      - public
      - radio-measurement
      - fast-bbs-transition
      - ht
      - sa-query
      - protected-dual-of-action
      - wnm
      - wnm-unprotected
      - tdls
      - mesh-action
      - multihop-action
      - self-protected
      - dmg
      - wmm
      - fst
      - { name: unprot-dmg, value: 20 }
      - vht
      - s1g
      - { name: protected-eht, value: 37 }
      - { name: vendor-specific-protected, value: 126 }
      - vendor-specific
  - name: status-code
    type: enum
    name-prefix: wlan-status-
    x-since: internal
    entries:
      - success
      - unspecified-failure
      - { name: caps-unsupported, value: 10 }
      - reassoc-no-assoc
      - assoc-denied-unspec
      - not-supported-auth-alg
      - unknown-auth-transaction
      - challenge-fail
      - auth-timeout
      - ap-unable-to-handle-new-sta
      - assoc-denied-rates
      - assoc-denied-noshortpreamble
      - assoc-denied-nopbcc
      - assoc-denied-noagility
      - assoc-denied-nospectrum
      - assoc-rejected-bad-power
      - assoc-rejected-bad-supp-chan
      - assoc-denied-noshorttime
      - assoc-denied-nodsssofdm
      - { name: assoc-rejected-temporarily, value: 30 }
      - robust-mgmt-frame-policy-violation
      - unspecified-qos
      - assoc-denied-nobandwidth
      - assoc-denied-lowack
      - assoc-denied-unsupp-qos
      - { name: request-declined, value: 37 }
      - invalid-qos-param
      - change-tspec
      - { name: rejected-with-suggested-changes, value: 39 }
      - invalid-ie
      - invalid-group-cipher
      - invalid-pairwise-cipher
      - invalid-akmp
      - unsupp-rsn-version
      - invalid-rsn-ie-cap
      - cipher-suite-rejected
      - wait-ts-delay
      - { name: rejected-for-delay-period, value: 47 }
      - no-direct-link
      - sta-not-present
      - sta-not-qsta
      - { name: anti-clog-required, value: 76 }
      - { name: fcg-not-supp, value: 78 }
      - { name: sta-no-tbtt, value: 78 }
      - { name: reject-with-schedule, value: 83 }
      - { name: pending-admitting-fst-session, value: 86 }
      - performing-fst-now
      - pending-gap-in-ba-window
      - reject-u-pid-setting
      - { name: reject-dse-band, value: 96 }
      - { name: denied-with-suggested-band-and-channel, value: 99 }
      - { name: denied-due-to-spectrum-management, value: 103 }
      - { name: fils-authentication-failure, value: 112 }
      - unknown-authentication-server
      - { name: sae-hash-to-element, value: 126 }
      - sae-pk
      - { name: denied-tid-to-link-mapping, value: 133 }
      - pref-tid-to-link-mapping-suggested
  - name: reason-code
    type: enum
    name-prefix: wlan-reason-
    x-since: internal
    entries:
      - { name: unspecified, value: 1 }
      - prev-auth-not-valid
      - deauth-leaving
      - disassoc-due-to-inactivity
      - disassoc-ap-busy
      - class2-frame-from-nonauth-sta
      - class3-frame-from-nonassoc-sta
      - disassoc-sta-has-left
      - sta-req-assoc-without-auth
      - disassoc-bad-power
      - disassoc-bad-supp-chan
      - { name: invalid-ie, value: 13 }
      - mic-failure
      - 4way-handshake-timeout
      - group-key-handshake-timeout
      - ie-different
      - invalid-group-cipher
      - invalid-pairwise-cipher
      - invalid-akmp
      - unsupp-rsn-version
      - invalid-rsn-ie-cap
      - ieee8021x-failed
      - cipher-suite-rejected
      - tdls-teardown-unreachable
      - tdls-teardown-unspecified
      - { name: disassoc-unspecified-qos, value: 32 }
      - disassoc-qap-no-bandwidth
      - disassoc-low-ack
      - disassoc-qap-exceed-txop
      - qsta-leave-qbss
      - qsta-not-use
      - qsta-require-setup
      - qsta-timeout
      - { name: qsta-cipher-not-supp, value: 45 }
      - { name: mesh-peer-canceled, value: 52 }
      - mesh-max-peers
      - mesh-config
      - mesh-close
      - mesh-max-retries
      - mesh-confirm-timeout
      - mesh-invalid-gtk
      - mesh-inconsistent-param
      - mesh-invalid-security
      - mesh-path-error
      - mesh-path-noforward
      - mesh-path-dest-unreachable
      - mac-exists-in-mbss
      - mesh-chan-regulatory
      - mesh-chan
  - name: cipher-suite
    type: enum
    name-prefix: wlan-cipher-suite-
    x-since: internal
    doc: An OUI in the upper three bytes, and a type in the lowest.
    entries:
      - { name: use-group, value: 0x000fac00 }
      - { name: wep40, value: 0x000fac01 }
      - { name: tkip, value: 0x000fac02 }
      - { name: ccmp, value: 0x000fac04 }
      - { name: wep104, value: 0x000fac05 }
      - { name: aes-cmac, value: 0x000fac06 }
      - { name: gcmp, value: 0x000fac08 }
      - { name: gcmp-256, value: 0x000fac09 }
      - { name: ccmp-256, value: 0x000fac0a }
      - { name: bip-gmac-128, value: 0x000fac0b }
      - { name: bip-gmac-256, value: 0x000fac0c }
      - { name: bip-cmac-256, value: 0x000fac0d }
      - { name: sms4, value: 0x00147201 }
      - { name: no-group-traffic, value: 0x000fac07, x-c-name: null }
      - { name: wpa-wep40, value: 0x0050f201, x-c-name: null }
      - { name: wpa-tkip, value: 0x0050f202, x-c-name: null }
      - { name: wpa-ccmp, value: 0x0050f204, x-c-name: null }
      - { name: wpa-wep104, value: 0x0050f205, x-c-name: null }
  - name: akm-suite
    type: enum
    name-prefix: wlan-akm-suite-
    x-since: internal
    doc: An OUI in the upper three bytes, and a type in the lowest.
    entries:
      - { name: 8021x, value: 0x000fac01 }
      - { name: psk, value: 0x000fac02 }
      - { name: ft-8021x, value: 0x000fac03 }
      - { name: ft-psk, value: 0x000fac04 }
      - { name: 8021x-sha256, value: 0x000fac05 }
      - { name: psk-sha256, value: 0x000fac06 }
      - { name: tdls, value: 0x000fac07 }
      - { name: sae, value: 0x000fac08 }
      - { name: ft-over-sae, value: 0x000fac09 }
      - { name: ap-peer-key, value: 0x000fac0a }
      - { name: 8021x-suite-b, value: 0x000fac0b }
      - { name: 8021x-suite-b-192, value: 0x000fac0c }
      - { name: ft-8021x-sha384, value: 0x000fac0d }
      - { name: fils-sha256, value: 0x000fac0e }
      - { name: fils-sha384, value: 0x000fac0f }
      - { name: ft-fils-sha256, value: 0x000fac10 }
      - { name: ft-fils-sha384, value: 0x000fac11 }
      - { name: owe, value: 0x000fac12 }
      - { name: ft-psk-sha384, value: 0x000fac13 }
      - { name: psk-sha384, value: 0x000fac14 }
      - { name: wfa-dpp, value: 0x506f9a02 }
      - { name: pasn, value: 0x000fac15, x-c-name: null }
      - { name: 8021x-sha384, value: 0x000fac17, x-c-name: null }
      - { name: sae-ext-key, value: 0x000fac18, x-c-name: null }
      - { name: ft-sae-ext-key, value: 0x000fac19, x-c-name: null }
      - { name: wpa-8021x, value: 0x0050f201, x-c-name: null }
      - { name: wpa-psk, value: 0x0050f202, x-c-name: null }
      - { name: sae-byte-swapped, value: 0x08ac0f00, x-c-name: null, doc: NL80211_CMD_EXTERNAL_AUTH sends this one suite in network order. }
  - name: auth-algorithm
    type: enum
    name-prefix: wlan-auth-
    x-since: internal
    entries: [open, shared-key, ft, sae, fils-sk, fils-sk-pfs, fils-pk, { name: leap, value: 128 }]
  - name: capability-info
    type: flags
    name-prefix: wlan-capability-
    x-since: internal
    entries: [ess, ibss, cf-pollable, cf-poll-request, privacy, short-preamble, pbcc, channel-agility, spectrum-mgmt, qos, short-slot-time, apsd, radio-measure, dsss-ofdm, del-back, imm-back]
  - name: frame-subtype
    type: enum
    name-prefix: ieee80211-stype-
    x-since: internal
    doc: The first byte of the frame control field, which holds type and subtype.
    entries:
      - { name: assoc-req, value: 0x00 }
      - { name: assoc-resp, value: 0x10 }
      - { name: reassoc-req, value: 0x20 }
      - { name: reassoc-resp, value: 0x30 }
      - { name: probe-req, value: 0x40 }
      - { name: probe-resp, value: 0x50 }
      - { name: timing-advertisement, value: 0x60, x-c-name: null }
      - { name: reserved-7, value: 0x70, x-c-name: null }
      - { name: beacon, value: 0x80 }
      - { name: atim, value: 0x90 }
      - { name: disassoc, value: 0xa0 }
      - { name: auth, value: 0xb0 }
      - { name: deauth, value: 0xc0 }
      - { name: action, value: 0xd0 }
      - { name: action-no-ack, value: 0xe0, x-c-name: null }
      - { name: reserved-15, value: 0xf0, x-c-name: null }
      - { name: s1g-beacon, value: 0x1c, x-c-name: null }
  - name: vendor-element-type
    type: enum
    x-c-name: null
    doc: An OUI in the upper three bytes, and that vendor's type in the lowest.
    entries:
      - { name: wpa, value: 0x0050f201 }
      - wmm
      - { name: wps, value: 0x0050f204 }
      - { name: microsoft-tpc, value: 0x0050f208 }
      - { name: p2p, value: 0x506f9a09 }
      - wifi-display
      - { name: hotspot-2, value: 0x506f9a10 }
      - { name: mbo-oce, value: 0x506f9a16 }
      - { name: multi-ap, value: 0x506f9a1b }
      - owe-transition
