// Guesses what a paste leaves out: its protocol, its byte order, and whether it starts at a header.
import { ByteView, type ByteOrder } from "../../bytes/view.ts";
import { detectByteOrder, isWhole, messagesOf } from "../../wire/framing.ts";
import { HEADER_SIZE, NLMSG_MIN_TYPE } from "../../wire/header.ts";
import { likelyAttributesStart } from "../../decode/unknown.ts";
import type { Frame, Input } from "../../input/frame.ts";
import { hasLikelyTypeAndFlags, LIKELY_LENGTH } from "../../input/validity.ts";
import type { SpecLibrary } from "../../spec/library.ts";
import { framingOf, headerlessProtocol, protocolName, ROUTE } from "../../spec/protocols.ts";
import { rankProtocols, type ProtocolFit } from "./protocol.ts";
import type { Guess, ReadOptions } from "../options.ts";
import { tellingPart } from "./trial.ts";

export interface Reading {
  protocol: number;
  isFragment: boolean;
  /** Only for a fragment; a header gives its order away by itself. */
  byteOrder?: ByteOrder;
}

export interface FrameGuesses {
  readingOf(frame: Frame): Reading;
  guesses: Guess[];
}

/** Frames that start with the same message type are judged together. */
interface Group {
  frames: ByteView[];
  candidates: ProtocolFit[];
  chosen?: ProtocolFit;
}

const FRAMES_PER_GROUP = 6;
const MAX_GROUPS = 256;
/** Most pastes hold one protocol, so the one that fits the rest gets a head start. */
const MAJORITY_BONUS = 2;
/** What it counts for that the input gives the protocol of some other frames. */
const STATED_SCORE = 4;

export async function guessFrames(
  input: Input,
  library: SpecLibrary,
  options: ReadOptions,
): Promise<FrameGuesses> {
  const bytes = ByteView.of(input.bytes);
  // The user's byte order is left out, or choosing the wrong one would change the other guesses too.
  const viewOf = ({ start, end, byteOrder }: Frame) =>
    bytes.slice(start, end, (byteOrder ?? detectByteOrder(bytes, start, end)) !== "big");

  const groups = new Map<number, Group>();
  const unstated: Frame[] = [];
  const stated = new Set<number>();
  for (const frame of input.frames(() => undefined)) {
    if (frame.protocol !== undefined) {
      stated.add(frame.protocol);
      continue;
    }
    if (unstated.length < MAX_GROUPS) unstated.push(frame);
    const view = viewOf(frame);
    if (frame.isFragment || !couldBeHeader(view)) continue;
    const key = groupKey(view);
    if (!groups.has(key) && groups.size < MAX_GROUPS)
      groups.set(key, { frames: [], candidates: [] });
    const frames = groups.get(key)?.frames;
    if (frames && frames.length < FRAMES_PER_GROUP) frames.push(view);
  }
  for (const group of groups.values())
    group.candidates = await rankProtocols(group.frames, library);
  const majority = chooseProtocols([...groups.values()], stated);

  function readingOf(frame: Frame): Reading {
    const view = viewOf(frame);
    const signed = headerlessProtocol(
      String.fromCharCode(...view.bytes(0, Math.min(view.length, HEADER_SIZE))),
    );
    if (signed !== undefined && options.start !== "fragment")
      return { protocol: signed, isFragment: false };
    const chosen = couldBeHeader(view) ? groups.get(groupKey(view))?.chosen : undefined;
    const isFragment = options.start
      ? options.start === "fragment"
      : (frame.isFragment ?? seemsFragment(view, chosen));
    const protocol = (isFragment ? undefined : chosen?.protocol) ?? majority;
    return { protocol, isFragment, byteOrder: isFragment ? fragmentOrder(view) : undefined };
  }

  const readings = unstated.map((frame) => ({ ...readingOf(frame), view: viewOf(frame) }));
  return { readingOf, guesses: explain(readings, [...groups.values()]) };
}

function groupKey(frame: ByteView): number {
  const [first = frame] = messagesOf(frame);
  return first.length < 6 ? 0 : tellingPart(first).u16(4);
}

/** Sets each group's choice, and returns the protocol that fits the input best as a whole. */
function chooseProtocols(groups: Group[], stated: Set<number>): number {
  const totals = new Map([...stated].map((protocol) => [protocol, STATED_SCORE]));
  for (const { protocol, score, plausible } of groups.flatMap((group) => group.candidates))
    if (plausible) totals.set(protocol, (totals.get(protocol) ?? 0) + score);
  const [majority = ROUTE] = [...totals].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0] ?? [];
  const weight = ({ protocol, score }: ProtocolFit) =>
    score + (protocol === majority ? MAJORITY_BONUS : 0);
  for (const group of groups)
    group.chosen = group.candidates.toSorted((a, b) => weight(b) - weight(a))[0];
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

function explain(readings: (Reading & { view: ByteView })[], groups: Group[]): Guess[] {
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
