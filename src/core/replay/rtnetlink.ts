// What the replay needs of rtnetlink. It reads bytes and builds no tree, as a million take too long.
import { cString } from "../bytes/text.ts";
import { align4, type ByteView } from "../bytes/view.ts";
import { addressText as textOfBytes } from "../formats/ip.ts";
import { ATTRIBUTE_HEADER_SIZE, NLA_TYPE_MASK } from "../wire/header.ts";

export const [AF_UNSPEC, AF_INET, AF_BRIDGE, AF_INET6] = [0, 2, 7, 10];
export const IP_FAMILIES = [AF_INET, AF_INET6];

export const [RTM_NEWLINK, RTM_DELLINK, RTM_GETLINK, RTM_SETLINK] = [16, 17, 18, 19];
export const [RTM_NEWADDR, RTM_DELADDR, RTM_GETADDR] = [20, 21, 22];
export const [RTM_NEWROUTE, RTM_DELROUTE, RTM_GETROUTE] = [24, 25, 26];
export const [RTM_NEWNEIGH, RTM_DELNEIGH, RTM_GETNEIGH] = [28, 29, 30];
export const [RTM_NEWNEIGHTBL, RTM_SETNEIGHTBL] = [64, 67];
export const RTM_DELNEXTHOP = 105;

export const [NLM_F_REPLACE, NLM_F_EXCL, NLM_F_CREATE, NLM_F_APPEND] = [0x100, 0x200, 0x400, 0x800];
export const NLM_F_DUMP_FILTERED = 0x20;

/** An address as a character for each byte, which compares, sorts and keys a map. Empty for none. */
export type Octets = string;

/** Above the highest attribute type that the replay reads. */
const TYPES = 64;

/** A run of attributes by type. As in the kernel, the last of a type holds and a bad length ends it. */
export class Attributes {
  private readonly offsets: (number | undefined)[] = [];

  constructor(
    private readonly view: ByteView,
    start: number,
    end = view.length,
  ) {
    for (let at = start; at + ATTRIBUTE_HEADER_SIZE <= end;) {
      const length = view.u16(at);
      if (length < ATTRIBUTE_HEADER_SIZE || at + length > end) break;
      const type = view.u16(at + 2) & NLA_TYPE_MASK;
      if (type < TYPES) this.offsets[type] = at;
      at += align4(length);
    }
  }

  get types(): number[] {
    return Object.keys(this.offsets).map(Number);
  }

  has(type: number): boolean {
    return this.offsets[type] !== undefined;
  }

  payload(type: number): ByteView | undefined {
    const at = this.offsets[type];
    if (at === undefined) return undefined;
    return this.view.slice(at + ATTRIBUTE_HEADER_SIZE, at + this.view.u16(at));
  }

  /** The kernel reads the start of a payload that is too long. */
  integer(type: number, size = 4): number | undefined {
    const at = this.offsets[type];
    if (at === undefined || this.view.u16(at) < ATTRIBUTE_HEADER_SIZE + size) return undefined;
    return Number(this.view.integer(at + ATTRIBUTE_HEADER_SIZE, size, false));
  }

  octets(type: number, limit = Infinity): Octets {
    const at = this.offsets[type];
    if (at === undefined) return "";
    const size = Math.min(this.view.u16(at) - ATTRIBUTE_HEADER_SIZE, limit);
    const codes: number[] = [];
    for (let i = 0; i < size; i++) codes.push(this.view.u8(at + ATTRIBUTE_HEADER_SIZE + i));
    return String.fromCharCode(...codes);
  }

  string(type: number): string | undefined {
    const payload = this.payload(type);
    return payload && cString(payload.bytes());
  }

  nested(type: number): Attributes | undefined {
    const payload = this.payload(type);
    return payload && new Attributes(payload, 0);
  }
}

export const addressSize = (family: number): number => (family === AF_INET ? 4 : 16);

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
