// The place that a value is written to, and what is said where it does not fit.
import { fits, type Bounds } from "../bytes/integers.ts";
import { counted } from "../bytes/text.ts";
import type { Integer } from "../bytes/view.ts";
import type { FieldSpec, Named } from "../spec/model.ts";

export interface Slot {
  spec: FieldSpec;
  /** The payload's size, where the value does not decide it. */
  size?: number;
  little: boolean;
}

/** What cannot be written. Its text is a sentence for the user. */
export class EncodeError extends Error {}

export const titleOf = ({ symbol, name }: Named): string => symbol ?? name;

export function checkFits(value: Integer, bounds: Bounds, spec: FieldSpec): void {
  if (!fits(value, bounds))
    throw new EncodeError(
      `${value} does not fit ${titleOf(spec)}, which holds ${bounds.min} to ${bounds.max}.`,
    );
}

export function checkSize(bytes: Uint8Array, size: number | undefined, spec: FieldSpec): void {
  if (size !== undefined && bytes.length !== size)
    throw new EncodeError(
      `${titleOf(spec)} holds ${counted(size, "byte")}, and this value has ${bytes.length}.`,
    );
}

/** The bytes, and zeros up to `size`. */
export function zeroFilled(bytes: Uint8Array, size: number, spec: FieldSpec): Uint8Array {
  if (bytes.length > size) checkSize(bytes, size, spec);
  const filled = new Uint8Array(size);
  filled.set(bytes);
  return filled;
}

const utf8 = new TextEncoder();

export const utf8Bytes = (text: string): Uint8Array => utf8.encode(text);

/** Text that a reader takes up to its first NUL. */
export function cStringBytes(text: string, spec: FieldSpec): Uint8Array {
  if (text.includes("\0")) throw new EncodeError(`A NUL would end ${titleOf(spec)} early.`);
  return utf8Bytes(text);
}

/** With a NUL after it, unless it fills the slot. */
export function writeCString(text: string, { spec, size }: Slot): Uint8Array {
  const bytes = cStringBytes(text, spec);
  return zeroFilled(bytes, size ?? bytes.length + 1, spec);
}
