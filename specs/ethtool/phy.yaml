name: ethtool-phy
doc: PHY devices and plug-in transceiver modules.
x-headers: [linux/ethtool_netlink.h]
x-import: [ethtool/header]

definitions:
  - name: phy-upstream-type
    type: enum
    name-prefix: phy-upstream-
    entries: [mac, phy]
  - name: module-power-mode-policy
    type: enum
    name-prefix: ethtool-module-power-mode-policy-
    value-start: 1
    entries: [high, auto]
  - name: module-power-mode
    type: enum
    name-prefix: ethtool-module-power-mode-
    value-start: 1
    entries: [low, high]
  - name: module-fw-flash-status
    type: enum
    name-prefix: ethtool-module-fw-flash-status-
    value-start: 1
    entries: [started, in-progress, completed, error]

attribute-sets:
  - name: phy
    name-prefix: ethtool-a-phy-
    x-summary: "{header} [phy {index}] [{name}] [driver {drvname}] [upstream {upstream-type}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: index, type: u32 }
      - { name: drvname, type: string }
      - { name: name, type: string }
      - { name: upstream-type, type: u32, enum: phy-upstream-type }
      - { name: upstream-index, type: u32 }
      - { name: upstream-sfp-name, type: string }
      - { name: downstream-sfp-name, type: string }
  - name: plca
    name-prefix: ethtool-a-plca-
    doc: Collision avoidance on a shared 10BASE-T1S segment.
    x-summary: "{header} [plca {enabled}] [node-id {node-id}] [node-cnt {node-cnt}] [status {status}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: version, type: u16, display-hint: hex }
      - { name: enabled, type: u8, enum: on-off, checks: { max: 1 } }
      - { name: status, type: u8, enum: on-off }
      - { name: node-cnt, type: u32, checks: { min: 1, max: 255 } }
      - { name: node-id, type: u32, checks: { max: 255 } }
      - { name: to-tmr, type: u32, checks: { max: 255 }, x-unit: bit times, doc: How long a node's turn to transmit stays open. }
      - { name: burst-cnt, type: u32, checks: { max: 255 } }
      - { name: burst-tmr, type: u32, checks: { max: 255 }, x-unit: bit times }
  - name: mse
    name-prefix: ethtool-a-mse-
    x-since: later
    doc: The mean square error of the received signal.
    x-summary: "{header}"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: capabilities, type: nest, nested-attributes: mse-capabilities }
      - { name: channel-a, type: nest, nested-attributes: mse-snapshot }
      - { name: channel-b, type: nest, nested-attributes: mse-snapshot }
      - { name: channel-c, type: nest, nested-attributes: mse-snapshot }
      - { name: channel-d, type: nest, nested-attributes: mse-snapshot }
      - { name: worst-channel, type: nest, nested-attributes: mse-snapshot }
      - { name: link, type: nest, nested-attributes: mse-snapshot }
  - name: mse-capabilities
    name-prefix: ethtool-a-mse-capabilities-
    x-since: later
    attributes:
      - { name: max-average-mse, type: uint }
      - { name: max-peak-mse, type: uint }
      - { name: refresh-rate-ps, type: uint, x-unit: ns, x-scale: 0.001 }
      - { name: num-symbols, type: uint }
  - name: mse-snapshot
    name-prefix: ethtool-a-mse-snapshot-
    x-since: later
    attributes:
      - { name: average-mse, type: uint }
      - { name: peak-mse, type: uint }
      - { name: worst-peak-mse, type: uint }
  - name: module
    name-prefix: ethtool-a-module-
    x-summary: "{header} [power-mode-policy {power-mode-policy}] [power-mode {power-mode}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: power-mode-policy, type: u8, enum: module-power-mode-policy, checks: { min: 1, max: 2 } }
      - { name: power-mode, type: u8, enum: module-power-mode }
  - name: module-eeprom
    name-prefix: ethtool-a-module-eeprom-
    x-summary: "{header} [i2c {i2c-address}] [bank {bank!=0}] [page {page}] [offset {offset}] [length {length}] [{data}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: offset, type: u32, checks: { max: 255 } }
      - { name: length, type: u32, x-unit: bytes, checks: { min: 1, max: 128 } }
      - { name: page, type: u8 }
      - { name: bank, type: u8 }
      - { name: i2c-address, type: u8, display-hint: hex, checks: { max: 127 } }
      - { name: data, type: binary }
  - name: module-fw-flash
    name-prefix: ethtool-a-module-fw-flash-
    x-summary: "{header} [file {file-name}] [{status}] [{status-msg}] [{done}/{total}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: file-name, type: string, checks: { unterminated-ok: false } }
      - { name: password, type: u32, x-secret: true }
      - { name: status, type: u32, enum: module-fw-flash-status }
      - { name: status-msg, type: string }
      - { name: done, type: uint, x-unit: bytes }
      - { name: total, type: uint, x-unit: bytes }
