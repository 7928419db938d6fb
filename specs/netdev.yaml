name: netdev
version: 1
doc: XDP features, queues, NAPI instances and page pools of network devices.
x-headers: [linux/netdev.h]

definitions:
  - name: xdp-act
    type: flags
    entries: [basic, redirect, ndo-xmit, xsk-zerocopy, hw-offload, rx-sg, ndo-xmit-sg]
  - name: xdp-rx-metadata
    type: flags
    entries: [timestamp, hash, vlan-tag]
  - name: xsk-flags
    type: flags
    entries:
      - tx-timestamp
      - tx-checksum
      - { name: tx-launch-time-fifo, x-since: later }
  - name: queue-type
    type: enum
    entries: [rx, tx]
  - name: qstats-scope
    type: flags
    entries: [queue]
  - name: napi-threaded
    type: enum
    x-since: later
    entries: [disabled, enabled, busy-poll]

attribute-sets:
  - name: dev
    x-summary: "[dev {ifindex}|any device] [xdp {xdp-features!=0}|{?xdp-features}no xdp] [rx-metadata {xdp-rx-metadata-features!=0}] [xsk {xsk-features!=0}]"
    attributes:
      - { name: ifindex, type: u32, x-format: ifindex, checks: { min: 1 } }
      - { name: pad, type: pad }
      - { name: xdp-features, type: u64, enum: xdp-act }
      - { name: xdp-zc-max-segs, type: u32, doc: How many fragments a zero-copy frame may have. }
      - { name: xdp-rx-metadata-features, type: u64, enum: xdp-rx-metadata }
      - { name: xsk-features, type: u64, enum: xsk-flags }
  - name: page-pool
    x-summary: "[pool {id}|any pool] [dev {ifindex}] [napi {napi-id}] [inflight {inflight}] [{?detach-time}detached]"
    attributes:
      - { name: id, type: uint, checks: { min: 1, max: u32-max } }
      - { name: ifindex, type: u32, x-format: ifindex, checks: { min: 1, max: s32-max } }
      - { name: napi-id, type: uint }
      - { name: inflight, type: uint, doc: Pages that were handed out and have not come back. }
      - { name: inflight-mem, type: uint, x-unit: bytes }
      - { name: detach-time, type: uint, x-unit: s, doc: "When the driver let go of the pool, counted from boot." }
      - { name: dmabuf, type: u32 }
      - { name: io-uring, type: nest, nested-attributes: io-uring-provider-info, x-since: later }
  - name: page-pool-info
    subset-of: page-pool
    x-summary: "[pool {id}] [dev {ifindex}]"
    attributes:
      - { name: id }
      - { name: ifindex }
  - name: page-pool-stats
    x-summary: "[{info}|any pool] [alloc fast {alloc-fast} slow {alloc-slow}] [recycle cached {recycle-cached} ring {recycle-ring}]"
    attributes:
      - { name: info, type: nest, nested-attributes: page-pool-info }
      - { name: alloc-fast, type: uint, value: 8 }
      - { name: alloc-slow, type: uint }
      - { name: alloc-slow-high-order, type: uint }
      - { name: alloc-empty, type: uint }
      - { name: alloc-refill, type: uint }
      - { name: alloc-waive, type: uint }
      - { name: recycle-cached, type: uint }
      - { name: recycle-cache-full, type: uint }
      - { name: recycle-ring, type: uint }
      - { name: recycle-ring-full, type: uint }
      - { name: recycle-released-refcnt, type: uint }
  - name: napi
    x-summary: "[napi {id}|any instance] [dev {ifindex}] [irq {irq}] [pid {pid}] [defer-hard-irqs {defer-hard-irqs!=0}] [threaded {threaded!=disabled}]"
    attributes:
      - { name: ifindex, type: u32, x-format: ifindex, checks: { min: 1 } }
      - { name: id, type: u32 }
      - { name: irq, type: u32 }
      - { name: pid, type: u32, doc: The polling thread. }
      - { name: defer-hard-irqs, type: u32, x-since: later }
      - { name: gro-flush-timeout, type: uint, x-unit: ns, x-since: later }
      - { name: irq-suspend-timeout, type: uint, x-unit: ns, x-since: later }
      - { name: threaded, type: u32, enum: napi-threaded, x-since: later }
  - name: queue
    x-summary: "[dev {ifindex}|any device] [queue {id}] [type {type}] [napi {napi-id}] [dmabuf {dmabuf}] [lease {lease}]"
    attributes:
      - { name: id, type: u32 }
      - { name: ifindex, type: u32, x-format: ifindex, checks: { min: 1 } }
      - { name: type, type: u32, enum: queue-type, checks: { max: 1 } }
      - { name: napi-id, type: u32 }
      - { name: dmabuf, type: u32 }
      - { name: io-uring, type: nest, nested-attributes: io-uring-provider-info, x-since: later }
      - { name: xsk, type: nest, nested-attributes: xsk-info, x-since: later }
      - { name: lease, type: nest, nested-attributes: lease, x-since: later }
  - name: queue-id
    subset-of: queue
    x-summary: "{type} queue {id}"
    attributes:
      - { name: id }
      - { name: type }
  - name: io-uring-provider-info
    x-since: later
    attributes:
      - { name: rx-buf-len, type: uint, x-unit: bytes }
  - name: xsk-info
    x-since: later
    attributes: []
  - name: lease
    x-since: later
    x-summary: "{ifindex} {queue} [netns {netns-id}]"
    attributes:
      - { name: ifindex, type: u32, x-format: ifindex }
      - { name: queue, type: nest, nested-attributes: queue-id }
      - { name: netns-id, type: s32 }
  - name: qstats
    x-summary: "[dev {ifindex}|any device] [by {scope!=0}] [{queue-type} queue {queue-id}] [rx {rx-packets} packets {rx-bytes} bytes] [tx {tx-packets} packets {tx-bytes} bytes]"
    attributes:
      - { name: ifindex, type: u32, x-format: ifindex, checks: { min: 1 } }
      - { name: queue-type, type: u32, enum: queue-type }
      - { name: queue-id, type: u32 }
      - { name: scope, type: uint, enum: qstats-scope, checks: { flags-mask: qstats-scope } }
      - { name: rx-packets, type: uint, value: 8 }
      - { name: rx-bytes, type: uint, x-unit: bytes }
      - { name: tx-packets, type: uint }
      - { name: tx-bytes, type: uint, x-unit: bytes }
      - { name: rx-alloc-fail, type: uint }
      - { name: rx-hw-drops, type: uint }
      - { name: rx-hw-drop-overruns, type: uint }
      - { name: rx-csum-complete, type: uint }
      - { name: rx-csum-unnecessary, type: uint }
      - { name: rx-csum-none, type: uint }
      - { name: rx-csum-bad, type: uint }
      - { name: rx-hw-gro-packets, type: uint }
      - { name: rx-hw-gro-bytes, type: uint, x-unit: bytes }
      - { name: rx-hw-gro-wire-packets, type: uint }
      - { name: rx-hw-gro-wire-bytes, type: uint, x-unit: bytes }
      - { name: rx-hw-drop-ratelimits, type: uint }
      - { name: tx-hw-drops, type: uint }
      - { name: tx-hw-drop-errors, type: uint }
      - { name: tx-csum-none, type: uint }
      - { name: tx-needs-csum, type: uint }
      - { name: tx-hw-gso-packets, type: uint }
      - { name: tx-hw-gso-bytes, type: uint, x-unit: bytes }
      - { name: tx-hw-gso-wire-packets, type: uint }
      - { name: tx-hw-gso-wire-bytes, type: uint, x-unit: bytes }
      - { name: tx-hw-drop-ratelimits, type: uint }
      - { name: tx-stop, type: uint }
      - { name: tx-wake, type: uint }
  - name: dmabuf
    x-summary: "[dev {ifindex}] [fd {fd}] [{queues}] [binding {id}]"
    attributes:
      - { name: ifindex, type: u32, x-format: ifindex, checks: { min: 1 } }
      - { name: queues, type: nest, nested-attributes: queue-id, multi-attr: true }
      - { name: fd, type: u32 }
      - { name: id, type: u32 }

operations:
  list:
    - name: dev-get
      attribute-set: dev
      do:
        request: { attributes: [ifindex] }
        reply: &dev { attributes: [ifindex, xdp-features, xdp-zc-max-segs, xdp-rx-metadata-features, xsk-features] }
      dump: { reply: *dev }
    - { name: dev-add-ntf, notify: dev-get, mcgrp: mgmt }
    - { name: dev-del-ntf, notify: dev-get, mcgrp: mgmt }
    - { name: dev-change-ntf, notify: dev-get, mcgrp: mgmt }
    - { name: page-pool-get, attribute-set: page-pool, do: { request: { attributes: [id] }, reply: {} }, dump: { reply: {} } }
    - { name: page-pool-add-ntf, notify: page-pool-get, mcgrp: page-pool }
    - { name: page-pool-del-ntf, notify: page-pool-get, mcgrp: page-pool }
    - { name: page-pool-change-ntf, notify: page-pool-get, mcgrp: page-pool }
    - { name: page-pool-stats-get, attribute-set: page-pool-stats, do: { request: { attributes: [info] }, reply: {} }, dump: { reply: {} } }
    - name: queue-get
      attribute-set: queue
      do:
        request: { attributes: [ifindex, type, id] }
        reply: &queue { attributes: [id, ifindex, type, napi-id, dmabuf, io-uring, xsk, lease] }
      dump: { request: { attributes: [ifindex] }, reply: *queue }
    - { name: napi-get, attribute-set: napi, do: { request: { attributes: [id] }, reply: {} }, dump: { request: { attributes: [ifindex] }, reply: {} } }
    - { name: qstats-get, attribute-set: qstats, dump: { request: { attributes: [ifindex, scope] }, reply: {} } }
    - name: bind-rx
      doc: Has receive queues fill a dma-buf, for as long as the socket is open.
      attribute-set: dmabuf
      do: { request: { attributes: [ifindex, queues, fd] }, reply: { attributes: [id] } }
    - { name: napi-set, attribute-set: napi, do: { request: { attributes: [id, defer-hard-irqs, gro-flush-timeout, irq-suspend-timeout, threaded] } }, x-since: later }
    - { name: bind-tx, attribute-set: dmabuf, do: { request: { attributes: [ifindex, fd] }, reply: { attributes: [id] } }, x-since: later }
    - { name: queue-create, attribute-set: queue, do: { request: { attributes: [ifindex, type, lease] }, reply: { attributes: [id] } }, x-since: later }

mcast-groups:
  list:
    - { name: mgmt }
    - { name: page-pool }
