name: wireguard
protocol: genetlink-legacy
version: 1
doc: The keys and peers of WireGuard interfaces.
x-headers: [linux/wireguard.h, linux/time_types.h]
x-import: [common/net, common/sockaddr, wireguard/refusals]

definitions:
  - name: wgdevice-flags
    type: flags
    name-prefix: wgdevice-f-
    entries: [replace-peers]
  - name: wgpeer-flags
    type: flags
    name-prefix: wgpeer-f-
    entries: [remove-me, replace-allowedips, update-only]
  - name: wgallowedip-flags
    type: flags
    name-prefix: wgallowedip-f-
    entries: [{ name: remove-me, x-since: later }]
  - name: kernel-timespec
    type: struct
    x-c-name: __kernel_timespec
    x-summary: "[{tv-sec!=0}|never]"
    members:
      - { name: tv-sec, type: s64, x-unit: unix-s }
      - { name: tv-nsec, type: s64, x-unit: ns }

attribute-sets:
  - name: wgdevice
    name-prefix: wgdevice-a-
    x-summary: "[{ifname}|{ifindex}] [listen-port {listen-port}] [fwmark {fwmark!=0}] [{?private-key}private-key (hidden)] [{flags!=0}] [{peers}]"
    attributes:
      - { name: ifindex, type: u32, x-format: ifindex }
      - { name: ifname, type: string, checks: { max-len: 15 } }
      - { name: private-key, type: binary, x-format: base64, x-secret: true, checks: { exact-len: 32 }, doc: All zeros remove the key. }
      - { name: public-key, type: binary, x-format: base64, checks: { exact-len: 32 } }
      - { name: flags, type: u32, enum: wgdevice-flags }
      - { name: listen-port, type: u16, x-well-known: [51820], doc: In host order; 0 lets the kernel choose. }
      - { name: fwmark, type: u32, display-hint: hex }
      - { name: peers, type: indexed-array, sub-type: nest, nested-attributes: wgpeer, doc: A peer with many allowed IPs goes on in the next message. }
  - name: wgpeer
    name-prefix: wgpeer-a-
    x-summary: "peer [{endpoint}|{public-key}] [allowed-ips {allowedips}] [keepalive {persistent-keepalive-interval!=0}] [{flags&remove-me,update-only}]"
    x-strict: true
    attributes:
      - { name: public-key, type: binary, x-format: base64, checks: { exact-len: 32 } }
      - { name: preshared-key, type: binary, x-format: base64, x-secret: true, checks: { exact-len: 32 }, doc: All zeros mean that there is none. }
      - { name: flags, type: u32, enum: wgpeer-flags }
      - name: endpoint
        type: binary
        struct: sockaddr
        checks: { min-len: 16 }
        x-switch: { selector: $length, cases: { "16": { struct: sockaddr-in }, "28": { struct: sockaddr-in6 } } }
      - { name: persistent-keepalive-interval, type: u16, x-unit: s, doc: 0 turns keepalives off. }
      - { name: last-handshake-time, type: binary, struct: kernel-timespec, checks: { exact-len: 16 } }
      - { name: rx-bytes, type: u64, x-unit: bytes }
      - { name: tx-bytes, type: u64, x-unit: bytes }
      - { name: allowedips, type: indexed-array, sub-type: nest, nested-attributes: wgallowedip }
      - { name: protocol-version, type: u32 }
  - name: wgallowedip
    name-prefix: wgallowedip-a-
    x-summary: "{ipaddr}/{cidr-mask} [{flags!=0}]"
    x-strict: true
    attributes:
      - { name: family, type: u16, enum: address-family }
      - { name: ipaddr, type: binary, display-hint: ipv4-or-v6, checks: { min-len: 4 } }
      - { name: cidr-mask, type: u8, doc: The prefix length. }
      - { name: flags, type: u32, enum: wgallowedip-flags, x-since: later }

operations:
  name-prefix: wg-cmd-
  attribute-set: wgdevice
  list:
    - name: get-device
      value: 0
      dump:
        request: { attributes: [ifindex, ifname] }
        reply:
          attributes: [ifindex, ifname, private-key, public-key, listen-port, fwmark, peers]
          x-interface: { index: ifindex, name: ifname }
    - name: set-device
      do:
        request: { attributes: [ifindex, ifname, private-key, flags, listen-port, fwmark, peers] }
