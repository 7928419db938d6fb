name: ethtool-timestamping
doc: Packet timestamps and PTP clocks.
x-headers: [linux/ethtool_netlink.h, linux/net_tstamp.h]
x-import: [ethtool/header, ethtool/bitset]

definitions:
  - name: timestamping
    type: flags
    name-prefix: sof-timestamping-
    entries:
      - tx-hardware
      - tx-software
      - rx-hardware
      - rx-software
      - software
      - sys-hardware
      - raw-hardware
      - opt-id
      - tx-sched
      - tx-ack
      - opt-cmsg
      - opt-tsonly
      - opt-stats
      - opt-pktinfo
      - opt-tx-swhw
      - bind-phc
      - opt-id-tcp
      - opt-rx-filter
      - { name: tx-completion, x-since: later }
  - name: hwtstamp-tx-type
    type: enum
    name-prefix: hwtstamp-tx-
    entries: ["off", "on", onestep-sync, onestep-p2p]
  - name: hwtstamp-rx-filter
    type: enum
    name-prefix: hwtstamp-filter-
    entries:
      - none
      - all
      - some
      - ptp-v1-l4-event
      - ptp-v1-l4-sync
      - ptp-v1-l4-delay-req
      - ptp-v2-l4-event
      - ptp-v2-l4-sync
      - ptp-v2-l4-delay-req
      - ptp-v2-l2-event
      - ptp-v2-l2-sync
      - ptp-v2-l2-delay-req
      - ptp-v2-event
      - ptp-v2-sync
      - ptp-v2-delay-req
      - ntp-all
  - name: hwtstamp-flags
    type: flags
    name-prefix: hwtstamp-flag-
    entries: [bonded-phc-index]
  - name: hwtstamp-qualifier
    type: enum
    name-prefix: hwtstamp-provider-qualifier-
    x-since: later
    entries: [precise, approx]
  - name: hwtstamp-source
    type: enum
    name-prefix: hwtstamp-source-
    value-start: 1
    x-since: later
    entries: [netdev, phylib]

attribute-sets:
  - name: tsinfo
    name-prefix: ethtool-a-tsinfo-
    x-summary: "{header} [{timestamping}] [clock {phc-index}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: timestamping, type: nest, nested-attributes: timestamping-bitset }
      - { name: tx-types, type: nest, nested-attributes: tx-type-bitset }
      - { name: rx-filters, type: nest, nested-attributes: rx-filter-bitset }
      - { name: phc-index, type: u32, doc: The N of /dev/ptpN. }
      - { name: stats, type: nest, nested-attributes: ts-stat }
      - { name: hwtstamp-provider, type: nest, nested-attributes: ts-hwtstamp-provider, x-since: later }
      - { name: hwtstamp-source, type: u32, enum: hwtstamp-source, x-since: later }
      - { name: hwtstamp-phyindex, type: u32, x-since: later }
  - name: ts-stat
    name-prefix: ethtool-a-ts-stat-
    attributes:
      - { name: tx-pkts, type: uint }
      - { name: tx-lost, type: uint }
      - { name: tx-err, type: uint }
      - { name: tx-onestep-pkts-unconfirmed, type: uint, x-since: later }
  - name: ts-hwtstamp-provider
    name-prefix: ethtool-a-ts-hwtstamp-provider-
    x-since: later
    x-summary: "clock {index} {qualifier}"
    attributes:
      - { name: index, type: u32 }
      - { name: qualifier, type: u32, enum: hwtstamp-qualifier }
  - name: tsconfig
    name-prefix: ethtool-a-tsconfig-
    x-since: later
    x-summary: "{header} [{hwtstamp-provider}] [tx {tx-types}] [rx-filter {rx-filters}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: hwtstamp-provider, type: nest, nested-attributes: ts-hwtstamp-provider }
      - { name: tx-types, type: nest, nested-attributes: tx-type-bitset }
      - { name: rx-filters, type: nest, nested-attributes: rx-filter-bitset }
      - { name: hwtstamp-flags, type: nest, nested-attributes: hwtstamp-flag-bitset }
  - name: phc-vclocks
    name-prefix: ethtool-a-phc-vclocks-
    x-summary: "{header} [virtual clocks {index}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: num, type: u32 }
      - { name: index, type: binary, sub-type: s32 }
  - name: timestamping-bitset
    subset-of: bitset
    x-summary: "[{bits}|{value}|none] [mask {mask}]"
    attributes:
      - { name: value, enum: timestamping }
      - { name: mask, enum: timestamping }
  - name: tx-type-bitset
    subset-of: bitset
    x-summary: "[{bits}|{value}|none] [mask {mask}]"
    attributes:
      - { name: value, enum: hwtstamp-tx-type }
      - { name: mask, enum: hwtstamp-tx-type }
  - name: rx-filter-bitset
    subset-of: bitset
    x-summary: "[{bits}|{value}|none] [mask {mask}]"
    attributes:
      - { name: value, enum: hwtstamp-rx-filter }
      - { name: mask, enum: hwtstamp-rx-filter }
  - name: hwtstamp-flag-bitset
    subset-of: bitset
    x-summary: "[{bits}|{value}|none] [mask {mask}]"
    attributes:
      - { name: value, enum: hwtstamp-flags }
      - { name: mask, enum: hwtstamp-flags }
