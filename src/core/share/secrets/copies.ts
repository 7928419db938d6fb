// Finds a secret's bytes where they stand a second time, whole or in part.
import type { Secret } from "./ledger.ts";
import { PIECE_SIZE } from "./randomness.ts";
import type { Span } from "./span.ts";

/** What is longer is a packet or a firmware, whose parts would fill the table. */
const LONGEST = 256;
/** A piece with fewer different bytes is in other values by chance. */
const VARIETY = 6;
const FILTER_BITS = 22;

export class Copies {
  /** By the hash of each piece. */
  private readonly pieces = new Map<number, { secret: Secret; at: number }>();
  /** Asked first, since it is far quicker than the map. */
  private readonly filter = new Uint8Array(2 ** FILTER_BITS / 8);

  /** Where two have the same bytes, the later holds. */
  constructor(secrets: readonly Secret[]) {
    for (const secret of secrets) {
      const { value } = secret;
      const data = new DataView(value.buffer, value.byteOffset, value.length);
      for (let at = 0; value.length <= LONGEST && at + PIECE_SIZE <= value.length; at++) {
        if (!isVaried(value, at)) continue;
        const hash = hashAt(data, at);
        this.pieces.set(hash, { secret, at });
        const bit = hash >>> (30 - FILTER_BITS);
        this.filter[bit >> 3] = (this.filter[bit >> 3] ?? 0) | (1 << (bit & 7));
      }
    }
  }

  /** Those that start at a byte which is `wanted`. */
  *within(bytes: Uint8Array, wanted: (at: number) => boolean): Generator<[Span, Secret]> {
    const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let start = 0; this.pieces.size > 0 && start + PIECE_SIZE <= bytes.length; start++) {
      const hash = hashAt(data, start);
      const bit = hash >>> (30 - FILTER_BITS);
      if (!((this.filter[bit >> 3] ?? 0) & (1 << (bit & 7)))) continue;
      const piece = wanted(start) && this.pieces.get(hash);
      if (!piece) continue;
      const { value } = piece.secret;
      let size = 0;
      while (piece.at + size < value.length && bytes[start + size] === value[piece.at + size])
        size++;
      if (size < PIECE_SIZE) continue;
      yield [{ start, end: start + size }, piece.secret];
      start += size - 1;
    }
  }
}

function isVaried(value: Uint8Array, start: number): boolean {
  let different = 0;
  for (let at = start; at < start + PIECE_SIZE; at++)
    if (value[at] !== 0 && value.indexOf(value[at] ?? 0, start) === at) different++;
  return different >= VARIETY;
}

/** 30 bits, which an engine keeps as a small integer. */
const hashAt = (data: DataView, at: number) =>
  Math.imul(Math.imul(data.getInt32(at), 0x9e3779b1) ^ data.getInt32(at + 4), 0x85ebca6b) >>> 2;
