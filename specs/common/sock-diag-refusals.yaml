name: sock-diag-refusals
doc: What the kernel answers for a family of sockets that it has no diagnostics for.

x-refusals:
  - when: $flags & dump
    errno: ENOENT
    certainty: shown
    code: needs-kernel-option
    field: family
    text: "The kernel cannot list {family} sockets: it lacks CONFIG_{^family}_DIAG, or cannot load its module."
    fix: "Load {family}_diag on the host, or read /proc/net/{family} instead."
