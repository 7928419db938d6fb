// Tells whether a word spells some bytes that are not to be shown.
import { parseAddress, parseBytes } from "../bytes/literals.ts";

/** Fewer bytes than this are in any key by chance, and give little of it away. */
export const TELLING = 3;
/** Any two texts share runs of three letters, so those of a sentence must be longer to tell. */
export const TELLING_IN_PROSE = 6;
/** The short runs of a longer value, such as a packet, would match most words. */
const LONGEST_KEY = 128;

/** Byte strings, whole or in part, in any notation. */
export class Values {
  /** By their length, and as numbers: the runs of each value, or all of a short one. */
  private readonly runs = new Map<number, Set<number>>();

  constructor(values: Iterable<Uint8Array>) {
    for (const value of values) {
      const sizes = value.length > LONGEST_KEY ? [] : [Math.min(value.length, TELLING)];
      for (const size of [...sizes, TELLING_IN_PROSE]) {
        const runs = this.runs.get(size) ?? new Set();
        this.runs.set(size, runs);
        // Every run that is twice as long holds one of these.
        const step = sizes.length > 0 ? 1 : size;
        for (const run of runsOf(value, size, step)) runs.add(run);
      }
    }
  }

  /** `leastText` is how many bytes tell where the word is the value's own text. */
  showIn(word: string, leastText = TELLING): boolean {
    if (this.runs.size === 0) return false;
    const texts = [new TextEncoder().encode(word), fromCodes(word)];
    return (
      texts.some((bytes) => this.areIn(bytes, leastText)) ||
      notationsOf(word).some((bytes) => this.areIn(bytes, TELLING))
    );
  }

  private areIn(bytes: Uint8Array, least: number): boolean {
    return [...this.runs].some(
      ([size, runs]) =>
        (size >= least || (size === bytes.length && size < TELLING)) &&
        runsOf(bytes, size).some((run) => runs.has(run)),
    );
  }
}

/** Runs that are mostly zeros are left out, or every small number would match. */
function runsOf(bytes: Uint8Array, size: number, step = 1): number[] {
  const runs: number[] = [];
  for (let start = 0; start + size <= bytes.length; start += step) {
    let [run, filled] = [0, 0];
    for (let at = start; at < start + size; at++) {
      run = 256 * run + (bytes[at] ?? 0);
      if (bytes[at] !== 0) filled++;
    }
    if (filled > size / 2) runs.push(run);
  }
  return runs;
}

const fromCodes = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));

/** The bytes that a word could stand for as hex, an address, base64 or an integer. */
function notationsOf(word: string): Uint8Array[] {
  const integers = (word.match(/\b(\d{5,20}|0x[\da-f]{5,16})\b/gi) ?? []).flatMap((written) => {
    const digits = BigInt(written).toString(16);
    const integer = parseBytes(digits.padStart(digits.length + (digits.length % 2), "0"));
    return [integer, integer?.toReversed()];
  });
  const base64 = /^[a-z\d+/]{8,}/i.exec(word)?.[0] ?? "";
  return [
    fromCodes(atob(base64.slice(0, base64.length - (base64.length % 4)))),
    parseBytes(word),
    // A piece of hex can start in the middle of a byte.
    ...(word.match(/[\da-f]{6,}/gi) ?? [])
      .flatMap((hex) => [hex, hex.slice(1)])
      .map((run) => parseBytes(run.slice(0, run.length - (run.length % 2)))),
    parseAddress(word.replace(/[.:;]$/, "")),
    ...integers,
  ].filter((bytes): bytes is Uint8Array => bytes !== undefined && bytes.length > 0);
}
