import { UNKNOWN } from "../decode/field.ts";
import { readPacked } from "../decode/records.ts";
import type { ValueFormat } from "./format.ts";

/** An array of records by convention only: the kernel does not read it, so other bytes are no fault. */
export const recordsOrBytes: ValueFormat = {
  read(field) {
    const { layout } = field.spec;
    if (layout.kind !== "packed") return undefined;
    const records = readPacked(field, layout);
    const leftOver = records.children?.some(({ declared }) => declared === UNKNOWN);
    return leftOver || records.findings?.length ? { kind: "bytes" } : records;
  },
};
