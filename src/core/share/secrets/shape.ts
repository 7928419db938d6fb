// Tells headers that can be believed from a key's bytes that were read as one.
import { align4, type ByteView } from "../../bytes/view.ts";
import type { Field } from "../../decode/field.ts";
import { LIKELY_TYPES } from "../../decode/unknown.ts";
import { UNKNOWN } from "../../spec/field-spec.ts";
import { framingOf } from "../../spec/protocols.ts";
import { AttributeCursor } from "../../wire/attribute-cursor.ts";
import {
  ATTRIBUTE_HEADER_SIZE,
  HEADER_SIZE,
  NLA_F_NESTED,
  NLA_F_NET_BYTEORDER,
  NLA_TYPE_MASK,
} from "../../wire/header.ts";
import { couldBeRandom, KEY_SIZE } from "./randomness.ts";
import type { Span } from "./span.ts";

/** Few attributes are longer, and most pairs of random bytes are. */
const LIKELY_LENGTH = 0x800;
/** More than this in nlmsg_len is no length, but some attribute's header or value. */
const LONGEST_MESSAGE = 2 ** 16;

/** Whether four bytes could be a header, be its length right or wrong. */
export function couldBeHeader(view: ByteView, at: number): boolean {
  if (at + ATTRIBUTE_HEADER_SIZE > view.length) return false;
  const type = view.u16(at + 2);
  // Nothing is both a nest and a number in network order.
  const hasBothFlags = type >= (NLA_F_NESTED | NLA_F_NET_BYTEORDER);
  return view.u16(at) < LIKELY_LENGTH && (type & NLA_TYPE_MASK) < LIKELY_TYPES && !hasBothFlags;
}

export function hasLikelyHeader(field: Field): boolean {
  const { view, offset, missing, declared, parent } = field;
  const isKnown = declared !== UNKNOWN;
  const overruns = missing > (parent?.missing ?? 0);
  if (couldBeHeader(view, offset))
    return !overruns || !isAmidKey(view, offset, { start: 0, end: view.length });
  if (missing === 0) return isKnown || (field.type ?? 0) < LIKELY_TYPES;
  return isKnown && !overruns;
}

/** Whether its size is one that its spec rules out. */
export function breaksChecks({ spec: { checks, layout }, size, missing }: Field): boolean {
  if (!checks) return false;
  const whole = size + missing;
  const nul = layout.kind === "string" ? 1 : 0;
  const { exactLength = whole, minLength = 0, maxLength = whole } = checks;
  return whole < minLength || whole > maxLength + nul || (!nul && whole !== exactLength);
}

/**
 * The attributes that stand anywhere in bytes which were not read as such. Each counts only where
 * another header or the end follows it.
 */
export function attributesWithin(view: ByteView, { start, end }: Span, step = 4): Span[] {
  const found: Span[] = [];
  const attribute = new AttributeCursor(view);
  let expected = start;
  for (let at = start; at + ATTRIBUTE_HEADER_SIZE <= end;) {
    const isWhole = couldBeHeader(view, at) && attribute.enter(view, at, end).nextWhole();
    const next = at + align4(attribute.length);
    const counts =
      isWhole &&
      (next + ATTRIBUTE_HEADER_SIZE > end || couldBeHeader(view, next)) &&
      (at === expected || !isAmidKey(view, at, { start, end }));
    if (counts) expected = next;
    if (counts) found.push({ start: at, end: attribute.end });
    at = counts ? next : at + step;
  }
  return found;
}

/** Now and then four bytes of a key fit as a header. */
export function isAmidKey(view: ByteView, at: number, { start, end }: Span): boolean {
  const first = Math.max(start, Math.min(at - KEY_SIZE / 2, end - KEY_SIZE));
  return first + KEY_SIZE <= end && couldBeRandom(view.bytes(), first, first + KEY_SIZE);
}

/** Whether a message is whole, and of a kind that exists. */
export function isSound(message: Field): boolean {
  const { spec, isControl } = message.context;
  const isWhole = message.missing === 0 || message.parent !== undefined;
  return isWhole && (isControl || spec !== undefined) && !isRubble(message);
}

/** Whether a message has no header that can be believed. */
export function isRubble({ context: { header, surroundings }, missing, parent }: Field): boolean {
  if (framingOf(surroundings.protocol) === "headerless") return false;
  // An error may echo only the header of a request, however long.
  const longest = parent ? 256 * LONGEST_MESSAGE : LONGEST_MESSAGE;
  return !header || header.length < HEADER_SIZE || missing > longest;
}
