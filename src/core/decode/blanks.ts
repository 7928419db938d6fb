// Reads and prints fields of which the text gives only a part, or nothing.
import { toHex } from "../bytes/hex.ts";
import { counted, cString, printable } from "../bytes/text.ts";
import { formatOf, readingFormatOf, valueKindOf } from "../formats/index.ts";
import { UNKNOWN } from "../spec/field-spec.ts";
import type { Content, Field } from "./field.ts";
import type { Marks } from "./marks.ts";

/** As JSON has it. A group is `partial` where anything inside it is blank. */
export type Unreliability = "blank" | "partial" | "stand-in";

/** What a summary prints for a value that is there, and not given. */
export const NOT_GIVEN = "?";

const NO_VALUE: Content = { kind: "unknown" };
/** As many as other opaque bytes show. */
const SHOWN_BYTES = 32;

export function unreliabilityOf(field: Field): Unreliability | undefined {
  const { marks, start, end } = field;
  if (!marks) return undefined;
  if (marks.hasBlank(start, end)) return marks.isBlank(start, end) ? "blank" : "partial";
  return field.isStandIn ? "stand-in" : undefined;
}

/** Blank bytes where attributes, or other parts that no layout foretells, would be. */
export const isGap = (field: Field): boolean =>
  field.declared === UNKNOWN && field.type === undefined && field.hasBlank;

/** Blanks have kept it from having a value or fields. */
export const isUnread = (field: Field): boolean =>
  field.hasBlank && field.value === undefined && field.children.length === 0;

/** An interface index or a generic family's id, of which the text gives only the name. */
export const isKnownByName = (field: Field): boolean =>
  field.isStandIn && formatOf(field.spec).nameAtHost?.(field) !== undefined;

/** Whether a group may have more fields than the tree shows. */
export const hidesFields = (group: Field): boolean =>
  group.hasBlank && (isUnread(group) || group.children.some(isGap));

/** For a field with blanks. Undefined where it can be read as usual, and its parts see to their own. */
export function readAroundBlanks(field: Field, marks: Marks): Content | undefined {
  const { spec, start, end, view } = field;
  const format = readingFormatOf(spec);
  if (format.read) return format.stopsAtBlanks && !marks.isBlank(start, end) ? undefined : NO_VALUE;
  switch (spec.layout.kind) {
    case "padding":
      return undefined;
    case "string":
      return view.bytes(start, marks.firstBlank(start, end)).includes(0) ? undefined : NO_VALUE;
    case "record":
      // A header keeps its members, so that each can be set.
      return field.type !== undefined && marks.isBlank(start, end) ? NO_VALUE : undefined;
    case "packed":
    case "indexed":
    case "bitfield32":
      return marks.isBlank(start, end) ? NO_VALUE : undefined;
    default:
      return NO_VALUE;
  }
}

/** The start of a string that was cut; undefined for any other field. */
export function cutString(field: Field): string | undefined {
  const { spec, view, start, givenEnd } = field;
  if (valueKindOf(spec) !== "string" || !isUnread(field)) return undefined;
  const given = view.bytes(start, givenEnd);
  return given.includes(0) ? undefined : cString(given);
}

/** What is known of a field that `isUnread`, with "..." for the rest. */
export function unreadText(field: Field, brief: boolean): string {
  const { marks, view, start, end, size } = field;
  const runs = [...(marks?.filledRuns(start, end) ?? [])];
  if (brief && isGap(field)) return "…";
  if (runs.length === 0)
    return brief ? NOT_GIVEN : isGap(field) ? counted(size, "byte") : "not given";
  const string = cutString(field);
  if (string) return brief ? `${printable(string)}...` : `"${printable(string)}"...`;
  const [from = start, to = end] = runs[0] ?? [];
  const stop = Math.min(to, from + SHOWN_BYTES);
  const hex = `${from > start ? "..." : ""}${toHex(view.bytes(from, stop))}${stop < end ? "..." : ""}`;
  return brief ? hex : `${hex} (${size} bytes)`;
}
