import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { InputError } from "../core/input/frame.ts";
import { linkFragment } from "../core/share/marks.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  ERR_FS_FILE_TOO_LARGE: "it is larger than 2 GiB",
};

/** What FILE stands for. A link is read as it is, and never fetched. */
export async function readContent(file: string): Promise<Uint8Array> {
  const isLink = linkFragment(file) !== undefined && !existsSync(file);
  return isLink ? new TextEncoder().encode(file) : readBytes(file);
}

/** A file's bytes, or standard input's for `-`. */
export async function readBytes(file: string): Promise<Uint8Array> {
  try {
    const data = await (file === "-" ? buffer(process.stdin) : readFile(file));
    return new Uint8Array(data.buffer, data.byteOffset, data.length);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(`cannot read ${file}: ${CAUSES[code] ?? message}`);
  }
}
