// Picks enums out of C text. Their values are the compiler's business.

export interface Enumerator {
  name: string;
  /** The comment on its line. */
  comment: string;
}

export interface CEnum {
  tag?: string;
  enumerators: Enumerator[];
}

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;

/** The text with blanks for its comments and directives, so that positions stay as they are. */
export function codeOnly(source: string): string {
  const blank = (text: string) => text.replace(/./g, " ");
  return source.replace(COMMENT, blank).replace(/^[ \t]*#(.*\\\n)*.*/gm, blank);
}

export function enumsIn(source: string): CEnum[] {
  return [...codeOnly(source).matchAll(/(\benum\s*(\w+)?\s*)(\{[^}]*)/g)].map((found) => {
    const [, head = "", tag, body = ""] = found;
    const enumerators = [...body.matchAll(/(?<=[{,]\s*)[A-Za-z_]\w*/g)].map(
      ({ 0: name, index }) => {
        const start = found.index + head.length + index;
        const line = source.slice(start, source.indexOf("\n", start));
        return { name, comment: /\/[*/]+(.*?)(\*\/|$)/.exec(line)?.[1]?.trim() ?? "" };
      },
    );
    return { tag, enumerators };
  });
}

/** Whether the name only marks where an enum ends. */
export function isSentinel({ name }: Enumerator, i: number, all: readonly Enumerator[]): boolean {
  const counts = /(^NUM_|_(MAX|NUM|CNT|COUNT|LAST)$)/.test(name);
  return name.startsWith("_") || (counts && i >= all.length - 2);
}
