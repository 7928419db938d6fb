name: tc-rates
doc: Rates and size tables. Times that tc counts in scheduler ticks are 64 ns each.
x-headers: [linux/pkt_sched.h]

definitions:
  - name: link-layer
    type: enum
    name-prefix: tc-linklayer-
    entries: [unaware, ethernet, atm]

  - name: tc-ratespec
    type: struct
    x-summary: "{rate} [overhead {overhead!=0}] [mpu {mpu!=0}] [linklayer {linklayer=atm}]"
    members:
      - { name: cell-log, type: u8, doc: "One step of the rate table is 2^cell_log bytes." }
      - { name: linklayer, type: u8, enum: link-layer }
      - { name: overhead, type: u16, x-unit: bytes }
      - { name: cell-align, type: s16 }
      - { name: mpu, type: u16, x-unit: bytes, doc: Smaller packets count as this size. }
      - { name: rate, type: u32, x-unit: bytes/s, doc: "All ones means that it does not fit, and a 64-bit attribute has it." }
  - name: tc-sizespec
    type: struct
    x-summary: "[linklayer {linklayer!=unaware}] overhead {overhead} [mpu {mpu!=0}] [mtu {mtu!=0}] [tsize {tsize!=0}]"
    members:
      - { name: cell-log, type: u8 }
      - { name: size-log, type: u8 }
      - { name: cell-align, type: s16 }
      - { name: overhead, type: s32, x-unit: bytes }
      - { name: linklayer, type: u32, enum: link-layer }
      - { name: mpu, type: u32, x-unit: bytes }
      - { name: mtu, type: u32, x-unit: bytes }
      - { name: tsize, type: u32, doc: The number of entries in TCA_STAB_DATA. }

attribute-sets:
  - name: tca-stab-attrs
    name-prefix: tca-stab-
    x-summary: "{base}"
    attributes:
      - { name: base, type: binary, struct: tc-sizespec }
      - { name: data, type: binary, sub-type: u16, doc: "The size on the wire for each step of packet size, in units of 2^size_log bytes." }
