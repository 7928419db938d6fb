// The subnets that a host's addresses connect it to.
import type { Octets } from "../../../access/record-reader.ts";
import type { Address } from "../../../replay/addresses.ts";
import { addressText, prefixOf } from "../../../replay/octets.ts";
import type { Refused } from "../explainer.ts";

/** A search is made for each refusal, so it ends early in a large table. */
const MOST_SEARCHED = 512;

export function searchable<Item>(items: Iterable<Item>): Item[] {
  const first: Item[] = [];
  for (const item of items) if (first.push(item) === MOST_SEARCHED) break;
  return first;
}

/** Those of the device come first. */
export function knownAddresses({ host }: Refused, family: number, ifindex = 0): Address[] {
  const own = ifindex ? searchable(host.addresses.on(family, ifindex).values()) : [];
  return [...new Set([...own, ...searchable(host.addresses.each(family))])];
}

export const networkOf = ({ local, peer, length }: Address): Octets =>
  prefixOf(peer || local, length, local.length);

export const isInSubnet = (other: Octets, address: Address): boolean =>
  other.length === address.local.length &&
  prefixOf(other, address.length, other.length) === networkOf(address);

/** "192.0.2.0/24" */
export const subnetText = (address: Address): string =>
  `${addressText(networkOf(address))}/${address.length}`;

/** "192.0.2.1/24" */
export const ownText = ({ local, length }: Pick<Address, "local" | "length">): string =>
  `${addressText(local)}/${length}`;

export const hasFlag = ({ describer, host }: Refused, address: Address, flag: string): boolean =>
  describer.address(host, address).flags.includes(flag);

export const reversed = (octets: Octets): Octets => Array.from(octets).reverse().join("");

export const isLinkLocal = (octets: Octets): boolean =>
  octets.length === 16 && prefixOf(octets, 10, 2) === "\xfe\x80";

/** The first that shares the most leading bits. */
export function closestTo(wanted: Octets, addresses: Address[]): Address | undefined {
  let best: [Address, number] | undefined;
  for (const address of addresses) {
    const bits = sharedBits(wanted, address.local);
    if (!best || bits > best[1]) best = [address, bits];
  }
  return best?.[0];
}

function sharedBits(a: Octets, b: Octets): number {
  for (let i = 0; i < a.length; i++) {
    const difference = a.charCodeAt(i) ^ b.charCodeAt(i);
    if (difference) return 8 * i + Math.clz32(difference) - 24;
  }
  return 8 * a.length;
}
