// Holds attribute types, enum values, flags, operations and constants against the headers.
import type { NumberClaim } from "./claims.ts";
import { evaluate, type Headers } from "./compiler.ts";
import { ABSENT, CHECKED, growthExplains, mismatch, missing } from "./verdict.ts";
import type { Age, Verdict } from "./verdict.ts";

export function checkNumbers(claims: NumberClaim[], headers: Headers, age: Age): Verdict[] {
  const expressions = claims.map(({ expression }) => expression);
  const values = evaluate(headers, expressions);
  return claims.map((claim) => {
    const { expression, value, rises } = claim;
    const inC = values.get(expression);
    if (inC === undefined) return missing(claim, expression, age);
    if (sameBits(value, inC)) return CHECKED;
    // Before its `x-since`, the name may have stood for another number.
    if (claim.optional && age === "older") return ABSENT;
    if (rises && growthExplains(value, inC, age)) return ABSENT;
    return mismatch(claim, `${expression} is ${value} in the spec and ${inC} in C`);
  });
}

/** C's `1 << 31` is negative, and its `-1U` is not. */
function sameBits(a: bigint, b: bigint): boolean {
  const [low, high] = a < b ? [a, b] : [b, a];
  return a === b || (low < 0n && [1n << 32n, 1n << 64n].includes(high - low));
}
