// What can stand as the value of a key: one of a closed list, or the name of something.
import { BUILT_IN_SELECTORS, FIELD_TYPES } from "../compile/fields.ts";
import { DISPLAY_HINTS, NAMED_FORMATS } from "../format-names.ts";
import { protocolNames, protocolNumber } from "../protocols.ts";
import type { SchemaNode } from "../shape.ts";
import { Defined, itemsAt, namesOf, textAt, type Suggestion } from "./defined.ts";
import { fieldNames, fieldsInScope, messageAt, valueNames } from "./scope.ts";
import type { Site } from "./site.ts";

/** All that a spec can name. */
export interface Vocabulary {
  /** By the spec, its imports and the bundled family with its name. */
  defined: Defined;
  /** By the spec and its imports. */
  own: Defined;
  /** By that bundled family, to whose sets, enums and operations the spec can add. */
  bundled: Defined;
  families: readonly string[];
  importPaths: readonly string[];
  errnos: Suggestion[];
  units: readonly string[];
}

type Offer = (site: Site, vocabulary: Vocabulary, before: string) => Suggestion[];

export const words = (texts: readonly string[]): Suggestion[] => texts.map((text) => ({ text }));

const WIDTHS = [8, 16, 32, 64];
const INTEGER_LIMITS = WIDTHS.flatMap((bits) => [`u${bits}-max`, `s${bits}-min`, `s${bits}-max`]);

const enums: Offer = (_, { defined }) => namesOf(defined.definitions("enum", "flags"));
const structs: Offer = (_, { defined }) => namesOf(defined.definitions("struct"));
const sets: Offer = (_, { defined }) => namesOf(defined.sets);
const operations: Offer = (_, { defined }) => namesOf(defined.operations);
const constants: Offer = (_, { own }) => namesOf(own.definitions("const"));
const limits: Offer = (...given) => [...constants(...given), ...words(INTEGER_LIMITS)];
const fields: Offer = (site, { defined }, before) => fieldNames(site, defined, before);

/** In a placeholder: a field, and after its test a value of that field. */
const template: Offer = (site, { defined }, before) => {
  const opening = before.lastIndexOf("{");
  const inside = before.slice(opening + 1);
  if (opening < 0 || inside.includes("}") || before[opening - 1] === "\\") return [];
  const [, tested] = /^[?!#^]?([\w.-]+)(?:!?=|&)[^$]*$/.exec(inside) ?? [];
  return tested === undefined
    ? fieldNames(site, defined, inside)
    : valueNames(tested, fieldsInScope(site, defined), defined);
};

const condition: Offer = (site, { defined }, before) => {
  const [, tested] = /([\w.-]+) (?:[=!]= |& |in \[[^\]]*)$/.exec(before.slice(-200)) ?? [];
  return tested === undefined
    ? fieldNames(site, defined, before)
    : valueNames(tested, fieldsInScope(site, defined), defined);
};

/** A subset lists its parent's attributes. Anything else may be named after the bundled family's, to amend it. */
const ownName: Offer = (site, { defined, bundled, families }) => {
  const [section = "", list] = site.keys.slice(0, -1);
  const holder = site.itemOf(section);
  const name = textAt(holder, "name");
  const parent = textAt(holder, "subset-of");
  const candidates: Record<string, () => Suggestion[]> = {
    name: () => words(families),
    "definitions name": () => namesOf(bundled.definitions("enum", "flags", "struct")),
    "definitions members name": () => namesOf(bundled.membersOf(name)),
    "definitions entries name": () => namesOf(bundled.entriesOf(name)),
    "attribute-sets name": () => namesOf(bundled.sets),
    "attribute-sets attributes name": () =>
      namesOf(parent ? defined.attributesOf(parent) : bundled.attributesOf(name)),
    "sub-messages name": () => namesOf(bundled.subMessages),
    "operations list name": () => namesOf(bundled.operations),
    "mcast-groups list name": () => namesOf(bundled.groups),
  };
  const siblings = site.trail.findLast(({ key }) => key === (list ?? section));
  const given = new Set(namesOf(itemsAt(siblings?.node, list ?? section)).map(({ text }) => text));
  return (candidates[site.keys.join(" ")]?.() ?? []).filter(({ text }) => !given.has(text));
};

/** The values of the selectors that choose among a sub-message's formats. */
const formatValues: Offer = (site, { defined }) => {
  const name = textAt(site.itemOf("sub-messages"), "name");
  const all = defined.fields;
  return all
    .filter((field) => name !== undefined && textAt(field, "sub-message") === name)
    .flatMap((field) => valueNames(textAt(field, "selector") ?? "", all, defined));
};

const OFFERS = new Map<string, Offer>();
const offer = (keys: string, what: Offer) =>
  keys.split(" ").forEach((key) => OFFERS.set(key, what));

offer("type sub-type", () => words(FIELD_TYPES));
offer("display-hint", () => words(DISPLAY_HINTS));
offer("x-format", () => words(NAMED_FORMATS));
offer("x-since", () => words(["later", "internal"]));
offer("dont-validate", () => words(["strict", "dump", "dump-strict"]));
offer("flags", () => words(["admin-perm", "uns-admin-perm"]));
offer("kernel-policy", () => words(["split", "per-op", "global"]));
offer("protonum", () =>
  protocolNames.flatMap((text) => {
    const insert = String(protocolNumber(text));
    return text === "unknown" ? [] : { text, insert, detail: insert };
  }),
);
offer("x-unit", (_, { units, defined }) =>
  words([...units, ...defined.fields.flatMap((field) => textAt(field, "x-unit") ?? [])]),
);
offer("errno", (_, { errnos }) => errnos);
offer("x-import", (_, { importPaths }) => words(importPaths));
offer("enum x-index flags-mask", enums);
offer("struct fixed-header", structs);
offer("attribute-set nested-attributes subset-of x-attributes", sets);
offer("sub-message", (_, { defined }) => namesOf(defined.subMessages));
offer("notify operations", operations);
offer("mcgrp", (_, { defined }) => namesOf(defined.groups));
offer("len min-len max-len exact-len value-start", constants);
offer("min max", limits);
offer("attributes", (site, { defined }) => {
  const { attributes, members } = messageAt(site, defined);
  return namesOf([...attributes, ...members]);
});
offer("x-strict", (site, { defined }) =>
  namesOf(defined.attributesOf(textAt(site.itemOf("attribute-sets"), "name"))),
);
offer("x-length", (site) => namesOf(itemsAt(site.itemOf("definitions"), "members")));
offer("x-family x-prefix-length in field", fields);
offer("selector", (site, vocabulary, before) => [
  ...fields(site, vocabulary, before),
  ...words(site.endsIn("x-switch", "selector") && before === "" ? BUILT_IN_SELECTORS : []),
]);
offer("x-summary x-note text fix", template);
offer("when", condition);
offer("name", ownName);
offer("value", formatValues);

function choicesOf({ type, options = [] }: SchemaNode): string[] {
  if (type === "picklist") return options.map(String);
  if (type === "boolean") return ["true", "false"];
  return [];
}

export function valuesAt(site: Site, vocabulary: Vocabulary, before: string): Suggestion[] {
  const { defined } = vocabulary;
  const [key = "", holder] = site.keys.toReversed();
  const choices = choicesOf(site.schema);
  if (choices.length > 0) return words(choices);
  // A mapping or a list belongs here, and its bracket is yet to be typed.
  if (site.schema.entries ?? site.schema.item ?? site.schema.value) return [];
  if (holder === "x-interface") return fields(site, vocabulary, before);
  if (holder === "x-match" || holder === "x-initial")
    return valueNames(key, messageAt(site, defined).members, defined);
  return OFFERS.get(key)?.(site, vocabulary, before) ?? [];
}
