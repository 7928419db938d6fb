name: l2tp
protocol: genetlink-legacy
version: 1
doc: The tunnels of L2TP and the sessions in them.
x-headers: [linux/l2tp.h]

definitions:
  - name: pseudowire-type
    type: enum
    name-prefix: l2tp-pwtype-
    entries:
      - none
      - { name: eth-vlan, value: 4 }
      - eth
      - { name: ppp, value: 7 }
      - ppp-ac
      - { name: ip, value: 11 }
  - name: encap-type
    type: enum
    name-prefix: l2tp-encaptype-
    entries: [udp, ip]
  - name: l2spec-type
    type: enum
    name-prefix: l2tp-l2spectype-
    entries: [none, default]
  - name: sequence-mode
    type: enum
    name-prefix: l2tp-seq-
    entries: [none, ip, all]
  - name: debug-flags
    type: flags
    name-prefix: l2tp-msg-
    entries: [debug, control, seq, data]

attribute-sets:
  - name: l2tp
    name-prefix: l2tp-attr-
    x-summary: >-
      [session {session-id} [peer {peer-session-id}] [in tunnel {conn-id}]|tunnel {conn-id} [peer {peer-conn-id}]] [{pw-type}] [dev {ifname}]
      [encap {encap-type}] [from {ip-saddr}|from {ip6-saddr}] [to {ip-daddr}|to {ip6-daddr}] [ports {udp-sport}/{udp-dport}]
    attributes:
      - { name: pw-type, type: u16, enum: pseudowire-type }
      - { name: encap-type, type: u16, enum: encap-type }
      - { name: offset, type: u16 }
      - { name: data-seq, type: u8, enum: sequence-mode }
      - { name: l2spec-type, type: u8, enum: l2spec-type }
      - { name: l2spec-len, type: u8, x-unit: bytes }
      - { name: proto-version, type: u8 }
      - { name: ifname, type: string, checks: { max-len: 15 } }
      - { name: conn-id, type: u32, doc: The tunnel's id. }
      - { name: peer-conn-id, type: u32 }
      - { name: session-id, type: u32 }
      - { name: peer-session-id, type: u32 }
      - { name: udp-csum, type: u8 }
      - { name: vlan-id, type: u16 }
      - { name: cookie, type: binary, x-secret: true, checks: { max-len: 8 } }
      - { name: peer-cookie, type: binary, x-secret: true, checks: { max-len: 8 } }
      - { name: debug, type: u32, enum: debug-flags }
      - { name: recv-seq, type: u8 }
      - { name: send-seq, type: u8 }
      - { name: lns-mode, type: u8 }
      - { name: using-ipsec, type: u8 }
      - { name: recv-timeout, type: u64, x-unit: ms, doc: How long a packet that is out of order may wait. }
      - { name: fd, type: u32, doc: The socket of a tunnel that a daemon manages. }
      - { name: ip-saddr, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: ip-daddr, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: udp-sport, type: u16, x-well-known: [1701], doc: In host byte order. }
      - { name: udp-dport, type: u16, x-well-known: [1701], doc: In host byte order. }
      - { name: mtu, type: u16, x-unit: bytes }
      - { name: mru, type: u16, x-unit: bytes }
      - { name: stats, type: nest, nested-attributes: stats }
      - { name: ip6-saddr, type: binary, display-hint: ipv6 }
      - { name: ip6-daddr, type: binary, display-hint: ipv6 }
      - { name: udp-zero-csum6-tx, type: flag }
      - { name: udp-zero-csum6-rx, type: flag }
      - { name: pad, type: pad }
  - name: stats
    name-prefix: l2tp-attr-
    x-summary: "tx {tx-packets} packets, rx {rx-packets} packets"
    attributes:
      - { name: tx-packets, type: u64 }
      - { name: tx-bytes, type: u64, x-unit: bytes }
      - { name: tx-errors, type: u64 }
      - { name: rx-packets, type: u64 }
      - { name: rx-bytes, type: u64, x-unit: bytes }
      - { name: rx-seq-discards, type: u64 }
      - { name: rx-oos-packets, type: u64, doc: Out of sequence. }
      - { name: rx-errors, type: u64 }
      - { name: stats-pad, type: pad }
      - { name: rx-cookie-discards, type: u64 }
      - { name: rx-invalid, type: u64 }

operations:
  name-prefix: l2tp-cmd-
  attribute-set: l2tp
  list:
    - { name: noop, value: 0, dont-validate: &lax [strict, dump], do: { reply: {} } }
    - name: tunnel-create
      dont-validate: *lax
      do:
        request:
          { attributes: [conn-id, peer-conn-id, proto-version, encap-type, fd, ip-saddr, ip-daddr, ip6-saddr, ip6-daddr, udp-sport, udp-dport, udp-csum, udp-zero-csum6-tx, udp-zero-csum6-rx, debug] }
      event: &tunnel
        attributes: [proto-version, conn-id, peer-conn-id, debug, encap-type, stats, ip-saddr, ip-daddr, ip6-saddr, ip6-daddr, udp-sport, udp-dport, udp-csum, udp-zero-csum6-tx, udp-zero-csum6-rx]
    - { name: tunnel-delete, dont-validate: *lax, do: { request: { attributes: [conn-id] } }, event: *tunnel }
    - { name: tunnel-modify, dont-validate: *lax, do: { request: { attributes: [conn-id, debug] } }, event: *tunnel }
    - name: tunnel-get
      dont-validate: *lax
      do: { request: { attributes: [conn-id], x-summary: "[tunnel {conn-id}|all tunnels]" }, reply: *tunnel }
      dump: { reply: *tunnel }
    - name: session-create
      dont-validate: *lax
      do:
        request:
          {
            attributes:
              [conn-id, peer-conn-id, session-id, peer-session-id, pw-type, l2spec-type, l2spec-len, cookie, peer-cookie, ifname, recv-seq, send-seq, lns-mode, recv-timeout, mtu, vlan-id, debug],
          }
      event: &session
        attributes: [conn-id, session-id, peer-conn-id, peer-session-id, debug, pw-type, ifname, cookie, peer-cookie, recv-seq, send-seq, lns-mode, using-ipsec, recv-timeout, stats]
    - { name: session-delete, dont-validate: *lax, do: { request: { attributes: [conn-id, session-id, ifname] } }, event: *session }
    - { name: session-modify, dont-validate: *lax, do: { request: { attributes: [conn-id, session-id, ifname, recv-seq, send-seq, lns-mode, recv-timeout] } }, event: *session }
    - name: session-get
      dont-validate: *lax
      do: { request: { attributes: [conn-id, session-id, ifname], x-summary: "[dev {ifname}|session {session-id} in tunnel {conn-id}|all sessions]" }, reply: *session }
      dump: { reply: *session }

mcast-groups:
  list:
    - { name: l2tp }
