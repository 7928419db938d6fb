// Classic pcap files, as tcpdump writes them.
import { ByteView } from "../../bytes/view.ts";
import { InputError, type Frame, type Notice } from "../frame.ts";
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
  read(bytes) {
    const view = fileView(bytes);
    if (!view) throw new InputError("This does not start with pcap's magic number.");
    if (view.length < FILE_HEADER_SIZE)
      throw new InputError("This pcap file ends inside its header.");
    if (hasOnlyCrlf(bytes) && !isIntact(view)) throw new InputError(TEXT_MODE);
    return { frames: (report) => records(view, report) };
  },
};

function isIntact(view: ByteView): boolean {
  let at = FILE_HEADER_SIZE;
  while (at + RECORD_HEADER_SIZE <= view.length) at += RECORD_HEADER_SIZE + view.u32(at + 8);
  return at === view.length;
}

function* records(view: ByteView, report: (notice: Notice) => void): Generator<Frame> {
  const packets = new Packets(view, report);
  const nanosecondsPerTick = NANOSECONDS_PER_TICK.get(view.u32(0)) ?? 1;
  const snapLength = Math.max(view.u32(16), USUAL_SNAP_LENGTH);
  // The upper bits tell of frame checksums.
  const linkType = view.u32(20) & 0xffff;
  const { little } = view;
  const file = view.dataView();

  for (let at = FILE_HEADER_SIZE; at < view.length;) {
    const data = at + RECORD_HEADER_SIZE;
    if (data > view.length) {
      packets.cutShort();
      break;
    }
    const captured = file.getUint32(at + 8, little);
    const original = file.getUint32(at + 12, little);
    if (
      captured === 0
        ? original === 0
        : captured > (original ? Math.min(original, snapLength) : snapLength)
    ) {
      packets.damaged(at, `a record claims ${captured} bytes of a packet of ${original}`);
      break;
    }
    const end = data + captured;
    if (end > view.length) packets.cutShort();
    const frame = packets.next(linkType, data, Math.min(end, view.length), original > captured);
    if (frame) {
      const nanoseconds = file.getUint32(at + 4, little) * nanosecondsPerTick;
      const carry = Math.floor(nanoseconds / 1e9);
      frame.seconds = file.getUint32(at, little) + carry;
      frame.nanoseconds = nanoseconds - carry * 1e9;
      yield frame;
    }
    at = end;
  }
  packets.finish();
}
