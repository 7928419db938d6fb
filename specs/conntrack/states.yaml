name: conntrack-states
doc: What a tracked connection can be, which the packet filters test too.
x-headers: [linux/netfilter/nf_conntrack_common.h, linux/netfilter/nf_conntrack_tuple_common.h]

definitions:
  - name: nf-ct-status
    type: flags
    name-prefix: ips-
    entries: [expected, seen-reply, assured, confirmed, src-nat, dst-nat, seq-adjust, src-nat-done, dst-nat-done, dying, fixed-timeout, template, untracked, helper, offload, hw-offload]
  - name: ct-direction
    type: enum
    name-prefix: ip-ct-dir-
    entries: [original, reply]
  - name: ct-info
    type: enum
    name-prefix: ip-ct-
    entries: [established, related, new, established-reply, related-reply]
  - name: ct-state
    type: flags
    x-c-name: null
    entries:
      - invalid
      - established
      - related
      - new
      - { name: untracked, value: 6 }
