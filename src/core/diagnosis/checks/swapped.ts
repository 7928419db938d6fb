// Finds integers that are nonsense as they stand, and right with their bytes reversed.
import type { Field } from "../../decode/field.ts";
import { entriesOf } from "../../decode/value-text.ts";
import { formatOf } from "../../formats/index.ts";
import { swapBytes } from "./fields.ts";
import type { Report } from "./report.ts";

/** Returns whether it found a fault. */
export function checkByteOrder(report: Report, field: Field): boolean {
  const { size, spec } = field;
  if (size !== 2 && size !== 4) return false;
  if (spec.wellKnown && size === 2) return checkWellKnown(report, field, spec.wellKnown);
  if (!spec.enumeration && !spec.checks && !formatOf(spec).isInterfaceIndex) return false;
  if (spec.layout.kind === "integer" && spec.layout.bits) return false;
  const value =
    size === 2
      ? field.view.u16(field.start, field.little)
      : field.view.u32(field.start, field.little);
  const swapped = swapBytes(value, size);
  // In 32 bits, only a small number that became a huge one is beyond chance.
  if (swapped === value || (size === 4 && (value < 2 ** 24 || swapped > 0xffff))) return false;
  const meaning = meaningIfSwapped(field, value, swapped);
  if (meaning === undefined) return false;
  const text = `${field.title} is ${value}, which makes sense only byte-swapped, as ${meaning}. ${orderText(field)}`;
  report.refused("byte-swapped", field, text);
  return true;
}

function orderText({ spec: { byteOrder } }: Field): string {
  const order = byteOrder === "big" ? "network" : byteOrder ? "little-endian" : "host";
  return `The kernel reads it in ${order} order.`;
}

/** Any port is valid, so the kernel's consent excuses nothing. */
function checkWellKnown(report: Report, field: Field, usual: readonly number[]): boolean {
  const value = field.view.u16(field.start, field.little);
  const swapped = swapBytes(value, 2);
  if (usual.includes(value) || !usual.includes(swapped)) return false;
  // What a get or a delete has found is there with this number.
  const kind = field.context.spec?.requestKind;
  if ((kind === "get" || kind === "delete") && report.outcome.accepted) return false;
  const text = `${field.title} is ${value}, which is likely the well-known ${swapped} with its bytes swapped. ${orderText(field)}`;
  report.add("warning", "byte-swapped", field, text);
  return true;
}

function meaningIfSwapped(field: Field, value: number, swapped: number): string | undefined {
  const { enumeration, asFlags, unit, checks } = field.spec;
  if (formatOf(field.spec).isInterfaceIndex) {
    const { surroundings } = field.context;
    if (field.size !== 4 || surroundings.interfaceName?.(value) !== undefined) return undefined;
    const name = surroundings.interfaceName?.(swapped);
    return name === undefined ? String(swapped) : `${swapped} (${name})`;
  }
  if (field.size === 4 && checks?.max !== undefined)
    return value > checks.max && swapped <= checks.max ? String(swapped) : undefined;
  // With a unit, an enum names only a few special values.
  if (!enumeration || unit) return undefined;
  if (!asFlags) {
    const entry = enumeration.byValue.has(value) ? undefined : enumeration.byValue.get(swapped);
    return entry && (entry.symbol ?? entry.name);
  }
  if (field.size !== 4 || entriesOf(field).entries.length > 0) return undefined;
  const set = enumeration.entries.filter(
    (entry) => entry.value < 16 && swapped & (1 << entry.value),
  );
  const named = set.reduce((bits, entry) => bits | (1 << entry.value), 0);
  // The top bit alone is how senders probe for flags that the kernel does not know.
  return named === swapped && value !== 2 ** 31
    ? set.map(({ symbol, name }) => symbol ?? name).join("|")
    : undefined;
}
