name: devlink
protocol: genetlink-legacy
version: 1
doc: What belongs to a whole adapter or switch chip, not to one of its network devices.
x-headers: [linux/devlink.h]
x-import: [devlink/attributes]

# The commands with neither `do` nor `event` only lend their number to a reply, or are unused.
operations:
  attribute-set: devlink
  x-summary: "[{bus-name}/{dev-name}[/{port-index}]|any device] [{?reload-failed=true}reload failed]"
  list:
    - name: get
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name] }, reply: { value: 3 } }
      dump: { reply: { value: 3 } }
    - { name: set }
    - { name: new, event: {}, mcgrp: config }
    - { name: del, event: {}, mcgrp: config }
    - name: port-get
      x-summary: &port >-
        [{bus-name}/{dev-name}[/{port-index}]|any device] [type {port-type}] [netdev {port-netdev-name}] [ibdev {port-ibdev-name}] [flavour {port-flavour}] [port {port-number}]
        [controller {port-controller-number}] [pfnum {port-pci-pf-number}] [vfnum {port-pci-vf-number}] [sfnum {port-pci-sf-number}] [count {port-split-count}] [function {port-function}]
      x-interface: { index: port-netdev-ifindex, name: port-netdev-name }
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index] }, reply: { value: 7 } }
      # Older kernels answer a dump of ports with DEVLINK_CMD_NEW.
      dump: { reply: { value: 3 } }
    - name: port-set
      x-summary: *port
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, port-type, port-function] } }
    - name: port-new
      x-summary: *port
      x-interface: { index: port-netdev-ifindex, name: port-netdev-name }
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, port-flavour, port-pci-pf-number, port-pci-sf-number, port-controller-number] }, reply: {} }
      event: {}
      mcgrp: config
    - name: port-del
      x-summary: *port
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index] } }
      event: {}
      mcgrp: config
    - name: port-split
      x-summary: *port
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, port-split-count] } }
    - name: port-unsplit
      x-summary: *port
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index] } }
    - name: sb-get
      x-summary: &sb >-
        [{bus-name}/{dev-name}[/{port-index}]|any device] [sb {sb-index}] [size {sb-size}] [tc {sb-tc-index}] [pool {sb-pool-index}] [type {sb-pool-type}]
        [size {sb-pool-size}] [thtype {sb-pool-threshold-type}] [threshold {sb-threshold}] [occupancy {sb-occ-cur}/{sb-occ-max}]
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, sb-index] }, reply: { value: 13 } }
      dump: { reply: { value: 13 } }
    - { name: sb-set, x-summary: *sb }
    - { name: sb-new, x-summary: *sb }
    - { name: sb-del, x-summary: *sb }
    - name: sb-pool-get
      x-summary: *sb
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, sb-index, sb-pool-index] }, reply: { value: 17 } }
      dump: { reply: { value: 17 } }
    - name: sb-pool-set
      x-summary: *sb
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, sb-index, sb-pool-index, sb-pool-size, sb-pool-threshold-type] } }
    - { name: sb-pool-new, x-summary: *sb }
    - { name: sb-pool-del, x-summary: *sb }
    - name: sb-port-pool-get
      x-summary: *sb
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, sb-index, sb-pool-index] }, reply: { value: 21 } }
      dump: { reply: { value: 21 } }
    - name: sb-port-pool-set
      x-summary: *sb
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, sb-index, sb-pool-index, sb-threshold] } }
    - { name: sb-port-pool-new, x-summary: *sb }
    - { name: sb-port-pool-del, x-summary: *sb }
    - name: sb-tc-pool-bind-get
      x-summary: *sb
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, sb-index, sb-pool-type, sb-tc-index] }, reply: { value: 25 } }
      dump: { reply: { value: 25 } }
    - name: sb-tc-pool-bind-set
      x-summary: *sb
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, sb-index, sb-pool-index, sb-pool-type, sb-tc-index, sb-threshold] } }
    - { name: sb-tc-pool-bind-new, x-summary: *sb }
    - { name: sb-tc-pool-bind-del, x-summary: *sb }
    - name: sb-occ-snapshot
      x-summary: *sb
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, sb-index] } }
    - name: sb-occ-max-clear
      x-summary: *sb
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, sb-index] } }
    - name: eswitch-get
      x-summary: &eswitch "[{bus-name}/{dev-name}[/{port-index}]|any device] [mode {eswitch-mode}] [inline-mode {eswitch-inline-mode}] [encap-mode {eswitch-encap-mode}]"
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name] }, reply: {} }
    - name: eswitch-set
      x-summary: *eswitch
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, eswitch-mode, eswitch-inline-mode, eswitch-encap-mode] } }
    - name: dpipe-table-get
      x-summary: &dpipe "[{bus-name}/{dev-name}[/{port-index}]|any device] [table {dpipe-table-name}] [counters {dpipe-table-counters-enabled}] [tables {dpipe-tables}] [{dpipe-entries}] [headers {dpipe-headers}]"
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, dpipe-table-name] }, reply: {} }
    - name: dpipe-entries-get
      x-summary: *dpipe
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, dpipe-table-name] }, reply: {} }
    - name: dpipe-headers-get
      x-summary: *dpipe
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name] }, reply: {} }
    - name: dpipe-table-counters-set
      x-summary: *dpipe
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, dpipe-table-name, dpipe-table-counters-enabled] } }
    - name: resource-set
      x-summary: &resource "[{bus-name}/{dev-name}[/{port-index}]|any device] [id {resource-id}] [size {resource-size}] [{resource-list}]"
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, resource-id, resource-size] } }
    - name: resource-dump
      x-summary: *resource
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, resource-scope-mask] }, reply: {} }
      dump: { reply: {} }
    - name: reload
      x-summary: "[{bus-name}/{dev-name}[/{port-index}]|any device] [action {reload-action}] [limit {reload-limits}] [netns pid {netns-pid}|netns fd {netns-fd}|netns id {netns-id}] [performed {reload-actions-performed}]"
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, reload-action, reload-limits, netns-fd, netns-pid, netns-id] }, reply: {} }
    - name: param-get
      x-summary: &param >-
        [{bus-name}/{dev-name}[/{port-index}]|any device] [{param}] [name {param-name}] [cmode {param-value-cmode}]
        [{?param-type=flag}{?param-value-data}value true|{?param-reset-default}default|{?param-type=flag}value false|value {param-value-data}]
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, param-name] }, reply: {} }
      dump: { reply: {} }
    - name: param-set
      x-summary: *param
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, param-name, param-type, param-value-data, param-value-cmode, param-reset-default] } }
    - { name: param-new, x-summary: *param, event: {}, mcgrp: config }
    - { name: param-del, x-summary: *param, event: {}, mcgrp: config }
    - name: region-get
      x-summary: &region >-
        [{bus-name}/{dev-name}[/{port-index}]|any device] [region {region-name}] [size {region-size}] [snapshot {region-snapshot-id}|snapshots {region-snapshots}]
        [address {region-chunk-addr}] [length {region-chunk-len}] [{region-chunks}]
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, region-name] }, reply: {} }
      dump: { reply: {} }
    - { name: region-set, x-summary: *region }
    - name: region-new
      x-summary: *region
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, region-name, region-snapshot-id] }, reply: {} }
      event: {}
      mcgrp: config
    - name: region-del
      x-summary: *region
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, region-name, region-snapshot-id] } }
      event: {}
      mcgrp: config
    - name: region-read
      x-summary: *region
      dont-validate: [strict]
      dump: { request: { attributes: [bus-name, dev-name, port-index, region-name, region-snapshot-id, region-direct, region-chunk-addr, region-chunk-len] }, reply: {} }
    - name: port-param-get
      x-summary: *param
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, param-name] }, reply: {} }
      dump: { reply: {} }
    - name: port-param-set
      x-summary: *param
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, param-name, param-type, param-value-data, param-value-cmode] } }
    - { name: port-param-new, x-summary: *param, event: {}, mcgrp: config }
    - { name: port-param-del, x-summary: *param, event: {}, mcgrp: config }
    - name: info-get
      x-summary: "[{bus-name}/{dev-name}[/{port-index}]|any device] [driver {info-driver-name}] [serial_number {info-serial-number}] [running {info-version-running}]"
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name] }, reply: {} }
      dump: { reply: {} }
    - name: health-reporter-get
      x-summary: &health >-
        [{bus-name}/{dev-name}[/{port-index}]|{!fmsg}any device] [{health-reporter}] [reporter {health-reporter-name}]
        [grace_period {health-reporter-graceful-period}] [auto_recover {health-reporter-auto-recover}] [{fmsg}]
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, health-reporter-name] }, reply: {} }
      dump: { reply: {} }
    - name: health-reporter-set
      x-summary: *health
      dont-validate: [strict]
      do:
        {
          request:
            {
              attributes:
                [bus-name, dev-name, port-index, health-reporter-name, health-reporter-graceful-period, health-reporter-auto-recover, health-reporter-auto-dump, health-reporter-burst-period],
            },
        }
    - name: health-reporter-recover
      x-summary: *health
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, health-reporter-name] } }
      event: {}
      mcgrp: config
    - name: health-reporter-diagnose
      x-summary: *health
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, health-reporter-name] }, reply: {} }
    - name: health-reporter-dump-get
      x-summary: *health
      dont-validate: [strict]
      dump: { request: { attributes: [bus-name, dev-name, port-index, health-reporter-name] }, reply: {} }
    - name: health-reporter-dump-clear
      x-summary: *health
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, health-reporter-name] } }
    - name: flash-update
      x-summary: &flash >-
        [{bus-name}/{dev-name}[/{port-index}]|any device] [file {flash-update-file-name}] [component {flash-update-component}] [{flash-update-status-msg}]
        [{flash-update-status-done}/{flash-update-status-total!=0}]
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, flash-update-file-name, flash-update-component, flash-update-overwrite-mask] } }
      event: {}
      mcgrp: config
    - { name: flash-update-end, x-summary: *flash, event: {}, mcgrp: config }
    - { name: flash-update-status, x-summary: *flash, event: {}, mcgrp: config }
    - name: trap-get
      x-summary: &trap >-
        [{bus-name}/{dev-name}[/{port-index}]|any device] [name {trap-name}] [type {trap-type}] [action {trap-action}] [group {trap-group-name}]
        [policer {trap-policer-id}] [rate {trap-policer-rate}] [burst {trap-policer-burst}]
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, trap-name] }, reply: { value: 63 } }
      dump: { reply: { value: 63 } }
    - name: trap-set
      x-summary: *trap
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, trap-name, trap-action] } }
    - { name: trap-new, x-summary: *trap, event: {}, mcgrp: config }
    - { name: trap-del, x-summary: *trap, event: {}, mcgrp: config }
    - name: trap-group-get
      x-summary: *trap
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, trap-group-name] }, reply: { value: 67 } }
      dump: { reply: { value: 67 } }
    - name: trap-group-set
      x-summary: *trap
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, trap-group-name, trap-action, trap-policer-id] } }
    - { name: trap-group-new, x-summary: *trap, event: {}, mcgrp: config }
    - { name: trap-group-del, x-summary: *trap, event: {}, mcgrp: config }
    - name: trap-policer-get
      x-summary: *trap
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, trap-policer-id] }, reply: { value: 71 } }
      dump: { reply: { value: 71 } }
    - name: trap-policer-set
      x-summary: *trap
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, trap-policer-id, trap-policer-rate, trap-policer-burst] } }
    - { name: trap-policer-new, x-summary: *trap, event: {}, mcgrp: config }
    - { name: trap-policer-del, x-summary: *trap, event: {}, mcgrp: config }
    - name: health-reporter-test
      x-summary: *health
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, health-reporter-name] } }
    - name: rate-get
      x-summary: &rate "[{bus-name}/{dev-name}[/{port-index}]|any device] [node {rate-node-name}] [type {rate-type}] [tx_share {rate-tx-share!=0}] [tx_max {rate-tx-max!=0}] [parent {rate-parent-node-name}]"
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, rate-node-name] }, reply: { value: 76 } }
      dump: { reply: { value: 76 } }
    - name: rate-set
      x-summary: *rate
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, port-index, rate-node-name, rate-tx-share, rate-tx-max, rate-tx-priority, rate-tx-weight, rate-parent-node-name, rate-tc-bws] } }
    - name: rate-new
      x-summary: *rate
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, rate-node-name, rate-tx-share, rate-tx-max, rate-tx-priority, rate-tx-weight, rate-parent-node-name, rate-tc-bws] } }
      event: {}
      mcgrp: config
    - name: rate-del
      x-summary: *rate
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, rate-node-name] } }
      event: {}
      mcgrp: config
    - name: linecard-get
      x-summary: &linecard "[{bus-name}/{dev-name}[/{port-index}]|any device] [lc {linecard-index}] [state {linecard-state}] [type {linecard-type}]"
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, linecard-index] }, reply: { value: 80 } }
      dump: { reply: { value: 80 } }
    - name: linecard-set
      x-summary: *linecard
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, linecard-index, linecard-type] } }
    - { name: linecard-new, x-summary: *linecard, event: {}, mcgrp: config }
    - { name: linecard-del, x-summary: *linecard, event: {}, mcgrp: config }
    - name: selftests-get
      x-summary: &selftests "[{bus-name}/{dev-name}[/{port-index}]|any device] [{selftests}]"
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name] }, reply: {} }
      dump: { reply: {} }
    - name: selftests-run
      x-summary: *selftests
      dont-validate: [strict]
      do: { request: { attributes: [bus-name, dev-name, selftests] }, reply: { attribute-set: dl-selftest-results } }
    - name: notify-filter-set
      do: { request: { attributes: [bus-name, dev-name, port-index] } }

mcast-groups:
  list:
    - { name: config }
