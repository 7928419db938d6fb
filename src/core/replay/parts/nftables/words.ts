// A ruleset's entries in words, for State and for the causes of refusals.
import type { Octets } from "../../../access/record-reader.ts";
import { toHex } from "../../../bytes/hex.ts";
import { cString } from "../../../bytes/text.ts";
import { addressText } from "../../octets.ts";
import { words } from "../../words.ts";
import type { Element, Member, Table } from "./entries.ts";
import type { ElementFacts, Hook, SetShape } from "./read.ts";

export const tableText = ({ family, name }: Pick<Table, "family" | "name">): string =>
  `${family} ${name}`;

export const nameText = ({ name, lacksName }: Member): string => (lacksName ? "(anonymous)" : name);

/** "chain", "map", "counter" */
export function nounOf(member: Member): string {
  if (member.kind === "object") return member.type;
  const flags = member.kind === "set" ? member.shape?.flags : undefined;
  return flags?.includes("NFT_SET_MAP") || flags?.includes("NFT_SET_OBJECT") ? "map" : member.kind;
}

/** "interval" for NFT_SET_INTERVAL. */
export const flagNames = (flags: readonly string[]): string[] =>
  flags.map((flag) => flag.replace(/^NFT_(TABLE_F|SET)_/, "").toLowerCase());

export function hookText({ name, priority, devices }: Hook): string {
  return words(
    name && `hook ${name}`,
    devices.length > 0 && `devices ${devices.join(", ")}`,
    priority !== undefined && `priority ${priority}`,
  );
}

const bytesOf = (octets: Octets) => Uint8Array.from(octets, (octet) => octet.charCodeAt(0));
const decimal = (octets: Octets) => String(parseInt(toHex(bytesOf(octets)), 16));

/** The types that read the same on every host, each with its size. */
const READABLE: Record<string, [size: number, text: (octets: Octets) => string] | undefined> = {
  ipv4_addr: [4, addressText],
  ipv6_addr: [16, addressText],
  ether_addr: [6, addressText],
  inet_service: [2, decimal],
  inet_proto: [1, decimal],
  ifname: [16, (octets) => `"${cString(bytesOf(octets))}"`],
};

const REGISTER_SIZE = 4;

/** Each part of a concatenation fills whole registers. What fits no known type is in hex. */
export function valueText(value: Octets, types: readonly string[] = []): string {
  const parts: string[] = [];
  let at = 0;
  for (const type of types) {
    const [size, text] = READABLE[type] ?? [];
    if (!size || !text) break;
    parts.push(text(value.slice(at, at + size)));
    at += types.length > 1 ? Math.ceil(size / REGISTER_SIZE) * REGISTER_SIZE : size;
  }
  const isRead = parts.length === types.length && at === value.length;
  return isRead ? parts.join(" . ") : `0x${toHex(bytesOf(value))}`;
}

/** `end` is the first key past the interval that this element starts, if it is known. */
export function keyText(element: ElementFacts, shape: SetShape | undefined, end?: Octets): string {
  if (element.key === "") return "*";
  const last = end === undefined ? element.keyEnd : before(end);
  const keys = last && last !== element.key ? [element.key, last] : [element.key];
  const [first = [], second = []] = keys.map((key) => valueText(key, shape?.keyTypes).split(" . "));
  return first
    .map((part, i) => ((second[i] ?? part) === part ? part : `${part}-${second[i]}`))
    .join(" . ");
}

/** The key that is one less. Before zeros come all ones, which is how an interval runs to the top. */
function before(key: Octets): Octets {
  const bytes = bytesOf(key);
  const lowest = bytes.findLastIndex((byte) => byte !== 0);
  return String.fromCharCode(...bytes.map((byte, i) => (i < lowest ? byte : byte - 1)));
}

/** What a map's element leads to. */
export function dataText({ data, verdict, target, set }: Element): string | undefined {
  if (target) return [verdict, nameText(target)].filter(Boolean).join(" ");
  return verdict ?? (data ? valueText(data, set.shape?.dataTypes) : undefined);
}
