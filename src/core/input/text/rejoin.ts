// Lines get wrapped inside numbers and names. Joining them mends that, but can as well do harm.
import { TOOLS } from "../formats.ts";
import { ATTRIBUTES, WHOLE } from "../validity.ts";
import type { Cleaned } from "./clean.ts";
import type { JudgedReading } from "./rank.ts";
import type { SourceText } from "./source-text.ts";
import { firstUnread } from "./unread.ts";

interface Rejoining {
  join: (cleaned: Cleaned) => SourceText;
  isBetter: (joined: JudgedReading, apart: JudgedReading | undefined) => boolean;
}

/** A gain in validity that is more than chance. */
const GAIN = 0.02;

const lineCount = ({ source }: JudgedReading) => source.text.trim().split("\n", 3).length;
const hasWarning = ({ remarks = [] }: JudgedReading) =>
  remarks.some(({ severity }) => severity === "warning");
const isSound = (candidate: JudgedReading) => !candidate.problem && !hasWarning(candidate);
const sizeOf = ({ datagrams }: JudgedReading) =>
  datagrams.reduce((sum, { bytes }) => sum + bytes.length, 0);

/** strace's reader joins lines by itself, and knows where that may lose a space. */
const isStrace = ({ format }: JudgedReading) => format === "strace";

/** Whether no joining can better it. */
export function isFlawless(best: JudgedReading | undefined): boolean {
  if (best === undefined) return false;
  if (isStrace(best)) return true;
  return isSound(best) && best.validity >= WHOLE && firstUnread(best) === undefined;
}

/** Where a list's line ends in what may be half a number, and no lengths say whether it is. */
export function firstDoubtfulBreak(best: JudgedReading): number | undefined {
  const { format, validity, source, spans } = best;
  if (!format.includes("array") || validity >= WHOLE) return undefined;
  const isHex = format === "hex-array";
  const halves = isHex ? /\b[1-9a-f]\n[\da-f]\b/gi : /\b(?:[1-9]\d?\n\d\d?|0x[\da-f]\n[\da-f])\b/gi;
  let span = 0;
  for (const { 0: parted, index } of source.text.matchAll(halves)) {
    while ((spans[span]?.[1] ?? Infinity) <= index) span++;
    const isRead = (spans[span]?.[0] ?? Infinity) <= index;
    if (isRead && (isHex || Number(parted.replace("\n", "")) <= 0xff)) return index;
  }
  return undefined;
}

/** Two halves of a number count as two bytes until they are joined. Nothing else may get lost. */
function keepsAll(joined: JudgedReading, apart: JudgedReading): boolean {
  const mayShrink = /array|go/.test(joined.format) && /\w\n\w/.test(apart.source.text);
  return sizeOf(joined) >= (mayShrink ? 0.9 : 1) * sizeOf(apart);
}

/** What holds however the lines were joined. */
function isClearlyBetter(joined: JudgedReading, apart: JudgedReading | undefined): boolean {
  if (!isSound(joined) || isStrace(joined)) return false;
  if (!apart) return joined.validity >= ATTRIBUTES;
  // Offsets that follow each other show that the lines were whole.
  if (apart.isCertain && isSound(apart) && !TOOLS.includes(joined.format)) return false;
  if (TOOLS.includes(joined.format) && !TOOLS.includes(apart.format)) return true;
  const isFuller = sizeOf(joined) > sizeOf(apart);
  return (
    joined.validity >= WHOLE &&
    keepsAll(joined, apart) &&
    (isFuller || !isSound(apart) || apart.validity < WHOLE)
  );
}

/** A pattern for any of these words, with a line break or spaces anywhere in it. */
const spread = (...words: string[]) =>
  `(?:${words.map((word) => Array.from(word, (letter) => `[${letter}]${GAP}`).join("")).join("|")})`;
const GAP = String.raw`[\s\\]{0,80}`;
const NLMSG = `${spread("nlmsg_")}?`;
/** What shows that a text is strace's. */
const STRACE_SIGN = new RegExp(
  `${spread("{")}${NLMSG}${spread("len=")}(?:\\d${GAP}){1,10}${spread(",")}${NLMSG}${spread("type")}=|` +
    `${spread("send", "recv")}${spread("to", "from", "msg", "mmsg")}?${spread("(")}\\d`,
  "g",
);

export const REJOININGS: Rejoining[] = [
  {
    join: ({ source }) =>
      source.replace(STRACE_SIGN, (sign) => sign.replace(/[\s\\]/g, "").replace(",", ", ")),
    isBetter: isStrace,
  },
  {
    join: (cleaned) => cleaned.unwrapped(),
    isBetter(joined, apart) {
      if (isClearlyBetter(joined, apart)) return true;
      if (!apart || !isSound(joined) || !keepsAll(joined, apart)) return false;
      if (joined.format !== apart.format) return false;
      if (apart.problem) return true;
      if (hasWarning(apart) || TOOLS.includes(apart.format))
        return (
          sizeOf(joined) > sizeOf(apart) ||
          joined.validity > apart.validity + GAIN ||
          (hasWarning(apart) && sizeOf(joined) === sizeOf(apart))
        );
      if (!joined.format.includes("array")) return false;
      // A number that was cut in two has become one again. Only a hard wrap fills line after line.
      const isHardWrap = lineCount(joined) === 1 && lineCount(apart) > 2;
      const gain = joined.validity - apart.validity;
      return sizeOf(joined) <= sizeOf(apart) && (isHardWrap ? gain >= 0 : gain > GAIN);
    },
  },
  { join: ({ source }) => source.replace(/\n(?=.)/g, ""), isBetter: isClearlyBetter },
];
