// What a field takes from the layer beneath, besides its layout: how to show it, and how to check it.
import type { FieldSpec } from "../model.ts";
import type { Merge } from "./merge.ts";
import { DISPLAY_HINTS } from "../format-names.ts";
import { isIpAddress } from "./types.ts";

/** The two read the bytes alike. */
export function inheritedMarks(
  merge: Merge,
  upper: FieldSpec,
  lower: FieldSpec,
): Partial<FieldSpec> {
  const { layout } = upper;
  const hasSummary =
    layout.kind === "record" && (layout.struct?.summary ?? layout.attributes?.summary);
  return {
    ...display(merge, upper, lower),
    note: upper.note ?? lower.note,
    summary: upper.summary ?? (hasSummary ? undefined : lower.summary),
    ...(merge.isThorough ? {} : checks(upper, lower)),
  };
}

/** An enum, a format and a unit are rival ways to show a value, unless the lower layer has them together. */
function display(merge: Merge, upper: FieldSpec, lower: FieldSpec): Partial<FieldSpec> {
  const isHint = DISPLAY_HINTS.some((hint) => hint === lower.format);
  const hasRival =
    (upper.format ?? upper.unit) !== undefined || (upper.enumeration && !lower.enumeration);
  const takesFormat = !hasRival && !(isHint && merge.isThorough);
  const takesEnum = !upper.enumeration && !merge.isThorough;
  return {
    ...(takesFormat && { format: lower.format }),
    ...(!hasRival && { unit: lower.unit, scale: upper.scale ?? lower.scale }),
    ...(takesEnum && {
      enumeration: merge.enums.get(undefined, lower.enumeration),
      asFlags: lower.asFlags,
    }),
  };
}

function checks(upper: FieldSpec, lower: FieldSpec): Partial<FieldSpec> {
  return {
    repeats: upper.repeats === true || lower.repeats,
    checks: upper.checks ?? lower.checks,
    addressFamily: upper.addressFamily ?? lower.addressFamily,
    prefixLength: upper.prefixLength ?? lower.prefixLength,
    wellKnown: upper.wellKnown ?? lower.wellKnown,
  };
}

/** An address is one whether its type is an integer or bytes. */
export function inheritedAddress(
  merge: Merge,
  upper: FieldSpec,
  lower: FieldSpec,
): Partial<FieldSpec> {
  const { layout, format, enumeration, unit } = upper;
  const couldBeOne = layout.kind === "bytes" || (layout.kind === "integer" && layout.size === 4);
  const isPlain = (format ?? enumeration ?? unit) === undefined;
  return !merge.isThorough && couldBeOne && isPlain && isIpAddress(lower)
    ? { format: lower.format }
    : {};
}
