name: nftables-xt-targets
doc: The structs of the common iptables targets, as 64-bit hosts lay them out.
x-headers:
  - linux/netfilter/nf_nat.h
  - linux/netfilter/xt_CLASSIFY.h
  - linux/netfilter/xt_connmark.h
  - linux/netfilter/xt_CT.h
  - linux/netfilter/xt_DSCP.h
  - linux/netfilter/xt_LOG.h
  - linux/netfilter/xt_mark.h
  - linux/netfilter/xt_NFLOG.h
  - linux/netfilter/xt_NFQUEUE.h
  - linux/netfilter/xt_TCPMSS.h
  - linux/netfilter/xt_TPROXY.h
  - linux/netfilter_ipv4/ipt_REJECT.h
  - linux/netfilter_ipv6/ip6t_REJECT.h
x-import: [common/netfilter]

definitions:
  - name: nat-range-flags
    type: flags
    name-prefix: nf-nat-range-
    entries: [map-ips, proto-specified, proto-random, persistent, proto-random-fully, proto-offset, netmap]
  - name: xt-connmark-mode
    type: enum
    name-prefix: xt-connmark-
    entries: [set, save, restore]
  - name: xt-shift-direction
    type: enum
    name-prefix: d-shift-
    entries: [left, right]
  - name: xt-ct-flags
    type: flags
    name-prefix: xt-ct-
    entries: [notrack, notrack-alias, zone-dir-orig, zone-dir-repl, zone-mark]
  - name: xt-log-flags
    type: flags
    name-prefix: xt-log-
    entries: [tcpseq, tcpopt, ipopt, uid, nflog, macdecode]
  - name: xt-nflog-flags
    type: flags
    name-prefix: xt-nflog-f-
    entries: [copy-len]
  - name: xt-nfqueue-flags
    type: flags
    name-prefix: nfq-flag-
    entries: [bypass, cpu-fanout]
  - name: xt-tcpmss-special
    type: enum
    name-prefix: xt-tcpmss-
    entries:
      - { name: clamp-pmtu, value: 0xffff }
  - name: ipt-reject-with
    type: enum
    name-prefix: ipt-
    entries: [icmp-net-unreachable, icmp-host-unreachable, icmp-prot-unreachable, icmp-port-unreachable, icmp-echoreply, icmp-net-prohibited, icmp-host-prohibited, tcp-reset, icmp-admin-prohibited]
  - name: ip6t-reject-with
    type: enum
    name-prefix: ip6t-
    entries: [icmp6-no-route, icmp6-adm-prohibited, icmp6-not-neighbour, icmp6-addr-unreach, icmp6-port-unreach, icmp6-echoreply, tcp-reset, icmp6-policy-fail, icmp6-reject-route]

  - name: xt-classify-target-info
    type: struct
    x-summary: "{priority}"
    members:
      - { name: priority, type: u32, x-format: tc-handle }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-connmark-tginfo1
    type: struct
    x-summary: &connmark "{mode} [{?mode=set}{ctmark}/{ctmask}|nfmask {nfmask} ctmask {ctmask}]"
    members:
      - { name: ctmark, type: u32, display-hint: hex }
      - { name: ctmask, type: u32, display-hint: hex }
      - { name: nfmask, type: u32, display-hint: hex }
      - { name: mode, type: u8, enum: xt-connmark-mode }
      - { name: pad, type: pad, len: 3 }
  - name: xt-connmark-tginfo2
    type: struct
    x-summary: *connmark
    members:
      - { name: ctmark, type: u32, display-hint: hex }
      - { name: ctmask, type: u32, display-hint: hex }
      - { name: nfmask, type: u32, display-hint: hex }
      - { name: shift-dir, type: u8, enum: xt-shift-direction }
      - { name: shift-bits, type: u8 }
      - { name: mode, type: u8, enum: xt-connmark-mode }
      - { name: pad, type: pad, len: 1 }
  - name: xt-ct-target-info-v1
    type: struct
    x-summary: "[{flags!=0}] [zone {zone!=0}] [helper {helper}] [timeout {timeout}]"
    members:
      - { name: flags, type: u16, enum: xt-ct-flags }
      - { name: zone, type: u16 }
      - { name: ct-events, type: u32, display-hint: hex }
      - { name: exp-events, type: u32, display-hint: hex }
      - { name: helper, type: string, len: 16 }
      - { name: timeout, type: string, len: 32 }
      - { name: pad, type: pad, len: 4 }
      - { name: kernel-pointer, type: pad, len: 8 }
  - name: nf-nat-ipv4-range
    type: struct
    x-summary: "[{?flags&map-ips}to {min-ip}-{max-ip}] [{?flags&proto-specified}ports {min}-{max}] [flags {flags!=0}]"
    members:
      - { name: flags, type: u32, enum: nat-range-flags }
      - { name: min-ip, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: max-ip, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: min, type: u16, byte-order: big-endian }
      - { name: max, type: u16, byte-order: big-endian }
  - name: nf-nat-ipv4-multi-range-compat
    type: struct
    x-summary: "{range}"
    members:
      - { name: rangesize, type: u32 }
      - { name: range, type: binary, struct: nf-nat-ipv4-range }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: nf-nat-range
    type: struct
    x-summary: &range "[{?flags&map-ips}to {min-addr}-{max-addr}] [{?flags&proto-specified}ports {min-proto}-{max-proto}] [flags {flags!=0}]"
    members:
      - { name: flags, type: u32, enum: nat-range-flags }
      - { name: min-addr, type: binary, display-hint: ipv6, len: 16, x-switch: &by-family { selector: nfgen-family, cases: { ipv4: { x-format: padded-ipv4 } } } }
      - { name: max-addr, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: min-proto, type: u16, byte-order: big-endian }
      - { name: max-proto, type: u16, byte-order: big-endian }
  - name: nf-nat-range2
    type: struct
    x-summary: *range
    members:
      - { name: flags, type: u32, enum: nat-range-flags }
      - { name: min-addr, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: max-addr, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: min-proto, type: u16, byte-order: big-endian }
      - { name: max-proto, type: u16, byte-order: big-endian }
      - { name: base-proto, type: u16, byte-order: big-endian }
      - { name: pad, type: pad, len: 2 }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-dscp-target-info
    type: struct
    x-c-name: xt_DSCP_info
    x-summary: "{dscp}"
    members:
      - { name: dscp, type: u8 }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-log-info
    type: struct
    x-summary: '[prefix "{prefix}"] level {level} [{logflags!=0}]'
    members:
      - { name: level, type: u8 }
      - { name: logflags, type: u8, enum: xt-log-flags }
      - { name: prefix, type: string, len: 30 }
  - name: xt-mark-tginfo2
    type: struct
    x-summary: "{mark}/{mask}"
    members:
      - { name: mark, type: u32, display-hint: hex }
      - { name: mask, type: u32, display-hint: hex }
  - name: xt-nflog-info
    type: struct
    x-summary: 'group {group} [prefix "{prefix}"]'
    members:
      - { name: len, type: u32, x-unit: bytes }
      - { name: group, type: u16 }
      - { name: threshold, type: u16 }
      - { name: flags, type: u16, enum: xt-nflog-flags }
      - { name: pad, type: pad, len: 2 }
      - { name: prefix, type: string, len: 64 }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-nfq-info-v3
    type: struct
    x-c-name: xt_NFQ_info_v3
    x-summary: "num {queuenum} [total {queues-total!=0,1}] [{flags!=0}]"
    members:
      - { name: queuenum, type: u16 }
      - { name: queues-total, type: u16 }
      - { name: flags, type: u16, enum: xt-nfqueue-flags }
  - name: ipt-reject-info
    type: struct
    x-summary: "with {with}"
    members:
      - { name: with, type: u32, enum: ipt-reject-with }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: ip6t-reject-info
    type: struct
    x-summary: "with {with}"
    members:
      - { name: with, type: u32, enum: ip6t-reject-with }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-tcpmss-info
    type: struct
    x-summary: "{mss}"
    members:
      - { name: mss, type: u16, enum: xt-tcpmss-special, x-unit: bytes }
      - { name: xt-align, type: pad, x-flexible: true }
  - name: xt-tproxy-target-info-v1
    type: struct
    x-summary: "to {laddr} port {lport} mark {mark-value}/{mark-mask}"
    members:
      - { name: mark-mask, type: u32, display-hint: hex }
      - { name: mark-value, type: u32, display-hint: hex }
      - { name: laddr, type: binary, display-hint: ipv6, len: 16, x-switch: *by-family }
      - { name: lport, type: u16, byte-order: big-endian }
      - { name: pad, type: pad, len: 2 }
      - { name: xt-align, type: pad, x-flexible: true }
