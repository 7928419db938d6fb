// gzip files. Browsers unpack one member and fail at whatever follows it, so each goes by itself.
import { LIMITS, sizeText } from "../../bytes/limits.ts";
import { counted } from "../../bytes/text.ts";
import { ByteSink, concat, startsWith } from "../../bytes/sink.ts";
import { ByteView } from "../../bytes/view.ts";
import { InputError, type Notice } from "../frame.ts";

/** A stream that fails drops what it has not handed over, so it gets a little at a time. */
const STEP = 1 << 16;
const SMALL_STEP = 64;
/** The most that is dropped in small steps: deflate packs 1032 bytes into one at best. */
const MOST_DROPPED = 2 * SMALL_STEP * 1032;
/** How far what has gone in can be ahead of the byte that a stream fails at. */
const MOST_BUFFERED = STEP + 2 * SMALL_STEP;
/** Past this, a file is first only measured, so that one past the limit costs no memory. */
const KEPT_UNMEASURED = 128 << 20;
/** Nothing states a member's length, so the likeliest ends are tried. */
const MOST_ENDS = 4;
const SMALLEST_MEMBER = 20;

export const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, "\x1f\x8b\x08");

interface Member {
  packed: Uint8Array;
  carefulFrom: number;
  size: number;
  /** What it unpacks to, if that was kept. */
  parts?: Uint8Array[];
  /** How much had gone in when the stream failed. */
  failedAt?: number;
}

type Attempt = (packed: Uint8Array, carefulFrom?: number) => Promise<Member>;

/** As much as can be unpacked, with a warning if that is not all. */
export async function gunzip(
  packed: Uint8Array,
  limit: number = LIMITS.capture,
): Promise<{ bytes: Uint8Array; notices: Notice[] }> {
  const members: Member[] = [];
  let size = 0;
  const attempt: Attempt = async (packed, carefulFrom = Infinity) => {
    const member: Member = { packed, carefulFrom, size: 0, parts: [] };
    member.failedAt = await unpack(member, (part) => {
      member.size += part.length;
      if (size + member.size > limit)
        throw new InputError(
          `This gzip file unpacks to more than the limit of ${sizeText(limit)}.`,
        );
      if (size + member.size > KEPT_UNMEASURED) member.parts = undefined;
      member.parts?.push(part);
    });
    return member;
  };

  let rest = packed;
  let isDamaged = false;
  while (isGzip(rest) && !isDamaged) {
    const member = await firstMember(rest, attempt);
    members.push(member);
    size += member.size;
    isDamaged = member.failedAt !== undefined;
    rest = withoutPadding(rest.subarray(member.packed.length));
  }
  if (isDamaged && size === 0)
    throw new InputError("This gzip file is damaged or cut short, and nothing could be unpacked.");
  const bytes = await contentOf(members, size);
  if (!isDamaged && rest.length === 0) return { bytes, notices: [] };
  const text = isDamaged
    ? `The gzip file is damaged or cut short; ${counted(bytes.length, "byte")} could be unpacked, and some may be wrong.`
    : `The gzip data is followed by ${counted(rest.length, "byte")} of something else, which was left out.`;
  return { bytes, notices: [{ severity: "warning", text }] };
}

async function contentOf(members: Member[], size: number): Promise<Uint8Array> {
  if (size <= KEPT_UNMEASURED) return concat(members.flatMap(({ parts = [] }) => parts));
  const sink = new ByteSink(true, size + STEP);
  for (const member of members)
    if (member.parts) for (const part of member.parts.splice(0)) sink.add(part);
    else await unpack(member, (part) => sink.add(part));
  return sink.bytes;
}

/** Tapes and block devices fill a file up with zeros. */
function withoutPadding(bytes: Uint8Array): Uint8Array {
  let at = 0;
  while (bytes[at] === 0) at++;
  return bytes.subarray(at);
}

async function firstMember(bytes: Uint8Array, attempt: Attempt): Promise<Member> {
  let member = await attempt(bytes.subarray(0, nextHeader(bytes, 0)));
  // What looked like a header can be data, as in a file that was packed twice.
  for (let tries = 1; member.failedAt !== undefined && member.packed.length < bytes.length; tries++)
    member = await attempt(
      tries < MOST_ENDS ? bytes.subarray(0, nextHeader(bytes, member.packed.length)) : bytes,
    );
  if (isExact(member)) return member;

  if (member.failedAt !== undefined)
    member = await attempt(member.packed, member.failedAt - 2 * STEP);
  for (const end of likelyEnds(member)) {
    const shorter = await attempt(bytes.subarray(0, end));
    if (isExact(shorter)) return shorter;
  }
  return member;
}

/** Where the next member seems to start, by its magic number, flags and system; else the end. */
function nextHeader(bytes: Uint8Array, after: number): number {
  for (let at = after; (at = bytes.indexOf(0x1f, at + 1)) >= 0;) {
    if (bytes[at + 1] !== 0x8b || bytes[at + 2] !== 8) continue;
    const [flags = 0, system = 0] = [bytes[at + 3], bytes[at + 9]];
    if (flags < 0x20 && (system < 20 || system === 0xff)) return at;
  }
  return bytes.length;
}

/** Whether it ends with its own ISIZE. Node passes over what follows a member in silence. */
const isExact = ({ packed, size, failedAt }: Member) =>
  failedAt === undefined && ByteView.of(packed).u32(packed.length - 4, true) === size;

/** The places after a number that can be the member's ISIZE, the likeliest first. */
function likelyEnds({ packed, size, failedAt }: Member): number[] {
  const view = ByteView.of(packed);
  const last = Math.min(failedAt ?? Infinity, packed.length - 1);
  const first = Math.max(SMALLEST_MEMBER, (failedAt ?? 0) - MOST_BUFFERED);
  const byDropped = new Map<number, number>();
  for (let end = first; end <= last; end++) {
    const dropped = view.u32(end - 4, true) - size;
    if (dropped >= 0 && dropped <= MOST_DROPPED && !byDropped.has(dropped))
      byDropped.set(dropped, end);
  }
  return [...byDropped]
    .sort(([a], [b]) => a - b)
    .slice(0, MOST_ENDS)
    .map(([, end]) => end);
}

/** Goes in small steps from `carefulFrom` on. Returns how much had gone in, if the stream fails. */
async function unpack(
  { packed, carefulFrom }: Member,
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
