name: rt-link-bridge-af-spec
doc: IFLA_AF_SPEC in a message of the family AF_BRIDGE.
x-headers: [linux/if_bridge.h]
x-import: [rt-link/bridge-cfm, rt-link/bridge-mrp, rt-link/bridge-shared]

definitions:
  - { name: bridge-flags, type: flags, name-prefix: bridge-flags-, entries: [master, self] }
  - { name: bridge-mode, type: enum, name-prefix: bridge-mode-, entries: [veb, vepa, { name: undef, value: 0xffff }] }

attribute-sets:
  - name: bridge-af-spec-attrs
    name-prefix: ifla-bridge-
    x-summary: "[vid {vlan-info}] [{vlan-tunnel-info}] [hwmode {mode}] [mrp {mrp}] [cfm {cfm}] [{mst}] [{flags!=0}]"
    attributes:
      - { name: flags, value: 0, type: u16, enum: bridge-flags, doc: "Who acts on it: the interface's bridge, its own driver, or both." }
      - { name: mode, type: u16, enum: bridge-mode }
      - { name: vlan-info, type: binary, struct: bridge-vlan-info, multi-attr: true }
      - { name: vlan-tunnel-info, type: nest, nested-attributes: bridge-vlan-tunnel-attrs, multi-attr: true }
      - { name: mrp, type: nest, nested-attributes: bridge-mrp-attrs }
      - { name: cfm, type: nest, nested-attributes: bridge-cfm-attrs }
      - { name: mst, type: nest, nested-attributes: bridge-mst-attrs }
  - name: bridge-vlan-tunnel-attrs
    name-prefix: ifla-bridge-vlan-tunnel-
    x-summary: "vid {vid} tunnel {id} [{flags!=0}]"
    attributes:
      - { name: id, type: u32 }
      - { name: vid, type: u16 }
      - { name: flags, type: u16, enum: bridge-vlan-flags }
  - name: bridge-mst-attrs
    name-prefix: ifla-bridge-mst-
    x-summary: "{entry}"
    attributes:
      - { name: entry, type: nest, nested-attributes: bridge-mst-entry-attrs, multi-attr: true }
  - name: bridge-mst-entry-attrs
    name-prefix: ifla-bridge-mst-entry-
    x-summary: "msti {msti} state {state}"
    x-strict: true
    attributes:
      - { name: msti, type: u16 }
      - { name: state, type: u8, enum: bridge-port-state }
