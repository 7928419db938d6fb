import { upperName } from "../compile/context.ts";
import type { Named } from "../model.ts";
import type { Merge } from "./merge.ts";
import { resemble } from "./numbers.ts";

/**
 * A spec that gives no `name-prefix` has not said what C calls a thing. The name that follows from the
 * default prefix, `NFTABLES_CMD_NEWRULE`, then gives way to the one beneath, `NFT_MSG_NEWRULE`.
 * `infix` is what that prefix has after the family's name.
 */
export function mergeNames(
  merge: Merge,
  upper: Named,
  lower: Named,
  infix: string,
): Pick<Named, "name" | "symbol" | "beneath"> {
  const { name, symbol } = upper;
  const isDefault = symbol?.startsWith(upperName(`${merge.upper.name}-${infix}-`));
  if (merge.isThorough || !isDefault || !lower.symbol || !resemble(upper, lower))
    return { name, symbol, beneath: lower };
  // Filters may have been written with the default.
  return {
    name,
    symbol: lower.symbol,
    beneath: { ...lower, beneath: { name, symbol, beneath: lower.beneath } },
  };
}
