// Reads an input that is all there. follow.ts reads one that is still arriving.
import { GrowingBytes } from "../bytes/growing.ts";
import { LIMITS } from "../bytes/limits.ts";
import { decodeText, printable } from "../bytes/text.ts";
import type { SpecLibrary } from "../spec/library.ts";
import { wasCapture } from "./containers/recoded.ts";
import { isFileFormat, isTextFormat, type FileFormatId, type TextFormatId } from "./formats.ts";
import { InputError, type Input, type Notice } from "./frame.ts";
import { checkFileSize, checkTextSize } from "./size.ts";
import { LIKELY_LENGTH, startsWithMessage } from "./validity.ts";

/** A pasted message needs none of the readers of files. */
const loadContainers = () => import("./containers/index.ts");

/**
 * Reads a paste or a file. Its content decides the format, unless `format` names one. A text that
 * gives names in place of numbers is read through the `library`.
 */
export async function readInput(
  content: Uint8Array | string,
  library: SpecLibrary,
  format?: string,
): Promise<Input> {
  if (format !== undefined && !isFileFormat(format) && !isTextFormat(format))
    throw new InputError(`There is no input format named "${printable(format)}".`);
  if (typeof content !== "string") return readFile(content, library, format);
  if (wasCapture(content))
    throw new InputError(
      "A capture loses bytes when pasted as text. Open or drop the file itself.",
    );
  if (format === undefined || isTextFormat(format)) return readText(content, library, format);
  return readFile((await spelledBytes(content, library)).bytes.view.bytes(), library, format);
}

async function readFile(
  bytes: Uint8Array,
  library: SpecLibrary,
  format?: FileFormatId | TextFormatId,
  layers = 0,
): Promise<Input> {
  checkFileSize(bytes.length);
  const { detectContainer, gunzip, isGzip, MARKED, readContainer, whyUnreadable } =
    await loadContainers();
  if (isGzip(bytes)) {
    if (layers >= LIMITS.layers)
      throw new InputError(
        `This file is packed more often than the limit of ${LIMITS.layers} times.`,
      );
    const unpacked = await gunzip(bytes);
    return withNotices(
      await readFile(unpacked.bytes, library, format, layers + 1),
      unpacked.notices,
    );
  }
  const file = GrowingBytes.of(bytes);
  if (format !== undefined && isFileFormat(format)) return readContainer(file, format);

  const marked = format ? undefined : detectContainer(file, MARKED);
  if (marked) return marked;
  const unreadable = whyUnreadable(bytes);
  if (unreadable) throw new InputError(unreadable);
  if (format || isText(bytes)) {
    checkTextSize(bytes.length);
    return readText(decodeText(bytes), library, format, layers);
  }
  const messages = detectContainer(file, ["raw"]);
  if (messages) return messages;
  throw new InputError(
    'This file is not a capture, text or netlink messages. To see its bytes anyway, choose the format "raw".',
  );
}

/** Netlink is full of NULs from its first length on, and text has next to none. */
export function isText(bytes: Uint8Array): boolean {
  const sample = decodeText(bytes.subarray(0, 4096));
  const nuls = sample.replace(/\0{1,2}$/, "").split("\0").length - 1;
  return !sample.slice(0, 4).includes("\0") && nuls <= sample.length / 200;
}

async function readText(
  text: string,
  library: SpecLibrary,
  format?: TextFormatId,
  layers = 0,
): Promise<Input> {
  const input = await spelledBytes(text, library, format);
  const bytes = input.bytes.view.bytes();
  // People also send a whole capture as base64 or as a dump.
  if (layers >= LIMITS.layers || !(await isFile(bytes))) return input;
  const notices: Notice[] = [];
  Array.from(input.frames((notice) => notices.push(notice)));
  const file = await readFile(bytes, library, undefined, layers + 1);
  const reason = `its bytes are a file of the format ${file.format}`;
  return withNotices({ ...file, format: input.format, reason }, notices);
}

async function isFile(bytes: Uint8Array): Promise<boolean> {
  // Of the magic numbers only gzip's can pass for a message's length, and then for no short one.
  if (bytes.length < LIKELY_LENGTH && startsWithMessage(bytes)) return false;
  const { isGzip, isMarked } = await loadContainers();
  return isGzip(bytes) || isMarked(bytes);
}

async function spelledBytes(
  text: string,
  library: SpecLibrary,
  format?: TextFormatId,
): Promise<Input> {
  checkTextSize(text.length);
  const { readText } = await import("./text/read-text.ts");
  return readText(text, library, format);
}

function withNotices(input: Input, notices: Notice[]): Input {
  return {
    ...input,
    frames(report) {
      for (const notice of notices) report(notice);
      return input.frames(report);
    },
  };
}
