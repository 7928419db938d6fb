// How a send or a receive ended: with an error, with a peek, or with more than its buffer held.
import { ByteView } from "../../../bytes/view.ts";
import { isWhole, messagesOf } from "../../../wire/framing.ts";
import type { CallFacts } from "../../frame.ts";
import { startsWithMessage } from "../../validity.ts";
import type { PrintedDatagram } from "./buffers.ts";
import type { Call } from "./call.ts";

const MSG_PEEK = 2;
const MSG_TRUNC = 0x20;

/** A call that ends with one of these has lost nothing, and is simply made again. */
const TRY_AGAIN = /^(?:EAGAIN|EWOULDBLOCK|EINTR|ERESTART\w+)$/;

/** The C name of the error that a call ended with. */
export const errorOf = ({ text }: Call): string | undefined =>
  /\)\s+=\s+(?:-1|\?)\s+(E[A-Z\d_]+)[^"]*$/.exec(text.slice(-200))?.[1];

export const isHarmless = (error: string): boolean => TRY_AGAIN.test(error);

export function isPeek({ name, text }: Call): boolean {
  if (text.includes("MSG_PEEK")) return true;
  const flags = name === "recvmsg" ? /\},\s*(0x\w+)\)\s+=/ : /[\]}".\d],\s*\d+,\s*(0x\w+)[,)]/;
  return (Number(flags.exec(text)?.[1]) & MSG_PEEK) !== 0;
}

/** Whether a receive's text is worth parsing for `truncationOf`. */
export const mayBeTruncated = ({ text }: Call, bytes: Uint8Array): boolean =>
  /MSG_TRUNC|\b0x\w*[26ae]\w\b/.test(text.slice(-200)) || endsInsideMessage(bytes);

/** `length` is what the receive returned for this datagram, and `bytes` are those that it gave. */
export function truncationOf(
  printed: PrintedDatagram | undefined,
  length: number,
  bytes: Uint8Array,
): CallFacts["truncated"] {
  const room = printed?.buffers.reduce((sum, { size }) => sum + (size ?? Infinity), 0) ?? Infinity;
  // The call returns the whole size only if it was given MSG_TRUNC.
  if (length > room) return { kept: room, size: length };
  const flags = printed?.flags?.kind === "expression" ? printed.flags.text : undefined;
  // recv and read have no flags to tell it by, but the kernel sends only whole messages.
  const isTruncated =
    flags === undefined
      ? bytes.length === length &&
        (room === length || room === Infinity) &&
        endsInsideMessage(bytes)
      : flags.includes("MSG_TRUNC") || (Number(flags) & MSG_TRUNC) !== 0;
  return isTruncated ? { kept: length } : undefined;
}

function endsInsideMessage(bytes: Uint8Array): boolean {
  if (!startsWithMessage(bytes)) return false;
  for (const message of messagesOf(ByteView.of(bytes))) if (!isWhole(message)) return true;
  return false;
}
