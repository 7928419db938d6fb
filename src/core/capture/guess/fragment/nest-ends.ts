// How far the attributes from some offset could be those of one nest.
import type { ByteView } from "../../../bytes/view.ts";
import { Field } from "../../../decode/field.ts";
import { partLayout, type RunLayout } from "../../../decode/fragment.ts";
import type { AttributeRuns } from "../../../decode/runs.ts";
import type { Family, FieldSpec } from "../../../spec/model.ts";
import type { Registry } from "../../../spec/registry.ts";
import { NLA_TYPE_MASK } from "../../../wire/header.ts";
import { FragmentFit, tryReading } from "./evidence.ts";

/** The bytes that are being judged, and what with. */
export interface Trial {
  bytes: ByteView;
  runs: AttributeRuns;
  registry: Registry;
}

export interface NestEnd {
  end: number;
  score: number;
}

/** A nest often goes on fitting for an attribute or two past its end. */
const ENDS = 4;
/** Beyond this, the nest that has been reached is taken to go on. */
const JUDGED_BYTES = 8192;
const UNKNOWN_TYPE = 1.5;

export function specAt(bytes: ByteView, offset: number, layout: RunLayout): FieldSpec | undefined {
  if (layout.kind !== "record") return layout.element;
  return layout.attributes?.byType[bytes.u16(offset + 2) & NLA_TYPE_MASK];
}

/** Where the nest could end: before an attribute that does not fit it, or a little sooner. */
export function nestEnds(
  trial: Trial,
  family: Family,
  layout: RunLayout,
  start: number,
): NestEnd[] {
  const { bytes, runs } = trial;
  if (!specAt(bytes, start, layout)) return [{ end: runs.after(start), score: -UNKNOWN_TYPE }];
  const ends: NestEnd[] = [];
  const fit = new FragmentFit();
  for (const attribute of knownAttributes(trial, family, layout, start)) {
    const before = fit.score;
    fit.addField(ends.length === 0 ? likeliestVariant(attribute) : attribute);
    if (fit.score < before && ends.length > 0) break;
    const end = runs.after(start + attribute.offset);
    ends.push({ end: end > JUDGED_BYTES ? bytes.length : end, score: fit.score });
    if (fit.score < 0 || end > JUDGED_BYTES) break;
  }
  return ends.slice(-ENDS);
}

/** They stop before a type comes twice, since a selector would then find the wrong one. */
function knownAttributes(
  { bytes, runs, registry }: Trial,
  family: Family,
  layout: RunLayout,
  start: number,
): Field[] {
  const met = new Set<FieldSpec>();
  let end = start;
  for (; end < bytes.length; end = runs.after(end)) {
    const spec = specAt(bytes, end, layout);
    if (!spec || (met.has(spec) && !spec.repeats && layout.kind === "record")) break;
    met.add(spec);
  }
  const reading = partLayout(family, [{ start: 0, end: end - start, layout }]);
  const missing = end === bytes.length ? runs.missing(start) : 0;
  const root = tryReading(bytes.slice(start, end), reading, registry, missing);
  const nest = layout.kind === "record" ? root : root.children[0];
  return nest?.children.filter(({ type }) => type !== undefined) ?? [];
}

/** Its selector may be what was cut off, and it must not lose to some nest that needs none. */
function likeliestVariant(field: Field): Field {
  const { context, parent, offset, length, rawType, missing, spec } = field;
  if (spec.layout.kind !== "unknown") return field;
  let [best, most] = [field, 0];
  for (const variant of new Set(spec.variants?.cases.values())) {
    const twin = Object.assign(new Field(context, parent, variant, offset, length), {
      rawType,
      missing,
    });
    const { score } = new FragmentFit().addField(twin);
    if (score > most) [best, most] = [twin, score];
  }
  return best;
}
