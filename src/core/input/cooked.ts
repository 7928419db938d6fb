// The headers that libpcap puts before a netlink datagram. They are big-endian on every host.
import type { ByteView } from "../bytes/view.ts";

export interface CookedLayout {
  size: number;
  hardwareTypeAt: number;
  protocolAt: number;
}

/** LINKTYPE_NETLINK has this layout too. */
export const SLL: CookedLayout = { size: 16, hardwareTypeAt: 2, protocolAt: 14 };
export const SLL2: CookedLayout = { size: 20, hardwareTypeAt: 8, protocolAt: 0 };

export const ARPHRD_NETLINK = 824;
const MAX_LINKS = 32;

/** The cooked header at `at`, in bytes that came with no link type. */
export function cookedHeaderAt(view: ByteView, at: number): CookedLayout | undefined {
  return [SLL, SLL2].find(
    ({ size, hardwareTypeAt, protocolAt }) =>
      view.length - at > size &&
      view.u16(at, false) < MAX_LINKS &&
      view.u16(at + hardwareTypeAt, false) === ARPHRD_NETLINK &&
      view.u16(at + protocolAt, false) < MAX_LINKS,
  );
}
