name: nftables-userdata
doc: The kernel stores user data unread. These are the records that libnftnl puts there, in host byte order.

definitions:
  - name: comment-udata-type
    type: enum
    x-c-name: null
    entries: [comment]
  - name: rule-udata-type
    type: enum
    x-c-name: null
    entries: [comment, ebtables-policy]
  - name: set-udata-type
    type: enum
    x-c-name: null
    entries: [key-byteorder, data-byteorder, merge-elements, key-typeof, data-typeof, expr, data-interval, comment]
  - name: typeof-udata-type
    type: enum
    x-c-name: null
    entries: [expr, data]
  - name: setelem-udata-type
    type: enum
    x-c-name: null
    entries: [comment, flags]
  - name: udata-byteorder
    type: enum
    x-c-name: null
    entries: [invalid, host-endian, big-endian]
  - name: setelem-udata-flags
    type: flags
    x-c-name: null
    entries: [interval-open]

  - name: comment-udata
    type: struct
    x-c-name: null
    x-length: len + 2
    x-summary: &record '[{type=comment} "{value}"|{type} {value}]'
    members:
      - { name: type, type: u8, enum: comment-udata-type }
      - { name: len, type: u8, x-unit: bytes }
      - { name: value, type: binary, x-flexible: true, x-switch: { selector: type, cases: { comment: { type: string } } } }
  - name: rule-udata
    type: struct
    x-c-name: null
    x-length: len + 2
    x-summary: *record
    members:
      - { name: type, type: u8, enum: rule-udata-type }
      - { name: len, type: u8, x-unit: bytes }
      - { name: value, type: binary, x-flexible: true, x-switch: { selector: type, cases: { comment: { type: string }, ebtables-policy: { type: u32 } } } }
  - name: set-udata
    type: struct
    x-c-name: null
    x-length: len + 2
    x-summary: *record
    members:
      - { name: type, type: u8, enum: set-udata-type }
      - { name: len, type: u8, x-unit: bytes }
      - name: value
        type: binary
        x-flexible: true
        x-switch:
          selector: type
          cases:
            "key-byteorder, data-byteorder": { type: u32, enum: udata-byteorder }
            "merge-elements, data-interval": { type: u32 }
            "key-typeof, data-typeof": { struct: typeof-udata, x-repeat: true, x-format: records-or-bytes }
            comment: { type: string }
  - name: typeof-udata
    type: struct
    x-c-name: null
    doc: "The expression after typeof: its kind in nft's own numbering, and its parameters."
    x-length: len + 2
    x-summary: "{type} {value}"
    members:
      - { name: type, type: u8, enum: typeof-udata-type }
      - { name: len, type: u8, x-unit: bytes }
      - { name: value, type: binary, x-flexible: true, x-switch: { selector: type, cases: { expr: { type: u32 }, data: { struct: typeof-parameter, x-repeat: true, x-format: records-or-bytes } } } }
  - name: typeof-parameter
    type: struct
    x-c-name: null
    x-length: len + 2
    x-summary: "{type}={value}"
    members:
      - { name: type, type: u8 }
      - { name: len, type: u8, x-unit: bytes }
      - { name: value, type: binary, x-flexible: true, x-switch: { selector: $length, cases: { "4": { type: u32 } } } }
  - name: setelem-udata
    type: struct
    x-c-name: null
    x-length: len + 2
    x-summary: *record
    members:
      - { name: type, type: u8, enum: setelem-udata-type }
      - { name: len, type: u8, x-unit: bytes }
      - { name: value, type: binary, x-flexible: true, x-switch: { selector: type, cases: { comment: { type: string }, flags: { type: u32, enum: setelem-udata-flags } } } }
