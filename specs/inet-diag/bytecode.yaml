name: inet-diag-bytecode
doc: The program that picks the sockets of a dump. A socket passes if the jumps end exactly at the program's end.
x-headers: [linux/inet_diag.h]
x-import: [common/net]

definitions:
  - name: opcode
    type: enum
    name-prefix: inet-diag-bc-
    doc: S is the socket's own end, and D its peer.
    entries: [nop, jmp, s-ge, s-le, d-ge, d-le, { name: auto, doc: The kernel chose the port. }, s-cond, d-cond, dev-cond, mark-cond, s-eq, d-eq, cgroup-cond]
  - { name: port-match, type: enum, x-c-name: null, entries: [{ name: any, value: -1 }] }

  - name: port-operand
    type: struct
    x-c-name: null
    x-summary: "{port}"
    members:
      - { name: pad, type: pad, len: 2 }
      - { name: port, type: u16, x-c-name: "no", doc: It stands in the last member of a second inet_diag_bc_op. }
  - name: inet-diag-hostcond
    type: struct
    x-summary: "[{addr}/{prefix-len!=0}|*][:{port!=any}]"
    members:
      - { name: family, type: u8, enum: address-family }
      - { name: prefix-len, type: u8 }
      - { name: pad, type: pad, len: 2 }
      - { name: port, type: s32, enum: port-match }
      - { name: addr, type: binary, x-flexible: true, display-hint: ipv4-or-v6 }
  - name: inet-diag-markcond
    type: struct
    x-summary: "{mark}/{mask}"
    members:
      - { name: mark, type: u32, display-hint: hex }
      - { name: mask, type: u32, display-hint: hex }
  - name: inet-diag-bc-op
    type: struct
    x-length: "yes"
    x-summary: >-
      [{?code=s-ge}sport >=|{?code=s-le}sport <=|{?code=s-eq}sport =|{?code=d-ge}dport >=|{?code=d-le}dport <=|{?code=d-eq}dport
      =|{?code=s-cond}src|{?code=d-cond}dst|{?code=dev-cond}dev|{?code=mark-cond}fwmark|{?code=cgroup-cond}cgroup|{?code=auto}autobound|{?code=jmp}jump {no}|{code}] {operand}
    members:
      - { name: code, type: u8, enum: opcode }
      - { name: "yes", type: u8, x-unit: bytes, doc: How far to go on if the test holds. }
      - { name: "no", type: u16, x-unit: bytes, doc: How far to go on if it does not. }
      - name: operand
        type: binary
        x-flexible: true
        x-c-name: null
        x-switch:
          selector: code
          cases:
            "s-ge, s-le, s-eq, d-ge, d-le, d-eq": { struct: port-operand }
            "s-cond, d-cond": { struct: inet-diag-hostcond }
            dev-cond: { type: u32, x-format: ifindex }
            mark-cond: { struct: inet-diag-markcond }
            cgroup-cond: { type: u64 }
