// The functions that a refusal rule can call. Each gives undefined where it has no value.
import { distance } from "fastest-levenshtein";
import { parseIp } from "../../bytes/literals.ts";
import { sameBytes } from "../../bytes/sink.ts";
import type { Integer } from "../../bytes/view.ts";
import type { Field } from "../../decode/field.ts";
import { inNetworkOrder } from "../../formats/address.ts";
import { addressText, networkOf } from "../../formats/ip.ts";
import { nearest } from "../../spec/problem.ts";
import type { FunctionName, Table } from "../../spec/refusals/model.ts";
import { entryName } from "../../wire/selector.ts";
import { stringLength } from "../policy.ts";

export type Scalar = Integer | string | boolean;

/** The second operand is a table, or has been read to its value. */
type RuleFunction = (field: Field, other?: Scalar | Table) => Scalar | undefined;

export const isInteger = (value: unknown): value is Integer =>
  typeof value === "number" || typeof value === "bigint";

/** What a field goes by in a table. */
export const keyOf = (field: Field): string => entryName(field) ?? String(field.value);

/** Two edits make any short name of any other, so for those only letters out of order count. */
function isSlipOf(written: string, name: string): boolean {
  const sorted = (text: string) => Array.from(text).sort().join();
  return written.length > 4 || distance(written, name) < 2 || sorted(written) === sorted(name);
}

export const FUNCTIONS: Record<Exclude<FunctionName, "count">, RuleFunction> = {
  value: ({ value }) => value,
  size: ({ size }) => size,
  length(field) {
    const end = field.payload.indexOf(0);
    return end < 0 ? stringLength(field) : end;
  },
  byte: ({ payload }, position) => payload.at(Number(position)),
  masked: ({ value }, mask) =>
    isInteger(value) && isInteger(mask) ? BigInt(value) & BigInt(mask) : undefined,
  max(field) {
    const values =
      field.children.length > 0 ? field.children.map(({ value }) => value) : [...field.payload];
    return values.filter(isInteger).reduce<Integer>((a, b) => (b > a ? b : a), 0);
  },
  "is-zero": ({ view, start, end }) => view.isZero(start, end),
  "has-any": ({ value }, characters) =>
    typeof value === "string" &&
    typeof characters === "string" &&
    Array.from(characters).some((character) => value.includes(character)),
  within(field, prefix) {
    const [start = "", length = 128] = typeof prefix === "string" ? prefix.split("/") : [];
    const wanted = parseIp(start);
    return (
      wanted !== undefined && sameBytes(networkOf(inNetworkOrder(field), Number(length)), wanted)
    );
  },
  "prefix-length"(field) {
    const bytes = inNetworkOrder(field);
    const last = bytes.findLastIndex((byte) => byte !== 0);
    const byte = bytes[last];
    return byte === undefined ? 0 : 8 * last + Math.clz32(byte & -byte) - 23;
  },
  network: (field, length) =>
    isInteger(length) ? addressText(networkOf(inNetworkOrder(field), Number(length))) : undefined,
  nearest(field, table) {
    if (typeof table !== "object" || table.has(keyOf(field))) return undefined;
    const byLowerCase = new Map(Array.from(table.keys(), (name) => [name.toLowerCase(), name]));
    const written = keyOf(field).toLowerCase();
    const near = [...byLowerCase.keys()].filter((name) => isSlipOf(written, name));
    return byLowerCase.get(nearest(written, near) ?? "");
  },
  note: (field, table) => (typeof table === "object" ? table.get(keyOf(field)) : undefined),
};
