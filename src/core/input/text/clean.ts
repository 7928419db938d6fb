// Undoes what terminals, mail, web pages and loggers do to text, so that no reader has to.
import { unfoldGdb } from "./gdb.ts";
import { withoutLogPrefixes, withoutWellKnownPrefixes } from "./log-prefix.ts";
import { SourceText } from "./source-text.ts";

const ENTITIES: Record<string, string> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&#34;": '"',
  "&#39;": "'",
  "&#x27;": "'",
  "&nbsp;": " ",
};

const REPAIRS: [RegExp, string | ((match: string) => string)][] = [
  // eslint-disable-next-line no-control-regex -- colour codes start with one
  [/(?:\x1b|\^\[|#033|\u241b)\[[\d;?]{0,32}[A-Za-z]|\x1b\(B/g, ""],
  // eslint-disable-next-line no-control-regex -- so do the end-of-file marks of DOS and C
  [/[\ufeff\u200b-\u200f\u2060\u00ad\x1a\0]/g, ""],
  [/[\u00a0\u2000-\u200a\u202f\u3000]/g, " "],
  [/[\u2028\u2029\u0085\f]/g, "\n"],
  [/[\u2018\u2019\u2032]/g, "'"],
  [/[\u201c-\u201e\u2033]/g, '"'],
  [/[\u2010-\u2015\u2212]/g, "-"],
  [/\u2026/g, "..."],
  [/(?<=0)\u00d7/g, "x"],
  // A mail's tabs, where only a part of it is quoted-printable.
  [/(?<=[|-])=09/g, "\t"],
  // The ruler above a hex editor's rows.
  [
    /^(?: {6,20}|\s?Offset\S{0,4} {1,12})00 01 02 03 04 05 06 07 {1,2}08 09 0A 0B 0C 0D 0E 0F.*/gim,
    "",
  ],
  // hexyl's text column, which shows a NUL as "0", and then any box round a dump.
  [/\u2502(?<=\u250a[ \da-f]{1,80}\u2502).*/g, ""],
  [/[\u2500-\u257f]/g, " "],
  [/&(?:amp|lt|gt|quot|nbsp|#3[49]|#x27);/g, (entity) => ENTITIES[entity] ?? entity],
];

const QUOTING = /^ {0,3}(?:>(?:[ \t]|$|(?=[>|]))){1,16}/gm;
/** The same, but for a line between two that are not quoted. */
const QUOTING_OF_SEVERAL = new RegExp(
  String.raw`^(?: (?= {0,2}>)|(?=>)(?:(?=.*\n>)|(?<=^>.{0,400}\n)))${QUOTING.source.slice(1)}`,
  "gm",
);
const FENCE = /^[ \t]{0,16}(?:```|~~~)[\w+-]{0,12}[ \t]*$/gm;

/** No terminal or mailer wraps narrower than this. */
export const NARROWEST_WRAP = 40;

export interface Cleaned {
  source: SourceText;
  /** The same with lines joined, where a wrap at a fixed width may have parted them. */
  unwrapped(): SourceText;
}

export function clean(text: string): Cleaned {
  const lines = withNewlines(text);
  const repaired = unescapeOnce(repair(decodeQuotedPrintable(lines)));
  return {
    source: finish(repaired),
    unwrapped: () => finish(unwrap(repaired)),
  };
}

/** As much of `clean` as needs no other lines, for a text that comes a few at a time. */
export const cleanLines = (text: string): string =>
  withoutWellKnownPrefixes(repair(withNewlines(text))).text;

const withNewlines = (text: string) => new SourceText(text).replace(/\r{1,2}\n?/g, "\n");

const mendCharacters = (text: SourceText) =>
  REPAIRS.reduce(
    (source, [pattern, replacement]) => source.replace(pattern, replacement),
    unescapeMarkdown(text),
  );

const repair = (text: SourceText) => unquote(mendCharacters(text)).replace(FENCE, "");

/** Where strace's calls are not quoted, a wrap can still start a line with one of their brackets. */
function unquote(source: SourceText): SourceText {
  const { text } = source;
  const isWrappedTrace =
    text.includes("\n>") &&
    /\b(?:send|recv)\w{0,4}\(\d|msg_(?:iov|len=)/.test(text) &&
    !/^ {0,3}>.{0,200}\b(?:send|recv)\w{0,4}\(\d/m.test(text);
  return source.replace(isWrappedTrace ? QUOTING_OF_SEVERAL : QUOTING, "");
}

/** A name such as `nlmsg\_len` shows that an editor has escaped Markdown's marks. */
function unescapeMarkdown(source: SourceText): SourceText {
  if (!/\\_(?<=[a-z]{2}\\_)[a-z]{2}/i.test(source.text)) return source;
  return source.replace(/\\[\\_*[\]|<>#~`&!+=.(){}-]/g, (escape) =>
    escape === "\\\\" ? escape : escape.slice(1),
  );
}

const finish = (source: SourceText) =>
  unfoldGdb(joinHexStrings(mendNumbers(withoutLogPrefixes(source))));

/** Tests in Java and Kotlin spell a message as a sum of strings: `"1400" + // length`. */
const joinHexStrings = (source: SourceText) =>
  source.replace(
    /"(?<="[\da-f]{2,512}")(?:\s|\/\/.{0,200}\n){0,200}\+(?:\s|\/\/.{0,200}\n){0,200}"(?=[\da-f]{2,512}")/gi,
    "",
  );

/** Joins the halves of a number that a wrap has parted, where they can be nothing else. */
function mendNumbers(source: SourceText): SourceText {
  const mended = source.replace(
    /\n(?:(?<=\b0\n)(?=x[\da-f])|(?<=\b0x\n)(?=[\da-f])|(?<=\b0x[\da-f]\n)(?=[\da-f](?:,? ?0x|[\]}]|(?:, ?)?\.\.|,?\s{0,80}$)))/gi,
    "",
  );
  // In a list that has brackets and commas, two numbers always have a comma between them.
  if (!/(?:[[{]|<<)\s{0,80}-?\w{1,4},/.test(mended.text)) return mended;
  return mended.replace(
    /, ?-?\d{1,2}\n {0,16}\d{1,2}(?=[,\]}>]|\.\.|\s{0,80}$)|, ?[\da-f]\n[\da-f](?=[,\]]|\.\.|\s{0,80}$)|, ?-\n(?=\d)/g,
    (halves) => {
      const whole = halves.replace(/\n */, "");
      return /[ ,-](?:2[6-9]\d|[3-9]\d\d|\d{4})/.test(whole) ? halves : whole;
    },
  );
}

/** In a mail's source every `=` starts an escape, which is how it is told from `len=20`. */
function decodeQuotedPrintable(source: SourceText): SourceText {
  const { text } = source;
  const isEncoded =
    !/=(?![\dA-F]{2}|\n|[\dA-F]?$)/.test(text) &&
    /=(?:3D|09|20\n|C2=A0)|=\n(?<=[ ,:\\].{0,74}[^=\n]=\n)(?<=.{60}=\n)./.test(text);
  if (!isEncoded) return source;
  return source
    .replace(/=\n/g, "")
    .replace(/(?:=[\dA-F]{2}){1,256}/g, (escapes) =>
      new TextDecoder().decode(
        Uint8Array.from(escapes.split("=").slice(1), (pair) => parseInt(pair, 16)),
      ),
    );
}

/** A JSON log or a repr of a repr doubles every backslash. */
function unescapeOnce(source: SourceText): SourceText {
  const { text } = source;
  const isDoubled = /\\\\(?:x[\da-f]{2}|0)/i.test(text) && !/(?<!\\)\\(?:x[\da-f]|\d)/i.test(text);
  if (!isDoubled) return source;
  return source.replace(/\\[\\"'n]/g, (escape) => (escape === "\\n" ? "\n" : escape.slice(1)));
}

/** Joins each line that fills the commonest width to the next. A shorter one lost a space there. */
function unwrap(source: SourceText): SourceText {
  const counts = new Map<number, number>();
  for (const { text } of source.lines())
    if (text.length >= NARROWEST_WRAP) counts.set(text.length, (counts.get(text.length) ?? 0) + 1);
  const [width] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  if (width === undefined) return source;
  return source.replace(/^.*\n/gm, (line) =>
    line.length === width + 1 ? line.slice(0, -1) : line,
  );
}
