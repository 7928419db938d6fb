// Walks the field specs of a family, which form a graph with cycles.
import type { AttributeSet, Family, FieldSpec, Named, Struct } from "./model.ts";

const membersOf = (struct: Struct | undefined) => struct?.members.map(({ spec }) => spec) ?? [];
const attributesOf = (set: AttributeSet | undefined) =>
  set?.byType.flatMap((spec) => spec ?? []) ?? [];

/** The specs of a field's children, and its own variants. */
export function specsBelow({ layout, variants }: FieldSpec): FieldSpec[] {
  const cases = [...(variants?.cases.values() ?? [])];
  if (layout.kind === "record")
    return [...membersOf(layout.struct), ...attributesOf(layout.attributes), ...cases];
  return layout.kind === "packed" || layout.kind === "indexed" ? [layout.element, ...cases] : cases;
}

/** A field that a family can have. An array's element goes by the name of its position. */
export interface NamedField {
  named: Named;
  spec: FieldSpec;
}

const known = new WeakMap<Family, NamedField[]>();

export function fieldsOf(family: Family): NamedField[] {
  let fields = known.get(family);
  if (fields) return fields;
  const specs = new Set([
    ...[...family.structs.values()].flatMap(membersOf),
    ...[...family.attributeSets.values()].flatMap(attributesOf),
  ]);
  const elements = new Set<FieldSpec>();
  fields = [];
  for (const spec of specs) {
    const { layout } = spec;
    if (!elements.has(spec) && layout.kind !== "padding") fields.push({ named: spec, spec });
    if (layout.kind === "packed" || layout.kind === "indexed") {
      elements.add(layout.element);
      for (const named of layout.index?.entries ?? []) fields.push({ named, spec: layout.element });
    }
    if (layout.kind !== "record") for (const below of specsBelow(spec)) specs.add(below);
    else for (const variant of spec.variants?.cases.values() ?? []) specs.add(variant);
  }
  known.set(family, fields);
  return fields;
}
