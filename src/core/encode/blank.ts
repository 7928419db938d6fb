// What an attribute or an element holds before anyone sets it.
import { exact } from "../bytes/view.ts";
import { readingFormatOf, valueKindOf } from "../formats/index.ts";
import type { FieldSpec } from "../spec/model.ts";
import type { Content } from "./named-values.ts";

export function blankValue(spec: FieldSpec, isIpv6: boolean): Content {
  const { layout, checks } = spec;
  const kind = valueKindOf(spec);
  if (kind === "flag") return true;
  if (layout.kind === "integer")
    return kind === "integer" ? firstValue(spec) : new Uint8Array(layout.size ?? 4);
  if (layout.kind === "record" && kind === undefined) return [];
  const usualSize =
    kind === "integer" ? 4 : kind === "string" ? 1 : layout.kind === "bitfield32" ? 8 : 0;
  const usual = readingFormatOf(spec).blank?.(isIpv6) ?? new Uint8Array(usualSize);
  const wanted = checks?.exactLength ?? checks?.minLength;
  return wanted === undefined || usual.some((byte) => byte !== 0) ? usual : new Uint8Array(wanted);
}

/** Zero, unless the spec rules it out. */
function firstValue({ checks, enumeration, asFlags, unit, format }: FieldSpec) {
  if (checks?.min !== undefined && checks.min > 0n) return exact(checks.min);
  // Beside a unit or a format, an enum names only a few special values.
  if (!enumeration || asFlags || unit || format || enumeration.byValue.has(0)) return 0;
  return Math.max(0, enumeration.entries[0]?.value ?? 0);
}
