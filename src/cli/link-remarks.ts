// What `nlscope link` tells on standard error.
import { counted, grouped } from "../core/bytes/text.ts";
import { CHAT_LENGTH, type Share } from "../core/share/make.ts";
import type { RedactOptions } from "../core/share/redact.ts";
import { blankedText } from "../core/share/to-input.ts";

interface Circumstances extends RedactOptions {
  /** Whether a link was printed, and no file written. */
  isLink: boolean;
}

export function remarks(
  share: Share,
  { keepSecrets, replaceAddresses, isLink }: Circumstances,
): string[] {
  const { secrets, addresses, unexplainedBytes, opaqueBytes, withheld, chatMayCut, linkLength } =
    share;
  return [
    secrets.length > 0 &&
      `${keepSecrets ? "warning: kept these secrets" : "blanked"}: ${blankedText(secrets)}`,
    replaceAddresses && `addresses replaced: ${grouped(addresses)}`,
    replaceAddresses &&
      opaqueBytes > 0 &&
      `warning: other addresses may stand in ${counted(opaqueBytes, "opaque byte")}, such as those of packets`,
    unexplainedBytes > 0 &&
      `warning: no spec explains ${counted(unexplainedBytes, "byte")}, which may hold anything`,
    withheld.length > 0 && "the filter is left out, since it shows what was blanked or replaced",
    chatMayCut &&
      isLink &&
      `the link has ${counted(linkLength, "character")}, and some chat tools cut at ${grouped(CHAT_LENGTH)}`,
  ].filter((remark) => typeof remark === "string");
}
