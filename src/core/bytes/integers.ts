// Integers of any width as bytes.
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
  const bytes = new Uint8Array(size);
  for (let at = size - 1, rest = BigInt(value); at >= 0; at--, rest >>= 8n)
    bytes[at] = Number(rest & 0xffn);
  return little ? bytes.reverse() : bytes;
}
