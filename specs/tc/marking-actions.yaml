name: tc-marking-actions
doc: The actions that set what travels beside a packet, such as its mark, connection or tunnel.
x-headers: [linux/if_packet.h, linux/tc_act/tc_connmark.h, linux/tc_act/tc_ct.h, linux/tc_act/tc_ctinfo.h, linux/tc_act/tc_skbedit.h, linux/tc_act/tc_tunnel_key.h]
x-import: [common/net]

definitions:
  - name: ct-action
    type: flags
    name-prefix: tca-ct-act-
    entries: [commit, force, clear, nat, nat-src, nat-dst]
  - name: skbedit-flags
    type: flags
    name-prefix: skbedit-f-
    entries: [priority, queue-mapping, mark, ptype, mask, inheritdsfield, txq-skbhash]
  - name: skbedit-ptype
    type: enum
    name-prefix: packet-
    entries: [host, broadcast, multicast, otherhost, outgoing, loopback]
  - name: tunnel-key-action
    type: enum
    name-prefix: tca-tunnel-key-act-
    value-start: 1
    entries: [set, release]

  - name: tc-connmark
    type: struct
    x-summary: "zone {zone} {action} [index {index!=0}]"
    members:
      # Each action's struct starts with these five, which C calls tc_gen.
      - &index { name: index, type: u32, doc: "Names the action among those of its kind. In a request, 0 lets the kernel pick." }
      - &capab { name: capab, type: u32 }
      - &action { name: action, type: s32, enum: verdict, x-format: tc-verdict }
      - &refcnt { name: refcnt, type: s32 }
      - &bindcnt { name: bindcnt, type: s32, doc: How many filters use the action. }
      - { name: zone, type: u16 }
      - { name: pad, type: pad, len: 2 }
  - { name: tc-ct, type: struct, x-summary: "{action} [index {index!=0}]", members: [*index, *capab, *action, *refcnt, *bindcnt] }
  - { name: tc-ctinfo, type: struct, x-summary: "{action} [index {index!=0}]", members: [*index, *capab, *action, *refcnt, *bindcnt] }
  - { name: tc-skbedit, type: struct, x-summary: "{action} [index {index!=0}]", members: [*index, *capab, *action, *refcnt, *bindcnt] }
  - name: tc-tunnel-key
    type: struct
    x-summary: "{t-action} {action} [index {index!=0}]"
    members:
      - *index
      - *capab
      - *action
      - *refcnt
      - *bindcnt
      - { name: t-action, type: s32, enum: tunnel-key-action }

attribute-sets:
  - name: act-connmark-attrs
    name-prefix: tca-connmark-
    x-summary: "{parms}"
    attributes:
      - { name: parms, type: binary, struct: tc-connmark }
      - { name: tm, type: binary, struct: tcf-t }
      - { name: pad, type: pad }
  - name: act-ct-attrs
    name-prefix: tca-ct-
    x-summary: >-
      [{action!=0}] [zone {zone}] [mark {mark}] [addr {nat-ipv4-min}[-{nat-ipv4-max}]|addr {nat-ipv6-min}[-{nat-ipv6-max}]] [port {nat-port-min}[-{nat-port-max}]]
      [helper {helper-name}] {parms}
    x-strict: true
    attributes:
      - { name: parms, type: binary, struct: tc-ct }
      - { name: tm, type: binary, struct: tcf-t }
      - { name: action, type: u16, enum: ct-action }
      - { name: zone, type: u16 }
      - { name: mark, type: u32, display-hint: hex }
      - { name: mark-mask, type: u32, display-hint: hex }
      - { name: labels, type: binary }
      - { name: labels-mask, type: binary }
      - { name: nat-ipv4-min, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: nat-ipv4-max, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: nat-ipv6-min, type: binary, display-hint: ipv6 }
      - { name: nat-ipv6-max, type: binary, display-hint: ipv6 }
      - { name: nat-port-min, type: u16, byte-order: big-endian }
      - { name: nat-port-max, type: u16, byte-order: big-endian }
      - { name: pad, type: pad }
      - { name: helper-name, type: string, checks: { max-len: 16, unterminated-ok: true } }
      - { name: helper-family, type: u8, enum: address-family }
      - { name: helper-proto, type: u8, enum: ip-protocol }
  - name: act-ctinfo-attrs
    name-prefix: tca-ctinfo-
    x-summary: "[zone {zone}] [dscp {parms-dscp-mask}] [cpmark {parms-cpmark-mask}] {act}"
    x-strict: true
    attributes:
      - { name: pad, type: pad }
      - { name: tm, type: binary, struct: tcf-t }
      - { name: act, type: binary, struct: tc-ctinfo }
      - { name: zone, type: u16 }
      - { name: parms-dscp-mask, type: u32, display-hint: hex }
      - { name: parms-dscp-statemask, type: u32, display-hint: hex }
      - { name: parms-cpmark-mask, type: u32, display-hint: hex }
      - { name: stats-dscp-set, type: u64 }
      - { name: stats-dscp-error, type: u64 }
      - { name: stats-cpmark-set, type: u64 }
  - name: act-skbedit-attrs
    name-prefix: tca-skbedit-
    x-summary: "[queue_mapping {queue-mapping}] [priority {priority}] [mark {mark}[/{mask}]] [ptype {ptype}] [{flags!=0}] {parms}"
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-skbedit }
      - { name: priority, type: u32, x-format: tc-handle }
      - { name: queue-mapping, type: u16 }
      - { name: mark, type: u32, display-hint: hex }
      - { name: pad, type: pad }
      - { name: ptype, type: u16, enum: skbedit-ptype }
      - { name: mask, type: u32, display-hint: hex }
      - { name: flags, type: u64, enum: skbedit-flags }
      - { name: queue-mapping-max, type: u16 }
  - name: act-tunnel-key-attrs
    name-prefix: tca-tunnel-key-
    x-summary: >-
      {parms.t-action} [src_ip {enc-ipv4-src}|src_ip {enc-ipv6-src}] [dst_ip {enc-ipv4-dst}|dst_ip {enc-ipv6-dst}] [key_id {enc-key-id}] [dst_port {enc-dst-port}]
      {parms.action} [index {parms.index!=0}]
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-tunnel-key }
      - { name: enc-ipv4-src, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: enc-ipv4-dst, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: enc-ipv6-src, type: binary, display-hint: ipv6 }
      - { name: enc-ipv6-dst, type: binary, display-hint: ipv6 }
      - { name: enc-key-id, type: u32, byte-order: big-endian }
      - { name: pad, type: pad }
      - { name: enc-dst-port, type: u16, byte-order: big-endian, x-well-known: [4789, 4790, 6081, 6635, 8472] }
      - { name: no-csum, type: u8 }
      - { name: enc-opts, type: nest, nested-attributes: tunnel-key-enc-opts-attrs }
      - { name: enc-tos, type: u8, display-hint: hex }
      - { name: enc-ttl, type: u8 }
      - { name: no-frag, type: flag }
  - name: tunnel-key-enc-opts-attrs
    name-prefix: tca-tunnel-key-enc-opts-
    x-strict: vxlan
    attributes:
      - { name: geneve, type: nest, nested-attributes: tunnel-key-enc-opt-geneve-attrs, multi-attr: true }
      - { name: vxlan, type: nest, nested-attributes: tunnel-key-enc-opt-vxlan-attrs }
      - { name: erspan, type: nest, nested-attributes: tunnel-key-enc-opt-erspan-attrs }
  - name: tunnel-key-enc-opt-geneve-attrs
    name-prefix: tca-tunnel-key-enc-opt-geneve-
    attributes:
      - { name: class, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: type, type: u8, display-hint: hex }
      - { name: data, type: binary }
  - name: tunnel-key-enc-opt-vxlan-attrs
    name-prefix: tca-tunnel-key-enc-opt-vxlan-
    x-strict: true
    attributes:
      - { name: gbp, type: u32 }
  - name: tunnel-key-enc-opt-erspan-attrs
    name-prefix: tca-tunnel-key-enc-opt-erspan-
    x-strict: true
    attributes:
      - { name: ver, type: u8 }
      - { name: index, type: u32, byte-order: big-endian }
      - { name: dir, type: u8 }
      - { name: hwid, type: u8 }
