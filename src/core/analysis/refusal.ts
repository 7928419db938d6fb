// Finds the attribute of a request that an extended ack points at.
import type { Ack } from "../decode/ack.ts";
import type { Field } from "../decode/field.ts";
import type { FieldSpec } from "../spec/model.ts";
import type { Capture } from "../capture/capture.ts";

export interface Blame {
  /** The attribute that the kernel refused, or the nest that lacks one. */
  field?: Field;
  /** The attribute that the request should have had. */
  missing?: FieldSpec;
  /** The C name of the one or the other. */
  symbol?: string;
}

/** A capped ack echoes only the request's header, so the request itself comes first. */
export function blameOf(capture: Capture, row: number, ack: Ack): Blame {
  const requestRow = capture.requestOf(row);
  const request = requestRow === undefined ? ack.echoed : capture.decode(requestRow);
  if (!request) return {};
  const [offset, missingType, missingNest] = ["offs", "miss-type", "miss-nest"].map(
    (name) => ack.attribute(name)?.value,
  );
  if (typeof missingType === "number") {
    const nest =
      typeof missingNest === "number"
        ? attributeAt(request, request.offset + missingNest)
        : request;
    const layout = nest?.spec.layout;
    const missing = layout?.kind === "record" ? layout.attributes?.byType[missingType] : undefined;
    return {
      field: nest === request ? undefined : nest,
      missing,
      symbol: missing?.symbol ?? missing?.name,
    };
  }
  const field =
    typeof offset === "number" ? attributeAt(request, request.offset + offset) : undefined;
  return { field, symbol: field?.symbol ?? undefined };
}

/** The attribute that starts at `offset`, or else the innermost field there. */
function attributeAt(parent: Field, offset: number): Field | undefined {
  const field = parent.children.find((child) => child.offset <= offset && offset < child.end);
  if (!field || (field.offset === offset && field.type !== undefined)) return field;
  return attributeAt(field, offset) ?? field;
}
