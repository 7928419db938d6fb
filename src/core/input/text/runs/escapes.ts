// The bytes that the inside of a string literal stands for.
import { ByteSink } from "../../../bytes/sink.ts";

export interface Dialect {
  /** Without octal, as in Rust, `\02` is a NUL and then "2". */
  octal: boolean;
  /** JSON and JavaScript have a character a byte; Go's `\u00e8` is two bytes of UTF-8. */
  latin1?: boolean;
}

const NAMED: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };
const PARTS = String.raw`x([\da-fA-F]{1,2})|u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([^])|$)|[^\\]{1,4096}[\udc00-\udfff]?`;
const WITH_OCTAL = new RegExp(String.raw`\\(?:([0-3][0-7]{2}|[0-7]{1,2})|${PARTS}`, "g");
const WITHOUT_OCTAL = new RegExp(String.raw`\\(?:(0)|${PARTS}`, "g");
const utf8 = new TextEncoder();

/** An escape that the end of a paste has cut in two. */
export const CUT_ESCAPE = /(?<!\\)\\(?:x[\da-f]?|u[\da-f]{0,3})?$/i;

/** `invalid` is the first escape that means nothing in this dialect. */
export function unescape(
  content: string,
  { octal, latin1 }: Dialect,
): { bytes: Uint8Array; invalid?: string } {
  const sink = new ByteSink();
  let invalid: string | undefined;
  const addText = (text: string) =>
    sink.add(latin1 ? Array.from(text, (character) => character.charCodeAt(0)) : utf8.encode(text));

  for (const match of content.matchAll(octal ? WITH_OCTAL : WITHOUT_OCTAL)) {
    const [all, digits, hex, braced, short, long, letter] = match;
    const codePoint = parseInt(braced ?? short ?? long ?? "", 16);
    if (hex !== undefined) sink.u8(parseInt(hex, 16));
    else if (digits !== undefined) sink.u8(parseInt(digits, 8));
    else if (codePoint <= 0x10ffff) addText(String.fromCodePoint(codePoint));
    else if (!all.startsWith("\\")) addText(all);
    else if (letter !== undefined && /[\\'"?/`]/.test(letter)) addText(letter);
    else if (letter !== undefined && letter in NAMED) sink.u8(NAMED[letter] ?? 0);
    else invalid ??= content.slice(match.index, match.index + (letter === "x" ? 4 : 2));
  }
  return { bytes: sink.bytes, invalid };
}

/** Takes out line breaks, which wrapping puts anywhere, and the indentation after them. */
export const unwrapped = (content: string): string =>
  content.replace(/(?<!\\)\\\n[ \t]*(?=\\|$)/g, "").replace(/\n(?:[ \t]{2,}|\t)?/g, "");
