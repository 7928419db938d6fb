name: devlink-enums
doc: The named values of devlink.
x-headers: [linux/devlink.h]

definitions:
  - name: port-type
    type: enum
    name-prefix: devlink-port-type-
    entries: [notset, auto, eth, ib]
  - name: port-flavour
    type: enum
    name-prefix: devlink-port-flavour-
    entries: [physical, cpu, dsa, pci-pf, pci-vf, virtual, unused, pci-sf]
  - name: port-fn-state
    type: enum
    name-prefix: devlink-port-fn-state-
    entries: [inactive, active]
  - name: port-fn-opstate
    type: enum
    name-prefix: devlink-port-fn-opstate-
    entries: [detached, attached]
  - name: sb-pool-type
    type: enum
    name-prefix: devlink-sb-pool-type-
    entries: [ingress, egress]
  - name: sb-threshold-type
    type: enum
    name-prefix: devlink-sb-threshold-type-
    entries: [static, dynamic]
  - name: eswitch-inline-mode
    type: enum
    name-prefix: devlink-eswitch-inline-mode-
    entries: [none, link, network, transport]
  - name: eswitch-encap-mode
    type: enum
    name-prefix: devlink-eswitch-encap-mode-
    entries: [none, basic]
  - name: eswitch-mode
    type: enum
    name-prefix: devlink-eswitch-mode-
    entries:
      - legacy
      - switchdev
      - { name: switchdev-inactive, x-since: later }
  - name: port-fn-cap
    type: flags
    name-prefix: devlink-port-fn-cap-
    entries: [roce, migratable, ipsec-crypto, ipsec-packet]
  - name: rate-type
    type: enum
    name-prefix: devlink-rate-type-
    entries: [leaf, node]
  - name: param-cmode
    type: enum
    name-prefix: devlink-param-cmode-
    entries: [runtime, driverinit, permanent]
  - name: trap-action
    type: enum
    name-prefix: devlink-trap-action-
    entries: [drop, trap, mirror]
  - name: trap-type
    type: enum
    name-prefix: devlink-trap-type-
    entries: [drop, exception, control]
  - name: resource-unit
    type: enum
    name-prefix: devlink-resource-unit-
    entries: [entry]
  - name: dpipe-field-mapping-type
    type: enum
    name-prefix: devlink-dpipe-field-mapping-type-
    entries: [none, ifindex]
  - name: dpipe-match-type
    type: enum
    name-prefix: devlink-dpipe-match-type-
    entries: [field-exact]
  - name: dpipe-action-type
    type: enum
    name-prefix: devlink-dpipe-action-type-
    entries: [field-modify]
  - name: selftest-status
    type: enum
    name-prefix: devlink-selftest-status-
    entries: [skip, pass, fail]
  - name: dpipe-header-id
    type: enum
    name-prefix: devlink-dpipe-header-
    entries: [ethernet, ipv4, ipv6]
  - name: reload-action
    type: enum
    name-prefix: devlink-reload-action-
    entries: [unspec, driver-reinit, fw-activate]
  - name: reload-limit
    type: enum
    name-prefix: devlink-reload-limit-
    entries: [unspec, no-reset]
  - name: linecard-state
    type: enum
    name-prefix: devlink-linecard-state-
    entries: [unspec, unprovisioned, unprovisioning, provisioning, provisioning-failed, provisioned, active]
  - name: flash-overwrite
    type: flags
    name-prefix: devlink-flash-overwrite-
    entries: [settings, identifiers]
  - name: selftest-id
    type: enum
    name-prefix: devlink-attr-selftest-id-
    entries: [unspec, flash]
  - name: resource-scope
    type: enum
    x-c-name: null
    entries: [dev, port]
  - name: health-reporter-state
    type: enum
    name-prefix: devlink-health-reporter-state-
    x-since: internal
    entries: [healthy, error]
  - name: var-attr-type
    type: enum
    name-prefix: devlink-var-attr-type-
    x-since: later
    doc: The numbers are much older than their names in the header.
    entries:
      - { name: u8, value: 1 }
      - u16
      - u32
      - u64
      - string
      - flag
      - { name: nul-string, value: 10 }
      - binary
      - { name: u64-array, value: 129 }
  - name: boolean
    type: enum
    x-c-name: null
    entries: ["false", "true"]
