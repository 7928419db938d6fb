name: cttimeout
protocol: netlink-raw
protonum: 12
doc: Named and default timeout policies for tracked connections.
x-headers: [linux/netfilter/nfnetlink_cttimeout.h]
x-import: [common/net, common/netfilter, conntrack/timeouts]

attribute-sets:
  - name: policy-attrs
    name-prefix: cta-timeout-
    x-summary: "[{name}|{!l4proto}all policies] [{l3proto!=unspec}] [{l4proto}] [{data}]"
    attributes:
      - { name: name, type: string, checks: { max-len: 31 } }
      - { name: l3proto, type: u16, byte-order: big-endian, enum: nfproto }
      - { name: l4proto, type: u8, enum: ip-protocol }
      - { name: data, type: sub-message, sub-message: timeout-policy, selector: l4proto }
      - { name: use, type: u32, byte-order: big-endian }

operations:
  name-prefix: ipctnl-msg-timeout-
  fixed-header: nfgenmsg
  attribute-set: policy-attrs
  list:
    - { name: new, value: 0x800, do: {} }
    - { name: get, do: &policies { reply: { value: 0x800 } }, dump: *policies }
    - { name: delete, do: {} }
    - { name: default-set, do: {} }
    - { name: default-get, do: { reply: { value: 0x803 } } }
