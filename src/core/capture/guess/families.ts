// Names each generic id: as the user, the input or the capture's lookups say, or else by which spec
// fits its messages.
import { LIMITS } from "../../bytes/limits.ts";
import type { Input } from "../../input/frame.ts";
import type { SpecLibrary } from "../../spec/library.ts";
import { GENERIC } from "../../spec/protocols.ts";
import { foldName, type Registry } from "../../spec/registry.ts";
import type { Binding, Naming } from "../passes/generic-families.ts";
import type { MessageIndex } from "../message-index.ts";
import type { ReadOptions } from "../options.ts";
import { fitText, rankGenericFamilies, tellingPart, type FamilyFit } from "./trial.ts";

/** Less than this is what a command number and one 32-bit attribute give almost any family. */
const ENOUGH = 4;
/** But that much does tell where it fits one family flawlessly, and no other at all. */
const ENOUGH_ALONE = 2.5;
/** How far the best must be ahead of the next. */
const LEAD = 0.5;
/** A family that is not ours at all still has many attributes of the right size by chance. */
const FITTING_SHARE = 0.85;

export class FamilyNamer {
  /** Each holds until its binding gets another sample. */
  private readonly rankings = new WeakMap<Binding, { samples: number; ranking: FamilyFit[] }>();

  constructor(
    private readonly input: Input,
    private readonly library: SpecLibrary,
    private readonly options: ReadOptions,
  ) {}

  /** Names the bindings by all that is known now. Gives those whose name has changed. */
  async name(
    bindings: readonly Binding[],
    index: MessageIndex,
    infers: boolean,
  ): Promise<Binding[]> {
    const isUnnamed = (binding: Binding) =>
      this.statedNaming(binding).origin === "unknown" && binding.samples.length > 0;
    const registry =
      infers && bindings.some(isUnnamed)
        ? await this.library.registry(({ protocol }) => protocol === GENERIC)
        : undefined;
    const before = bindings.map(({ name }) => name);
    for (const binding of bindings) {
      const { name, origin, reason } = this.statedNaming(binding);
      Object.assign(binding, { name, origin, reason });
    }
    if (registry) inferFamilies(bindings, (binding) => this.ranking(binding, index, registry));
    return bindings.filter(({ name }, i) => name !== before[i]);
  }

  private statedNaming({ id, learned }: Binding): Naming {
    const chosen = this.options.families?.[id];
    if (chosen !== undefined) return { name: chosen ?? undefined, origin: "user" };
    const name = this.input.families?.[id];
    if (name === undefined || name === learned.name) return learned;
    return { name, origin: "inferred", reason: "the input gives this name in place of an id" };
  }

  private ranking(binding: Binding, index: MessageIndex, registry: Registry): FamilyFit[] {
    const known = this.rankings.get(binding);
    if (known?.samples === binding.samples.length) return known.ranking;
    const samples = binding.samples.map((row) => tellingPart(index.view(row)));
    const ranking = rankGenericFamilies(samples, registry);
    this.rankings.set(binding, { samples: samples.length, ranking });
    return ranking;
  }
}

function inferFamilies(
  bindings: readonly Binding[],
  rankingOf: (binding: Binding) => FamilyFit[],
): void {
  const holders = new Map<string, Binding[]>();
  const holdersOf = (host: number, name: string) => {
    const key = `${host} ${foldName(name)}`;
    const found = holders.get(key) ?? [];
    holders.set(key, found);
    return found;
  };
  for (const binding of bindings)
    if (binding.name !== undefined) holdersOf(binding.host, binding.name).push(binding);
  const open = bindings
    .filter(({ origin }) => origin === "unknown")
    .slice(0, LIMITS.inferredIds)
    .map((binding) => ({ binding, ranking: rankingOf(binding) }));
  // The clearest cases go first, since a family that has one id cannot have another at the same time.
  open.sort((a, b) => (b.ranking[0]?.fit.score ?? 0) - (a.ranking[0]?.fit.score ?? 0));
  for (const { binding, ranking } of open) {
    const isFree = ({ family }: FamilyFit) =>
      !holdersOf(binding.host, family.name).some((other) => overlap(other, binding));
    // A fallback spec's family counts only where it fits best, so that it never takes a name away.
    const isFallback = (one?: FamilyFit) => one?.family.place === "behind";
    const rivals = isFallback(ranking.find(isFree))
      ? ranking
      : ranking.filter((one) => !isFallback(one));
    const [best, next] = rivals.filter(isFree);
    if (!best) continue;
    const enough = rivals.length === 1 && best.fit.against === 0 ? ENOUGH_ALONE : ENOUGH;
    if (best.fit.score < enough || best.fit.score - (next?.fit.score ?? 0) < LEAD) continue;
    if (best.fit.fittingAttributes < FITTING_SHARE * best.fit.attributes) continue;
    const [, second] = ranking.filter(isFree);
    binding.name = best.family.name;
    holdersOf(binding.host, binding.name).push(binding);
    binding.origin = "inferred";
    binding.reason =
      fitText(best.fit, best.family.name) +
      (second ? `; the next best is ${second.family.name}` : ", and no other spec fits");
  }
}

const overlap = (a: Binding, b: Binding) => a.from <= b.last && b.from <= a.last;
