// IP addresses as text.
import { hexPair, toHex } from "../bytes/hex.ts";

/** A list of routes prints millions of addresses, and looking a byte's text up beats converting it. */
function byTable(textOf: (byte: number) => string): (byte?: number) => string {
  const texts = Array.from({ length: 256 }, (_, byte) => textOf(byte));
  return (byte = 0) => texts[byte] ?? "";
}

const decimal = byTable(String);
const dotted = byTable((byte) => `${byte}.`);
const hex = byTable((byte) => byte.toString(16));

const groupText = (group: number) =>
  group > 0xff ? hex(group >> 8) + hexPair(group & 0xff) : hex(group);

export function ipv4Text(bytes: Uint8Array, at = 0): string {
  return dotted(bytes[at]) + dotted(bytes[at + 1]) + dotted(bytes[at + 2]) + decimal(bytes[at + 3]);
}

function groupsOf(bytes: Uint8Array, start = 0): number[] {
  const groups: number[] = [];
  for (let at = start; at < start + 16; at += 2)
    groups.push(((bytes[at] ?? 0) << 8) | (bytes[at + 1] ?? 0));
  return groups;
}

const isMapped = (groups: number[]) =>
  groups[5] === 0xffff && groups.slice(0, 5).every((group) => group === 0);

/** As RFC 5952 has it: the first of the longest runs of two or more zero groups becomes "::". */
export function ipv6Text(bytes: Uint8Array, at = 0): string {
  const groups = groupsOf(bytes, at);
  if (isMapped(groups)) return `::ffff:${ipv4Text(bytes, at + 12)}`;
  let runEnd = -1;
  let runLength = 1;
  for (let i = 0, zeros = 0; i < 8; i++) {
    zeros = groups[i] === 0 ? zeros + 1 : 0;
    if (zeros <= runLength) continue;
    runEnd = i + 1;
    runLength = zeros;
  }
  let text = "";
  for (let i = 0; i < 8; i++) {
    if (i === runEnd - runLength) text += "::";
    else if (i < runEnd - runLength || i >= runEnd)
      text += (i === 0 || i === runEnd ? "" : ":") + groupText(groups[i] ?? 0);
  }
  return text;
}

const MULTICAST_SCOPES = new Map([
  [0x0, "reserved"],
  [0x1, "interface-local"],
  [0x2, "link-local"],
  [0x3, "reserved (realm-local since RFC 7346)"],
  [0x4, "admin-local"],
  [0x5, "site-local"],
  [0x8, "organization-local"],
  [0xe, "global"],
  [0xf, "reserved"],
]);

/** The scope that RFC 4291 gives an address. */
export function ipv6Scope(bytes: Uint8Array): string {
  const groups = groupsOf(bytes);
  const [first = 0] = groups;
  if (first >> 8 === 0xff) return `multicast, ${MULTICAST_SCOPES.get(first & 0xf) ?? "unassigned"}`;
  if ((first & 0xffc0) === 0xfe80) return "link-local";
  if ((first & 0xffc0) === 0xfec0) return "site-local, deprecated";
  if ((first & 0xfe00) === 0xfc00) return "global, unique local";
  if (isMapped(groups)) return "global, IPv4-mapped";
  if (groups.slice(0, 7).some((group) => group !== 0) || (groups[7] ?? 0) > 1) return "global";
  return groups[7] === 1 ? "link-local, loopback" : "unspecified";
}

/** By its length: IPv4, IPv6, or else a hardware address. */
export function addressText(bytes: Uint8Array): string {
  if (bytes.length === 4) return ipv4Text(bytes);
  return bytes.length === 16 ? ipv6Text(bytes) : toHex(bytes, ":");
}

/** The first `length` bits of an address, and zeros after them. */
export const networkOf = (address: Uint8Array, length: number): Uint8Array =>
  Uint8Array.from(
    address,
    (byte, i) => byte & (0xff00 >> Math.max(0, Math.min(8, length - 8 * i))),
  );
