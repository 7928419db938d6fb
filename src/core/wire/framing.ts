// Divides a datagram into messages.
import { align4, type ByteOrder, type ByteView } from "../bytes/view.ts";
import type { Framing } from "../spec/protocols.ts";
import { HEADER_SIZE, NLMSG_MIN_TYPE } from "./header.ts";

/**
 * The order in which the first length is the smaller one, among those that can be a message's.
 * Undefined where the bytes do not tell.
 */
export function detectByteOrder(view: ByteView, start: number, end: number): ByteOrder | undefined {
  if (end - start < 4) return undefined;
  const little = view.u32(start, true);
  // Nearly every length is this small, and a multiple of 256 is the only one that can mislead.
  if (little < 0x10000 && little & 0xff) return "little";
  const big = view.u32(start, false);
  if (little === big) return undefined;
  // 0x00010000 is 65,536 one way and 256 the other, and only the datagram's size tells which.
  if (align4(little) === align4(end - start)) return "little";
  if (align4(big) === align4(end - start)) return "big";
  return little < big ? "little" : "big";
}

/** How many bytes the message at `at` takes. One with a length that cannot be right takes all that is left. */
export function messageSize(
  view: ByteView,
  at: number,
  end: number,
  little: boolean,
  framing: Framing,
): number {
  const left = end - at;
  if (left < HEADER_SIZE || framing === "headerless") return left;
  const length = view.u32(at, little);
  if (length < HEADER_SIZE || length > left) return left;
  if (
    framing === "loose-length" &&
    length + HEADER_SIZE === left &&
    view.u16(at + 4, little) >= NLMSG_MIN_TYPE
  ) {
    const bareHeaderFollows = length % 4 === 0 && view.u32(at + length, little) === HEADER_SIZE;
    if (!bareHeaderFollows) return left;
  }
  return length;
}

/** Whether the message at `at` is all there, so that no bytes after `end` could change its size. */
export function hasArrived(
  view: ByteView,
  at: number,
  end: number,
  little: boolean,
  framing: Framing,
): boolean {
  if (end - at < HEADER_SIZE || framing === "headerless") return false;
  const length = view.u32(at, little);
  const needed = framing === "loose-length" ? length + HEADER_SIZE + 1 : length;
  return length >= HEADER_SIZE && needed <= end - at;
}

/** Where the message after the one at `at` starts; `end` if only padding follows. */
export function nextMessage(view: ByteView, at: number, size: number, end: number): number {
  const next = at + align4(size);
  // iproute2 sends some requests with zeros past nlmsg_len.
  return next >= end || view.isZero(next, end) ? end : next;
}

/** The messages of one datagram, for code that looks at a few. The index has a loop of its own. */
export function* messagesOf(
  datagram: ByteView,
  framing: Framing = "standard",
): Generator<ByteView> {
  for (let at = 0; at < datagram.length;) {
    const size = messageSize(datagram, at, datagram.length, datagram.little, framing);
    yield datagram.slice(at, at + size);
    at = nextMessage(datagram, at, size, datagram.length);
  }
}

/** Whether a message is as long as its header says. */
export function isWhole(message: ByteView): boolean {
  return message.length >= HEADER_SIZE && message.u32(0) === message.length;
}
