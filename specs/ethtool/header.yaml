name: ethtool-header
doc: The nest that names the device in every ethtool message.
x-headers: [linux/ethtool_netlink.h]

definitions:
  - name: header-flags
    type: flags
    name-prefix: ethtool-flag-
    entries: [compact-bitsets, omit-reply, stats]
  - name: on-off
    type: enum
    x-c-name: null
    entries: ["off", "on"]

attribute-sets:
  - name: header
    name-prefix: ethtool-a-header-
    x-summary: "[{dev-name}|{dev-index}|any device] [phy {phy-index}]"
    attributes:
      - { name: dev-index, type: u32, x-format: ifindex }
      - { name: dev-name, type: string, checks: { max-len: 127 } }
      - { name: flags, type: u32, enum: header-flags, checks: { flags-mask: header-flags } }
      - { name: phy-index, type: u32, checks: { min: 1 } }
