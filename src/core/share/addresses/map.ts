// Replaces addresses one for one, so that two that share a prefix still do.
import { toHex } from "../../bytes/hex.ts";
import { parseAddress } from "../../bytes/literals.ts";

/** An address stays inside or outside each of these. */
const SCOPES = [
  ...["0.0.0.0/8", "10.0.0.0/8", "100.64.0.0/10", "127.0.0.0/8", "169.254.0.0/16"],
  ...["172.16.0.0/12", "192.168.0.0/16", "224.0.0.0/3"],
  ...[
    "::/127",
    "::ffff:0:0/96",
    "2000::/3",
    "fc00::/8",
    "fd00::/8",
    "fe80::/64",
    "fec0::/10",
    "ff00::/8",
  ],
];
const MAPPED_PREFIX = "00000000000000000000ffff";
/** The bits of a hardware address's first byte that say "group" and "locally assigned". */
const HARDWARE_SCOPE = 0b11;

const isZero = (bytes: Uint8Array) => bytes.every((byte) => byte === 0);
const isMapped = (address: Uint8Array) =>
  address.length === 16 && toHex(address).startsWith(MAPPED_PREFIX);

/** Unspecified, loopback, multicast and broadcast addresses tell nothing about a host. */
export function isSpecial(address: Uint8Array): boolean {
  const [first = 0] = address;
  if (isMapped(address)) return isSpecial(address.subarray(12));
  if (address.length === 4) return first === 0 || first === 127 || first >= 224;
  if (address.length === 16)
    return first === 0xff || (isZero(address.subarray(0, 15)) && (address[15] ?? 0) <= 1);
  return (first & 1) === 1 || isZero(address);
}

/**
 * Each bit is flipped or not by a coin that is tossed once for the bits before it. The coins are
 * thrown away with the map, so there is no key to find.
 */
export class AddressMap {
  /** By length and leading bytes: the 255 coins for the next byte, as a binary tree. */
  private readonly coins = new Map<string, Uint8Array>();

  constructor() {
    for (const scope of SCOPES) {
      const [address = "", bits] = scope.split("/");
      this.keep(parseAddress(address) ?? new Uint8Array(0), 0, Number(bits));
    }
  }

  /** A network's address is to end in zeros still. Call it for all before the first `replace`. */
  expect(address: Uint8Array): void {
    if (isMapped(address)) this.expect(address.subarray(12));
    else if ((address.length === 4 || address.length === 16) && address.at(-1) === 0)
      this.keep(address, 8 * (address.findLastIndex(Boolean) + 1), 8 * address.length);
  }

  replace(address: Uint8Array): Uint8Array {
    const replaced = Uint8Array.from(address);
    if (isSpecial(address)) return replaced;
    if (isMapped(address)) {
      replaced.set(this.replace(address.subarray(12)), 12);
      return replaced;
    }
    const isHardware = address.length !== 4 && address.length !== 16;
    return replaced.map((byte, at) => {
      const coins = this.coinsAt(address, at);
      let flips = 0;
      for (let bit = 0; bit < 8; bit++) {
        const node = nodeOf(byte, bit);
        flips = (flips << 1) | (((coins[node >> 3] ?? 0) >> (node & 7)) & 1);
      }
      return byte ^ (isHardware && at === 0 ? flips & ~HARDWARE_SCOPE : flips);
    });
  }

  /** Leaves these bits as they are, in every address that shares the bits before them. */
  private keep(address: Uint8Array, fromBit: number, toBit: number): void {
    for (let bit = fromBit; bit < toBit; bit++) {
      const coins = this.coinsAt(address, bit >> 3);
      const node = nodeOf(address[bit >> 3] ?? 0, bit & 7);
      coins[node >> 3] = (coins[node >> 3] ?? 0) & ~(1 << (node & 7));
    }
  }

  private coinsAt(address: Uint8Array, at: number): Uint8Array {
    const key = `${address.length} ${toHex(address.subarray(0, at))}`;
    const coins = this.coins.get(key) ?? crypto.getRandomValues(new Uint8Array(32));
    this.coins.set(key, coins);
    return coins;
  }
}

/** The place in a binary tree that a byte's first `bits` bits lead to. */
const nodeOf = (byte: number, bits: number) => (0x100 | byte) >> (8 - bits);
