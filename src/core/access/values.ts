// Reads the values that need no tree. Each gives what the decoder would, or says that it cannot.
import { cString } from "../bytes/text.ts";
import type { ByteView, Integer } from "../bytes/view.ts";
import { FORMATS } from "../formats/index.ts";
import { ipv4Text, ipv6Text } from "../formats/ip.ts";
import type { FieldSpec } from "../spec/model.ts";
import { isLittle } from "../wire/records.ts";
import type { Scan } from "./scan.ts";

/** Undefined where this payload has no such value. */
export type ValueReader<Value> = (start: number, end: number) => Value | undefined;

const isFormatted = ({ format }: FieldSpec) =>
  format !== undefined && FORMATS[format].read !== undefined;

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

/** Whether a payload of this size is an address byte for byte, in a field that holds addresses. */
export function isBareAddress({ format, byteOrder }: FieldSpec, size: number): boolean {
  if (byteOrder === "little" || format === "padded-ipv4") return false;
  return (
    size === 4 || size === 16 || (size === 6 && (format === "mac" || format === "link-address"))
  );
}

/** Gives a summary's text for a payload of one size and byte order, from where it starts. */
export function briefReader(
  { view, bytes }: Scan,
  spec: FieldSpec,
  size: number,
  little: boolean,
): ((start: number) => string) | undefined {
  const { layout, format, enumeration, unit } = spec;
  if (enumeration) return undefined;
  if (layout.kind === "bytes" && format && FORMATS[format] === FORMATS.ipv4) {
    if (size === 4) return (start) => ipv4Text(bytes, start);
    if (size === 16) return (start) => ipv6Text(bytes, start);
  }
  if (layout.kind !== "integer" || layout.size !== size || format || unit) return undefined;
  const read = integerReader(spec);
  return read && ((start) => String(read(view, start, size, little)));
}
