// Holds a spec's refusal rules against its family: a rule with a slip in it would never apply.
import { REQUEST_FAULTS } from "../cause-codes.ts";
import type { RefusalDocument } from "../document.ts";
import type { Family } from "../model.ts";
import { hintAfter, within, type Problem } from "../problem.ts";
import { fieldsOf } from "../walk.ts";
import { compileRefusals, listOf } from "./compile.ts";

export function refusalProblems(family: Family, bundled?: Family): Problem[] {
  const { files } = family;
  const layers = bundled ? [family, bundled] : [family];
  const { problems, paths } = compileRefusals(files);
  if (!files.some(({ document }) => document["x-refusals"])) return problems;
  const fields = layers.flatMap(fieldsOf);
  const names = new Set(fields.map(({ named }) => named.name));
  // A named format may give its parts names that no spec has.
  const formatted = new Set(fields.flatMap(({ spec }) => (spec.format ? spec.name : [])));
  for (const { path, origin } of paths)
    for (const [i, name] of path.entries())
      if (!names.has(name) && !formatted.has(path[i - 1] ?? "")) {
        const text = `no attribute or member is named "${name}"${hintAfter(problems.length, name, names)}`;
        problems.push({ severity: "warning", text, origin });
      }

  const operations = new Set(
    layers.flatMap(({ toKernel }) => Object.values(toKernel).flatMap(namesOf)),
  );
  for (const { path, document } of files)
    for (const [i, rule] of (document["x-refusals"] ?? []).entries())
      for (const [key, text] of slips(rule, operations, problems.length))
        problems.push({
          // Another layer of the family may have the operation.
          severity: key === "operations" ? "warning" : "error",
          text,
          origin: within({ file: path, keys: ["x-refusals", i] }, key),
        });
  return problems;
}

const namesOf = (messages: Family["toKernel"][number]) => messages?.map(({ name }) => name) ?? [];

function* slips(
  rule: RefusalDocument,
  operations: ReadonlySet<string>,
  found: number,
): Generator<[key: string, text: string]> {
  for (const name of listOf(rule.operations) ?? [])
    if (!operations.has(name))
      yield ["operations", `no request is named "${name}"${hintAfter(found, name, operations)}`];
  for (const errno of listOf(rule.errno) ?? [])
    if (!/^([A-Z][A-Z\d_]+|\d+)$/.test(errno))
      yield ["errno", `"${errno}" is no errno's C name, such as EINVAL`];
  if (rule.certainty === "said" && rule.says === undefined)
    yield ["certainty", '"certainty: said" needs the key "says"'];
  if (rule.certainty !== "sure" && !rule.hint) return;
  const what = rule.hint ? "a hint" : "a sure rule";
  if (rule.when === undefined) yield ["certainty", `${what} needs the key "when"`];
  if (!REQUEST_FAULTS.some((code) => code === rule.code))
    yield ["code", `${what} is a finding, so its code is one of ${REQUEST_FAULTS.join(", ")}`];
}
