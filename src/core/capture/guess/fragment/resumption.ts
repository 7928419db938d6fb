// Finds where whole messages resume, in bytes that start in the middle of one.
import { align4, type ByteView } from "../../../bytes/view.ts";
import { AttributeRuns } from "../../../decode/runs.ts";
import { looksLikeAttributes } from "../../../decode/unknown.ts";
import { couldBeHeader, isLittleAt } from "../../../input/validity.ts";
import type { SpecLibrary } from "../../../spec/library.ts";
import {
  ATTRIBUTE_HEADER_SIZE,
  HEADER_SIZE,
  NLM_F_MULTI,
  NLM_F_REQUEST,
  NLMSG_MIN_TYPE,
} from "../../../wire/header.ts";
import { TRIAL_BYTES } from "../trial.ts";
import { CONVINCING, headerScore } from "./header.ts";

/** How many places that look like a header are held to the specs. */
const TRIES = 32;
const CHAINED = 16;
/** The kernel fills a dump's datagrams up to this, and few messages are longer. */
const LIKELY_CUT_MESSAGE = 0x8000;
/** A fragment's attributes are looked at this far. */
const JUDGED_BYTES = 0x10000;

/** The first offset from which messages run to the end, and that a spec or the attributes before bear out. */
export async function findResumption(
  view: ByteView,
  library: SpecLibrary,
): Promise<number | undefined> {
  let orders: { judged: ByteView; runs: AttributeRuns }[] | undefined;
  let tries = 0;
  for (let at = 1; at + HEADER_SIZE <= view.length && tries < TRIES; at++) {
    const little = isLittleAt(view, at);
    if (!couldBeHeader(view, at, little)) continue;
    const rest = view.slice(at, view.length, little);
    const whole = wholeMessages(rest);
    if (whole === undefined) continue;
    // Several messages come in a batch or a dump.
    const isOfSeveral =
      rest.u16(4) >= NLMSG_MIN_TYPE && (rest.u16(6) & (NLM_F_REQUEST | NLM_F_MULTI)) !== 0;
    // Nearly any bytes could be a message that is cut short.
    if (whole === 0 && !(isOfSeveral && rest.u32(0) < LIKELY_CUT_MESSAGE)) continue;
    const followsAttributes = endsInAttributes(view.slice(0, at, little));
    if (whole === 0 && !followsAttributes) continue;

    // Three bytes before an attribute, zeros and its length make a big-endian nlmsg_len.
    orders ??= [true, false].map((order) => {
      const judged = view.slice(0, Math.min(view.length, JUDGED_BYTES), order);
      return { judged, runs: new AttributeRuns(judged) };
    });
    const isInside = orders.some(({ judged, runs }) => isInsideAttribute(judged, runs, at));
    if (isInside && !followsAttributes) continue;
    const isDoubtful = isInside || whole === 0;
    const isPlain = !isDoubtful && !isLikeNest(rest);
    const isBorneOut = followsAttributes || (little && at > HEADER_SIZE);
    if (isPlain && isOfSeveral && isBorneOut && rest.u32(0) % 4 === 0) return at;
    tries++;
    const needed = isDoubtful ? 1.5 * CONVINCING : isPlain && followsAttributes ? 1 : CONVINCING;
    if ((await headerScore(rest, library)) >= needed) return at;
  }
  return undefined;
}

/** A nest that is numbered 0 starts as a header does: its length, and two bytes of zeros. */
function isLikeNest(message: ByteView): boolean {
  return looksLikeAttributes(
    message,
    ATTRIBUTE_HEADER_SIZE,
    Math.min(message.u32(0), message.length),
  );
}

/** How many there are, where messages run to the end. The last may be cut short, if it is like the one before. */
function wholeMessages(view: ByteView): number | undefined {
  let count = 0;
  for (let [at, before] = [0, 0]; at + 4 <= view.length && count < CHAINED; count++) {
    if (!couldBeHeader(view, at)) return view.isZero(at, view.length) ? count : undefined;
    if (at + view.u32(at) > view.length)
      return at + HEADER_SIZE > view.length || view.u32(at + 12) === view.u32(before + 12)
        ? count
        : undefined;
    [before, at] = [at, at + align4(view.u32(at))];
  }
  return count;
}

function endsInAttributes(view: ByteView): boolean {
  const tail = view.slice(Math.max(0, view.length - TRIAL_BYTES));
  const runs = new AttributeRuns(tail);
  for (const start of runs.starts())
    if (runs.missing(start) === 0 && tail.u16(start + 2) !== 0) return true;
  return false;
}

/** Whether the first run of attributes to the very end steps over `offset`. */
function isInsideAttribute(view: ByteView, runs: AttributeRuns, offset: number): boolean {
  for (const start of runs.starts()) {
    if (start >= offset) return false;
    if (runs.missing(start) > 0 || view.u16(start + 2) === 0) continue;
    let at = start;
    while (at < offset && at < view.length) at = runs.after(at);
    return at > offset;
  }
  return false;
}
