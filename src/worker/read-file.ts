import type { Pause } from "../core/capture/options.ts";
import { InputError } from "../core/input/frame.ts";
import { checkFileSize } from "../core/input/size.ts";

const CHUNK = 16 << 20;

/** Fills some of `bytes` from `at`, and gives what it filled, in a buffer that may replace that of `bytes`. */
type ReadChunk = (
  bytes: Uint8Array<ArrayBuffer>,
  at: number,
) => Promise<Uint8Array<ArrayBuffer> | undefined>;

export async function readFile(file: Blob, pause: Pause): Promise<Uint8Array> {
  checkFileSize(file.size);
  let bytes = new Uint8Array(file.size);
  const reader = inPlaceReader(file);
  const readChunk: ReadChunk = reader
    ? async (whole, at) => (await reader.read(whole.subarray(at))).value
    : (whole, at) => copyChunk(file, whole, at);
  try {
    for (let at = 0; at < file.size;) {
      await pause(at / file.size);
      const chunk = await readChunk(bytes, at).catch(() => undefined);
      if (!chunk?.length)
        throw new InputError(
          "The file cannot be read. It may be a folder, or have changed since it was chosen; open it again.",
        );
      bytes = new Uint8Array(chunk.buffer);
      at += chunk.length;
    }
  } finally {
    reader?.cancel().catch(() => undefined);
  }
  return bytes;
}

/** Touching fresh memory is most of the cost, so reading in place takes half the time. Not every browser can. */
function inPlaceReader(file: Blob): ReadableStreamBYOBReader | undefined {
  try {
    return file.stream().getReader({ mode: "byob" });
  } catch {
    return undefined;
  }
}

async function copyChunk(file: Blob, bytes: Uint8Array<ArrayBuffer>, at: number) {
  const chunk = new Uint8Array(await file.slice(at, at + CHUNK).arrayBuffer());
  bytes.set(chunk, at);
  return bytes.subarray(at, at + chunk.length);
}
