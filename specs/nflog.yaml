name: nflog
protocol: netlink-raw
protonum: 12
doc: Copies of packets that a log rule sends to a group. res_id is the group.
x-headers: [linux/netfilter/nfnetlink_log.h]
x-import: [common/net, common/netfilter, common/ip-packet, conntrack/entry, nflog/refusals]

definitions:
  - name: config-command
    type: enum
    name-prefix: nfulnl-cfg-cmd-
    entries: [none, bind, unbind, pf-bind, pf-unbind]
  - name: copy-mode
    type: enum
    name-prefix: nfulnl-copy-
    entries: [none, meta, packet]
  - name: config-flags
    type: flags
    name-prefix: nfulnl-cfg-f-
    entries: [seq, seq-global, conntrack]

  - name: nfulnl-msg-packet-hdr
    type: struct
    members:
      - { name: hw-protocol, type: u16, byte-order: big-endian, enum: ether-type }
      - name: hook
        type: u8
        enum: inet-hook
        x-switch: { selector: nfgen-family, cases: { arp: { enum: arp-hook }, bridge: { enum: bridge-hook }, netdev: { enum: netdev-hook } } }
      - { name: pad, type: pad, len: 1 }
  - name: nfulnl-msg-packet-hw
    type: struct
    x-summary: "{hw-addr}"
    members:
      - { name: hw-addrlen, type: u16, byte-order: big-endian, x-unit: bytes }
      - { name: pad, type: pad, len: 2 }
      - { name: hw-addr, type: binary, len: 8, x-switch: { selector: hw-addrlen, cases: { "4": { x-format: padded-ipv4 }, "6": { struct: padded-mac } } } }
  - name: nfulnl-msg-packet-timestamp
    type: struct
    members:
      - { name: sec, type: u64, byte-order: big-endian, x-unit: unix-s }
      - { name: usec, type: u64, byte-order: big-endian, x-unit: us }
  - name: nfulnl-msg-config-cmd
    type: struct
    x-summary: "{command}"
    members:
      - { name: command, type: u8, enum: config-command }
  - name: nfulnl-msg-config-mode
    type: struct
    x-summary: "copy {copy-mode} [up to {copy-range!=0}]"
    members:
      - { name: copy-range, type: u32, byte-order: big-endian, x-unit: bytes }
      - { name: copy-mode, type: u8, enum: copy-mode }
      - { name: pad, type: pad, len: 1 }

attribute-sets:
  - name: packet-attrs
    name-prefix: nfula-
    x-summary: >-
      group {res-id} ["{prefix}"] [{packet-hdr.hook}] [in {ifindex-indev}] [out {ifindex-outdev}]
      [{?payload.saddr}{payload}|{packet-hdr.hw-protocol!=0}] [mark {mark}]
    attributes:
      - { name: packet-hdr, type: binary, struct: nfulnl-msg-packet-hdr }
      - { name: mark, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: timestamp, type: binary, struct: nfulnl-msg-packet-timestamp }
      - { name: ifindex-indev, type: u32, byte-order: big-endian, x-format: ifindex }
      - { name: ifindex-outdev, type: u32, byte-order: big-endian, x-format: ifindex }
      - { name: ifindex-physindev, type: u32, byte-order: big-endian, x-format: ifindex }
      - { name: ifindex-physoutdev, type: u32, byte-order: big-endian, x-format: ifindex }
      - { name: hwaddr, type: binary, struct: nfulnl-msg-packet-hw, doc: The sender's. }
      - name: payload
        type: binary
        doc: The packet, from its network header on.
        x-switch:
          selector: nfgen-family
          cases:
            ipv4: { struct: ipv4-packet }
            ipv6: { struct: ipv6-packet }
            "inet, bridge, netdev": { x-switch: { selector: packet-hdr.hw-protocol, cases: { ip: { struct: ipv4-packet }, ipv6: { struct: ipv6-packet } } } }
      - { name: prefix, type: string }
      - { name: uid, type: u32, byte-order: big-endian }
      - { name: seq, type: u32, byte-order: big-endian }
      - { name: seq-global, type: u32, byte-order: big-endian }
      - { name: gid, type: u32, byte-order: big-endian }
      - { name: hwtype, type: u16, byte-order: big-endian, enum: hardware-type }
      - { name: hwheader, type: binary, x-switch: { selector: hwtype, cases: { "ether, loopback": { struct: ethernet-header } } } }
      - { name: hwlen, type: u16, byte-order: big-endian, x-unit: bytes }
      - { name: ct, type: nest, nested-attributes: conntrack-attrs }
      - { name: ct-info, type: u32, byte-order: big-endian, enum: ct-info }
      - { name: vlan, type: nest, nested-attributes: vlan-attrs }
      - { name: l2hdr, type: binary, struct: ethernet-header }
  - name: vlan-attrs
    name-prefix: nfula-vlan-
    attributes:
      - { name: proto, type: u16, byte-order: big-endian, enum: ether-type }
      - { name: tci, type: u16, byte-order: big-endian, display-hint: hex }
  - name: config-attrs
    name-prefix: nfula-cfg-
    x-summary: "[{cmd.command=pf-bind,pf-unbind} {nfgen-family}|[{cmd}] group {res-id}] [{mode}] [buffer {nlbufsiz}] [timeout {timeout}] [threshold {qthresh}] [flags {flags}]"
    attributes:
      - { name: cmd, type: binary, struct: nfulnl-msg-config-cmd }
      - { name: mode, type: binary, struct: nfulnl-msg-config-mode }
      - { name: nlbufsiz, type: u32, byte-order: big-endian, x-unit: bytes }
      - { name: timeout, type: u32, byte-order: big-endian, x-unit: ms, x-scale: 10, doc: How long a packet may wait for others. }
      - { name: qthresh, type: u32, byte-order: big-endian, doc: How many packets are sent together. }
      - { name: flags, type: u16, byte-order: big-endian, enum: config-flags }

operations:
  name-prefix: nfulnl-msg-
  fixed-header: nfgenmsg
  list:
    - { name: packet, value: 0x400, attribute-set: packet-attrs, event: {} }
    - { name: config, value: 0x401, attribute-set: config-attrs, do: {} }
