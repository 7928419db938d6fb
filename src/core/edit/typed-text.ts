// What a field takes as text, and the node that some text makes of it.
import { parseBase64 } from "../bytes/base64.ts";
import { parseBytes } from "../bytes/literals.ts";
import { counted } from "../bytes/text.ts";
import { exact, type Integer } from "../bytes/view.ts";
import { PADDING } from "../spec/field-spec.ts";
import type { Field } from "../decode/field.ts";
import { suggestion } from "../spec/problem.ts";
import { choicesFor, parseNumber } from "./choices.ts";
import { isRightLength, measuredBy } from "../encode/from-fields.ts";
import { bitmapSize, boundsOf, fits, type Bounds } from "../encode/integers.ts";
import { canResize } from "./resize-and-move.ts";
import { EncodeError, type RawNode, type ValueNode } from "../encode/tree.ts";
import { bitmapWord, checkSize, valueBytes, valueKindOf } from "../encode/values.ts";

export type TextKind = "integer" | "address" | "string" | "bytes";

const ADDRESS_UNION_SIZE = 16;

/** Why it has no value to set, if it has none. */
export function whyFixed(field: Field): string | undefined {
  const { title, spec, kind } = field;
  const measured = measuredBy(field);
  if (measured && isRightLength(field, measured)) return `${title} follows from the content.`;
  if (field.declared === PADDING) return "Padding follows from what is before it.";
  if (field.missing > 0 && field.type === undefined && kind !== "group")
    return `${title} is cut short; complete it in the hex dump.`;
  if (kind === "flag") return `${title} is set by being there; remove it to clear it.`;
  if (kind === "group" && spec.layout.kind !== "bytes")
    return `${title} has no value of its own; set the fields inside it.`;
  return undefined;
}

export function textKindOf(field: Field): TextKind {
  const kind = valueKindOf(field.spec);
  // Text that is not UTF-8 would come back as other bytes.
  const isText = typeof field.value === "string" && !field.value.includes("\ufffd");
  return kind === undefined || kind === "flag" || (kind === "string" && !isText) ? "bytes" : kind;
}

/** The payload's size, where it cannot change. */
export const fixedSizeOf = (field: Field): number | undefined =>
  canResize(field) ? undefined : field.size;

/** Undefined for a bitmap that can grow. */
export function integerBounds(field: Field): Bounds | undefined {
  const { spec } = field;
  const layout = spec.layout.kind === "integer" ? spec.layout : undefined;
  const size = fixedSizeOf(field) ?? (layout && (layout.size ?? 8));
  const signed = layout?.signed === true && !bitmapWord(spec);
  return size === undefined ? undefined : boundsOf(layout?.bits?.width ?? 8 * size, signed);
}

export function nodeFromText(field: Field, text: string): ValueNode | RawNode {
  const { spec } = field;
  const size = fixedSizeOf(field);
  switch (textKindOf(field)) {
    case "integer": {
      const value = integerFrom(text.trim(), field);
      return { kind: "value", spec, value, size: size ?? keptSize(field, value) };
    }
    case "address": {
      const union = spec.format === "padded-ipv4" ? ADDRESS_UNION_SIZE : undefined;
      return { kind: "value", spec, value: text.trim(), size: size ?? union };
    }
    case "string":
      return stringNode(field, text, size);
    case "bytes": {
      const digits = text.replace(/\s/g, "");
      const key = spec.format === "base64" ? parseBase64(digits) : undefined;
      const bytes = key ?? (digits === "" ? new Uint8Array(0) : parseBytes(digits));
      if (!bytes) throw new EncodeError(`${field.title} takes bytes as pairs of hex digits.`);
      checkSize(bytes, size, spec);
      return { kind: "raw", spec, bytes };
    }
  }
}

function integerFrom(text: string, field: Field): Integer {
  const { spec, title } = field;
  // With every box unticked, no names are left to join.
  const value = text === "" && areFlags(field) ? 0 : parseNumber(text, field);
  if (value === undefined) {
    const names = choicesFor(field).map(({ name, symbol }) => symbol ?? name);
    if (text === "") throw new EncodeError(`${title} needs a value.`);
    if (names.length === 0) throw new EncodeError(`"${text}" is not a whole number.`);
    const bad = text.split("|").find((part) => parseNumber(part, field) === undefined) ?? text;
    const hint = suggestion(bad.trim(), names);
    const sentence = `"${bad.trim()}" is neither a number nor a name that ${title} takes${hint}`;
    throw new EncodeError(sentence.endsWith("?") ? sentence : `${sentence}.`);
  }
  // Flags and hex spell out the bits, so the highest may be set in a signed integer too.
  const bounds = integerBounds(field);
  const spellsBits = spec.asFlags === true || /^0[xb]/i.test(text);
  if (!bounds || bounds.min === 0n || !spellsBits || value <= bounds.max) return value;
  const wrapped = BigInt(value) + 2n * bounds.min;
  return wrapped < 0n ? exact(wrapped) : value;
}

export const areFlags = ({ spec }: Field): boolean =>
  spec.asFlags === true || spec.format === "message-flags" || bitmapWord(spec) !== undefined;

/** Where the spec allows several sizes, the sender's stays for as long as the value fits it. */
function keptSize({ spec, size }: Field, value: Integer): number | undefined {
  const { layout } = spec;
  if (layout.kind === "integer") return layout.size === undefined && size === 8 ? 8 : undefined;
  const word = bitmapWord(spec) ?? 1;
  const holds = size % word === 0 && fits(value, boundsOf(8 * size, false));
  return holds ? size : bitmapSize(value, word);
}

function stringNode(field: Field, text: string, size: number | undefined): ValueNode {
  const { spec, payload } = field;
  const node: ValueNode = {
    kind: "value",
    spec,
    value: spec.format === "uuid" ? text.trim() : text,
  };
  const needed = valueBytes(node, true).length;
  const exactLength = spec.checks?.exactLength ?? 0;
  if (size === undefined) return needed < exactLength ? { ...node, size: exactLength } : node;
  // A member that had no NUL needs none now.
  if (needed > size && payload.includes(0))
    throw new EncodeError(
      `${field.title} holds ${counted(size, "byte")}, and this text needs ${needed}.`,
    );
  return { ...node, size };
}
