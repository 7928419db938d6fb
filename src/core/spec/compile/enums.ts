import type { DefinitionDocument } from "../document.ts";
import type { EnumEntry, Enumeration } from "../model.ts";
import { within } from "../problem.ts";
import { cName, count, docOf, reportWarning, upperName, type Context } from "./context.ts";
import type { Declared } from "./namespace.ts";

/** Far past the longest bitmap of any family. */
const LAST_BIT = 4095;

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
    if (document.type === "flags" && (value < 0 || value > LAST_BIT))
      reportWarning(
        context,
        `"${entry.name}" would be bit ${value}: a flag's value is its bit's position, not its mask`,
        within(origin, "entries", i),
      );
    const derived = upperName(prefix + entry.name);
    return {
      name: entry.name,
      symbol: cName(
        { "x-c-name": document["x-c-name"] === null ? null : undefined, ...entry },
        derived,
      ),
      straceName: entry["x-strace-name"],
      value,
      doc: docOf(entry),
      note: entry["x-note"],
      origin: within(origin, "entries", i),
    };
  });
  // C enums have aliases; the first name of a value is the one shown.
  const byValue = new Map(entries.toReversed().map((entry) => [entry.value, entry]));
  const isFlags = document.type === "flags";
  return { name: document.name, doc: docOf(document), origin, isFlags, entries, byValue };
}
