// Addresses and keys as strings with a character for each byte.
import type { Octets } from "../access/record-reader.ts";
import { addressText as textOfBytes } from "../formats/ip.ts";

/** An address is empty where there is none. */
export type { Octets };

/** A number as four characters that sort as it does. */
export const sortable = (value: number): string =>
  String.fromCharCode(value >>> 24, (value >>> 16) & 0xff, (value >>> 8) & 0xff, value & 0xff);

/** The first `length` bits of an address, in `size` bytes. */
export function prefixOf(address: Octets, length: number, size: number): Octets {
  const codes: number[] = [];
  for (let i = 0; i < size; i++) {
    const bits = Math.max(0, Math.min(8, length - 8 * i));
    codes.push((i < address.length ? address.charCodeAt(i) : 0) & (0xff00 >> bits));
  }
  return String.fromCharCode(...codes);
}

function bytesOf(octets: Octets): Uint8Array {
  const bytes = new Uint8Array(octets.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = octets.charCodeAt(i);
  return bytes;
}

/** An IP address, or else a link-layer address; a tunnel's link-layer address is an IP address. */
export const addressText = (octets: Octets): string => textOfBytes(bytesOf(octets));
