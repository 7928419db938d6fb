// Runs targets in turns, and keeps the score.
import { attempt, type Target } from "./target.ts";

export interface Tally {
  target: Target;
  inputs: number;
  refused: number;
  faults: number;
}

export interface Plan {
  firstSeed: number;
  inputs: number;
  seconds: number;
  starting(target: number, seed: number): void;
  /** Only the first fault of each kind. */
  found(target: Target, seed: number, fault: Error): void;
}

/** Each target gets the same time, so the quick ones try the most inputs. */
const TURN_MS = 20;

export async function campaign(targets: Target[], plan: Plan): Promise<Tally[]> {
  const tallies = targets.map((target) => ({ target, inputs: 0, refused: 0, faults: 0 }));
  const kinds = new Set<string>();
  const deadline = performance.now() + 1000 * plan.seconds;
  let total = 0;
  while (total < plan.inputs && performance.now() < deadline)
    for (const [position, tally] of tallies.entries())
      for (const end = performance.now() + TURN_MS; performance.now() < end; total++) {
        const seed = plan.firstSeed + tally.inputs++;
        plan.starting(position, seed);
        const outcome = await attempt(tally.target, seed);
        if (outcome === "refused") tally.refused++;
        if (typeof outcome === "string") continue;
        tally.faults++;
        const kind = tally.target.name + outcome.message.replace(/:.*|\d+/gs, "");
        if (!kinds.has(kind)) plan.found(tally.target, seed, outcome);
        kinds.add(kind);
      }
  return tallies;
}
