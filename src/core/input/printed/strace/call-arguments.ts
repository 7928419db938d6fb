// Gathers a call's arguments from the lines that they were wrapped over, and finds their end.
import { endOf, matchAt } from "../../text/source-text.ts";
import { HEADER, KNOWN_NAME_AT_END, prefixLength, startsCall } from "./call-start.ts";
import {
  backslashesBefore,
  joinString,
  leadingSpaces,
  trailingSpaces,
  type Margins,
  type WrappedString,
} from "./wrapped-string.ts";

/** `cut`: the rest of the arguments is missing. `index` is where what follows them starts. */
export interface ArgumentsEnd {
  how: "closed" | "unfinished" | "cut";
  index: number;
}

/** What the earlier calls of a trace have shown. */
export interface Wrapping {
  /** Lines end in a backslash to say that they go on. */
  hasBackslashes: boolean;
}

/** Besides strace's own marks: Markdown's, and a mail's quoting that a reflow has moved into a line. */
const MARK = /["()`]|<(?:unfinished|detached|\.\.\. ?\w)|\*\*|>(?<=\s>)(?=\s)/g;
const UNFINISHED = /<(?:unfinished|detached) ?\.\.\. ?>?/y;
const RESULT_FOLLOWS = / +=\s*(?:-?\d|\?|$)/y;
/** What may become one of those marks with the next line. */
const UNDECIDED = /<[a-z]{0,10} ?\.{0,2}$/;
const ONE_WORD_FOLLOWS = /(?:inet_addr\(|if_nametoindex\(|inet_pton\(\w+, ?)"$/;
const STARTS_WITH_HEADER = new RegExp(String.raw`^\s*[[{]{0,4}${HEADER}`);
/** What strace prints when a call ends, after output of the program's own. */
const EXIT = /^\s*(?:\) += (?:-?\d|\?)|,? ?\{msg_name)/;
const ELISION = /^\s*[[(<]?(?:\.{3,}|snip\w*)[\])>]?\s*$/;
/** After a backslash: no escape, another whole one, or the string's end. */
const ENDS_NO_ESCAPE = /^(?:[^0-7xtnvfr"\\]|\\[0-7x]|"(?:\.\.\.|[,}\]]))/;
const TAIL = 40;

const isProse = (line: string) =>
  !/[={}[\]\\|]|\*\/|\/\*|<unf|\.\.\.>|(?:^\s*|, )"/.test(line) &&
  /(?<!\w)[A-Za-z][a-z]+[:,]? [a-z]{2}/.test(line);

export class CallArguments {
  private readonly parts: (string | WrappedString)[] = [];
  private readonly margins: Margins = { leading: Infinity, trailing: Infinity };
  /** Of parentheses, with the call's own. */
  private depth = 1;
  /** The string that the last line ended in. */
  private string?: WrappedString;
  /** Where in that line the string's escapes are counted from. */
  private stringStart = 0;
  /** The end of the text so far, outside strings. */
  private tail = "";
  /** What is read again with the next line. */
  private held = "";
  private lastLine = "";
  /** A line of something else has come, after which only the call's end is trusted. */
  private isInterrupted = false;
  /** A line has gone on without a backslash at its end. */
  private hasPlainBreak = false;
  /** The pieces of strings that end in a backslash which may yet prove to be no escape's. */
  private readonly backslashed: [pieces: string[], index: number][] = [];

  constructor(private readonly wrapping: Wrapping) {}

  get isWrapped(): boolean {
    return this.margins.leading < Infinity || this.isInterrupted;
  }

  /** What the next line is to these arguments. */
  relationTo(line: string): "continues" | "foreign" | "ends" {
    const isInString = this.string !== undefined;
    if (startsCall(line, isInString)) return "ends";
    if (STARTS_WITH_HEADER.test(line))
      return isInString || /[^\s,[{=]\s*$/.test(this.tail + this.held) ? "ends" : "continues";
    if (EXIT.test(line)) return "continues";
    if (isInString) return ELISION.test(line) ? "ends" : "continues";
    if (isProse(line) || /^(?:---|\+\+\+) /.test(line)) this.isInterrupted = true;
    const isEmpty = /^\d*(?:<.*>)?,?\s*$/.test(this.tail);
    if (/\) += -?\d/.test(line) || (isEmpty && /[[{"]/.test(line))) return "continues";
    return this.isInterrupted ? "foreign" : "continues";
  }

  /** Gives the line as it is to be read, from its start. */
  goOnWith(line: string): string {
    const ending = this.withoutBackslash(line.trimStart());
    this.margins.leading = Math.min(this.margins.leading, leadingSpaces(line));
    this.margins.trailing = Math.min(this.margins.trailing, trailingSpaces(ending));
    if (EXIT.test(line)) this.string = undefined;
    if (this.string) return line;
    const [held, next] = [this.held, line.trimStart()];
    this.held = "";
    const text = this.tail + held;
    const isSpaced = /(?:,|\/\*|=>|\*\/(?=\s*$)|\/\* bytes)$/.test(text) && !/^[,|)\]}]/.test(next);
    const isBeforeSpace = /^(?:\/\*|\*\/|=>|= |=$)/.test(next) && !text.endsWith("/");
    return held + (isSpaced || isBeforeSpace ? " " : "") + next;
  }

  /** Undefined where the line ends first. */
  read(line: string, from: number): ArgumentsEnd | undefined {
    let start = from;
    if (this.string) {
      const first = this.isInEscape ? from + leadingSpaces(line) + 1 : from;
      const close = closingQuote(line, first);
      this.string.pieces.push(line.slice(from, close < 0 ? undefined : close));
      if (close < 0) {
        this.endLineInString(line, first);
        return undefined;
      }
      this.string.isClosed = true;
      this.string = undefined;
      start = close;
      from = close + 1;
    } else if (this.tail.endsWith(")") && matchAt(RESULT_FOLLOWS, line, from)) {
      this.cutOff(1);
      return { how: "closed", index: from };
    }

    for (let at = from, found; (found = matchAt(MARK, line, at));) {
      const { 0: mark, index } = found;
      at = endOf(found);
      if (mark === '"') {
        // In a descriptor's path a quote is escaped.
        if (line[index - 1] === "\\") continue;
        const close = closingQuote(line, at);
        if (close < 0) {
          this.openString(line, start, at);
          return undefined;
        }
        at = close + 1;
      } else if (mark === ")") {
        if (--this.depth > 0 && !matchAt(RESULT_FOLLOWS, line, at)) continue;
        this.add(line.slice(start, index));
        return { how: "closed", index: at };
      } else if (mark === "(") {
        this.depth++;
        const name = KNOWN_NAME_AT_END.exec(line.slice(Math.max(from, index - 13), index))?.[0];
        if (name !== undefined) return this.cutBefore(line, start, index - name.length);
      } else if (mark.startsWith("<.")) return this.cutBefore(line, start, index);
      else if (mark.startsWith("<")) {
        const unfinished = matchAt(UNFINISHED, line, index);
        if (!unfinished) continue;
        this.add(line.slice(start, index));
        // A thread that is killed in a call never resumes it.
        if (!line.startsWith(")", endOf(unfinished)))
          return { how: "unfinished", index: endOf(unfinished) };
        start = at = endOf(unfinished);
      } else {
        this.add(line.slice(start, index));
        start = at;
      }
    }
    this.endLine(line, start);
    return undefined;
  }

  /** Where they have ended, or nothing more will come. */
  get text(): string {
    const [first] = this.parts;
    if (this.parts.length === 1 && typeof first === "string") return first + this.held;
    let text = this.held;
    let next = "";
    for (const part of this.parts.toReversed()) {
      const isCut = next === '"...';
      const joined = typeof part === "string" ? part : joinString(part, this.margins, isCut);
      next = (joined.slice(0, 4) + next).slice(0, 4);
      text = joined + text;
    }
    return text;
  }

  private add(text: string): void {
    this.parts.push(text);
    this.tail = text.length >= TAIL ? text.slice(-TAIL) : (this.tail + text).slice(-TAIL);
  }

  private cutOff(length: number): void {
    const last = this.parts.findLastIndex((part) => part !== "");
    const part = this.parts[last];
    if (typeof part === "string") this.parts[last] = part.slice(0, -length);
  }

  private cutBefore(line: string, start: number, name: number): ArgumentsEnd {
    const index = name - prefixLength(line.slice(start, name));
    this.add(line.slice(start, index));
    return { how: "cut", index };
  }

  private openString(line: string, start: number, first: number): void {
    this.add(line.slice(start, first));
    const isOneWord = ONE_WORD_FOLLOWS.test(this.tail);
    this.string = { pieces: [line.slice(first)], isOneWord, isClosed: false };
    this.parts.push(this.string);
    this.endLineInString(line, first);
  }

  private endLineInString(line: string, first: number): void {
    this.lastLine = line;
    this.stringStart = first;
  }

  private get isInEscape(): boolean {
    const { lastLine } = this;
    return backslashesBefore(lastLine, lastLine.trimEnd().length, this.stringStart) % 2 === 1;
  }

  private endLine(line: string, start: number): void {
    this.lastLine = line;
    const text = line.slice(start).trimEnd().replace(/\\$/, "").trimEnd();
    this.held = UNDECIDED.exec(text.slice(-16))?.[0] ?? "";
    this.add(text.slice(0, text.length - this.held.length));
  }

  /** The last line without a backslash that only says that it goes on, and is not an escape's. */
  private withoutBackslash(next: string): string {
    const { string, lastLine, wrapping } = this;
    if (!lastLine.trimEnd().endsWith("\\")) {
      this.hasPlainBreak = true;
      wrapping.hasBackslashes = false;
    }
    if (this.hasPlainBreak) return lastLine;
    if (string) {
      this.backslashed.push([string.pieces, string.pieces.length - 1]);
      const sign = this.isInEscape ? ENDS_NO_ESCAPE : /^[0-7x]/;
      const isInHexEscape = /\\x[\da-f]?\\$/.test(lastLine.trimEnd().slice(-4));
      if (!wrapping.hasBackslashes && !isInHexEscape && !sign.test(next)) return lastLine;
    }
    wrapping.hasBackslashes = true;
    for (const [pieces, i] of this.backslashed.splice(0))
      pieces[i] = pieces[i]?.trimEnd().slice(0, -1) ?? "";
    return (this.lastLine = lastLine.trimEnd().slice(0, -1));
  }
}

/** The index of the first quote from `from` on that is not escaped, or -1. */
function closingQuote(line: string, from: number): number {
  let at = line.indexOf('"', from);
  while (at >= 0 && backslashesBefore(line, at, from) % 2 === 1) at = line.indexOf('"', at + 1);
  return at;
}
