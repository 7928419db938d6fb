// What `nlscope link` tells on standard error.
import { counted, grouped } from "../core/bytes/text.ts";
import { CHAT_LENGTH, type Share } from "../core/share/make.ts";
import type { RedactOptions } from "../core/share/redact.ts";
import { GROUNDS } from "../core/share/secrets/ledger.ts";
import { blankedText, WHY } from "../core/share/to-input.ts";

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
    ...GROUNDS.map((ground) => {
      const own = secrets.filter((secret) => secret.ground === ground);
      const verb = keepSecrets ? "warning: kept" : "blanked";
      const known = keepSecrets ? " these secrets" : "";
      const what = ground === "marked" ? known : ` what ${WHY[ground]}`;
      return own.length > 0 && `${verb}${what}: ${blankedText(own)}`;
    }),
    replaceAddresses && `addresses replaced: ${grouped(addresses)}`,
    replaceAddresses &&
      opaqueBytes > 0 &&
      `warning: other addresses may stand in ${counted(opaqueBytes, "opaque byte")}, such as those of packets`,
    unexplainedBytes > 0 &&
      `warning: no spec explains ${counted(unexplainedBytes, "byte")}, ${keepSecrets ? "which may hold anything" : "of which only what looks like a key is blanked"}`,
    withheld.length > 0 && "the filter is left out, since it shows what was blanked or replaced",
    chatMayCut &&
      isLink &&
      `the link has ${counted(linkLength, "character")}, and some chat tools cut at ${grouped(CHAT_LENGTH)}`,
  ].filter((remark) => typeof remark === "string");
}
