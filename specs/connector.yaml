name: connector
protocol: netlink-raw
protonum: 11
doc: The kernel connector and its process events. Every message is typed NLMSG_DONE, and its id says who it is for.
x-headers: [linux/connector.h, linux/cn_proc.h]

definitions:
  - name: connector-index
    type: enum
    name-prefix: cn-idx-
    value-start: 1
    entries:
      - proc
      - cifs
      - { name: w1, x-c-name: CN_W1_IDX }
      - v86d
      - bb
      - { name: dst, x-c-name: CN_DST_IDX }
      - dm
      - drbd
      - { name: kvp, x-c-name: CN_KVP_IDX }
      - { name: vss, x-c-name: CN_VSS_IDX }
  - name: mcast-op
    type: enum
    name-prefix: proc-cn-mcast-
    value-start: 1
    entries: [listen, ignore]
  - name: event-type
    type: enum
    name-prefix: proc-event-
    entries:
      - { name: none, doc: Answers a listen or an ignore. }
      - fork
      - exec
      - { name: uid, value: 0x4 }
      - { name: gid, value: 0x40 }
      - { name: sid, value: 0x80 }
      - { name: ptrace, value: 0x100 }
      - { name: comm, value: 0x200 }
      - { name: coredump, value: 0x40000000 }
      - { name: exit, value: 0x80000000 }
  - name: event-filter
    type: flags
    name-prefix: proc-event-
    entries: [fork, exec, uid, { name: gid, value: 6 }, sid, ptrace, comm, { name: nonzero-exit, value: 29 }, coredump, exit]

  # Each kind of event fills the start of a 24-byte union.
  - name: ack-event
    type: struct
    x-c-name: null
    x-summary: "[{err!=0}|OK]"
    members:
      - { name: err, type: u32, x-format: errno }
      - { name: pad, type: pad, len: 20 }
  - name: fork-event
    type: struct
    x-c-name: null
    x-summary: "parent {parent-tgid} child {child-tgid} thread {child-pid}"
    members:
      - &parent-pid { name: parent-pid, type: s32 }
      - &parent-tgid { name: parent-tgid, type: s32 }
      - { name: child-pid, type: s32, doc: The thread's id. }
      - { name: child-tgid, type: s32, doc: The process's id. }
      - { name: pad, type: pad, len: 8 }
  - name: process-event
    type: struct
    x-c-name: null
    x-summary: "process {process-tgid}"
    members:
      - &pid { name: process-pid, type: s32, doc: The thread's id. }
      - &tgid { name: process-tgid, type: s32, doc: The process's id. }
      - { name: pad, type: pad, len: 16 }
  - name: uid-event
    type: struct
    x-c-name: null
    x-summary: "process {process-tgid} real {ruid} effective {euid}"
    members: [*pid, *tgid, { name: ruid, type: u32 }, { name: euid, type: u32 }, { name: pad, type: pad, len: 8 }]
  - name: gid-event
    type: struct
    x-c-name: null
    x-summary: "process {process-tgid} real {rgid} effective {egid}"
    members: [*pid, *tgid, { name: rgid, type: u32 }, { name: egid, type: u32 }, { name: pad, type: pad, len: 8 }]
  - name: ptrace-event
    type: struct
    x-c-name: null
    x-summary: "process {process-tgid} [tracer {tracer-tgid!=0}|detached]"
    members: [*pid, *tgid, { name: tracer-pid, type: s32 }, { name: tracer-tgid, type: s32 }, { name: pad, type: pad, len: 8 }]
  - name: comm-event
    type: struct
    x-c-name: null
    x-summary: "process {process-tgid} {comm}"
    members: [*pid, *tgid, { name: comm, type: string, len: 16 }]
  - name: coredump-event
    type: struct
    x-c-name: null
    x-summary: "process {process-tgid} [parent {parent-tgid!=0}]"
    members: [*pid, *tgid, *parent-pid, *parent-tgid, { name: pad, type: pad, len: 8 }]
  - name: exit-event
    type: struct
    x-c-name: null
    x-summary: "process {process-tgid} thread {process-pid} {exit-code}"
    members:
      - *pid
      - *tgid
      - { name: exit-code, type: u32, x-format: wait-status }
      - { name: exit-signal, type: s32, doc: "The signal that tells the parent, not the one that ended the task; -1 for a thread." }
      - *parent-pid
      - *parent-tgid

  # struct cn_msg with its id and data spelt out, so that x-match can read them.
  - name: cn-msg
    type: struct
    x-c-name: null
    x-summary: "{idx}:{val} seq {seq} ack {ack} {len} bytes"
    members:
      - &idx { name: idx, type: u32, enum: connector-index }
      - &val { name: val, type: u32 }
      - &seq { name: seq, type: u32 }
      - &ack { name: ack, type: u32 }
      - &len { name: len, type: u16, x-unit: bytes }
      - &flags { name: flags, type: u16, display-hint: hex }
      - { name: data, type: binary, x-flexible: true }
  - name: proc-input
    type: struct
    x-c-name: null
    x-summary: "{mcast-op} [{event-type!=0}]"
    members:
      - *idx
      - *val
      - *seq
      - *ack
      - *len
      - *flags
      - { name: mcast-op, type: u32, enum: mcast-op }
      - { name: event-type, type: u32, enum: event-filter, x-flexible: true, doc: The events that are wanted. Linux 6.6 added it; without it all are sent. }
  - name: proc-event
    type: struct
    x-c-name: null
    x-summary: "[{what!=none}|ack] {event-data}"
    members:
      - *idx
      - *val
      - *seq
      - *ack
      - *len
      - *flags
      - { name: what, type: u32, enum: event-type }
      - { name: cpu, type: s32 }
      - { name: timestamp-ns, type: u64, x-unit: ns, doc: Since boot. }
      - name: event-data
        type: binary
        x-flexible: true
        x-switch:
          selector: what
          cases:
            none: { struct: ack-event }
            fork: { struct: fork-event }
            "exec, sid": { struct: process-event }
            uid: { struct: uid-event }
            gid: { struct: gid-event }
            ptrace: { struct: ptrace-event }
            comm: { struct: comm-event }
            coredump: { struct: coredump-event }
            exit: { struct: exit-event }

operations:
  list:
    - { name: proc-input, value: 3, x-c-name: null, fixed-header: proc-input, x-match: { idx: [proc], val: [1], len: [4, 8] }, do: {}, doc: Starts or stops process events. }
    - { name: proc-event, value: 3, x-c-name: null, fixed-header: proc-event, x-match: { idx: [proc], val: [1], len: [32, 40] }, event: {}, doc: Something has happened to a process. }
    # Where these ids stand, the DONE that ends a dump has zero or a negative errno. 14 is the kernel's sample module.
    - {
        name: message,
        value: 3,
        x-c-name: null,
        fixed-header: cn-msg,
        x-match: { idx: [cifs, w1, v86d, bb, dst, dm, drbd, kvp, vss, 11, 12, 13, 14] },
        event: {},
        doc: A message of another of the connector's users.,
      }

mcast-groups:
  list:
    - { name: cn-idx-proc, value: 1 }
