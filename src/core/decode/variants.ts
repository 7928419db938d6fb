import type { FieldSpec, Variants } from "../spec/model.ts";
import type { Field } from "./field.ts";
import { select } from "./scope.ts";

/** The spec that holds for this field in this message: a selector's choice, or the user's. */
export function resolveVariant(field: Field): FieldSpec {
  let spec = field.declared;
  while (spec.variants) {
    const chosen = chooseCase(field, spec.variants);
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

function chooseCase(field: Field, { selector, cases }: Variants): FieldSpec | undefined {
  switch (selector[0]) {
    case "$direction":
      return cases.get(field.context.toKernel ? "to-kernel" : "from-kernel");
    case "$length":
      return cases.get(String(field.size + field.missing));
    case "$operation":
      return cases.get(field.context.spec?.name ?? "");
  }
  const chooser = selectorOf(field, selector);
  if (!chooser) return cases.get("$absent");
  if (chooser.value === undefined) return undefined;
  return cases.get(entryName(chooser) ?? "") ?? cases.get(String(chooser.value));
}

/**
 * Of two attributes with one type, the kernel reads the last. But where the field itself repeats,
 * as in a stream of type and value pairs, each goes with the selector before it.
 */
export function selectorOf(field: Field, selector: readonly string[]): Field | undefined {
  const found = select(field.parent, selector);
  const before = field.declared.repeats
    ? found.findLast(({ offset }) => offset < field.offset)
    : undefined;
  return before ?? found.at(-1);
}

export function entryName({ spec, value }: Field): string | undefined {
  return (typeof value === "number" || typeof value === "bigint") && !spec.asFlags
    ? spec.enumeration?.byValue.get(Number(value))?.name
    : undefined;
}
