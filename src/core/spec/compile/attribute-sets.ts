import { LIMITS } from "../../bytes/limits.ts";
import type { AttributeDocument, AttributeSetDocument } from "../document.ts";
import type { AttributeSet } from "../model.ts";
import { hintAfter, tooDeep, within, type Origin } from "../problem.ts";
import { cName, docOf, reportError, template, upperName, type Context } from "./context.ts";
import { compileField, countField } from "./fields.ts";
import type { Declared } from "./namespace.ts";

/** The two upper bits of nla_type are flags. */
const MAX_TYPE = 0x3fff;

interface Numbered {
  document: AttributeDocument;
  type: number;
  prefix: string | null;
  origin: Origin;
}

export function compileAttributeSet(
  context: Context,
  declared: Declared<AttributeSetDocument>,
): AttributeSet {
  const { document, origin } = declared;
  const summary = template(context, document["x-summary"], within(origin, "x-summary"));
  const set: AttributeSet = {
    name: document.name,
    doc: docOf(document),
    byType: [],
    types: new Map(),
    summary,
    origin,
  };
  context.deferred.push(() => {
    for (const attribute of attributesOf(context, declared, [])) add(context, set, attribute);
    set.strict = strictness(context, set, document["x-strict"], within(origin, "x-strict"));
  });
  return set;
}

function strictness(
  context: Context,
  { types }: AttributeSet,
  written: AttributeSetDocument["x-strict"],
  origin: Origin,
): AttributeSet["strict"] {
  if (typeof written !== "string") return written;
  if (!types.has(written))
    reportError(
      context,
      `the set has no attribute "${written}"${hintAfter(context.problems.length, written, types.keys())}`,
      origin,
    );
  return types.get(written);
}

function add(
  context: Context,
  set: AttributeSet,
  { document, type, prefix, origin }: Numbered,
): void {
  const { name } = document;
  const holder = set.byType[type];
  if (type < 0 || type > MAX_TYPE) {
    reportError(
      context,
      `attribute numbers go from 0 to ${MAX_TYPE}, and "${name}" has ${type}`,
      origin,
    );
  } else if (holder) {
    reportError(context, `"${name}" has number ${type}, as "${holder.name}" does`, origin);
  } else {
    const derived = upperName((document["name-prefix"] ?? prefix ?? "") + name);
    const symbol = prefix === null ? (document["x-c-name"] ?? null) : cName(document, derived);
    const known = context.attributes.get(document);
    const spec =
      known?.symbol === symbol ? known : compileField(context, document, { name, symbol, origin });
    // A spec that subsets share still takes a place in each one's tables.
    if (spec === known) countField(context, origin);
    context.attributes.set(document, spec);
    set.byType[type] = spec;
    set.types.set(name, type);
  }
}

function attributesOf(
  context: Context,
  declared: Declared<AttributeSetDocument>,
  subsets: string[],
): Numbered[] {
  const { document: set, origin } = declared;
  if (set["subset-of"] !== undefined)
    return subsetAttributes(context, declared, set["subset-of"], subsets);
  const { familyName } = context;
  const usual = set.name === familyName ? `${familyName}-a-` : `${familyName}-a-${set.name}-`;
  const prefix = set["x-c-name"] === null ? null : (set["name-prefix"] ?? usual);
  let next = 1;
  return (set.attributes ?? []).map((document, i) => {
    const type = document.value ?? next;
    next = type + 1;
    return { document, type, prefix, origin: within(origin, "attributes", i) };
  });
}

/** The attributes that a subset leaves out stay readable: showing them beats calling them unknown. */
function subsetAttributes(
  context: Context,
  declared: Declared<AttributeSetDocument>,
  parentName: string,
  subsets: string[],
): Numbered[] {
  const { document: set, origin } = declared;
  const at = within(origin, "subset-of");
  if (subsets.includes(set.name)) {
    reportError(
      context,
      `"${set.name}" is a subset of itself: ${[...subsets, set.name].join(" > ")}`,
      at,
    );
    return [];
  }
  if (subsets.length > LIMITS.specNesting) throw tooDeep("subsets", at);
  const parent = context.attributeSets.declaration(parentName, at);
  const inherited = parent ? attributesOf(context, parent, [...subsets, set.name]) : [];
  if (inherited.length === 0) return [];
  const byName = new Map(inherited.map((attribute) => [attribute.document.name, attribute]));
  for (const [i, overrides] of (set.attributes ?? []).entries()) {
    const { name } = overrides;
    const base = byName.get(name);
    const here = within(origin, "attributes", i);
    if (!base)
      reportError(
        context,
        `"${parentName}" has no attribute "${name}"${hintAfter(context.problems.length, name, byName.keys())}`,
        here,
      );
    else if (Object.keys(overrides).length > 1)
      Object.assign(base, { document: { ...base.document, ...overrides }, origin: here });
  }
  return inherited;
}
