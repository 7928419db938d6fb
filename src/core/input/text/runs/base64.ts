import { fromBase64 } from "../../../bytes/base64.ts";
import { toBase64 } from "../../../bytes/base64.ts";
import { CUT_SHORT, validity } from "../../validity.ts";
import { gapKind, joinPieces, type Piece } from "../join.ts";
import type { Reading } from "../reading.ts";
import { runsOf, type SourceText } from "../source-text.ts";

const WORD_PIECE = /[\w+/-]{1,4096}/g;
/** Twelve bytes. A shorter word is read only as the last line of a longer one. */
const SHORTEST = 16;

/** A text that is one word, with base64's padding or too long and mixed to be anything else. */
function isPlainlyBase64(word: string): boolean {
  const digits = word.replace(/={1,2}$/, "");
  if (word.length % 4 !== 0 || digits.length < 2 || /[^A-Za-z\d+/]/.test(digits)) return false;
  if (word.endsWith("=")) return toBase64(fromBase64(word.slice(-4))) === word.slice(-4);
  return word.length >= 32 && [/[g-w]/, /[G-W]/, /\d/].every((kind) => kind.test(word));
}

export function readBase64({ text }: SourceText): Reading[] {
  const whole = text.trim();
  if (isPlainlyBase64(whole)) {
    const start = text.indexOf(whole);
    const piece: Piece = {
      bytes: fromBase64(whole),
      span: [start, start + whole.length],
      after: gapKind(""),
    };
    return [{ ...joinPieces([piece]), seen: "base64", isCertain: true }];
  }
  const blocks: { digits: string; start: number; end: number; width: number; isOpen: boolean }[] =
    [];
  for (const [index, beforePadding] of runsOf(WORD_PIECE, text)) {
    const end = beforePadding + text.slice(beforePadding, beforePadding + 2).search(/[^=]|$/);
    const word = text.slice(index, end);
    const last = blocks.at(-1);
    const isWrapped =
      last?.isOpen &&
      word.length <= last.width &&
      /^[ \t]*\n[ \t]*$/.test(text.slice(last.end, index)) &&
      !/^ \w|^:/.test(text.slice(end, end + 2)) &&
      (last.digits.length > last.width || validity(fromBase64(last.digits)) < 1);
    if (isWrapped)
      Object.assign(last, {
        digits: last.digits + word,
        end,
        isOpen: word.length === last.width && !word.endsWith("="),
      });
    else if (word.length >= SHORTEST || word.length === text.trim().length)
      blocks.push({
        digits: word,
        start: index,
        end,
        width: word.length,
        isOpen: !word.endsWith("="),
      });
    else if (last) last.isOpen = false;
  }

  const pieces: Piece[] = [];
  for (const { digits, start, end } of blocks) {
    const isHex =
      !/[^\da-f_-]/i.test(digits.replace(/^0x/i, "")) &&
      digits.replace(/\D/g, "").length > digits.length / 5;
    if (isHex) continue;
    const bytes = fromBase64(digits);
    const isAlone = blocks.length === 1 && !/\w/.test(text.slice(0, start) + text.slice(end));
    // Any long word is base64 of something. Zeros, which come out as "AA", are what netlink is full of.
    const isLikely = isAlone
      ? /AA|=$/.test(digits) && digits.length >= 8
      : digits.includes("AA") && (validity(bytes) >= CUT_SHORT || digits.includes("AAAA"));
    if (!isLikely || !/[^A]/.test(digits)) continue;
    const after = gapKind(text.slice(pieces.at(-1)?.span[1] ?? 0, start));
    pieces.push({ bytes, span: [start, end], after });
  }
  return pieces.length > 0 ? [{ ...joinPieces(pieces), seen: "base64" }] : [];
}
