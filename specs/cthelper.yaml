name: cthelper
protocol: netlink-raw
protonum: 12
doc: Conntrack helpers that run in userspace, and get their packets from a queue.
x-headers: [linux/netfilter/nfnetlink_cthelper.h]
x-import: [common/net, common/netfilter]

definitions:
  - name: helper-status
    type: enum
    name-prefix: nfct-helper-status-
    entries: [disabled, enabled]

attribute-sets:
  - name: helper-attrs
    name-prefix: nfcth-
    x-summary: "[{name}|{!tuple}all helpers] [{tuple}] [queue {queue-num}] [{status}]"
    attributes:
      - { name: name, type: string, checks: { max-len: 15 } }
      - { name: tuple, type: nest, nested-attributes: tuple-attrs }
      - { name: queue-num, type: u32, byte-order: big-endian }
      - { name: policy, type: nest, nested-attributes: policy-set-attrs }
      - { name: priv-data-len, type: u32, byte-order: big-endian, x-unit: bytes }
      - { name: status, type: u32, byte-order: big-endian, enum: helper-status }
  - name: tuple-attrs
    name-prefix: nfcth-tuple-
    x-summary: "{l3protonum} {l4protonum}"
    attributes:
      - { name: l3protonum, type: u16, byte-order: big-endian, enum: nfproto }
      - { name: l4protonum, type: u8, enum: ip-protocol }
  - name: policy-set-attrs
    name-prefix: nfcth-policy-
    doc: A policy for each class of expectation.
    attributes:
      - { name: set-num, type: u32, byte-order: big-endian }
      - { name: set1, type: nest, nested-attributes: policy-attrs }
      - { name: set2, type: nest, nested-attributes: policy-attrs }
      - { name: set3, type: nest, nested-attributes: policy-attrs }
      - { name: set4, type: nest, nested-attributes: policy-attrs }
  - name: policy-attrs
    name-prefix: nfcth-policy-
    x-summary: "{name} max {expect-max} timeout {expect-timeout}"
    attributes:
      - { name: name, type: string, checks: { max-len: 15 } }
      - { name: expect-max, type: u32, byte-order: big-endian }
      - { name: expect-timeout, type: u32, byte-order: big-endian, x-unit: s }

operations:
  name-prefix: nfnl-msg-cthelper-
  fixed-header: nfgenmsg
  attribute-set: helper-attrs
  list:
    - { name: new, value: 0x900, do: {} }
    - { name: get, do: &helpers { reply: { value: 0x900 } }, dump: *helpers }
    - { name: del, do: {} }
