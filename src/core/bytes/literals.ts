// Numbers, addresses and bytes as people type them.
import { fromHex } from "./hex.ts";
import { exact, type Integer } from "./view.ts";

export function parseInteger(text: string): Integer | undefined {
  const [, sign, digits] = /^(-?)(\d+|0x[\da-f]+|0b[01]+)$/i.exec(text) ?? [];
  return digits === undefined ? undefined : exact(sign ? -BigInt(digits) : BigInt(digits));
}

/** "0a:01:00", "0a0100", "0x0a0100". */
export function parseBytes(text: string): Uint8Array | undefined {
  return /^(0x)?[\da-f]{2}([:-]?[\da-f]{2})*$/i.test(text)
    ? fromHex(text.replace(/^0x|[:-]/gi, ""))
    : undefined;
}

function parseIpv4(text: string): Uint8Array | undefined {
  const parts = text.split(".");
  return parts.length === 4 && parts.every((part) => /^\d{1,3}$/.test(part) && Number(part) < 256)
    ? Uint8Array.from(parts, Number)
    : undefined;
}

function parseIpv6(text: string): Uint8Array | undefined {
  const colon = text.lastIndexOf(":");
  const tail = parseIpv4(text.slice(colon + 1));
  const halves = (tail ? `${text.slice(0, colon)}:0:0` : text)
    .split("::")
    .map((half) => (half ? half.split(":") : []));
  const [before = [], after = []] = halves;
  const zeros = 8 - before.length - after.length;
  const wellFormed = halves.length === 2 ? zeros > 0 : halves.length === 1 && zeros === 0;
  if (!wellFormed || !halves.flat().every((group) => /^[\da-f]{1,4}$/i.test(group)))
    return undefined;
  const bytes = fromHex(
    [...before, ...Array<string>(zeros).fill("0"), ...after]
      .map((group) => group.padStart(4, "0"))
      .join(""),
  );
  if (tail) bytes.set(tail, 12);
  return bytes;
}

export const parseIp = (text: string): Uint8Array | undefined =>
  text.includes(":") ? parseIpv6(text) : parseIpv4(text);

/** An IPv4, IPv6 or hardware address. Eight pairs of digits are a hardware address. */
export function parseAddress(text: string): Uint8Array | undefined {
  if (/^[\da-f]{2}([:-][\da-f]{2})*$/i.test(text)) return parseBytes(text);
  return parseIp(text);
}
