name: nftables-objects
doc: Named objects. Those that a rule can also hold as expressions have the same attributes there.
x-headers: [linux/netfilter/nf_tables.h, linux/netfilter/nf_synproxy.h]
x-import: [common/net, common/netfilter, conntrack/timeouts, nftables/userdata]

definitions:
  - name: object-type
    type: enum
    name-prefix: nft-object-
    entries: [unspec, counter, quota, ct-helper, limit, connlimit, tunnel, ct-timeout, secmark, ct-expect, synproxy]
  - name: quota-flags
    type: flags
    name-prefix: nft-quota-f-
    entries: [inv, depleted]
  - name: limit-type
    type: enum
    name-prefix: nft-limit-
    entries: [pkts, pkt-bytes]
  - name: limit-flags
    type: flags
    name-prefix: nft-limit-f-
    entries: [inv]
  - name: connlimit-flags
    type: flags
    name-prefix: nft-connlimit-f-
    entries: [inv]
  - name: synproxy-flags
    type: flags
    name-prefix: nf-synproxy-opt-
    entries: [mss, wscale, sack-perm, timestamp, ecn]
  - name: tunnel-flags
    type: flags
    name-prefix: nft-tunnel-f-
    entries: [zero-csum-tx, dont-fragment, seq-number]

attribute-sets:
  - name: obj-attrs
    name-prefix: nfta-obj-
    x-summary: >-
      [{!name}{!handle}all [{nfgen-family!=unspec}] [{type!=unspec}] objects [of {table}]|{type} {nfgen-family} {table} [{name}]]
      [{data}] [{userdata}] [handle {handle}]
    attributes:
      - { name: table, type: string, checks: &name { max-len: 255, unterminated-ok: true } }
      - { name: name, type: string, checks: *name }
      - { name: type, type: u32, byte-order: big-endian, enum: object-type }
      - { name: data, type: sub-message, sub-message: obj-data, selector: type }
      - { name: use, type: u32, byte-order: big-endian }
      - { name: handle, type: u64, byte-order: big-endian }
      - { name: pad, type: pad }
      - { name: userdata, type: binary, struct: comment-udata, x-repeat: true, x-format: records-or-bytes }
  - name: counter-attrs
    name-prefix: nfta-counter-
    x-summary: "[pkts {packets}] [bytes {bytes}]"
    attributes:
      - { name: bytes, type: u64, byte-order: big-endian }
      - { name: packets, type: u64, byte-order: big-endian }
      - { name: pad, type: pad }
  - name: quota-attrs
    name-prefix: nfta-quota-
    x-summary: "[{?flags&inv}over] {bytes} [used {consumed!=0}] [{?flags&depleted}depleted]"
    attributes:
      - { name: bytes, type: u64, byte-order: big-endian, x-unit: bytes }
      - { name: flags, type: u32, byte-order: big-endian, enum: quota-flags }
      - { name: pad, type: pad }
      - { name: consumed, type: u64, byte-order: big-endian, x-unit: bytes }
  - name: limit-attrs
    name-prefix: nfta-limit-
    x-summary: "rate [{?flags&inv}over] {rate}[{?type=pkt-bytes} bytes]/[{?unit=1}second|{?unit=60}minute|{?unit=3600}hour|{?unit=86400}day|{?unit=604800}week|{unit}] [burst {burst}]"
    attributes:
      - { name: rate, type: u64, byte-order: big-endian, doc: Packets or bytes in each unit of time. }
      - { name: unit, type: u64, byte-order: big-endian, x-unit: s }
      - { name: burst, type: u32, byte-order: big-endian }
      - { name: type, type: u32, byte-order: big-endian, enum: limit-type }
      - { name: flags, type: u32, byte-order: big-endian, enum: limit-flags }
      - { name: pad, type: pad }
  - name: connlimit-attrs
    name-prefix: nfta-connlimit-
    x-summary: "count [{?flags&inv}over] {count}"
    attributes:
      - { name: count, type: u32, byte-order: big-endian }
      - { name: flags, type: u32, byte-order: big-endian, enum: connlimit-flags }
  - name: synproxy-attrs
    name-prefix: nfta-synproxy-
    x-summary: "[mss {mss}] [wscale {wscale}] [{flags!=0}]"
    attributes:
      - { name: mss, type: u16, byte-order: big-endian }
      - { name: wscale, type: u8 }
      - { name: flags, type: u32, byte-order: big-endian, enum: synproxy-flags }
  - name: secmark-attrs
    name-prefix: nfta-secmark-
    x-summary: "{ctx}"
    attributes:
      - { name: ctx, type: string, checks: { unterminated-ok: true } }
  - name: ct-helper-attrs
    name-prefix: nfta-ct-helper-
    x-summary: "type {name} protocol {l4proto} [l3proto {l3proto}]"
    attributes:
      - { name: name, type: string, checks: { unterminated-ok: true } }
      - { name: l3proto, type: u16, byte-order: big-endian, enum: nfproto }
      - { name: l4proto, type: u8, enum: ip-protocol }
  - name: ct-timeout-attrs
    name-prefix: nfta-ct-timeout-
    x-summary: "protocol {l4proto} [l3proto {l3proto}] [{data}]"
    attributes:
      - { name: l3proto, type: u16, byte-order: big-endian, enum: nfproto }
      - { name: l4proto, type: u8, enum: ip-protocol }
      - { name: data, type: sub-message, sub-message: timeout-policy, selector: l4proto }
  - name: ct-expect-attrs
    name-prefix: nfta-ct-expect-
    x-summary: "protocol {l4proto} dport {dport} timeout {timeout} size {size}"
    attributes:
      - { name: l3proto, type: u16, byte-order: big-endian, enum: nfproto }
      - { name: l4proto, type: u8, enum: ip-protocol }
      - { name: dport, type: u16, byte-order: big-endian }
      - { name: timeout, type: u32, x-unit: ms, doc: "In host byte order, unlike its neighbours." }
      - { name: size, type: u8 }
  - name: tunnel-key-attrs
    name-prefix: nfta-tunnel-key-
    x-summary: "id {id} [{ip}] [{ip6}] [dport {dport!=0}]"
    attributes:
      - { name: id, type: u32, byte-order: big-endian }
      - { name: ip, type: nest, nested-attributes: tunnel-ip-attrs }
      - { name: ip6, type: nest, nested-attributes: tunnel-ip6-attrs }
      - { name: flags, type: u32, byte-order: big-endian, enum: tunnel-flags }
      - { name: tos, type: u8, display-hint: hex }
      - { name: ttl, type: u8 }
      - { name: sport, type: u16, byte-order: big-endian }
      - { name: dport, type: u16, byte-order: big-endian, x-well-known: [4789, 4790, 6081, 6635, 8472] }
      - { name: opts, type: nest, nested-attributes: tunnel-opts-attrs }
  - name: tunnel-ip-attrs
    name-prefix: nfta-tunnel-key-ip-
    attributes:
      - { name: src, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: dst, type: u32, byte-order: big-endian, display-hint: ipv4 }
  - name: tunnel-ip6-attrs
    name-prefix: nfta-tunnel-key-ip6-
    attributes:
      - { name: src, type: binary, display-hint: ipv6 }
      - { name: dst, type: binary, display-hint: ipv6 }
      - { name: flowlabel, type: u32, byte-order: big-endian, display-hint: hex }
  - name: tunnel-opts-attrs
    name-prefix: nfta-tunnel-key-opts-
    x-strict: geneve
    attributes:
      - { name: vxlan, type: nest, nested-attributes: tunnel-vxlan-attrs }
      - { name: erspan, type: nest, nested-attributes: tunnel-erspan-attrs }
      - { name: geneve, type: nest, nested-attributes: tunnel-geneve-attrs, multi-attr: true }
  - name: tunnel-vxlan-attrs
    name-prefix: nfta-tunnel-key-vxlan-
    attributes:
      - { name: gbp, type: u32, byte-order: big-endian, display-hint: hex }
  - name: tunnel-erspan-attrs
    name-prefix: nfta-tunnel-key-erspan-
    attributes:
      - { name: version, type: u32, byte-order: big-endian }
      - { name: v1-index, type: u32, byte-order: big-endian }
      - { name: v2-hwid, type: u8 }
      - { name: v2-dir, type: u8 }
  - name: tunnel-geneve-attrs
    name-prefix: nfta-tunnel-key-geneve-
    doc: A dump repeats these for each option.
    x-strict: true
    attributes:
      - { name: class, type: u16, byte-order: big-endian, display-hint: hex, multi-attr: true }
      - { name: type, type: u8, multi-attr: true }
      - { name: data, type: binary, multi-attr: true }

sub-messages:
  - name: obj-data
    formats:
      - { value: counter, attribute-set: counter-attrs }
      - { value: quota, attribute-set: quota-attrs }
      - { value: ct-helper, attribute-set: ct-helper-attrs }
      - { value: limit, attribute-set: limit-attrs }
      - { value: connlimit, attribute-set: connlimit-attrs }
      - { value: tunnel, attribute-set: tunnel-key-attrs }
      - { value: ct-timeout, attribute-set: ct-timeout-attrs }
      - { value: secmark, attribute-set: secmark-attrs }
      - { value: ct-expect, attribute-set: ct-expect-attrs }
      - { value: synproxy, attribute-set: synproxy-attrs }
