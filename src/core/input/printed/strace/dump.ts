// The rows that -e read= and -e write= print under a call.
import { fromHex } from "../../../bytes/hex.ts";
import { ByteSink } from "../../../bytes/sink.ts";
import { endOf, matchAt } from "../../text/source-text.ts";
import { isSending, resultOf, type Call } from "./call.ts";

export type DumpLine = { end: number } & (
  | { offset: number; row: RegExpExecArray; line: string }
  | { row?: undefined; size?: string; buffers?: string }
);

const ROW_SIZE = 16;
const ROW_WIDTH = 78;
const TEXT_START = 60;
const ROW = /\| ([\da-f]{5,8}) {1,2}((?:[\da-f]{2}(?: {1,2}|(?=\\?$))){1,16})/y;
const PART = /(?:\* (\d+) bytes in|= (\d+) buffers)(?: (?:in|buffer|vector)){0,2}(?: \d+)?/y;

/** A row's text, which can hold anything, and its closing bar. */
const TEXT_COLUMN = / {0,50}.{0,17}?(?<= )\|(?! [\da-f]{4,7}0 {1,2}[\da-f]{2} )(?![^\s\\`])/y;
const UNENDED_ROW = /^\|(?: [\da-f]{0,8}(?: {1,2}[\da-f]{2}){0,15}(?: {1,2}[\da-f])?)? *$/;
const LINE = new RegExp(String.raw`^\s*(?:\| [\da-f]{5,8} |[*=] \d+ (?:bytes in|buffers))`);

export const isDumpLine = (line: string): boolean => LINE.test(line);

/** `line` behind the start of its row, where a wrap has left that in `before`. */
export function restartedRow(before: string, line: string): string | undefined {
  const row = before.slice(before.lastIndexOf("|"));
  const next = line.trimStart();
  if (!UNENDED_ROW.test(row) || !/^[\da-f]{1,8}(?:[\s\\]|$)/.test(next)) return undefined;
  const isInNumber = /^\| [\da-f]{1,4}$| [\da-f]$/.test(row);
  const hasOffset = /^\| [\da-f]{5}/.test(row);
  if (hasOffset && /^[\da-f]{3}/.test(next)) return undefined;
  return `${row.trimEnd()}${isInNumber ? "" : " "}${next}`;
}

/** How much of `line` is the text column of a row that `before` has the start of. */
export function endOfWrappedRow(before: string, line: string): number {
  if (!/\| [\da-f]{5}.*\n$/.test(before)) return 0;
  return /^\s{0,80}(?:.{0,16} )?\|(?=\s*$| \|)/.exec(line)?.[0].length ?? 0;
}

/** The row that fills a line, in strace's own layout. */
export function wholeRow(line: string): DumpLine | undefined {
  const row =
    line.length === ROW_WIDTH && line.indexOf("|", 2) >= TEXT_START && matchAt(ROW, line, 1);
  return row ? { end: line.length, offset: parseInt(row[1] ?? "", 16), row, line } : undefined;
}

/** The row, or the heading of a buffer, that is at `index`, and where it ends. */
export function dumpLineAt(line: string, index: number): DumpLine | undefined {
  const row = matchAt(ROW, line, index);
  if (!row) {
    const part = matchAt(PART, line, index);
    return part ? { end: endOf(part), size: part[1], buffers: part[2] } : undefined;
  }
  const column = matchAt(TEXT_COLUMN, line, endOf(row));
  const end = column ? endOf(column) : line.length;
  return { end, offset: parseInt(row[1] ?? "", 16), row, line };
}

/** Fills one call's `dumps`. */
export class DumpReader {
  /** The range that the buffer which is being dumped has in its datagram. */
  private bufferStart = 0;
  private bufferEnd = 0;
  /** Of the datagram that is being dumped, where the call has several. */
  private buffersToCome = 0;

  constructor(private readonly call: Call) {}

  /** Whether the call's result shows that no row is still to come. */
  get isWhole(): boolean {
    const { name, dumps } = this.call;
    const result = resultOf(this.call);
    if (result === undefined) return false;
    // What failed to be sent is dumped all the same.
    if (result < 0) return !isSending(name);
    const size = dumps.at(-1)?.length ?? 0;
    return name.endsWith("mmsg")
      ? dumps.length === result && this.buffersToCome === 0 && size === this.bufferEnd
      : size === result && dumps.length > 0;
  }

  /** `place` is where the line starts. A row that `isRestarted` has come before, in part. */
  add(line: DumpLine, place: number, isRestarted: boolean): void {
    const { call } = this;
    let dump = call.dumps.at(-1);
    if (!dump || (!line.row && line.buffers !== undefined && dump.length > 0))
      call.dumps.push((dump = new ByteSink()));
    if (!line.row) {
      const { size, buffers } = line;
      this.bufferStart = dump.length;
      this.bufferEnd = dump.length + Number(size ?? 0);
      this.buffersToCome = buffers === undefined ? this.buffersToCome - 1 : Number(buffers);
      return;
    }
    const known = dump.length - this.bufferStart - line.offset;
    if (known < 0 || known > (isRestarted ? ROW_SIZE : 0)) call.damageAt ??= place;
    else if (call.damageAt === undefined) dump.add(rowBytes(line.row, line.line).subarray(known));
  }
}

/** A short last row's text column can look like hex, once the spaces before it have been collapsed. */
function rowBytes(row: RegExpExecArray, line: string): Uint8Array {
  const bytes = fromHex((row[2] ?? "").replaceAll(" ", ""));
  const hasText = /[^\s|]/.test(line.slice(endOf(row), endOf(row) + 80));
  if (hasText) return bytes;
  const text = String.fromCharCode(...bytes.subarray(0, -1)).trim();
  return row[0].trimEnd().endsWith(` ${text}`) && text.length === 2 ? bytes.subarray(0, -1) : bytes;
}
