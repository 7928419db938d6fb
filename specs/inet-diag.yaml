name: inet-diag
protocol: netlink-raw
protonum: 4
doc: Lists and closes the sockets of IPv4 and IPv6, as ss does.
x-headers: [linux/inet_diag.h, linux/sock_diag.h]
x-import: [common/net, common/sock-diag, inet-diag/bytecode, inet-diag/tcp, inet-diag/sctp, inet-diag/ulp, inet-diag/refusals]

definitions:
  - name: extensions
    type: flags
    x-c-name: null
    doc: Bit N asks for attribute N + 1. vegasinfo stands for any congestion control's, and tclass also brings the class id.
    entries: [meminfo, info, vegasinfo, cong, tos, tclass, skmeminfo, shutdown]
  - name: timer
    type: enum
    x-c-name: null
    entries: [none, retransmit, keepalive, time-wait, persist]

  - name: inet-diag-sockid
    type: struct
    x-summary: >-
      [{?family=inet6}\[{idiag-src}\]|{idiag-src}][%{idiag-if!=0}]:[{idiag-sport!=0}|*]
      [{?family=inet6}\[{idiag-dst}\]|{idiag-dst}]:[{idiag-dport!=0}|*]
    members:
      - { name: idiag-sport, type: u16, byte-order: big-endian }
      - { name: idiag-dport, type: u16, byte-order: big-endian }
      - { name: idiag-src, type: binary, len: 16, display-hint: ipv6, x-switch: &by-family { selector: family, cases: { inet: { x-format: padded-ipv4 } } } }
      - { name: idiag-dst, type: binary, len: 16, display-hint: ipv6, x-switch: *by-family }
      - { name: idiag-if, type: u32, x-format: ifindex }
      - { name: idiag-cookie, type: binary, len: 8, sub-type: u32, display-hint: hex, doc: "The socket's number, low half first. In a request, all ones matches any." }
  - name: inet-diag-req
    type: struct
    members:
      - { name: family, type: u8, enum: address-family, x-c-name: idiag_family }
      - { name: idiag-src-len, type: u8 }
      - { name: idiag-dst-len, type: u8 }
      - &ext { name: idiag-ext, type: u8, enum: extensions }
      - &id { name: id, type: binary, struct: inet-diag-sockid }
      - &states { name: idiag-states, type: u32, enum: socket-state, enum-as-flags: true }
      - { name: idiag-dbs, type: u32 }
  - name: inet-diag-req-v2
    type: struct
    members:
      - { name: family, type: u8, enum: address-family, x-c-name: sdiag_family }
      - { name: sdiag-protocol, type: u8, enum: ip-protocol }
      - *ext
      - { name: pad, type: u8, x-switch: { selector: sdiag-protocol, cases: { raw: { enum: ip-protocol, x-note: sdiag_raw_protocol of inet_diag_req_raw } } } }
      - *states
      - *id
  - name: inet-diag-msg
    type: struct
    members:
      - { name: family, type: u8, enum: address-family, x-c-name: idiag_family }
      # Only an SCTP association has peers, and it numbers its states its own way.
      - { name: idiag-state, type: u8, enum: socket-state, x-switch: { selector: peers.ss-family, cases: { "inet, inet6": { enum: association-state } } } }
      - { name: idiag-timer, type: u8, enum: timer, x-switch: { selector: peers.ss-family, cases: { "inet, inet6": { type: u8 } } } }
      - { name: idiag-retrans, type: u8 }
      - *id
      - { name: idiag-expires, type: u32, x-unit: ms, doc: When the timer goes off. }
      - { name: idiag-rqueue, type: u32, x-unit: bytes, x-switch: { selector: idiag-state, cases: { listen: { type: u32, x-note: connections that wait for accept } } } }
      - { name: idiag-wqueue, type: u32, x-unit: bytes, x-switch: { selector: idiag-state, cases: { listen: { type: u32, x-note: the listen backlog } } } }
      - { name: idiag-uid, type: u32 }
      - { name: idiag-inode, type: u32 }
  - name: inet-diag-meminfo
    type: struct
    x-summary: "r {idiag-rmem} w {idiag-wmem} f {idiag-fmem} t {idiag-tmem}"
    members:
      - { name: idiag-rmem, type: u32, x-unit: bytes, doc: Waiting to be read. }
      - { name: idiag-wmem, type: u32, x-unit: bytes, doc: In the send queue. }
      - { name: idiag-fmem, type: u32, x-unit: bytes, doc: Reserved and not yet used. }
      - { name: idiag-tmem, type: u32, x-unit: bytes, doc: With the layers below. }
  - name: inet-diag-sockopt
    type: struct
    members:
      - { name: recverr, type: u8, x-bits: 1 }
      - { name: is-icsk, type: u8, x-bits: 1 }
      - { name: freebind, type: u8, x-bits: 1 }
      - { name: hdrincl, type: u8, x-bits: 1 }
      - { name: mc-loop, type: u8, x-bits: 1 }
      - { name: transparent, type: u8, x-bits: 1 }
      - { name: mc-all, type: u8, x-bits: 1 }
      - { name: nodefrag, type: u8, x-bits: 1 }
      - { name: bind-address-no-port, type: u8, x-bits: 1 }
      - { name: recverr-rfc4884, type: u8, x-bits: 1 }
      - { name: defer-connect, type: u8, x-bits: 1 }
      - { name: unused, type: u8, x-bits: 5 }

attribute-sets:
  - name: request-attrs
    name-prefix: inet-diag-req-
    x-summary: >-
      [{protocol}|{sdiag-protocol}] [{family!=unspec}] [{?id.idiag-sport!=0}{id}|sockets [{?idiag-states=4095,8191,16383,4294967295}in any state|state {idiag-states}]] [filter {bytecode}]
    attributes:
      - { name: bytecode, type: binary, struct: inet-diag-bc-op, x-repeat: true }
      - { name: sk-bpf-storages, type: nest, nested-attributes: storage-request }
      - { name: protocol, type: u32, enum: ip-protocol, doc: "Overrides sdiag_protocol, which is too small for MPTCP." }
  - name: storage-request
    name-prefix: sk-diag-bpf-storage-req-
    attributes:
      - { name: map-fd, type: u32, multi-attr: true }
  - name: socket-attrs
    name-prefix: inet-diag-
    x-summary: >-
      {idiag-state} {id} [recv-q {idiag-rqueue!=0}] [send-q {idiag-wqueue!=0}] [timer {idiag-timer!=0} {idiag-expires}] [{cong}]
      [rtt {info.tcpi-rtt!=0}] [mss {info.tcpi-snd-mss!=0} cwnd {info.tcpi-snd-cwnd}] [{ulp-info.name}]
    attributes:
      - { name: meminfo, type: binary, struct: inet-diag-meminfo }
      - name: info
        type: binary
        struct: tcp-info
        doc: A reply does not name its protocol, but the three structs have never had the same size. DCCP fills in part of a tcp_info.
        x-switch: { selector: $length, cases: { "40, 48, 80, 88, 96": { struct: mptcp-info }, "360, 368": { struct: sctp-info } } }
      - { name: vegasinfo, type: binary, struct: tcpvegas-info, doc: Westwood and Illinois use it too. }
      - { name: cong, type: string }
      - { name: tos, type: u8, display-hint: hex }
      - { name: tclass, type: u8, display-hint: hex }
      - { name: skmeminfo, type: binary, sub-type: u32, x-index: sk-meminfo }
      - { name: shutdown, type: u8, enum: shutdown-flags }
      - { name: dctcpinfo, type: binary, struct: tcp-dctcp-info }
      - { name: protocol, type: u8, enum: ip-protocol }
      - { name: skv6only, type: u8 }
      - { name: locals, type: binary, struct: socket-address, x-repeat: true }
      - { name: peers, type: binary, struct: socket-address, x-repeat: true }
      - { name: pad, type: pad }
      - { name: mark, type: u32, display-hint: hex }
      - { name: bbrinfo, type: binary, struct: tcp-bbr-info }
      - { name: class-id, type: u32, x-format: tc-handle, doc: "The cgroup's class, or else the socket's priority." }
      - { name: md5sig, type: binary, struct: tcp-diag-md5sig, x-repeat: true }
      - { name: ulp-info, type: nest, nested-attributes: ulp-info }
      - { name: sk-bpf-storages, type: nest, nested-attributes: storages }
      - { name: cgroup-id, type: u64 }
      - { name: sockopt, type: binary, struct: inet-diag-sockopt }
  - name: storages
    name-prefix: sk-diag-bpf-
    attributes:
      - { name: storage, type: nest, nested-attributes: storage, multi-attr: true }
  - name: storage
    name-prefix: sk-diag-bpf-storage-
    attributes:
      - { name: pad, type: pad }
      - { name: map-id, type: u32 }
      - { name: map-value, type: binary }

operations:
  fixed-header: inet-diag-msg
  attribute-set: socket-attrs
  list:
    - name: tcp-getsock
      value: 18
      x-c-name: TCPDIAG_GETSOCK
      doc: The request from before Linux 3.3. A dump covers both IPv4 and IPv6.
      do: &old { request: { fixed-header: inet-diag-req, attribute-set: request-attrs }, reply: {} }
      dump: { reply: {} }
    - { name: dccp-getsock, x-c-name: DCCPDIAG_GETSOCK, do: *old, dump: { reply: {} } }
    - name: getsock
      x-initial: { sdiag-protocol: tcp }
      x-c-name: SOCK_DIAG_BY_FAMILY
      doc: Finds one socket or lists them. Unasked, it tells of a socket that is gone.
      x-match: &inet { family: [inet, inet6] }
      do: { request: &request { fixed-header: inet-diag-req-v2, attribute-set: request-attrs }, reply: {} }
      dump: { request: { x-initial: { sdiag-protocol: tcp, idiag-states: 0xfff } }, reply: {} }
    - { name: destroy, x-c-name: SOCK_DESTROY, x-match: *inet, x-initial: { sdiag-protocol: tcp }, <<: *request, do: {}, doc: Aborts a socket. }

mcast-groups:
  list:
    - { name: sknlgrp-inet-tcp-destroy, value: 1 }
    - { name: sknlgrp-inet-udp-destroy, value: 2 }
    - { name: sknlgrp-inet6-tcp-destroy, value: 3 }
    - { name: sknlgrp-inet6-udp-destroy, value: 4 }
