// A message's terrain has a number for each byte, which says how well a reading accounts for it.
import { PIECE_SIZE } from "./randomness.ts";
import type { Span } from "./span.ts";

// From the best accounted for to the worst.
/** Headers and padding. */
export const SHAPE = 0;
/** A secret that a spec names. */
export const DECLARED = 1;
/** Text, and what is random by nature, such as a public key. */
export const TOLD = 2;
/** Numbers and addresses, which any bytes can be read as. */
export const NUMBER = 3;
/** What a spec does not know or does not look into. */
export const OPAQUE = 4;
/** What a wrong length or type, or a cut, has left without a field. */
export const LOOSE = 5;
/** What the kernel never reads: padding that is not zero, and all behind a string's NUL. */
export const UNREAD = 6;

/** The stretches that are long enough to judge, and accounted for no better than `least`. */
export function stretchesOf(terrain: Uint8Array, { start, end }: Span, least: number): Span[] {
  const stretches: Span[] = [];
  for (let [from, at] = [start, start]; at <= end; at++) {
    if (at < end && (terrain[at] ?? 0) >= least) continue;
    if (at - from >= PIECE_SIZE) stretches.push({ start: from, end: at });
    from = at + 1;
  }
  return stretches;
}
