name: ovs-header
doc: What the Open vSwitch families share.
x-headers: [linux/openvswitch.h]

definitions:
  - name: ovs-header
    type: struct
    members:
      - { name: dp-ifindex, type: s32, x-format: ifindex, doc: "The datapath, by the interface of its local port." }
  - name: ovs-flow-stats
    type: struct
    x-summary: "packets {n-packets} bytes {n-bytes}"
    members:
      - { name: n-packets, type: u64 }
      - { name: n-bytes, type: u64, x-unit: bytes }
