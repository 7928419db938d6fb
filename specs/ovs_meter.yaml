name: ovs_meter
protocol: genetlink-legacy
version: 1
doc: The meters of an Open vSwitch datapath, which limit the rate of the flows that use them.
x-headers: [linux/openvswitch.h]
x-import: [ovs/header]

definitions:
  - name: band-type
    type: enum
    name-prefix: ovs-meter-band-type-
    entries: [unspec, drop]

attribute-sets:
  - name: meter
    name-prefix: ovs-meter-attr-
    x-summary: "[meter {id}] [max-meters {max-meters}] [max-bands {max-bands}] [{stats}] [bands {bands}] [datapath {dp-ifindex!=0}]"
    attributes:
      - { name: id, type: u32 }
      - { name: kbps, type: flag, doc: "Rates and bursts count kilobits, not packets." }
      - { name: stats, type: binary, struct: ovs-flow-stats }
      - { name: bands, type: indexed-array, sub-type: nest, nested-attributes: band }
      - { name: used, type: u64, x-unit: ms, doc: "When it was last used, on the monotonic clock." }
      - { name: clear, type: flag, doc: Resets the statistics. }
      - { name: max-meters, type: u32 }
      - { name: max-bands, type: u32 }
      - { name: pad, type: pad }
  - name: band
    name-prefix: ovs-band-attr-
    x-summary: "[{type}] [rate {rate}] [burst {burst}] [{stats}]"
    attributes:
      - { name: type, type: u32, enum: band-type }
      - { name: rate, type: u32, x-unit: packets/s, x-switch: { selector: kbps, cases: { "true": { x-unit: kbit/s } } } }
      - { name: burst, type: u32, x-unit: packets, x-switch: { selector: kbps, cases: { "true": { x-unit: kbit } } } }
      - { name: stats, type: binary, struct: ovs-flow-stats }

operations:
  name-prefix: ovs-meter-cmd-
  fixed-header: ovs-header
  attribute-set: meter
  list:
    - { name: features, dont-validate: [strict], do: { request: {}, reply: { attributes: [max-meters, max-bands, bands] } } }
    - name: set
      doc: Adds or replaces a meter. The reply has the statistics of the one that it replaced.
      dont-validate: [strict]
      do:
        request: { attributes: [id, kbps, stats, bands, clear] }
        reply: &statistics { attributes: [id, stats, bands, used, pad] }
    - { name: del, dont-validate: [strict], do: { request: { attributes: [id] }, reply: *statistics } }
    - { name: get, dont-validate: [strict], do: { request: { attributes: [id] }, reply: *statistics } }

mcast-groups:
  list:
    - { name: ovs_meter }
