// Finds the strings with escapes in a text, whether or not their quotes were pasted too.
import { endOf, lineEnd, matchAt } from "../source-text.ts";
import { CUT_ESCAPE } from "./escapes.ts";

export interface Literal {
  start: number;
  end: number;
  /** What is between the quotes. */
  content: string;
  isQuoted: boolean;
  /** Whether `...` follows it. */
  snapped: boolean;
}

const NUMERIC_ESCAPE = /\\(?:x[\da-fA-F]{2}|[0-7]|u00[\da-fA-F]{2})/g;
/** What may stand between the parts of one string: space, `+`, comments, a line's continuation. */
const CONCATENATION = /(?:[\s+]|\\\n|\/\*.{0,200}?\*\/|(?:\/\/|#).*\n){0,200}b?(?=["'])/y;
const END_OF_VALUE = /"(?:\s{0,8}\}|, ?"\w{1,40}":)/y;
/** A uevent has a whole path before its first escape. */
const LONGEST_LEAD = 512;

export function findLiterals(text: string): Literal[] {
  const literals: Literal[] = [];
  for (let at = 0, escape; (escape = matchAt(NUMERIC_ESCAPE, text, at));) {
    const window = text.slice(Math.max(at, escape.index - LONGEST_LEAD), escape.index);
    const lead = window.slice(window.lastIndexOf("\n") + 1);
    const opening = openingQuote(lead);
    const leadStart = escape.index - lead.length;
    let literal =
      opening === undefined
        ? readBare(text, escape.index, lead)
        : readQuoted(text, leadStart + opening);
    while (literal.isQuoted && !literal.snapped) {
      const glue = matchAt(CONCATENATION, text, literal.end);
      if (!glue || text[endOf(glue)] !== text[literal.start]) break;
      // In a JSON log, the quote that closes the value can follow the string's own.
      if (matchAt(END_OF_VALUE, text, literal.end)) break;
      literals.push(literal);
      literal = readQuoted(text, endOf(glue));
    }
    literals.push(literal);
    at = Math.max(literal.end, escape.index + 1);
  }
  return literals;
}

/** Where the string starts in `lead`, the text before its first numeric escape. */
function openingQuote(lead: string): number | undefined {
  // The data can hold the other kind of quote, or an escaped one: 0x22 and 0x27 are common lengths.
  const quoted = /(?<!\\)(?:"(?:[^"\\]|\\.)*|'(?:[^'\\]|\\.)*)$/g;
  for (let match = quoted.exec(lead); match; match = matchAt(quoted, lead, match.index + 1)) {
    const before = lead.slice(0, match.index);
    const isApostrophe = /\w$/.test(before) && !/(?<!\w)(?:b|br|rb|c|u8)$/.test(before);
    const isClosing =
      /^.[^\s]*\s./.test(match[0]) && !/(?<!\w)b$/.test(before) && match[0].length > 3;
    const holdsOpening = match[0].length > 3 && /[(=:, ]b?["']/.test(match[0].slice(1));
    if (!isApostrophe && !isClosing && !holdsOpening) return match.index;
  }
  return undefined;
}

/** The string that opens at `start`. One that is never closed ends with its last line that has an escape. */
export function readQuoted(text: string, start: number): Literal {
  const mark = text[start];
  let lastGoodEnd: number | undefined;
  let plainLines = 0;
  let hasEscape = true;
  let at = start + 1;
  for (; at < text.length; at++) {
    const character = text[at];
    if (character === "\\") {
      hasEscape = true;
      // A line can wrap between the backslash and what it escapes.
      if (text[at + 1] !== "\n") at++;
      else if (text[at + 2] === mark) at += 2;
    } else if (character === mark) {
      const opensAnother =
        lastGoodEnd !== undefined && /^(?:\w|.?\\[x\d])/.test(text.slice(at + 1, at + 4));
      if (opensAnother) break;
      const snapped = text.startsWith("...", at + 1);
      return { start, end: at + 1, content: text.slice(start + 1, at), isQuoted: true, snapped };
    } else if (character === "\n") {
      if (hasEscape) [lastGoodEnd, plainLines] = [at, 0];
      else if (++plainLines > 2 || text[at - 1] === "\n") break;
      hasEscape = false;
    }
  }
  const end = at >= text.length && hasEscape ? text.length : (lastGoodEnd ?? at);
  const rest = text.slice(start + 1, end).trimEnd();
  const content = rest
    .replace(/`{1,3}$/, "")
    .replace(/ ?\.\.\.$/, "")
    .replace(CUT_ESCAPE, "");
  return { start, end, content, isQuoted: true, snapped: rest.endsWith("...") };
}

/** Escapes with no quotes round them, to the end of their line. */
function readBare(text: string, escape: number, lead: string): Literal {
  const isComment = /(?:^|\s)(?:#|\/\/)\s/.test(lead);
  const first = /(?:^|[\s=:`([])((?:\\.|[^\s=:`([\\]){0,2}|[a-z]+@\/\S*)$/.exec(lead)?.[1] ?? "";
  const start = escape - first.length;
  let end = lineEnd(text, escape);
  while (
    end < text.length &&
    CUT_ESCAPE.test(text.slice(end - 6, end)) &&
    /[\dxa-f]/i.test(text[end + 1] ?? "")
  )
    end = lineEnd(text, end + 1);
  const line = text.slice(start, end).trimEnd();
  const closing = line.search(/`(?:[\s.,:;)]|$)/);
  const content = (closing < 0 ? line : line.slice(0, closing))
    .replace(/(?:["'][\s,;)\]}]{0,8}(?:\.\.\.)?|\.\.\.)$/, "")
    .replace(CUT_ESCAPE, "");
  return {
    start,
    end: closing < 0 ? end : start + closing + 1,
    content: isComment ? "" : content,
    isQuoted: false,
    snapped: line.endsWith("..."),
  };
}
