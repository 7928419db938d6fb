// A whole message: its headers, then its family's part or a control message's.
import type { ByteView } from "../bytes/view.ts";
import type { FieldSpec, RecordLayout, Struct } from "../spec/model.ts";
import { framingOf, GENERIC } from "../spec/protocols.ts";
import { newParts, pad, readAttributes, type Parts } from "./attributes.ts";
import { plainSpec, UNKNOWN } from "../spec/field-spec.ts";
import { Field, type Content, type FieldContext } from "./field.ts";
import {
  HEADER_SIZE,
  NLM_F_ACK_TLVS,
  NLM_F_CAPPED,
  NLMSG_DONE,
  NLMSG_ERROR,
  readHeader,
} from "../wire/header.ts";
import { flagsKindOf, identify } from "./identify.ts";
import { lengthFindings } from "./length.ts";
import { Marks } from "./marks.ts";
import { readField } from "./read.ts";
import { readSurplus } from "./records.ts";
import { declaredSize } from "../wire/records.ts";
import type { Identity, Surroundings } from "./context.ts";
import { readUnknownBody } from "./unknown.ts";
import { resolveVariant } from "./variants.ts";

export interface MessageOptions {
  toKernel: boolean;
  /** A snap length or the like cut it short, so its sender is not to blame. */
  snapped?: boolean;
}

export const NO_LAYOUT: RecordLayout = { kind: "record" };
const ERRNO_SIZE = 4;

/** The root of a message's tree. Bad bytes never throw: they become findings and unknown fields. */
export function decodeMessage(
  view: ByteView,
  surroundings: Surroundings,
  { toKernel, snapped = false }: MessageOptions,
): Field {
  const root = messageField(view, 0, view.length, toKernel, surroundings, undefined);
  root.reader = (field) => {
    const parts = readMessage(field);
    if (!snapped) parts.findings.unshift(...lengthFindings(field, parts.children));
    return parts;
  };
  return root;
}

function messageField(
  view: ByteView,
  start: number,
  end: number,
  toKernel: boolean,
  surroundings: Surroundings,
  parent: Field | undefined,
): Field {
  const own = view.slice(start, end);
  const framed = framingOf(surroundings.protocol) !== "headerless";
  const header = framed ? readHeader(own) : undefined;
  const marks = Marks.of(surroundings.unreliable);
  const read = identify(own, toKernel, surroundings);
  const identity = marks && framed ? asFarAsGiven(read, surroundings.protocol, marks, start) : read;
  const context: FieldContext = {
    familyName: identity.familyName,
    family: identity.family,
    spec: identity.spec,
    isControl: identity.isControl,
    view,
    header,
    toKernel,
    flagsKind: flagsKindOf(identity, surroundings.protocol, header?.flags ?? 0),
    surroundings,
    resolve: resolveVariant,
    read: readField,
  };
  const spec = plainSpec(parent ? "request" : "message", identity.spec?.layout ?? NO_LAYOUT);
  const field = new Field(context, parent, spec, start, end - start);
  field.missing = framed && own.length >= 4 ? Math.max(0, own.u32(0) - own.length) : 0;
  return field;
}

/** A blank type or command reads as 0, which names nothing. `start` is the message's. */
export function asFarAsGiven(
  identity: Identity,
  protocol: number,
  marks: Marks,
  start = 0,
): Identity {
  if (marks.hasBlank(start + 4, start + 6)) return { isControl: false };
  const command = start + HEADER_SIZE;
  const lacksCommand =
    protocol === GENERIC && !identity.isControl && marks.hasBlank(command, command + 1);
  return lacksCommand ? { ...identity, spec: undefined } : identity;
}

const structSpecs = new WeakMap<Struct, FieldSpec>();

/** Adds a header as a group, as far as it is there. */
export function addStruct(
  parent: Field,
  start: number,
  struct: Struct | undefined,
  parts: Parts,
): Field | undefined {
  if (!struct || start >= parent.end) return undefined;
  const spec =
    structSpecs.get(struct) ??
    plainSpec(
      struct.name,
      { kind: "record", struct },
      { symbol: struct.symbol, doc: struct.doc, origin: struct.origin },
    );
  structSpecs.set(struct, spec);
  const flexible = struct.members.length > 0 && struct.members.at(-1)?.size === undefined;
  const declared = struct.length && declaredSize(parent, start, struct.length);
  const takesAll = flexible && !struct.length;
  const size = Math.max(struct.size, flexible ? (declared ?? 0) : 0);
  const end = takesAll ? parent.end : Math.min(start + size, parent.end);
  const field = parent.child(spec, start, end);
  field.missing = takesAll ? parent.missing : size - field.length;
  parts.children.push(field);
  return field;
}

function readMessage(message: Field): Parts {
  const { spec, isControl, header, surroundings } = message.context;
  const { structs } = surroundings.registry.control;
  const parts = newParts();
  let at = message.start;
  if (framingOf(surroundings.protocol) !== "headerless")
    at = addStruct(message, at, structs.get("nlmsghdr"), parts)?.end ?? at;

  if (isControl && (header?.type === NLMSG_ERROR || header?.type === NLMSG_DONE))
    readAck(message, at, parts);
  else if (isControl) readSurplus(message, at, parts);
  else {
    if (surroundings.protocol === GENERIC)
      at = addStruct(message, at, structs.get("genlmsghdr"), parts)?.end ?? at;
    if (spec?.layout.struct || spec?.layout.attributes) readBody(message, at, spec.layout, parts);
    else readUnknownBody(message, at, parts);
  }
  return parts;
}

export function readBody(
  message: Field,
  start: number,
  { struct, attributes }: RecordLayout,
  parts: Parts,
): void {
  const header = addStruct(message, start, struct, parts);
  if (header) header.isFixedHeader = true;
  const at = pad(message, start, header?.end ?? start, parts);
  if (attributes) readAttributes(message, at, (type) => attributes.byType[type], parts);
  else readSurplus(message, at, parts);
}

/** ERROR and DONE: an errno, for ERROR the request, and then an extended ack. */
function readAck(message: Field, start: number, parts: Parts): void {
  const { header, spec, surroundings } = message.context;
  const { view, end, marks } = message;
  const flags = header?.flags ?? 0;
  const [errno] = spec?.layout.struct?.members ?? [];
  if (!errno || end - start < ERRNO_SIZE) {
    readSurplus(message, start, parts);
    return;
  }
  parts.children.push(message.child(errno.spec, start, start + ERRNO_SIZE));
  let at = start + ERRNO_SIZE;

  if (header?.type === NLMSG_ERROR && at < end && !marks?.isBlank(at, end)) {
    // Where its length is blank, only an extended ack could follow the request.
    const takesRest = marks?.hasBlank(at, at + 4) === true && !(flags & NLM_F_ACK_TLVS);
    const said = end - at >= 4 ? view.u32(at) : 0;
    const declared = Math.max(takesRest ? end - at : said, HEADER_SIZE);
    // Before Linux 4.12 nothing marks a capped ack but its size.
    const capped =
      flags & NLM_F_CAPPED ||
      (view.s32(start) === 0 && !(flags & NLM_F_ACK_TLVS) && end - at < declared);
    const request = messageField(
      view,
      at,
      Math.min(at + (capped ? HEADER_SIZE : declared), end),
      true,
      surroundings,
      message,
    );
    request.reader = readEcho;
    parts.children.push(request);
    at = pad(message, at, request.end, parts);
  }
  const extended = spec?.layout.attributes;
  if (extended && flags & NLM_F_ACK_TLVS)
    readAttributes(message, at, (type) => extended.byType[type], parts);
  else readSurplus(message, at, parts);
}

/** An error can echo an error, but only so many times. */
function readEcho(request: Field): Content {
  if (request.depth < 4) return readMessage(request);
  return { kind: "group", children: [request.child(UNKNOWN, request.start, request.end)] };
}
