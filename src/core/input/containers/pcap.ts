// Classic pcap files, as tcpdump writes them.
import type { GrowingBytes } from "../../bytes/growing.ts";
import { ByteView } from "../../bytes/view.ts";
import { InputError, WAITING, type Frames, type Notice } from "../frame.ts";
import type { FileFormat } from "./format.ts";
import { Packets } from "./packets.ts";
import { hasOnlyCrlf, TEXT_MODE } from "./unreadable.ts";

const NANOSECONDS_PER_TICK = new Map([
  [0xa1b2c3d4, 1000],
  [0xa1b23c4d, 1],
]);
const FILE_HEADER_SIZE = 24;
const RECORD_HEADER_SIZE = 16;
/** libpcap's default snap length. Some writers state a smaller one than they keep to. */
const USUAL_SNAP_LENGTH = 0x40000;

function fileView(bytes: Uint8Array): ByteView | undefined {
  if (bytes.length < 4) return undefined;
  return (["little", "big"] as const)
    .map((order) => ByteView.of(bytes, order))
    .find((view) => NANOSECONDS_PER_TICK.has(view.u32(0)));
}

export const pcap: FileFormat = {
  detect: (bytes) => fileView(bytes) && "it starts with pcap's magic number",
  read(file) {
    const header = fileView(file.view.bytes());
    if (!header) throw new InputError("This does not start with pcap's magic number.");
    if (header.length < FILE_HEADER_SIZE)
      throw new InputError("This pcap file ends inside its header.");
    if (file.hasEnded) checkNotTextMode(file, header.little);
    return { frames: (report) => records(file, header.little, report) };
  },
};

function checkNotTextMode({ view }: GrowingBytes, little: boolean): void {
  if (!hasOnlyCrlf(view.bytes())) return;
  let at = FILE_HEADER_SIZE;
  while (at + RECORD_HEADER_SIZE <= view.length)
    at += RECORD_HEADER_SIZE + view.u32(at + 8, little);
  if (at !== view.length) throw new InputError(TEXT_MODE);
}

function* records(file: GrowingBytes, little: boolean, report: (notice: Notice) => void): Frames {
  const packets = new Packets(file, report);
  const nanosecondsPerTick = NANOSECONDS_PER_TICK.get(file.view.u32(0, little)) ?? 1;
  const snapLength = Math.max(file.view.u32(16, little), USUAL_SNAP_LENGTH);
  // The upper bits tell of frame checksums.
  const linkType = file.view.u32(20, little) & 0xffff;
  let fields = file.view.dataView();

  for (let at = FILE_HEADER_SIZE; ;) {
    const data = at + RECORD_HEADER_SIZE;
    if (data > fields.byteLength) {
      while (file.awaits(data)) yield WAITING;
      fields = file.view.dataView();
      if (at < file.length && data > file.length) packets.cutShort();
      if (data > file.length) break;
    }
    const captured = fields.getUint32(at + 8, little);
    const original = fields.getUint32(at + 12, little);
    if (
      captured === 0
        ? original === 0
        : captured > (original ? Math.min(original, snapLength) : snapLength)
    ) {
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
  checkNotTextMode(file, little);
  packets.finish();
}
