// Finds the place of each named value in a struct, a nest or an array.
import { EncodeError, titleOf } from "../formats/slot.ts";
import { plainSpec, UNKNOWN } from "../spec/field-spec.ts";
import type { ArrayLayout, FieldSpec, Member, Named, RecordLayout } from "../spec/model.ts";
import { suggestion } from "../spec/problem.ts";
import { foldName } from "../spec/registry.ts";
import { NLA_TYPE_MASK } from "../wire/header.ts";
import { ended, type NamedValue } from "./named-values.ts";

export interface Place {
  /** Before a selector picks a variant. */
  declared: FieldSpec;
  /** Its step in a path. */
  title: string;
  /** Absent for a member or an element that was left out. */
  given?: NamedValue;
  member?: Member;
  /** For an attribute, without its flags. */
  type?: number;
  /** The payload's size, where the layout fixes it. */
  size?: number;
}

export const isNamed = ({ name, symbol }: Named, wanted: string): boolean =>
  foldName(name) === foldName(wanted) || (symbol !== null && foldName(symbol) === foldName(wanted));

const casesOf = ({ variants }: FieldSpec): FieldSpec[] =>
  [...new Set(variants?.cases.values())].flatMap((one) => [one, ...casesOf(one)]);

const indexes = new WeakMap<RecordLayout, Map<string, Place[]>>();

/** By folded name. A member goes before an attribute, and a declared name before one that a case gives. */
function placesByName(layout: RecordLayout): Map<string, Place[]> {
  const known = indexes.get(layout);
  if (known) return known;
  const places = [
    ...(layout.struct?.members ?? []).map((member) => memberPlace(member)),
    ...(layout.attributes?.byType ?? []).flatMap((spec, type) =>
      spec ? [attributePlace(layout, type)] : [],
    ),
  ];
  const byName = new Map<string, Place[]>();
  for (const namesOf of [(spec: FieldSpec) => [spec], casesOf])
    for (const place of places)
      for (const { name, symbol } of namesOf(place.declared))
        for (const key of [name, symbol ?? name].map(foldName)) {
          const others = byName.get(key) ?? [];
          if (!others.includes(place)) byName.set(key, [...others, place]);
        }
  indexes.set(layout, byName);
  return byName;
}

export const hasPlaceFor = (layout: RecordLayout, name: string): boolean =>
  placesByName(layout).has(foldName(name));

function memberPlace(member: Member, given?: NamedValue, size = member.size): Place {
  return { declared: member.spec, title: titleOf(member.spec), given, member, size };
}

function attributePlace({ attributes }: RecordLayout, type: number): Place {
  const declared =
    attributes?.byType[checkedType(type)] ?? plainSpec(`attribute ${type}`, UNKNOWN.layout);
  return { declared, title: titleOf(declared), type };
}

function checkedType(type: number): number {
  if (Number.isInteger(type) && type >= 0 && type <= NLA_TYPE_MASK) return type;
  throw new EncodeError(`Attributes are numbered from 0 to ${NLA_TYPE_MASK}, and none is ${type}.`);
}

/** The struct's members in their order, given or not, and then the rest in the order given. */
export function placesInRecord(
  layout: RecordLayout,
  values: readonly NamedValue[],
  size: number | undefined,
): Place[] {
  const members = new Map<Member, NamedValue>();
  const rest: Place[] = [];
  for (const given of values) {
    const { name } = given;
    const place =
      typeof name === "string"
        ? placeNamed(layout, name, members)
        : name === undefined
          ? looseBytes(given)
          : attributePlace(layout, name);
    if (place.member) members.set(place.member, given);
    else rest.push({ ...place, given });
  }
  return [...memberPlaces(layout.struct?.members ?? [], members, size), ...rest];
}

function looseBytes({ value, size }: NamedValue): Place {
  if (value instanceof Uint8Array || (value === undefined && size !== undefined))
    return { declared: UNKNOWN, title: "bytes" };
  throw new EncodeError("Only bytes can stand here without a name.");
}

function placeNamed(
  layout: RecordLayout,
  name: string,
  taken: ReadonlyMap<Member, unknown>,
): Place {
  const byName = placesByName(layout);
  const places = byName.get(name) ?? byName.get(foldName(name)) ?? [];
  const free = places.filter(({ member }) => !member || !taken.has(member));
  const place = free.find(({ declared }) => declared.symbol === name) ?? free[0];
  if (place) return place;
  if (places[0]) throw new EncodeError(`${places[0].title} is given twice.`);
  const names = [...placesByName(layout).values()]
    .flat()
    .flatMap(({ title, declared }) => [title, declared.name]);
  throw new EncodeError(
    ended(`No member or attribute is named "${name}"${suggestion(name, names)}`),
  );
}

/** A struct that is told to be shorter ends early, as those of older kernels do. */
function memberPlaces(
  members: readonly Member[],
  values: ReadonlyMap<Member, NamedValue>,
  size = Infinity,
): Place[] {
  const lastGiven = members.findLastIndex((member) => values.has(member));
  // Past a member of no fixed size, no offset holds.
  const firstFlexible = members.findIndex((member) => member.size === undefined);
  const places: Place[] = [];
  for (const [i, member] of members.entries()) {
    const given = values.get(member);
    if (firstFlexible >= 0 && i >= firstFlexible) {
      if (i <= lastGiven) places.push(memberPlace(member, given));
    } else if (member.offset < size || (member.size === 0 && member.offset === size))
      places.push(memberPlace(member, given, Math.min(member.size ?? 0, size - member.offset)));
    else if (given)
      throw new EncodeError(`${titleOf(member.spec)} lies past the size that is given, ${size}.`);
  }
  return places;
}

/** Elements follow each other unless they say their position. What a packed array skips is zeros. */
export function placesInArray(layout: ArrayLayout, values: readonly NamedValue[]): Place[] {
  const { element: declared, index, kind } = layout;
  const title = (position: number) => {
    const entry = index?.byValue.get(position);
    return entry ? titleOf(entry) : `[${position}]`;
  };
  const size = kind === "packed" ? elementSize(declared) : undefined;
  const places: Place[] = [];
  let next = kind === "packed" ? layout.firstIndex : 1;
  for (const given of values) {
    const position = positionOf(layout, given.name) ?? next;
    if (kind === "indexed")
      places.push({ declared, title: title(position), given, type: checkedType(position) });
    else {
      if (position !== next && (size === undefined || !canSkip(next, position)))
        throw new EncodeError(`Element ${position} cannot come where ${next} is the next.`);
      for (; next < position; next++) places.push({ declared, title: title(next), size });
      // The last element can be cut short.
      const isCut = given === values.at(-1) && (given.size ?? Infinity) < (size ?? 0);
      places.push({ declared, title: title(position), given, size: isCut ? given.size : size });
    }
    next = position + 1;
  }
  return places;
}

const canSkip = (from: number, to: number) => Number.isInteger(to) && to > from && to <= 0xffff;

function elementSize({ layout }: FieldSpec): number | undefined {
  if (layout.kind === "integer") return layout.size;
  return layout.kind === "record" && !layout.struct?.length ? layout.struct?.size : undefined;
}

function positionOf({ index }: ArrayLayout, name: NamedValue["name"]): number | undefined {
  if (typeof name !== "string") return name;
  const entries = index?.entries ?? [];
  const entry = entries.find((one) => isNamed(one, name));
  if (entry) return entry.value;
  throw new EncodeError(
    ended(`No element is named "${name}"${suggestion(name, entries.map(titleOf))}`),
  );
}
