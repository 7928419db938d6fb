import type { DefinitionDocument } from "../document.ts";
import type { EnumEntry, Enumeration } from "../model.ts";
import { within } from "../problem.ts";
import { cName, count, docOf, upperName, type Context } from "./context.ts";
import type { Declared } from "./namespace.ts";

export function compileEnum(
  context: Context,
  { document, origin }: Declared<DefinitionDocument>,
): Enumeration {
  const prefix = document["name-prefix"] ?? `${context.familyName}-${document.name}-`;
  let next = count(context, document["value-start"], within(origin, "value-start")) ?? 0;
  const entries = (document.entries ?? []).map((written, i): EnumEntry => {
    const entry = typeof written === "string" ? { name: written } : written;
    const value = entry.value ?? next;
    next = value + 1;
    const derived = upperName(prefix + entry.name);
    return {
      name: entry.name,
      symbol: cName(
        { "x-c-name": document["x-c-name"] === null ? null : undefined, ...entry },
        derived,
      ),
      value,
      doc: docOf(entry),
      note: entry["x-note"],
      origin: within(origin, "entries", i),
    };
  });
  // C enums have aliases; the first name of a value is the one shown.
  const byValue = new Map(entries.toReversed().map((entry) => [entry.value, entry]));
  return { name: document.name, isFlags: document.type === "flags", entries, byValue };
}
