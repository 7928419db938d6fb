// Finds an offset and the words after it in one line of a dump, whatever stands before them.
import { fromHex } from "../../../bytes/hex.ts";
import { ByteSink } from "../../../bytes/sink.ts";
import { orderShown } from "../text-column.ts";

/** How a dump writes its words. */
export interface Notation {
  name: string;
  /** The word's bytes, most significant first, if it is of this notation. */
  parse(word: string): Uint8Array | undefined;
}

const number = (value: number, size: number) =>
  value < -128 || value >= 256 ** size
    ? undefined
    : size === 1
      ? Uint8Array.of(value)
      : Uint8Array.of(value >> 8, value);

export const NOTATIONS: Notation[] = [
  {
    name: "hex",
    parse: (word) =>
      /^(?:0x)?(?:[\da-f]{2}){1,16}$/i.test(word) ? fromHex(word.replace(/^0x/i, "")) : undefined,
  },
  {
    name: "octal",
    parse: (word) =>
      /^(?:[0-7]{3}){1,2}$/.test(word) ? number(parseInt(word, 8), word.length / 3) : undefined,
  },
  {
    name: "binary",
    parse: (word) => (/^[01]{8}$/.test(word) ? number(parseInt(word, 2), 1) : undefined),
  },
  {
    name: "decimal",
    parse: (word) => (/^(?:0|-?[1-9]\d{0,2})$/.test(word) ? number(Number(word), 1) : undefined),
  },
];

export interface Row {
  /** As written, without 0x. Only the rows round it tell its radix. */
  offset: string;
  /** Whether a colon or 0x marks the offset as one. */
  isMarked: boolean;
  /** With each word as written. */
  bytes: Uint8Array;
  wordSize: number;
  /** The order of the words' bytes that a text column agrees with. */
  textOrder?: "written" | "swapped" | "either";
  /** gdb's words have 0x, od's and hexdump's follow seven digits, and `xxd -e` pads on the left. */
  seemsSwapped: boolean;
  /** Where in the line a word stands that is like the others, but damaged. */
  damageAt?: number;
}

interface Token {
  text: string;
  start: number;
  end: number;
}

const OFFSET = /^[|>`[(]?(0x)?([\da-f]{1,16})h?[\])]?([:|])?$/i;
/** gdb's `<name+8>:`, and the borders that some tools draw. */
const AFTER_OFFSET = /^(?:<\S*>:?|[:|]|-)$/;
const LONGEST_ROW = 1024;
/** How many words of a text column can look like data. */
const LOOKALIKES = 8;

/** The longest row that the line holds. */
export function readRow(line: string, notation: Notation): Row | undefined {
  if (line.length > LONGEST_ROW) return undefined;
  // Windows tools put a dash between the halves of a row, and some printers no space after the colon.
  const spaced = line.replace(/(?<=\s[\da-f]{2})-(?=[\da-f]{2}\s)/i, " ");
  const tokens = Array.from(
    spaced.matchAll(/[\da-fx]{4,18}:(?=[\da-f]{2} )|[^\s`]+/gi),
    ({ 0: text, index }) => ({
      text,
      start: index,
      end: index + text.length,
    }),
  );
  let best: Row | undefined;
  for (let i = 0; i < tokens.length - 1; i++) {
    const found = rowAt(spaced, tokens, i, notation);
    if (!found) continue;
    if (found.row.textOrder) return found.row;
    if (!best || found.row.bytes.length >= best.bytes.length) best = found.row;
    i = Math.max(i, found.next - 2);
  }
  return best;
}

function rowAt(
  line: string,
  tokens: Token[],
  at: number,
  notation: Notation,
): { row: Row; next: number } | undefined {
  const label = tokens[at];
  const [, prefix, offset, colon] = OFFSET.exec(label?.text ?? "") ?? [];
  if (!label || offset === undefined) return undefined;
  const border = AFTER_OFFSET.test(tokens[at + 1]?.text ?? "") ? tokens[at + 1] : undefined;
  const from = at + (border ? 2 : 1);
  const [first, second] = [tokens[from], tokens[from + 1]];
  const wordSize = first && notation.parse(first.text)?.length;
  if (!first || !wordSize) return undefined;
  const hasColon = colon !== undefined || border?.text.endsWith(":") === true;
  const standsApart =
    label.text.length !== first.text.length ||
    first.start - label.end > (second ? second.start - first.end : 1);
  if (!hasColon && !(offset.length >= 3 && standsApart)) return undefined;
  const isOd = offset.length === 7 && !hasColon;
  // Plain od prints two bytes as six octal digits, which would pass for three bytes of hex.
  if (isOd && wordSize === 3) return undefined;
  const isRightAligned =
    offset.length === 8 && hasColon && first.text.length < 8 && first.end - label.end === 9;

  const sink = new ByteSink();
  /** After each word: how many bytes there are, and where the line goes on. */
  const stops: [length: number, end: number][] = [];
  let next = from;
  for (let token = tokens[next]; token; token = tokens[++next]) {
    const word = notation.parse(token.text);
    if (!word || word.length > wordSize) break;
    stops.push([sink.add(word).length, token.end]);
    if (word.length < wordSize) break;
  }

  const row: Row = {
    offset,
    isMarked: hasColon || prefix !== undefined,
    bytes: sink.bytes,
    wordSize,
    seemsSwapped: first.text.startsWith("0x") || isOd || isRightAligned,
  };
  for (const [length, end] of stops.slice(-LOOKALIKES).reverse()) {
    const bytes = sink.bytes.subarray(0, length);
    const rest = line.slice(end);
    const textOrder = orderShown(rest, bytes, wordSize);
    if (!textOrder) continue;
    return { row: { ...row, bytes, textOrder }, next };
  }
  const stop = tokens[from + stops.length];
  const isLookalike =
    stop &&
    /^\s{1,2}$/.test(line.slice(stops.at(-1)?.[1], stop.start)) &&
    /^\w+$/.test(stop.text) &&
    stop.text.length <= first.text.length + 1;
  return { row: isLookalike ? { ...row, damageAt: stop.start } : row, next };
}
