name: rt-link-devices
doc: Kinds that stand for hardware or for a program's file.
x-headers: [linux/if_link.h, linux/if_tun.h, linux/wwan.h, linux/caif/if_caif.h]

definitions:
  - { name: tun-type, type: enum, name-prefix: iff-, value-start: 1, entries: [tun, tap] }
  - { name: ipoib-mode, type: enum, name-prefix: ipoib-mode-, entries: [datagram, connected] }
  - name: rmnet-flags
    type: flags
    name-prefix: rmnet-flags-
    entries: [ingress-deaggregation, ingress-map-commands, ingress-map-cksumv4, egress-map-cksumv4, ingress-map-cksumv5, egress-map-cksumv5]

  - name: ifla-rmnet-flags
    type: struct
    members:
      - { name: flags, type: u32, enum: rmnet-flags }
      - { name: mask, type: u32, display-hint: hex, doc: The flags to set or clear. }

attribute-sets:
  - name: linkinfo-tun-attrs
    name-prefix: ifla-tun-
    x-summary: "[type {type}] [{?multi-queue=1}multi_queue] [{?persist=1}persist] [user {owner}] [group {group}]"
    attributes:
      - { name: owner, type: u32 }
      - { name: group, type: u32 }
      - { name: type, type: u8, enum: tun-type }
      - { name: pi, type: u8, doc: Whether packets start with a struct tun_pi. }
      - { name: vnet-hdr, type: u8 }
      - { name: persist, type: u8 }
      - { name: multi-queue, type: u8 }
      - { name: num-queues, type: u32 }
      - { name: num-disabled-queues, type: u32 }
  - name: linkinfo-ppp-attrs
    name-prefix: ifla-ppp-
    attributes:
      - { name: dev-fd, type: s32, doc: An open /dev/ppp. }
  - name: linkinfo-ipoib-attrs
    name-prefix: ifla-ipoib-
    attributes:
      - { name: pkey, type: u16, display-hint: hex, doc: The InfiniBand partition. }
      - { name: mode, type: u16, enum: ipoib-mode }
      - { name: umcast, type: u16 }
  - name: linkinfo-dsa-attrs
    name-prefix: ifla-dsa-
    attributes:
      - { name: conduit, type: u32, x-format: ifindex, doc: "The host's interface to the switch. Its older name is IFLA_DSA_MASTER." }
  - name: linkinfo-rmnet-attrs
    name-prefix: ifla-rmnet-
    attributes:
      - { name: mux-id, type: u16 }
      - { name: flags, type: binary, struct: ifla-rmnet-flags }
  - name: linkinfo-wwan-attrs
    name-prefix: ifla-wwan-
    attributes:
      - { name: link-id, type: u32 }
  - name: linkinfo-caif-attrs
    name-prefix: ifla-caif-
    attributes:
      - { name: ipv4-connid, type: u32 }
      - { name: ipv6-connid, type: u32 }
      - { name: loopback, type: u8 }
