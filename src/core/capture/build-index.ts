import { LIMITS, sizeText } from "../bytes/limits.ts";
import { counted } from "../bytes/text.ts";
import { ByteView } from "../bytes/view.ts";
import { detectByteOrder, messageSize, nextMessage } from "../wire/framing.ts";
import { HEADER_SIZE } from "../wire/header.ts";
import type { Frame, Input, Notice } from "../input/frame.ts";
import type { SpecLibrary } from "../spec/library.ts";
import { framingOf } from "../spec/protocols.ts";
import { guessFrames, type FrameGuesses, type Reading } from "./guess/frames.ts";
import {
  BIG_ENDIAN,
  FRAGMENT,
  MessageIndex,
  NO_HEADER,
  SAID_FROM_KERNEL,
  SAID_TO_KERNEL,
  SNAPPED,
} from "./message-index.ts";
import { SLICE, type Guess, type Pause, type ReadOptions } from "./options.ts";

export interface Indexed {
  index: MessageIndex;
  notices: Notice[];
  guesses: Guess[];
}

/** Finds every message of an input. Specs are needed only where the input does not give the protocol. */
export async function buildIndex(
  input: Input,
  library: SpecLibrary,
  options: ReadOptions,
  pause?: Pause,
): Promise<Indexed> {
  const index = new MessageIndex(ByteView.of(input.bytes));
  const notices: Notice[] = [];
  const frames = input.frames((notice) => notices.push(notice))[Symbol.iterator]();
  let guessed: FrameGuesses | undefined;

  /** Stops at the end of a slice, or at the first frame that needs a guess. */
  function addSlice(): Frame | "paused" | "finished" {
    for (const last = index.count + SLICE; index.count < last;) {
      const next = frames.next();
      if (next.done) return "finished";
      const frame = next.value;
      if (frame.protocol !== undefined) addFrame(index, frame, options, undefined);
      else if (guessed) addFrame(index, frame, options, guessed.readingOf(frame));
      else return frame;
    }
    return "paused";
  }

  for (let stop = addSlice(); stop !== "finished"; stop = addSlice()) {
    if (stop === "paused") await pause?.((index.start[index.count - 1] ?? 0) / input.bytes.length);
    else {
      guessed = await guessFrames(input, library, options);
      addFrame(index, stop, options, guessed.readingOf(stop));
    }
  }
  index.trim();
  notices.push(...tooLongNotice(index));
  return { index, notices, guesses: guessed?.guesses ?? [] };
}

function tooLongNotice({ tooLong }: MessageIndex): Notice[] {
  const [first] = tooLong;
  if (first === undefined) return [];
  const others =
    tooLong.length > 1 ? ` So it is with ${counted(tooLong.length - 1, "later message")}.` : "";
  const text = `Message ${first + 1} is longer than the limit of ${sizeText(LIMITS.message)}, and only that much of it is read.${others}`;
  return [{ severity: "warning", text }];
}

function addFrame(
  index: MessageIndex,
  frame: Frame,
  options: ReadOptions,
  guess: Reading | undefined,
): void {
  const { bytes } = index;
  const { start, end } = frame;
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
  const traits = (little ? 0 : BIG_ENDIAN) | (isFragment ? FRAGMENT : 0) | direction;

  const first = index.count;
  for (let at = start; at < end;) {
    const size = frame.isOneMessage ? end - at : messageSize(bytes, at, end, little, framing);
    const hasHeader = framing !== "headerless" && size >= HEADER_SIZE;
    const snapped =
      frame.snapped === true && at + size === end && (!hasHeader || bytes.u32(at, little) > size);
    index.add(at, size, traits | (hasHeader ? 0 : NO_HEADER) | (snapped ? SNAPPED : 0), protocol);
    at = nextMessage(bytes, at, size, end);
  }
  index.setFrame(first, frame);
}
