// Finds the hex in one line.
import { fromHex } from "../../../bytes/hex.ts";
import { ByteSink } from "../../../bytes/sink.ts";
import { ATTRIBUTES, validity, WHOLE } from "../../validity.ts";
import { TIMESTAMP } from "../log-prefix.ts";
import { quote, type Remark } from "../reading.ts";
import { orderShown } from "../text-column.ts";
import { runsOf } from "../source-text.ts";

/** Hex digits with nothing between. */
interface Word {
  start: number;
  end: number;
  /** Without any 0x. */
  digits: string;
  isHex: boolean;
  isPrefixed: boolean;
}

export interface HexRun {
  bytes: Uint8Array;
  start: number;
  end: number;
  /** In bytes, where all its words have one size. */
  wordSize?: number;
}

export interface HexLine {
  runs: HexRun[];
  /** Whether the line has words other than hex, a text column and comments. */
  isMixed: boolean;
  problem?: Remark;
}

const WORD_PIECE = /[^\s,:;|_.+=&*[\](){}<>'"`-]{1,4096}/g;
const NOT_HEX = /[^\da-f]/i;
/** A longer line has no text column. */
const LONGEST_ROW = 300;
/** With less after it, a label such as "ad:" or "12:" is more likely data. */
const FEWEST_BYTES = 4;

function wordsOf(line: string): Word[] {
  return Array.from(runsOf(WORD_PIECE, line), ([start, end]) => {
    const text = line.slice(start, end);
    const isPrefixed = /^0x./i.test(text);
    // Some loggers print 0x%02x with nothing between.
    const digits = isPrefixed ? text.slice(2).replace(/(?<=^(?:..0x){0,1}..|0x..)0x/gi, "") : text;
    return { start, end, digits, isHex: digits !== "" && !NOT_HEX.test(digits), isPrefixed };
  });
}

const isBytes = ({ isHex, isPrefixed, digits }: Word) =>
  isHex && (digits.length % 2 === 0 || (isPrefixed && digits.length === 1));

/** printf("%02x") of a signed char. */
const isSignExtended = ({ digits }: Word) => digits.length === 8 && /^f{6}[89a-f]/i.test(digits);

function runOf(words: Word[]): HexRun {
  const areBytes =
    words.length > 2 &&
    words.some((word) => word.digits.length <= 2) &&
    words.every((word) => word.digits.length <= 2 || isSignExtended(word));
  const sink = new ByteSink();
  for (const { digits } of words)
    if (areBytes || digits.length <= 2) sink.u8(parseInt(digits.slice(-2), 16));
    else sink.add(fromHex(digits));
  const width = words[0]?.digits.length ?? 0;
  const isUniform = !areBytes && words.every(({ digits }) => digits.length === width);
  return {
    bytes: sink.bytes,
    start: words[0]?.start ?? 0,
    end: words.at(-1)?.end ?? 0,
    wordSize: isUniform ? width / 2 : undefined,
  };
}

export function readHexLine(line: string): HexLine {
  const all = wordsOf(line);
  const row = line.length <= LONGEST_ROW ? rowWithTextColumn(line, all) : undefined;
  if (row) return { runs: [row], isMixed: /\w/.test(line.slice(0, row.start)) };
  if (all.length === 0) return { runs: [], isMixed: false };
  const hasLabel =
    all.length > FEWEST_BYTES &&
    line.startsWith(": ", all[0]?.end) &&
    !line.startsWith(":", all[1]?.end);
  if (!hasLabel && all.every(isBytes)) return { runs: [runOf(all)], isMixed: false };

  const odd = !hasLabel && all.every(({ isHex }) => isHex) && all.find((word) => !isBytes(word));
  if (odd && (odd !== all[0] || /^\d|^.{5}/.test(odd.digits)) && /\d/.test(line))
    return { runs: [], isMixed: false, problem: faultIn(odd) };
  return readMixedLine(line.replace(TIMESTAMP, (time) => "~".repeat(time.length)));
}

/** The hex of a row that ends in a text column, which may follow a label. */
function rowWithTextColumn(line: string, words: Word[]): HexRun | undefined {
  for (const chain of chainsOf(line, words))
    for (let count = chain.length; count > 0 && count > chain.length - 8; count--) {
      const run = runOf(chain.slice(0, count));
      const rest = line.slice(run.end);
      if (!/^\s/.test(rest) || !/[^\s|,`]/.test(rest) || (count < 2 && !/^\s\s/.test(rest)))
        continue;
      if (orderShown(rest, run.bytes, run.wordSize ?? 1)) return { ...run, end: line.length };
    }
  return undefined;
}

/** Whether two words of a line with other text in it belong to one run of bytes. */
function areLinked(line: string, before: Word, word: Word): boolean {
  if (!isBytes(before) || !isBytes(word) || before.isPrefixed !== word.isPrefixed) return false;
  const widthOf = (one: Word) => (isSignExtended(one) ? 2 : Math.max(2, one.digits.length));
  const isLastOfWider =
    widthOf(word) < widthOf(before) &&
    before.digits.length <= 8 &&
    !word.isPrefixed &&
    !/^\s?\w/.test(line.slice(word.end, word.end + 2));
  if (
    widthOf(before) !== widthOf(word) &&
    before.digits.length !== word.digits.length &&
    !isLastOfWider
  )
    return false;
  return /^(?:[:-]|,?\s*|\s+[-|]\s+)$/.test(line.slice(before.end, word.start));
}

function chainsOf(line: string, words: Word[]): Word[][] {
  const chains: Word[][] = [];
  words.forEach((word, i) => {
    const before = words[i - 1];
    if (before && areLinked(line, before, word)) chains.at(-1)?.push(word);
    else if (isBytes(word)) chains.push([word]);
  });
  return chains;
}

function readMixedLine(line: string): HexLine {
  const words = wordsOf(line);
  const runs = chainsOf(line, words).map(withoutLeadingNumber);
  const stray = words.find((word, i) => !isBytes(word) && isStray(line, words, i));
  // A short word after a whole message, such as "ok", is not its next byte.
  const isRemark =
    stray &&
    stray === words.at(-1) &&
    !/\d/.test(stray.digits) &&
    runs.some(({ bytes }) => validity(bytes) >= WHOLE);
  return { runs, isMixed: true, problem: stray && !isRemark ? faultIn(stray) : undefined };
}

/** "recv 28 1c 00 00 00": a count or a descriptor can look like the first byte. */
function withoutLeadingNumber(chain: Word[]): HexRun {
  const run = runOf(chain);
  if (chain.length <= FEWEST_BYTES || validity(run.bytes) >= ATTRIBUTES) return run;
  const rest = runOf(chain.slice(1));
  return validity(rest.bytes) >= WHOLE ? rest : run;
}

/** Whether a word that is not bytes is damaged hex, as opposed to a word of other text. */
function isStray(line: string, words: Word[], i: number): boolean {
  const word = words[i];
  if (!word) return false;
  const { digits } = word;
  const foreign = digits.replace(/[\da-f]/gi, "").length;
  const decimals = digits.replace(/\D/g, "").length;
  const isAlone = words.length === 1;
  if (digits.length >= (isAlone ? 6 : 24))
    return foreign <= Math.max(2, digits.length / 16) && decimals >= digits.length / 3;

  const neighbours = (step: number) => {
    let count = 0;
    for (
      let near = word, far;
      count < FEWEST_BYTES && (far = words[i + step * (count + 1)]);
      near = far, count++
    ) {
      const between = step > 0 ? line.slice(near.end, far.start) : line.slice(far.end, near.start);
      if (!isBytes(far) || !/^(?:[:-]|,?\s*)$/.test(between)) break;
    }
    return count;
  };
  const [before, after] = [neighbours(-1), neighbours(1)];
  const width = words[after >= before ? i + 1 : i - 1]?.digits.length ?? 0;
  const isOnlyOther = before + after === words.length - 1;
  if (before + after < (isOnlyOther ? 1 : FEWEST_BYTES)) return false;
  const isSimilar = digits.length <= width + 1 && foreign <= 1 && (decimals > 0 || word.isPrefixed);
  // A number before the bytes is their count, unless it starts the line.
  if (i === 0 && foreign === 1 && digits.length === width && line[word.end] === " ") return true;
  if (before === 0) return isSimilar && (i === 0 || foreign > 0) && digits.length >= width;
  if (after === 0 && i < words.length - 1)
    return isSimilar && foreign === 1 && line[word.end] !== ".";
  if (after === 0) return isSimilar || digits.length === width;
  return (
    isSimilar || (digits.length <= 2 * width + 1 && (before > 1 || before === i) && foreign <= 2)
  );
}

function faultIn({ digits, end, start }: Word): Remark {
  const stray = /[^\da-f]/iu.exec(digits);
  return stray
    ? { index: end - digits.length + stray.index, text: `${quote(stray[0])} is not a hex digit` }
    : { index: start, text: `${quote(digits)} has an odd number of hex digits` };
}
