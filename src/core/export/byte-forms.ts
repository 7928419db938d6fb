// Bytes as text that people paste into mail, a test or nlscope itself.
import { toBase64 } from "../bytes/base64.ts";
import { toHex } from "../bytes/hex.ts";
import type { Field } from "../decode/field.ts";
import type { Range } from "../decode/finding.ts";
import { markSentence, marksSummary } from "../decode/mark-text.ts";
import { marksWithin } from "../decode/marks.ts";
import { HEADER_SIZE } from "../wire/header.ts";
import { commentText, labelsOf } from "./comments.ts";
import type { ByteForm } from "./forms.ts";

export interface CopyOptions {
  /** A field, or any bytes of the message. By default all of it. */
  range?: Range;
  /** In a literal, each field gets a line and a comment. */
  comments?: boolean;
  /** False leaves out the message's nlmsghdr, which most libraries write themselves. */
  header?: boolean;
}

interface Language {
  open: string;
  close: string;
  indent: string;
  comment: string;
}

const LANGUAGES = {
  c: { open: "static const unsigned char message[] = {", close: "};", indent: "\t", comment: "//" },
  rust: { open: "const MESSAGE: &[u8] = &[", close: "];", indent: "    ", comment: "//" },
  go: { open: "var message = []byte{", close: "}", indent: "\t", comment: "//" },
  python: { open: "message = bytes([", close: "])", indent: "    ", comment: " #" },
} satisfies Record<string, Language>;

function copied(root: Field, { range = root, header = true }: CopyOptions): [number, number] {
  const first = header || !root.context.header ? 0 : HEADER_SIZE;
  const within = (at: number) => Math.min(Math.max(at, first), root.end);
  const start = within(range.offset);
  return [start, Math.max(start, within(range.offset + range.length))];
}

/** What the user must be told of a copy whose form has no comments to say that bytes are not real. */
export function copyWarning(
  root: Field,
  form: ByteForm,
  options: CopyOptions = {},
): string | undefined {
  const summary = root.marks && marksSummary(root.marks, ...copied(root, options));
  return summary && !(form in LANGUAGES) ? `${summary} The copy does not say which.` : undefined;
}

export function copyBytes(root: Field, form: ByteForm, options: CopyOptions = {}): string {
  const [start, end] = copied(root, options);
  const bytes = root.view.bytes(start, end);
  if (form === "hex") return toHex(bytes);
  if (form === "dump") return hexDump(bytes);
  if (form === "base64") return toBase64(bytes);
  const language = LANGUAGES[form];
  const lines = options.comments
    ? commentedLines(root, start, end, language)
    : rowsOf(bytes, 12).map(elements);
  const body = lines.map((line) => `${language.indent}${line}\n`).join("");
  const warnings = marksWithin(root.marks?.all ?? [], start, end)
    .map((mark) => `${language.comment.trim()} ${commentText(markSentence(mark))}\n`)
    .join("");
  return `${warnings}${language.open}\n${body}${language.close}\n`;
}

function rowsOf(bytes: Uint8Array, width: number): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / width) }, (_, row) =>
    bytes.subarray(row * width, (row + 1) * width),
  );
}

const elements = (row: Uint8Array) => `0x${toHex(row, ", 0x")},`;

function commentedLines(root: Field, start: number, end: number, language: Language): string[] {
  const width = 8;
  const column = elements(new Uint8Array(width)).length;
  const labels = labelsOf(root, start, end);
  return labels.flatMap(({ offset, depth, text }, i) => {
    const rows = rowsOf(root.view.bytes(offset, labels[i + 1]?.offset ?? end), width).map(elements);
    const comment = `${language.comment} ${"  ".repeat(depth)}${commentText(text)}`;
    return rows.map((row, line) => (line === 0 ? `${row.padEnd(column)} ${comment}` : row));
  });
}

/** As `hexdump -Cv` prints it, but for its last line, whose lone offset can pass for bytes. */
function hexDump(bytes: Uint8Array): string {
  const offset = (at: number) => at.toString(16).padStart(8, "0");
  const lines = rowsOf(bytes, 16).map((row, i) => {
    const halves = [row.subarray(0, 8), row.subarray(8)].map((half) => toHex(half, " ").padEnd(23));
    const text = String.fromCharCode(...row).replace(/[^ -~]/g, ".");
    return `${offset(16 * i)}  ${halves.join("  ")}  |${text}|\n`;
  });
  return lines.join("");
}
