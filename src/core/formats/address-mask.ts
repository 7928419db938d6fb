import { integerBytes } from "../bytes/integers.ts";
import { addressText } from "./ip.ts";
import { sizeOfSlot } from "./address.ts";
import type { FieldFacts } from "./field.ts";
import { withoutNote, type ValueFormat } from "./format.ts";
import { linkAddress } from "./link-address.ts";

function prefixLength(field: FieldFacts): number | undefined {
  if (field.kind !== "address") return undefined;
  const bits = Array.from(field.payload, (byte) => byte.toString(2).padStart(8, "0")).join("");
  return /^1*0*$/.test(bits) ? bits.lastIndexOf("1") + 1 : undefined;
}

export const addressMask: ValueFormat = {
  ...linkAddress,
  isMask: true,
  text(field) {
    const length = prefixLength(field);
    return length === undefined ? undefined : `${String(field.value)} (/${length})`;
  },
  brief: (field) =>
    prefixLength(field)?.toString() ?? (typeof field.value === "string" ? field.value : undefined),
  /** Also "/24", where the size of the mask is known. */
  parse(text, target) {
    const size = sizeOfSlot(target) ?? target.spec.checks?.exactLength;
    const length = /^\/\d+$/.test(text) ? Number(text.slice(1)) : Infinity;
    if (size === undefined || length > 8 * size) return withoutNote(text);
    return addressText(integerBytes(-1n << BigInt(8 * size - length), size, false));
  },
};
