name: rt-nsid-refusals
doc: Why the kernel refuses a request about a namespace's id.

x-refusals:
  - operations: newnsid
    when: not nsid
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: RTM_NEWNSID needs NETNSA_NSID.
    fix: Add it, with -1 to have the kernel pick an id.
  - operations: newnsid
    when: not pid and not fd
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: "The request names no namespace: it has neither NETNSA_FD nor NETNSA_PID."
    fix: Add one of them. The attributes start after struct rtgenmsg and 3 bytes of padding.
  - operations: getnsid
    when: not pid and not fd and not nsid and not $flags & dump
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: "The request names no namespace: it has none of NETNSA_FD, NETNSA_PID and NETNSA_NSID."
    fix: Add one of them, or set NLM_F_DUMP to list the ids. The attributes start after struct rtgenmsg and 3 bytes of padding.
  - when: pid
    errno: ESRCH
    says: &invalid Peer netns reference is invalid
    certainty: shown
    code: not-found
    field: pid
    text: No process has the id {pid} in the sender's PID namespace.
    fix: Give the id of a live process as the sender sees it, or an open namespace in NETNSA_FD.
  - when: fd and not pid
    errno: EBADF
    says: *invalid
    certainty: shown
    code: bad-value
    field: fd
    text: The sender has no open file with the number {fd}.
    fix: &open Open /proc/PID/ns/net or /run/netns/NAME, and keep it open until the request is sent.
  - operations: getnsid
    when: target-nsid
    errno: EINVAL
    says: [Target netns reference is invalid, Invalid target network namespace id]
    code: not-found
    field: target-nsid
    text: No namespace has the id {target-nsid} (NETNSA_TARGET_NSID), as seen from this one.
    fix: List the ids with NLM_F_DUMP, as `ip netns list-id` does.
  - when: fd and not pid and not $flags & dump
    errno: EINVAL
    says: *invalid
    code: bad-value
    field: fd
    text: The sender's file {fd} is no network namespace. A file under /run/netns is one only while a namespace is mounted on it.
    fix: *open
  - operations: getnsid
    when: nsid and not pid and not fd
    errno: ENOENT
    says: *invalid
    certainty: shown
    code: not-found
    field: nsid
    text: No namespace has the id {nsid}, as seen from this one.
    fix: List the ids with NLM_F_DUMP, as `ip netns list-id` does.
  - operations: getnsid
    when: target-nsid
    errno: EACCES
    says: [Target netns reference is invalid, Invalid target network namespace id]
    certainty: shown
    code: needs-capability
    field: target-nsid
    text: Even to read, the sender needs CAP_NET_ADMIN over the namespace with the id {target-nsid}.
    fix: Give it CAP_NET_ADMIN there, or send from a socket opened in that namespace.
  - operations: newnsid
    when: nsid < 0
    errno: EEXIST
    says: &assigned already has a nsid
    certainty: shown
    code: exists
    text: &has-id The namespace already has an id, and an id cannot change. The kernel assigns one by itself when it first has to name a namespace, as for a veth's peer.
    fix: &read-id Read its id with RTM_GETNSID and use that, or assign the id before moving any link there.
  - operations: newnsid
    errno: EEXIST
    says: *assigned
    certainty: said
    code: exists
    text: *has-id
    fix: *read-id
  - operations: newnsid
    errno: EEXIST
    says: nsid is already used
    certainty: said
    code: exists
    field: nsid
    text: Another namespace has the id {nsid}.
    fix: Choose another id, or send -1 to have the kernel pick one.
  - operations: newnsid
    errno: EEXIST
    code: one-of
    text: Either the namespace already has an id, which cannot change, or another namespace has the id {nsid}.
    fix: Read the ids with RTM_GETNSID first.
