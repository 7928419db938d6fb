name: route-encap-refusals
doc: Why the kernel refuses a route's encapsulation, or an MPLS route.

definitions:
  - name: encap-option
    type: enum
    x-c-name: null
    entries:
      - { name: mpls, value: 1, x-note: CONFIG_MPLS_IPTUNNEL (the module mpls_iptunnel) }
      - { name: ip, x-note: CONFIG_LWTUNNEL }
      - { name: ila, x-note: CONFIG_IPV6_ILA (the module ila) }
      - { name: ip6, x-note: CONFIG_LWTUNNEL }
      - { name: seg6, x-note: CONFIG_IPV6_SEG6_LWTUNNEL }
      - { name: bpf, x-note: CONFIG_LWTUNNEL_BPF }
      - { name: seg6-local, x-note: CONFIG_IPV6_SEG6_LWTUNNEL }
      - { name: rpl, x-note: CONFIG_IPV6_RPL_LWTUNNEL }
      - { name: ioam6, x-note: CONFIG_IPV6_IOAM6_LWTUNNEL }
      - { name: xfrm, x-note: "CONFIG_XFRM_INTERFACE (the module xfrm_interface, which does not load by itself)" }

x-refusals:
  - operations: [newroute]
    when: rtm-family == inet, inet6 and encap and not encap-type
    errno: EINVAL
    says: encap type not specified
    certainty: shown
    code: missing-attribute
    field: encap
    text: "The route has RTA_ENCAP, and no RTA_ENCAP_TYPE to say what that holds."
    fix: "Add RTA_ENCAP_TYPE, such as LWTUNNEL_ENCAP_MPLS."
  - operations: [newroute, delroute]
    when: rtm-family == inet, inet6 and encap-type == none
    errno: EINVAL
    says: encapsulation type
    certainty: shown
    code: bad-value
    field: encap-type
    text: "RTA_ENCAP_TYPE is LWTUNNEL_ENCAP_NONE, which a request may not give."
    fix: "Leave out RTA_ENCAP_TYPE and RTA_ENCAP for a route with no encapsulation."
  - operations: [newroute, delroute]
    when: rtm-family == inet, inet6 and encap-type in encap-option
    errno: EOPNOTSUPP
    says: [encapsulation type not supported, CONFIG_LWTUNNEL]
    code: needs-kernel-option
    field: encap-type
    text: &lacks "This kernel cannot encapsulate with {encap-type}, which needs {note(encap-type, encap-option)}."
    fix: &install "Install and load that module, or use a kernel with that option."
  - operations: [newroute, delroute]
    in: multipath
    when: rtm-family == inet, inet6 and encap-type in encap-option
    errno: EOPNOTSUPP
    says: [encapsulation type not supported, CONFIG_LWTUNNEL]
    code: needs-kernel-option
    field: encap-type
    text: *lacks
    fix: *install
  - operations: [newroute]
    when: rtm-family == inet and encap-type == seg6-local, ila, rpl, ioam6 and encap
    errno: EINVAL
    certainty: shown
    code: conflicting-values
    field: encap-type
    text: "The encapsulation {encap-type} works only on IPv6 routes, and [{dst}/{rtm-dst-len}|this] is an IPv4 one."
    fix: "Give it an IPv6 prefix."
  - operations: [newroute]
    when: rtm-family == inet and encap-type == seg6 and encap.srh.mode == inline
    errno: EINVAL
    certainty: shown
    code: conflicting-values
    field: encap.srh.mode
    text: "SEG6_IPTUN_MODE_INLINE puts the segments into the packet's own IPv6 header, and [{dst}/{rtm-dst-len}|this] is an IPv4 route."
    fix: "Use SEG6_IPTUN_MODE_ENCAP."
  - operations: [newroute]
    when: encap-type == seg6-local and encap.vrftable
    errno: EPERM
    says: Strict mode for VRF
    code: wrong-state
    field: encap.vrftable
    text: "SEG6_LOCAL_VRFTABLE needs each VRF to have a table of its own, and the sysctl net.vrf.strict_mode is 0."
    fix: "Set net.vrf.strict_mode to 1."
  - operations: [newroute]
    when: encap-type == seg6-local and encap.vrftable
    errno: ENODEV
    says: no associated VRF
    code: not-found
    field: encap.vrftable
    text: "SEG6_LOCAL_VRFTABLE names table {encap.vrftable}, and no VRF device has that table."
    fix: "Create a VRF device with table {encap.vrftable} first."
  - operations: [newroute]
    when: rtm-family == inet, inet6 and encap
    errno: EINVAL
    code: one-of
    field: encap
    text: "The encapsulation {encap-type} lacks an attribute that it needs, or has one that it cannot take. Its code gives few words for that."
    fix: "Compare RTA_ENCAP with what `ip route` sends for the same route."

  # MPLS, in the order of af_mpls.c.
  - operations: [newroute]
    when: rtm-family == mpls and $flags & append
    errno: EOPNOTSUPP
    says: route append
    code: wrong-flags
    field: $flags
    text: "A label has only one route, so NLM_F_APPEND cannot add to it."
    fix: "Send all the hops in one RTA_MULTIPATH, with NLM_F_REPLACE."
  - when: rtm-family == mpls
    errno: EOPNOTSUPP
    code: needs-kernel-option
    field: rtm-family
    text: "This kernel has no handler for MPLS routes. That needs CONFIG_MPLS_ROUTING, and its module mpls_router does not load by itself."
    fix: "Run modprobe mpls_router, and set the sysctl net.mpls.platform_labels."
  - operations: [newroute, delroute]
    when: rtm-family == mpls and rtm-dst-len != 20
    errno: EINVAL
    says: must be 20
    certainty: sure
    code: bad-value
    field: rtm-dst-len
    text: "rtm_dst_len is {rtm-dst-len}, and an MPLS label has 20 bits."
    fix: "Set rtm_dst_len to 20."
  - operations: [newroute, delroute]
    when: rtm-family == mpls and (rtm-table != main or rtm-scope != universe or rtm-type != unicast or rtm-src-len != 0 or rtm-tos != 0 or rtm-flags != 0)
    errno: EINVAL
    says: [for MPLS, MPLS only supports]
    certainty: shown
    code: bad-value
    text: "An MPLS route has only one form of rtmsg, also in a delete, and this has [rtm_table {rtm-table!=main}|rtm_scope {rtm-scope!=universe}|rtm_type {rtm-type!=unicast}|rtm_src_len {rtm-src-len!=0}|rtm_tos {rtm-tos!=0}|rtm_flags {rtm-flags}]."
    fix: "Send RT_TABLE_MAIN, RT_SCOPE_UNIVERSE and RTN_UNICAST, with 0 in rtm_src_len, rtm_tos and rtm_flags."
  - operations: [newroute, delroute]
    when: rtm-family == mpls and size(dst) == 4 and byte(dst, 0) == 0 and byte(dst, 1) == 0
    errno: EINVAL
    says: FIRST_UNRESERVED
    certainty: shown
    code: bad-value
    field: dst
    text: "Label {dst} is reserved: a route's label must be 16 or more. A label stands in the top 20 bits of a big-endian word."
    fix: "Choose a label from 16 up."
  - operations: [newroute, delroute]
    when: rtm-family == mpls and gateway
    errno: EINVAL
    says: RTA_GATEWAY
    certainty: shown
    code: conflicting-values
    field: gateway
    text: "An MPLS route cannot have RTA_GATEWAY, which does not say what family its address has."
    fix: "Send the gateway in RTA_VIA."
  - operations: [newroute, delroute]
    when: rtm-family == mpls and (priority or table or prefsrc or metrics or encap)
    errno: EINVAL
    says: Unknown attribute
    certainty: shown
    code: conflicting-values
    text: "An MPLS route cannot have [{?priority}RTA_PRIORITY|{?table}RTA_TABLE|{?prefsrc}RTA_PREFSRC|{?metrics}RTA_METRICS|RTA_ENCAP]."
    fix: "Send only RTA_DST, RTA_NEWDST, RTA_VIA, RTA_OIF, RTA_MULTIPATH and RTA_TTL_PROPAGATE."
  - operations: [newroute, delroute]
    when: rtm-family == mpls
    errno: EINVAL
    says: platform_labels
    code: wrong-state
    field: dst
    text: "[Label {dst}|The label] is not below the sysctl net.mpls.platform_labels, which is 0 until it is set."
    fix: "Set net.mpls.platform_labels to more than [{dst}|the label]."
  - operations: [newroute]
    when: rtm-family == mpls
    errno: EEXIST
    certainty: shown
    code: exists
    field: dst
    text: "Label {dst} has a route already."
    fix: "Send NLM_F_REPLACE without NLM_F_EXCL to change it."
  - operations: [newroute]
    when: rtm-family == mpls and (via or multipath)
    errno: [ENETUNREACH, EHOSTUNREACH]
    certainty: shown
    code: unreachable
    field: via
    text: "The request names no device for [the gateway {via.rtvia-addr}|a hop's gateway], and there is no route to that address to find one by."
    fix: "Add RTA_OIF, or give a device an address in the gateway's subnet first."
