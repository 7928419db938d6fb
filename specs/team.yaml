name: team
protocol: genetlink-legacy
version: 1
doc: The options and ports of team devices.
x-headers: [linux/types.h, linux/if_team.h, linux/ethtool.h, linux/filter.h]

definitions:
  - name: option-type
    type: enum
    name-prefix: nla-
    x-since: internal
    entries:
      - { name: u32, value: 3 }
      - { name: string, value: 5 }
      - flag
      - { name: binary, value: 11 }
      - { name: s32, value: 14 }
  - name: duplex
    type: enum
    name-prefix: duplex-
    entries:
      - half
      - full
      - { name: unknown, value: 0xff }
  - name: sock-filter
    type: struct
    members:
      - { name: code, type: u16, display-hint: hex }
      - { name: jt, type: u8 }
      - { name: jf, type: u8 }
      - { name: k, type: u32, display-hint: hex }

attribute-sets:
  - name: team
    name-prefix: team-attr-
    x-summary: "[{team-ifindex}] [{list-option}] [ports {list-port}]"
    attributes:
      - { name: team-ifindex, type: u32, x-format: ifindex }
      - { name: list-option, type: nest, nested-attributes: item-option }
      - { name: list-port, type: nest, nested-attributes: item-port }
  - name: item-option
    name-prefix: team-attr-item-
    x-summary: "{option}"
    attributes:
      - { name: option, type: nest, nested-attributes: attr-option, multi-attr: true }
  - name: attr-option
    name-prefix: team-attr-option-
    x-summary: "{name}[\\[{array-index}\\]] [(port {port-ifindex})] [{?type=flag}{?data}true|{?type=flag}false|{data}] [{removed}]"
    attributes:
      - { name: name, type: string, checks: { max-len: 32, unterminated-ok: true } }
      - { name: changed, type: flag }
      - { name: type, type: u8, enum: option-type }
      - name: data
        type: binary
        doc: A true boolean is a flag, and a false one is left out.
        x-switch:
          selector: type
          cases:
            u32: { type: u32, x-switch: { selector: name, cases: { "activeport, lb_tx_hash_to_port_mapping": { x-format: ifindex }, "notify_peers_interval, mcast_rejoin_interval": { x-unit: ms } } } }
            s32: { type: s32 }
            string: { type: string, checks: { unterminated-ok: true } }
            flag: { type: flag }
            binary: { x-switch: { selector: name, cases: { bpf_hash_func: { struct: sock-filter, x-repeat: true }, "lb_hash_stats, lb_port_stats": { type: u64, x-unit: bytes } } } }
      - { name: removed, type: flag }
      - { name: port-ifindex, type: u32, x-format: ifindex }
      - { name: array-index, type: u32 }
  - name: item-port
    name-prefix: team-attr-item-
    x-summary: "{port}"
    attributes:
      - { name: port, type: nest, nested-attributes: attr-port, multi-attr: true }
  - name: attr-port
    name-prefix: team-attr-port-
    x-summary: "{ifindex} [{?linkup}up|down] [{speed!=0}] [{?speed!=0}{duplex} duplex] [{removed}]"
    attributes:
      - { name: ifindex, type: u32, x-format: ifindex }
      - { name: changed, type: flag }
      - { name: linkup, type: flag }
      - { name: speed, type: u32, x-unit: Mbit/s }
      - { name: duplex, type: u8, enum: duplex }
      - { name: removed, type: flag }

operations:
  attribute-set: team
  list:
    - { name: noop, value: 0, dont-validate: [strict], do: { request: {}, reply: {} } }
    - { name: options-set, dont-validate: [strict], do: { request: { attributes: [team-ifindex, list-option] } } }
    # Both gets answer in parts that end with NLMSG_DONE, as dumps do, and changes are announced in the same form.
    - name: options-get
      dont-validate: [strict]
      do: { request: { attributes: [team-ifindex] }, reply: &options { attributes: [team-ifindex, list-option] } }
      event: *options
      mcgrp: change_event
    - name: port-list-get
      dont-validate: [strict]
      do: { request: { attributes: [team-ifindex] }, reply: &ports { attributes: [team-ifindex, list-port] } }
      event: *ports
      mcgrp: change_event

mcast-groups:
  list:
    - { name: change_event }
