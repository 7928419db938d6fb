// The structs and attributes that strace prints, as values for the builder.
import { align4 } from "../../../bytes/view.ts";
import type { ValuePlace } from "../../../encode/named-values.ts";
import type { FieldSpec, Member, Struct } from "../../../spec/model.ts";
import { ATTRIBUTE_HEADER_SIZE, NLA_TYPE_MASK } from "../../../wire/header.ts";
import { inItsField, type PrintedValue } from "../builder.ts";
import { evaluate } from "../arithmetic.ts";
import { hasAllOf, matchMembers } from "./members.ts";
import { partsOf, type Headed, type Part } from "./parts.ts";
import {
  LEFT_OUT,
  NOT_PRINTED,
  numberOf,
  scalarOf,
  startingWith,
  whyUnread,
  type Context,
} from "./scalars.ts";
import { stringBytes } from "./strings.ts";
import { isStruct, memberOf, type Group, type Syntax } from "./syntax.ts";

/** Stands in for a type that the text does not give. No family has it. */
const NO_TYPE = NLA_TYPE_MASK;
/** What the kernel's enums call the type 0 that they do not use, besides UNSPEC. */
const UNUSED_TYPE = /_(?:NONE|UNUSED)$/;

export const isAttribute = (part: Part | undefined): part is Headed => part?.kind === "attribute";
export const isSyntax = (part: Part | undefined): part is Syntax =>
  part !== undefined && part.kind !== "attribute" && part.kind !== "message";
export const structOf = (part: Part | undefined): Group | undefined =>
  isSyntax(part) && isStruct(part) ? part : undefined;

/** Why the bytes that these parts do not give are missing. */
export function whyMissing(parts: readonly Part[]): string {
  const last = parts.at(-1);
  const isOpen =
    last?.kind === "group" && (!last.isClosed || last.items.at(-1)?.kind === "ellipsis");
  return !last || isOpen || parts.some(({ kind }) => kind === "ellipsis") ? LEFT_OUT : NOT_PRINTED;
}

/** `outline` with the content that `parts` give it. */
function filled(
  outline: PrintedValue,
  parts: Part[],
  context: Context,
  takenFor?: FieldSpec,
): PrintedValue {
  outline.lost = whyMissing(parts);
  if (outline.size === 0) return { ...outline, value: new Uint8Array(0) };
  return inItsField(outline, (place) => {
    if (!takenFor || takenFor.symbol === place.spec.symbol || takenFor.variants)
      return contentOf(parts, place, context);
    // strace has read the bytes as another attribute, whose name it prints.
    const { layout } = takenFor;
    return { layout, ...contentOf(parts, { ...place, spec: takenFor, layout }, context) };
  });
}

function contentOf(parts: Part[], place: ValuePlace, context: Context): PrintedValue {
  const { layout, size = 0 } = place;
  const [first] = parts;
  if (isAttribute(first)) {
    const takesThem = layout.kind === "indexed" || (layout.kind === "record" && !layout.struct);
    const attributes = attributesOf(parts, size, context);
    return takesThem
      ? { value: attributes.filter(({ name }) => name !== undefined || layout.kind === "record") }
      : { value: attributes, layout: { kind: "record" } };
  }
  if (!isSyntax(first)) return {};

  const element = layout.kind === "packed" ? layout.element.layout : undefined;
  const struct = layout.kind === "record" ? layout.struct : undefined;
  if (isStruct(first)) {
    if (element?.kind === "record" && element.struct)
      return { value: elementsOf(parts, element.struct, size, context) };
    const other = hasAllOf(struct, first) ? undefined : context.vocabulary.structWith(first);
    if (other)
      return {
        value: recordOf(parts, other, size, context),
        layout: { kind: "record", struct: other },
      };
    return struct
      ? { value: recordOf(parts, struct, size, context) }
      : { lost: `no spec has a struct with the member ${first.items[0].name}` };
  }
  const isEmptyStruct = first.kind === "group" && first.items.length === 0;
  // A struct of one member, before attributes, is printed as that member.
  if (struct && (isEmptyStruct || (struct.members.length === 1 && first.kind !== "quoted")))
    return { value: recordOf(parts, struct, size, context) };
  return scalarOf(first, place, context);
}

/** A struct, and what follows it in `size` bytes: its flexible member, attributes, or plain bytes. */
export function recordOf(
  [first, ...rest]: Part[],
  struct: Struct,
  size: number,
  context: Context,
): PrintedValue[] {
  const printed = new Map<Member, Part[]>();
  const [only] = struct.members;
  if (first?.kind === "group") {
    for (const [member, node] of matchMembers(first, struct).members)
      printed.set(member, partsOf([node]));
  } else if (first && only) printed.set(only, [first]);
  const last = struct.members.at(-1);
  if (last && last.size === undefined && !printed.has(last)) printed.set(last, rest.splice(0));

  const lost = whyMissing(first ? [first] : []);
  const members = struct.members.flatMap((member): PrintedValue[] => {
    const { spec, offset } = member;
    const parts = printed.get(member);
    if (offset >= size) return [];
    const outline = { name: spec.name, size: Math.min(member.size ?? Infinity, size - offset) };
    if (parts) return [filled(outline, parts, context)];
    // Of bit-fields, strace prints only those that are set.
    const isZero = spec.layout.kind === "integer" && spec.layout.bits && lost === NOT_PRINTED;
    if (isZero) return [{ ...outline, value: 0 }];
    // In a struct that is cut short, its padding may be a shorter struct's member.
    const isPadding = spec.layout.kind === "padding" && lost === NOT_PRINTED;
    return [
      isPadding ? outline : { ...outline, ...startingWith(new Uint8Array(0), outline.size, lost) },
    ];
  });
  if (isAttribute(rest[0]))
    return [...members, ...attributesOf(rest, size - align4(struct.size), context)];
  return [...members, ...looseBytes(rest[0], size - struct.size)];
}

/** Bytes that strace prints as they are, if they are all that is left. */
function looseBytes(part: Part | undefined, size: number): PrintedValue[] {
  const { bytes, isCut } = part?.kind === "quoted" ? stringBytes(part, [size]) : { isCut: true };
  return !isCut && bytes?.length === size ? [{ value: bytes }] : [];
}

/** An array of structs. One that has a length takes the parts up to the next. */
function elementsOf(parts: Part[], struct: Struct, size: number, context: Context): PrintedValue[] {
  const elements: PrintedValue[] = [];
  const hasOperand = struct.members.at(-1)?.size === undefined;
  for (let [from, at] = [0, 0]; at + struct.size <= size && struct.size > 0;) {
    const printed = structOf(parts[from]);
    if (!printed) break;
    const length = struct.length && matchMembers(printed, struct).members.get(struct.length.member);
    const declared = Number(numberOf(length, context) ?? 0) + (struct.length?.plus ?? 0);
    const own = Math.min(Math.max(declared, struct.size), size - at);
    const isLonger = own > struct.size;
    let to = from + (hasOperand && isLonger ? 2 : 1);
    while (isLonger && to < parts.length && !structOf(parts[to])) to++;
    elements.push(filled({ size: own }, parts.slice(from, to), context));
    at += Math.ceil(own / struct.align) * struct.align;
    from = to;
    // Of a program, strace decodes the first instruction and at most dumps the others.
    if (hasOperand) return [...elements, ...looseBytes(parts[to], size - at)];
  }
  return elements;
}

/** The bytes that the attributes among these take, with their padding. */
export const attributesSize = (parts: readonly Part[]): number =>
  parts.reduce(
    (sum, part) => sum + (isAttribute(part) ? align4(Math.min(part.length, 0xffff)) : 0),
    0,
  );

/** The attributes that fill `size` bytes. */
export function attributesOf(parts: Part[], size: number, context: Context): PrintedValue[] {
  const values: PrintedValue[] = [];
  let left = size;
  for (const part of parts) {
    if (part.kind === "ellipsis") return [...values, ...afterEllipsis(parts, left, context)];
    if (!isAttribute(part)) return [...values, ...looseBytes(part, left)];
    if (left < ATTRIBUTE_HEADER_SIZE) break;
    values.push(attributeOf(part, left, context));
    if (part.length < ATTRIBUTE_HEADER_SIZE) break;
    left -= align4(part.length);
  }
  return values;
}

/** People shorten a list in the middle. What they keep of its end has its place from the end. */
function afterEllipsis(parts: Part[], left: number, context: Context): PrintedValue[] {
  const kept = parts.slice(parts.findLastIndex((part) => !isAttribute(part)) + 1);
  const gap = align4(left) - attributesSize(kept);
  if (kept.length === 0 || gap < ATTRIBUTE_HEADER_SIZE || gap > 0xffff) return [];
  const filler: PrintedValue = {
    name: NO_TYPE,
    typeFlags: 0,
    size: gap - ATTRIBUTE_HEADER_SIZE,
    lost: LEFT_OUT,
    madeUp: {
      part: "header",
      reason: "one attribute stands in for those that the trace leaves out",
    },
  };
  return [filler, ...attributesOf(kept, left - gap, context)];
}

/** Without its flags, and from the comment that -X verbose adds. Empty for a number. */
export function typeNameOf({ header }: Headed): string {
  const node = memberOf(header, "nla_type");
  return (node?.kind === "expression" && /\b[A-Z]\w+$/.exec(node.comment ?? node.text)?.[0]) || "";
}

function attributeOf(attribute: Headed, left: number, context: Context): PrintedValue {
  const { header, length, payload } = attribute;
  const size = Math.max(0, Math.min(length, left) - ATTRIBUTE_HEADER_SIZE);
  const node = memberOf(header, "nla_type");
  const valueOf = (name: string) =>
    context.vocabulary.valueOf(name) ?? (UNUSED_TYPE.test(name) ? 0n : undefined);
  const number = node?.kind === "expression" ? evaluate(node.text, valueOf) : undefined;
  const type = Number(BigInt.asUintN(16, number ?? BigInt(NO_TYPE)));
  const outline: PrintedValue = {
    name: type & NLA_TYPE_MASK,
    typeFlags: type & ~NLA_TYPE_MASK,
    size,
    excess: length - ATTRIBUTE_HEADER_SIZE - size,
  };
  if (!memberOf(header, "nla_len"))
    outline.madeUp = { part: "header", reason: "the trace leaves out this attribute's length" };
  else if (number === undefined) outline.madeUp = { part: "type", reason: whyUnread(node) };
  return filled(outline, payload, context, context.vocabulary.homeOf(typeNameOf(attribute))?.spec);
}
