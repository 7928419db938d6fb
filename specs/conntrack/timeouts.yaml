name: conntrack-timeouts
doc: How long a connection may stay in each state, by protocol.
x-headers: [linux/netfilter/nfnetlink_cttimeout.h]

attribute-sets:
  - name: timeout-generic-attrs
    name-prefix: cta-timeout-generic-
    attributes:
      - { name: timeout, type: u32, byte-order: big-endian, x-unit: s }
  - name: timeout-tcp-attrs
    name-prefix: cta-timeout-tcp-
    attributes:
      - { name: syn-sent, type: u32, byte-order: big-endian, x-unit: s }
      - { name: syn-recv, type: u32, byte-order: big-endian, x-unit: s }
      - { name: established, type: u32, byte-order: big-endian, x-unit: s }
      - { name: fin-wait, type: u32, byte-order: big-endian, x-unit: s }
      - { name: close-wait, type: u32, byte-order: big-endian, x-unit: s }
      - { name: last-ack, type: u32, byte-order: big-endian, x-unit: s }
      - { name: time-wait, type: u32, byte-order: big-endian, x-unit: s }
      - { name: close, type: u32, byte-order: big-endian, x-unit: s }
      - { name: syn-sent2, type: u32, byte-order: big-endian, x-unit: s }
      - { name: retrans, type: u32, byte-order: big-endian, x-unit: s }
      - { name: unack, type: u32, byte-order: big-endian, x-unit: s }
  - name: timeout-udp-attrs
    name-prefix: cta-timeout-udp-
    attributes:
      - { name: unreplied, type: u32, byte-order: big-endian, x-unit: s }
      - { name: replied, type: u32, byte-order: big-endian, x-unit: s }
  - name: timeout-udplite-attrs
    name-prefix: cta-timeout-udplite-
    attributes:
      - { name: unreplied, type: u32, byte-order: big-endian, x-unit: s }
      - { name: replied, type: u32, byte-order: big-endian, x-unit: s }
  - name: timeout-icmp-attrs
    name-prefix: cta-timeout-icmp-
    attributes:
      - { name: timeout, type: u32, byte-order: big-endian, x-unit: s }
  - name: timeout-icmpv6-attrs
    name-prefix: cta-timeout-icmpv6-
    attributes:
      - { name: timeout, type: u32, byte-order: big-endian, x-unit: s }
  - name: timeout-dccp-attrs
    name-prefix: cta-timeout-dccp-
    attributes:
      - { name: request, type: u32, byte-order: big-endian, x-unit: s }
      - { name: respond, type: u32, byte-order: big-endian, x-unit: s }
      - { name: partopen, type: u32, byte-order: big-endian, x-unit: s }
      - { name: open, type: u32, byte-order: big-endian, x-unit: s }
      - { name: closereq, type: u32, byte-order: big-endian, x-unit: s }
      - { name: closing, type: u32, byte-order: big-endian, x-unit: s }
      - { name: timewait, type: u32, byte-order: big-endian, x-unit: s }
  - name: timeout-sctp-attrs
    name-prefix: cta-timeout-sctp-
    attributes:
      - { name: closed, type: u32, byte-order: big-endian, x-unit: s }
      - { name: cookie-wait, type: u32, byte-order: big-endian, x-unit: s }
      - { name: cookie-echoed, type: u32, byte-order: big-endian, x-unit: s }
      - { name: established, type: u32, byte-order: big-endian, x-unit: s }
      - { name: shutdown-sent, type: u32, byte-order: big-endian, x-unit: s }
      - { name: shutdown-recd, type: u32, byte-order: big-endian, x-unit: s }
      - { name: shutdown-ack-sent, type: u32, byte-order: big-endian, x-unit: s }
      - { name: heartbeat-sent, type: u32, byte-order: big-endian, x-unit: s }
      - { name: heartbeat-acked, type: u32, byte-order: big-endian, x-unit: s }
  - name: timeout-gre-attrs
    name-prefix: cta-timeout-gre-
    attributes:
      - { name: unreplied, type: u32, byte-order: big-endian, x-unit: s }
      - { name: replied, type: u32, byte-order: big-endian, x-unit: s }

sub-messages:
  - name: timeout-policy
    formats:
      - { value: raw, attribute-set: timeout-generic-attrs }
      - { value: tcp, attribute-set: timeout-tcp-attrs }
      - { value: udp, attribute-set: timeout-udp-attrs }
      - { value: udplite, attribute-set: timeout-udplite-attrs }
      - { value: icmp, attribute-set: timeout-icmp-attrs }
      - { value: icmpv6, attribute-set: timeout-icmpv6-attrs }
      - { value: dccp, attribute-set: timeout-dccp-attrs }
      - { value: sctp, attribute-set: timeout-sctp-attrs }
      - { value: gre, attribute-set: timeout-gre-attrs }
