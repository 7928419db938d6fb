import { LIMITS } from "../bytes/limits.ts";
import { decodeText, printable } from "../bytes/text.ts";
import type { FileFormat } from "./containers/format.ts";
import { gunzip, isGzip } from "./containers/gzip.ts";
import { ipSave, raw, rtmon } from "./containers/messages.ts";
import { pcap } from "./containers/pcap.ts";
import { pcapng } from "./containers/pcapng.ts";
import { wasCapture, whyUnreadable } from "./containers/unreadable.ts";
import { isFileFormat, isTextFormat, type FileFormatId, type TextFormatId } from "./formats.ts";
import { InputError, type Input, type Notice } from "./frame.ts";
import { checkFileSize, checkTextSize } from "./size.ts";

export { INPUT_FORMATS, type FormatChoice } from "./formats.ts";

const FILE_FORMATS: Record<FileFormatId, FileFormat> = {
  pcap,
  pcapng,
  "ip-save": ipSave,
  rtmon,
  raw,
};
/** The formats that a magic number gives away. */
const MARKED: FileFormatId[] = ["pcap", "pcapng", "ip-save", "rtmon"];

/** Reads a paste or a file. Its content decides the format, unless `format` names one. */
export async function readInput(content: Uint8Array | string, format?: string): Promise<Input> {
  if (format !== undefined && !isFileFormat(format) && !isTextFormat(format))
    throw new InputError(`There is no input format named "${printable(format)}".`);
  if (typeof content !== "string") return readFile(content, format);
  if (wasCapture(content))
    throw new InputError(
      "A capture loses bytes when pasted as text. Open or drop the file itself.",
    );
  if (format === undefined || isTextFormat(format)) return readText(content, format);
  return readFile((await spelledBytes(content)).bytes, format);
}

async function readFile(
  bytes: Uint8Array,
  format?: FileFormatId | TextFormatId,
  layers = 0,
): Promise<Input> {
  checkFileSize(bytes.length);
  if (isGzip(bytes)) {
    if (layers >= LIMITS.layers)
      throw new InputError(
        `This file is packed more often than the limit of ${LIMITS.layers} times.`,
      );
    const unpacked = await gunzip(bytes);
    return withNotices(await readFile(unpacked.bytes, format, layers + 1), unpacked.notices);
  }
  if (format !== undefined && isFileFormat(format))
    return { format, bytes, ...FILE_FORMATS[format].read(bytes) };

  const marked = format ? undefined : detect(bytes, MARKED);
  if (marked) return marked;
  const refusal = whyUnreadable(bytes);
  if (refusal) throw new InputError(refusal);
  if (format || isText(bytes)) {
    checkTextSize(bytes.length);
    return readText(decodeText(bytes), format, layers);
  }
  const messages = detect(bytes, ["raw"]);
  if (messages) return messages;
  throw new InputError(
    'This file is not a capture, text or netlink messages. To see its bytes anyway, choose the format "raw".',
  );
}

function detect(bytes: Uint8Array, formats: FileFormatId[]): Input | undefined {
  for (const format of formats) {
    const reason = FILE_FORMATS[format].detect(bytes);
    if (reason) return { format, reason, bytes, ...FILE_FORMATS[format].read(bytes) };
  }
  return undefined;
}

/** Netlink is full of NULs from its first length on, and text has next to none. */
function isText(bytes: Uint8Array): boolean {
  const sample = decodeText(bytes.subarray(0, 4096));
  const nuls = sample.replace(/\0{1,2}$/, "").split("\0").length - 1;
  return !sample.slice(0, 4).includes("\0") && nuls <= sample.length / 200;
}

async function readText(text: string, format?: TextFormatId, layers = 0): Promise<Input> {
  const input = await spelledBytes(text, format);
  // People also send a whole capture as base64 or as a dump.
  const isFile = isGzip(input.bytes) || MARKED.some((id) => FILE_FORMATS[id].detect(input.bytes));
  if (!isFile || layers >= LIMITS.layers) return input;
  const notices: Notice[] = [];
  Array.from(input.frames((notice) => notices.push(notice)));
  const file = await readFile(input.bytes, undefined, layers + 1);
  const reason = `its bytes are a file of the format ${file.format}`;
  return withNotices({ ...file, format: input.format, reason }, notices);
}

async function spelledBytes(text: string, format?: TextFormatId): Promise<Input> {
  checkTextSize(text.length);
  const { readText } = await import("./text/read-text.ts");
  return readText(text, format);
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
