name: netlink-diag
protocol: netlink-raw
protonum: 4
doc: Lists netlink sockets.
x-headers: [linux/netlink.h, linux/netlink_diag.h, linux/sock_diag.h]
x-import: [common/net, common/sock-diag, common/sock-diag-refusals]

definitions:
  - name: netlink-protocol
    type: enum
    name-prefix: netlink-
    entries:
      - route
      - { name: usersock, value: 2 }
      - firewall
      - sock-diag
      - nflog
      - xfrm
      - selinux
      - iscsi
      - audit
      - fib-lookup
      - connector
      - netfilter
      - ip6-fw
      - dnrtmsg
      - kobject-uevent
      - generic
      - { name: scsitransport, value: 18 }
      - ecryptfs
      - rdma
      - crypto
      - smc
      - { name: all, value: 255, x-c-name: NDIAG_PROTO_ALL }
  - name: netlink-state
    type: enum
    name-prefix: netlink-
    entries: [unconnected, connected]
  - name: show-flags
    type: flags
    name-prefix: ndiag-show-
    entries: [meminfo, groups, ring-cfg, flags]
  - name: socket-flags
    type: flags
    name-prefix: ndiag-flag-
    entries: [{ name: cb-running, doc: A dump is under way. }, pktinfo, broadcast-error, no-enobufs, listen-all-nsid, cap-ack]

  - name: netlink-diag-req
    type: struct
    x-summary: "netlink sockets [of {sdiag-protocol!=all}] [show {ndiag-show!=0}]"
    members:
      - { name: family, type: u8, enum: address-family, x-c-name: sdiag_family }
      - { name: sdiag-protocol, type: u8, enum: netlink-protocol }
      - { name: pad, type: pad, len: 2 }
      - { name: ndiag-ino, type: u32 }
      - { name: ndiag-show, type: u32, enum: show-flags }
      - { name: ndiag-cookie, type: binary, len: 8, sub-type: u32, display-hint: hex }
  - name: netlink-diag-msg
    type: struct
    members:
      - { name: family, type: u8, enum: address-family, x-c-name: ndiag_family }
      - { name: ndiag-type, type: u8, enum: socket-type }
      - { name: ndiag-protocol, type: u8, enum: netlink-protocol }
      - { name: ndiag-state, type: u8, enum: netlink-state }
      - { name: ndiag-portid, type: u32 }
      - { name: ndiag-dst-portid, type: u32 }
      - { name: ndiag-dst-group, type: u32 }
      - { name: ndiag-ino, type: u32 }
      - { name: ndiag-cookie, type: binary, len: 8, sub-type: u32, display-hint: hex }
  - name: netlink-diag-ring
    type: struct
    doc: Linux 4.6 dropped these rings.
    members:
      - { name: ndr-block-size, type: u32, x-unit: bytes }
      - { name: ndr-block-nr, type: u32 }
      - { name: ndr-frame-size, type: u32, x-unit: bytes }
      - { name: ndr-frame-nr, type: u32 }

attribute-sets:
  - name: socket-attrs
    name-prefix: netlink-diag-
    x-summary: "{ndiag-protocol} port {ndiag-portid} [{?ndiag-state=connected}peer {ndiag-dst-portid}] [groups {groups!=0}] [{flags!=0}]"
    attributes:
      - { name: meminfo, value: 0, type: binary, sub-type: u32, x-index: sk-meminfo }
      - { name: groups, type: binary, x-format: bitmap, x-switch: { selector: $length, cases: { "8": { type: u64, display-hint: hex } } }, doc: Bit N is group N + 1. }
      - { name: rx-ring, type: binary, struct: netlink-diag-ring }
      - { name: tx-ring, type: binary, struct: netlink-diag-ring }
      - { name: flags, type: u32, enum: socket-flags }

operations:
  list:
    - name: getsock
      value: 20
      x-c-name: SOCK_DIAG_BY_FAMILY
      x-match: { family: [netlink] }
      dump:
        request: { fixed-header: netlink-diag-req, x-initial: { sdiag-protocol: all } }
        reply: { fixed-header: netlink-diag-msg, attribute-set: socket-attrs }
