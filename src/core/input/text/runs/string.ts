// Strings with escapes, by the rules of C, Python, Go, Rust and JSON.
import { isGdbValue, withFinalNul } from "../gdb.ts";
import { gapKind, joinFinds, type Piece } from "../join.ts";
import { quote, type Reading, type Remark } from "../reading.ts";
import type { SourceText } from "../source-text.ts";
import { unescape, unwrapped, type Dialect } from "./escapes.ts";
import { findLiterals, type Literal } from "./literals.ts";

/** No language's printer escapes a letter, a digit or a space, so whoever did escaped every byte. */
const NEEDLESS_ESCAPE = /\\x(?:20|3\d|[46][1-9a-f]|[57][\da])/i;
/** Only octal can start so, or has three digits where one would do. */
const SURELY_OCTAL = /(?<!\\)\\(?:[1-7]|000\\00)/;
/** `od -c` has escapes too, but shows a space as an empty cell. */
const OD_CHARACTERS = /^[\da-f]{6,8}(?: +\S{1,3}){0,15} +\\0 +\\0 /m;

export function readString(source: SourceText): Reading[] {
  const { text } = source;
  const readings = read(source, { octal: true }, "a string with escapes");
  // Python's repr has no octal either, but then it has no \0.
  const isRust = /b"/.test(text) && !SURELY_OCTAL.test(text) && /\\0\d/.test(text);
  if (isRust) for (const reading of readings) reading.unlikely = true;
  if (!/\\u00[89a-f]|[\x80-\xff]/i.test(text)) return readings;
  const latin1 = read(
    source,
    { octal: true, latin1: true },
    "a string with a character for each byte",
  );
  return [...readings, ...latin1.map((reading) => ({ ...reading, unlikely: true }))];
}

export function readRustString(source: SourceText): Reading[] {
  if (SURELY_OCTAL.test(source.text) || !source.text.includes("\\0")) return [];
  const readings = read(source, { octal: false }, "a string in which \\0 is never octal");
  return /b"/.test(source.text)
    ? readings
    : readings.map((reading) => ({ ...reading, unlikely: true }));
}

function read(source: SourceText, dialect: Dialect, seen: string): Reading[] {
  const index = source.text.search(OD_CHARACTERS);
  if (index >= 0) {
    const text = "od -c loses bytes in a paste; print them with od -A x -t x1z";
    return [{ datagrams: [], spans: [[0, source.text.length]], seen, problem: { index, text } }];
  }
  const literals = findLiterals(source.text);
  if (literals.length === 0) return [];
  const asWritten = readLiterals(source.text, literals, dialect, seen);
  const tidied = literals.map((literal) => ({ ...literal, content: withoutRemarks(literal) }));
  const remarked = literals.find(
    ({ content }, i) => unwrapped(content) !== unwrapped(tidied[i]?.content ?? ""),
  );
  const readings = [asWritten];
  if (remarked) {
    const tidy = readLiterals(source.text, tidied, dialect, seen);
    const text = "spaces and words between the escapes were taken for remarks, not for bytes";
    tidy.remarks = [{ severity: "note", index: remarked.start, text }];
    const isArranged = literals.some(
      ({ content, isQuoted }) =>
        NEEDLESS_ESCAPE.test(content) || (!isQuoted && !/\\x..[^\s\\]{1,40}\\/.test(content)),
    );
    if (isArranged) readings.unshift(tidy);
    else readings.push(tidy);
  }
  return readings
    .map((reading, i) => ({ ...reading, unlikely: i > 0 }))
    .filter(({ datagrams, problem }) => datagrams.length > 0 || problem);
}

/** Takes out comments, spaces, and the words that have no escape in them. */
function withoutRemarks({ content }: Literal): string {
  if (!/[ \t]/.test(content)) return content;
  return content
    .replace(/[ \t](?:#|\/\/|<-).*/g, "")
    .replace(/(?<=[ \t])[^\s\\]+(?=\s|$)/g, "")
    .replace(/(?<=\\x..),(?=[\s\\]|$)|[ \t]+/g, "");
}

function readLiterals(text: string, literals: Literal[], dialect: Dialect, seen: string): Reading {
  const pieces: Piece[] = [];
  let problem: Remark | undefined;
  for (const { start, end, content, snapped } of literals) {
    const { bytes, invalid } = unescape(unwrapped(content), dialect);
    if (invalid !== undefined && bytes.length >= 4)
      problem ??= {
        index: start + Math.max(0, text.slice(start, end).indexOf(invalid)),
        text: `${quote(invalid)} is not an escape`,
      };
    const between = text.slice(pieces.at(-1)?.span[1] ?? 0, start);
    const after = gapKind(between.replace(/(?:#|\/\/).*\n?|\/\*.{0,200}?\*\/|[+\\]|b$/g, ""));
    pieces.push({ bytes, span: [start, end], after, snapped });
  }
  const { datagrams, spans } = joinFinds(pieces, 4);
  return {
    datagrams: isGdbValue(text) ? datagrams.map(withFinalNul) : datagrams,
    spans,
    seen,
    problem,
  };
}
