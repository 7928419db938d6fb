// Finds keys and passphrases that are written out as text.
import type { Span } from "./span.ts";

/** 26 digits are a WEP key. */
const HEX = /(?<![\da-f])(?:[\da-f]{26,}|[\da-f]{2}(?:[: ][\da-f]{2}){15,})/gi;
const BASE64 = /(?<![\w+/])(?:[a-z\d+/]{22}==|[a-z\d+/]{32,}={0,2})/gi;
const ASSIGNMENT =
  /(?:pass(?:word|wd|phrase)|psk|secret|(?:priv(?:ate)?|preshared|auth|api|wep)[-_ ]?key\d?)["']? ?[=:] ?(?:"([^"\0\n]{4,})|'([^'\0\n]{4,})|([^\0\n]{4,}?)(?=[,;]? \w+=|[\0\n]|$))/dgi;

/** One character for each byte. */
const decoder = new TextDecoder("latin1");
const utf8 = new TextDecoder();

const spanOf = ({ 0: text, index }: RegExpExecArray) => ({
  start: index,
  end: index + text.length,
});

/** Names and paths change between capitals, small letters and digits far less often. */
function isJumbled(text: string): boolean {
  const changes = text.match(/[A-Z]+|[a-z]+|[\d+/]+/g)?.length ?? 0;
  return /[A-Z]/.test(text) && /[a-z]/.test(text) && changes > 0.42 * text.length;
}

/** What follows `password=` and the like. */
export function assignedSecrets(bytes: Uint8Array): Span[] {
  if (!bytes.includes(0x3d) && !bytes.includes(0x3a)) return [];
  return Array.from(decoder.decode(bytes).matchAll(ASSIGNMENT), ({ indices }) => {
    const [start, end] = indices?.[1] ?? indices?.[2] ?? indices?.[3] ?? [0, 0];
    return { start, end };
  });
}

/** Hex and base64 as long as a key. */
export function encodedKeys(bytes: Uint8Array): Span[] {
  const text = decoder.decode(bytes);
  return [
    ...[...text.matchAll(HEX)].filter(([hex]) => new Set(hex).size > 8 && /[a-f]/i.test(hex)),
    ...[...text.matchAll(BASE64)].filter(([digits]) => isJumbled(digits)),
  ].map(spanOf);
}

/** Runs of printable ASCII. */
export function textRuns(bytes: Uint8Array, { start, end }: Span, least: number): Span[] {
  const runs: Span[] = [];
  for (let [from, at] = [start, start]; at <= end; at++) {
    const byte = at < end ? (bytes[at] ?? 0) : 0;
    if (byte >= 0x20 && byte < 0x7f) continue;
    if (at - from >= least) runs.push({ start: from, end: at });
    from = at + 1;
  }
  return runs;
}

/** Whether the bytes are UTF-8 without control characters, up to any NULs at their end. */
export function isText(bytes: Uint8Array): boolean {
  const length = bytes.findLastIndex(Boolean) + 1;
  return !/[^\P{Cc}\t\n\r]|\ufffd/u.test(utf8.decode(bytes.subarray(0, length)));
}
