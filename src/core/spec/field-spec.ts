import type { FieldSpec, Layout, Member, Struct } from "./model.ts";

/** Every spec gets every key in one order. Specs of many shapes make the decoder several times slower. */
export function fieldSpec(given: FieldSpec): FieldSpec {
  return {
    name: given.name,
    symbol: given.symbol,
    straceName: given.straceName,
    doc: given.doc,
    origin: given.origin,
    beneath: given.beneath,
    layout: given.layout,
    byteOrder: given.byteOrder,
    enumeration: given.enumeration,
    asFlags: given.asFlags,
    format: given.format,
    unit: given.unit,
    scale: given.scale,
    note: given.note,
    summary: given.summary,
    secret: given.secret,
    repeats: given.repeats,
    checks: given.checks,
    addressFamily: given.addressFamily,
    prefixLength: given.prefixLength,
    wellKnown: given.wellKnown,
    variants: given.variants,
  } satisfies Record<keyof FieldSpec, unknown>;
}

/** A spec for what no family describes: padding, unknown bytes, a format's parts. */
export function plainSpec(name: string, layout: Layout, more?: Partial<FieldSpec>): FieldSpec {
  return fieldSpec({ name, symbol: null, layout, ...more });
}

export const PADDING = plainSpec("padding", { kind: "padding" });
export const UNKNOWN = plainSpec("unknown", { kind: "unknown" });

/** A struct that no family describes. */
export function plainStruct(name: string, members: Member[], size: number): Struct {
  return { name, symbol: null, members, names: new Set(), size, align: 1 };
}

/** struct nla_bitfield32, whose two members are named by the attribute's flags. */
export function bitfield32Struct({ enumeration, byteOrder }: FieldSpec): Struct {
  const members = ["value", "selector"].map((name, i) => {
    const more = { symbol: name, enumeration, byteOrder, asFlags: true, format: "hex" } as const;
    const spec = plainSpec(name, { kind: "integer", size: 4, signed: false }, more);
    return { spec, offset: 4 * i, size: 4 };
  });
  return plainStruct("nla-bitfield32", members, 8);
}
