// Lists of numbers as C, Rust, Go, Python, Java and Erlang write them.
import { ByteSink, sameBytes } from "../../../bytes/sink.ts";
import { gapKind, joinFinds, type Piece } from "../join.ts";
import { quote, type Reading, type Remark } from "../reading.ts";
import { matchAt, type SourceText } from "../source-text.ts";
import { withoutComments } from "./comments.ts";
import { FEWEST_BARE, findLists, type Found, type List } from "./lists.ts";
import { withRustHeader } from "./rust-netlink.ts";

const found = new WeakMap<SourceText, Found>();

/** Reads numbers without 0x as decimal, except in a list that can only be hex. */
export const readArray = (source: SourceText): Reading[] => read(source, 10);

/** Rust's `{:x?}` prints hex with no prefix. */
export const readHexArray = (source: SourceText): Reading[] => read(source, 16);

function read(source: SourceText, radix: 10 | 16): Reading[] {
  const { text } = source;
  const { lists, problem } = found.get(source) ?? findLists(withoutComments(source).text);
  found.set(source, { lists, problem });
  const pieces: Piece[] = [];
  let fault = problem;
  let faultStart = problem?.index ?? 0;
  let isOwn = false;
  let isBareHex = false;

  for (const list of lists) {
    const [own, other] = [radix, 26 - radix].map((base) => bytesOf(list.numbers, base));
    const bytes = own ?? other;
    if (!bytes) {
      const remark = fault ? undefined : outOfRange(text, list);
      if (remark) [fault, faultStart] = [remark, list.start];
      continue;
    }
    const isPlain = own !== undefined && other !== undefined && sameBytes(own, other);
    isOwn ||= own !== undefined && !(isPlain && radix === 16);
    isBareHex ||= radix === 16 && !isPlain;
    const whole = withRustHeader(text, list.start, bytes);
    const rows = whole ? [{ number: 0, index: list.start }] : list.rows;
    rows.forEach(({ number, index }, i) => {
      const next = rows[i + 1];
      const last = pieces.at(-1)?.span[1] ?? 0;
      pieces.push({
        bytes: whole ?? bytes.subarray(number, next?.number),
        span: [index, next?.index ?? list.end],
        after: i > 0 ? "line" : gapKind(text.slice(last, index)),
        snapped: list.snapped && !next,
      });
    });
  }
  if (!isOwn && !(fault && radix === 10)) return [];
  const isPrefixed = lists.every(({ numbers }) => numbers.some((number) => /x/i.test(number)));
  // Amid other text, [1] or [2, 3] is seldom bytes.
  const isAlone =
    lists.length === 1 &&
    (isPrefixed || !/[g-z]{3}/i.test(text.replace(/\[\](?:uint8|byte)/g, "")));
  const joined = joinFinds(pieces, isAlone ? 1 : 4);
  if (fault) joined.spans.push([faultStart, matchAt(/[\]}]|$/g, text, fault.index)?.index ?? 0]);
  else if (joined.datagrams.length === 0) return [];
  const seen = isBareHex
    ? "hex numbers with no 0x"
    : isPrefixed
      ? "numbers with 0x"
      : "decimal numbers";
  // Go's and Erlang's brackets hold decimal numbers.
  const unlikely =
    radix === 16 && /\[\d+ \d+ |<<\d|\d>>/.test(text) && !/\b\d?[a-f]\d?[ ,]+\d/.test(text);
  return [{ ...joined, seen, unlikely, problem: fault }];
}

function valueOf(number: string, radix: number): number {
  if (number.length > 2 && /x/i.test(number)) {
    const value = parseInt(number, 16);
    // A signed char, printed as an int.
    return value >= 0xffffff80 ? value & 0xff : value;
  }
  if (radix === 16)
    return /^(?:f{6})?[\da-f]{1,2}$/i.test(number) ? parseInt(number.slice(-2), 16) : NaN;
  // Nothing pads decimal bytes to two digits.
  return number.length === 2 && number.startsWith("0")
    ? NaN
    : /^-?\d+$/.test(number)
      ? Number(number)
      : NaN;
}

const isByte = (value: number) => value >= -128 && value <= 255;

function bytesOf(numbers: string[], radix: number): Uint8Array | undefined {
  const sink = new ByteSink(true, numbers.length);
  for (const number of numbers) {
    const value = valueOf(number, radix);
    if (!isByte(value)) return undefined;
    sink.u8(value);
  }
  return sink.bytes;
}

/** The number that spoils a list which is otherwise bytes. */
function outOfRange(text: string, { numbers, start }: List): Remark | undefined {
  const [bad = []] = [10, 16]
    .map((radix) => numbers.filter((number) => !isByte(valueOf(number, radix))))
    .sort((a, b) => a.length - b.length);
  const [first] = bad;
  if (first === undefined || bad.length > numbers.length / FEWEST_BARE) return undefined;
  const place = matchAt(new RegExp(`(?<!\\w)${first}(?!\\d)`, "g"), text, start);
  return { index: place?.index ?? start, text: `${quote(first)} is not a byte` };
}
