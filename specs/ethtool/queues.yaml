name: ethtool-queues
doc: "Rings, channels, interrupt coalescing and receive-side scaling."
x-headers: [linux/ethtool_netlink.h]
x-import: [ethtool/header]

definitions:
  - name: tcp-data-split
    type: enum
    name-prefix: ethtool-tcp-data-split-
    entries: [unknown, disabled, enabled]
  - name: rss-hash-function
    type: flags
    name-prefix: eth-rss-hash-
    x-since: internal
    entries:
      - { name: toeplitz, x-c-name: ETH_RSS_HASH_TOP }
      - xor
      - crc32
  - name: input-xfrm
    type: flags
    name-prefix: rxh-xfrm-
    entries: [sym-xor, sym-or-xor]
  - name: rxfh-fields
    type: flags
    name-prefix: rxh-
    entries:
      - { name: l2da, value: 1 }
      - vlan
      - l3-proto
      - ip-src
      - ip-dst
      - { name: l4-b-0-1, doc: The source port. }
      - { name: l4-b-2-3, doc: The destination port. }
      - gtp-teid
      - { name: ip6-fl, x-since: later }
      - { name: discard, value: 31 }

attribute-sets:
  - name: rings
    name-prefix: ethtool-a-rings-
    x-summary: >-
      {header} [rx {rx}[/{rx-max}]] [rx-mini {rx-mini}[/{rx-mini-max}]] [rx-jumbo {rx-jumbo}[/{rx-jumbo-max}]] [tx {tx}[/{tx-max}]]
      [rx-buf-len {rx-buf-len}] [tcp-data-split {tcp-data-split}]
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: rx-max, type: u32 }
      - { name: rx-mini-max, type: u32 }
      - { name: rx-jumbo-max, type: u32 }
      - { name: tx-max, type: u32 }
      - { name: rx, type: u32 }
      - { name: rx-mini, type: u32 }
      - { name: rx-jumbo, type: u32 }
      - { name: tx, type: u32 }
      - { name: rx-buf-len, type: u32, x-unit: bytes, checks: { min: 1 } }
      - { name: tcp-data-split, type: u8, enum: tcp-data-split, checks: { max: 2 } }
      - { name: cqe-size, type: u32, x-unit: bytes, checks: { min: 1 } }
      - { name: tx-push, type: u8, enum: on-off, checks: { max: 1 } }
      - { name: rx-push, type: u8, enum: on-off, checks: { max: 1 } }
      - { name: tx-push-buf-len, type: u32, x-unit: bytes }
      - { name: tx-push-buf-len-max, type: u32, x-unit: bytes }
      - { name: hds-thresh, type: u32, x-unit: bytes, x-since: later }
      - { name: hds-thresh-max, type: u32, x-unit: bytes, x-since: later }
  - name: channels
    name-prefix: ethtool-a-channels-
    x-summary: "{header} [rx {rx-count}[/{rx-max}]] [tx {tx-count}[/{tx-max}]] [other {other-count}[/{other-max}]] [combined {combined-count}[/{combined-max}]]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: rx-max, type: u32 }
      - { name: tx-max, type: u32 }
      - { name: other-max, type: u32 }
      - { name: combined-max, type: u32 }
      - { name: rx-count, type: u32 }
      - { name: tx-count, type: u32 }
      - { name: other-count, type: u32 }
      - { name: combined-count, type: u32 }
  - name: coalesce
    name-prefix: ethtool-a-coalesce-
    x-summary: >-
      {header} [adaptive-rx {use-adaptive-rx}] [adaptive-tx {use-adaptive-tx}]
      [rx-usecs {rx-usecs}] [rx-frames {rx-max-frames}] [tx-usecs {tx-usecs}] [tx-frames {tx-max-frames}]
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: rx-usecs, type: u32, x-unit: us }
      - { name: rx-max-frames, type: u32 }
      - { name: rx-usecs-irq, type: u32, x-unit: us }
      - { name: rx-max-frames-irq, type: u32 }
      - { name: tx-usecs, type: u32, x-unit: us }
      - { name: tx-max-frames, type: u32 }
      - { name: tx-usecs-irq, type: u32, x-unit: us }
      - { name: tx-max-frames-irq, type: u32 }
      - { name: stats-block-usecs, type: u32, x-unit: us }
      - { name: use-adaptive-rx, type: u8, enum: on-off }
      - { name: use-adaptive-tx, type: u8, enum: on-off }
      - { name: pkt-rate-low, type: u32, x-unit: packets/s }
      - { name: rx-usecs-low, type: u32, x-unit: us }
      - { name: rx-max-frames-low, type: u32 }
      - { name: tx-usecs-low, type: u32, x-unit: us }
      - { name: tx-max-frames-low, type: u32 }
      - { name: pkt-rate-high, type: u32, x-unit: packets/s }
      - { name: rx-usecs-high, type: u32, x-unit: us }
      - { name: rx-max-frames-high, type: u32 }
      - { name: tx-usecs-high, type: u32, x-unit: us }
      - { name: tx-max-frames-high, type: u32 }
      - { name: rate-sample-interval, type: u32, x-unit: s }
      - { name: use-cqe-mode-tx, type: u8, enum: on-off, checks: { max: 1 } }
      - { name: use-cqe-mode-rx, type: u8, enum: on-off, checks: { max: 1 } }
      - { name: tx-aggr-max-bytes, type: u32, x-unit: bytes }
      - { name: tx-aggr-max-frames, type: u32 }
      - { name: tx-aggr-time-usecs, type: u32, x-unit: us }
      - { name: rx-profile, type: nest, nested-attributes: profile }
      - { name: tx-profile, type: nest, nested-attributes: profile }
      - { name: rx-cqe-frames, type: u32, x-since: later }
      - { name: rx-cqe-nsecs, type: u32, x-unit: ns, x-since: later }
  - name: profile
    name-prefix: ethtool-a-profile-
    x-summary: "{irq-moderation}"
    attributes:
      - { name: irq-moderation, type: nest, nested-attributes: irq-moderation, multi-attr: true }
  - name: irq-moderation
    name-prefix: ethtool-a-irq-moderation-
    x-summary: "[{usec}] [pkts {pkts}] [comps {comps}]"
    attributes:
      - { name: usec, type: u32, x-unit: us }
      - { name: pkts, type: u32 }
      - { name: comps, type: u32 }
  - name: rss
    name-prefix: ethtool-a-rss-
    x-summary: "{header} [context {context}] [hfunc {hfunc}] [table of {#indir}] [xfrm {input-xfrm!=0}]"
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: context, type: u32 }
      - { name: hfunc, type: u32, enum: rss-hash-function }
      - { name: indir, type: binary, sub-type: u32, doc: The receive queue for each hash bucket. }
      - { name: hkey, type: binary, x-secret: true }
      - { name: input-xfrm, type: u32, enum: input-xfrm }
      - { name: start-context, type: u32 }
      - { name: flow-hash, type: nest, nested-attributes: flow, x-since: later }
  - name: flow
    name-prefix: ethtool-a-flow-
    x-since: later
    doc: "The header fields that are hashed, for each kind of flow."
    attributes:
      - { name: ether, type: uint, enum: rxfh-fields }
      - { name: ip4, type: uint, enum: rxfh-fields }
      - { name: ip6, type: uint, enum: rxfh-fields }
      - { name: tcp4, type: uint, enum: rxfh-fields }
      - { name: tcp6, type: uint, enum: rxfh-fields }
      - { name: udp4, type: uint, enum: rxfh-fields }
      - { name: udp6, type: uint, enum: rxfh-fields }
      - { name: sctp4, type: uint, enum: rxfh-fields }
      - { name: sctp6, type: uint, enum: rxfh-fields }
      - { name: ah4, type: uint, enum: rxfh-fields }
      - { name: ah6, type: uint, enum: rxfh-fields }
      - { name: esp4, type: uint, enum: rxfh-fields }
      - { name: esp6, type: uint, enum: rxfh-fields }
      - { name: ah-esp4, type: uint, enum: rxfh-fields }
      - { name: ah-esp6, type: uint, enum: rxfh-fields }
      - { name: gtpu4, type: uint, enum: rxfh-fields }
      - { name: gtpu6, type: uint, enum: rxfh-fields }
      - { name: gtpc4, type: uint, enum: rxfh-fields }
      - { name: gtpc6, type: uint, enum: rxfh-fields }
      - { name: gtpc-teid4, type: uint, enum: rxfh-fields }
      - { name: gtpc-teid6, type: uint, enum: rxfh-fields }
      - { name: gtpu-eh4, type: uint, enum: rxfh-fields }
      - { name: gtpu-eh6, type: uint, enum: rxfh-fields }
      - { name: gtpu-ul4, type: uint, enum: rxfh-fields }
      - { name: gtpu-ul6, type: uint, enum: rxfh-fields }
      - { name: gtpu-dl4, type: uint, enum: rxfh-fields }
      - { name: gtpu-dl6, type: uint, enum: rxfh-fields }
