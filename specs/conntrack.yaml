name: conntrack
protocol: netlink-raw
protonum: 12
doc: Tracked connections, expected connections and their statistics.
x-headers: [linux/netfilter/nfnetlink.h, linux/netfilter/nfnetlink_conntrack.h]
x-import: [common/netfilter, conntrack/entry, conntrack/refusals]

attribute-sets:
  - name: conntrack-stats-attrs
    name-prefix: cta-stats-
    x-summary: "[cpu={res-id} found={found} invalid={invalid} insert={insert} insert_failed={insert-failed} drop={drop} early_drop={early-drop} error={error}|statistics of each CPU]"
    attributes:
      - { name: searched, type: u32, byte-order: big-endian }
      - { name: found, type: u32, byte-order: big-endian }
      - { name: new, type: u32, byte-order: big-endian }
      - { name: invalid, type: u32, byte-order: big-endian }
      - { name: ignore, type: u32, byte-order: big-endian }
      - { name: delete, type: u32, byte-order: big-endian }
      - { name: delete-list, type: u32, byte-order: big-endian }
      - { name: insert, type: u32, byte-order: big-endian }
      - { name: insert-failed, type: u32, byte-order: big-endian }
      - { name: drop, type: u32, byte-order: big-endian }
      - { name: early-drop, type: u32, byte-order: big-endian }
      - { name: error, type: u32, byte-order: big-endian }
      - { name: search-restart, type: u32, byte-order: big-endian }
      - { name: clash-resolve, type: u32, byte-order: big-endian }
      - { name: chain-toolong, type: u32, byte-order: big-endian }
  - name: global-stats-attrs
    name-prefix: cta-stats-global-
    x-summary: "[entries {entries} [of {max-entries}]|number of connections]"
    attributes:
      - { name: entries, type: u32, byte-order: big-endian }
      - { name: max-entries, type: u32, byte-order: big-endian }
  - name: expect-stats-attrs
    name-prefix: cta-stats-exp-
    x-summary: "[cpu={res-id} expect_new={new} expect_create={create} expect_delete={delete}|statistics of each CPU]"
    attributes:
      - { name: new, type: u32, byte-order: big-endian }
      - { name: create, type: u32, byte-order: big-endian }
      - { name: delete, type: u32, byte-order: big-endian }

operations:
  name-prefix: ipctnl-msg-ct-
  fixed-header: nfgenmsg
  attribute-set: conntrack-attrs
  list:
    - { name: new, value: 0x100, do: {}, event: {}, doc: "Adds or updates a connection; from the kernel, describes one." }
    - { name: get, value: 0x101, do: &entries { reply: { value: 0x100 } }, dump: *entries }
    - { name: delete, value: 0x102, do: {}, event: {}, doc: "Deletes a connection, or flushes those that match." }
    - { name: get-ctrzero, value: 0x103, do: *entries, dump: *entries, doc: "Reads, and zeroes the counters." }
    - { name: get-stats, value: 0x104, x-c-name: IPCTNL_MSG_CT_GET_STATS_CPU, attribute-set: conntrack-stats-attrs, dump: { reply: {} } }
    - { name: get-global-stats, value: 0x105, x-c-name: IPCTNL_MSG_CT_GET_STATS, attribute-set: global-stats-attrs, do: { reply: {} } }
    - { name: get-dying, value: 0x106, dump: *entries }
    - { name: get-unconfirmed, value: 0x107, dump: *entries }
    - { name: exp-new, value: 0x200, x-c-name: IPCTNL_MSG_EXP_NEW, attribute-set: expect-attrs, do: {}, event: {} }
    - { name: exp-get, value: 0x201, x-c-name: IPCTNL_MSG_EXP_GET, attribute-set: expect-attrs, do: &expectations { reply: { value: 0x200 } }, dump: *expectations }
    - { name: exp-delete, value: 0x202, x-c-name: IPCTNL_MSG_EXP_DELETE, attribute-set: expect-attrs, do: {}, event: {} }
    - { name: exp-get-stats, value: 0x203, x-c-name: IPCTNL_MSG_EXP_GET_STATS_CPU, attribute-set: expect-stats-attrs, dump: { reply: {} } }

mcast-groups:
  list:
    - { name: nfnlgrp-conntrack-new, value: 1 }
    - { name: nfnlgrp-conntrack-update, value: 2 }
    - { name: nfnlgrp-conntrack-destroy, value: 3 }
    - { name: nfnlgrp-conntrack-exp-new, value: 4 }
    - { name: nfnlgrp-conntrack-exp-update, value: 5 }
    - { name: nfnlgrp-conntrack-exp-destroy, value: 6 }
