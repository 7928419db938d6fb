// Guesses what a paste leaves out: its protocol, its byte order, and whether it starts at a header.
import type { ByteOrder, ByteView } from "../../bytes/view.ts";
import { detectByteOrder, isWhole, messagesOf } from "../../wire/framing.ts";
import { HEADER_SIZE, NLMSG_MIN_TYPE } from "../../wire/header.ts";
import { likelyAttributesStart } from "../../decode/unknown.ts";
import { WAITING, type Frame, type Input } from "../../input/frame.ts";
import { hasLikelyTypeAndFlags, LIKELY_LENGTH } from "../../input/validity.ts";
import type { SpecLibrary } from "../../spec/library.ts";
import { framingOf, headerlessProtocol, protocolName, ROUTE } from "../../spec/protocols.ts";
import { isLongEnoughToJudge, rankProtocols, type ProtocolFit } from "./protocol.ts";
import type { Guess, ReadOptions } from "../options.ts";
import { tellingPart } from "./trial.ts";

export interface FrameReading {
  protocol: number;
  isFragment: boolean;
  /** Only for a fragment; a header gives its order away by itself. */
  byteOrder?: ByteOrder;
}

/** Frames that start with the same message type are judged together. */
interface Group {
  /** By their numbers. */
  frames: Map<number, Frame>;
  /** Absent until its frames have been judged. */
  fits?: ProtocolFit[];
  chosen?: ProtocolFit;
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
  private seenTo = -1;

  constructor(
    private readonly input: Input,
    private readonly library: SpecLibrary,
    private readonly options: ReadOptions,
  ) {
    this.frames = input.frames(() => undefined)[Symbol.iterator]();
  }

  get guesses(): Guess[] {
    const readings = Array.from(this.unstated.values(), (frame) => ({
      ...this.readingOf(frame),
      view: this.viewOf(frame),
    }));
    return explain(readings, [...this.groups.values()]);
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
    const groups = [...this.groups.values()];
    for (const group of groups) {
      const frames = Array.from(group.frames.values(), (frame) => this.viewOf(frame));
      group.fits ??= await rankProtocols(frames, this.library);
    }
    const before = this.premises();
    this.majority = chooseProtocols(groups, this.stated);
    this.seenTo = seenTo;
    return this.premises() !== before;
  }

  readingOf(frame: Frame): FrameReading {
    const { start } = this.options;
    const view = this.viewOf(frame);
    const signed = headerlessProtocol(
      String.fromCharCode(...view.bytes(0, Math.min(view.length, HEADER_SIZE))),
    );
    if (signed !== undefined && start !== "fragment")
      return { protocol: signed, isFragment: false };
    const group = couldBeHeader(view) ? this.groups.get(groupKey(view)) : undefined;
    const chosen = group?.chosen;
    const isFragment = start
      ? start === "fragment"
      : (frame.isFragment ?? seemsFragment(view, chosen));
    const protocol = isFragment ? undefined : chosen?.protocol;
    if (group) this.reliedOn.add(group);
    if (protocol === undefined) this.reliedOn.add("majority");
    return {
      protocol: protocol ?? this.majority,
      isFragment,
      byteOrder: isFragment ? fragmentOrder(view) : undefined,
    };
  }

  private premises(): string {
    return Array.from(this.reliedOn, (premise) =>
      premise === "majority"
        ? this.majority
        : [premise.chosen?.protocol, premise.chosen?.plausible],
    ).join();
  }

  private sample(frame: Frame): void {
    const { groups, unstated } = this;
    if (frame.protocol !== undefined) {
      this.stated.add(frame.protocol);
      return;
    }
    if (unstated.size < MAX_GROUPS) unstated.set(frame.number, frame);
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

function groupKey(frame: ByteView): number {
  const [first = frame] = messagesOf(frame);
  return first.length < 6 ? 0 : tellingPart(first).u16(4);
}

/** Sets each group's choice, and returns the protocol that fits the input best as a whole. */
function chooseProtocols(groups: Group[], stated: Set<number>): number {
  const totals = new Map([...stated].map((protocol) => [protocol, STATED_SCORE]));
  for (const { protocol, score, plausible } of groups.flatMap((group) => group.fits ?? []))
    if (plausible) totals.set(protocol, (totals.get(protocol) ?? 0) + score);
  const [majority = ROUTE] = [...totals].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0] ?? [];
  const weight = ({ protocol, score }: ProtocolFit) =>
    score + (protocol === majority ? MAJORITY_BONUS : 0);
  for (const group of groups)
    group.chosen = group.fits?.toSorted((a, b) => weight(b) - weight(a))[0];
  return majority;
}

/** Unlike a reader's test, this lets a length under 16 pass: that is a mistake which people make. */
function couldBeHeader(view: ByteView): boolean {
  if (view.length < 4) return true;
  const length = view.u32(0);
  if (length >= LIKELY_LENGTH && length > view.length) return false;
  return view.length < 8 ? length >= HEADER_SIZE : hasLikelyTypeAndFlags(view);
}

function seemsFragment(view: ByteView, chosen: ProtocolFit | undefined): boolean {
  const [first] = messagesOf(view);
  if (first && isWhole(first) && (first.length === view.length || couldBeHeader(view)))
    return false;
  if (!couldBeHeader(view)) return true;
  const isControl =
    view.length >= HEADER_SIZE && view.u16(4) < NLMSG_MIN_TYPE && view.u32(0) >= HEADER_SIZE;
  if (chosen?.plausible || isControl) return false;
  // The length is wrong, and no spec speaks for a header. Attributes inside it speak against one.
  const attributes = likelyAttributesStart(view, 0, view.length);
  return (
    (attributes !== undefined && attributes < HEADER_SIZE) ||
    (view.length >= 4 && view.u32(0) < HEADER_SIZE)
  );
}

function fragmentOrder(view: ByteView): ByteOrder {
  const [little = Infinity, big = Infinity] = [true, false].map((order) =>
    likelyAttributesStart(view.slice(0, view.length, order), 0, view.length),
  );
  return big < little ? "big" : "little";
}

function explain(readings: (FrameReading & { view: ByteView })[], groups: Group[]): Guess[] {
  const guesses: Guess[] = [];
  const whole = readings.filter(({ isFragment }) => !isFragment);
  const [first] = whole;
  if (whole.length < readings.length)
    guesses.push({
      subject: "start",
      value: "fragment",
      reason: "the bytes do not start with a netlink header",
    });
  if (first) {
    const chosen = groups.flatMap((group) => group.chosen ?? []).sort((a, b) => b.score - a.score);
    const protocols = [...new Set(whole.map(({ protocol }) => protocol))];
    const reasons = protocols.map(
      (protocol) =>
        chosen.find((candidate) => candidate.protocol === protocol)?.reason ??
        (protocol === ROUTE
          ? "nothing in the bytes tells, and route is the commonest"
          : framingOf(protocol) === "headerless"
            ? "the first bytes are this protocol's"
            : "other messages of the input are of this protocol"),
    );
    guesses.push({
      subject: "protocol",
      value: protocols.map(protocolName).join(", "),
      reason: reasons.join("; "),
    });
  }
  const [any] = first ? [first] : readings;
  if (any) {
    const order = any.byteOrder ?? any.view.order;
    const { view } = any;
    const reason =
      any.isFragment || view.length < 4 || !couldBeHeader(view)
        ? order === "big"
          ? "only so do the attributes' lengths fit"
          : "nothing speaks against the commoner order"
        : `nlmsg_len reads ${view.u32(0)} this way, and ${view.u32(0, !view.little)} the other`;
    guesses.push({ subject: "byteOrder", value: order, reason });
  }
  return guesses;
}
