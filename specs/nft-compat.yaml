name: nft-compat
protocol: netlink-raw
protonum: 12
doc: Tells iptables-nft which revisions of a match or target the kernel has.
x-headers: [linux/netfilter/nf_tables_compat.h]
x-import: [common/netfilter, nft-compat/refusals]

definitions:
  - name: extension-type
    type: enum
    x-c-name: null
    entries: [match, target]

attribute-sets:
  - name: compat-attrs
    name-prefix: nfta-compat-
    x-summary: "{nfgen-family} {type} {name} revision {rev}"
    attributes:
      - { name: name, type: string, checks: { max-len: 31 } }
      - { name: rev, type: u32, byte-order: big-endian, checks: { max: 255 }, doc: "The revision wanted; in the reply, the highest that there is." }
      - { name: type, type: u32, byte-order: big-endian, enum: extension-type }

operations:
  name-prefix: nfnl-msg-compat-
  fixed-header: nfgenmsg
  attribute-set: compat-attrs
  list:
    - { name: get, value: 0xb00, do: { reply: {} } }
