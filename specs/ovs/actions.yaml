name: ovs-actions
doc: What Open vSwitch does to a packet.
x-headers: [linux/openvswitch.h, linux/netfilter/nf_conntrack_common.h]
x-import: [common/net, ovs/keys, ovs/masks]

definitions:
  - name: ovs-hash-alg
    type: enum
    name-prefix: ovs-hash-alg-
    entries: [l4, sym-l4]
  - name: add-mpls-flags
    type: flags
    name-prefix: ovs-mpls-
    entries: [{ name: l3-tunnel, x-c-name: OVS_MPLS_L3_TUNNEL_FLAG_MASK }]
  - name: conntrack-event
    type: enum
    name-prefix: ipct-
    entries: [new, related, destroy, reply, assured, protoinfo, helper, mark, seqadj, secmark, label, synproxy]

  - name: ovs-action-push-vlan
    type: struct
    x-summary: "{vlan-tci} [tpid {vlan-tpid!=8021q}]"
    members:
      - { name: vlan-tpid, type: u16, byte-order: big-endian, enum: ether-type, display-hint: hex }
      - { name: vlan-tci, type: binary, struct: vlan-tci }
  - name: ovs-action-hash
    type: struct
    x-summary: "{hash-alg} basis {hash-basis}"
    members:
      - { name: hash-alg, type: u32, enum: ovs-hash-alg }
      - { name: hash-basis, type: u32 }
  - name: ovs-action-push-mpls
    type: struct
    x-summary: "{mpls-lse} eth_type {mpls-ethertype}"
    members:
      - { name: mpls-lse, type: binary, len: 4, x-format: mpls-labels }
      - { name: mpls-ethertype, type: u16, byte-order: big-endian, enum: ether-type, display-hint: hex }
      - { name: pad, type: pad, len: 2 }
  - name: ovs-action-add-mpls
    type: struct
    x-summary: "{mpls-lse} eth_type {mpls-ethertype} [{tun-flags!=0}]"
    members:
      - { name: mpls-lse, type: binary, len: 4, x-format: mpls-labels }
      - { name: mpls-ethertype, type: u16, byte-order: big-endian, enum: ether-type, display-hint: hex }
      - { name: tun-flags, type: u16, enum: add-mpls-flags }
  - name: ovs-action-trunc
    type: struct
    x-summary: "{max-len}"
    members:
      - { name: max-len, type: u32, x-unit: bytes }
  - name: ovs-action-push-eth
    type: struct
    x-summary: "{addresses}"
    members:
      - { name: addresses, type: binary, struct: ovs-key-ethernet }
  - name: masked-ct-labels
    type: struct
    x-c-name: null
    members:
      - { name: value, type: binary, x-c-name: null, len: 16 }
      - { name: mask, type: binary, x-c-name: null, len: 16 }

attribute-sets:
  - name: action-attrs
    name-prefix: ovs-action-attr-
    doc: "They run in order, and any may repeat."
    attributes:
      - { name: output, type: u32, multi-attr: true, doc: A port of the datapath. }
      - { name: userspace, type: nest, nested-attributes: userspace-attrs, multi-attr: true }
      - { name: set, type: nest, nested-attributes: key-attrs, multi-attr: true }
      - { name: push-vlan, type: binary, struct: ovs-action-push-vlan, multi-attr: true }
      - { name: pop-vlan, type: flag, multi-attr: true }
      - { name: sample, type: nest, nested-attributes: sample-attrs, multi-attr: true }
      - { name: recirc, type: u32, multi-attr: true, doc: "Looks the packet up again, with this recirc-id." }
      - { name: hash, type: binary, struct: ovs-action-hash, multi-attr: true }
      - { name: push-mpls, type: binary, struct: ovs-action-push-mpls, multi-attr: true }
      - { name: pop-mpls, type: u16, byte-order: big-endian, enum: ether-type, display-hint: hex, multi-attr: true, doc: The type of what is under the label. }
      - { name: set-masked, type: nest, nested-attributes: masked-key-attrs, multi-attr: true, x-format: sequence }
      - { name: ct, type: nest, nested-attributes: ct-attrs, multi-attr: true }
      - { name: trunc, type: binary, struct: ovs-action-trunc, multi-attr: true }
      - { name: push-eth, type: binary, struct: ovs-action-push-eth, multi-attr: true }
      - { name: pop-eth, type: flag, multi-attr: true }
      - { name: ct-clear, type: flag, multi-attr: true }
      - { name: push-nsh, type: nest, nested-attributes: ovs-nsh-key-attrs, multi-attr: true }
      - { name: pop-nsh, type: flag, multi-attr: true }
      - { name: meter, type: u32, multi-attr: true }
      - { name: clone, type: nest, nested-attributes: action-attrs, x-format: sequence, multi-attr: true }
      - { name: check-pkt-len, type: nest, nested-attributes: check-pkt-len-attrs, multi-attr: true }
      - { name: add-mpls, type: binary, struct: ovs-action-add-mpls, multi-attr: true }
      - { name: dec-ttl, type: nest, nested-attributes: dec-ttl-attrs, multi-attr: true }
      - { name: drop, type: u32, multi-attr: true, doc: Userspace's code for the reason. }
      - { name: psample, type: nest, nested-attributes: psample-attrs, multi-attr: true }
  - name: userspace-attrs
    name-prefix: ovs-userspace-attr-
    x-summary: "pid {pid} [tunnel_out_port {egress-tun-port}] [{actions}]"
    attributes:
      - { name: pid, type: u32, doc: The netlink port that gets the packet. }
      - { name: userdata, type: binary }
      - { name: egress-tun-port, type: u32 }
      - { name: actions, type: flag, doc: Send the flow's actions up too. }
  - name: sample-attrs
    name-prefix: ovs-sample-attr-
    x-summary: "{probability} [({actions})]"
    attributes:
      - { name: probability, type: u32, x-unit: "%", x-scale: 2.3283064370807974e-8 }
      - { name: actions, type: nest, nested-attributes: action-attrs, x-format: sequence }
  - name: ct-attrs
    name-prefix: ovs-ct-attr-
    x-summary: "[{commit}|{force-commit}] zone [{zone}|0] [mark {mark}] [helper {helper}] [timeout {timeout}] [{?nat}nat [{nat}]]"
    attributes:
      - { name: commit, type: flag }
      - { name: zone, type: u16 }
      - { name: mark, type: binary, struct: masked-word }
      - { name: labels, type: binary, struct: masked-ct-labels }
      - { name: helper, type: string }
      - { name: nat, type: nest, nested-attributes: nat-attrs }
      - { name: force-commit, type: flag }
      - { name: eventmask, type: u32, enum: conntrack-event, enum-as-flags: true }
      - { name: timeout, type: string, doc: The name of a timeout policy. }
  - name: nat-attrs
    name-prefix: ovs-nat-attr-
    x-summary: "[{src}|{dst}] [{ip-min}[-{ip-max}]] [port {proto-min}[-{proto-max}]] [{persistent}] [{proto-hash}] [{proto-random}]"
    attributes:
      - { name: src, type: flag }
      - { name: dst, type: flag }
      - { name: ip-min, type: binary, display-hint: ipv4-or-v6 }
      - { name: ip-max, type: binary, display-hint: ipv4-or-v6 }
      - { name: proto-min, type: u16 }
      - { name: proto-max, type: u16 }
      - { name: persistent, type: flag }
      - { name: proto-hash, type: flag }
      - { name: proto-random, type: flag }
  - name: check-pkt-len-attrs
    name-prefix: ovs-check-pkt-len-attr-
    x-summary: "{pkt-len} gt([{actions-if-greater}|drop]) le([{actions-if-less-equal}|drop])"
    attributes:
      - { name: pkt-len, type: u16, x-unit: bytes }
      - { name: actions-if-greater, type: nest, nested-attributes: action-attrs, x-format: sequence }
      - { name: actions-if-less-equal, type: nest, nested-attributes: action-attrs, x-format: sequence }
  - name: dec-ttl-attrs
    name-prefix: ovs-dec-ttl-attr-
    x-summary: "le_1([{action}|drop])"
    attributes:
      - { name: action, type: nest, nested-attributes: action-attrs, x-format: sequence, doc: For a packet whose TTL runs out. }
  - name: psample-attrs
    name-prefix: ovs-psample-attr-
    x-summary: "group {group} [cookie {cookie}]"
    attributes:
      - { name: group, type: u32 }
      - { name: cookie, type: binary }
