// Lets all readings of a fragment compete, and says whether one is clearly best.
import type { ByteView } from "../../../bytes/view.ts";
import type { Field } from "../../../decode/field.ts";
import { AttributeRuns } from "../../../decode/runs.ts";
import type { Family } from "../../../spec/model.ts";
import { GENERIC } from "../../../spec/protocols.ts";
import type { Registry } from "../../../spec/registry.ts";
import { GENERIC_HEADER_SIZE } from "../../../wire/header.ts";
import { fitText } from "../trial.ts";
import { judge, judgeMiddle, type Candidate } from "./candidates.ts";
import { namesIn } from "./evidence.ts";
import { commonPattern, familiesOf, OR, targetsOf } from "./targets.ts";

/**
 * The score that a reading needs, and how far it must be ahead of a rival. The less a reading claims
 * about where things start, the more layouts fit by chance, also those of families with no spec.
 */
const NEEDS = {
  body: { score: 4, lead: 1 },
  /** Four bytes are the whole header of most of netfilter, and of every generic family. */
  smallHeader: { score: 6, lead: 1 },
  headerAlone: { score: 7, lead: 1 },
  attributes: { score: 6, lead: 2 },
  middle: { score: 7, lead: 2 },
};
/** Of the score, to add to the lead where no header vouches for the reading. */
const LEAD_SHARE = 0.1;
const FITTING_SHARE = 0.85;
/** With a body this good, nobody need look for a start in the middle of a message. */
const SETTLED = 8;
/** Operations of a family that score this close cannot be told apart; or this, if they name all alike. */
const TIE = 0.75;
const TIE_IF_ALIKE = 2;

/** The messages that follow a fragment are mostly of its family. */
const EXPECTED = 3;

/** What is known of a fragment beside its bytes. */
export interface Clues {
  /** Those that it can be of. */
  families?: readonly Family[];
  expected?: Family;
  /** So that its first bytes are no header. */
  startsInside?: boolean;
}

/** The plausible readings, the best first. */
export function rankReadings(
  bytes: ByteView,
  registry: Registry,
  { families = familiesOf(registry), expected, startsInside }: Clues = {},
): Candidate[] {
  const trial = { bytes, runs: new AttributeRuns(bytes), registry };
  const candidates = families
    .flatMap((family) => {
      const targets = targetsOf(family).filter(({ reading }) => !(startsInside && reading.message));
      return mergeOperations(targets.flatMap((target) => judge(target, trial) ?? []));
    })
    .sort(byScore);
  const [best] = candidates;
  const isSettled =
    best &&
    best.score >= SETTLED &&
    best.fit.against <= (best.reading.message ? best.score / 8 : 0);
  if (!isSettled)
    candidates.push(...families.flatMap((family) => judgeMiddle(family, trial) ?? []));
  for (const candidate of candidates)
    if (candidate.reading.family === expected) candidate.score += EXPECTED;
  return candidates.filter(({ fit }) => fit.plausible).sort(byScore);
}

export const byScore = (a: Candidate, b: Candidate): number => b.score - a.score;

/** Only the netlink header tells RTM_NEWLINK from RTM_DELLINK, so they are one reading. */
export function mergeOperations(candidates: Candidate[]): Candidate[] {
  const groups: [Candidate, ...Candidate[]][] = [];
  for (const candidate of candidates.sort(byScore)) {
    const group = groups.find(([first]) => isSameBody(first, candidate));
    if (group) group.push(candidate);
    else groups.push([candidate]);
  }
  return groups.map((group) => {
    const [best, ...others] = group;
    // A request and its reply can share a C name and yet differ in their attributes.
    const names = new Map(
      group.map((one) => [`${one.symbol} ${disagree(best, one)}`, one.target.name]),
    );
    if (names.size === 1) return best;
    return {
      ...best,
      target: { ...best.target, name: [...names.values()].join(OR) },
      symbol: commonPattern([...new Set(group.map(({ symbol }) => symbol))]),
      reading: { ...best.reading, alternatives: others.map(({ reading }) => reading) },
    };
  });
}

function isSameBody(best: Candidate, other: Candidate): boolean {
  const [a, b] = [best.reading, other.reading];
  if (!a.message || !b.message || a.layout.struct?.symbol !== b.layout.struct?.symbol) return false;
  const lead = best.score - other.score;
  if (lead < TIE) return true;
  // Specs of raw protocols list an operation's attributes too loosely to rule it out by them.
  if (a.family.protocol === GENERIC && lead >= TIE_IF_ALIKE) return false;
  return namesOf(best).size === namesOf(other).size && !disagree(best, other);
}

const names = new WeakMap<Field, Map<number, string>>();

function namesOf({ root }: Candidate): Map<number, string> {
  let found = names.get(root);
  if (!found) names.set(root, (found = namesIn(root)));
  return found;
}

/** Whether they call some attribute by different names. */
function disagree(a: Candidate, b: Candidate): boolean {
  const others = namesOf(b);
  for (const [offset, name] of namesOf(a)) if ((others.get(offset) ?? name) !== name) return true;
  return false;
}

/** Whether they would show the user different things. */
export function areRivals(a: Candidate, b: Candidate): boolean {
  const [one, other] = [a.reading, b.reading];
  if (one.family !== other.family || disagree(a, b)) return true;
  return one.message !== undefined && other.message !== undefined;
}

function readingText({ reading, symbol }: Candidate): string {
  if (reading.stretches) return `the rest of a message of ${reading.family.name}`;
  return reading.message ? `the body of ${symbol}` : symbol || reading.family.name;
}

function needsOf({ reading, fit, headerSize }: Candidate) {
  if (!reading.message) return reading.stretches ? NEEDS.middle : NEEDS.attributes;
  if (fit.attributes === 0) return NEEDS.headerAlone;
  return headerSize > GENERIC_HEADER_SIZE ? NEEDS.body : NEEDS.smallHeader;
}

/** The first of a ranking, or a reading of its family that explains the same bytes more safely. */
export function preferred(ranking: readonly Candidate[]): Candidate | undefined {
  const [first] = ranking;
  if (!first || first.reading.message) return first;
  const kin = ranking.filter(({ reading }) => reading.family === first.reading.family);
  // What a climb takes for a partial field is more likely a header that it fills exactly.
  const start = first.reading.stretches?.[0]?.start ?? 0;
  const body = kin.find(
    ({ headerSize, fit }) =>
      headerSize === start && start > GENERIC_HEADER_SIZE && fit.against === 0,
  );
  // An attribute set that only just beats a climb out of it may end sooner than the bytes do.
  const climb = kin.find(
    ({ reading, score }) => reading.stretches && score > first.score - NEEDS.middle.lead,
  );
  return body ?? (first.fit.against > 0 ? climb : undefined) ?? first;
}

/** The first of a ranking, if it is good and no rival is near. */
export function clearlyBest(
  ranking: readonly Candidate[],
): { best: Candidate; reason: string } | undefined {
  const best = preferred(ranking);
  if (!best) return undefined;
  const { reading, fit, score } = best;
  const needs = needsOf(best);
  const misfits = fit.attributes - fit.fittingAttributes;
  // A body may have one mistake in it, or one attribute that is newer than its spec.
  const isOneSlip = reading.message && misfits === 1 && score >= needs.score + 2;
  if (score < needs.score || (misfits > (1 - FITTING_SHARE) * fit.attributes && !isOneSlip))
    return undefined;
  const next = ranking.find((other) => other !== best && areRivals(best, other));
  const lead =
    needs.lead +
    (reading.message || next?.reading.family === reading.family ? 0 : LEAD_SHARE * score);
  if (next && score - next.score < lead) return undefined;
  const rest = next ? `; the next best is ${next.symbol}` : ", and nothing else does";
  return { best, reason: fitText(fit, readingText(best)) + rest };
}
