// Joins the parts of a quoted string that lines were wrapped in. A wrap can eat a space or add some,
// and here a space is a byte.

/** Stands where a space may have been lost. The printed lengths have to settle it. */
const DOUBT = "\n";
/** More spaces than this at a break are indentation. */
const MOST_KEPT = 3;
const ESCAPE = /\\(?:x[\da-f]{2}|[0-7]{1,3}|.)/g;

export interface WrappedString {
  /** What each line has of it, as it stands there. */
  pieces: string[];
  /** It is an address or an interface's name. */
  isOneWord: boolean;
  isClosed: boolean;
}

/** How many spaces every line of a call has before and after a break, which are therefore no data. */
export interface Margins {
  leading: number;
  trailing: number;
}

export const leadingSpaces = (text: string): number => text.length - text.trimStart().length;
export const trailingSpaces = (text: string): number => text.length - text.trimEnd().length;

/** How many backslashes stand right before `end`, and not before `start`. */
export function backslashesBefore(text: string, end: number, start = 0): number {
  let at = end;
  while (at > start && text[at - 1] === "\\") at--;
  return end - at;
}

/** `isCut`: by strace, which then prints three dots. */
export function joinString(
  { pieces, isOneWord, isClosed }: WrappedString,
  margins: Margins,
  isCut: boolean,
): string {
  if (!isClosed) pieces = withoutTextAfter(pieces);
  const last = pieces.length - 1;
  const parts = pieces.map((piece, i) => {
    const part = i > 0 ? piece.trimStart() : piece;
    return i < last || !isClosed ? part.trimEnd() : part;
  });
  const plain = parts.join("");
  // With -x, strace prints a space as an escape too.
  const isHex = plain !== "" && plain.replace(/\\x[\da-f]{0,2}|\\$/g, "") === "";
  if (isOneWord || isHex) return plain;

  let tail = "";
  // At each break, the spaces that are data if none was lost; undefined inside an escape.
  const spaces = pieces.slice(1).map((after, i) => {
    tail = (tail + (parts[i] ?? "")).replace(/\\\\/g, "_").slice(-3);
    if (/\\(?:x[\da-f]?)?$/.test(tail)) return undefined;
    const before = parts[i] === "" && i > 0 ? "" : (pieces[i] ?? "");
    const kept = (count: number) => " ".repeat(count > MOST_KEPT ? 0 : Math.max(0, count));
    return (
      kept(trailingSpaces(before) - margins.trailing) + kept(leadingSpaces(after) - margins.leading)
    );
  });
  const joined = (glue: (kept: string) => string) =>
    parts.map((part, i) => (spaces[i] === undefined ? part : part + glue(spaces[i]))).join("");

  if (isCut) {
    // Nothing prints the length of what is left, but it is that of strace's -s.
    const [least, spaced] = [joined((kept) => kept), joined((kept) => kept || " ")];
    const limits = usualLimits(sizeOf(least), sizeOf(joined((kept) => `${kept} `)));
    if (limits.length === 1) {
      const fitting = [least, spaced].find((text) => sizeOf(text) === limits[0]);
      if (fitting !== undefined) return fitting;
    }
  }
  return joined((kept) => DOUBT + kept);
}

/** A string that is never closed has taken in whatever lines followed it. */
function withoutTextAfter(pieces: string[]): string[] {
  return pieces.slice(0, Math.max(1, pieces.findLastIndex((piece) => piece.includes("\\")) + 1));
}

const sizeOf = (content: string) => content.replace(ESCAPE, ".").length;

/** The values from `least` to `most` that people give to -s, whose default is 32. */
function usualLimits(least: number, most: number): number[] {
  const limits: number[] = [];
  for (let size = Math.max(least, 32); size <= most; size++)
    if (size % 100 === 0 || (size & (size - 1)) === 0) limits.push(size);
  return limits;
}
