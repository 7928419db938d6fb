name: taskstats
protocol: genetlink-legacy
version: 1
doc: A task's use of time, memory and I/O, and what it had to wait for.
x-headers: [linux/taskstats.h, linux/cgroupstats.h, linux/acct.h, linux/sched.h, linux/time_types.h]

definitions:
  - name: accounting-flags
    type: flags
    name-prefix: a
    entries: [{ name: fork, doc: It forked and did not exec. }, su, compat, core, { name: xsig, doc: A signal killed it. }, { name: group, doc: It was its process's last thread. }]
  - name: scheduling-policy
    type: enum
    name-prefix: sched-
    entries: [normal, fifo, rr, batch, { name: idle, value: 5 }, deadline, ext]

  - name: timespec
    type: struct
    x-c-name: __kernel_timespec
    x-summary: "{tv-sec}"
    members:
      - { name: tv-sec, type: s64, x-unit: unix-s }
      - { name: tv-nsec, type: s64, x-unit: ns }
  - name: taskstats
    type: struct
    doc: Each version adds members at the end. The exception, 15, was withdrawn, and has another layout.
    x-summary: "{ac-comm} user {ac-utime} system {ac-stime} [cpu delay {cpu-delay-total!=0}] [io delay {blkio-delay-total!=0}] [{ac-exitcode!=0}]"
    members:
      - { name: version, type: u16 }
      - { name: pad, type: pad, len: 2 }
      - { name: ac-exitcode, type: u32, x-format: wait-status }
      - { name: ac-flag, type: u8, enum: accounting-flags }
      - { name: ac-nice, type: s8 }
      - { name: pad2, type: pad, len: 6 }
      - { name: cpu-count, type: u64 }
      - { name: cpu-delay-total, type: u64, x-unit: ns }
      - { name: blkio-count, type: u64 }
      - { name: blkio-delay-total, type: u64, x-unit: ns }
      - { name: swapin-count, type: u64 }
      - { name: swapin-delay-total, type: u64, x-unit: ns }
      - { name: cpu-run-real-total, type: u64, x-unit: ns }
      - { name: cpu-run-virtual-total, type: u64, x-unit: ns }
      - { name: ac-comm, type: string, len: 32 }
      - { name: ac-sched, type: u8, enum: scheduling-policy }
      - { name: ac-pad, type: pad, len: 3 }
      - { name: pad3, type: pad, len: 4 }
      - { name: ac-uid, type: u32 }
      - { name: ac-gid, type: u32 }
      - { name: ac-pid, type: u32 }
      - { name: ac-ppid, type: u32 }
      - { name: ac-btime, type: u32, x-unit: unix-s }
      - { name: pad4, type: pad, len: 4 }
      - { name: ac-etime, type: u64, x-unit: us }
      - { name: ac-utime, type: u64, x-unit: us }
      - { name: ac-stime, type: u64, x-unit: us }
      - { name: ac-minflt, type: u64 }
      - { name: ac-majflt, type: u64 }
      - { name: coremem, type: u64, x-unit: MiB·µs }
      - { name: virtmem, type: u64, x-unit: MiB·µs }
      - { name: hiwater-rss, type: u64, x-unit: bytes, x-scale: 1024 }
      - { name: hiwater-vm, type: u64, x-unit: bytes, x-scale: 1024 }
      - { name: read-char, type: u64, x-unit: bytes }
      - { name: write-char, type: u64, x-unit: bytes }
      - { name: read-syscalls, type: u64 }
      - { name: write-syscalls, type: u64 }
      - { name: read-bytes, type: u64, x-unit: bytes }
      - { name: write-bytes, type: u64, x-unit: bytes }
      - { name: cancelled-write-bytes, type: u64, x-unit: bytes }
      - { name: nvcsw, type: u64, doc: Voluntary context switches. }
      - { name: nivcsw, type: u64, doc: Involuntary context switches. }
      - { name: ac-utimescaled, type: u64, x-unit: us }
      - { name: ac-stimescaled, type: u64, x-unit: us }
      - { name: cpu-scaled-run-real-total, type: u64, x-unit: ns }
      - { name: freepages-count, type: u64 }
      - { name: freepages-delay-total, type: u64, x-unit: ns }
      - { name: thrashing-count, type: u64 }
      - { name: thrashing-delay-total, type: u64, x-unit: ns }
      - { name: ac-btime64, type: u64, x-unit: unix-s }
      - { name: compact-count, type: u64 }
      - { name: compact-delay-total, type: u64, x-unit: ns }
      - { name: ac-tgid, type: u32 }
      - { name: pad5, type: pad, len: 4 }
      - { name: ac-tgetime, type: u64, x-unit: us }
      - { name: ac-exe-dev, type: u64, display-hint: hex }
      - { name: ac-exe-inode, type: u64 }
      - { name: wpcopy-count, type: u64 }
      - { name: wpcopy-delay-total, type: u64, x-unit: ns }
      - { name: irq-count, type: u64 }
      - { name: irq-delay-total, type: u64, x-unit: ns }
      - { name: cpu-delay-max, type: u64, x-unit: ns, x-since: later }
      - { name: cpu-delay-min, type: u64, x-unit: ns, x-since: later }
      - { name: blkio-delay-max, type: u64, x-unit: ns, x-since: later }
      - { name: blkio-delay-min, type: u64, x-unit: ns, x-since: later }
      - { name: swapin-delay-max, type: u64, x-unit: ns, x-since: later }
      - { name: swapin-delay-min, type: u64, x-unit: ns, x-since: later }
      - { name: freepages-delay-max, type: u64, x-unit: ns, x-since: later }
      - { name: freepages-delay-min, type: u64, x-unit: ns, x-since: later }
      - { name: thrashing-delay-max, type: u64, x-unit: ns, x-since: later }
      - { name: thrashing-delay-min, type: u64, x-unit: ns, x-since: later }
      - { name: compact-delay-max, type: u64, x-unit: ns, x-since: later }
      - { name: compact-delay-min, type: u64, x-unit: ns, x-since: later }
      - { name: wpcopy-delay-max, type: u64, x-unit: ns, x-since: later }
      - { name: wpcopy-delay-min, type: u64, x-unit: ns, x-since: later }
      - { name: irq-delay-max, type: u64, x-unit: ns, x-since: later }
      - { name: irq-delay-min, type: u64, x-unit: ns, x-since: later }
      - { name: cpu-delay-max-ts, type: binary, struct: timespec, x-since: later }
      - { name: blkio-delay-max-ts, type: binary, struct: timespec, x-since: later }
      - { name: swapin-delay-max-ts, type: binary, struct: timespec, x-since: later }
      - { name: freepages-delay-max-ts, type: binary, struct: timespec, x-since: later }
      - { name: thrashing-delay-max-ts, type: binary, struct: timespec, x-since: later }
      - { name: compact-delay-max-ts, type: binary, struct: timespec, x-since: later }
      - { name: wpcopy-delay-max-ts, type: binary, struct: timespec, x-since: later }
      - { name: irq-delay-max-ts, type: binary, struct: timespec, x-since: later }
  - name: cgroupstats
    type: struct
    x-summary: "running {nr-running} sleeping {nr-sleeping} uninterruptible {nr-uninterruptible} stopped {nr-stopped} io-wait {nr-io-wait}"
    members:
      - { name: nr-sleeping, type: u64 }
      - { name: nr-running, type: u64 }
      - { name: nr-stopped, type: u64 }
      - { name: nr-uninterruptible, type: u64 }
      - { name: nr-io-wait, type: u64 }

attribute-sets:
  - name: task-request
    name-prefix: taskstats-cmd-attr-
    x-summary: "[pid {pid}] [tgid {tgid}] [send exits on CPUs {register-cpumask}] [stop exits on CPUs {deregister-cpumask}]"
    attributes:
      - { name: pid, type: u32, doc: One thread. }
      - { name: tgid, type: u32, doc: All the threads of a process. }
      - { name: register-cpumask, type: string, checks: { unterminated-ok: true } }
      - { name: deregister-cpumask, type: string, checks: { unterminated-ok: true } }
  - name: task
    name-prefix: taskstats-type-
    x-summary: "[{aggr-pid}|{aggr-tgid}]"
    attributes:
      - { name: pid, type: u32 }
      - { name: tgid, type: u32 }
      - { name: stats, type: binary, struct: taskstats, x-note: "[{?stats.version=15}version 15 has another layout: all after cpu_delay_total is misread]" }
      - { name: aggr-pid, type: nest, nested-attributes: task, x-summary: "pid {pid} {stats}" }
      - { name: aggr-tgid, type: nest, nested-attributes: task, x-summary: "tgid {tgid} {stats}" }
      - { name: "null", type: pad }
  - name: cgroup-request
    name-prefix: cgroupstats-cmd-attr-
    attributes:
      - { name: fd, type: u32, doc: The open directory of a version 1 cgroup. }
  - name: cgroup
    name-prefix: cgroupstats-type-
    x-summary: "{cgroup-stats}"
    attributes:
      - { name: cgroup-stats, type: binary, struct: cgroupstats }

operations:
  name-prefix: taskstats-cmd-
  list:
    - name: get
      dont-validate: [strict]
      do:
        request: { attribute-set: task-request, attributes: [pid, tgid, register-cpumask, deregister-cpumask] }
        reply: { value: 2, attribute-set: task, attributes: [aggr-pid, aggr-tgid] }
    - { name: new, attribute-set: task, event: { attributes: [aggr-pid, aggr-tgid] }, doc: "A task's statistics, asked for or sent as it exits." }
    - name: cgroup-get
      value: 4
      x-c-name: CGROUPSTATS_CMD_GET
      dont-validate: [strict]
      do:
        request: { attribute-set: cgroup-request, attributes: [fd] }
        reply: { value: 5, attribute-set: cgroup, attributes: [cgroup-stats] }
    - { name: cgroup-new, x-c-name: CGROUPSTATS_CMD_NEW, attribute-set: cgroup, event: { attributes: [cgroup-stats] } }
