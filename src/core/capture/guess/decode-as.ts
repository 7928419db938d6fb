// "Decode as": reads a fragment or an opaque field as an operation or an attribute set.
import type { ByteView } from "../../bytes/view.ts";
import type { Range } from "../../decode/finding.ts";
import type { FragmentLayout } from "../../decode/fragment.ts";
import { AttributeRuns } from "../../decode/runs.ts";
import type { Registry } from "../../spec/registry.ts";
import type { MessageIndex } from "../message-index.ts";
import type { DecodeAs } from "../options.ts";
import { couldStart, judge, type Candidate } from "./fragment/candidates.ts";
import { findFooting } from "./fragment/footing.ts";
import { isAllOfFragment } from "./fragment/namer.ts";
import { areRivals, mergeOperations, rankReadings } from "./fragment/rank.ts";
import { familiesOf, MIDDLE, OR, PLAIN, targetsOf, type Target } from "./fragment/targets.ts";
import { fitText } from "./trial.ts";

export type { Target };

export interface TargetChoice extends Target {
  /** What it is called in C: "RTM_NEWLINK", "IFLA_VXLAN_*". */
  symbol: string;
  /** Only for a suggestion: why it seems right. */
  reason?: string;
}

const SUGGESTIONS = 8;
/** Of the best score. */
const WORTH_SUGGESTING = 1 / 3;

/** By row, the latest choice first. */
export type ChosenReadings = ReadonlyMap<number, (Range & { interpretation?: FragmentLayout })[]>;

export function chosenReadings(
  choices: readonly DecodeAs[],
  index: MessageIndex,
  registry: Registry,
): ChosenReadings {
  const chosen = new Map<number, (Range & { interpretation?: FragmentLayout })[]>();
  for (const choice of choices) {
    const { row, target, offset, length } = choice;
    const fragment = isAllOfFragment(choice, index, row) ? index.view(row) : undefined;
    chosen.set(row, [
      { offset, length, interpretation: interpretationOf(target, registry, fragment) },
      ...(chosen.get(row) ?? []),
    ]);
  }
  return chosen;
}

/** `fragment` is the bytes where they are all of one; the layout of a field does not depend on them. */
export function interpretationOf(
  target: Target,
  registry: Registry,
  fragment?: ByteView,
): FragmentLayout | undefined {
  const { control } = registry;
  const family = target.family === control.name ? control : registry.family(target.family);
  if (!family) return undefined;
  const trial = () => fragment && { bytes: fragment, runs: new AttributeRuns(fragment), registry };
  if (target.name === MIDDLE) {
    const tried = trial();
    return tried && findFooting(tried, family)?.reading;
  }

  const names = target.name.split(OR);
  const named = targetsOf(family).filter(
    ({ target: { kind, name } }) =>
      names.includes(name) && (names.length > 1 ? kind !== "attributes" : kind === target.kind),
  );
  const tried = named.length > 1 ? trial() : undefined;
  if (!tried) return named[0]?.reading;
  const [best] = mergeOperations(named.flatMap((one) => judge(one, tried) ?? []));
  if (best) return best.reading;
  // An edit has broken a length, which must not change what the bytes are read as.
  const fitting = named.filter(
    ({ reading }) => reading.message && couldStart(tried.bytes, reading.message),
  );
  const [first, ...others] = (fitting.length > 0 ? fitting : named).map(({ reading }) => reading);
  return first && { ...first, alternatives: names.length > 1 ? others : undefined };
}

/** Everything that some bytes could be decoded as, with those that fit them best first. */
export function rankTargets(bytes: ByteView, registry: Registry): TargetChoice[] {
  const suggested: Candidate[] = [];
  const ranking = rankReadings(bytes, registry);
  const least = WORTH_SUGGESTING * (ranking[0]?.score ?? 0);
  for (const candidate of ranking.filter(({ score }) => score >= least))
    if (suggested.every((other) => areRivals(other, candidate)))
      if (suggested.push(candidate) === SUGGESTIONS) break;
  const choices = [
    ...suggested.map(({ target, symbol, fit }) => ({
      ...target,
      symbol,
      reason: fitText(fit, target.family),
    })),
    { ...PLAIN, symbol: "plain attributes" },
    ...familiesOf(registry)
      .flatMap(targetsOf)
      .map(({ target, symbol }) => ({ ...target, symbol })),
  ];
  const listed = new Set<string>();
  return choices.filter(
    ({ family, kind, name }) => listed.size < listed.add(`${family} ${kind} ${name}`).size,
  );
}
