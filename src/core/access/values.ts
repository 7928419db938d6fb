// Reads the values that need no tree. Each gives what the decoder would, or says that it cannot.
import { cString } from "../bytes/text.ts";
import type { ByteView, Integer } from "../bytes/view.ts";
import type { Field } from "../decode/field.ts";
import { isStoredBackwards } from "../formats/address.ts";
import { readingFormatOf } from "../formats/index.ts";
import type { FieldSpec } from "../spec/model.ts";
import { isLittle } from "../wire/records.ts";
import type { Scan } from "./scan.ts";

/** Undefined where this payload has no such value. */
export type ValueReader<Value> = (start: number, end: number) => Value | undefined;

const isFormatted = (spec: FieldSpec) => readingFormatOf(spec).read !== undefined;

/** Takes the field's own byte order. */
export type IntegerReader = (
  view: ByteView,
  start: number,
  size: number,
  little: boolean,
) => Integer | undefined;

/** Undefined for what is no plain integer. */
export function integerReader(spec: FieldSpec): IntegerReader | undefined {
  const { layout } = spec;
  if (layout.kind !== "integer" || layout.bits || isFormatted(spec)) return undefined;
  const { signed } = layout;
  return (view, start, size, little) =>
    size === 4 || size === 1 || size === 2 || size === 8
      ? view.integer(start, size, signed, little)
      : undefined;
}

export function integerIn(scan: Scan, spec: FieldSpec): ValueReader<Integer> | undefined {
  const read = integerReader(spec);
  return read && ((start, end) => read(scan.view, start, end - start, isLittle(spec, scan.little)));
}

export function stringIn(scan: Scan, spec: FieldSpec): ValueReader<string> | undefined {
  if (spec.layout.kind !== "string" || isFormatted(spec)) return undefined;
  return (start, end) => cString(scan.bytes, start, end);
}

export const isOpaque = (spec: FieldSpec): boolean =>
  spec.layout.kind === "bytes" && !isFormatted(spec);

/** Gives where the address ends that a payload starts with. Undefined for what holds no plain address. */
export function addressEndIn(spec: FieldSpec): ValueReader<number> | undefined {
  const format = readingFormatOf(spec);
  if (!format.addressSize || isStoredBackwards(spec)) return undefined;
  return (start, end) => {
    const size = format.addressSize?.(end - start);
    return size === undefined ? undefined : start + size;
  };
}

/** Prints what a summary does of such a field in another message, given where that starts. */
export function briefPrinter(
  { view, bytes }: Scan,
  { spec, start: offset, size, little }: Pick<Field, "spec" | "start" | "size" | "little">,
): ((start: number) => string) | undefined {
  const { layout, format, enumeration, unit } = spec;
  if (enumeration) return undefined;
  if (layout.kind === "bytes") {
    const print = readingFormatOf(spec).briefPrinter?.(size);
    return print && ((start) => print(bytes, start + offset));
  }
  if (layout.kind !== "integer" || layout.size !== size || format || unit) return undefined;
  const read = integerReader(spec);
  return read && ((start) => String(read(view, start + offset, size, little)));
}
