// Compiles the `x-refusals` of a family's files. Loaded only for a capture that has requests.
import type { RefusalDocument, SpecFile } from "../document.ts";
import { suggestion, within, type Origin, type Problem } from "../problem.ts";
import { parseTemplate, placeholdersOf, TemplateError } from "../template.ts";
import { ConditionError, ConditionParser, type Names } from "./condition.ts";
import type { Path, RefusalRule, Table, Wording } from "./model.ts";

export interface CompiledRules {
  /** Those with an error are left out. */
  rules: RefusalRule[];
  problems: Problem[];
  /** The fields that they name, for a check that knows the family. */
  paths: { path: Path; origin: Origin }[];
}

const BUILT_IN = ["$flags", "$operation", "$protocol", "$body", "$sequence", "$outside-batch"];
const CALL = /\{([\w-]+\([^{}]*\))\}/;

export const listOf = (given: string | string[] | undefined): string[] | undefined =>
  typeof given === "string" ? [given] : given;

export function compileRefusals(files: readonly SpecFile[]): CompiledRules {
  const compiled: CompiledRules = { rules: [], problems: [], paths: [] };
  const table = tablesOf(files);
  for (const { path, document } of files)
    for (const [i, written] of (document["x-refusals"] ?? []).entries()) {
      const origin = { file: path, keys: ["x-refusals", i] };
      const found = compiled.problems.length;
      const rule = compileRule(written, origin, table, compiled);
      if (compiled.problems.length === found) compiled.rules.push(rule);
    }
  return compiled;
}

function compileRule(
  written: RefusalDocument,
  top: Origin,
  table: Names["table"],
  { problems, paths }: CompiledRules,
): RefusalRule {
  function parsed<Result>(key: string, parse: (names: Names) => Result): Result | undefined {
    const origin = within(top, key);
    function path(dotted: string): Path {
      if (!dotted.startsWith("$")) paths.push({ path: dotted.split("."), origin });
      else if (!BUILT_IN.includes(dotted))
        throw new ConditionError(`nothing is named "${dotted}"${suggestion(dotted, BUILT_IN)}`);
      return dotted.split(".");
    }
    try {
      return parse({ path, table });
    } catch (error) {
      if (!(error instanceof ConditionError || error instanceof TemplateError)) throw error;
      problems.push({ severity: "error", text: error.message, origin });
      return undefined;
    }
  }
  const { when, field } = written;
  return {
    operations: listOf(written.operations),
    places: parsed("in", (names) => listOf(written.in)?.map((at) => names.path(at))) ?? [[]],
    when: parsed("when", (names) =>
      when === undefined ? undefined : new ConditionParser(when, names).wholeCondition(),
    ),
    errnos: listOf(written.errno) ?? [],
    says: listOf(written.says),
    certainty: written.certainty,
    isHint: written.hint === true,
    code: written.code,
    field: parsed("field", (names) => (field === undefined ? undefined : names.path(field))),
    text: parsed("text", (names) => wording(written.text, names)) ?? [],
    fix: parsed("fix", (names) => wording(written.fix, names)) ?? [],
  };
}

function wording(source: string, names: Names): Wording {
  const pieces = source
    .trim()
    .split(CALL)
    .map((piece, i) => (i % 2 === 0 ? piece : new ConditionParser(piece, names).wholeOperand()));
  const plain = pieces.filter((piece) => typeof piece === "string").join("");
  const template = parseTemplate(plain);
  // It is put in brackets when it is filled in, which must not make it too deep.
  parseTemplate(`[${plain}]`);
  for (const { path } of placeholdersOf(template)) names.path(path.join("."));
  return pieces;
}

function tablesOf(files: readonly SpecFile[]): Names["table"] {
  const enums = files.flatMap(({ document }) => document.definitions ?? []);
  const tables = new Map<string, Table>();
  return (wanted) => {
    let table = tables.get(wanted);
    if (table) return table;
    const entries = enums.find(({ name }) => name === wanted)?.entries;
    if (!entries) throw new ConditionError(`no enum is named "${wanted}"`);
    table = new Map(
      entries.map((entry) =>
        typeof entry === "string" ? [entry, undefined] : [entry.name, entry["x-note"]],
      ),
    );
    tables.set(wanted, table);
    return table;
  };
}
