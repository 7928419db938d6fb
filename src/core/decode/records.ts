// Structs, nests and arrays.
import { counted } from "../bytes/text.ts";
import type { LayoutReader } from "../formats/field.ts";
import type { ArrayLayout, FieldSpec, Named, RecordLayout, Struct } from "../spec/model.ts";
import { declaredSize } from "../wire/records.ts";
import { addGap, newParts, pad, readAttributes, type Parts } from "./attributes.ts";
import { PADDING, UNKNOWN } from "../spec/field-spec.ts";
import type { Content, Field } from "./field.ts";
import { finding } from "./finding.ts";

export function readRecord(field: Field, { struct, attributes }: RecordLayout): Content {
  const parts = newParts();
  const at = struct ? readMembers(field, struct, parts) : field.start;
  if (attributes)
    readAttributes(
      field,
      pad(field, field.start, at, parts),
      (type) => attributes.byType[type],
      parts,
    );
  else readSurplus(field, at, parts);
  return parts;
}

/** Bytes after all that the spec knows. A newer kernel's struct is longer, which is no fault. */
export function readSurplus(parent: Field, at: number, parts: Parts): void {
  if (at >= parent.end || addGap(parent, at, parent.end, parts)) return;
  const aligns = parent.end - at < 4 && parent.view.isZero(at, parent.end);
  parts.children.push(parent.child(aligns ? PADDING : UNKNOWN, at, parent.end));
}

/** Adds the members that are there, and returns where they end. */
function readMembers(field: Field, struct: Struct, parts: Parts): number {
  const { start, end } = field;
  let at = start;
  for (const { spec, offset, size } of struct.members) {
    const from = start + offset;
    if (from >= end) break;
    at = size === undefined ? end : Math.min(from + size, end);
    const member = field.child(spec, from, at);
    member.missing = size === undefined ? field.missing : from + size - at;
    if (member.length > 0) parts.children.push(member);
  }
  return at;
}

function positionLabel({ index, indexName }: ArrayLayout, position: number): Named {
  const name = indexName === undefined ? `[${position}]` : `${indexName} ${position}`;
  return index?.byValue.get(position) ?? { name, symbol: null };
}

export function readIndexed(field: Field, layout: ArrayLayout): Content {
  const parts = newParts();
  readAttributes(field, field.start, () => layout.element, parts);
  for (const child of parts.children)
    if (child.type !== undefined) child.label = positionLabel(layout, child.type);
  return parts;
}

export function readPacked(field: Field, layout: ArrayLayout): Content {
  const parts = newParts();
  const { element } = layout;
  const struct = element.layout.kind === "record" ? element.layout.struct : undefined;
  const { start, end } = field;
  let at = start;
  for (let position = layout.firstIndex; at < end; position++) {
    const size = elementSize(field, at, element, struct);
    if (size === undefined || (field.marks && hidesElements(field, at, struct))) break;
    if (struct?.length && (size < struct.size || at + size > end + field.missing)) {
      const text = `A ${struct.name} gives its length as ${size}, where ${counted(end - at, "byte")} are left and it needs ${struct.size}.`;
      parts.findings.push(
        finding("warning", "bad-record-length", { offset: at, length: end - at }, text),
      );
      break;
    }
    if (size === 0) break;
    const child = field.child(element, at, Math.min(at + size, end));
    child.missing = size - child.length;
    child.label = positionLabel(layout, position);
    parts.children.push(child);
    const align = struct?.align ?? 1;
    at = Math.min(at + Math.ceil(size / align) * align, end);
    if (at > child.end) parts.children.push(field.child(PADDING, child.end, at));
  }
  readSurplus(field, at, parts);
  return parts;
}

/** Whether all from `at` on is blank, or the length of the element there. */
function hidesElements({ marks, end }: Field, at: number, struct: Struct | undefined): boolean {
  const { offset = 0, size = 0 } = struct?.length?.member ?? {};
  return (
    marks !== undefined &&
    (marks.isBlank(at, end) || marks.hasBlank(at + offset, at + offset + size))
  );
}

function elementSize(
  array: Field,
  at: number,
  { layout }: FieldSpec,
  struct: Struct | undefined,
): number | undefined {
  if (!struct?.length) return layout.kind === "integer" ? layout.size : struct?.size;
  return declaredSize(array, at, struct.length);
}

/** For the formats that are structures. */
export const LAYOUT_READER: LayoutReader<Field> = {
  record: readRecord,
  packed: readPacked,
  withSurplus(field, children, at) {
    const parts = { ...newParts(), children };
    readSurplus(field, at, parts);
    return parts;
  },
  withBadLength(field, children, at, why): Content {
    const rest = { offset: at, length: field.end - at };
    if (rest.length > 0) children.push(field.child(UNKNOWN, at, field.end));
    return {
      kind: "group",
      children,
      findings: [finding("warning", "bad-record-length", rest, why)],
    };
  },
};
