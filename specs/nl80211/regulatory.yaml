name: nl80211-regulatory
doc: Regulatory domains and radar detection.
x-headers: [linux/nl80211.h]

definitions:
  - name: reg-initiator
    type: enum
    name-prefix: nl80211-regdom-set-by-
    entries: [core, user, driver, country-ie]
  - name: reg-type
    type: enum
    name-prefix: nl80211-regdom-type-
    entries: [country, world, custom-world, intersection]
  - name: dfs-regions
    type: enum
    name-prefix: nl80211-dfs-
    entries: [unset, fcc, etsi, jp]
  - name: user-reg-hint-type
    type: enum
    name-prefix: nl80211-user-reg-hint-
    entries: [user, cell-base, indoor]
  - name: radar-event
    type: enum
    name-prefix: nl80211-radar-
    entries: [detected, cac-finished, cac-aborted, nop-finished, pre-cac-expired, cac-started]
  - name: reg-rule-flags
    type: flags
    name-prefix: nl80211-rrf-
    entries:
      - no-ofdm
      - no-cck
      - no-indoor
      - no-outdoor
      - dfs
      - ptp-only
      - ptmp-only
      - no-ir
      - { name: auto-bw, value: 11 }
      - ir-concurrent
      - no-ht40minus
      - no-ht40plus
      - no-80mhz
      - no-160mhz
      - no-he
      - no-320mhz
      - no-eht
      - psd
      - dfs-concurrent
      - no-6ghz-vlp-client
      - no-6ghz-afc-client
      - allow-6ghz-vlp-ap
      - allow-20mhz-activity
      - { name: no-ibss, value: 8, x-c-name: __NL80211_RRF_NO_IBSS }

attribute-sets:
  - name: reg-rule-attrs
    name-prefix: nl80211-attr-
    x-summary: "{freq-range-start} - {freq-range-end} @ {freq-range-max-bw} [{power-rule-max-eirp}] [{reg-rule-flags!=0}]"
    attributes:
      - { name: reg-rule-flags, type: u32, enum: reg-rule-flags }
      - { name: freq-range-start, type: u32, x-unit: MHz, x-scale: 0.001 }
      - { name: freq-range-end, type: u32, x-unit: MHz, x-scale: 0.001 }
      - { name: freq-range-max-bw, type: u32, x-unit: MHz, x-scale: 0.001 }
      - { name: power-rule-max-ant-gain, type: u32, x-unit: dBi, x-scale: 0.01 }
      - { name: power-rule-max-eirp, type: u32, x-unit: dBm, x-scale: 0.01 }
      - { name: dfs-cac-time, type: u32, x-unit: ms }
      - { name: power-rule-psd, type: s8, x-unit: dBm/MHz }
