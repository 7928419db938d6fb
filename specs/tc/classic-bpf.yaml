name: tc-classic-bpf
doc: An instruction of classic BPF, which the bpf classifier and action can carry.
x-headers: [linux/filter.h]

definitions:
  - name: sock-filter
    type: struct
    x-summary: "{code} {jt} {jf} {k}"
    members:
      - { name: code, type: u16, display-hint: hex }
      - { name: jt, type: u8 }
      - { name: jf, type: u8 }
      - { name: k, type: u32, display-hint: hex }
