name: netlink
protocol: netlink-raw
protonum: 0 # Required by the format; these messages belong to every protocol.
doc: Netlink's own headers and control messages.
x-headers: [linux/netlink.h, linux/genetlink.h]
x-import: [common/errno, common/policy, common/refusals]

definitions:
  - name: nlmsghdr
    type: struct
    doc: The header of every netlink message.
    x-summary: "{nlmsg-type} [{nlmsg-flags!=0}] [seq {nlmsg-seq}]"
    members:
      - { name: nlmsg-len, type: u32, x-unit: bytes, doc: "The size of the message, this header included." }
      - { name: nlmsg-type, type: u16, x-format: message-type, doc: "The operation, or a generic family's id." }
      - { name: nlmsg-flags, type: u16, x-format: message-flags, doc: The upper byte's meaning depends on the kind of request. }
      - { name: nlmsg-seq, type: u32, doc: Chosen by the sender; the kernel's answers repeat it. }
      - { name: nlmsg-pid, type: u32, doc: "The port id of the socket, which need not be a process id. Requests may leave it 0." }
  - name: genlmsghdr
    type: struct
    doc: The header of every generic netlink message.
    x-summary: "{cmd} [version {version}]"
    members:
      - { name: cmd, type: u8, x-format: message-command }
      - { name: version, type: u8 }
      - { name: reserved, type: u16 }
  - name: ack-code
    type: struct
    x-c-name: null
    members:
      - { name: error, type: s32, x-format: errno, doc: "0 for success, otherwise a negated errno." }

attribute-sets:
  - name: extended-ack
    name-prefix: nlmsgerr-attr-
    attributes:
      - { name: msg, type: string, doc: "Why the kernel refused, or a warning if it did not." }
      - { name: offs, type: u32, doc: "Where the attribute to blame starts, counted from the start of the request." }
      - { name: cookie, type: binary, doc: Names what the request created. }
      - { name: policy, type: nest, nested-attributes: policy-attrs, doc: The rule that the attribute broke. }
      - { name: miss-type, type: u32, doc: The type of an attribute that the request lacks. }
      - { name: miss-nest, type: u32, doc: Where the nest that lacks it starts. }

operations:
  name-prefix: nlmsg-
  list:
    - { name: noop, doc: Does nothing. }
    - { name: error, fixed-header: ack-code, attribute-set: extended-ack, doc: Acknowledges or refuses a request. }
    - { name: done, fixed-header: ack-code, attribute-set: extended-ack, event: {}, doc: Ends a dump. }
    - { name: overrun, x-summary: data was lost, doc: Says that messages were lost. }
