name: rt-link-stats-messages
doc: RTM_GETSTATS and its kin, which carry only the counters that were asked for.
x-headers: [sys/socket.h, linux/if_link.h, linux/if_bridge.h, linux/if_bonding.h, linux/mpls.h]
x-import: [common/net, rt-link/bridge-shared, rt-link/statistics]

definitions:
  - name: stats-filter
    type: flags
    x-c-name: null
    doc: IFLA_STATS_FILTER_BIT() of each IFLA_STATS_ attribute.
    entries: [link-64, link-xstats, link-xstats-slave, link-offload-xstats, af-spec]
  - name: offload-xstats-filter
    type: flags
    x-c-name: null
    doc: IFLA_STATS_FILTER_BIT() of each IFLA_OFFLOAD_XSTATS_ attribute.
    entries: [cpu-hit, hw-s-info, l3-stats]
  - { name: offload-xstats-type, type: enum, name-prefix: ifla-offload-xstats-, entries: [{ name: l3-stats, value: 3 }] }
  - { name: mcast-direction, type: enum, name-prefix: br-mcast-dir-, entries: [rx, tx] }

  - name: if-stats-msg
    type: struct
    members:
      - { name: family, type: u8, enum: address-family }
      - { name: pad1, type: pad, len: 1 }
      - { name: pad2, type: pad, len: 2 }
      - { name: ifindex, type: u32, x-format: ifindex }
      - { name: filter-mask, type: u32, enum: stats-filter }
  - name: bridge-vlan-xstats
    type: struct
    x-summary: "vid {vid} rx {rx-packets} packets {rx-bytes} bytes, tx {tx-packets} packets {tx-bytes} bytes"
    members:
      - { name: rx-bytes, type: u64, x-unit: bytes }
      - { name: rx-packets, type: u64 }
      - { name: tx-bytes, type: u64, x-unit: bytes }
      - { name: tx-packets, type: u64 }
      - { name: vid, type: u16 }
      - { name: flags, type: u16, enum: bridge-vlan-flags }
      - { name: pad2, type: pad, len: 4 }
  - name: bridge-stp-xstats
    type: struct
    members:
      - { name: transition-blk, type: u64 }
      - { name: transition-fwd, type: u64 }
      - { name: rx-bpdu, type: u64 }
      - { name: tx-bpdu, type: u64 }
      - { name: rx-tcn, type: u64 }
      - { name: tx-tcn, type: u64 }
  - name: br-mcast-stats
    type: struct
    members:
      - { name: igmp-v1queries, type: binary, len: 16, sub-type: u64, x-index: mcast-direction }
      - { name: igmp-v2queries, type: binary, len: 16, sub-type: u64, x-index: mcast-direction }
      - { name: igmp-v3queries, type: binary, len: 16, sub-type: u64, x-index: mcast-direction }
      - { name: igmp-leaves, type: binary, len: 16, sub-type: u64, x-index: mcast-direction }
      - { name: igmp-v1reports, type: binary, len: 16, sub-type: u64, x-index: mcast-direction }
      - { name: igmp-v2reports, type: binary, len: 16, sub-type: u64, x-index: mcast-direction }
      - { name: igmp-v3reports, type: binary, len: 16, sub-type: u64, x-index: mcast-direction }
      - { name: igmp-parse-errors, type: u64 }
      - { name: mld-v1queries, type: binary, len: 16, sub-type: u64, x-index: mcast-direction }
      - { name: mld-v2queries, type: binary, len: 16, sub-type: u64, x-index: mcast-direction }
      - { name: mld-leaves, type: binary, len: 16, sub-type: u64, x-index: mcast-direction }
      - { name: mld-v1reports, type: binary, len: 16, sub-type: u64, x-index: mcast-direction }
      - { name: mld-v2reports, type: binary, len: 16, sub-type: u64, x-index: mcast-direction }
      - { name: mld-parse-errors, type: u64 }
      - { name: mcast-bytes, type: binary, len: 16, sub-type: u64, x-index: mcast-direction, x-unit: bytes }
      - { name: mcast-packets, type: binary, len: 16, sub-type: u64, x-index: mcast-direction }

attribute-sets:
  - name: stats-attrs
    name-prefix: ifla-stats-
    x-summary: "{ifindex} [{link-64}|{filter-mask}]"
    attributes:
      - { name: unspec, value: 0, type: pad }
      - { name: link-64, type: binary, struct: rtnl-link-stats64 }
      - { name: link-xstats, type: nest, nested-attributes: link-xstats, doc: The counters of the interface's own kind. }
      - { name: link-xstats-slave, type: nest, nested-attributes: link-xstats, doc: The counters that its master keeps for it. }
      - { name: link-offload-xstats, type: nest, nested-attributes: link-offload-xstats }
      - { name: af-spec, type: nest, nested-attributes: stats-af-spec-attrs }
  - name: stats-request-attrs
    name-prefix: ifla-stats-
    x-strict: true
    attributes:
      - { name: get-filters, type: nest, nested-attributes: stats-filter-attrs }
      - { name: set-offload-xstats-l3-stats, type: u8, checks: { max: 1 } }
  - name: stats-filter-attrs
    name-prefix: ifla-stats-
    x-strict: true
    attributes:
      - { name: link-offload-xstats, value: 4, type: u32, enum: offload-xstats-filter }

  - name: link-xstats
    name-prefix: link-xstats-type-
    attributes:
      - { name: bridge, type: nest, nested-attributes: bridge-xstats-attrs }
      - { name: bond, type: nest, nested-attributes: bond-xstats-attrs }
  - name: bridge-xstats-attrs
    name-prefix: bridge-xstats-
    attributes:
      - { name: vlan, type: binary, struct: bridge-vlan-xstats, multi-attr: true }
      - { name: mcast, type: binary, struct: br-mcast-stats }
      - { name: pad, type: pad }
      - { name: stp, type: binary, struct: bridge-stp-xstats }
  - name: bond-xstats-attrs
    name-prefix: bond-xstats-
    attributes:
      - { name: 3ad, type: nest, nested-attributes: bond-3ad-stats-attrs }
  - name: bond-3ad-stats-attrs
    name-prefix: bond-3ad-stat-
    attributes:
      - { name: lacpdu-rx, value: 0, type: u64 }
      - { name: lacpdu-tx, type: u64 }
      - { name: lacpdu-unknown-rx, type: u64 }
      - { name: lacpdu-illegal-rx, type: u64 }
      - { name: marker-rx, type: u64 }
      - { name: marker-tx, type: u64 }
      - { name: marker-resp-rx, type: u64 }
      - { name: marker-resp-tx, type: u64 }
      - { name: marker-unknown-rx, type: u64 }
      - { name: pad, type: pad }

  - name: link-offload-xstats
    name-prefix: ifla-offload-xstats-
    attributes:
      - { name: unspec, value: 0, type: pad }
      - { name: cpu-hit, type: binary, struct: rtnl-link-stats64, doc: The traffic that the hardware passed to the CPU. }
      - { name: hw-s-info, type: indexed-array, sub-type: nest, nested-attributes: hw-s-info-one, x-index: offload-xstats-type }
      - { name: l3-stats, type: binary, struct: rtnl-hw-stats64 }
  - name: hw-s-info-one
    name-prefix: ifla-offload-xstats-hw-s-info-
    attributes:
      - { name: request, type: u8, doc: Whether these counters were asked for. }
      - { name: used, type: u8, doc: Whether a driver provides them. }

  - name: stats-af-spec-attrs
    name-prefix: af-
    attributes:
      - { name: mpls, value: 28, type: nest, nested-attributes: mpls-stats-attrs }
  - name: mpls-stats-attrs
    name-prefix: mpls-stats-
    x-summary: "{link}"
    attributes:
      - { name: unspec, value: 0, type: pad }
      - { name: link, type: binary, struct: mpls-link-stats }
