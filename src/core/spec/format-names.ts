/** The `display-hint` values of the kernel's format. */
export const DISPLAY_HINTS = ["hex", "mac", "fddi", "ipv4", "ipv6", "ipv4-or-v6", "uuid"] as const;

/** The `x-format` values. Each is implemented in formats/ and listed in docs/families.md. */
export const NAMED_FORMATS = [
  "address-mask",
  "audit-rule",
  "base64",
  "bitmap",
  "byte-bitmap",
  "counted-arrays",
  "errno",
  "high-to-low",
  "ifindex",
  "link-address",
  "message-command",
  "message-flags",
  "message-type",
  "mpls-labels",
  "padded-ipv4",
  "records-or-bytes",
  "sequence",
  "segment-list",
  "string-list",
  "tc-handle",
  "tc-u32-handle",
  "tc-verdict",
  "text",
  "unix-path",
  "wait-status",
] as const;

export type FormatName = (typeof DISPLAY_HINTS)[number] | (typeof NAMED_FORMATS)[number];

/** These read an array as a whole. On an array, any other format is its elements'. */
export const ARRAY_FORMATS: readonly FormatName[] = ["records-or-bytes", "segment-list"];
