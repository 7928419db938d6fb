name: devlink-attributes
doc: "devlink has one long list of attributes, which most of its nests draw from too."
x-headers: [linux/devlink.h]
x-import: [devlink/enums]

attribute-sets:
  - name: devlink
    name-prefix: devlink-attr-
    attributes:
      - { name: bus-name, type: string, checks: { unterminated-ok: false } }
      - { name: dev-name, type: string, checks: { unterminated-ok: false } }
      - { name: port-index, type: u32 }
      - { name: port-type, type: u16, enum: port-type, checks: { max: 3 } }
      - { name: port-desired-type, type: u16, enum: port-type }
      - { name: port-netdev-ifindex, type: u32, x-format: ifindex }
      - { name: port-netdev-name, type: string }
      - { name: port-ibdev-name, type: string }
      - { name: port-split-count, type: u32 }
      - { name: port-split-group, type: u32 }
      - { name: sb-index, type: u32 }
      - { name: sb-size, type: u32, x-unit: bytes }
      - { name: sb-ingress-pool-count, type: u16 }
      - { name: sb-egress-pool-count, type: u16 }
      - { name: sb-ingress-tc-count, type: u16 }
      - { name: sb-egress-tc-count, type: u16 }
      - { name: sb-pool-index, type: u16 }
      - { name: sb-pool-type, type: u8, enum: sb-pool-type, checks: { max: 1 } }
      - { name: sb-pool-size, type: u32, x-unit: bytes }
      - { name: sb-pool-threshold-type, type: u8, enum: sb-threshold-type, checks: { max: 1 } }
      - { name: sb-threshold, type: u32, doc: "Bytes in a static pool; in a dynamic one, alpha is 2 to the power of this less 10." }
      - { name: sb-tc-index, type: u16 }
      - { name: sb-occ-cur, type: u32, x-unit: bytes }
      - { name: sb-occ-max, type: u32, x-unit: bytes }
      - { name: eswitch-mode, type: u16, enum: eswitch-mode }
      - { name: eswitch-inline-mode, type: u8, enum: eswitch-inline-mode, checks: { max: 3 } }
      - { name: dpipe-tables, type: nest, nested-attributes: devlink, x-summary: "{dpipe-table.dpipe-table-name}" }
      - { name: dpipe-table, type: nest, nested-attributes: devlink, multi-attr: true, x-summary: "{dpipe-table-name} size {dpipe-table-size} counters {dpipe-table-counters-enabled}" }
      - { name: dpipe-table-name, type: string, checks: { unterminated-ok: false } }
      - { name: dpipe-table-size, type: u64 }
      - { name: dpipe-table-matches, type: nest, nested-attributes: devlink, x-summary: "{dpipe-match}" }
      - { name: dpipe-table-actions, type: nest, nested-attributes: devlink, x-summary: "{dpipe-action}" }
      - { name: dpipe-table-counters-enabled, type: u8, enum: boolean }
      - { name: dpipe-entries, type: nest, nested-attributes: devlink, x-summary: "[entries {#dpipe-entry}]" }
      - {
          name: dpipe-entry,
          type: nest,
          nested-attributes: devlink,
          multi-attr: true,
          x-summary: "index {dpipe-entry-index} [match {dpipe-entry-match-values}] [action {dpipe-entry-action-values}] [counter {dpipe-entry-counter}]",
        }
      - { name: dpipe-entry-index, type: u64 }
      - { name: dpipe-entry-match-values, type: nest, nested-attributes: devlink, x-summary: "{dpipe-match-value}" }
      - { name: dpipe-entry-action-values, type: nest, nested-attributes: devlink, x-summary: "{dpipe-action-value}" }
      - { name: dpipe-entry-counter, type: u64 }
      - { name: dpipe-match, type: nest, nested-attributes: devlink, multi-attr: true, x-summary: "header {dpipe-header-id} field {dpipe-field-id}" }
      - { name: dpipe-match-value, type: nest, nested-attributes: devlink, multi-attr: true, x-summary: "{dpipe-match} = {dpipe-value}[/{dpipe-value-mask}]" }
      - { name: dpipe-match-type, type: u32, enum: dpipe-match-type }
      - { name: dpipe-action, type: nest, nested-attributes: devlink, multi-attr: true, x-summary: "header {dpipe-header-id} field {dpipe-field-id}" }
      - { name: dpipe-action-value, type: nest, nested-attributes: devlink, multi-attr: true, x-summary: "{dpipe-action} = {dpipe-value}[/{dpipe-value-mask}]" }
      - { name: dpipe-action-type, type: u32, enum: dpipe-action-type }
      - name: dpipe-value
        type: binary
        doc: Numbers and IPv4 addresses alike are in host order.
        x-switch: &dpipe-value { selector: $length, cases: { 4: { type: u32, display-hint: hex }, 6: { display-hint: mac }, 16: { display-hint: ipv6 } } }
      - name: dpipe-value-mask
        type: binary
        x-switch: *dpipe-value
      - { name: dpipe-value-mapping, type: u32, doc: "What the value stands for in the kernel, such as an interface index." }
      - { name: dpipe-headers, type: nest, nested-attributes: devlink, x-summary: "{dpipe-header.dpipe-header-name}" }
      - { name: dpipe-header, type: nest, nested-attributes: devlink, multi-attr: true, x-summary: "{dpipe-header-name} [({dpipe-header-fields})]" }
      - { name: dpipe-header-name, type: string }
      - { name: dpipe-header-id, type: u32, x-switch: { selector: dpipe-header-global, cases: { 1: { enum: dpipe-header-id } } } }
      - { name: dpipe-header-fields, type: nest, nested-attributes: devlink, x-summary: "{dpipe-field}" }
      - { name: dpipe-header-global, type: u8, enum: boolean }
      - { name: dpipe-header-index, type: u32 }
      - { name: dpipe-field, type: nest, nested-attributes: devlink, multi-attr: true, x-summary: "{dpipe-field-name} {dpipe-field-bitwidth}" }
      - { name: dpipe-field-name, type: string }
      - { name: dpipe-field-id, type: u32 }
      - { name: dpipe-field-bitwidth, type: u32, x-unit: bits }
      - { name: dpipe-field-mapping-type, type: u32, enum: dpipe-field-mapping-type }
      - { name: pad, type: pad }
      - { name: eswitch-encap-mode, type: u8, enum: eswitch-encap-mode, checks: { max: 1 } }
      - { name: resource-list, type: nest, nested-attributes: devlink, x-summary: "{resource}" }
      - { name: resource, type: nest, nested-attributes: devlink, multi-attr: true, x-summary: "{resource-name} size {resource-size} [occ {resource-occ}] [({resource-list})]" }
      - { name: resource-name, type: string }
      - { name: resource-id, type: u64 }
      - { name: resource-size, type: u64 }
      - { name: resource-size-new, type: u64, doc: The size after the next reload. }
      - { name: resource-size-valid, type: u8, enum: boolean }
      - { name: resource-size-min, type: u64 }
      - { name: resource-size-max, type: u64 }
      - { name: resource-size-gran, type: u64 }
      - { name: resource-unit, type: u8, enum: resource-unit }
      - { name: resource-occ, type: u64 }
      - { name: dpipe-table-resource-id, type: u64 }
      - { name: dpipe-table-resource-units, type: u64 }
      - { name: port-flavour, type: u16, enum: port-flavour, checks: { max: 7 } }
      - { name: port-number, type: u32 }
      - { name: port-split-subport-number, type: u32 }
      - { name: param, type: nest, nested-attributes: devlink, x-summary: "name {param-name} [{param-values-list}]" }
      - { name: param-name, type: string, checks: { unterminated-ok: false } }
      - { name: param-generic, type: flag }
      - { name: param-type, type: u8, enum: var-attr-type }
      - { name: param-values-list, type: nest, nested-attributes: dl-param-values-list }
      - { name: param-value, type: nest, nested-attributes: dl-param-value, multi-attr: true }
      - name: param-value-data
        type: binary
        doc: A true boolean is a flag, and a false one is left out.
        x-switch:
          selector: param-type
          cases:
            u8: { type: u8 }
            u16: { type: u16 }
            u32: { type: u32 }
            u64: { type: u64 }
            string: { type: string }
            flag: { type: flag }
            u64-array: { type: binary, sub-type: u64 }
      - { name: param-value-cmode, type: u8, enum: param-cmode, checks: { max: 2 } }
      - { name: region-name, type: string, checks: { unterminated-ok: false } }
      - { name: region-size, type: u64, x-unit: bytes }
      - { name: region-snapshots, type: nest, nested-attributes: devlink, x-summary: "{region-snapshot.region-snapshot-id}" }
      - { name: region-snapshot, type: nest, nested-attributes: devlink, multi-attr: true, x-summary: "snapshot {region-snapshot-id}" }
      - { name: region-snapshot-id, type: u32 }
      - { name: region-chunks, type: nest, nested-attributes: devlink, x-summary: "[chunks {#region-chunk}]" }
      - { name: region-chunk, type: nest, nested-attributes: devlink, multi-attr: true, x-summary: "{region-chunk-addr}: {region-chunk-data}" }
      - { name: region-chunk-data, type: binary }
      - { name: region-chunk-addr, type: u64, display-hint: hex }
      - { name: region-chunk-len, type: u64, x-unit: bytes }
      - { name: info-driver-name, type: string }
      - { name: info-serial-number, type: string }
      - { name: info-version-fixed, type: nest, nested-attributes: devlink, multi-attr: true, x-summary: "{info-version-name} {info-version-value}" }
      - { name: info-version-running, type: nest, nested-attributes: devlink, multi-attr: true, x-summary: "{info-version-name} {info-version-value}" }
      - { name: info-version-stored, type: nest, nested-attributes: devlink, multi-attr: true, x-summary: "{info-version-name} {info-version-value}" }
      - { name: info-version-name, type: string }
      - { name: info-version-value, type: string }
      - { name: sb-pool-cell-size, type: u32, x-unit: bytes }
      - { name: fmsg, type: nest, nested-attributes: devlink, x-summary: "{fmsg-obj-name}" }
      - { name: fmsg-obj-nest-start, type: flag, multi-attr: true }
      - { name: fmsg-pair-nest-start, type: flag, multi-attr: true }
      - { name: fmsg-arr-nest-start, type: flag, multi-attr: true }
      - { name: fmsg-nest-end, type: flag, multi-attr: true }
      - { name: fmsg-obj-name, type: string, multi-attr: true }
      - { name: fmsg-obj-value-type, type: u8, enum: var-attr-type, multi-attr: true }
      - name: fmsg-obj-value-data
        type: binary
        multi-attr: true
        x-switch:
          selector: fmsg-obj-value-type
          cases:
            u8: { type: u8 }
            u16: { type: u16 }
            u32: { type: u32 }
            u64: { type: u64 }
            nul-string: { type: string }
            flag: { type: u8, enum: boolean }
      - {
          name: health-reporter,
          type: nest,
          nested-attributes: devlink,
          x-summary: "reporter {health-reporter-name} state {health-reporter-state} error {health-reporter-err-count} recover {health-reporter-recover-count}",
        }
      - { name: health-reporter-name, type: string, checks: { unterminated-ok: false } }
      - { name: health-reporter-state, type: u8, enum: health-reporter-state }
      - { name: health-reporter-err-count, type: u64 }
      - { name: health-reporter-recover-count, type: u64 }
      - { name: health-reporter-dump-ts, type: u64, x-unit: ms, doc: On the kernel's jiffies clock. }
      - { name: health-reporter-graceful-period, type: u64, x-unit: ms, doc: The least time between two automatic recoveries. }
      - { name: health-reporter-auto-recover, type: u8, enum: boolean }
      - { name: flash-update-file-name, type: string, checks: { unterminated-ok: false } }
      - { name: flash-update-component, type: string, checks: { unterminated-ok: false } }
      - { name: flash-update-status-msg, type: string }
      - { name: flash-update-status-done, type: u64, x-unit: bytes }
      - { name: flash-update-status-total, type: u64, x-unit: bytes }
      - { name: port-pci-pf-number, type: u16 }
      - { name: port-pci-vf-number, type: u16 }
      - { name: stats, type: nest, nested-attributes: dl-attr-stats }
      - { name: trap-name, type: string, checks: { unterminated-ok: false } }
      - { name: trap-action, type: u8, enum: trap-action, checks: { max: 2 } }
      - { name: trap-type, type: u8, enum: trap-type }
      - { name: trap-generic, type: flag }
      - { name: trap-metadata, type: nest, nested-attributes: dl-trap-metadata }
      - { name: trap-group-name, type: string, checks: { unterminated-ok: false } }
      - { name: reload-failed, type: u8, enum: boolean }
      - { name: health-reporter-dump-ts-ns, type: u64, x-unit: unix-ns }
      - { name: netns-fd, type: u32 }
      - { name: netns-pid, type: u32 }
      - { name: netns-id, type: s32 }
      - { name: health-reporter-auto-dump, type: u8, enum: boolean }
      - { name: trap-policer-id, type: u32 }
      - { name: trap-policer-rate, type: u64, x-unit: packets/s }
      - { name: trap-policer-burst, type: u64, x-unit: packets }
      - { name: port-function, type: nest, nested-attributes: dl-port-function }
      - { name: info-board-serial-number, type: string }
      - { name: port-lanes, type: u32 }
      - { name: port-splittable, type: u8, enum: boolean }
      - { name: port-external, type: u8, enum: boolean }
      - { name: port-controller-number, type: u32 }
      - { name: flash-update-status-timeout, type: u64, x-unit: s }
      - { name: flash-update-overwrite-mask, type: bitfield32, enum: flash-overwrite }
      - { name: reload-action, type: u8, enum: reload-action, checks: { min: 1, max: 2 } }
      - { name: reload-actions-performed, type: bitfield32, enum: reload-action, enum-as-flags: true }
      - { name: reload-limits, type: bitfield32, enum: reload-limit, enum-as-flags: true }
      - { name: dev-stats, type: nest, nested-attributes: devlink, x-summary: "[reload {reload-stats}] [remote {remote-reload-stats}]" }
      - { name: reload-stats, type: nest, nested-attributes: devlink, x-summary: "{reload-action-info}" }
      - { name: reload-stats-entry, type: nest, nested-attributes: devlink, multi-attr: true, x-summary: "[{reload-stats-limit!=unspec}] {reload-stats-value}" }
      - { name: reload-stats-limit, type: u8, enum: reload-limit }
      - { name: reload-stats-value, type: u32 }
      - { name: remote-reload-stats, type: nest, nested-attributes: devlink, x-summary: "{reload-action-info}" }
      - { name: reload-action-info, type: nest, nested-attributes: devlink, multi-attr: true, x-summary: "{reload-action} {reload-action-stats}" }
      - { name: reload-action-stats, type: nest, nested-attributes: devlink, x-summary: "{reload-stats-entry}" }
      - { name: port-pci-sf-number, type: u32 }
      - { name: rate-type, type: u16, enum: rate-type }
      - { name: rate-tx-share, type: u64, x-unit: bytes/s, doc: The guaranteed rate. }
      - { name: rate-tx-max, type: u64, x-unit: bytes/s }
      - { name: rate-node-name, type: string, checks: { unterminated-ok: false } }
      - { name: rate-parent-node-name, type: string, checks: { unterminated-ok: false }, doc: Empty to detach from the parent. }
      - { name: region-max-snapshots, type: u32 }
      - { name: linecard-index, type: u32 }
      - { name: linecard-state, type: u8, enum: linecard-state }
      - { name: linecard-type, type: string, checks: { unterminated-ok: false } }
      - { name: linecard-supported-types, type: nest, nested-attributes: dl-linecard-supported-types }
      - { name: nested-devlink, type: nest, nested-attributes: devlink, x-summary: "{bus-name}/{dev-name} [netnsid {netns-id}]" }
      - { name: selftests, type: nest, nested-attributes: dl-selftest-id }
      - { name: rate-tx-priority, type: u32 }
      - { name: rate-tx-weight, type: u32 }
      - { name: region-direct, type: flag, doc: "Read the device itself, not a snapshot." }
      - { name: rate-tc-bws, type: nest, nested-attributes: dl-rate-tc-bws, multi-attr: true, x-since: later }
      - { name: health-reporter-burst-period, type: u64, x-unit: ms, x-since: later }
      - { name: param-value-default, type: binary, x-since: later }
      - { name: param-reset-default, type: flag, x-since: later }
      - { name: index, type: uint, x-since: later }
      - { name: resource-scope-mask, type: u32, enum: resource-scope, enum-as-flags: true, x-since: later }
  # These two are not subsets, so that the search for param-type goes past them to the parameter.
  - name: dl-param-values-list
    name-prefix: devlink-attr-
    x-summary: "{param-value}"
    attributes:
      - { name: param-value, type: nest, nested-attributes: dl-param-value, value: 85, multi-attr: true }
  - name: dl-param-value
    name-prefix: devlink-attr-
    x-summary: "cmode {param-value-cmode} value [{?param-type=flag}{?param-value-data}true|{?param-type=flag}false|{param-value-data}]"
    attributes:
      - name: param-value-data
        value: 86
        type: binary
        x-switch:
          selector: param-type
          cases:
            u8: { type: u8 }
            u16: { type: u16 }
            u32: { type: u32 }
            u64: { type: u64 }
            string: { type: string }
            flag: { type: flag }
            u64-array: { type: binary, sub-type: u64 }
      - { name: param-value-cmode, type: u8, enum: param-cmode }
      - name: param-value-default
        value: 182
        type: binary
        x-since: later
        x-switch:
          selector: param-type
          cases:
            u8: { type: u8 }
            u16: { type: u16 }
            u32: { type: u32 }
            u64: { type: u64 }
            string: { type: string }
            flag: { type: u8, enum: boolean }
            u64-array: { type: binary, sub-type: u64 }
      - { name: pad, type: pad, value: 61 }
  - name: dl-linecard-supported-types
    subset-of: devlink
    x-summary: "{linecard-type}"
    attributes:
      - { name: linecard-type, multi-attr: true }
  - name: dl-port-function
    name-prefix: devlink-port-fn-attr-
    x-summary: "[hw_addr {hw-addr}] [state {state}] [opstate {opstate}] [caps {caps}] [max_io_eqs {max-io-eqs}]"
    attributes:
      - { name: hw-addr, type: binary, x-format: link-address, x-c-name: DEVLINK_PORT_FUNCTION_ATTR_HW_ADDR }
      - { name: state, type: u8, enum: port-fn-state, checks: { max: 1 } }
      - { name: opstate, type: u8, enum: port-fn-opstate }
      - { name: caps, type: bitfield32, enum: port-fn-cap }
      - { name: devlink, type: nest, nested-attributes: devlink, x-summary: "{bus-name}/{dev-name} [netnsid {netns-id}]" }
      - { name: max-io-eqs, type: u32 }
  - name: dl-attr-stats
    name-prefix: devlink-attr-
    x-summary: "[rx {stats-rx-packets} packets {stats-rx-bytes} bytes] [dropped {stats-rx-dropped}]"
    attributes:
      - { name: stats-rx-packets, type: u64, value: 0 }
      - { name: stats-rx-bytes, type: u64, x-unit: bytes }
      - { name: stats-rx-dropped, type: u64 }
      - { name: pad, type: pad, value: 61 }
  - name: dl-trap-metadata
    name-prefix: devlink-attr-
    attributes:
      - { name: trap-metadata-type-in-port, type: flag, value: 0 }
      - { name: trap-metadata-type-fa-cookie, type: flag }
  - name: dl-selftest-id
    name-prefix: devlink-attr-selftest-id-
    attributes:
      - { name: flash, type: flag }
  - name: dl-selftest-result
    name-prefix: devlink-attr-selftest-
    x-summary: "[{result}|{result-id} {result-status}]"
    attributes:
      - { name: result, type: nest, nested-attributes: dl-selftest-result, multi-attr: true }
      - { name: result-id, type: u32, enum: selftest-id }
      - { name: result-status, type: u8, enum: selftest-status }
  - name: dl-selftest-results
    subset-of: devlink
    attributes:
      - { name: selftests, nested-attributes: dl-selftest-result }
  - name: dl-rate-tc-bws
    name-prefix: devlink-rate-tc-attr-
    x-since: later
    x-summary: "{index}:{bw}"
    attributes:
      - { name: index, type: u8 }
      - { name: bw, type: u32 }
