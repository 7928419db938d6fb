name: rt-nsid
protocol: netlink-raw
protonum: 0
doc: The ids by which one network namespace knows others.
x-headers: [linux/rtnetlink.h, linux/net_namespace.h]
x-import: [common/net, common/routing, rt-nsid/refusals]

definitions:
  - name: nsid
    type: enum
    name-prefix: netnsa-nsid-
    entries: [{ name: not-assigned, value: -1, doc: "In RTM_NEWNSID, has the kernel pick an id." }]

attribute-sets:
  - name: nsid-attrs
    name-prefix: netnsa-
    x-summary: "[nsid {nsid}] [pid {pid}] [fd {fd}] [target-nsid {target-nsid}] [current-nsid {current-nsid}]"
    attributes:
      - { name: nsid, type: s32, enum: nsid }
      - { name: pid, type: u32, doc: Names the namespace by a process in it. }
      - { name: fd, type: u32, doc: Names the namespace by a file descriptor of the sender's. }
      - { name: target-nsid, type: s32, doc: Asks for ids as this namespace knows them. }
      - { name: current-nsid, type: s32, enum: nsid, doc: "Beside a target's id, the one that the asker knows it by." }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: rtgenmsg
  attribute-set: nsid-attrs
  list:
    - { name: newnsid, do: { request: { value: 88 } }, doc: "Gives a namespace an id; from the kernel, describes one." }
    - name: getnsid
      doc: Finds the id of one namespace, or lists the ids.
      do:
        request: { value: 90, x-summary: "[nsid {nsid}|nsid of pid {pid}|nsid of fd {fd}|all nsids] [target-nsid {target-nsid}]" }
        reply: { value: 88 }
      dump: { reply: { value: 88 } }
    - { name: newnsid-ntf, value: 88, notify: getnsid }
    - { name: delnsid, value: 89, notify: getnsid, doc: A namespace is gone. }

mcast-groups:
  list:
    - { name: rtnlgrp-nsid, value: 28 }
