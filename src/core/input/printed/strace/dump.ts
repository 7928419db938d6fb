// The rows that -e read= and -e write= print under a call.
import { fromHex } from "../../../bytes/hex.ts";
import { ByteSink } from "../../../bytes/sink.ts";
import { isSending, resultOf, type Call } from "./call.ts";

const ROW = /\| ([\da-f]{5,8}) {1,2}((?:[\da-f]{2}(?: {1,2}|$)){1,16})/;
const PART = /(?:^|\s)(?:\* (\d+) bytes in buffer \d+|= (\d+) buffers in vector \d+)/;

export const isDumpLine = (line: string): boolean => ROW.test(line) || PART.test(line);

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

  /** `place` is where the line starts. */
  addLine(line: string, place: number): void {
    const { call } = this;
    const row = ROW.exec(line);
    const [, size, buffers] = (row ? null : PART.exec(line)) ?? [];
    let dump = call.dumps.at(-1);
    if (!dump || (buffers !== undefined && dump.length > 0))
      call.dumps.push((dump = new ByteSink()));
    if (!row) {
      this.bufferStart = dump.length;
      this.bufferEnd = dump.length + Number(size ?? 0);
      this.buffersToCome = buffers === undefined ? this.buffersToCome - 1 : Number(buffers);
    } else if (parseInt(row[1] ?? "", 16) !== dump.length - this.bufferStart)
      call.damageAt ??= place;
    else if (call.damageAt === undefined) dump.add(rowBytes(row, line));
  }
}

/** A short last row's text column can look like hex, once the spaces before it have been collapsed. */
function rowBytes(row: RegExpExecArray, line: string): Uint8Array {
  const bytes = fromHex((row[2] ?? "").replaceAll(" ", ""));
  const hasText = /[^\s|]/.test(line.slice(row.index + row[0].length));
  const text = String.fromCharCode(...bytes.subarray(0, -1)).trim();
  return !hasText && row[0].trimEnd().endsWith(` ${text}`) && text.length === 2
    ? bytes.subarray(0, -1)
    : bytes;
}
