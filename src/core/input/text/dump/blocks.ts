// Gathers the rows of a dump into blocks, each one buffer, by how their offsets advance.
import { counted } from "../../../bytes/text.ts";
import { ByteSink } from "../../../bytes/sink.ts";
import type { Unreliable } from "../../frame.ts";
import { LIMITS, sizeText } from "../../../bytes/limits.ts";
import type { Reading, Span } from "../reading.ts";
import type { SourceText } from "../source-text.ts";
import { readRow, type Notation, type Row } from "./rows.ts";

export interface PlacedRow extends Row {
  span: Span;
  /** Whether a `*` line stands before it. */
  afterRepeat: boolean;
  /** Whether the line above is a row too. */
  isAdjacent: boolean;
}

export interface Block {
  rows: [PlacedRow, ...PlacedRow[]];
  /** With each word as written. */
  bytes: Uint8Array;
  /** The true length, where a last line gives it: the last word may be padded. */
  length?: number;
  startsAtZero: boolean;
  /** Its first offset, which may be a pointer. */
  base: number;
  /** How many rows start just where the one before ends. */
  steps: number;
  unreliable: Unreliable[];
}

export interface Dump {
  blocks: Block[];
  remarks: NonNullable<Reading["remarks"]>;
}

/** A longer jump leads to another buffer, and a shorter one passes over rows that were left out. */
const LONGEST_GAP = 4096;
/** The likeliest first: od counts in octal unless it is told not to. */
const RADIXES = [16, 8, 10];

/** A pointer's upper digits would cost precision, and do not change within a buffer. */
function offsetIn({ offset }: Row, radix: number): number {
  const isValid = radix === 16 || (radix === 10 ? /^\d+$/ : /^[0-7]+$/).test(offset);
  return isValid ? parseInt(offset.slice(-12), radix) : NaN;
}

export function readDump(source: SourceText, notation: Notation): Dump {
  const dump: Dump = { blocks: [], remarks: [] };
  const rows = findRows(source, notation, dump.remarks);
  const fits = RADIXES.map((radix) => countSteps(rows, radix));
  const radix = RADIXES[fits.indexOf(Math.max(...fits))] ?? 16;
  const [, closing] = rows;
  if (rows.length === 2 && closing?.bytes.length === 0) {
    const tied = RADIXES.filter((_, i) => fits[i] === 1);
    const [taken, other] = new Set(tied.map((each) => offsetIn(closing, each)));
    if (taken !== undefined && other !== undefined)
      dump.remarks.push({
        severity: "warning",
        index: closing.span[0],
        text: `this length was read as ${taken}, but in another radix it is ${other}`,
      });
  }
  const budget = { left: LIMITS.repeated };
  for (let at = 0; at < rows.length;) at = readBlock(rows, at, radix, dump, budget, source);
  return dump;
}

function findRows(source: SourceText, notation: Notation, remarks: Dump["remarks"]): PlacedRow[] {
  const rows: PlacedRow[] = [];
  let afterRepeat = false;
  for (const { text, start } of source.lines()) {
    if (text === "") continue;
    const last = rows.at(-1);
    const bare = text.split("`", 1)[0]?.trim() ?? "";
    if (bare === "*" || bare === "\u2022") {
      afterRepeat = true;
      continue;
    }
    const isLength =
      bare.length >= 6 && bare.length === last?.offset.length && /^[\da-f]+$/i.test(bare);
    const row =
      isLength && last.bytes.length > 0
        ? { ...last, offset: bare, bytes: new Uint8Array(0), damageAt: undefined }
        : readRow(text, notation);
    if (!row) {
      if (
        last?.span[1] === start - 1 &&
        startsLike(text, source.text.slice(...last.span), last.offset)
      )
        remarks.push({ severity: "warning", index: start, text: "this row cannot be read" });
      continue;
    }
    rows.push({
      ...row,
      span: [start, start + text.length],
      afterRepeat,
      isAdjacent: last?.span[1] === start - 1,
    });
    afterRepeat = false;
  }
  // A log line can look like a row: "pid 12: 34". It has no text column, and is unlike the real ones.
  const hasLike = (row: PlacedRow, i: number) =>
    [rows[i - 1], rows[i + 1]].some(
      (near) =>
        near && RADIXES.some((radix) => follows(near, row, radix) || follows(row, near, radix)),
    );
  return rows.filter(
    (row, i) =>
      row.bytes.length === 0 ||
      row.bytes.length >= 8 ||
      (row.textOrder && row.isMarked) ||
      row.damageAt !== undefined ||
      hasLike(row, i) ||
      (/^0{4}/.test(row.offset) && rows.length === 1),
  );
}

/** Whether a line has an offset just where the row above has. */
function startsLike(line: string, above: string, offset: string): boolean {
  const start = above.indexOf(offset);
  const word = /^\w+(?=\W+\w)/.exec(line.slice(start, start + 40))?.[0];
  return (
    offset.length >= 4 &&
    word?.length === offset.length &&
    /\d{3}/.test(word) &&
    line.startsWith(above.slice(0, start))
  );
}

function follows(before: PlacedRow, row: PlacedRow, radix: number): boolean {
  const step = offsetIn(row, radix) - offsetIn(before, radix);
  const size = before.bytes.length;
  if (row.afterRepeat) return step > size && (row.bytes.length === 0 || step % size === 0);
  return row.bytes.length === 0 ? isPadding(before, size - step) : step === size;
}

/** Whether the row's last word may have been filled up with this many zeros, at either end. */
function isPadding({ bytes, wordSize }: Row, count: number): boolean {
  if (!(count >= 0 && count < wordSize)) return false;
  const word = bytes.subarray(-wordSize);
  return [word.subarray(0, count), word.subarray(word.length - count)].some((end) =>
    end.every((byte) => byte === 0),
  );
}

function countSteps(rows: PlacedRow[], radix: number): number {
  return rows.filter((row, i) => {
    const before = rows[i - 1];
    return before && before.damageAt === undefined && follows(before, row, radix);
  }).length;
}

/** Adds the block that starts with the row `from`, and returns the row after it. */
function readBlock(
  rows: PlacedRow[],
  from: number,
  radix: number,
  dump: Dump,
  budget: { left: number },
  source: SourceText,
): number {
  const first = rows[from];
  if (!first || first.bytes.length === 0) return from + 1;
  const base = offsetIn(first, radix);
  const sink = new ByteSink().add(first.bytes);
  const block: Block = {
    rows: [first],
    bytes: sink.bytes,
    startsAtZero: base === 0,
    base,
    steps: 0,
    unreliable: [],
  };
  const stride = Math.max(first.bytes.length, rows[from + 1]?.bytes.length ?? 0);
  const warn = (index: number, text: string) =>
    dump.remarks.push({ severity: "warning", index, text });
  let at = from + 1;

  for (let last = first, row = rows[at]; row; last = row, row = rows[++at]) {
    const offset = offsetIn(row, radix) - base;
    const missing = offset - sink.length;
    if (!(offset > sink.length - last.bytes.length)) break;
    if (row.bytes.length === 0 && !follows(last, row, radix)) break;
    if (row.wordSize > first.wordSize) break;
    if (missing > 0 && !row.afterRepeat) {
      const isWithin =
        offset % stride === 0 &&
        missing <= LONGEST_GAP &&
        (last.bytes.length === stride || block.startsAtZero || last.damageAt !== undefined);
      if (!isWithin) break;
      block.unreliable.push({
        offset: sink.length,
        length: missing,
        reason: "the dump lacks these bytes",
        isBlank: true,
      });
      const damage = last.damageAt === undefined ? undefined : last.span[0] + last.damageAt;
      warn(
        damage ?? row.span[0],
        `${counted(missing, "byte")} of the dump ${damage ? "cannot be read from here" : "are missing before this row"}; zeros stand in`,
      );
    } else if (follows(last, row, radix)) block.steps++;

    if (missing > 0 && (budget.left -= missing) < 0)
      throw source.error(
        row.span[0],
        `the rows left out of this dump come to more than the limit of ${sizeText(LIMITS.repeated)}`,
      );
    while (sink.length < offset) sink.add(row.afterRepeat ? last.bytes : new Uint8Array(missing));
    if (row.bytes.length === 0) block.length = offset;
    // What overlaps was a text column that looked like data.
    else sink.length = offset;
    sink.add(row.bytes);
    block.rows.push(row);
  }
  const last = block.rows.at(-1);
  if (last?.damageAt !== undefined && block.steps > 0)
    warn(last.span[0] + last.damageAt, "the rest of this row cannot be read");
  dump.blocks.push({ ...block, bytes: sink.bytes });
  return at;
}
