name: netfilter
doc: What all the subsystems of NETLINK_NETFILTER share. A message's type is its subsystem << 8 | its number there.
x-headers: [linux/netfilter.h, linux/netfilter_arp.h, linux/netfilter_bridge.h, linux/netfilter/nfnetlink.h, linux/netfilter/nf_tables.h]

definitions:
  - name: nfnetlink-version
    type: enum
    name-prefix: nfnetlink-
    doc: The kernel knows only the first. Old versions of strace also use these names for the attributes 0 and 1.
    entries: [v0, { name: v1, x-c-name: null, x-strace-name: NFNETLINK_V1 }]
  - name: nfproto
    type: enum
    name-prefix: nfproto-
    entries:
      - unspec
      - inet
      - ipv4
      - arp
      - { name: netdev, value: 5 }
      - { name: bridge, value: 7 }
      - { name: ipv6, value: 10 }
      - { name: decnet, value: 12 }
  - name: subsystem
    type: enum
    name-prefix: nfnl-subsys-
    entries: [none, ctnetlink, ctnetlink-exp, queue, ulog, osf, ipset, acct, ctnetlink-timeout, cthelper, nftables, nft-compat, hook]
  - name: inet-hook
    type: enum
    name-prefix: nf-inet-
    entries:
      - { name: prerouting, x-c-name: NF_INET_PRE_ROUTING }
      - { name: input, x-c-name: NF_INET_LOCAL_IN }
      - forward
      - { name: output, x-c-name: NF_INET_LOCAL_OUT }
      - { name: postrouting, x-c-name: NF_INET_POST_ROUTING }
      - ingress
  - name: bridge-hook
    type: enum
    name-prefix: nf-br-
    entries:
      - { name: prerouting, x-c-name: NF_BR_PRE_ROUTING }
      - { name: input, x-c-name: NF_BR_LOCAL_IN }
      - forward
      - { name: output, x-c-name: NF_BR_LOCAL_OUT }
      - { name: postrouting, x-c-name: NF_BR_POST_ROUTING }
      - brouting
  - name: arp-hook
    type: enum
    name-prefix: nf-arp-
    entries:
      - { name: input, x-c-name: NF_ARP_IN }
      - { name: output, x-c-name: NF_ARP_OUT }
      - forward
  - name: netdev-hook
    type: enum
    name-prefix: nf-netdev-
    entries: [ingress, egress]
  - name: verdict-code
    type: enum
    name-prefix: nf-
    doc: The negative ones exist only inside nftables.
    entries:
      - { name: return, value: -5, x-c-name: NFT_RETURN }
      - { name: goto, x-c-name: NFT_GOTO }
      - { name: jump, x-c-name: NFT_JUMP }
      - { name: break, x-c-name: NFT_BREAK }
      - { name: continue, x-c-name: NFT_CONTINUE }
      - drop
      - accept
      - stolen
      - queue
      - repeat
      - stop

  - name: nfgenmsg
    type: struct
    members:
      - { name: nfgen-family, type: u8, enum: nfproto }
      - { name: version, type: u8 }
      - name: res-id
        type: u16
        byte-order: big-endian
        doc: A batch's subsystem, a log group, a queue number, the CPU of statistics, or the low bits of the ruleset's generation.
        x-switch: { selector: $operation, cases: { "batch-begin, batch-end": { enum: subsystem } } }
  - name: padded-mac
    type: struct
    x-c-name: null
    x-summary: "{address}"
    members:
      - { name: address, type: binary, len: 6, display-hint: mac, x-c-name: null }
      - { name: pad, type: pad, len: 2 }
