// Guesses the types of attributes from the values that they were seen with, and the kernel's rules.
import type { ByteView } from "../bytes/view.ts";
import { AttributeCursor } from "../wire/attribute-cursor.ts";
import { NLA_F_NESTED, NLA_F_NET_BYTEORDER, NLA_TYPE_MASK } from "../wire/header.ts";
import { likelyText, looksLikeAttributes } from "../decode/unknown.ts";
import type { Policy, Rule } from "./controller.ts";

/** What there is to go by for one attribute set. */
export interface Evidence {
  /** Runs of attributes. */
  runs: ByteView[];
  policies: Policy[];
}

export interface GuessedAttribute {
  number: number;
  type: string;
  /** Further keys of the spec, as YAML. */
  keys: string[];
  nested?: Evidence;
  timesSeen: number;
  byPolicy: boolean;
}

interface Sightings {
  values: ByteView[];
  /** All the flag bits that its nla_type was seen with. */
  flags: number;
  repeats: boolean;
  rules: Rule[];
}

function attributesOf(run: ByteView): { rawType: number; value: ByteView }[] {
  const found = [];
  const attribute = new AttributeCursor(run);
  while (attribute.nextWhole())
    found.push({ rawType: attribute.rawType, value: run.slice(attribute.start, attribute.end) });
  return found;
}

export function guessAttributes({ runs, policies }: Evidence): GuessedAttribute[] {
  const all = new Map<number, Sightings>();
  function sightingsOf(number: number): Sightings {
    const sightings = all.get(number) ?? { values: [], flags: 0, repeats: false, rules: [] };
    all.set(number, sightings);
    return sightings;
  }
  for (const run of runs) {
    const here = new Set<Sightings>();
    for (const { rawType, value } of attributesOf(run)) {
      const sightings = sightingsOf(rawType & NLA_TYPE_MASK);
      sightings.values.push(value);
      sightings.flags |= rawType & ~NLA_TYPE_MASK;
      sightings.repeats ||= here.has(sightings);
      here.add(sightings);
    }
  }
  for (const { rules } of policies)
    for (const [number, rule] of rules) sightingsOf(number).rules.push(rule);
  return [...all].sort(([a], [b]) => a - b).map(([number, sightings]) => guess(number, sightings));
}

function guess(number: number, sightings: Sightings): GuessedAttribute {
  const { values, flags, repeats, rules } = sightings;
  const seen = values.length > 0 ? seenType(sightings) : undefined;
  // Old policies call "binary" whatever they only check the length of.
  const rule = rules.find(
    ({ type }) =>
      type !== undefined && fits(type, values) && (type !== "binary" || seen !== "nest"),
  );
  const plain = rule?.type ?? seen ?? "binary";
  const policies = [...new Set(rules.flatMap(({ nested }) => nested ?? []))];
  const type =
    plain === "nest" && policies.length === 0 && seemArrays(values) ? "indexed-array" : plain;
  const runs =
    type === "nest"
      ? values
      : type === "indexed-array"
        ? values.flatMap(attributesOf).map(({ value }) => value)
        : undefined;
  const checks = rule?.checks.map(([key, value]) => `${key}: ${value}`).join(", ");
  const hint = hintFor(type, values, rule !== undefined);
  return {
    number,
    type,
    keys: [
      type === "indexed-array" && "sub-type: nest",
      repeats && "multi-attr: true",
      /^[us](16|32|64)$/.test(type) && flags & NLA_F_NET_BYTEORDER && "byte-order: big-endian",
      hint && `display-hint: ${hint}`,
      checks && `checks: { ${checks} }`,
    ].filter((key): key is string => Boolean(key)),
    nested: runs && { runs, policies },
    timesSeen: values.length,
    byPolicy: rule !== undefined,
  };
}

const holdsAttributes = (value: ByteView) =>
  value.length === 0 || looksLikeAttributes(value, 0, value.length);
const holdsNests = (value: ByteView) =>
  holdsAttributes(value) && attributesOf(value).every((each) => holdsAttributes(each.value));

function fits(type: string, values: ByteView[]): boolean {
  if (type === "nest") return values.every(holdsAttributes);
  if (type === "indexed-array") return values.every(holdsNests);
  if (type === "binary" || type === "string") return true;
  const sizes =
    type === "flag"
      ? [0]
      : type === "bitfield32"
        ? [8]
        : type.endsWith("int")
          ? [4, 8]
          : [Number(type.slice(1)) / 8];
  return values.every(({ length }) => sizes.includes(length));
}

function seenType({ values, flags }: Sightings): string {
  // A small number can pass for an attribute with no payload, and two for one with four bytes.
  const isLong =
    values.some(({ length }) => length > 8) ||
    values.some((value) => value.length === 8 && value.u16(0) > 4 && value.u16(2) > 0);
  if ((flags & NLA_F_NESTED || isLong) && fits("nest", values)) return "nest";
  const isText = (value: ByteView) => likelyText(value.bytes()) !== undefined;
  if (
    values.some(isText) &&
    values.every((value) => isText(value) || (value.length === 1 && value.u8(0) === 0))
  )
    return "string";
  const type =
    ["flag", "u8", "u16", "u32", "u64", "uint"].find((each) => fits(each, values)) ?? "binary";
  const isNegative = (value: ByteView) => value.s32(0) < -1 && value.s32(0) > -0x10000;
  return type === "u32" && values.some(isNegative) ? "s32" : type;
}

/** Nests numbered 0 or 1 and up, that all start alike. */
function seemArrays(values: ByteView[]): boolean {
  const lists = values.map(attributesOf);
  const starts = new Set(lists.flat().map(({ value }) => attributesOf(value)[0]?.rawType));
  const counts = (list: (typeof lists)[number]) =>
    [0, 1].some((first) => list.every(({ rawType }, i) => (rawType & NLA_TYPE_MASK) === first + i));
  return (
    lists.some(({ length }) => length > 1) &&
    lists.every(counts) &&
    values.every(holdsNests) &&
    starts.size === 1 &&
    !starts.has(undefined)
  );
}

function hintFor(type: string, values: ByteView[], byPolicy: boolean): string | undefined {
  const all = (test: (value: ByteView) => boolean) => values.length > 0 && values.every(test);
  if (type === "binary" && all(({ length }) => length === 6)) return "mac";
  const startsIpv6 = (value: ByteView) =>
    value.length === 16 && /^(2[0-9a-c]..|f[c-f]..)$/.test(value.u16(0, false).toString(16));
  if (type === "binary" && all(startsIpv6)) return "ipv6";
  const startsIpv4 = (value: ByteView) =>
    [10, 127, 172, 192, 198, 203].includes(value.u8(0)) && value.u32(0, true) > 0xffffff;
  return type === "u32" && !byPolicy && all(startsIpv4) ? "ipv4" : undefined;
}

/** Longer than the fixed header of any family in the kernel. */
const LONGEST_HEADER = 256;

/** The size of the header after which most of the bodies divide into attributes. */
export function guessHeaderSize(bodies: ByteView[]): number {
  const filled = bodies.filter(({ length }) => length > 0);
  let best = {
    size: Math.min(
      LONGEST_HEADER,
      ...filled.map(({ length }) => length),
      filled.length > 0 ? Infinity : 0,
    ),
    count: 0,
  };
  for (let size = 0; size <= LONGEST_HEADER && best.count < filled.length; size += 4) {
    const followed = filled.filter(
      (body) =>
        (size === 0 || body.length - size > 4) && looksLikeAttributes(body, size, body.length),
    );
    const count = followed.length + filled.filter(({ length }) => length === size).length;
    if (followed.length > 0 && count > best.count) best = { size, count };
  }
  return best.size;
}
