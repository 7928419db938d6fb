import type { EnumEntry, Enumeration } from "../model.ts";
import { mergeNames } from "./c-names.ts";
import type { Merge } from "./merge.ts";
import { byNumber, likeness, type Numbered } from "./numbers.ts";
import { topOf, type Pair } from "./pairs.ts";

const numbered = (enumeration: Enumeration | undefined): Numbered<EnumEntry> =>
  enumeration?.entries.map((entry) => [entry.value, entry]) ?? [];

export const enumLikeness = (upper: Enumeration, lower: Enumeration): number =>
  likeness(numbered(upper), numbered(lower));

export function mergeEnum(merge: Merge, pair: Pair<Enumeration>): Enumeration {
  const [upper, lower] = pair;
  if (!upper || !lower) return topOf(pair);
  const entries = byNumber(merge, numbered(upper), numbered(lower)).map(([, both]) => {
    const [own, twin] = both;
    if (!own || !twin) return topOf(both);
    return {
      ...own,
      doc: own.doc ?? twin.doc,
      note: own.note ?? twin.note,
      ...mergeNames(merge, own, twin, upper.name),
    };
  });
  const byValue = new Map(entries.toReversed().map((entry) => [entry.value, entry]));
  return { ...upper, doc: upper.doc ?? lower.doc, entries, byValue };
}
