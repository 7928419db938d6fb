name: nftables-refusals-expressions
doc: Why the kernel refuses an expression of a rule, whatever chain it is in.

definitions:
  - name: expression-name
    type: enum
    x-c-name: null
    entries:
      [
        bitwise,
        byteorder,
        cmp,
        connlimit,
        counter,
        ct,
        dup,
        dynset,
        exthdr,
        fib,
        flow_offload,
        fwd,
        hash,
        immediate,
        inner,
        last,
        limit,
        log,
        lookup,
        masq,
        match,
        meta,
        nat,
        notrack,
        numgen,
        objref,
        osf,
        payload,
        queue,
        quota,
        range,
        redir,
        reject,
        rt,
        socket,
        synproxy,
        target,
        tproxy,
        tunnel,
        xfrm,
      ]
  - name: nft-keyword
    type: enum
    x-c-name: null
    doc: Words of nft's language, with the expressions that it makes of them.
    entries:
      - { name: masquerade, x-note: masq }
      - { name: redirect, x-note: redir }
      - { name: snat, x-note: nat }
      - { name: dnat, x-note: nat }
      - { name: verdict, x-note: immediate }
      - { name: accept, x-note: immediate }
      - { name: drop, x-note: immediate }
      - { name: jump, x-note: immediate }
      - { name: goto, x-note: immediate }
      - { name: conntrack, x-note: ct }
      - { name: flow, x-note: flow_offload }
      - { name: vmap, x-note: lookup }

x-refusals:
  - &required
    operations: [newrule]
    in: expressions.elem
    when: not name
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: An expression has no NFTA_EXPR_NAME.
    fix: Give each NFTA_LIST_ELEM an NFTA_EXPR_NAME and an NFTA_EXPR_DATA.
  - &data
    <<: *required
    fix: Add it inside NFTA_EXPR_DATA.
    when: name == cmp and (not data.sreg or not data.op or not data.data)
    text: The {name} expression lacks [{!data.sreg}NFTA_CMP_SREG|{!data.op}NFTA_CMP_OP|NFTA_CMP_DATA].
  - <<: *data
    when: name == immediate and (not data.dreg or not data.data)
    text: The {name} expression lacks [{!data.dreg}NFTA_IMMEDIATE_DREG|NFTA_IMMEDIATE_DATA].
  - <<: *data
    when: name == payload and (not data.base or not data.offset or not data.len)
    text: The {name} expression lacks [{!data.base}NFTA_PAYLOAD_BASE|{!data.offset}NFTA_PAYLOAD_OFFSET|NFTA_PAYLOAD_LEN].
  - <<: *data
    when: name == meta, ct, rt, socket and not data.key
    text: The {name} expression lacks NFTA_{^name}_KEY.
  - <<: *data
    when: name == bitwise and (not data.sreg or not data.dreg or not data.len)
    text: The {name} expression lacks [{!data.sreg}NFTA_BITWISE_SREG|{!data.dreg}NFTA_BITWISE_DREG|NFTA_BITWISE_LEN].
  - <<: *data
    when: name == byteorder and (not data.sreg or not data.dreg or not data.op or not data.len or not data.size)
    text: The {name} expression lacks [{!data.sreg}NFTA_BYTEORDER_SREG|{!data.dreg}NFTA_BYTEORDER_DREG|{!data.op}NFTA_BYTEORDER_OP|{!data.len}NFTA_BYTEORDER_LEN|NFTA_BYTEORDER_SIZE].
  - <<: *data
    when: name == range and (not data.sreg or not data.op or not data.from-data or not data.to-data)
    text: The {name} expression lacks [{!data.sreg}NFTA_RANGE_SREG|{!data.op}NFTA_RANGE_OP|{!data.from-data}NFTA_RANGE_FROM_DATA|NFTA_RANGE_TO_DATA].
  - <<: *data
    when: name == lookup and (not data.set or not data.sreg)
    text: The {name} expression lacks [{!data.set}NFTA_LOOKUP_SET|NFTA_LOOKUP_SREG].
  - <<: *data
    when: name == dynset and (not data.set-name or not data.op or not data.sreg-key)
    text: The {name} expression lacks [{!data.set-name}NFTA_DYNSET_SET_NAME|{!data.op}NFTA_DYNSET_OP|NFTA_DYNSET_SREG_KEY].
  - <<: *data
    when: name == nat and (not data.type or not data.family)
    text: The {name} expression lacks [{!data.type}NFTA_NAT_TYPE|NFTA_NAT_FAMILY].
  - <<: *data
    when: name == reject and not data.type
    text: The {name} expression lacks NFTA_REJECT_TYPE.
  - <<: *data
    when: name == limit and (not data.rate or not data.unit)
    text: The {name} expression lacks [{!data.rate}NFTA_LIMIT_RATE|NFTA_LIMIT_UNIT].
  - <<: *data
    when: name == quota and not data.bytes
    text: The {name} expression lacks NFTA_QUOTA_BYTES.
  - <<: *data
    when: name == fib and (not data.dreg or not data.result or not data.flags)
    text: The {name} expression lacks [{!data.dreg}NFTA_FIB_DREG|{!data.result}NFTA_FIB_RESULT|NFTA_FIB_FLAGS].
  - <<: *data
    when: name == tproxy and not data.family
    text: The {name} expression lacks NFTA_TPROXY_FAMILY.
  - <<: *data
    when: name == match, target and (not data.name or not data.rev or not data.info)
    text: The {name} expression lacks [{!data.name}NFTA_{^name}_NAME|{!data.rev}NFTA_{^name}_REV|NFTA_{^name}_INFO].
  - <<: *data
    when: name == payload, meta, ct and not data.dreg and not data.sreg
    text: The {name} expression has neither NFTA_{^name}_DREG to load into nor NFTA_{^name}_SREG to set from.
    fix: Add NFTA_{^name}_DREG to read the value, or NFTA_{^name}_SREG to write it.
  - <<: *data
    when: name == bitwise and not data.op != mask-xor and (not data.mask or not data.xor)
    text: The bitwise expression computes (register & mask) ^ xor, and lacks [{!data.mask}NFTA_BITWISE_MASK|NFTA_BITWISE_XOR].
    fix: Give both, with zeros in NFTA_BITWISE_XOR for a plain AND.
  - <<: *data
    when: name == nat and not data.reg-addr-min and not data.reg-proto-min
    text: The nat expression has nothing to translate to. It lacks both NFTA_NAT_REG_ADDR_MIN and NFTA_NAT_REG_PROTO_MIN.
    fix: Load the address or the port with an immediate expression, and name its register.
  - <<: *data
    when: name == reject and data.type != tcp-rst and not data.icmp-code
    text: A reject of the type {data.type} needs NFTA_REJECT_ICMP_CODE.
  - <<: *data
    when: name == queue and not data.num and not data.sreg-qnum
    text: The queue expression lacks NFTA_QUEUE_NUM, which it needs for queue 0 too.
  - <<: *data
    when: name == ct and data.dreg and data.key == src, dst, src-ip, dst-ip, src-ip6, dst-ip6, proto-src, proto-dst and not data.direction
    text: The ct key {data.key} differs by direction, and the expression lacks NFTA_CT_DIRECTION.
    fix: Add NFTA_CT_DIRECTION, 0 for the original direction or 1 for the reply.
  - <<: *data
    when: name == cmp, immediate and data.data and not data.data.value and not data.data.verdict
    field: data.data
    text: NFTA_{^name}_DATA is a nest, and this one holds neither NFTA_DATA_VALUE nor NFTA_DATA_VERDICT.
    fix: Wrap the bytes in NFTA_DATA_VALUE.
  - <<: *data
    when: name == immediate and data.data.verdict.code == jump, goto and not data.data.verdict.chain and not data.data.verdict.chain-id
    field: data.data.verdict
    text: The verdict {data.data.verdict.code} lacks NFTA_VERDICT_CHAIN to say where to go.
    fix: Add NFTA_VERDICT_CHAIN with the chain's name.

  - &conflict
    <<: *required
    code: conflicting-values
    when: name == payload, meta, ct and data.dreg and data.sreg
    field: data.sreg
    text: The {name} expression either loads or sets, and this one has both NFTA_{^name}_DREG and NFTA_{^name}_SREG.
    fix: Keep NFTA_{^name}_DREG to read the value, or NFTA_{^name}_SREG to write it.
  - <<: *conflict
    when: name == immediate and data.data.verdict and data.dreg != reg-verdict
    field: data.dreg
    text: A verdict goes into NFT_REG_VERDICT, and this immediate puts {data.data.verdict.code} into {data.dreg}.
    fix: Set NFTA_IMMEDIATE_DREG to NFT_REG_VERDICT (0).
  - <<: *conflict
    when: name == immediate and data.data.value and data.dreg == reg-verdict
    field: data.data
    text: NFT_REG_VERDICT takes only NFTA_DATA_VERDICT, and this immediate gives it NFTA_DATA_VALUE.
    fix: Send a verdict as NFTA_VERDICT_CODE inside NFTA_DATA_VERDICT, or put the value into NFT_REG_1.
  - <<: *conflict
    when: name == log and data.group and (data.level or data.flags)
    certainty: shown
    field: data.group
    text: NFTA_LOG_GROUP sends packets to nflog, and [{?data.level}NFTA_LOG_LEVEL|NFTA_LOG_FLAGS] is only for the kernel's log.
    fix: Leave one of the two out.
  - <<: *conflict
    when: name == ct and data.direction and data.key == state, direction, status, mark, secmark, expiration, helper, labels
    field: data.direction
    text: The ct key {data.key} is the same in both directions, and takes no NFTA_CT_DIRECTION.
    fix: Leave NFTA_CT_DIRECTION out.
  - <<: *conflict
    when: name == lookup and data.dreg and data.flags & inv
    field: data.flags
    text: An inverted lookup finds no element, so it has no value for NFTA_LOOKUP_DREG.
    fix: Clear NFT_LOOKUP_F_INV, or leave NFTA_LOOKUP_DREG out.
  - <<: *conflict
    when: name == nat and nfgen-family == ipv4, ipv6 and data.family != value(nfgen-family)
    errno: EOPNOTSUPP
    field: data.family
    text: NFTA_NAT_FAMILY is {data.family}, and the table's family is {nfgen-family}. They may differ only in an inet table.
    fix: Set NFTA_NAT_FAMILY to NFPROTO_{^nfgen-family}.
  - <<: *conflict
    when: name == nat and data.reg-addr-min and data.family != ipv4, ipv6
    errno: EAFNOSUPPORT
    field: data.family
    text: NFTA_NAT_FAMILY says how long the address is, and {data.family} does not.
    fix: Set NFTA_NAT_FAMILY to NFPROTO_IPV4 or NFPROTO_IPV6, also in an inet table.
  - <<: *conflict
    when: name == tproxy and nfgen-family == ipv4, ipv6 and data.family != value(nfgen-family)
    field: data.family
    text: NFTA_TPROXY_FAMILY is {data.family}, and the table's family is {nfgen-family}. They may differ only in an inet table.
    fix: Set NFTA_TPROXY_FAMILY to NFPROTO_{^nfgen-family}.
  - <<: *conflict
    when: >-
      (name == masq, redir and nfgen-family == arp, bridge, netdev) or (name == fwd and nfgen-family == inet, ipv4, ipv6, arp, bridge)
      or (name == dup and nfgen-family == inet, arp, bridge) or (name == reject and nfgen-family == arp)
    errno: ENOENT
    certainty: shown
    field: name
    text: >-
      The family {nfgen-family} has no {name} expression. It exists only in
      [{?name=fwd}netdev|{?name=dup}ipv4, ipv6 and netdev|{?name=reject}the other families|ipv4, ipv6 and inet].
    fix: Put the rule in a table of such a family.
  - <<: *conflict
    when: (name == nat, tproxy, socket, synproxy, flow_offload, rt, xfrm, osf and nfgen-family == arp, bridge, netdev) or (name == queue and nfgen-family == arp, netdev)
    errno: EOPNOTSUPP
    certainty: shown
    field: name
    text: The {name} expression does not work in the family {nfgen-family}.
    fix: Put the rule in an inet table.

  - &swapped
    <<: *required
    when: name == payload and data.offset > 0xffffff and masked(data.offset, 0xffffff) == 0
    errno: [ERANGE, EINVAL]
    certainty: shown
    code: byte-swapped
    field: data.offset
    text: NFTA_PAYLOAD_OFFSET is {data.offset}, which is {byte(data.offset, 0)} in host order. The integers of nftables are in network order.
    fix: Send each integer through htonl().
  - <<: *swapped
    when: name == bitwise and data.len > 0xffffff and masked(data.len, 0xffffff) == 0
    certainty: sure
    field: data.len
    text: NFTA_BITWISE_LEN is {value(data.len)}, which is {byte(data.len, 0)} in host order. The integers of nftables are in network order.
  - <<: *swapped
    when: name == limit and data.unit > 0xffffffffff
    errno: EOVERFLOW
    field: data.unit
    text: NFTA_LIMIT_UNIT is {value(data.unit)} seconds, as a small number in host order would be. The integers of nftables are in network order.
    fix: Send the rate and the unit through htobe64().

  - &value
    <<: *required
    code: bad-value
    when: name == cmp and data.op > 5
    field: data.op
    text: NFTA_CMP_OP is {data.op}, and the comparisons are NFT_CMP_EQ (0) to NFT_CMP_GTE (5).
    fix: Send one of those, in network order.
  - <<: *value
    when: name == immediate and data.data.verdict.code != accept, drop, continue, break, return, jump, goto
    certainty: shown
    field: data.data.verdict.code
    text: "{data.data.verdict.code} is no verdict that a rule can give. Those are NF_ACCEPT, NF_DROP, NFT_CONTINUE, NFT_BREAK, NFT_RETURN, NFT_JUMP and NFT_GOTO."
    fix: Send one of those in network order. To queue or reject a packet, use the expression of that name.
  - <<: *value
    when: name == limit and data.rate == 0
    certainty: shown
    field: data.rate
    text: NFTA_LIMIT_RATE is 0, and a limit must let something through.
    fix: Give a rate of 1 or more.
  - <<: *value
    when: name == meta and data.sreg and data.key != mark, priority, secmark, nftrace, pkttype, bri-broute
    errno: EOPNOTSUPP
    certainty: shown
    field: data.key
    text: NFTA_META_SREG sets a value, and the meta key {data.key} can only be read.
    fix: Use NFTA_META_DREG to load it.
  - <<: *value
    when: name == ct and data.sreg and data.key != mark, labels, zone, eventmask, secmark
    errno: EOPNOTSUPP
    certainty: shown
    field: data.key
    text: NFTA_CT_SREG sets a value, and the ct key {data.key} can only be read.
    fix: Use NFTA_CT_DREG to load it.
  - &size
    <<: *required
    code: wrong-size
    when: name == cmp, immediate and size(data.data.value) > 16
    errno: [EOVERFLOW, EINVAL]
    field: data.data.value
    text: The {name} expression takes at most 16 bytes, and its NFTA_DATA_VALUE has {size(data.data.value)}.
    fix: Cut it to the field's size, or split it over several expressions.
  - <<: *size
    when: name == cmp, immediate and size(data.data.value) == 0
    errno: EINVAL
    text: The NFTA_DATA_VALUE of the {name} expression is empty.
    fix: Give it 1 to 16 bytes.
  - <<: *size
    when: name == bitwise and data.len <= 16 and (size(data.mask.value) != value(data.len) or size(data.xor.value) != value(data.len))
    errno: EINVAL
    field: data.len
    text: NFTA_BITWISE_LEN is {value(data.len)}, while the mask has {size(data.mask.value)} bytes and the xor has {size(data.xor.value)}. All three must agree.
    fix: Give the mask and the xor {value(data.len)} bytes each.
  - <<: *size
    when: name == range and size(data.from-data.value) != size(data.to-data.value)
    errno: EINVAL
    field: data.to-data
    text: The range starts with {size(data.from-data.value)} bytes and ends with {size(data.to-data.value)}.
    fix: Give both ends the size of the field that is compared.

  - &unknown
    operations: [newrule]
    in: expressions.elem
    when: name in nft-keyword
    errno: ENOENT
    certainty: shown
    hint: true
    code: unknown-kind
    field: name
    text: '"{name}" is no expression. The kernel does this with "{note(name, nft-keyword)}".'
    fix: Use the expression "{note(name, nft-keyword)}".
  - <<: *unknown
    when: nearest(name, expression-name) and not name in nft-keyword
    text: There is no expression "{name}". The nearest is "{nearest(name, expression-name)}".
    fix: Set NFTA_EXPR_NAME to "{nearest(name, expression-name)}".
  - <<: *unknown
    when: name and not name in expression-name and not name in nft-keyword and not nearest(name, expression-name)
    certainty: likely
    text: Linux 6.12 has no expression "{name}". A match or target of iptables goes inside the expression "match" or "target".
    fix: Compare with what nft --debug=netlink prints for the same rule.
