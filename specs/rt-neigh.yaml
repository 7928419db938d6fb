name: rt-neigh
protocol: netlink-raw
protonum: 0
doc: The ARP and IPv6 neighbour caches, their tables' parameters, and the forwarding entries of bridges and VXLAN.
x-headers: [linux/rtnetlink.h, linux/neighbour.h]
x-import: [common/net, common/routing, rt-neigh/fdb-refusals, rt-neigh/refusals]

definitions:
  - { name: nud-none, type: const, value: 0 }
  - name: nud-state
    type: flags
    name-prefix: nud-
    doc: The first five are the states of RFC 4861, section 7.3.2, which Linux uses for ARP too.
    entries:
      - { name: incomplete, x-note: "RFC 4861 INCOMPLETE: the link-layer address is being asked for" }
      - { name: reachable, x-note: "RFC 4861 REACHABLE: confirmed within ReachableTime" }
      - { name: stale, x-note: "RFC 4861 STALE: unconfirmed, and not probed until it is used" }
      - { name: delay, x-note: "RFC 4861 DELAY: used while stale, and probed after DELAY_FIRST_PROBE_TIME unless confirmed" }
      - { name: probe, x-note: "RFC 4861 PROBE: asked by unicast every RetransTimer, up to MAX_UNICAST_SOLICIT times" }
      - { name: failed, x-note: "no answer came; RFC 4861 would delete the entry" }
      - { name: noarp, x-note: needs no resolution }
      - { name: permanent, x-note: "configured, and never expires" }
  - name: fdb-state
    type: flags
    name-prefix: nud-
    doc: Forwarding entries borrow the neighbour states, with other meanings.
    entries:
      - { name: reachable, value: 1, x-note: "dynamic: it ages" }
      - { name: stale, x-note: aged out }
      - { name: noarp, value: 6, x-note: static }
      - { name: permanent, x-note: "never ages; in a bridge, one of the host's own addresses" }
  - name: ntf-flags
    type: flags
    name-prefix: ntf-
    entries:
      - { name: use, doc: "Resolves the entry now, as if a packet needed it." }
      - { name: self, doc: In the device's own forwarding table. }
      - { name: master, doc: In the forwarding table of the device's bridge. }
      - proxy
      - { name: ext-learned, doc: "Learned by hardware or a control plane, so the kernel does not age it." }
      - offloaded
      - { name: sticky, doc: Does not move to another port. }
      - { name: router, doc: IsRouter of RFC 4861. }
  - name: ntf-ext-flags
    type: flags
    name-prefix: ntf-ext-
    entries:
      - { name: managed, doc: The kernel keeps it resolved. }
      - { name: locked, doc: "Seen on a locked port, and not yet authenticated." }
      - { name: ext-validated, x-since: later }
  - name: activity-flags
    type: flags
    entries: [{ name: notify, x-c-name: FDB_NOTIFY_BIT }, { name: inactive, x-c-name: FDB_NOTIFY_INACTIVE_BIT }]

  - name: ndmsg
    type: struct
    members:
      - { name: ndm-family, type: u8, enum: address-family }
      - { name: ndm-pad, type: pad, len: 3 }
      - { name: ndm-ifindex, type: s32, x-format: ifindex }
      - { name: ndm-state, type: u16, enum: nud-state, x-switch: &fdb-states { selector: ndm-family, cases: { bridge: { enum: fdb-state } } } }
      - { name: ndm-flags, type: u8, enum: ntf-flags }
      - { name: ndm-type, type: u8, enum: rtm-type }
  - name: nda-cacheinfo
    type: struct
    x-summary: "used {used} ago, confirmed {confirmed} ago, updated {updated} ago"
    members:
      - { name: confirmed, x-c-name: ndm_confirmed, type: u32, x-unit: ms, x-scale: 10, doc: The time since it was last known to be reachable. }
      - { name: used, x-c-name: ndm_used, type: u32, x-unit: ms, x-scale: 10, doc: The time since it was last used. }
      - { name: updated, x-c-name: ndm_updated, type: u32, x-unit: ms, x-scale: 10, doc: The time since it last changed. }
      - { name: refcnt, x-c-name: ndm_refcnt, type: u32 }
  - name: ndtmsg
    type: struct
    members:
      - { name: family, x-c-name: ndtm_family, type: u8, enum: address-family }
      - { name: pad, type: pad, len: 3 }
  - name: ndt-config
    type: struct
    members:
      - { name: key-len, x-c-name: ndtc_key_len, type: u16, x-unit: bytes }
      - { name: entry-size, x-c-name: ndtc_entry_size, type: u16, x-unit: bytes }
      - { name: entries, x-c-name: ndtc_entries, type: u32 }
      - { name: last-flush, x-c-name: ndtc_last_flush, type: u32, x-unit: ms, doc: The time since the last forced collection. }
      - { name: last-rand, x-c-name: ndtc_last_rand, type: u32, x-unit: ms, doc: The time since ReachableTime was last drawn. }
      - { name: hash-rnd, x-c-name: ndtc_hash_rnd, type: u32, display-hint: hex }
      - { name: hash-mask, x-c-name: ndtc_hash_mask, type: u32, display-hint: hex }
      - { name: hash-chain-gc, x-c-name: ndtc_hash_chain_gc, type: u32 }
      - { name: proxy-qlen, x-c-name: ndtc_proxy_qlen, type: u32 }
  - name: ndt-stats
    type: struct
    members:
      - { name: allocs, x-c-name: ndts_allocs, type: u64 }
      - { name: destroys, x-c-name: ndts_destroys, type: u64 }
      - { name: hash-grows, x-c-name: ndts_hash_grows, type: u64 }
      - { name: res-failed, x-c-name: ndts_res_failed, type: u64 }
      - { name: lookups, x-c-name: ndts_lookups, type: u64 }
      - { name: hits, x-c-name: ndts_hits, type: u64 }
      - { name: rcv-probes-mcast, x-c-name: ndts_rcv_probes_mcast, type: u64 }
      - { name: rcv-probes-ucast, x-c-name: ndts_rcv_probes_ucast, type: u64 }
      - { name: periodic-gc-runs, x-c-name: ndts_periodic_gc_runs, type: u64 }
      - { name: forced-gc-runs, x-c-name: ndts_forced_gc_runs, type: u64 }
      - { name: table-fulls, x-c-name: ndts_table_fulls, type: u64 }

attribute-sets:
  - name: neighbour-attrs
    name-prefix: nda-
    x-summary: >-
      [{?ndm-family=bridge}[{lladdr}] [dev {ndm-ifindex!=0}] [dst {dst}] [port {port}] [vni {vni}] [src_vni {src-vni}] [via {ifindex}] [nhid {nh-id}] [vlan {vlan}]
      [{ndm-flags!=0}] [{flags-ext!=0}] [master {master}] [{?ndm-state&permanent}permanent|{?ndm-state&noarp}static|{?ndm-state&stale}stale]|[{dst}]
      [dev {ndm-ifindex!=0}] [lladdr {lladdr}] [{ndm-flags!=0}] [{flags-ext!=0}] [{^ndm-state!=0}] [proto {protocol}]]
    x-strict: nh-id
    attributes:
      - name: dst
        type: binary
        display-hint: ipv4-or-v6
        x-family: ndm-family
        doc: The neighbour's address; in a VXLAN forwarding entry, the remote end's.
        x-switch: { selector: ndm-family, cases: { mctp: { type: u8 } } }
      - { name: lladdr, type: binary, x-format: link-address }
      - { name: cacheinfo, type: binary, struct: nda-cacheinfo }
      - { name: probes, type: u32, doc: Counts the solicitations of the current attempt. }
      - { name: vlan, type: u16 }
      - { name: port, type: u16, byte-order: big-endian, x-well-known: [4789, 4790, 8472], doc: The remote end's UDP port. }
      - { name: vni, type: u32 }
      - { name: ifindex, type: u32, x-format: ifindex, doc: "The interface that reaches the remote end; in a dump request, the one to list." }
      - { name: master, type: u32, x-format: ifindex }
      - { name: link-netnsid, type: s32 }
      - { name: src-vni, type: u32 }
      - { name: protocol, type: u8, enum: route-protocol, doc: Who added the entry. }
      - { name: nh-id, type: u32 }
      - { name: fdb-ext-attrs, type: nest, nested-attributes: fdb-ext-attrs }
      - { name: flags-ext, type: u32, enum: ntf-ext-flags }
      - { name: ndm-state-mask, type: u16, enum: nud-state, x-switch: *fdb-states, doc: The bits of ndm_state that a bulk delete compares. }
      - { name: ndm-flags-mask, type: u8, enum: ntf-flags, doc: The bits of ndm_flags that a bulk delete compares. }
  - name: fdb-ext-attrs
    name-prefix: nfea-
    x-strict: true
    attributes:
      - { name: activity-notify, type: u8, enum: activity-flags }
      - { name: dont-refresh, type: flag }
  - name: ndt-attrs
    name-prefix: ndta-
    x-summary: "{name} [dev {parms.ifindex!=0}] [thresh1 {thresh1}] [thresh2 {thresh2}] [thresh3 {thresh3}] [gc_int {gc-interval}] [{parms}]"
    attributes:
      - { name: name, type: string }
      - { name: thresh1, type: u32, doc: "With fewer entries than this, none is collected." }
      - { name: thresh2, type: u32, doc: "With more entries than this, collection is forced every 5 seconds." }
      - { name: thresh3, type: u32, doc: The most entries that can be collected which the table may hold. }
      - { name: config, type: binary, struct: ndt-config }
      - { name: parms, type: nest, nested-attributes: ndtpa-attrs }
      - { name: stats, type: binary, struct: ndt-stats }
      - { name: gc-interval, type: u64, x-unit: ms }
      - { name: pad, type: pad }
  - name: ndtpa-attrs
    name-prefix: ndtpa-
    x-summary: "[base_reachable {base-reachable-time}] [retrans {retrans-time}] [delay_probe {delay-probe-time}] [gc_stale {gc-staletime}] [ucast_probes {ucast-probes}] [mcast_probes {mcast-probes}]"
    attributes:
      - { name: ifindex, type: u32, x-format: ifindex, doc: "Without one, these are the table's defaults." }
      - { name: refcnt, type: u32 }
      - { name: reachable-time, type: u64, x-unit: ms, x-note: RFC 4861 ReachableTime, doc: How long a confirmation keeps a neighbour REACHABLE. It is drawn from 0.5 to 1.5 times BaseReachableTime. }
      - { name: base-reachable-time, type: u64, x-unit: ms, x-note: RFC 4861 BaseReachableTime, doc: The mean of ReachableTime. The RFC's default is 30 s. }
      - { name: retrans-time, type: u64, x-unit: ms, x-note: RFC 4861 RetransTimer, doc: The time between solicitations. The RFC's default is 1 s. }
      - { name: gc-staletime, type: u64, x-unit: ms, doc: An entry that was unused this long may be collected. }
      - { name: delay-probe-time, type: u64, x-unit: ms, x-note: RFC 4861 DELAY_FIRST_PROBE_TIME, doc: How long an entry stays in DELAY before it is probed. The RFC has 5 s. }
      - { name: queue-len, type: u32, doc: "The packets that may wait for one address, as estimated from NDTPA_QUEUE_LENBYTES." }
      - { name: app-probes, type: u32, doc: "How often a daemon is asked, over netlink, before multicast is tried." }
      - { name: ucast-probes, type: u32, x-note: RFC 4861 MAX_UNICAST_SOLICIT, doc: The solicitations sent in PROBE before giving up. The RFC has 3. }
      - { name: mcast-probes, type: u32, x-note: RFC 4861 MAX_MULTICAST_SOLICIT, doc: The solicitations sent in INCOMPLETE before giving up. The RFC has 3. }
      - { name: anycast-delay, type: u64, x-unit: ms, x-note: RFC 4861 MAX_ANYCAST_DELAY_TIME, doc: The longest random wait before answering for an anycast address. The RFC has 1 s. }
      - { name: proxy-delay, type: u64, x-unit: ms, doc: The longest random wait before answering as a proxy. }
      - { name: proxy-qlen, type: u32 }
      - { name: locktime, type: u64, x-unit: ms, doc: An ARP entry younger than this keeps its address against a differing answer. }
      - { name: queue-lenbytes, type: u32, x-unit: bytes, doc: How much may wait for one address to be resolved. }
      - { name: mcast-reprobes, type: u32, doc: The multicast solicitations sent in PROBE after the unicast ones. }
      - { name: pad, type: pad }
      - { name: interval-probe-time-ms, type: u64, x-unit: ms, doc: The time between probes of a managed entry. }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: ndmsg
  attribute-set: neighbour-attrs
  list:
    - name: newneigh
      doc: "Adds or changes an entry; from the kernel, describes one."
      x-initial: { ndm-family: inet, ndm-state: permanent }
      do: { request: { value: 28 } }
    - name: delneigh
      doc: "Deletes an entry, or with NLM_F_BULK all the forwarding entries that match."
      x-initial: { ndm-family: inet }
      do: { request: { value: 29 } }
    - name: getneigh
      doc: Looks up one entry, or lists them. From the kernel, asks a daemon to resolve an address.
      x-initial: { ndm-family: inet }
      do:
        request:
          value: 30
          x-summary: >-
            [{dst}|{lladdr}|{?ndm-family=bridge}all forwarding entries|all [{ndm-family!=unspec}] [{ndm-flags&proxy}] neighbours]
            [dev {ndm-ifindex!=0}|dev {ifindex}] [vlan {vlan}] [master {master}]
        reply: { value: 28 }
      dump: { reply: { value: 28 } }
    - name: getneightbl
      doc: Lists the tables, and their parameters for each interface.
      fixed-header: ndtmsg
      attribute-set: ndt-attrs
      dump:
        request: { value: 66, x-summary: "all [{family!=unspec}] neighbour tables" }
        reply: { value: 64 }
    - { name: setneightbl, fixed-header: ndtmsg, attribute-set: ndt-attrs, do: { request: { value: 67 } }, doc: Changes a table's limits or parameters. }
    - { name: newneigh-ntf, value: 28, notify: getneigh }
    - { name: delneigh-ntf, value: 29, notify: getneigh }
    - { name: getneigh-ntf, value: 30, notify: getneigh }
    - { name: newneightbl, value: 64, notify: getneightbl, doc: "Describes a table, or its parameters for one interface." }

mcast-groups:
  list:
    - { name: rtnlgrp-neigh, value: 3 }
