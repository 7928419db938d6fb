// The keys that can stand in a mapping.
import type { SchemaNode } from "../shape.ts";
import { namesOf, textAt, type Defined, type Suggestion } from "./defined.ts";
import { FOR_THE_GENERATOR, KEY_MEANINGS } from "./key-meanings.ts";
import { fieldsInScope, messageAt, valueNames } from "./scope.ts";
import { unwrap, type Site } from "./site.ts";
import { words } from "./values.ts";

export const isIgnored = (schema: SchemaNode): boolean => unwrap(schema, "").type === "unknown";

/** The required ones first, then the kernel's, then ours, and last those that decoding ignores. */
function rank([key, schema]: [string, SchemaNode]): number {
  if (schema.type !== "optional" && schema.type !== "nullish") return 0;
  return isIgnored(schema) ? 3 : key.startsWith("x-") ? 2 : 1;
}

function casesAt(site: Site, defined: Defined): Suggestion[] {
  const selector = textAt(site.mappings[1], "selector") ?? "";
  if (selector === "$operation") return namesOf(defined.operations);
  if (selector === "$direction") return words(["to-kernel", "from-kernel"]);
  return [
    ...valueNames(selector, fieldsInScope(site, defined), defined),
    { text: "$absent", detail: "the message lacks the selector" },
  ];
}

export function keysAt(site: Site, defined: Defined): Suggestion[] {
  const { entries, item } = site.schema;
  // A list's item belongs here, and its dash is yet to be typed.
  if (item)
    return keysOf(unwrap(item, {}).entries ?? {})
      .slice(0, 1)
      .map((key) => ({ ...key, insert: `- ${key.text}`, detail: "starts a new item" }));
  if (entries) return keysOf(entries);
  return site.endsIn("cases") ? casesAt(site, defined) : namesOf(messageAt(site, defined).members);
}

function keysOf(entries: Record<string, SchemaNode>): Suggestion[] {
  return Object.entries(entries)
    .sort((a, b) => rank(a) - rank(b))
    .map(([text, schema]) => ({
      text,
      detail: isIgnored(schema) ? FOR_THE_GENERATOR : KEY_MEANINGS[text],
    }));
}
