// Classic pcap files, as tcpdump writes them.
import { Cursor } from "../bytes/cursor.ts";
import { counted } from "../bytes/text.ts";
import { ByteView } from "../bytes/view.ts";
import { InputError, type Frame, type Input, type Notice } from "./frame.ts";

const MICROSECOND_MAGIC = 0xa1b2c3d4;
const NANOSECOND_MAGIC = 0xa1b23c4d;
const FILE_HEADER_SIZE = 24;
const RECORD_HEADER_SIZE = 16;
const LINKTYPE_NETLINK = 253;
const COOKED_HEADER_SIZE = 16;

function fileView(bytes: Uint8Array): ByteView | undefined {
  if (bytes.length < 4) return undefined;
  return (["little", "big"] as const)
    .map((order) => ByteView.of(bytes, order))
    .find((view) => [MICROSECOND_MAGIC, NANOSECOND_MAGIC].includes(view.u32(0)));
}

export const isPcap = (bytes: Uint8Array): boolean => fileView(bytes) !== undefined;

export function readPcap(bytes: Uint8Array): Input {
  const view = fileView(bytes);
  const header = view && new Cursor(view).take(FILE_HEADER_SIZE);
  if (!view || !header) throw new InputError("This pcap file ends inside its header.");
  const linkType = header.u32(20) & 0xffff;
  if (linkType !== LINKTYPE_NETLINK)
    throw new InputError(
      `This capture has link type ${linkType}, not netlink (${LINKTYPE_NETLINK}).`,
    );
  return { format: "pcap", bytes, frames: (report) => records(view, report) };
}

function* records(view: ByteView, report: (notice: Notice) => void): Generator<Frame> {
  const nanosecondsPerTick = view.u32(0) === NANOSECOND_MAGIC ? 1 : 1000;
  for (let at = FILE_HEADER_SIZE, number = 1; at < view.length; number++) {
    const data = at + RECORD_HEADER_SIZE;
    const end = data > view.length ? Infinity : data + view.u32(at + 8);
    if (end > view.length)
      report({
        severity: "warning",
        text: `The file ends inside frame ${number}, after ${counted(view.length, "byte")}.`,
      });
    if (Math.min(end, view.length) > data + COOKED_HEADER_SIZE)
      yield {
        number,
        start: data + COOKED_HEADER_SIZE,
        end: Math.min(end, view.length),
        seconds: view.u32(at),
        nanoseconds: view.u32(at + 4) * nanosecondsPerTick,
        protocol: view.u16(data + 14, false),
        snapped: view.u32(at + 12) > view.u32(at + 8),
      };
    at = end;
  }
}
