// A spec's text, as people have it, to a document. Loaded only when a spec is given as text.
import { isAlias, isMap, isNode, isScalar, isSeq, type Document } from "yaml";
import { LIMITS } from "../bytes/limits.ts";
import { cleanSpecText, type CleanText } from "./clean-text.ts";
import type { SpecDocument } from "./document.ts";
import type { Origin, Place, PlacedProblem, Position, Problem } from "./problem.ts";
import { checkShape, isRecord } from "./shape.ts";
import type { Span, YamlFault } from "./yaml-tokens.ts";
import { readYaml, spanOf } from "./yaml.ts";

export interface ParsedSpec {
  /** Absent where an error leaves nothing to compile. Where others remain, it is mended. */
  document?: SpecDocument;
  problems: PlacedProblem[];
  place: (problem: Problem) => PlacedProblem;
}

/** More than anyone reads. */
const MOST_PROBLEMS = 500;
const START: Place = { line: 1, column: 1, end: { line: 1, column: 1 } };

export const atStart = (problem: Problem): PlacedProblem => ({ ...problem, ...START });

/** The first few, and errors before warnings, so that leaving some out cannot hide that there are errors. */
export function worthPlacing(problems: Problem[]): Problem[] {
  const [errors, warnings] = (["error", "warning"] as const).map((wanted) =>
    problems.filter(({ severity }) => severity === wanted),
  );
  return [...(errors ?? []), ...(warnings ?? [])].slice(0, MOST_PROBLEMS);
}

export function parseSpec(file: string, original: string): ParsedSpec {
  const origin: Origin = { file, keys: [] };
  if (original.length > LIMITS.specSize) {
    const text = `a spec can have at most ${LIMITS.specSize / 2 ** 20} MiB`;
    return { problems: [atStart({ severity: "error", text, origin })], place: atStart };
  }
  const clean = cleanSpecText(original);
  const { tree, data, faults } = readYaml(clean.text);
  const placeOf = placer(clean);
  const place = (problem: Problem) => ({
    ...problem,
    ...placeOf(spanAt(tree, problem.origin.keys)),
  });

  if (faults.length > 0 || !isRecord(data) || "$schema" in data) {
    const causes = mishaps(clean.text, data) ?? faults;
    const problems = (causes.length > 0 ? causes : [NO_MAPPING]).map<PlacedProblem>(
      ({ text, span }) => ({ severity: "error", text, origin, ...placeOf(span) }),
    );
    return { problems, place };
  }
  const { document, problems } = checkShape(data, origin);
  return { document, problems: worthPlacing(problems).map(place), place };
}

/** Where the keys of an `Origin` lead in a spec's text, or as near as the text has them. */
export function locate(text: string, keys: Origin["keys"]): Place {
  if (text.length > LIMITS.specSize) return START;
  const clean = cleanSpecText(text);
  return placer(clean)(spanAt(readYaml(clean.text).tree, keys));
}

const NO_MAPPING: YamlFault = {
  text: 'a spec is a YAML mapping that starts with a "name" key',
  span: [0, 0],
};

/** What went wrong with the text as a whole, of which YAML's own errors are only symptoms. */
function mishaps(text: string, data: unknown): YamlFault[] | undefined {
  const whole = (cause: string): YamlFault[] => [{ text: cause, span: [0, 0] }];
  const lines = text.split("\n");
  if (text.trim() === "") return whole("the spec is empty");
  if (text.includes("\0")) return whole("this is a binary file, and a spec is YAML text");
  if ((isRecord(data) && "$schema" in data) || /^\$schema:/m.test(text))
    return whole(
      "this is the schema of the spec format, not a family; families are in specs/ beside it",
    );
  const holdsSections = (line: string) =>
    line.includes("name:") && /(attribute-sets|operations):(\s|\\r|\\n)*(-|[\w-]+:)/.test(line);
  if (lines.length < 10 && lines.some(holdsSections))
    return whole("the line breaks of this text were lost; copy it again from the raw file");
  if (/^attributes:/m.test(text) && !/^[ \t]/m.test(text))
    return whole("the indentation of this text was lost; copy it again from the raw file");
  const tab = /^ *\t[ \t]*(?=\S)/m.exec(text);
  if (!tab) return undefined;
  const others = lines.filter((line) => /^ *\t/.test(line)).length - 1;
  const where = others > 0 ? `this line and ${others} more are` : "this line is";
  const span = [tab.index, tab.index + tab[0].length] as const;
  return [{ text: `${where} indented with tabs, and YAML takes only spaces`, span }];
}

/** A key with its plain value, or else the start of what stands there. */
function spanAt(tree: Document.Parsed | undefined, keys: Origin["keys"]): Span {
  let node: unknown = tree?.contents;
  let span: Span = isNode(node) ? spanOf(node) : [0, 0];
  for (const key of keys) {
    if (tree && isAlias(node)) node = node.resolve(tree);
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
      : undefined;
    node = isSeq(node) ? node.items[Number(key)] : pair?.value;
    const start = pair?.key ?? node;
    if (!isNode(start)) break;
    span = [spanOf(start)[0], spanOf(isNode(node) ? node : start)[1]];
  }
  return span;
}

/** A place ends on the line where it starts, so that an underline does not cover a whole block. */
function placer({ text, removed }: CleanText): (span: Span) => Place {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return ([from, to]) => {
    const line = starts.findLastIndex((start) => start <= Math.max(from, 0));
    const lineEnd = (starts[line + 1] ?? text.length + 1) - 1;
    const at = (offset: number): Position => ({
      line: line + 1,
      column: Math.max(offset, 0) - (starts[line] ?? 0) + (removed[line] ?? 0) + 1,
    });
    return { ...at(Math.min(from, lineEnd)), end: at(to > from ? Math.min(to, lineEnd) : lineEnd) };
  };
}
