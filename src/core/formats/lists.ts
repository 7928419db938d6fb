// Payloads that are a list of values.
import { cString } from "../bytes/text.ts";
import { PADDING, plainSpec, type Field } from "../decode/field.ts";
import type { ValueFormat } from "./format.ts";

const STRING = plainSpec("string", { kind: "string" });

/** Strings that each end in a NUL. One of the form KEY=value is named after its key. */
export const stringList: ValueFormat = {
  gives: "parts",
  read(field) {
    const { payload, start } = field;
    const children: Field[] = [];
    for (let at = 0; at < payload.length;) {
      const nul = payload.indexOf(0, at);
      const end = nul < 0 ? payload.length : nul + 1;
      const child = field.child(nul === at ? PADDING : STRING, start + at, start + end);
      const text = cString(child.payload);
      const [, key, value] = /^([\w.]+)=(.*)$/s.exec(text) ?? [];
      if (key !== undefined) {
        child.label = { name: key, symbol: null };
        child.reader = () => ({ kind: "string", value });
      }
      children.push(child);
      at = end;
    }
    return { kind: "group", children };
  },
};

const labelPart = (name: string, width: number, before: number) =>
  plainSpec(
    name,
    { kind: "integer", size: 4, signed: false, bits: { width, before } },
    { byteOrder: "big" },
  );

/** A label stack entry of RFC 3032. */
const LABEL_PARTS = [
  labelPart("label", 20, 0),
  labelPart("tc", 3, 20),
  labelPart("bottom-of-stack", 1, 23),
  labelPart("ttl", 8, 24),
];

const LABEL_ENTRY = plainSpec("entry", {
  kind: "record",
  struct: {
    name: "mpls-label",
    symbol: "mpls_label",
    members: LABEL_PARTS.map((spec) => ({ spec, offset: 0, size: 4 })),
    names: new Set(),
    size: 4,
    align: 1,
  },
});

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
};
