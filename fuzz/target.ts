import { FilterError } from "../src/core/filter/error.ts";
import { InputError } from "../src/core/input/frame.ts";
import { Random } from "./random.ts";

export interface Target {
  /** `group` or `group:member`. */
  name: string;
  /** Makes one input and tries it. What it gives to `show` is printed in a replay. */
  run(random: Random, show: (input: unknown) => void): Promise<void> | void;
}

export type Outcome = "taken" | "refused" | Error;

/** The same target and seed always give the same input. */
export async function attempt(
  target: Target,
  seed: number,
  show: (input: unknown) => void = () => undefined,
): Promise<Outcome> {
  try {
    await target.run(new Random(seed), show);
    return "taken";
  } catch (error) {
    if (error instanceof InputError || error instanceof FilterError) return "refused";
    return error instanceof Error ? error : new Error(String(error));
  }
}
