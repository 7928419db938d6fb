name: rt-link-bridge-cfm
doc: Connectivity Fault Management (IEEE 802.1Q). A MEP is a maintenance end point, and CC its continuity check.
x-headers: [linux/if_bridge.h, linux/cfm_bridge.h]

definitions:
  - { name: cfm-domain, type: enum, name-prefix: br-cfm-, entries: [port, vlan] }
  - { name: cfm-direction, type: enum, name-prefix: br-cfm-mep-direction-, entries: [down, up] }
  - { name: cfm-interval, type: enum, name-prefix: br-cfm-ccm-interval-, entries: [none, 3-3-ms, 10-ms, 100-ms, 1-sec, 10-sec, 1-min, 10-min] }

attribute-sets:
  - name: bridge-cfm-attrs
    name-prefix: ifla-bridge-cfm-
    x-strict: true
    attributes:
      - { name: mep-create, type: nest, nested-attributes: bridge-cfm-mep-create-attrs }
      - { name: mep-delete, type: nest, nested-attributes: bridge-cfm-mep-delete-attrs }
      - { name: mep-config, type: nest, nested-attributes: bridge-cfm-mep-config-attrs }
      - { name: cc-config, type: nest, nested-attributes: bridge-cfm-cc-config-attrs }
      - { name: cc-peer-mep-add, type: nest, nested-attributes: bridge-cfm-cc-peer-mep-attrs }
      - { name: cc-peer-mep-remove, type: nest, nested-attributes: bridge-cfm-cc-peer-mep-attrs }
      - { name: cc-rdi, type: nest, nested-attributes: bridge-cfm-cc-rdi-attrs }
      - { name: cc-ccm-tx, type: nest, nested-attributes: bridge-cfm-cc-ccm-tx-attrs }
      - { name: mep-create-info, type: nest, nested-attributes: bridge-cfm-mep-create-attrs, multi-attr: true }
      - { name: mep-config-info, type: nest, nested-attributes: bridge-cfm-mep-config-attrs, multi-attr: true }
      - { name: cc-config-info, type: nest, nested-attributes: bridge-cfm-cc-config-attrs, multi-attr: true }
      - { name: cc-rdi-info, type: nest, nested-attributes: bridge-cfm-cc-rdi-attrs, multi-attr: true }
      - { name: cc-ccm-tx-info, type: nest, nested-attributes: bridge-cfm-cc-ccm-tx-attrs, multi-attr: true }
      - { name: cc-peer-mep-info, type: nest, nested-attributes: bridge-cfm-cc-peer-mep-attrs, multi-attr: true }
      - { name: mep-status-info, type: nest, nested-attributes: bridge-cfm-mep-status-attrs, multi-attr: true }
      - { name: cc-peer-status-info, type: nest, nested-attributes: bridge-cfm-cc-peer-status-attrs, multi-attr: true }
  - name: bridge-cfm-mep-create-attrs
    name-prefix: ifla-bridge-cfm-mep-create-
    x-strict: true
    attributes:
      - { name: instance, type: u32 }
      - { name: domain, type: u32, enum: cfm-domain }
      - { name: direction, type: u32, enum: cfm-direction }
      - { name: ifindex, type: u32, x-format: ifindex }
  - name: bridge-cfm-mep-delete-attrs
    name-prefix: ifla-bridge-cfm-mep-delete-
    x-strict: true
    attributes:
      - { name: instance, type: u32 }
  - name: bridge-cfm-mep-config-attrs
    name-prefix: ifla-bridge-cfm-mep-config-
    x-strict: true
    attributes:
      - { name: instance, type: u32 }
      - { name: unicast-mac, type: binary, display-hint: mac }
      - { name: mdlevel, type: u32, checks: { max: 7 } }
      - { name: mepid, type: u32, checks: { max: 0x1fff } }
  - name: bridge-cfm-cc-config-attrs
    name-prefix: ifla-bridge-cfm-cc-config-
    x-strict: true
    attributes:
      - { name: instance, type: u32 }
      - { name: enable, type: u32 }
      - { name: exp-interval, type: u32, enum: cfm-interval }
      - { name: exp-maid, type: binary, doc: The maintenance association identifier that peers must send. }
  - name: bridge-cfm-cc-peer-mep-attrs
    name-prefix: ifla-bridge-cfm-cc-peer-mep-
    x-strict: true
    attributes:
      - { name: instance, type: u32 }
      - { name: mepid, type: u32, x-c-name: IFLA_BRIDGE_CFM_CC_PEER_MEPID, checks: { max: 0x1fff } }
  - name: bridge-cfm-cc-rdi-attrs
    name-prefix: ifla-bridge-cfm-cc-rdi-
    x-strict: true
    attributes:
      - { name: instance, type: u32 }
      - { name: rdi, type: u32, doc: Remote defect indication. }
  - name: bridge-cfm-cc-ccm-tx-attrs
    name-prefix: ifla-bridge-cfm-cc-ccm-tx-
    x-strict: true
    attributes:
      - { name: instance, type: u32 }
      - { name: dmac, type: binary, display-hint: mac }
      - { name: seq-no-update, type: u32 }
      - { name: period, type: u32, x-unit: s }
      - { name: if-tlv, type: u32 }
      - { name: if-tlv-value, type: u8 }
      - { name: port-tlv, type: u32 }
      - { name: port-tlv-value, type: u8 }
  - name: bridge-cfm-mep-status-attrs
    name-prefix: ifla-bridge-cfm-mep-status-
    attributes:
      - { name: instance, type: u32 }
      - { name: opcode-unexp-seen, type: u32 }
      - { name: version-unexp-seen, type: u32 }
      - { name: rx-level-low-seen, type: u32 }
  - name: bridge-cfm-cc-peer-status-attrs
    name-prefix: ifla-bridge-cfm-cc-peer-status-
    attributes:
      - { name: instance, type: u32 }
      - { name: peer-mepid, type: u32 }
      - { name: ccm-defect, type: u32 }
      - { name: rdi, type: u32 }
      - { name: port-tlv-value, type: u8 }
      - { name: if-tlv-value, type: u8 }
      - { name: seen, type: u32 }
      - { name: tlv-seen, type: u32 }
      - { name: seq-unexp-seen, type: u32 }
