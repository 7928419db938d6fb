name: rt-link-bond
doc: Bonds and their ports.
x-headers: [linux/if_link.h, linux/if_bonding.h]

definitions:
  - name: bond-mode
    type: enum
    name-prefix: bond-mode-
    entries:
      - { name: balance-rr, x-c-name: BOND_MODE_ROUNDROBIN }
      - { name: active-backup, x-c-name: BOND_MODE_ACTIVEBACKUP }
      - { name: balance-xor, x-c-name: BOND_MODE_XOR }
      - broadcast
      - { name: 802.3ad, x-c-name: BOND_MODE_8023AD }
      - { name: balance-tlb, x-c-name: BOND_MODE_TLB }
      - { name: balance-alb, x-c-name: BOND_MODE_ALB }
  - { name: bond-xmit-policy, type: enum, name-prefix: bond-xmit-policy-, entries: [layer2, layer34, layer23, encap23, encap34, vlan-srcmac] }
  - { name: bond-slave-state, type: enum, name-prefix: bond-state-, entries: [active, backup] }
  - { name: bond-link-state, type: enum, name-prefix: bond-link-, entries: [up, fail, down, back] }
  - name: lacp-state
    type: flags
    name-prefix: lacp-state-
    entries: [lacp-activity, lacp-timeout, aggregation, synchronization, collecting, distributing, defaulted, expired]
  # Userspace has no C names for these, and knows them by the words of the module's options.
  - { name: bond-arp-validate, type: enum, x-c-name: null, entries: [none, active, backup, all, filter, filter-active, filter-backup] }
  - { name: bond-arp-all-targets, type: enum, x-c-name: null, entries: [any, all] }
  - { name: bond-primary-reselect, type: enum, x-c-name: null, entries: [always, better, failure] }
  - { name: bond-fail-over-mac, type: enum, x-c-name: null, entries: [none, active, follow] }
  - { name: bond-lacp-rate, type: enum, x-c-name: null, entries: [slow, fast] }
  - { name: bond-ad-select, type: enum, x-c-name: null, entries: [stable, bandwidth, count, actor-port-prio] }
  - { name: bond-churn-state, type: enum, x-c-name: null, entries: [monitoring, churned, none] }

attribute-sets:
  - name: linkinfo-bond-attrs
    name-prefix: ifla-bond-
    x-summary: >-
      [mode {mode} [active_slave {active-slave}] [miimon {miimon!=0}] [arp_interval {arp-interval!=0}] [{?mode=802.3ad}lacp_rate {ad-lacp-rate}]]
    attributes:
      - { name: mode, type: u8, enum: bond-mode }
      - { name: active-slave, type: u32, x-format: ifindex }
      - { name: miimon, type: u32, x-unit: ms, doc: How often the ports' carrier is checked. }
      - { name: updelay, type: u32, x-unit: ms }
      - { name: downdelay, type: u32, x-unit: ms }
      - { name: use-carrier, type: u8 }
      - { name: arp-interval, type: u32, x-unit: ms }
      - { name: arp-ip-target, type: indexed-array, sub-type: binary, display-hint: ipv4 }
      - { name: arp-validate, type: u32, enum: bond-arp-validate }
      - { name: arp-all-targets, type: u32, enum: bond-arp-all-targets }
      - { name: primary, type: u32, x-format: ifindex }
      - { name: primary-reselect, type: u8, enum: bond-primary-reselect }
      - { name: fail-over-mac, type: u8, enum: bond-fail-over-mac }
      - { name: xmit-hash-policy, type: u8, enum: bond-xmit-policy }
      - { name: resend-igmp, type: u32 }
      - { name: num-peer-notif, type: u8, doc: How many gratuitous ARPs and neighbour advertisements follow a failover. }
      - { name: all-slaves-active, type: u8 }
      - { name: min-links, type: u32 }
      - { name: lp-interval, type: u32, x-unit: s, doc: The time between learning packets. }
      - { name: packets-per-slave, type: u32 }
      - { name: ad-lacp-rate, type: u8, enum: bond-lacp-rate }
      - { name: ad-select, type: u8, enum: bond-ad-select }
      - { name: ad-info, type: nest, nested-attributes: bond-ad-info-attrs }
      - { name: ad-actor-sys-prio, type: u16 }
      - { name: ad-user-port-key, type: u16 }
      - { name: ad-actor-system, type: binary, display-hint: mac }
      - { name: tlb-dynamic-lb, type: u8 }
      - { name: peer-notif-delay, type: u32, x-unit: ms }
      - { name: ad-lacp-active, type: u8 }
      - { name: missed-max, type: u8 }
      - { name: ns-ip6-target, type: indexed-array, sub-type: binary, display-hint: ipv6 }
      - { name: coupled-control, type: u8 }
      - { name: broadcast-neigh, type: u8, x-since: later }
      - { name: lacp-strict, type: u8, x-since: later }
  - name: bond-ad-info-attrs
    name-prefix: ifla-bond-ad-info-
    attributes:
      - { name: aggregator, type: u16 }
      - { name: num-ports, type: u16 }
      - { name: actor-key, type: u16 }
      - { name: partner-key, type: u16 }
      - { name: partner-mac, type: binary, display-hint: mac }
  - name: bond-slave-attrs
    name-prefix: ifla-bond-slave-
    x-summary: "[state {^state} mii_status {^mii-status}]"
    attributes:
      - { name: state, type: u8, enum: bond-slave-state }
      - { name: mii-status, type: u8, enum: bond-link-state }
      - { name: link-failure-count, type: u32 }
      - { name: perm-hwaddr, type: binary, x-format: link-address }
      - { name: queue-id, type: u16 }
      - { name: ad-aggregator-id, type: u16 }
      - { name: ad-actor-oper-port-state, type: u8, enum: lacp-state }
      - { name: ad-partner-oper-port-state, type: u16, enum: lacp-state }
      - { name: prio, type: s32 }
      - { name: actor-port-prio, type: u16 }
      - { name: ad-churn-actor-state, type: u8, enum: bond-churn-state }
      - { name: ad-churn-partner-state, type: u8, enum: bond-churn-state }
