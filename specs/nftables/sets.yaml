name: nftables-sets
doc: Sets, maps and their elements.
x-headers: [linux/netfilter/nf_tables.h]
x-import: [nftables/userdata, nftables/expressions, nftables/objects]

definitions:
  - name: set-flags
    type: flags
    name-prefix: nft-set-
    entries: [anonymous, constant, interval, map, timeout, eval, object, concat, expr]
  - name: set-policy
    type: enum
    name-prefix: nft-set-pol-
    entries: [performance, memory]
  - name: set-elem-flags
    type: flags
    name-prefix: nft-set-elem-
    entries: [interval-end, catchall]
  - name: datatype
    type: enum
    x-c-name: null
    doc: The numbers that nft gives its types. A concatenation packs them six bits each.
    entries:
      - { name: verdict, value: 0xffffff00, x-c-name: NFT_DATA_VERDICT }
      - { name: nf_proto, value: 2 }
      - bitmask
      - integer
      - string
      - ll_addr
      - ipv4_addr
      - ipv6_addr
      - ether_addr
      - ether_type
      - arp_op
      - inet_proto
      - inet_service
      - icmp_type
      - tcp_flag
      - dccp_pkttype
      - mh_type
      - time
      - mark
      - iface_index
      - iface_type
      - realm
      - classid
      - uid
      - gid
      - ct_state
      - ct_dir
      - ct_status
      - icmpv6_type
      - ct_label
      - pkt_type
      - icmp_code
      - icmpv6_code
      - icmpx_code
      - devgroup
      - dscp
      - ecn
      - fib_addrtype
      - boolean
      - ct_event
      - ifname
      - igmp_type
      - date
      - hour
      - day
      - cgroupsv2

attribute-sets:
  - name: set-attrs
    name-prefix: nfta-set-
    x-summary: >-
      [{!name}{!handle}all [{nfgen-family!=unspec}] sets [of {table}]|[{?flags&map,object}map|set] {nfgen-family} {table} [{name}]]
      [type {key-type}] [: {data-type}] [: {obj-type}] [flags {flags!=0}] [timeout {timeout}] [{desc}] [handle {handle}]
    attributes:
      - { name: table, type: string, checks: &name { max-len: 255, unterminated-ok: true } }
      - { name: name, type: string, checks: *name, doc: The kernel replaces a %d with a free number. }
      - { name: flags, type: u32, byte-order: big-endian, enum: set-flags }
      - { name: key-type, type: u32, byte-order: big-endian, enum: datatype }
      - { name: key-len, type: u32, byte-order: big-endian, x-unit: bytes }
      - { name: data-type, type: u32, byte-order: big-endian, enum: datatype }
      - { name: data-len, type: u32, byte-order: big-endian, x-unit: bytes }
      - { name: policy, type: u32, byte-order: big-endian, enum: set-policy }
      - { name: desc, type: nest, nested-attributes: set-desc-attrs }
      - { name: id, type: u32, byte-order: big-endian, doc: Names the set within this batch. }
      - { name: timeout, type: u64, byte-order: big-endian, x-unit: ms }
      - { name: gc-interval, type: u32, byte-order: big-endian, x-unit: ms }
      - { name: userdata, type: binary, struct: set-udata, x-repeat: true, x-format: records-or-bytes }
      - { name: pad, type: pad }
      - { name: obj-type, type: u32, byte-order: big-endian, enum: object-type }
      - { name: handle, type: u64, byte-order: big-endian }
      - { name: expr, type: nest, nested-attributes: expr-attrs }
      - { name: expressions, type: nest, nested-attributes: expr-list-attrs }
      - { name: type, type: string, x-since: later, doc: The data structure that the kernel chose. }
      - { name: count, type: u32, byte-order: big-endian, x-since: later }
  - name: set-desc-attrs
    name-prefix: nfta-set-desc-
    x-summary: "[size {size}] [fields {concat.elem.len}]"
    attributes:
      - { name: size, type: u32, byte-order: big-endian, doc: The most elements that it may hold. }
      - { name: concat, type: nest, nested-attributes: set-desc-concat-attrs }
  - name: set-desc-concat-attrs
    name-prefix: nfta-list-
    x-summary: "{elem.len}"
    attributes:
      - { name: elem, type: nest, nested-attributes: set-field-attrs, multi-attr: true }
  - name: set-field-attrs
    name-prefix: nfta-set-field-
    attributes:
      - { name: len, type: u32, byte-order: big-endian, x-unit: bytes }
  - name: setelem-list-attrs
    name-prefix: nfta-set-elem-list-
    x-summary: "[{!elements}all] elements of {nfgen-family} {table} {set}[: {elements}]"
    attributes:
      - { name: table, type: string, checks: *name }
      - { name: set, type: string, checks: *name }
      - name: elements
        type: nest
        nested-attributes: setelem-list-elem-attrs
        # The kernel ignores the elements' types, and libnftnl has long numbered them 1, 2, 3...
        x-switch: { selector: $direction, cases: { to-kernel: { type: indexed-array, sub-type: nest, nested-attributes: setelem-attrs } } }
      - { name: set-id, type: u32, byte-order: big-endian }
  - name: setelem-list-elem-attrs
    name-prefix: nfta-list-
    x-summary: "{elem}"
    attributes:
      - { name: elem, type: nest, nested-attributes: setelem-attrs, multi-attr: true }
  - name: setelem-attrs
    name-prefix: nfta-set-elem-
    x-summary: "[{key}][-{key-end}] [{flags!=0}] [: {data}] [: {objref}] [timeout {timeout}] [expires {expiration}] [{expr}] [{expressions}] [{userdata}]"
    attributes:
      - { name: key, type: nest, nested-attributes: data-attrs }
      - { name: data, type: nest, nested-attributes: data-attrs }
      - { name: flags, type: u32, byte-order: big-endian, enum: set-elem-flags }
      - { name: timeout, type: u64, byte-order: big-endian, x-unit: ms }
      - { name: expiration, type: u64, byte-order: big-endian, x-unit: ms, doc: The time that is left. }
      - { name: userdata, type: binary, struct: setelem-udata, x-repeat: true, x-format: records-or-bytes }
      - { name: expr, type: nest, nested-attributes: expr-attrs }
      - { name: pad, type: pad }
      - { name: objref, type: string, checks: *name }
      - { name: key-end, type: nest, nested-attributes: data-attrs, doc: The last key of a range of concatenations. }
      - { name: expressions, type: nest, nested-attributes: expr-list-attrs }
