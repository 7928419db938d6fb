// Cuts libnftnl's print into expressions, elements and other lines, wherever a wrap has put them.
import { lineEnd, matchAt } from "../../text/source-text.ts";
import { FORMS } from "./expressions.ts";

export interface Piece {
  /** `damage` is the end of an expression without its start. */
  kind: "expression" | "element" | "line" | "damage";
  /** As printed; an element's without the word "element". */
  raw: string;
  /** A line's has single spaces. */
  text: string;
  start: number;
  end: number;
  /** An empty line stands before it, in a text that has not one after every line. */
  isApart?: boolean;
}

const START =
  /\[\s{1,80}(?<name>[a-z][a-z_\d]{1,20})(?=\s)|\belement(?=\s{1,9}(?:[\da-f]{2,8}\b|:|flags \d))/g;
/** With one level of others inside. A log prefix may have brackets of its own. */
const WHOLE =
  /\[\s+log\s+prefix .{0,200}? \](?= *(?:$|\[ |<|#))|\[(?:[^[\]]|(?<=expr\s|flags \w{1,8}\s)\[[^[\]]{0,400}\]){0,1200}\]/my;
const NEXT_ELEMENT = /\s(?=element\s)/;
const LONGEST_LINE = 400;

export function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [];
  let from = 0;
  for (const found of text.matchAll(START)) {
    if (found.index < from) continue;
    const start = found.index;
    const before = text.slice(Math.max(from, start - 80), start);
    const piece = found.groups?.name
      ? expressionAt(text, start, found.groups.name, before)
      : elementAt(text, start);
    if (!piece) continue;
    addLines(pieces, text, from, start);
    pieces.push({ ...piece, isApart: /\n[ \t]*\n\s*$/.test(before) });
    from = piece.end;
  }
  addLines(pieces, text, from, text.length);
  const following = pieces.filter(
    (_, i) => pieces[i - 1]?.kind === "expression" && pieces[i]?.kind === "expression",
  );
  if (following.every(({ isApart }) => isApart))
    for (const piece of following) piece.isApart = false;
  return pieces;
}

function expressionAt(
  text: string,
  start: number,
  name: string,
  before: string,
): Piece | undefined {
  // An object's line has its content in brackets too.
  if (/\buse \d+ $/.test(before)) return undefined;
  const isAlone = /(?:^|\n)[ \t]*$/.test(before);
  const whole = matchAt(WHOLE, text, start)?.[0];
  if (!Object.hasOwn(FORMS, name) && !(isAlone && whole?.endsWith(" ]") && !whole.includes("\n")))
    return undefined;
  // One that is cut short must not pass for a shorter form.
  const end = whole ? start + whole.length : lineEnd(text, start, start + LONGEST_LINE);
  const raw = whole ?? `${text.slice(start, end)} (cut short)`;
  return { kind: "expression", raw, text: raw, start, end };
}

function elementAt(text: string, start: number): Piece {
  const rest = text.slice(start + "element".length, start + 2 * LONGEST_LINE);
  const [all = ""] = rest.split(NEXT_ELEMENT, 1);
  // The old form has a mark at its end, so a wrap inside it can be undone.
  const length = /^[^[]*\[end\].*|^\s*.*/.exec(all)?.[0].length ?? 0;
  const raw = all.slice(0, length);
  return { kind: "element", raw, text: raw, start, end: start + "element".length + length };
}

function addLines(pieces: Piece[], text: string, from: number, to: number): void {
  let isApart = false;
  for (let start = from; start < to;) {
    const end = lineEnd(text, start, to);
    const raw = text.slice(Math.max(start, end - LONGEST_LINE), end);
    const line = raw.replace(/\s+/g, " ").trim();
    const isOwn = start === 0 || text[start - 1] === "\n";
    const isBeforeExpression = end === to && to < text.length;
    if (line === "") isApart ||= isOwn && !isBeforeExpression;
    // What follows an expression on its line is a remark, unless the lines were joined.
    else if (isOwn || /^(?:userdata|ip6?|inet|arp|bridge|netdev|family|__\w+%?d?) /.test(line)) {
      const isDamage = /(?:\breg \d+|\b0x[\da-f]+) \]$/.test(line);
      pieces.push({ kind: isDamage ? "damage" : "line", raw, text: line, start, end, isApart });
      isApart = false;
    }
    start = end + 1;
  }
}
