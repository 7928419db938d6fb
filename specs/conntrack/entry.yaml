name: conntrack-entry
doc: A tracked connection and an expected one, which nflog and nfqueue also attach to packets.
x-headers: [linux/netfilter/nfnetlink_conntrack.h, linux/netfilter/nf_conntrack_common.h, linux/netfilter/nf_conntrack_tcp.h, linux/netfilter/nf_conntrack_sctp.h]
x-import: [common/net, conntrack/states]

definitions:
  - name: nf-ct-tcp-state
    type: enum
    name-prefix: tcp-conntrack-
    entries: [none, syn-sent, syn-recv, established, fin-wait, close-wait, last-ack, time-wait, close, syn-sent2]
  - name: nf-ct-tcp-flags
    type: flags
    name-prefix: ip-ct-tcp-flag-
    entries:
      - window-scale
      - sack-perm
      - close-init
      - be-liberal
      - data-unacknowledged
      - maxack-set
      - { name: challenge-ack, x-c-name: IP_CT_EXP_CHALLENGE_ACK }
      - { name: simultaneous-open, x-c-name: IP_CT_TCP_SIMULTANEOUS_OPEN }
  - name: nf-ct-sctp-state
    type: enum
    name-prefix: sctp-conntrack-
    entries: [none, closed, cookie-wait, cookie-echoed, established, shutdown-sent, shutdown-recd, shutdown-ack-sent, heartbeat-sent, heartbeat-acked]
  - name: nf-ct-dccp-state
    type: enum
    x-c-name: null
    entries: [none, request, respond, partopen, open, closereq, closing, timewait, ignore, invalid]
  - name: nf-ct-dccp-role
    type: enum
    x-c-name: null
    entries: [client, server]
  - name: filter-flags
    type: flags
    x-c-name: null
    entries: [ip-src, ip-dst, tuple-zone, proto-num, proto-src-port, proto-dst-port, proto-icmp-type, proto-icmp-code, proto-icmp-id, proto-icmpv6-type, proto-icmpv6-code, proto-icmpv6-id]
  - name: expect-flags
    type: flags
    name-prefix: nf-ct-expect-
    entries: [permanent, inactive, userspace]

  - name: nf-ct-tcp-flags-mask
    type: struct
    x-c-name: nf_ct_tcp_flags
    members:
      - { name: flags, type: u8, enum: nf-ct-tcp-flags }
      - { name: mask, type: u8, enum: nf-ct-tcp-flags }

attribute-sets:
  - name: conntrack-attrs
    name-prefix: cta-
    x-summary: >-
      [{!tuple-orig}{!tuple-reply}{?nfgen-family}all [{nfgen-family!=unspec}] connections] [{tuple-orig.tuple-proto.proto-num}|{tuple-reply.tuple-proto.proto-num}]
      [{^protoinfo.protoinfo-tcp.tcp-state}] [{^protoinfo.protoinfo-sctp.sctp-state}] [{tuple-orig}] [{counters-orig}]
      [{?status&confirmed}{!status&seen-reply}\[UNREPLIED\]] [reply {tuple-reply}] [{counters-reply}] [{?status&assured}\[ASSURED\]]
      [snat {nat-src}] [dnat {nat-dst}] [mark={mark!=0}] [zone={zone!=0}] [helper={help.help-name}] [timeout {timeout}]
    attributes:
      - { name: tuple-orig, type: nest, nested-attributes: tuple-attrs }
      - { name: tuple-reply, type: nest, nested-attributes: tuple-attrs, doc: "What answers look like, after any NAT." }
      - { name: status, type: u32, byte-order: big-endian, enum: nf-ct-status }
      - { name: protoinfo, type: nest, nested-attributes: protoinfo-attrs }
      - { name: help, type: nest, nested-attributes: help-attrs }
      - { name: nat-src, type: nest, nested-attributes: nat-attrs }
      - { name: timeout, type: u32, byte-order: big-endian, x-unit: s }
      - { name: mark, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: counters-orig, type: nest, nested-attributes: counter-attrs }
      - { name: counters-reply, type: nest, nested-attributes: counter-attrs }
      - { name: use, type: u32, byte-order: big-endian }
      - { name: id, type: u32, byte-order: big-endian }
      - { name: nat-dst, type: nest, nested-attributes: nat-attrs }
      - { name: tuple-master, type: nest, nested-attributes: tuple-attrs, doc: The connection that expected this one. }
      - { name: seq-adj-orig, type: nest, nested-attributes: seqadj-attrs }
      - { name: seq-adj-reply, type: nest, nested-attributes: seqadj-attrs }
      - { name: secmark, type: u32, byte-order: big-endian }
      - { name: zone, type: u16, byte-order: big-endian }
      - { name: secctx, type: nest, nested-attributes: secctx-attrs }
      - { name: timestamp, type: nest, nested-attributes: timestamp-attrs }
      - { name: mark-mask, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: labels, type: binary, x-format: bitmap }
      - { name: labels-mask, type: binary, x-format: bitmap }
      - { name: synproxy, type: nest, nested-attributes: synproxy-attrs }
      - { name: filter, type: nest, nested-attributes: filter-attrs, doc: Which parts of the tuples a dump or a flush must match. }
      - { name: status-mask, type: u32, byte-order: big-endian, enum: nf-ct-status }
      - { name: timestamp-event, type: u64, byte-order: big-endian, x-unit: unix-ns, x-since: later }
  - name: tuple-attrs
    name-prefix: cta-
    x-summary: "[{tuple-ip}] [{?tuple-proto.proto-src-port}{tuple-proto}|{?tuple-proto.proto-dst-port}{tuple-proto}|{?tuple-proto.proto-icmp-type}{tuple-proto}|{?tuple-proto.proto-icmpv6-type}{tuple-proto}] [zone={tuple-zone}]"
    attributes:
      - { name: tuple-ip, type: nest, nested-attributes: tuple-ip-attrs }
      - { name: tuple-proto, type: nest, nested-attributes: tuple-proto-attrs }
      - { name: tuple-zone, type: u16, byte-order: big-endian }
  - name: tuple-ip-attrs
    name-prefix: cta-
    x-summary: "[src={ip-v4-src}|src={ip-v6-src}] [dst={ip-v4-dst}|dst={ip-v6-dst}]"
    attributes:
      - { name: ip-v4-src, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: ip-v4-dst, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: ip-v6-src, type: binary, display-hint: ipv6, checks: { min-len: 16 } }
      - { name: ip-v6-dst, type: binary, display-hint: ipv6, checks: { min-len: 16 } }
  - name: tuple-proto-attrs
    name-prefix: cta-
    x-summary: >-
      [sport={proto-src-port}] [dport={proto-dst-port}] [type={proto-icmp-type} code={proto-icmp-code} id={proto-icmp-id}]
      [type={proto-icmpv6-type} code={proto-icmpv6-code} id={proto-icmpv6-id}]
    attributes:
      - { name: proto-num, type: u8, enum: ip-protocol }
      - { name: proto-src-port, type: u16, byte-order: big-endian }
      - { name: proto-dst-port, type: u16, byte-order: big-endian, x-well-known: [22, 25, 53, 80, 123] }
      - { name: proto-icmp-id, type: u16, byte-order: big-endian }
      - { name: proto-icmp-type, type: u8 }
      - { name: proto-icmp-code, type: u8 }
      - { name: proto-icmpv6-id, type: u16, byte-order: big-endian }
      - { name: proto-icmpv6-type, type: u8 }
      - { name: proto-icmpv6-code, type: u8 }
  - name: protoinfo-attrs
    name-prefix: cta-
    attributes:
      - { name: protoinfo-tcp, type: nest, nested-attributes: protoinfo-tcp-attrs }
      - { name: protoinfo-dccp, type: nest, nested-attributes: protoinfo-dccp-attrs }
      - { name: protoinfo-sctp, type: nest, nested-attributes: protoinfo-sctp-attrs }
  - name: protoinfo-tcp-attrs
    name-prefix: cta-protoinfo-
    x-summary: "{tcp-state}"
    attributes:
      - { name: tcp-state, type: u8, enum: nf-ct-tcp-state }
      - { name: tcp-wscale-original, type: u8 }
      - { name: tcp-wscale-reply, type: u8 }
      - { name: tcp-flags-original, type: binary, struct: nf-ct-tcp-flags-mask }
      - { name: tcp-flags-reply, type: binary, struct: nf-ct-tcp-flags-mask }
  - name: protoinfo-dccp-attrs
    name-prefix: cta-protoinfo-
    x-summary: "{dccp-state}"
    attributes:
      - { name: dccp-state, type: u8, enum: nf-ct-dccp-state }
      - { name: dccp-role, type: u8, enum: nf-ct-dccp-role }
      - { name: dccp-handshake-seq, type: u64, byte-order: big-endian }
      - { name: dccp-pad, type: pad }
  - name: protoinfo-sctp-attrs
    name-prefix: cta-protoinfo-sctp-
    x-summary: "{sctp-state}"
    attributes:
      - { name: sctp-state, type: u8, enum: nf-ct-sctp-state, x-c-name: CTA_PROTOINFO_SCTP_STATE }
      - { name: vtag-original, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: vtag-reply, type: u32, byte-order: big-endian, display-hint: hex }
  - name: help-attrs
    name-prefix: cta-
    x-summary: "{help-name}"
    attributes:
      - { name: help-name, type: string, checks: { max-len: 15 } }
      - { name: help-info, type: binary, doc: The private data of a helper in userspace. }
  - name: nat-attrs
    name-prefix: cta-
    x-summary: "[{nat-v4-minip}|{nat-v6-minip}][-{nat-v4-maxip}|-{nat-v6-maxip}] [port {nat-proto}]"
    attributes:
      - { name: nat-v4-minip, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: nat-v4-maxip, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: nat-proto, type: nest, nested-attributes: nat-proto-attrs }
      - { name: nat-v6-minip, type: binary, display-hint: ipv6 }
      - { name: nat-v6-maxip, type: binary, display-hint: ipv6 }
  - name: nat-proto-attrs
    name-prefix: cta-proto
    x-summary: "{nat-port-min}[-{nat-port-max}]"
    attributes:
      - { name: nat-port-min, type: u16, byte-order: big-endian }
      - { name: nat-port-max, type: u16, byte-order: big-endian }
  - name: counter-attrs
    name-prefix: cta-counters-
    x-summary: "[packets={packets} bytes={bytes}]"
    attributes:
      - { name: packets, type: u64, byte-order: big-endian }
      - { name: bytes, type: u64, byte-order: big-endian }
      - { name: packets-old, type: u32, byte-order: big-endian, x-c-name: CTA_COUNTERS32_PACKETS }
      - { name: bytes-old, type: u32, byte-order: big-endian, x-c-name: CTA_COUNTERS32_BYTES }
      - { name: pad, type: pad }
  - name: seqadj-attrs
    name-prefix: cta-seqadj-
    attributes:
      - { name: correction-pos, type: u32, byte-order: big-endian }
      - { name: offset-before, type: s32, byte-order: big-endian }
      - { name: offset-after, type: s32, byte-order: big-endian }
  - name: secctx-attrs
    name-prefix: cta-
    x-summary: "{secctx-name}"
    attributes:
      - { name: secctx-name, type: string }
  - name: timestamp-attrs
    name-prefix: cta-timestamp-
    attributes:
      - { name: start, type: u64, byte-order: big-endian, x-unit: unix-ns }
      - { name: stop, type: u64, byte-order: big-endian, x-unit: unix-ns }
      - { name: pad, type: pad }
  - name: synproxy-attrs
    name-prefix: cta-synproxy-
    attributes:
      - { name: isn, type: u32, byte-order: big-endian }
      - { name: its, type: u32, byte-order: big-endian }
      - { name: tsoff, type: u32, byte-order: big-endian }
  - name: filter-attrs
    name-prefix: cta-filter-
    doc: "In host byte order, unlike the rest."
    x-strict: true
    attributes:
      - { name: orig-flags, type: u32, enum: filter-flags }
      - { name: reply-flags, type: u32, enum: filter-flags }

  - name: expect-attrs
    name-prefix: cta-expect-
    x-summary: "[expect {tuple.tuple-proto.proto-num} {tuple}|all expectations] [master {master}] [helper={help-name}] [{flags!=0}] [zone={zone!=0}] [timeout {timeout}]"
    attributes:
      - { name: master, type: nest, nested-attributes: tuple-attrs }
      - { name: tuple, type: nest, nested-attributes: tuple-attrs }
      - { name: mask, type: nest, nested-attributes: tuple-attrs }
      - { name: timeout, type: u32, byte-order: big-endian, x-unit: s }
      - { name: id, type: u32, byte-order: big-endian }
      - { name: help-name, type: string, checks: { max-len: 15 } }
      - { name: zone, type: u16, byte-order: big-endian }
      - { name: flags, type: u32, byte-order: big-endian, enum: expect-flags }
      - { name: class, type: u32, byte-order: big-endian }
      - { name: nat, type: nest, nested-attributes: expect-nat-attrs }
      - { name: fn, type: string, checks: { unterminated-ok: false }, doc: The kernel function that runs when the connection comes. }
  - name: expect-nat-attrs
    name-prefix: cta-expect-nat-
    attributes:
      - { name: dir, type: u32, byte-order: big-endian, enum: ct-direction }
      - { name: tuple, type: nest, nested-attributes: tuple-attrs }
