name: nfnetlink-hook
protocol: netlink-raw
protonum: 12
doc: Lists the functions that run at a netfilter hook, as nft list hooks does.
x-headers: [linux/netfilter/nfnetlink_hook.h]
x-import: [common/netfilter]

definitions:
  - name: chain-type
    type: enum
    name-prefix: nfnl-hook-type-
    entries:
      - { name: nftables, value: 1 }
      - bpf
      - { name: nft-flowtable, x-since: later }

attribute-sets:
  - name: hook-attrs
    name-prefix: nfnla-hook-
    x-summary: "{nfgen-family} hook {hooknum} [device {dev}] [priority {priority}] [{function-name}] [\\[{module-name}\\]] [{chain-info}]"
    attributes:
      - name: hooknum
        type: u32
        byte-order: big-endian
        enum: inet-hook
        x-switch: { selector: nfgen-family, cases: { arp: { enum: arp-hook }, bridge: { enum: bridge-hook }, netdev: { enum: netdev-hook } } }
      - { name: priority, type: s32, byte-order: big-endian }
      - { name: dev, type: string, checks: { max-len: 15, unterminated-ok: true } }
      - { name: function-name, type: string }
      - { name: module-name, type: string }
      - { name: chain-info, type: nest, nested-attributes: chain-info-attrs }
  - name: chain-info-attrs
    name-prefix: nfnla-hook-info-
    x-summary: "{type} {desc}"
    attributes:
      - { name: desc, type: nest, nested-attributes: chain-attrs, x-switch: { selector: type, cases: { bpf: { nested-attributes: bpf-attrs } } } }
      - { name: type, type: u32, byte-order: big-endian, enum: chain-type }
  - name: chain-attrs
    name-prefix: nfnla-chain-
    x-summary: "{family} {table} {name}"
    attributes:
      - { name: table, type: string }
      - { name: family, type: u8, enum: nfproto }
      - { name: name, type: string }
  - name: bpf-attrs
    name-prefix: nfnla-hook-bpf-
    x-summary: "program {id}"
    attributes:
      - { name: id, type: u32, byte-order: big-endian }

operations:
  name-prefix: nfnl-msg-hook-
  fixed-header: nfgenmsg
  attribute-set: hook-attrs
  list:
    - { name: get, value: 0xc00, dump: { reply: {} } }
