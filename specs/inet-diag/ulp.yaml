name: ulp-diag
doc: What runs on top of a TCP socket, which is kernel TLS or Multipath TCP.
x-headers: [linux/mptcp.h, linux/inet_diag.h, linux/tls.h]

definitions:
  - name: tls-version
    type: enum
    entries:
      - { name: "1.2", value: 0x303, x-c-name: TLS_1_2_VERSION }
      - { name: "1.3", value: 0x304, x-c-name: TLS_1_3_VERSION }
  - name: tls-cipher
    type: enum
    name-prefix: tls-cipher-
    value-start: 51
    entries: [aes-gcm-128, aes-gcm-256, aes-ccm-128, chacha20-poly1305, sm4-gcm, sm4-ccm, aria-gcm-128, aria-gcm-256]
  - name: tls-conf
    type: enum
    name-prefix: tls-conf-
    value-start: 1
    entries: [base, sw, hw, hw-record]
  - name: subflow-flags
    type: flags
    name-prefix: mptcp-subflow-flag-
    entries: [mcap-rem, mcap-loc, join-rem, join-loc, bkup-rem, bkup-loc, fully-established, connected, mapvalid]
  - name: mptcp-flags
    type: flags
    name-prefix: mptcp-info-flag-
    entries: [fallback, remote-key-received]

  - name: mptcp-info
    type: struct
    x-summary: "mptcp token {mptcpi-token} subflows {mptcpi-subflows} [{mptcpi-flags!=0}]"
    members:
      - { name: mptcpi-subflows, type: u8, doc: Besides the first. }
      - { name: mptcpi-add-addr-signal, type: u8 }
      - { name: mptcpi-add-addr-accepted, type: u8 }
      - { name: mptcpi-subflows-max, type: u8 }
      - { name: mptcpi-add-addr-signal-max, type: u8 }
      - { name: mptcpi-add-addr-accepted-max, type: u8 }
      - { name: pad, type: pad, len: 2 }
      - { name: mptcpi-flags, type: u32, enum: mptcp-flags }
      - { name: mptcpi-token, type: u32, display-hint: hex }
      - { name: mptcpi-write-seq, type: u64 }
      - { name: mptcpi-snd-una, type: u64 }
      - { name: mptcpi-rcv-nxt, type: u64 }
      - { name: mptcpi-local-addr-used, type: u8 }
      - { name: mptcpi-local-addr-max, type: u8 }
      - { name: mptcpi-csum-enabled, type: u8 }
      - { name: pad2, type: pad, len: 1 }
      - { name: mptcpi-retransmits, type: u32 }
      - { name: mptcpi-bytes-retrans, type: u64, x-unit: bytes }
      - { name: mptcpi-bytes-sent, type: u64, x-unit: bytes }
      - { name: mptcpi-bytes-received, type: u64, x-unit: bytes }
      - { name: mptcpi-bytes-acked, type: u64, x-unit: bytes }
      - { name: mptcpi-subflows-total, type: u8 }
      - { name: mptcpi-endp-laminar-max, type: u8, x-since: later }
      - { name: mptcpi-endp-fullmesh-max, type: u8, x-since: later }
      - { name: reserved, type: pad, len: 1 }
      - { name: mptcpi-last-data-sent, type: u32, x-unit: ms }
      - { name: mptcpi-last-data-recv, type: u32, x-unit: ms }
      - { name: mptcpi-last-ack-recv, type: u32, x-unit: ms }

attribute-sets:
  - name: ulp-info
    name-prefix: inet-ulp-info-
    x-summary: "{name} [{tls}] [{mptcp}]"
    attributes:
      - { name: name, type: string }
      - { name: tls, type: nest, nested-attributes: tls-info }
      - { name: mptcp, type: nest, nested-attributes: mptcp-subflow }
  - name: tls-info
    name-prefix: tls-info-
    x-summary: "[{version}] [{cipher}] [tx {txconf}] [rx {rxconf}]"
    attributes:
      - { name: version, type: u16, enum: tls-version }
      - { name: cipher, type: u16, enum: tls-cipher }
      - { name: txconf, type: u16, enum: tls-conf }
      - { name: rxconf, type: u16, enum: tls-conf }
      - { name: zc-ro-tx, type: flag }
      - { name: rx-no-pad, type: flag }
      - { name: tx-max-payload-len, type: u16, x-unit: bytes, x-since: later }
  - name: mptcp-subflow
    name-prefix: mptcp-subflow-attr-
    x-summary: "token {token-loc} [id {id-loc}] [peer id {id-rem}] [{flags!=0}]"
    attributes:
      - { name: token-rem, type: u32, display-hint: hex }
      - { name: token-loc, type: u32, display-hint: hex }
      - { name: relwrite-seq, type: u32 }
      - { name: map-seq, type: u64 }
      - { name: map-sfseq, type: u32 }
      - { name: ssn-offset, type: u32 }
      - { name: map-datalen, type: u16, x-unit: bytes }
      - { name: flags, type: u32, enum: subflow-flags }
      - { name: id-rem, type: u8 }
      - { name: id-loc, type: u8 }
      - { name: pad, type: pad }
