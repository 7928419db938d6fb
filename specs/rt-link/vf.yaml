name: rt-link-vf
doc: SR-IOV virtual functions, and the port profiles of IEEE 802.1Qbg and 802.1Qbh.
x-headers: [linux/if_link.h]
x-import: [common/net]

definitions:
  - { name: ifla-vf-link-state-enum, type: enum, name-prefix: ifla-vf-link-state-, entries: [auto, enable, disable] }
  - { name: vf-setting, type: enum, x-c-name: null, value-start: -1, entries: [unsupported, "off", "on"] }
  - { name: port-request, type: enum, name-prefix: port-request-, entries: [preassociate, preassociate-rr, associate, disassociate] }
  - name: port-response
    type: enum
    name-prefix: port-
    entries:
      - vdp-response-success
      - vdp-response-invalid-format
      - vdp-response-insufficient-resources
      - vdp-response-unused-vtid
      - vdp-response-vtid-violation
      - { name: vdp-response-vtid-version-violation, x-c-name: PORT_VDP_RESPONSE_VTID_VERSION_VIOALTION }
      - vdp-response-out-of-sync
      - { name: profile-response-success, value: 0x100 }
      - profile-response-inprogress
      - profile-response-invalid
      - profile-response-badstate
      - profile-response-insufficient-resources
      - profile-response-error

  - name: vf-ethernet-address
    type: struct
    x-c-name: null
    x-summary: "{address}"
    members:
      - { name: address, type: binary, len: 6, display-hint: mac, x-c-name: null }
      - { name: pad, type: pad, len: 26, x-c-name: null }
  - name: vf-infiniband-address
    type: struct
    x-c-name: null
    x-summary: "{address}"
    members:
      - { name: address, type: binary, len: 20, display-hint: mac, x-c-name: null }
      - { name: pad, type: pad, len: 12, x-c-name: null }
  - name: ifla-vf-mac
    type: struct
    x-summary: "vf {vf} mac {mac}"
    members:
      - { name: vf, type: u32 }
      - { name: mac, type: binary, len: 32, struct: vf-ethernet-address, x-switch: &by-hardware { selector: ifi-type, cases: { infiniband: { struct: vf-infiniband-address } } } }
  - name: ifla-vf-broadcast
    type: struct
    x-summary: "{broadcast}"
    members:
      - { name: broadcast, type: binary, len: 32, struct: vf-ethernet-address, x-switch: *by-hardware }
  - name: ifla-vf-vlan
    type: struct
    x-summary: "vf {vf} vlan {vlan} [qos {qos!=0}]"
    members:
      - { name: vf, type: u32 }
      - { name: vlan, type: u32, doc: 0 turns tagging off. }
      - { name: qos, type: u32 }
  - name: ifla-vf-vlan-info
    type: struct
    x-summary: "vf {vf} vlan {vlan} [qos {qos!=0}] proto {vlan-proto}"
    members:
      - { name: vf, type: u32 }
      - { name: vlan, type: u32 }
      - { name: qos, type: u32 }
      - { name: vlan-proto, type: u16, byte-order: big-endian, enum: ether-type }
      - { name: pad, type: pad, len: 2, x-c-name: null }
  - name: ifla-vf-tx-rate
    type: struct
    x-summary: "vf {vf} rate {rate}"
    members:
      - { name: vf, type: u32 }
      - { name: rate, type: u32, x-unit: Mbit/s, doc: 0 is no limit. }
  - name: ifla-vf-rate
    type: struct
    x-summary: "vf {vf} min_tx_rate {min-tx-rate} max_tx_rate {max-tx-rate}"
    members:
      - { name: vf, type: u32 }
      - { name: min-tx-rate, type: u32, x-unit: Mbit/s }
      - { name: max-tx-rate, type: u32, x-unit: Mbit/s }
  - name: ifla-vf-spoofchk
    type: struct
    x-summary: "vf {vf} spoofchk {setting}"
    members: &setting
      - { name: vf, type: u32 }
      - { name: setting, type: s32, enum: vf-setting }
  - { name: ifla-vf-rss-query-en, type: struct, x-summary: "vf {vf} query_rss {setting}", members: *setting }
  - { name: ifla-vf-trust, type: struct, x-summary: "vf {vf} trust {setting}", members: *setting }
  - name: ifla-vf-link-state
    type: struct
    x-summary: "vf {vf} state {link-state}"
    members:
      - { name: vf, type: u32 }
      - { name: link-state, type: u32, enum: ifla-vf-link-state-enum }
  - name: ifla-vf-guid
    type: struct
    x-summary: "vf {vf} guid {guid}"
    members:
      - { name: vf, type: u32 }
      - { name: pad, type: pad, len: 4, x-c-name: null }
      - { name: guid, type: u64, display-hint: hex }
  - name: ifla-port-vsi
    type: struct
    members:
      - { name: vsi-mgr-id, type: u8 }
      - { name: vsi-type-id, type: binary, len: 3, sub-type: u8 }
      - { name: vsi-type-version, type: u8 }
      - { name: pad, type: pad, len: 3 }

attribute-sets:
  - name: vfinfo-list-attrs
    name-prefix: ifla-vf-
    x-summary: "{info}"
    attributes:
      - { name: info, type: nest, nested-attributes: vfinfo-attrs, multi-attr: true }
  - name: vfinfo-attrs
    name-prefix: ifla-vf-
    x-summary: "[{mac}|{vlan-list.info}|{vlan}|{rate}|{tx-rate}|{spoofchk}|{link-state}|{trust}|{rss-query-en}|{ib-node-guid}|{ib-port-guid}]"
    attributes:
      - { name: mac, type: binary, struct: ifla-vf-mac }
      - { name: vlan, type: binary, struct: ifla-vf-vlan }
      - { name: tx-rate, type: binary, struct: ifla-vf-tx-rate }
      - { name: spoofchk, type: binary, struct: ifla-vf-spoofchk }
      - { name: link-state, type: binary, struct: ifla-vf-link-state }
      - { name: rate, type: binary, struct: ifla-vf-rate }
      - { name: rss-query-en, type: binary, struct: ifla-vf-rss-query-en }
      - { name: stats, type: nest, nested-attributes: vf-stats-attrs }
      - { name: trust, type: binary, struct: ifla-vf-trust }
      - { name: ib-node-guid, type: binary, struct: ifla-vf-guid }
      - { name: ib-port-guid, type: binary, struct: ifla-vf-guid }
      - { name: vlan-list, type: nest, nested-attributes: vf-vlan-attrs }
      - { name: broadcast, type: binary, struct: ifla-vf-broadcast }
  - name: vf-stats-attrs
    name-prefix: ifla-vf-stats-
    x-summary: "rx {rx-packets} packets {rx-bytes} bytes, tx {tx-packets} packets {tx-bytes} bytes"
    attributes:
      - { name: rx-packets, value: 0, type: u64 }
      - { name: tx-packets, type: u64 }
      - { name: rx-bytes, type: u64, x-unit: bytes }
      - { name: tx-bytes, type: u64, x-unit: bytes }
      - { name: broadcast, type: u64 }
      - { name: multicast, type: u64 }
      - { name: pad, type: pad }
      - { name: rx-dropped, type: u64 }
      - { name: tx-dropped, type: u64 }
  - name: vf-vlan-attrs
    name-prefix: ifla-vf-vlan-
    x-summary: "{info}"
    attributes:
      - { name: info, type: binary, struct: ifla-vf-vlan-info, multi-attr: true }

  - name: vf-ports-attrs
    name-prefix: ifla-vf-
    attributes:
      - { name: port, type: nest, nested-attributes: port-self-attrs, multi-attr: true }
  - name: port-self-attrs
    name-prefix: ifla-port-
    attributes:
      - { name: vf, type: u32 }
      - { name: profile, type: string, checks: { max-len: 40, unterminated-ok: true } }
      - { name: vsi-type, type: binary, struct: ifla-port-vsi }
      - { name: instance-uuid, type: binary, display-hint: uuid }
      - { name: host-uuid, type: binary, display-hint: uuid }
      - { name: request, type: u8, enum: port-request }
      - { name: response, type: u16, enum: port-response }
