// What loggers put before each line. It is full of numbers that look like hex.
import { shapeOf, type SourceText } from "./source-text.ts";

const TIME = String.raw`\d\d:\d\d:\d\d(?:[.,]\d{1,9})?(?:Z| ?[+-]\d\d:?\d\d)?`;
const DATE = String.raw`(?:\d{4}[-/]\d\d[-/]\d\d[T ]|(?:[A-Z][a-z]{2} ){1,2} ?\d\d? )`;
/** A date and time anywhere in a line. */
export const TIMESTAMP = new RegExp(
  String.raw`(?<![\w:-])(?:${DATE}|\d\d-\d\d )?${TIME}(?!\w|:\w)`,
  "g",
);

/** A logger's name has a letter that is no hex digit, which tells it from a dump's offset. */
const TAG = String.raw`(?: (?:[\w.-]{1,64} ){0,2}(?=[\w./-]{0,40}[g-wyzG-WYZ])[\w./-]{1,40}(?:\[\d+\])?:(?= |$))?`;
const WELL_KNOWN = [
  // logcat
  String.raw`\d\d-\d\d ${TIME} +\d+ +\d+ [VDIWEF] [^:\n]{1,40}:`,
  // syslog, the journal and most loggers
  String.raw`\[?${DATE}${TIME}(?: \d{4}(?= [a-z]))?\]?:?${TAG}`,
  // dmesg
  String.raw`(?:<\d>)?\[ *\d+\.\d{3,9}\](?:\[ *[TC]\d+\])?`,
  // docker compose
  String.raw`[a-z][\w.-]{0,60}[-_]\d{1,3} +\|`,
];
const WELL_KNOWN_PREFIX = new RegExp(`^(?:(?:${WELL_KNOWN.join("|")})(?: |$)){1,3}`, "gm");

const MOST_WORDS = 8;
const SAMPLE_LINES = 200;
/** Data, an offset, or a part of a tool's output that its reader needs. */
const NO_PREFIX =
  /[\\{"']|^[\da-fx]+:$|^<\S*>:$|^\d+<\S*>$|^`?\[(?:pid|ATTR|PAYLOAD\]|PADDING\])$|\w\(|\[\d+,|\w\[[^\]]*$/i;
/** strace -f -t starts a line like a logger, but its calls are told apart by that pid. */
const STRACE_PID = /^`?\d+(?:<\S*>)? [\d:.]{8,} (?:\S+ ){0,4}(?:\w+\(|<\.\.\.)/;
/** A name, closed by a colon or a bracket; or a time. */
const ENDS_PREFIX = /^(?=.*[g-wyz]).*[:\]>|)]$|\d:\d\d[.,]\d+\]?:?$/i;

export const withoutWellKnownPrefixes = (source: SourceText): SourceText =>
  source.replace(WELL_KNOWN_PREFIX, "");

export function withoutLogPrefixes(source: SourceText): SourceText {
  const rest = withoutWellKnownPrefixes(source);
  const shapes = repeatedPrefix(rest);
  if (shapes.length === 0) return rest;
  const lead = new RegExp(String.raw`^(?:[ \t]{0,40}\S{1,200}(?!\S)){${shapes.length}} ?`, "gm");
  return rest.replace(lead, (words) => (shapeOf(words) === shapes.join("") ? "" : words));
}

/** The shapes of the words that many lines start with. */
function repeatedPrefix(source: SourceText): string[] {
  const byFirstWord = new Map<string, string[][]>();
  let count = 0;
  for (const { text } of source.lines()) {
    const words = text.slice(0, 400).match(/\S+/g)?.slice(0, MOST_WORDS);
    if (!words) continue;
    const key = shapeOf(words[0] ?? "");
    byFirstWord.set(key, [...(byFirstWord.get(key) ?? []), words]);
    if (++count === SAMPLE_LINES) break;
  }
  const [lines = []] = [...byFirstWord.values()].sort((a, b) => b.length - a.length);
  const [first = []] = lines;
  if (lines.length < Math.max(2, count / 3)) return [];

  let length = 0;
  for (const [i, word] of first.entries()) {
    const isBytes = /^[\da-f]{2}$/i.test(word) && /^[\da-f]{2}$/i.test(first[i + 1] ?? "");
    if (isBytes || NO_PREFIX.test(word) || STRACE_PID.test(first.slice(i).join(" "))) break;
    if (lines.some((words) => shapeOf(words[i] ?? "") !== shapeOf(word))) break;
    if (ENDS_PREFIX.test(word)) length = i + 1;
  }
  return first.slice(0, length).map(shapeOf);
}
