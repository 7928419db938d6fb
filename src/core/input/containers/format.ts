import type { GrowingBytes } from "../../bytes/growing.ts";
import type { Input } from "../frame.ts";

/** A format needs this much of a file's start to know it, and to read its header. */
export const TELLING_START = 24;

export interface FileFormat {
  /** Why these bytes are of this format, if they are. */
  detect(bytes: Uint8Array): string | undefined;
  /** The file has its `TELLING_START`, or has ended. */
  read(file: GrowingBytes): Pick<Input, "frames">;
}
