// Classic pcap files, as tcpdump writes them.
import type { GrowingBytes } from "../../bytes/growing.ts";
import { ByteView } from "../../bytes/view.ts";
import { InputError, WAITING, type Frames, type Notice } from "../frame.ts";
import type { FileFormat } from "./format.ts";
import { Packets } from "./packets.ts";
import { hasOnlyCrlf, TEXT_MODE } from "./unreadable.ts";

interface Layout {
  little: boolean;
  nanosecondsPerTick: number;
  recordHeaderSize: number;
}

const BY_MAGIC = new Map([
  [0xa1b2c3d4, { nanosecondsPerTick: 1000, recordHeaderSize: 16 }],
  [0xa1b23c4d, { nanosecondsPerTick: 1, recordHeaderSize: 16 }],
  // "Modified" pcap adds an interface, a protocol and a packet type to each record.
  [0xa1b2cd34, { nanosecondsPerTick: 1000, recordHeaderSize: 24 }],
]);
const FILE_HEADER_SIZE = 24;
/** libpcap's default snap length. Some writers state a smaller one than they keep to. */
const USUAL_SNAP_LENGTH = 0x40000;

function layoutOf(bytes: Uint8Array): Layout | undefined {
  if (bytes.length < 4) return undefined;
  for (const little of [true, false]) {
    const known = BY_MAGIC.get(ByteView.of(bytes).u32(0, little));
    if (known) return { little, ...known };
  }
  return undefined;
}

export const pcap: FileFormat = {
  detect: (bytes) => layoutOf(bytes) && "it starts with pcap's magic number",
  read(file) {
    const layout = layoutOf(file.view.bytes());
    if (!layout) throw new InputError("This does not start with pcap's magic number.");
    if (file.length < FILE_HEADER_SIZE)
      throw new InputError("This pcap file ends inside its header.");
    if (file.hasEnded) checkNotTextMode(file, layout);
    return { frames: (report) => records(file, layout, report) };
  },
};

function checkNotTextMode({ view }: GrowingBytes, { little, recordHeaderSize }: Layout): void {
  if (!hasOnlyCrlf(view.bytes())) return;
  let at = FILE_HEADER_SIZE;
  while (at + recordHeaderSize <= view.length) at += recordHeaderSize + view.u32(at + 8, little);
  if (at !== view.length) throw new InputError(TEXT_MODE);
}

function* records(file: GrowingBytes, layout: Layout, report: (notice: Notice) => void): Frames {
  const packets = new Packets(file, report);
  const { little, nanosecondsPerTick, recordHeaderSize } = layout;
  const snapLength = Math.max(file.view.u32(16, little), USUAL_SNAP_LENGTH);
  // The upper bits tell of frame checksums.
  const linkType = file.view.u32(20, little) & 0xffff;
  let fields = file.view.dataView();

  for (let at = FILE_HEADER_SIZE; ;) {
    const data = at + recordHeaderSize;
    if (data > fields.byteLength) {
      while (file.awaits(data)) yield WAITING;
      fields = file.view.dataView();
      if (at < file.length && data > file.length) packets.cutShort();
      if (data > file.length) break;
    }
    const captured = fields.getUint32(at + 8, little);
    const original = fields.getUint32(at + 12, little);
    // Some writers leave the cooked header out of the original length, so that may be the smaller.
    if (captured === 0 ? original === 0 : captured > snapLength) {
      packets.damaged(at, `a record claims ${captured} bytes of a packet of ${original}`);
      break;
    }
    const end = data + captured;
    while (file.awaits(end)) yield WAITING;
    if (end > file.length) packets.cutShort();
    const frame = packets.next(linkType, data, Math.min(end, file.length), original > captured);
    if (frame) {
      const nanoseconds = fields.getUint32(at + 4, little) * nanosecondsPerTick;
      const carry = Math.floor(nanoseconds / 1e9);
      frame.seconds = fields.getUint32(at, little) + carry;
      frame.nanoseconds = nanoseconds - carry * 1e9;
      yield frame;
    }
    at = end;
  }
  // Only the whole file can show that every line end in it was changed.
  while (!file.hasEnded && hasOnlyCrlf(file.view.bytes())) yield WAITING;
  checkNotTextMode(file, layout);
  packets.finish();
}
