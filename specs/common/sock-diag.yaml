name: sock-diag
doc: What the sock_diag families share. They have one message type, and the first byte after the header says whose it is.
x-headers: [linux/sock_diag.h]

definitions:
  - name: socket-state
    type: enum
    name-prefix: tcp-
    doc: Other kinds of socket borrow TCP's states; close is an unconnected one.
    x-since: internal
    value-start: 1
    entries: [established, syn-sent, syn-recv, fin-wait1, fin-wait2, time-wait, close, close-wait, last-ack, listen, closing, new-syn-recv, bound-inactive]
  - name: socket-type
    type: enum
    name-prefix: sock-
    x-since: internal
    value-start: 1
    entries: [stream, dgram, raw, rdm, seqpacket, dccp, { name: packet, value: 10 }]
  - name: shutdown-flags
    type: flags
    x-since: internal
    entries: [{ name: receive, x-c-name: RCV_SHUTDOWN }, { name: send, x-c-name: SEND_SHUTDOWN }]
  - name: sk-meminfo
    type: enum
    name-prefix: sk-meminfo-
    entries:
      - { name: rmem-alloc, doc: Bytes that wait to be read. }
      - { name: rcvbuf, doc: The limit for those. }
      - { name: wmem-alloc, doc: Bytes that are with the layers below. }
      - { name: sndbuf, doc: The limit for bytes to send. }
      - { name: fwd-alloc, doc: Bytes reserved and not yet used. }
      - { name: wmem-queued, doc: Bytes in the send queue. }
      - { name: optmem, doc: Bytes for options and filters. }
      - { name: backlog, doc: Bytes that came while the socket was locked. }
      - { name: drops, doc: Packets dropped. }
