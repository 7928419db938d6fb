name: packet-diag
protocol: netlink-raw
protonum: 4
doc: Lists packet sockets.
x-headers: [linux/packet_diag.h, linux/if_packet.h, linux/filter.h, linux/sock_diag.h]
x-import: [common/net, common/sock-diag, common/sock-diag-refusals]

definitions:
  - name: show-flags
    type: flags
    name-prefix: packet-show-
    entries: [info, mclist, ring-cfg, fanout, meminfo, filter]
  - name: socket-flags
    type: flags
    name-prefix: pdi-
    entries: [running, auxdata, origdev, vnethdr, loss]
  - name: ring-version
    type: enum
    name-prefix: tpacket-
    entries: [v1, v2, v3]
  - name: membership
    type: enum
    name-prefix: packet-mr-
    entries: [multicast, promisc, allmulti, unicast]

  - name: packet-diag-req
    type: struct
    x-summary: "packet sockets [show {pdiag-show!=0}]"
    members:
      - { name: family, type: u8, enum: address-family, x-c-name: sdiag_family }
      - { name: sdiag-protocol, type: u8 }
      - { name: pad, type: pad, len: 2 }
      - { name: pdiag-ino, type: u32 }
      - { name: pdiag-show, type: u32, enum: show-flags }
      - { name: pdiag-cookie, type: binary, len: 8, sub-type: u32, display-hint: hex }
  - name: packet-diag-msg
    type: struct
    members:
      - { name: family, type: u8, enum: address-family, x-c-name: pdiag_family }
      - { name: pdiag-type, type: u8, enum: socket-type }
      - { name: pdiag-num, type: u16, enum: ether-type }
      - { name: pdiag-ino, type: u32 }
      - { name: pdiag-cookie, type: binary, len: 8, sub-type: u32, display-hint: hex }
  - name: packet-diag-info
    type: struct
    x-summary: "[dev {pdi-index!=0}] {pdi-version} [{pdi-flags!=0}]"
    members:
      - { name: pdi-index, type: u32, x-format: ifindex }
      - { name: pdi-version, type: u32, enum: ring-version }
      - { name: pdi-reserve, type: u32, x-unit: bytes }
      - { name: pdi-copy-thresh, type: u32 }
      - { name: pdi-tstamp, type: u32, display-hint: hex }
      - { name: pdi-flags, type: u32, enum: socket-flags }
  - name: padded-mac
    type: struct
    x-c-name: null
    x-summary: "{address}"
    members:
      - { name: address, type: binary, len: 6, display-hint: mac, x-c-name: null }
      - { name: pad, type: pad, len: 26 }
  - name: packet-diag-mclist
    type: struct
    x-summary: "{pdmc-type} [{?pdmc-alen!=0}{pdmc-addr}] dev {pdmc-index}"
    members:
      - { name: pdmc-index, type: u32, x-format: ifindex }
      - { name: pdmc-count, type: u32 }
      - { name: pdmc-type, type: u16, enum: membership }
      - { name: pdmc-alen, type: u16, x-unit: bytes }
      - { name: pdmc-addr, type: binary, len: 32, x-switch: { selector: pdmc-alen, cases: { "0": { type: pad }, "6": { struct: padded-mac } } } }
  - name: packet-diag-ring
    type: struct
    x-summary: "{pdr-block-nr} blocks of {pdr-block-size} bytes"
    members:
      - { name: pdr-block-size, type: u32, x-unit: bytes }
      - { name: pdr-block-nr, type: u32 }
      - { name: pdr-frame-size, type: u32, x-unit: bytes }
      - { name: pdr-frame-nr, type: u32 }
      - { name: pdr-retire-tmo, type: u32, x-unit: ms }
      - { name: pdr-sizeof-priv, type: u32, x-unit: bytes }
      - { name: pdr-features, type: u32, display-hint: hex }
  - name: sock-filter
    type: struct
    doc: An instruction of classic BPF.
    x-summary: "{code} {jt} {jf} {k}"
    members:
      - { name: code, type: u16, display-hint: hex }
      - { name: jt, type: u8 }
      - { name: jf, type: u8 }
      - { name: k, type: u32, display-hint: hex }

attribute-sets:
  - name: socket-attrs
    name-prefix: packet-diag-
    x-summary: "{pdiag-type} protocol {pdiag-num} [dev {info.pdi-index!=0}] inode {pdiag-ino} [{?filter.code}filtered]"
    attributes:
      - { name: info, value: 0, type: binary, struct: packet-diag-info }
      - { name: mclist, type: binary, struct: packet-diag-mclist, x-repeat: true }
      - { name: rx-ring, type: binary, struct: packet-diag-ring }
      - { name: tx-ring, type: binary, struct: packet-diag-ring }
      - { name: fanout, type: u32, display-hint: hex, doc: "The group's id in the lower half, and its PACKET_FANOUT_ mode in the upper." }
      - { name: uid, type: u32 }
      - { name: meminfo, type: binary, sub-type: u32, x-index: sk-meminfo }
      - { name: filter, type: binary, struct: sock-filter, x-repeat: true, doc: Empty if the asker lacks CAP_NET_ADMIN. }

operations:
  list:
    - name: getsock
      value: 20
      x-c-name: SOCK_DIAG_BY_FAMILY
      x-match: { family: [packet] }
      dump:
        request: { fixed-header: packet-diag-req }
        reply: { fixed-header: packet-diag-msg, attribute-set: socket-attrs }
