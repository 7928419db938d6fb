name: encap-ipv6
doc: "The lightweight tunnels that add an IPv6 extension header: SRv6, RPL and IOAM."
x-headers: [linux/seg6.h, linux/seg6_iptunnel.h, linux/seg6_local.h, linux/rpl.h, linux/rpl_iptunnel.h, linux/ioam6.h, linux/ioam6_iptunnel.h]
x-import: [common/routing]

definitions:
  - name: seg6-mode
    type: enum
    name-prefix: seg6-iptun-mode-
    entries: [inline, encap, l2encap, encap-red, l2encap-red]
  - name: srh-flags
    type: flags
    name-prefix: sr6-flag1-
    entries: [{ name: hmac, value: 3 }, alert, oam, protected]
  - name: srh-tlv-type
    type: enum
    name-prefix: sr6-tlv-
    entries: [{ name: ingress, value: 1 }, egress, opaque, padding, hmac]
  - name: seg6-action
    type: enum
    name-prefix: seg6-local-action-
    entries: [unspec, end, end-x, end-t, end-dx2, end-dx6, end-dx4, end-dt6, end-dt4, end-b6, end-b6-encap, end-bm, end-s, end-as, end-am, end-bpf, end-dt46]
  - name: seg6-flavor
    type: enum
    name-prefix: seg6-local-flv-op-
    entries: [unspec, psp, usp, usd, next-csid]
  - name: ioam6-mode
    type: enum
    name-prefix: ioam6-iptunnel-mode-
    entries: [{ name: inline, value: 1 }, encap, auto]

  - name: seg6-iptunnel-encap
    type: struct
    x-summary: "mode {mode} {srh}"
    members:
      - { name: mode, type: s32, enum: seg6-mode }
      - { name: srh, type: binary, struct: ipv6-sr-hdr, x-flexible: true }
  - name: ipv6-sr-hdr
    type: struct
    doc: The segment routing header of RFC 8754.
    x-summary: "segs {segments}"
    members:
      - { name: nexthdr, type: u8, doc: The kernel fills it in for each packet. }
      - { name: hdrlen, type: u8, x-unit: bytes, x-scale: 8, doc: Leaves out the first 8 bytes. }
      - { name: type, type: u8 }
      - { name: segments-left, type: u8 }
      - { name: first-segment, type: u8, doc: "The index of the list's last entry, which is visited first." }
      - { name: flags, type: u8, enum: srh-flags }
      - { name: tag, type: u16, byte-order: big-endian }
      - { name: segments, type: binary, x-flexible: true, x-format: segment-list, struct: sr6-tlv, x-repeat: true }
  - name: sr6-tlv
    type: struct
    x-length: len + 2
    members:
      - { name: type, type: u8, enum: srh-tlv-type }
      - { name: len, type: u8, x-unit: bytes }
      - { name: data, type: binary, x-flexible: true, x-switch: { selector: type, cases: { hmac: { struct: sr6-hmac } } } }
  - name: sr6-hmac
    type: struct
    x-c-name: null
    members:
      - { name: reserved, type: pad, len: 2 }
      - { name: hmackeyid, type: u32, byte-order: big-endian }
      - { name: hmac, type: binary, len: 32, doc: The kernel fills it in for each packet. }
  - name: ipv6-rpl-sr-hdr
    type: struct
    doc: The source routing header of RFC 6554. Netlink carries it uncompressed.
    x-summary: "segs {segments}"
    members:
      - { name: nexthdr, type: u8 }
      - { name: hdrlen, type: u8, x-unit: bytes, x-scale: 8, doc: Leaves out the first 8 bytes. }
      - { name: type, type: u8 }
      - { name: segments-left, type: u8 }
      - { name: cmpri, type: u8, byte-order: big-endian, x-bits: 4 }
      - { name: cmpre, type: u8, byte-order: big-endian, x-bits: 4 }
      - { name: pad, type: u8, byte-order: big-endian, x-bits: 4 }
      - { name: reserved, type: pad, len: 2 }
      - { name: segments, type: binary, x-flexible: true, struct: listed-ipv6-address, x-repeat: true }
  - name: ioam6-trace-hdr
    type: struct
    doc: The header of a pre-allocated trace (RFC 9197).
    x-summary: "type {type-be32} ns {namespace-id} size {remlen}"
    members:
      - { name: namespace-id, type: u16, byte-order: big-endian }
      - { name: nodelen, type: u16, byte-order: big-endian, x-bits: 5, x-unit: bytes, x-scale: 4 }
      - { name: overflow, type: u16, byte-order: big-endian, x-bits: 1 }
      - { name: other-flags, x-c-name: null, type: u16, byte-order: big-endian, x-bits: 3 }
      - { name: remlen, type: u16, byte-order: big-endian, x-bits: 7, x-unit: bytes, x-scale: 4 }
      - { name: type-be32, type: u32, byte-order: big-endian, display-hint: hex, doc: The upper 24 bits say what each node records. }

attribute-sets:
  - name: encap-seg6
    name-prefix: seg6-iptunnel-
    x-summary: "{srh} [tunsrc {src}] [lookup {table}]"
    attributes:
      - { name: srh, type: binary, struct: seg6-iptunnel-encap }
      - { name: src, type: binary, display-hint: ipv6, x-since: later }
      - { name: table, type: u32, enum: route-table, x-since: later }
  - name: encap-seg6-local
    name-prefix: seg6-local-
    x-summary: "action {action} [srh {srh}] [table {table}] [vrftable {vrftable}] [nh4 {nh4}] [nh6 {nh6}] [iif {iif}] [oif {oif}] [endpoint {bpf.prog-name}] [flavors {flavors}]"
    attributes:
      - { name: action, type: u32, enum: seg6-action }
      - { name: srh, type: binary, struct: ipv6-sr-hdr }
      - { name: table, type: u32, enum: route-table }
      - { name: nh4, type: binary, display-hint: ipv4, checks: { exact-len: 4 } }
      - { name: nh6, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }
      - { name: iif, type: u32, x-format: ifindex }
      - { name: oif, type: u32, x-format: ifindex }
      - { name: bpf, type: nest, nested-attributes: seg6-local-bpf }
      - { name: vrftable, type: u32, enum: route-table }
      - { name: counters, type: nest, nested-attributes: seg6-local-counters }
      - { name: flavors, type: nest, nested-attributes: seg6-local-flavors }
  - name: seg6-local-bpf
    name-prefix: seg6-local-bpf-
    attributes:
      - { name: prog, type: u32, doc: "A file descriptor in a request, and the program's id from the kernel." }
      - { name: prog-name, type: string, checks: { max-len: 256 } }
  - name: seg6-local-counters
    name-prefix: seg6-local-cnt-
    attributes:
      - { name: pad, type: pad }
      - { name: packets, type: u64 }
      - { name: bytes, type: u64, x-unit: bytes }
      - { name: errors, type: u64 }
  - name: seg6-local-flavors
    name-prefix: seg6-local-flv-
    x-summary: "{operation} [lblen {lcblock-bits}] [nflen {lcnode-fn-bits}]"
    attributes:
      - { name: operation, type: u32, enum: seg6-flavor, enum-as-flags: true }
      - { name: lcblock-bits, type: u8, doc: The length of the locator block. }
      - { name: lcnode-fn-bits, type: u8, doc: The length of the locator node and function together. }
  - name: encap-rpl
    name-prefix: rpl-iptunnel-
    x-summary: "{srh}"
    x-strict: true
    attributes:
      - { name: srh, type: binary, struct: ipv6-rpl-sr-hdr }
  - name: encap-ioam6
    name-prefix: ioam6-iptunnel-
    x-summary: "[freq {freq-k}/{freq-n}] [mode {mode}] [tunsrc {src}] [tundst {dst}] [trace {trace}]"
    x-strict: true
    attributes:
      - { name: mode, type: u8, enum: ioam6-mode, checks: { min: 1, max: 3 } }
      - { name: dst, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }
      - { name: trace, type: binary, struct: ioam6-trace-hdr, checks: { exact-len: 8 } }
      - { name: freq-k, type: u32, checks: { min: 1, max: 1000000 }, doc: "Of every n packets, k get a trace." }
      - { name: freq-n, type: u32, checks: { min: 1, max: 1000000 } }
      - { name: src, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }
