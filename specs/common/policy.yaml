name: policy
doc: The rule that the kernel holds an attribute to, as nlctrl dumps it and an extended ack quotes it.
x-headers: [linux/netlink.h]

definitions:
  - name: attr-type
    type: enum
    name-prefix: nl-attr-type-
    entries: [invalid, flag, u8, u16, u32, u64, s8, s16, s32, s64, binary, string, nul-string, nested, nested-array, bitfield32, sint, uint]

attribute-sets:
  - name: policy-attrs
    name-prefix: nl-policy-type-attr-
    x-summary: "{type} [{min-value-u} to {max-value-u}] [{min-value-s} to {max-value-s}] [mask {mask}] [min length {min-length}] [max length {max-length}] [policy {policy-idx}]"
    attributes:
      - { name: type, type: u32, enum: attr-type }
      - { name: min-value-s, type: s64 }
      - { name: max-value-s, type: s64 }
      - { name: min-value-u, type: u64 }
      - { name: max-value-u, type: u64 }
      - { name: min-length, type: u32, x-unit: bytes }
      - { name: max-length, type: u32, x-unit: bytes }
      - { name: policy-idx, type: u32, doc: The policy of the nested attributes. }
      - { name: policy-maxtype, type: u32 }
      - { name: bitfield32-mask, type: u32, display-hint: hex }
      - { name: pad, type: pad }
      - { name: mask, type: u64, display-hint: hex, doc: The bits that may be set. }
