import { toHex } from "../bytes/hex.ts";
import { exact } from "../bytes/view.ts";
import { bitSetBytes } from "./bit-set.ts";
import type { ValueFormat } from "./format.ts";

/** "0-15,32": the positions of the bits that are set. */
function setBits(bytes: Uint8Array): string {
  const runs: string[] = [];
  let first = -1;
  for (let bit = 0; bit <= 8 * bytes.length; bit++) {
    if ((bytes[bit >> 3] ?? 0) & (1 << (bit & 7))) {
      if (first < 0) first = bit;
    } else if (first >= 0) {
      runs.push(first === bit - 1 ? String(first) : `${first}-${bit - 1}`);
      first = -1;
    }
  }
  return runs.join(",") || "none";
}

/** No attribute holds more. */
const MOST_BITS = 8 * 0xffff;

function parseBits(text: string): bigint | undefined {
  if (text === "none") return 0n;
  let bits = 0n;
  for (const run of text.split(",")) {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(run.trim()) ?? [];
    if (!first || !last || Number(first) > Number(last) || Number(last) >= MOST_BITS)
      return undefined;
    bits |= (2n << BigInt(last)) - (1n << BigInt(first));
  }
  return bits;
}

/** A set of bits in any number of bytes, the lowest first on every host, as 802.11 lays them out. */
export const byteBitmap: ValueFormat = {
  gives: "integer",
  holdsBits: true,
  wordSize: 1,
  read: ({ payload }) => ({
    kind: "integer",
    value: exact(BigInt(`0x0${toHex(payload.toReversed())}`)),
  }),
  text: ({ kind, payload }) => (kind === "integer" ? setBits(payload) : undefined),
  parse: parseBits,
  write: (bits, slot) => bitSetBytes(BigInt(bits), slot, 1),
};
