const NAMES = [
  "protocol",
  "family",
  "operation",
  "role",
  "errno",
  "seq",
  "port",
  "time",
  "number",
  "conversation",
  "frame",
  "length",
  "finding",
  "severity",
  "cause",
  "summary",
  "bytes",
] as const;

/** The names that a filter keeps for itself. built-ins.ts says what each means. */
export type BuiltInName = (typeof NAMES)[number];

export const isBuiltIn = (name: string): boolean => NAMES.some((own) => own === name);
