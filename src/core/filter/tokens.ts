import { hexPair } from "../bytes/hex.ts";
import type { Span } from "./error.ts";

export interface Token extends Span {
  /** A word is a name or a value without quotes. An open string lacks its closing quote. */
  kind: "word" | "string" | "open-string" | "symbol";
  /** For a string, what it says; for an operator spelt as a word, its symbol. */
  text: string;
}

const TOKEN =
  /"((?:[^"\\]|\\.)*)("?)|'((?:[^'\\]|\\.)*)('?)|(&&|\|\||[=!<>]=|[=!<>&|(){},])|[^\s"'=!<>&|(){},]+/gs;

const SPELT = new Map(
  Object.entries({
    and: "&&",
    or: "||",
    not: "!",
    eq: "==",
    ne: "!=",
    lt: "<",
    le: "<=",
    gt: ">",
    ge: ">=",
    in: "in",
    contains: "contains",
  }),
);

export const OPERATORS = ["==", "!=", "<", "<=", ">", ">=", "&", "in", "contains"] as const;
export type Operator = (typeof OPERATORS)[number];

export const operatorOf = (token: Token | undefined): Operator | undefined =>
  token?.kind === "symbol" ? OPERATORS.find((operator) => operator === token.text) : undefined;

function unescape(text: string): string {
  return text.replace(/\\(x[\da-f]{2}|.)/gis, (_, escape: string) =>
    escape.length === 3
      ? String.fromCharCode(parseInt(escape.slice(1), 16))
      : escape === "n"
        ? "\n"
        : escape === "t"
          ? "\t"
          : escape,
  );
}

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  // Chat tools and word processors curl quotes.
  for (const match of source.replace(/[“”]/g, '"').matchAll(TOKEN)) {
    const [whole, doubled, doubleEnd, single, singleEnd, symbol] = match;
    const span = { start: match.index, end: match.index + whole.length };
    const quoted = doubled ?? single;
    // After an operator, "in" or "or" is a value: a direction, a bitwise operation.
    const spelt = operatorOf(tokens.at(-1)) ? undefined : SPELT.get(whole);
    if (quoted !== undefined)
      tokens.push({
        kind: (doubleEnd ?? singleEnd) ? "string" : "open-string",
        text: unescape(quoted),
        ...span,
      });
    else
      tokens.push({ kind: (symbol ?? spelt) ? "symbol" : "word", text: spelt ?? whole, ...span });
  }
  return tokens;
}

/** A value as it must be written in a filter. */
export function quote(text: string): string {
  const escaped = text
    .replace(/["\\]/g, "\\$&")
    .replace(/\p{Cc}/gu, (control) => `\\x${hexPair(control.charCodeAt(0))}`);
  return `"${escaped}"`;
}
