import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { InputError } from "../core/input/frame.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  ERR_FS_FILE_TOO_LARGE: "it is larger than 2 GiB",
};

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
