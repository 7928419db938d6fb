name: sockaddr
doc: Socket addresses. The family and the scope are in host order, and the rest in network order.
x-headers: [sys/socket.h, netinet/in.h]
x-import: [common/net]

definitions:
  - name: sockaddr
    type: struct
    members:
      - { name: sa-family, type: u16, enum: address-family }
      - { name: sa-data, type: binary, len: 14 }
  - name: sockaddr-in
    type: struct
    x-summary: "{sin-addr}:{sin-port}"
    members:
      - { name: sin-family, type: u16, enum: address-family, x-strace-name: sa_family }
      - { name: sin-port, type: u16, byte-order: big-endian, x-well-known: [51820] }
      - { name: sin-addr, type: binary, len: 4, display-hint: ipv4 }
      - { name: sin-zero, type: pad, len: 8 }
  - name: sockaddr-in6
    type: struct
    x-summary: '\[{sin6-addr}[%{sin6-scope-id!=0}]\]:{sin6-port}'
    members:
      - { name: sin6-family, type: u16, enum: address-family, x-strace-name: sa_family }
      - { name: sin6-port, type: u16, byte-order: big-endian, x-well-known: [51820] }
      - { name: sin6-flowinfo, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: sin6-addr, type: binary, len: 16, display-hint: ipv6 }
      - { name: sin6-scope-id, type: u32, x-format: ifindex }
