// What tests use to feed the front door a piece at a time.
import { GrowingBytes } from "../core/bytes/growing.ts";
import { CaptureReader, type Opened, type OpenSettings } from "../core/open.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";

export class TestStream {
  readonly bytes: GrowingBytes;
  readonly reader: CaptureReader;

  /** With a `size` it is a file, and otherwise a live stream. */
  constructor(settings?: OpenSettings, size?: number) {
    this.bytes = new GrowingBytes(size);
    this.reader = new CaptureReader(this.bytes, bundledSpecs, settings);
  }

  write(piece: Uint8Array | string): Promise<Opened | undefined> {
    this.bytes.add(typeof piece === "string" ? new TextEncoder().encode(piece) : piece);
    return this.reader.readOn();
  }

  end(): Promise<Opened | undefined> {
    this.bytes.end();
    return this.reader.readOn();
  }
}

/** `cuts` are offsets, in any order. */
export function piecesOf(bytes: Uint8Array, cuts: number[]): Uint8Array[] {
  const edges = [0, ...cuts.toSorted((a, b) => a - b), bytes.length];
  return edges.slice(1).map((end, i) => bytes.subarray(edges[i], end));
}
