name: nfqueue
protocol: netlink-raw
protonum: 12
doc: Packets that wait for a verdict from userspace. res_id is the queue.
x-headers: [linux/netfilter/nfnetlink_queue.h]
x-import: [common/net, common/netfilter, common/ip-packet, conntrack/entry, nfqueue/refusals]

definitions:
  - name: config-command
    type: enum
    name-prefix: nfqnl-cfg-cmd-
    entries: [none, bind, unbind, pf-bind, pf-unbind]
  - name: copy-mode
    type: enum
    name-prefix: nfqnl-copy-
    entries: [none, meta, packet]
  - name: config-flags
    type: flags
    name-prefix: nfqa-cfg-f-
    entries: [fail-open, conntrack, gso, uid-gid, secctx]
  - name: skb-info
    type: flags
    name-prefix: nfqa-skb-
    entries: [csumnotready, gso, csum-notverified]

  - name: nfqnl-msg-packet-hdr
    type: struct
    members:
      - { name: packet-id, type: u32, byte-order: big-endian }
      - { name: hw-protocol, type: u16, byte-order: big-endian, enum: ether-type }
      - name: hook
        type: u8
        enum: inet-hook
        x-switch: { selector: nfgen-family, cases: { arp: { enum: arp-hook }, bridge: { enum: bridge-hook }, netdev: { enum: netdev-hook } } }
  - name: nfqnl-msg-packet-hw
    type: struct
    x-summary: "{hw-addr}"
    members:
      - { name: hw-addrlen, type: u16, byte-order: big-endian, x-unit: bytes }
      - { name: pad, type: pad, len: 2 }
      - { name: hw-addr, type: binary, len: 8, x-switch: { selector: hw-addrlen, cases: { "4": { x-format: padded-ipv4 }, "6": { struct: padded-mac } } } }
  - name: nfqnl-msg-packet-timestamp
    type: struct
    members:
      - { name: sec, type: u64, byte-order: big-endian, x-unit: unix-s }
      - { name: usec, type: u64, byte-order: big-endian, x-unit: us }
  - name: nfqnl-msg-verdict-hdr
    type: struct
    x-summary: "packet {id} {verdict}"
    members:
      - { name: verdict, type: u32, byte-order: big-endian, enum: verdict-code, doc: "With NF_QUEUE, the upper half is the next queue." }
      - { name: id, type: u32, byte-order: big-endian }
  - name: nfqnl-msg-config-cmd
    type: struct
    x-summary: "{command} [{pf!=unspec}]"
    members:
      - { name: command, type: u8, enum: config-command }
      - { name: pad, type: pad, len: 1 }
      - { name: pf, type: u16, byte-order: big-endian, enum: nfproto }
  - name: nfqnl-msg-config-params
    type: struct
    x-summary: "copy {copy-mode} [up to {copy-range!=0}]"
    members:
      - { name: copy-range, type: u32, byte-order: big-endian, x-unit: bytes }
      - { name: copy-mode, type: u8, enum: copy-mode }

attribute-sets:
  - name: packet-attrs
    name-prefix: nfqa-
    x-summary: >-
      queue {res-id} [{verdict-hdr}] [packet {packet-hdr.packet-id} {packet-hdr.hook}] [in {ifindex-indev}] [out {ifindex-outdev}]
      [{?payload.saddr}{payload}|{packet-hdr.hw-protocol!=0}] [mark {mark}]
    attributes:
      - { name: packet-hdr, type: binary, struct: nfqnl-msg-packet-hdr }
      - { name: verdict-hdr, type: binary, struct: nfqnl-msg-verdict-hdr }
      - { name: mark, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: timestamp, type: binary, struct: nfqnl-msg-packet-timestamp }
      - { name: ifindex-indev, type: u32, byte-order: big-endian, x-format: ifindex }
      - { name: ifindex-outdev, type: u32, byte-order: big-endian, x-format: ifindex }
      - { name: ifindex-physindev, type: u32, byte-order: big-endian, x-format: ifindex }
      - { name: ifindex-physoutdev, type: u32, byte-order: big-endian, x-format: ifindex }
      - { name: hwaddr, type: binary, struct: nfqnl-msg-packet-hw, doc: The sender's. }
      - name: payload
        type: binary
        doc: The packet, from its network header on.
        x-switch:
          selector: nfgen-family
          cases:
            ipv4: { struct: ipv4-packet }
            ipv6: { struct: ipv6-packet }
            "inet, bridge, netdev": { x-switch: { selector: packet-hdr.hw-protocol, cases: { ip: { struct: ipv4-packet }, ipv6: { struct: ipv6-packet } } } }
      - { name: ct, type: nest, nested-attributes: conntrack-attrs }
      - { name: ct-info, type: u32, byte-order: big-endian, enum: ct-info }
      - { name: cap-len, type: u32, byte-order: big-endian, x-unit: bytes, doc: "The packet's whole length, where the payload is cut." }
      - { name: skb-info, type: u32, byte-order: big-endian, enum: skb-info }
      - { name: exp, type: nest, nested-attributes: expect-attrs }
      - { name: uid, type: u32, byte-order: big-endian }
      - { name: gid, type: u32, byte-order: big-endian }
      - { name: secctx, type: string }
      - { name: vlan, type: nest, nested-attributes: vlan-attrs }
      - { name: l2hdr, type: binary, struct: ethernet-header }
      - { name: priority, type: u32, byte-order: big-endian, x-format: tc-handle }
      - { name: cgroup-classid, type: u32, byte-order: big-endian, x-format: tc-handle }
  - name: vlan-attrs
    name-prefix: nfqa-vlan-
    attributes:
      - { name: proto, type: u16, byte-order: big-endian, enum: ether-type }
      - { name: tci, type: u16, byte-order: big-endian, display-hint: hex }
  - name: config-attrs
    name-prefix: nfqa-cfg-
    x-summary: "[{?cmd.command=pf-bind,pf-unbind}{cmd}|[{cmd.command}] queue {res-id}] [{params}] [maxlen {queue-maxlen}] [flags {flags} of {mask}]"
    attributes:
      - { name: cmd, type: binary, struct: nfqnl-msg-config-cmd }
      - { name: params, type: binary, struct: nfqnl-msg-config-params }
      - { name: queue-maxlen, type: u32, byte-order: big-endian }
      - { name: mask, type: u32, byte-order: big-endian, enum: config-flags }
      - { name: flags, type: u32, byte-order: big-endian, enum: config-flags }

operations:
  name-prefix: nfqnl-msg-
  fixed-header: nfgenmsg
  attribute-set: packet-attrs
  list:
    - { name: packet, value: 0x300, event: {} }
    - { name: verdict, value: 0x301, do: {} }
    - { name: config, value: 0x302, attribute-set: config-attrs, do: {} }
    - { name: verdict-batch, value: 0x303, do: {}, x-summary: "queue {res-id} up to {verdict-hdr} [mark {mark}]", doc: One verdict for all the packets up to this id. }
