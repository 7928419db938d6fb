// Holds parsed YAML against the format's keys, and mends what is wrong so that checking can go on.
import * as v from "valibot";
import { documentSchema, type SpecDocument } from "./document.ts";
import { suggestion, within, type Origin, type Problem } from "./problem.ts";

/** Stands in a mended document for a name that was missing or was no text. */
export const STAND_IN = "(missing)";

export interface Shaped {
  /** Where a problem is an error, this is only good for finding more problems. */
  document?: SpecDocument;
  problems: Problem[];
}

export function checkShape(data: Record<string, unknown>, top: Origin): Shaped {
  const result = v.safeParse(documentSchema, data);
  const mended = result.success ? result : v.safeParse(documentSchema, mend(documentSchema, data));
  return {
    document: mended.success ? mended.output : undefined,
    problems: [
      ...(result.issues ?? []).map((issue) => shapeProblem(issue, top)),
      ...unknownKeys(documentSchema, data, top),
    ],
  };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const PLAIN_WORDS: Record<string, string> = {
  array: "a list",
  boolean: "true or false",
  finite: "a finite number",
  integer: "a whole number",
  loose_object: "a mapping",
  number: "a number",
  record: "a mapping",
  string: "text",
  union: "a name or a number",
};

function shapeProblem(issue: v.BaseIssue<unknown>, top: Origin): Problem {
  const keys = (issue.path ?? []).map(({ key }) => (typeof key === "number" ? key : String(key)));
  const key = keys.findLast((key) => typeof key === "string") ?? "spec";
  const subject = typeof keys.at(-1) === "number" ? `each item of "${key}"` : `"${key}"`;
  const choices = issue.expected?.replace(/^\(|\)$/g, "").replaceAll(" |", ",") ?? "";
  const text =
    issue.input === undefined
      ? `the key "${key}" is missing`
      : `${subject} must be ${PLAIN_WORDS[issue.type] ?? `one of ${choices}`}`;
  const quoted =
    /^(number|boolean)$/.test(issue.type) && /^"(-?\d\w*|true|false)"$/.test(issue.received);
  return {
    severity: "error",
    text: quoted ? `${text}, without quotes` : text,
    origin: within(top, ...keys),
  };
}

/** The parts of valibot's schemas that hold other schemas. */
export interface SchemaNode {
  type: string;
  entries?: Record<string, SchemaNode>;
  item?: SchemaNode;
  value?: SchemaNode;
  wrapped?: SchemaNode;
  options?: readonly unknown[];
  getter?: (input: unknown) => SchemaNode;
}

/** Drops the optional keys that are wrong, and fills in for the required ones. Lists keep their length. */
function mend(schema: SchemaNode, data: unknown): unknown {
  if (v.safeParse(schema as v.GenericSchema, data).success) return data;
  const { type, entries, item, value, wrapped, getter, options } = schema;
  if (getter) return mend(getter(data), data);
  if (wrapped) {
    const holdsOthers = wrapped.entries ?? wrapped.item ?? wrapped.value ?? wrapped.getter;
    return type === "nullable" || holdsOthers ? mend(wrapped, data) : undefined;
  }
  if (item) return Array.isArray(data) ? data.map((each) => mend(item, each)) : [];
  const record = isRecord(data) ? data : {};
  const keys = Object.entries(entries ?? {});
  if (value) keys.push(...Object.keys(record).map((key): [string, SchemaNode] => [key, value]));
  if (!entries && !value) return type === "picklist" ? options?.[0] : STAND_IN;
  const mended = keys.map(([key, inner]) => [key, mend(inner, record[key])] as const);
  return Object.fromEntries(mended.filter(([, each]) => each !== undefined));
}

function* unknownKeys(schema: SchemaNode, data: unknown, origin: Origin): Generator<Problem> {
  const inner = schema.wrapped ?? schema.getter?.(data);
  if (inner) {
    yield* unknownKeys(inner, data, origin);
    return;
  }
  if (Array.isArray(data) && schema.item)
    for (const [i, item] of data.entries())
      yield* unknownKeys(schema.item, item, within(origin, i));
  if (!isRecord(data)) return;
  const { entries, value: anyKey } = schema;
  for (const [key, value] of Object.entries(data)) {
    const known = entries && Object.hasOwn(entries, key) ? entries[key] : anyKey;
    if (known) yield* unknownKeys(known, value, within(origin, key));
    else if (entries) {
      const text = `unknown key "${key}" is ignored${suggestion(key, Object.keys(entries))}`;
      yield { severity: "warning", text, origin: within(origin, key) };
    }
  }
}
