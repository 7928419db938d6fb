// Integers as bytes: plain ones, bit-fields and bitmaps.
import { fromHex } from "../bytes/hex.ts";
import type { Integer } from "../bytes/view.ts";
import type { FieldSpec } from "../spec/model.ts";
import { EncodeError, titleOf } from "./tree.ts";

export interface Bounds {
  min: bigint;
  max: bigint;
}

export function boundsOf(bits: number, signed: boolean): Bounds {
  const count = 1n << BigInt(bits);
  return signed ? { min: -count / 2n, max: count / 2n - 1n } : { min: 0n, max: count - 1n };
}

export const fits = (value: Integer, { min, max }: Bounds): boolean => value >= min && value <= max;

export function checkFits(value: Integer, bounds: Bounds, spec: FieldSpec): void {
  if (!fits(value, bounds))
    throw new EncodeError(
      `${value} does not fit ${titleOf(spec)}, which holds ${bounds.min} to ${bounds.max}.`,
    );
}

/** In two's complement. */
export function integerBytes(value: Integer, size: number, little: boolean): Uint8Array {
  const digits = BigInt.asUintN(8 * size, BigInt(value)).toString(16);
  const bytes = fromHex(digits.padStart(2 * size, "0"));
  return little ? bytes.reverse() : bytes;
}

/** 32-bit words in the host's order, the lowest first. */
export function bitmapBytes(value: Integer, size: number, little: boolean): Uint8Array {
  const bytes = integerBytes(value, size, true);
  if (!little) for (let at = 0; at < size; at += 4) bytes.subarray(at, at + 4).reverse();
  return bytes;
}

/** How many bytes a bitmap needs, in whole words of this size. */
export function bitmapSize(value: Integer, word: number): number {
  return Math.ceil(value.toString(2).length / (8 * word)) * word;
}

/** A bit-field's value, moved to its place in an integer of `size` bytes. */
export function placeBits(value: Integer, spec: FieldSpec, size: number, little: boolean): bigint {
  const { layout } = spec;
  if (layout.kind !== "integer" || !layout.bits)
    throw new EncodeError(`${titleOf(spec)} is not a bit-field.`);
  const { width, before } = layout.bits;
  checkFits(value, boundsOf(width, layout.signed), spec);
  const shift = little ? before : 8 * size - before - width;
  return BigInt.asUintN(width, BigInt(value)) << BigInt(shift);
}
