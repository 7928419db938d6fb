// What attributes, struct members and their variants have in common: how to read a value.
import { LIMITS } from "../../bytes/limits.ts";
import { counted } from "../../bytes/text.ts";
import type { SwitchDocument, ValueDocument } from "../document.ts";
import { fieldSpec } from "../field-spec.ts";
import { ARRAY_FORMATS, DISPLAY_HINTS, NAMED_FORMATS, type FormatName } from "../format-names.ts";
import type { ArrayLayout, Checks, FieldSpec, IntegerLayout, Layout, Variants } from "../model.ts";
import { SpecLimitError, suggestion, tooDeep, within, type Origin } from "../problem.ts";
import {
  cName,
  count,
  docOf,
  fieldPath,
  limit,
  reportError,
  reportWarning,
  template,
  UNREAD_PAYLOAD,
  type Context,
} from "./context.ts";

export interface Identity {
  name: string;
  symbol: string | null;
  origin: Origin;
}

const INTEGERS = new Map<string, IntegerLayout>([
  ["uint", { kind: "integer", signed: false }],
  ["sint", { kind: "integer", signed: true }],
]);
for (const size of [1, 2, 4, 8]) {
  INTEGERS.set(`u${8 * size}`, { kind: "integer", size, signed: false });
  INTEGERS.set(`s${8 * size}`, { kind: "integer", size, signed: true });
}

const SIMPLE = new Map<string, Layout>([
  ...INTEGERS,
  ["string", { kind: "string" }],
  ["flag", { kind: "flag" }],
  ["bitfield32", { kind: "bitfield32" }],
  ["pad", { kind: "padding" }],
  ["unused", { kind: "unknown" }],
  // Until its selector picks a format.
  ["sub-message", { kind: "unknown" }],
]);

const COMPOUND = ["binary", "nest", "indexed-array", "array-nest", "nest-type-value"];
export const FIELD_TYPES = [...SIMPLE.keys(), ...COMPOUND];

/** The selectors that name no field. */
export const BUILT_IN_SELECTORS = ["$direction", "$length", "$operation"];

export function countField(context: Context, origin: Origin): void {
  if (++context.fieldCount > LIMITS.specFields)
    throw new SpecLimitError(
      `a family can have at most ${counted(LIMITS.specFields, "field")}, subsets and cases included`,
      origin,
    );
}

export function compileField(
  context: Context,
  document: ValueDocument,
  identity: Identity,
): FieldSpec {
  const { origin } = identity;
  countField(context, origin);
  context.fieldNames.add(identity.name);
  if (document["x-format"]) context.formattedNames.add(identity.name);
  const enumeration = context.enums.get(document.enum, within(origin, "enum"));
  const pathAt = (key: "x-family" | "x-prefix-length") =>
    document[key] === undefined
      ? undefined
      : fieldPath(context, document[key], within(origin, key));
  const spec = fieldSpec({
    name: identity.name,
    symbol: identity.symbol,
    straceName: document["x-strace-name"],
    origin,
    doc: docOf(document),
    layout: layoutOf(context, document, identity),
    byteOrder:
      document["byte-order"] && (document["byte-order"] === "big-endian" ? "big" : "little"),
    enumeration,
    asFlags: document["enum-as-flags"] === true || enumeration?.isFlags,
    format: formatOf(context, document, origin),
    unit: document["x-unit"],
    scale: document["x-scale"],
    note: template(context, document["x-note"], within(origin, "x-note")),
    summary: template(context, document["x-summary"], within(origin, "x-summary")),
    secret: document["x-secret"],
    repeats: document["multi-attr"] === true,
    checks: document.checks && checksOf(context, document.checks, within(origin, "checks")),
    addressFamily: pathAt("x-family"),
    prefixLength: pathAt("x-prefix-length"),
    wellKnown: document["x-well-known"],
  });
  // A format is for an array or for its elements, never for both.
  if (spec.format && (spec.layout.kind === "packed" || spec.layout.kind === "indexed"))
    (ARRAY_FORMATS.includes(spec.format) ? spec.layout.element : spec).format = undefined;
  const switched = document["x-switch"];
  if (switched) spec.variants = switchVariants(context, document, switched, identity);
  else if (document.type === "sub-message")
    spec.variants = subMessageVariants(context, document, spec, origin);
  return spec;
}

function layoutOf(context: Context, document: ValueDocument, identity: Identity): Layout {
  const { origin } = identity;
  const { type } = document;
  const simple = SIMPLE.get(type ?? "");
  if (simple) return simple;

  // Elements keep what describes a value, and lose what describes the whole.
  const arrayOf = (kind: ArrayLayout["kind"], element: Partial<ValueDocument>): ArrayLayout => ({
    kind,
    element: compileField(
      context,
      { ...document, ...WHOLE_ARRAY_KEYS, ...element },
      { ...identity, symbol: null },
    ),
    index: context.enums.get(document["x-index"], within(origin, "x-index")),
    firstIndex: document["x-index-start"] ?? 0,
  });
  const attributesAt = (key: "nested-attributes" | "x-attributes") =>
    context.attributeSets.get(document[key], within(origin, key));

  switch (type) {
    case "binary": {
      const struct = context.structs.get(document.struct, within(origin, "struct"), UNREAD_PAYLOAD);
      if (struct && document["x-repeat"]) return arrayOf("packed", {});
      if (struct) return { kind: "record", struct, attributes: attributesAt("x-attributes") };
      const element = document["sub-type"];
      if (element === undefined || element === "binary") return { kind: "bytes" };
      if (INTEGERS.get(element)?.size === undefined)
        reportError(
          context,
          `a packed array holds integers of a fixed size, not "${element}"`,
          within(origin, "sub-type"),
        );
      return arrayOf("packed", { type: element });
    }
    case "nest":
      return { kind: "record", attributes: attributesAt("nested-attributes") ?? noAttributes() };
    case "indexed-array":
    case "array-nest":
      return arrayOf("indexed", { type: document["sub-type"] ?? "nest" });
    case "nest-type-value": {
      const [indexName, ...deeper] = document["type-value"] ?? [];
      if (deeper.length > LIMITS.specNesting) throw tooDeep("type-value levels", origin);
      const inner = deeper.length > 0 ? { type, "type-value": deeper } : { type: "nest" };
      return { ...arrayOf("indexed", inner), indexName };
    }
    case undefined:
      reportError(context, 'the key "type" is missing', origin);
      return { kind: "unknown" };
    default: {
      const hint = suggestion(type, FIELD_TYPES);
      reportError(context, `unknown type "${type}"${hint}`, within(origin, "type"));
      return { kind: "unknown" };
    }
  }
}

const WHOLE_ARRAY_KEYS = {
  "sub-type": undefined,
  "multi-attr": undefined,
  "x-repeat": undefined,
  "x-index": undefined,
  "x-switch": undefined,
  "x-summary": undefined,
  "x-note": undefined,
} as const;

const noAttributes = () => ({ name: "", byType: [], types: new Map<string, number>() });

function formatOf(
  context: Context,
  document: ValueDocument,
  origin: Origin,
): FormatName | undefined {
  const key = document["x-format"] === undefined ? "display-hint" : "x-format";
  const written = document[key];
  if (written === undefined) return undefined;
  const known: readonly FormatName[] = key === "x-format" ? NAMED_FORMATS : DISPLAY_HINTS;
  const format = known.find((name) => name === written);
  if (!format)
    reportWarning(
      context,
      `unknown ${key} "${written}" is ignored${suggestion(written, known)}`,
      within(origin, key),
    );
  return format;
}

function checksOf(
  context: Context,
  checks: NonNullable<ValueDocument["checks"]>,
  origin: Origin,
): Checks {
  return {
    min: limit(context, checks.min, within(origin, "min")),
    max: limit(context, checks.max, within(origin, "max")),
    minLength: count(context, checks["min-len"], within(origin, "min-len")),
    maxLength: count(context, checks["max-len"], within(origin, "max-len")),
    exactLength: count(context, checks["exact-len"], within(origin, "exact-len")),
    flagsMask: context.enums.get(checks["flags-mask"], within(origin, "flags-mask")),
    unterminatedOk: checks["unterminated-ok"],
  };
}

function selectorPath(context: Context, selector: string, origin: Origin): string[] {
  return BUILT_IN_SELECTORS.includes(selector) ? [selector] : fieldPath(context, selector, origin);
}

function switchVariants(
  context: Context,
  base: ValueDocument,
  switched: SwitchDocument,
  identity: Identity,
): Variants {
  const origin = within(identity.origin, "x-switch");
  const cases = new Map<string, FieldSpec>();
  for (const [keys, overrides] of Object.entries(switched.cases)) {
    // A case with a type of its own starts afresh; any other amends the field.
    const kept =
      overrides.type === undefined ? base : { doc: base.doc, "x-secret": base["x-secret"] };
    const spec = compileField(
      context,
      { ...kept, "x-switch": undefined, ...overrides },
      {
        name: overrides.name ?? identity.name,
        symbol: identity.symbol && cName(overrides, identity.symbol),
        origin: within(origin, "cases", keys),
      },
    );
    for (const key of keys.split(",")) cases.set(key.trim(), spec);
  }
  const selector = selectorPath(context, switched.selector, within(origin, "selector"));
  return { selector, cases, required: false };
}

function subMessageVariants(
  context: Context,
  document: ValueDocument,
  spec: FieldSpec,
  origin: Origin,
): Variants | undefined {
  const { selector, "sub-message": name } = document;
  if (selector === undefined || name === undefined) {
    reportError(
      context,
      `the key "${name === undefined ? "sub-message" : "selector"}" is missing`,
      origin,
    );
    return undefined;
  }
  const cases = new Map<string, FieldSpec>();
  for (const [value, layout] of context.subMessages.get(name, within(origin, "sub-message")) ?? [])
    cases.set(value, fieldSpec({ ...spec, layout }));
  return {
    selector: selectorPath(context, selector, within(origin, "selector")),
    cases,
    required: true,
    subMessage: name,
  };
}
