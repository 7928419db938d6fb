name: rt-link-ip-tunnels
doc: GRE, IP in IP, and the interfaces of IPsec.
x-headers: [linux/if_link.h, linux/if_tunnel.h, linux/ip6_tunnel.h]
x-import: [common/net]

definitions:
  - name: gre-flags
    type: flags
    x-c-name: null
    doc: The first 16 bits of a GRE header. C's GRE_KEY and its kin are these bits already in network order.
    entries: [{ name: ack, value: 7 }, { name: strict, value: 11 }, seq, key, routing, csum]
  - { name: tunnel-encap-type, type: enum, name-prefix: tunnel-encap-, entries: [none, fou, gue, mpls] }
  - { name: tunnel-encap-flags, type: flags, name-prefix: tunnel-encap-flag-, entries: [csum, csum6, remcsum] }
  - { name: sit-flags, type: flags, name-prefix: sit-, entries: [isatap] }
  - name: ip6-tunnel-flags
    type: flags
    name-prefix: ip6-tnl-f-
    entries:
      - ign-encap-limit
      - use-orig-tclass
      - use-orig-flowlabel
      - mip6-dev
      - rcv-dscp-copy
      - use-orig-fwmark
      - allow-local-remote
      - { name: cap-xmit, value: 16, x-since: internal }
      - { name: cap-rcv, x-since: internal }
      - { name: cap-per-packet, x-since: internal }
  - { name: erspan-direction, type: enum, x-c-name: null, entries: [ingress, egress] }

attribute-sets:
  - name: linkinfo-gre-attrs
    name-prefix: ifla-gre-
    x-summary: >-
      [{?collect-metadata}external] [remote {remote!=0.0.0.0,::}|remote any{?remote}] [local {local!=0.0.0.0,::}|local any{?local}] [dev {link!=0}] [ttl {ttl!=0}]
      [{?iflags&key}ikey {ikey}] [{?oflags&key}okey {okey}] [encap {encap-type!=none}]
    attributes:
      - { name: link, type: u32, x-format: ifindex }
      - { name: iflags, type: u16, byte-order: big-endian, enum: gre-flags }
      - { name: oflags, type: u16, byte-order: big-endian, enum: gre-flags }
      - { name: ikey, type: u32, byte-order: big-endian }
      - { name: okey, type: u32, byte-order: big-endian }
      - { name: local, type: binary, display-hint: ipv4-or-v6 }
      - { name: remote, type: binary, display-hint: ipv4-or-v6 }
      - { name: ttl, type: u8, doc: 0 copies it from the inner packet. }
      - { name: tos, type: u8, display-hint: hex, doc: 1 copies it from the inner packet. }
      - { name: pmtudisc, type: u8 }
      - { name: encap-limit, type: u8 }
      - { name: flowinfo, type: u32, byte-order: big-endian, display-hint: hex, doc: The IPv6 traffic class and flow label. }
      - { name: flags, type: u32, enum: ip6-tunnel-flags }
      - { name: encap-type, type: u16, enum: tunnel-encap-type }
      - { name: encap-flags, type: u16, enum: tunnel-encap-flags }
      - { name: encap-sport, type: u16, byte-order: big-endian }
      - { name: encap-dport, type: u16, byte-order: big-endian, x-well-known: [5555, 6080, 6635] }
      - { name: collect-metadata, type: flag, doc: Routes or programs give each packet its tunnel. }
      - { name: ignore-df, type: u8 }
      - { name: fwmark, type: u32, display-hint: hex }
      - { name: erspan-index, type: u32 }
      - { name: erspan-ver, type: u8 }
      - { name: erspan-dir, type: u8, enum: erspan-direction }
      - { name: erspan-hwid, type: u16, display-hint: hex }

  - name: linkinfo-iptun-attrs
    name-prefix: ifla-iptun-
    x-summary: &iptun >-
      [{?collect-metadata}external] [remote {remote!=0.0.0.0,::}|remote any{?remote}] [local {local!=0.0.0.0,::}|local any{?local}] [dev {link!=0}] [ttl {ttl!=0}]
      [encap {encap-type!=none}]
    attributes:
      - { name: link, type: u32, x-format: ifindex }
      - { name: local, type: binary, display-hint: ipv4-or-v6 }
      - { name: remote, type: binary, display-hint: ipv4-or-v6 }
      - { name: ttl, type: u8, doc: 0 copies it from the inner packet. }
      - { name: tos, type: u8, display-hint: hex, doc: 1 copies it from the inner packet. }
      - { name: encap-limit, type: u8 }
      - { name: flowinfo, type: u32, byte-order: big-endian, display-hint: hex, doc: The IPv6 traffic class and flow label. }
      # The kernel calls this a __be16, but compares it with SIT_ISATAP without swapping either.
      - { name: flags, type: u16, enum: sit-flags }
      - { name: proto, type: u8, enum: ip-protocol, doc: What the tunnel carries; 0 is anything. }
      - { name: pmtudisc, type: u8 }
      - { name: 6rd-prefix, type: binary, display-hint: ipv6 }
      - { name: 6rd-relay-prefix, type: binary, display-hint: ipv4 }
      - { name: 6rd-prefixlen, type: u16 }
      - { name: 6rd-relay-prefixlen, type: u16 }
      - { name: encap-type, type: u16, enum: tunnel-encap-type }
      - { name: encap-flags, type: u16, enum: tunnel-encap-flags }
      - { name: encap-sport, type: u16, byte-order: big-endian }
      - { name: encap-dport, type: u16, byte-order: big-endian, x-well-known: [5555, 6080, 6635] }
      - { name: collect-metadata, type: flag, doc: Routes or programs give each packet its tunnel. }
      - { name: fwmark, type: u32, display-hint: hex }
  - name: linkinfo-ip6tnl-attrs
    subset-of: linkinfo-iptun-attrs
    x-summary: *iptun
    attributes:
      - { name: flags, type: u32, enum: ip6-tunnel-flags }

  - name: linkinfo-vti-attrs
    name-prefix: ifla-vti-
    x-summary: "[remote {remote!=0.0.0.0,::}|remote any{?remote}] [local {local!=0.0.0.0,::}|local any{?local}] [dev {link!=0}] [ikey {ikey!=0}] [okey {okey!=0}]"
    attributes:
      - { name: link, type: u32, x-format: ifindex }
      - { name: ikey, type: u32, byte-order: big-endian, doc: The mark that selects IPsec state for what comes in. }
      - { name: okey, type: u32, byte-order: big-endian, doc: The mark that selects IPsec policy for what goes out. }
      - { name: local, type: binary, display-hint: ipv4-or-v6 }
      - { name: remote, type: binary, display-hint: ipv4-or-v6 }
      - { name: fwmark, type: u32, display-hint: hex }

  - name: linkinfo-xfrm-attrs
    name-prefix: ifla-xfrm-
    x-summary: "[{?collect-metadata}external|if_id {if-id}] [dev {link!=0}]"
    x-strict: collect-metadata
    attributes:
      - { name: link, type: u32, x-format: ifindex }
      - { name: if-id, type: u32, display-hint: hex }
      - { name: collect-metadata, type: flag }
