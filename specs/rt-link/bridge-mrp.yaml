name: rt-link-bridge-mrp
doc: The Media Redundancy Protocol (IEC 62439-2). "in" stands for an interconnection of two rings.
x-headers: [linux/if_bridge.h, linux/mrp_bridge.h]

definitions:
  - { name: mrp-ring-role, type: enum, name-prefix: br-mrp-ring-role-, entries: [disabled, mrc, mrm, mra] }
  - { name: mrp-ring-state, type: enum, name-prefix: br-mrp-ring-state-, entries: [open, closed] }
  - { name: mrp-in-role, type: enum, name-prefix: br-mrp-in-role-, entries: [disabled, mic, mim] }
  - { name: mrp-in-state, type: enum, name-prefix: br-mrp-in-state-, entries: [open, closed] }
  - { name: mrp-port-role, type: enum, name-prefix: br-mrp-port-role-, entries: [primary, secondary, inter] }
  - { name: mrp-port-state, type: enum, name-prefix: br-mrp-port-state-, entries: [disabled, blocked, forwarding, not-connected] }

attribute-sets:
  - name: bridge-mrp-attrs
    name-prefix: ifla-bridge-mrp-
    x-strict: true
    attributes:
      - { name: instance, type: nest, nested-attributes: bridge-mrp-instance-attrs }
      - { name: port-state, type: nest, nested-attributes: bridge-mrp-port-state-attrs }
      - { name: port-role, type: nest, nested-attributes: bridge-mrp-port-role-attrs }
      - { name: ring-state, type: nest, nested-attributes: bridge-mrp-ring-state-attrs }
      - { name: ring-role, type: nest, nested-attributes: bridge-mrp-ring-role-attrs }
      - { name: start-test, type: nest, nested-attributes: bridge-mrp-start-test-attrs }
      - { name: info, type: nest, nested-attributes: bridge-mrp-info-attrs, multi-attr: true }
      - { name: in-role, type: nest, nested-attributes: bridge-mrp-in-role-attrs }
      - { name: in-state, type: nest, nested-attributes: bridge-mrp-in-state-attrs }
      - { name: start-in-test, type: nest, nested-attributes: bridge-mrp-start-in-test-attrs }
  - name: bridge-mrp-instance-attrs
    name-prefix: ifla-bridge-mrp-instance-
    x-strict: true
    attributes:
      - { name: ring-id, type: u32 }
      - { name: p-ifindex, type: u32, x-format: ifindex }
      - { name: s-ifindex, type: u32, x-format: ifindex }
      - { name: prio, type: u16 }
  - name: bridge-mrp-port-state-attrs
    name-prefix: ifla-bridge-mrp-port-state-
    x-strict: true
    attributes:
      - { name: state, type: u32, enum: mrp-port-state }
  - name: bridge-mrp-port-role-attrs
    name-prefix: ifla-bridge-mrp-port-role-
    x-strict: true
    attributes:
      - { name: role, type: u32, enum: mrp-port-role }
  - name: bridge-mrp-ring-state-attrs
    name-prefix: ifla-bridge-mrp-ring-state-
    x-strict: true
    attributes:
      - { name: ring-id, type: u32 }
      - { name: state, type: u32, enum: mrp-ring-state }
  - name: bridge-mrp-ring-role-attrs
    name-prefix: ifla-bridge-mrp-ring-role-
    x-strict: true
    attributes:
      - { name: ring-id, type: u32 }
      - { name: role, type: u32, enum: mrp-ring-role }
  - name: bridge-mrp-start-test-attrs
    name-prefix: ifla-bridge-mrp-start-test-
    x-strict: true
    attributes:
      - { name: ring-id, type: u32 }
      - { name: interval, type: u32, x-unit: us, checks: { min: 1 } }
      - { name: max-miss, type: u32 }
      - { name: period, type: u32, x-unit: us }
      - { name: monitor, type: u32 }
  - name: bridge-mrp-info-attrs
    name-prefix: ifla-bridge-mrp-info-
    attributes:
      - { name: ring-id, type: u32 }
      - { name: p-ifindex, type: u32, x-format: ifindex }
      - { name: s-ifindex, type: u32, x-format: ifindex }
      - { name: prio, type: u16 }
      - { name: ring-state, type: u32, enum: mrp-ring-state }
      - { name: ring-role, type: u32, enum: mrp-ring-role }
      - { name: test-interval, type: u32, x-unit: us }
      - { name: test-max-miss, type: u32 }
      - { name: test-monitor, type: u32 }
      - { name: i-ifindex, type: u32, x-format: ifindex }
      - { name: in-state, type: u32, enum: mrp-in-state }
      - { name: in-role, type: u32, enum: mrp-in-role }
      - { name: in-test-interval, type: u32, x-unit: us }
      - { name: in-test-max-miss, type: u32 }
  - name: bridge-mrp-in-role-attrs
    name-prefix: ifla-bridge-mrp-in-role-
    x-strict: true
    attributes:
      - { name: ring-id, type: u32 }
      - { name: in-id, type: u16 }
      - { name: role, type: u32, enum: mrp-in-role }
      - { name: i-ifindex, type: u32, x-format: ifindex }
  - name: bridge-mrp-in-state-attrs
    name-prefix: ifla-bridge-mrp-in-state-
    x-strict: true
    attributes:
      - { name: in-id, type: u32 }
      - { name: state, type: u32, enum: mrp-in-state }
  - name: bridge-mrp-start-in-test-attrs
    name-prefix: ifla-bridge-mrp-start-in-test-
    x-strict: true
    attributes:
      - { name: in-id, type: u32 }
      - { name: interval, type: u32, x-unit: us, checks: { min: 1 } }
      - { name: max-miss, type: u32 }
      - { name: period, type: u32, x-unit: us }
