// Small questions about fields that several checks ask.
import type { Field } from "../../decode/field.ts";
import type { AttributeSet, FieldSpec } from "../../spec/model.ts";

export function attributeSetOf({ spec: { layout } }: Field): AttributeSet | undefined {
  return layout.kind === "record" ? layout.attributes : undefined;
}

/** Whether the payload is attributes and nothing else. */
export function isNest({ layout }: FieldSpec): boolean {
  return (
    layout.kind === "indexed" || (layout.kind === "record" && !!layout.attributes && !layout.struct)
  );
}

/** Whether the spec says enough of the payload to rule out attributes. */
export function holdsValue(spec: FieldSpec): boolean {
  const { layout, format, checks } = spec;
  if (layout.kind === "bytes")
    return checks !== undefined || (format !== undefined && format !== "hex");
  return layout.kind !== "unknown" && !mayHoldAttributes(spec);
}

/** Whether attributes can be somewhere inside, by any of its readings. */
export function mayHoldAttributes(spec: FieldSpec): boolean {
  let holds = holdsAttributes.get(spec);
  if (holds === undefined) {
    // Set first, so that a struct that holds itself comes to an end.
    holdsAttributes.set(spec, true);
    holds = inner(spec)?.some(mayHoldAttributes) ?? true;
    holdsAttributes.set(spec, holds);
  }
  return holds;
}

const holdsAttributes = new WeakMap<FieldSpec, boolean>();

/** The specs of a field's parts and other readings; undefined where attributes are directly inside. */
function inner({ layout, variants }: FieldSpec): FieldSpec[] | undefined {
  if (layout.kind === "indexed" || (layout.kind === "record" && layout.attributes))
    return undefined;
  const members = layout.kind === "record" ? (layout.struct?.members ?? []) : [];
  return [
    ...members.map(({ spec }) => spec),
    ...(layout.kind === "packed" ? [layout.element] : []),
    ...(variants?.cases.values() ?? []),
  ];
}

export function swapBytes(value: number, size: 2 | 4): number {
  const low = ((value & 0xff) << 8) | ((value >>> 8) & 0xff);
  return size === 2 ? low : low * 0x10000 + swapBytes(value >>> 16, 2);
}
