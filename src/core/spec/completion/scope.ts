// Which fields a selector, a template or a rule can name from where it stands.
import { isRecord } from "../shape.ts";
import { itemsAt, named, namesOf, textAt, type Defined, type Suggestion } from "./defined.ts";
import type { Site } from "./site.ts";
import type { Mapping } from "./sketch.ts";

/** What the innermost of these says, or else an operation of that name in another layer, or all operations. */
function messageKey(key: string, mappings: Mapping[], name: string | undefined, defined: Defined) {
  const operations = named(defined.operations, name);
  const notified = operations.flatMap((one) => named(defined.operations, textAt(one, "notify")));
  const defaults = defined.documents.map((document) => isRecord(document) && document.operations);
  return [...mappings.filter((one) => !("list" in one)), ...operations, ...notified, ...defaults]
    .map((holder) => textAt(holder, key))
    .find(Boolean);
}

/** The fixed header's members and the attributes of an operation. By default, of the one at the cursor. */
export function messageAt(
  site: Site,
  defined: Defined,
  name = textAt(site.itemOf("list"), "name"),
) {
  const valueOf = (key: string) => messageKey(key, site.mappings, name, defined);
  return {
    members: defined.membersOf(valueOf("fixed-header")),
    attributes: defined.attributesOf(valueOf("attribute-set")),
  };
}

function messageFields(site: Site, defined: Defined, operation?: string): Mapping[] {
  const { members, attributes } = messageAt(site, defined, operation);
  return [...members, ...attributes];
}

function ruleFields(site: Site, defined: Defined): Mapping[] {
  const rule = site.itemOf("x-refusals");
  const operations = rule?.operations ? itemsAt(rule, "operations") : defined.operations;
  const outer = operations.flatMap((one) => messageFields(site, defined, textAt(one, "name")));
  const nests = itemsAt(rule, "in").map((nest) => textAt(nest, "name")?.split(".") ?? []);
  return [...nests.flatMap((path) => partsAlong(path, outer, defined)), ...outer];
}

/** Those that a name is first looked for among. */
function nearFields(site: Site, defined: Defined): Mapping[] {
  const [section] = site.keys;
  if (section === "operations") return messageFields(site, defined);
  if (section === "x-refusals") return ruleFields(site, defined);
  const name = textAt(site.itemOf(section ?? ""), "name");
  const [innermost = {}] = site.mappings;
  return [
    ...(site.endsIn("x-summary") ? defined.partsOf(innermost) : []),
    ...(section === "definitions" ? defined.membersOf(name) : defined.attributesOf(name)),
  ];
}

/** The nearest first. A set or a struct may stand inside any other, whose fields it can then name. */
export function fieldsInScope(site: Site, defined: Defined): Mapping[] {
  const near = nearFields(site, defined);
  const isMessage = site.keys[0] === "operations" || site.keys[0] === "x-refusals";
  if (isMessage) return near;
  const headers = defined.operations.flatMap(
    (operation) => messageAt(site, defined, textAt(operation, "name")).members,
  );
  return [...new Set([...near, ...headers, ...defined.fields])];
}

function partsAlong(path: string[], outer: Mapping[], defined: Defined): Mapping[] {
  return path.reduce(
    (fields, name) => [...new Set(named(fields, name).flatMap((one) => defined.partsOf(one)))],
    outer,
  );
}

/** The fields that the cursor's word can name, after the start of a dotted path that may stand `before` it. */
export function fieldNames(site: Site, defined: Defined, before: string): Suggestion[] {
  const path = (before.split(/[^\w.-]/).at(-1) ?? "").split(".").slice(0, -1);
  const fields = partsAlong(path, fieldsInScope(site, defined), defined);
  return namesOf(fields.filter(({ type }) => type !== "pad" && type !== "unused"));
}

/** The names of the enum of the field at this path. */
export function valueNames(dotted: string, fields: Mapping[], defined: Defined): Suggestion[] {
  const path = dotted.split(".");
  const [field] = named(partsAlong(path.slice(0, -1), fields, defined), path.at(-1));
  return namesOf(defined.entriesOf(textAt(field, "enum")));
}
