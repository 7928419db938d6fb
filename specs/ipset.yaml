name: ipset
protocol: netlink-raw
protonum: 12
doc: Sets of addresses, ports and interfaces for iptables. Most integers must carry NLA_F_NET_BYTEORDER.
x-headers: [linux/netfilter/ipset/ip_set.h]
x-import: [common/net, common/netfilter, ipset/refusals]

definitions:
  - name: command-flags
    type: flags
    name-prefix: ipset-flag-
    entries:
      - exist
      - list-setname
      - list-header
      - skip-counter-update
      - skip-subcounter-update
      - match-counters
      - { name: return-nomatch, value: 7 }
      - map-skbmark
      - map-skbprio
      - map-skbqueue
  - name: cadt-flags
    type: flags
    name-prefix: ipset-flag-
    entries: [before, physdev, nomatch, with-counters, with-comment, with-forceadd, with-skbinfo, iface-wildcard]

  - name: skbmark
    type: struct
    x-c-name: null
    x-summary: "{mark}/{mask}"
    members:
      - { name: mark, type: u32, byte-order: big-endian, display-hint: hex, x-c-name: null }
      - { name: mask, type: u32, byte-order: big-endian, display-hint: hex, x-c-name: null }

attribute-sets:
  - name: command-attrs
    name-prefix: ipset-attr-
    x-summary: "[{setname}] [{typename}] [revision {revision}] [family {family!=unspec}] [{data}] [{flags!=0}] [index {index}] [members {adt}]"
    attributes:
      - { name: protocol, type: u8 }
      - { name: setname, type: string, checks: { max-len: 31 } }
      - name: typename
        type: string
        checks: { max-len: 31 }
        x-switch: { selector: $operation, cases: { "rename, swap": { name: setname2, x-c-name: IPSET_ATTR_SETNAME2 } } }
      - { name: revision, type: u8 }
      - { name: family, type: u8, enum: nfproto }
      - { name: flags, type: u32, byte-order: big-endian, enum: command-flags }
      - name: data
        type: nest
        nested-attributes: create-attrs
        x-switch: { selector: $operation, cases: { "add, del, test": { nested-attributes: entry-attrs } } }
      - { name: adt, type: nest, nested-attributes: entry-list-attrs, doc: Many entries at once. }
      - { name: lineno, type: u32, doc: "The line of a restore file, which comes back with an error." }
      - { name: protocol-min, type: u8, x-switch: { selector: $operation, cases: { type: { name: revision-min, x-c-name: IPSET_ATTR_REVISION_MIN } } } }
      - { name: index, type: u16, byte-order: big-endian }
  - name: entry-list-attrs
    name-prefix: ipset-attr-
    x-summary: "{data}"
    attributes:
      - { name: data, type: nest, nested-attributes: entry-attrs, value: 7, multi-attr: true }
  - name: create-attrs
    x-strict: true
    name-prefix: ipset-attr-
    x-summary: >-
      [range {ip}[-{ip-to}][/{cidr}]] [range {port}-{port-to}] [hashsize {hashsize}] [maxelem {maxelem}] [netmask {netmask}] [size {size}]
      [timeout {timeout}] [{cadt-flags!=0}] [entries {elements}]
    attributes:
      - { name: ip, type: nest, nested-attributes: address-attrs }
      - { name: ip-to, type: nest, nested-attributes: address-attrs }
      - { name: cidr, type: u8 }
      - { name: port, type: u16, byte-order: big-endian }
      - { name: port-to, type: u16, byte-order: big-endian }
      - { name: timeout, type: u32, byte-order: big-endian, x-unit: s }
      - { name: proto, type: u8, enum: ip-protocol }
      - { name: cadt-flags, type: u32, byte-order: big-endian, enum: cadt-flags }
      - { name: lineno, type: u32 }
      - { name: mark, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: markmask, type: u32, display-hint: hex, doc: The kernel sends it in host byte order. }
      - { name: bitmask, type: nest, nested-attributes: address-attrs }
      - { name: initval, type: u32, byte-order: big-endian, display-hint: hex, value: 17 }
      - { name: hashsize, type: u32, byte-order: big-endian }
      - { name: maxelem, type: u32, byte-order: big-endian }
      - { name: netmask, type: u8 }
      - { name: bucketsize, type: u8 }
      - { name: resize, type: u8 }
      - { name: size, type: u32, byte-order: big-endian }
      - { name: elements, type: u32, byte-order: big-endian }
      - { name: references, type: u32, byte-order: big-endian }
      - { name: memsize, type: u32, byte-order: big-endian, x-unit: bytes }
  - name: entry-attrs
    x-strict: true
    name-prefix: ipset-attr-
    x-summary: >-
      [{ip}][-{ip-to}][/{cidr}] [{ether}] [{name}] [{proto}:][{port}][-{port-to}] [{ip2}][-{ip2-to}][/{cidr2}] [{iface}] [mark {mark}]
      [timeout {timeout}] [packets {packets}] [bytes {bytes}] [{cadt-flags!=0}] [{nameref}] [comment "{comment}"]
    attributes:
      - { name: ip, type: nest, nested-attributes: address-attrs }
      - { name: ip-to, type: nest, nested-attributes: address-attrs }
      - { name: cidr, type: u8 }
      - { name: port, type: u16, byte-order: big-endian }
      - { name: port-to, type: u16, byte-order: big-endian }
      - { name: timeout, type: u32, byte-order: big-endian, x-unit: s }
      - { name: proto, type: u8, enum: ip-protocol }
      - { name: cadt-flags, type: u32, byte-order: big-endian, enum: cadt-flags }
      - { name: lineno, type: u32 }
      - { name: mark, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: markmask, type: u32, display-hint: hex, doc: The kernel sends it in host byte order. }
      - { name: bitmask, type: nest, nested-attributes: address-attrs }
      - { name: ether, type: binary, value: 17, display-hint: mac }
      - { name: name, type: string, checks: { unterminated-ok: true }, doc: A member of a list:set. }
      - { name: nameref, type: string, checks: { unterminated-ok: true }, doc: The member that it goes before or after. }
      - { name: ip2, type: nest, nested-attributes: address-attrs }
      - { name: cidr2, type: u8 }
      - { name: ip2-to, type: nest, nested-attributes: address-attrs }
      - { name: iface, type: string }
      - { name: bytes, type: u64, byte-order: big-endian }
      - { name: packets, type: u64, byte-order: big-endian }
      - { name: comment, type: string }
      - { name: skbmark, type: binary, struct: skbmark }
      - { name: skbprio, type: u32, byte-order: big-endian, x-format: tc-handle }
      - { name: skbqueue, type: u16, byte-order: big-endian }
      - { name: pad, type: pad }
  - name: address-attrs
    name-prefix: ipset-attr-ipaddr-
    x-summary: "[{ipv4}|{ipv6}]"
    x-strict: true
    attributes:
      - { name: ipv4, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: ipv6, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }

operations:
  name-prefix: ipset-cmd-
  fixed-header: nfgenmsg
  attribute-set: command-attrs
  list:
    - { name: protocol, value: 0x601, do: { reply: {} }, x-summary: "protocol {protocol} [down to {protocol-min}]" }
    - { name: create, do: {} }
    - { name: destroy, do: {}, x-summary: &which "[{setname}|all sets]" }
    - { name: flush, do: {}, x-summary: *which }
    - { name: rename, do: {}, x-summary: "{setname} to {typename}" }
    - { name: swap, do: {}, x-summary: "{setname} with {typename}" }
    - { name: list, dump: { request: { x-summary: "[{setname}|all sets] [{flags!=0}]" }, reply: {} } }
    - { name: save, dump: { request: { x-summary: *which }, reply: { value: 0x607 } } }
    - { name: add, do: {} }
    - { name: del, do: {} }
    - { name: test, do: {}, doc: Succeeds if the entry is in the set. }
    - { name: header, do: { reply: {} } }
    - { name: type, do: { reply: {} }, x-summary: "{typename} [family {family}] [revisions {protocol-min} to {revision}]", doc: Asks which revisions of a set type the kernel has. }
    - { name: get-byname, do: { reply: {} } }
    - { name: get-byindex, do: { reply: {} } }
