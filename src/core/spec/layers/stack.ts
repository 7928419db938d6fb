// Makes one family of several specs with its name. docs/specs.md gives the rules. Load this module on demand.
import { LIMITS } from "../../bytes/limits.ts";
import type { Family } from "../model.ts";
import { fieldsOf } from "../walk.ts";
import { enumLikeness, mergeEnum } from "./enums.ts";
import { mergeField, mergeRecord } from "./fields.ts";
import { disagree, type Disagreement, type Merge } from "./merge.ts";
import { mergeMessages } from "./messages.ts";
import { renumbered, setLikeness, type Numbered } from "./numbers.ts";
import { PairMap, Pairs } from "./pairs.ts";
import { mergeSet } from "./sets.ts";
import { mergeStruct, structLikeness } from "./structs.ts";

export interface Stack {
  family: Family;
  disagreements: Disagreement[];
}

/** So that the same layers always give the same family. */
const made = new WeakMap<Family, WeakMap<Family, Stack>>();

/** The layers are given from the top. */
export function stack([upper, ...rest]: readonly [Family, ...Family[]]): Stack {
  const [next, ...others] = rest;
  if (!next) return { family: upper, disagreements: [] };
  const lower = stack([next, ...others]);
  const byLower = made.get(upper) ?? new WeakMap<Family, Stack>();
  made.set(upper, byLower);
  const own = byLower.get(lower.family) ?? layOver(upper, lower.family);
  byLower.set(lower.family, own);
  return { ...own, disagreements: [...own.disagreements, ...lower.disagreements] };
}

function layOver(upper: Family, lower: Family): Stack {
  if (upper.protocol !== lower.protocol) {
    const merge = newMerge(upper, lower);
    const protocolOf = ({ name, protocol, files: [{ path }] }: Family) =>
      [
        { name, symbol: null, origin: { file: path, keys: ["protocol"] } },
        `protocol ${protocol}`,
      ] as const;
    disagree(merge, "number", protocolOf(upper), protocolOf(lower));
    return { family: upper, disagreements: merge.disagreements };
  }
  // The first run finds which sets belong together, which the second needs from its start.
  const first = newMerge(upper, lower);
  mergeFamily(first);
  const merge = newMerge(upper, lower, first);
  return { family: mergeFamily(merge), disagreements: merge.disagreements };
}

function newMerge(upper: Family, lower: Family, earlier?: Merge): Merge {
  const merge: Merge = {
    upper,
    lower,
    isThorough: upper.place === "bundled",
    sets: new Pairs(
      {
        uppers: upper.attributeSets,
        lowers: lower.attributeSets,
        likeness: setLikeness,
        make: (pair) => mergeSet(merge, pair),
      },
      earlier?.sets,
    ),
    structs: new Pairs(
      {
        uppers: upper.structs,
        lowers: lower.structs,
        likeness: structLikeness,
        make: (pair) => mergeStruct(merge, pair),
      },
      earlier?.structs,
    ),
    enums: new Pairs(
      {
        uppers: upper.enums,
        lowers: lower.enums,
        likeness: enumLikeness,
        make: (pair) => mergeEnum(merge, pair),
      },
      earlier?.enums,
    ),
    fields: new PairMap(),
    field: (pair, role) => mergeField(merge, pair, role),
    grown: new Map(),
    deferred: [],
    upperNames: new Set(fieldsOf(upper).map(({ named }) => named.name)),
    operationNames: new Map(),
    disagreements: [],
    room: 4 * LIMITS.specFields,
  };
  return merge;
}

function mergeFamily(merge: Merge): Family {
  const { upper, lower } = merge;
  const family: Family = {
    ...upper,
    doc: upper.doc ?? lower.doc,
    version: upper.version ?? lower.version,
    toKernel: [],
    fromKernel: [],
    separateReplies: upper.separateReplies || (lower.separateReplies && !merge.isThorough),
    constants: new Map([...lower.constants, ...upper.constants]),
    multicastGroups: mergeGroups(merge),
    layers: { upper, lower },
  };
  mergeMessages(merge, family);
  family.attributeSets = merge.sets.all();
  family.structs = merge.structs.all();
  // Formats and State ask for an enum by the bundled spec's name.
  const enums = merge.enums.all();
  for (const [name, enumeration] of lower.enums)
    if (!enums.has(name)) enums.set(name, merge.enums.get(undefined, enumeration) ?? enumeration);
  family.enums = enums;
  family.subMessages = mergeSubMessages(merge);
  for (const work of merge.deferred) work();
  return family;
}

/** For the layer above, which may have the attribute that uses one. */
function mergeSubMessages(merge: Merge): Family["subMessages"] {
  const names = new Set([...merge.upper.subMessages.keys(), ...merge.lower.subMessages.keys()]);
  return new Map(
    [...names].map((name) => {
      const [upper, lower] = [merge.upper.subMessages.get(name), merge.lower.subMessages.get(name)];
      const keys = [...(upper?.keys() ?? []), ...(lower?.keys() ?? [])];
      const formatOf = (key: string) => {
        const own = upper?.get(key);
        return mergeRecord(merge, own, own ? undefined : lower?.get(key));
      };
      return [name, new Map(keys.map((key) => [key, formatOf(key)]))];
    }),
  );
}

function mergeGroups(merge: Merge): Family["multicastGroups"] {
  const [uppers, lowers] = [merge.upper.multicastGroups, merge.lower.multicastGroups];
  const numbered = (groups: typeof uppers): Numbered<(typeof uppers)[number]> =>
    groups.flatMap((group) => (group.value === undefined ? [] : [[group.value, group]]));
  renumbered(merge, numbered(uppers), numbered(lowers));
  const isKnown = ({ name, value }: (typeof uppers)[number]) =>
    uppers.some((own) => own.name === name || (value !== undefined && own.value === value));
  return [...uppers, ...lowers.filter((group) => !isKnown(group))];
}
