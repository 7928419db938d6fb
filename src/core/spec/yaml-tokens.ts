// YAML's tokens with their places. The library's lexer takes any text, and where a bracket or a
// quote is left open it recovers at the next line that is indented less.
import { CST, Lexer } from "yaml";

/** From one offset of the text to another. */
export type Span = readonly [from: number, to: number];

export interface YamlFault {
  text: string;
  span: Span;
}

export interface Token {
  /** A `scalar` is plain, and `flow-error-end` stands where open brackets were given up. */
  type: CST.TokenType | "block-scalar";
  source: string;
  offset: number;
  /** From 0. */
  column: number;
  /** The column of its line's first token. */
  indent: number;
}

const BLANKS = new Set(["space", "newline", "comment", "doc-mode", "byte-order-mark"]);

/** All but spaces and comments. */
export function yamlTokens(text: string): Token[] {
  const tokens: Token[] = [];
  // Once it has given up on a bracket, the lexer has the indentation wrong, so a new one goes on.
  for (let from: number | undefined = 0; from !== undefined;) from = addTokens(text, from, tokens);
  return tokens;
}

/** Gives the start of the line at which it gave up on a bracket, if it did. */
function addTokens(text: string, from: number, tokens: Token[]): number | undefined {
  let [offset, line] = [from, from];
  let indent: number | undefined;
  let announced: Token["type"] | undefined;
  for (const source of new Lexer().lex(text.slice(from))) {
    const type = announced ?? CST.tokenType(source) ?? "scalar";
    if (!announced && source === CST.SCALAR) {
      announced = tokens.at(-1)?.type === "block-scalar-header" ? "block-scalar" : "scalar";
      continue;
    }
    announced = undefined;
    const column = offset - line;
    if (!BLANKS.has(type) && (source !== "" || type === "block-scalar"))
      tokens.push({ type, source, offset, column, indent: (indent ??= column) });
    if (type === "flow-error-end") return line > from ? line : offset;
    if (type === "doc-mode") continue;
    const lastBreak = source.lastIndexOf("\n");
    if (lastBreak >= 0) line = offset + lastBreak + 1;
    if (type === "newline" || type === "block-scalar") indent = undefined;
    offset += source.length;
  }
  return undefined;
}

export const isOpener = ({ type }: Token) => type === "flow-map-start" || type === "flow-seq-start";
export const isCloser = ({ type }: Token) => type === "flow-map-end" || type === "flow-seq-end";
export const isQuoted = ({ type }: Token) => type.endsWith("quoted-scalar");

export const lineStart = (text: string, offset: number): number =>
  offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0;
