import { ByteView } from "./view.ts";

const GROWTH = 1.5;
/**
 * Copying hundreds of megabytes at once would hold up a live stream for a second. So the move to a
 * larger buffer starts early, and this many bytes are copied for each that is added.
 */
const MOVING_PACE = 32;

/**
 * The bytes of a stream, as far as they have come. What is there never changes, so a view that was
 * taken earlier stays right after the bytes have moved to a larger buffer.
 */
export class GrowingBytes {
  /** All that has come. */
  view = ByteView.of(new Uint8Array(0));
  hasEnded = false;
  private buffer: Uint8Array = new Uint8Array(0);
  private next?: { buffer: Uint8Array; copied: number };
  private change?: { happened: Promise<void>; tell: () => void };

  /** A file knows its size from the start, and a live stream does not. */
  constructor(readonly expectedLength?: number) {}

  /** A stream that has ended. It copies nothing. */
  static of(bytes: Uint8Array): GrowingBytes {
    const whole = new GrowingBytes(bytes.length);
    whole.growInto(bytes);
    whole.end();
    return whole;
  }

  get length(): number {
    return this.view.length;
  }

  /** Throws a RangeError, and stays as it was, where there is no memory for the piece. */
  add(piece: Uint8Array): void {
    const length = this.length + piece.length;
    const free = this.buffer.length - length;
    if (free < this.buffer.length / MOVING_PACE) {
      if (!this.next || this.next.buffer.length < length)
        this.next = { buffer: largerBuffer(length), copied: 0 };
      const { next } = this;
      const end =
        free < 0 ? this.length : Math.min(next.copied + MOVING_PACE * piece.length, this.length);
      next.buffer.set(this.buffer.subarray(next.copied, end), next.copied);
      next.copied = end;
      if (end === this.length) [this.buffer, this.next] = [next.buffer, undefined];
    }
    this.buffer.set(piece, this.length);
    this.show(length);
  }

  /** Takes over a buffer that starts with the bytes so far, which spares copying a large file. */
  growInto(bytes: Uint8Array): void {
    [this.buffer, this.next] = [bytes, undefined];
    this.show(bytes.length);
  }

  end(): void {
    this.hasEnded = true;
    this.next = undefined;
    this.announce();
  }

  /** Whether the first `length` bytes are not all there, and may still come. */
  awaits(length: number): boolean {
    return length > this.view.length && !this.hasEnded;
  }

  /** Waits until there are more than `length` bytes, or the stream has ended. */
  async grownPast(length: number): Promise<void> {
    while (this.awaits(length + 1)) {
      if (!this.change) {
        let tell!: () => void;
        this.change = { happened: new Promise((resolve) => (tell = resolve)), tell };
      }
      await this.change.happened;
    }
  }

  private show(length: number): void {
    this.view = ByteView.of(this.buffer.subarray(0, length));
    this.announce();
  }

  private announce(): void {
    this.change?.tell();
    this.change = undefined;
  }
}

/** Near the engine's largest buffer there is less to spare. */
function largerBuffer(needed: number): Uint8Array {
  for (let spare = Math.ceil((GROWTH - 1) * needed); spare > 0; spare >>>= 1)
    try {
      return new Uint8Array(needed + spare);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  return new Uint8Array(needed);
}
