import type { Pause } from "../core/capture/options.ts";
import { InputError } from "../core/input/frame.ts";
import { checkFileSize } from "../core/input/size.ts";

/** One stream spends a third of its time handing over between the browser's processes. */
const STREAMS = 4;
const CHUNK = 2 << 20;

const UNREADABLE =
  "The file cannot be read. It may be a folder, or have changed since it was chosen; open it again.";

export async function readFile(file: Blob, pause: Pause): Promise<Uint8Array> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(file.size);
  const partSize = Math.max(CHUNK, Math.ceil(file.size / STREAMS));
  const readers = Array.from({ length: Math.ceil(file.size / partSize) }, (_, i) =>
    chunkReader(file.slice(i * partSize, (i + 1) * partSize)),
  );
  let filled = 0;

  async function readPart(reader: ChunkReader, i: number): Promise<void> {
    const end = Math.min((i + 1) * partSize, file.size);
    for (let at = i * partSize; at < end;) {
      await pause(filled / file.size);
      const chunk = await reader.read().catch(() => undefined);
      if (!chunk?.length) throw new InputError(UNREADABLE);
      bytes.set(chunk, at);
      at += chunk.length;
      filled += chunk.length;
    }
  }

  try {
    await Promise.all(readers.map(readPart));
  } finally {
    for (const reader of readers) reader.cancel().catch(() => undefined);
  }
  return bytes;
}

interface ChunkReader {
  /** A chunk holds until the next is read. */
  read(): Promise<Uint8Array | undefined>;
  cancel(): Promise<void>;
}

/** Touching fresh memory is much of the cost, so one buffer serves every chunk where the browser allows it. */
function chunkReader(part: Blob): ChunkReader {
  const stream = part.stream();
  try {
    const reader = stream.getReader({ mode: "byob" });
    let buffer = new ArrayBuffer(Math.min(CHUNK, part.size));
    return {
      async read() {
        const { value } = await reader.read(new Uint8Array(buffer));
        buffer = value?.buffer ?? buffer;
        return value;
      },
      cancel: () => reader.cancel(),
    };
  } catch {
    const reader = stream.getReader();
    return { read: async () => (await reader.read()).value, cancel: () => reader.cancel() };
  }
}
