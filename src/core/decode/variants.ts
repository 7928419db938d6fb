import { UNKNOWN } from "../spec/field-spec.ts";
import type { FieldSpec, Variants } from "../spec/model.ts";
import { resolverOf, type Dependant, type SelectorValue } from "../wire/selector.ts";
import type { Field } from "./field.ts";
import { mayHide, select } from "./scope.ts";

/** A selector that may lie in blank bytes is not absent, and selects nothing. */
const HIDDEN: SelectorValue = { spec: UNKNOWN, value: undefined };

/** The spec that holds for this field in this message: a selector's choice, or the user's. */
export function resolveVariant(field: Field): FieldSpec {
  let spec = field.declared;
  while (spec.variants) {
    const chosen = resolverOf(spec.variants)(new DependantField(field, spec.variants));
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

export class DependantField implements Dependant {
  constructor(
    private readonly field: Field,
    private readonly variants: Variants,
  ) {}

  get toKernel(): boolean {
    return this.field.context.toKernel;
  }

  get operation(): string | undefined {
    return this.field.context.spec?.name;
  }

  get size(): number {
    return this.field.size + this.field.missing;
  }

  get offset(): number {
    return this.field.offset;
  }

  get repeats(): boolean {
    return this.field.declared.repeats === true;
  }

  selectorBefore(limit: number): SelectorValue | undefined {
    const { parent, marks } = this.field;
    const { selector } = this.variants;
    const found = select(parent, selector).findLast(({ offset }) => offset < limit);
    return found ?? (marks && limit === Infinity && mayHide(parent, selector) ? HIDDEN : undefined);
  }
}
