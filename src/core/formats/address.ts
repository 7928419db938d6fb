// What the formats of addresses share.
import { parseAddress } from "../bytes/literals.ts";
import { counted } from "../bytes/text.ts";
import type { FieldSpec } from "../spec/model.ts";
import type { FieldFacts, Reading } from "./field.ts";
import { checkSize, EncodeError, type Slot } from "./slot.ts";

export const address = (value: string): Reading<never> => ({ kind: "address", value });

/** An address is in network order even where a spec gives it an integer type and no byte order. */
export const isStoredBackwards = ({ layout, byteOrder }: FieldSpec): boolean =>
  layout.kind === "integer" && byteOrder === "little";

export const inNetworkOrder = ({ spec, payload }: FieldFacts): Uint8Array =>
  isStoredBackwards(spec) ? payload.toReversed() : payload;

export const sizeOfSlot = ({ spec: { layout }, size }: Pick<Slot, "spec" | "size">) =>
  size ?? (layout.kind === "integer" ? layout.size : undefined);

/** Eight groups of two digits can be a hardware address or an IPv6 one; a leading zero decides. */
const asIpv6 = (text: string) => (/^(\w\w:){7}\w\w$/.test(text) ? `0${text}` : text);

export function ipBytes(text: string): Uint8Array {
  const bytes = parseAddress(asIpv6(text));
  if (bytes && (text.includes(".") || (bytes.length === 16 && text.split(":").length <= 9)))
    return bytes;
  throw new EncodeError(`"${text}" is not an IP address.`);
}

/** An IP or a hardware address. */
export function anyAddressBytes(text: string, slot: Slot): Uint8Array {
  const bytes = parseAddress(sizeOfSlot(slot) === 16 ? asIpv6(text) : text);
  if (bytes) return bytes;
  throw new EncodeError(`"${text}" is not an address.`);
}

export function stored(bytes: Uint8Array, slot: Slot): Uint8Array {
  checkSize(bytes, sizeOfSlot(slot), slot.spec);
  return isStoredBackwards(slot.spec) ? bytes.toReversed() : bytes;
}

export const anyAddressHint = (_: FieldSpec, size: number | undefined): string =>
  size === undefined ? "an address" : `an address of ${counted(size, "byte")}`;
