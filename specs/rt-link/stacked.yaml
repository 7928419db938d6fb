name: rt-link-stacked
doc: Kinds that sit on top of other interfaces.
x-headers: [linux/if_link.h, linux/if_vlan.h, linux/batman_adv.h]
x-import: [common/net, common/routing]

definitions:
  - { name: vlan-flags, type: flags, name-prefix: vlan-flag-, entries: [reorder-hdr, gvrp, loose-binding, mvrp, bridge-binding] }
  - name: macvlan-mode
    type: enum
    name-prefix: macvlan-mode-
    entries: [{ name: private, value: 1 }, vepa, { name: bridge, value: 4 }, { name: passthru, value: 8 }, { name: source, value: 16 }]
  - { name: macvlan-flags, type: flags, name-prefix: macvlan-flag-, entries: [nopromisc, nodst] }
  - { name: macvlan-macaddr-mode, type: enum, name-prefix: macvlan-macaddr-, entries: [add, del, flush, set] }
  - { name: ipvlan-mode, type: enum, name-prefix: ipvlan-mode-, entries: [l2, l3, l3s] }
  - { name: ipvlan-flags, type: flags, name-prefix: ipvlan-f-, entries: [private, vepa] }
  - { name: macsec-validation, type: enum, name-prefix: macsec-validate-, entries: [disabled, check, strict] }
  - { name: macsec-offload, type: enum, name-prefix: macsec-offload-, entries: ["off", phy, mac] }
  - { name: hsr-protocol, type: enum, name-prefix: hsr-protocol-, entries: [hsr, prp] }

  - name: ifla-vlan-flags
    type: struct
    members:
      - { name: flags, type: u32, enum: vlan-flags }
      - { name: mask, type: u32, display-hint: hex, doc: The flags to set or clear. }
  - name: ifla-vlan-qos-mapping
    type: struct
    x-summary: "{from}:{to}"
    members:
      - { name: from, type: u32 }
      - { name: to, type: u32 }

attribute-sets:
  - name: linkinfo-vlan-attrs
    name-prefix: ifla-vlan-
    x-summary: "[protocol {protocol!=8021q}] [id {id}] [ingress-qos-map {ingress-qos}] [egress-qos-map {egress-qos}]"
    attributes:
      - { name: id, type: u16, checks: { max: 4094 } }
      - { name: flags, type: binary, struct: ifla-vlan-flags }
      - { name: egress-qos, type: nest, nested-attributes: ifla-vlan-qos, doc: From a packet's priority to the tag's priority bits. }
      - { name: ingress-qos, type: nest, nested-attributes: ifla-vlan-qos, doc: From the tag's priority bits to a packet's priority. }
      - { name: protocol, type: u16, byte-order: big-endian, enum: ether-type }
  - name: ifla-vlan-qos
    name-prefix: ifla-vlan-qos-
    x-summary: "{mapping}"
    attributes:
      - { name: mapping, type: binary, struct: ifla-vlan-qos-mapping, multi-attr: true }

  - name: linkinfo-macvlan-attrs
    name-prefix: ifla-macvlan-
    x-summary: "[mode {mode}] [{flags!=0}] [macaddr {macaddr-mode}] [{macaddr}] [{macaddr-data}]"
    attributes:
      - { name: mode, type: u32, enum: macvlan-mode }
      - { name: flags, type: u16, enum: macvlan-flags }
      - { name: macaddr-mode, type: u32, enum: macvlan-macaddr-mode, doc: What to do to the list of allowed source addresses. }
      - { name: macaddr, type: binary, display-hint: mac }
      - { name: macaddr-data, type: nest, nested-attributes: macvlan-macaddr-attrs }
      - { name: macaddr-count, type: u32 }
      - { name: bc-queue-len, type: u32, x-unit: packets }
      - { name: bc-queue-len-used, type: u32, x-unit: packets }
      - { name: bc-cutoff, type: s32 }
  - name: macvlan-macaddr-attrs
    subset-of: linkinfo-macvlan-attrs
    x-summary: "{macaddr}"
    attributes:
      - { name: macaddr, multi-attr: true }

  - name: linkinfo-ipvlan-attrs
    name-prefix: ifla-ipvlan-
    x-summary: "[mode {mode}] [{flags!=0}]"
    attributes:
      - { name: mode, type: u16, enum: ipvlan-mode }
      - { name: flags, type: u16, enum: ipvlan-flags, doc: "With neither flag, ports reach each other directly." }

  - name: linkinfo-vrf-attrs
    name-prefix: ifla-vrf-
    attributes:
      - { name: table, type: u32, enum: route-table }
  - name: vrf-port-attrs
    name-prefix: ifla-vrf-port-
    attributes:
      - { name: table, type: u32, enum: route-table }

  - name: linkinfo-macsec-attrs
    name-prefix: ifla-macsec-
    x-summary: "[sci {sci}] [port {port}] [{?encrypt=0}encrypt off|{?encrypt}encrypt on] [validate {validation}]"
    attributes:
      - { name: sci, type: u64, byte-order: big-endian, display-hint: hex, doc: "The secure channel: a MAC address and a port number." }
      - { name: port, type: u16, byte-order: big-endian }
      - { name: icv-len, type: u8, x-unit: bytes }
      # These numbers are too large for an enum.
      - name: cipher-suite
        type: u64
        display-hint: hex
        x-note: >-
          [{?cipher-suite=36242102291529729,36030996058996737}GCM-AES-128|{?cipher-suite=36242102291529730}GCM-AES-256|{?cipher-suite=36242102291529731}GCM-AES-XPN-128|{?cipher-suite=36242102291529732}GCM-AES-XPN-256]
      - { name: window, type: u32, x-unit: packets, doc: How far out of order replay protection lets packets be. }
      - { name: encoding-sa, type: u8 }
      - { name: encrypt, type: u8 }
      - { name: protect, type: u8 }
      - { name: inc-sci, type: u8, doc: Whether every frame carries the SCI. }
      - { name: es, type: u8, doc: The end station bit. }
      - { name: scb, type: u8, doc: The single copy broadcast bit. }
      - { name: replay-protect, type: u8 }
      - { name: validation, type: u8, enum: macsec-validation }
      - { name: pad, type: pad }
      - { name: offload, type: u8, enum: macsec-offload }

  - name: linkinfo-hsr-attrs
    name-prefix: ifla-hsr-
    x-summary: "[slave1 {slave1}] [slave2 {slave2}] [interlink {interlink}] [proto {protocol}]"
    attributes:
      - { name: slave1, type: u32, x-format: ifindex }
      - { name: slave2, type: u32, x-format: ifindex }
      - { name: multicast-spec, type: u8, doc: The last byte of the supervision address. }
      - { name: supervision-addr, type: binary, display-hint: mac }
      - { name: seq-nr, type: u16 }
      - { name: version, type: u8 }
      - { name: protocol, type: u8, enum: hsr-protocol }
      - { name: interlink, type: u32, x-format: ifindex }

  - name: linkinfo-batadv-attrs
    name-prefix: ifla-batadv-
    attributes:
      - { name: algo-name, type: string, checks: { unterminated-ok: false } }
