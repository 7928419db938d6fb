name: tc-classifiers
doc: Every classifier but flower.
x-headers: [linux/pkt_cls.h]
x-import: [tc/actions, tc/classic-bpf, tc/ematches]

definitions:
  - name: cls-flags
    type: flags
    name-prefix: tca-cls-flags-
    entries: [skip-hw, skip-sw, in-hw, not-in-hw, verbose]
  - name: u32-flags
    type: flags
    name-prefix: tc-u32-
    entries: [terminal, offset, varoffset, eat]
  - name: bpf-flags
    type: flags
    name-prefix: tca-bpf-flag-
    entries: [act-direct]
  - name: flow-keys
    type: enum
    name-prefix: flow-key-
    entries: [src, dst, proto, proto-src, proto-dst, iif, priority, mark, nfct, nfct-src, nfct-dst, nfct-proto-src, nfct-proto-dst, rtclassid, skuid, skgid, vlan-tag, rxhash]
  - name: flow-mode
    type: enum
    name-prefix: flow-mode-
    entries: [map, hash]

  - name: tc-u32-key
    type: struct
    x-summary: "match {val}/{mask} at [{?offmask!=0}nexthdr+]{off}"
    members:
      - { name: mask, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: val, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: off, type: s32, doc: Counts from the network header. }
      - { name: offmask, type: s32, doc: "All ones, if the offset counts from the next header." }
  - name: tc-u32-sel
    type: struct
    x-summary: "{keys}"
    members:
      - { name: flags, type: u8, enum: u32-flags }
      - { name: offshift, type: u8 }
      - { name: nkeys, type: u8 }
      - { name: pad, type: pad, len: 1 }
      - { name: offmask, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: off, type: u16 }
      - { name: offoff, type: s16 }
      - { name: hoff, type: s16, doc: Where the word is that picks a bucket of the linked table. }
      - { name: hmask, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: keys, type: binary, struct: tc-u32-key, x-repeat: true, x-flexible: true }
  - name: tc-u32-mark
    type: struct
    x-summary: "{val}/{mask}"
    members:
      - { name: val, type: u32, display-hint: hex }
      - { name: mask, type: u32, display-hint: hex }
      - { name: success, type: u32 }
  - name: tc-u32-pcnt
    type: struct
    x-summary: "rule hit {rcnt} success {rhit}"
    members:
      - { name: rcnt, type: u64, doc: Packets tried. }
      - { name: rhit, type: u64, doc: Packets matched. }
      - { name: kcnts, type: binary, sub-type: u64, x-flexible: true, doc: The matches of each key. }
  - name: tc-basic-pcnt
    type: struct
    x-summary: "rule hit {rcnt} success {rhit}"
    members:
      - { name: rcnt, type: u64 }
      - { name: rhit, type: u64 }
  - name: tc-matchall-pcnt
    type: struct
    x-summary: "rule hit {rhit}"
    members:
      - { name: rhit, type: u64 }

attribute-sets:
  - name: u32-attrs
    name-prefix: tca-u32-
    x-summary: "[divisor {divisor}] [{sel.keys}] [mark {mark}] [indev {indev}] [link {link}] [flowid {classid}] [{flags!=0}] [police {police}] [action {act}]"
    attributes:
      - { name: classid, type: u32, x-format: tc-handle }
      - { name: hash, type: u32, x-format: tc-u32-handle, doc: The hash table and bucket that hold the filter. }
      - { name: link, type: u32, x-format: tc-u32-handle, doc: The hash table to go on in after a match. }
      - { name: divisor, type: u32, doc: The number of buckets of a hash table. }
      - { name: sel, type: binary, struct: tc-u32-sel }
      - { name: police, type: nest, nested-attributes: police-attrs }
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: indev, type: string, checks: { max-len: 16, unterminated-ok: true } }
      - { name: pcnt, type: binary, struct: tc-u32-pcnt }
      - { name: mark, type: binary, struct: tc-u32-mark }
      - { name: flags, type: u32, enum: cls-flags }
      - { name: pad, type: pad }
  - name: route-attrs
    name-prefix: tca-route4-
    x-summary: "[from {from}] [fromif {iif}] [to {to}] [flowid {classid}] [police {police}] [action {act}]"
    attributes:
      - { name: classid, type: u32, x-format: tc-handle }
      - { name: to, type: u32, checks: { max: 255 }, doc: The destination's realm. }
      - { name: from, type: u32, checks: { max: 255 }, doc: The source's realm. }
      - { name: iif, type: u32, x-format: ifindex, checks: { max: 0x7FFF } }
      - { name: police, type: nest, nested-attributes: police-attrs }
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
  - name: fw-attrs
    name-prefix: tca-fw-
    x-summary: "[mask {mask}] [indev {indev}] [classid {classid}] [police {police}] [action {act}]"
    doc: The mark to match is the filter's handle.
    attributes:
      - { name: classid, type: u32, x-format: tc-handle }
      - { name: police, type: nest, nested-attributes: police-attrs }
      - { name: indev, type: string, checks: { max-len: 16, unterminated-ok: true } }
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: mask, type: u32, display-hint: hex }
  - name: flow-attrs
    name-prefix: tca-flow-
    x-summary: "[{mode}] [keys {keys}] [divisor {divisor}] [baseclass {baseclass}] [perturb {perturb}] [{ematches}] [police {police}] [action {act}]"
    attributes:
      - { name: keys, type: u32, enum: flow-keys, enum-as-flags: true }
      - { name: mode, type: u32, enum: flow-mode }
      - { name: baseclass, type: u32, x-format: tc-handle }
      - { name: rshift, type: u32, checks: { max: 31 } }
      - { name: addend, type: u32 }
      - { name: mask, type: u32, display-hint: hex }
      - { name: xor, type: u32, display-hint: hex }
      - { name: divisor, type: u32 }
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: police, type: nest, nested-attributes: police-attrs }
      - { name: ematches, type: nest, nested-attributes: ematch-attrs }
      - { name: perturb, type: u32, x-unit: s }
  - name: basic-attrs
    name-prefix: tca-basic-
    x-summary: "[{ematches}] [flowid {classid}] [police {police}] [action {act}]"
    attributes:
      - { name: classid, type: u32, x-format: tc-handle }
      - { name: ematches, type: nest, nested-attributes: ematch-attrs }
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: police, type: nest, nested-attributes: police-attrs }
      - { name: pcnt, type: binary, struct: tc-basic-pcnt }
      - { name: pad, type: pad }
  - name: cgroup-attrs
    name-prefix: tca-cgroup-
    x-summary: "[{ematches}] [police {police}] [action {act}]"
    attributes:
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: police, type: nest, nested-attributes: police-attrs }
      - { name: ematches, type: nest, nested-attributes: ematch-attrs }
  - name: bpf-attrs
    name-prefix: tca-bpf-
    x-summary: >-
      [{name}] [fd {fd}] [bytecode length {ops-len}] [{?flags&act-direct}direct-action] [{flags-gen!=0}] [id {id}] [tag {tag}] [flowid {classid}] [police {police}]
      [action {act}]
    attributes:
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: police, type: nest, nested-attributes: police-attrs }
      - { name: classid, type: u32, x-format: tc-handle }
      - { name: ops-len, type: u16 }
      - { name: ops, type: binary, struct: sock-filter, x-repeat: true }
      - { name: fd, type: u32 }
      - { name: name, type: string, checks: { max-len: 256 } }
      - { name: flags, type: u32, enum: bpf-flags }
      - { name: flags-gen, type: u32, enum: cls-flags }
      - { name: tag, type: binary, doc: A hash of the program. }
      - { name: id, type: u32 }
  - name: matchall-attrs
    name-prefix: tca-matchall-
    x-summary: "[flowid {classid}] [{flags!=0}] [action {act}]"
    attributes:
      - { name: classid, type: u32, x-format: tc-handle }
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: flags, type: u32, enum: cls-flags }
      - { name: pcnt, type: binary, struct: tc-matchall-pcnt }
      - { name: pad, type: pad }
