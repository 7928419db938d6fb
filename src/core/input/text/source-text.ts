import { InputError } from "../frame.ts";

type Replacement = string | ((match: string) => string);

export interface Line {
  text: string;
  /** Its index in the whole text. */
  start: number;
}

/** Text that has been through some replacements, and still knows where each part of it stood. */
export class SourceText {
  constructor(
    readonly text: string,
    private readonly origin?: {
      parent: SourceText;
      pattern: RegExp;
      replace: (match: string) => string;
    },
  ) {}

  /** `pattern` is global, and a replacement is taken literally. */
  replace(pattern: RegExp, replacement: Replacement): SourceText {
    const replace = typeof replacement === "string" ? () => replacement : replacement;
    const text = this.text.replace(pattern, replace);
    return text === this.text ? this : new SourceText(text, { parent: this, pattern, replace });
  }

  *lines(): Generator<Line> {
    for (let start = 0; start <= this.text.length;) {
      const end = lineEnd(this.text, start);
      yield { text: this.text.slice(start, end), start };
      start = end + 1;
    }
  }

  /** Where `index` is in the text as the user gave it. This goes over the whole text. */
  position(index: number): { line: number; column: number } {
    if (!this.origin) {
      const lines = this.text.slice(0, index).split(/\r*\n|\r/);
      return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
    }
    const { parent, pattern, replace } = this.origin;
    let shift = 0;
    for (const { 0: match, index: at } of parent.text.matchAll(pattern)) {
      if (at - shift > index) break;
      const { length } = replace(match);
      if (length !== match.length && index < at - shift + length) return parent.position(at);
      shift += match.length - length;
    }
    return parent.position(index + shift);
  }

  /** "Line 3, column 7: `text`." */
  cite(index: number, text: string): string {
    const { line, column } = this.position(index);
    return `Line ${line}, column ${column}: ${text}.`;
  }

  error(index: number, text: string): InputError {
    return new InputError(this.cite(index, text), this.position(index));
  }
}

/** Or `limit`, which keeps many searches in one long line from each going to its end. */
export function lineEnd(text: string, from: number, limit = text.length): number {
  const end = text.slice(from, limit).indexOf("\n");
  return end < 0 ? Math.min(limit, text.length) : from + end;
}

/** The match of a sticky or global pattern at or after `index`. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export const endOf = (match: RegExpExecArray): number => match.index + match[0].length;

/** The same for two log prefixes that differ only in their numbers. */
export const shapeOf = (text: string): string => text.replace(/\d+/g, "0").replace(/\s+/g, "");

/**
 * The runs of what `piece` matches, where that takes a bounded number of characters. Once many
 * patterns are in use, V8 stops optimising them, and one match of millions overflows its stack.
 */
export function* runsOf(piece: RegExp, text: string): Generator<[start: number, end: number]> {
  let [start, end] = [0, 0];
  for (const match of text.matchAll(piece)) {
    if (match.index > end) {
      if (end > start) yield [start, end];
      start = match.index;
    }
    end = endOf(match);
  }
  if (end > start) yield [start, end];
}
