// Files that are netlink messages back to back: as a program received them, or as iproute2 saves them.
import type { GrowingBytes } from "../../bytes/growing.ts";
import { align4, ByteView } from "../../bytes/view.ts";
import { hasArrived, messageSize } from "../../wire/framing.ts";
import { HEADER_SIZE } from "../../wire/header.ts";
import { ROUTE } from "../../spec/protocols.ts";
import { cookedHeaderAt } from "../cooked.ts";
import { InputError, WAITING, type Frame, type Frames } from "../frame.ts";
import { ATTRIBUTES, couldBeHeader, isLittleAt, startsWithMessage, validity } from "../validity.ts";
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
  read(file) {
    if (!this.detect(file.view.bytes()))
      throw new InputError("This does not start with a magic number of ip save.");
    return {
      frames: () => oneFrame(file, { start: MAGIC_SIZE, protocol: ROUTE, toKernel: false }),
    };
  },
};

/** The rest of the file is one frame, which is given again each time that it has grown. */
function* oneFrame(file: GrowingBytes, facts: Omit<Frame, "number" | "end">): Frames {
  const { start } = facts;
  for (let given = start; !file.hasEnded;) {
    const { view } = file;
    // How a frame is read follows from its first message.
    const little = isLittleAt(view, start);
    const isReadable =
      couldBeHeader(view, start, little) &&
      hasArrived(view, start, view.length, little, "standard");
    if (isReadable && view.length > given)
      yield { ...facts, number: 1, end: (given = view.length), isOpen: true };
    else yield WAITING;
  }
  yield { ...facts, number: 1, end: file.length };
}

const hostView = (bytes: Uint8Array) =>
  ByteView.of(bytes, isLittleAt(ByteView.of(bytes), 0) ? "little" : "big");

const isStamp = (view: ByteView, at: number) =>
  view.length - at >= STAMP_SIZE &&
  view.u32(at) === STAMP_SIZE &&
  view.u16(at + 4) === NLMSG_TSTAMP;

export const rtmon: FileFormat = {
  detect: (bytes) =>
    isStamp(hostView(bytes), 0) ? "it starts with rtmon's timestamp message" : undefined,
  read: (file) => ({ frames: () => stampedMessages(file) }),
};

function* stampedMessages(file: GrowingBytes): Frames {
  let view = hostView(file.view.bytes());
  let seconds: number | undefined;
  let nanoseconds = 0;
  for (let at = 0, number = 1; ;) {
    while (!file.hasEnded && !hasArrived(file.view, at, file.length, view.little, "standard"))
      yield WAITING;
    if (view.length !== file.length) view = file.view.slice(0, file.length, view.little);
    if (at >= view.length || (at > 0 && view.isZero(at, view.length))) return;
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
    at += align4(size);
  }
}

export const raw: FileFormat = {
  detect: (bytes) =>
    startsWithMessage(bytes) || validity(bytes.subarray(0, SAMPLE_SIZE)) >= ATTRIBUTES
      ? "it is not text, and its lengths are netlink's"
      : undefined,
  read(file) {
    const cooked = cookedHeaderAt(file.view, 0);
    const protocol = cooked && file.view.u16(cooked.protocolAt, false);
    return { frames: () => oneFrame(file, { start: cooked?.size ?? 0, protocol }) };
  },
};
