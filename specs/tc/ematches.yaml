name: tc-ematches
doc: The extended matches of the basic, flow and cgroup classifiers.
x-headers:
  - linux/pkt_cls.h
  - linux/tc_ematch/tc_em_cmp.h
  - linux/tc_ematch/tc_em_ipt.h
  - linux/tc_ematch/tc_em_meta.h
  - linux/tc_ematch/tc_em_nbyte.h
  - linux/tc_ematch/tc_em_text.h
  - linux/can.h
  - linux/netfilter.h
  - linux/netfilter/xt_set.h

definitions:
  - name: ematch-kind
    type: enum
    name-prefix: tcf-em-
    entries: [container, cmp, nbyte, u32, meta, text, vlan, canid, ipset, ipt]
  - name: ematch-flags
    type: flags
    name-prefix: tcf-em-
    entries: [{ name: and, x-c-name: TCF_EM_REL_AND }, { name: or, x-c-name: TCF_EM_REL_OR }, invert, simple]
  - name: ematch-layer
    type: enum
    name-prefix: tcf-layer-
    entries: [link, network, transport]
  - name: ematch-operand
    type: enum
    name-prefix: tcf-em-opnd-
    entries: [eq, gt, lt]
  - name: ematch-align
    type: enum
    name-prefix: tcf-em-align-
    entries: [{ name: u8, value: 1 }, u16, { name: u32, value: 4 }]
  - name: ematch-cmp-flags
    type: flags
    name-prefix: tcf-em-cmp-
    entries: [trans]
  - name: ematch-meta-type
    type: enum
    name-prefix: tcf-meta-type-
    entries: [var, int]
  - name: ematch-meta-id
    type: enum
    name-prefix: tcf-meta-id-
    entries:
      [
        value,
        random,
        loadavg-0,
        loadavg-1,
        loadavg-2,
        dev,
        priority,
        protocol,
        pkttype,
        pktlen,
        datalen,
        maclen,
        nfmark,
        tcindex,
        rtclassid,
        rtiif,
        sk-family,
        sk-state,
        sk-reuse,
        sk-bound-if,
        sk-refcnt,
        sk-shutdown,
        sk-proto,
        sk-type,
        sk-rcvbuf,
        sk-rmem-alloc,
        sk-wmem-alloc,
        sk-omem-alloc,
        sk-wmem-queued,
        sk-rcv-qlen,
        sk-snd-qlen,
        sk-err-qlen,
        sk-forward-allocs,
        sk-sndbuf,
        sk-allocs,
        { name: sk-hash, value: 36 },
        sk-lingertime,
        sk-ack-backlog,
        sk-max-ack-backlog,
        sk-prio,
        sk-rcvlowat,
        sk-rcvtimeo,
        sk-sndtimeo,
        sk-sendmsg-off,
        sk-write-pending,
        vlan-tag,
        rxhash,
      ]
  - name: ematch-ipt-hook
    type: enum
    name-prefix: nf-inet-
    entries: [pre-routing, local-in, forward, local-out, post-routing]
  - name: ematch-ipt-family
    type: enum
    name-prefix: nfproto-
    entries: [unspec, inet, ipv4, { name: ipv6, value: 10 }]

  - name: tcf-ematch-tree-hdr
    type: struct
    members:
      - { name: nmatches, type: u16 }
      - { name: progid, type: u16 }
  - name: tcf-ematch-hdr
    type: struct
    x-summary: "[{?flags&invert}not] {kind}({data}) [{?flags&and}and|{?flags&or}or]"
    members:
      - { name: matchid, type: u16 }
      - { name: kind, type: u16, enum: ematch-kind }
      - { name: flags, type: u16, enum: ematch-flags }
      - { name: pad, type: pad, len: 2 }
      - name: data
        type: binary
        x-c-name: null
        x-flexible: true
        x-switch:
          selector: kind
          cases:
            container: { type: u32, doc: "Where the bracketed matches start in the list, counting from 0." }
            cmp: { struct: tcf-em-cmp }
            nbyte: { struct: tcf-em-nbyte }
            u32: { struct: tc-u32-key }
            meta: { type: nest, nested-attributes: ematch-meta-attrs }
            text: { struct: tcf-em-text }
            canid: { struct: can-filter, x-repeat: true }
            ipset: { struct: xt-set-info }
            ipt: { type: nest, nested-attributes: ematch-ipt-attrs }
  - name: tcf-em-cmp
    type: struct
    x-summary: "{align} at {off} layer {layer} [mask {mask!=0}] {opnd} {val}"
    members:
      - { name: val, type: u32 }
      - { name: mask, type: u32, display-hint: hex }
      - { name: off, type: u16 }
      - { name: align, type: u8, enum: ematch-align, x-bits: 4 }
      - { name: flags, type: u8, enum: ematch-cmp-flags, x-bits: 4 }
      - { name: layer, type: u8, enum: ematch-layer, x-bits: 4 }
      - { name: opnd, type: u8, enum: ematch-operand, x-bits: 4 }
  - name: tcf-em-nbyte
    type: struct
    x-summary: "{len} bytes at {off} layer {layer}"
    members:
      - { name: off, type: u16 }
      - { name: len, type: u16, x-bits: 12 }
      - { name: layer, type: u16, enum: ematch-layer, x-bits: 4 }
      - { name: pattern, type: binary, x-c-name: null, x-flexible: true }
  - name: tcf-em-text
    type: struct
    x-summary: "{algo} {pattern} from {from-offset} to {to-offset}"
    members:
      - { name: algo, type: string, len: 16 }
      - { name: from-offset, type: u16 }
      - { name: to-offset, type: u16 }
      - { name: pattern-len, type: u16, x-unit: bytes }
      - { name: from-layer, type: u8, enum: ematch-layer, x-bits: 4 }
      - { name: to-layer, type: u8, enum: ematch-layer, x-bits: 4 }
      - { name: pad, type: pad, len: 1 }
      - { name: pattern, type: string, x-c-name: null, x-flexible: true }
  - name: meta-kind
    type: struct
    x-c-name: null
    x-summary: "{id}"
    members:
      - { name: type, type: u16, enum: ematch-meta-type, x-c-name: null, x-bits: 4 }
      - { name: id, type: u16, enum: ematch-meta-id, x-c-name: null, x-bits: 12 }
  - name: tcf-meta-val
    type: struct
    x-summary: "{kind} [shift {shift!=0}]"
    members:
      - { name: kind, type: binary, struct: meta-kind, x-format: high-to-low }
      - { name: shift, type: u8 }
      - { name: op, type: u8, enum: ematch-operand, doc: Only the left one counts. }
  - name: tcf-meta-hdr
    type: struct
    x-summary: "{left} {left.op} {right}"
    members:
      - { name: left, type: binary, struct: tcf-meta-val }
      - { name: right, type: binary, struct: tcf-meta-val }
  - name: can-filter
    type: struct
    x-summary: "{can-id}/{can-mask}"
    members:
      - { name: can-id, type: u32, display-hint: hex }
      - { name: can-mask, type: u32, display-hint: hex }
  - name: xt-set-info
    type: struct
    x-summary: "set {index}"
    members:
      - { name: index, type: u16 }
      - { name: dim, type: u8 }
      - { name: flags, type: u8, display-hint: hex }

attribute-sets:
  - name: ematch-attrs
    name-prefix: tca-ematch-
    x-summary: "{tree-list}"
    attributes:
      - { name: tree-hdr, type: binary, struct: tcf-ematch-tree-hdr }
      - { name: tree-list, type: indexed-array, sub-type: binary, struct: tcf-ematch-hdr }
  - name: ematch-meta-attrs
    name-prefix: tca-em-meta-
    x-summary: "[{?hdr.left.kind.id=value}{lvalue}|{hdr.left} [mask {lvalue!=0}]] {hdr.left.op} [{?hdr.right.kind.id=value}{rvalue}|{hdr.right} [mask {rvalue!=0}]]"
    attributes:
      - { name: hdr, type: binary, struct: tcf-meta-hdr }
      - { name: lvalue, type: uint, doc: "The constant, or else a mask.", x-switch: { selector: hdr.left.kind.type, cases: { var: { type: binary, x-format: text } } } }
      - { name: rvalue, type: uint, doc: "The constant, or else a mask.", x-switch: { selector: hdr.right.kind.type, cases: { var: { type: binary, x-format: text } } } }
  - name: ematch-ipt-attrs
    name-prefix: tca-em-ipt-
    x-summary: "{match-name}"
    attributes:
      - { name: hook, type: u32, enum: ematch-ipt-hook }
      - { name: match-name, type: string, checks: { max-len: 29, unterminated-ok: true } }
      - { name: match-revision, type: u8 }
      - { name: nfproto, type: u8, enum: ematch-ipt-family }
      - { name: match-data, type: binary }
