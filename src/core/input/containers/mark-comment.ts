// A range that a text did not give, as a pcapng comment: "bytes 20 to 23 not given: strace has cut...".
import type { Unreliable } from "../frame.ts";

const COMMENT = /^bytes (\d{1,9}) to (\d{1,9}) (not given|only stand in): (.*)$/s;

/** The offsets count from the packet's first message. */
export const markComment = ({ offset, length, isBlank, reason }: Unreliable): string =>
  `bytes ${offset} to ${offset + length - 1} ${isBlank ? "not given" : "only stand in"}: ${reason}`;

/** Undefined for any other comment. */
export function readMarkComment(comment: string): Unreliable | undefined {
  const [, first, last, state, reason] = COMMENT.exec(comment) ?? [];
  if (reason === undefined || Number(last) < Number(first)) return undefined;
  const range = { offset: Number(first), length: Number(last) - Number(first) + 1, reason };
  return state === "not given" ? { ...range, isBlank: true } : range;
}
