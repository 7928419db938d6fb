name: xfrm-structs
doc: The structs of xfrm, as laid out where a u64 is aligned to 8 bytes, which is everywhere but on 32-bit x86.
x-headers: [linux/xfrm.h, linux/udp.h]
x-import: [common/net]

definitions:
  - name: xfrm-mode
    type: enum
    name-prefix: xfrm-mode-
    entries: [transport, tunnel, routeoptimization, in-trigger, beet, { name: iptfs, x-since: later }]
  - name: xfrm-share
    type: enum
    name-prefix: xfrm-share-
    entries: [any, session, user, unique]
  - name: state-flags
    type: flags
    name-prefix: xfrm-state-
    entries: [noecn, decap-dscp, nopmtudisc, wildrecv, icmp, af-unspec, align4, esn]
  - name: policy-dir
    type: enum
    name-prefix: xfrm-policy-
    entries: [in, out, fwd, { name: socket-in, x-c-name: null }, { name: socket-out, x-c-name: null }]
  - name: policy-action
    type: enum
    name-prefix: xfrm-policy-
    entries: [allow, block]
  - name: policy-flags
    type: flags
    name-prefix: xfrm-policy-
    entries: [localok, icmp, cpu-acquire]
  - name: policy-type
    type: enum
    name-prefix: xfrm-policy-type-
    entries: [main, sub, { name: any, value: 255 }]
  - name: default-action
    type: enum
    name-prefix: xfrm-userpolicy-
    entries: [unspec, block, accept]
  - name: aevent-flags
    type: flags
    name-prefix: xfrm-ae-
    entries:
      - { name: rthr, doc: The replay threshold. }
      - { name: rval, doc: The replay counters. }
      - { name: lval, doc: The lifetime counters. }
      - { name: ethr, doc: The timer's threshold. }
      - { name: cr, doc: Sent because the replay counters moved. }
      - { name: ce, doc: Sent because the timer ran out. }
      - { name: cu, doc: Sent because of an update. }
  - name: offload-flags
    type: flags
    name-prefix: xfrm-offload-
    entries: [ipv6, inbound, packet]
  - name: encap-type
    type: enum
    name-prefix: udp-encap-
    entries: [{ name: espinudp-non-ike, value: 1 }, espinudp, { name: espintcp, value: 7, x-c-name: TCP_ENCAP_ESPINTCP }]
  - name: context-doi
    type: enum
    name-prefix: xfrm-sc-doi-
    entries: [reserved, lsm]
  - name: context-alg
    type: enum
    name-prefix: xfrm-sc-alg-
    entries: [reserved, selinux]
  - name: lifetime-limit
    type: enum
    x-c-name: null
    entries: [{ name: unlimited, value: 0xffffffffffffffff }]

  - name: xfrm-selector
    type: struct
    x-summary: "src {saddr}/{prefixlen-s} dst {daddr}/{prefixlen-d} [proto {proto!=ip}] [{?sport-mask!=0}sport {sport}] [{?dport-mask!=0}dport {dport}] [dev {ifindex!=0}]"
    members:
      - { name: daddr, <<: &address { type: binary, len: 16, display-hint: ipv6, x-switch: { selector: family, cases: &ipv4 { inet: { x-format: padded-ipv4 } } } } }
      - { name: saddr, <<: *address }
      - { name: dport, <<: &port { type: u16, byte-order: big-endian } }
      - { name: dport-mask, <<: *port, display-hint: hex }
      - { name: sport, <<: *port }
      - { name: sport-mask, <<: *port, display-hint: hex }
      - { name: family, type: u16, enum: address-family }
      - { name: prefixlen-d, type: u8 }
      - { name: prefixlen-s, type: u8 }
      - { name: proto, type: u8, enum: ip-protocol, doc: Zero matches any. }
      - { name: pad, type: pad, len: 3 }
      - { name: ifindex, type: s32, x-format: ifindex }
      - { name: user, type: u32 }
  - name: xfrm-id
    type: struct
    x-summary: &id-summary "dst {daddr} proto {proto} [spi {spi!=0}]"
    members:
      - name: daddr
        type: binary
        len: 16
        display-hint: ipv6
        # A template that gives no family has its policy's.
        x-switch: &by-template { selector: family, cases: { <<: *ipv4, unspec: { x-switch: { selector: sel.family, cases: *ipv4 } } } }
      - &spi { name: spi, type: u32, byte-order: big-endian, display-hint: hex }
      - &proto { name: proto, type: u8, enum: ip-protocol }
      - { name: pad, type: pad, len: 3 }
  - name: acquire-id
    type: struct
    x-c-name: xfrm_id
    doc: An acquire has no family of its own. Its endpoints are those of the policy's template, and not of the traffic.
    x-summary: *id-summary
    members:
      - { name: daddr, <<: &endpoint { type: binary, len: 16, display-hint: ipv6, x-switch: { <<: *by-template, selector: tmpl.family } } }
      - *spi
      - *proto
      - { name: pad, type: pad, len: 3 }
  - name: xfrm-lifetime-cfg
    type: struct
    doc: A soft limit asks for a new key, and a hard one ends the state or policy.
    x-summary: >-
      [soft {soft-byte-limit!=unlimited} bytes] [hard {hard-byte-limit!=unlimited} bytes] [soft {soft-packet-limit!=unlimited} packets] [hard {hard-packet-limit!=unlimited} packets]
      [soft {soft-add-expires-seconds!=0}] [hard {hard-add-expires-seconds!=0}] [soft {soft-use-expires-seconds!=0} of use] [hard {hard-use-expires-seconds!=0} of use]
      [{?soft-byte-limit=unlimited}{?hard-byte-limit=unlimited}{?soft-packet-limit=unlimited}{?hard-packet-limit=unlimited}{?soft-add-expires-seconds=0}{?hard-add-expires-seconds=0}{?soft-use-expires-seconds=0}{?hard-use-expires-seconds=0}no limits]
    members:
      - { name: soft-byte-limit, type: u64, enum: lifetime-limit, x-unit: bytes }
      - { name: hard-byte-limit, type: u64, enum: lifetime-limit, x-unit: bytes }
      - { name: soft-packet-limit, type: u64, enum: lifetime-limit }
      - { name: hard-packet-limit, type: u64, enum: lifetime-limit }
      - { name: soft-add-expires-seconds, type: u64, x-unit: s, doc: From when it was added; zero is never. }
      - { name: hard-add-expires-seconds, type: u64, x-unit: s, doc: From when it was added; zero is never. }
      - { name: soft-use-expires-seconds, type: u64, x-unit: s, doc: From its first use; zero is never. }
      - { name: hard-use-expires-seconds, type: u64, x-unit: s, doc: From its first use; zero is never. }
  - name: xfrm-lifetime-cur
    type: struct
    x-summary: "{bytes} bytes {packets} packets [added {add-time!=0}] [used {use-time!=0}]"
    members:
      - { name: bytes, type: u64, x-unit: bytes }
      - { name: packets, type: u64 }
      - { name: add-time, type: u64, x-unit: unix-s }
      - { name: use-time, type: u64, x-unit: unix-s }
  - name: xfrm-stats
    type: struct
    x-summary: "replay-window {replay-window} replay {replay} failed {integrity-failed}"
    members:
      - { name: replay-window, type: u32, doc: Packets dropped as older than the window. }
      - { name: replay, type: u32, doc: Packets dropped as seen before. }
      - { name: integrity-failed, type: u32 }

  - name: xfrm-usersa-info
    type: struct
    x-summary: "src {saddr} {id} [reqid {reqid!=0}] mode {mode} [flag {flags!=0}]"
    members:
      - &sel { name: sel, type: binary, struct: xfrm-selector }
      - { name: id, type: binary, struct: xfrm-id }
      - { name: saddr, <<: *address }
      - &lft { name: lft, type: binary, struct: xfrm-lifetime-cfg }
      - &curlft { name: curlft, type: binary, struct: xfrm-lifetime-cur }
      - { name: stats, type: binary, struct: xfrm-stats }
      - { name: seq, type: u32, doc: The number of the acquire that this answers. }
      - { name: reqid, type: u32, doc: Ties the state to the templates with the same number. }
      - { name: family, type: u16, enum: address-family }
      - { name: mode, type: u8, enum: xfrm-mode }
      - { name: replay-window, type: u8, x-unit: packets }
      - { name: flags, type: u8, enum: state-flags }
      - { name: pad, type: pad, len: 7 }
  - name: xfrm-usersa-id
    type: struct
    x-summary: *id-summary
    members:
      - { name: daddr, <<: *address }
      - *spi
      - { name: family, type: u16, enum: address-family }
      - *proto
      - { name: pad, type: pad, len: 1 }
  - name: xfrm-userspi-info
    type: struct
    x-summary: "{info} spi from {min} to {max}"
    members:
      - { name: info, type: binary, struct: xfrm-usersa-info }
      - { name: min, type: u32, display-hint: hex }
      - { name: max, type: u32, display-hint: hex }
  - name: xfrm-user-expire
    type: struct
    x-summary: "[{?hard=0}soft|hard] limit: {state}"
    members:
      - { name: state, type: binary, struct: xfrm-usersa-info }
      - { name: hard, type: u8 }
      - { name: pad, type: pad, len: 7 }
  - name: xfrm-usersa-flush
    type: struct
    x-summary: "[proto {proto!=ip,raw}|all states]"
    members:
      - { name: proto, type: u8, enum: ip-protocol, x-note: "[{?proto=ip}any|{?proto=raw}here: ESP, AH and IPComp]" }
  - name: xfrm-aevent-id
    type: struct
    x-summary: "src {saddr} {sa-id} [reqid {reqid!=0}] [{flags!=0}]"
    members:
      - { name: sa-id, type: binary, struct: xfrm-usersa-id }
      - { name: saddr, <<: *address, x-switch: { selector: sa-id.family, cases: *ipv4 } }
      - { name: flags, type: u32, enum: aevent-flags }
      - { name: reqid, type: u32 }
  - name: xfrm-user-mapping
    type: struct
    x-summary: "{id} from {old-saddr} port {old-sport} to {new-saddr} port {new-sport}"
    members:
      - { name: id, type: binary, struct: xfrm-usersa-id }
      - { name: reqid, type: u32 }
      - { name: old-saddr, <<: *address, x-switch: { selector: id.family, cases: *ipv4 } }
      - { name: new-saddr, <<: *address, x-switch: { selector: id.family, cases: *ipv4 } }
      - { name: old-sport, <<: *port }
      - { name: new-sport, <<: *port }

  - name: xfrm-userpolicy-info
    type: struct
    x-summary: "{sel} dir {dir} [action {action!=allow}] [index {index!=0}] priority {priority} [flag {flags!=0}]"
    members:
      - *sel
      - *lft
      - *curlft
      - { name: priority, type: u32, doc: The lower wins. }
      - { name: index, type: u32 }
      - { name: dir, type: u8, enum: policy-dir }
      - { name: action, type: u8, enum: policy-action }
      - { name: flags, type: u8, enum: policy-flags }
      - { name: share, type: u8, enum: xfrm-share }
      - { name: pad, type: pad, len: 4 }
  - name: xfrm-userpolicy-id
    type: struct
    x-summary: "[index {index!=0}|{sel}] dir {dir}"
    members:
      - *sel
      - { name: index, type: u32, doc: "If it is not zero, the selector is ignored." }
      - { name: dir, type: u8, enum: policy-dir }
      - { name: pad, type: pad, len: 3 }
  - name: xfrm-user-polexpire
    type: struct
    x-summary: "[{?hard=0}soft|hard] limit: {pol}"
    members:
      - { name: pol, type: binary, struct: xfrm-userpolicy-info }
      - { name: hard, type: u8 }
      - { name: pad, type: pad, len: 7 }
  - name: xfrm-user-acquire
    type: struct
    x-summary: "src {saddr} {id} sel {sel} seq {seq}"
    members:
      - { name: id, type: binary, struct: acquire-id }
      - { name: saddr, <<: *endpoint }
      - *sel
      - { name: policy, type: binary, struct: xfrm-userpolicy-info }
      - &aalgos { name: aalgos, type: u32, display-hint: hex, doc: A bit for each authentication algorithm that is allowed. }
      - &ealgos { name: ealgos, type: u32, display-hint: hex, doc: A bit for each cipher that is allowed. }
      - &calgos { name: calgos, type: u32, display-hint: hex, doc: A bit for each compression algorithm that is allowed. }
      - { name: seq, type: u32 }
  - name: xfrm-user-report
    type: struct
    x-summary: "proto {proto} sel {sel}"
    members:
      - *proto
      - { name: pad, type: pad, len: 3 }
      - *sel
  - name: xfrm-userpolicy-default
    type: struct
    x-summary: "[in {in!=unspec}] [fwd {fwd!=unspec}] [out {out!=unspec}]"
    members:
      - { name: in, type: u8, enum: default-action }
      - { name: fwd, type: u8, enum: default-action }
      - { name: out, type: u8, enum: default-action }
  - name: database-header
    type: struct
    x-c-name: null
    members:
      - { name: flags, type: u32, display-hint: hex, x-c-name: null, doc: The kernel only echoes it. }

  - name: xfrm-algo
    type: struct
    x-summary: "{alg-name}"
    members:
      - &alg-name { name: alg-name, type: string, len: 64 }
      - &alg-key-len { name: alg-key-len, type: u32, x-unit: bits }
      - &alg-key { name: alg-key, type: binary, x-flexible: true, x-secret: true }
  - name: xfrm-algo-auth
    type: struct
    x-summary: "{alg-name} truncated to {alg-trunc-len}"
    members:
      - *alg-name
      - *alg-key-len
      - { name: alg-trunc-len, type: u32, x-unit: bits }
      - *alg-key
  - name: xfrm-algo-aead
    type: struct
    x-summary: "{alg-name} icv {alg-icv-len}"
    members:
      - *alg-name
      - *alg-key-len
      - { name: alg-icv-len, type: u32, x-unit: bits }
      - *alg-key
  - name: xfrm-encap-tmpl
    type: struct
    x-summary: "{encap-type} sport {encap-sport} dport {encap-dport}"
    members:
      - { name: encap-type, type: u16, enum: encap-type }
      - { name: encap-sport, <<: *port, x-well-known: [500, 4500] }
      - { name: encap-dport, <<: *port, x-well-known: [500, 4500] }
      - { name: pad, type: pad, len: 2 }
      - { name: encap-oa, <<: *address, doc: The address before NAT. }
  - name: xfrm-user-tmpl
    type: struct
    x-summary: "src {saddr} {id} [reqid {reqid!=0}] mode {mode} [{?optional!=0}level use]"
    members:
      - { name: id, type: binary, struct: xfrm-id }
      - { name: family, type: u16, enum: address-family }
      - { name: pad, type: pad, len: 2 }
      - { name: saddr, <<: *address, x-switch: *by-template }
      - { name: reqid, type: u32 }
      - { name: mode, type: u8, enum: xfrm-mode }
      - { name: share, type: u8, enum: xfrm-share }
      - { name: optional, type: u8 }
      - { name: pad2, type: pad, len: 1 }
      - *aalgos
      - *ealgos
      - *calgos
  - name: xfrm-user-sec-ctx
    type: struct
    x-summary: "{context}"
    members:
      - { name: len, type: u16, x-unit: bytes }
      - { name: exttype, type: u16 }
      - { name: ctx-alg, type: u8, enum: context-alg }
      - { name: ctx-doi, type: u8, enum: context-doi }
      - { name: ctx-len, type: u16, x-unit: bytes }
      - { name: context, type: string, x-flexible: true, x-c-name: null }
  - name: xfrm-replay-state
    type: struct
    x-summary: "seq {seq} oseq {oseq} bitmap {bitmap}"
    members:
      - { name: oseq, type: u32, doc: The last sequence number sent. }
      - { name: seq, type: u32, doc: The highest sequence number received. }
      - { name: bitmap, type: u32, display-hint: hex }
  - name: xfrm-replay-state-esn
    type: struct
    x-summary: "seq-hi {seq-hi} seq {seq} oseq-hi {oseq-hi} oseq {oseq} window {replay-window}"
    members:
      - { name: bmp-len, type: u32, doc: In 32-bit words. }
      - { name: oseq, type: u32 }
      - { name: seq, type: u32 }
      - { name: oseq-hi, type: u32 }
      - { name: seq-hi, type: u32 }
      - { name: replay-window, type: u32, x-unit: packets }
      - { name: bmp, type: binary, x-flexible: true, x-format: bitmap }
  - name: xfrm-userpolicy-type
    type: struct
    x-summary: "{type}"
    members:
      - { name: type, type: u8, enum: policy-type }
      - { name: pad, type: pad, len: 1 }
      - { name: reserved1, type: u16 }
      - { name: reserved2, type: u8 }
      - { name: pad2, type: pad, len: 1 }
  - name: xfrm-user-migrate
    type: struct
    x-summary: "proto {proto} from {old-saddr} > {old-daddr} to {new-saddr} > {new-daddr}"
    members:
      - { name: old-daddr, <<: *address, x-switch: { selector: old-family, cases: *ipv4 } }
      - { name: old-saddr, <<: *address, x-switch: { selector: old-family, cases: *ipv4 } }
      - { name: new-daddr, <<: *address, x-switch: { selector: new-family, cases: *ipv4 } }
      - { name: new-saddr, <<: *address, x-switch: { selector: new-family, cases: *ipv4 } }
      - *proto
      - { name: mode, type: u8, enum: xfrm-mode }
      - { name: reserved, type: u16 }
      - { name: reqid, type: u32 }
      - { name: old-family, type: u16, enum: address-family }
      - { name: new-family, type: u16, enum: address-family }
  - name: xfrm-user-kmaddress
    type: struct
    x-summary: "local {local} remote {remote}"
    members:
      - { name: local, <<: *address }
      - { name: remote, <<: *address }
      - { name: reserved, type: u32 }
      - { name: family, type: u16, enum: address-family }
      - { name: pad, type: pad, len: 2 }
  - name: xfrm-mark
    type: struct
    x-summary: "{v}/{m}"
    members:
      - { name: v, type: u32, display-hint: hex, doc: The value. }
      - { name: m, type: u32, display-hint: hex, doc: The mask. }
  - name: xfrm-address-filter
    type: struct
    x-summary: "[{?splen=0}{?dplen=0}any address] [src {saddr}/{splen!=0}] [dst {daddr}/{dplen!=0}]"
    members:
      - { name: saddr, <<: *address }
      - { name: daddr, <<: *address }
      - { name: family, type: u16, enum: address-family }
      - { name: splen, type: u8 }
      - { name: dplen, type: u8 }
  - name: xfrm-user-offload
    type: struct
    x-summary: "dev {ifindex} [{flags!=0}]"
    members:
      - { name: ifindex, type: s32, x-format: ifindex }
      - { name: flags, type: u8, enum: offload-flags }
      - { name: pad, type: pad, len: 3 }

  - name: xfrmu-sadhinfo
    type: struct
    x-summary: "{sadhcnt} buckets of at most {sadhmcnt}"
    members:
      - { name: sadhcnt, type: u32 }
      - { name: sadhmcnt, type: u32 }
  - name: xfrmu-spdinfo
    type: struct
    x-summary: "in {incnt} out {outcnt} fwd {fwdcnt}"
    members:
      - { name: incnt, type: u32 }
      - { name: outcnt, type: u32 }
      - { name: fwdcnt, type: u32 }
      - { name: inscnt, type: u32, doc: This and the next two count the policies of sockets. }
      - { name: outscnt, type: u32 }
      - { name: fwdscnt, type: u32 }
  - name: xfrmu-spdhinfo
    type: struct
    x-summary: "{spdhcnt} buckets of at most {spdhmcnt}"
    members:
      - { name: spdhcnt, type: u32 }
      - { name: spdhmcnt, type: u32 }
  - name: xfrmu-spdhthresh
    type: struct
    doc: The shortest prefixes with which a policy is still hashed.
    x-summary: "local {lbits} remote {rbits}"
    members:
      - { name: lbits, type: u8 }
      - { name: rbits, type: u8 }
