import type { FieldSpec, Variants } from "../spec/model.ts";
import { resolverOf, type Dependant } from "../wire/selector.ts";
import type { Field } from "./field.ts";
import { select } from "./scope.ts";

/** The spec that holds for this field in this message: a selector's choice, or the user's. */
export function resolveVariant(field: Field): FieldSpec {
  let spec = field.declared;
  while (spec.variants) {
    const chosen = resolverOf(spec.variants)(asDependant(field, spec.variants));
    if (!chosen) break;
    spec = chosen;
  }
  const { surroundings } = field.context;
  const { parent } = field;
  if (!surroundings.decodeAs || (spec.layout.kind !== "bytes" && spec.layout.kind !== "unknown"))
    return spec;
  // What the chosen layout cannot read comes back as unknown bytes with the same range.
  if (!parent || (parent.offset === field.offset && parent.length === field.length)) return spec;
  const layout = surroundings.decodeAs(field)?.layout;
  return layout ? { ...spec, layout, format: undefined, variants: undefined } : spec;
}

export function asDependant(field: Field, { selector }: Variants): Dependant {
  return {
    toKernel: field.context.toKernel,
    operation: field.context.spec?.name,
    size: field.size + field.missing,
    offset: field.offset,
    repeats: field.declared.repeats === true,
    selectorBefore: (limit) =>
      select(field.parent, selector).findLast(({ offset }) => offset < limit),
  };
}
