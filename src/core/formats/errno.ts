import type { EnumEntry } from "../spec/model.ts";
import { foldName, type Registry } from "../spec/registry.ts";
import { ofNumber, withoutNote, type ValueFormat, type ValueName } from "./format.ts";

/** The kernel sends errors negated in some places and not in others. */
export function errnoEntry(registry: Registry, value: number): EnumEntry | undefined {
  return registry.control.enums.get("errno")?.byValue.get(Math.abs(value));
}

function errnoNames(registry: Registry, sign = ""): ValueName[] {
  const entries = registry.control.enums.get("errno")?.entries ?? [];
  return entries.map(({ name, symbol, value, doc }) => ({
    name: sign + name,
    symbol: symbol && sign + symbol,
    value: BigInt(sign ? -value : value),
    doc,
  }));
}

export const errno: ValueFormat = {
  hasEitherSign: true,
  text: ofNumber((value, { context }) => {
    const entry = errnoEntry(context.surroundings.registry, value);
    return value === 0
      ? "success"
      : entry && `${value < 0 ? "-" : ""}${entry.symbol ?? ""} (${entry.doc ?? ""})`;
  }),
  brief: ofNumber(
    (value, { context }) =>
      errnoEntry(context.surroundings.registry, value)?.symbol ?? String(value),
  ),
  parse(text, { registry }) {
    if (text === "success") return 0;
    const wanted = foldName(withoutNote(text));
    return errnoNames(registry, text.startsWith("-") ? "-" : "").find(
      ({ name, symbol }) => foldName(symbol ?? name) === wanted || foldName(name) === wanted,
    )?.value;
  },
  names: (registry) => errnoNames(registry),
  // A signed errno is sent negated.
  choices: ({ layout }, { surroundings }) =>
    errnoNames(surroundings.registry, layout.kind === "integer" && layout.signed ? "-" : ""),
};
