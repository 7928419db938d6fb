name: rt-link-bridge
doc: The settings of bridges and of their ports.
x-headers: [linux/if_link.h, linux/if_bridge.h]
x-import: [common/net, rt-link/bridge-shared]

definitions:
  - { name: br-stp-state, type: enum, x-c-name: null, entries: ["off", { name: "on", x-note: run by the kernel }, { name: user, x-note: run by a daemon }] }
  - { name: on-off, type: enum, x-c-name: null, entries: ["off", "on"] }
  - name: br-stp-mode
    type: enum
    name-prefix: br-stp-mode-
    entries: [{ name: auto, x-since: later }, { name: user, x-since: later }, { name: kernel, x-since: later }]
  - name: br-boolopt
    type: enum
    name-prefix: br-boolopt-
    entries: [no-ll-learn, mcast-vlan-snooping, mst-enable, { name: mdb-offload-fail-notification, x-since: later }, { name: fdb-local-vlan-0, x-since: later }]

  - name: ifla-bridge-id
    type: struct
    x-summary: "{prio}.{addr}"
    members:
      - { name: prio, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: addr, type: binary, len: 6, display-hint: mac }
  - name: br-boolopt-multi
    type: struct
    members:
      - { name: optval, type: u32, enum: br-boolopt, enum-as-flags: true }
      - { name: optmask, type: u32, enum: br-boolopt, enum-as-flags: true, doc: "The options to set or clear; from the kernel, those that it has." }

attribute-sets:
  # Only the kernel sends bridge-id and no, so a request is summed up by what it sets.
  - name: linkinfo-bridge-attrs
    name-prefix: ifla-br-
    x-summary: "[{?bridge-id}stp_state {stp-state} priority {priority} [vlan_filtering {vlan-filtering}]]"
    x-strict: fdb-n-learned
    attributes:
      - { name: forward-delay, type: u32, x-unit: ms, x-scale: 10 }
      - { name: hello-time, type: u32, x-unit: ms, x-scale: 10 }
      - { name: max-age, type: u32, x-unit: ms, x-scale: 10 }
      - { name: ageing-time, type: u32, x-unit: ms, x-scale: 10 }
      - { name: stp-state, type: u32, enum: br-stp-state, doc: "In a request, anything but 0 turns it on." }
      - { name: priority, type: u16 }
      - { name: vlan-filtering, type: u8 }
      - { name: vlan-protocol, type: u16, byte-order: big-endian, enum: ether-type }
      - { name: group-fwd-mask, type: u16, display-hint: hex, doc: "Bit N forwards the link-local address 01:80:c2:00:00:0N." }
      - { name: root-id, type: binary, struct: ifla-bridge-id }
      - { name: bridge-id, type: binary, struct: ifla-bridge-id }
      - { name: root-port, type: u16, doc: "A port number, not an interface index." }
      - { name: root-path-cost, type: u32 }
      - { name: topology-change, type: u8 }
      - { name: topology-change-detected, type: u8 }
      - { name: hello-timer, type: u64, x-unit: ms, x-scale: 10 }
      - { name: tcn-timer, type: u64, x-unit: ms, x-scale: 10 }
      - { name: topology-change-timer, type: u64, x-unit: ms, x-scale: 10 }
      - { name: gc-timer, type: u64, x-unit: ms, x-scale: 10 }
      - { name: group-addr, type: binary, display-hint: mac }
      - { name: fdb-flush, type: flag }
      - { name: mcast-router, type: u8, enum: mcast-router-type }
      - { name: mcast-snooping, type: u8 }
      - { name: mcast-query-use-ifaddr, type: u8 }
      - { name: mcast-querier, type: u8 }
      - { name: mcast-hash-elasticity, type: u32 }
      - { name: mcast-hash-max, type: u32 }
      - { name: mcast-last-member-cnt, type: u32 }
      - { name: mcast-startup-query-cnt, type: u32 }
      - { name: mcast-last-member-intvl, type: u64, x-unit: ms, x-scale: 10 }
      - { name: mcast-membership-intvl, type: u64, x-unit: ms, x-scale: 10 }
      - { name: mcast-querier-intvl, type: u64, x-unit: ms, x-scale: 10 }
      - { name: mcast-query-intvl, type: u64, x-unit: ms, x-scale: 10 }
      - { name: mcast-query-response-intvl, type: u64, x-unit: ms, x-scale: 10 }
      - { name: mcast-startup-query-intvl, type: u64, x-unit: ms, x-scale: 10 }
      - { name: nf-call-iptables, type: u8 }
      - { name: nf-call-ip6tables, type: u8 }
      - { name: nf-call-arptables, type: u8 }
      - { name: vlan-default-pvid, type: u16 }
      - { name: pad, type: pad }
      - { name: vlan-stats-enabled, type: u8 }
      - { name: mcast-stats-enabled, type: u8 }
      - { name: mcast-igmp-version, type: u8 }
      - { name: mcast-mld-version, type: u8 }
      - { name: vlan-stats-per-port, type: u8 }
      - { name: multi-boolopt, type: binary, struct: br-boolopt-multi, checks: { exact-len: 8 } }
      - { name: mcast-querier-state, type: nest, nested-attributes: bridge-querier-attrs }
      - { name: fdb-n-learned, type: u32 }
      - { name: fdb-max-learned, type: u32 }
      - { name: stp-mode, type: u32, enum: br-stp-mode, x-since: later }

  - name: linkinfo-brport-attrs
    name-prefix: ifla-brport-
    x-summary: >-
      [state {state}] [priority {priority}] [cost {cost}] [{!no}[hairpin {mode}] [guard {guard}] [root_block {protect}] [fastleave {fast-leave}]
      [learning {learning}] [flood {unicast-flood}] [mcast_flood {mcast-flood}] [bcast_flood {bcast-flood}] [neigh_suppress {neigh-suppress}]
      [vlan_tunnel {vlan-tunnel}] [isolated {isolated}] [locked {locked}] [mcast_router {multicast-router}] [backup_port {backup-port}] [{flush}]]
    x-strict: mcast-eht-hosts-cnt
    attributes:
      - { name: state, type: u8, enum: bridge-port-state }
      - { name: priority, type: u16 }
      - { name: cost, type: u32 }
      - { name: mode, type: u8, enum: on-off, doc: "Hairpin mode: frames may leave by the port that they came in on." }
      - { name: guard, type: u8, enum: on-off, doc: A BPDU disables the port. }
      - { name: protect, type: u8, enum: on-off, doc: The port cannot become the root port. }
      - { name: fast-leave, type: u8, enum: on-off }
      - { name: learning, type: u8, enum: on-off }
      - { name: unicast-flood, type: u8, enum: on-off }
      - { name: proxyarp, type: u8, enum: on-off }
      - { name: learning-sync, type: u8, enum: on-off }
      - { name: proxyarp-wifi, type: u8, enum: on-off }
      - { name: root-id, type: binary, struct: ifla-bridge-id }
      - { name: bridge-id, type: binary, struct: ifla-bridge-id }
      - { name: designated-port, type: u16, display-hint: hex }
      - { name: designated-cost, type: u16 }
      - { name: id, type: u16, display-hint: hex }
      - { name: "no", type: u16, doc: The port's number in its bridge. }
      - { name: topology-change-ack, type: u8 }
      - { name: config-pending, type: u8 }
      - { name: message-age-timer, type: u64, x-unit: ms, x-scale: 10 }
      - { name: forward-delay-timer, type: u64, x-unit: ms, x-scale: 10 }
      - { name: hold-timer, type: u64, x-unit: ms, x-scale: 10 }
      - { name: flush, type: flag }
      - { name: multicast-router, type: u8, enum: mcast-router-type }
      - { name: pad, type: pad }
      - { name: mcast-flood, type: u8, enum: on-off }
      - { name: mcast-to-ucast, type: u8, enum: on-off }
      - { name: vlan-tunnel, type: u8, enum: on-off }
      - { name: bcast-flood, type: u8, enum: on-off }
      - { name: group-fwd-mask, type: u16, display-hint: hex }
      - { name: neigh-suppress, type: u8, enum: on-off }
      - { name: isolated, type: u8, enum: on-off }
      - { name: backup-port, type: u32, x-format: ifindex }
      - { name: mrp-ring-open, type: u8 }
      - { name: mrp-in-open, type: u8 }
      - { name: mcast-eht-hosts-limit, type: u32, doc: The most hosts that explicit host tracking follows. }
      - { name: mcast-eht-hosts-cnt, type: u32 }
      - { name: locked, type: u8, enum: on-off }
      - { name: mab, type: u8, enum: on-off, doc: MAC authentication bypass. }
      - { name: mcast-n-groups, type: u32 }
      - { name: mcast-max-groups, type: u32 }
      - { name: neigh-vlan-suppress, type: u8, enum: on-off, checks: { max: 1 } }
      - { name: backup-nhid, type: u32 }
      - { name: neigh-forward-grat, type: u8, x-since: later }
