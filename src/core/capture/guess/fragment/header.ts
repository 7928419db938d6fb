// How well bytes read as messages, to set against the readings that have no header.
import { ByteView } from "../../../bytes/view.ts";
import { couldBeHeader } from "../../../input/validity.ts";
import type { SpecLibrary } from "../../../spec/library.ts";
import {
  ECHO_OFFSET,
  HEADER_SIZE,
  MAX_ERRNO,
  NLM_F_MULTI,
  NLMSG_DONE,
  NLMSG_ERROR,
  NLMSG_MIN_TYPE,
} from "../../../wire/header.ts";
import { rankProtocols } from "../protocol.ts";
import { TRIAL_BYTES } from "../trial.ts";

/** A header whose message fits this well is one, whatever its length says. */
export const CONVINCING = 4;

/** 0 where no spec fits. Only the specs that have its type are loaded, and the generic ones. */
export async function headerScore(view: ByteView, library: SpecLibrary): Promise<number> {
  if (view.length >= HEADER_SIZE && view.u16(4) < NLMSG_MIN_TYPE)
    return isLikelyControl(view) ? CONVINCING : 0;
  const [best] = await rankProtocols([view], library);
  return best?.plausible ? Math.max(best.score, 0) : 0;
}

/** The same if nlmsg_len is a sender's mistake, and all the bytes are one message. */
export function mendedHeaderScore(view: ByteView, library: SpecLibrary): Promise<number> {
  const copy = Uint8Array.from(view.bytes(0, Math.min(view.length, TRIAL_BYTES)));
  new DataView(copy.buffer).setUint32(0, view.length, view.little);
  return headerScore(ByteView.of(copy, view.order), library);
}

/** An interface index of 2 or 3 stands where these have their type, so the type alone says little. */
function isLikelyControl(view: ByteView): boolean {
  const [length, type, flags] = [view.u32(0), view.u16(4), view.u16(6)];
  const errno = view.length < ECHO_OFFSET ? 0 : view.s32(HEADER_SIZE);
  if (errno > 0 || errno < -MAX_ERRNO) return false;
  if (type === NLMSG_DONE) return flags & NLM_F_MULTI ? length < 0x1000 : length === ECHO_OFFSET;
  if (type !== NLMSG_ERROR) return false;
  if (view.length < ECHO_OFFSET + HEADER_SIZE)
    return errno < 0 || length === ECHO_OFFSET + HEADER_SIZE;
  return (
    errno < 0 || (couldBeHeader(view, ECHO_OFFSET) && view.u32(8) === view.u32(ECHO_OFFSET + 8))
  );
}
