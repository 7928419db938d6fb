// The addresses that tc's u32 keys, extended matches and pedit keys give by offset and mask.
import type { Field } from "../../decode/field.ts";
import { select } from "../../decode/scope.ts";
import { ETH_HLEN, HEADER_OF_ETHERTYPE, type Header } from "../packets.ts";
import { childOf, numberOf } from "./fields.ts";
import { cellsAt, HeaderPieces, type Place } from "./place.ts";

const [TCF_LAYER_LINK, TCF_LAYER_NETWORK] = [0, 1];
const TCF_EM_CMP_TRANS = 1;
const TCA_PEDIT_KEY_EX_CMD_ADD = 1;
/** By pedit_header_type. The first is whichever network header the packet has. */
const PEDIT_HEADERS = [undefined, "ethernet", "ipv4", "ipv6"] as const;

const structOf = ({ spec: { layout } }: Field) =>
  layout.kind === "record" ? layout.struct?.name : undefined;

export function tcPlaces(field: Field): Place[] {
  if (field.spec.symbol === "TCA_EMATCH_TREE_LIST")
    return matched(
      field,
      field.children.flatMap((match) => childOf(match, "data") ?? []),
    );
  const struct = structOf(field);
  if (struct === "tc-u32-sel") return matched(field, childOf(field, "keys")?.children ?? []);
  return struct === "tc-pedit-sel" ? edited(field) : [];
}

/** Offsets count from the network header, so the Ethernet header's are negative. */
function networkPlaces(field: Field, pieces: HeaderPieces): Place[] {
  const [protocol] = select(field.parent, ["info", "protocol"]);
  const header: Header = HEADER_OF_ETHERTYPE[Number(protocol?.value)] ?? pieces.likelyHeader;
  return [...pieces.places(header), ...pieces.places("ethernet", -ETH_HLEN)];
}

function matched(field: Field, matches: readonly Field[]): Place[] {
  const pieces = new HeaderPieces();
  for (const match of matches) {
    const [struct, offset, layer] = [
      structOf(match),
      numberOf(match, "off"),
      numberOf(match, "layer"),
    ];
    const [value, mask] = [childOf(match, "val"), childOf(match, "mask")];
    if (offset === undefined) continue;
    if (struct === "tc-u32-key" && value && mask && numberOf(match, "offmask") === 0)
      pieces.add(offset, cellsAt(value.start, value.size, mask.payload));
    if (layer !== TCF_LAYER_LINK && layer !== TCF_LAYER_NETWORK) continue;
    const start = layer === TCF_LAYER_LINK ? offset - ETH_HLEN : offset;
    const pattern = childOf(match, "pattern");
    if (struct === "tcf-em-nbyte" && pattern)
      pieces.add(
        start,
        cellsAt(pattern.start, Math.min(numberOf(match, "len") ?? 0, pattern.size)),
      );
    if (struct === "tcf-em-cmp" && value && mask) {
      // Both are numbers in the host's order, and a mask of 0 is none.
      const cells = cellsAt(value.start, value.size, mask.value === 0 ? undefined : mask.payload);
      const size = numberOf(match, "align") ?? 0;
      const inPacket = (value.little ? cells.toReversed() : cells).slice(-size);
      const isSwapped = value.little && (numberOf(match, "flags") ?? 0) & TCF_EM_CMP_TRANS;
      pieces.add(start, isSwapped ? inPacket.toReversed() : inPacket);
    }
  }
  return networkPlaces(field, pieces);
}

function edited(selector: Field): Place[] {
  const extended = selector.parent && childOf(selector.parent, "keys-ex");
  const extensions = extended?.children.filter(({ type }) => type !== undefined) ?? [];
  const byHeader = PEDIT_HEADERS.map(() => new HeaderPieces());
  for (const [i, key] of (childOf(selector, "keys")?.children ?? []).entries()) {
    const [value, kept, offset] = [childOf(key, "val"), childOf(key, "mask"), numberOf(key, "off")];
    const extension = extensions[i];
    if (!value || !kept || offset === undefined || numberOf(key, "offmask") !== 0) continue;
    if (extension && numberOf(extension, "cmd") === TCA_PEDIT_KEY_EX_CMD_ADD) continue;
    const cells = cellsAt(
      value.start,
      value.size,
      kept.payload.map((byte) => ~byte),
    );
    byHeader[(extension && numberOf(extension, "htype")) ?? 0]?.add(offset | 0, cells);
  }
  return byHeader.flatMap((pieces, type) => {
    const header = PEDIT_HEADERS[type];
    return header ? pieces.places(header) : networkPlaces(selector, pieces);
  });
}
