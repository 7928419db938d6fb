// One field of two layers: the upper one's name and type, and whatever else only the lower one knows.
import { fieldSpec } from "../field-spec.ts";
import type { ArrayLayout, FieldSpec, Layout, RecordLayout } from "../model.ts";
import { mergeNames } from "./c-names.ts";
import { mergeCases } from "./cases.ts";
import { areOthers } from "./compare.ts";
import { enumLikeness } from "./enums.ts";
import { inheritedAddress, inheritedMarks } from "./marks.ts";
import type { Merge } from "./merge.ts";
import { topOf, type Pair } from "./pairs.ts";
import { defersTo, readAlike } from "./types.ts";

/** A field of one layer is made anew too, since what it holds may have a partner in the other. */
export function mergeField(
  merge: Merge,
  pair: Pair<FieldSpec>,
  role: "attribute" | "member",
): FieldSpec {
  if (merge.room <= 0) return topOf(pair);
  return merge.fields.get(pair, () => {
    merge.room--;
    const [upper, lower] = pair;
    const field = upper && lower ? ofBoth(merge, upper, lower) : ofOne(merge, pair);
    const { layout } = field;
    // Structs grow between kernels. That is safe to follow only where nothing comes after one.
    if (role === "attribute" && layout.kind === "record" && layout.struct && !layout.attributes)
      field.layout = { ...layout, struct: merge.grown.get(layout.struct) ?? layout.struct };
    field.variants = mergeCases(merge, pair, field);
    return field;
  });
}

function ofOne(merge: Merge, pair: Pair<FieldSpec>): FieldSpec {
  const [upper, lower] = pair;
  const { checks } = topOf(pair);
  const flagsMask = merge.enums.get(upper?.checks?.flagsMask, lower?.checks?.flagsMask);
  return fieldSpec({
    ...topOf(pair),
    layout: mergeLayout(merge, upper ? [upper.layout, undefined] : [undefined, lower.layout]),
    enumeration: merge.enums.get(upper?.enumeration, lower?.enumeration),
    checks: checks && { ...checks, flagsMask },
  });
}

function ofBoth(merge: Merge, upper: FieldSpec, lower: FieldSpec): FieldSpec {
  const always = {
    doc: upper.doc ?? lower.doc,
    straceName: upper.straceName ?? lower.straceName,
    secret: upper.secret ?? lower.secret,
    ...mergeNames(merge, upper, lower, "a"),
    // A fallback's name for this field must not draw the templates that mean another bundled one.
    ...(merge.isThorough && merge.upperNames.has(lower.name) && { beneath: lower.beneath }),
  };
  if (defersTo(upper, lower) && lower.layout.kind !== "unknown") {
    const { origin, note = lower.note, summary = lower.summary } = upper;
    const known = ofOne(merge, [undefined, lower]);
    const checks = merge.isThorough ? upper.checks : (upper.checks ?? known.checks);
    const repeats = upper.repeats === true || lower.repeats;
    return fieldSpec({ ...known, origin, note, summary, checks, repeats, ...always });
  }
  if (!readAlike(upper, lower) && !defersTo(upper, lower)) {
    const address = inheritedAddress(merge, upper, lower);
    return fieldSpec({ ...ofOne(merge, [upper, undefined]), ...address, ...always });
  }
  const areBitsAlike = Boolean(upper.asFlags) === Boolean(lower.asFlags);
  const [own, other] = [upper.enumeration, areBitsAlike ? lower.enumeration : undefined];
  const isOther = own && other && merge.isThorough && enumLikeness(own, other) < 0;
  return fieldSpec({
    ...upper,
    layout: mergeLayout(merge, [upper.layout, lower.layout]),
    enumeration: own && merge.enums.get(own, isOther ? undefined : other),
    ...inheritedMarks(merge, upper, lower),
    ...always,
  });
}

function mergeLayout(merge: Merge, pair: Pair<Layout>): Layout {
  const top = topOf(pair);
  if (top.kind === "record") {
    const [upper, lower] = pair.map((layout) => (layout?.kind === "record" ? layout : undefined));
    return mergeRecord(merge, upper, lower);
  }
  if (top.kind !== "packed" && top.kind !== "indexed") return top;
  const [upper, lower] = pair.map((layout) => (layout?.kind === top.kind ? layout : undefined));
  const elements = [upper?.element, lower?.element] as Pair<FieldSpec>;
  const index = merge.enums.get(upper?.index, merge.isThorough && upper ? undefined : lower?.index);
  const firstIndex = upper?.index || !index ? top.firstIndex : (lower ?? top).firstIndex;
  return {
    ...top,
    element: mergeField(merge, elements, "member"),
    index,
    firstIndex,
  } satisfies ArrayLayout;
}

export function mergeRecord(
  merge: Merge,
  upper: RecordLayout | undefined,
  lower: RecordLayout | undefined,
): RecordLayout {
  // A nest that names no set has an empty one.
  const [own, other] = [upper, lower].map((record) =>
    record?.attributes?.name === "" ? undefined : record?.attributes,
  );
  const isOther = own && other && areOthers(merge, own, other);
  const attributes =
    merge.sets.get(own, isOther ? undefined : other) ?? (upper ?? lower)?.attributes;
  return { kind: "record", struct: merge.structs.get(upper?.struct, lower?.struct), attributes };
}
