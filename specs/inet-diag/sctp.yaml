name: sctp-diag
doc: What SCTP says about an endpoint or an association.
x-headers: [sys/socket.h, linux/sctp.h]
x-import: [common/net]

definitions:
  - name: association-state
    type: enum
    name-prefix: sctp-state-
    doc: The kernel's own numbering, one below that of the socket API.
    x-since: internal
    entries: [closed, cookie-wait, cookie-echoed, established, shutdown-pending, shutdown-sent, shutdown-received, shutdown-ack-sent]
  - name: path-state
    type: enum
    name-prefix: sctp-
    entries: [inactive, pf, active, unconfirmed, { name: unknown, value: 0xffff }]

  - name: ipv4-endpoint
    type: struct
    x-c-name: null
    x-summary: "{sin-addr}"
    members:
      - { name: sin-addr, type: binary, len: 4, display-hint: ipv4 }
      - { name: pad, type: pad, len: 120 }
  - name: ipv6-endpoint
    type: struct
    x-c-name: null
    x-summary: "\\[{sin6-addr}\\]"
    members:
      - { name: sin6-flowinfo, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: sin6-addr, type: binary, len: 16, display-hint: ipv6 }
      - { name: sin6-scope-id, type: u32, x-format: ifindex }
      - { name: pad, type: pad, len: 100 }
  - name: socket-address
    type: struct
    x-c-name: null
    doc: A sockaddr_storage.
    x-summary: "[{?ss-family!=unspec}{address}:{port}|none]"
    members:
      - { name: ss-family, type: u16, enum: address-family }
      - { name: port, type: u16, byte-order: big-endian, x-c-name: null }
      - {
          name: address,
          type: binary,
          len: 124,
          x-c-name: null,
          x-switch: { selector: ss-family, cases: { unspec: { type: pad }, inet: { struct: ipv4-endpoint }, inet6: { struct: ipv6-endpoint } } },
        }
  - name: sctp-info
    type: struct
    x-summary: "[{?sctpi-tag!=0}{sctpi-state} streams {sctpi-instrms} in {sctpi-outstrms} out primary {sctpi-p-address}|endpoint]"
    members:
      - { name: sctpi-tag, type: u32, display-hint: hex }
      - { name: sctpi-state, type: u32, enum: association-state }
      - { name: sctpi-rwnd, type: u32, x-unit: bytes }
      - { name: sctpi-unackdata, type: u16 }
      - { name: sctpi-penddata, type: u16 }
      - { name: sctpi-instrms, type: u16 }
      - { name: sctpi-outstrms, type: u16 }
      - { name: sctpi-fragmentation-point, type: u32, x-unit: bytes }
      - { name: sctpi-inqueue, type: u32 }
      - { name: sctpi-outqueue, type: u32 }
      - { name: sctpi-overall-error, type: u32 }
      - { name: sctpi-max-burst, type: u32 }
      - { name: sctpi-maxseg, type: u32, x-unit: bytes }
      - { name: sctpi-peer-rwnd, type: u32, x-unit: bytes }
      - { name: sctpi-peer-tag, type: u32, display-hint: hex }
      - { name: sctpi-peer-capable, type: u8, display-hint: hex }
      - { name: sctpi-peer-sack, type: u8 }
      - { name: reserved1, type: pad, len: 2 }
      - { name: sctpi-isacks, type: u64 }
      - { name: sctpi-osacks, type: u64 }
      - { name: sctpi-opackets, type: u64 }
      - { name: sctpi-ipackets, type: u64 }
      - { name: sctpi-rtxchunks, type: u64 }
      - { name: sctpi-outofseqtsns, type: u64 }
      - { name: sctpi-idupchunks, type: u64 }
      - { name: sctpi-gapcnt, type: u64 }
      - { name: sctpi-ouodchunks, type: u64 }
      - { name: sctpi-iuodchunks, type: u64 }
      - { name: sctpi-oodchunks, type: u64 }
      - { name: sctpi-iodchunks, type: u64 }
      - { name: sctpi-octrlchunks, type: u64 }
      - { name: sctpi-ictrlchunks, type: u64 }
      - { name: sctpi-p-address, type: binary, struct: socket-address, doc: This and the members with p_ describe the primary path. }
      - { name: sctpi-p-state, type: s32, enum: path-state }
      - { name: sctpi-p-cwnd, type: u32, x-unit: bytes }
      - { name: sctpi-p-srtt, type: u32, x-unit: jiffies }
      - { name: sctpi-p-rto, type: u32, x-unit: ms }
      - { name: sctpi-p-hbinterval, type: u32, x-unit: jiffies }
      - { name: sctpi-p-pathmaxrxt, type: u32 }
      - { name: sctpi-p-sackdelay, type: u32, x-unit: ms }
      - { name: sctpi-p-sackfreq, type: u32 }
      - { name: sctpi-p-ssthresh, type: u32, x-unit: bytes }
      - { name: sctpi-p-partial-bytes-acked, type: u32, x-unit: bytes }
      - { name: sctpi-p-flight-size, type: u32, x-unit: bytes }
      - { name: sctpi-p-error, type: u16 }
      - { name: reserved2, type: pad, len: 2 }
      - { name: sctpi-s-autoclose, type: u32, x-unit: s }
      - { name: sctpi-s-adaptation-ind, type: u32 }
      - { name: sctpi-s-pd-point, type: u32, x-unit: bytes }
      - { name: sctpi-s-nodelay, type: u8 }
      - { name: sctpi-s-disable-fragments, type: u8 }
      - { name: sctpi-s-v4mapped, type: u8 }
      - { name: sctpi-s-frag-interleave, type: u8 }
      - { name: sctpi-s-type, type: u32 }
      - { name: reserved3, type: pad, len: 4 }
