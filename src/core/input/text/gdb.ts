// gdb's `print` folds repeated elements, and leaves out the NUL at the end of a string.
import { concat } from "../../bytes/sink.ts";
import { LIMITS, sizeText } from "../../bytes/limits.ts";
import { validity, WHOLE } from "../validity.ts";
import type { Datagram } from "./reading.ts";
import type { SourceText } from "./source-text.ts";

const REPEAT = /('(?:\\\d{3}|\\?.)'|(?<!\w)-?\w{1,4}) <repeats (\d{1,9}) times>/g;

const partsOf = (repeat: string) => {
  const [element = "", count] = repeat.split(" <repeats ");
  return { element, count: parseInt(count ?? "") };
};

export const isGdbValue = (text: string): boolean => /^\$\d+ = | <repeats \d+ times>/m.test(text);

/** An array of bytes that are not `char` has each as a number and a character: `84 'T'`. */
const CHARACTER = / '(?<=(?:\{|,\s{1,40})-?\d{1,3} ')(?:\\\d{3}|\\?.)'(?=[,}]| <repeats|\.\.\.)/g;

/** Makes a value that gdb printed one plain array or one string again. */
export const unfoldGdb = (source: SourceText): SourceText =>
  unfoldRepeats(source.replace(CHARACTER, ""));

function unfoldRepeats(source: SourceText): SourceText {
  let total = 0;
  for (const { 0: repeat, index } of source.text.matchAll(REPEAT)) {
    const { element, count } = partsOf(repeat);
    if ((total += (element.length + 2) * count) > LIMITS.repeated)
      throw source.error(
        index,
        `the repeats come to more than the limit of ${sizeText(LIMITS.repeated)}`,
      );
  }
  if (total === 0) return source;
  return source
    .replace(REPEAT, (repeat) => {
      const { element, count } = partsOf(repeat);
      if (!element.startsWith("'")) return `${element}, `.repeat(count).slice(0, -2);
      return `"${element.slice(1, -1).replace(/^"$/, '\\"').repeat(count)}"`;
    })
    .replace(/(?<=[^\\]"|\\\\"),(?=\s+")/g, " ");
}

export function withFinalNul(datagram: Datagram): Datagram {
  const { bytes } = datagram;
  const ended = concat([bytes, new Uint8Array(1)]);
  if (validity(bytes) >= WHOLE || validity(ended) < WHOLE) return datagram;
  const reason = "gdb does not print a string's last NUL";
  return { ...datagram, bytes: ended, unreliable: [{ offset: bytes.length, length: 1, reason }] };
}
