name: tcp-diag
doc: What TCP and its congestion controls say about a connection.
x-headers: [linux/tcp.h, linux/inet_diag.h]
x-import: [common/net, common/sock-diag]

definitions:
  - name: ca-state
    type: enum
    entries:
      - { name: open, x-c-name: TCP_CA_Open }
      - { name: disorder, x-c-name: TCP_CA_Disorder }
      - { name: cwr, x-c-name: TCP_CA_CWR }
      - { name: recovery, x-c-name: TCP_CA_Recovery }
      - { name: loss, x-c-name: TCP_CA_Loss }
  - name: tcp-options
    type: flags
    name-prefix: tcpi-opt-
    entries: [timestamps, sack, wscale, ecn, ecn-seen, syn-data, usec-ts, { name: tfo-child, x-since: later }]
  - name: fastopen-failure
    type: enum
    name-prefix: tfo-
    entries: [status-unspec, cookie-unavailable, data-not-acked, syn-retransmitted]
  - name: ecn-mode
    type: enum
    name-prefix: tcpi-ecn-mode-
    x-since: later
    entries: [disabled, rfc3168, accecn, pending]
  - name: accecn-option
    type: enum
    name-prefix: tcp-accecn-opt-
    x-since: later
    entries: [not-seen, empty-seen, counter-seen, fail-seen]
  - name: accecn-failure
    type: flags
    name-prefix: tcp-accecn-
    x-since: later
    entries: [ace-fail-send, ace-fail-recv, opt-fail-send, opt-fail-recv]
  - { name: rate-limit, type: enum, x-c-name: null, entries: [{ name: unlimited, value: 0xffffffffffffffff }] }
  - { name: threshold, type: enum, x-c-name: null, entries: [{ name: unlimited, value: 0x7fffffff }] }
  - { name: measurement, type: enum, x-c-name: null, entries: [{ name: unmeasured, value: 0xffffffff }] }

  - name: tcp-info
    type: struct
    x-summary: >-
      [{tcpi-options!=0}] [{tcpi-ca-state!=open}] [rtt {tcpi-rtt!=0}] [mss {tcpi-snd-mss!=0}] [pmtu {tcpi-pmtu!=0}] cwnd {tcpi-snd-cwnd}
      [sent {tcpi-bytes-sent!=0}] [received {tcpi-bytes-received!=0}] [retrans {tcpi-total-retrans!=0}]
    members:
      - { name: tcpi-state, type: u8, enum: socket-state }
      - { name: tcpi-ca-state, type: u8, enum: ca-state }
      - { name: tcpi-retransmits, type: u8, doc: Timeouts in a row. }
      - { name: tcpi-probes, type: u8, doc: Unanswered window or keepalive probes. }
      - { name: tcpi-backoff, type: u8 }
      - { name: tcpi-options, type: u8, enum: tcp-options }
      - { name: tcpi-snd-wscale, type: u8, x-bits: 4, doc: The shift of the peer's window. }
      - { name: tcpi-rcv-wscale, type: u8, x-bits: 4, doc: The shift of this end's window. }
      - { name: tcpi-delivery-rate-app-limited, type: u8, x-bits: 1 }
      - { name: tcpi-fastopen-client-fail, type: u8, x-bits: 2, enum: fastopen-failure }
      - { name: tcpi-rto, type: u32, x-unit: us }
      - { name: tcpi-ato, type: u32, x-unit: us, doc: How long an ACK may be delayed. }
      - name: tcpi-snd-mss
        type: u32
        x-unit: bytes
        x-note: "[{?tcpi-snd-mss!=0}effective send MSS[{?tcpi-options&timestamps}; {tcpi-snd-mss+12} before the 12-byte timestamp option]]"
        doc: >-
          Eff.snd.MSS of RFC 9293, 3.7.1: the data in a full segment, once the timestamp option is taken off. Linux also holds it to
          the path MTU and to half the peer's largest window, so the MSS before options can be less than the peer announced.
      - name: tcpi-rcv-mss
        type: u32
        x-unit: bytes
        x-note: "[{?tcpi-rcv-mss!=0}estimate of the peer's effective send MSS]"
        doc: Measured from the data that arrives, to time delayed ACKs. It starts at no more than 536, and is no negotiated value.
      - { name: tcpi-unacked, type: u32, x-note: "[{?tcpi-state=listen}connections that wait for accept]" }
      - { name: tcpi-sacked, type: u32, x-note: "[{?tcpi-state=listen}the listen backlog]" }
      - { name: tcpi-lost, type: u32 }
      - { name: tcpi-retrans, type: u32 }
      - { name: tcpi-fackets, type: u32 }
      - { name: tcpi-last-data-sent, type: u32, x-unit: ms, doc: This and the next three say how long ago. }
      - { name: tcpi-last-ack-sent, type: u32, x-unit: ms, doc: Always zero. }
      - { name: tcpi-last-data-recv, type: u32, x-unit: ms }
      - { name: tcpi-last-ack-recv, type: u32, x-unit: ms }
      - { name: tcpi-pmtu, type: u32, x-unit: bytes }
      - { name: tcpi-rcv-ssthresh, type: u32, x-unit: bytes }
      - { name: tcpi-rtt, type: u32, x-unit: us }
      - { name: tcpi-rttvar, type: u32, x-unit: us }
      - { name: tcpi-snd-ssthresh, type: u32, enum: threshold, x-unit: segments }
      - { name: tcpi-snd-cwnd, type: u32, x-unit: segments }
      - name: tcpi-advmss
        type: u32
        x-unit: bytes
        # The option comes off when the handshake ends, which a Fast Open server's socket has yet to see.
        x-note: "[{?tcpi-options&timestamps}{?tcpi-state!=syn-recv}advertised MSS less the 12-byte timestamp option; {tcpi-advmss+12} before it|{?tcpi-advmss!=0}advertised MSS]"
        doc: The most data that this end expects in a segment. The MSS option of its SYN had the value before options.
      - { name: tcpi-reordering, type: u32, x-unit: segments }
      - { name: tcpi-rcv-rtt, type: u32, x-unit: us }
      - { name: tcpi-rcv-space, type: u32, x-unit: bytes }
      - { name: tcpi-total-retrans, type: u32 }
      - { name: tcpi-pacing-rate, type: u64, enum: rate-limit, x-unit: bytes/s }
      - { name: tcpi-max-pacing-rate, type: u64, enum: rate-limit, x-unit: bytes/s }
      - { name: tcpi-bytes-acked, type: u64, x-unit: bytes }
      - { name: tcpi-bytes-received, type: u64, x-unit: bytes }
      - { name: tcpi-segs-out, type: u32 }
      - { name: tcpi-segs-in, type: u32 }
      - { name: tcpi-notsent-bytes, type: u32, x-unit: bytes }
      - { name: tcpi-min-rtt, type: u32, enum: measurement, x-unit: us }
      - { name: tcpi-data-segs-in, type: u32 }
      - { name: tcpi-data-segs-out, type: u32 }
      - { name: tcpi-delivery-rate, type: u64, x-unit: bytes/s }
      - { name: tcpi-busy-time, type: u64, x-unit: us }
      - { name: tcpi-rwnd-limited, type: u64, x-unit: us }
      - { name: tcpi-sndbuf-limited, type: u64, x-unit: us }
      - { name: tcpi-delivered, type: u32 }
      - { name: tcpi-delivered-ce, type: u32 }
      - { name: tcpi-bytes-sent, type: u64, x-unit: bytes }
      - { name: tcpi-bytes-retrans, type: u64, x-unit: bytes }
      - { name: tcpi-dsack-dups, type: u32 }
      - { name: tcpi-reord-seen, type: u32 }
      - { name: tcpi-rcv-ooopack, type: u32 }
      - { name: tcpi-snd-wnd, type: u32, x-unit: bytes, doc: "The peer's window, scaled." }
      - { name: tcpi-rcv-wnd, type: u32, x-unit: bytes, doc: "This end's window, scaled." }
      - { name: tcpi-rehash, type: u32 }
      - { name: tcpi-total-rto, type: u16 }
      - { name: tcpi-total-rto-recoveries, type: u16 }
      - { name: tcpi-total-rto-time, type: u32, x-unit: ms }
      - { name: tcpi-received-ce, type: u32, x-since: later }
      - { name: tcpi-delivered-e1-bytes, type: u32, x-unit: bytes, x-since: later }
      - { name: tcpi-delivered-e0-bytes, type: u32, x-unit: bytes, x-since: later }
      - { name: tcpi-delivered-ce-bytes, type: u32, x-unit: bytes, x-since: later }
      - { name: tcpi-received-e1-bytes, type: u32, x-unit: bytes, x-since: later }
      - { name: tcpi-received-e0-bytes, type: u32, x-unit: bytes, x-since: later }
      - { name: tcpi-received-ce-bytes, type: u32, x-unit: bytes, x-since: later }
      - {
          name: tcpi-ecn-mode,
          type: u32,
          x-bits: 2,
          enum: ecn-mode,
          x-since: later,
          doc: "Linux 6.18 had two u16 in these four bytes, accecn_fail_mode and accecn_opt_seen, and nothing tells the layouts apart.",
        }
      - { name: tcpi-accecn-opt-seen, type: u32, x-bits: 2, enum: accecn-option, x-since: later }
      - { name: tcpi-accecn-fail-mode, type: u32, x-bits: 4, enum: accecn-failure, x-since: later }
      - { name: tcpi-options2, type: u32, x-bits: 24, x-since: later }
  - name: tcpvegas-info
    type: struct
    members:
      - { name: tcpv-enabled, type: u32 }
      - { name: tcpv-rttcnt, type: u32 }
      - { name: tcpv-rtt, type: u32, x-unit: us }
      - { name: tcpv-minrtt, type: u32, x-unit: us }
  - name: tcp-dctcp-info
    type: struct
    members:
      - { name: dctcp-enabled, type: u16 }
      - { name: dctcp-ce-state, type: u16 }
      - { name: dctcp-alpha, type: u32, doc: "The share of marked bytes, in 1024ths." }
      - { name: dctcp-ab-ecn, type: u32, x-unit: bytes }
      - { name: dctcp-ab-tot, type: u32, x-unit: bytes }
  - name: tcp-bbr-info
    type: struct
    members:
      - { name: bbr-bw-lo, type: u32, x-unit: bytes/s, x-note: "[{?bbr-bw-hi!=0}only the lower 32 bits]" }
      - { name: bbr-bw-hi, type: u32 }
      - { name: bbr-min-rtt, type: u32, enum: measurement, x-unit: us }
      - { name: bbr-pacing-gain, type: u32, x-unit: times, x-scale: 0.00390625 }
      - { name: bbr-cwnd-gain, type: u32, x-unit: times, x-scale: 0.00390625 }
  - name: tcp-diag-md5sig
    type: struct
    x-summary: "{tcpm-addr}/{tcpm-prefixlen}"
    members:
      - { name: tcpm-family, type: u8, enum: address-family }
      - { name: tcpm-prefixlen, type: u8 }
      - { name: tcpm-keylen, type: u16, x-unit: bytes }
      - { name: tcpm-addr, type: binary, len: 16, display-hint: ipv6, x-switch: { selector: tcpm-family, cases: { inet: { x-format: padded-ipv4 } } } }
      - { name: tcpm-key, type: binary, len: 80, x-secret: true }
