name: xfrm-state-refusals
doc: Why the kernel refuses a request about a security association, in the order of net/xfrm/xfrm_user.c.

x-refusals:
  # verify_newsa_info
  - operations: &add [newsa, updsa]
    when: family != inet, inet6
    errno: EINVAL
    says: Invalid address family
    certainty: sure
    code: address-family
    field: family
    text: "The family in struct xfrm_usersa_info is {value(family)}, but an SA's endpoints are AF_INET or AF_INET6."
    fix: Set family to AF_INET or AF_INET6. The one in sel is for the traffic inside, and does not stand in for it.
  - operations: *add
    when: family == inet6 or sel.family == inet6
    errno: EAFNOSUPPORT
    says: IPv6 support disabled
    code: needs-kernel-option
    text: This SA is for IPv6, and the kernel was built without CONFIG_IPV6.
    fix: Use a kernel with CONFIG_IPV6, or IPv4 addresses.
  - operations: &selecting [newsa, updsa, newpolicy, updpolicy]
    when: sel.family == inet and (sel.prefixlen-s > 32 or sel.prefixlen-d > 32)
    errno: EINVAL
    says: Invalid prefix length in selector
    certainty: sure
    code: out-of-range
    field: sel
    text: "The selector is for IPv4, whose prefixes have at most 32 bits, but its lengths are {sel.prefixlen-s} for the source and {sel.prefixlen-d} for the destination."
    fix: Send lengths of at most 32, or set sel.family to AF_INET6 if the addresses are IPv6.
  - operations: *selecting
    when: sel.family == inet6 and (sel.prefixlen-s > 128 or sel.prefixlen-d > 128)
    errno: EINVAL
    says: Invalid prefix length in selector
    certainty: sure
    code: out-of-range
    field: sel
    text: "An IPv6 prefix has at most 128 bits, but the selector's lengths are {sel.prefixlen-s} for the source and {sel.prefixlen-d} for the destination."
    fix: Send lengths of at most 128.
  - operations: *add
    when: family == inet and sel.family == unspec and not flags & af-unspec and (sel.prefixlen-s > 32 or sel.prefixlen-d > 32)
    errno: EINVAL
    says: Invalid prefix length in selector
    code: out-of-range
    field: sel
    text: "A selector with no family takes the SA's, here IPv4, but its prefix lengths are {sel.prefixlen-s} and {sel.prefixlen-d}."
    fix: Set sel.family to AF_INET6, or send lengths of at most 32.
  - operations: *add
    when: sel.family != unspec, inet, inet6
    errno: EINVAL
    says: Invalid address family in selector
    certainty: sure
    code: address-family
    field: sel.family
    text: "The selector's family is {value(sel.family)}, which is neither AF_INET nor AF_INET6."
    fix: Set sel.family to one of these, or to 0 for the SA's own family.
  - operations: *add
    when: id.proto != esp, ah, comp, 43, 60
    errno: EINVAL
    says: Unsupported protocol
    certainty: sure
    code: bad-value
    field: id.proto
    text: "id.proto is {value(id.proto)}, which is no IPsec protocol."
    fix: Set it to IPPROTO_ESP (50), IPPROTO_AH (51) or IPPROTO_COMP (108). The protocol of the traffic goes in sel.proto.
  - operations: *add
    when: id.proto == ah and not alg-auth and not alg-auth-trunc
    errno: EINVAL
    says: Missing required attribute for AH
    certainty: sure
    code: missing-attribute
    text: "The AH SA with SPI {id.spi} has no authentication algorithm: it needs XFRMA_ALG_AUTH_TRUNC or XFRMA_ALG_AUTH."
    fix: Add XFRMA_ALG_AUTH_TRUNC, with a name such as hmac(sha256) and its key.
  - operations: *add
    when: id.proto == ah and (alg-aead or alg-crypt or alg-comp or tfcpad)
    errno: EINVAL
    says: Invalid attributes for AH
    certainty: sure
    code: conflicting-values
    field: id.proto
    text: "AH only authenticates, so its SA cannot have [{?alg-aead}XFRMA_ALG_AEAD|{?alg-crypt}XFRMA_ALG_CRYPT|{?alg-comp}XFRMA_ALG_COMP|XFRMA_TFCPAD]."
    fix: Leave that out, or set id.proto to IPPROTO_ESP.
  - operations: *add
    when: id.proto == esp and alg-comp
    errno: EINVAL
    says: Invalid attribute for ESP
    certainty: sure
    code: conflicting-values
    field: alg-comp
    text: An ESP SA cannot have XFRMA_ALG_COMP; compression is an SA of its own.
    fix: Leave it out here, and add a second SA with IPPROTO_COMP.
  - operations: *add
    when: id.proto == esp and not alg-crypt and not alg-aead
    errno: EINVAL
    says: [Missing required attribute for ESP, AEAD or CRYPT must be provided]
    certainty: sure
    code: missing-attribute
    text: "The ESP SA with SPI {id.spi} has no encryption algorithm: it needs XFRMA_ALG_AEAD or XFRMA_ALG_CRYPT."
    fix: Add XFRMA_ALG_AEAD or XFRMA_ALG_CRYPT. To only authenticate, give the cipher ecb(cipher_null) with an empty key.
  - operations: *add
    when: id.proto == esp and alg-aead and (alg-auth or alg-auth-trunc or alg-crypt)
    errno: EINVAL
    says: AEAD can't be used with
    certainty: sure
    code: conflicting-values
    field: alg-aead
    text: "{alg-aead.alg-name} both encrypts and authenticates, so XFRMA_ALG_AEAD cannot go with [{?alg-crypt}XFRMA_ALG_CRYPT|{?alg-auth}XFRMA_ALG_AUTH|XFRMA_ALG_AUTH_TRUNC]."
    fix: Send XFRMA_ALG_AEAD alone, or a cipher and an authentication algorithm in its place.
  - operations: *add
    when: tfcpad and mode == transport, beet
    errno: EINVAL
    says: TFC padding
    certainty: sure
    code: conflicting-values
    field: tfcpad
    text: "XFRMA_TFCPAD needs tunnel mode, and this SA's mode is {mode}."
    fix: Leave XFRMA_TFCPAD out, or set mode to XFRM_MODE_TUNNEL.
  - operations: *add
    when: id.proto == comp and not alg-comp
    errno: EINVAL
    says: Missing required attribute for COMP
    certainty: sure
    code: missing-attribute
    text: An IPComp SA needs XFRMA_ALG_COMP, and this has none.
    fix: Add XFRMA_ALG_COMP with the name deflate.
  - operations: *add
    when: id.proto == comp and (alg-aead or alg-auth or alg-auth-trunc or alg-crypt)
    errno: EINVAL
    says: Invalid attributes for COMP
    certainty: sure
    code: conflicting-values
    field: id.proto
    text: An IPComp SA only compresses, and cannot have a cipher or an authentication algorithm.
    fix: Send XFRMA_ALG_COMP alone, and put the others in an ESP SA.
  - operations: *add
    when: id.proto == comp and id.spi > 0xffff
    errno: EINVAL
    says: SPI is too large for COMP
    certainty: sure
    code: out-of-range
    field: id.spi
    text: "IPComp's SPI has 16 bits, and this one is {id.spi}."
    fix: Send an SPI of at most 0xffff, as 32 bits in network order.
  - operations: *add
    when: id.proto == 43, 60 and not coaddr
    errno: EINVAL
    says: COADDR
    certainty: sure
    code: missing-attribute
    text: A Mobile IPv6 state needs its care-of address in XFRMA_COADDR.
    fix: Add XFRMA_COADDR.

  # verify_replay and xfrm_init_replay
  - operations: *add
    when: flags & esn and not replay-esn-val
    errno: EINVAL
    says: Missing required attribute for ESN
    certainty: sure
    code: missing-attribute
    field: flags
    text: XFRM_STATE_ESN is set, but XFRMA_REPLAY_ESN_VAL, which holds the replay window of such an SA, is missing.
    fix: Add XFRMA_REPLAY_ESN_VAL with a window, or clear the flag.
  - operations: *add
    when: replay-esn-val.bmp-len > 128
    errno: EINVAL
    says: ESN bitmap length
    certainty: sure
    code: out-of-range
    field: replay-esn-val.bmp-len
    text: "bmp_len is {replay-esn-val.bmp-len}, but it counts 32-bit words and can be at most 128, for a window of 4096 packets."
    fix: Send a window of at most 4096, and that divided by 32 and rounded up as bmp_len.
  - operations: *add
    when: replay-esn-val and replay-window != 0
    errno: EINVAL
    says: legacy replay_window
    certainty: sure
    code: conflicting-values
    field: replay-window
    text: "The replay window is given twice: as {value(replay-window)} in struct xfrm_usersa_info, and in XFRMA_REPLAY_ESN_VAL."
    fix: Set replay_window in struct xfrm_usersa_info to 0.
  - operations: *add
    when: sa-dir == out and (replay-window != 0 or replay-esn-val.replay-window != 0 or replay-esn-val.bmp-len != 0)
    errno: EINVAL
    says: [Replay window should be 0, Replay bmp_len should]
    certainty: shown
    code: conflicting-values
    field: sa-dir
    text: An SA whose XFRMA_SA_DIR is out receives nothing, so it cannot have a replay window.
    fix: Set the replay window and bmp_len to 0, or leave XFRMA_SA_DIR out.
  - operations: *add
    when: mode == in-trigger or mode > iptfs
    errno: EINVAL
    says: Unsupported mode
    certainty: sure
    code: bad-value
    field: mode
    text: "mode is {value(mode)}, which no SA can have."
    fix: Set it to XFRM_MODE_TRANSPORT (0), XFRM_MODE_TUNNEL (1) or XFRM_MODE_BEET (4).
  - operations: *add
    when: mtimer-thresh and not encap
    errno: EINVAL
    says: MTIMER_THRESH attribute can only
    certainty: shown
    code: missing-attribute
    field: mtimer-thresh
    text: XFRMA_MTIMER_THRESH is about NAT mappings, so it needs XFRMA_ENCAP.
    fix: Add XFRMA_ENCAP, or leave XFRMA_MTIMER_THRESH out.
  - operations: *add
    when: sa-dir == out and flags & decap-dscp, icmp, wildrecv
    errno: EINVAL
    says: should not be set for output SA
    certainty: shown
    code: conflicting-values
    field: flags
    text: "XFRM_STATE_DECAP_DSCP, XFRM_STATE_ICMP and XFRM_STATE_WILDRECV are for receiving, but this SA has the flags {flags} and XFRMA_SA_DIR is out."
    fix: Clear these flags.
  - operations: *add
    when: sa-dir == in and (flags & nopmtudisc or sa-extra-flags & dont-encap-dscp, oseq-may-wrap)
    errno: EINVAL
    says: should not be set for input SA
    certainty: shown
    code: conflicting-values
    field: sa-dir
    text: XFRM_STATE_NOPMTUDISC and the flags of XFRMA_SA_EXTRA_FLAGS are for sending, but XFRMA_SA_DIR is in.
    fix: Clear these flags.
  - operations: *add
    when: sa-pcpu and not sa-dir
    errno: EINVAL
    says: SA_PCPU only supported
    certainty: shown
    code: missing-attribute
    field: sa-pcpu
    text: XFRMA_SA_PCPU needs XFRMA_SA_DIR.
    fix: Add XFRMA_SA_DIR.
  - operations: *add
    when: flags & esn and replay-esn-val.replay-window == 0 and not sa-dir == out
    errno: EINVAL
    says: ESN replay window must be
    certainty: shown
    code: missing-value
    field: replay-esn-val.replay-window
    text: An SA with XFRM_STATE_ESN needs a replay window to work out the upper half of each sequence number, and this one's is 0.
    fix: Give XFRMA_REPLAY_ESN_VAL a window such as 32, with a bmp_len of 1.
  - operations: *add
    when: replay-esn-val.replay-window > 0 and replay-esn-val.bmp-len == 0
    errno: EINVAL
    says: &small-bitmap too large for the chosen bitmap
    certainty: sure
    code: missing-value
    field: replay-esn-val.bmp-len
    text: &bitmap-text "A replay window of {value(replay-esn-val.replay-window)} packets does not fit its bitmap: bmp_len is {replay-esn-val.bmp-len}, and each word covers 32 packets."
    fix: &bitmap-fix Set bmp_len to the window divided by 32, rounded up.
  - { operations: *add, errno: EINVAL, says: *small-bitmap, certainty: said, code: mismatch, field: replay-esn-val.bmp-len, text: *bitmap-text, fix: *bitmap-fix }

  # __xfrm_init_state
  - operations: *add
    when: mode == transport and sel.family == inet, inet6 and family == inet, inet6 and sel.family != value(family)
    errno: EPROTONOSUPPORT
    says: Only tunnel modes
    certainty: sure
    code: conflicting-values
    field: sel.family
    text: "The selector is for {sel.family} and the endpoints are {family}, but only a tunnel can carry one family in another, and the mode is transport."
    fix: Set mode to XFRM_MODE_TUNNEL, or give the selector the SA's family.
  - operations: *add
    when: mode == iptfs
    errno: [EINVAL, EPROTONOSUPPORT]
    says: [Unsupported mode, Requested mode not found]
    code: needs-kernel-option
    field: mode
    text: XFRM_MODE_IPTFS needs a kernel newer than 6.12 that has CONFIG_XFRM_IPTFS.
    fix: Use such a kernel, or XFRM_MODE_TUNNEL.
  - operations: *add
    when: id.proto == esp, ah, comp and mode == transport, tunnel, beet
    errno: EPROTONOSUPPORT
    says: Requested type not found
    certainty: shown
    code: needs-kernel-option
    field: id.proto
    text: "The kernel has no {^id.proto} for [{?family=inet6}IPv6|IPv4]: it lacks CONFIG_INET[{?family=inet6}6]_[{?id.proto=comp}IPCOMP|{^id.proto}], or its module cannot be loaded."
    fix: "Load the module [{?id.proto=comp}ipcomp|{id.proto}][{?family=inet6}6|{?id.proto!=comp}4] on the host, or use a kernel that has it."
  - operations: *add
    when: id.proto == ah and encap
    errno: EINVAL
    says: AH is not compatible
    certainty: sure
    code: conflicting-values
    field: encap
    text: AH signs the addresses that a NAT changes, so its SA cannot have XFRMA_ENCAP.
    fix: Use ESP, or leave XFRMA_ENCAP out.
  - operations: *add
    when: id.proto == esp and encap.encap-type != espinudp-non-ike, espinudp, espintcp
    errno: EINVAL
    says: Unsupported encapsulation type
    certainty: sure
    code: bad-value
    field: encap.encap-type
    text: "encap_type is {value(encap.encap-type)}, which is no encapsulation of ESP."
    fix: Set it to UDP_ENCAP_ESPINUDP (2), in host order.
  - operations: *add
    when: encap.encap-type == espinudp-non-ike, espintcp
    errno: EINVAL
    says: Unsupported encapsulation type
    code: not-supported
    field: encap.encap-type
    text: "[{?encap.encap-type=espintcp}ESP in TCP needs CONFIG_INET_ESPINTCP, or CONFIG_INET6_ESPINTCP for IPv6|Recent kernels no longer have UDP_ENCAP_ESPINUDP_NON_IKE]."
    fix: Use UDP_ENCAP_ESPINUDP.
  - operations: *add
    when: nat-keepalive-interval != 0 and not (sa-dir == out and encap.encap-type == espinudp)
    errno: EINVAL
    says: NAT keepalive is only
    certainty: shown
    code: missing-attribute
    field: nat-keepalive-interval
    text: XFRMA_NAT_KEEPALIVE_INTERVAL needs an SA whose XFRMA_SA_DIR is out and whose XFRMA_ENCAP is UDP_ENCAP_ESPINUDP.
    fix: Add both, or leave the interval out.
  - operations: [newsa, updsa, newpolicy, updpolicy]
    when: offload-dev
    errno: [EINVAL, EOPNOTSUPP]
    code: not-supported
    field: offload-dev
    text: "{offload-dev.ifindex} may have no IPsec offload, or none for this mode, algorithm or encapsulation."
    fix: Check for esp-hw-offload in ethtool -k, or leave XFRMA_OFFLOAD_DEV out.

  # xfrm_state_add, xfrm_state_update and xfrm_user_state_lookup
  - operations: newsa
    errno: EEXIST
    certainty: shown
    code: exists
    field: id.spi
    text: "An SA with dst {id.daddr} proto {id.proto} spi {id.spi} exists already. Only a mark could tell another from it."
    fix: Choose another SPI, or delete that SA first. If XFRM_MSG_ALLOCSPI reserved the SPI, send XFRM_MSG_UPDSA.
  - operations: updsa
    errno: ESRCH
    certainty: shown
    code: not-found
    field: id.spi
    text: "There is no SA with dst {id.daddr} proto {id.proto} spi {id.spi}[ mark {mark}][ dir {sa-dir}] to update. An SPI that is only reserved lasts for 30 s by default."
    fix: Add it with XFRM_MSG_NEWSA.
  - operations: &find [delsa, getsa]
    when: not $flags & dump and proto != esp, ah, comp, 255 and not srcaddr
    errno: EINVAL
    certainty: sure
    code: missing-value
    field: proto
    text: "proto in struct xfrm_usersa_id is {value(proto)}. An SA is found by its SPI only for ESP, AH and IPComp; any other needs XFRMA_SRCADDR."
    fix: Set proto to that of the SA, such as IPPROTO_ESP.
  - operations: *find
    when: family != inet, inet6
    errno: ESRCH
    certainty: shown
    code: missing-value
    field: family
    text: "family in struct xfrm_usersa_id is {value(family)}, so no SA matches: the one with SPI {spi} has AF_INET or AF_INET6."
    fix: Set family to that of the SA's destination.
  - operations: *find
    errno: ESRCH
    certainty: shown
    code: not-found
    field: spi
    text: "There is no SA with dst {daddr} proto {proto} spi {spi}[ mark {mark}| that has no mark]."
    fix: Compare with ip xfrm state. The SPI goes in network order, and an SA that has a mark is found only with XFRMA_MARK.
  - operations: delsa
    errno: EPERM
    says: in use by tunnels
    certainty: said
    code: in-use
    text: "The kernel made the SA to {daddr} itself, for IPComp tunnels that still use it."
    fix: Delete those SAs, and this one goes with them.
  - operations: [delsa, getsa, delpolicy, getpolicy, newpolicy, updpolicy]
    when: sa-dir
    errno: EINVAL
    says: Invalid attribute SA_DIR
    code: conflicting-values
    field: sa-dir
    text: XFRMA_SA_DIR is allowed only where an SA is added, updated or reserved.
    fix: Leave it out.
  - operations: expire
    errno: ENOENT
    certainty: shown
    code: not-found
    text: "There is no SA with dst {state.id.daddr} proto {state.id.proto} spi {state.id.spi}[ mark {mark}| that has no mark]."
    fix: Compare with ip xfrm state.

  # xfrm_alloc_userspi
  - operations: allocspi
    when: info.id.proto != esp, ah, comp
    errno: EINVAL
    says: Invalid protocol
    certainty: sure
    code: bad-value
    field: info.id.proto
    text: "Only ESP, AH and IPComp have SPIs to reserve, and id.proto is {value(info.id.proto)}."
    fix: Set id.proto to IPPROTO_ESP, IPPROTO_AH or IPPROTO_COMP.
  - operations: allocspi
    when: info.id.proto == comp and max > 0xffff
    errno: EINVAL
    says: IPCOMP SPI must be
    certainty: sure
    code: out-of-range
    field: max
    text: "IPComp's SPI has 16 bits, and max is {max}."
    fix: Send a max of at most 0xffff, in host order.
  - operations: allocspi
    when: min > value(max)
    errno: EINVAL
    says: Invalid SPI range
    certainty: sure
    code: conflicting-values
    field: min
    text: "The range of SPIs is empty: min is {min} and max is {max}."
    fix: Send a min that is not above max. Both are in host order, unlike the SPI itself.
  - operations: allocspi
    errno: ENOENT
    says: No SPI available
    code: in-use
    field: min
    text: "The kernel found no free SPI from {min} to {max}."
    fix: Give a wider range in min and max.

  # xfrm_new_ae and xfrm_get_ae
  - operations: newae
    when: not (ltime-val or replay-val or replay-esn-val or etimer-thresh or replay-thresh)
    errno: EINVAL
    says: Missing required attribute for AE
    certainty: sure
    code: missing-attribute
    text: XFRM_MSG_NEWAE has nothing to set.
    fix: Add XFRMA_LTIME_VAL, XFRMA_REPLAY_VAL, XFRMA_REPLAY_ESN_VAL, XFRMA_ETIMER_THRESH or XFRMA_REPLAY_THRESH.
  - operations: newae
    when: not $flags & replace
    errno: EINVAL
    says: NLM_F_REPLACE flag is required
    certainty: sure
    code: wrong-flags
    field: $flags
    text: XFRM_MSG_NEWAE overwrites an SA's counters, and does so only with NLM_F_REPLACE.
    fix: Set NLM_F_REPLACE.
  - operations: [newae, getae]
    errno: ESRCH
    certainty: shown
    code: not-found
    field: sa-id.spi
    text: "There is no SA with dst {sa-id.daddr} proto {sa-id.proto} spi {sa-id.spi}[ mark {mark}| that has no mark]."
    fix: Compare with ip xfrm state.
  - operations: [newae, expire]
    errno: EINVAL
    says: must be in VALID state
    code: wrong-state
    text: "The SA is not in use: its SPI is only reserved, or it has expired."
    fix: Give it its keys with XFRM_MSG_UPDSA first.
