// Divides an input's frames into messages, as the frames come.
import { LIMITS, sizeText } from "../../bytes/limits.ts";
import { counted } from "../../bytes/text.ts";
import { align4 } from "../../bytes/view.ts";
import { WAITING, type Frame, type Input, type Notice } from "../../input/frame.ts";
import type { SpecLibrary } from "../../spec/library.ts";
import { framingOf } from "../../spec/protocols.ts";
import { detectByteOrder, hasArrived, messageSize, nextMessage } from "../../wire/framing.ts";
import { HEADER_SIZE } from "../../wire/header.ts";
import type { FragmentFacts } from "../guess/fragment/namer.ts";
import { FrameGuesser, type FrameReading } from "../guess/frames.ts";
import {
  BIG_ENDIAN,
  FRAGMENT,
  IN_CUT_FRAME,
  MessageIndex,
  NO_HEADER,
  SAID_FROM_KERNEL,
  SAID_TO_KERNEL,
  SNAPPED,
} from "../message-index.ts";
import { SLICE, type Guess, type Pause, type ReadOptions } from "../options.ts";

/** Specs are needed only where the input does not give the protocol. */
export class Indexer {
  private walk: Walk;
  private guesser?: FrameGuesser;

  constructor(
    private readonly input: Input,
    private readonly library: SpecLibrary,
    private readonly options: ReadOptions,
  ) {
    this.walk = new Walk(input, options);
  }

  /** Another one, once later frames have overturned a guess about earlier ones. */
  get index(): MessageIndex {
    return this.walk.index;
  }

  /** The rows that have no header, in order. */
  get fragments(): Walk["fragments"] {
    return this.walk.fragments;
  }

  get hasEnded(): boolean {
    return this.walk.hasEnded;
  }

  get notices(): Notice[] {
    return [...this.walk.notices, ...tooLongNotice(this.index)];
  }

  get guesses(): Guess[] {
    return this.guesser?.guesses ?? [];
  }

  /** Adds the frames that have come since the last call. */
  async readOn(pause: Pause): Promise<void> {
    const { input } = this;
    for (;;) {
      if (await this.guesser?.changesItsMind()) this.walk = new Walk(input, this.options);
      const stop = this.walk.addSlice(this.guesser);
      if (stop === "unguessed")
        this.guesser ??= new FrameGuesser(input, this.library, this.options);
      else if (stop === "paused") await pause(this.walk.reached / input.bytes.length);
      else if (stop === "waiting" || this.guesser?.hasEnded !== false) return;
    }
  }
}

/** One walk over the frames, and the index that it fills. */
class Walk {
  readonly index: MessageIndex;
  readonly notices: Notice[] = [];
  readonly fragments: (FragmentFacts & { row: number })[] = [];
  hasEnded = false;
  private readonly frames: Iterator<Frame | typeof WAITING>;
  /** The frame that waits for a guess. */
  private held?: Frame;
  /** Where the next message of an open frame starts. */
  private resumeAt?: number;

  constructor(
    input: Input,
    private readonly options: ReadOptions,
  ) {
    this.index = new MessageIndex(input.bytes);
    this.frames = input.frames((notice) => this.notices.push(notice))[Symbol.iterator]();
  }

  get reached(): number {
    return this.index.start[this.index.count - 1] ?? 0;
  }

  addSlice(guesser: FrameGuesser | undefined): "paused" | "unguessed" | "waiting" | "ended" {
    const { index } = this;
    index.seeNewBytes();
    for (const last = index.count + SLICE; index.count < last;) {
      const frame = this.held ?? (this.frames.next().value as Frame | typeof WAITING | undefined);
      this.held = undefined;
      if (frame === WAITING) return "waiting";
      if (frame === undefined) {
        this.hasEnded = true;
        index.trim();
        return "ended";
      }
      if (frame.protocol !== undefined) this.addFrame(frame, undefined);
      else if (guesser?.hasSeen(frame))
        for (const part of guesser.partsOf(frame)) this.addFrame(part.frame, part.reading);
      else {
        this.held = frame;
        return "unguessed";
      }
    }
    return "paused";
  }

  private addFrame(frame: Frame, guess: FrameReading | undefined): void {
    const { index, options, resumeAt } = this;
    const { bytes } = index;
    const { start, end, isOpen, attributeSet } = frame;
    const protocol = options.protocol ?? guess?.protocol ?? frame.protocol ?? 0;
    const isFragment = guess?.isFragment ?? frame.isFragment === true;
    const framing = isFragment ? "headerless" : framingOf(protocol);
    const order =
      options.byteOrder ??
      frame.byteOrder ??
      guess?.byteOrder ??
      (framing === "headerless" ? undefined : detectByteOrder(bytes, start, end));
    const little = order ? order === "little" : !index.has(index.count - 1, BIG_ENDIAN);
    const direction =
      frame.toKernel === undefined ? 0 : frame.toKernel ? SAID_TO_KERNEL : SAID_FROM_KERNEL;
    const traits =
      (little ? 0 : BIG_ENDIAN) |
      (isFragment ? FRAGMENT : 0) |
      (frame.snapped ? IN_CUT_FRAME : 0) |
      direction;

    const first = index.count;
    let at =
      resumeAt === undefined ? start : isOpen ? resumeAt : nextMessage(bytes, resumeAt, 0, end);
    while (isOpen ? hasArrived(bytes, at, end, little, framing) : at < end) {
      const size = frame.isOneMessage ? end - at : messageSize(bytes, at, end, little, framing);
      const hasHeader = framing !== "headerless" && size >= HEADER_SIZE;
      const snapped =
        frame.snapped === true && at + size === end && (!hasHeader || bytes.u32(at, little) > size);
      index.add(at, size, traits | (hasHeader ? 0 : NO_HEADER) | (snapped ? SNAPPED : 0), protocol);
      // Zeros are padding only if nothing follows them.
      at = isOpen ? at + align4(size) : nextMessage(bytes, at, size, end);
    }
    if (isFragment && index.count > first)
      this.fragments.push({ row: first, protocol: frame.protocol, attributeSet, ...guess?.facts });
    this.resumeAt = isOpen && at > start ? at : undefined;
    index.setFrame(first, frame);
  }
}

function tooLongNotice({ tooLong }: MessageIndex): Notice[] {
  const [first] = tooLong;
  if (first === undefined) return [];
  const others =
    tooLong.length > 1 ? ` So it is with ${counted(tooLong.length - 1, "later message")}.` : "";
  const text = `Message ${first + 1} is longer than the limit of ${sizeText(LIMITS.message)}, and only that much of it is read.${others}`;
  return [{ severity: "warning", text }];
}
