name: nl80211-mesh
doc: The configuration, peers and paths of an 802.11s mesh.
x-headers: [linux/nl80211.h]

definitions:
  - name: mesh-power-mode
    type: enum
    name-prefix: nl80211-mesh-power-
    entries: [unknown, active, light-sleep, deep-sleep]
  - name: plink-state
    type: enum
    name-prefix: nl80211-plink-
    entries: [listen, opn-snt, opn-rcvd, cnf-rcvd, estab, holding, blocked]
  - name: plink-action
    type: enum
    name-prefix: nl80211-plink-action-
    entries: [no-action, open, block]
  - name: mpath-flags
    type: flags
    name-prefix: nl80211-mpath-flag-
    entries: [active, resolving, sn-valid, fixed, resolved]

attribute-sets:
  - name: mesh-config-attrs
    name-prefix: nl80211-meshconf-
    attributes:
      - { name: retry-timeout, type: u16, x-unit: ms, checks: { min: 1, max: 255 } }
      - { name: confirm-timeout, type: u16, x-unit: ms, checks: { min: 1, max: 255 } }
      - { name: holding-timeout, type: u16, x-unit: ms, checks: { min: 1, max: 255 } }
      - { name: max-peer-links, type: u16, checks: { max: 255 } }
      - { name: max-retries, type: u8, checks: { max: 16 } }
      - { name: ttl, type: u8, checks: { min: 1 } }
      - { name: auto-open-plinks, type: u8, checks: { max: 1 } }
      - { name: hwmp-max-preq-retries, type: u8 }
      - { name: path-refresh-time, type: u32, x-unit: ms }
      - { name: min-discovery-timeout, type: u16, x-unit: ms, checks: { min: 1 } }
      - { name: hwmp-active-path-timeout, type: u32, x-unit: TU }
      - { name: hwmp-preq-min-interval, type: u16, x-unit: TU, checks: { min: 1 } }
      - { name: hwmp-net-diam-trvs-time, type: u16, x-unit: TU, checks: { min: 1 } }
      - { name: hwmp-rootmode, type: u8, checks: { max: 4 } }
      - { name: element-ttl, type: u8, checks: { min: 1 } }
      - { name: hwmp-rann-interval, type: u16, x-unit: TU, checks: { min: 1 } }
      - { name: gate-announcements, type: u8, checks: { max: 1 } }
      - { name: hwmp-perr-min-interval, type: u16, x-unit: TU, checks: { min: 1 } }
      - { name: forwarding, type: u8, checks: { max: 1 } }
      - { name: rssi-threshold, type: s32, x-unit: dBm, checks: { min: -255, max: 0 } }
      - { name: sync-offset-max-neighbor, type: u32, checks: { min: 1, max: 255 } }
      - { name: ht-opmode, type: u16, display-hint: hex, x-switch: { selector: $direction, cases: { from-kernel: { type: u32, display-hint: hex } } } }
      - { name: hwmp-path-to-root-timeout, type: u32, x-unit: TU }
      - { name: hwmp-root-interval, type: u16, x-unit: TU, checks: { min: 1 } }
      - { name: hwmp-confirmation-interval, type: u16, x-unit: TU, checks: { min: 1 } }
      - { name: power-mode, type: u32, enum: mesh-power-mode }
      - { name: awake-window, type: u16, x-unit: TU }
      - { name: plink-timeout, type: u32, x-unit: s }
      - { name: connected-to-gate, type: u8, checks: { max: 1 } }
      - { name: nolearn, type: u8, checks: { max: 1 } }
      - { name: connected-to-as, type: u8, checks: { max: 1 } }
  - name: mesh-setup-attrs
    name-prefix: nl80211-mesh-setup-
    attributes:
      - { name: enable-vendor-path-sel, type: u8 }
      - { name: enable-vendor-metric, type: u8 }
      - { name: ie, type: binary, struct: element, x-repeat: true, x-summary: "{ie.id}" }
      - { name: userspace-auth, type: flag }
      - { name: userspace-ampe, type: flag }
      - { name: enable-vendor-sync, type: u8 }
      - { name: userspace-mpm, type: flag }
      - { name: auth-protocol, type: u8 }
  - name: mpath-info-attrs
    name-prefix: nl80211-mpath-info-
    x-summary: "[metric {metric}] [hops {hop-count}] [{flags!=0}]"
    attributes:
      - { name: frame-qlen, type: u32 }
      - { name: sn, type: u32 }
      - { name: metric, type: u32 }
      - { name: exptime, type: u32, x-unit: ms }
      - { name: flags, type: u8, enum: mpath-flags }
      - { name: discovery-timeout, type: u32, x-unit: ms }
      - { name: discovery-retries, type: u8 }
      - { name: hop-count, type: u8 }
      - { name: path-change, type: u32 }
