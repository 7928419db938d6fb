name: ethtool-statistics
doc: The standard counters of IEEE 802.3 and RMON.
x-headers: [linux/ethtool_netlink.h]
x-import: [ethtool/header, ethtool/bitset, ethtool/strings]

definitions:
  - name: stats-group
    type: enum
    name-prefix: ethtool-stats-
    entries:
      - eth-phy
      - eth-mac
      - eth-ctrl
      - rmon
      - { name: phy, x-since: later }
  - name: mac-stats-src
    type: enum
    name-prefix: ethtool-mac-stats-src-
    entries: [aggregate, emac, pmac]

attribute-sets:
  - name: stats
    name-prefix: ethtool-a-stats-
    x-summary: "{header} [groups {groups}|groups {grp.id}] [src {src!=aggregate}]"
    attributes:
      - { name: pad, type: pad }
      - { name: header, type: nest, nested-attributes: header }
      - { name: groups, type: nest, nested-attributes: stats-group-bitset }
      - { name: grp, type: nest, nested-attributes: stats-grp, multi-attr: true }
      - { name: src, type: u32, enum: mac-stats-src, checks: { max: 2 } }
  - name: stats-group-bitset
    subset-of: bitset
    x-summary: "[{bits}|{value}|none] [mask {mask}]"
    attributes:
      - { name: value, enum: stats-group }
      - { name: mask, enum: stats-group }
  - name: stats-grp
    name-prefix: ethtool-a-stats-grp-
    x-summary: "{id} [{stat}]"
    attributes:
      - { name: pad, type: pad }
      - { name: id, type: u32, enum: stats-group }
      - { name: ss-id, type: u32, enum: stringset, doc: The string set that names the counters. }
      - name: stat
        type: nest
        multi-attr: true
        x-switch:
          selector: id
          cases:
            eth-phy: { nested-attributes: stats-eth-phy }
            eth-mac: { nested-attributes: stats-eth-mac }
            eth-ctrl: { nested-attributes: stats-eth-ctrl }
            rmon: { nested-attributes: stats-rmon }
            phy: { nested-attributes: stats-phy }
      - { name: hist-rx, type: nest, nested-attributes: stats-grp-hist, multi-attr: true }
      - { name: hist-tx, type: nest, nested-attributes: stats-grp-hist, multi-attr: true }
      - { name: hist-bkt-low, type: u32, x-unit: bytes }
      - { name: hist-bkt-hi, type: u32, x-unit: bytes }
      - { name: hist-val, type: u64 }
  - name: stats-grp-hist
    subset-of: stats-grp
    x-summary: "{hist-bkt-low}[-{hist-bkt-hi!=0}| or more] bytes: {hist-val}"
    attributes:
      - { name: hist-bkt-low }
      - { name: hist-bkt-hi }
      - { name: hist-val }
  - name: stats-eth-phy
    name-prefix: ethtool-a-stats-eth-phy-
    attributes:
      - { name: sym-err, type: u64, value: 0, x-c-name: ETHTOOL_A_STATS_ETH_PHY_5_SYM_ERR }
  - name: stats-eth-mac
    name-prefix: ethtool-a-stats-eth-mac-
    attributes:
      - { name: tx-pkt, type: u64, value: 0, x-c-name: ETHTOOL_A_STATS_ETH_MAC_2_TX_PKT }
      - { name: single-col, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_3_SINGLE_COL }
      - { name: multi-col, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_4_MULTI_COL }
      - { name: rx-pkt, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_5_RX_PKT }
      - { name: fcs-err, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_6_FCS_ERR }
      - { name: align-err, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_7_ALIGN_ERR }
      - { name: tx-bytes, type: u64, x-unit: bytes, x-c-name: ETHTOOL_A_STATS_ETH_MAC_8_TX_BYTES }
      - { name: tx-defer, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_9_TX_DEFER }
      - { name: late-col, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_10_LATE_COL }
      - { name: xs-col, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_11_XS_COL }
      - { name: tx-int-err, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_12_TX_INT_ERR }
      - { name: cs-err, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_13_CS_ERR }
      - { name: rx-bytes, type: u64, x-unit: bytes, x-c-name: ETHTOOL_A_STATS_ETH_MAC_14_RX_BYTES }
      - { name: rx-int-err, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_15_RX_INT_ERR }
      - { name: tx-mcast, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_18_TX_MCAST }
      - { name: tx-bcast, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_19_TX_BCAST }
      - { name: xs-defer, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_20_XS_DEFER }
      - { name: rx-mcast, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_21_RX_MCAST }
      - { name: rx-bcast, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_22_RX_BCAST }
      - { name: ir-len-err, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_23_IR_LEN_ERR }
      - { name: oor-len, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_24_OOR_LEN }
      - { name: too-long-err, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_MAC_25_TOO_LONG_ERR }
  - name: stats-eth-ctrl
    name-prefix: ethtool-a-stats-eth-ctrl-
    attributes:
      - { name: tx, type: u64, value: 0, x-c-name: ETHTOOL_A_STATS_ETH_CTRL_3_TX }
      - { name: rx, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_CTRL_4_RX }
      - { name: rx-unsup, type: u64, x-c-name: ETHTOOL_A_STATS_ETH_CTRL_5_RX_UNSUP }
  - name: stats-rmon
    name-prefix: ethtool-a-stats-rmon-
    attributes:
      - { name: undersize, type: u64, value: 0 }
      - { name: oversize, type: u64 }
      - { name: frag, type: u64 }
      - { name: jabber, type: u64 }
  - name: stats-phy
    name-prefix: ethtool-a-stats-phy-
    x-since: later
    attributes:
      - { name: rx-pkts, type: u64, value: 0 }
      - { name: rx-bytes, type: u64, x-unit: bytes }
      - { name: rx-errors, type: u64 }
      - { name: tx-pkts, type: u64 }
      - { name: tx-bytes, type: u64, x-unit: bytes }
      - { name: tx-errors, type: u64 }
