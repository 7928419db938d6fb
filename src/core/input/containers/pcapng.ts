// pcapng files: sections, each with its own byte order and interfaces.
import type { GrowingBytes } from "../../bytes/growing.ts";
import { cString } from "../../bytes/text.ts";
import { align4, type ByteView } from "../../bytes/view.ts";
import { startsWith } from "../../bytes/sink.ts";
import { InputError, WAITING, type Frame, type Frames, type Notice } from "../frame.ts";
import type { FileFormat } from "./format.ts";
import {
  BYTE_ORDER_MAGIC,
  ENHANCED_PACKET,
  IF_TSRESOL,
  INTERFACE_DESCRIPTION,
  OPT_COMMENT,
  SECTION_HEADER,
} from "./numbers.ts";
import { Packets } from "./packets.ts";
import { readCallComment } from "./call-comment.ts";
import { readMarkComment } from "./mark-comment.ts";
import { readNameComment } from "./name-comment.ts";
import { readProcessComment } from "./process-comment.ts";

const OBSOLETE_PACKET = 2;
const SIMPLE_PACKET = 3;
const IF_TSOFFSET = 14;
/** Wireshark numbers these as frames: a journal entry, sysdig's events, and custom blocks. */
const OTHER_RECORDS = new Set([9, 0x204, 0x216, 0x221, 0xbad, 0x40000bad]);

/** A block's type, its length, and its length again at its end. */
const BLOCK_OVERHEAD = 12;
/** Where the options or the packet start, in the blocks that are read. */
const FIXED_SIZES: Partial<Record<number, number>> = {
  [INTERFACE_DESCRIPTION]: 16,
  [OBSOLETE_PACKET]: 28,
  [SIMPLE_PACKET]: 12,
  [ENHANCED_PACKET]: 28,
};
/** The index keeps a host in 16 bits. */
const MAX_HOST = 0xffff;

interface Interface {
  linkType: number;
  snapLength: number;
  ticksPerSecond: number;
  secondsOffset: number;
  /** Merging puts each host's capture on an interface or in a section of its own. */
  host?: number;
}

const isPcapng = (bytes: Uint8Array) =>
  startsWith(bytes, "\n\r\r\n") && bytes.subarray(4, 8).includes(0);

export const pcapng: FileFormat = {
  detect: (bytes) => (isPcapng(bytes) ? "it starts with a pcapng section header" : undefined),
  read(file) {
    if (!isPcapng(file.view.bytes()))
      throw new InputError("This does not start with a pcapng section header.");
    return { frames: (report) => blocks(file, report) };
  },
};

function* blocks(file: GrowingBytes, report: (notice: Notice) => void): Frames {
  const packets = new Packets(file, report);
  let view = file.view;
  let little = true;
  let interfaces: Interface[] = [];
  let hosts = 0;

  for (let at = 0, length; ; at += length) {
    while (file.awaits(at + BLOCK_OVERHEAD)) yield WAITING;
    if (at + BLOCK_OVERHEAD > file.length) {
      if (at < file.length) packets.cutShort("a block");
      break;
    }
    const type = file.view.u32(at, little);
    if (type === SECTION_HEADER) {
      little = file.view.u32(at + 8, true) === BYTE_ORDER_MAGIC;
      interfaces = [];
    }
    length = file.view.u32(at + 4, little);
    while (file.awaits(at + length)) yield WAITING;
    if (view.length !== file.length || view.little !== little)
      view = file.view.slice(0, file.length, little);
    const fixed = FIXED_SIZES[type];
    const isCut = at + length > file.length;
    const fault = blockFault(view, at, type, length, interfaces);
    if (fault) {
      packets.damaged(at, fault);
      break;
    }
    const isPacket = fixed !== undefined && type !== INTERFACE_DESCRIPTION;
    if (isCut) packets.cutShort(isPacket ? undefined : "a block");
    if (type === INTERFACE_DESCRIPTION && !isCut)
      interfaces.push(readInterface(view.slice(at, at + length - 4)));
    if (!isPacket && !isCut && OTHER_RECORDS.has(type)) packets.skipRecord();
    if (!isPacket || at + fixed > file.length) continue;

    const source = interfaces[interfaceOf(view, at, type)];
    if (!source) continue;
    const isSimple = type === SIMPLE_PACKET;
    const original = view.u32(at + fixed - 4);
    const captured = isSimple
      ? Math.min(original, source.snapLength || original, length - fixed - 4)
      : view.u32(at + 20);
    const end = Math.min(at + fixed + captured, file.length);
    const frame = packets.next(source.linkType, at + fixed, end, original > captured);
    if (!frame) continue;
    frame.host = source.host ??= Math.min(hosts++, MAX_HOST);
    if (!isSimple) setTime(frame, view.u32(at + 12), view.u32(at + 16), source);
    const options = align4(end - at) + at;
    if (type === ENHANCED_PACKET && !isCut && options < at + length - 4)
      readComments(frame, view.slice(options, at + length - 4));
    yield frame;
  }
  packets.finish();
}

const interfaceOf = (view: ByteView, at: number, type: number): number =>
  type === SIMPLE_PACKET ? 0 : type === OBSOLETE_PACKET ? view.u16(at + 8) : view.u32(at + 8);

/** What is wrong with the block at `at`, as far as the file holds it. */
function blockFault(
  view: ByteView,
  at: number,
  type: number,
  length: number,
  interfaces: Interface[],
): string | undefined {
  const fixed = FIXED_SIZES[type] ?? 8;
  if (type === SECTION_HEADER && view.u32(at + 8) !== BYTE_ORDER_MAGIC)
    return "a section header has no byte-order mark";
  if (length < fixed + 4 || length % 4 !== 0) return `a block claims ${length} bytes`;
  if (at + length <= view.length && view.u32(at + length - 4) !== length)
    return "a block's two lengths differ";
  const isPacket = type === ENHANCED_PACKET || type === SIMPLE_PACKET || type === OBSOLETE_PACKET;
  if (!isPacket || at + fixed > view.length) return undefined;
  if (interfaceOf(view, at, type) >= interfaces.length)
    return "a packet is on an interface that the file does not describe";
  if (type !== SIMPLE_PACKET && view.u32(at + 20) > length - fixed - 4)
    return "a packet is longer than its block";
  return undefined;
}

function readInterface(block: ByteView): Interface {
  const described: Interface = {
    linkType: block.u16(8),
    snapLength: block.u32(12),
    ticksPerSecond: 1e6,
    secondsOffset: 0,
  };
  for (const [code, value] of optionsIn(block.slice(16))) {
    if (code === IF_TSRESOL && value.length === 1) {
      const resolution = value.u8(0);
      described.ticksPerSecond = (resolution & 0x80 ? 2 : 10) ** (resolution & 0x7f);
    } else if (code === IF_TSOFFSET && value.length === 8)
      described.secondsOffset = Number(value.integer(0, 8, true));
  }
  return described;
}

function* optionsIn(options: ByteView): Generator<[code: number, value: ByteView]> {
  for (let at = 0; at + 4 <= options.length; at += 4 + align4(options.u16(at + 2))) {
    const [code, size] = [options.u16(at), options.u16(at + 2)];
    if (code === 0 || at + 4 + size > options.length) break;
    yield [code, options.slice(at + 4, at + 4 + size)];
  }
}

/** What our own files keep of a trace, and of the messages that they leave out. */
function readComments(frame: Frame, options: ByteView): void {
  for (const [code, value] of optionsIn(options)) {
    if (code !== OPT_COMMENT) continue;
    const comment = cString(value.bytes());
    const [call, mark] = [readCallComment(comment), readMarkComment(comment)];
    const name = readNameComment(comment);
    if (call) frame.call = call;
    else if (name) (frame.names ??= []).push(name);
    else if (mark) (frame.unreliable ??= []).push(mark);
    else Object.assign(frame, readProcessComment(comment));
  }
}

function setTime(frame: Frame, high: number, low: number, source: Interface): void {
  const { ticksPerSecond } = source;
  let seconds = 0;
  let ticks = high;
  if (ticksPerSecond <= 2 ** 36) {
    // Long division by 16 bits keeps 64-bit ticks exact without a bigint for each packet.
    for (let shift = 16; shift >= 0; shift -= 16) {
      ticks = ticks * 0x10000 + ((low >>> shift) & 0xffff);
      seconds = seconds * 0x10000 + Math.floor(ticks / ticksPerSecond);
      ticks %= ticksPerSecond;
    }
  } else {
    const all = (BigInt(high) << 32n) | BigInt(low);
    seconds = Number(all / BigInt(ticksPerSecond));
    ticks = Number(all % BigInt(ticksPerSecond));
  }
  frame.seconds = seconds + source.secondsOffset;
  frame.nanoseconds = Math.floor(ticks * (1e9 / ticksPerSecond));
}
