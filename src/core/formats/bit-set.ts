// What the two formats of bitmaps share.
import { boundsOf, integerBytes } from "../bytes/integers.ts";
import type { Integer } from "../bytes/view.ts";
import { checkFits, type Slot } from "./slot.ts";

/** The lowest byte first, in as many whole words as the value needs unless the slot says. */
export function bitSetBytes(bits: Integer, { spec, size }: Slot, wordSize: number): Uint8Array {
  const needed = Math.ceil(bits.toString(2).length / (8 * wordSize)) * wordSize;
  const length = size ?? (spec.layout.kind === "integer" ? spec.layout.size : undefined) ?? needed;
  checkFits(bits, boundsOf(8 * length, false), spec);
  return integerBytes(bits, length, true);
}
