name: ovs_ct_limit
protocol: genetlink-legacy
version: 1
doc: How many connections Open vSwitch may track in each zone.
x-headers: [linux/openvswitch.h]
x-import: [ovs/header]

definitions:
  - name: zone-id
    type: enum
    name-prefix: ovs-zone-limit-
    entries: [{ name: default, value: -1, x-c-name: OVS_ZONE_LIMIT_DEFAULT_ZONE }]

  - name: ovs-zone-limit
    type: struct
    x-summary: "zone {zone-id} limit {limit} [count {count!=0}]"
    members:
      - { name: zone-id, type: s32, enum: zone-id }
      - { name: limit, type: u32, doc: Zero is unlimited. }
      - { name: count, type: u32 }

attribute-sets:
  - name: ct-limit
    name-prefix: ovs-ct-limit-attr-
    x-summary: "[{zone-limit}]"
    attributes:
      - { name: zone-limit, type: binary, struct: ovs-zone-limit, x-repeat: true, doc: "Senders mark it as a nest, but it holds plain structs." }

operations:
  name-prefix: ovs-ct-limit-cmd-
  fixed-header: ovs-header
  attribute-set: ct-limit
  list:
    - { name: set, dont-validate: [strict], do: { request: &limits { attributes: [zone-limit] }, reply: {} } }
    - { name: del, dont-validate: [strict], do: { request: *limits, reply: {} } }
    - { name: get, dont-validate: [strict], do: { request: { attributes: [zone-limit], x-summary: "[zone {zone-limit.zone-id}|all zones]" }, reply: *limits } }

mcast-groups:
  list:
    - { name: ovs_ct_limit }
