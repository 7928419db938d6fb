name: ethtool-strings
doc: "The names of features, counters and other things that messages refer to by index."
x-headers: [linux/ethtool_netlink.h]
x-import: [ethtool/header]

definitions:
  - name: stringset
    type: enum
    name-prefix: eth-ss-
    entries:
      - test
      - stats
      - priv-flags
      - ntuple-filters
      - features
      - rss-hash-funcs
      - tunables
      - phy-stats
      - phy-tunables
      - link-modes
      - msg-classes
      - wol-modes
      - sof-timestamping
      - ts-tx-types
      - ts-rx-filters
      - udp-tunnel-types
      - stats-std
      - stats-eth-phy
      - stats-eth-mac
      - stats-eth-ctrl
      - stats-rmon
      - { name: stats-phy, x-since: later }
      - { name: ts-flags, x-since: later }

attribute-sets:
  - name: strset
    name-prefix: ethtool-a-strset-
    x-summary: "[{header.dev-name}|{header.dev-index}] [{stringsets}|all string sets] [{counts-only}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: stringsets, type: nest, nested-attributes: stringsets }
      - { name: counts-only, type: flag }
  - name: stringsets
    name-prefix: ethtool-a-stringsets-
    x-summary: "{stringset}"
    attributes:
      - { name: stringset, type: nest, nested-attributes: stringset, multi-attr: true }
  - name: stringset
    name-prefix: ethtool-a-stringset-
    x-summary: "{id} [({count} strings)]"
    attributes:
      - { name: id, type: u32, enum: stringset }
      - { name: count, type: u32 }
      - { name: strings, type: nest, nested-attributes: strings }
  - name: strings
    name-prefix: ethtool-a-strings-
    x-summary: "{string.value}"
    attributes:
      - { name: string, type: nest, nested-attributes: string, multi-attr: true }
  - name: string
    name-prefix: ethtool-a-string-
    x-summary: "{index}: {value}"
    attributes:
      - { name: index, type: u32 }
      - { name: value, type: string }
