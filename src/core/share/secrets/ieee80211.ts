// Recognises what stations announce, and is dense enough to look random, in opaque bytes.
import type { ByteView } from "../../bytes/view.ts";
import type { Span } from "./span.ts";

const [WLAN_EID_SUPP_RATES, WLAN_EID_EXT_SUPP_RATES] = [1, 50];
/** In units of 500 kbit/s. The high bit marks a basic rate. */
const RATES = [2, 4, 11, 12, 18, 22, 24, 36, 48, 72, 96, 108];
/** WPS attributes UUID-E and UUID-R, each with its length. */
const WPS_UUIDS = [0x10470010, 0x10480010];
const WPS_UUID_SIZE = 20;

/** The elements that list rates, and the UUIDs of WPS. */
export function announcedIn(view: ByteView, { start, end }: Span): Span[] {
  const found: Span[] = [];
  const bytes = view.bytes();
  for (let at = start; at + 6 <= end; at++) {
    const id = bytes[at];
    if (id === WLAN_EID_SUPP_RATES || id === WLAN_EID_EXT_SUPP_RATES) {
      const next = at + 2 + (bytes[at + 1] ?? 0);
      const isRate = (byte: number) => RATES.includes(byte & 0x7f);
      if (next >= at + 6 && next <= end && bytes.subarray(at + 2, next).every(isRate))
        found.push({ start: at, end: next });
    } else if (id === 0x10 && at + WPS_UUID_SIZE <= end && WPS_UUIDS.includes(view.u32(at, false)))
      found.push({ start: at, end: at + WPS_UUID_SIZE });
  }
  return found;
}
