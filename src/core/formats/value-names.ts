// The names that a field's numbers go by, and reading text that uses them.
import { parseInteger } from "../bytes/literals.ts";
import { exact, type Integer } from "../bytes/view.ts";
import type { FieldSpec } from "../spec/model.ts";
import { foldName, type Registry } from "../spec/registry.ts";
import type { MessageFacts } from "./field.ts";
import type { ParseTarget, ValueName } from "./format.ts";
import { areFlags, formatOf } from "./index.ts";

/** Those of its enum, or else of its format. Without a message, the names of any message. */
export function valueNames(
  spec: FieldSpec,
  registry: Registry,
  message?: MessageFacts,
): ValueName[] {
  if (!spec.enumeration) return formatOf(spec).names?.(registry, message) ?? [];
  const areBits = areFlags(spec);
  return spec.enumeration.entries.map(({ name, symbol, value, doc }) => ({
    name,
    symbol,
    doc,
    value: areBits ? 1n << BigInt(Math.min(value, 4096)) : enumValue(value),
  }));
}

/** The names to offer for a field of this message. */
export function choicesFor(spec: FieldSpec, message: MessageFacts): ValueName[] {
  return (
    formatOf(spec).choices?.(spec, message) ??
    valueNames(spec, message.surroundings.registry, message)
  );
}

/** A spec's numbers are doubles, in which the largest 64-bit values round up by one. */
const enumValue = (value: number) =>
  BigInt(value) - (value === 2 ** 64 || value === 2 ** 63 ? 1n : 0n);

/** A number, what the field's format prints, a name, or several of these joined by `|`. */
export function parseValue(
  text: string,
  spec: FieldSpec,
  registry: Registry,
  message?: MessageFacts,
): Integer | undefined {
  const target = { spec, registry, message };
  let value = 0n;
  for (const part of text.split("|").map((one) => one.trim())) {
    const one = parseInteger(part) ?? namedValue(part, target) ?? formattedValue(part, target);
    if (one === undefined) return undefined;
    value |= BigInt(one);
  }
  return exact(value);
}

function formattedValue(text: string, target: ParseTarget): Integer | undefined {
  const value = formatOf(target.spec).parse?.(text, target);
  return typeof value === "number" || typeof value === "bigint" ? value : undefined;
}

function namedValue(text: string, { spec, registry, message }: ParseTarget): bigint | undefined {
  const wanted = foldName(text);
  const names = valueNames(spec, registry, message);
  return (
    names.find(({ symbol }) => symbol !== null && foldName(symbol) === wanted) ??
    names.find(({ name }) => foldName(name) === wanted)
  )?.value;
}
