import { createReadStream, existsSync, fstatSync, statSync } from "node:fs";
import { open } from "node:fs/promises";
import { concat } from "../core/bytes/sink.ts";
import { InputError } from "../core/input/frame.ts";
import { checkFileSize } from "../core/input/size.ts";
import { linkFragment } from "../core/share/marks.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
};
const PART = 8 << 20;

/** What FILE stands for. A link is read as it is, and never fetched. */
export async function readContent(file: string): Promise<Uint8Array> {
  return isLink(file) ? new TextEncoder().encode(file) : readBytes(file);
}

export const isLink = (file: string): boolean =>
  linkFragment(file) !== undefined && !existsSync(file);

export function causeOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** A file's bytes, or standard input's for `-`. `checkSize` throws before too much is read. */
export async function readBytes(file: string, checkSize = checkFileSize): Promise<Uint8Array> {
  try {
    const stats = file === "-" ? fstatSync(0) : statSync(file);
    const expected = stats.isFile() ? stats.size : 0;
    checkSize(expected);
    if (file !== "-" && expected > 0) return await readRegular(file, expected);
    return await readStream(file === "-" ? process.stdin : createReadStream(file), checkSize);
  } catch (error) {
    throw new InputError(`cannot read ${file}: ${causeOf(error)}`);
  }
}

/** Parts are read side by side, since touching fresh memory costs more than the reading does. */
async function readRegular(file: string, size: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(size);
  const handle = await open(file);
  /** Gives where the file ended, if that was inside this part. */
  async function readPart(start: number): Promise<number> {
    const end = Math.min(start + PART, size);
    for (let at = start; at < end;) {
      const { bytesRead } = await handle.read(bytes, at, end - at, at);
      if (bytesRead === 0) return at;
      at += bytesRead;
    }
    return size;
  }
  try {
    const parts = Array.from({ length: Math.ceil(size / PART) }, (_, i) => readPart(i * PART));
    return bytes.subarray(0, Math.min(...(await Promise.all(parts))));
  } finally {
    await handle.close();
  }
}

/** A pipe does not tell its size, and may have no end. */
async function readStream(
  stream: AsyncIterable<Uint8Array>,
  checkSize: (size: number) => void,
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of stream) {
    checkSize((size += part.length));
    parts.push(part);
  }
  return concat(parts);
}
