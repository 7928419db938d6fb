// The formats of binary files.
import type { GrowingBytes } from "../../bytes/growing.ts";
import type { FileFormatId } from "../formats.ts";
import type { Input } from "../frame.ts";
import type { FileFormat } from "./format.ts";
import { ipSave, raw, rtmon } from "./messages.ts";
import { pcap } from "./pcap.ts";
import { pcapng } from "./pcapng.ts";

export { gunzip, isGzip } from "./gzip.ts";
export { whyUnreadable } from "./unreadable.ts";

const FORMATS: Record<FileFormatId, FileFormat> = { pcap, pcapng, "ip-save": ipSave, rtmon, raw };

/** The formats that a magic number gives away. */
export const MARKED: FileFormatId[] = ["pcap", "pcapng", "ip-save", "rtmon"];

export const isMarked = (bytes: Uint8Array): boolean =>
  MARKED.some((format) => FORMATS[format].detect(bytes));

export function readContainer(file: GrowingBytes, format: FileFormatId, reason?: string): Input {
  return { format, reason, bytes: file, ...FORMATS[format].read(file) };
}

/** Reads a file as the first of these formats that it seems to have. */
export function detectContainer(file: GrowingBytes, formats: FileFormatId[]): Input | undefined {
  for (const format of formats) {
    const reason = FORMATS[format].detect(file.view.bytes());
    if (reason) return readContainer(file, format, reason);
  }
  return undefined;
}
