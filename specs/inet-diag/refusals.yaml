name: inet-diag-refusals
doc: Why the kernel refuses to find or to abort a socket, by net/ipv4/inet_diag.c.

definitions:
  - name: diag-modules
    type: enum
    x-c-name: null
    entries:
      - { name: tcp, x-note: "CONFIG_INET_DIAG, the modules inet_diag and tcp_diag" }
      - { name: udp, x-note: &udp "CONFIG_INET_UDP_DIAG, the module udp_diag" }
      - { name: udplite, x-note: *udp }
      - { name: raw, x-note: "CONFIG_INET_RAW_DIAG, the module raw_diag" }
      - { name: sctp, x-note: "CONFIG_INET_SCTP_DIAG, the module sctp_diag" }
      - { name: dccp, x-note: "CONFIG_INET_DCCP_DIAG, the module dccp_diag" }

x-refusals:
  - operations: [getsock, destroy]
    when: sdiag-protocol == 0 and not protocol
    errno: ENOENT
    certainty: sure
    code: missing-value
    field: sdiag-protocol
    text: sdiag_protocol is 0, but a request is for the sockets of one protocol.
    fix: Set it to IPPROTO_TCP, IPPROTO_UDP or another, and ask once for each.
  - operations: getsock
    when: $flags & dump and not protocol and not sdiag-protocol in diag-modules
    errno: ENOENT
    code: not-supported
    field: sdiag-protocol
    text: "sock_diag has no handler for {sdiag-protocol} sockets."
    fix: Read /proc/net instead. MPTCP's number does not fit sdiag_protocol, and goes in INET_DIAG_REQ_PROTOCOL.
  - operations: getsock
    when: $flags & dump and (protocol or sdiag-protocol in diag-modules)
    errno: ENOENT
    certainty: shown
    code: needs-kernel-option
    field: sdiag-protocol
    text: "The kernel cannot list [{protocol}|{sdiag-protocol}] sockets[{!protocol}: that takes {note(sdiag-protocol, diag-modules)}]."
    fix: Load the protocol's diag module on the host, or read /proc/net instead.
  - operations: [getsock, destroy]
    errno: ENOENT
    code: not-found
    field: id
    text: "No {sdiag-protocol} socket has exactly these addresses and ports[: {id}]. A kernel without the protocol's diag module answers the same."
    fix: Set NLM_F_DUMP to list sockets, or take the id from a dump.
  - operations: [getsock, destroy]
    errno: ESTALE
    certainty: shown
    code: mismatch
    field: id
    text: A socket has these addresses and ports, but not this idiag_cookie.
    fix: Send the cookie from a dump, or INET_DIAG_NOCOOKIE in both of its words.
  - operations: destroy
    errno: EOPNOTSUPP
    code: needs-kernel-option
    text: Aborting a socket needs CONFIG_INET_DIAG_DESTROY, and works only for TCP, UDP and raw sockets.
    fix: Use a kernel that has the option.
  - operations: destroy
    errno: EPERM
    certainty: shown
    code: needs-capability
    text: Aborting a socket needs CAP_NET_ADMIN in the user namespace that owns its network namespace.
    fix: Run it as root or give it CAP_NET_ADMIN.
  - operations: getsock
    when: bytecode
    errno: EPERM
    code: needs-capability
    field: bytecode
    text: A filter on a socket's mark needs CAP_NET_ADMIN.
    fix: Leave the mark out of the filter, or give the sender CAP_NET_ADMIN.
  - operations: getsock
    when: bytecode
    errno: EINVAL
    code: bad-value
    field: bytecode
    text: "The filter's bytecode does not pass the kernel's check: each jump must be a multiple of 4, and land on an operation or at most 4 bytes past the end."
    fix: Correct the yes and no offsets, and the length of each condition.
