// Lets a header compete with the readings that have none.
import { align4, type ByteOrder, type ByteView } from "../../../bytes/view.ts";
import { AttributeRuns } from "../../../decode/runs.ts";
import { couldBeHeader, isLittleAt } from "../../../input/validity.ts";
import type { SpecLibrary } from "../../../spec/library.ts";
import { isWhole, messagesOf } from "../../../wire/framing.ts";
import { HEADER_SIZE, NLM_F_REQUEST } from "../../../wire/header.ts";
import { TRIAL_BYTES } from "../trial.ts";
import type { Candidate } from "./candidates.ts";
import { CONVINCING, headerScore, mendedHeaderScore } from "./header.ts";

/** How a frame that has no header at its start is read. */
export interface Headerless {
  byteOrder: ByteOrder;
  /** Where whole messages follow the fragment. */
  resumesAt?: number;
  reason?: string;
}

/** What the lengths alone say, and the text around the bytes. */
export interface FirstLook {
  isFragment: boolean;
  /** The input or the user says so. */
  isCertain: boolean;
  couldBeHeader: boolean;
  byteOrder: ByteOrder;
  /** Something other than the bytes speaks against a header: a dump's offset, or the user's `as`. */
  isDoubted: boolean;
}

/** A fragment that scores less is no reason to doubt a header. */
const LEAST_FRAGMENT = 3;
/** Senders who miscount are out by a header or some padding, or leave the length at 0. */
const LIKELY_MISCOUNT = 64;

/** Undefined where the frame starts with a header. */
export async function findStart(
  view: ByteView,
  look: FirstLook,
  library: SpecLibrary,
): Promise<Headerless | undefined> {
  const [first] = messagesOf(view);
  if (!first) return undefined;
  const isFilled =
    isWhole(first) &&
    (view.isZero(first.length, view.length) || couldBeHeader(view, align4(first.length)));
  if (look.isCertain && isFilled) return { byteOrder: look.byteOrder };
  const mayBeHeader = !look.isCertain && (look.couldBeHeader || isFilled);
  const asItIs = mayBeHeader ? await headerScore(view, library) : 0;
  if (asItIs >= CONVINCING) return undefined;
  if (isFilled && (asItIs > 0 || !hasEarlyAttributes(view, true))) return undefined;
  const mayBeMiscounted =
    mayBeHeader && view.length >= HEADER_SIZE && view.u32(0) < view.length + LIKELY_MISCOUNT;
  const header = Math.max(asItIs, mayBeMiscounted ? await mendedHeaderScore(view, library) : 0);

  const { findResumption } = await import("./resumption.ts");
  const resumesAt = header < CONVINCING ? await findResumption(view, library) : undefined;
  if (resumesAt !== undefined)
    return { byteOrder: isLittleAt(view, resumesAt) ? "little" : "big", resumesAt };
  const isMiscountedRequest =
    mayBeMiscounted &&
    header > 0 &&
    (view.u16(6) & NLM_F_REQUEST) !== 0 &&
    !hasEarlyAttributes(view, false);
  const isSettled =
    header < CONVINCING &&
    !isMiscountedRequest &&
    (look.isFragment || (look.isDoubted && !isFilled));
  const best = await bestReading(view, library, isSettled);
  const byteOrder = best?.root.view.order ?? look.byteOrder;
  if (isSettled) return { byteOrder };
  const wins = best
    ? best.score >
      Math.max(header + (mayBeMiscounted && header > 0 ? CONVINCING : 0), LEAST_FRAGMENT)
    : !isFilled && !mayBeMiscounted && view.length > HEADER_SIZE && hasEarlyAttributes(view, false);
  if (!wins) return undefined;
  const reason = isFilled
    ? "no spec fits the bytes as a message, and one fits them without a header"
    : `a header would promise ${view.u32(0)} bytes where there are ${view.length}, and without one the attributes fit`;
  return { byteOrder, reason };
}

/** Whether attributes fill bytes that a header would take. */
function hasEarlyAttributes(view: ByteView, inEitherOrder: boolean): boolean {
  if (view.length > TRIAL_BYTES) return false;
  return (inEitherOrder ? [view.little, !view.little] : [view.little]).some((little) => {
    const runs = new AttributeRuns(view.slice(0, view.length, little));
    const last = little === view.little ? HEADER_SIZE - 4 : HEADER_SIZE;
    for (let at = 4; at <= last; at += 4)
      if (runs.count(at) > 0 && runs.missing(at) === 0 && view.u16(at + 2) !== 0) return true;
    return false;
  });
}

/** The best reading in either byte order whose attributes all fit, or that is clearly best. */
async function bestReading(
  bytes: ByteView,
  library: SpecLibrary,
  isFragment: boolean,
): Promise<Candidate | undefined> {
  const views = [true, false]
    .map((little) => bytes.slice(0, bytes.length, little))
    .filter((view) => !new AttributeRuns(view).starts().next().done);
  // All that is left to find out is the order.
  if (views.length === 0 || (isFragment && views.every(({ little }) => little))) return undefined;
  const [registry, { clearlyBest, rankReadings }] = await Promise.all([
    library.registry(),
    import("./rank.ts"),
  ]);
  const candidates = views.flatMap((view) => {
    const ranking = rankReadings(view, registry);
    const flawless = ranking.find(
      ({ fit, reading }) =>
        !reading.stretches && fit.attributes > 0 && fit.fittingAttributes === fit.attributes,
    );
    const best = clearlyBest(ranking)?.best ?? flawless;
    // The attributes of any message that has lost its end also fit as the end of one.
    const start = best?.reading.stretches?.[0]?.start ?? 0;
    return best && (isFragment || start < HEADER_SIZE) ? best : [];
  });
  return candidates.sort((a, b) => b.score - a.score)[0];
}
