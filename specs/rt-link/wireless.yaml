name: rt-link-wireless
doc: The events of the wireless extensions, which came before nl80211.
x-headers: [linux/wireless.h]
x-import: [common/net]

definitions:
  - name: iw-command
    type: enum
    name-prefix: ""
    entries:
      - { name: siocsiwnwid, value: 0x8b02 }
      - { name: siocsiwfreq, value: 0x8b04 }
      - siocgiwfreq
      - siocsiwmode
      - siocgiwmode
      - { name: siocgiwthrspy, value: 0x8b13 }
      - { name: siocgiwap, value: 0x8b15, x-note: associated or disassociated }
      - { name: siocgiwscan, value: 0x8b19, x-note: a scan has ended }
      - siocsiwessid
      - siocgiwessid
      - { name: siocsiwencode, value: 0x8b2a }
      - siocgiwencode
      - { name: iwevtxdrop, value: 0x8c00 }
      - iwevqual
      - iwevcustom
      - iwevregistered
      - iwevexpired
      - iwevgenie
      - iwevmichaelmicfailure
      - iwevassocreqie
      - iwevassocrespie
      - iwevpmkidcand

  - name: iw-address-32
    type: struct
    x-c-name: null
    x-summary: "{sa-data}"
    members:
      - &family { name: sa-family, type: u16, enum: hardware-type }
      - &address { name: sa-data, type: binary, len: 6, display-hint: mac }
      - &rest { name: pad, type: pad, len: 8, x-c-name: null }
  - name: iw-address-64
    type: struct
    x-c-name: null
    x-summary: "{sa-data}"
    members: [{ name: alignment, type: pad, len: 4, x-c-name: null }, *family, *address, *rest]
  - name: iw-event-header
    type: struct
    x-c-name: null
    doc: The start of a struct iw_event. Where its union begins depends on the sender's word size.
    x-length: len
    x-summary: "{^cmd} [{u.sa-data}]"
    members:
      - { name: len, type: u16, x-unit: bytes }
      - { name: cmd, type: u16, enum: iw-command }
      - name: u
        type: binary
        x-flexible: true
        x-switch:
          selector: cmd
          cases:
            "siocgiwap, iwevtxdrop, iwevregistered, iwevexpired": { x-switch: { selector: len, cases: { "20": { struct: iw-address-32 }, "24": { struct: iw-address-64 } } } }
