// Bytes that the command receives or makes as time goes on.
import { GrowingBytes } from "../../core/bytes/growing.ts";
import { LIMITS, sizeText } from "../../core/bytes/limits.ts";
import type { Notice } from "../../core/input/frame.ts";

export class LiveStream {
  readonly bytes = new GrowingBytes();
  /** Why it ended, once it has. */
  ending?: Notice;

  constructor(private readonly limit: number = LIMITS.capture) {}

  /** False once the stream has ended, as it does at the limit. */
  add(piece: Uint8Array): boolean {
    if (this.ending) return false;
    const allowed = this.limit - this.bytes.length;
    try {
      this.bytes.add(piece.subarray(0, allowed));
      if (piece.length <= allowed) return true;
      this.end("warning", limitText(this.limit));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.end("warning", "There is no memory for more of the stream, and the rest is not read.");
    }
    return false;
  }

  /** The first reason holds. */
  end(severity: Notice["severity"], text: string): void {
    this.ending ??= { severity, text };
    this.bytes.end();
  }
}

export const limitText = (limit: number): string =>
  `The stream has reached the limit of ${sizeText(limit)}, and the rest is not read.`;
