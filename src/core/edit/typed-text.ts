// What a decoded field takes as text, and the value that some text gives it.
import { boundsOf, fits } from "../bytes/integers.ts";
import { counted } from "../bytes/text.ts";
import type { Integer } from "../bytes/view.ts";
import { cutString } from "../decode/blanks.ts";
import type { Field } from "../decode/field.ts";
import { isRightLength, measuredBy } from "../encode/from-fields.ts";
import { bytesFromText, valueFromText } from "../encode/from-text.ts";
import type { NamedValue } from "../encode/named-values.ts";
import { valueBytes } from "../encode/values.ts";
import { readingFormatOf, valueKindOf } from "../formats/index.ts";
import { EncodeError } from "../formats/slot.ts";
import { PADDING } from "../spec/field-spec.ts";
import { canResize } from "./resize-and-move.ts";

export type TextKind = "integer" | "address" | "string" | "bytes";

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
  const text = field.value ?? cutString(field);
  const isText = typeof text === "string" && !text.includes("\ufffd");
  return kind === undefined || kind === "flag" || (kind === "string" && !isText) ? "bytes" : kind;
}

/** The payload's size, where it cannot change. */
export const fixedSizeOf = (field: Field): number | undefined =>
  canResize(field) ? undefined : field.size;

export function typedValue(field: Field, text: string): NamedValue {
  const size = fixedSizeOf(field);
  const target = { spec: field.spec, size, message: field.context };
  const kind = textKindOf(field);
  if (kind === "bytes") return { value: bytesFromText(text, target), size };
  const value = valueFromText(text, target);
  if (typeof value === "number" || typeof value === "bigint")
    return { value, size: size ?? keptSize(field, value) };
  if (kind === "string" && size !== undefined) checkNulFits(field, String(value), size);
  return { value, size };
}

/** Where the spec allows several sizes, the sender's stays for as long as the value fits it. */
function keptSize({ spec, size }: Field, value: Integer): number | undefined {
  const { layout } = spec;
  if (layout.kind === "integer") return layout.size === undefined && size === 8 ? 8 : undefined;
  const { wordSize = 1 } = readingFormatOf(spec);
  return size % wordSize === 0 && fits(value, boundsOf(8 * size, false)) ? size : undefined;
}

/** A member that had no NUL needs none now. */
function checkNulFits({ spec, payload, title }: Field, value: string, size: number): void {
  const needed = valueBytes({ kind: "value", spec, value }, true).length;
  if (needed > size && payload.includes(0))
    throw new EncodeError(
      `${title} holds ${counted(size, "byte")}, and this text needs ${needed}.`,
    );
}
