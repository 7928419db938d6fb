name: mptcp_pm
protocol: genetlink-legacy
version: 1
doc: The path manager of Multipath TCP, which picks the addresses that connections announce and use.
x-headers: [linux/mptcp.h]
x-import: [common/net]

definitions:
  - name: address-flags
    type: flags
    name-prefix: mptcp-pm-addr-flag-
    entries:
      - signal
      - subflow
      - backup
      - fullmesh
      - implicit
      - { name: laminar, x-since: later }
  - name: event-flags
    type: flags
    name-prefix: mptcp-pm-ev-flag-
    entries:
      - deny-join-id0
      - { name: server-side, x-since: later }
  - name: reset-reason
    type: enum
    name-prefix: mptcp-rst-
    entries: [eunspec, emptcp, eresource, eprohibit, ewq2big, ebadperf, emiddlebox]

attribute-sets:
  - name: attr
    name-prefix: mptcp-pm-attr-
    x-summary: "[token {token}] [{addr}] [id {loc-id}] [to {addr-remote}] [add_addr_accepted {rcv-add-addrs}] [subflows {subflows}]"
    attributes:
      - { name: addr, type: nest, nested-attributes: address }
      - { name: rcv-add-addrs, type: u32, doc: How many of a peer's announced addresses a connection takes up. }
      - { name: subflows, type: u32, doc: How many subflows a connection may add to its first. }
      - { name: token, type: u32, display-hint: hex, doc: "Names a connection, for a path manager in userspace." }
      - { name: loc-id, type: u8 }
      - { name: addr-remote, type: nest, nested-attributes: address }
  - name: address
    name-prefix: mptcp-pm-addr-attr-
    x-summary: "[{addr4}|{addr6}] [port {port!=0}] [id {id}] [{flags!=0}] [dev {if-idx!=0}]"
    attributes:
      - { name: family, type: u16, enum: address-family }
      - { name: id, type: u8 }
      - { name: addr4, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: addr6, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }
      - { name: port, type: u16, doc: "In host order, unlike the ports of events." }
      - { name: flags, type: u32, enum: address-flags }
      - { name: if-idx, type: s32, x-format: ifindex }
  - name: event-attr
    name-prefix: mptcp-attr-
    x-summary: >-
      [token {token}] [{saddr4}|{saddr6}] [sport {sport}] [to {daddr4}|to {daddr6}] [dport {dport}] [locid {loc-id}] [remid {rem-id}]
      [{?backup=1}backup] [dev {if-idx}] [error {error}] [reset {reset-reason}]
    attributes:
      - { name: token, type: u32, display-hint: hex }
      - { name: family, type: u16, enum: address-family }
      - { name: loc-id, type: u8 }
      - { name: rem-id, type: u8 }
      - { name: saddr4, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: saddr6, type: binary, display-hint: ipv6 }
      - { name: daddr4, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: daddr6, type: binary, display-hint: ipv6 }
      - { name: sport, type: u16, byte-order: big-endian }
      - { name: dport, type: u16, byte-order: big-endian }
      - { name: backup, type: u8 }
      - { name: error, type: u8, x-format: errno }
      - { name: flags, type: u16, enum: event-flags }
      - { name: timeout, type: u32 }
      - { name: if-idx, type: s32, x-format: ifindex }
      - { name: reset-reason, type: u32, enum: reset-reason }
      - { name: reset-flags, type: u32, doc: "1 if the cause is transient." }
      - { name: server-side, type: u8 }

operations:
  name-prefix: mptcp-pm-cmd-
  async-prefix: mptcp-event-
  attribute-set: attr
  list:
    - { name: add-addr, dont-validate: [strict], do: { request: { attributes: [addr] } } }
    - { name: del-addr, dont-validate: [strict], do: { request: { attributes: [addr] } } }
    - {
        name: get-addr,
        dont-validate: [strict],
        do: { request: { attributes: [addr, token], x-summary: "[token {token}] [{addr}|all endpoints]" }, reply: { attributes: [addr] } },
        dump: { reply: { attributes: [addr] } },
      }
    - { name: flush-addrs, dont-validate: [strict], do: { request: { attributes: [addr] } } }
    - { name: set-limits, dont-validate: [strict], do: { request: { attributes: [rcv-add-addrs, subflows] } } }
    - { name: get-limits, dont-validate: [strict], do: { request: { attributes: [rcv-add-addrs, subflows] }, reply: { attributes: [rcv-add-addrs, subflows] } } }
    - { name: set-flags, dont-validate: [strict], do: { request: { attributes: [addr, token, addr-remote] } } }
    - { name: announce, dont-validate: [strict], do: { request: { attributes: [addr, token] } } }
    - { name: remove, dont-validate: [strict], do: { request: { attributes: [token, loc-id] } } }
    - { name: subflow-create, dont-validate: [strict], do: { request: { attributes: [addr, token, addr-remote] } } }
    - { name: subflow-destroy, dont-validate: [strict], do: { request: { attributes: [addr, token, addr-remote] } } }
    # Events have an enum of their own, whose numbers overlap those of the commands.
    - {
        name: created,
        value: 1,
        event: &connection { attribute-set: event-attr, attributes: [token, family, saddr4, saddr6, daddr4, daddr6, sport, dport, loc-id, rem-id, flags, server-side] },
        mcgrp: mptcp_pm_events,
      }
    - { name: established, value: 2, event: *connection, mcgrp: mptcp_pm_events }
    - { name: closed, value: 3, event: { attribute-set: event-attr, attributes: [token] }, mcgrp: mptcp_pm_events }
    - { name: announced, value: 6, event: { attribute-set: event-attr, attributes: [token, rem-id, daddr4, daddr6, dport] }, mcgrp: mptcp_pm_events }
    - { name: removed, value: 7, event: { attribute-set: event-attr, attributes: [token, rem-id] }, mcgrp: mptcp_pm_events }
    - {
        name: sub-established,
        value: 10,
        event: &subflow { attribute-set: event-attr, attributes: [token, family, saddr4, saddr6, daddr4, daddr6, sport, dport, loc-id, rem-id, backup, if-idx, error, reset-reason, reset-flags] },
        mcgrp: mptcp_pm_events,
      }
    - { name: sub-closed, value: 11, event: *subflow, mcgrp: mptcp_pm_events }
    - { name: sub-priority, value: 13, event: *subflow, mcgrp: mptcp_pm_events }
    - { name: listener-created, value: 15, event: &listener { attribute-set: event-attr, attributes: [family, saddr4, saddr6, sport] }, mcgrp: mptcp_pm_events }
    - { name: listener-closed, value: 16, event: *listener, mcgrp: mptcp_pm_events }

mcast-groups:
  list:
    - { name: mptcp_pm_cmds }
    - { name: mptcp_pm_events }
