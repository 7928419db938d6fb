// The outside of a share: version, length and checksums around compressed content. See docs/links.md.
import { fromBase64, toBase64 } from "../bytes/base64.ts";
import { crc32 } from "../bytes/crc32.ts";
import { LIMITS } from "../bytes/limits.ts";
import { ByteSink, concat } from "../bytes/sink.ts";
import { InputError } from "../input/frame.ts";
import { FILE_MAGIC } from "./marks.ts";

export type Carrier = "link" | "share file" | "page";

export class ShareError extends InputError {
  constructor(
    readonly fault: "cut-short" | "damaged" | "newer" | "too-large",
    message: string,
  ) {
    super(message);
  }
}

export const damaged = (carrier: Carrier, why: string): ShareError =>
  new ShareError("damaged", `This ${carrier} is damaged: ${why}. Ask the sender for it again.`);

export interface Unpacked {
  version: number;
  content: Uint8Array;
}

/** Version, length, the content's checksum, and three bytes of a checksum of those. */
const HEADER_SIZE = 12;
const CHECKED = 9;
/** Small steps keep a bomb from unpacking far past the limit before it is seen. */
const STEP = 1 << 14;

export async function seal({ version, content }: Unpacked): Promise<Uint8Array> {
  const packed = await through(new CompressionStream("deflate-raw"), content, Infinity);
  const header = new ByteSink().u8(version).u32(packed.length).u32(crc32(packed));
  header.u32(crc32(header.bytes));
  return concat([header.bytes.subarray(0, HEADER_SIZE), packed]);
}

export const toFile = (sealed: Uint8Array): Uint8Array =>
  concat([Uint8Array.from(FILE_MAGIC, (character) => character.charCodeAt(0)), sealed]);

export const base64Length = (bytes: number): number => Math.ceil((4 * bytes) / 3);

export function toBase64Url(sealed: Uint8Array): string {
  return toBase64(sealed).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function unsealFile(file: Uint8Array, newest: number): Promise<Unpacked> {
  return unseal(file.subarray(FILE_MAGIC.length), "share file", newest, 0);
}

/** Mail wraps and quotes a long link, and a sentence may go on after it. */
export async function unsealText(
  text: string,
  carrier: Carrier,
  newest: number,
): Promise<Unpacked> {
  if (text.length > limitOf(carrier)) throw tooLarge(carrier);
  const joined = text.replace(/[\s>]+/g, "");
  const stray = joined.search(/[^\w-]/);
  const digits = stray < 0 ? joined : joined.slice(0, stray);
  const whole = digits.length % 4 === 1 ? digits.slice(0, -1) : digits;
  return unseal(
    fromBase64(whole),
    carrier,
    newest,
    Math.ceil(0.75 * (joined.length - whole.length)),
  );
}

const limitOf = (carrier: Carrier) =>
  carrier === "link" ? LIMITS.linkUnpacked : LIMITS.shareUnpacked;

export const tooLarge = (carrier: Carrier): ShareError =>
  new ShareError(
    "too-large",
    `A ${carrier} can hold at most ${limitOf(carrier) / 2 ** 20} MiB, and this has more.`,
  );

/** `unreadable` is how many more bytes would be there, but for a character that no link has. */
async function unseal(
  sealed: Uint8Array,
  carrier: Carrier,
  newest: number,
  unreadable: number,
): Promise<Unpacked> {
  function need(size: number, share: string): void {
    if (sealed.length >= size) return;
    if (unreadable > 3 && sealed.length + unreadable >= size)
      throw damaged(carrier, "it has a character that does not belong");
    const advice =
      carrier === "link"
        ? "Chat tools cut long links; ask the sender for the file."
        : "Copy it again.";
    throw new ShareError(
      "cut-short",
      `This ${carrier} is cut short: ${share} of it is here. ${advice}`,
    );
  }
  need(HEADER_SIZE, "only the start");
  const header = new DataView(sealed.buffer, sealed.byteOffset, HEADER_SIZE);
  const [version, length] = [header.getUint8(0), header.getUint32(1, true)];
  if (
    header.getUint32(CHECKED - 1, true) >>> 8 !== (crc32(sealed.subarray(0, CHECKED)) & 0xffffff) ||
    version === 0
  )
    throw damaged(carrier, "its first characters are wrong");
  if (version > newest)
    throw new ShareError(
      "newer",
      `This ${carrier} is from a newer nlscope: its format is version ${version}, and this one reads up to ${newest}. Update nlscope, or reload the page.`,
    );
  const size = HEADER_SIZE + length;
  need(size, `${Math.floor((100 * sealed.length) / size)}%`);
  const packed = sealed.subarray(HEADER_SIZE, size);
  if (crc32(packed) !== header.getUint32(5, true))
    throw damaged(carrier, "its checksum does not match");
  try {
    return {
      version,
      content: await through(new DecompressionStream("deflate-raw"), packed, limitOf(carrier)),
    };
  } catch (error) {
    throw error instanceof PastLimit
      ? tooLarge(carrier)
      : damaged(carrier, "it cannot be unpacked");
  }
}

class PastLimit extends Error {}

async function through(
  { readable, writable }: CompressionStream | DecompressionStream,
  bytes: Uint8Array,
  limit: number,
): Promise<Uint8Array> {
  async function feed(): Promise<void> {
    const writer = writable.getWriter();
    for (let at = 0; at < bytes.length; at += STEP) await writer.write(bytes.slice(at, at + STEP));
    await writer.close();
  }
  // The reader meets the same error.
  feed().catch(() => undefined);
  const reader = readable.getReader();
  const parts: Uint8Array[] = [];
  for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
    parts.push(next.value);
    size += next.value.length;
    if (size <= limit) continue;
    reader.cancel().catch(() => undefined);
    throw new PastLimit();
  }
  return concat(parts);
}
