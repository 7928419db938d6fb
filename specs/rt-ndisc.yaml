name: rt-ndisc
protocol: netlink-raw
protonum: 0
doc: What the kernel passes on from IPv6 router advertisements.
x-headers: [linux/rtnetlink.h]
x-import: [common/net, common/routing]

definitions:
  - name: prefix-flags
    type: flags
    x-c-name: null
    doc: The flags as the router sent them.
    entries: [{ name: prefer-pd, value: 4 }, router-address, autonomous, on-link]
  - name: nd-option-type
    type: enum
    name-prefix: nd-opt-
    x-since: internal
    entries:
      - { name: prefix-info, value: 3 }
      - { name: route-info, value: 24 }
      - rdnss
      - { name: dnssl, value: 31 }
      - { name: 6co, value: 34 }
      - { name: captive-portal, value: 37 }
      - pref64
  - name: pref64-length
    type: enum
    x-c-name: null
    entries: [/96, /64, /56, /48, /40, /32]

  - name: prefixmsg
    type: struct
    members:
      - { name: prefix-family, type: u8, enum: address-family }
      - { name: prefix-pad, type: pad, len: 3 }
      - { name: prefix-ifindex, type: s32, x-format: ifindex }
      - { name: prefix-type, type: u8, enum: nd-option-type }
      - { name: prefix-len, type: u8 }
      - { name: prefix-flags, type: u8, enum: prefix-flags }
      - { name: prefix-pad3, type: pad, len: 1 }
  - name: prefix-cacheinfo
    type: struct
    x-summary: "valid {valid-time} preferred {preferred-time}"
    members:
      - { name: preferred-time, type: u32, enum: lifetime, x-unit: s }
      - { name: valid-time, type: u32, enum: lifetime, x-unit: s }
  - name: nduseroptmsg
    type: struct
    x-length: nduseropt-opts-len + 16
    members:
      - { name: nduseropt-family, type: u8, enum: address-family }
      - { name: nduseropt-pad1, type: pad, len: 1 }
      - { name: nduseropt-opts-len, type: u16, x-unit: bytes }
      - { name: nduseropt-ifindex, type: s32, x-format: ifindex }
      - { name: nduseropt-icmp-type, type: u8, doc: 134 is a router advertisement. }
      - { name: nduseropt-icmp-code, type: u8 }
      - { name: nduseropt-pad, type: pad, len: 6 }
      - { name: option, x-c-name: null, type: binary, x-flexible: true, struct: nd-option, doc: The kernel sends a message for each option. }
  - name: nd-option
    type: struct
    x-c-name: null
    x-summary: "{type} {body}"
    members:
      - { name: type, type: u8, enum: nd-option-type }
      - { name: length, type: u8, x-unit: bytes, x-scale: 8 }
      - name: body
        type: binary
        x-flexible: true
        x-switch:
          selector: type
          cases:
            prefix-info: { struct: nd-prefix-info }
            rdnss: { struct: nd-dns-servers }
            dnssl: { struct: nd-search-list }
            captive-portal: { type: string }
            pref64: { struct: nd-pref64 }
  - name: nd-prefix-info
    type: struct
    x-c-name: null
    doc: RFC 4861, section 4.6.2.
    x-summary: "{prefix}/{prefix-length} [{flags!=0}] valid {valid-lifetime} preferred {preferred-lifetime}"
    members:
      - { name: prefix-length, type: u8 }
      - { name: flags, type: u8, enum: prefix-flags }
      - { name: valid-lifetime, type: u32, byte-order: big-endian, enum: lifetime, x-unit: s }
      - { name: preferred-lifetime, type: u32, byte-order: big-endian, enum: lifetime, x-unit: s }
      - { name: reserved, type: pad, len: 4 }
      - { name: prefix, type: binary, len: 16, display-hint: ipv6 }
  - name: nd-dns-servers
    type: struct
    x-c-name: null
    doc: RFC 8106, section 5.1.
    x-summary: "{servers} lifetime {lifetime}"
    members:
      - { name: reserved, type: pad, len: 2 }
      - { name: lifetime, type: u32, byte-order: big-endian, enum: lifetime, x-unit: s }
      - { name: servers, type: binary, x-flexible: true, struct: listed-ipv6-address, x-repeat: true }
  - name: nd-search-list
    type: struct
    x-c-name: null
    doc: RFC 8106, section 5.2.
    x-summary: "[{labels}] lifetime {lifetime}"
    members:
      - { name: reserved, type: pad, len: 2 }
      - { name: lifetime, type: u32, byte-order: big-endian, enum: lifetime, x-unit: s }
      - { name: labels, type: binary, x-flexible: true, struct: dns-label, x-repeat: true, doc: An empty label ends each domain name. }
  - name: dns-label
    type: struct
    x-c-name: null
    x-length: length + 1
    x-summary: "[{label}]"
    members:
      - { name: length, type: u8, x-unit: bytes }
      - { name: label, type: binary, x-flexible: true, x-format: text }
  - name: nd-pref64
    type: struct
    x-c-name: null
    doc: The NAT64 prefix of RFC 8781.
    x-summary: "{prefix}{prefix-length} lifetime {lifetime}"
    members:
      - { name: lifetime, type: u16, byte-order: big-endian, x-bits: 13, x-unit: s, x-scale: 8 }
      - { name: prefix-length, type: u16, byte-order: big-endian, x-bits: 3, enum: pref64-length }
      - { name: prefix, type: binary, len: 12, doc: The upper 96 bits of an IPv6 address. }

attribute-sets:
  - name: prefix-attrs
    name-prefix: prefix-
    x-summary: "prefix {address}/{prefix-len} dev {prefix-ifindex} [{prefix-flags!=0}] [{cacheinfo}]"
    attributes:
      - { name: address, type: binary, display-hint: ipv6 }
      - { name: cacheinfo, type: binary, struct: prefix-cacheinfo }
  - name: nduseropt-attrs
    name-prefix: nduseropt-
    x-summary: "{option} [from {srcaddr}] dev {nduseropt-ifindex}"
    attributes:
      - { name: srcaddr, type: binary, display-hint: ipv6, doc: The router's address. }

operations:
  enum-model: directional
  name-prefix: rtm-
  list:
    - { name: newprefix, value: 52, fixed-header: prefixmsg, attribute-set: prefix-attrs, event: {}, doc: A router advertised a prefix. }
    - { name: newnduseropt, value: 68, fixed-header: nduseroptmsg, attribute-set: nduseropt-attrs, event: {}, doc: A router advertised an option that is meant for userspace. }

mcast-groups:
  list:
    - { name: rtnlgrp-ipv6-prefix, value: 18 }
    - { name: rtnlgrp-nd-useropt, value: 20 }
