// Addresses and keys as strings with a character for each byte. An address is empty where there is none.
import type { Octets } from "../access/record-reader.ts";
import { addressText as textOfBytes } from "../formats/ip.ts";

/** The first `length` bits of an address, in `size` bytes. */
export function prefixOf(address: Octets, length: number, size: number): Octets {
  if (address.length === size && isZeroPast(address, length)) return address;
  const codes: number[] = [];
  for (let i = 0; i < size; i++) {
    const bits = Math.max(0, Math.min(8, length - 8 * i));
    codes.push((i < address.length ? address.charCodeAt(i) : 0) & (0xff00 >> bits));
  }
  return String.fromCharCode(...codes);
}

function isZeroPast(address: Octets, bits: number): boolean {
  for (let i = bits >> 3; i < address.length; i++)
    if (address.charCodeAt(i) & (i === bits >> 3 ? 0xff >> (bits & 7) : 0xff)) return false;
  return true;
}

function bytesOf(octets: Octets): Uint8Array {
  const bytes = new Uint8Array(octets.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = octets.charCodeAt(i);
  return bytes;
}

/** An IP address, or else a link-layer address; a tunnel's link-layer address is an IP address. */
export const addressText = (octets: Octets): string => textOfBytes(bytesOf(octets));
