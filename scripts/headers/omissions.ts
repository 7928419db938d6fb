// Finds what a spec leaves out of the C enums that it draws on.
import { enumsIn, isSentinel } from "./c-source.ts";
import type { NumberClaim } from "./claims.ts";
import { evaluate, preprocess, type Headers } from "./compiler.ts";
import { mismatch, type Verdict } from "./verdict.ts";

/**
 * `named` holds the C names of all the specs, since families share enums such as RTM_*.
 * What is reported joins it, so that it is reported once.
 */
export function findOmissions(
  claims: NumberClaim[],
  named: Set<string>,
  headers: Headers,
): Verdict[] {
  const bySymbol = new Map(claims.map((claim) => [claim.symbol, claim]));
  const used = enumsIn(preprocess(headers)).flatMap(({ enumerators }) => {
    const names = enumerators.filter((...each) => !isSentinel(...each)).map(({ name }) => name);
    const claim = names.map((name) => bySymbol.get(name)).find(Boolean);
    return claim ? [{ names, claim }] : [];
  });
  const values = evaluate(
    headers,
    used.flatMap(({ names }) => names),
  );
  return used.flatMap(({ names, claim }) => {
    // An alias needs no line of its own, and nor does the 0 that stands for nothing.
    const covered = new Set(
      names.filter((name) => named.has(name)).map((name) => values.get(name)),
    );
    const omitted = names.filter((name) => !covered.has(values.get(name)) && values.get(name));
    for (const name of omitted) named.add(name);
    const text = `the enum of ${claim.symbol} also has ${omitted.join(", ")}`;
    return omitted.length > 0 ? [mismatch(claim, text)] : [];
  });
}
