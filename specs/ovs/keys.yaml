name: ovs-keys
doc: The headers and metadata of a packet, as Open vSwitch matches and sets them.
x-headers: [linux/openvswitch.h, linux/erspan.h]
x-import: [common/net, common/ip-packet]

definitions:
  - name: ovs-frag-type
    type: enum
    name-prefix: ovs-frag-type-
    entries: [none, first, later]
  - name: ct-state-flags
    type: flags
    name-prefix: ovs-cs-f-
    entries: [new, established, related, reply-dir, invalid, tracked, src-nat, dst-nat]
  - name: ipv6-extension-headers
    type: flags
    x-c-name: null
    entries: [nonext, esp, auth, dest, frag, router, hop, unrep, unseq]
  - name: arp-operation
    type: enum
    x-c-name: null
    value-start: 1
    entries: [request, reply]

  - name: vlan-tci
    type: struct
    x-c-name: null
    x-summary: "vid {vid} pcp {pcp}"
    members:
      - { name: pcp, type: u16, byte-order: big-endian, x-c-name: null, x-bits: 3 }
      - { name: present, type: u16, byte-order: big-endian, x-c-name: null, x-bits: 1, doc: The DEI bit; Open vSwitch sets it to say that there is a tag. }
      - { name: vid, type: u16, byte-order: big-endian, x-c-name: null, x-bits: 12 }
  - name: ovs-key-ethernet
    type: struct
    x-summary: "src {eth-src} dst {eth-dst}"
    members:
      - { name: eth-src, type: binary, len: 6, display-hint: mac }
      - { name: eth-dst, type: binary, len: 6, display-hint: mac }
  - name: ovs-key-ipv4
    type: struct
    x-summary: "src {ipv4-src} dst {ipv4-dst} proto {ipv4-proto} tos {ipv4-tos} ttl {ipv4-ttl} [frag {ipv4-frag!=none}]"
    members:
      - { name: ipv4-src, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: ipv4-dst, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: ipv4-proto, type: u8, enum: ip-protocol }
      - { name: ipv4-tos, type: u8, display-hint: hex }
      - { name: ipv4-ttl, type: u8 }
      - { name: ipv4-frag, type: u8, enum: ovs-frag-type }
  - name: ovs-key-ipv6
    type: struct
    x-summary: "src {ipv6-src} dst {ipv6-dst} proto {ipv6-proto} tclass {ipv6-tclass} hlimit {ipv6-hlimit} [frag {ipv6-frag!=none}]"
    members:
      - { name: ipv6-src, type: binary, len: 16, display-hint: ipv6 }
      - { name: ipv6-dst, type: binary, len: 16, display-hint: ipv6 }
      - { name: ipv6-label, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: ipv6-proto, type: u8, enum: ip-protocol }
      - { name: ipv6-tclass, type: u8, display-hint: hex }
      - { name: ipv6-hlimit, type: u8 }
      - { name: ipv6-frag, type: u8, enum: ovs-frag-type }
  - name: ovs-key-ipv6-exthdrs
    type: struct
    members:
      - { name: hdrs, type: u16, enum: ipv6-extension-headers }
  - name: ovs-key-tcp
    type: struct
    x-summary: "src {tcp-src} dst {tcp-dst}"
    members:
      - { name: tcp-src, type: u16, byte-order: big-endian }
      - { name: tcp-dst, type: u16, byte-order: big-endian }
  - name: ovs-key-udp
    type: struct
    x-summary: "src {udp-src} dst {udp-dst}"
    members:
      - { name: udp-src, type: u16, byte-order: big-endian }
      - { name: udp-dst, type: u16, byte-order: big-endian }
  - name: ovs-key-sctp
    type: struct
    x-summary: "src {sctp-src} dst {sctp-dst}"
    members:
      - { name: sctp-src, type: u16, byte-order: big-endian }
      - { name: sctp-dst, type: u16, byte-order: big-endian }
  - name: ovs-key-icmp
    type: struct
    x-summary: "type {icmp-type} code {icmp-code}"
    members:
      - { name: icmp-type, type: u8 }
      - { name: icmp-code, type: u8 }
  - name: ovs-key-icmpv6
    type: struct
    x-summary: "type {icmpv6-type} code {icmpv6-code}"
    members:
      - { name: icmpv6-type, type: u8 }
      - { name: icmpv6-code, type: u8 }
  - name: ovs-key-arp
    type: struct
    x-summary: "sip {arp-sip} tip {arp-tip} op {arp-op}"
    members:
      - { name: arp-sip, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: arp-tip, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: arp-op, type: u16, byte-order: big-endian, enum: arp-operation }
      - { name: arp-sha, type: binary, len: 6, display-hint: mac }
      - { name: arp-tha, type: binary, len: 6, display-hint: mac }
      - { name: pad, type: pad, len: 2 }
  - name: ovs-key-nd
    type: struct
    x-summary: "target {nd-target}"
    members:
      - { name: nd-target, type: binary, len: 16, display-hint: ipv6 }
      - { name: nd-sll, type: binary, len: 6, display-hint: mac }
      - { name: nd-tll, type: binary, len: 6, display-hint: mac }
  - name: ovs-key-ct-tuple-ipv4
    type: struct
    x-summary: "src {ipv4-src} dst {ipv4-dst} proto {ipv4-proto} sport {src-port} dport {dst-port}"
    members:
      - { name: ipv4-src, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: ipv4-dst, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: src-port, type: u16, byte-order: big-endian }
      - { name: dst-port, type: u16, byte-order: big-endian }
      - { name: ipv4-proto, type: u8, enum: ip-protocol }
      - { name: pad, type: pad, len: 3 }
  - name: ovs-key-ct-tuple-ipv6
    type: struct
    x-summary: "src {ipv6-src} dst {ipv6-dst} proto {ipv6-proto} sport {src-port} dport {dst-port}"
    members:
      - { name: ipv6-src, type: binary, len: 16, display-hint: ipv6 }
      - { name: ipv6-dst, type: binary, len: 16, display-hint: ipv6 }
      - { name: src-port, type: u16, byte-order: big-endian }
      - { name: dst-port, type: u16, byte-order: big-endian }
      - { name: ipv6-proto, type: u8, enum: ip-protocol }
      - { name: pad, type: pad, len: 3 }
  - name: nsh-path
    type: struct
    x-c-name: null
    x-summary: "spi {spi} si {si}"
    members:
      - { name: spi, type: u32, byte-order: big-endian, x-c-name: null, x-bits: 24, doc: The service path. }
      - { name: si, type: u32, byte-order: big-endian, x-c-name: null, x-bits: 8, doc: The place along it. }
  - name: ovs-nsh-key-base
    type: struct
    x-summary: "mdtype {mdtype} np {np} {path-hdr} ttl {ttl}"
    members:
      - { name: flags, type: u8, display-hint: hex }
      - { name: ttl, type: u8 }
      - { name: mdtype, type: u8 }
      - { name: np, type: u8 }
      - { name: path-hdr, type: binary, struct: nsh-path }
  - name: ovs-nsh-key-md1
    type: struct
    x-summary: "{context}"
    members:
      - { name: context, type: binary, sub-type: u32, len: 16, byte-order: big-endian, display-hint: hex }
  - name: erspan-version-1
    type: struct
    x-c-name: null
    x-summary: "index {index}"
    members:
      - { name: index, type: u32, byte-order: big-endian }
      - { name: pad, type: pad, len: 4 }
  - name: erspan-version-2
    type: struct
    x-c-name: null
    x-summary: "dir {dir} hwid {hwid}"
    members:
      - { name: timestamp, type: u32, byte-order: big-endian }
      - { name: sgt, type: u16, byte-order: big-endian }
      - { name: p, type: u16, byte-order: big-endian, x-bits: 1 }
      - { name: ft, type: u16, byte-order: big-endian, x-bits: 5 }
      - { name: hwid, type: u16, byte-order: big-endian, x-bits: 6 }
      - { name: dir, type: u16, byte-order: big-endian, x-bits: 1 }
      - { name: gra, type: u16, byte-order: big-endian, x-bits: 2 }
      - { name: o, type: u16, byte-order: big-endian, x-bits: 1 }
  - name: erspan-metadata
    type: struct
    x-summary: "version {version} {u}"
    members:
      - { name: version, type: s32 }
      - { name: u, type: binary, len: 8, x-switch: { selector: version, cases: { "1": { struct: erspan-version-1 }, "2": { struct: erspan-version-2 } } } }

attribute-sets:
  - name: key-attrs
    name-prefix: ovs-key-attr-
    x-summary: >-
      [recirc_id {recirc-id!=0}] [in_port {in-port}] [tunnel {tunnel}] [priority {priority!=0}] [mark {skb-mark!=0}] [ct_state {ct-state!=0}] [eth {ethernet}]
      [eth_type {ethertype}] [{vlan}] [{encap}] [mpls {mpls}] [ipv4 {ipv4}] [ipv6 {ipv6}] [arp {arp}] [tcp {tcp}] [udp {udp}] [sctp {sctp}] [icmp {icmp}]
      [icmpv6 {icmpv6}] [nd {nd}] [nsh {nsh}]
    attributes:
      - { name: encap, type: nest, nested-attributes: key-attrs, doc: What is inside the VLAN tag. }
      - { name: priority, type: u32, display-hint: hex }
      - { name: in-port, type: u32, doc: "A port of the datapath, not an interface index." }
      - { name: ethernet, type: binary, struct: ovs-key-ethernet }
      - { name: vlan, type: binary, struct: vlan-tci }
      - { name: ethertype, type: u16, byte-order: big-endian, enum: ether-type, display-hint: hex }
      - { name: ipv4, type: binary, struct: ovs-key-ipv4 }
      - { name: ipv6, type: binary, struct: ovs-key-ipv6 }
      - { name: tcp, type: binary, struct: ovs-key-tcp }
      - { name: udp, type: binary, struct: ovs-key-udp }
      - { name: icmp, type: binary, struct: ovs-key-icmp }
      - { name: icmpv6, type: binary, struct: ovs-key-icmpv6 }
      - { name: arp, type: binary, struct: ovs-key-arp }
      - { name: nd, type: binary, struct: ovs-key-nd }
      - { name: skb-mark, type: u32, display-hint: hex }
      - { name: tunnel, type: nest, nested-attributes: tunnel-key-attrs }
      - { name: sctp, type: binary, struct: ovs-key-sctp }
      - { name: tcp-flags, type: u16, byte-order: big-endian, enum: tcp-header-flags }
      - { name: dp-hash, type: u32, display-hint: hex }
      - { name: recirc-id, type: u32 }
      - { name: mpls, type: binary, x-format: mpls-labels }
      - { name: ct-state, type: u32, enum: ct-state-flags }
      - { name: ct-zone, type: u16 }
      - { name: ct-mark, type: u32, display-hint: hex }
      - { name: ct-labels, type: binary }
      - { name: ct-orig-tuple-ipv4, type: binary, struct: ovs-key-ct-tuple-ipv4 }
      - { name: ct-orig-tuple-ipv6, type: binary, struct: ovs-key-ct-tuple-ipv6 }
      - { name: nsh, type: nest, nested-attributes: ovs-nsh-key-attrs }
      - { name: packet-type, type: u32, byte-order: big-endian, display-hint: hex, doc: Only the userspace datapath takes it. }
      - { name: nd-extensions, type: binary, doc: Only the userspace datapath takes it. }
      - { name: tunnel-info, type: binary, doc: The kernel's own form of a tunnel key. }
      - { name: ipv6-exthdrs, type: binary, struct: ovs-key-ipv6-exthdrs }
  - name: tunnel-key-attrs
    name-prefix: ovs-tunnel-key-attr-
    x-summary: "[tun_id {id}] [src {ipv4-src}|src {ipv6-src}] [dst {ipv4-dst}|dst {ipv6-dst}] [ttl {ttl}] [tp_dst {tp-dst}] [{dont-fragment}] [{csum}]"
    attributes:
      - { name: id, value: 0, type: u64, byte-order: big-endian }
      - { name: ipv4-src, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: ipv4-dst, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: tos, type: u8, display-hint: hex }
      - { name: ttl, type: u8 }
      - { name: dont-fragment, type: flag }
      - { name: csum, type: flag }
      - { name: oam, type: flag }
      - { name: geneve-opts, type: binary, doc: The options as they are in the packet. }
      - { name: tp-src, type: u16, byte-order: big-endian }
      - { name: tp-dst, type: u16, byte-order: big-endian }
      - { name: vxlan-opts, type: nest, nested-attributes: vxlan-ext-attrs }
      - { name: ipv6-src, type: binary, display-hint: ipv6 }
      - { name: ipv6-dst, type: binary, display-hint: ipv6 }
      - { name: pad, type: pad }
      - { name: erspan-opts, type: binary, struct: erspan-metadata }
      - { name: ipv4-info-bridge, type: flag }
  - name: vxlan-ext-attrs
    name-prefix: ovs-vxlan-ext-
    attributes:
      - { name: gbp, type: u32, display-hint: hex }
  - name: ovs-nsh-key-attrs
    name-prefix: ovs-nsh-key-attr-
    x-summary: "[{base}] [context {md1}]"
    attributes:
      - { name: base, type: binary, struct: ovs-nsh-key-base }
      - { name: md1, type: binary, struct: ovs-nsh-key-md1 }
      - { name: md2, type: binary }
