// Checks the names and values of a filter against the specs.
import { parseValue, valueNames } from "../formats/value-names.ts";
import { wireType } from "../spec/describe.ts";
import type { FieldSpec } from "../spec/model.ts";
import { suggestion } from "../spec/problem.ts";
import { foldName, type Registry } from "../spec/registry.ts";
import { fieldsOf, type NamedField } from "../spec/walk.ts";
import { BUILT_INS } from "./built-ins.ts";
import { FilterError } from "./error.ts";
import { matcherFor } from "./matcher.ts";
import type { Comparison } from "./parse.ts";
import { makesFields, type FieldPath } from "../access/path.ts";
import type { Token } from "./tokens.ts";

export const allFields = ({ control, families }: Registry): NamedField[] =>
  [control, ...families].flatMap(fieldsOf);

/** The specs of the fields that a step of a path can be. */
export function specsNamed(path: FieldPath, step: number, registry: Registry): FieldSpec[] {
  const withElements = (spec: FieldSpec) =>
    spec.layout.kind === "packed" || spec.layout.kind === "indexed"
      ? [spec, spec.layout.element]
      : [spec];
  return allFields(registry).flatMap(({ named, spec }) =>
    path.names(named, step) ? withElements(spec) : [],
  );
}

export function checkField(
  name: Token,
  path: FieldPath,
  comparison: Comparison | undefined,
  registry: Registry,
): void {
  let specs: FieldSpec[] = [];
  for (const [step, text] of path.steps.entries()) {
    // No spec lists what such a field holds, so any name and value may be right.
    if (specs.some(makesFields)) return;
    specs = specsNamed(path, step, registry);
    if (specs.length > 0 || (step === 0 && path.last > 0 && registry.family(text))) continue;
    const start = name.start + foldName(name.text).indexOf(text);
    const written = name.text.slice(start - name.start).slice(0, text.length);
    const known = [
      ...BUILT_INS.keys(),
      ...allFields(registry).flatMap(({ named }) => [named.symbol ?? named.name, named.name]),
    ];
    const hint =
      (/^[a-z]/i.test(name.text) && suggestion(written, known)) ||
      (comparison ? "" : "; to search for text, put it in quotes");
    throw new FilterError(
      `no field is named "${comparison || hint.includes("mean") ? written : name.text}"${hint}`,
      { start, end: hint.includes("mean") ? start + text.length : name.end },
    );
  }
  if (specs.some(makesFields)) return;
  for (const value of comparison?.values ?? [])
    checkValue(
      name,
      specs,
      { operator: comparison?.operator ?? "==", values: [value] },
      value,
      registry,
    );
}

function checkValue(
  name: Token,
  specs: FieldSpec[],
  comparison: Comparison,
  value: Token,
  registry: Registry,
): void {
  const context = { registry, interfaceName: () => undefined };
  if (specs.some((spec) => Object.values(matcherFor(spec, comparison, context)).some(Boolean)))
    return;
  const names = specs
    .flatMap((spec) => valueNames(spec, registry))
    .flatMap((entry) => [entry.symbol ?? entry.name, entry.name]);
  const wrong = value.text
    .split("|")
    .find((part) => specs.every((spec) => parseValue(part, spec, registry) === undefined));
  if (names.length > 0 && wrong !== undefined)
    throw new FilterError(
      `${name.text} has no value named "${wrong}"${suggestion(wrong, names)}`,
      value,
    );
  const [spec] = specs;
  const sort = spec ? (spec.format ?? wireType(spec)) : "field";
  throw new FilterError(
    `${name.text} (${sort}) cannot be tested with ${comparison.operator} ${value.text}`,
    value,
  );
}
