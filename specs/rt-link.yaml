name: rt-link
protocol: netlink-raw
protonum: 0
doc: Network interfaces, their settings and their counters.
x-headers: [linux/if.h, linux/if_link.h, linux/rtnetlink.h, linux/devlink.h, linux/dpll.h]
x-import:
  [
    common/net,
    rt-link/af-spec,
    rt-link/bridge-af-spec,
    rt-link/kinds,
    rt-link/statistics,
    rt-link/stats-messages,
    rt-link/vf,
    rt-link/wireless,
    rt-link/bridge-refusals,
    rt-link/refusals,
    rt-link/kind-refusals,
    rt-link/tunnel-refusals,
    rt-link/master-refusals,
    rt-link/setting-refusals,
    rt-link/creation-refusals,
  ]

definitions:
  - name: ifinfo-flags
    type: flags
    name-prefix: iff-
    entries: [up, broadcast, debug, loopback, pointopoint, notrailers, running, noarp, promisc, allmulti, master, slave, multicast, portsel, automedia, dynamic, lower-up, dormant, echo]
  - name: operstate
    type: enum
    name-prefix: if-oper-
    entries: [unknown, notpresent, down, lowerlayerdown, testing, dormant, up]
  - name: linkmode
    type: enum
    name-prefix: if-link-mode-
    entries: [default, dormant, testing]
  - name: rtext-filter
    type: flags
    name-prefix: rtext-filter-
    entries: [vf, brvlan, brvlan-compressed, skip-stats, mrp, cfm-config, cfm-status, mst]
  - name: link-event
    type: enum
    name-prefix: ifla-event-
    entries: [none, reboot, features, bonding-failover, notify-peers, igmp-resend, bonding-options]
  - name: xdp-flags
    type: flags
    name-prefix: xdp-flags-
    entries: [update-if-noexist, skb-mode, drv-mode, hw-mode, replace]
  - { name: xdp-flags-modes, type: const, value: 0xe }
  - name: xdp-attached
    type: enum
    name-prefix: xdp-attached-
    entries: [none, drv, skb, hw, multi]

  - name: ifinfomsg
    type: struct
    members:
      - { name: ifi-family, type: u8, enum: address-family }
      - { name: pad, type: pad, len: 1, x-c-name: __ifi_pad }
      - { name: ifi-type, type: u16, enum: hardware-type }
      - { name: ifi-index, type: s32, x-format: ifindex }
      - { name: ifi-flags, type: u32, enum: ifinfo-flags }
      - name: ifi-change
        type: u32
        enum: ifinfo-flags
        doc: The flags that a request sets or clears, or that have just changed.
        x-switch: { selector: ifi-change, cases: { "4294967295": { type: u32, display-hint: hex, x-note: all flags } } }
  - name: rtnl-link-ifmap
    type: struct
    members:
      - { name: mem-start, type: u64, display-hint: hex }
      - { name: mem-end, type: u64, display-hint: hex }
      - { name: base-addr, type: u64, display-hint: hex }
      - { name: irq, type: u16 }
      - { name: dma, type: u8 }
      - { name: port, type: u8 }
      - { name: pad, type: pad, len: 4, x-c-name: null }

attribute-sets:
  - name: link-attrs
    name-prefix: ifla-
    x-summary: >-
      [{ifname}|{ifi-index!=0}][{?link-netnsid}@if{link}|@{link!=0}] [<{^ifi-flags!=0}>] [mtu {mtu}] [master {master}] [state {^operstate}]
      [{linkinfo}] [{?ifi-family=bridge}[bridge_slave {protinfo}] [{af-spec}]] [event {event}] [wireless {wireless}] [new-netnsid {new-netnsid}]
    attributes:
      - { name: address, type: binary, x-format: link-address, checks: { max-len: 32 } }
      - { name: broadcast, type: binary, x-format: link-address, checks: { max-len: 32 }, doc: "The broadcast address, or the other end's on a point-to-point link." }
      - { name: ifname, type: string, checks: { max-len: 15, unterminated-ok: true } }
      - { name: mtu, type: u32, x-unit: bytes }
      - name: link
        type: u32
        doc: The interface underneath, or a veth's peer.
        # The names that the capture gives do not hold in another namespace.
        x-switch: { selector: link-netnsid, cases: { $absent: { x-format: ifindex } } }
      - { name: qdisc, type: string }
      - { name: stats, type: binary, struct: rtnl-link-stats }
      - { name: cost, type: unused }
      - { name: priority, type: unused }
      - { name: master, type: u32, x-format: ifindex, doc: "The bridge, bond or VRF that this is a port of. In a request, 0 releases it." }
      - { name: wireless, type: binary, struct: iw-event-header, x-repeat: true }
      - name: protinfo
        type: binary
        x-switch:
          selector: ifi-family
          cases:
            inet6: { type: nest, nested-attributes: ifla6-attrs }
            # Spanning tree daemons still use the old form, which is only the port's state.
            bridge: { type: nest, nested-attributes: linkinfo-brport-attrs, x-switch: { selector: $length, cases: { "1": { type: u8, enum: bridge-port-state } } } }
      - { name: txqlen, type: u32 }
      - { name: map, type: binary, struct: rtnl-link-ifmap }
      - { name: weight, type: u32 }
      - { name: operstate, type: u8, enum: operstate }
      - { name: linkmode, type: u8, enum: linkmode, doc: "With dormant, a program such as a supplicant decides when the link counts as up." }
      - { name: linkinfo, type: nest, nested-attributes: linkinfo-attrs }
      - { name: net-ns-pid, type: u32, doc: Names a network namespace by a process in it. }
      - { name: ifalias, type: string, checks: { min-len: 0, max-len: 255, unterminated-ok: true } }
      - { name: num-vf, type: u32 }
      - { name: vfinfo-list, type: nest, nested-attributes: vfinfo-list-attrs }
      - { name: stats64, type: binary, struct: rtnl-link-stats64 }
      - { name: vf-ports, type: nest, nested-attributes: vf-ports-attrs }
      - { name: port-self, type: nest, nested-attributes: port-self-attrs }
      - { name: af-spec, type: nest, nested-attributes: af-spec-attrs, x-switch: { selector: ifi-family, cases: { bridge: { nested-attributes: bridge-af-spec-attrs } } } }
      - { name: group, type: u32 }
      - { name: net-ns-fd, type: u32, doc: Names a network namespace by an open file. }
      - { name: ext-mask, type: u32, enum: rtext-filter, doc: What the reply should add or leave out. }
      - { name: promiscuity, type: u32, doc: How many users keep the interface promiscuous. }
      - { name: num-tx-queues, type: u32 }
      - { name: num-rx-queues, type: u32 }
      - { name: carrier, type: u8 }
      - { name: phys-port-id, type: binary, checks: { max-len: 32 } }
      - { name: carrier-changes, type: u32 }
      - { name: phys-switch-id, type: binary, checks: { max-len: 32 } }
      - { name: link-netnsid, type: s32, doc: The namespace that IFLA_LINK is an index in. }
      - { name: phys-port-name, type: string }
      - { name: proto-down, type: u8 }
      - { name: gso-max-segs, type: u32 }
      - { name: gso-max-size, type: u32, x-unit: bytes }
      - { name: pad, type: pad }
      - { name: xdp, type: nest, nested-attributes: xdp-attrs }
      - { name: event, type: u32, enum: link-event, doc: What caused this notification. }
      - { name: new-netnsid, type: s32, doc: The namespace that the interface has moved to. }
      - { name: target-netnsid, type: s32, x-strace-name: IFLA_IF_NETNSID, doc: "The namespace to act on. Its older name is IFLA_IF_NETNSID." }
      - { name: carrier-up-count, type: u32 }
      - { name: carrier-down-count, type: u32 }
      - { name: new-ifindex, type: s32, checks: { min: 1 }, doc: The index in the namespace that the interface moves to. }
      - { name: min-mtu, type: u32, x-unit: bytes }
      - { name: max-mtu, type: u32, x-unit: bytes }
      - { name: prop-list, type: nest, nested-attributes: prop-list-link-attrs }
      - { name: alt-ifname, type: string, checks: { max-len: 127, unterminated-ok: true } }
      - { name: perm-address, type: binary, x-format: link-address }
      - { name: proto-down-reason, type: nest, nested-attributes: proto-down-reason-attrs }
      - { name: parent-dev-name, type: string }
      - { name: parent-dev-bus-name, type: string }
      - { name: gro-max-size, type: u32, x-unit: bytes }
      - { name: tso-max-size, type: u32, x-unit: bytes }
      - { name: tso-max-segs, type: u32 }
      - { name: allmulti, type: u32, doc: How many users want all multicast received. }
      - { name: devlink-port, type: nest, nested-attributes: link-devlink-port-attrs }
      - { name: gso-ipv4-max-size, type: u32, x-unit: bytes }
      - { name: gro-ipv4-max-size, type: u32, x-unit: bytes }
      - { name: dpll-pin, type: nest, nested-attributes: link-dpll-pin-attrs }
      - { name: max-pacing-offload-horizon, type: uint, x-unit: ns, x-since: later }
      - { name: netns-immutable, type: u8, x-since: later }
      - { name: headroom, type: u16, x-unit: bytes, x-since: later }
      - { name: tailroom, type: u16, x-unit: bytes, x-since: later }
  - name: prop-list-link-attrs
    subset-of: link-attrs
    x-summary: "[altname {alt-ifname}]"
    attributes:
      - { name: alt-ifname, multi-attr: true }
  - name: proto-down-reason-attrs
    name-prefix: ifla-proto-down-reason-
    attributes:
      - { name: mask, type: u32, display-hint: hex }
      - { name: value, type: u32, display-hint: hex }
  - name: xdp-attrs
    name-prefix: ifla-xdp-
    x-summary: "[{?fd=-1}off|fd {fd}] [{attached}] [id {prog-id}] [{flags!=0}]"
    x-strict: expected-fd
    attributes:
      - { name: fd, type: s32, doc: "The program to attach; -1 detaches." }
      - { name: attached, type: u8, enum: xdp-attached }
      - { name: flags, type: u32, enum: xdp-flags }
      - { name: prog-id, type: u32 }
      - { name: drv-prog-id, type: u32 }
      - { name: skb-prog-id, type: u32 }
      - { name: hw-prog-id, type: u32 }
      - { name: expected-fd, type: s32, doc: The program that must be attached now for the request to replace it. }
  - name: link-devlink-port-attrs
    name-prefix: devlink-attr-
    x-summary: "[{bus-name}/{dev-name}/{port-index}]"
    attributes:
      - { name: bus-name, type: string }
      - { name: dev-name, type: string }
      - { name: port-index, type: u32 }
  - name: link-dpll-pin-attrs
    name-prefix: dpll-a-pin-
    attributes:
      - { name: id, type: u32 }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: ifinfomsg
  attribute-set: link-attrs
  list:
    - name: newlink
      doc: Adds or changes an interface; from the kernel, describes one.
      do:
        request:
          value: 16
          x-summary: &change >-
            [{ifi-index!=0} [name {ifname}]|{ifname}|{alt-ifname}|{!linkinfo}{!group}no interface] [link {link}] [link-netnsid {link-netnsid}] [{?ifi-flags&up}up|{?ifi-change&up}down]
            [{?ifi-flags&promisc}promisc on|{?ifi-change&promisc}promisc off] [{?ifi-flags&noarp}arp off|{?ifi-change&noarp}arp on]
            [address {address}] [mtu {mtu}] [txqueuelen {txqlen}] [{?master=0}nomaster|master {master}] [group {group}] [alias {ifalias}]
            [netns pid {net-ns-pid}] [netns fd {net-ns-fd}] [state {operstate}] [mode {linkmode}] [protodown {proto-down}] [protodown_reason {proto-down-reason}]
            [type {linkinfo}] [{protinfo}] [{af-spec}] [xdp {xdp}] [{vfinfo-list}]
    - name: dellink
      doc: Deletes an interface. With AF_BRIDGE, it removes VLANs from a port, or says that a port has left its bridge.
      do: { request: { value: 17, x-summary: "[{ifi-index!=0}|{ifname}|{alt-ifname}|group {group}] [{af-spec}]" } }
    - name: getlink
      doc: Describes one interface, or lists them.
      x-interface: { index: ifi-index, name: ifname }
      do:
        request:
          value: 18
          # Old programs send a shorter header, in which only the family means anything.
          x-summary: "[{?ifi-change}{ifi-index!=0}|{ifname}|{alt-ifname}|{?ifi-family=bridge}all bridge ports|all links] [master {master}] [type {linkinfo.kind}] [netnsid {target-netnsid}]"
        reply: { value: 16 }
      dump: { reply: { value: 16 } }
    - name: setlink
      doc: Changes an interface. With AF_BRIDGE, it changes a bridge port or adds VLANs to it.
      do: { request: { value: 19, x-summary: *change } }
    - { name: newlink-ntf, value: 16, notify: getlink }
    - { name: dellink-ntf, value: 17, notify: getlink }
    - name: newlinkprop
      doc: Gives an interface alternative names.
      x-summary: &properties "[{ifi-index!=0}|{ifname}] [{prop-list}]"
      do: { request: { value: 108 } }
    - { name: dellinkprop, x-summary: *properties, do: { request: { value: 109 } }, doc: Removes alternative names. }
    - { name: getlinkprop, do: { request: { value: 110 } }, doc: The kernel has no handler for it. }
    - name: newstats
      value: 92
      doc: Gives an interface's counters.
      notify: getstats
    - name: getstats
      doc: Asks for the counters of one interface, or of all.
      x-initial: { filter-mask: link-64 }
      fixed-header: if-stats-msg
      attribute-set: stats-attrs
      do:
        request: { value: 94, attribute-set: stats-request-attrs, x-summary: "[{ifindex!=0}|all links] {filter-mask}" }
        reply: { value: 92 }
      dump: { request: { x-initial: { filter-mask: link-64 } }, reply: { value: 92 } }
    - name: setstats
      doc: Turns an interface's hardware counters on or off.
      fixed-header: if-stats-msg
      attribute-set: stats-request-attrs
      x-summary: "{ifindex} [{?set-offload-xstats-l3-stats=0}l3_stats off|{?set-offload-xstats-l3-stats}l3_stats on]"
      do: { request: { value: 95 } }

mcast-groups:
  list:
    - { name: rtnlgrp-link, value: 1 }
    - { name: rtnlgrp-ipv6-ifinfo, value: 12 }
    - { name: rtnlgrp-stats, value: 36 }
