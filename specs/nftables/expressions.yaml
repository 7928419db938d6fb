name: nftables-expressions
doc: The instructions of a rule. They run in order, pass values in registers, and a failed comparison ends the rule.
x-headers: [linux/netfilter/nf_tables.h, linux/netfilter/nf_log.h]
x-import: [common/netfilter, conntrack/states, nftables/objects, nftables/xtables]

definitions:
  - name: registers
    type: enum
    name-prefix: nft-
    doc: The four registers of 16 bytes and the sixteen of 4 bytes are the same memory.
    entries:
      - reg-verdict
      - reg-1
      - reg-2
      - reg-3
      - reg-4
      - { name: reg32-00, value: 8 }
      - reg32-01
      - reg32-02
      - reg32-03
      - reg32-04
      - reg32-05
      - reg32-06
      - reg32-07
      - reg32-08
      - reg32-09
      - reg32-10
      - reg32-11
      - reg32-12
      - reg32-13
      - reg32-14
      - reg32-15
  - name: bitwise-ops
    type: enum
    name-prefix: nft-bitwise-
    entries:
      - { name: mask-xor, x-c-name: NFT_BITWISE_BOOL }
      - lshift
      - rshift
      - { name: and, x-since: later }
      - { name: or, x-since: later }
      - { name: xor, x-since: later }
  - name: byteorder-ops
    type: enum
    name-prefix: nft-byteorder-
    entries: [ntoh, hton]
  - name: cmp-ops
    type: enum
    name-prefix: nft-cmp-
    entries: [eq, neq, lt, lte, gt, gte]
  - name: range-ops
    type: enum
    name-prefix: nft-range-
    entries: [eq, neq]
  - name: lookup-flags
    type: flags
    name-prefix: nft-lookup-f-
    entries: [inv]
  - name: dynset-ops
    type: enum
    name-prefix: nft-dynset-op-
    entries: [add, update, delete]
  - name: dynset-flags
    type: flags
    name-prefix: nft-dynset-f-
    entries: [inv, expr]
  - name: payload-base
    type: enum
    name-prefix: nft-payload-
    entries:
      - { name: link, x-c-name: NFT_PAYLOAD_LL_HEADER }
      - { name: network, x-c-name: NFT_PAYLOAD_NETWORK_HEADER }
      - { name: transport, x-c-name: NFT_PAYLOAD_TRANSPORT_HEADER }
      - { name: inner, x-c-name: NFT_PAYLOAD_INNER_HEADER }
      - { name: tunnel, x-c-name: NFT_PAYLOAD_TUN_HEADER }
  - name: payload-csum-type
    type: enum
    name-prefix: nft-payload-csum-
    entries: [none, inet, sctp]
  - name: payload-csum-flags
    type: flags
    name-prefix: nft-payload-
    entries: [l4csum-pseudohdr]
  - name: inner-type
    type: enum
    name-prefix: nft-inner-
    entries: [unspec, vxlan, geneve]
  - name: inner-flags
    type: flags
    name-prefix: nft-inner-
    entries: [hdrsize, ll, nh, th]
  - name: exthdr-flags
    type: flags
    name-prefix: nft-exthdr-f-
    entries: [present]
  - name: exthdr-op
    type: enum
    name-prefix: nft-exthdr-op-
    entries: [ipv6, tcpopt, ipv4, sctp, dccp]
  - name: meta-keys
    type: enum
    name-prefix: nft-meta-
    entries:
      [
        len,
        protocol,
        priority,
        mark,
        iif,
        oif,
        iifname,
        oifname,
        iiftype,
        oiftype,
        skuid,
        skgid,
        nftrace,
        rtclassid,
        secmark,
        nfproto,
        l4proto,
        bri-iifname,
        bri-oifname,
        pkttype,
        cpu,
        iifgroup,
        oifgroup,
        cgroup,
        prandom,
        secpath,
        iifkind,
        oifkind,
        bri-iifpvid,
        bri-iifvproto,
        time-ns,
        time-day,
        time-hour,
        sdif,
        sdifname,
        bri-broute,
      ]
  - name: rt-keys
    type: enum
    name-prefix: nft-rt-
    entries: [classid, nexthop4, nexthop6, tcpmss, xfrm]
  - name: hash-types
    type: enum
    name-prefix: nft-hash-
    entries: [jenkins, sym]
  - name: socket-keys
    type: enum
    name-prefix: nft-socket-
    entries: [transparent, mark, wildcard, cgroupv2]
  - name: ct-keys
    type: enum
    name-prefix: nft-ct-
    entries:
      [
        state,
        direction,
        status,
        mark,
        secmark,
        expiration,
        helper,
        l3protocol,
        src,
        dst,
        protocol,
        proto-src,
        proto-dst,
        labels,
        pkts,
        bytes,
        avgpkt,
        zone,
        eventmask,
        src-ip,
        dst-ip,
        src-ip6,
        dst-ip6,
        id,
      ]
  - name: log-level
    type: enum
    name-prefix: nft-loglevel-
    entries: [emerg, alert, crit, err, warning, notice, info, debug, audit]
  - name: log-flags
    type: flags
    name-prefix: nf-log-
    entries: [tcpseq, tcpopt, ipopt, uid, nflog, macdecode]
  - name: queue-flags
    type: flags
    name-prefix: nft-queue-flag-
    entries: [bypass, cpu-fanout]
  - name: reject-types
    type: enum
    name-prefix: nft-reject-
    entries: [icmp-unreach, tcp-rst, icmpx-unreach]
  - name: reject-inet-code
    type: enum
    name-prefix: nft-reject-icmpx-
    entries: [no-route, port-unreach, host-unreach, admin-prohibited]
  - name: nat-types
    type: enum
    name-prefix: nft-nat-
    entries: [snat, dnat]
  - name: fib-result
    type: enum
    name-prefix: nft-fib-result-
    entries: [unspec, oif, oifname, addrtype]
  - name: fib-flags
    type: flags
    name-prefix: nfta-fib-f-
    entries: [saddr, daddr, mark, iif, oif, present]
  - name: osf-flags
    type: flags
    name-prefix: nft-osf-f-
    entries: [version]
  - name: xfrm-keys
    type: enum
    name-prefix: nft-xfrm-key-
    entries: [unspec, daddr-ip4, daddr-ip6, saddr-ip4, saddr-ip6, reqid, spi]
  - name: xfrm-direction
    type: enum
    x-c-name: null
    entries: [in, out]
  - name: numgen-types
    type: enum
    name-prefix: nft-ng-
    entries: [incremental, random]
  - name: tunnel-keys
    type: enum
    name-prefix: nft-tunnel-
    entries: [path, id]
  - name: tunnel-mode
    type: enum
    name-prefix: nft-tunnel-mode-
    entries: [none, rx, tx]

attribute-sets:
  - name: expr-list-attrs
    name-prefix: nfta-list-
    x-summary: "{elem}"
    attributes:
      - { name: elem, type: nest, nested-attributes: expr-attrs, multi-attr: true }
  - name: expr-attrs
    name-prefix: nfta-expr-
    x-summary: "{name} [{data}]"
    attributes:
      - { name: name, type: string, checks: { unterminated-ok: true } }
      - { name: data, type: sub-message, sub-message: expr-ops, selector: name }
  - name: data-attrs
    name-prefix: nfta-data-
    x-summary: "[0x{value}|{verdict}]"
    attributes:
      - { name: value, type: binary, doc: "Register contents, which have no type of their own." }
      - { name: verdict, type: nest, nested-attributes: verdict-attrs }
  - name: verdict-attrs
    name-prefix: nfta-verdict-
    x-summary: "{code} [{chain}] [chain id {chain-id}]"
    attributes:
      - { name: code, type: s32, byte-order: big-endian, enum: verdict-code }
      - { name: chain, type: string, checks: &name { max-len: 255, unterminated-ok: true } }
      - { name: chain-id, type: u32, byte-order: big-endian }

  - name: expr-bitwise-attrs
    name-prefix: nfta-bitwise-
    x-summary: "{dreg} = [({sreg} & {mask}) ^ {xor}|{sreg} {op} [{data}|{sreg2}]]"
    attributes:
      - { name: sreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: len, type: u32, byte-order: big-endian, x-unit: bytes }
      - { name: mask, type: nest, nested-attributes: data-attrs }
      - { name: xor, type: nest, nested-attributes: data-attrs }
      - { name: op, type: u32, byte-order: big-endian, enum: bitwise-ops, checks: { max: 255 } }
      - { name: data, type: nest, nested-attributes: data-attrs }
      - { name: sreg2, type: u32, byte-order: big-endian, enum: registers, x-since: later }
  - name: expr-byteorder-attrs
    name-prefix: nfta-byteorder-
    x-summary: "{dreg} = {op}({sreg}, {size}, {len})"
    attributes:
      - { name: sreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: op, type: u32, byte-order: big-endian, enum: byteorder-ops, checks: { max: 255 } }
      - { name: len, type: u32, byte-order: big-endian, x-unit: bytes, checks: { max: 255 } }
      - { name: size, type: u32, byte-order: big-endian, x-unit: bytes, checks: { max: 255 }, doc: The size of each integer. }
  - name: expr-cmp-attrs
    name-prefix: nfta-cmp-
    x-summary: "{op} {sreg} {data}"
    attributes:
      - { name: sreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: op, type: u32, byte-order: big-endian, enum: cmp-ops }
      - { name: data, type: nest, nested-attributes: data-attrs }
  - name: expr-ct-attrs
    name-prefix: nfta-ct-
    x-summary: "[load {key} => {dreg}|set {key} with {sreg}] [dir {direction}]"
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: key, type: u32, byte-order: big-endian, enum: ct-keys, checks: { max: 255 } }
      - { name: direction, type: u8, enum: ct-direction }
      - { name: sreg, type: u32, byte-order: big-endian, enum: registers }
  - name: expr-dup-attrs
    name-prefix: nfta-dup-
    x-summary: "[to {sreg-addr}] [device {sreg-dev}]"
    attributes:
      - { name: sreg-addr, type: u32, byte-order: big-endian, enum: registers }
      - { name: sreg-dev, type: u32, byte-order: big-endian, enum: registers }
  - name: expr-dynset-attrs
    name-prefix: nfta-dynset-
    x-summary: "{op} {sreg-key} [: {sreg-data}] set {set-name} [timeout {timeout!=0}] [({expr})] [({expressions})]"
    attributes:
      - { name: set-name, type: string, checks: *name }
      - { name: set-id, type: u32, byte-order: big-endian }
      - { name: op, type: u32, byte-order: big-endian, enum: dynset-ops, checks: { max: 255 } }
      - { name: sreg-key, type: u32, byte-order: big-endian, enum: registers }
      - { name: sreg-data, type: u32, byte-order: big-endian, enum: registers }
      - { name: timeout, type: u64, byte-order: big-endian, x-unit: ms }
      - { name: expr, type: nest, nested-attributes: expr-attrs }
      - { name: pad, type: pad }
      - { name: flags, type: u32, byte-order: big-endian, enum: dynset-flags }
      - { name: expressions, type: nest, nested-attributes: expr-list-attrs }
  - name: expr-exthdr-attrs
    name-prefix: nfta-exthdr-
    x-summary: "[{?dreg}load|write {sreg} =>|reset] [{op}] [{len}b] @ {type} [+ {offset}] [{flags!=0}] [=> {dreg}]"
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: type, type: u8, doc: "The number of the header, option or chunk." }
      - { name: offset, type: u32, byte-order: big-endian }
      - { name: len, type: u32, byte-order: big-endian, checks: { max: 255 } }
      - { name: flags, type: u32, byte-order: big-endian, enum: exthdr-flags }
      - { name: op, type: u32, byte-order: big-endian, enum: exthdr-op, checks: { max: 255 } }
      - { name: sreg, type: u32, byte-order: big-endian, enum: registers }
  - name: expr-fib-attrs
    name-prefix: nfta-fib-
    x-summary: "{flags} {result} => {dreg}"
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: result, type: u32, byte-order: big-endian, enum: fib-result }
      - { name: flags, type: u32, byte-order: big-endian, enum: fib-flags }
  - name: expr-flow-offload-attrs
    name-prefix: nfta-flow-table-
    x-summary: "{name}"
    attributes:
      - { name: name, type: string, checks: *name, doc: The flowtable. }
  - name: expr-fwd-attrs
    name-prefix: nfta-fwd-
    x-summary: "[{nfproto}] [to {sreg-addr}] device {sreg-dev}"
    attributes:
      - { name: sreg-dev, type: u32, byte-order: big-endian, enum: registers }
      - { name: sreg-addr, type: u32, byte-order: big-endian, enum: registers }
      - { name: nfproto, type: u32, byte-order: big-endian, enum: nfproto, checks: { max: 255 } }
  - name: expr-hash-attrs
    name-prefix: nfta-hash-
    x-summary: "{dreg} = [{type}|jenkins]([{sreg}, {len}]) mod {modulus} [offset {offset!=0}]"
    attributes:
      - { name: sreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: len, type: u32, byte-order: big-endian, x-unit: bytes, checks: { max: 255 } }
      - { name: modulus, type: u32, byte-order: big-endian }
      - { name: seed, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: offset, type: u32, byte-order: big-endian }
      - { name: type, type: u32, byte-order: big-endian, enum: hash-types }
      - { name: set-name, type: string, checks: { unterminated-ok: true } }
      - { name: set-id, type: u32, byte-order: big-endian }
  - name: expr-immediate-attrs
    name-prefix: nfta-immediate-
    x-summary: "[{dreg!=reg-verdict}] {data}"
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: data, type: nest, nested-attributes: data-attrs }
  - name: expr-inner-attrs
    name-prefix: nfta-inner-
    x-summary: "{type} ({expr})"
    attributes:
      - { name: num, type: u32, byte-order: big-endian }
      - { name: type, type: u32, byte-order: big-endian, enum: inner-type }
      - { name: flags, type: u32, byte-order: big-endian, enum: inner-flags }
      - { name: hdrsize, type: u32, byte-order: big-endian, x-unit: bytes }
      - { name: expr, type: nest, nested-attributes: expr-attrs }
  - name: expr-last-attrs
    name-prefix: nfta-last-
    x-summary: "[{?set!=0}used {msecs} ago|never used]"
    attributes:
      - { name: set, type: u32, byte-order: big-endian }
      - { name: msecs, type: u64, byte-order: big-endian, x-unit: ms }
      - { name: pad, type: pad }
  - name: log-attrs
    name-prefix: nfta-log-
    x-summary: '[prefix "{prefix}"] [group {group}] [level {level}] [flags {flags!=0}]'
    attributes:
      - { name: group, type: u16, byte-order: big-endian, doc: Sends to this nflog group instead of the kernel's log. }
      - { name: prefix, type: string, checks: { max-len: 127, unterminated-ok: true } }
      - { name: snaplen, type: u32, byte-order: big-endian, x-unit: bytes }
      - { name: qthreshold, type: u16, byte-order: big-endian }
      - { name: level, type: u32, byte-order: big-endian, enum: log-level }
      - { name: flags, type: u32, byte-order: big-endian, enum: log-flags }
  - name: expr-lookup-attrs
    name-prefix: nfta-lookup-
    x-summary: "{sreg} [{?flags&inv}not in] set {set} [=> {dreg}]"
    attributes:
      - { name: set, type: string, checks: *name }
      - { name: sreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: set-id, type: u32, byte-order: big-endian }
      - { name: flags, type: u32, byte-order: big-endian, enum: lookup-flags }
  - name: expr-masq-attrs
    name-prefix: nfta-masq-
    x-summary: &ports "[port {reg-proto-min}][..{reg-proto-max}] [flags {flags!=0}]"
    attributes:
      - { name: flags, type: u32, byte-order: big-endian, enum: nat-range-flags }
      - { name: reg-proto-min, type: u32, byte-order: big-endian, enum: registers }
      - { name: reg-proto-max, type: u32, byte-order: big-endian, enum: registers }
  - name: expr-meta-attrs
    name-prefix: nfta-meta-
    x-summary: "[load {key} => {dreg}|set {key} with {sreg}]"
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: key, type: u32, byte-order: big-endian, enum: meta-keys, checks: { max: 255 } }
      - { name: sreg, type: u32, byte-order: big-endian, enum: registers }
  - name: expr-nat-attrs
    name-prefix: nfta-nat-
    x-summary: "{type} {family} [addr {reg-addr-min}][..{reg-addr-max}] [port {reg-proto-min}][..{reg-proto-max}] [flags {flags!=0}]"
    attributes:
      - { name: type, type: u32, byte-order: big-endian, enum: nat-types }
      - { name: family, type: u32, byte-order: big-endian, enum: nfproto }
      - { name: reg-addr-min, type: u32, byte-order: big-endian, enum: registers }
      - { name: reg-addr-max, type: u32, byte-order: big-endian, enum: registers }
      - { name: reg-proto-min, type: u32, byte-order: big-endian, enum: registers }
      - { name: reg-proto-max, type: u32, byte-order: big-endian, enum: registers }
      - { name: flags, type: u32, byte-order: big-endian, enum: nat-range-flags }
  - name: numgen-attrs
    name-prefix: nfta-ng-
    x-summary: "{dreg} = {type} mod {modulus} [offset {offset!=0}]"
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: modulus, type: u32, byte-order: big-endian }
      - { name: type, type: u32, byte-order: big-endian, enum: numgen-types }
      - { name: offset, type: u32, byte-order: big-endian }
      - { name: set-name, type: string, checks: { unterminated-ok: true } }
      - { name: set-id, type: u32, byte-order: big-endian }
  - name: expr-objref-attrs
    name-prefix: nfta-objref-
    x-summary: "[{imm-type} {imm-name}|{set-sreg} set {set-name}]"
    attributes:
      - { name: imm-type, type: u32, byte-order: big-endian, enum: object-type }
      - { name: imm-name, type: string, checks: *name }
      - { name: set-sreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: set-name, type: string, checks: *name }
      - { name: set-id, type: u32, byte-order: big-endian }
  - name: expr-osf-attrs
    name-prefix: nfta-osf-
    x-summary: "[{flags!=0}] => {dreg}"
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: ttl, type: u8, doc: "0 compares the TTL exactly, 1 allows a lower one, 2 ignores it." }
      - { name: flags, type: u32, byte-order: big-endian, enum: osf-flags }
  - name: expr-payload-attrs
    name-prefix: nfta-payload-
    x-summary: "[write {sreg} =>|load] {len}b @ {base} + {offset} [=> {dreg}]"
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: base, type: u32, byte-order: big-endian, enum: payload-base }
      - { name: offset, type: u32, byte-order: big-endian }
      - { name: len, type: u32, byte-order: big-endian, checks: { max: 255 } }
      - { name: sreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: csum-type, type: u32, byte-order: big-endian, enum: payload-csum-type }
      - { name: csum-offset, type: u32, byte-order: big-endian }
      - { name: csum-flags, type: u32, byte-order: big-endian, enum: payload-csum-flags }
  - name: expr-queue-attrs
    name-prefix: nfta-queue-
    x-summary: "[num {num}|num {sreg-qnum}] [total {total!=0,1}] [{flags!=0}]"
    attributes:
      - { name: num, type: u16, byte-order: big-endian }
      - { name: total, type: u16, byte-order: big-endian, doc: How many queues share the packets. }
      - { name: flags, type: u16, byte-order: big-endian, enum: queue-flags }
      - { name: sreg-qnum, type: u32, byte-order: big-endian, enum: registers }
  - name: range-attrs
    name-prefix: nfta-range-
    x-summary: "{op} {sreg} {from-data}-{to-data}"
    attributes:
      - { name: sreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: op, type: u32, byte-order: big-endian, enum: range-ops, checks: { max: 255 } }
      - { name: from-data, type: nest, nested-attributes: data-attrs }
      - { name: to-data, type: nest, nested-attributes: data-attrs }
  - name: expr-redir-attrs
    name-prefix: nfta-redir-
    x-summary: *ports
    attributes:
      - { name: reg-proto-min, type: u32, byte-order: big-endian, enum: registers }
      - { name: reg-proto-max, type: u32, byte-order: big-endian, enum: registers }
      - { name: flags, type: u32, byte-order: big-endian, enum: nat-range-flags }
  - name: expr-reject-attrs
    name-prefix: nfta-reject-
    x-summary: "{type} [{?type!=tcp-rst}code {icmp-code}]"
    attributes:
      - { name: type, type: u32, byte-order: big-endian, enum: reject-types, checks: { max: 255 } }
      - { name: icmp-code, type: u8, x-switch: { selector: type, cases: { icmpx-unreach: { enum: reject-inet-code } } } }
  - name: expr-rt-attrs
    name-prefix: nfta-rt-
    x-summary: "load {key} => {dreg}"
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: key, type: u32, byte-order: big-endian, enum: rt-keys, checks: { max: 255 } }
  - name: expr-socket-attrs
    name-prefix: nfta-socket-
    x-summary: "load {key} [level {level!=0}] => {dreg}"
    attributes:
      - { name: key, type: u32, byte-order: big-endian, enum: socket-keys, checks: { max: 255 } }
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: level, type: u32, byte-order: big-endian, checks: { max: 255 }, doc: Which ancestor of the socket's cgroup. }
  - name: expr-tproxy-attrs
    name-prefix: nfta-tproxy-
    x-summary: "[{family!=unspec}] [addr {reg-addr}] [port {reg-port}]"
    attributes:
      - { name: family, type: u32, byte-order: big-endian, enum: nfproto, checks: { max: 255 } }
      - { name: reg-addr, type: u32, byte-order: big-endian, enum: registers }
      - { name: reg-port, type: u32, byte-order: big-endian, enum: registers }
  - name: expr-tunnel-attrs
    name-prefix: nfta-tunnel-
    x-summary: "load {key} [{mode!=none}] => {dreg}"
    attributes:
      - { name: key, type: u32, byte-order: big-endian, enum: tunnel-keys, checks: { max: 255 } }
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: mode, type: u32, byte-order: big-endian, enum: tunnel-mode, checks: { max: 255 } }
  - name: expr-xfrm-attrs
    name-prefix: nfta-xfrm-
    x-summary: "load {dir} [{spnum}] {key} => {dreg}"
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian, enum: registers }
      - { name: key, type: u32, byte-order: big-endian, enum: xfrm-keys, checks: { max: 255 } }
      - { name: dir, type: u8, enum: xfrm-direction }
      - { name: spnum, type: u32, byte-order: big-endian, checks: { max: 255 } }

sub-messages:
  - name: expr-ops
    formats:
      - { value: bitwise, attribute-set: expr-bitwise-attrs }
      - { value: byteorder, attribute-set: expr-byteorder-attrs }
      - { value: cmp, attribute-set: expr-cmp-attrs }
      - { value: connlimit, attribute-set: connlimit-attrs }
      - { value: counter, attribute-set: counter-attrs }
      - { value: ct, attribute-set: expr-ct-attrs }
      - { value: dup, attribute-set: expr-dup-attrs }
      - { value: dynset, attribute-set: expr-dynset-attrs }
      - { value: exthdr, attribute-set: expr-exthdr-attrs }
      - { value: fib, attribute-set: expr-fib-attrs }
      - { value: flow_offload, attribute-set: expr-flow-offload-attrs }
      - { value: fwd, attribute-set: expr-fwd-attrs }
      - { value: hash, attribute-set: expr-hash-attrs }
      - { value: immediate, attribute-set: expr-immediate-attrs }
      - { value: inner, attribute-set: expr-inner-attrs }
      - { value: last, attribute-set: expr-last-attrs }
      - { value: limit, attribute-set: limit-attrs }
      - { value: log, attribute-set: log-attrs }
      - { value: lookup, attribute-set: expr-lookup-attrs }
      - { value: masq, attribute-set: expr-masq-attrs }
      - { value: match, attribute-set: compat-match-attrs }
      - { value: meta, attribute-set: expr-meta-attrs }
      - { value: nat, attribute-set: expr-nat-attrs }
      - { value: notrack }
      - { value: numgen, attribute-set: numgen-attrs }
      - { value: objref, attribute-set: expr-objref-attrs }
      - { value: osf, attribute-set: expr-osf-attrs }
      - { value: payload, attribute-set: expr-payload-attrs }
      - { value: queue, attribute-set: expr-queue-attrs }
      - { value: quota, attribute-set: quota-attrs }
      - { value: range, attribute-set: range-attrs }
      - { value: redir, attribute-set: expr-redir-attrs }
      - { value: reject, attribute-set: expr-reject-attrs }
      - { value: rt, attribute-set: expr-rt-attrs }
      - { value: socket, attribute-set: expr-socket-attrs }
      - { value: synproxy, attribute-set: synproxy-attrs }
      - { value: target, attribute-set: compat-target-attrs }
      - { value: tproxy, attribute-set: expr-tproxy-attrs }
      - { value: tunnel, attribute-set: expr-tunnel-attrs }
      - { value: xfrm, attribute-set: expr-xfrm-attrs }
