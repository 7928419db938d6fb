// Finds the bracket or quote that has no partner. A YAML parser notices one only further down, and
// then complains of every line that follows.
import {
  isCloser,
  isOpener,
  isQuoted,
  yamlTokens,
  type Token,
  type YamlFault,
} from "./yaml-tokens.ts";

export interface Unpaired extends YamlFault {
  /** Where the lines that it spoils begin. */
  from: number;
}

const PARTNERS: Record<string, string> = { "{": "}", "[": "]", "}": "{", "]": "[" };
const WHOLE_QUOTE = /^(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*')$/;

const cite = (sign: string) => (sign === '"' || sign === "'" ? `quote (${sign})` : `"${sign}"`);
const faultAt = (offset: number, text: string): YamlFault => ({
  text: `bad YAML: ${text}`,
  span: [offset, offset + 1],
});

const unclosed = ({ source, offset }: Token) =>
  faultAt(offset, `this ${cite(source.charAt(0))} is never closed`);

const stray = (sign: string, offset: number) =>
  faultAt(offset, `this ${cite(sign)} closes nothing; remove it, or add the one that opens`);

/** For a plain value that is names and a closing sign, and ends at `end`. */
export function strayAfterNames(value: string, end: number): YamlFault | undefined {
  const sign = /^[\w$./, -]+([\]}"]|(?<!s)')$/.exec(value)?.[1];
  return sign === undefined ? undefined : stray(sign, end - 1);
}

/** At most one for each key or list item, since what follows in it cannot be trusted. */
export function findUnpaired(text: string): Unpaired[] {
  const found: Unpaired[] = [];
  for (const entry of entriesOf(yamlTokens(text))) {
    const fault = faultIn(entry);
    const [first] = entry;
    if (fault && first) found.push({ ...fault, from: first.offset - first.column });
  }
  return found;
}

/** Each line, together with the deeper ones that go on with a bracket of it. */
function* entriesOf(tokens: Token[]): Generator<Token[]> {
  let entry: Token[] = [];
  /** The column of the key or dash whose value has a bracket or a quote. */
  let owner: number | undefined;
  let lastKey = -1;
  for (const [i, token] of tokens.entries()) {
    if (token.type === "flow-error-end") continue;
    const { column } = token;
    const isInside = owner !== undefined && column + Number(isCloser(token)) > owner;
    if (column === token.indent && !isInside) {
      yield entry;
      [entry, owner] = [[], undefined];
    }
    entry.push(token);
    if (owner !== undefined) continue;
    if (token.type === "seq-item-ind" || tokens[i + 1]?.type === "map-value-ind") lastKey = column;
    else if (isOpener(token) || isQuoted(token)) owner = lastKey;
  }
  yield entry;
}

function faultIn(entry: Token[]): YamlFault | undefined {
  const open: Token[] = [];
  /** The first bracket that is still open at a line which is no deeper than its own. */
  let outlived: Token | undefined;
  /** The first closer that ends a bracket of an earlier line, with more lines inside it to come. */
  let early: Token | undefined;
  for (const [i, token] of entry.entries()) {
    const [innermost, next] = [open.at(-1), entry[i + 1]];
    const depth = token.column + Number(isCloser(token));
    if (innermost && token.column === token.indent && depth <= innermost.indent)
      outlived ??= innermost;

    if (isQuoted(token)) {
      const runsOn = next && /scalar$|start$/.test(next.type) && next.column > next.indent;
      if (!WHOLE_QUOTE.test(token.source)) return unclosed(token);
      // The next text's opening quote may have closed this one.
      if (runsOn)
        return count(entry.slice(i), token.source.charAt(0)) % 2 === 1
          ? unclosed(token)
          : undefined;
    } else if (isOpener(token)) open.push(token);
    else if (isCloser(token)) {
      if (innermost?.source !== PARTNERS[token.source])
        return (
          loneQuote(entry) ??
          (innermost && excess(entry, innermost.source) > 0
            ? unclosed(outlived ?? innermost)
            : stray((early ?? token).source, (early ?? token).offset))
        );
      const opener = open.pop();
      if (opener && endsEarly(opener, token, entry, i)) early ??= token;
      if (opener && open.length === 0 && next && next.type !== "map-value-ind")
        return loneQuote(entry) ?? afterTheEnd(opener, early ?? token, entry);
    }
  }
  const innermost = open.at(-1);
  if (innermost) return loneQuote(entry) ?? unclosed(outlived ?? innermost);
  return lostOpener(entry);
}

const lineOf = ({ offset, column }: Token) => offset - column;

function endsEarly(opener: Token, closer: Token, entry: Token[], at: number): boolean {
  if (lineOf(opener) === lineOf(closer) || closer.column === closer.indent) return false;
  let below = entry[at];
  while (below && lineOf(below) === lineOf(closer)) below = entry[++at];
  return below !== undefined && below.column + Number(isCloser(below)) > opener.indent;
}

/** Something follows the last bracket, so that one came too soon, or all this was meant as text. */
function afterTheEnd(opener: Token, closer: Token, entry: Token[]): YamlFault | undefined {
  if (excess(entry, "{") < 0 || excess(entry, "[") < 0) {
    const extra = entry.findLast((token) => isCloser(token) && lineOf(token) === lineOf(closer));
    const isOver = excess(entry, PARTNERS[closer.source] ?? "") < 0;
    const { source, offset } = isOver ? closer : (extra ?? closer);
    return stray(source, offset);
  }
  const next = entry[entry.indexOf(closer) + 1];
  return next && lineOf(next) === lineOf(opener) && /scalar$|start$/.test(next.type)
    ? faultAt(opener.offset, `text that starts with "${opener.source}" must stand in quotes`)
    : undefined;
}

/** `- name: a, type: u8 }` reads as two keys, and its brace as text. */
function lostOpener(entry: Token[]): YamlFault | undefined {
  const last = entry.at(-1);
  const colons = entry.filter(({ type }) => type === "map-value-ind");
  if (last?.type !== "scalar" || colons.length < 2 || entry.some(isOpener)) return undefined;
  const sign = last.source.slice(-1);
  const isStray = /[\]}]/.test(sign) && excess(entry, PARTNERS[sign] ?? "") < 0;
  return isStray ? stray(sign, last.offset + last.source.length - 1) : loneQuote(entry);
}

/** A double quote at the end of plain text, whose brackets and commas were then taken as YAML's. */
function loneQuote(entry: Token[]): YamlFault | undefined {
  if (count(entry, '"') % 2 === 0) return undefined;
  const holder = entry.find(({ type, source }) =>
    type === "scalar" ? source.endsWith('"') : source.startsWith('"') && !WHOLE_QUOTE.test(source),
  );
  return holder && stray('"', holder.offset + holder.source.indexOf('"'));
}

const count = (tokens: Token[], sign: string) =>
  tokens.reduce((sum, { source }) => sum + source.replace(/\\./g, "").split(sign).length - 1, 0);

/** How many more open than close. After a stray one the lexer takes the others for plain text. */
function excess(entry: Token[], opener: string): number {
  const unquoted = entry.filter((token) => !isQuoted(token));
  return count(unquoted, opener) - count(unquoted, PARTNERS[opener] ?? "");
}
