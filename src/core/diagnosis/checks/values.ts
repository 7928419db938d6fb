// Checks one value of a request against its spec, as validate_nla() in lib/nlattr.c does.
import { hexNumber } from "../../bytes/hex.ts";
import { counted } from "../../bytes/text.ts";
import type { Integer } from "../../bytes/view.ts";
import type { Field } from "../../decode/field.ts";
import type { Checks, Enumeration, IntegerLayout, Struct } from "../../spec/model.ts";
import { boundsText, stringLength } from "../policy.ts";
import { checkAddressFamily, checkAddressSize } from "./addresses.ts";
import type { Report } from "./report.ts";
import { checkByteOrder } from "./swapped.ts";

export function checkValue(report: Report, field: Field, strict: boolean): void {
  const { layout, checks, addressFamily } = field.spec;
  if (layout.kind === "integer") {
    const fits =
      layout.size === undefined ? field.size === 4 || field.size === 8 : field.size === layout.size;
    if (!fits) checkIntegerSize(report, field, layout, strict);
    else if (!checkByteOrder(report, field)) checkInteger(report, field, strict);
    return;
  }
  if (addressFamily && checkAddressFamily(report, field)) return;
  // The checks of an indexed array are its elements'.
  if (field.type === undefined || layout.kind === "indexed") return;
  if (checks && checkLength(report, field, checks)) return;
  if (layout.kind === "string") checkString(report, field);
  else if (layout.kind === "bytes") checkAddressSize(report, field);
  else if (layout.kind === "bitfield32" && field.size === 8) checkBitfield(report, field);
  else if (layout.kind === "record" && layout.struct) checkStruct(report, field, layout.struct);
  else if (layout.kind === "flag" || layout.kind === "bitfield32")
    for (const { code, text } of field.findings) report.refused(code, field, text);
}

function checkIntegerSize(
  report: Report,
  field: Field,
  { size: wanted, signed }: IntegerLayout,
  strict: boolean,
): void {
  const { view, start, end, size, little } = field;
  const text = field.findings[0]?.text ?? `${field.title} cannot have ${counted(size, "byte")}.`;
  if (wanted === undefined || size < wanted || strict || report.blames(field)) {
    report.refused("wrong-size", field, text);
    return;
  }
  // Liberal validation lets a longer integer through, and the kernel reads its first bytes.
  const read = view.integer(start, wanted, signed, little);
  const harmless = view.isZero(start + wanted, end) || read === field.value;
  const misread = !harmless && (read === 0 || !report.outcome.accepted);
  const reading = `${text} The kernel reads the first ${wanted}, as ${read}.`;
  report.add(misread ? "warning" : "note", "wrong-size", field, reading);
}

function checkInteger(report: Report, field: Field, strict: boolean): void {
  const { checks, enumeration, asFlags } = field.spec;
  const mayBeLimited = strict && enumeration && !asFlags && field.type !== undefined;
  if (!checks && !mayBeLimited) return;
  const { value, title } = field;
  if (typeof value !== "number" && typeof value !== "bigint") return;
  const { min, max, flagsMask } = checks ?? {};
  const stray = flagsMask ? strayBits(value, flagsMask, field.size) : 0n;
  if (value < (min ?? value) || value > (max ?? value))
    report.refused(
      "out-of-range",
      field,
      `${title} must be ${boundsText(min, max)}, but is ${value}.`,
    );
  else if (stray !== 0n)
    report.refused(
      "bad-flags",
      field,
      `${title} has bits that are not allowed: ${hexNumber(stray)}.`,
    );
  // An enum may have grown, or name only a few of the values.
  else if (mayBeLimited && !enumeration.byValue.has(Number(value)) && report.blames(field))
    report.refused("out-of-range", field, `${title} is ${value}, which is no ${enumeration.name}.`);
}

function strayBits(value: Integer, { entries }: Enumeration, size: number): bigint {
  const bits = BigInt.asUintN(8 * size, BigInt(value));
  return entries.reduce(
    (left, entry) => (entry.value < 64 ? left & ~(1n << BigInt(entry.value)) : left),
    bits,
  );
}

/** Returns whether it found a fault. */
function checkLength(report: Report, field: Field, checks: Checks): boolean {
  const { exactLength, minLength = exactLength, maxLength = exactLength } = checks;
  const isText = field.spec.layout.kind === "string" && exactLength === undefined;
  const length = isText ? stringLength(field) : field.size;
  if (field.size >= (minLength ?? 0) && length <= (maxLength ?? length)) return false;
  const text = `${field.title} must be ${boundsText(minLength, maxLength)} bytes long${isText ? " without its NUL" : ""}, but is ${length}.`;
  report.refused("bad-length", field, text);
  return true;
}

/** Structs grow, so a short one may be all that the sender's kernel knows. */
function checkStruct(report: Report, field: Field, { size }: Struct): void {
  if (field.size >= size || !report.blames(field)) return;
  const text = `${field.title} takes ${counted(size, "byte")}, but has ${field.size}.`;
  report.refused("wrong-size", field, text);
}

function checkString(report: Report, field: Field): void {
  const { checks, format } = field.spec;
  if (field.size === 0 && !format) {
    const text = `${field.title} has no bytes, but even an empty string needs one, its NUL.`;
    if (checks?.minLength !== 0) report.refused("bad-length", field, text);
    return;
  }
  if (format || checks?.unterminatedOk || field.payload.includes(0)) return;
  const text = `${field.title} does not end in a NUL.`;
  // Half the kernel's strings need none, and a spec with no checks has not said which this is.
  if (checks) report.refused("unterminated-string", field, text);
  else report.doubted("unterminated-string", field, text);
}

function checkBitfield(report: Report, field: Field): void {
  const { view, start, title, spec } = field;
  const [value, selector] = [view.u32(start), view.u32(start + 4)];
  const stray = spec.checks?.flagsMask ? strayBits(selector, spec.checks.flagsMask, 4) : 0n;
  const unselected = (value & ~selector) >>> 0;
  if (stray !== 0n)
    report.refused(
      "bad-flags",
      field,
      `${title} selects bits that are not allowed: ${hexNumber(stray)}.`,
    );
  else if (unselected !== 0)
    report.refused(
      "bad-flags",
      field,
      `${title} sets bits that it does not select: ${hexNumber(unselected)}.`,
    );
}
