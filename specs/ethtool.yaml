name: ethtool
protocol: genetlink-legacy
version: 1
doc: The settings and state of network devices and their PHYs.
x-headers: [linux/ethtool_netlink.h]
x-import: [ethtool/strings, ethtool/link, ethtool/device, ethtool/queues, ethtool/timestamping, ethtool/statistics, ethtool/cable, ethtool/phy, ethtool/pse, ethtool/refusals]

# Requests and the kernel's messages are numbered separately, each in the order of this list.
operations:
  enum-model: directional
  name-prefix: ethtool-msg-
  x-interface: { index: header.dev-index, name: header.dev-name }
  list:
    - { name: strset-get, attribute-set: strset, do: &strset-get { request: { attributes: [header, stringsets, counts-only] }, reply: {} }, dump: *strset-get }
    - { name: linkinfo-get, attribute-set: linkinfo, do: &get { request: { attributes: [header] }, reply: {} }, dump: *get }
    - { name: linkinfo-set, attribute-set: linkinfo, do: { request: { attributes: [header, port, phyaddr, tp-mdix-ctrl] } } }
    - { name: linkinfo-ntf, notify: linkinfo-get, mcgrp: monitor }
    - { name: linkmodes-get, attribute-set: linkmodes, do: *get, dump: *get }
    - { name: linkmodes-set, attribute-set: linkmodes, do: { request: { attributes: [header, autoneg, ours, speed, duplex, master-slave-cfg, lanes] } } }
    - { name: linkmodes-ntf, notify: linkmodes-get, mcgrp: monitor }
    - { name: linkstate-get, attribute-set: linkstate, do: *get, dump: *get }
    - { name: debug-get, attribute-set: debug, do: *get, dump: *get }
    - { name: debug-set, attribute-set: debug, do: { request: { attributes: [header, msgmask] } } }
    - { name: debug-ntf, notify: debug-get, mcgrp: monitor }
    - { name: wol-get, attribute-set: wol, do: *get, dump: *get }
    - { name: wol-set, attribute-set: wol, do: { request: { attributes: [header, modes, sopass] } } }
    - { name: wol-ntf, notify: wol-get, mcgrp: monitor }
    - { name: features-get, attribute-set: features, do: *get, dump: *get }
    - { name: features-set, attribute-set: features, do: { request: { attributes: [header, wanted] }, reply: {} } }
    - { name: features-ntf, notify: features-get, mcgrp: monitor }
    - { name: privflags-get, attribute-set: privflags, do: *get, dump: *get }
    - { name: privflags-set, attribute-set: privflags, do: { request: { attributes: [header, flags] } } }
    - { name: privflags-ntf, notify: privflags-get, mcgrp: monitor }
    - { name: rings-get, attribute-set: rings, do: *get, dump: *get }
    - {
        name: rings-set,
        attribute-set: rings,
        do: { request: { attributes: [header, rx, rx-mini, rx-jumbo, tx, rx-buf-len, tcp-data-split, cqe-size, tx-push, rx-push, tx-push-buf-len, hds-thresh] } },
      }
    - { name: rings-ntf, notify: rings-get, mcgrp: monitor }
    - { name: channels-get, attribute-set: channels, do: *get, dump: *get }
    - { name: channels-set, attribute-set: channels, do: { request: { attributes: [header, rx-count, tx-count, other-count, combined-count] } } }
    - { name: channels-ntf, notify: channels-get, mcgrp: monitor }
    - { name: coalesce-get, attribute-set: coalesce, do: *get, dump: *get }
    - { name: coalesce-set, attribute-set: coalesce, do: { request: {} } }
    - { name: coalesce-ntf, notify: coalesce-get, mcgrp: monitor }
    - { name: pause-get, attribute-set: pause, do: &pause-get { request: { attributes: [header, stats-src] }, reply: {} }, dump: *pause-get }
    - { name: pause-set, attribute-set: pause, do: { request: { attributes: [header, autoneg, rx, tx] } } }
    - { name: pause-ntf, notify: pause-get, mcgrp: monitor }
    - { name: eee-get, attribute-set: eee, do: *get, dump: *get }
    - { name: eee-set, attribute-set: eee, do: { request: { attributes: [header, modes-ours, enabled, tx-lpi-enabled, tx-lpi-timer] } } }
    - { name: eee-ntf, notify: eee-get, mcgrp: monitor }
    - { name: tsinfo-get, attribute-set: tsinfo, do: &tsinfo-get { request: { attributes: [header, hwtstamp-provider] }, reply: {} }, dump: *tsinfo-get }
    - { name: cable-test-act, attribute-set: cable-test, do: { request: { attributes: [header] } } }
    - { name: cable-test-ntf, attribute-set: cable-test-ntf, event: {}, mcgrp: monitor }
    - { name: cable-test-tdr-act, attribute-set: cable-test-tdr, do: { request: { attributes: [header, cfg] } } }
    - { name: cable-test-tdr-ntf, attribute-set: cable-test-tdr-ntf, event: {}, mcgrp: monitor }
    - { name: tunnel-info-get, attribute-set: tunnel-info, do: *get, dump: *get }
    - { name: fec-get, attribute-set: fec, do: *get, dump: *get }
    - { name: fec-set, attribute-set: fec, do: { request: { attributes: [header, modes, auto] } } }
    - { name: fec-ntf, notify: fec-get, mcgrp: monitor }
    - {
        name: module-eeprom-get,
        attribute-set: module-eeprom,
        do: &module-eeprom-get { request: { attributes: [header, offset, length, page, bank, i2c-address] }, reply: {} },
        dump: *module-eeprom-get,
      }
    - { name: stats-get, attribute-set: stats, do: &stats-get { request: { attributes: [header, groups, src] }, reply: {} }, dump: *stats-get }
    - { name: phc-vclocks-get, attribute-set: phc-vclocks, do: *get, dump: *get }
    - { name: module-get, attribute-set: module, do: *get, dump: *get }
    - { name: module-set, attribute-set: module, do: { request: { attributes: [header, power-mode-policy] } } }
    - { name: module-ntf, notify: module-get, mcgrp: monitor }
    - { name: pse-get, attribute-set: pse, do: *get, dump: *get }
    - { name: pse-set, attribute-set: pse, do: { request: { attributes: [header, podl-pse-admin-control, c33-pse-admin-control, c33-pse-avail-pw-limit, pse-prio] } } }
    - { name: rss-get, attribute-set: rss, do: &rss-get { request: { attributes: [header, context, start-context] }, reply: {} }, dump: *rss-get }
    - { name: plca-get-cfg, attribute-set: plca, do: *get, dump: *get }
    - { name: plca-set-cfg, attribute-set: plca, do: { request: { attributes: [header, enabled, node-cnt, node-id, to-tmr, burst-cnt, burst-tmr] } } }
    - { name: plca-get-status, attribute-set: plca, do: *get, dump: *get }
    - { name: plca-ntf, notify: plca-get-cfg, mcgrp: monitor }
    - { name: mm-get, attribute-set: mm, do: *get, dump: *get }
    - { name: mm-set, attribute-set: mm, do: { request: { attributes: [header, pmac-enabled, tx-enabled, tx-min-frag-size, verify-enabled, verify-time] } } }
    - { name: mm-ntf, notify: mm-get, mcgrp: monitor }
    - { name: module-fw-flash-act, attribute-set: module-fw-flash, do: { request: { attributes: [header, file-name, password] } } }
    - { name: module-fw-flash-ntf, attribute-set: module-fw-flash, event: {} }
    - { name: phy-get, attribute-set: phy, do: *get, dump: *get }
    - { name: phy-ntf, notify: phy-get, mcgrp: monitor }
    - { name: tsconfig-get, attribute-set: tsconfig, do: *get, dump: *get, x-since: later }
    - { name: tsconfig-set, attribute-set: tsconfig, do: { request: {}, reply: {} }, x-since: later }
    - { name: pse-ntf, attribute-set: pse-ntf, event: {}, mcgrp: monitor, x-since: later }
    - { name: rss-set, attribute-set: rss, do: { request: { attributes: [header, context, hfunc, indir, hkey, input-xfrm, flow-hash] } }, x-since: later }
    - { name: rss-ntf, notify: rss-get, mcgrp: monitor, x-since: later }
    - { name: rss-create-act, attribute-set: rss, do: { request: { attributes: [header, context, hfunc, indir, hkey, input-xfrm] }, reply: {} }, x-since: later }
    - { name: rss-create-ntf, notify: rss-create-act, mcgrp: monitor, x-since: later }
    - { name: rss-delete-act, attribute-set: rss, do: { request: { attributes: [header, context] } }, x-since: later }
    - { name: rss-delete-ntf, attribute-set: rss, event: {}, mcgrp: monitor, x-since: later }
    - { name: mse-get, attribute-set: mse, do: *get, dump: *get, x-since: later }

mcast-groups:
  list:
    - { name: monitor }
