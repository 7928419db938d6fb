name: encap
doc: Lightweight tunnels, which routes and nexthops can put packets into.
x-headers: [linux/lwtunnel.h, linux/mpls_iptunnel.h, linux/ila.h, linux/if_tunnel.h]
x-import: [common/encap-ipv6]

definitions:
  - name: encap-type
    type: enum
    name-prefix: lwtunnel-encap-
    entries: [none, mpls, ip, ila, ip6, seg6, bpf, seg6-local, rpl, ioam6, xfrm]
  - name: encap-ip-flags
    type: flags
    name-prefix: tunnel-
    entries: [csum, routing, key, seq, strict, rec, version, no-key, dont-fragment, oam, crit-opt, geneve-opt, vxlan-opt, nocache, erspan-opt, gtp-opt]
  - name: ila-csum-mode
    type: enum
    name-prefix: ila-csum-
    entries: [adjust-transport, neutral-map, no-action, neutral-map-auto]
  - name: ila-ident-type
    type: enum
    name-prefix: ila-atype-
    entries: [iid, luid, virt-v4, virt-uni-v6, virt-multi-v6, nonlocal-addr, rsvd-1, rsvd-2, { name: use-format, value: 32 }]
  - name: ila-hook-type
    type: enum
    name-prefix: ila-hook-route-
    entries: [output, input]
  - name: ila-direction
    type: flags
    name-prefix: ila-dir-
    entries: [in, out]

attribute-sets:
  - name: encap-mpls
    name-prefix: mpls-iptunnel-
    x-summary: "{dst} [ttl {ttl}]"
    attributes:
      - { name: dst, type: binary, x-format: mpls-labels }
      - { name: ttl, type: u8 }
  - name: encap-ip
    name-prefix: lwtunnel-ip-
    x-summary: "[id {id}] [src {src!=0.0.0.0}] [dst {dst}] [ttl {ttl!=0}] [tos {tos!=0}] [{flags!=0}] [{opts}]"
    x-strict: opts
    attributes:
      - { name: id, type: u64, byte-order: big-endian, doc: "The tunnel's key, such as a VNI." }
      - { name: dst, type: binary, display-hint: ipv4 }
      - { name: src, type: binary, display-hint: ipv4 }
      - { name: ttl, type: u8 }
      - { name: tos, type: u8, display-hint: hex }
      - { name: flags, type: u16, byte-order: big-endian, enum: encap-ip-flags }
      - { name: pad, type: pad }
      - { name: opts, type: nest, nested-attributes: encap-ip-opts }
  - name: encap-ip6
    name-prefix: lwtunnel-ip6-
    x-summary: "[id {id}] [src {src!=::}] [dst {dst}] [hoplimit {hoplimit!=0}] [tc {tc!=0}] [{flags!=0}] [{opts}]"
    x-strict: opts
    attributes:
      - { name: id, type: u64, byte-order: big-endian, doc: "The tunnel's key, such as a VNI." }
      - { name: dst, type: binary, display-hint: ipv6 }
      - { name: src, type: binary, display-hint: ipv6 }
      - { name: hoplimit, type: u8 }
      - { name: tc, type: u8, display-hint: hex }
      - { name: flags, type: u16, byte-order: big-endian, enum: encap-ip-flags }
      - { name: pad, type: pad }
      - { name: opts, type: nest, nested-attributes: encap-ip-opts }
  - name: encap-ip-opts
    name-prefix: lwtunnel-ip-opts-
    x-summary: "[geneve_opts {geneve}] [vxlan_opts {vxlan.gbp}] [erspan_opts {erspan}]"
    attributes:
      - { name: geneve, type: nest, nested-attributes: encap-geneve-opt, multi-attr: true }
      - { name: vxlan, type: nest, nested-attributes: encap-vxlan-opt }
      - { name: erspan, type: nest, nested-attributes: encap-erspan-opt }
  - name: encap-geneve-opt
    name-prefix: lwtunnel-ip-opt-geneve-
    doc: A request has a nest for each option; the kernel reports them all in one.
    x-strict: true
    attributes:
      - { name: class, type: u16, byte-order: big-endian, display-hint: hex, multi-attr: true }
      - { name: type, type: u8, multi-attr: true }
      - { name: data, type: binary, multi-attr: true }
  - name: encap-vxlan-opt
    name-prefix: lwtunnel-ip-opt-vxlan-
    x-strict: true
    attributes:
      - { name: gbp, type: u32, doc: The group policy id and its flags. }
  - name: encap-erspan-opt
    name-prefix: lwtunnel-ip-opt-erspan-
    x-strict: true
    attributes:
      - { name: ver, type: u8 }
      - { name: index, type: u32, byte-order: big-endian }
      - { name: dir, type: u8, doc: 0 for ingress and 1 for egress. }
      - { name: hwid, type: u8 }
  - name: encap-ila
    name-prefix: ila-attr-
    x-summary: "{locator} [csum-mode {csum-mode}] [ident-type {ident-type}] [hook-type {hook-type}]"
    attributes:
      - { name: locator, type: u64, byte-order: big-endian, display-hint: hex, doc: Replaces the upper half of the destination address. }
      - { name: identifier, type: u64, byte-order: big-endian, display-hint: hex }
      - { name: locator-match, type: u64, byte-order: big-endian, display-hint: hex }
      - { name: ifindex, type: s32, x-format: ifindex }
      - { name: dir, type: u32, enum: ila-direction }
      - { name: pad, type: pad }
      - { name: csum-mode, type: u8, enum: ila-csum-mode }
      - { name: ident-type, type: u8, enum: ila-ident-type }
      - { name: hook-type, type: u8, enum: ila-hook-type }
  - name: encap-bpf
    name-prefix: lwt-bpf-
    x-summary: "[in {in}] [out {out}] [xmit {xmit}] [headroom {xmit-headroom}]"
    attributes:
      - { name: in, type: nest, nested-attributes: encap-bpf-prog }
      - { name: out, type: nest, nested-attributes: encap-bpf-prog }
      - { name: xmit, type: nest, nested-attributes: encap-bpf-prog }
      - { name: xmit-headroom, type: u32, x-unit: bytes, checks: { max: 256 } }
  - name: encap-bpf-prog
    name-prefix: lwt-bpf-prog-
    x-summary: "[{name}|fd {fd}]"
    attributes:
      - { name: fd, type: u32 }
      - { name: name, type: string, checks: { max-len: 256 } }
  - name: encap-xfrm
    name-prefix: lwt-xfrm-
    x-summary: "if_id {if-id} [link_dev {link}]"
    x-strict: true
    attributes:
      - { name: if-id, type: u32, checks: { min: 1 } }
      - { name: link, type: u32, x-format: ifindex, checks: { min: 1 } }

sub-messages:
  - name: encap
    formats:
      - { value: mpls, attribute-set: encap-mpls }
      - { value: ip, attribute-set: encap-ip }
      - { value: ila, attribute-set: encap-ila }
      - { value: ip6, attribute-set: encap-ip6 }
      - { value: seg6, attribute-set: encap-seg6 }
      - { value: bpf, attribute-set: encap-bpf }
      - { value: seg6-local, attribute-set: encap-seg6-local }
      - { value: rpl, attribute-set: encap-rpl }
      - { value: ioam6, attribute-set: encap-ioam6 }
      - { value: xfrm, attribute-set: encap-xfrm }
