import { Buffer } from "node:buffer";
import type { Random } from "./random.ts";

/** Text that a terminal would act on, or that JavaScript's objects know. */
export const HOSTILE = [
  ...["\x1b[31m", "\x1b]0;title\x07", "\u009b2J", "\u202e", "\u2066", "\r", "\n", "\x7f"],
  ...["__proto__", "constructor", "toString", "__proto__=1", "\ufeff", "\u{1f600}"],
];
export const EDGES = [
  ...[0, 1, 2, 3, 4, 5, 7, 8, 10, 15, 16, 17, 20, 32, 33, 64, 127, 128, 129, 255, 256],
  ...[0x3fff, 0x4000, 0x7fff, 0x8000, 0xffff, 0x10000, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1],
];
const NUMBERS = ["-1", "0x", "1.5", "1e400", "4294967296", "99999999999999999999999", "NaN"];
const PUNCTUATION = Array.from("\"'\\{}[]()<>,.:;*&|!=#%-/ \t\0");

/** Most changes keep the length, since one that shifts the rest hides all that follows. */
export function mutateBytes(random: Random, original: Uint8Array): Uint8Array {
  let bytes = Buffer.from(original);
  for (let left = 1 + random.below(4); left > 0 && bytes.length > 0; left--) {
    const at = random.below(bytes.length);
    const [before, after] = [bytes.subarray(0, at), bytes.subarray(at)];
    const span = 1 + random.below(32);
    const word = at & ~3;
    const put = (size: number, offset: number, value: number) => {
      if (offset + size <= bytes.length) bytes.writeUIntLE(value % 256 ** size, offset, size);
    };
    random.pick<() => unknown>([
      () => put(1, at, bytes.readUInt8(at) ^ (1 << random.below(8))),
      () => put(1, at, random.below(256)),
      () => put(1, word, (bytes.readUInt8(word) + 248 + random.below(17)) % 256),
      () => put(1, at, random.pick(EDGES)),
      () => put(2, at & ~1, random.pick(EDGES)),
      () => put(2, word + 2, random.below(40)),
      () => put(4, word, random.pick(EDGES)),
      () => after.write(random.pick(HOSTILE)),
      () => after.subarray(0, span).fill(random.pick([0, 0xff])),
      () => bytes.subarray(random.below(bytes.length) & ~3).copy(bytes, word, 0, span),
      () => (bytes = before),
      () => (bytes = Buffer.concat([before, after.subarray(span)])),
      () => (bytes = Buffer.concat([before, after.subarray(0, span), after])),
    ])();
  }
  return new Uint8Array(bytes);
}

/** `words` are those of the text's own language. */
export function mutateText(random: Random, original: string, words = PUNCTUATION): string {
  let text = original;
  for (let left = 1 + random.below(3); left > 0; left--) {
    const at = random.below(text.length + 1);
    const [before, after] = [text.slice(0, at), text.slice(at)];
    const span = 1 + random.below(24);
    const token = random.pick(random.pick([HOSTILE, PUNCTUATION, words, words]));
    const elsewhere = text.slice(random.below(text.length)).slice(0, 4 * span);
    text =
      before +
      random.pick([
        () => token + after,
        () => token + after.slice(1),
        () => token.repeat(span) + after,
        () => after.replace(/\w+/, () => token),
        () => after.replace(/\d+/, String(random.pick(random.pick<unknown[]>([EDGES, NUMBERS])))),
        () => after.replace(/[\da-f]/, random.below(16).toString(16)),
        () => after.replace(/\n.*/, random.pick(["", "$&$&", "\n$&"])),
        () => after.slice(span),
        () => elsewhere + after,
        () => "",
      ])();
  }
  return text;
}
