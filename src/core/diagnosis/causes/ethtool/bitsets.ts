// A bitset whose size does not fit its bitmaps, or that names a bit which the kernel lacks.
import { Fields } from "../../../access/fields.ts";
import { counted } from "../../../bytes/text.ts";
import { nearest } from "../../../spec/problem.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { lastStrings, subjectOf } from "./replies.ts";

export const bitsetsOf = ({ root }: Fields): Fields[] =>
  root.children
    .filter(({ children }) => children.some(({ title }) => title.startsWith("ETHTOOL_A_BITSET_")))
    .map((nest) => new Fields(nest));

export const bitsOf = (bitset: Fields): Fields[] =>
  bitset.nests("ETHTOOL_A_BITSET_BITS", "ETHTOOL_A_BITSET_BITS_BIT");

export function wrongBitmapSize(refused: Refused): Candidate | undefined {
  if (refused.errno !== "EINVAL") return undefined;
  for (const bitset of bitsetsOf(refused.request)) {
    const bits = bitset.number("ETHTOOL_A_BITSET_SIZE");
    if (bits === undefined) continue;
    const wanted = 4 * Math.ceil(bits / 32);
    const bitmap = ["ETHTOOL_A_BITSET_VALUE", "ETHTOOL_A_BITSET_MASK"]
      .map((name) => bitset.field(name))
      .find((field) => field && field.size !== wanted);
    if (bitmap)
      return {
        code: "bad-length",
        says: "length does not match size",
        certainty: "shown",
        text: `ETHTOOL_A_BITSET_SIZE is ${counted(bits, "bit")}, which take ${wanted} bytes in whole 32-bit words, and ${bitmap.title} has ${bitmap.size}.`,
        fix: `Give the size in bits, and make the value and the mask as long as it says.`,
        field: bitmap,
      };
  }
  return undefined;
}

const STRING_SETS: Record<string, string> = {
  FEATURES: "ETH_SS_FEATURES",
  LINKMODES: "ETH_SS_LINK_MODES",
  EEE: "ETH_SS_LINK_MODES",
  DEBUG: "ETH_SS_MSG_CLASSES",
  WOL: "ETH_SS_WOL_MODES",
  STATS: "ETH_SS_STATS_STD",
};

export function unknownBit(refused: Refused): Candidate | undefined {
  if (refused.errno !== "EOPNOTSUPP") return undefined;
  const id = STRING_SETS[subjectOf(refused.operation) ?? ""];
  const known = id === undefined ? undefined : lastStrings(refused, id);
  const isUnknown = (bit: Fields) => {
    const field = bit.field("ETHTOOL_A_BITSET_BIT_NAME");
    if (!field || bit.has("ETHTOOL_A_BITSET_BIT_INDEX")) return false;
    if (known) return !known.strings.includes(String(field.value));
    return field.offset === refused.blamedOffset;
  };
  const field = bitsetsOf(refused.request)
    .flatMap(bitsOf)
    .find(isUnknown)
    ?.field("ETHTOOL_A_BITSET_BIT_NAME");
  if (!field) return undefined;
  const name = String(field.value);
  const near = known && nearest(name, known.strings);
  const source = known ? ` in ${id} (${refused.cite(known.row)})` : "";
  return {
    code: "bad-name",
    says: "bit name not found",
    certainty: "shown",
    text: `The kernel has no bit named "${name}"${source}.${near ? ` The nearest is "${near}".` : ""}`,
    fix: near
      ? `Send "${near}" if that is the one meant.`
      : "Take the name from the string set that ETHTOOL_MSG_STRSET_GET gives.",
    evidence: [known?.row],
    field,
  };
}
