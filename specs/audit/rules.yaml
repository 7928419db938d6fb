name: audit-rules
doc: The rules that say what is audited.
x-headers: [linux/audit.h]

definitions:
  - name: rule-list
    type: enum
    name-prefix: audit-filter-
    entries:
      - user
      - task
      - entry
      - watch
      - exit
      - exclude
      - fs
      - uring-exit
      - { name: prepend-user, value: 16, x-c-name: null }
      - { name: prepend-task, value: 17, x-c-name: null }
      - { name: prepend-exit, value: 20, x-c-name: null }
      - { name: prepend-exclude, value: 21, x-c-name: null }
      - { name: prepend-fs, value: 22, x-c-name: null }
      - { name: prepend-uring-exit, value: 23, x-c-name: null }
  - name: rule-action
    type: enum
    name-prefix: audit-
    entries: [never, possible, always]
  - name: rule-field
    type: enum
    name-prefix: audit-
    entries:
      - pid
      - uid
      - euid
      - suid
      - fsuid
      - gid
      - egid
      - sgid
      - fsgid
      - loginuid
      - pers
      - arch
      - msgtype
      - subj-user
      - subj-role
      - subj-type
      - subj-sen
      - subj-clr
      - ppid
      - obj-user
      - obj-role
      - obj-type
      - obj-lev-low
      - obj-lev-high
      - loginuid-set
      - sessionid
      - fstype
      - { name: devmajor, value: 100 }
      - devminor
      - inode
      - exit
      - success
      - watch
      - perm
      - dir
      - filetype
      - obj-uid
      - obj-gid
      - field-compare
      - exe
      - saddr-fam
      - { name: arg0, value: 200 }
      - arg1
      - arg2
      - arg3
      - { name: filterkey, value: 210 }
  - name: rule-operator
    type: enum
    name-prefix: audit-
    entries:
      - { name: bit-mask, value: 0x8000000 }
      - { name: less-than, value: 0x10000000 }
      - { name: greater-than, value: 0x20000000 }
      - { name: not-equal, value: 0x30000000 }
      - { name: equal, value: 0x40000000 }
      - { name: bit-test, value: 0x48000000 }
      - { name: less-than-or-equal, value: 0x50000000 }
      - { name: greater-than-or-equal, value: 0x60000000 }

  # The audit-rule format names the values of a field FIELD with the enum FIELD-value.
  - name: perm-value
    type: flags
    name-prefix: audit-perm-
    entries: [exec, write, read, attr]
  - name: field-compare-value
    type: enum
    name-prefix: audit-compare-
    entries:
      - { name: uid-to-obj-uid, value: 1 }
      - gid-to-obj-gid
      - euid-to-obj-uid
      - egid-to-obj-gid
      - auid-to-obj-uid
      - suid-to-obj-uid
      - sgid-to-obj-gid
      - fsuid-to-obj-uid
      - fsgid-to-obj-gid
      - uid-to-auid
      - uid-to-euid
      - uid-to-fsuid
      - uid-to-suid
      - auid-to-fsuid
      - auid-to-suid
      - auid-to-euid
      - euid-to-suid
      - euid-to-fsuid
      - suid-to-fsuid
      - gid-to-egid
      - gid-to-fsgid
      - gid-to-sgid
      - egid-to-fsgid
      - egid-to-sgid
      - sgid-to-fsgid
  - name: arch-value
    type: enum
    name-prefix: audit-arch-
    entries:
      - { name: aarch64, value: 0xc00000b7 }
      - { name: alpha, value: 0xc0009026 }
      - { name: arcompact, value: 0x4000005d }
      - { name: arcompactbe, value: 0x5d }
      - { name: arcv2, value: 0x400000c3 }
      - { name: arcv2be, value: 0xc3 }
      - { name: arm, value: 0x40000028 }
      - { name: armeb, value: 0x28 }
      - { name: c6x, value: 0x4000008c }
      - { name: c6xbe, value: 0x8c }
      - { name: cris, value: 0x4000004c }
      - { name: csky, value: 0x400000fc }
      - { name: frv, value: 0x5441 }
      - { name: h8300, value: 0x2e }
      - { name: hexagon, value: 0xa4 }
      - { name: i386, value: 0x40000003 }
      - { name: ia64, value: 0xc0000032 }
      - { name: m32r, value: 0x58 }
      - { name: m68k, value: 0x4 }
      - { name: microblaze, value: 0xbd }
      - { name: mips, value: 0x8 }
      - { name: mipsel, value: 0x40000008 }
      - { name: mips64, value: 0x80000008 }
      - { name: mips64n32, value: 0xa0000008 }
      - { name: mipsel64, value: 0xc0000008 }
      - { name: mipsel64n32, value: 0xe0000008 }
      - { name: nds32, value: 0x400000a7 }
      - { name: nds32be, value: 0xa7 }
      - { name: nios2, value: 0x40000071 }
      - { name: openrisc, value: 0x5c }
      - { name: parisc, value: 0xf }
      - { name: parisc64, value: 0x8000000f }
      - { name: ppc, value: 0x14 }
      - { name: ppc64, value: 0x80000015 }
      - { name: ppc64le, value: 0xc0000015 }
      - { name: riscv32, value: 0x400000f3 }
      - { name: riscv64, value: 0xc00000f3 }
      - { name: s390, value: 0x16 }
      - { name: s390x, value: 0x80000016 }
      - { name: sh, value: 0x2a }
      - { name: shel, value: 0x4000002a }
      - { name: sh64, value: 0x8000002a }
      - { name: shel64, value: 0xc000002a }
      - { name: sparc, value: 0x2 }
      - { name: sparc64, value: 0x8000002b }
      - { name: tilegx, value: 0xc00000bf }
      - { name: tilegx32, value: 0x400000bf }
      - { name: tilepro, value: 0x400000bc }
      - { name: unicore, value: 0x4000006e }
      - { name: x86-64, value: 0xc000003e }
      - { name: xtensa, value: 0x5e }
      - { name: loongarch32, value: 0x40000102 }
      - { name: loongarch64, value: 0xc0000102 }

  - name: audit-rule-data
    type: struct
    members:
      - { name: flags, type: u32, enum: rule-list, doc: "The list that the rule is on, plus AUDIT_FILTER_PREPEND (16) to put it first." }
      - { name: action, type: u32, enum: rule-action }
      - { name: field-count, type: u32 }
      - { name: mask, type: binary, len: 256, x-format: bitmap, doc: A bit for each system call. The top 16 stand for classes of them. }
      - { name: fields, type: binary, len: 256, sub-type: u32, enum: rule-field }
      - { name: values, type: binary, len: 256, sub-type: u32, doc: "For a field that is text, its length in buf." }
      - { name: fieldflags, type: binary, len: 256, sub-type: u32, enum: rule-operator }
      - { name: buflen, type: u32, x-unit: bytes }
      - { name: buf, type: binary, x-flexible: true, x-format: text }
  - name: rule-message
    type: struct
    x-c-name: null
    x-summary: "{rule}"
    members:
      - { name: rule, type: binary, struct: audit-rule-data, x-flexible: true, x-format: audit-rule, x-c-name: null }
