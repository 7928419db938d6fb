// Finds the attribute of a request that an extended ack points at.
import type { Ack } from "../decode/ack.ts";
import { isGap } from "../decode/blanks.ts";
import { UNKNOWN } from "../spec/field-spec.ts";
import type { Field } from "../decode/field.ts";
import type { FieldSpec } from "../spec/model.ts";

export interface Blame {
  /** The attribute that the kernel refused, or the nest that lacks one. */
  field?: Field;
  /** Where the kernel says that field starts, from the start of the request. */
  offset?: number;
  /** The attribute that the request should have had. */
  missing?: { type: number; spec?: FieldSpec };
}

/** `request` is the message itself or the ack's copy of it. */
export function blameIn(request: Field | undefined, ack: Ack): Blame {
  const [refused, type, nest] = ["offs", "miss-type", "miss-nest"].map((name) => {
    const value = ack.attribute(name)?.value;
    return typeof value === "number" ? value : undefined;
  });
  const offset = type === undefined ? refused : nest;
  const field =
    request && offset !== undefined ? attributeAt(request, request.offset + offset) : undefined;
  if (type === undefined) return { field, offset };
  const layout = (nest === undefined ? request : field)?.spec.layout;
  const spec = layout?.kind === "record" ? layout.attributes?.byType[type] : undefined;
  return { field, offset, missing: { type, spec } };
}

/** The attribute that starts at `offset`, or else the innermost field there. */
export function attributeAt(parent: Field, offset: number): Field | undefined {
  const field = parent.children.find((child) => child.offset <= offset && offset < child.end);
  if (field && isGap(field)) return undefined;
  if (!field || (field.offset === offset && field.type !== undefined)) return field;
  // What holds the place is not to blame for an attribute that blanks hide.
  return (
    attributeAt(field, offset) ?? (field.marks?.hasBlank(offset, offset + 1) ? undefined : field)
  );
}

/** The name that people know a field by, or an unknown attribute's number. */
export function titleOf(field: Field): string {
  const unknown = field.declared === UNKNOWN && field.type !== undefined;
  return unknown ? `attribute ${field.type}` : field.title;
}
