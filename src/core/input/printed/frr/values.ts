// The fixed headers and the attributes of zebra's dump. It gives each attribute's type and size,
// but the values of only some.
import { fromHex } from "../../../bytes/hex.ts";
import type { ValuePlace } from "../../../encode/named-values.ts";
import { valueKindOf } from "../../../formats/index.ts";
import type { MessageSpec } from "../../../spec/model.ts";
import { NLA_F_NESTED, NLA_TYPE_MASK } from "../../../wire/header.ts";
import { inItsField, type PrintedValue } from "../builder.ts";
import { asItsType, typeDoubt } from "../by-name.ts";
import type { PrintedAttribute } from "../printout.ts";
import { numbersIn, type DumpRecord } from "./records.ts";

/** zebra names a member as the kernel does, less its struct's prefix and at times its underscores. */
export function membersOf(record: DumpRecord, spec: MessageSpec | undefined): PrintedValue[] {
  const numbers = numbersIn(record);
  const [, major, minor] = /handle=([\da-f]{4}):([\da-f]{4})/.exec(record.text) ?? [];
  if (major && minor) numbers.set("handle", parseInt(major + minor, 16));
  const plain = (name: string) => name.replace(/[-_]/g, "");
  return (spec?.layout.struct?.members ?? []).flatMap(({ spec: { name } }) => {
    const names = [plain(name), plain(name.replace(/^\w+-/, ""))];
    const [, value] = [...numbers].find(([printed]) => names.includes(plain(printed))) ?? [];
    return value === undefined ? [] : [{ name, value }];
  });
}

/** `isMasked` where zebra takes NLA_F_NESTED out of the type before it prints it. */
export function attributeOf(
  record: DumpRecord,
  inside: readonly PrintedAttribute[],
  { toKernel, isMasked }: { toKernel: boolean; isMasked: boolean },
): PrintedAttribute | undefined {
  const numbers = numbersIn(record);
  const [length, type] = [numbers.get("len"), numbers.get("type")];
  if (length === undefined || type === undefined || length < 4 || type > 0xffff) return undefined;
  const typeFlags = type & ~NLA_TYPE_MASK;
  const outline = { name: type & NLA_TYPE_MASK, size: length - 4, typeFlags };
  return inItsField(outline, (place): PrintedAttribute => {
    const { layout, spec } = place;
    const isNest =
      layout.kind === "record" ? !layout.struct : layout.kind === "unknown" && !!spec.variants;
    const flags =
      isNest && isMasked && typeFlags === 0
        ? {
            typeFlags: toKernel ? NLA_F_NESTED : 0,
            madeUp: typeDoubt("zebra does not show whether NLA_F_NESTED is set"),
          }
        : {};
    return { ...flags, ...(inside.length > 0 ? { value: inside } : valueOf(record.below, place)) };
  });
}

/** zebra's words for the entries of two enums. */
const WORDS: Record<string, string> = {
  IPv4: "ip",
  IPv6: "ip6",
  MULTIPATH: "mpath",
  "RESILIENT MULTIPATH": "res",
};

/** Lines of other threads and the log's next ones stand there too, so a value must be of its kind. */
function valueOf(lines: string[], place: ValuePlace): PrintedValue {
  const { spec, layout, size = 0 } = place;
  const find = (pattern: RegExp) => lines.slice(0, 3).find((line) => pattern.test(line));
  const kind = valueKindOf(spec);
  if (size === 0) return { value: new Uint8Array(0) };
  if (kind === "string")
    return { value: lines.find((line) => new TextEncoder().encode(line).length === size - 1) };
  if (kind === "integer") return integerOf(find(/^-?\d+$/) ?? lines[0], place);
  const hardware = find(/^[\dA-F]{2}(?::[\dA-F]{2})*$/i)?.replaceAll(":", "");
  if (hardware?.length === 2 * size) return { value: fromHex(hardware) };
  if (kind === "address")
    return { value: find(size === 4 ? /^\d+(?:\.\d+){3}$/ : /^[\da-f]*:[\da-f]*:[\da-f:.]*$/i) };
  if (layout.kind === "packed") {
    const group = lines.map((line) => /^id (-?\d+) weight (\d+)$/.exec(line)?.slice(1));
    const value = group.flatMap((one) => (one ? [{ value: inOrder(one, layout.element) }] : []));
    return value.length > 0 ? { value } : {};
  }
  const printed = find(/^\d+(?:-\d+)?$|^pkts=\d+ bytes=\d+ wrong_if=\d+$/)?.match(/\d+/g);
  if (!printed || layout.kind !== "record" || !layout.struct) return {};
  // A range of one number is printed as that number.
  return { value: inOrder(printed.length === 1 ? [...printed, ...printed] : printed, place) };
}

function inOrder(numbers: string[], { layout }: Pick<ValuePlace, "layout">): PrintedValue[] {
  const members = layout.kind === "record" ? (layout.struct?.members ?? []) : [];
  return members
    .slice(0, numbers.length)
    .map(({ spec: { name } }, i) => ({ name, value: BigInt.asUintN(64, BigInt(numbers[i] ?? 0)) }));
}

function integerOf(text: string | undefined, place: ValuePlace): PrintedValue {
  const { spec, size = 0 } = place;
  if (text === "off") return { value: 0 };
  if (text === "on") return { value: 1, doubt: 'zebra prints "on" for any value but 0' };
  if (text === undefined) return {};
  // zebra reads RTA_EXPIRES as 64 bits, also where it has 32.
  if (/^-?\d+$/.test(text))
    return { value: asItsType(BigInt.asUintN(8 * Math.min(size, 8), BigInt(text)), place) };
  const name = ((Object.hasOwn(WORDS, text) ? WORDS[text] : undefined) ?? text)
    .toLowerCase()
    .replaceAll("_", "-");
  return { value: spec.enumeration?.entries.find((entry) => entry.name === name)?.value };
}

/** Of a VNI filter zebra prints each entry's range, and none of its other attributes. */
export function vniEntriesOf({ below }: DumpRecord): PrintedAttribute[] {
  const lengthDoubt = "zebra prints only the range of an entry, which may hold more";
  return below.flatMap((line) => {
    const [, start, end] = /^vni_start (\d+), vni_end (\d+)$/.exec(line) ?? [];
    if (start === undefined) return [];
    const value = [{ name: "VXLAN_VNIFILTER_ENTRY_START", value: start }];
    if (end && end !== "0") value.push({ name: "VXLAN_VNIFILTER_ENTRY_END", value: end });
    return [{ name: "VXLAN_VNIFILTER_ENTRY", value, lengthDoubt }];
  });
}
