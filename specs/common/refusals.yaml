name: common-refusals
doc: Why the kernel refuses a request of any family. A family's own rules come first.

x-refusals:
  - when: $protocol == route, xfrm, netfilter
    errno: EPERM
    code: needs-capability
    text: The sender lacks CAP_NET_ADMIN in the user namespace that owns this network namespace.
    fix: Run it as root or give it CAP_NET_ADMIN, both when it opens the socket and when it sends.
  - when: $protocol == generic
    errno: EPERM
    code: needs-capability
    text: The sender lacks CAP_NET_ADMIN. Many generic commands need it in the first user namespace, which root in a container lacks.
    fix: Run it as root or give it CAP_NET_ADMIN, both when it opens the socket and when it sends.
  - when: $flags & dump
    errno: EBUSY
    code: busy
    text: A socket has one dump under way at a time, and this one had not read its last to the end.
    fix: Read until NLMSG_DONE before asking again, or use another socket.
  - errno: ENOBUFS
    code: exceeds-limit
    text: The kernel had no room for the answer or for what the request adds. Most often the socket's receive buffer was full.
    fix: Read the answers as they come, or enlarge the buffer with SO_RCVBUF, and check what took effect.
