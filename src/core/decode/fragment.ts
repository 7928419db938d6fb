// Bytes with no netlink header.
import type { ByteView } from "../bytes/view.ts";
import { plainSpec, UNKNOWN } from "../spec/field-spec.ts";
import type { ArrayLayout, Family, FieldSpec, RecordLayout } from "../spec/model.ts";
import { GENERIC } from "../spec/protocols.ts";
import { resolveAgreed } from "./agreed.ts";
import { newParts, readAttributes, type Parts } from "./attributes.ts";
import type { Interpretation, Surroundings } from "./context.ts";
import { Field, type FieldContext } from "./field.ts";
import { addStruct, NO_LAYOUT, readBody } from "./message.ts";
import { readField } from "./read.ts";
import { AttributeRuns } from "./runs.ts";
import { summaryOf } from "./summary.ts";
import { likelyAttributesStart } from "./unknown.ts";
import { resolveVariant } from "./variants.ts";

/** What a run of attributes can be: those of a set, or the elements of an indexed array. */
export type RunLayout = RecordLayout | ArrayLayout;

/** Neighbouring attributes of one nest. */
export interface Stretch {
  start: number;
  end: number;
  /** Absent where the bytes do not tell which nest it is. */
  layout?: RunLayout;
}

export interface FragmentLayout extends Interpretation {
  family?: Family;
  /** Other operations that the bytes could as well be of. Only what all agree on is named. */
  alternatives?: readonly Interpretation[];
  /** For bytes from the middle of a message: its attributes in order, as they climb out of their nests. */
  stretches?: readonly Stretch[];
}

const PARTIAL = plainSpec(
  "partial field",
  { kind: "unknown" },
  { doc: "The end of an attribute or a header whose start is not in the input." },
);

const NO_ATTRIBUTES: RecordLayout = {
  kind: "record",
  attributes: { name: "unknown", byType: [], types: new Map() },
};

export function partLayout<Known extends Family | undefined>(
  family: Known,
  stretches: readonly Stretch[],
): FragmentLayout & { family: Known } {
  const last = stretches.at(-1)?.layout;
  return { family, stretches, layout: last?.kind === "record" ? last : NO_LAYOUT, toKernel: false };
}

/** Plain attributes, unless `surroundings` says what to read all of the bytes as. */
export function decodeFragment(view: ByteView, surroundings: Surroundings, missing = 0): Field {
  const chosen: FragmentLayout | undefined = surroundings.decodeAs?.({
    offset: 0,
    length: view.length,
  });
  const stretches = chosen?.stretches;
  const root = new Field(
    contextOf(view, surroundings, chosen),
    undefined,
    plainSpec("fragment", chosen?.layout ?? NO_LAYOUT),
    0,
    view.length,
  );
  root.missing = missing;
  root.reader = (field) => {
    const parts = newParts();
    if (stretches) readStretches(field, stretches, parts);
    else if (!chosen) readPlain(field, parts);
    else {
      const generic =
        chosen.message?.family.protocol === GENERIC
          ? surroundings.registry.control.structs.get("genlmsghdr")
          : undefined;
      readBody(field, addStruct(field, 0, generic, parts)?.end ?? 0, chosen.layout, parts);
    }
    return parts;
  };
  return root;
}

export function fragmentSummary(root: Field): string {
  const { view, surroundings } = root.context;
  const chosen: FragmentLayout | undefined = surroundings.decodeAs?.(root);
  // Operations that share a layout share a summary, unless they disagree on what the fields are.
  const isAgreed = () =>
    root.children.every(({ spec, declared }) => spec.symbol === declared.symbol);
  if (!chosen?.alternatives || !isAgreed()) return summaryOf(root);
  const alone = { ...chosen, alternatives: undefined };
  const decodeAs: Surroundings["decodeAs"] = (range) => {
    const found = surroundings.decodeAs?.(range);
    return found === chosen ? alone : found;
  };
  return summaryOf(decodeFragment(view, { ...surroundings, decodeAs }));
}

function contextOf(
  view: ByteView,
  surroundings: Surroundings,
  chosen: FragmentLayout | undefined,
): FieldContext {
  const { message, family = message?.family, alternatives, toKernel = false } = chosen ?? {};
  const context: FieldContext = {
    familyName: family?.name,
    family,
    spec: message,
    isControl: false,
    view,
    header: undefined,
    toKernel,
    flagsKind: "other",
    surroundings,
    resolve: message ? resolveVariant : resolveInPart,
    read: readField,
  };
  if (!alternatives?.length) return context;
  const others = alternatives.map((other) => contextOf(view, surroundings, other));
  const isOneOperation = others.every(({ spec }) => spec?.symbol === message?.symbol);
  return {
    ...context,
    spec: isOneOperation ? message : undefined,
    resolve: (field) => resolveAgreed(field, context, others),
  };
}

/** A selector that is not among some of a message's attributes may well be among the others. */
function resolveInPart(field: Field): FieldSpec {
  const spec = resolveVariant(field);
  const { variants } = spec;
  return variants?.required ? { ...spec, variants: { ...variants, required: false } } : spec;
}

function readPlain(root: Field, parts: Parts): void {
  const { view, end } = root;
  const start = likelyAttributesStart(view, 0, end) ?? new AttributeRuns(view).firstSure ?? end;
  // Headers are aligned, so only a cut leaves an odd number of bytes before attributes.
  const isCut = start % 4 !== 0 && start < end;
  if (start > 0) parts.children.push(root.child(isCut ? PARTIAL : UNKNOWN, 0, start));
  readAttributes(root, start, () => undefined, parts);
}

/** A stretch that others follow is a group, which keeps its selectors apart from theirs. */
function readStretches(root: Field, stretches: readonly Stretch[], parts: Parts): void {
  const first = stretches[0]?.start ?? root.end;
  if (first > 0) parts.children.push(root.child(PARTIAL, 0, first));
  for (const { start, end, layout } of stretches) {
    if (end === root.end && (!layout || layout.kind === "record")) {
      readAttributes(root, start, (type) => layout?.attributes?.byType[type], parts);
      continue;
    }
    const name = layout ? "end of a nest" : "attributes of an unknown nest";
    const group = root.child(plainSpec(name, layout ?? NO_ATTRIBUTES), start, end);
    if (end === root.end) group.missing = root.missing;
    parts.children.push(group);
  }
}
