// What follows the first 8 bytes of an IPv6 segment routing header (RFC 8754).
import { parseAddress } from "../bytes/literals.ts";
import { concat } from "../bytes/sink.ts";
import { plainSpec, plainStruct, UNKNOWN } from "../spec/field-spec.ts";
import type { ValueFormat } from "./format.ts";

const ADDRESS_SIZE = 16;
/** How far before the list the header holds the index of its last entry. */
const LAST_ENTRY_BACK = 4;
const SEGMENT = plainSpec("segment", { kind: "bytes" }, { format: "ipv6" });
const SEGMENTS = plainSpec("segments", { kind: "packed", element: SEGMENT, firstIndex: 0 });

/** Only the header says where the addresses end. The field's own layout reads the TLVs after them. */
export const segmentList: ValueFormat = {
  gives: "parts",
  isCountedOutside: true,
  read(field) {
    const { view, start, end, parent, spec } = field;
    if (spec.layout.kind !== "packed") return undefined;
    if (!parent || start - parent.start < 2 * LAST_ENTRY_BACK) return undefined;
    const declared = view.u8(start - LAST_ENTRY_BACK) + 1;
    const count = Math.min(declared, Math.floor(field.size / ADDRESS_SIZE));
    const children = Array.from({ length: count }, (_, i) => {
      const segment = field.child(
        SEGMENT,
        start + ADDRESS_SIZE * i,
        start + ADDRESS_SIZE * (i + 1),
      );
      segment.label = { name: `[${i}]`, symbol: null };
      return segment;
    });
    const rest = start + ADDRESS_SIZE * count;
    if (rest < end)
      children.push(
        field.child(count < declared ? UNKNOWN : plainSpec("tlvs", spec.layout), rest, end),
      );
    return { kind: "group", children };
  },
  // The list is stored backwards; this is the order of travel, as `ip route` takes it.
  text({ children }) {
    const segments = children.filter(({ spec }) => spec === SEGMENT).map(({ value }) => value);
    return segments.length > 0 ? segments.reverse().join(",") : undefined;
  },
  parse(text) {
    const segments = text.split(",").map((segment) => parseAddress(segment.trim()));
    return segments.every((bytes): bytes is Uint8Array => bytes?.length === ADDRESS_SIZE)
      ? concat(segments.reverse())
      : undefined;
  },
  partsLayout({ layout }) {
    if (layout.kind !== "packed") return undefined;
    const members = [SEGMENTS, plainSpec("tlvs", layout)].map((spec) => ({ spec, offset: 0 }));
    return { kind: "record", struct: plainStruct("segment-list", members, 0) };
  },
};
