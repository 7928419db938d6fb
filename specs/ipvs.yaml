name: ipvs
protocol: genetlink-legacy
version: 1
doc: The IP Virtual Server, a load balancer. A service spreads its connections over its destinations.
x-headers: [linux/ip_vs.h]
x-import: [common/net]

definitions:
  - name: service-flags
    type: flags
    name-prefix: ip-vs-svc-f-
    entries: [persistent, hashed, onepacket, sched1, sched2, sched3]
  - name: forwarding-method
    type: enum
    name-prefix: ip-vs-conn-f-
    entries: [masq, localnode, tunnel, droute, bypass]
  - name: tunnel-type
    type: enum
    name-prefix: ip-vs-conn-f-tunnel-type-
    entries: [ipip, gue, gre]
  - name: tunnel-flags
    type: flags
    name-prefix: ip-vs-tunnel-encap-flag-
    entries: [csum, remcsum]
  - name: daemon-state
    type: enum
    name-prefix: ip-vs-state-
    entries: [none, master, backup]

  - name: ip-vs-flags
    type: struct
    x-summary: "{flags}"
    members:
      - { name: flags, type: u32, enum: service-flags }
      - { name: mask, type: u32, display-hint: hex }

attribute-sets:
  - name: command-attrs
    name-prefix: ipvs-cmd-attr-
    x-summary: "[{service}] [-> {dest}] [{daemon}] [tcp {timeout-tcp}] [tcpfin {timeout-tcp-fin}] [udp {timeout-udp}]"
    attributes:
      - { name: service, type: nest, nested-attributes: service-attrs }
      - { name: dest, type: nest, nested-attributes: dest-attrs }
      - { name: daemon, type: nest, nested-attributes: daemon-attrs }
      - { name: timeout-tcp, type: u32, x-unit: s }
      - { name: timeout-tcp-fin, type: u32, x-unit: s }
      - { name: timeout-udp, type: u32, x-unit: s }
  - name: service-attrs
    name-prefix: ipvs-svc-attr-
    x-summary: >-
      [FWM {fwmark!=0}|{^protocol} [{?af=inet6}\[{addr}\]|{addr}]:{port}] [{sched-name}] [{?flags.flags&persistent}persistent {timeout}]
    attributes:
      - { name: af, type: u16, enum: address-family }
      - { name: protocol, type: u16, enum: ip-protocol }
      - { name: addr, type: binary, display-hint: ipv4-or-v6, x-switch: { selector: af, cases: { inet: { x-format: padded-ipv4 } } } }
      - { name: port, type: u16, byte-order: big-endian, x-well-known: [22, 25, 53, 80, 123, 179, 443, 3306, 5432, 6443, 8080, 8443] }
      - { name: fwmark, type: u32 }
      - { name: sched-name, type: string, checks: { max-len: 15 } }
      - { name: flags, type: binary, struct: ip-vs-flags }
      - { name: timeout, type: u32, x-unit: s, doc: How long a client stays with its destination. }
      - { name: netmask, type: binary, x-format: address-mask, doc: Which clients count as one; for IPv6 a prefix length., x-switch: { selector: af, cases: { inet6: { type: u32 } } } }
      - { name: stats, type: nest, nested-attributes: stats-attrs }
      - { name: pe-name, type: string, checks: { max-len: 16 }, doc: The persistence engine. }
      - { name: stats64, type: nest, nested-attributes: stats64-attrs }
  - name: dest-attrs
    name-prefix: ipvs-dest-attr-
    x-summary: "[{?addr-family=inet6}\\[{addr}\\]|{addr}]:{port} [{fwd-method}] [weight {weight}] [active {active-conns!=0}] [inactive {inact-conns!=0}]"
    attributes:
      - name: addr
        type: binary
        display-hint: ipv4-or-v6
        # A request without a family of its own takes the service's.
        x-switch:
          selector: $direction
          cases:
            from-kernel: &if-inet { x-switch: { selector: addr-family, cases: { inet: { x-format: padded-ipv4 } } } }
            to-kernel:
              x-switch:
                selector: service.af
                cases:
                  inet: { x-format: padded-ipv4, x-switch: { selector: addr-family, cases: { inet6: { type: binary, display-hint: ipv6 } } } }
                  inet6: *if-inet
      - { name: port, type: u16, byte-order: big-endian, x-well-known: [22, 25, 53, 80, 123, 179, 443, 3306, 5432, 6443, 8080, 8443] }
      - { name: fwd-method, type: u32, enum: forwarding-method }
      - { name: weight, type: u32 }
      - { name: u-thresh, type: u32, doc: It gets no new connections above this many. }
      - { name: l-thresh, type: u32, doc: It gets them again below this many. }
      - { name: active-conns, type: u32 }
      - { name: inact-conns, type: u32 }
      - { name: persist-conns, type: u32 }
      - { name: stats, type: nest, nested-attributes: stats-attrs }
      - { name: addr-family, type: u16, enum: address-family }
      - { name: stats64, type: nest, nested-attributes: stats64-attrs }
      - { name: tun-type, type: u8, enum: tunnel-type }
      - { name: tun-port, type: u16, byte-order: big-endian, x-well-known: [5555, 6080, 6635] }
      - { name: tun-flags, type: u16, enum: tunnel-flags }
  - name: daemon-attrs
    name-prefix: ipvs-daemon-attr-
    x-summary: "{state} sync daemon [on {mcast-ifn}] [syncid {sync-id}]"
    attributes:
      - { name: state, type: u32, enum: daemon-state }
      - { name: mcast-ifn, type: string, checks: { max-len: 15 } }
      - { name: sync-id, type: u32 }
      - { name: sync-maxlen, type: u16, x-unit: bytes }
      - { name: mcast-group, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: mcast-group6, type: binary, display-hint: ipv6 }
      - { name: mcast-port, type: u16, doc: In host byte order. }
      - { name: mcast-ttl, type: u8 }
  - name: stats-attrs
    name-prefix: ipvs-stats-attr-
    x-summary: &traffic "conns {conns} in {inbytes} out {outbytes}"
    attributes:
      - { name: conns, type: u32 }
      - { name: inpkts, type: u32 }
      - { name: outpkts, type: u32 }
      - { name: inbytes, type: u64, x-unit: bytes }
      - { name: outbytes, type: u64, x-unit: bytes }
      - { name: cps, type: u32, x-unit: connections/s }
      - { name: inpps, type: u32, x-unit: packets/s }
      - { name: outpps, type: u32, x-unit: packets/s }
      - { name: inbps, type: u32, x-unit: bytes/s }
      - { name: outbps, type: u32, x-unit: bytes/s }
      - { name: pad, type: pad }
  - name: stats64-attrs
    subset-of: stats-attrs
    x-summary: *traffic
    attributes:
      - { name: conns, type: u64 }
      - { name: inpkts, type: u64 }
      - { name: outpkts, type: u64 }
      - { name: cps, type: u64 }
      - { name: inpps, type: u64 }
      - { name: outpps, type: u64 }
      - { name: inbps, type: u64 }
      - { name: outbps, type: u64 }
  - name: info-attrs
    name-prefix: ipvs-info-attr-
    x-summary: "[version {version} table size {conn-tab-size}|version and table size]"
    attributes:
      - { name: version, type: u32, display-hint: hex, doc: "A byte each for major, minor and patch." }
      - { name: conn-tab-size, type: u32 }

operations:
  name-prefix: ipvs-cmd-
  attribute-set: command-attrs
  list:
    - { name: new-service, dont-validate: &lax [strict, dump], do: &service { request: { attributes: [service] } } }
    - { name: set-service, dont-validate: *lax, do: *service }
    - { name: del-service, dont-validate: *lax, do: *service }
    - name: get-service
      dont-validate: *lax
      do: { request: { attributes: [service], x-summary: &which "[{service}|all services]" }, reply: &services { value: 1, attributes: [service] } }
      dump: { reply: *services }
    - { name: new-dest, dont-validate: *lax, do: &dest { request: { attributes: [service, dest] } } }
    - { name: set-dest, dont-validate: *lax, do: *dest }
    - { name: del-dest, dont-validate: *lax, do: *dest }
    - { name: get-dest, dont-validate: *lax, dump: { request: { attributes: [service], x-summary: "destinations of {service}" }, reply: { value: 5, attributes: [dest] } } }
    - { name: new-daemon, dont-validate: *lax, do: &daemon { request: { attributes: [daemon] } } }
    - { name: del-daemon, dont-validate: *lax, do: *daemon }
    - { name: get-daemon, dont-validate: *lax, dump: { request: { x-summary: all sync daemons }, reply: { value: 9, attributes: [daemon] } } }
    - { name: set-config, dont-validate: *lax, do: { request: { attributes: &timeouts [timeout-tcp, timeout-tcp-fin, timeout-udp] } } }
    - { name: get-config, dont-validate: *lax, do: { request: { x-summary: timeouts }, reply: { value: 12, attributes: *timeouts } } }
    - { name: set-info, attribute-set: info-attrs, doc: Only the answer to IPVS_CMD_GET_INFO. }
    - { name: get-info, attribute-set: info-attrs, dont-validate: *lax, do: { reply: { value: 14, attributes: [version, conn-tab-size] } } }
    - { name: zero, dont-validate: *lax, do: { request: { attributes: [service], x-summary: *which } }, doc: Zeroes the counters. }
    - { name: flush, dont-validate: *lax, do: { request: { x-summary: all services } } }
