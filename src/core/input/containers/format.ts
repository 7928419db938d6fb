import type { Input } from "../frame.ts";

export interface FileFormat {
  /** Why these bytes are of this format, if they are. */
  detect(bytes: Uint8Array): string | undefined;
  read(bytes: Uint8Array): Pick<Input, "frames">;
}
