name: dpll
version: 1
doc: Phase-locked loops that keep a clock in step with a source, and their pins.
x-headers: [linux/dpll.h]

definitions:
  - name: mode
    type: enum
    value-start: 1
    entries: [manual, automatic]
  - name: lock-status
    type: enum
    value-start: 1
    entries:
      - unlocked
      - locked
      - { name: locked-ho-acq, doc: "Locked, and ready for holdover." }
      - holdover
  - name: lock-status-error
    type: enum
    value-start: 1
    entries: [none, undefined, media-down, fractional-frequency-offset-too-high]
  - name: clock-quality-level
    type: enum
    value-start: 1
    entries: [itu-opt1-prc, itu-opt1-ssu-a, itu-opt1-ssu-b, itu-opt1-eec1, itu-opt1-prtc, itu-opt1-eprtc, itu-opt1-eeec, itu-opt1-eprc]
  - name: type
    type: enum
    value-start: 1
    entries:
      - pps
      - eec
      - { name: generic, x-since: later }
  - name: feature-state
    type: enum
    x-since: later
    entries: [disable, enable]
  - name: pin-type
    type: enum
    value-start: 1
    entries: [mux, ext, synce-eth-port, int-oscillator, gnss]
  - name: pin-direction
    type: enum
    value-start: 1
    entries: [input, output]
  - name: pin-state
    type: enum
    value-start: 1
    entries: [connected, disconnected, selectable]
  - name: pin-operstate
    type: enum
    value-start: 1
    x-since: later
    entries: [active, standby, no-signal, qual-failed]
  - name: pin-capabilities
    type: flags
    entries: [direction-can-change, priority-can-change, state-can-change]

attribute-sets:
  - name: dpll
    x-summary: "[id {id}|{!module-name}{!clock-id}{!type}any device] [{module-name}] [clock-id {clock-id}] [type {type}] [mode {mode}] [{lock-status}] [error {lock-status-error!=none}]"
    attributes:
      - { name: id, type: u32 }
      - { name: module-name, type: string, checks: { unterminated-ok: false } }
      - { name: pad, type: pad }
      - { name: clock-id, type: u64, display-hint: hex }
      - { name: mode, type: u32, enum: mode }
      - { name: mode-supported, type: u32, enum: mode, multi-attr: true }
      - { name: lock-status, type: u32, enum: lock-status }
      - { name: temp, type: s32, x-unit: °C, x-scale: 0.001 }
      - { name: type, type: u32, enum: type, checks: { min: 1 } }
      - { name: lock-status-error, type: u32, enum: lock-status-error }
      - { name: clock-quality-level, type: u32, enum: clock-quality-level, multi-attr: true }
      - { name: phase-offset-monitor, type: u32, enum: feature-state, x-since: later }
      - { name: phase-offset-avg-factor, type: u32, x-since: later }
      - { name: frequency-monitor, type: u32, enum: feature-state, x-since: later }
  - name: pin
    x-summary: >-
      [pin {id}|{!module-name}{!clock-id}{!type}{!board-label}{!panel-label}{!package-label}any pin] [{module-name}] [{board-label}|{panel-label}|{package-label}]
      [type {type}] [frequency {frequency}] [phase-adjust {phase-adjust!=0}] [{parent-device}] [{parent-pin}]
    attributes:
      - { name: id, type: u32 }
      - { name: parent-id, type: u32 }
      - { name: module-name, type: string, checks: { unterminated-ok: false } }
      - { name: pad, type: pad }
      - { name: clock-id, type: u64, display-hint: hex }
      - { name: board-label, type: string, checks: { unterminated-ok: false } }
      - { name: panel-label, type: string, checks: { unterminated-ok: false } }
      - { name: package-label, type: string, checks: { unterminated-ok: false } }
      - { name: type, type: u32, enum: pin-type, checks: { min: 1 } }
      - { name: direction, type: u32, enum: pin-direction, checks: { min: 1, max: 2 } }
      - { name: frequency, type: u64, x-unit: Hz }
      - { name: frequency-supported, type: nest, nested-attributes: frequency-range, multi-attr: true }
      - { name: frequency-min, type: u64, x-unit: Hz }
      - { name: frequency-max, type: u64, x-unit: Hz }
      - { name: prio, type: u32, doc: "In automatic mode, the input with the lowest number wins." }
      - { name: state, type: u32, enum: pin-state, checks: { min: 1, max: 3 } }
      - { name: capabilities, type: u32, enum: pin-capabilities }
      - { name: parent-device, type: nest, nested-attributes: pin-parent-device, multi-attr: true }
      - { name: parent-pin, type: nest, nested-attributes: pin-parent-pin, multi-attr: true }
      - { name: phase-adjust-min, type: s32, x-unit: ps }
      - { name: phase-adjust-max, type: s32, x-unit: ps }
      - { name: phase-adjust, type: s32, x-unit: ps }
      - { name: phase-offset, type: s64, x-unit: ps, x-scale: 0.001 }
      - { name: fractional-frequency-offset, type: sint, x-unit: ppm }
      - { name: esync-frequency, type: u64, x-unit: Hz }
      - { name: esync-frequency-supported, type: nest, nested-attributes: frequency-range, multi-attr: true }
      - { name: esync-pulse, type: u32, x-unit: "%" }
      - { name: reference-sync, type: nest, nested-attributes: reference-sync, multi-attr: true }
      - { name: phase-adjust-gran, type: u32, x-unit: ps, x-since: later }
      - { name: fractional-frequency-offset-ppt, type: sint, x-unit: ppt, x-since: later }
      - { name: measured-frequency, type: u64, x-unit: Hz, x-scale: 0.001, x-since: later }
      - { name: operstate, type: u32, enum: pin-operstate, x-since: later }
  - name: pin-parent-device
    subset-of: pin
    x-summary: "device {parent-id} [{direction}] [prio {prio}] [{state}]"
    attributes:
      - { name: parent-id }
      - { name: direction }
      - { name: prio }
      - { name: state }
      - { name: phase-offset }
  - name: pin-parent-pin
    subset-of: pin
    x-summary: "parent pin {parent-id} [{state}]"
    attributes:
      - { name: parent-id }
      - { name: state }
  - name: frequency-range
    subset-of: pin
    x-summary: "{frequency-min} to {frequency-max}"
    attributes:
      - { name: frequency-min }
      - { name: frequency-max }
  - name: reference-sync
    subset-of: pin
    x-summary: "pin {id} [{state}]"
    attributes:
      - { name: id }
      - { name: state }

operations:
  list:
    - { name: device-id-get, attribute-set: dpll, do: { request: { attributes: [module-name, clock-id, type] }, reply: { attributes: [id] } } }
    - name: device-get
      attribute-set: dpll
      do:
        request: { attributes: [id] }
        reply: &device
          attributes: [id, module-name, clock-id, mode, mode-supported, lock-status, temp, type, lock-status-error, clock-quality-level, phase-offset-monitor, phase-offset-avg-factor]
      dump: { reply: *device }
    - { name: device-set, attribute-set: dpll, do: { request: { attributes: [id, mode, phase-offset-monitor, phase-offset-avg-factor, frequency-monitor] } } }
    - { name: device-create-ntf, notify: device-get, mcgrp: monitor }
    - { name: device-delete-ntf, notify: device-get, mcgrp: monitor }
    - { name: device-change-ntf, notify: device-get, mcgrp: monitor }
    - { name: pin-id-get, attribute-set: pin, do: { request: { attributes: [module-name, clock-id, board-label, panel-label, package-label, type] }, reply: { attributes: [id] } } }
    - { name: pin-get, attribute-set: pin, do: { request: { attributes: [id] }, reply: {} }, dump: { reply: {} } }
    - { name: pin-set, attribute-set: pin, do: { request: { attributes: [id, frequency, direction, prio, state, parent-device, parent-pin, phase-adjust, esync-frequency, reference-sync] } } }
    - { name: pin-create-ntf, notify: pin-get, mcgrp: monitor }
    - { name: pin-delete-ntf, notify: pin-get, mcgrp: monitor }
    - { name: pin-change-ntf, notify: pin-get, mcgrp: monitor }

mcast-groups:
  list:
    - { name: monitor }
