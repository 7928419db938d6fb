// YAML text to a document of the right shape. Loaded only when a spec is given as text.
import * as v from "valibot";
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { documentSchema, type SpecDocument } from "./document.ts";
import { suggestion, within, type Origin, type Problem } from "./problem.ts";

export interface Position {
  line: number;
  column: number;
}

export type PlacedProblem = Problem & Position;

export interface ParsedSpec {
  /** Absent where an error leaves nothing to compile. */
  document?: SpecDocument;
  problems: PlacedProblem[];
  place: (problem: Problem) => PlacedProblem;
}

export function parseSpec(file: string, text: string): ParsedSpec {
  const lines = new LineCounter();
  const yaml = parseDocument(text, { lineCounter: lines, merge: true, prettyErrors: false });
  const top: Origin = { file, keys: [] };
  const at = (offset: number): Position => {
    const { line, col } = lines.linePos(offset);
    return { line: Math.max(line, 1), column: Math.max(col, 1) };
  };

  function place(problem: Problem): PlacedProblem {
    let node: unknown = yaml.contents;
    let offset = 0;
    for (const key of problem.origin.keys) {
      if (isAlias(node)) node = node.resolve(yaml);
      const pair = isMap(node)
        ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
        : undefined;
      node = isSeq(node) ? node.items[Number(key)] : pair?.value;
      const start = pair?.key ?? node;
      if (!isNode(start)) break;
      offset = start.range?.[0] ?? offset;
    }
    return { ...problem, ...at(offset) };
  }

  const refuse = (text: string): ParsedSpec => ({
    problems: [place({ severity: "error", text, origin: top })],
    place,
  });

  if (yaml.errors.length > 0) {
    const problems = yaml.errors.map<PlacedProblem>(({ message, pos }) => ({
      severity: "error",
      text: `bad YAML: ${message}`,
      origin: top,
      ...at(pos[0]),
    }));
    return { problems, place };
  }

  let data: unknown;
  try {
    data = yaml.toJS({ maxAliasCount: 10_000 });
  } catch (error) {
    return refuse(`bad YAML: ${error instanceof Error ? error.message : String(error)}`);
  }
  if (!isRecord(data)) return refuse('a spec is a YAML mapping that starts with a "name" key');
  if ("$schema" in data)
    return refuse(
      "this is the schema of the spec format, not a family; families are in specs/ beside it",
    );

  const result = v.safeParse(documentSchema, data);
  const problems = [
    ...(result.issues ?? []).map((issue) => shapeProblem(issue, top)),
    ...unknownKeys(documentSchema, data, top),
  ];
  return {
    document: result.success ? result.output : undefined,
    problems: problems.map(place),
    place,
  };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const PLAIN_WORDS: Record<string, string> = {
  array: "a list",
  boolean: "true or false",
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
  const text =
    issue.input === undefined
      ? `the key "${key}" is missing`
      : `${subject} must be ${PLAIN_WORDS[issue.type] ?? `one of ${issue.expected ?? ""}`}`;
  return { severity: "error", text, origin: within(top, ...keys) };
}

/** The parts of valibot's schemas that hold other schemas. */
interface SchemaNode {
  type: string;
  entries?: Record<string, SchemaNode>;
  item?: SchemaNode;
  value?: SchemaNode;
  wrapped?: SchemaNode;
  getter?: (input: unknown) => SchemaNode;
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
