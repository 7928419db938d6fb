// One value as the bytes that its format or its type asks for: the reverse of decode/read.ts.
import { boundsOf, fits, integerBytes, type Bounds } from "../bytes/integers.ts";
import type { Integer } from "../bytes/view.ts";
import { readingFormatOf } from "../formats/index.ts";
import {
  checkFits,
  EncodeError,
  titleOf,
  writeCString,
  zeroFilled,
  type Slot,
} from "../formats/slot.ts";
import type { FieldSpec } from "../spec/model.ts";
import { NLA_F_NET_BYTEORDER } from "../wire/header.ts";
import { isLittle } from "../wire/records.ts";
import { blaming } from "./named-values.ts";
import type { BitsNode, TreeNode, ValueNode } from "./tree.ts";

export function writesLittle(
  { spec, type = 0 }: Pick<TreeNode, "spec" | "type">,
  hostIsLittle: boolean,
): boolean {
  return !(type & NLA_F_NET_BYTEORDER) && isLittle(spec, hostIsLittle);
}

export function valueBytes(node: ValueNode, hostIsLittle: boolean): Uint8Array {
  const { spec, value, size } = node;
  if (value === true) return new Uint8Array(0);
  const slot = { spec, size, little: writesLittle(node, hostIsLittle) };
  const formatted = readingFormatOf(spec).write?.(value, slot);
  if (typeof value !== "string") return formatted ?? numberBytes(value, slot);
  const bytes = formatted ?? writeCString(value, slot);
  // The kernel takes some names only in a buffer of their full size.
  const isText = size === undefined && readingFormatOf(spec).gives !== "address";
  const exactLength = (isText ? spec.checks?.exactLength : undefined) ?? 0;
  return bytes.length < exactLength ? zeroFilled(bytes, exactLength, spec) : bytes;
}

/** What a field holds in `size` bytes, or at its largest. Undefined for a bitmap that can grow. */
export function integerBounds(spec: FieldSpec, size: number | undefined): Bounds | undefined {
  const layout = spec.layout.kind === "integer" ? spec.layout : undefined;
  const bytes = size ?? (layout && (layout.size ?? 8));
  const signed = layout?.signed === true && !readingFormatOf(spec).wordSize;
  return bytes === undefined ? undefined : boundsOf(layout?.bits?.width ?? 8 * bytes, signed);
}

function numberBytes(value: Integer, { spec, size: given, little }: Slot): Uint8Array {
  const layout = spec.layout.kind === "integer" ? spec.layout : undefined;
  // Where no type says, a number is as signed as it has to be.
  const signed = layout?.signed ?? value < 0;
  const size = given ?? layout?.size ?? (fits(value, boundsOf(32, signed)) ? 4 : 8);
  checkFits(value, boundsOf(8 * size, signed), spec);
  return integerBytes(value, size, little);
}

export function bitsBytes(unit: BitsNode, hostIsLittle: boolean): Uint8Array {
  const little = writesLittle(unit, hostIsLittle);
  let whole = 0n;
  for (const { value, spec, provenance } of unit.parts)
    whole |= blaming(provenance, () => placeBits(BigInt(value), spec, unit.size, little));
  return integerBytes(whole, unit.size, little);
}

/** A bit-field's value, moved to its place in an integer of `size` bytes. */
function placeBits(value: bigint, spec: FieldSpec, size: number, little: boolean): bigint {
  const { layout } = spec;
  if (layout.kind !== "integer" || !layout.bits)
    throw new EncodeError(`${titleOf(spec)} is not a bit-field.`);
  const { width, before } = layout.bits;
  checkFits(value, boundsOf(width, layout.signed), spec);
  const shift = little ? before : 8 * size - before - width;
  return BigInt.asUintN(width, value) << BigInt(shift);
}
