// What the Share dialog says of a share, besides its secrets.
import type { Share } from "../../core/share/make.ts";
import type { RedactOptions } from "../../core/share/redact.ts";
import type { Severity } from "../../worker/protocol.ts";
import { countText } from "../widgets/format.ts";

export type Remark = readonly [Severity, string];

export function remarksOn(
  share: Share,
  { keepSecrets = false, replaceAddresses = false }: RedactOptions,
): Remark[] {
  const {
    link,
    linkLength,
    chatMayCut,
    messages,
    addresses,
    unexplainedBytes,
    opaqueBytes,
    withheld,
    specs,
  } = share;
  const length = `${countText(messages, "message")} in ${countText(linkLength, "character")}`;
  const remarks: (Remark | false)[] = [
    link === undefined
      ? ["warning", `${length}, which is more than a browser takes. Send a page or a file.`]
      : chatMayCut
        ? [
            "warning",
            `${length}. Chat tools may cut a link this long; a page or a file is safe from that.`,
          ]
        : ["note", `${length}.`],
    unexplainedBytes > 0 && [
      "warning",
      keepSecrets
        ? `No spec explains ${countText(unexplainedBytes, "byte")}, which go along as they are and may hold anything.`
        : `No spec explains ${countText(unexplainedBytes, "byte")}. Only what looks like a key is blanked there.`,
    ],
    replaceAddresses && [
      "note",
      `${addresses} ${addresses === 1 ? "address is" : "addresses are"} replaced, keeping the prefixes that they share.`,
    ],
    replaceAddresses &&
      opaqueBytes > 0 && [
        "warning",
        `${countText(opaqueBytes, "opaque byte")}, such as packets, may still hold addresses.`,
      ],
    withheld.length > 0 && [
      "note",
      `Left out, since it would show a hidden value: the ${withheld.join(" and the ")}.`,
    ],
    specs.length > 0 && ["note", `Your specs go along: ${specs.join(", ")}.`],
  ];
  return remarks.filter((remark) => remark !== false);
}
