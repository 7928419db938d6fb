// A last guard against silent loss: bytes in the text that the chosen reading has passed over.
import type { JudgedReading } from "./rank.ts";

const LOOKS_LIKE_BYTES =
  /(?:\b(?:0x)?[\da-f]{2}[ \t:,]{1,2}){6}(?:0x)?[\da-f]{2}\b|(?:\b\d{1,3}(?:, ?| )){12}|(?:\\(?:x[\da-f]{2}|\d{1,3})[^\\]{0,2}){6}|\b(?=[\da-f]{0,24}0000)[\da-f]{32}|(?:\b[\da-f]{4} ){6}/i;
const LOOKS_LIKE_BASE64 = /[a-z\d][\w+/]{0,8}AAA[\w+/]{0,8}[a-z\d=]/;

/** Where the first such stretch starts. */
export function firstUnread({
  source: { text },
  spans,
  format,
}: JudgedReading): number | undefined {
  const pattern = format === "base64" ? LOOKS_LIKE_BASE64 : LOOKS_LIKE_BYTES;
  let from = 0;
  for (const [start, end] of [...spans, [text.length, text.length] as const]) {
    const found = start - from > 8 ? text.slice(from, start).search(pattern) : -1;
    if (found >= 0) return from + found;
    from = Math.max(from, end);
  }
  return undefined;
}
