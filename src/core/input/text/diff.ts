// People compare their bytes with a tool's, and paste the comparison. Each side is read by itself.
import type { SourceText } from "./source-text.ts";

/** What `diff -y` puts between its columns, also after tabs became spaces. */
const GUTTER =
  /(?<=\S)(?:[ \t]{1,80}[|<](?:\t|$| {2,80})| {2,80}\| |\t{2,20} {0,8}| {6,120})|^[ \t]{8,120}>[ \t]/;
const LONGEST_ROW = 400;

function columnsOf(line: string): [string, string] {
  const gutter = line.length > LONGEST_ROW ? null : GUTTER.exec(line);
  if (!gutter) return [line, ""];
  return [line.slice(0, gutter.index), line.slice(gutter.index + gutter[0].length)];
}

function isSideBySide(source: SourceText): boolean {
  const same = new Set<string>();
  let equal = 0;
  let rows = 0;
  for (const { text } of source.lines()) {
    const [left, right] = columnsOf(text);
    if (!right.trim()) continue;
    rows++;
    if (left.trim() !== right.trim()) continue;
    equal++;
    same.add(left);
  }
  return same.size >= 2 && equal >= rows / 3;
}

/** A line that was taken out, right before one that starts alike and was put in. */
const CHANGED_ROW =
  /^[ \t]{0,16}-[ \t]*(?:\\x|0x|\|? ?[\da-f]{2}|\[ [a-z]+ ).*\n[ \t]{0,16}\+[ \t]*(?:\\x|0x|\|? ?[\da-f]{2}|\[ [a-z]+ )/im;

/** The two sides of a diff, or the text itself if it is none. */
export function sidesOf(source: SourceText): SourceText[] {
  if (isSideBySide(source))
    return ([0, 1] as const).map((side) =>
      source.replace(/^.+$/gm, (line) => columnsOf(line)[side]),
    );
  if (!CHANGED_ROW.test(source.text)) return [source];
  return [/^[ \t]{0,16}\+.*\n?/gm, /^[ \t]{0,16}-.*\n?/gm].map((otherSide) =>
    source.replace(otherSide, "").replace(/^(?:@@.*|[ \t]{0,16}[-+])/gm, " "),
  );
}
