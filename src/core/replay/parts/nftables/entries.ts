// What a ruleset is made of. Entries change only through the journal.
import { NONE, type Entry } from "../../records.ts";
import type { ElementFacts, Hook, SetShape } from "./read.ts";

/** The entries of one kind in one place, such as the chains of a table. */
export class Shelf<Item> {
  readonly byName = new Map<string, Item>();
  /** By name: the row that last deleted an entry. */
  readonly deletedAt = new Map<string, number>();
  /** The row since which every entry is known, or NONE. */
  wholeAt: number;

  constructor(wholeAt = NONE) {
    this.wholeAt = wholeAt;
  }
}

interface Common extends Entry {
  /** The first message that showed it, which also tells it from an earlier entry of its name. */
  first: number;
  /** The request that may have deleted it, where the capture cannot tell. */
  doubt?: number;
}

interface Named extends Common {
  name: string;
  handle?: number;
  /** The message that defines it; NONE where others have only named it. */
  row: number;
}

export interface Table extends Named {
  kind: "table";
  family: string;
  /** C names. */
  flags: string[];
  /** The port of the socket that owns it. */
  owner?: number;
  chains: Shelf<Chain>;
  sets: Shelf<NftSet>;
  objects: Shelf<NftObject>;
  flowtables: Shelf<Flowtable>;
  /** Those four kinds draw their handles from one count. */
  byHandle: Map<number, Member>;
}

interface InTable extends Named {
  table: Table;
  users: Set<User>;
  /** It lives and dies with the rule that uses it: an anonymous set, or a chain with NFT_CHAIN_BINDING. */
  isBound: boolean;
  /** The kernel made up its name, which the capture has not shown. */
  lacksName: boolean;
}

export interface Chain extends InTable {
  kind: "chain";
  /** Only a base chain has these three. */
  hook?: Hook;
  type?: string;
  policy?: string;
  /** In their order. */
  rules: Rule[];
  rulesByHandle: Map<number, Rule>;
  /** By signature, oldest first: the rules whose handles the capture has not shown. */
  unnumbered: Map<string, Rule[]>;
  rulesDeletedAt: Map<number, number>;
  /** The last row that deleted all its rules. */
  flushedAt?: number;
  rulesWholeAt: number;
  /** The last message that put a rule beside one that is not known. */
  disorderedAt?: number;
}

export interface NftSet extends InTable {
  kind: "set";
  shape?: SetShape;
  elements: Shelf<Element>;
  flushedAt?: number;
  /** The elements that jump, or that name an object. */
  referring: Set<Element>;
}

export interface NftObject extends InTable {
  kind: "object";
  /** counter, quota and so on. Each type has names of its own. */
  type: string;
}

export interface Flowtable extends InTable {
  kind: "flowtable";
  hook?: Hook;
}

export interface Rule extends Common {
  kind: "rule";
  chain: Chain;
  handle?: number;
  row: number;
  /** The same for a request and for the kernel's account of the rule that it made. */
  signature: string;
  /** The names of its expressions. */
  expressions: string[];
  uses: Member[];
}

export interface Element extends Common, ElementFacts {
  kind: "element";
  set: NftSet;
  /** The chain that it jumps to, or its object. */
  target?: Member;
}

export type Member = Chain | NftSet | NftObject | Flowtable;
export type User = Rule | Element;
export type MemberOf<Kind extends Member["kind"]> = Extract<Member, { kind: Kind }>;

const SHELVES = {
  chain: "chains",
  set: "sets",
  object: "objects",
  flowtable: "flowtables",
} as const;

export const shelfOf = <Kind extends Member["kind"]>(table: Table, kind: Kind) =>
  table[SHELVES[kind]] as Shelf<MemberOf<Kind>>;

/** An entry's name on its shelf. No name has a NUL in it. */
export const shelfName = (name: string, type?: string): string =>
  type === undefined ? name : `${name}\0${type}`;

/** Until the kernel gives its name, an anonymous set or chain goes by the row of its request. */
export const namelessName = (row = NONE): string => `\0${row}`;

export function shelfNameOf(member: Member): string {
  if (member.lacksName) return namelessName(member.first);
  return shelfName(member.name, member.kind === "object" ? member.type : undefined);
}

export const oldestFirst = <Item extends { first: number }>(items: Iterable<Item>): Item[] =>
  [...items].sort((a, b) => a.first - b.first);

/** `wholeAt` is the row since which all that is in it is known, or NONE. */
export function newTable(family: string, name: string, first: number, wholeAt: number): Table {
  return {
    kind: "table",
    family,
    name,
    first,
    row: NONE,
    trail: NONE,
    seen: first,
    flags: [],
    chains: new Shelf(wholeAt),
    sets: new Shelf(wholeAt),
    objects: new Shelf(wholeAt),
    flowtables: new Shelf(wholeAt),
    byHandle: new Map(),
  };
}

export function newMember<Kind extends Member["kind"]>(
  table: Table,
  { kind, name, type }: { kind: Kind; name?: string; type?: string },
  first: number,
  wholeAt: number,
): MemberOf<Kind> {
  const common = {
    table,
    name: name ?? "",
    first,
    row: NONE,
    trail: NONE,
    seen: first,
    users: new Set<User>(),
    // A rule can name one that no message has described.
    isBound: /^__(chain|set|map)\d+$/.test(name ?? ""),
    lacksName: name === undefined || (kind === "set" && name.includes("%d")),
  };
  const makers: { [Own in Member["kind"]]: () => MemberOf<Own> } = {
    chain: () => ({
      ...common,
      kind: "chain",
      rules: [],
      rulesByHandle: new Map(),
      unnumbered: new Map(),
      rulesDeletedAt: new Map(),
      rulesWholeAt: wholeAt,
    }),
    set: () => ({ ...common, kind: "set", elements: new Shelf(wholeAt), referring: new Set() }),
    object: () => ({ ...common, kind: "object", type: type ?? "" }),
    flowtable: () => ({ ...common, kind: "flowtable" }),
  };
  return makers[kind]();
}
