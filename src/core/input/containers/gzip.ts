import { LIMITS, sizeText } from "../../bytes/limits.ts";
import { counted } from "../../bytes/text.ts";
import { ByteSink, concat, startsWith } from "../../bytes/sink.ts";
import { InputError, type Notice } from "../frame.ts";

/** A stream that fails drops what it has not handed over, so it gets a little at a time. */
const STEP = 1 << 16;
const SMALL_STEP = 64;
/** Past this, a file is first only measured, so that one past the limit costs no memory. */
const KEPT_UNMEASURED = 128 << 20;

export const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, "\x1f\x8b\x08");

/** As much as can be unpacked, with a warning if that is not all. */
export async function gunzip(
  packed: Uint8Array,
  limit: number = LIMITS.capture,
): Promise<{ bytes: Uint8Array; notices: Notice[] }> {
  const parts: Uint8Array[] = [];
  let size = 0;
  const failedAt = await unpack(packed, Infinity, (part) => {
    size += part.length;
    if (size > limit)
      throw new InputError(`This gzip file unpacks to more than the limit of ${sizeText(limit)}.`);
    if (size <= KEPT_UNMEASURED) parts.push(part);
  });
  if (failedAt === undefined && size <= KEPT_UNMEASURED)
    return { bytes: concat(parts), notices: [] };

  parts.length = 0;
  const rescued = new ByteSink(true, size + STEP);
  await unpack(packed, (failedAt ?? Infinity) - 2 * STEP, (part) => rescued.add(part));
  if (failedAt === undefined) return { bytes: rescued.bytes, notices: [] };
  if (rescued.length === 0)
    throw new InputError("This gzip file is damaged or cut short, and nothing could be unpacked.");
  const text = `The gzip file is damaged or cut short; ${counted(rescued.length, "byte")} could be unpacked, and some may be wrong.`;
  return { bytes: rescued.bytes, notices: [{ severity: "warning", text }] };
}

/** Goes in small steps from `carefulFrom` on. Returns how much had gone in, if the stream fails. */
async function unpack(
  packed: Uint8Array,
  carefulFrom: number,
  take: (part: Uint8Array) => void,
): Promise<number | undefined> {
  const { readable, writable } = new DecompressionStream("gzip");
  const reader = readable.getReader();
  let fed = 0;
  async function feed(): Promise<void> {
    const writer = writable.getWriter();
    while (fed < packed.length) {
      const from = fed;
      fed += fed < carefulFrom ? STEP : packed.length - fed > 2 * SMALL_STEP ? SMALL_STEP : 1;
      await writer.write(new Uint8Array(packed.subarray(from, fed)));
    }
    await writer.close();
  }
  // The reader meets the same error.
  feed().catch(() => undefined);
  try {
    for (;;) {
      const next = await reader.read().catch(() => undefined);
      if (!next) return fed;
      if (next.done) return undefined;
      take(next.value);
    }
  } finally {
    reader.cancel().catch(() => undefined);
  }
}
