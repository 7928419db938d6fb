// What follows the first 8 bytes of an IPv6 segment routing header (RFC 8754).
import { plainSpec, UNKNOWN, type Field } from "../decode/field.ts";
import type { ValueFormat } from "./format.ts";

const ADDRESS_SIZE = 16;
/** How far before the list the header holds the index of its last entry. */
const LAST_ENTRY_BACK = 4;
const SEGMENT = plainSpec("segment", { kind: "bytes" }, { format: "ipv6" });

/** Only the header says where the addresses end. The field's own layout reads the TLVs after them. */
export const segmentList: ValueFormat = {
  gives: "parts",
  read(field) {
    const { view, start, end, parent, spec } = field;
    if (spec.layout.kind !== "packed") return undefined;
    if (!parent || start - parent.start < 2 * LAST_ENTRY_BACK) return undefined;
    const declared = view.u8(start - LAST_ENTRY_BACK) + 1;
    const count = Math.min(declared, Math.floor(field.size / ADDRESS_SIZE));
    const children: Field[] = Array.from({ length: count }, (_, i) => {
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
};
