// What terminals, mail programs, issue trackers and loggers do to a text's lines.
type Mangle = (text: string, width: number) => string;

const eachLine = (text: string, change: (line: string) => string) =>
  text.trimEnd().split("\n").map(change).join("\n");

function hardRows(line: string, width: number): string[] {
  return line.match(new RegExp(`.{1,${width}}`, "g")) ?? [];
}

/** The space at each break is lost. A word that is longer than a line stays whole. */
function softRows(line: string, width: number): string[] {
  const rows: string[] = [];
  for (const word of line.split(" ")) {
    const last = rows.at(-1);
    if (last === undefined || (word !== "" && last.length + word.length >= width)) rows.push(word);
    else rows[rows.length - 1] = `${last} ${word}`;
  }
  return rows;
}

const wrapped =
  (rows: typeof hardRows, between: string): Mangle =>
  (text, width) =>
    eachLine(text, (line) => rows(line, width).join(between));

const hard = wrapped(hardRows, "\n");
const soft = wrapped(softRows, "\n");
const oneLine = (text: string) => text.trimEnd().replaceAll("\n", " ");
const reflowed: Mangle = (text, width) => soft(oneLine(text), width);
const behind =
  (prefix: string, mangle: Mangle): Mangle =>
  (text, width) =>
    eachLine(mangle(text, width), (line) => prefix + line);

/** A member or an element a line, as people lay a call out by hand. */
function laidOut(line: string): string {
  if (!line.includes("{")) return line;
  let depth = 1;
  return line.replace(/"(?:[^"\\]|\\.)*"|\d<[^ ]*>|\[pid[^\]]*\]|\{|\}|, /g, (token) => {
    const indent = () => `\n${"  ".repeat(Math.max(0, depth))}`;
    if (token === "{") depth++;
    if (token === "}") depth--;
    if (token === "}") return `${indent()}}`;
    return token === "{" || token === ", " ? token.trim() + indent() : token;
  });
}

export const MANGLES: Record<string, Mangle> = {
  "wrapped hard": hard,
  "wrapped hard and indented": wrapped(hardRows, "\n    "),
  "wrapped hard and trimmed": (text, width) => eachLine(hard(text, width), (line) => line.trim()),
  "wrapped hard with backslashes": wrapped(hardRows, "\\\n"),
  "wrapped hard behind a log prefix": behind("Mar  3 10:00:01 host strace[77]: ", hard),
  "wrapped at spaces": soft,
  "wrapped at spaces with tabs": wrapped(softRows, "\n\t"),
  "wrapped at spaces with backslashes": wrapped(softRows, " \\\n  "),
  "wrapped at spaces and quoted": behind("> > ", soft),
  "format=flowed": wrapped(softRows, " \n"),
  "with blank lines": (text, width) => soft(text, width).replaceAll("\n", "\n\n"),
  "laid out by hand": (text) => eachLine(text, laidOut),
  reflowed,
  "reflowed and quoted": behind("> ", reflowed),
  "on one line": oneLine,
  "in backticks": (text) => eachLine(text, (line) => `\`${line}\``),
  "escaped for Markdown": (text) => text.replace(/[_*[\]|]/g, "\\$&"),
};
