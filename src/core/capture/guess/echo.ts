// What an ack or an error says of its protocol where it echoes only the request's header.
import type { ByteView } from "../../bytes/view.ts";
import type { MessageSpec } from "../../spec/model.ts";
import { GENERIC } from "../../spec/protocols.ts";
import type { Registry } from "../../spec/registry.ts";
import { HEADER_SIZE, NLM_F_CREATE, NLM_F_DUMP } from "../../wire/header.ts";

/** NETLINK_UNUSED. No spec has it, so nothing gets a name that the bytes do not bear out. */
export const UNKNOWN_PROTOCOL = 1;
/** The kernel hands generic ids out in order, and from here on the types are netfilter's. */
export const USUAL_GENERIC_ID = 255;

/**
 * The request that these headers belong to, if one protocol alone allows their type, flags and
 * length. A low type is as likely a generic family's id as a route or xfrm message, but generic
 * requests do not ask to create.
 */
export function soleRequest(
  headers: readonly ByteView[],
  registry: Registry,
): MessageSpec | undefined {
  const protocols = new Set(registry.families.map(({ protocol }) => protocol));
  protocols.delete(GENERIC);
  for (const header of headers) {
    const [length, type, flags] = [header.u32(0), header.u16(4), header.u16(6)];
    const creates = (flags & NLM_F_CREATE) !== 0;
    if (type <= USUAL_GENERIC_ID && !creates) continue;
    // libnl prints 16 for every length.
    const allows = ({ requestKind, layout }: MessageSpec) =>
      (type > USUAL_GENERIC_ID || requestKind === "new") &&
      (length <= HEADER_SIZE ||
        (flags & NLM_F_DUMP) === NLM_F_DUMP ||
        length >= HEADER_SIZE + (layout.struct?.size ?? 0));
    const [request, other] = [...protocols].flatMap(
      (protocol) => registry.rawMessages(protocol, type, true).find(allows) ?? [],
    );
    if (request && !other) return request;
  }
  return undefined;
}
