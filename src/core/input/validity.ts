// How much some bytes look like netlink, judged by their lengths alone: no spec is loaded yet.
import { align4, ByteView } from "../bytes/view.ts";
import { AttributeCursor } from "../wire/attribute-cursor.ts";
import { detectByteOrder } from "../wire/framing.ts";
import {
  ATTRIBUTE_HEADER_SIZE,
  HEADER_SIZE,
  NLMSG_MIN_TYPE,
  NLMSG_OVERRUN,
} from "../wire/header.ts";
import { AttributeRuns } from "../decode/runs.ts";
import { LIKELY_TYPES } from "../decode/unknown.ts";
import { headerlessProtocol } from "../spec/protocols.ts";
import { cookedHeaderAt } from "./cooked.ts";

/** The steps of `validity`. Attributes that fit add up to `ATTRIBUTE_BONUS` to one. */
export const WHOLE = 1;
export const ATTRIBUTES = 0.55;
export const CUT_SHORT = 0.5;
const ATTRIBUTE_BONUS = 0.2;

/** No message that people cut short is longer than this. */
export const LIKELY_LENGTH = 0x10000;
/** The bits of nlmsg_flags that have never had a meaning. */
const UNUSED_FLAGS = 0xf0c0;
/** xfrm has the largest family headers. */
const LIKELY_FAMILY_HEADER = 256;
const FOOTING_BYTES = 0x10000;
const ATTRIBUTES_TO_JUDGE = 64;

/** Whether a message could start at `at`, as far as its header is there. */
export function couldBeHeader(view: ByteView, at = 0, little = view.little): boolean {
  const left = view.length - at;
  if (left < 4) return false;
  const length = view.u32(at, little);
  if (length < HEADER_SIZE || (length >= LIKELY_LENGTH && length > left)) return false;
  return left < 8 || hasLikelyTypeAndFlags(view, at, little);
}

export function hasLikelyTypeAndFlags(view: ByteView, at = 0, little = view.little): boolean {
  const type = view.u16(at + 4, little);
  const isReserved = type === 0 || (type > NLMSG_OVERRUN && type < NLMSG_MIN_TYPE);
  return !isReserved && !(view.u16(at + 6, little) & UNUSED_FLAGS);
}

export const isLittleAt = (view: ByteView, at: number): boolean =>
  detectByteOrder(view, at, view.length) !== "big";

export function startsWithMessage(bytes: Uint8Array): boolean {
  const view = ByteView.of(bytes);
  return couldBeHeader(view, 0, isLittleAt(view, 0));
}

export const isHeaderless = (view: ByteView, at = 0): boolean =>
  signedProtocol(view, at) !== undefined;

/** The protocol without headers whose messages start as these bytes do. */
export const signedProtocol = (view: ByteView, at = 0): number | undefined =>
  headerlessProtocol(
    String.fromCharCode(...view.bytes(at, Math.min(view.length, at + HEADER_SIZE))),
  );

/** Audit's records leave their header out of nlmsg_len. */
export function mayOmitHeader(view: ByteView, at: number, little: boolean): boolean {
  const type = view.length - at < HEADER_SIZE ? 0 : view.u16(at + 4, little);
  return type >= 1100 && type < 2500;
}

/** From 0, for bytes that are nothing like a datagram, to a little over `WHOLE`. */
export function validity(bytes: Uint8Array): number {
  const view = ByteView.of(bytes);
  if (isHeaderless(view)) return WHOLE;
  const start = cookedHeaderAt(view, 0)?.size ?? 0;
  const asMessages = messageValidity(view.slice(start, view.length, isLittleAt(view, start)));
  if (asMessages >= WHOLE) return asMessages;
  const swapped = view.slice(0, view.length, false);
  return Math.max(asMessages, fragmentValidity(view), fragmentValidity(swapped));
}

function messageValidity(view: ByteView): number {
  if (!couldBeHeader(view)) return 0;
  const first = view.slice(0, Math.min(view.u32(0), view.length));
  const bonus = ATTRIBUTE_BONUS * attributeShare(first, HEADER_SIZE, first.length < view.u32(0));
  if (mayOmitHeader(view, 0, view.little) && view.u32(0) + HEADER_SIZE === view.length)
    return WHOLE;
  let at = 0;
  while (couldBeHeader(view, at) && at + view.u32(at) <= view.length) at += align4(view.u32(at));
  const isPadded = view.length % 4 === 0 && view.isZero(at, view.length);
  if (at >= view.length || isPadded) return WHOLE + bonus;
  // Bytes left over suggest a misreading more than a last message that is cut short does.
  const credit = couldBeHeader(view, at) ? 0.25 : at > 0 ? -0.1 : 0;
  return CUT_SHORT + (at > 0 ? credit : 0) + bonus;
}

function fragmentValidity(view: ByteView): number {
  const share = attributeShare(view, 0, false);
  if (share > 0.5) return ATTRIBUTES - 0.1 + ATTRIBUTE_BONUS * share;
  // A paste that starts inside an attribute need not start on a multiple of four.
  const start = view.length <= FOOTING_BYTES ? new AttributeRuns(view).firstSure : undefined;
  if (start !== undefined && start < view.length / 2) return CUT_SHORT;
  return ATTRIBUTE_BONUS * attributeShare(view, 0, true);
}

/** The share of the bytes from `start` that a run of attributes to the end takes. */
function attributeShare(view: ByteView, start: number, isCut: boolean): number {
  const last = Math.min(view.length - ATTRIBUTE_HEADER_SIZE, start + LIKELY_FAMILY_HEADER);
  for (let from = start; from <= last; from += 4)
    if (attributesReachEnd(view, from, isCut)) return (view.length - from) / (view.length - start);
  return 0;
}

function attributesReachEnd(view: ByteView, from: number, isCut: boolean): boolean {
  const attribute = new AttributeCursor(view, from);
  for (let count = 0; count < ATTRIBUTES_TO_JUDGE; count++) {
    if (!attribute.next())
      return isCut ? attribute.leftOver < ATTRIBUTE_HEADER_SIZE : attribute.leftOver === 0;
    if (attribute.type >= LIKELY_TYPES) return false;
    // Nearly any four bytes could be an attribute that is cut short, so one must be whole.
    if (attribute.overruns) return isCut && count > 0;
  }
  return true;
}
