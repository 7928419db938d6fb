name: ethtool-pse
doc: "Power sourcing equipment, over one pair (PoDL) or as PoE (IEEE 802.3 clause 33)."
x-headers: [linux/ethtool_netlink.h]
x-import: [ethtool/header]

definitions:
  - name: podl-pse-admin-state
    type: enum
    name-prefix: ethtool-podl-pse-admin-state-
    value-start: 1
    entries: [unknown, disabled, enabled]
  - name: podl-pse-pw-d-status
    type: enum
    name-prefix: ethtool-podl-pse-pw-d-status-
    value-start: 1
    entries: [unknown, disabled, searching, delivering, sleep, idle, error]
  - name: c33-pse-admin-state
    type: enum
    name-prefix: ethtool-c33-pse-admin-state-
    value-start: 1
    entries: [unknown, disabled, enabled]
  - name: c33-pse-pw-d-status
    type: enum
    name-prefix: ethtool-c33-pse-pw-d-status-
    value-start: 1
    entries: [unknown, disabled, searching, delivering, test, fault, otherfault]
  - name: c33-pse-ext-state
    type: enum
    name-prefix: ethtool-c33-pse-ext-state-
    value-start: 1
    entries: [error-condition, mr-mps-valid, mr-pse-enable, option-detect-ted, option-vport-lim, ovld-detected, pd-dll-power-type, power-not-available, short-detected]
  - name: pse-substate-error-condition
    type: enum
    name-prefix: ethtool-c33-pse-ext-substate-error-condition-
    value-start: 1
    entries:
      - non-existing-port
      - undefined-port
      - internal-hw-fault
      - comm-error-after-force-on
      - unknown-port-status
      - host-crash-turn-off
      - host-crash-force-shutdown
      - config-change
      - detected-over-temp
  - name: pse-substate-mr-mps-valid
    type: enum
    name-prefix: ethtool-c33-pse-ext-substate-mr-mps-valid-
    value-start: 1
    entries: [detected-underload, connection-open]
  - name: pse-substate-mr-pse-enable
    type: enum
    name-prefix: ethtool-c33-pse-ext-substate-mr-pse-enable-
    value-start: 1
    entries: [disable-pin-active]
  - name: pse-substate-option-detect-ted
    type: enum
    name-prefix: ethtool-c33-pse-ext-substate-option-detect-ted-
    value-start: 1
    entries: [det-in-process, connection-check-error]
  - name: pse-substate-option-vport-lim
    type: enum
    name-prefix: ethtool-c33-pse-ext-substate-option-vport-lim-
    value-start: 1
    entries: [high-voltage, low-voltage, voltage-injection]
  - name: pse-substate-ovld-detected
    type: enum
    name-prefix: ethtool-c33-pse-ext-substate-ovld-detected-
    value-start: 1
    entries: [overload]
  - name: pse-substate-power-not-available
    type: enum
    name-prefix: ethtool-c33-pse-ext-substate-power-not-available-
    value-start: 1
    entries: [budget-exceeded, port-pw-limit-exceeds-controller-budget, pd-request-exceeds-port-limit, hw-pw-limit]
  - name: pse-substate-short-detected
    type: enum
    name-prefix: ethtool-c33-pse-ext-substate-short-detected-
    value-start: 1
    entries: [short-condition]
  - name: pse-event
    type: flags
    name-prefix: ethtool-
    x-since: later
    entries:
      - pse-event-over-current
      - pse-event-over-temp
      - c33-pse-event-detection
      - c33-pse-event-classification
      - c33-pse-event-disconnection
      - pse-event-over-budget
      - pse-event-sw-pw-control-error

attribute-sets:
  - name: pse
    name-prefix: ethtool-a-
    x-summary: >-
      {header} [podl {podl-pse-admin-state}|podl {podl-pse-admin-control}] [{podl-pse-pw-d-status}]
      [c33 {c33-pse-admin-state}|c33 {c33-pse-admin-control}] [{c33-pse-pw-d-status}] [{c33-pse-actual-pw}] [limit {c33-pse-avail-pw-limit}]
    attributes:
      - { name: header, type: nest, nested-attributes: header, x-c-name: ETHTOOL_A_PSE_HEADER }
      - { name: podl-pse-admin-state, type: u32, enum: podl-pse-admin-state }
      - { name: podl-pse-admin-control, type: u32, enum: podl-pse-admin-state, checks: { min: 2, max: 3 } }
      - { name: podl-pse-pw-d-status, type: u32, enum: podl-pse-pw-d-status }
      - { name: c33-pse-admin-state, type: u32, enum: c33-pse-admin-state }
      - { name: c33-pse-admin-control, type: u32, enum: c33-pse-admin-state, checks: { min: 2, max: 3 } }
      - { name: c33-pse-pw-d-status, type: u32, enum: c33-pse-pw-d-status }
      - { name: c33-pse-pw-class, type: u32 }
      - { name: c33-pse-actual-pw, type: u32, x-unit: W, x-scale: 0.001 }
      - { name: c33-pse-ext-state, type: u32, enum: c33-pse-ext-state }
      - name: c33-pse-ext-substate
        type: u32
        x-switch:
          selector: c33-pse-ext-state
          cases:
            error-condition: { enum: pse-substate-error-condition }
            mr-mps-valid: { enum: pse-substate-mr-mps-valid }
            mr-pse-enable: { enum: pse-substate-mr-pse-enable }
            option-detect-ted: { enum: pse-substate-option-detect-ted }
            option-vport-lim: { enum: pse-substate-option-vport-lim }
            ovld-detected: { enum: pse-substate-ovld-detected }
            power-not-available: { enum: pse-substate-power-not-available }
            short-detected: { enum: pse-substate-short-detected }
      - { name: c33-pse-avail-pw-limit, type: u32, x-unit: W, x-scale: 0.001 }
      - { name: c33-pse-pw-limit-ranges, type: nest, nested-attributes: c33-pse-pw-limit, multi-attr: true }
      - { name: pse-pw-d-id, type: u32, x-since: later, doc: The power domain. }
      - { name: pse-prio-max, type: u32, x-since: later }
      - { name: pse-prio, type: u32, x-since: later }
  - name: c33-pse-pw-limit
    name-prefix: ethtool-a-c33-pse-pw-limit-
    x-summary: "{min} to {max}"
    attributes:
      - { name: min, type: u32, x-unit: W, x-scale: 0.001 }
      - { name: max, type: u32, x-unit: W, x-scale: 0.001 }
  - name: pse-ntf
    name-prefix: ethtool-a-pse-ntf-
    x-since: later
    x-summary: "{header} {events}"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: events, type: uint, enum: pse-event }
