import { UNKNOWN } from "../spec/field-spec.ts";
import type { ValueFormat } from "./format.ts";

/** An array of records by convention only: the kernel does not read it, so other bytes are no fault. */
export const recordsOrBytes: ValueFormat = {
  read(field, decoder) {
    const { layout } = field.spec;
    if (layout.kind !== "packed") return undefined;
    const records = decoder.packed(field, layout);
    const leftOver = records.children?.some(({ declared }) => declared === UNKNOWN);
    return leftOver || records.findings?.length ? { kind: "bytes" } : records;
  },
};
