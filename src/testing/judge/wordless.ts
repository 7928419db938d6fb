// An input as it would be had no socket set NETLINK_EXT_ACK.
import { Buffer } from "node:buffer";
import { endianness } from "node:os";
import { GrowingBytes } from "../../core/bytes/growing.ts";
import { align4 } from "../../core/bytes/view.ts";
import { WAITING, type Frame, type Input } from "../../core/input/frame.ts";
import {
  ECHO_OFFSET,
  HEADER_SIZE,
  NLM_F_ACK_TLVS,
  NLM_F_CAPPED,
  NLMSG_DONE,
  NLMSG_ERROR,
} from "../../core/wire/header.ts";

const ORDER = endianness();

function withoutTlvs(message: Buffer): Buffer {
  const [type, flags] = [message[`readUInt16${ORDER}`](4), message[`readUInt16${ORDER}`](6)];
  if ((type !== NLMSG_ERROR && type !== NLMSG_DONE) || !(flags & NLM_F_ACK_TLVS)) return message;
  const echoed = () =>
    flags & NLM_F_CAPPED ? HEADER_SIZE : align4(message[`readUInt32${ORDER}`](ECHO_OFFSET));
  const kept = Buffer.from(message.subarray(0, ECHO_OFFSET + (type === NLMSG_DONE ? 0 : echoed())));
  kept[`writeUInt32${ORDER}`](kept.length);
  kept[`writeUInt16${ORDER}`](flags & ~NLM_F_ACK_TLVS, 6);
  return kept;
}

function stripped(datagram: Buffer): Buffer {
  const messages: Buffer[] = [];
  let rest = datagram;
  while (rest.length >= HEADER_SIZE) {
    const size = align4(rest[`readUInt32${ORDER}`](0));
    if (size < HEADER_SIZE) break;
    messages.push(withoutTlvs(rest.subarray(0, size)));
    rest = rest.subarray(size);
  }
  return Buffer.concat([...messages, rest]);
}

/** For a whole input of this machine's byte order. */
export function withoutExtendedAcks(input: Input): Input {
  const originals = [...input.frames(() => undefined)].filter((frame) => frame !== WAITING);
  const datagrams: Buffer[] = [];
  let end = 0;
  const frames = originals.map((frame): Frame => {
    const datagram = stripped(Buffer.from(input.bytes.view.bytes(frame.start, frame.end)));
    datagrams.push(datagram);
    const { call } = frame;
    return {
      ...frame,
      start: end,
      end: (end += datagram.length),
      call: call && { ...call, options: { ...call.options, NETLINK_EXT_ACK: false } },
    };
  });
  const bytes = GrowingBytes.of(new Uint8Array(Buffer.concat(datagrams)));
  return { ...input, bytes, frames: () => frames };
}
