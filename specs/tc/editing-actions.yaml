name: tc-editing-actions
doc: The actions that change a packet's bytes.
x-headers:
  - linux/ife.h
  - linux/tc_act/tc_csum.h
  - linux/tc_act/tc_ife.h
  - linux/tc_act/tc_mpls.h
  - linux/tc_act/tc_nat.h
  - linux/tc_act/tc_pedit.h
  - linux/tc_act/tc_skbmod.h
  - linux/tc_act/tc_vlan.h
x-import: [common/net]

definitions:
  - name: csum-updates
    type: flags
    name-prefix: tca-csum-update-flag-
    entries: [ipv4hdr, icmp, igmp, tcp, udp, udplite, sctp]
  - name: ife-direction
    type: enum
    name-prefix: ife-
    entries: [decode, encode]
  - name: mpls-action
    type: enum
    name-prefix: tca-mpls-act-
    value-start: 1
    entries: [pop, push, modify, dec-ttl, mac-push]
  - name: nat-flags
    type: flags
    name-prefix: tca-nat-flag-
    entries: [egress]
  - name: pedit-header-type
    type: enum
    name-prefix: tca-pedit-key-ex-hdr-type-
    entries: [network, eth, ip4, ip6, tcp, udp]
  - name: pedit-cmd
    type: enum
    name-prefix: tca-pedit-key-ex-cmd-
    entries: [set, add]
  - name: skbmod-flags
    type: flags
    name-prefix: skbmod-f-
    entries: [dmac, smac, etype, swapmac, ecn]
  - name: vlan-action
    type: enum
    name-prefix: tca-vlan-act-
    value-start: 1
    entries: [pop, push, modify, pop-eth, push-eth]

  - name: tc-csum
    type: struct
    x-summary: "{update-flags} {action} [index {index!=0}]"
    members:
      # Each action's struct starts with these five, which C calls tc_gen.
      - &index { name: index, type: u32, doc: "Names the action among those of its kind. In a request, 0 lets the kernel pick." }
      - &capab { name: capab, type: u32 }
      - &action { name: action, type: s32, enum: verdict, x-format: tc-verdict }
      - &refcnt { name: refcnt, type: s32 }
      - &bindcnt { name: bindcnt, type: s32, doc: How many filters use the action. }
      - { name: update-flags, type: u32, enum: csum-updates }
  - name: tc-ife
    type: struct
    x-summary: "{flags} {action} [index {index!=0}]"
    members:
      - *index
      - *capab
      - *action
      - *refcnt
      - *bindcnt
      - { name: flags, type: u16, enum: ife-direction }
      - { name: pad, type: pad, len: 2 }
  - name: tc-mpls
    type: struct
    x-summary: "{m-action} {action} [index {index!=0}]"
    members:
      - *index
      - *capab
      - *action
      - *refcnt
      - *bindcnt
      - { name: m-action, type: s32, enum: mpls-action }
  - name: tc-nat
    type: struct
    x-summary: "[{flags&egress}|ingress] {old-addr}/{mask} {new-addr} {action} [index {index!=0}]"
    members:
      - *index
      - *capab
      - *action
      - *refcnt
      - *bindcnt
      - { name: old-addr, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: new-addr, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: mask, type: binary, len: 4, x-format: address-mask }
      - { name: flags, type: u32, enum: nat-flags }
  - name: tc-pedit-key
    type: struct
    x-summary: "at {off} val {val} mask {mask}"
    members:
      - { name: mask, type: u32, byte-order: big-endian, display-hint: hex, doc: The bits of the packet's word to keep. }
      - { name: val, type: u32, byte-order: big-endian, display-hint: hex, doc: XORed into what is kept. }
      - { name: off, type: u32 }
      - { name: at, type: u32 }
      - { name: offmask, type: u32, display-hint: hex }
      - { name: shift, type: u32 }
  - name: tc-pedit-sel
    type: struct
    x-summary: "[{keys}] {action} [index {index!=0}]"
    members:
      - *index
      - *capab
      - *action
      - *refcnt
      - *bindcnt
      - { name: nkeys, type: u8 }
      - { name: flags, type: u8, display-hint: hex }
      - { name: pad, type: pad, len: 2 }
      - { name: keys, type: binary, struct: tc-pedit-key, x-repeat: true, x-flexible: true }
  - name: tc-skbmod
    type: struct
    x-summary: "{flags} {action} [index {index!=0}]"
    members:
      - *index
      - *capab
      - *action
      - *refcnt
      - *bindcnt
      - { name: pad, type: pad, len: 4 }
      - { name: flags, type: u64, enum: skbmod-flags }
  - name: tc-vlan
    type: struct
    x-summary: "{v-action} {action} [index {index!=0}]"
    members:
      - *index
      - *capab
      - *action
      - *refcnt
      - *bindcnt
      - { name: v-action, type: s32, enum: vlan-action }

attribute-sets:
  - name: act-csum-attrs
    name-prefix: tca-csum-
    x-summary: "{parms}"
    attributes:
      - { name: parms, type: binary, struct: tc-csum }
      - { name: tm, type: binary, struct: tcf-t }
      - { name: pad, type: pad }
  - name: act-ife-attrs
    name-prefix: tca-ife-
    x-summary: "{parms.flags} [type {type}] [dst {dmac}] [src {smac}] {parms.action} [index {parms.index!=0}]"
    attributes:
      - { name: parms, type: binary, struct: tc-ife }
      - { name: tm, type: binary, struct: tcf-t }
      - { name: dmac, type: binary, display-hint: mac }
      - { name: smac, type: binary, display-hint: mac }
      - { name: type, type: u16, display-hint: hex, enum: ether-type }
      - { name: metalst, type: nest, nested-attributes: ife-meta-attrs }
      - { name: pad, type: pad }
  - name: ife-meta-attrs
    name-prefix: ife-meta-
    doc: The metadata to carry. An empty attribute passes on the packet's own value.
    attributes:
      - { name: skbmark, type: u32, display-hint: hex, x-switch: { selector: $length, cases: { "0": { type: flag } } } }
      - { name: hashid, type: u32, display-hint: hex, x-switch: { selector: $length, cases: { "0": { type: flag } } } }
      - { name: prio, type: u32, x-switch: { selector: $length, cases: { "0": { type: flag } } } }
      - { name: qmap, type: u16, x-switch: { selector: $length, cases: { "0": { type: flag } } } }
      - { name: tcindex, type: u16, x-switch: { selector: $length, cases: { "0": { type: flag } } } }
  - name: act-mpls-attrs
    name-prefix: tca-mpls-
    x-summary: "{parms.m-action} [protocol {proto!=0}] [label {label}] [tc {tc}] [ttl {ttl}] [bos {bos}] {parms.action} [index {parms.index!=0}]"
    x-strict: true
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-mpls }
      - { name: pad, type: pad }
      - { name: proto, type: u16, byte-order: big-endian, enum: ether-type, display-hint: hex }
      - { name: label, type: u32 }
      - { name: tc, type: u8, checks: { max: 7 } }
      - { name: ttl, type: u8, checks: { min: 1 } }
      - { name: bos, type: u8, checks: { max: 1 } }
  - name: act-nat-attrs
    name-prefix: tca-nat-
    x-summary: "{parms}"
    attributes:
      - { name: parms, type: binary, struct: tc-nat }
      - { name: tm, type: binary, struct: tcf-t }
      - { name: pad, type: pad }
  - name: act-pedit-attrs
    name-prefix: tca-pedit-
    x-summary: "[{keys-ex}] [{parms-ex}|{parms}]"
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-pedit-sel }
      - { name: pad, type: pad }
      - { name: parms-ex, type: binary, struct: tc-pedit-sel }
      - { name: keys-ex, type: nest, nested-attributes: act-pedit-attrs, x-summary: "{key-ex}", doc: "For each key, the header that its offset counts from." }
      - { name: key-ex, type: nest, nested-attributes: pedit-key-ex-attrs, multi-attr: true }
  - name: pedit-key-ex-attrs
    name-prefix: tca-pedit-key-ex-
    x-summary: "{cmd} {htype}"
    attributes:
      - { name: htype, type: u16, enum: pedit-header-type }
      - { name: cmd, type: u16, enum: pedit-cmd }
  - name: act-skbmod-attrs
    name-prefix: tca-skbmod-
    x-summary: "[dmac {dmac}] [smac {smac}] [etype {etype}] [{?parms.flags&swapmac}swap mac] [{?parms.flags&ecn}ecn] {parms.action} [index {parms.index!=0}]"
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-skbmod }
      - { name: dmac, type: binary, display-hint: mac }
      - { name: smac, type: binary, display-hint: mac }
      - { name: etype, type: u16, display-hint: hex, enum: ether-type }
      - { name: pad, type: pad }
  - name: act-vlan-attrs
    name-prefix: tca-vlan-
    x-summary: >-
      {parms.v-action} [id {push-vlan-id}] [protocol {push-vlan-protocol}] [priority {push-vlan-priority}] [dst_mac {push-eth-dst}] [src_mac {push-eth-src}]
      {parms.action} [index {parms.index!=0}]
    x-strict: push-eth-dst
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-vlan }
      - { name: push-vlan-id, type: u16 }
      - { name: push-vlan-protocol, type: u16, byte-order: big-endian, enum: ether-type, display-hint: hex }
      - { name: pad, type: pad }
      - { name: push-vlan-priority, type: u8 }
      - { name: push-eth-dst, type: binary, display-hint: mac }
      - { name: push-eth-src, type: binary, display-hint: mac }
