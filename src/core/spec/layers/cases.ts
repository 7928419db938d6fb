// The cases of a sub-message or an `x-switch`, from both layers.
import { fieldSpec } from "../field-spec.ts";
import type { FieldSpec, Layout, RecordLayout, Variants } from "../model.ts";
import { compareTypes } from "./compare.ts";
import type { Merge } from "./merge.ts";
import { topOf, type Pair } from "./pairs.ts";
import { defersTo, readAlike } from "./types.ts";

/** `base` is the merged field, as it reads where no case holds. */
export function mergeCases(
  merge: Merge,
  pair: Pair<FieldSpec>,
  base: FieldSpec,
): Variants | undefined {
  const [upper, lower] = pair;
  const own = upper?.variants;
  const other = lower?.variants && holdsBeneath(merge, upper, lower) ? lower.variants : undefined;
  const top = own ?? other;
  if (!top) return undefined;

  const below = new Map(other ? casesByUpperNames(merge, other) : []);
  const cases = new Map<string, FieldSpec>();
  const add = (key: string, both: Pair<FieldSpec>) => {
    compareTypes(merge, both, `for ${key}`);
    cases.set(key, merge.field(both, "attribute"));
  };
  for (const [key, spec] of own?.cases ?? []) add(key, [spec, below.get(key)]);
  for (const [key, spec] of below)
    if (lower && !cases.has(key)) cases.set(key, asCaseOf(merge, base, lower, spec));
  // A user's spec can add a format to a sub-message without repeating the attribute that uses it.
  const asCase = (layout: Layout) => fieldSpec({ ...topOf(pair), layout, variants: undefined });
  for (const [key, layout] of own ? [] : formatsOf(merge.upper, top))
    add(key, [asCase(layout), below.get(key)]);
  for (const [key, layout] of other ? [] : formatsOf(merge.lower, top)) {
    const spec = own?.cases.get(key);
    add(key, spec ? [spec, asCase(layout)] : [undefined, asCase(layout)]);
  }
  for (const [key, spec] of base.secret ? cases : [])
    if (spec.secret === undefined) cases.set(key, fieldSpec({ ...spec, secret: true }));
  return { ...top, cases, required: top.required && base.layout.kind === "unknown" };
}

const formatsOf = (
  { subMessages }: Merge["upper"],
  { subMessage }: Variants,
): Iterable<[string, RecordLayout]> =>
  (subMessage === undefined ? undefined : subMessages.get(subMessage)) ?? [];

/** Whether the lower field's cases hold for the upper one. */
function holdsBeneath(merge: Merge, upper: FieldSpec | undefined, lower: FieldSpec): boolean {
  if (!upper || !lower.variants) return true;
  if (!upper.variants)
    return defersTo(upper, lower) || (!merge.isThorough && readAlike(upper, lower));
  // Each layer has its own name for the selector, but a case is named after what is on the wire.
  const [own, other] = [upper.variants, lower.variants];
  const [a = "", b = ""] = [own.selector.at(-1), other.selector.at(-1)];
  if (a === b || a.startsWith("$") || b.startsWith("$")) return a === b;
  return [...own.cases.keys()].some((key) => other.cases.has(key));
}

function casesByUpperNames(merge: Merge, { selector, cases }: Variants): [string, FieldSpec][] {
  if (selector[0] !== "$operation") return [...cases];
  return [...cases].flatMap(([key, spec]) =>
    [key, ...(merge.operationNames.get(key) ?? [])].map((name): [string, FieldSpec] => [
      name,
      spec,
    ]),
  );
}

/** What a lower case leaves as its own field has it, it now takes from the merged field. */
function asCaseOf(merge: Merge, base: FieldSpec, lower: FieldSpec, spec: FieldSpec): FieldSpec {
  const merged = merge.field([undefined, spec], "attribute");
  const keys = isSame(spec.layout, lower.layout) ? AMENDABLE : NAMES;
  const kept = keys.filter((key) => spec[key] === lower[key]).map((key) => [key, base[key]]);
  const layout = keys === AMENDABLE ? base.layout : merged.layout;
  return fieldSpec({ ...merged, ...Object.fromEntries(kept), layout, beneath: spec } as FieldSpec);
}

const NAMES: readonly (keyof FieldSpec)[] = ["name", "symbol"];
const AMENDABLE: readonly (keyof FieldSpec)[] = [
  ...NAMES,
  "enumeration",
  "asFlags",
  "format",
  "unit",
  "scale",
];

const isSame = (a: Layout, b: Layout) =>
  a.kind === "record" && b.kind === "record"
    ? a.struct === b.struct && a.attributes === b.attributes
    : a === b || (a.kind === "bytes" && b.kind === "bytes");
