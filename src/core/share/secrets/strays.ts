// Finds secrets that a wrong length has put outside their fields. Short keys and passphrases do not
// look like keys, so only what stands before them can tell.
import { align4, type ByteView } from "../../bytes/view.ts";
import type { Field } from "../../decode/field.ts";
import { looksLikeAttributes } from "../../decode/unknown.ts";
import { UNKNOWN } from "../../spec/field-spec.ts";
import type { AttributeSet, Family, FieldSpec } from "../../spec/model.ts";
import { ATTRIBUTE_HEADER_SIZE, NLA_TYPE_MASK } from "../../wire/header.ts";
import { groundOf, SHORTEST_KEY } from "./declared.ts";
import { remembered } from "./remembered.ts";
import { couldBeHeader } from "./shape.ts";
import type { Find, Span } from "./span.ts";
import type { Survey } from "./survey.ts";
import { LOOSE, TOLD } from "./terrain.ts";

/** Of SAE's passwords, which are the longest. */
const LONGEST_KEY = 128;

type Secrets = readonly (readonly [type: number, spec: FieldSpec])[];

const secretsOf = remembered((set: AttributeSet): Secrets =>
  set.byType.flatMap((spec, type) => (spec && groundOf(spec) ? [[type, spec] as const] : [])),
);

export const secretsOfFamily = remembered((family: Family): Secrets =>
  [...family.attributeSets.values()].flatMap(secretsOf),
);

export function strays(survey: Survey): Find[] {
  return [
    ...survey.secrets.flatMap((secret) => sequelOf(secret, survey) ?? []),
    ...survey.leaves.flatMap((leaf) => misplacedIn(leaf, survey)),
  ];
}

/** The rest of a secret whose length, or whose nest's, is too small. */
function sequelOf(secret: Find, survey: Survey): Find | undefined {
  const end = looseEnd(survey, secret.end);
  return end > secret.end ? { ...secret, start: secret.end, end } : undefined;
}

/** Where the loose bytes from `start` on end, or a header stands among them. */
function looseEnd({ root: { view }, terrain }: Survey, start: number): number {
  let at = start;
  while (at < start + LONGEST_KEY && (terrain[at] ?? 0) >= LOOSE) {
    if (at === align4(at) && couldBeHeader(view, at)) break;
    at++;
  }
  while (at > start && view.u8(at - 1) === 0) at--;
  return at;
}

/** Attributes with a secret's type, inside another's value or read with the wrong set. */
function misplacedIn(leaf: Field, survey: Survey): Find[] {
  const { view, start, end, offset, declared, parent, context } = leaf;
  const ofFamily = context.family ? secretsOfFamily(context.family) : [];
  if (ofFamily.length === 0) return [];
  const isLoose =
    (survey.isDamaged && declared === UNKNOWN) ||
    survey.terrain.subarray(start, end).some((kind) => kind >= LOOSE);
  const secrets = isLoose ? ofFamily : setsAround(leaf).flatMap(secretsOf);
  if (secrets.length === 0) return [];
  // A vendor's attributes, and those of an unknown nest, have numbers of their own.
  if (!isLoose && (parent?.kind === "unknown" || looksLikeAttributes(view, start, end))) return [];
  const found: Find[] = [];
  // A nest that is too short can end with the header of what follows it.
  const own = declared === UNKNOWN ? offset : start + ATTRIBUTE_HEADER_SIZE;
  const first =
    isLoose && survey.terrain[start] !== TOLD ? Math.max(0, offset - ATTRIBUTE_HEADER_SIZE) : own;
  for (let at = first; at < end; at += 4) {
    if (!couldBeHeader(view, at)) continue;
    const type = view.u16(at + 2) & NLA_TYPE_MASK;
    const from = at + ATTRIBUTE_HEADER_SIZE;
    const said = view.u16(at) - ATTRIBUTE_HEADER_SIZE;
    const to = said < 0 ? looseEnd(survey, from) : Math.min(from + said, view.length);
    const value = { start: from, end: to };
    const [, spec] =
      secrets.find(([own, each]) => own === type && couldBeValueOf(each, view, value)) ?? [];
    if (spec) found.push({ ...value, name: maybe(spec.symbol ?? spec.name), ground: "looks" });
  }
  return found;
}

export const maybe = (name: string): string => `a possible ${name}`;

function setsAround({ parent, context }: Field): AttributeSet[] {
  const sets: AttributeSet[] = [];
  for (let outer = parent; outer?.context === context; outer = outer.parent) {
    const { layout } = outer.spec;
    if (layout.kind === "record" && layout.attributes) sets.push(layout.attributes);
  }
  return sets;
}

function couldBeValueOf({ checks }: FieldSpec, view: ByteView, value: Span): boolean {
  const longest = checks?.exactLength ?? checks?.maxLength ?? LONGEST_KEY;
  return value.end - value.start <= longest && couldBeKey(view, value);
}

/** Numbers have zeros, and names end in one. */
export function couldBeKey(view: ByteView, { start, end }: Span): boolean {
  if (end - start < SHORTEST_KEY) return false;
  const zeros = view.bytes(start, end).filter((byte) => byte === 0).length;
  return zeros <= (end - start) / 8 && (view.u8(end - 1) !== 0 || end - start > 16);
}
