// What came of holding one claim against the headers.
import type { Origin } from "../../src/core/spec/problem.ts";
import type { Claim } from "./claims.ts";

/** The kernel that the specs are written from. Later names carry `x-since`. */
export const REFERENCE = { major: 6, minor: 12 };

/** The headers at hand, beside those of the reference kernel. */
export type Age = "older" | "same" | "newer";

export type Verdict =
  { outcome: "checked" | "absent" } | { outcome: "mismatch"; text: string; origin: Origin };

export const CHECKED: Verdict = { outcome: "checked" };
export const ABSENT: Verdict = { outcome: "absent" };

export function mismatch({ origin }: Pick<Claim, "origin">, text: string): Verdict {
  return { outcome: "mismatch", text, origin };
}

/** Headers that should know every name leave a typo nowhere to hide. */
export function missing(claim: Claim, name: string, age: Age): Verdict {
  if (age === "older" || claim.optional) return ABSENT;
  return mismatch(claim, `${name} is not in the headers; see x-headers, x-c-name and x-since`);
}

/** Whether something that only ever grows could differ so in headers of this age. */
export function growthExplains(inSpec: number | bigint, inC: number | bigint, age: Age): boolean {
  return age === "older" ? inC < inSpec : age === "newer" && inC > inSpec;
}
