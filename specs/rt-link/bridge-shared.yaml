name: rt-link-bridge-shared
doc: What a bridge's link, VLAN and MDB messages share.
x-headers: [linux/if_bridge.h]

definitions:
  - { name: bridge-port-state, type: enum, name-prefix: br-state-, entries: [disabled, listening, learning, forwarding, blocking] }
  - name: bridge-vlan-flags
    type: flags
    name-prefix: bridge-vlan-info-
    entries: [master, pvid, untagged, range-begin, range-end, brentry, only-opts]
  - name: mcast-router-type
    type: enum
    name-prefix: mdb-rtr-type-
    entries: [disabled, { name: temp-query, doc: A multicast router is assumed while queries arrive. }, perm, temp]

  - name: bridge-vlan-info
    type: struct
    x-summary: "{vid} [{flags!=0}]"
    members:
      - { name: flags, type: u16, enum: bridge-vlan-flags }
      - { name: vid, type: u16 }
  - name: router-port
    type: struct
    x-c-name: null
    x-summary: "{ifindex} [vid {vid}] [{type}]"
    members:
      - { name: ifindex, type: u32, x-format: ifindex, x-c-name: null }

attribute-sets:
  - name: bridge-querier-attrs
    name-prefix: bridge-querier-
    attributes:
      - { name: ip-address, type: binary, display-hint: ipv4 }
      - { name: ip-port, type: u32, x-format: ifindex }
      - { name: ip-other-timer, type: u64, x-unit: ms, x-scale: 10 }
      - { name: pad, type: pad }
      - { name: ipv6-address, type: binary, display-hint: ipv6 }
      - { name: ipv6-port, type: u32, x-format: ifindex }
      - { name: ipv6-other-timer, type: u64, x-unit: ms, x-scale: 10 }
  - name: router-attrs
    name-prefix: mdba-router-
    x-summary: "{port}"
    attributes:
      - { name: port, type: binary, struct: router-port, x-attributes: router-port-attrs, multi-attr: true }
  - name: router-port-attrs
    name-prefix: mdba-router-pattr-
    attributes:
      - { name: timer, type: u32, x-unit: ms, x-scale: 10 }
      - { name: type, type: u8, enum: mcast-router-type }
      - { name: inet-timer, type: u32, x-unit: ms, x-scale: 10 }
      - { name: inet6-timer, type: u32, x-unit: ms, x-scale: 10 }
      - { name: vid, type: u16 }
