// Messages as the packets of a pcap or pcapng file, as nlmon would have given them.
import { align4 } from "../bytes/view.ts";
import {
  NO_HEADER,
  NO_TIME,
  SAID_TO_KERNEL,
  SNAPPED,
  type MessageIndex,
} from "../capture/message-index.ts";
import { ARPHRD_NETLINK, SLL } from "../input/cooked.ts";
import {
  BYTE_ORDER_MAGIC,
  ENHANCED_PACKET,
  IF_TSRESOL,
  INTERFACE_DESCRIPTION,
  LINKTYPE_NETLINK,
  OPT_COMMENT,
  SECTION_HEADER,
} from "../input/containers/numbers.ts";
import { callComment } from "../input/containers/call-comment.ts";
import { markComment } from "../input/containers/mark-comment.ts";
import { nameComment } from "../input/containers/name-comment.ts";
import { processComment } from "../input/containers/process-comment.ts";
import type { GivenName } from "../input/frame.ts";
import type { ChunkWriter } from "./chunks.ts";

const PACKET_OUTGOING = 4;
/** The largest packet that libpcap and Wireshark read. */
export const SNAP_LENGTH = 0x40000;

const NANOSECOND_PCAP = 0xa1b23c4d;
const NANOSECOND_DIGITS = 9;

/** Writes the messages from row `first` to row `last` of one frame as a packet. */
export type PacketWriter = (index: MessageIndex, first: number, last: number) => void;

export function startPcap(out: ChunkWriter): PacketWriter {
  out.u32(NANOSECOND_PCAP);
  out.u16(2);
  out.u16(4);
  out.zeros(8);
  out.u32(SNAP_LENGTH);
  out.u32(LINKTYPE_NETLINK);
  return (index, first, last) => {
    out.u32(index.seconds[first] ?? 0);
    out.u32(nanosecondsOf(index, first));
    writePacket(index, first, last, out);
  };
}

type NamesByRow = ReadonlyMap<number, GivenName[]>;

export function startPcapng(out: ChunkWriter, names: NamesByRow = new Map()): PacketWriter {
  // Version 1.0, and a section of unknown length.
  writeBlock(SECTION_HEADER, [BYTE_ORDER_MAGIC, 1, -1, -1], out);
  const interfaces = new Map<number, number>();
  return (index, first, last) => {
    const host = index.host[first] ?? 0;
    if (!interfaces.has(host)) {
      interfaces.set(host, interfaces.size);
      const options = [IF_TSRESOL | (1 << 16), NANOSECOND_DIGITS, 0];
      writeBlock(INTERFACE_DESCRIPTION, [LINKTYPE_NETLINK, SNAP_LENGTH, ...options], out);
    }
    const size = packetSize(index, first, last);
    const comments = commentsOn(index, first, last, names);
    const blockSize = 32 + align4(size) + (comments ? commentsSize(comments) : 0);
    out.u32(ENHANCED_PACKET);
    out.u32(blockSize);
    out.u32(interfaces.get(host) ?? 0);
    writeTicks(index.seconds[first] ?? 0, nanosecondsOf(index, first), out);
    writePacket(index, first, last, out);
    out.zeros(align4(size) - size);
    if (comments) writeComments(comments, out);
    out.u32(blockSize);
  };
}

const utf8 = new TextEncoder();

/** An option's length has 16 bits. */
const LONGEST_OPTION = 0xffff;

/** Undefined where a packet has none, as in most captures. */
function commentsOn(
  index: MessageIndex,
  first: number,
  last: number,
  names: NamesByRow,
): Uint8Array[] | undefined {
  const [process, call] = [index.process(first), index.call(first)];
  if (!process && !call && index.unreliable.size === 0 && names.size === 0) return undefined;
  const texts = process ? [processComment(process, index.has(first, SAID_TO_KERNEL))] : [];
  if (call) texts.push(callComment(call));
  for (let row = first; row <= last; row++) {
    for (const name of names.get(row) ?? []) texts.push(nameComment(name));
    const start = (index.start[row] ?? 0) - (index.start[first] ?? 0);
    for (const mark of index.unreliableBytes(row))
      texts.push(markComment({ ...mark, offset: start + mark.offset }));
  }
  if (texts.length === 0) return undefined;
  return texts.map((text) => utf8.encode(text).subarray(0, LONGEST_OPTION));
}

/** With opt_endofopt. */
const commentsSize = (comments: Uint8Array[]) =>
  comments.reduce((size, { length }) => size + 4 + align4(length), 4);

function writeComments(comments: Uint8Array[], out: ChunkWriter): void {
  for (const comment of comments) {
    out.u16(OPT_COMMENT);
    out.u16(comment.length);
    out.append(comment);
    out.zeros(align4(comment.length) - comment.length);
  }
  out.zeros(4);
}

function writeBlock(type: number, words: number[], out: ChunkWriter): void {
  const size = 12 + 4 * words.length;
  for (const word of [type, size, ...words, size]) out.u32(word);
}

/** Nanoseconds since 1970 as two halves, exact without a bigint for each packet. */
function writeTicks(seconds: number, nanoseconds: number, out: ChunkWriter): void {
  const low = (Math.imul(seconds, 1e9) + nanoseconds) >>> 0;
  out.u32(Math.round((seconds * 1e9 + nanoseconds - low) / 2 ** 32));
  out.u32(low);
}

function nanosecondsOf(index: MessageIndex, row: number): number {
  const nanoseconds = index.nanoseconds[row] ?? NO_TIME;
  return nanoseconds === NO_TIME ? 0 : nanoseconds;
}

export function packetSize({ start, length }: MessageIndex, first: number, last: number): number {
  return SLL.size + (start[last] ?? 0) + (length[last] ?? 0) - (start[first] ?? 0);
}

/** What both formats end a record with: the two lengths, the cooked header and the messages. */
function writePacket(index: MessageIndex, first: number, last: number, out: ChunkWriter): void {
  const size = packetSize(index, first, last);
  const start = index.start[first] ?? 0;
  out.u32(size);
  out.u32(Math.min(size + lostBytes(index, last), 0xffffffff));
  out.u16(PACKET_OUTGOING, false);
  out.u16(ARPHRD_NETLINK, false);
  out.zeros(SLL.protocolAt - 4);
  out.u16(index.protocol[first] ?? 0, false);
  out.append(index.bytes.bytes(start, start + size - SLL.size));
}

/** What a snap length took from a message; where no header tells, at least one byte. */
function lostBytes(index: MessageIndex, row: number): number {
  if (!index.has(row, SNAPPED)) return 0;
  const view = index.view(row);
  return index.has(row, NO_HEADER) ? 1 : view.u32(0) - view.length;
}
