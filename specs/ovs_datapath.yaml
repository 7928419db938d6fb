name: ovs_datapath
protocol: genetlink-legacy
version: 2
doc: The datapaths of Open vSwitch, each a switch in the kernel.
x-headers: [linux/openvswitch.h]
x-import: [ovs/header]

definitions:
  - name: user-features
    type: flags
    name-prefix: ovs-dp-f-
    entries: [unaligned, vport-pids, tc-recirc-sharing, dispatch-upcall-per-cpu]

  - name: ovs-dp-stats
    type: struct
    x-summary: "hit {n-hit} missed {n-missed} lost {n-lost} flows {n-flows}"
    members:
      - { name: n-hit, type: u64 }
      - { name: n-missed, type: u64 }
      - { name: n-lost, type: u64, doc: Misses that did not reach userspace. }
      - { name: n-flows, type: u64 }
  - name: ovs-dp-megaflow-stats
    type: struct
    x-summary: "masks {n-masks} hit {n-mask-hit} cache-hit {n-cache-hit}"
    members:
      - { name: n-mask-hit, type: u64 }
      - { name: n-masks, type: u32 }
      - { name: pad0, type: pad, len: 4 }
      - { name: n-cache-hit, type: u64 }
      - { name: pad1, type: pad, len: 8 }

attribute-sets:
  - name: datapath
    name-prefix: ovs-dp-attr-
    x-summary: "[{name}|{dp-ifindex!=0}|all datapaths] [{stats}] [features {user-features!=0}]"
    attributes:
      - { name: name, type: string, checks: { max-len: 15 } }
      - { name: upcall-pid, type: u32, doc: The netlink port that gets the local port's misses. }
      - { name: stats, type: binary, struct: ovs-dp-stats }
      - { name: megaflow-stats, type: binary, struct: ovs-dp-megaflow-stats }
      - { name: user-features, type: u32, enum: user-features }
      - { name: pad, type: pad }
      - { name: masks-cache-size, type: u32 }
      - { name: per-cpu-pids, type: binary, sub-type: u32, doc: The netlink port that gets each CPU's upcalls. }
      - { name: ifindex, type: u32, x-format: ifindex, doc: The index that the local port is to have. }

operations:
  name-prefix: ovs-dp-cmd-
  fixed-header: ovs-header
  attribute-set: datapath
  x-interface: { index: dp-ifindex, name: name }
  list:
    - name: new
      dont-validate: [strict]
      do:
        request: { attributes: [name, upcall-pid, user-features, masks-cache-size, per-cpu-pids, ifindex] }
        reply: &datapath { attributes: [name, stats, megaflow-stats, user-features, pad, masks-cache-size, per-cpu-pids] }
    - { name: del, dont-validate: [strict], do: { request: &lookup { attributes: [name, upcall-pid, user-features] }, reply: *datapath } }
    - { name: get, dont-validate: [strict], do: { request: *lookup, reply: *datapath }, dump: { reply: *datapath } }
    - { name: set, dont-validate: [strict], do: { request: { attributes: [name, upcall-pid, user-features, masks-cache-size, per-cpu-pids] }, reply: *datapath } }

mcast-groups:
  list:
    - { name: ovs_datapath }
