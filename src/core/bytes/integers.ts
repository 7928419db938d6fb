// Integers of any width as bytes.
import { fromHex } from "./hex.ts";
import type { Integer } from "./view.ts";

export interface Bounds {
  min: bigint;
  max: bigint;
}

export function boundsOf(bits: number, signed: boolean): Bounds {
  const count = 1n << BigInt(bits);
  return signed ? { min: -count / 2n, max: count / 2n - 1n } : { min: 0n, max: count - 1n };
}

export const fits = (value: Integer, { min, max }: Bounds): boolean => value >= min && value <= max;

/** In two's complement. */
export function integerBytes(value: Integer, size: number, little: boolean): Uint8Array {
  if (size === 0) return new Uint8Array(0);
  const digits = BigInt.asUintN(8 * size, BigInt(value)).toString(16);
  const bytes = fromHex(digits.padStart(2 * size, "0"));
  return little ? bytes.reverse() : bytes;
}
