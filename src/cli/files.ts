import {
  closeSync,
  createReadStream,
  existsSync,
  fstatSync,
  openSync,
  readSync,
  statSync,
} from "node:fs";
import { concat } from "../core/input/byte-sink.ts";
import { InputError } from "../core/input/frame.ts";
import { checkFileSize } from "../core/input/size.ts";
import { linkFragment } from "../core/share/marks.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
};
const LARGEST_READ = 1 << 30;

/** What FILE stands for. A link is read as it is, and never fetched. */
export async function readContent(file: string): Promise<Uint8Array> {
  const isLink = linkFragment(file) !== undefined && !existsSync(file);
  return isLink ? new TextEncoder().encode(file) : readBytes(file);
}

/** A file's bytes, or standard input's for `-`. `checkSize` throws before too much is read. */
export async function readBytes(file: string, checkSize = checkFileSize): Promise<Uint8Array> {
  try {
    const stats = file === "-" ? fstatSync(0) : statSync(file);
    const expected = stats.isFile() ? stats.size : 0;
    checkSize(expected);
    if (file !== "-" && expected > 0) return readRegular(file, expected);
    return await readStream(file === "-" ? process.stdin : createReadStream(file), checkSize);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(`cannot read ${file}: ${CAUSES[code] ?? message}`);
  }
}

/** Node's own `readFile` stops a byte short of the limit. */
function readRegular(file: string, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  const descriptor = openSync(file, "r");
  try {
    let filled = 0;
    for (let read = 1; read > 0 && filled < size; filled += read)
      read = readSync(descriptor, bytes, filled, Math.min(size - filled, LARGEST_READ), null);
    return bytes.subarray(0, filled);
  } finally {
    closeSync(descriptor);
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
