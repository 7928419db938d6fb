name: nlctrl
protocol: genetlink-legacy
version: 2
doc: The controller, which tells the ids, commands, groups and policies of the generic families.
x-headers: [linux/genetlink.h]
x-import: [common/policy, nlctrl/refusals]

definitions:
  - name: op-flags
    type: flags
    name-prefix: genl-
    entries: [admin-perm, cmd-cap-do, cmd-cap-dump, cmd-cap-haspol, uns-admin-perm]

attribute-sets:
  - name: ctrl-attrs
    name-prefix: ctrl-attr-
    x-summary: "{family-name} [id {family-id}] [version {version}] [command {op}] [commands {#ops}] [groups {mcast-groups.name}] [{op-policy}] [{policy}]"
    attributes:
      - { name: family-id, type: u16, doc: The nlmsg_type of the family's messages. It differs from boot to boot. }
      - { name: family-name, type: string, checks: { max-len: 15 } }
      - { name: version, type: u32 }
      - { name: hdrsize, type: u32, x-unit: bytes, doc: The size of the family's own header. }
      - { name: maxattr, type: u32 }
      - { name: ops, type: indexed-array, sub-type: nest, nested-attributes: op-attrs, x-summary: "commands {ops.id}" }
      - { name: mcast-groups, type: indexed-array, sub-type: nest, nested-attributes: mcast-group-attrs }
      - { name: policy, type: nest-type-value, type-value: [policy-id, attr-id], nested-attributes: policy-attrs }
      - { name: op-policy, type: nest-type-value, type-value: [op-id], nested-attributes: op-policy-attrs }
      - { name: op, type: u32, doc: Asks for the policy of this command alone. }
  - name: mcast-group-attrs
    name-prefix: ctrl-attr-mcast-grp-
    x-summary: "{name} [id {id}]"
    attributes:
      - { name: name, type: string }
      - { name: id, type: u32 }
  - name: op-attrs
    name-prefix: ctrl-attr-op-
    x-summary: "command {id} {flags}"
    attributes:
      - { name: id, type: u32 }
      - { name: flags, type: u32, enum: op-flags }
  - name: op-policy-attrs
    name-prefix: ctrl-attr-policy-
    x-summary: "[do: policy {do}] [dump: policy {dump}]"
    attributes:
      - { name: do, type: u32 }
      - { name: dump, type: u32 }

operations:
  enum-model: directional
  name-prefix: ctrl-cmd-
  attribute-set: ctrl-attrs
  list:
    - { name: newfamily, value: 1, notify: getfamily, mcgrp: notify, doc: Describes a family. }
    - { name: delfamily, value: 2, notify: getfamily, mcgrp: notify, doc: A family is gone. }
    - name: getfamily
      doc: Looks a family up by name or id, or lists them all.
      dont-validate: [strict]
      do:
        request: { value: 3, attributes: [family-id, family-name] }
        reply: &family { value: 1, attributes: [family-id, family-name, version, hdrsize, maxattr, ops, mcast-groups] }
      dump: { reply: *family }
    - { name: newops, value: 4, doc: &unused Reserved; the kernel neither sends nor accepts it. }
    - { name: delops, value: 5, doc: *unused }
    - { name: getops, value: 6, doc: *unused }
    - { name: newmcast-grp, value: 7, notify: getfamily, mcgrp: notify, doc: A family has a new multicast group. }
    - { name: delmcast-grp, value: 8, notify: getfamily, mcgrp: notify, doc: A multicast group is gone. }
    - { name: getmcast-grp, value: 9, doc: *unused }
    - name: getpolicy
      doc: Lists the rules that a family holds its attributes to.
      dump:
        request: { value: 10, attributes: [family-id, family-name, op] }
        reply: { value: 10, attributes: [family-id, op-policy, policy] }

mcast-groups:
  list:
    - { name: notify }
