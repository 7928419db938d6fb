// A single value in words: names of enums and flags, units, formats.
import { toHex } from "../bytes/hex.ts";
import { printable } from "../bytes/text.ts";
import type { Integer } from "../bytes/view.ts";
import type { EnumEntry, Enumeration } from "../spec/model.ts";
import { isUnread, unreadText } from "./blanks.ts";
import type { Field } from "./field.ts";
import { areFlags, formatOf } from "../formats/index.ts";
import { quantityText } from "./units.ts";
import { likelyReadings } from "./unknown.ts";

/** Opaque bytes show this many; the hex dump has the rest. */
const SHOWN_BYTES = 32;

/** The entries that an integer's value names, and the bits that none does. */
export function entriesOf(field: Field): { entries: EnumEntry[]; unnamed: bigint } {
  const { enumeration } = field.spec;
  const { value } = field;
  if (!enumeration || (typeof value !== "number" && typeof value !== "bigint"))
    return { entries: [], unnamed: 0n };
  if (areFlags(field.spec)) return flagsOf(enumeration, value, field.size);
  const entry = enumeration.byValue.get(Number(value));
  return { entries: entry ? [entry] : [], unnamed: 0n };
}

function flagsOf(enumeration: Enumeration, value: Integer, size: number) {
  const entries: EnumEntry[] = [];
  const digits = BigInt.asUintN(8 * size, BigInt(value)).toString(2);
  let unnamed = "";
  for (let i = 0; i < digits.length; i++) {
    const entry = digits[i] === "1" ? enumeration.byValue.get(digits.length - 1 - i) : undefined;
    if (entry) entries.unshift(entry);
    unnamed += entry ? "0" : digits.charAt(i);
  }
  return { entries, unnamed: BigInt(`0b${unnamed}`) };
}

function enumText(field: Field, brief: boolean): string | undefined {
  const { entries, unnamed } = entriesOf(field);
  const names = entries.map((entry) => (brief ? entry.name : (entry.symbol ?? entry.name)));
  if (unnamed) names.push(`0x${unnamed.toString(16)}`);
  if (names.length === 0) return undefined;
  const notes = brief ? [] : entries.flatMap((entry) => entry.note ?? []);
  return printable(
    names.join(brief ? "," : "|") + (notes.length > 0 ? ` (${notes.join("; ")})` : ""),
  );
}

function hexText({ payload }: Field): string {
  return (
    toHex(payload.subarray(0, SHOWN_BYTES)) +
    (payload.length > SHOWN_BYTES ? `… (${payload.length} bytes)` : "")
  );
}

/** Undefined for a group, whose text comes from its fields. `brief` is the form for summaries. */
export function valueText(field: Field, brief: boolean): string | undefined {
  if (isUnread(field)) return unreadText(field, brief);
  const { spec, kind, value } = field;
  const format = spec.format && formatOf(spec);
  const named =
    (spec.enumeration && enumText(field, brief)) ??
    (brief ? format?.brief?.(field) : undefined) ??
    format?.text?.(field);
  if (named !== undefined) return named;

  switch (kind) {
    case "integer":
      return spec.unit
        ? printable(quantityText(Number(value) * (spec.scale ?? 1), spec.unit, brief))
        : String(value);
    case "string":
      return printable(String(value));
    case "address":
      return String(value);
    case "flag":
      return brief ? printable(field.name) : "set";
    case "bytes":
    case "padding":
      return hexText(field);
    case "unknown": {
      if (field.children.length > 0) return "maybe nested attributes";
      const readings = likelyReadings(field);
      if (brief) return readings[0]?.replace(/^[us]\d+ /, "") ?? hexText(field);
      return readings.length > 0 ? `maybe ${readings.join(" or ")}` : hexText(field);
    }
    case "group":
      return undefined;
  }
}
