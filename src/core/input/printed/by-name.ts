// What the readers of decoded prints look up in the specs.
import type { Integer } from "../../bytes/view.ts";
import type { ValuePlace } from "../../encode/named-values.ts";
import { integerBounds } from "../../encode/values.ts";
import type { Family, Layout, MessageSpec } from "../../spec/model.ts";
import type { Registry } from "../../spec/registry.ts";
import { NLA_TYPE_MASK } from "../../wire/header.ts";
import type { PrintedValue } from "./builder.ts";

export const messagesOf = (family: Family, toKernel: boolean): MessageSpec[] =>
  (toKernel ? family.toKernel : family.fromKernel).flatMap((specs) => specs ?? []);

/** Tools print a number as signed or not by their own idea of its type. */
export function asItsType(value: bigint, { spec, size }: ValuePlace): Integer {
  const bounds = integerBounds(spec, size);
  if (!bounds) return value;
  const range = bounds.max - bounds.min + 1n;
  if (value > bounds.max && value < range) return value - range;
  return value < bounds.min && value >= -range / 2n ? value + range : value;
}

/** Holds the place of an attribute whose name the spec lacks, under a type that means nothing. */
export function unnamedAttribute(name: string, among: Layout): PrintedValue {
  const reason = `${name} stands here, but the spec has no attribute of that name`;
  const isZeroTaken = among.kind === "record" && among.attributes?.byType[0] !== undefined;
  return { name: isZeroTaken ? NLA_TYPE_MASK : 0, madeUp: { part: "header", reason } };
}

export const typeDoubt = (reason: string | undefined): PrintedValue["madeUp"] =>
  reason === undefined ? undefined : { part: "type", reason };

/** The errno for which strerror() gives this text. */
export const errnoOfText = ({ control }: Registry, text: string): number | undefined =>
  control.enums.get("errno")?.entries.find(({ doc }) => doc === text)?.value;
