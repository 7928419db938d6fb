name: nftables-xt-matches
doc: The structs of the common iptables matches, as 64-bit hosts lay them out.
x-headers:
  - linux/netfilter.h
  - linux/netfilter/xt_addrtype.h
  - linux/netfilter/xt_comment.h
  - linux/netfilter/xt_connlimit.h
  - linux/netfilter/xt_conntrack.h
  - linux/netfilter/xt_dscp.h
  - linux/netfilter/xt_helper.h
  - linux/netfilter/xt_iprange.h
  - linux/netfilter/xt_length.h
  - linux/netfilter/xt_limit.h
  - linux/if_ether.h
  - linux/netfilter/xt_mac.h
  - linux/netfilter/xt_mark.h
  - linux/netfilter/xt_multiport.h
  - linux/netfilter/xt_owner.h
  - linux/netfilter/xt_physdev.h
  - linux/netfilter/xt_recent.h
  - linux/netfilter/xt_rpfilter.h
  - linux/netfilter/xt_set.h
  - linux/netfilter/xt_state.h
  - linux/netfilter/xt_statistic.h
  - linux/netfilter/xt_tcpmss.h
  - linux/netfilter/xt_tcpudp.h
  - linux/netfilter_ipv4/ip_tables.h
x-import: [common/net, common/netfilter, common/ip-packet, conntrack/states]

definitions:
  - name: xt-address-types
    type: flags
    name-prefix: xt-addrtype-
    entries: [unspec, unicast, local, broadcast, anycast, multicast, blackhole, unreachable, prohibit, throw, nat, xresolve]
  - name: xt-addrtype-flags
    type: flags
    name-prefix: xt-addrtype-
    entries: [invert-source, invert-dest, limit-iface-in, limit-iface-out]
  - name: xt-connlimit-flags
    type: flags
    name-prefix: xt-connlimit-
    entries: [invert, daddr]
  - name: xt-conntrack-flags
    type: flags
    name-prefix: xt-conntrack-
    entries: [state, proto, origsrc, origdst, replsrc, repldst, status, expires, origsrc-port, origdst-port, replsrc-port, repldst-port, direction, state-alias]
  - name: xt-conntrack-states
    type: flags
    x-c-name: null
    entries:
      - invalid
      - established
      - related
      - new
      - { name: snat, value: 6 }
      - dnat
      - untracked
  - name: xt-iprange-flags
    type: flags
    name-prefix: iprange-
    entries:
      - src
      - dst
      - { name: src-inv, value: 4 }
      - dst-inv
  - name: xt-multiport-side
    type: enum
    name-prefix: xt-multiport-
    entries: [source, destination, either]
  - name: xt-owner-flags
    type: flags
    name-prefix: xt-owner-
    entries: [uid, gid, socket, suppl-groups]
  - name: xt-physdev-ops
    type: flags
    name-prefix: xt-physdev-op-
    entries: [in, out, bridged, isin, isout]
  - name: xt-recent-flags
    type: flags
    name-prefix: xt-recent-
    entries: [check, set, update, remove, ttl, reap]
  - name: xt-recent-side
    type: enum
    name-prefix: xt-recent-
    entries: [source, dest]
  - name: xt-rpfilter-flags
    type: flags
    name-prefix: xt-rpfilter-
    entries: [loose, valid-mark, accept-local, invert]
  - name: xt-set-flags
    type: flags
    name-prefix: ipset-
    entries:
      - inv-match
      - dim-one-src
      - dim-two-src
      - dim-three-src
      - { name: return-nomatch, value: 7 }
  - name: xt-set-counter-op
    type: enum
    name-prefix: ipset-counter-
    entries: [none, eq, ne, lt, gt]
  - name: xt-statistic-mode
    type: enum
    name-prefix: xt-statistic-mode-
    entries: [random, nth]
  - name: xt-statistic-flags
    type: flags
    name-prefix: xt-statistic-
    entries: [invert]
  - name: xt-tcp-inverted
    type: flags
    name-prefix: xt-tcp-inv-
    entries: [srcpt, dstpt, flags, option]
  - name: xt-udp-inverted
    type: flags
    name-prefix: xt-udp-inv-
    entries: [srcpt, dstpt]

  - name: xt-port-range
    type: struct
    x-c-name: null
    x-summary: "{min}:{max}"
    members:
      - { name: min, type: u16, x-c-name: null }
      - { name: max, type: u16, x-c-name: null }
  - name: xt-addrtype-info-v1
    type: struct
    x-summary: "[src-type {source!=0}] [dst-type {dest!=0}] [{flags!=0}]"
    members:
      - { name: source, type: u16, enum: xt-address-types }
      - { name: dest, type: u16, enum: xt-address-types }
      - { name: flags, type: u32, enum: xt-addrtype-flags }
  - name: xt-comment-info
    type: struct
    x-summary: '"{comment}"'
    members:
      - { name: comment, type: string, len: 256 }
  - name: xt-connlimit-info
    type: struct
    x-summary: "[{?flags&invert}upto|above] {limit}"
    members:
      - { name: mask, type: binary, display-hint: ipv6, len: 16, x-switch: &by-family { selector: nfgen-family, cases: { ipv4: { x-format: padded-ipv4 } } } }
      - { name: limit, type: u32 }
      - { name: flags, type: u32, enum: xt-connlimit-flags }
      - { name: kernel-pointer, type: pad, len: 8 }
  - name: xt-conntrack-mtinfo3
    type: struct
    x-summary: "[{?match-flags&state}ctstate {state-mask}|{match-flags}] [inverted {invert-flags!=0}]"
    members:
      - { name: origsrc-addr, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: origsrc-mask, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: origdst-addr, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: origdst-mask, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: replsrc-addr, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: replsrc-mask, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: repldst-addr, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: repldst-mask, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: expires-min, type: u32, x-unit: s }
      - { name: expires-max, type: u32, x-unit: s }
      - { name: l4proto, type: u16, enum: ip-protocol }
      - { name: origsrc-port, type: u16 }
      - { name: origdst-port, type: u16 }
      - { name: replsrc-port, type: u16 }
      - { name: repldst-port, type: u16 }
      - { name: match-flags, type: u16, enum: xt-conntrack-flags }
      - { name: invert-flags, type: u16, enum: xt-conntrack-flags }
      - { name: state-mask, type: u16, enum: xt-conntrack-states }
      - { name: status-mask, type: u16, enum: nf-ct-status }
      - { name: origsrc-port-high, type: u16 }
      - { name: origdst-port-high, type: u16 }
      - { name: replsrc-port-high, type: u16 }
      - { name: repldst-port-high, type: u16 }
      - { name: pad, type: pad, len: 2 }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-dscp-info
    type: struct
    x-summary: "[{?invert!=0}not] {dscp}"
    members:
      - { name: dscp, type: u8 }
      - { name: invert, type: u8 }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-helper-info
    type: struct
    x-summary: "[{?invert!=0}not] {name}"
    members:
      - { name: invert, type: s32 }
      - { name: name, type: string, len: 30 }
      - { name: pad, type: pad, len: 2 }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: ipt-icmp
    type: struct
    doc: The layout of ip6t_icmp too.
    x-summary: "[{?invflags!=0}not] type {type}"
    members:
      - { name: type, type: u8 }
      - { name: code, type: binary, sub-type: u8, len: 2, doc: The lowest and the highest. }
      - { name: invflags, type: u8 }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-iprange-mtinfo
    type: struct
    x-summary: "[{?flags&src-inv}not] [{?flags&src}src {src-min}-{src-max}] [{?flags&dst-inv}not] [{?flags&dst}dst {dst-min}-{dst-max}]"
    members:
      - { name: src-min, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: src-max, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: dst-min, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: dst-max, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: flags, type: u8, enum: xt-iprange-flags }
      - { name: pad, type: pad, len: 3 }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-length-info
    type: struct
    x-summary: "[{?invert!=0}not] {min}:{max}"
    members:
      - { name: min, type: u16 }
      - { name: max, type: u16 }
      - { name: invert, type: u8 }
      - { name: pad, type: pad, len: 1 }
  - name: xt-rateinfo
    type: struct
    x-summary: "one per {avg} burst {burst}"
    members:
      - { name: avg, type: u32, x-unit: us, x-scale: 100, doc: The mean time between packets. }
      - { name: burst, type: u32 }
      - { name: kernel-state, type: pad, len: 32 }
  - name: xt-mac-info
    type: struct
    x-summary: "[{?invert!=0}not] {srcaddr}"
    members:
      - { name: srcaddr, type: binary, len: 6, display-hint: mac }
      - { name: pad, type: pad, len: 2 }
      - { name: invert, type: s32 }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-mark-mtinfo1
    type: struct
    doc: The layout of xt_connmark_mtinfo1 too.
    x-summary: "[{?invert!=0}not] {mark}/{mask}"
    members:
      - { name: mark, type: u32, display-hint: hex }
      - { name: mask, type: u32, display-hint: hex }
      - { name: invert, type: u8 }
      - { name: pad, type: pad, len: 3 }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-multiport-v1
    type: struct
    x-summary: "[{?invert!=0}not] {flags}, {count} of {ports}"
    members:
      - { name: flags, type: u8, enum: xt-multiport-side }
      - { name: count, type: u8 }
      - { name: ports, type: binary, sub-type: u16, len: 30 }
      - { name: pflags, type: binary, sub-type: u8, len: 15, doc: 1 where a port starts a range that the next one ends. }
      - { name: invert, type: u8 }
  - name: xt-owner-match-info
    type: struct
    x-summary: "[{?match&uid}uid {uid-min}-{uid-max}] [{?match&gid}gid {gid-min}-{gid-max}] [inverted {invert!=0}]"
    members:
      - { name: uid-min, type: u32 }
      - { name: uid-max, type: u32 }
      - { name: gid-min, type: u32 }
      - { name: gid-max, type: u32 }
      - { name: match, type: u8, enum: xt-owner-flags }
      - { name: invert, type: u8, enum: xt-owner-flags }
      - { name: pad, type: pad, len: 2 }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-physdev-info
    type: struct
    x-summary: "{bitmask} [in {physindev}] [out {physoutdev}] [inverted {invert!=0}]"
    members:
      - { name: physindev, type: string, len: 16 }
      - { name: in-mask, type: binary, len: 16 }
      - { name: physoutdev, type: string, len: 16 }
      - { name: out-mask, type: binary, len: 16 }
      - { name: invert, type: u8, enum: xt-physdev-ops }
      - { name: bitmask, type: u8, enum: xt-physdev-ops }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-recent-mtinfo-v1
    type: struct
    x-summary: "[{?invert!=0}not] {check-set} {name} [seconds {seconds!=0}] [hitcount {hit-count!=0}]"
    members:
      - { name: seconds, type: u32 }
      - { name: hit-count, type: u32 }
      - { name: check-set, type: u8, enum: xt-recent-flags }
      - { name: invert, type: u8 }
      - { name: name, type: string, len: 200 }
      - { name: side, type: u8, enum: xt-recent-side }
      - { name: pad, type: pad, len: 1 }
      - { name: mask, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-rpfilter-info
    type: struct
    members:
      - { name: flags, type: u8, enum: xt-rpfilter-flags }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-set-info
    type: struct
    x-summary: "index {index} [{flags!=0}]"
    members:
      - { name: index, type: u16 }
      - { name: dim, type: u8 }
      - { name: flags, type: u8, enum: xt-set-flags }
  - name: ip-set-counter-match
    type: struct
    x-summary: "{op} {value}"
    members:
      - { name: value, type: u64 }
      - { name: op, type: u8, enum: xt-set-counter-op }
      - { name: pad, type: pad, len: 7 }
  - name: xt-set-info-match-v4
    type: struct
    x-summary: "{match-set}"
    members:
      - { name: match-set, type: binary, struct: xt-set-info }
      - { name: pad, type: pad, len: 4 }
      - { name: packets, type: binary, struct: ip-set-counter-match }
      - { name: bytes, type: binary, struct: ip-set-counter-match }
      - { name: flags, type: u32, display-hint: hex }
      - { name: tail, type: pad, len: 4 }
  - name: xt-state-info
    type: struct
    x-summary: "{statemask}"
    members:
      - { name: statemask, type: u32, enum: ct-state }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-statistic-info
    type: struct
    x-summary: "[{?flags&invert}not] [{?mode=nth}every {every+1}|probability {every}]"
    members:
      - { name: mode, type: u16, enum: xt-statistic-mode }
      - { name: flags, type: u16, enum: xt-statistic-flags }
      - {
          name: every,
          type: u32,
          x-c-name: null,
          doc: "The period less one, or the probability in units of 2^-31.",
          x-switch: { selector: mode, cases: { random: { name: probability, x-unit: "%", x-scale: 4.656612873077393e-8 } } },
        }
      - { name: packet, type: u32, x-c-name: null }
      - { name: count, type: u32, x-c-name: null }
      - { name: kernel-pointer, type: pad, len: 8 }
  - name: xt-tcp
    type: struct
    x-summary: &ports "[{?spts.min=0}{?spts.max=65535}|sport {spts}] [{?dpts.min=0}{?dpts.max=65535}|dport {dpts}] [flags {flg-cmp} of {flg-mask!=0}] [inverted {invflags!=0}]"
    members:
      - { name: spts, type: binary, struct: xt-port-range }
      - { name: dpts, type: binary, struct: xt-port-range }
      - { name: option, type: u8 }
      - { name: flg-mask, type: u8, enum: tcp-header-flags }
      - { name: flg-cmp, type: u8, enum: tcp-header-flags }
      - { name: invflags, type: u8, enum: xt-tcp-inverted }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-tcpmss-match-info
    type: struct
    x-summary: "[{?invert!=0}not] {mss-min}:{mss-max}"
    members:
      - { name: mss-min, type: u16 }
      - { name: mss-max, type: u16 }
      - { name: invert, type: u8 }
      - { name: pad, type: pad, len: 1 }
  - name: xt-udp
    type: struct
    x-summary: *ports
    members:
      - { name: spts, type: binary, struct: xt-port-range }
      - { name: dpts, type: binary, struct: xt-port-range }
      - { name: invflags, type: u8, enum: xt-udp-inverted }
      - { name: pad, type: pad, len: 1 }
      - { name: xt-align, type: pad, x-flexible: true }
