// The names of operations, which nlmsg_type or a generic header's command gives by number.
import { printable } from "../bytes/text.ts";
import type { Family, MessageSpec } from "../spec/model.ts";
import type { FieldFacts } from "./field.ts";
import type { ValueName } from "./format.ts";

export const operationName = ({ context: { spec } }: FieldFacts): string | undefined =>
  spec && printable(spec.symbol ?? spec.name);

const valueName = ({ name, symbol, value, doc }: MessageSpec): ValueName => ({
  name,
  symbol,
  doc,
  value: BigInt(value),
});

/** In both directions. */
export const allOperations = (families: readonly Family[]): ValueName[] =>
  families
    .flatMap(({ toKernel, fromKernel }) => [...toKernel, ...fromKernel])
    .flatMap((messages) => messages ?? [])
    .map(valueName);

/** In one direction, and each name once. */
export function operationsOf(family: Family, toKernel: boolean): ValueName[] {
  const named = new Map<string, ValueName>();
  for (const message of (toKernel ? family.toKernel : family.fromKernel).flatMap(
    (list) => list ?? [],
  ))
    if (!named.has(message.symbol ?? message.name))
      named.set(message.symbol ?? message.name, valueName(message));
  return [...named.values()];
}
