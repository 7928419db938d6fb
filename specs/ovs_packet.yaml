name: ovs_packet
protocol: genetlink-legacy
version: 1
doc: Packets that an Open vSwitch datapath hands up to userspace, or is given to send.
x-headers: [linux/openvswitch.h]
x-import: [ovs/header, ovs/keys, ovs/actions]

attribute-sets:
  - name: packet
    name-prefix: ovs-packet-attr-
    x-summary: "[{key}] [actions {actions}] [userdata {userdata}] [{probe}]"
    attributes:
      - { name: packet, type: binary, checks: { min-len: 14 }, doc: "An Ethernet frame; or, where the key has no Ethernet addresses, a bare packet." }
      - { name: key, type: nest, nested-attributes: key-attrs }
      - { name: actions, type: nest, nested-attributes: action-attrs, x-format: sequence }
      - { name: userdata, type: binary, doc: The cookie of the userspace action that sent it up. }
      - { name: egress-tun-key, type: nest, nested-attributes: tunnel-key-attrs }
      - { name: unused1, type: unused }
      - { name: unused2, type: unused }
      - { name: probe, type: flag }
      - { name: mru, type: u16, x-unit: bytes, doc: The largest fragment that it was put together from. }
      - { name: len, type: u32, x-unit: bytes, doc: Its length before it was truncated. }
      - { name: hash, type: u64, display-hint: hex, doc: "The hash is the lower half. Bit 32 says that software made it, and bit 33 that it covers ports." }
      - { name: upcall-pid, type: u32, x-since: later }

operations:
  name-prefix: ovs-packet-cmd-
  fixed-header: ovs-header
  attribute-set: packet
  list:
    - { name: miss, doc: No flow matched the packet., event: { attributes: [packet, key, mru, len, hash] } }
    - { name: action, doc: A userspace action sent the packet up., event: { attributes: [packet, key, actions, userdata, egress-tun-key, mru, len, hash] } }
    - { name: execute, doc: Applies actions to the packet., dont-validate: [strict], do: { request: { attributes: [packet, key, actions, probe, mru, hash, upcall-pid] } } }
