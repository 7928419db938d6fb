// Makes what it can of bytes that no spec covers. All of it is a guess, and keeps the kind `unknown`.
import { toHex } from "../bytes/hex.ts";
import { cString, printable } from "../bytes/text.ts";
import type { ByteView } from "../bytes/view.ts";
import { newParts, readAttributes, type Parts } from "./attributes.ts";
import { UNKNOWN } from "../spec/field-spec.ts";
import type { Content, Field } from "./field.ts";
import { ipv4Text, ipv6Text } from "../formats/ip.ts";
import { AttributeCursor } from "../wire/attribute-cursor.ts";
import { NLA_F_NESTED } from "../wire/header.ts";

/** No family numbers its attributes this high, so a larger type means that the bytes are not attributes. */
export const LIKELY_TYPES = 1024;
/** The largest family header that is looked past for attributes. */
const LIKELY_HEADER = 64;

/** Whether the bytes divide into attributes with nothing over. */
export function looksLikeAttributes(view: ByteView, start: number, end: number): boolean {
  const attribute = new AttributeCursor(view, start, end);
  while (attribute.nextWhole()) if (attribute.type >= LIKELY_TYPES) return false;
  return attribute.leftOver === 0 && end > start;
}

/** Where attributes seem to start, after a header of unknown size. */
export function likelyAttributesStart(
  view: ByteView,
  start: number,
  end: number,
): number | undefined {
  for (let at = start; at < end && at <= start + LIKELY_HEADER; at += 4)
    // Four bytes after a header are more often a number than an attribute with no payload.
    if ((at === start || end - at > 4) && looksLikeAttributes(view, at, end)) return at;
  return undefined;
}

export function readUnknown(field: Field): Content {
  const { view, start, end } = field;
  const marked = ((field.rawType ?? 0) & NLA_F_NESTED) !== 0;
  const nested = marked
    ? field.missing > 0 || looksLikeAttributes(view, start, end)
    : field.size > 4 && looksLikeAttributes(view, start, end);
  if (!nested || field.rawType === undefined) return { kind: "unknown" };
  const parts = newParts();
  readAttributes(field, start, () => undefined, parts);
  return { kind: "unknown", children: parts.children };
}

/** The rest of a message that no spec knows: a header of some size, then attributes. */
export function readUnknownBody(parent: Field, start: number, parts: Parts): void {
  const { view, end } = parent;
  const split = likelyAttributesStart(view, start, end) ?? end;
  if (split > start) parts.children.push(parent.child(UNKNOWN, start, split));
  readAttributes(parent, split, () => undefined, parts);
}

/** The ways in which an unknown value could be meant, the likeliest first. */
export function likelyReadings(field: Field): string[] {
  const { payload, view, start, size } = field;
  if (field.missing > 0) return [];
  if (size === 0) return ["a flag"];
  const readings: string[] = [];
  const text = likelyText(payload);
  if (text !== undefined) readings.push(`"${printable(text)}"`);
  if (size === 1 || size === 2 || size === 4 || size === 8) {
    const [host, swapped] = [field.little, !field.little].map((little) =>
      view.integer(start, size, false, little),
    );
    const signed = view.integer(start, size, true, field.little);
    if (host === undefined || swapped === undefined) return readings;
    readings.push(
      size >= 4 && signed < 0 && signed > -65536
        ? `s${8 * size} ${signed}`
        : `u${8 * size} ${host}`,
    );
    if (field.little && size > 1 && swapped < host && swapped < 2 ** 24)
      readings.push(`be${8 * size} ${swapped}`);
    if (size === 4 && host > 0xffff && swapped > 0xffffff && signed !== -1)
      readings.push(ipv4Text(payload));
  }
  if (size === 6 && text === undefined) readings.push(toHex(payload, ":"));
  if (size === 16 && text === undefined) readings.push(ipv6Text(payload));
  return readings;
}

/** Printable ASCII that ends in a NUL, or is too long to be chance. */
export function likelyText(bytes: Uint8Array): string | undefined {
  const nul = bytes.indexOf(0);
  const length = nul < 0 ? bytes.length : nul;
  const enough = nul < 0 ? 5 : nul === bytes.length - 1 ? (bytes.length === 2 ? 2 : 1) : 4;
  const plain = bytes.every((byte, i) => (i < length ? byte >= 0x20 && byte < 0x7f : byte === 0));
  return plain && length >= enough ? cString(bytes) : undefined;
}
