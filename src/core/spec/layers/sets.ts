import type { AttributeSet } from "../model.ts";
import { fieldSpec } from "../field-spec.ts";
import type { Merge } from "./merge.ts";
import { attributesOf, byNumber } from "./numbers.ts";
import { topOf, type Pair } from "./pairs.ts";
import { compareTypes } from "./compare.ts";

export function mergeSet(merge: Merge, pair: Pair<AttributeSet>): AttributeSet {
  const [upper, lower] = pair;
  const { name, origin } = topOf(pair);
  const set: AttributeSet = {
    name,
    doc: upper?.doc ?? lower?.doc,
    byType: [],
    types: new Map(),
    summary: upper?.summary ?? lower?.summary,
    origin,
    strict: upper && merge.isThorough ? upper.strict : (upper?.strict ?? lower?.strict),
  };
  merge.deferred.push(() => {
    merge.room -= (upper?.types.size ?? 0) + (lower?.types.size ?? 0);
    if (merge.room <= 0) return void Object.assign(set, topOf(pair));
    for (const [type, fields] of byNumber(merge, attributesOf(upper), attributesOf(lower))) {
      compareTypes(merge, fields);
      const spec = merge.field(fields, "attribute");
      // The layers may differ on what has this number. If either says a key, a link must not hold it.
      const mayBeSecret = spec.secret === undefined && lower?.byType[type]?.secret;
      set.byType[type] = mayBeSecret ? fieldSpec({ ...spec, secret: true }) : spec;
      if (!set.types.has(spec.name)) set.types.set(spec.name, type);
    }
  });
  return set;
}
