name: ethtool-cable
doc: "Cable tests, and the raw reflectometry (TDR) behind them."
x-headers: [linux/ethtool_netlink.h]
x-import: [ethtool/header]

definitions:
  - name: cable-pair
    type: enum
    name-prefix: ethtool-a-cable-pair-
    entries: [a, b, c, d]
  - name: cable-result-code
    type: enum
    name-prefix: ethtool-a-cable-result-code-
    entries: [unspec, ok, open, same-short, cross-short, impedance-mismatch, noise, resolution-not-possible]
  - name: cable-source
    type: enum
    name-prefix: ethtool-a-cable-inf-src-
    entries: [unspec, tdr, alcd]
  - name: cable-test-status
    type: enum
    name-prefix: ethtool-a-cable-test-ntf-status-
    entries: [unspec, started, completed]

attribute-sets:
  - name: cable-test
    name-prefix: ethtool-a-cable-test-
    x-summary: "{header}"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
  - name: cable-test-ntf
    name-prefix: ethtool-a-cable-test-ntf-
    x-summary: "{header} {status} [{nest}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: status, type: u8, enum: cable-test-status }
      - { name: nest, type: nest, nested-attributes: cable-nest }
  - name: cable-nest
    name-prefix: ethtool-a-cable-nest-
    x-summary: "[{result}, {fault-length}|{result}|{fault-length}]"
    attributes:
      - { name: result, type: nest, nested-attributes: cable-result, multi-attr: true }
      - { name: fault-length, type: nest, nested-attributes: cable-fault-length, multi-attr: true }
  - name: cable-result
    name-prefix: ethtool-a-cable-result-
    x-summary: "pair {^pair} {code}"
    attributes:
      - { name: pair, type: u8, enum: cable-pair }
      - { name: code, type: u8, enum: cable-result-code }
      - { name: src, type: u32, enum: cable-source }
  - name: cable-fault-length
    name-prefix: ethtool-a-cable-fault-length-
    x-summary: "pair {^pair} fault at {cm}"
    attributes:
      - { name: pair, type: u8, enum: cable-pair }
      - { name: cm, type: u32, x-unit: m, x-scale: 0.01 }
      - { name: src, type: u32, enum: cable-source }
  - name: cable-test-tdr
    name-prefix: ethtool-a-cable-test-tdr-
    x-summary: "{header} [{cfg}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: cfg, type: nest, nested-attributes: cable-test-tdr-cfg }
  - name: cable-test-tdr-cfg
    name-prefix: ethtool-a-cable-test-tdr-cfg-
    attributes:
      - { name: first, type: u32, x-unit: m, x-scale: 0.01 }
      - { name: last, type: u32, x-unit: m, x-scale: 0.01 }
      - { name: step, type: u32, x-unit: m, x-scale: 0.01 }
      - { name: pair, type: u8, enum: cable-pair }
  - name: cable-test-tdr-ntf
    name-prefix: ethtool-a-cable-test-tdr-ntf-
    x-summary: "{header} {status} [samples {#nest.amplitude}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: status, type: u8, enum: cable-test-status }
      - { name: nest, type: nest, nested-attributes: cable-tdr-nest }
  - name: cable-tdr-nest
    name-prefix: ethtool-a-cable-tdr-nest-
    attributes:
      - { name: step, type: nest, nested-attributes: cable-step, multi-attr: true }
      - { name: amplitude, type: nest, nested-attributes: cable-amplitude, multi-attr: true }
      - { name: pulse, type: nest, nested-attributes: cable-pulse, multi-attr: true }
  - name: cable-step
    name-prefix: ethtool-a-cable-step-
    x-summary: "{first-distance} to {last-distance} in steps of {step-distance}"
    attributes:
      - { name: first-distance, type: u32, x-unit: m, x-scale: 0.01 }
      - { name: last-distance, type: u32, x-unit: m, x-scale: 0.01 }
      - { name: step-distance, type: u32, x-unit: m, x-scale: 0.01 }
  - name: cable-amplitude
    name-prefix: ethtool-a-cable-amplitude-
    x-summary: "pair {^pair} {mv}"
    attributes:
      - { name: pair, type: u8, enum: cable-pair }
      - { name: mv, type: s16, x-unit: mV, x-c-name: ETHTOOL_A_CABLE_AMPLITUDE_mV }
  - name: cable-pulse
    name-prefix: ethtool-a-cable-pulse-
    x-summary: "{mv}"
    attributes:
      - { name: mv, type: s16, x-unit: mV, x-c-name: ETHTOOL_A_CABLE_PULSE_mV }
