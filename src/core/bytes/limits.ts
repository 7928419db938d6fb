// Every limit on what nlscope takes in. Each is well above real use; docs/limits.md lists them.
const MIB = 2 ** 20;

export const LIMITS = {
  /** Bytes of a capture, also after unpacking. */
  capture: 2048 * MIB,
  /** How deep fields nest in a message. */
  nesting: 64,
  /** Characters of a filter. */
  filterLength: 10_000,
  /** How deep parentheses and negations nest in a filter. */
  filterNesting: 100,
} as const;
