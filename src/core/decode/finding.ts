import { printable } from "../bytes/text.ts";

export type Severity = "error" | "warning" | "note";

/** Every finding's code, which scripts may rely on, and how to mend what it reports. */
export const FINDINGS = {
  "truncated-header": "Copy the whole message; its header alone is 16 bytes.",
  "truncated-message": "Copy the whole message, or correct nlmsg_len if the sender miscounted.",
  snapped: "Record it again without a snap length (tcpdump -s 0).",
  "unreliable-bytes": "Get the bytes from a capture, or from strace -e read=all -e write=all.",
  "bad-message-length": "Set nlmsg_len to the size of the whole message, header included.",
  "bad-attribute-length": "Set nla_len to the payload's size plus the 4 bytes of its header.",
  "attribute-overrun": "Correct nla_len, or the length of what holds the attribute.",
  "bad-record-length": "Set the record's length to its whole size, within what holds it.",
  "leftover-bytes": "Remove these bytes, or correct the length that takes them in.",
  "wrong-size": "Send the attribute with the size of its type.",
  "missing-selector": "Add the attribute that says what this one holds.",
  "too-deep": "Check the lengths of the nests; no family nests this deep.",
  misaligned:
    "Pad to a multiple of 4 bytes before what follows; the length leaves the padding out.",
  "length-wrapped":
    "Split the contents over several messages; an attribute holds less than 64 KiB.",
  "short-header": "Send the family's whole header, with zeros in the members that you do not need.",
  "out-of-range": "Send a value that the attribute allows.",
  "bad-length": "Send a payload of a length that the attribute allows.",
  "bad-flags": "Clear the bits that the attribute does not allow.",
  "unterminated-string": "End the string with a NUL, and count the NUL in nla_len.",
  "missing-nested-flag": "Set NLA_F_NESTED (0x8000) in the nest's nla_type.",
  "unexpected-nested-flag": "Clear NLA_F_NESTED (0x8000); this attribute holds a value.",
  "missing-request-flag": "Set NLM_F_REQUEST in nlmsg_flags.",
  "missing-create-flag": "Set NLM_F_CREATE in nlmsg_flags to add what does not exist yet.",
  "address-family": "Send 4 bytes for AF_INET and 16 for AF_INET6, or correct the family.",
  "byte-swapped": "Write it in the other byte order: add or remove an htons() or htonl().",
  "missing-attribute": "Add the attribute; the kernel needs it in this request.",
  "missing-value": "Fill in the member; the kernel needs it in this request.",
  "conflicting-values": "Leave out one of the values that rule each other out.",
  "bad-value": "Send a value that the kernel takes here.",
  "bad-name": "Choose a name that the kernel allows.",
  "bad-address": "Send an address of the sort that the kernel takes here.",
  "bad-scope": "Send the scope that fits the rest of the request.",
  "host-bits": "Clear the bits past the prefix's length, or send a longer length.",
  "unknown-kind": "Check the spelling of the kind.",
  "wrong-flags": "Send the nlmsg_flags that fit what the request is to do.",
  "outside-batch": "Send the request between a batch's begin and its end, in one datagram.",
  "unknown-attribute": "Check its number and the nest that it is in, or load a newer spec.",
  "unknown-command": "Check the number against the family's header, or load a newer spec.",
  "unknown-family": "Ask nlctrl for the id by name (CTRL_CMD_GETFAMILY); ids differ by boot.",
  "batch-rolled-back": "Correct what the kernel refused, and send the whole batch again.",
  "no-answer":
    "Check whether the socket was closed or its buffer full, or the capture dropped packets.",
  "unfinished-dump": "Keep reading until NLMSG_DONE; the kernel sends more only as it is read.",
  "stale-sequence":
    "Read each request's answers to their end, and skip any with another sequence number.",
  "dump-interrupted": "Discard the whole dump and ask again.",
  overrun: "Read faster or enlarge the buffer (SO_RCVBUF), and dump again to catch up.",
  "no-buffer-space": "Read faster or enlarge the buffer (SO_RCVBUF), and check what took effect.",
  "send-failed": "Check what each send returns; no answer comes for one that failed.",
  "receive-failed": "Check what each receive returns, and dump again if messages were lost.",
  "buffer-too-small":
    "Receive into at least 32 KiB, or ask for the size first with MSG_PEEK and MSG_TRUNC.",
  "no-extended-ack": "Set NETLINK_EXT_ACK with setsockopt() at the level SOL_NETLINK.",
} as const;

export type FindingCode = keyof typeof FINDINGS;

export interface Range {
  /** From the start of the message. */
  offset: number;
  length: number;
}

export interface Finding extends Range {
  severity: Severity;
  code: FindingCode;
  text: string;
  /** Only where its cause calls for other advice than its code has. */
  advice?: string;
}

export const adviceFor = ({ code, advice }: Finding): string => advice ?? FINDINGS[code];

export function finding(
  severity: Severity,
  code: FindingCode,
  { offset, length }: Range,
  text: string,
): Finding {
  return { severity, code, text: printable(text), offset, length };
}
