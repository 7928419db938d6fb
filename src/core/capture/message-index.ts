import { resized } from "../bytes/columns.ts";
import type { GrowingBytes } from "../bytes/growing.ts";
import { LIMITS } from "../bytes/limits.ts";
import type { ByteView } from "../bytes/view.ts";
import { Marks, marksWithin } from "../decode/marks.ts";
import { ECHO_OFFSET, HEADER_SIZE, NLMSG_ERROR, type Header } from "../wire/header.ts";
import type { CallFacts, Frame, GivenName, Process } from "../input/frame.ts";

/** The bits of `MessageIndex.traits`. */
export const BIG_ENDIAN = 1;
export const SNAPPED = 2;
/** A fragment, or a message of a protocol without headers, or one that ends inside its header. */
export const NO_HEADER = 4;
export const FRAGMENT = 8;
export const SAID_TO_KERNEL = 16;
export const SAID_FROM_KERNEL = 32;
/** The input lacks the end of its frame, which may have held more messages. */
export const IN_CUT_FRAME = 64;

/** In `nanoseconds`, for an input that has no times. */
export const NO_TIME = 0xffffffff;

export const TYPES = 0x10000;

const FIRST_CAPACITY = 4096;
const SPARE = 1.25;
const NO_NAMES: readonly GivenName[] = [];
/** For a stream, whose size nothing predicts. */
const GROWTH = 1.5;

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
 * Header fields are not copied: reading them from the bytes is as quick. As the index grows,
 * `bytes` and the columns are replaced by longer ones.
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

  /** By protocol: 1 for each nlmsg_type that occurs, also in the request that an error echoes. */
  readonly types: (Uint8Array | undefined)[] = [];
  /** The rows that were cut to the limit on a message's size. */
  readonly tooLong: number[] = [];

  /** By a frame's start: the bytes that a text lost or misstated. Few inputs have any. */
  readonly unreliable = new Map<number, NonNullable<Frame["unreliable"]>>();

  /** By the row from which they hold. Only a saved part of a capture has any. */
  readonly names = new Map<number, GivenName[]>();

  /** By a frame's start. Only a trace has any. */
  private readonly calls = new Map<number, CallFacts>();

  /** Header fields are read millions of times, and a row with a header has all sixteen bytes. */
  private data: DataView;
  bytes: ByteView;

  /** Each row's position in `processes`, from 1. Most inputs name none, and do without the column. */
  private processColumn?: Uint32Array;
  private readonly processes: Process[] = [];
  private readonly processPositions = new Map<string, number>();

  constructor(private readonly input: GrowingBytes) {
    this.bytes = input.view;
    this.data = this.bytes.dataView();
  }

  get hasProcesses(): boolean {
    return this.processColumn !== undefined;
  }

  /** Takes in the bytes that have come, so that their messages can be added. */
  seeNewBytes(): void {
    this.bytes = this.input.view;
    this.data = this.bytes.dataView();
  }

  /** Adds a message. `setFrame` completes its row. */
  add(start: number, length: number, traits: number, protocol: number): void {
    if (this.count === this.start.length) this.grow(start);
    const row = this.count++;
    this.start[row] = start;
    this.length[row] = length;
    this.traits[row] = traits;
    this.protocol[row] = protocol;
    if (length > LIMITS.message) this.cut(row);

    // A damaged cooked header can give a protocol that is larger than the column holds.
    const types = (this.types[protocol & 0xff] ??= new Uint8Array(TYPES));
    // A protocol without headers has the one type 0, and a header that is cut short may still have its own.
    if (traits & NO_HEADER) types[0] = 1;
    const type = length < 6 ? 0 : this.data.getUint16(start + 4, !(traits & BIG_ENDIAN));
    types[type] = 1;
    if (type === NLMSG_ERROR && length >= ECHO_OFFSET + HEADER_SIZE)
      types[this.data.getUint16(start + ECHO_OFFSET + 4, !(traits & BIG_ENDIAN))] = 1;
  }

  /** Gives the rows from `first` on what they have from their frame. */
  setFrame(first: number, frame: Frame): void {
    const { number, start, seconds, nanoseconds = 0, host, unreliable, process, call } = frame;
    if (frame.names) this.names.set(first, frame.names);
    if (call) this.calls.set(start, call);
    if (unreliable) this.unreliable.set(start, unreliable);
    if (process)
      (this.processColumn ??= new Uint32Array(this.start.length)).fill(
        this.positionOf(process),
        first,
        this.count,
      );
    for (let row = first; row < this.count; row++) {
      this.frame[row] = number;
      this.frameStart[row] = start;
      this.seconds[row] = seconds ?? 0;
      this.nanoseconds[row] = seconds === undefined ? NO_TIME : nanoseconds;
      if (host) this.host[row] = host;
    }
  }

  /** Gives back the room that was never used. */
  trim(): void {
    if (this.start.length > SPARE * this.count) this.resize(this.count);
  }

  /** The program that sent or got a message. */
  process(row: number): Process | undefined {
    return this.processColumn && this.processes[(this.processColumn[row] ?? 0) - 1];
  }

  /** What a trace says of the call that sent or got a message's whole frame. */
  call(row: number): CallFacts | undefined {
    return this.calls.size > 0 ? this.calls.get(this.frameStart[row] ?? 0) : undefined;
  }

  namesFrom(row: number): readonly GivenName[] {
    return (this.names.size > 0 ? this.names.get(row) : undefined) ?? NO_NAMES;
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
    const start = (this.start[row] ?? 0) - frameStart;
    const marks = this.unreliable.get(frameStart) ?? [];
    return marksWithin(marks, start, start + (this.length[row] ?? 0));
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

  /** The same four in one step, into an object that the caller uses again. */
  readHeader(row: number, header: Omit<Header, "length">): Omit<Header, "length"> {
    const { data } = this;
    const traits = this.traits[row] ?? NO_HEADER;
    if (traits & NO_HEADER)
      return Object.assign(header, { type: 0, flags: 0, sequence: 0, port: 0 });
    const start = this.start[row] ?? 0;
    const little = !(traits & BIG_ENDIAN);
    header.type = data.getUint16(start + 4, little);
    header.flags = data.getUint16(start + 6, little);
    header.sequence = data.getUint32(start + 8, little);
    header.port = data.getUint32(start + 12, little);
    return header;
  }

  /** Whether two rows have the same four bytes at an offset that both have. */
  agree(a: number, b: number, offset: number): boolean {
    return (
      this.data.getInt32((this.start[a] ?? 0) + offset) ===
      this.data.getInt32((this.start[b] ?? 0) + offset)
    );
  }

  /** Whether an error echoes the header of this request, but with these flags. */
  echoesWithFlags(error: number, request: number, flags: number): boolean {
    const [sent, answer] = [this.view(request), this.view(error)];
    return (
      answer.u16(ECHO_OFFSET + 4) === sent.u16(4) &&
      answer.u16(ECHO_OFFSET + 6) === flags &&
      [0, 8, 12].every((at) => answer.u32(ECHO_OFFSET + at) === sent.u32(at))
    );
  }

  /** Whether an error echoes the header of this request. */
  echoes(error: number, request: number): boolean {
    const { data } = this;
    const sent = this.start[request] ?? 0;
    const echoed = (this.start[error] ?? 0) + ECHO_OFFSET;
    for (let at = 0; at < HEADER_SIZE; at += 4)
      if (data.getInt32(sent + at) !== data.getInt32(echoed + at))
        return this.unreliable.size > 0 && this.echoesWhereGiven(error, request);
    return true;
  }

  private echoesWhereGiven(error: number, request: number): boolean {
    const [sent, answer] = [this.view(request), this.view(error)];
    const [ofSent, ofAnswer] = [request, error].map((row) => Marks.of(this.unreliableBytes(row)));
    for (let at = 0; at < HEADER_SIZE; at++) {
      const isMarked =
        ofSent?.isGiven(at) === false || ofAnswer?.isGiven(ECHO_OFFSET + at) === false;
      if (!isMarked && sent.u8(at) !== answer.u8(ECHO_OFFSET + at)) return false;
    }
    return true;
  }

  /** The first row before `end` that is not in this row's frame with its type, flags, sequence and port. */
  endOfAlike(row: number, end: number): number {
    const { data, start, frameStart, traits } = this;
    const at = start[row] ?? 0;
    const typeAndFlags = data.getInt32(at + 4);
    const sequence = data.getInt32(at + 8);
    const port = data.getInt32(at + 12);
    let next = row + 1;
    for (; next < end && frameStart[next] === frameStart[row]; next++) {
      const other = start[next] ?? 0;
      const alike =
        traits[next] === traits[row] &&
        data.getInt32(other + 4) === typeAndFlags &&
        data.getInt32(other + 8) === sequence &&
        data.getInt32(other + 12) === port;
      if (!alike) break;
    }
    return next;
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

  private positionOf(process: Process): number {
    const key = `${process.pid} ${process.name}`;
    const position = this.processPositions.get(key) ?? this.processes.push(process);
    this.processPositions.set(key, position);
    return position;
  }

  /** One wrong length can take in the rest of a file, whose tree would not fit in memory. */
  private cut(row: number): void {
    this.tooLong.push(row);
    this.length[row] = LIMITS.message;
    this.traits[row] = (this.traits[row] ?? 0) | SNAPPED;
  }

  /**
   * What has been read so far predicts the rest. Room to spare is cheaper than a second copy, since
   * the system gives no memory to pages that are never written.
   */
  private grow(bytesRead: number): void {
    const { expectedLength } = this.input;
    const expected =
      expectedLength === undefined
        ? (GROWTH / SPARE) * this.count
        : (this.count * expectedLength) / Math.max(bytesRead, HEADER_SIZE);
    this.resize(Math.ceil(SPARE * Math.max(FIRST_CAPACITY, this.count, expected)));
  }

  private resize(capacity: number): void {
    for (const name of COLUMNS)
      Object.assign(this, { [name]: resized(this[name].subarray(0, this.count), capacity) });
    this.processColumn &&= resized(this.processColumn, capacity);
  }
}
