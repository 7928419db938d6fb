// A report often has a message twice: decoded by a tool, and as bytes. The bytes are kept.
import { sameBytes } from "../../bytes/sink.ts";
import { ByteView } from "../../bytes/view.ts";
import type { Range } from "../../decode/finding.ts";
import { framingOf, GENERIC } from "../../spec/protocols.ts";
import { messagesOf } from "../../wire/framing.ts";
import { NLMSG_MIN_TYPE } from "../../wire/header.ts";
import type { Datagram, Reading } from "./reading.ts";

/** One message, made from its printed values. */
export interface RebuiltDatagram extends Datagram {
  /** The attributes that hold no others. */
  leaves: Range[];
}

export interface RebuiltReading extends Reading {
  datagrams: RebuiltDatagram[];
}

/** The family's header follows, and with it a command or an errno. */
const COMPARED_HEAD = 20;
/** libmnl loses most of them. */
const FLAGS_AT = 6;
/** Keeps the search linear. A tool prints a batch's bytes in the order of its decoded messages. */
const CANDIDATES = 200;

/** Both readings as one, without the rebuilt messages that `other` has too. */
export function withoutDoubles<Other extends Reading>(
  rebuilt: RebuiltReading,
  other: Other,
): Other {
  const messages = other.datagrams.flatMap(messagesIn);
  const datagrams = rebuilt.datagrams.filter((datagram) => {
    const isCopy = copyTest(datagram);
    const found = messages.slice(0, CANDIDATES).findIndex(isCopy);
    if (found >= 0) messages.splice(found, 1);
    return found < 0;
  });
  const spans = [...other.spans, ...rebuilt.spans].sort((a, b) => a[0] - b[0]);
  if (datagrams.length === 0) return { ...other, spans };
  const isFirst = (rebuilt.spans[0]?.[0] ?? 0) < (other.spans[0]?.[0] ?? 0);
  return {
    ...other,
    spans,
    datagrams: isFirst ? [...datagrams, ...other.datagrams] : [...other.datagrams, ...datagrams],
    seen: `${other.seen}, and ${rebuilt.seen}`,
    remarks: [...(other.remarks ?? []), ...(rebuilt.remarks ?? [])],
    families: { ...rebuilt.families, ...other.families },
  };
}

function messagesIn({ bytes, isFragment }: Datagram): Uint8Array[] {
  if (isFragment) return [];
  const messages = Array.from(messagesOf(ByteView.of(bytes)), (message) => message.bytes());
  return messages.length > 1 ? messages : [bytes];
}

/** A copy has all that the text gave for sure: the same header, and each attribute somewhere. */
function copyTest({ bytes, unreliable = [], leaves, protocol = 0 }: RebuiltDatagram) {
  const isUnsure = new Uint8Array(bytes.length);
  for (const { offset, length } of unreliable) isUnsure.fill(1, offset, offset + length);
  if (framingOf(protocol) === "headerless")
    return (message: Uint8Array) => sameBytes(message, bytes);
  // A guessed operation still tells a set from its elements, which name the same things.
  if (protocol !== GENERIC || ByteView.of(bytes).u16(4) < NLMSG_MIN_TYPE) isUnsure.fill(0, 4, 6);
  isUnsure.fill(1, FLAGS_AT, FLAGS_AT + 2);
  const sure = leaves
    .filter(({ offset, length }) => !isUnsure.subarray(offset, offset + length).includes(1))
    .map(({ offset, length }) => bytes.subarray(offset, offset + length));
  return (message: Uint8Array) =>
    bytes.subarray(0, COMPARED_HEAD).every((byte, at) => isUnsure[at] || byte === message[at]) &&
    sure.every((attribute) => holds(message, attribute));
}

function holds(message: Uint8Array, attribute: Uint8Array): boolean {
  for (let at = 0; at + attribute.length <= message.length; at += 4)
    if (attribute.every((byte, i) => byte === message[at + i])) return true;
  return false;
}
