name: encap
doc: Lightweight tunnels, which routes and nexthops can put packets into.
x-headers: [linux/lwtunnel.h, linux/mpls_iptunnel.h, linux/seg6.h, linux/seg6_iptunnel.h]

definitions:
  - name: encap-type
    type: enum
    name-prefix: lwtunnel-encap-
    entries: [none, mpls, ip, ila, ip6, seg6, bpf, seg6-local, rpl, ioam6, xfrm]

attribute-sets:
  - name: encap-mpls
    name-prefix: mpls-iptunnel-
    x-summary: "{dst} [ttl {ttl}]"
    attributes:
      - { name: dst, type: binary, x-format: mpls-labels }
      - { name: ttl, type: u8 }

sub-messages:
  - name: encap
    formats:
      - { value: mpls, attribute-set: encap-mpls }
