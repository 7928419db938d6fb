// How the types that two layers give one field stand to each other.
import type { FormatName } from "../format-names.ts";
import type { FieldSpec, Layout } from "../model.ts";

const IP_HINTS: readonly (FormatName | undefined)[] = ["ipv4", "ipv6", "ipv4-or-v6"];

/** Such a hint reads an integer in network order, whatever the spec says. */
export const isIpAddress = ({ format }: FieldSpec): boolean => IP_HINTS.includes(format);

const isGroup = ({ kind }: Layout) => kind === "record" || kind === "packed" || kind === "indexed";

/** Whether a field's type says only that there are bytes, where the other layer knows what is in them. */
export function defersTo(own: FieldSpec, other: FieldSpec): boolean {
  if (own.layout.kind === "unknown") return true;
  const isBare = own.layout.kind === "bytes" && !own.format;
  return isBare && (isGroup(other.layout) || other.layout.kind === "unknown");
}

export const differInOrder = (a: FieldSpec, b: FieldSpec) =>
  a.layout.kind === "integer" &&
  b.layout.kind === "integer" &&
  a.layout.size !== 1 &&
  a.byteOrder !== b.byteOrder &&
  !(isIpAddress(a) && isIpAddress(b));

/** Whether what describes the one's value holds for the other's. */
export function readAlike(a: FieldSpec, b: FieldSpec): boolean {
  if (a.layout.kind === "record" && b.layout.kind === "record")
    return !a.layout.struct === !b.layout.struct;
  return a.layout.kind === b.layout.kind && !differInOrder(a, b);
}
