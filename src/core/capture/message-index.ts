import type { ByteView } from "../bytes/view.ts";
import { HEADER_SIZE, NLMSG_ERROR } from "../decode/header.ts";
import type { Frame } from "../input/frame.ts";

/** The bits of `MessageIndex.traits`. */
export const BIG_ENDIAN = 1;
export const SNAPPED = 2;
/** A fragment, or a message of a protocol without headers, or one that ends inside its header. */
export const NO_HEADER = 4;
export const FRAGMENT = 8;
export const SAID_TO_KERNEL = 16;
export const SAID_FROM_KERNEL = 32;

/** In `nanoseconds`, for an input that has no times. */
export const NO_TIME = 0xffffffff;

const FIRST_CAPACITY = 4096;
const SPARE = 1.25;

const COLUMNS = [
  "start",
  "length",
  "frame",
  "frameStart",
  "seconds",
  "nanoseconds",
  "host",
  "protocol",
  "traits",
] as const;

/**
 * Where each message is, as typed-array columns with no object per message.
 * Header fields are not copied: reading them from the bytes is as quick.
 */
export class MessageIndex {
  count = 0;
  start = new Uint32Array(0);
  length = new Uint32Array(0);
  frame = new Uint32Array(0);
  frameStart = new Uint32Array(0);
  seconds = new Uint32Array(0);
  nanoseconds = new Uint32Array(0);
  host = new Uint16Array(0);
  protocol = new Uint8Array(0);
  traits = new Uint8Array(0);

  /** By a frame's start: the bytes that a text lost or misstated. Few inputs have any. */
  readonly unreliable = new Map<number, NonNullable<Frame["unreliable"]>>();

  /** Header fields are read millions of times, and a row with a header has all sixteen bytes. */
  private readonly data: DataView;

  constructor(readonly bytes: ByteView) {
    const { buffer, byteOffset, length } = bytes.bytes();
    this.data = new DataView(buffer, byteOffset, length);
  }

  /** Adds a row for the caller to fill, and returns its position. */
  addRow(start: number): number {
    if (this.count === this.start.length) {
      // What has been read so far predicts the rest. Room to spare is cheaper than a second copy,
      // since the system gives no memory to pages that are never written.
      const expected = (this.count * this.bytes.length) / Math.max(start, HEADER_SIZE);
      this.resize(Math.ceil(SPARE * Math.max(FIRST_CAPACITY, this.count, expected)));
    }
    this.start[this.count] = start;
    return this.count++;
  }

  /** Gives back the room that was never used. */
  trim(): void {
    if (this.start.length > SPARE * this.count) this.resize(this.count);
  }

  has(row: number, trait: number): boolean {
    return ((this.traits[row] ?? 0) & trait) !== 0;
  }

  view(row: number): ByteView {
    const start = this.start[row] ?? 0;
    return this.bytes.slice(start, start + (this.length[row] ?? 0), !this.has(row, BIG_ENDIAN));
  }

  /** With offsets from the start of the message. */
  unreliableBytes(row: number): NonNullable<Frame["unreliable"]> {
    const frameStart = this.frameStart[row] ?? 0;
    const [skipped, size] = [(this.start[row] ?? 0) - frameStart, this.length[row] ?? 0];
    return (this.unreliable.get(frameStart) ?? []).flatMap(({ offset, length, reason }) => {
      const [from, to] = [Math.max(offset - skipped, 0), Math.min(offset + length - skipped, size)];
      return from < to ? [{ offset: from, length: to - from, reason }] : [];
    });
  }

  type(row: number): number {
    return this.u16(row, 4);
  }

  flags(row: number): number {
    return this.u16(row, 6);
  }

  sequence(row: number): number {
    return this.u32(row, 8);
  }

  port(row: number): number {
    return this.u32(row, 12);
  }

  /** Whether two rows have the same four bytes at an offset that both have. */
  agree(a: number, b: number, offset: number): boolean {
    return (
      this.data.getInt32((this.start[a] ?? 0) + offset) ===
      this.data.getInt32((this.start[b] ?? 0) + offset)
    );
  }

  /** The type of the request that an error echoes, or else the row's own. */
  tellingType(row: number): number {
    const type = this.type(row);
    return type === NLMSG_ERROR && (this.length[row] ?? 0) >= 2 * HEADER_SIZE + 4
      ? this.u16(row, HEADER_SIZE + 8)
      : type;
  }

  private u16(row: number, offset: number): number {
    const traits = this.traits[row] ?? NO_HEADER;
    return traits & NO_HEADER
      ? 0
      : this.data.getUint16((this.start[row] ?? 0) + offset, !(traits & BIG_ENDIAN));
  }

  private u32(row: number, offset: number): number {
    const traits = this.traits[row] ?? NO_HEADER;
    return traits & NO_HEADER
      ? 0
      : this.data.getUint32((this.start[row] ?? 0) + offset, !(traits & BIG_ENDIAN));
  }

  private resize(capacity: number): void {
    for (const name of COLUMNS) {
      const old = this[name];
      const column = new (old.constructor as new (length: number) => typeof old)(capacity);
      column.set(old.subarray(0, this.count));
      Object.assign(this, { [name]: column });
    }
  }
}
