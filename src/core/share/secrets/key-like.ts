// Finds what looks like a key in the bytes that a reading does not account for.
import type { ByteView } from "../../bytes/view.ts";
import { ATTRIBUTE_HEADER_SIZE } from "../../wire/header.ts";
import { looksLikeIpv6 } from "../packets.ts";
import { assignedSecrets, encodedKeys, isText, textRuns } from "./key-text.ts";
import { placeOf } from "./place.ts";
import { couldBeRandom, KEY_SIZE, PIECE_SIZE, randomRuns } from "./randomness.ts";
import { couldBeHeader } from "./shape.ts";
import type { Find, Span } from "./span.ts";
import type { Survey } from "./survey.ts";
import { LOOSE, NUMBER, OPAQUE, SHAPE, stretchesOf, TOLD, UNREAD } from "./terrain.ts";

/** A value that is random throughout is a key from this size on, as a salt is. 8 bytes are a number. */
const SHORTEST_VALUE = 12;
const KEY_SIZES = [16, 20, 24, 32, 48, 64];
const IPV6_SIZE = 16;

export function keyLike(survey: Survey): Find[] {
  const { root, terrain } = survey;
  const stretches = stretchesOf(terrain, { start: 0, end: root.end }, NUMBER);
  const bytes = root.view.bytes();
  const found = swallowedKeys(root.view, terrain).concat(
    stretches.flatMap((stretch) => randomKeys(survey, bytes, stretch)),
    stretches.flatMap((stretch) => writtenKeys(bytes, terrain, stretch)),
  );
  return merged(found).map((span) => ({
    ...span,
    name: placeOf(root, span.start),
    ground: "looks",
  }));
}

/** The worse some bytes are accounted for, the fewer of them need to look random. */
function randomKeys(
  { root: { view }, terrain, isDamaged }: Survey,
  bytes: Uint8Array,
  stretch: Span,
): Span[] {
  const isDoubtful = (run: Span) =>
    isDamaged || stretchesOf(terrain, run, OPAQUE).length > 0 || holdsValue(view, run);
  const runs = randomRuns(bytes, stretch, KEY_SIZE)
    .filter(isDoubtful)
    .concat(
      stretchesOf(terrain, stretch, OPAQUE).filter((opaque) => isShortKey(view, opaque)),
      stretchesOf(terrain, stretch, LOOSE).flatMap((loose) => randomRuns(bytes, loose, PIECE_SIZE)),
    );
  if (runs.length === 0 || isText(bytes.subarray(stretch.start, stretch.end))) return [];
  return merged(runs)
    .map((run) => trimmed(bytes, run, stretch))
    .filter((run) => !areAddresses(view, run, stretch));
}

/** Any text counts where the kernel does not read, since that is where stale memory goes along. */
function writtenKeys(bytes: Uint8Array, terrain: Uint8Array, stretch: Span): Span[] {
  const textsIn = (least: number) =>
    stretchesOf(terrain, stretch, least).flatMap((part) => textRuns(bytes, part, PIECE_SIZE));
  const spelt = textsIn(OPAQUE).flatMap(({ start, end }) => {
    const text = bytes.subarray(start, end);
    return [...encodedKeys(text), ...assignedSecrets(text)].map((span) => ({
      start: start + span.start,
      end: start + span.end,
    }));
  });
  return spelt.concat(textsIn(UNREAD));
}

/** An attribute of a key's size, wherever a reading has taken it for something else. */
function swallowedKeys(view: ByteView, terrain: Uint8Array): Span[] {
  const found: Span[] = [];
  for (let at = 0; at + ATTRIBUTE_HEADER_SIZE + KEY_SIZE <= view.length; at += 4) {
    const start = at + ATTRIBUTE_HEADER_SIZE;
    const size = (terrain[at] ?? SHAPE) >= TOLD ? payloadSize(view, start) : 0;
    if (!KEY_SIZES.includes(size)) continue;
    const value = { start, end: Math.min(start + size, view.length) };
    const [run] = randomRuns(view.bytes(), value, KEY_SIZE);
    // Two addresses in 2400::/16 start as such an attribute does.
    const isPair = size === 32 && looksLikeIpv6(view.bytes(at + IPV6_SIZE, value.end));
    if (run?.start === start && run.end === value.end && !isPair) found.push(value);
  }
  return found;
}

function merged(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

/** The length of the attribute whose payload starts here, if a header could stand before it. */
function payloadSize(view: ByteView, at: number): number {
  const header = at - ATTRIBUTE_HEADER_SIZE;
  const isHeader = header >= 0 && couldBeHeader(view, header) && view.u16(header + 2) !== 0;
  return isHeader ? view.u16(header) - ATTRIBUTE_HEADER_SIZE : 0;
}

/** Busy counters look random too, but never a whole struct of them. */
function holdsValue(view: ByteView, { start, end }: Span): boolean {
  for (let at = start; at + PIECE_SIZE <= end; at++) {
    const size = payloadSize(view, at);
    if (size >= KEY_SIZE && Math.min(at + size, view.length) <= end) return true;
  }
  return false;
}

function isShortKey(view: ByteView, { start, end }: Span): boolean {
  const size = payloadSize(view, start);
  const fits = size >= SHORTEST_VALUE && size < KEY_SIZE && start + size <= end;
  return fits && end - start <= KEY_SIZE && couldBeRandom(view.bytes(), start, start + size);
}

/** Whether IPv6 addresses make up the run. */
function areAddresses(view: ByteView, { start, end }: Span, stretch: Span): boolean {
  let left = end - start;
  // A run can start late in an address that has zeros.
  const before = Math.min(start - stretch.start, PIECE_SIZE);
  for (let at = start - before + ((stretch.start - start + before) & 3); at < end; at += 4) {
    const isCut = stretch.end === view.length && at === stretch.start;
    if ((at + IPV6_SIZE > stretch.end && !isCut) || !looksLikeIpv6(view.bytes(at, stretch.end)))
      continue;
    // 2400:: is also how the header of a 32-byte key starts.
    if (couldBeHeader(view, at) && at + view.u16(at) <= stretch.end) continue;
    left -= Math.min(end, at + IPV6_SIZE) - Math.max(start, at);
    at += IPV6_SIZE - 4;
  }
  return left < 4;
}

/** A window also takes in the small numbers beside a key, which may be a length or a type. */
function trimmed(bytes: Uint8Array, { start, end }: Span, stretch: Span): Span {
  const isSmallNumber = (at: number) => bytes[at] === 0 || (at % 2 === 0 && bytes[at + 1] === 0);
  if (start > stretch.start) while (end - start > PIECE_SIZE && isSmallNumber(start)) start++;
  if (end < stretch.end) while (end - start > PIECE_SIZE && isSmallNumber(end - 1)) end--;
  return { start, end };
}
