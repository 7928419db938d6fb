import type { Capture } from "../capture/capture.ts";
import { SLICE, type Pause } from "../capture/options.ts";
import { findCauses } from "../diagnosis/causes/cause.ts";
import type { SpecLibrary } from "../spec/library.ts";
import { suggestion } from "../spec/problem.ts";
import type { Registry } from "../spec/registry.ts";
import { BUILT_INS, searchTest } from "./built-ins.ts";
import { FilterError } from "./error.ts";
import { fieldTest, type RowTest } from "./field-test.ts";
import { checkField } from "./names.ts";
import { parseFilter, type Expression } from "./parse.ts";
import { FieldPath } from "../access/path.ts";

/** Undefined for a blank filter. Throws a FilterError for one that is wrong. */
export async function compileFilter(
  source: string,
  capture: Capture,
  library: SpecLibrary,
  pause?: Pause,
): Promise<RowTest | undefined> {
  const expression = parseFilter(source);
  if (!expression) return undefined;
  if (readsCauses(expression)) await findCauses({ capture, library }, undefined, pause);
  try {
    return compile(expression, capture, capture.registry);
  } catch (error) {
    if (!(error instanceof FilterError)) throw error;
    // A name from a family that this capture lacks is no mistake: it just matches nothing.
    return compile(expression, capture, await library.registry());
  }
}

function readsCauses(expression: Expression): boolean {
  if (expression.kind === "search") return true;
  if (expression.kind === "test") return expression.name.text === "cause";
  return expression.kind === "not"
    ? readsCauses(expression.operand)
    : expression.operands.some(readsCauses);
}

function compile(expression: Expression, capture: Capture, known: Registry): RowTest {
  switch (expression.kind) {
    case "and":
    case "or": {
      const tests = expression.operands.map((operand) => compile(operand, capture, known));
      return expression.kind === "and"
        ? tests.reduce((a, b) => (row) => a(row) && b(row))
        : tests.reduce((a, b) => (row) => a(row) || b(row));
    }
    case "not": {
      const test = compile(expression.operand, capture, known);
      return (row) => !test(row);
    }
    case "search":
      return searchTest(capture, expression.text);
    case "test":
      return compileTest(expression, capture, known);
  }
}

function compileTest(
  { name, comparison }: Extract<Expression, { kind: "test" }>,
  capture: Capture,
  known: Registry,
): RowTest {
  const builtIn = BUILT_INS.get(name.text);
  if (!builtIn) {
    const path = new FieldPath(name.text);
    checkField(name, path, comparison, known);
    return fieldTest(capture, path, comparison);
  }
  // Each member of a set is tried alone, or a slip in one would go unnoticed.
  const wrong = comparison?.values.find(
    (value) => !builtIn.test(capture, { ...comparison, values: [value] }, known),
  );
  const test = wrong ? undefined : builtIn.test(capture, comparison, known);
  if (test) return test;
  const text = wrong?.text ?? "";
  const hint = suggestion(text, builtIn.names?.(capture, known) ?? []);
  throw new FilterError(
    `${name.text} takes ${builtIn.takes}, and cannot be tested with ${comparison?.operator ?? ""} ${text}${hint}`,
    wrong ?? name,
  );
}

/** The rows from `from` up to `count` that pass, in order. */
export async function filterRows(
  test: RowTest,
  count: number,
  pause?: Pause,
  from = 0,
): Promise<Uint32Array> {
  const rows = new Uint32Array(count - from);
  let found = 0;
  // Small slices, since a test of summaries or findings decodes every message.
  for (let first = from; first < count; first += SLICE / 32) {
    await pause?.((first - from) / rows.length);
    found = addPassing(test, first, Math.min(first + SLICE / 32, count), rows, found);
  }
  return found === rows.length ? rows : rows.slice(0, found);
}

function addPassing(
  test: RowTest,
  first: number,
  end: number,
  rows: Uint32Array,
  found: number,
): number {
  let next = found;
  for (let row = first; row < end; row++) if (test(row)) rows[next++] = row;
  return next;
}
