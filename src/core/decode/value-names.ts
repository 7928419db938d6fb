// The names that a field's number can be given by, in a filter or an edit.
import { parseHandle, parseInteger } from "../bytes/literals.ts";
import { exact, type Integer } from "../bytes/view.ts";
import type { FieldSpec } from "../spec/model.ts";
import { GENERIC } from "../spec/protocols.ts";
import { foldName, type Registry } from "../spec/registry.ts";
import { FORMATS } from "../formats/index.ts";
import { ALL_FLAGS } from "../wire/header.ts";

export interface ValueName {
  name: string;
  symbol: string | null;
  value: bigint;
  doc?: string;
}

export function valueNames(
  { enumeration, asFlags, format }: FieldSpec,
  registry: Registry,
): ValueName[] {
  const areBits = asFlags === true || (format !== undefined && FORMATS[format].gives === "integer");
  const entries = (format === "errno" ? registry.control.enums.get("errno") : enumeration)?.entries;
  if (entries)
    return entries.map(({ name, symbol, value, doc }) => ({
      name,
      symbol,
      doc,
      value: areBits ? 1n << BigInt(Math.min(value, 4096)) : enumValue(value),
    }));
  if (format === "message-flags")
    return ALL_FLAGS.map(([mask, name]) => ({
      name,
      symbol: `NLM_F_${name}`,
      value: BigInt(mask),
    }));
  if (format !== "message-type" && format !== "message-command") return [];
  return [registry.control, ...registry.families]
    .filter(({ protocol }) => (protocol === GENERIC) === (format === "message-command"))
    .flatMap(({ toKernel, fromKernel }) =>
      [...toKernel, ...fromKernel].flatMap((messages) => messages ?? []),
    )
    .map(({ name, symbol, value, doc }) => ({ name, symbol, doc, value: BigInt(value) }));
}

/** A spec's numbers are doubles, in which the largest 64-bit values round up by one. */
const enumValue = (value: number) =>
  BigInt(value) - (value === 2 ** 64 || value === 2 ** 63 ? 1n : 0n);

/** A number, a name, or several joined by `|`. */
export function parseValue(text: string, spec: FieldSpec, registry: Registry): Integer | undefined {
  let value = 0n;
  for (const part of text.split("|").map((one) => one.trim())) {
    const one =
      parseInteger(part) ??
      (spec.format === "tc-handle" ? parseHandle(part) : undefined) ??
      namedValue(part, spec, registry);
    if (one === undefined) return undefined;
    value |= BigInt(one);
  }
  return exact(value);
}

function namedValue(text: string, spec: FieldSpec, registry: Registry): bigint | undefined {
  const negated = spec.format === "errno" && text.startsWith("-");
  const wanted = foldName(negated ? text.slice(1) : text);
  const names = valueNames(spec, registry);
  const value = (
    names.find(({ symbol }) => symbol !== null && foldName(symbol) === wanted) ??
    names.find(({ name }) => foldName(name) === wanted)
  )?.value;
  return value !== undefined && negated ? -value : value;
}
