name: ethtool-link
doc: "Speed, duplex, link state, pause frames, energy saving and error correction."
x-headers: [linux/ethtool_netlink.h]
x-import: [ethtool/header, ethtool/bitset, ethtool/link-modes, ethtool/statistics]

definitions:
  - name: port
    type: enum
    name-prefix: port-
    entries:
      - tp
      - aui
      - mii
      - fibre
      - bnc
      - da
      - { name: none, value: 0xef }
      - { name: other, value: 0xff }
  - name: mdi
    type: enum
    name-prefix: eth-tp-mdi-
    entries:
      - invalid
      - { name: mdi, x-c-name: ETH_TP_MDI }
      - { name: mdi-x, x-c-name: ETH_TP_MDI_X }
      - auto
  - name: transceiver
    type: enum
    name-prefix: xcvr-
    entries: [internal, external, dummy1, dummy2, dummy3]
  - name: autoneg
    type: enum
    name-prefix: autoneg-
    entries:
      - { name: "off", x-c-name: AUTONEG_DISABLE }
      - { name: "on", x-c-name: AUTONEG_ENABLE }
  - name: speed
    type: enum
    name-prefix: speed-
    entries:
      - { name: unknown, value: 0xffffffff }
  - name: duplex
    type: enum
    name-prefix: duplex-
    entries:
      - half
      - full
      - { name: unknown, value: 0xff }
  - name: master-slave-cfg
    type: enum
    name-prefix: master-slave-cfg-
    entries: [unsupported, unknown, master-preferred, slave-preferred, master-force, slave-force]
  - name: master-slave-state
    type: enum
    name-prefix: master-slave-state-
    entries: [unsupported, unknown, master, slave, err]
  - name: rate-matching
    type: enum
    name-prefix: rate-match-
    entries: [none, pause, crs, open-loop]
  - name: link-ext-state
    type: enum
    name-prefix: ethtool-link-ext-state-
    entries:
      - autoneg
      - link-training-failure
      - link-logical-mismatch
      - bad-signal-integrity
      - no-cable
      - cable-issue
      - eeprom-issue
      - calibration-failure
      - power-budget-exceeded
      - overheat
      - module
  - name: link-substate-autoneg
    type: enum
    name-prefix: ethtool-link-ext-substate-an-
    value-start: 1
    entries: [no-partner-detected, ack-not-received, next-page-exchange-failed, no-partner-detected-force-mode, fec-mismatch-during-override, no-hcd]
  - name: link-substate-link-training
    type: enum
    name-prefix: ethtool-link-ext-substate-lt-
    value-start: 1
    entries: [kr-frame-lock-not-acquired, kr-link-inhibit-timeout, kr-link-partner-did-not-set-receiver-ready, remote-fault]
  - name: link-substate-link-logical-mismatch
    type: enum
    name-prefix: ethtool-link-ext-substate-llm-
    value-start: 1
    entries: [pcs-did-not-acquire-block-lock, pcs-did-not-acquire-am-lock, pcs-did-not-get-align-status, fc-fec-is-not-locked, rs-fec-is-not-locked]
  - name: link-substate-bad-signal-integrity
    type: enum
    name-prefix: ethtool-link-ext-substate-bsi-
    value-start: 1
    entries: [large-number-of-physical-errors, unsupported-rate, serdes-reference-clock-lost, serdes-alos]
  - name: link-substate-cable-issue
    type: enum
    name-prefix: ethtool-link-ext-substate-ci-
    value-start: 1
    entries: [unsupported-cable, cable-test-failure]
  - name: link-substate-module
    type: enum
    name-prefix: ethtool-link-ext-substate-module-
    value-start: 1
    entries: [cmis-not-ready]
  - name: mm-verify-status
    type: enum
    name-prefix: ethtool-mm-verify-status-
    entries: [unknown, initial, verifying, succeeded, failed, disabled]

attribute-sets:
  - name: linkinfo
    name-prefix: ethtool-a-linkinfo-
    x-summary: "{header} [port {port}] [phyad {phyaddr}] [transceiver {transceiver}] [mdix {tp-mdix!=invalid}] [mdix-ctrl {tp-mdix-ctrl!=invalid}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: port, type: u8, enum: port }
      - { name: phyaddr, type: u8 }
      - { name: tp-mdix, type: u8, enum: mdi }
      - { name: tp-mdix-ctrl, type: u8, enum: mdi }
      - { name: transceiver, type: u8, enum: transceiver }
  - name: linkmodes
    name-prefix: ethtool-a-linkmodes-
    x-summary: "{header} [speed {speed}] [duplex {duplex}] [autoneg {autoneg}] [lanes {lanes}] [advertise {ours.value!=0}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: autoneg, type: u8, enum: autoneg }
      - { name: ours, type: nest, nested-attributes: link-mode-bitset, doc: "The value is what the device advertises, and the mask what it supports." }
      - { name: peer, type: nest, nested-attributes: link-mode-bitset }
      - { name: speed, type: u32, enum: speed, x-unit: Mbit/s }
      - { name: duplex, type: u8, enum: duplex }
      - { name: master-slave-cfg, type: u8, enum: master-slave-cfg }
      - { name: master-slave-state, type: u8, enum: master-slave-state }
      - { name: lanes, type: u32, checks: { min: 1, max: 8 } }
      - { name: rate-matching, type: u8, enum: rate-matching }
  - name: linkstate
    name-prefix: ethtool-a-linkstate-
    x-summary: "{header} [{?link=0}no link|{?link}link detected] [({ext-state}[, {ext-substate}])] [sqi {sqi}/{sqi-max}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: link, type: u8 }
      - { name: sqi, type: u32, doc: The signal quality index. }
      - { name: sqi-max, type: u32 }
      - { name: ext-state, type: u8, enum: link-ext-state, doc: Why the link is down. }
      - name: ext-substate
        type: u8
        x-switch:
          selector: ext-state
          cases:
            autoneg: { enum: link-substate-autoneg }
            link-training-failure: { enum: link-substate-link-training }
            link-logical-mismatch: { enum: link-substate-link-logical-mismatch }
            bad-signal-integrity: { enum: link-substate-bad-signal-integrity }
            cable-issue: { enum: link-substate-cable-issue }
            module: { enum: link-substate-module }
      - { name: ext-down-cnt, type: u32, doc: How often the link has gone down. }
  - name: pause
    name-prefix: ethtool-a-pause-
    x-summary: "{header} [autoneg {autoneg}] [rx {rx}] [tx {tx}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: autoneg, type: u8, enum: on-off }
      - { name: rx, type: u8, enum: on-off }
      - { name: tx, type: u8, enum: on-off }
      - { name: stats, type: nest, nested-attributes: pause-stat }
      - { name: stats-src, type: u32, enum: mac-stats-src, checks: { max: 2 } }
  - name: pause-stat
    name-prefix: ethtool-a-pause-stat-
    attributes:
      - { name: pad, type: pad }
      - { name: tx-frames, type: u64 }
      - { name: rx-frames, type: u64 }
      - { name: tx-pause-storm-events, type: u64, x-since: later }
  - name: eee
    name-prefix: ethtool-a-eee-
    x-summary: "{header} [eee {enabled}] [{?active=on}active] [tx-lpi {tx-lpi-enabled}] [tx-timer {tx-lpi-timer}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: modes-ours, type: nest, nested-attributes: link-mode-bitset }
      - { name: modes-peer, type: nest, nested-attributes: link-mode-bitset }
      - { name: active, type: u8, enum: on-off }
      - { name: enabled, type: u8, enum: on-off }
      - { name: tx-lpi-enabled, type: u8, enum: on-off }
      - { name: tx-lpi-timer, type: u32, x-unit: us }
  - name: fec
    name-prefix: ethtool-a-fec-
    x-summary: "{header} [encoding {modes}] [auto {auto}] [active {active}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: modes, type: nest, nested-attributes: link-mode-bitset }
      - { name: auto, type: u8, enum: on-off, checks: { max: 1 } }
      - { name: active, type: u32, enum: link-mode }
      - { name: stats, type: nest, nested-attributes: fec-stat }
  - name: fec-stat
    name-prefix: ethtool-a-fec-stat-
    doc: "Each array holds the total, and then a count for each lane."
    attributes:
      - { name: pad, type: pad }
      - { name: corrected, type: binary, sub-type: u64 }
      - { name: uncorr, type: binary, sub-type: u64 }
      - { name: corr-bits, type: binary, sub-type: u64 }
      - { name: hist, type: nest, nested-attributes: fec-hist, multi-attr: true, x-since: later }
  - name: fec-hist
    name-prefix: ethtool-a-fec-hist-
    x-since: later
    x-summary: "{bin-low}-{bin-high} errors: {bin-val}"
    attributes:
      - { name: pad, type: pad }
      - { name: bin-low, type: u32 }
      - { name: bin-high, type: u32 }
      - { name: bin-val, type: uint }
      - { name: bin-val-per-lane, type: binary, sub-type: u64 }
  - name: mm
    name-prefix: ethtool-a-mm-
    doc: "The MAC merge layer, which lets express frames interrupt others."
    x-summary: "{header} [pmac {pmac-enabled}] [tx {tx-enabled}] [verify {verify-enabled}] [status {verify-status}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: pmac-enabled, type: u8, enum: on-off, checks: { max: 1 } }
      - { name: tx-enabled, type: u8, enum: on-off, checks: { max: 1 } }
      - { name: tx-active, type: u8, enum: on-off }
      - { name: tx-min-frag-size, type: u32, x-unit: bytes, checks: { min: 60, max: 252 } }
      - { name: rx-min-frag-size, type: u32, x-unit: bytes }
      - { name: verify-enabled, type: u8, enum: on-off, checks: { max: 1 } }
      - { name: verify-status, type: u8, enum: mm-verify-status }
      - { name: verify-time, type: u32, x-unit: ms, checks: { min: 1, max: 128 } }
      - { name: max-verify-time, type: u32, x-unit: ms }
      - { name: stats, type: nest, nested-attributes: mm-stat }
  - name: mm-stat
    name-prefix: ethtool-a-mm-stat-
    attributes:
      - { name: pad, type: pad }
      - { name: reassembly-errors, type: u64 }
      - { name: smd-errors, type: u64 }
      - { name: reassembly-ok, type: u64 }
      - { name: rx-frag-count, type: u64 }
      - { name: tx-frag-count, type: u64 }
      - { name: hold-count, type: u64 }
