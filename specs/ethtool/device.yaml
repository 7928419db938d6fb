name: ethtool-device
doc: "Offloads, private flags, wake-on-LAN and driver logging."
x-headers: [linux/ethtool_netlink.h]
x-import: [ethtool/header, ethtool/bitset]

definitions:
  - name: wol-mode
    type: flags
    name-prefix: wake-
    entries: [phy, ucast, mcast, bcast, arp, magic, magicsecure, filter]
  - name: message-class
    type: flags
    name-prefix: netif-msg-
    x-since: internal
    entries: [drv, probe, link, timer, ifdown, ifup, rx-err, tx-err, tx-queued, intr, tx-done, rx-status, pktdata, hw, wol]
  - name: udp-tunnel-type
    type: enum
    name-prefix: ethtool-udp-tunnel-type-
    entries: [vxlan, geneve, vxlan-gpe]

attribute-sets:
  - name: features
    name-prefix: ethtool-a-features-
    doc: Feature bits move between kernels. The string set ETH_SS_FEATURES gives their names.
    x-summary: "{header} [{?hw}active {active}|changed {active.bits}|changed {active.mask}|{wanted}] [{?active}{!hw}refused {wanted.mask!=0}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: hw, type: nest, nested-attributes: bitset, doc: The features that can be changed. }
      - { name: wanted, type: nest, nested-attributes: bitset, doc: "In the reply to a change, the mask holds the features that did not turn out as asked." }
      - { name: active, type: nest, nested-attributes: bitset, doc: "In the reply to a change, the mask holds the features that changed." }
      - { name: nochange, type: nest, nested-attributes: bitset }
  - name: privflags
    name-prefix: ethtool-a-privflags-
    x-summary: "{header} [{flags}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: flags, type: nest, nested-attributes: bitset, doc: The driver names these bits in the string set ETH_SS_PRIV_FLAGS. }
  - name: wol
    name-prefix: ethtool-a-wol-
    x-summary: "{header} [wake-on {modes}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: modes, type: nest, nested-attributes: wol-bitset }
      - { name: sopass, type: binary, x-secret: true, checks: { max-len: 6 }, doc: The SecureOn password. }
  - name: wol-bitset
    subset-of: bitset
    x-summary: "[{bits}|{value}|none] [mask {mask}]"
    attributes:
      - { name: value, enum: wol-mode }
      - { name: mask, enum: wol-mode }
  - name: debug
    name-prefix: ethtool-a-debug-
    x-summary: "{header} [msglvl {msgmask}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: msgmask, type: nest, nested-attributes: message-class-bitset }
  - name: message-class-bitset
    subset-of: bitset
    x-summary: "[{bits}|{value}|none] [mask {mask}]"
    attributes:
      - { name: value, enum: message-class }
      - { name: mask, enum: message-class }
  - name: tunnel-info
    name-prefix: ethtool-a-tunnel-info-
    x-summary: "{header} [{udp-ports}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: udp-ports, type: nest, nested-attributes: tunnel-udp }
  - name: tunnel-udp
    name-prefix: ethtool-a-tunnel-udp-
    x-summary: "{table}"
    attributes:
      - { name: table, type: nest, nested-attributes: tunnel-udp-table, multi-attr: true }
  - name: tunnel-udp-table
    name-prefix: ethtool-a-tunnel-udp-table-
    x-summary: "size {size} types {types} [entries {entry}]"
    attributes:
      - { name: size, type: u32 }
      - { name: types, type: nest, nested-attributes: udp-tunnel-bitset }
      - { name: entry, type: nest, nested-attributes: tunnel-udp-entry, multi-attr: true }
  - name: tunnel-udp-entry
    name-prefix: ethtool-a-tunnel-udp-entry-
    x-summary: "port {port} {type}"
    attributes:
      - { name: port, type: u16, byte-order: big-endian }
      - { name: type, type: u32, enum: udp-tunnel-type }
  - name: udp-tunnel-bitset
    subset-of: bitset
    x-summary: "[{bits}|{value}|none] [mask {mask}]"
    attributes:
      - { name: value, enum: udp-tunnel-type }
      - { name: mask, enum: udp-tunnel-type }
