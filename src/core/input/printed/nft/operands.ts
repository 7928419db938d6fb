// The bytes of a printed operand. Up to 1.3.1 libnftnl prints whole words as the host reads them, which
// hides the size. Later ones print each byte, a number's highest first, which hides the order.
import { fromHex } from "../../../bytes/hex.ts";
import { concat } from "../../../bytes/sink.ts";
import { align4 } from "../../../bytes/view.ts";
import type { PrintedAttribute } from "../printout.ts";
import type { Shape } from "./registers.ts";

export interface Style {
  /** Undefined where the text does not show which; words are then taken. */
  prints?: "words" | "big-endian words" | "bytes";
  /** In a listing, bytes are printed as they are, since the kernel does not say which are numbers. */
  mayBeListing?: boolean;
}

const VERDICT =
  /^(accept|drop|continue|break|return|jump|goto|queue|stolen|repeat|stop)(?: -> (\S+))?$/;
const DIGITS = /^(?:0x)?(?:[\da-f]{2}){1,4}$/;

export function styleOf(text: string): Style["prints"] {
  const byte = /(?:proto|1b @[^\]]{1,40}) => reg 1 \]\s{1,80}\[ cmp n?eq reg 1 0x/.source;
  if (new RegExp(`${byte}(?!00)..000000 `).test(text)) return "big-endian words";
  if (/\[end\]|userdata = \{|reg=\d/.test(text)) return "words";
  if (
    /\b0x(?:[\da-f]{2}){1,3} (?:\)|0x)|\[ (?:cmp|immediate|range) [^\]]{1,200} 0x(?:[\da-f]{2}){1,3} \]|\bfamily \d+ \S+ \S+ [\da-f]|userdata len|\belement [\da-f]/.test(
      text,
    )
  )
    return "bytes";
  // A word stands for fewer bytes.
  const short =
    /(?:proto|protocol|iiftype|\b[123]b @[^\]]{1,40}) => reg 1 \]\s{1,80}\[ \w+ [^\]]{1,30}0x[\da-f]{8}/;
  return short.test(text) ? "words" : undefined;
}

/** What stands in an NFTA_*_DATA: a value or a verdict. */
export function dataOf(text: string, shape: Shape, style: Style): PrintedAttribute {
  const [, code, chain] = VERDICT.exec(text) ?? [];
  if (code) {
    const target = chain === undefined ? [] : [{ name: "chain", value: chain }];
    return { name: "verdict", value: [{ name: "code", value: code }, ...target] };
  }
  const parts = text.split(" . ").map((part) => part.split(" "));
  const isWhole = (word: string) =>
    DIGITS.test(word) && (style.prints === "bytes" || /[\da-f]{8}/.test(word));
  if (!parts.flat().every(isWhole))
    return { name: "value", lost: `"${text.slice(0, 40)}" could not be read` };
  const groups = parts.map((words) => words.map((word) => fromHex(word.replace("0x", ""))));
  const value =
    style.prints === "bytes"
      ? ofBytes(groups.map(concat), shape, style)
      : ofWords(groups.flat(), shape, style);
  return { name: "value", ...value };
}

const readsBothWays = (bytes: Uint8Array) => bytes.every((byte, i) => byte === bytes.at(-1 - i));

function ofWords(words: Uint8Array[], shape: Shape, { prints }: Style): PrintedAttribute {
  const isSwapped = prints !== "big-endian words";
  const bytes = concat(words.map((word) => (isSwapped ? word.toReversed() : word)));
  const doubt =
    prints === undefined && !shape.isHostOrder && !words.every(readsBothWays)
      ? "taken as words of a little-endian host; libnftnl 1.3.2 and later print the bytes in their order"
      : undefined;
  const used = Math.max(bytes.length - 3, bytes.findLastIndex((byte) => byte !== 0) + 1);
  const { size = bytes.length, hasPrefixes } = shape;
  const fits = align4(size) === bytes.length && size >= used;
  // A whole name is padded with zeros, and a prefix is not.
  const isSure =
    used === bytes.length || (fits && shape.size !== undefined && !(hasPrefixes && size === 4));
  return {
    value: bytes.subarray(0, fits ? size : hasPrefixes ? used : bytes.length),
    doubt,
    lengthDoubt: isSure
      ? undefined
      : "libnftnl prints whole words, so the last zeros may be padding",
  };
}

function ofBytes(parts: Uint8Array[], { isHostOrder }: Shape, style: Style): PrintedAttribute {
  const mayBeNumber = parts.some((part) => [2, 4, 8].includes(part.length) && !readsBothWays(part));
  const isOpen =
    isHostOrder === undefined ? mayBeNumber : isHostOrder && style.mayBeListing && mayBeNumber;
  // Where it is open, the smaller number is the likelier.
  const ordered = parts.map((part) =>
    isHostOrder && !(isOpen && part.at(-1) === 0 && part[0] !== 0) ? part.toReversed() : part,
  );
  // The parts of a concatenation fill whole registers.
  const padded = ordered.flatMap((part) => [part, new Uint8Array(-part.length & 3)]);
  return {
    value: concat(parts.length > 1 ? padded : ordered),
    doubt: isOpen
      ? "the print does not show whether this is a number, whose bytes it would reverse"
      : undefined,
  };
}
