// Reads a text as it comes, if it proves to be strace's. Any other has to be whole to be told apart.
import type { GrowingBytes } from "../../bytes/growing.ts";
import { sameBytes } from "../../bytes/sink.ts";
import { decodeText, textDecoderFor } from "../../bytes/text.ts";
import type { SpecLibrary } from "../../spec/library.ts";
import { InputError, type Input } from "../frame.ts";
import { StraceStream } from "../printed/strace/stream.ts";
import { checkTextSize } from "../size.ts";
import { cleanLines } from "./clean.ts";
import { readText } from "./read-text.ts";

/** Bytes of text that are read at a time. */
const PIECE = 1 << 16;

/** Each call takes in what has come. It gives an input once a datagram has. */
export function followStrace(
  file: GrowingBytes,
  library: SpecLibrary,
  isForced: boolean,
): () => Promise<Input | undefined> {
  const stream = new StraceStream(library, cleanLines);
  const decoder = textDecoderFor(file.view.bytes());
  let read = 0;
  let isStrace: boolean | undefined;

  /** Reading the start as a whole text, with all that can then be mended, must give the same. */
  async function agreesWithWholeText(): Promise<boolean> {
    const text = decodeText(file.view.bytes(0, read));
    try {
      const whole = await readText(text, library, isForced ? "strace" : undefined);
      const own = stream.bytes.view.bytes();
      return (
        whole.format === "strace" &&
        sameBytes(own, whole.bytes.view.bytes().subarray(0, own.length))
      );
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  return async () => {
    while (read < file.length && isStrace !== false) {
      const piece = file.view.bytes(read, Math.min(read + PIECE, file.length));
      read += piece.length;
      await stream.write(decoder.decode(piece, { stream: true }));
      if (isStrace) continue;
      checkTextSize(read);
      if (stream.bytes.length > 0) isStrace = await agreesWithWholeText();
    }
    if (!isStrace) {
      checkTextSize(file.length);
      return undefined;
    }
    if (file.hasEnded && !stream.bytes.hasEnded) await stream.end();
    return stream;
  };
}
