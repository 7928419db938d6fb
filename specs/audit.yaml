name: audit
protocol: netlink-raw
protonum: 9
doc: The audit system's settings, rules and records.
x-headers: [linux/audit.h]
x-import: [audit/rules]

definitions:
  - name: status-mask
    type: flags
    name-prefix: audit-status-
    entries: [enabled, failure, pid, rate-limit, backlog-limit, backlog-wait-time, lost, backlog-wait-time-actual]
  - name: audit-state
    type: enum
    x-c-name: null
    entries: [disabled, enabled, { name: locked, doc: "Enabled, and not to be changed before a reboot." }]
  - name: failure-mode
    type: enum
    name-prefix: audit-fail-
    entries: [silent, printk, panic]
  - name: kernel-features
    type: flags
    name-prefix: audit-feature-bitmap-
    entries: [backlog-limit, backlog-wait-time, executable-path, exclude-extend, sessionid-filter, lost-reset, filter-fs]
  - name: feature
    type: enum
    name-prefix: audit-feature-
    entries: [only-unset-loginuid, loginuid-immutable]

  - name: audit-status
    type: struct
    x-summary: "{enabled} failure {failure} pid {pid} rate_limit {rate-limit} backlog_limit {backlog-limit} lost {lost} backlog {backlog}"
    members:
      - { name: mask, type: u32, enum: status-mask, doc: The members that a set request changes. }
      - { name: enabled, type: u32, enum: audit-state }
      - { name: failure, type: u32, enum: failure-mode, doc: What the kernel does when it loses a record. }
      - { name: pid, type: u32, doc: The audit daemon. }
      - { name: rate-limit, type: u32, doc: Records a second; zero is no limit. }
      - { name: backlog-limit, type: u32 }
      - { name: lost, type: u32 }
      - { name: backlog, type: u32 }
      - { name: feature-bitmap, type: u32, enum: kernel-features }
      - { name: backlog-wait-time, type: u32, x-unit: jiffies }
      - { name: backlog-wait-time-actual, type: u32, x-unit: jiffies }
  - name: audit-features
    type: struct
    x-summary: "[mask {mask!=0,4294967295}] [on {features!=0}|none on] [locked {lock!=0}]"
    members:
      - { name: vers, type: u32 }
      - { name: mask, type: u32, enum: feature, enum-as-flags: true, doc: The features that a set request changes. }
      - { name: features, type: u32, enum: feature, enum-as-flags: true }
      - { name: lock, type: u32, enum: feature, enum-as-flags: true }
  - name: audit-tty-status
    type: struct
    x-summary: "enabled {enabled} [log_passwd {log-passwd}]"
    members:
      - { name: enabled, type: u32 }
      - { name: log-passwd, type: u32 }
  - name: audit-sig-info
    type: struct
    x-since: internal
    x-summary: "uid {uid} pid {pid} {ctx}"
    members:
      - { name: uid, type: u32 }
      - { name: pid, type: s32 }
      - { name: ctx, type: string, x-flexible: true }
  - name: equivalence
    type: struct
    x-c-name: null
    x-summary: "{paths}"
    members:
      - { name: old-length, type: u32, x-unit: bytes, x-c-name: null }
      - { name: new-length, type: u32, x-unit: bytes, x-c-name: null }
      - { name: paths, type: string, x-flexible: true, x-c-name: null, doc: The old path and then the new one. }
  - name: new-daemon
    type: struct
    x-c-name: null
    x-summary: "pid {pid}"
    members:
      - { name: pid, type: s32, x-c-name: null }
  - name: record
    type: struct
    x-c-name: null
    x-summary: "{text}"
    members:
      - { name: text, type: string, x-flexible: true, x-c-name: null }
  - name: ignored
    type: struct
    x-c-name: null
    members:
      - { name: ignored, type: pad, x-flexible: true, doc: The kernel reads no payload here. }

operations:
  name-prefix: audit-
  fixed-header: record
  list:
    - { name: get, value: 1000, fixed-header: audit-status, do: { request: { fixed-header: ignored, x-summary: status }, reply: {} } }
    - name: set
      fixed-header: audit-status
      x-summary: >-
        [{?mask&enabled}{enabled}] [{?mask&failure}failure {failure}] [{?mask&pid}pid {pid}] [{?mask&rate-limit}rate_limit {rate-limit}] [{?mask&backlog-limit}backlog_limit {backlog-limit}]
        [{?mask&backlog-wait-time}backlog_wait_time {backlog-wait-time}] [{?mask&lost}reset lost] [{?mask&backlog-wait-time-actual}reset backlog_wait_time_actual]
      do: {}
    - { name: list, <<: &refused { fixed-header: null, do: {}, doc: The kernel no longer takes it. } }
    - { name: add, <<: *refused }
    - { name: del, <<: *refused }
    - { name: user, do: {}, event: {} }
    - { name: login, event: {} }
    - { name: watch-ins, <<: *refused }
    - { name: watch-rem, <<: *refused }
    - { name: watch-list, <<: *refused }
    - { name: signal-info, x-request-kind: get, do: { request: { fixed-header: ignored }, reply: { fixed-header: audit-sig-info } }, doc: Asks who last sent the audit daemon a signal. }
    - { name: add-rule, fixed-header: rule-message, do: {} }
    - { name: del-rule, fixed-header: rule-message, do: {} }
    - { name: list-rules, dump: { request: { fixed-header: ignored, x-summary: all rules }, reply: { fixed-header: rule-message } } }
    - { name: trim, fixed-header: ignored, do: {}, doc: Forgets the parts of watched trees that are no longer mounted there. }
    - { name: make-equiv, fixed-header: equivalence, do: {}, doc: Extends the watches on one directory to a tree that is to be mounted under it. }
    - { name: tty-get, do: { request: { fixed-header: ignored }, reply: { fixed-header: audit-tty-status } } }
    - { name: tty-set, fixed-header: audit-tty-status, do: {} }
    - { name: set-feature, fixed-header: audit-features, do: {} }
    - { name: get-feature, do: { request: { fixed-header: ignored, x-summary: features }, reply: { fixed-header: audit-features } } }

    # The kernel's records. Those marked internal, here and below, are named by libaudit and not by the kernel's headers.
    - { name: daemon-start, value: 1200, event: {} }
    - { name: daemon-end, value: 1201, event: {} }
    - { name: daemon-abort, value: 1202, event: {} }
    - { name: daemon-config, value: 1203, event: {} }
    - { name: daemon-reconfig, value: 1204, event: {}, x-since: internal }
    - { name: daemon-rotate, value: 1205, event: {}, x-since: internal }
    - { name: daemon-resume, value: 1206, event: {}, x-since: internal }
    - { name: daemon-accept, value: 1207, event: {}, x-since: internal }
    - { name: daemon-close, value: 1208, event: {}, x-since: internal }
    - { name: daemon-err, value: 1209, event: {}, x-since: internal }
    - { name: syscall, value: 1300, event: {} }
    - { name: path, value: 1302, event: {} }
    - { name: ipc, value: 1303, event: {} }
    - { name: socketcall, value: 1304, event: {} }
    - { name: config-change, value: 1305, event: {} }
    - { name: sockaddr, value: 1306, event: {} }
    - { name: cwd, value: 1307, event: {} }
    - { name: execve, value: 1309, event: {} }
    - { name: ipc-set-perm, value: 1311, event: {} }
    - { name: mq-open, value: 1312, event: {} }
    - { name: mq-sendrecv, value: 1313, event: {} }
    - { name: mq-notify, value: 1314, event: {} }
    - { name: mq-getsetattr, value: 1315, event: {} }
    - { name: kernel-other, value: 1316, event: {} }
    - { name: fd-pair, value: 1317, event: {} }
    - { name: obj-pid, value: 1318, event: {} }
    - { name: tty, value: 1319, event: {} }
    - { name: eoe, value: 1320, event: {} }
    - { name: bprm-fcaps, value: 1321, event: {} }
    - { name: capset, value: 1322, event: {} }
    - { name: mmap, value: 1323, event: {} }
    - { name: netfilter-pkt, value: 1324, event: {} }
    - { name: netfilter-cfg, value: 1325, event: {} }
    - { name: seccomp, value: 1326, event: {} }
    - { name: proctitle, value: 1327, event: {} }
    - { name: feature-change, value: 1328, event: {} }
    - { name: replace, value: 1329, fixed-header: new-daemon, event: {}, doc: "Another process wants to be the audit daemon, and the kernel tests whether this one still listens." }
    - { name: kern-module, value: 1330, event: {} }
    - { name: fanotify, value: 1331, event: {} }
    - { name: time-injoffset, value: 1332, event: {} }
    - { name: time-adjntpval, value: 1333, event: {} }
    - { name: bpf, value: 1334, event: {} }
    - { name: event-listener, value: 1335, event: {} }
    - { name: uringop, value: 1336, event: {} }
    - { name: openat2, value: 1337, event: {} }
    - { name: dm-ctrl, value: 1338, event: {} }
    - { name: dm-event, value: 1339, event: {} }
    - { name: avc, value: 1400, event: {} }
    - { name: selinux-err, value: 1401, event: {} }
    - { name: avc-path, value: 1402, event: {} }
    - { name: mac-policy-load, value: 1403, event: {} }
    - { name: mac-status, value: 1404, event: {} }
    - { name: mac-config-change, value: 1405, event: {} }
    - { name: mac-unlbl-allow, value: 1406, event: {} }
    - { name: mac-cipsov4-add, value: 1407, event: {} }
    - { name: mac-cipsov4-del, value: 1408, event: {} }
    - { name: mac-map-add, value: 1409, event: {} }
    - { name: mac-map-del, value: 1410, event: {} }
    - { name: mac-ipsec-addsa, value: 1411, event: {} }
    - { name: mac-ipsec-delsa, value: 1412, event: {} }
    - { name: mac-ipsec-addspd, value: 1413, event: {} }
    - { name: mac-ipsec-delspd, value: 1414, event: {} }
    - { name: mac-ipsec-event, value: 1415, event: {} }
    - { name: mac-unlbl-stcadd, value: 1416, event: {} }
    - { name: mac-unlbl-stcdel, value: 1417, event: {} }
    - { name: mac-calipso-add, value: 1418, event: {} }
    - { name: mac-calipso-del, value: 1419, event: {} }
    - { name: ipe-access, value: 1420, event: {} }
    - { name: ipe-config-change, value: 1421, event: {} }
    - { name: ipe-policy-load, value: 1422, event: {} }
    - { name: landlock-access, value: 1423, event: {}, x-since: later }
    - { name: landlock-domain, value: 1424, event: {}, x-since: later }
    - { name: mac-task-contexts, value: 1425, event: {}, x-since: later }
    - { name: mac-obj-contexts, value: 1426, event: {}, x-since: later }
    - { name: aa, value: 1500, event: {}, x-since: internal }
    - { name: apparmor-audit, value: 1501, event: {}, x-since: internal }
    - { name: apparmor-allowed, value: 1502, event: {}, x-since: internal }
    - { name: apparmor-denied, value: 1503, event: {}, x-since: internal }
    - { name: apparmor-hint, value: 1504, event: {}, x-since: internal }
    - { name: apparmor-status, value: 1505, event: {}, x-since: internal }
    - { name: apparmor-error, value: 1506, event: {}, x-since: internal }
    - { name: apparmor-kill, value: 1507, event: {}, x-since: internal }
    - { name: anom-promiscuous, value: 1700, event: {} }
    - { name: anom-abend, value: 1701, event: {} }
    - { name: anom-link, value: 1702, event: {} }
    - { name: anom-creat, value: 1703, event: {} }
    - { name: integrity-data, value: 1800, event: {} }
    - { name: integrity-metadata, value: 1801, event: {} }
    - { name: integrity-status, value: 1802, event: {} }
    - { name: integrity-hash, value: 1803, event: {} }
    - { name: integrity-pcr, value: 1804, event: {} }
    - { name: integrity-rule, value: 1805, event: {} }
    - { name: integrity-evm-xattr, value: 1806, event: {} }
    - { name: integrity-policy-rule, value: 1807, event: {} }
    - { name: integrity-userspace, value: 1808, event: {}, x-since: later }
    - { name: kernel, value: 2000, event: {} }

    # Records that programs send, and the kernel passes on.
    - { name: user-auth, value: 1100, do: {}, event: {}, x-since: internal }
    - { name: user-acct, value: 1101, do: {}, event: {}, x-since: internal }
    - { name: user-mgmt, value: 1102, do: {}, event: {}, x-since: internal }
    - { name: cred-acq, value: 1103, do: {}, event: {}, x-since: internal }
    - { name: cred-disp, value: 1104, do: {}, event: {}, x-since: internal }
    - { name: user-start, value: 1105, do: {}, event: {}, x-since: internal }
    - { name: user-end, value: 1106, do: {}, event: {}, x-since: internal }
    - { name: user-avc, value: 1107, do: {}, event: {} }
    - { name: user-chauthtok, value: 1108, do: {}, event: {}, x-since: internal }
    - { name: user-err, value: 1109, do: {}, event: {}, x-since: internal }
    - { name: cred-refr, value: 1110, do: {}, event: {}, x-since: internal }
    - { name: usys-config, value: 1111, do: {}, event: {}, x-since: internal }
    - { name: user-login, value: 1112, do: {}, event: {}, x-since: internal }
    - { name: user-logout, value: 1113, do: {}, event: {}, x-since: internal }
    - { name: add-user, value: 1114, do: {}, event: {}, x-since: internal }
    - { name: del-user, value: 1115, do: {}, event: {}, x-since: internal }
    - { name: add-group, value: 1116, do: {}, event: {}, x-since: internal }
    - { name: del-group, value: 1117, do: {}, event: {}, x-since: internal }
    - { name: dac-check, value: 1118, do: {}, event: {}, x-since: internal }
    - { name: chgrp-id, value: 1119, do: {}, event: {}, x-since: internal }
    - { name: test, value: 1120, do: {}, event: {}, x-since: internal }
    - { name: trusted-app, value: 1121, do: {}, event: {}, x-since: internal }
    - { name: user-selinux-err, value: 1122, do: {}, event: {}, x-since: internal }
    - { name: user-cmd, value: 1123, do: {}, event: {}, x-since: internal }
    - { name: user-tty, value: 1124, do: {}, event: {} }
    - { name: chuser-id, value: 1125, do: {}, event: {}, x-since: internal }
    - { name: grp-auth, value: 1126, do: {}, event: {}, x-since: internal }
    - { name: system-boot, value: 1127, do: {}, event: {}, x-since: internal }
    - { name: system-shutdown, value: 1128, do: {}, event: {}, x-since: internal }
    - { name: system-runlevel, value: 1129, do: {}, event: {}, x-since: internal }
    - { name: service-start, value: 1130, do: {}, event: {}, x-since: internal }
    - { name: service-stop, value: 1131, do: {}, event: {}, x-since: internal }
    - { name: grp-mgmt, value: 1132, do: {}, event: {}, x-since: internal }
    - { name: grp-chauthtok, value: 1133, do: {}, event: {}, x-since: internal }
    - { name: mac-check, value: 1134, do: {}, event: {}, x-since: internal }
    - { name: acct-lock, value: 1135, do: {}, event: {}, x-since: internal }
    - { name: acct-unlock, value: 1136, do: {}, event: {}, x-since: internal }
    - { name: user-device, value: 1137, do: {}, event: {}, x-since: internal }
    - { name: software-update, value: 1138, do: {}, event: {}, x-since: internal }
    - { name: anom-login-failures, value: 2100, do: {}, event: {}, x-since: internal }
    - { name: anom-login-time, value: 2101, do: {}, event: {}, x-since: internal }
    - { name: anom-login-sessions, value: 2102, do: {}, event: {}, x-since: internal }
    - { name: anom-login-acct, value: 2103, do: {}, event: {}, x-since: internal }
    - { name: anom-login-location, value: 2104, do: {}, event: {}, x-since: internal }
    - { name: anom-max-dac, value: 2105, do: {}, event: {}, x-since: internal }
    - { name: anom-max-mac, value: 2106, do: {}, event: {}, x-since: internal }
    - { name: anom-amtu-fail, value: 2107, do: {}, event: {}, x-since: internal }
    - { name: anom-rbac-fail, value: 2108, do: {}, event: {}, x-since: internal }
    - { name: anom-rbac-integrity-fail, value: 2109, do: {}, event: {}, x-since: internal }
    - { name: anom-crypto-fail, value: 2110, do: {}, event: {}, x-since: internal }
    - { name: anom-access-fs, value: 2111, do: {}, event: {}, x-since: internal }
    - { name: anom-exec, value: 2112, do: {}, event: {}, x-since: internal }
    - { name: anom-mk-exec, value: 2113, do: {}, event: {}, x-since: internal }
    - { name: anom-add-acct, value: 2114, do: {}, event: {}, x-since: internal }
    - { name: anom-del-acct, value: 2115, do: {}, event: {}, x-since: internal }
    - { name: anom-mod-acct, value: 2116, do: {}, event: {}, x-since: internal }
    - { name: anom-root-trans, value: 2117, do: {}, event: {}, x-since: internal }
    - { name: anom-login-service, value: 2118, do: {}, event: {}, x-since: internal }
    - { name: anom-login-root, value: 2119, do: {}, event: {}, x-since: internal }
    - { name: anom-origin-failures, value: 2120, do: {}, event: {}, x-since: internal }
    - { name: anom-session, value: 2121, do: {}, event: {}, x-since: internal }
    - { name: resp-anomaly, value: 2200, do: {}, event: {}, x-since: internal }
    - { name: resp-alert, value: 2201, do: {}, event: {}, x-since: internal }
    - { name: resp-kill-proc, value: 2202, do: {}, event: {}, x-since: internal }
    - { name: resp-term-access, value: 2203, do: {}, event: {}, x-since: internal }
    - { name: resp-acct-remote, value: 2204, do: {}, event: {}, x-since: internal }
    - { name: resp-acct-lock-timed, value: 2205, do: {}, event: {}, x-since: internal }
    - { name: resp-acct-unlock-timed, value: 2206, do: {}, event: {}, x-since: internal }
    - { name: resp-acct-lock, value: 2207, do: {}, event: {}, x-since: internal }
    - { name: resp-term-lock, value: 2208, do: {}, event: {}, x-since: internal }
    - { name: resp-sebool, value: 2209, do: {}, event: {}, x-since: internal }
    - { name: resp-exec, value: 2210, do: {}, event: {}, x-since: internal }
    - { name: resp-single, value: 2211, do: {}, event: {}, x-since: internal }
    - { name: resp-halt, value: 2212, do: {}, event: {}, x-since: internal }
    - { name: resp-origin-block, value: 2213, do: {}, event: {}, x-since: internal }
    - { name: resp-origin-block-timed, value: 2214, do: {}, event: {}, x-since: internal }
    - { name: resp-origin-unblock-timed, value: 2215, do: {}, event: {}, x-since: internal }
    - { name: user-role-change, value: 2300, do: {}, event: {}, x-since: internal }
    - { name: role-assign, value: 2301, do: {}, event: {}, x-since: internal }
    - { name: role-remove, value: 2302, do: {}, event: {}, x-since: internal }
    - { name: label-override, value: 2303, do: {}, event: {}, x-since: internal }
    - { name: label-level-change, value: 2304, do: {}, event: {}, x-since: internal }
    - { name: user-labeled-export, value: 2305, do: {}, event: {}, x-since: internal }
    - { name: user-unlabeled-export, value: 2306, do: {}, event: {}, x-since: internal }
    - { name: dev-alloc, value: 2307, do: {}, event: {}, x-since: internal }
    - { name: dev-dealloc, value: 2308, do: {}, event: {}, x-since: internal }
    - { name: fs-relabel, value: 2309, do: {}, event: {}, x-since: internal }
    - { name: user-mac-policy-load, value: 2310, do: {}, event: {}, x-since: internal }
    - { name: role-modify, value: 2311, do: {}, event: {}, x-since: internal }
    - { name: user-mac-config-change, value: 2312, do: {}, event: {}, x-since: internal }
    - { name: user-mac-status, value: 2313, do: {}, event: {}, x-since: internal }
    - { name: crypto-test-user, value: 2400, do: {}, event: {}, x-since: internal }
    - { name: crypto-param-change-user, value: 2401, do: {}, event: {}, x-since: internal }
    - { name: crypto-login, value: 2402, do: {}, event: {}, x-since: internal }
    - { name: crypto-logout, value: 2403, do: {}, event: {}, x-since: internal }
    - { name: crypto-key-user, value: 2404, do: {}, event: {}, x-since: internal }
    - { name: crypto-failure-user, value: 2405, do: {}, event: {}, x-since: internal }
    - { name: crypto-replay-user, value: 2406, do: {}, event: {}, x-since: internal }
    - { name: crypto-session, value: 2407, do: {}, event: {}, x-since: internal }
    - { name: crypto-ike-sa, value: 2408, do: {}, event: {}, x-since: internal }
    - { name: crypto-ipsec-sa, value: 2409, do: {}, event: {}, x-since: internal }
    - { name: virt-control, value: 2500, do: {}, event: {}, x-since: internal }
    - { name: virt-resource, value: 2501, do: {}, event: {}, x-since: internal }
    - { name: virt-machine-id, value: 2502, do: {}, event: {}, x-since: internal }
    - { name: virt-integrity-check, value: 2503, do: {}, event: {}, x-since: internal }
    - { name: virt-create, value: 2504, do: {}, event: {}, x-since: internal }
    - { name: virt-destroy, value: 2505, do: {}, event: {}, x-since: internal }
    - { name: virt-migrate-in, value: 2506, do: {}, event: {}, x-since: internal }
    - { name: virt-migrate-out, value: 2507, do: {}, event: {}, x-since: internal }

mcast-groups:
  list:
    - { name: audit-nlgrp-readlog, value: 1 }
