import { ByteSink } from "../bytes/sink.ts";
import { plainSpec, plainStruct } from "../spec/field-spec.ts";
import type { ValueFormat } from "./format.ts";

const LABEL_BITS = 20;
const BOTTOM_OF_STACK = 0x100;

const labelPart = (name: string, width: number, before: number) => ({
  spec: plainSpec(
    name,
    { kind: "integer", size: 4, signed: false, bits: { width, before } },
    { byteOrder: "big" },
  ),
  offset: 0,
  size: 4,
});

/** A label stack entry of RFC 3032. */
const LABEL_PARTS = [
  labelPart("label", LABEL_BITS, 0),
  labelPart("tc", 3, 20),
  labelPart("bottom-of-stack", 1, 23),
  labelPart("ttl", 8, 24),
];

const LABEL_ENTRY = plainSpec("entry", {
  kind: "record",
  struct: { ...plainStruct("mpls-label", LABEL_PARTS, 4), symbol: "mpls_label" },
});

/** As iproute2 sends it: the last entry is marked, and none has a traffic class or a TTL. */
function stackOf(labels: number[]): Uint8Array {
  const stack = new ByteSink(false);
  for (const [i, label] of labels.entries())
    stack.u32((label << (32 - LABEL_BITS)) | (i === labels.length - 1 ? BOTTOM_OF_STACK : 0));
  return stack.bytes;
}

export const mplsLabels: ValueFormat = {
  gives: "parts",
  read(field) {
    if (field.size % 4 !== 0) return undefined;
    const children = Array.from({ length: field.size / 4 }, (_, i) => {
      const entry = field.child(LABEL_ENTRY, field.start + 4 * i, field.start + 4 * i + 4);
      entry.label = { name: `[${i}]`, symbol: null };
      return entry;
    });
    return { kind: "group", children };
  },
  text: ({ kind, children }) =>
    kind === "group" ? children.map((entry) => entry.children[0]?.value).join("/") : undefined,
  /** A label has at most seven digits, and an entry in hex has eight. */
  parse(text) {
    const labels = text.split("/");
    return labels.every((label) => /^\d{1,7}$/.test(label) && Number(label) < 2 ** LABEL_BITS)
      ? stackOf(labels.map(Number))
      : undefined;
  },
  partsLayout: () => ({ kind: "packed", element: LABEL_ENTRY, firstIndex: 0 }),
  blank: () => stackOf([0]),
};
