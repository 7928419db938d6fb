import type { FieldSpec } from "./model.ts";

/** A field's type on the wire, in a few words: "u16, big-endian", "struct rtvia", "array of u32". */
export function wireType({ layout, byteOrder }: FieldSpec): string {
  switch (layout.kind) {
    case "integer": {
      const name = `${layout.signed ? "s" : "u"}${layout.size === undefined ? "int" : 8 * layout.size}`;
      return `${name}${layout.bits ? `:${layout.bits.width}` : ""}${byteOrder && layout.size !== 1 ? `, ${byteOrder}-endian` : ""}`;
    }
    case "record": {
      const { struct, attributes } = layout;
      if (!struct) return attributes ? "nest" : "group";
      return `struct ${struct.symbol ?? struct.name}${attributes ? " and attributes" : ""}`;
    }
    case "packed":
      return `array of ${wireType(layout.element)}`;
    case "indexed":
      return `indexed array of ${wireType(layout.element)}`;
    case "bytes":
      return "binary";
    default:
      return layout.kind;
  }
}
