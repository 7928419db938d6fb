// The value tree of named values.
import { LIMITS } from "../bytes/limits.ts";
import { counted, grouped } from "../bytes/text.ts";
import { valueKindOf } from "../formats/index.ts";
import { checkSize, EncodeError, titleOf } from "../formats/slot.ts";
import type { FieldSpec } from "../spec/model.ts";
import { NLA_F_NESTED, NLA_F_NET_BYTEORDER } from "../wire/header.ts";
import { blankValue } from "./blank.ts";
import { encode } from "./encode.ts";
import { blaming, isList, type NamedValue } from "./named-values.ts";
import { PlacedValue, type EncodingContext } from "./placed-value.ts";
import type { TreeNode, ValueNode } from "./tree.ts";

/** One value on its own, for a field whose variant is known. With `type` it is an attribute. */
export function nodeOfValue(
  spec: FieldSpec,
  given: NamedValue,
  context: EncodingContext,
  type?: number,
): TreeNode {
  const variants = spec.variants && { ...spec.variants, cases: new Map<string, FieldSpec>() };
  const place = { declared: { ...spec, variants }, title: "", given, type };
  return nodeOf(new PlacedValue(context, undefined, place), 0);
}

/** The nodes of a group's parts, where the bit-fields that share an integer make one. */
export function nodesOf(parts: readonly PlacedValue[], depth = 0): TreeNode[] {
  const nodes: TreeNode[] = [];
  for (const part of parts) {
    const { layout } = part.place.declared;
    const last = nodes.at(-1);
    if (layout.kind !== "integer" || !layout.bits || part.size !== layout.size)
      nodes.push(nodeOf(part, depth));
    else if (layout.bits.before > 0 && last?.kind === "bits") last.parts.push(bitFieldOf(part));
    else
      nodes.push({
        kind: "bits",
        spec: part.spec,
        size: part.size ?? 0,
        parts: [bitFieldOf(part)],
      });
  }
  return nodes;
}

function bitFieldOf(placed: PlacedValue): ValueNode {
  const { spec, parsed: value = 0 } = placed;
  return blaming(placed, () => {
    if (typeof value !== "number" && typeof value !== "bigint")
      throw new EncodeError(`${titleOf(spec)} is a bit-field, and takes a number.`);
    checkNumber(value, placed);
    return { kind: "value", spec, value, provenance: placed };
  });
}

function nodeOf(placed: PlacedValue, depth: number): TreeNode {
  return blaming(placed, () => {
    if (depth > LIMITS.nesting)
      throw new EncodeError(`Values can nest at most ${LIMITS.nesting} deep.`);
    checkGivenSize(placed.given?.size, placed.place.size, placed.place.declared);
    const node =
      placed.size === undefined ? unsizedPayloadOf(placed, depth) : payloadOf(placed, depth);
    const { type } = placed.place;
    node.provenance = placed;
    if (type !== undefined) node.type = type | typeFlagsOf(placed);
    if (placed.given?.excess) node.excess = placed.given.excess;
    return node;
  });
}

export function checkGivenSize(
  given: number | undefined,
  fixed: number | undefined,
  spec: FieldSpec,
): void {
  if (given === undefined) return;
  if (!Number.isInteger(given) || given < 0 || given > LIMITS.message)
    throw new EncodeError(
      `A size is from 0 to ${grouped(LIMITS.message)} bytes, and not ${given}.`,
    );
  if (fixed !== undefined && given !== fixed)
    throw new EncodeError(`${titleOf(spec)} holds ${counted(fixed, "byte")}, and not ${given}.`);
}

function typeFlagsOf({ given, spec: { layout, variants }, content }: PlacedValue): number {
  const flags = given?.typeFlags;
  if (flags !== undefined && (flags & (NLA_F_NESTED | NLA_F_NET_BYTEORDER)) !== flags)
    throw new EncodeError(`Only NLA_F_NESTED and NLA_F_NET_BYTEORDER are flags, and not ${flags}.`);
  const isNest = layout.kind === "indexed" || (layout.kind === "record" && !layout.struct);
  // A blank sub-message is a nest too, once its selector is there.
  const isOpenNest =
    layout.kind === "unknown" && (isList(content) || (content === undefined && variants?.required));
  return flags ?? (isNest || isOpenNest ? NLA_F_NESTED : 0);
}

/** Where the size picks the layout and is not given, it is that of the first layout that takes the value. */
function unsizedPayloadOf(placed: PlacedValue, depth: number): TreeNode {
  const { variants } = placed.spec;
  if (variants?.selector[0] !== "$length") return payloadOf(placed, depth);
  const sizes = [...variants.cases.keys()].map(Number);
  let firstError: unknown;
  for (const size of [undefined, ...sizes])
    try {
      if (size !== undefined) placed.resize(size);
      const node = payloadOf(placed, depth);
      const { length } = encode(node, "little").bytes;
      if (size !== undefined || !sizes.includes(length)) return node;
      placed.resize(length);
      return payloadOf(placed, depth);
    } catch (error) {
      if (!(error instanceof EncodeError)) throw error;
      firstError ??= error;
    }
  throw firstError;
}

function payloadOf(placed: PlacedValue, depth: number): TreeNode {
  const { spec, size, parsed, context } = placed;
  if (parsed === undefined && size !== undefined) return zerosOf(placed, size, depth);
  const value = parsed ?? blankValue(spec, context.isAboutIpv6());
  if (isList(value)) return groupOf(placed, depth);
  if (value instanceof Uint8Array) {
    checkSize(value, size, spec);
    return { kind: "raw", spec, bytes: value };
  }
  if (value === true && (spec.layout.kind !== "flag" || size))
    throw new EncodeError(`${titleOf(spec)} is not a flag, and needs a value.`);
  if (typeof value === "number" || typeof value === "bigint") checkNumber(value, placed);
  return { kind: "value", spec, value, size };
}

/** All zeros, but for a record's length. */
function zerosOf(placed: PlacedValue, size: number, depth: number): TreeNode {
  const { spec, measured } = placed;
  if (measured) return { kind: "length", spec, of: "record", size };
  const isStruct = spec.layout.kind === "record" && spec.layout.struct?.size === size;
  return isStruct ? groupOf(placed, depth) : { kind: "zeros", spec, size };
}

function groupOf(placed: PlacedValue, depth: number): TreeNode {
  const { spec, layout, size, parts } = placed;
  return { kind: "group", spec: { ...spec, layout }, size, children: nodesOf(parts, depth + 1) };
}

function checkNumber(value: number | bigint, { spec, size }: PlacedValue): void {
  if (typeof value === "number" && !Number.isSafeInteger(value))
    throw new EncodeError(`${value} is not a whole number that is exact.`);
  const kind = valueKindOf(spec);
  if (kind === "integer") return;
  if (kind === "flag")
    throw new EncodeError(`${titleOf(spec)} is set by being there, and takes no value.`);
  if (kind !== undefined)
    throw new EncodeError(`${titleOf(spec)} takes text or bytes, and not a number.`);
  if (size !== 1 && size !== 2 && size !== 4 && size !== 8)
    throw new EncodeError(
      `${titleOf(spec)} is no integer, so a number needs a size of 1, 2, 4 or 8 bytes.`,
    );
}
