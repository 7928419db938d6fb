// One value as the bytes that its spec asks for: the reverse of decode/read.ts and the formats.
import { parseAddress, parseBytes } from "../bytes/literals.ts";
import { counted } from "../bytes/text.ts";
import type { Integer } from "../bytes/view.ts";
import { FORMATS } from "../formats/index.ts";
import { NLA_F_NET_BYTEORDER } from "../wire/header.ts";
import type { FormatName } from "../spec/format-names.ts";
import type { FieldSpec } from "../spec/model.ts";
import { bitmapBytes, bitmapSize, boundsOf, checkFits, fits, integerBytes } from "./integers.ts";
import { EncodeError, titleOf, type TreeNode, type ValueNode } from "./tree.ts";

export type ValueKind = "integer" | "address" | "string" | "flag";

const IP_FORMATS: readonly (FormatName | undefined)[] = ["ipv4", "ipv6", "ipv4-or-v6"];
const utf8 = new TextEncoder();

/** The format that reads the field. An integer's enum goes before it. */
export function formatOf({ layout, format, enumeration }: FieldSpec): FormatName | undefined {
  return (enumeration && layout.kind === "integer") || layout.kind === "indexed"
    ? undefined
    : format;
}

/** Undefined for groups and opaque bytes. */
export function valueKindOf(spec: FieldSpec): ValueKind | undefined {
  const format = formatOf(spec);
  const kind = (format && FORMATS[format].gives) ?? spec.layout.kind;
  return kind === "integer" || kind === "address" || kind === "string" || kind === "flag"
    ? kind
    : undefined;
}

export const takesOnlyIp = ({ format }: FieldSpec): boolean =>
  IP_FORMATS.includes(format) || format === "padded-ipv4";

/** The size of a bitmap's words; undefined for any other field. */
export function bitmapWord(spec: FieldSpec): number | undefined {
  const format = formatOf(spec);
  return format === "bitmap" ? 4 : format === "byte-bitmap" ? 1 : undefined;
}

export function isLittle({ spec, type = 0 }: TreeNode, hostIsLittle: boolean): boolean {
  if (type & NLA_F_NET_BYTEORDER) return false;
  return spec.byteOrder ? spec.byteOrder === "little" : hostIsLittle;
}

export function valueBytes(node: ValueNode, hostIsLittle: boolean): Uint8Array {
  const { spec, value, size } = node;
  if (value === true) return new Uint8Array(0);
  if (typeof value !== "string")
    return numberBytes(value, spec, size, isLittle(node, hostIsLittle));
  return valueKindOf(spec) === "address"
    ? addressBytes(value, spec, size)
    : stringBytes(value, spec, size);
}

function numberBytes(
  value: Integer,
  spec: FieldSpec,
  given: number | undefined,
  little: boolean,
): Uint8Array {
  const layout = spec.layout.kind === "integer" ? spec.layout : undefined;
  const word = bitmapWord(spec);
  const signed = !word && layout?.signed === true;
  const size =
    given ??
    layout?.size ??
    (word ? bitmapSize(value, word) : fits(value, boundsOf(32, signed)) ? 4 : 8);
  checkFits(value, boundsOf(8 * size, signed), spec);
  if (word === 4 && size % 4 === 0) return bitmapBytes(value, size, little);
  return integerBytes(value, size, little || word === 1);
}

function addressBytes(text: string, spec: FieldSpec, given: number | undefined): Uint8Array {
  const { layout, format, byteOrder } = spec;
  const size = given ?? (layout.kind === "integer" ? layout.size : undefined);
  // Eight groups of two digits can be a hardware address or an IPv6 one; a leading zero decides.
  const isIpv6 = (takesOnlyIp(spec) || size === 16) && /^(\w\w:){7}\w\w$/.test(text);
  const bytes = parseAddress(isIpv6 ? `0${text}` : text);
  const isIp = text.includes(".") || (bytes?.length === 16 && text.split(":").length <= 9);
  if (!bytes || (takesOnlyIp(spec) && !isIp))
    throw new EncodeError(
      `"${text}" is not ${takesOnlyIp(spec) ? "an IP address" : "an address"}.`,
    );
  if (format === "padded-ipv4" && bytes.length === 4 && (size ?? 4) >= 4)
    return widened(bytes, size ?? 4);
  if (format === "padded-ipv4" && bytes.length !== 4)
    throw new EncodeError(`${titleOf(spec)} takes an IPv4 address in this message.`);
  checkSize(bytes, size, spec);
  return layout.kind === "integer" && byteOrder === "little" ? bytes.reverse() : bytes;
}

function stringBytes(text: string, spec: FieldSpec, size: number | undefined): Uint8Array {
  const { format } = spec;
  if (format === "uuid") {
    const bytes = parseBytes(text);
    if (bytes?.length !== 16) throw new EncodeError(`"${text}" is not a UUID of 32 hex digits.`);
    return bytes;
  }
  if (format !== "text" && text.includes("\0"))
    throw new EncodeError(`A NUL would end ${titleOf(spec)} early.`);
  const isAbstract = format === "unix-path" && text.startsWith("@");
  const bytes = utf8.encode(isAbstract ? text.replaceAll("@", "\0") : text);
  if (size !== undefined && bytes.length > size) checkSize(bytes, size, spec);
  return widened(bytes, size ?? bytes.length + (format === "text" || isAbstract ? 0 : 1));
}

export function checkSize(bytes: Uint8Array, size: number | undefined, spec: FieldSpec): void {
  if (size !== undefined && bytes.length !== size)
    throw new EncodeError(
      `${titleOf(spec)} holds ${counted(size, "byte")}, and this value has ${bytes.length}.`,
    );
}

function widened(bytes: Uint8Array, size: number): Uint8Array {
  const wide = new Uint8Array(size);
  wide.set(bytes);
  return wide;
}
