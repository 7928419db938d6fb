name: ethtool-bitset
doc: "Sets of bits, as a list of named bits (verbose) or as bitmaps (compact)."
x-headers: [linux/ethtool_netlink.h]

attribute-sets:
  - name: bitset
    name-prefix: ethtool-a-bitset-
    x-summary: "[{bits}|{value}|none] [mask {mask}]"
    attributes:
      - { name: nomask, type: flag, doc: "The value is the whole set. Without this flag, only the bits in the mask are meant." }
      - { name: size, type: u32, x-unit: bits }
      - { name: bits, type: nest, nested-attributes: bitset-bits }
      - { name: value, type: binary, x-format: bitmap }
      - { name: mask, type: binary, x-format: bitmap, doc: "In a request, the bits to change; in a reply, usually the ones that the device supports." }
  - name: bitset-bits
    name-prefix: ethtool-a-bitset-bits-
    x-summary: "[{bit}|none]"
    attributes:
      - { name: bit, type: nest, nested-attributes: bitset-bit, multi-attr: true }
  - name: bitset-bit
    name-prefix: ethtool-a-bitset-bit-
    x-summary: "[{name}|bit {index}] [{!nomask}{?value}on|{!nomask}off]"
    attributes:
      - { name: index, type: u32 }
      - { name: name, type: string, checks: { unterminated-ok: false } }
      - { name: value, type: flag }
