// Names the flags that differ between two fields.
import { hexNumber } from "../bytes/hex.ts";
import type { Field } from "../decode/field.ts";
import { flagsText, NLA_F_NESTED, NLA_F_NET_BYTEORDER } from "../wire/header.ts";
import { entriesOf } from "../decode/value-text.ts";
import { areFlags } from "../formats/index.ts";
import { inHeader } from "./in-header.ts";

/** The flags that only `b` has, and those that only `a` has. */
export interface FlagChanges {
  set?: string[];
  cleared?: string[];
}

export function typeFlags({ rawType = 0 }: Field): string[] {
  return [
    ...(rawType & NLA_F_NESTED ? ["NLA_F_NESTED"] : []),
    ...(rawType & NLA_F_NET_BYTEORDER ? ["NLA_F_NET_BYTEORDER"] : []),
  ];
}

export function changedBits(a: Field, b: Field): FlagChanges {
  if (a.kind !== "integer" || b.kind !== "integer") return {};
  if (inHeader(a, "nlmsg_flags")) {
    const only = (own: Field, other: Field) => {
      const bits = Number(own.value) & ~Number(other.value);
      return bits ? flagsText(bits, own.context.flagsKind, "NLM_F_").split("|") : [];
    };
    return { set: only(b, a), cleared: only(a, b) };
  }
  const namesBits = ({ spec }: Field) => spec.enumeration && areFlags(spec);
  return namesBits(a) && namesBits(b) ? flagChanges(flagNames(a), flagNames(b)) : {};
}

function flagNames(field: Field): string[] {
  const { entries, unnamed } = entriesOf(field);
  const names = entries.map(({ symbol, name }) => symbol ?? name);
  for (let bit = 1n; bit <= unnamed; bit <<= 1n) if (unnamed & bit) names.push(hexNumber(bit));
  return names;
}

export function flagChanges(a: string[], b: string[]): FlagChanges {
  const [inA, inB] = [new Set(a), new Set(b)];
  return { set: b.filter((name) => !inA.has(name)), cleared: a.filter((name) => !inB.has(name)) };
}
