name: rt-addrlabel
protocol: netlink-raw
protonum: 0
doc: The labels by which IPv6 matches a source address to a destination (RFC 6724).
x-headers: [linux/rtnetlink.h, linux/if_addrlabel.h]
x-import: [common/net, rt-addr/label-refusals]

definitions:
  - name: ifaddrlblmsg
    type: struct
    members:
      - { name: ifal-family, type: u8, enum: address-family }
      - { name: reserved, type: pad, len: 1 }
      - { name: ifal-prefixlen, type: u8 }
      - { name: ifal-flags, type: u8 }
      - { name: ifal-index, type: u32, x-format: ifindex }
      - { name: ifal-seq, type: u32, doc: Counts the changes to the table. }

attribute-sets:
  - name: addrlabel-attrs
    name-prefix: ifal-
    x-summary: "[prefix {address}/{ifal-prefixlen}] [dev {ifal-index!=0}] [label {label}]"
    attributes:
      - { name: address, type: binary, display-hint: ipv6, checks: { min-len: 16 } }
      - { name: label, type: u32 }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: ifaddrlblmsg
  attribute-set: addrlabel-attrs
  x-initial: { ifal-family: inet6 }
  list:
    - { name: newaddrlabel, do: { request: { value: 72 } }, doc: "Gives a prefix a label; from the kernel, describes one." }
    - { name: deladdrlabel, do: { request: { value: 73 } }, doc: Deletes a prefix's label. }
    - name: getaddrlabel
      doc: Finds the label of one address, or lists the table.
      do:
        request: { value: 74, x-summary: "[{address}|all address labels] [dev {ifal-index!=0}]" }
        reply: { value: 72 }
      dump: { request: { x-initial: { ifal-family: inet6 } }, reply: { value: 72 } }
