// What could come next in a filter.
import type { Capture } from "../capture/capture.ts";
import { valueNames } from "../formats/value-names.ts";
import { wireType } from "../spec/describe.ts";
import { foldName } from "../spec/registry.ts";
import { BUILT_INS } from "./built-ins.ts";
import type { Span } from "./error.ts";
import { allFields, specsNamed } from "./names.ts";
import { FieldPath } from "../access/path.ts";
import { OPERATORS, operatorOf, tokenize, type Token } from "./tokens.ts";

export interface Suggestion {
  text: string;
  detail?: string;
}

/** Each suggestion replaces the span. */
export interface Completion extends Span {
  suggestions: Suggestion[];
}

const OFFERED = 40;

export function complete(source: string, cursor: number, capture: Capture): Completion {
  const tokens = tokenize(source).filter(({ start }) => start < cursor);
  const last = tokens.at(-1);
  // A word such as "in" may be the start of "inet".
  const current =
    last && last.end >= cursor && /\w/.test(source.charAt(last.start)) ? tokens.pop() : undefined;
  const span = { start: current?.start ?? cursor, end: current?.end ?? cursor };
  if (!current && last && last.kind !== "symbol" && last.end >= cursor)
    return { ...span, suggestions: [] };

  const subject = comparedField(tokens);
  const previous = tokens.at(-1);
  const expectsField =
    !previous || (previous.kind === "symbol" && ["&&", "||", "!", "("].includes(previous.text));
  if (expectsField) span.start += source.slice(span.start, cursor).lastIndexOf(".") + 1;
  const candidates = expectsField
    ? fieldNames(capture)
    : subject
      ? valuesOf(subject.text, capture)
      : connectives(tokens);
  return { ...span, suggestions: best(candidates, source.slice(span.start, cursor)) };
}

/** The field whose value comes next, if one does. */
function comparedField(tokens: Token[]): Token | undefined {
  const operator = tokens.findLastIndex((token) => operatorOf(token));
  const since = tokens
    .slice(operator + 1)
    .map(({ kind, text }) => (kind === "symbol" ? text : "value"));
  const inSet = since[0] === "{" && !since.includes("}");
  return operator > 0 && (since.length === 0 || inSet || since.at(-1) === "|")
    ? tokens[operator - 1]
    : undefined;
}

function connectives(tokens: Token[]): Suggestion[] {
  const afterName = tokens.at(-1)?.kind === "word" && !comparedField(tokens.slice(0, -1));
  return [...(afterName ? OPERATORS : []), "&&", "||"].map((text) => ({ text }));
}

function fieldNames({ registry }: Capture): Suggestion[] {
  const fields = allFields(registry);
  return [
    ...[...BUILT_INS].map(([text, { about }]) => ({ text, detail: about })),
    ...fields.flatMap(({ named, spec }) =>
      named.symbol === null
        ? []
        : { text: named.symbol, detail: named.doc ?? spec.format ?? wireType(spec) },
    ),
    ...fields.map(({ named }) => ({ text: named.name, detail: named.symbol ?? undefined })),
  ];
}

function valuesOf(name: string, capture: Capture): Suggestion[] {
  const { registry } = capture;
  const builtIn = BUILT_INS.get(name);
  if (builtIn) return (builtIn.names?.(capture, registry) ?? []).map((text) => ({ text }));
  const path = new FieldPath(name);
  return specsNamed(path, path.last, registry)
    .flatMap((spec) => valueNames(spec, registry))
    .map(({ symbol, name, value }) => ({ text: symbol ?? name, detail: String(value) }));
}

/** Those that start with what was typed, then those with a word that does, then the rest that hold it. */
function best(candidates: Suggestion[], typed: string): Suggestion[] {
  const wanted = foldName(typed);
  const ranks: Suggestion[][] = [[], [], []];
  const seen = new Set<string>();
  for (const candidate of candidates) {
    const text = foldName(candidate.text);
    if (seen.has(text) || !text.includes(wanted)) continue;
    seen.add(text);
    ranks[text.startsWith(wanted) ? 0 : text.includes(`-${wanted}`) ? 1 : 2]?.push(candidate);
  }
  if (wanted) for (const rank of ranks) rank.sort((a, b) => a.text.length - b.text.length);
  return ranks.flat().slice(0, OFFERED);
}
