// Takes what a chat, a web page or a source browser adds off the text of a spec. Lines are blanked
// and never removed, so that a place in the clean text leads back to one in the user's.

export interface CleanText {
  text: string;
  /** For each line, how many characters were taken off its start. */
  removed: number[];
}

const WIDE_SPACE = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;
const INVISIBLE_START = /^[\ufeff\u200b]+/;
const FENCE = /^(```|~~~)/;
const NAME_KEY = /^[\s\d:|│]*name:/;
const LINE_NUMBER = /^[ \t]*(\d{1,9})/;
/** A comment, a marker, an indented line, a list item or a key. */
const COULD_BE_YAML = /^([#%{\s]|-|["']?[\w$-]+["']?:(\s|$))/;
/** The keys that stand at the left margin and nowhere else. */
const TOP_KEY = /^[\s:|│]*(?=(protocol|definitions|attribute-sets|operations|mcast-groups):)/;

export function cleanSpecText(original: string): CleanText {
  const seen = original
    .replace(WIDE_SPACE, " ")
    .replace(/^\ufeff/, "")
    .split(/\r\n|\r|\n/);
  const visible = seen.map((line) => line.replace(INVISIBLE_START, ""));
  const lines = withoutTitle(withoutLineNumbers(insideFences(visible)));
  // DOS ends a file with ^Z, and C ends a string with a NUL.
  const text = lines.join("\n");
  return {
    text: text.endsWith("\x1a") || text.endsWith("\0") ? text.slice(0, -1) : text,
    removed: lines.map((line, i) => (line === "" ? 0 : (seen[i] ?? "").length - line.length)),
  };
}

/** Keeps the stretch between fences that holds the spec. An indented fence is part of a `doc`. */
function insideFences(lines: string[]): string[] {
  const inside = lines.findIndex((line) => NAME_KEY.test(line));
  const opening = lines.findLastIndex((line, i) => i < inside && FENCE.test(line));
  const closing = lines.findIndex((line, i) => i > Math.max(inside, 0) && FENCE.test(line));
  return lines.map((line, i) => (i <= opening || (closing >= 0 && i >= closing) ? "" : line));
}

function withoutTitle(lines: string[]): string[] {
  const name = lines.findIndex((line) => /^ *name:/.test(line));
  const isTitle = (line: string) => !COULD_BE_YAML.test(line) || /\.ya?ml\s*$/.test(line);
  const first = lines.findIndex((line) => line.trim() !== "" && !isTitle(line));
  return lines.map((line, i) => (i < Math.min(first, name) ? "" : line));
}

function withoutLineNumbers(lines: string[]): string[] {
  // Some pages give the numbers lines of their own, and leave the text as it is.
  if (lines.some((line) => line.startsWith("name:")))
    return lines.map((line) => (/^\d+\s*$/.test(line) ? "" : line));
  const widths = numberWidths(lines);
  if (!widths) return lines;
  const gutter = gutterOf(lines, widths);
  const [first, last] = [widths.findIndex(Boolean), widths.findLastIndex(Boolean)];
  return lines.map((line, i) => {
    const width = widths[i] ?? 0;
    if (width > 0) return line.slice(gutter(width));
    // A line that the user added has no number, and stays.
    return i < first || (i > last && !COULD_BE_YAML.test(line)) ? "" : line;
  });
}

/** Where each line's number ends, or 0; undefined if the lines are not numbered. */
function numberWidths(lines: string[]): number[] | undefined {
  let [expected, inOrder, filled] = [1, 0, 0];
  const widths = lines.map((line) => {
    if (line.trim() !== "") filled++;
    const [whole, digits] = LINE_NUMBER.exec(line) ?? [];
    if (whole === undefined || digits === undefined) return 0;
    // The line's own text can start with a digit too.
    const number = inOrder > 0 && digits.startsWith(String(expected)) ? String(expected) : digits;
    if (Number(number) === expected) inOrder++;
    expected = Number(number) + 1;
    return whole.length - digits.length + number.length;
  });
  return inOrder >= 2 && inOrder >= filled / 3 ? widths : undefined;
}

/** Where a line's text starts, from where its number ends. */
function gutterOf(lines: string[], widths: number[]): (width: number) => number {
  let [gap, column] = [Infinity, Infinity];
  const gapsAtMargin = new Set<number>();
  for (const [i, line] of lines.entries()) {
    const width = widths[i] ?? 0;
    const rest = line.slice(width);
    const separator = /^(\s*[:|│])?\s*/.exec(rest)?.[0].length ?? 0;
    if (width === 0 || separator === rest.length) continue;
    gap = Math.min(gap, separator);
    column = Math.min(column, width + separator);
    if (TOP_KEY.test(rest) || gapsAtMargin.size === 0) gapsAtMargin.add(separator);
  }
  // Numbers that are padded on their right leave a gap that shrinks as they grow.
  return gapsAtMargin.size > 1 ? () => column : (width) => width + gap;
}
