// The bytes of a quoted string, where a line break inside it may have eaten a space.
import { unescape } from "../../text/runs/escapes.ts";
import type { Quoted } from "./syntax.ts";

/** Where strace cuts a string unless -s says otherwise. */
const USUAL_LIMIT = 32;

export interface StringBytes {
  bytes: Uint8Array;
  /** Whether the text gives no more than these of a longer string. */
  isCut: boolean;
  /** What follows `bytes` if no space was lost at a line break, where no size says whether one was. */
  doubtful?: Uint8Array;
}

/** `sizes` are those that it could have if it is whole, the likeliest first. */
export function stringBytes({ content, isCut }: Quoted, sizes: readonly number[]): StringBytes {
  const lines = content.split("\n");
  if (lines.length === 1) return upToDamage(content, isCut);
  const joined = ["", " "].map((between) => upToDamage(lines.join(between), isCut));
  for (const size of isCut ? [USUAL_LIMIT] : sizes) {
    const fitting = joined.find(({ bytes }) => bytes.length === size);
    if (fitting) return fitting;
  }
  // The break may have parted the digits of an octal escape.
  const first = lines[0] ?? "";
  const isInEscape = /^[0-7]/.test(lines[1] ?? "");
  const { bytes } = upToDamage(isInEscape ? first.replace(/\\[0-7]{1,2}$/, "") : first, true);
  return { bytes, isCut: true, doubtful: joined[0]?.bytes.subarray(bytes.length) };
}

function upToDamage(content: string, isCut: boolean): StringBytes {
  const { bytes, invalid } = unescape(content, { octal: true });
  if (invalid === undefined) return { bytes, isCut };
  return upToDamage(content.slice(0, content.indexOf(invalid)).replace(/\\+$/, ""), true);
}
