// What a frame's lengths alone say of how it starts.
import type { ByteOrder, ByteView } from "../../bytes/view.ts";
import { likelyAttributesStart } from "../../decode/unknown.ts";
import { hasLikelyTypeAndFlags, LIKELY_LENGTH } from "../../input/validity.ts";
import { isWhole, messagesOf } from "../../wire/framing.ts";
import { HEADER_SIZE, NLMSG_MIN_TYPE } from "../../wire/header.ts";
import type { ProtocolFit } from "./protocol.ts";

/** Unlike a reader's test, this lets a length under 16 pass: that is a mistake which people make. */
export function couldBeHeader(view: ByteView): boolean {
  if (view.length < 4) return true;
  const length = view.u32(0);
  if (length >= LIKELY_LENGTH && length > view.length) return false;
  return view.length < 8 ? length >= HEADER_SIZE : hasLikelyTypeAndFlags(view);
}

export function seemsFragment(view: ByteView, chosen: ProtocolFit | undefined): boolean {
  const [first] = messagesOf(view);
  if (first && isWhole(first) && (first.length === view.length || couldBeHeader(view)))
    return false;
  if (!couldBeHeader(view)) return true;
  const isControl =
    view.length >= HEADER_SIZE && view.u16(4) < NLMSG_MIN_TYPE && view.u32(0) >= HEADER_SIZE;
  if (chosen?.plausible || isControl) return false;
  // The length is wrong, and no spec speaks for a header. Attributes inside it speak against one.
  const attributes = likelyAttributesStart(view, 0, view.length);
  return (
    (attributes !== undefined && attributes < HEADER_SIZE) ||
    (view.length >= 4 && view.u32(0) < HEADER_SIZE)
  );
}

export function fragmentOrder(view: ByteView): ByteOrder {
  const [little = Infinity, big = Infinity] = [true, false].map((order) =>
    likelyAttributesStart(view.slice(0, view.length, order), 0, view.length),
  );
  return big < little ? "big" : "little";
}
