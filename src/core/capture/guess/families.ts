// Names the generic ids whose lookup is not in the capture, by which spec fits their messages.
import { LIMITS } from "../../bytes/limits.ts";
import { foldName, type Registry } from "../../spec/registry.ts";
import type { Binding } from "../passes/generic-families.ts";
import type { MessageIndex } from "../message-index.ts";
import { fitText, rankGenericFamilies, tellingPart } from "./trial.ts";

/** Less than this is what a command number and one 32-bit attribute give almost any family. */
const ENOUGH = 4;
/** But that much does tell where it fits one family flawlessly, and no other at all. */
const ENOUGH_ALONE = 2.5;
/** How far the best must be ahead of the next. */
const LEAD = 0.5;
/** A family that is not ours at all still has many attributes of the right size by chance. */
const FITTING_SHARE = 0.85;

/** `registry` has every generic family. */
export function inferFamilies(
  bindings: readonly Binding[],
  index: MessageIndex,
  registry: Registry,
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
    .map((binding) => ({
      binding,
      ranking: rankGenericFamilies(
        binding.samples.map((row) => tellingPart(index.view(row))),
        registry,
      ),
    }));
  // The clearest cases go first, since a family that has one id cannot have another at the same time.
  open.sort((a, b) => (b.ranking[0]?.fit.score ?? 0) - (a.ranking[0]?.fit.score ?? 0));
  for (const { binding, ranking } of open) {
    const [best, next] = ranking.filter(
      ({ family }) =>
        !holdersOf(binding.host, family.name).some((other) => overlap(other, binding)),
    );
    if (!best) continue;
    const enough = ranking.length === 1 && best.fit.against === 0 ? ENOUGH_ALONE : ENOUGH;
    if (best.fit.score < enough || best.fit.score - (next?.fit.score ?? 0) < LEAD) continue;
    if (best.fit.fittingAttributes < FITTING_SHARE * best.fit.attributes) continue;
    binding.name = best.family.name;
    holdersOf(binding.host, binding.name).push(binding);
    binding.origin = "inferred";
    binding.reason =
      fitText(best.fit, best.family.name) +
      (next ? `; the next best is ${next.family.name}` : ", and no other spec fits");
  }
}

const overlap = (a: Binding, b: Binding) => a.from <= b.last && b.from <= a.last;
