name: nfacct
protocol: netlink-raw
protonum: 12
doc: Named counters and quotas for iptables' nfacct match.
x-headers: [linux/netfilter/nfnetlink.h, linux/netfilter/nfnetlink_acct.h]
x-import: [common/netfilter]

definitions:
  - name: account-flags
    type: flags
    name-prefix: nfacct-f-
    entries: [quota-pkts, quota-bytes, overquota]

attribute-sets:
  - name: account-attrs
    name-prefix: nfacct-
    x-summary: "[{name}|all counters] [pkts {pkts}] [bytes {bytes}] [quota {quota}] [{flags!=0}]"
    attributes:
      - { name: name, type: string, checks: { max-len: 31 } }
      - { name: pkts, type: u64, byte-order: big-endian }
      - { name: bytes, type: u64, byte-order: big-endian }
      - { name: use, type: u32, byte-order: big-endian }
      - { name: flags, type: u32, byte-order: big-endian, enum: account-flags }
      - { name: quota, type: u64, byte-order: big-endian }
      - { name: filter, type: nest, nested-attributes: filter-attrs }
      - { name: pad, type: pad }
  - name: filter-attrs
    name-prefix: nfacct-filter-
    attributes:
      - { name: mask, type: u32, byte-order: big-endian, enum: account-flags }
      - { name: value, type: u32, byte-order: big-endian, enum: account-flags }

operations:
  name-prefix: nfnl-msg-acct-
  fixed-header: nfgenmsg
  attribute-set: account-attrs
  list:
    - { name: new, value: 0x700, do: {} }
    - { name: get, do: &counters { reply: { value: 0x700 } }, dump: *counters }
    - { name: get-ctrzero, do: *counters, dump: *counters, doc: "Reads, and zeroes the counters." }
    - { name: del, do: {} }
    - { name: overquota, event: {} }

mcast-groups:
  list:
    - { name: nfnlgrp-acct-quota, value: 8 }
