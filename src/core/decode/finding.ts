export type Severity = "error" | "warning" | "note";

/** Every finding's code, which scripts may rely on, and how to mend what it reports. */
export const FINDINGS = {
  "truncated-header": "Copy the whole message; its header alone is 16 bytes.",
  "truncated-message": "Copy the whole message, or correct nlmsg_len if the sender miscounted.",
  snapped: "Capture again without a snap length (tcpdump -s 0).",
  "unreliable-bytes": "Get the bytes from a capture, or from strace -e read=all -e write=all.",
  "bad-message-length": "Set nlmsg_len to the size of the whole message, header included.",
  "bad-attribute-length": "Set nla_len to the payload's size plus the 4 bytes of its header.",
  "attribute-overrun": "Correct nla_len, or the length of what holds the attribute.",
  "bad-record-length": "Set the record's length to its whole size, within what holds it.",
  "leftover-bytes": "Remove these bytes, or correct the length that takes them in.",
  "wrong-size": "Send the attribute with the size of its type.",
  "missing-selector": "Add the attribute that says what this one holds.",
  "too-deep": "Check the lengths of the nests; no family nests this deep.",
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
}

export function finding(
  severity: Severity,
  code: FindingCode,
  { offset, length }: Range,
  text: string,
): Finding {
  return { severity, code, text, offset, length };
}
