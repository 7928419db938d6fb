// Guesses what a paste leaves out: its protocol, its byte order, and whether it starts at a header.
import type { ByteOrder, ByteView } from "../../bytes/view.ts";
import { detectByteOrder, messagesOf } from "../../wire/framing.ts";
import { WAITING, type Frame, type Input } from "../../input/frame.ts";
import { signedProtocol } from "../../input/validity.ts";
import type { SpecLibrary } from "../../spec/library.ts";
import { ROUTE } from "../../spec/protocols.ts";
import { UNKNOWN_PROTOCOL } from "./echo.ts";
import { explain } from "./explain.ts";
import { couldBeHeader, fragmentOrder, seemsFragment } from "./lengths.ts";
import {
  isLongEnoughToJudge,
  rankProtocols,
  showOnlyEchoedHeaders,
  type ProtocolFit,
} from "./protocol.ts";
import type { Guess, ReadOptions } from "../options.ts";
import type { FragmentFacts } from "./fragment/namer.ts";
import { findStart, type Headerless } from "./fragment/start.ts";
import { tellingPart } from "./trial.ts";

export interface FrameReading {
  protocol: number;
  isFragment: boolean;
  /** Only for a fragment; a header gives its order away by itself. */
  byteOrder?: ByteOrder;
  facts?: FragmentFacts;
}

export interface ReadFrame {
  frame: Frame;
  reading: FrameReading;
}

/** Frames that start with the same message type are judged together. */
interface Group {
  /** By their numbers. */
  frames: Map<number, Frame>;
  /** Absent until its frames have been judged. */
  fits?: ProtocolFit[];
  chosen?: ProtocolFit;
  /** All that it shows of a family is echoed headers. */
  isOnlyEchoes?: boolean;
}

const FRAMES_PER_GROUP = 6;
const MAX_GROUPS = 256;
/** Most pastes hold one protocol, so the one that fits the rest gets a head start. */
const MAJORITY_BONUS = 2;
/** What it counts for that the input gives the protocol of some other frames. */
const STATED_SCORE = 4;

/** Walks the frames ahead of the index, so that a guess rests on all that has come. */
export class FrameGuesser {
  hasEnded = false;
  private readonly frames: Iterator<Frame | typeof WAITING>;
  private readonly groups = new Map<number, Group>();
  /** The first frames that have no protocol, by their numbers. */
  private readonly unstated = new Map<number, Frame>();
  private readonly stated = new Set<number>();
  private majority = ROUTE;
  /** What the readings so far rest on. */
  private readonly reliedOn = new Set<Group | "majority">();
  /** By their numbers, the frames that have been found to have no header, and null for those that have. */
  private readonly starts = new Map<number, Headerless | null>();
  private seenTo = -1;

  constructor(
    private readonly input: Input,
    private readonly library: SpecLibrary,
    private readonly options: ReadOptions,
  ) {
    this.frames = input.frames(() => undefined)[Symbol.iterator]();
  }

  get guesses(): Guess[] {
    const readings = [...this.unstated.values()]
      .flatMap((frame) => this.partsOf(frame))
      .map(({ frame, reading }) => ({
        ...reading,
        view: this.viewOf(frame),
        reason: this.starts.get(frame.number)?.reason,
      }));
    return explain(
      readings,
      [...this.groups.values()].flatMap(({ chosen }) => chosen ?? []),
    );
  }

  hasSeen(frame: Frame): boolean {
    return frame.end <= this.seenTo;
  }

  /** Looks at the frames that have come. True if a reading that it has given no longer holds. */
  async changesItsMind(): Promise<boolean> {
    let { seenTo } = this;
    for (let next = this.frames.next(); next.value !== WAITING; next = this.frames.next()) {
      if (next.done) {
        this.hasEnded = true;
        break;
      }
      this.sample(next.value);
      seenTo = next.value.end;
    }
    const before = this.premises();
    await this.judgeGroups();
    const overruled = await this.findStarts();
    const isOverturned = overruled.some(({ start }) => start < this.seenTo);
    if (overruled.length > 0) await this.judgeGroups();
    this.seenTo = seenTo;
    return isOverturned || this.premises() !== before;
  }

  /** A frame is two where whole messages follow a fragment. */
  partsOf(frame: Frame): ReadFrame[] {
    const found = this.starts.get(frame.number);
    // Frames beyond the first few, and those still open, go by their lengths.
    if (!found)
      return [{ frame, reading: this.readingOf(frame, found === null ? false : undefined) }];
    const { byteOrder, resumesAt } = found;
    const { startsInside } = frame;
    if (resumesAt === undefined) {
      this.reliedOn.add("majority");
      const facts = { startsInside };
      return [{ frame, reading: { protocol: this.majority, isFragment: true, byteOrder, facts } }];
    }
    const [fragment, rest] = divide(frame, resumesAt);
    const reading = this.readingOf(rest, false);
    const { protocol } = reading;
    const isTelling = this.groups.get(groupKey(this.viewOf(rest)))?.chosen?.plausible === true;
    const facts = {
      startsInside: true,
      isFollowed: isTelling,
      protocol: isTelling ? protocol : undefined,
    };
    return [
      { frame: fragment, reading: { protocol, isFragment: true, byteOrder, facts } },
      { frame: rest, reading },
    ];
  }

  /** As the lengths and the frame's group have it. */
  private readingOf(
    frame: Frame,
    said = this.saidToBeFragment(frame),
    relies = true,
  ): FrameReading {
    const view = this.viewOf(frame);
    const signed = signedProtocol(view);
    if (signed !== undefined && this.options.start !== "fragment")
      return { protocol: signed, isFragment: false };
    const group = couldBeHeader(view) ? this.groups.get(groupKey(view)) : undefined;
    const chosen = group?.chosen;
    const isFragment = said ?? seemsFragment(view, chosen);
    const protocol = isFragment ? undefined : chosen?.protocol;
    if (relies && group) this.reliedOn.add(group);
    if (relies && protocol === undefined) this.reliedOn.add("majority");
    return {
      protocol: protocol ?? this.majority,
      isFragment,
      byteOrder: isFragment ? fragmentOrder(view) : undefined,
    };
  }

  private saidToBeFragment(frame: Frame): boolean | undefined {
    const { start } = this.options;
    return start ? start === "fragment" : frame.isFragment;
  }

  private async judgeGroups(): Promise<void> {
    const groups = [...this.groups.values()];
    for (const group of groups) {
      const frames = Array.from(group.frames.values(), (frame) => this.viewOf(frame));
      if (group.fits) continue;
      group.fits = await rankProtocols(frames, this.library);
      group.isOnlyEchoes = showOnlyEchoedHeaders(frames);
    }
    this.majority = chooseProtocols(groups, this.stated);
  }

  /** Holds each new frame's header to the readings without one, and gives those that have none. */
  private async findStarts(): Promise<Frame[]> {
    const headerless: Frame[] = [];
    for (const [number, frame] of this.unstated) {
      if (frame.isOpen || this.starts.has(number)) continue;
      const found = await this.startOf(frame);
      this.starts.set(number, found ?? null);
      if (!found) continue;
      headerless.push(frame);
      // What it seemed to be as a message must not sway the guess of a protocol.
      for (const [key, group] of this.groups) {
        if (group.frames.delete(number)) group.fits = undefined;
        if (group.frames.size === 0) this.groups.delete(key);
      }
      if (found.resumesAt !== undefined) this.addToGroup(divide(frame, found.resumesAt)[1]);
    }
    return headerless;
  }

  private async startOf(frame: Frame): Promise<Headerless | undefined> {
    const view = this.viewOf(frame);
    const said = this.saidToBeFragment(frame);
    if (
      said === false ||
      (said === undefined && (frame.isOneMessage || signedProtocol(view) !== undefined))
    )
      return undefined;
    const look = {
      isFragment: this.readingOf(frame, said, false).isFragment,
      isCertain: said === true,
      couldBeHeader: couldBeHeader(view),
      byteOrder: fragmentOrder(view),
      isDoubted: frame.startsInside === true || this.options.as !== undefined,
    };
    return findStart(view, look, this.library);
  }

  private premises(): string {
    return Array.from(this.reliedOn, (premise) =>
      premise === "majority"
        ? this.majority
        : [premise.chosen?.protocol, premise.chosen?.plausible],
    ).join();
  }

  private sample(frame: Frame): void {
    const { unstated } = this;
    if (frame.protocol !== undefined) {
      this.stated.add(frame.protocol);
      return;
    }
    if (unstated.size < MAX_GROUPS || unstated.has(frame.number)) unstated.set(frame.number, frame);
    this.addToGroup(frame);
  }

  private addToGroup(frame: Frame): void {
    const { groups } = this;
    const view = this.viewOf(frame);
    if (frame.isFragment || !couldBeHeader(view)) return;
    const key = groupKey(view);
    if (!groups.has(key) && groups.size < MAX_GROUPS) groups.set(key, { frames: new Map() });
    const group = groups.get(key);
    if (!group || group.frames.size === FRAMES_PER_GROUP) return;
    // An open frame comes again as it grows, and only its first messages count.
    const shorter = group.frames.get(frame.number);
    if (!shorter || !isLongEnoughToJudge(this.viewOf(shorter))) group.fits = undefined;
    group.frames.set(frame.number, frame);
  }

  /** The user's byte order is left out, or choosing the wrong one would change the other guesses too. */
  private viewOf({ start, end, byteOrder }: Frame): ByteView {
    const { view } = this.input.bytes;
    return view.slice(start, end, (byteOrder ?? detectByteOrder(view, start, end)) !== "big");
  }
}

/** Both parts keep the frame's number. */
function divide(frame: Frame, at: number): [fragment: Frame, messages: Frame] {
  const start = frame.start + at;
  const unreliable = frame.unreliable?.map((part) => ({ ...part, offset: part.offset - at }));
  return [
    { ...frame, end: start, snapped: false },
    { ...frame, start, isFragment: false, unreliable },
  ];
}

function groupKey(frame: ByteView): number {
  const [first = frame] = messagesOf(frame);
  return first.length < 6 ? 0 : tellingPart(first).u16(4);
}

/** Sets each group's choice, and returns the protocol that fits the input best as a whole. */
function chooseProtocols(groups: Group[], stated: Set<number>): number {
  const totals = new Map([...stated].map((protocol) => [protocol, STATED_SCORE]));
  for (const { protocol, score, plausible } of groups.flatMap((group) => group.fits ?? []))
    if (plausible) totals.set(protocol, (totals.get(protocol) ?? 0) + score);
  // Route would give an echoed header a name, where it gives a lone NLMSG_DONE none.
  const fallback = groups.some(({ isOnlyEchoes }) => isOnlyEchoes) ? UNKNOWN_PROTOCOL : ROUTE;
  const [majority = fallback] = [...totals].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0] ?? [];
  const weight = ({ protocol, score }: ProtocolFit) =>
    score + (protocol === majority ? MAJORITY_BONUS : 0);
  for (const group of groups)
    group.chosen = group.fits?.toSorted((a, b) => weight(b) - weight(a))[0];
  return majority;
}
