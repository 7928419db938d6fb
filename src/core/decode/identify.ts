// Finds the spec of a message from its headers.
import { cString } from "../bytes/text.ts";
import type { ByteView } from "../bytes/view.ts";
import type { MemberMatch, MessageSpec } from "../spec/model.ts";
import { framingOf, GENERIC } from "../spec/protocols.ts";
import {
  GENERIC_HEADER_SIZE,
  HEADER_SIZE,
  NLM_F_DUMP,
  NLMSG_MIN_TYPE,
  type FlagsKind,
} from "../wire/header.ts";
import type { Identity, Surroundings } from "./context.ts";

const UNIDENTIFIED: Identity = { isControl: false };

/** Where the family's own part of a message starts. */
export function bodyOffset(protocol: number): number {
  if (protocol === GENERIC) return HEADER_SIZE + GENERIC_HEADER_SIZE;
  return framingOf(protocol) === "headerless" ? 0 : HEADER_SIZE;
}

export function identify(view: ByteView, toKernel: boolean, surroundings: Surroundings): Identity {
  const { registry, protocol } = surroundings;
  const body = bodyOffset(protocol);
  if (body > 0 && view.length < 6) return UNIDENTIFIED;
  // A protocol without headers has one message type, which its specs number 0.
  const type = body === 0 ? 0 : view.u16(4);

  if (protocol === GENERIC && type >= NLMSG_MIN_TYPE) {
    const familyName = surroundings.familyName?.(type);
    const family = familyName === undefined ? undefined : registry.family(familyName);
    if (family?.protocol !== GENERIC) return { familyName, isControl: false };
    const command = view.length > HEADER_SIZE ? view.u8(HEADER_SIZE) : -1;
    const spec =
      (toKernel ? undefined : replyUnlikeEvent(family.fromKernel[command], view)) ??
      choose((toKernel ? family.toKernel : family.fromKernel)[command], view, body) ??
      (family.separateReplies
        ? undefined
        : choose((toKernel ? family.fromKernel : family.toKernel)[command], view, body));
    return { familyName: family.name, family, spec, isControl: false };
  }

  const spec =
    choose(registry.rawMessages(protocol, type, toKernel), view, body) ??
    choose(registry.rawMessages(protocol, type, !toKernel), view, body);
  if (spec) return { familyName: spec.family.name, family: spec.family, spec, isControl: false };
  if (body === 0 || type >= NLMSG_MIN_TYPE) return UNIDENTIFIED;
  return { spec: registry.control.fromKernel[type]?.[0], isControl: true };
}

/**
 * An event and a reply can share a number and yet hold different attributes. Events come first in
 * the table, and only the reply is addressed to a port.
 */
function replyUnlikeEvent(
  candidates: readonly MessageSpec[] | undefined,
  view: ByteView,
): MessageSpec | undefined {
  if (!candidates || candidates.length < 2 || view.u32(12) === 0) return undefined;
  const [event] = candidates;
  if (!event || event.replies.length > 0) return undefined;
  return candidates.find(
    ({ layout, replies, value }) =>
      layout.attributes !== event.layout.attributes && replies.includes(value),
  );
}

function choose(
  candidates: readonly MessageSpec[] | undefined,
  view: ByteView,
  body: number,
): MessageSpec | undefined {
  let fallback: MessageSpec | undefined;
  for (const candidate of candidates ?? []) {
    if (candidate.dumpOnly && !(view.length >= 8 && view.u16(6) & NLM_F_DUMP)) continue;
    if (candidate.match.length === 0) fallback ??= candidate;
    else if (matchesHeader(candidate, view, body)) return candidate;
  }
  return fallback;
}

/** Whether a fixed header that starts at `body` holds what the message's `x-match` asks for. */
export function matchesHeader({ match }: MessageSpec, view: ByteView, body: number): boolean {
  return match.every((one) => holds(one, view, body));
}

function holds(
  { member: { spec, offset, size = 0 }, values }: MemberMatch,
  view: ByteView,
  body: number,
): boolean {
  const at = body + offset;
  if (at + size > view.length) return false;
  if (spec.layout.kind !== "integer") return values.includes(cString(view.bytes(at, at + size)));
  const little = spec.byteOrder ? spec.byteOrder === "little" : view.little;
  return values.includes(Number(view.integer(at, size, spec.layout.signed, little)));
}

export function flagsKindOf(
  { isControl, spec }: Identity,
  protocol: number,
  flags: number,
): FlagsKind {
  if (isControl) return "ack";
  // Generic netlink takes both bits as a dump, whatever the command.
  if (protocol === GENERIC && (flags & NLM_F_DUMP) === NLM_F_DUMP) return "get";
  return spec?.requestKind ?? "other";
}
