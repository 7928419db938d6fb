import type { FieldSpec } from "./model.ts";

/** Every spec gets every key in one order. Specs of many shapes make the decoder several times slower. */
export function fieldSpec(given: FieldSpec): FieldSpec {
  return {
    name: given.name,
    symbol: given.symbol,
    doc: given.doc,
    origin: given.origin,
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
    variants: given.variants,
  } satisfies Record<keyof FieldSpec, unknown>;
}
