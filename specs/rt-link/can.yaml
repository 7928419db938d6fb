name: rt-link-can
doc: CAN controllers.
x-headers: [linux/can/netlink.h]

definitions:
  - { name: can-state, type: enum, name-prefix: can-state-, entries: [error-active, error-warning, error-passive, bus-off, stopped, sleeping] }
  - name: can-ctrlmode-flags
    type: flags
    name-prefix: can-ctrlmode-
    entries:
      - loopback
      - listenonly
      - 3-samples
      - one-shot
      - berr-reporting
      - fd
      - presume-ack
      - fd-non-iso
      - cc-len8-dlc
      - tdc-auto
      - tdc-manual
      - { name: restricted, x-since: later }
      - { name: xl, x-since: later }
      - { name: xl-tdc-auto, x-since: later }
      - { name: xl-tdc-manual, x-since: later }
      - { name: xl-tms, x-since: later }

  - name: can-bittiming
    type: struct
    x-summary: "[{bitrate!=0}] [sample-point {sample-point!=0}]"
    members:
      - { name: bitrate, type: u32, x-unit: bit/s }
      - { name: sample-point, type: u32, x-unit: "%", x-scale: 0.1 }
      - { name: tq, type: u32, x-unit: ns, doc: "The time quantum, in which the segments are counted." }
      - { name: prop-seg, type: u32 }
      - { name: phase-seg1, type: u32 }
      - { name: phase-seg2, type: u32 }
      - { name: sjw, type: u32, doc: The synchronisation jump width. }
      - { name: brp, type: u32, doc: The bit rate prescaler. }
  - name: can-bittiming-const
    type: struct
    members:
      - { name: name, type: string, len: 16 }
      - { name: tseg1-min, type: u32 }
      - { name: tseg1-max, type: u32 }
      - { name: tseg2-min, type: u32 }
      - { name: tseg2-max, type: u32 }
      - { name: sjw-max, type: u32 }
      - { name: brp-min, type: u32 }
      - { name: brp-max, type: u32 }
      - { name: brp-inc, type: u32 }
  - name: can-clock
    type: struct
    members:
      - { name: freq, type: u32, x-unit: Hz }
  - name: can-ctrlmode
    type: struct
    members:
      - { name: mask, type: u32, enum: can-ctrlmode-flags, doc: The flags to set or clear. }
      - { name: flags, type: u32, enum: can-ctrlmode-flags }
  - name: can-berr-counter
    type: struct
    x-summary: "tx {txerr} rx {rxerr}"
    members:
      - { name: txerr, type: u16 }
      - { name: rxerr, type: u16 }
  - name: can-device-stats
    type: struct
    members:
      - { name: bus-error, type: u32 }
      - { name: error-warning, type: u32 }
      - { name: error-passive, type: u32 }
      - { name: bus-off, type: u32 }
      - { name: arbitration-lost, type: u32 }
      - { name: restarts, type: u32 }

attribute-sets:
  - name: linkinfo-can-attrs
    name-prefix: ifla-can-
    x-summary: "[<{^ctrlmode.flags!=0}>] [state {^state}] [bitrate {bittiming}] [dbitrate {data-bittiming}]"
    attributes:
      - { name: bittiming, type: binary, struct: can-bittiming }
      - { name: bittiming-const, type: binary, struct: can-bittiming-const, doc: What the controller can do. }
      - { name: clock, type: binary, struct: can-clock }
      - { name: state, type: u32, enum: can-state }
      - { name: ctrlmode, type: binary, struct: can-ctrlmode }
      - { name: restart-ms, type: u32, x-unit: ms, doc: The wait before a restart after bus-off; 0 is never. }
      - { name: restart, type: u32 }
      - { name: berr-counter, type: binary, struct: can-berr-counter }
      - { name: data-bittiming, type: binary, struct: can-bittiming }
      - { name: data-bittiming-const, type: binary, struct: can-bittiming-const }
      - { name: termination, type: u16, x-unit: ohms }
      - { name: termination-const, type: binary, sub-type: u16, x-unit: ohms }
      - { name: bitrate-const, type: binary, sub-type: u32, x-unit: bit/s }
      - { name: data-bitrate-const, type: binary, sub-type: u32, x-unit: bit/s }
      - { name: bitrate-max, type: u32, x-unit: bit/s }
      - { name: tdc, type: nest, nested-attributes: can-tdc-attrs, doc: Transmitter delay compensation. }
      - { name: ctrlmode-ext, type: nest, nested-attributes: can-ctrlmode-attrs }
      - { name: xl-data-bittiming, type: binary, struct: can-bittiming, x-since: later }
      - { name: xl-data-bittiming-const, type: binary, struct: can-bittiming-const, x-since: later }
      - { name: xl-data-bitrate-const, type: binary, sub-type: u32, x-unit: bit/s, x-since: later }
      - { name: xl-tdc, type: nest, nested-attributes: can-tdc-attrs, x-since: later }
      - { name: xl-pwm, type: nest, nested-attributes: can-pwm-attrs, x-since: later }
  - name: can-ctrlmode-attrs
    name-prefix: ifla-can-ctrlmode-
    attributes:
      - { name: supported, type: u32, enum: can-ctrlmode-flags }
  - name: can-tdc-attrs
    name-prefix: ifla-can-tdc-
    x-strict: true
    attributes:
      - { name: tdcv-min, type: u32 }
      - { name: tdcv-max, type: u32 }
      - { name: tdco-min, type: u32 }
      - { name: tdco-max, type: u32 }
      - { name: tdcf-min, type: u32 }
      - { name: tdcf-max, type: u32 }
      - { name: tdcv, type: u32 }
      - { name: tdco, type: u32 }
      - { name: tdcf, type: u32 }
  - name: can-pwm-attrs
    name-prefix: ifla-can-pwm-
    attributes:
      - { name: pwms-min, type: u32, x-since: later }
      - { name: pwms-max, type: u32, x-since: later }
      - { name: pwml-min, type: u32, x-since: later }
      - { name: pwml-max, type: u32, x-since: later }
      - { name: pwmo-min, type: u32, x-since: later }
      - { name: pwmo-max, type: u32, x-since: later }
      - { name: pwms, type: u32, x-since: later }
      - { name: pwml, type: u32, x-since: later }
      - { name: pwmo, type: u32, x-since: later }
