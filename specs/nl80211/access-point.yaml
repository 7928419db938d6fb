name: nl80211-access-point
doc: The settings of an access point.
x-headers: [linux/nl80211.h]

definitions:
  - name: hidden-ssid
    type: enum
    name-prefix: nl80211-hidden-ssid-
    entries: [not-in-use, zero-len, zero-contents]
  - name: acl-policy
    type: enum
    name-prefix: nl80211-acl-policy-
    entries: [accept-unless-listed, deny-unless-listed]
  - name: connect-failed-reason
    type: enum
    name-prefix: nl80211-conn-fail-
    entries: [max-clients, blocked-client]
  - name: ap-settings-flags
    type: flags
    name-prefix: nl80211-ap-settings-
    entries: [external-auth-support, sa-query-offload-support]

attribute-sets:
  - name: he-obss-pd-attrs
    name-prefix: nl80211-he-obss-pd-attr-
    x-strict: true
    attributes:
      - { name: min-offset, type: u8, x-unit: dB }
      - { name: max-offset, type: u8, x-unit: dB }
      - { name: non-srg-max-offset, type: u8, x-unit: dB }
      - { name: bss-color-bitmap, type: binary, x-format: byte-bitmap }
      - { name: partial-bssid-bitmap, type: binary, x-format: byte-bitmap }
      - { name: sr-ctrl, type: u8, display-hint: hex }
  - name: he-bss-color-attrs
    name-prefix: nl80211-he-bss-color-attr-
    x-strict: true
    attributes:
      - { name: color, type: u8, checks: { min: 1, max: 63 } }
      - { name: disabled, type: flag }
      - { name: partial, type: flag }
  - name: fils-discovery-attrs
    name-prefix: nl80211-fils-discovery-attr-
    attributes:
      - { name: int-min, type: u32, x-unit: TU, checks: { max: 10000 } }
      - { name: int-max, type: u32, x-unit: TU, checks: { max: 10000 } }
      - { name: tmpl, type: binary, struct: frame }
  - name: unsol-bcast-probe-resp-attrs
    name-prefix: nl80211-unsol-bcast-probe-resp-attr-
    attributes:
      - { name: int, type: u32, x-unit: TU, checks: { max: 20 } }
      - { name: tmpl, type: binary, struct: frame }
  - name: mbssid-config-attrs
    name-prefix: nl80211-mbssid-config-attr-
    attributes:
      - { name: max-interfaces, type: u8, checks: { min: 2 } }
      - { name: max-ema-profile-periodicity, type: u8, checks: { min: 1 } }
      - { name: index, type: u8 }
      - { name: tx-ifindex, type: u32, x-format: ifindex }
      - { name: ema, type: flag }
      - { name: tx-link-id, type: u8, x-since: later }
