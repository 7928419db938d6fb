// Puts pyroute2's values in their places. It names attributes as C does, and members much as C does.
import { fromHex } from "../../../bytes/hex.ts";
import type { ValuePlace } from "../../../encode/named-values.ts";
import { hasPlaceFor } from "../../../encode/places.ts";
import { valueKindOf } from "../../../formats/index.ts";
import type { ArrayLayout, Layout, Member, RecordLayout, Struct } from "../../../spec/model.ts";
import { NLA_TYPE_MASK } from "../../../wire/header.ts";
import { inItsField, type PrintedValue } from "../builder.ts";
import { asItsType, typeDoubt, unnamedAttribute } from "../by-name.ts";
import type { PrintedAttribute } from "../printout.ts";
import { Call, PythonParser, type Dict, type Value } from "./python.ts";

/** An attribute whose struct or array may have had more members than pyroute2 knows. */
export interface OpenEnded {
  attribute: PrintedAttribute;
  /** The size of what is printed. */
  least: number;
  /** That which the spec gives it. */
  usual: number;
}

/** pyroute2's own words for members, and the kernel's. */
const WORDS: Record<string, string> = {
  proto: "protocol",
  index: "ifindex",
  oif: "ifindex",
  drop: "drops",
  ifapreferred: "ifaprefered",
};
const HEX = /^[\da-f]{2}(?::[\da-f]{2}){0,20000}$/i;

const bytesOfHex = (text: string) => fromHex(text.replaceAll(":", ""));
const plain = (name: string) => name.toLowerCase().replace(/[-_]/g, "");

/** The key of `dict` that stands for a member. */
export function keyOf({ spec: { name } }: Member, dict: Dict): string | undefined {
  const names = [plain(name), plain(name.replace(/^[a-z\d]+-/, ""))];
  const keys = [...dict.keys()];
  const find = (word: (key: string) => string | undefined) =>
    names
      .map((one) => keys.find((key) => word(plain(key)) === one))
      .find((key) => key !== undefined);
  return find((key) => key) ?? find((key) => WORDS[key]);
}

/** Where pyroute2 names an attribute otherwise than the kernel's headers do now. */
const RENAMED: [RegExp, string][] = [
  [/^IFLA_IPIP_/, "IFLA_IPTUN_"],
  [/^IFLA_IF_NETNSID$/, "IFLA_TARGET_NETNSID"],
  [/^(IPSET_ATTR_(?:IP|PORT))_FROM$/, "$1"],
  [/^CTA_NAT_SEQ_/, "CTA_SEQADJ_"],
  [/_TP_MDIX_CTR$/, "$&L"],
  [/^NL80211_ATTR_SAE_DATA$/, "NL80211_ATTR_AUTH_DATA"],
  [/^NL80211_ATTR_CSA_C_OFF_/, "NL80211_ATTR_CNTDWN_OFFS_"],
];

/** The type's flags follow where it has some. */
type Pair = [name: string, value: Value, flags: Value];

export function pairsOf(dict: Dict): Pair[] {
  return [dict.get("attrs")].flat().flatMap((item): Pair[] => {
    // JSON has the repr of what it cannot hold.
    const pair = typeof item === "string" ? new PythonParser(item, 0).value() : item;
    const [name, value, flags] = Array.isArray(pair) ? pair : [];
    if (typeof name !== "string") return [];
    return [[RENAMED.reduce((one, [old, now]) => one.replace(old, now), name), value, flags]];
  });
}

export class Placer {
  readonly openEnded: OpenEnded[] = [];
  readonly unnamed = new Set<string>();

  /**
   * @param showsFlags Whether this print has NLA_F_NESTED where it is set, as a newer repr does.
   * @param wrapped The strings that may have lost a space.
   */
  constructor(
    private readonly showsFlags: boolean,
    private readonly wrapped: ReadonlySet<string>,
  ) {}

  record(dict: Dict, layout: RecordLayout, isFixedHeader = false): PrintedValue[] {
    const members = layout.struct ? this.members(dict, layout.struct, isFixedHeader) : [];
    return [...members, ...pairsOf(dict).map((pair) => this.attribute(pair, layout))];
  }

  private members(dict: Dict, { members }: Struct, isFixedHeader: boolean): PrintedValue[] {
    return members.flatMap((member) => {
      const { name, layout, byteOrder } = member.spec;
      const key = keyOf(member, dict);
      let value = key === undefined ? undefined : dict.get(key);
      if (layout.kind === "record" && !(value instanceof Map)) value = flattened(name, dict);
      if (value === undefined || layout.kind === "padding") return [];
      const doubt =
        byteOrder === "big" && !isFixedHeader && typeof value === "bigint" && value !== 0n
          ? "pyroute2 reads some big-endian members in the host's order"
          : undefined;
      return [inItsField({ name }, (place) => ({ doubt, ...this.content(value, place) }))];
    });
  }

  private attribute([name, value, flags]: Pair, among: RecordLayout): PrintedAttribute {
    const header = name === "UNKNOWN" && value instanceof Map ? value.get("header") : undefined;
    const [length, type] = ["length", "type"].map(
      (key) => header instanceof Map && header.get(key),
    );
    if (
      typeof length === "bigint" &&
      typeof type === "bigint" &&
      length >= 4n &&
      length <= 0xffffn
    ) {
      const lost = "pyroute2 does not know this attribute, and prints only its header";
      const typeFlags = Number(type & 0xffffn) & ~NLA_TYPE_MASK;
      const size = Number(length) - 4;
      return {
        name: Number(type) & NLA_TYPE_MASK,
        size,
        typeFlags,
        lost,
        value: size ? undefined : new Uint8Array(0),
      };
    }
    if (!hasPlaceFor({ kind: "record", attributes: among.attributes }, name)) {
      this.unnamed.add(name);
      const isHex = typeof value === "string" && HEX.test(value);
      return { ...unnamedAttribute(name, among), value: isHex ? bytesOfHex(value) : undefined };
    }
    return this.inField(name, value, flags);
  }

  /** `flags` is null for the items of a list, which are printed without their headers. */
  private inField(name: PrintedValue["name"], value: Value, flags: Value): PrintedAttribute {
    const attribute = { name, typeFlags: typeof flags === "bigint" ? Number(flags & 0xc000n) : 0 };
    const hidesFlags = flags === null || (flags === undefined && !this.showsFlags);
    return inItsField(attribute, (place): PrintedAttribute => {
      const { layout } = place;
      const isNest = layout.kind === "indexed" || (layout.kind === "record" && !layout.struct);
      const flag = isNest
        ? "NLA_F_NESTED"
        : place.spec.byteOrder === "big" && "NLA_F_NET_BYTEORDER";
      const doubt =
        flag && hidesFlags ? `this print does not show whether ${flag} is set` : undefined;
      const content = this.content(value, place);
      const sizes = Array.isArray(content.value) ? sizesOf(content.value, layout) : undefined;
      if (sizes && sizes.least < sizes.usual) this.openEnded.push({ attribute, ...sizes });
      return { madeUp: typeDoubt(doubt), ...content };
    });
  }

  private content(value: Value, place: ValuePlace): PrintedValue {
    const { layout } = place;
    if (value instanceof Uint8Array)
      return {
        value:
          valueKindOf(place.spec) === "string" && value.at(-1) !== 0
            ? new TextDecoder().decode(value)
            : value,
      };
    if (typeof value === "string") return this.text(value, place);
    if (typeof value === "bigint") return { value: asItsType(value, place) };
    if (value === true && layout.kind === "flag") return { value };
    if (value instanceof Map) return this.dict(value, layout);
    if (Array.isArray(value)) return this.list(value, layout);
    const names = value instanceof Call ? namesIn(value) : undefined;
    if (names) return { value: names.join("|"), doubt: "pyroute2 names some bits wrongly" };
    return { lost: value === undefined ? "the text does not give this" : undefined };
  }

  private text(value: string, { spec, layout }: ValuePlace): PrintedValue {
    const kind = valueKindOf(spec);
    if (kind === "string")
      return {
        value,
        doubt: this.wrapped.has(value) ? "a wrap may have taken a space out of this" : undefined,
      };
    const members = layout.kind === "record" ? (layout.struct?.members ?? []) : [];
    if (members.length === 2 && /^\d+:\d+$/.test(value))
      return this.list(value.split(":").map(BigInt), layout);
    // Eight groups of two digits are also an IPv6 address.
    const isIpv6 = spec.format?.includes("v6") && value.length === 23;
    return { value: HEX.test(value) && !isIpv6 ? bytesOfHex(value) : value };
  }

  private dict(dict: Dict, layout: Layout): PrintedValue {
    if (layout.kind === "packed" && layout.index) return this.table(dict, layout);
    if (layout.kind === "indexed")
      return {
        value: pairsOf(dict).map(([name, value, flags]) => {
          // TCA_ACT_PRIO_1 is element 1.
          const position = /_(\d{1,4})$/.exec(name)?.[1];
          return this.inField(position === undefined ? undefined : Number(position), value, flags);
        }),
      };
    if (layout.kind !== "record") return {};
    // pyroute2 takes a nest of one attribute for a struct whose first member is that attribute's header.
    const inner = dict.get("dummy");
    if (typeof inner === "bigint" && !layout.struct) {
      const rest = new Map([...dict].filter(([key]) => key !== "dummy"));
      const size = Math.max(0, Number(inner & 0xffffn) - 4);
      const name = Number(inner >> 16n) & NLA_TYPE_MASK;
      return {
        value: [inItsField({ name, size, typeFlags: 0 }, (place) => this.content(rest, place))],
      };
    }
    return dict.has("attrs") || layout.struct ? { value: this.record(dict, layout) } : {};
  }

  /** An array that pyroute2 reads as a struct, by names of its own, so that only their order is sure. */
  private table(dict: Dict, { index, firstIndex }: ArrayLayout): PrintedValue {
    const keys = [...dict.keys()];
    const element = (value: Value, name?: number) =>
      inItsField({ name }, (place) => this.content(value, place));
    const positionOf = (key: string) =>
      index?.entries.find(({ name }) => plain(name) === plain(key))?.value;
    if (keys.slice(0, 2).every((key, i) => positionOf(key) === firstIndex + i))
      return { value: keys.map((key) => element(dict.get(key))) };
    const placed = keys.flatMap((key) =>
      positionOf(key) === undefined ? [] : [[positionOf(key) ?? 0, key] as const],
    );
    const doubt = "placed by pyroute2's name for it, which is not always the kernel's";
    return {
      value: placed.sort(([a], [b]) => a - b).map(([at, key]) => element(dict.get(key), at)),
      doubt,
    };
  }

  private list(items: Value[], layout: Layout): PrintedValue {
    const placed = (name: string | undefined, item: Value) =>
      inItsField({ name }, (place) => this.content(item, place));
    if (layout.kind === "packed") return { value: items.map((item) => placed(undefined, item)) };
    const element = (name: string | undefined) => (item: Value) => this.inField(name, item, null);
    if (layout.kind === "indexed") return { value: items.map(element(undefined)) };
    if (layout.kind !== "record") return {};
    const members = layout.struct?.members;
    if (members)
      return members.length === items.length
        ? { value: members.map(({ spec }, i) => placed(spec.name, items[i])) }
        : {};
    const [only, other] = layout.attributes?.types.keys() ?? [];
    return only === undefined || other !== undefined ? {} : { value: items.map(element(only)) };
  }
}

/** pyroute2 has the members of an inner struct beside the others: `ceil_mpu`, and `ceil` for its rate. */
function flattened(name: string, dict: Dict): Dict | undefined {
  const prefix = [name, name.replace(/rate$/, "")].find((one) => one && dict.has(one));
  if (!prefix) return undefined;
  const inside = [...dict].filter(([key]) => key.startsWith(`${prefix}_`));
  return new Map([
    ["rate", dict.get(prefix)],
    ...inside.map(([key, value]) => [key.slice(prefix.length + 1), value] as const),
  ]);
}

function namesIn({ name, items }: Call): string[] | undefined {
  const [first] = items;
  if (!name.endsWith("set")) return undefined;
  return first instanceof Call
    ? namesIn(first)
    : items.flat().filter((item) => typeof item === "string");
}

function sizesOf(
  values: readonly PrintedValue[],
  layout: Layout,
): Omit<OpenEnded, "attribute"> | undefined {
  if (layout.kind === "packed" && layout.index && layout.element.layout.kind === "integer") {
    const { size = 4 } = layout.element.layout;
    const last = values.at(-1)?.name;
    const count = typeof last === "number" ? last + 1 - layout.firstIndex : values.length;
    const all = Math.max(...layout.index.byValue.keys()) + 1 - layout.firstIndex;
    return { least: count * size, usual: all * size };
  }
  const struct = layout.kind === "record" && !layout.attributes ? layout.struct : undefined;
  const last = struct?.members.findLast(({ spec }) =>
    values.some(({ name }) => name === spec.name),
  );
  if (!struct || last?.size === undefined) return undefined;
  const isPadded = struct.members.every(
    ({ offset, spec }) => offset <= last.offset || spec.layout.kind === "padding",
  );
  return isPadded ? undefined : { least: last.offset + last.size, usual: struct.size };
}
