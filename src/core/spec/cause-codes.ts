// The codes of causes, which scripts may rely on. docs/findings.md says what each means.

/** What can be wrong with a request on its own. Each is also the code of a finding. */
export const REQUEST_FAULTS = [
  "missing-attribute",
  "missing-value",
  "conflicting-values",
  "bad-value",
  "bad-name",
  "bad-address",
  "bad-scope",
  "host-bits",
  "unknown-kind",
  "wrong-flags",
  "outside-batch",
  "missing-create-flag",
  "missing-nested-flag",
  "short-header",
  "out-of-range",
  "bad-length",
  "bad-flags",
  "wrong-size",
  "address-family",
  "byte-swapped",
] as const;

/** What depends on the host, or on who asks. */
const CIRCUMSTANCES = [
  "probe",
  "exists",
  "not-found",
  "no-such-device",
  "other-family",
  "in-use",
  "loop",
  "unreachable",
  "not-local",
  "device-down",
  "device-up",
  "wrong-device",
  "not-bridge-port",
  "wrong-place",
  "wrong-state",
  "mismatch",
  "exceeds-limit",
  "cannot-change",
  "busy",
  "not-supported",
  "needs-capability",
  "needs-kernel-option",
  "one-of",
] as const;

export const RULE_CODES = [...REQUEST_FAULTS, ...CIRCUMSTANCES];

/** For a cause that is only what the extended ack says. */
export const ACK_CODES = ["policy", "kernel-says"] as const;

export type RequestFault = (typeof REQUEST_FAULTS)[number];
export type RuleCode = (typeof RULE_CODES)[number];
