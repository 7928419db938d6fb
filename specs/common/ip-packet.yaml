name: ip-packet
doc: The first headers of a packet that a message carries. What follows them stays opaque.
x-headers: [linux/if_ether.h, linux/ip.h, linux/ipv6.h, linux/udp.h]
x-import: [common/net]

definitions:
  - name: tcp-header-flags
    type: flags
    x-c-name: null
    entries: [fin, syn, rst, psh, ack, urg, ece, cwr]

  - name: ethernet-header
    type: struct
    x-c-name: ethhdr
    x-summary: "{h-source} > {h-dest} {h-proto}"
    members:
      - { name: h-dest, type: binary, len: 6, display-hint: mac }
      - { name: h-source, type: binary, len: 6, display-hint: mac }
      - { name: h-proto, type: u16, byte-order: big-endian, enum: ether-type }
      - { name: rest, type: binary, x-flexible: true, x-c-name: null }
  - name: ipv4-packet
    type: struct
    x-c-name: null
    x-summary: "{saddr} > {daddr} {protocol} [{?payload.source}{payload}|{?payload.type}{payload}]"
    members:
      - { name: version, type: u8, byte-order: big-endian, x-bits: 4 }
      - { name: ihl, type: u8, byte-order: big-endian, x-bits: 4, x-unit: bytes, x-scale: 4 }
      - { name: tos, type: u8, display-hint: hex }
      - { name: tot-len, type: u16, byte-order: big-endian, x-unit: bytes }
      - { name: id, type: u16, byte-order: big-endian }
      - { name: frag-off, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: ttl, type: u8 }
      - { name: protocol, type: u8, enum: ip-protocol }
      - { name: check, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: saddr, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: daddr, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - name: payload
        type: binary
        x-flexible: true
        x-c-name: null
        # The transport header is here only without options, and in a whole packet or a first fragment.
        x-switch:
          selector: ihl
          cases:
            "5":
              x-switch:
                selector: frag-off
                cases:
                  "0, 8192, 16384":
                    x-switch: { selector: protocol, cases: &transports { "6": { struct: tcp-segment }, "17": { struct: udp-datagram }, "1, 58": { struct: icmp-message } } }
  - name: ipv6-packet
    type: struct
    x-c-name: null
    x-summary: "{saddr} > {daddr} {nexthdr} [{?payload.source}{payload}|{?payload.type}{payload}]"
    members:
      - { name: version, type: u32, byte-order: big-endian, x-bits: 4 }
      - { name: traffic-class, type: u32, byte-order: big-endian, x-bits: 8, x-c-name: null }
      - { name: flow-label, type: u32, byte-order: big-endian, x-bits: 20, x-c-name: null }
      - { name: payload-len, type: u16, byte-order: big-endian, x-unit: bytes }
      - { name: nexthdr, type: u8, enum: ip-protocol }
      - { name: hop-limit, type: u8 }
      - { name: saddr, type: binary, display-hint: ipv6, len: 16 }
      - { name: daddr, type: binary, display-hint: ipv6, len: 16 }
      - { name: payload, type: binary, x-flexible: true, x-c-name: null, x-switch: { selector: nexthdr, cases: *transports } }
  - name: tcp-segment
    type: struct
    x-c-name: null
    x-summary: "{source} > {dest} [{flags!=0}]"
    members:
      - { name: source, type: u16, byte-order: big-endian }
      - { name: dest, type: u16, byte-order: big-endian }
      - { name: seq, type: u32, byte-order: big-endian }
      - { name: ack-seq, type: u32, byte-order: big-endian }
      - { name: doff, type: u8, byte-order: big-endian, x-bits: 4, x-unit: bytes, x-scale: 4 }
      - { name: res1, type: u8, byte-order: big-endian, x-bits: 4 }
      - { name: flags, type: u8, enum: tcp-header-flags, x-c-name: null }
      - { name: window, type: u16, byte-order: big-endian }
      - { name: check, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: urg-ptr, type: u16, byte-order: big-endian }
      - { name: rest, type: binary, x-flexible: true, x-c-name: null, doc: Options and data. }
  - name: udp-datagram
    type: struct
    x-c-name: udphdr
    x-summary: "{source} > {dest}"
    members:
      - { name: source, type: u16, byte-order: big-endian }
      - { name: dest, type: u16, byte-order: big-endian }
      - { name: len, type: u16, byte-order: big-endian, x-unit: bytes }
      - { name: check, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: rest, type: binary, x-flexible: true, x-c-name: null }
  - name: icmp-message
    type: struct
    x-c-name: null
    x-summary: "type {type} code {code}"
    members:
      - { name: type, type: u8 }
      - { name: code, type: u8 }
      - { name: checksum, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: rest, type: binary, x-flexible: true, x-c-name: null }
