// Files that are netlink messages back to back: as a program received them, or as iproute2 saves them.
import { ByteView } from "../../bytes/view.ts";
import { messageSize, nextMessage } from "../../wire/framing.ts";
import { HEADER_SIZE } from "../../wire/header.ts";
import { ROUTE } from "../../spec/protocols.ts";
import { cookedHeaderAt } from "../cooked.ts";
import { InputError, type Frame } from "../frame.ts";
import { ATTRIBUTES, couldBeHeader, isLittleAt, validity } from "../validity.ts";
import type { FileFormat } from "./format.ts";

/** What `ip route save`, `ip address save` and `ip rule save` write first, in the host's order. */
const SAVE_MAGICS = new Map([
  [0x45311224, "route"],
  [0x47361222, "address"],
  [0x71706986, "rule"],
]);
const MAGIC_SIZE = 4;

/** rtmon's own message, with the seconds and microseconds of what follows. */
const NLMSG_TSTAMP = 15;
const STAMP_SIZE = HEADER_SIZE + 8;

/** Enough of a large file to judge it by. */
const SAMPLE_SIZE = 1 << 20;

export const ipSave: FileFormat = {
  detect(bytes) {
    if (bytes.length < MAGIC_SIZE) return undefined;
    const view = ByteView.of(bytes);
    const object = SAVE_MAGICS.get(view.u32(0, true)) ?? SAVE_MAGICS.get(view.u32(0, false));
    return object && `it starts with the magic number of ip ${object} save`;
  },
  read(bytes) {
    if (!this.detect(bytes))
      throw new InputError("This does not start with a magic number of ip save.");
    const frame = { number: 1, start: MAGIC_SIZE, end: bytes.length };
    return { frames: () => [{ ...frame, protocol: ROUTE, toKernel: false }] };
  },
};

const hostView = (bytes: Uint8Array) =>
  ByteView.of(bytes, isLittleAt(ByteView.of(bytes), 0) ? "little" : "big");

const isStamp = (view: ByteView, at: number) =>
  view.length - at >= STAMP_SIZE &&
  view.u32(at) === STAMP_SIZE &&
  view.u16(at + 4) === NLMSG_TSTAMP;

export const rtmon: FileFormat = {
  detect: (bytes) =>
    isStamp(hostView(bytes), 0) ? "it starts with rtmon's timestamp message" : undefined,
  read: (bytes) => ({ frames: () => stampedMessages(hostView(bytes)) }),
};

function* stampedMessages(view: ByteView): Generator<Frame> {
  let seconds: number | undefined;
  let nanoseconds = 0;
  for (let at = 0, number = 1; at < view.length;) {
    const size = messageSize(view, at, view.length, view.little, "standard");
    if (isStamp(view, at)) {
      seconds = view.u32(at + HEADER_SIZE);
      nanoseconds = (view.u32(at + HEADER_SIZE + 4) % 1e6) * 1000;
    } else
      yield {
        number: number++,
        start: at,
        end: at + size,
        seconds,
        nanoseconds,
        protocol: ROUTE,
        byteOrder: view.order,
        toKernel: false,
      };
    at = nextMessage(view, at, size, view.length);
  }
}

export const raw: FileFormat = {
  detect: (bytes) =>
    couldBeHeader(hostView(bytes)) || validity(bytes.subarray(0, SAMPLE_SIZE)) >= ATTRIBUTES
      ? "it is not text, and its lengths are netlink's"
      : undefined,
  read(bytes) {
    const view = ByteView.of(bytes);
    const cooked = cookedHeaderAt(view, 0);
    const protocol = cooked && view.u16(cooked.protocolAt, false);
    return { frames: () => [{ number: 1, start: cooked?.size ?? 0, end: bytes.length, protocol }] };
  },
};
