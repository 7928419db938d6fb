// All that a family defines, as plain data for a reader to look through.
import { wireType } from "./describe.ts";
import type {
  AttributeSet,
  Enumeration,
  Family,
  FieldSpec,
  MessageSpec,
  Named,
  Struct,
} from "./model.ts";
import type { Origin } from "./problem.ts";
import { protocolName } from "./protocols.ts";

/** Names a section of the same family. */
export interface SectionLink {
  kind: "attributeSets" | "structs" | "enums";
  name: string;
}

export interface ReferenceEntry extends Named {
  /** A message's type or command, an attribute's type, a member's offset, a value, or a flag's bit. */
  number?: number;
  /** "u32", "nest", "request, reply"; for a flag, its mask. */
  type: string;
  /** The sections that describe what it holds. */
  holds: SectionLink[];
}

export interface ReferenceSection {
  name: string;
  doc?: string;
  origin?: Origin;
  /** Its entries' numbers are the positions of bits. */
  isFlags?: boolean;
  /** Of a struct, in bytes. */
  size?: number;
  entries: ReferenceEntry[];
}

export interface FamilyReference {
  name: string;
  doc?: string;
  protocol: string;
  version?: number;
  operations: ReferenceEntry[];
  attributeSets: ReferenceSection[];
  structs: ReferenceSection[];
  enums: ReferenceSection[];
  groups: ReferenceEntry[];
}

const references = new WeakMap<Family, FamilyReference>();

export function familyReference(family: Family): FamilyReference {
  const reference = references.get(family) ?? {
    name: family.name,
    doc: family.doc,
    protocol: protocolName(family.protocol),
    version: family.version,
    operations: operationsOf(family),
    attributeSets: [...family.attributeSets.values()].map(setSection),
    structs: [...family.structs.values()].map(structSection),
    enums: [...new Set(family.enums.values())].map(enumSection),
    groups: family.multicastGroups.map((group) => entry(group, group.value, "multicast group")),
  };
  references.set(family, reference);
  return reference;
}

function entry(
  { name, symbol, doc, origin }: Named,
  number: number | undefined,
  type: string,
  holds: SectionLink[] = [],
): ReferenceEntry {
  return { name, symbol, number, type, doc, origin, holds };
}

/** One entry for each name and number, with the directions that it goes in. */
function operationsOf({ toKernel, fromKernel }: Family): ReferenceEntry[] {
  const merged = new Map<string, { message: MessageSpec; roles: Set<string> }>();
  for (const table of [toKernel, fromKernel])
    for (const message of table.flatMap((messages) => messages ?? [])) {
      const key = `${message.value} ${message.symbol ?? message.name}`;
      const known = merged.get(key) ?? { message, roles: new Set() };
      merged.set(key, known);
      if (!message.declared) continue;
      const answers = message.replies.includes(message.value);
      known.roles.add(table === toKernel ? "request" : answers ? "reply" : "notification");
    }
  return [...merged.values()]
    .sort((a, b) => a.message.value - b.message.value)
    .map(({ message, roles }) =>
      entry(message, message.value, [...roles].join(", "), linksOf(message)),
    );
}

function linksOf(spec: Pick<FieldSpec, "layout" | "enumeration" | "variants">): SectionLink[] {
  const { layout, enumeration, variants } = spec;
  const record = layout.kind === "record" ? layout : undefined;
  const own: [SectionLink["kind"], string | undefined][] = [
    ["structs", record?.struct?.name],
    ["attributeSets", record?.attributes?.name],
    ["enums", enumeration?.name],
  ];
  const links = [
    ...own.flatMap(([kind, name]) => (name ? { kind, name } : [])),
    ...("element" in layout ? linksOf(layout.element) : []),
    ...[...new Set(variants?.cases.values())].flatMap(linksOf),
  ];
  return [...new Map(links.map((link) => [`${link.kind} ${link.name}`, link])).values()];
}

/** A field, and each case of it that C knows by another name. */
function fieldEntries(spec: FieldSpec, number: number): ReferenceEntry[] {
  const { variants } = spec;
  const type = variants?.required ? `depends on ${variants.selector.join(".")}` : wireType(spec);
  const renamed = [...new Set(variants?.cases.values())].filter(
    ({ symbol }) => symbol !== spec.symbol,
  );
  return [
    entry(spec, number, type, linksOf(spec)),
    ...renamed.flatMap((other) => fieldEntries(other, number)),
  ];
}

function setSection({ name, doc, origin, byType }: AttributeSet): ReferenceSection {
  return {
    name,
    doc,
    origin,
    entries: byType.flatMap((spec, type) => (spec ? fieldEntries(spec, type) : [])),
  };
}

function structSection({ name, doc, origin, size, members }: Struct): ReferenceSection {
  return {
    name,
    doc,
    origin,
    size,
    entries: members.flatMap(({ spec, offset }) => fieldEntries(spec, offset)),
  };
}

function enumSection({ name, doc, origin, isFlags, entries }: Enumeration): ReferenceSection {
  const typeOf = (bit: number) =>
    !isFlags ? "value" : bit >= 0 && bit < 64 ? `0x${(2 ** bit).toString(16)}` : `bit ${bit}`;
  return {
    name,
    doc,
    origin,
    isFlags,
    entries: entries.map((each) => entry(each, each.value, typeOf(each.value))),
  };
}
