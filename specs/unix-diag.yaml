name: unix-diag
protocol: netlink-raw
protonum: 4
doc: Lists Unix sockets.
x-headers: [linux/unix_diag.h, linux/sock_diag.h]
x-import: [common/net, common/sock-diag, common/sock-diag-refusals]

definitions:
  - name: show-flags
    type: flags
    name-prefix: udiag-show-
    entries: [name, vfs, peer, icons, rqlen, meminfo, uid]

  - name: unix-diag-req
    type: struct
    x-summary: "unix [socket {udiag-ino!=0}|sockets [{?udiag-states=4095,8191,16383,4294967295}in any state|state {udiag-states}]] [show {udiag-show!=0}]"
    members:
      - { name: family, type: u8, enum: address-family, x-c-name: sdiag_family }
      - { name: sdiag-protocol, type: u8 }
      - { name: pad, type: pad, len: 2 }
      - { name: udiag-states, type: u32, enum: socket-state, enum-as-flags: true }
      - { name: udiag-ino, type: u32 }
      - { name: udiag-show, type: u32, enum: show-flags }
      - { name: udiag-cookie, type: binary, len: 8, sub-type: u32, display-hint: hex }
  - name: unix-diag-msg
    type: struct
    members:
      - { name: family, type: u8, enum: address-family, x-c-name: udiag_family }
      - { name: udiag-type, type: u8, enum: socket-type }
      - { name: udiag-state, type: u8, enum: socket-state }
      - { name: pad, type: pad, len: 1 }
      - { name: udiag-ino, type: u32 }
      - { name: udiag-cookie, type: binary, len: 8, sub-type: u32, display-hint: hex }
  - name: unix-diag-vfs
    type: struct
    members:
      - { name: udiag-vfs-ino, type: u32 }
      - { name: udiag-vfs-dev, type: u32, display-hint: hex, doc: The minor number is the low 20 bits. }
  - name: unix-diag-rqlen
    type: struct
    x-summary: "recv-q {udiag-rqueue} send-q {udiag-wqueue}"
    members:
      - { name: udiag-rqueue, type: u32, x-unit: bytes, x-switch: { selector: udiag-state, cases: { listen: { type: u32, x-note: connections that wait for accept } } } }
      - { name: udiag-wqueue, type: u32, x-unit: bytes, x-switch: { selector: udiag-state, cases: { listen: { type: u32, x-note: the listen backlog } } } }

attribute-sets:
  - name: socket-attrs
    name-prefix: unix-diag-
    x-summary: "{udiag-type} {udiag-state} [{name}|*] inode {udiag-ino} [peer {peer}] [recv-q {rqlen.udiag-rqueue!=0}] [send-q {rqlen.udiag-wqueue!=0}]"
    attributes:
      - { name: name, value: 0, type: binary, x-format: unix-path }
      - { name: vfs, type: binary, struct: unix-diag-vfs, doc: The file that the socket is bound to. }
      - { name: peer, type: u32, doc: The inode of the other end. }
      - { name: icons, type: binary, sub-type: u32, doc: The inodes of the clients that wait for accept. }
      - { name: rqlen, type: binary, struct: unix-diag-rqlen }
      - { name: meminfo, type: binary, sub-type: u32, x-index: sk-meminfo }
      - { name: shutdown, type: u8, enum: shutdown-flags }
      - { name: uid, type: u32 }

operations:
  list:
    - name: getsock
      value: 20
      x-c-name: SOCK_DIAG_BY_FAMILY
      x-match: { family: [unix] }
      do:
        request: { fixed-header: unix-diag-req }
        reply: { fixed-header: unix-diag-msg, attribute-set: socket-attrs }
      dump: { request: { x-initial: { udiag-states: 0xfff } }, reply: {} }
