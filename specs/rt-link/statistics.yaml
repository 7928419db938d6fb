name: rt-link-statistics
doc: The counters of an interface.
x-headers: [linux/if_link.h, linux/mpls.h]

definitions:
  - name: rtnl-link-stats
    type: struct
    x-summary: &traffic "rx {rx-packets} packets {rx-bytes} bytes, tx {tx-packets} packets {tx-bytes} bytes"
    members:
      - { name: rx-packets, type: u32 }
      - { name: tx-packets, type: u32 }
      - { name: rx-bytes, type: u32, x-unit: bytes }
      - { name: tx-bytes, type: u32, x-unit: bytes }
      - { name: rx-errors, type: u32 }
      - { name: tx-errors, type: u32 }
      - { name: rx-dropped, type: u32 }
      - { name: tx-dropped, type: u32 }
      - { name: multicast, type: u32 }
      - { name: collisions, type: u32 }
      - { name: rx-length-errors, type: u32 }
      - { name: rx-over-errors, type: u32 }
      - { name: rx-crc-errors, type: u32 }
      - { name: rx-frame-errors, type: u32 }
      - { name: rx-fifo-errors, type: u32 }
      - { name: rx-missed-errors, type: u32 }
      - { name: tx-aborted-errors, type: u32 }
      - { name: tx-carrier-errors, type: u32 }
      - { name: tx-fifo-errors, type: u32 }
      - { name: tx-heartbeat-errors, type: u32 }
      - { name: tx-window-errors, type: u32 }
      - { name: rx-compressed, type: u32 }
      - { name: tx-compressed, type: u32 }
      - { name: rx-nohandler, type: u32 }
  - name: rtnl-link-stats64
    type: struct
    x-summary: *traffic
    members:
      - { name: rx-packets, type: u64 }
      - { name: tx-packets, type: u64 }
      - { name: rx-bytes, type: u64, x-unit: bytes }
      - { name: tx-bytes, type: u64, x-unit: bytes }
      - { name: rx-errors, type: u64 }
      - { name: tx-errors, type: u64 }
      - { name: rx-dropped, type: u64 }
      - { name: tx-dropped, type: u64 }
      - { name: multicast, type: u64 }
      - { name: collisions, type: u64 }
      - { name: rx-length-errors, type: u64 }
      - { name: rx-over-errors, type: u64 }
      - { name: rx-crc-errors, type: u64 }
      - { name: rx-frame-errors, type: u64 }
      - { name: rx-fifo-errors, type: u64 }
      - { name: rx-missed-errors, type: u64 }
      - { name: tx-aborted-errors, type: u64 }
      - { name: tx-carrier-errors, type: u64 }
      - { name: tx-fifo-errors, type: u64 }
      - { name: tx-heartbeat-errors, type: u64 }
      - { name: tx-window-errors, type: u64 }
      - { name: rx-compressed, type: u64 }
      - { name: tx-compressed, type: u64 }
      - { name: rx-nohandler, type: u64 }
      - { name: rx-otherhost-dropped, type: u64 }
  - name: rtnl-hw-stats64
    type: struct
    x-summary: *traffic
    members:
      - { name: rx-packets, type: u64 }
      - { name: tx-packets, type: u64 }
      - { name: rx-bytes, type: u64, x-unit: bytes }
      - { name: tx-bytes, type: u64, x-unit: bytes }
      - { name: rx-errors, type: u64 }
      - { name: tx-errors, type: u64 }
      - { name: rx-dropped, type: u64 }
      - { name: tx-dropped, type: u64 }
      - { name: multicast, type: u64 }
  - name: mpls-link-stats
    type: struct
    x-summary: *traffic
    members:
      - { name: rx-packets, type: u64 }
      - { name: tx-packets, type: u64 }
      - { name: rx-bytes, type: u64, x-unit: bytes }
      - { name: tx-bytes, type: u64, x-unit: bytes }
      - { name: rx-errors, type: u64 }
      - { name: tx-errors, type: u64 }
      - { name: rx-dropped, type: u64 }
      - { name: tx-dropped, type: u64 }
      - { name: rx-noroute, type: u64 }
