// Puts together all that is found in the shared messages, so that each byte has one reason.
import type { Field } from "../../decode/field.ts";
import { Copies } from "./copies.ts";
import { keyLike } from "./key-like.ts";
import type { Ledger, Secret } from "./ledger.ts";
import { PIECE_SIZE } from "./randomness.ts";
import type { Find } from "./span.ts";
import { strays } from "./strays.ts";
import { Survey } from "./survey.ts";
import { DECLARED, NUMBER, OPAQUE, SHAPE } from "./terrain.ts";

/** In the terrain: a byte that is in the ledger. */
const CLAIMED = 0xff;

export class SecretFinder {
  unexplained = 0;
  opaque = 0;
  private readonly terrain: Uint8Array;
  private readonly lengths: Uint32Array;
  /** They wait until all copies of what a spec names are known. */
  private readonly guesses: [row: number, find: Find][] = [];

  /** `starts` says where each message is in `bytes`, which are not changed. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly starts: Uint32Array,
    private readonly ledger: Ledger,
  ) {
    this.terrain = new Uint8Array(bytes.length);
    this.lengths = new Uint32Array(starts.length);
  }

  /**
   * Takes in a message by each of its readings, of which the first is shown. `otherwise` gives what
   * further readings would show, and is told how the first went.
   */
  add(
    row: number,
    [root, ...others]: readonly Field[],
    otherwise: (shown: Survey) => Find[],
  ): void {
    if (!root) return;
    const start = this.starts[row] ?? 0;
    this.lengths[row] = root.end;
    const shown = new Survey(root, this.terrain.subarray(start, start + root.end));
    const surveys = [shown, ...others.map((other) => new Survey(other))];
    this.unexplained += shown.unexplained;
    this.opaque += shown.opaque;
    const found = [
      ...surveys.flatMap(({ secrets }) => secrets),
      ...surveys.flatMap(strays),
      ...otherwise(shown),
    ];
    for (const other of surveys.slice(1))
      if (!other.isDamaged) explain(shown.terrain, other.terrain);
    const keyLikes = keyLike(shown);
    for (const ground of ["marked", "named"])
      for (const find of found) if (find.ground === ground) this.claim(row, find);
    for (const find of found.concat(keyLikes))
      if (find.ground === "looks") this.guesses.push([row, find]);
  }

  finish(): void {
    const { found } = this.ledger;
    this.claimCopies(found, DECLARED);
    const declared = found.length;
    for (const [row, guess] of this.guesses) this.claim(row, guess);
    // A guess may have taken in an address, which is not to vanish from where a spec shows it.
    this.claimCopies(found.slice(declared), OPAQUE);
  }

  /** A copy goes by the name of its original, and is blanked if any of its originals is. */
  private claimCopies(secrets: readonly Secret[], least: number): void {
    const { bytes, starts, terrain, ledger } = this;
    if (secrets.length === 0) return;
    const copies = new Copies(
      secrets.toSorted((a, b) => Number(ledger.isKept(b)) - Number(ledger.isKept(a))),
    );
    const isWanted = (at: number) => terrain[at] !== CLAIMED && (terrain[at] ?? SHAPE) >= least;
    let row = 0;
    for (const [{ start, end }, { name, ground }] of copies.within(bytes, isWanted)) {
      while ((starts[row + 1] ?? Infinity) <= start) row++;
      const base = starts[row] ?? 0;
      const length = this.lengths[row] ?? 0;
      this.claim(row, { name, ground, start: start - base, end: Math.min(end - base, length) });
    }
  }

  /** Enters the bytes that no other find has. Zeros give nothing away. */
  private claim(row: number, { name, ground, start, end }: Find): void {
    const { bytes, terrain, ledger } = this;
    const base = this.starts[row] ?? 0;
    for (let [from, at] = [start, start]; at <= end; at++) {
      if (at < end && terrain[base + at] !== CLAIMED) continue;
      const value = bytes.slice(base + from, base + at);
      // A guess reaches a little past the key that another has found.
      const isFringe = ground === "looks" && value.length < Math.min(end - start, PIECE_SIZE / 2);
      if (!isFringe && value.some(Boolean)) {
        ledger.found.push({ row, offset: from, length: value.length, name, ground, value });
        terrain.fill(CLAIMED, base + from, base + at);
      }
      from = at + 1;
    }
  }
}

/** What one reading leaves opaque, another may account for. */
function explain(terrain: Uint8Array, other: Uint8Array): void {
  other.forEach((kind, at) => {
    if (terrain[at] === OPAQUE && kind <= NUMBER) terrain[at] = kind;
  });
}
