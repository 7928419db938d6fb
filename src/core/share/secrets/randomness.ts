// Tells bytes that could have come from a random generator from those that programs lay out.
import type { Span } from "./span.ts";

/** The shortest usual key, and the fewest bytes that tell one from numbers and addresses. */
export const KEY_SIZE = 16;
/** What is left of a key where a length went wrong. Fewer bytes than this cannot be judged. */
export const PIECE_SIZE = 8;

const seen = new Uint8Array(256);

/**
 * For 8 to 16 bytes. The bounds are wide, so that a doubt counts for the key: 16 random bytes break
 * one about once in 10,000 times, and 8 once in 1,000.
 */
export function couldBeRandom(bytes: Uint8Array, start: number, end: number): boolean {
  const size = end - start;
  let [zeros, small, printable, high, repeated, steps] = [0, 0, 0, 0, 0, 0];
  for (let at = start; at < end; at++) {
    const byte = bytes[at] ?? 0;
    if (byte === 0) zeros++;
    if (byte < 0x10) small++;
    else if (byte >= 0x20 && byte < 0x7f) printable++;
    else if (byte >= 0x80) high++;
    repeated += seen[byte] ?? 0;
    seen[byte] = 1;
    const before = bytes[at - 1] ?? 0;
    if (at > start + 1 && byte - before === before - (bytes[at - 2] ?? 0)) steps++;
  }
  for (let at = start; at < end; at++) seen[bytes[at] ?? 0] = 0;
  return (
    zeros <= (size < KEY_SIZE ? 1 : 2) &&
    small <= 2 + size / 4 &&
    printable + zeros < (size < KEY_SIZE ? size : size - 1) &&
    (high > 0 || size < KEY_SIZE) &&
    repeated <= size / 4 &&
    steps < 4
  );
}

/** The stretches that are covered by windows of `size` bytes which could be random. */
export function randomRuns(bytes: Uint8Array, { start, end }: Span, size: number): Span[] {
  const runs: Span[] = [];
  let zeros = 0;
  for (let at = start; at < end; at++) {
    // Most windows have many zeros, which a running count finds sooner.
    const first = at + 1 - size;
    if (bytes[at] === 0) zeros++;
    if (first > start && bytes[first - 1] === 0) zeros--;
    if (first < start || zeros > 2 || !couldBeRandom(bytes, first, at + 1)) continue;
    const last = runs.at(-1);
    if (last && last.end >= first) last.end = at + 1;
    else runs.push({ start: first, end: at + 1 });
  }
  return runs;
}
