// Picks the refusal rules that a capture needs as it opens, which are about a quarter of them.
import type { SpecDocument } from "../src/core/spec/document.ts";
import type { Family } from "../src/core/spec/model.ts";

/** Those that are findings or probes, and the enums that they may name. Undefined where it has no rules. */
export function rulesOfFindings({ name, files }: Family): SpecDocument | undefined {
  const all = files.flatMap(({ document }) => document["x-refusals"] ?? []);
  if (all.length === 0) return undefined;
  const rules = all.filter(
    ({ certainty, hint, code }) => certainty === "sure" || hint === true || code === "probe",
  );
  const words = new Set(
    rules.flatMap(({ when, text, fix }) => [when, text, fix].join().split(/[^\w-]/)),
  );
  const definitions = files
    .flatMap(({ document }) => document.definitions ?? [])
    .filter((definition) => definition.entries && words.has(definition.name));
  return { name, definitions, "x-refusals": rules };
}
