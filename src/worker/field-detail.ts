import { printable } from "../core/bytes/text.ts";
import { UNKNOWN } from "../core/spec/field-spec.ts";
import type { Field } from "../core/decode/field.ts";
import { layerOf, layerTitle } from "../core/decode/layer.ts";
import { markSentence } from "../core/decode/mark-text.ts";
import { NLA_F_NESTED, NLA_F_NET_BYTEORDER } from "../core/wire/header.ts";
import { treeTitle } from "../core/decode/outline.ts";
import { entriesOf } from "../core/decode/value-text.ts";
import { filterFor } from "../core/filter/from-field.ts";
import { wireType } from "../core/spec/describe.ts";
import type { FieldDetail } from "./protocol.ts";

function pathOf(field: Field): string {
  const own = field.declared === UNKNOWN ? treeTitle(field) : printable(field.name);
  if (!field.parent?.parent) return own;
  return pathOf(field.parent) + (own.startsWith("[") ? "" : ".") + own;
}

/** Blanks make a field of any type unknown, and only one with no type of its own can be given another. */
const mayBeOpaque = ({ hasBlank, givenEnd, start, spec: { layout } }: Field) =>
  !hasBlank || (givenEnd > start && (layout.kind === "bytes" || layout.kind === "unknown"));

export function fieldDetail(field: Field): FieldDetail {
  const { rawType, spec, kind } = field;
  const { layout } = spec;
  const origin = field.label?.origin ?? spec.origin;
  const layer = layerOf(field);
  const marks = (field.marks?.all ?? []).filter(
    ({ offset, length }) => offset < field.end && offset + length > field.start,
  );
  const flags = [
    (rawType ?? 0) & NLA_F_NESTED ? " | NLA_F_NESTED" : "",
    (rawType ?? 0) & NLA_F_NET_BYTEORDER ? " | NLA_F_NET_BYTEORDER" : "",
  ];
  return {
    path: pathOf(field),
    symbol: field.symbol,
    wireType: wireType(spec),
    attribute: field.type === undefined ? undefined : `${field.type}${flags.join("")}`,
    offset: field.offset,
    length: field.length,
    filter: filterFor(field),
    origin: origin && { ...origin, family: field.context.family?.name },
    spec: layer && printable(layerTitle(layer)),
    hasValue: kind !== "group" && kind !== "flag",
    holdsAttributes:
      layout.kind === "record"
        ? layout.attributes !== undefined
        : layout.kind === "indexed" || layout.kind === "packed",
    isItem: field.type !== undefined || field.label !== undefined,
    doc: field.label?.doc ?? spec.doc,
    lost:
      marks.length > 0 && field.children.length === 0
        ? printable(marks.map(markSentence).join(" "))
        : undefined,
    meanings: entriesOf(field).entries.flatMap(({ symbol, name, doc }) =>
      doc ? { name: symbol ?? name, doc } : [],
    ),
    isOpaque:
      ((kind === "bytes" || kind === "unknown") && field.size >= 4 && mayBeOpaque(field)) ||
      field.context.surroundings.decodeAs?.(field) !== undefined,
  };
}
