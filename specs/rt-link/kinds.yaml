name: rt-link-kinds
doc: IFLA_LINKINFO, and which attributes each kind of interface puts in it.
x-headers: [linux/if_link.h, linux/veth.h, linux/can/vxcan.h]
x-import: [rt-link/bond, rt-link/bridge, rt-link/can, rt-link/devices, rt-link/ip-tunnels, rt-link/stacked, rt-link/udp-tunnels]

definitions:
  - name: netkit-policy
    type: enum
    name-prefix: netkit-
    entries: [{ name: forward, x-c-name: NETKIT_PASS }, { name: blackhole, value: 2, x-c-name: NETKIT_DROP }]
  - { name: netkit-mode, type: enum, name-prefix: netkit-, entries: [l2, l3] }
  - { name: netkit-scrub, type: enum, name-prefix: netkit-scrub-, entries: [none, default] }
  - { name: netkit-pairing, type: enum, name-prefix: netkit-device-, entries: [{ name: pair, x-since: later }, { name: single, x-since: later }] }

attribute-sets:
  - name: linkinfo-attrs
    name-prefix: ifla-info-
    x-summary: "[{kind}] [{data}] [{slave-kind}_slave] [{slave-data}]"
    attributes:
      - { name: kind, type: string, checks: { unterminated-ok: true } }
      - { name: data, type: sub-message, sub-message: linkinfo-data-msg, selector: kind }
      - { name: xstats, type: binary, x-switch: { selector: kind, cases: { can: { type: binary, struct: can-device-stats } } } }
      - { name: slave-kind, type: string, checks: { unterminated-ok: true }, doc: The kind of the interface's master. }
      # The kernel reads this by the master that the interface has, and ignores what a request
      # calls it. iproute2 writes "bridge_slave" in IFLA_INFO_KIND.
      - name: slave-data
        type: binary
        x-switch:
          selector: slave-kind
          cases:
            bond: &bond-port { type: nest, nested-attributes: bond-slave-attrs }
            bridge: &bridge-port { type: nest, nested-attributes: linkinfo-brport-attrs }
            vrf: &vrf-port { type: nest, nested-attributes: vrf-port-attrs }
            $absent: { x-switch: { selector: kind, cases: { bond_slave: *bond-port, bridge_slave: *bridge-port, vrf_slave: *vrf-port } } }

  - name: linkinfo-veth-attrs
    name-prefix: veth-info-
    x-summary: "[peer {peer}]"
    attributes:
      - { name: peer, type: binary, struct: ifinfomsg, x-attributes: link-attrs }
  - name: linkinfo-vxcan-attrs
    name-prefix: vxcan-info-
    x-summary: "[peer {peer}]"
    attributes:
      - { name: peer, type: binary, struct: ifinfomsg, x-attributes: link-attrs }
  - name: linkinfo-netkit-attrs
    name-prefix: ifla-netkit-
    x-summary: "[mode {mode}] [policy {policy}] [peer {peer-info}]"
    attributes:
      - { name: peer-info, type: binary, struct: ifinfomsg, x-attributes: link-attrs }
      - { name: primary, type: u8 }
      - { name: policy, type: u32, enum: netkit-policy, doc: What happens to packets while no program is attached. }
      - { name: peer-policy, type: u32, enum: netkit-policy }
      - { name: mode, type: u32, enum: netkit-mode }
      - { name: scrub, type: u32, enum: netkit-scrub }
      - { name: peer-scrub, type: u32, enum: netkit-scrub }
      - { name: headroom, type: u16, x-unit: bytes, x-since: later }
      - { name: tailroom, type: u16, x-unit: bytes, x-since: later }
      - { name: pairing, type: u32, enum: netkit-pairing, x-since: later }

sub-messages:
  - name: linkinfo-data-msg
    formats:
      - { value: amt, attribute-set: linkinfo-amt-attrs }
      - { value: bareudp, attribute-set: linkinfo-bareudp-attrs }
      - { value: batadv, attribute-set: linkinfo-batadv-attrs }
      - { value: bond, attribute-set: linkinfo-bond-attrs }
      - { value: bridge, attribute-set: linkinfo-bridge-attrs }
      - { value: caif, attribute-set: linkinfo-caif-attrs }
      - { value: can, attribute-set: linkinfo-can-attrs }
      - { value: dsa, attribute-set: linkinfo-dsa-attrs }
      - { value: erspan, attribute-set: linkinfo-gre-attrs }
      - { value: geneve, attribute-set: linkinfo-geneve-attrs }
      - { value: gre, attribute-set: linkinfo-gre-attrs }
      - { value: gretap, attribute-set: linkinfo-gre-attrs }
      - { value: gtp, attribute-set: linkinfo-gtp-attrs }
      - { value: hsr, attribute-set: linkinfo-hsr-attrs }
      - { value: ip6erspan, attribute-set: linkinfo-gre-attrs }
      - { value: ip6gre, attribute-set: linkinfo-gre-attrs }
      - { value: ip6gretap, attribute-set: linkinfo-gre-attrs }
      - { value: ip6tnl, attribute-set: linkinfo-ip6tnl-attrs }
      - { value: ipip, attribute-set: linkinfo-iptun-attrs }
      - { value: ipoib, attribute-set: linkinfo-ipoib-attrs }
      - { value: ipvlan, attribute-set: linkinfo-ipvlan-attrs }
      - { value: ipvtap, attribute-set: linkinfo-ipvlan-attrs }
      - { value: macsec, attribute-set: linkinfo-macsec-attrs }
      - { value: macvlan, attribute-set: linkinfo-macvlan-attrs }
      - { value: macvtap, attribute-set: linkinfo-macvlan-attrs }
      - { value: netkit, attribute-set: linkinfo-netkit-attrs }
      - { value: ovpn, attribute-set: linkinfo-ovpn-attrs }
      - { value: ovs_geneve, attribute-set: linkinfo-geneve-attrs }
      - { value: ovs_gretap, attribute-set: linkinfo-gre-attrs }
      - { value: ovs_vxlan, attribute-set: linkinfo-vxlan-attrs }
      - { value: ppp, attribute-set: linkinfo-ppp-attrs }
      - { value: rmnet, attribute-set: linkinfo-rmnet-attrs }
      - { value: sit, attribute-set: linkinfo-iptun-attrs }
      - { value: tun, attribute-set: linkinfo-tun-attrs }
      - { value: veth, attribute-set: linkinfo-veth-attrs }
      - { value: vlan, attribute-set: linkinfo-vlan-attrs }
      - { value: vrf, attribute-set: linkinfo-vrf-attrs }
      - { value: vti, attribute-set: linkinfo-vti-attrs }
      - { value: vti6, attribute-set: linkinfo-vti-attrs }
      - { value: vxcan, attribute-set: linkinfo-vxcan-attrs }
      - { value: vxlan, attribute-set: linkinfo-vxlan-attrs }
      - { value: wwan, attribute-set: linkinfo-wwan-attrs }
      - { value: xfrm, attribute-set: linkinfo-xfrm-attrs }
