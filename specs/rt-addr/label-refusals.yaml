name: address-label-refusals
doc: Why addrlabel.c refuses a request. It has no words for any of these.

x-refusals:
  - operations: [newaddrlabel, deladdrlabel]
    when: ifal-family != inet6
    errno: EOPNOTSUPP
    certainty: sure
    code: bad-value
    field: ifal-family
    text: "Only IPv6 has address labels, and ifal_family is {ifal-family}."
    fix: "Set ifal_family to AF_INET6. An IPv4 prefix is written inside ::ffff:0:0/96."
  - operations: [newaddrlabel, deladdrlabel]
    when: ifal-family == inet6 and (not address or not label)
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: "The request lacks [{?address}IFAL_LABEL|IFAL_ADDRESS], which both an add and a delete need."
    fix: "Add [{?address}IFAL_LABEL|IFAL_ADDRESS]."
  - operations: [newaddrlabel, deladdrlabel]
    when: ifal-prefixlen > 128
    errno: EINVAL
    certainty: sure
    code: bad-value
    field: ifal-prefixlen
    text: "ifal_prefixlen is {ifal-prefixlen}, and an IPv6 prefix has at most 128 bits."
    fix: "Set ifal_prefixlen to 128 or less."
  - operations: [newaddrlabel, deladdrlabel]
    when: label == 0xffffffff
    errno: EINVAL
    certainty: sure
    code: bad-value
    field: label
    text: "IFAL_LABEL is 0xffffffff, which the kernel keeps for addresses that have no label."
    fix: "Give a lower number, also in a delete."
  - operations: [newaddrlabel]
    when: within(address, "::ffff:0:0/96") and ifal-prefixlen > 96
    errno: EINVAL
    certainty: shown
    code: bad-value
    field: ifal-prefixlen
    text: "IPv4-mapped addresses have one label together, so {address} cannot have a prefix of {ifal-prefixlen} bits."
    fix: "Label ::ffff:0:0/96 as a whole."
  - operations: [newaddrlabel]
    when: ifal-index != 0
    errno: EINVAL
    code: no-such-device
    field: ifal-index
    text: "The device {ifal-index} is not in the socket's network namespace."
    fix: "Look the index up again in that namespace."
  - operations: [newaddrlabel]
    errno: EEXIST
    certainty: shown
    code: exists
    field: address
    text: "{address}/{ifal-prefixlen} has a label already[ on {ifal-index!=0}]. The kernel starts with those of RFC 6724."
    fix: "Send NLM_F_REPLACE to change it, or delete it first."
  - operations: [deladdrlabel]
    errno: ESRCH
    certainty: shown
    code: not-found
    field: address
    text: "There is no label for exactly {address}/{ifal-prefixlen} [on {ifal-index!=0}|without a device]."
    fix: "List the labels, and give the same prefix and device."
