// A ruleset's entries, and what goes with each when it is added or deleted.
import { getOrAdd, NONE, type Entry, type Trails } from "../../records.ts";
import {
  newMember,
  newTable,
  Shelf,
  shelfName,
  shelfNameOf,
  shelfOf,
  type Chain,
  type Element,
  type Member,
  type MemberOf,
  type NftSet,
  type Rule,
  type Table,
  type User,
} from "./entries.ts";
import { Journal } from "./journal.ts";
import { elementName, type Reference } from "./read.ts";

export const FAMILIES = ["inet", "ipv4", "ipv6", "arp", "bridge", "netdev"];

export type Naming<Kind extends Member["kind"] = Member["kind"]> = Pick<
  Reference,
  "name" | "id" | "type"
> & { kind: Kind };

export class Ruleset {
  readonly journal = new Journal();
  /** The last that the kernel gave, with the row that has it. */
  generation?: { id: number; row: number };
  /** The batches since then, each of which raises it by one if it changes anything. */
  commits = 0;
  /** The last row that shows that the capture misses changes. */
  missedAt = NONE;
  /** What the batch under way has added, by kind and NFTA_*_ID. */
  ids = new Map<string, Member | Rule>();
  /** The chains that it renames, which keep their names until it is committed. */
  renames = new Map<Member, { from: string; to: string; row: number }>();
  /** Where the rule that was last announced as deleted stood. */
  vacated?: { rule: Rule; position: number };
  /** "inet ct": the expressions that the kernel has been seen to have, by family. */
  readonly expressions = new Set<string>();
  private readonly byFamily = new Map<string, Shelf<Table>>();

  constructor(private readonly trails: Trails) {}

  tablesOf(family: string): Shelf<Table> {
    return getOrAdd(this.byFamily, family, () => new Shelf());
  }

  get tables(): Table[] {
    return FAMILIES.flatMap((family) => [...this.tablesOf(family).byName.values()]);
  }

  begin(): void {
    this.journal.assign(this as Ruleset, "ids", new Map());
    this.journal.assign(this as Ruleset, "renames", new Map());
  }

  commit(): void {
    for (const [chain, { to }] of this.renames) if (this.isOnShelf(chain)) this.rename(chain, to);
    this.journal.assign(this as Ruleset, "commits", this.commits + 1);
  }

  private isOnShelf(member: Member): boolean {
    return shelfOf(member.table, member.kind).byName.get(shelfNameOf(member)) === member;
  }

  /** Whether what was known whole at this row still is. */
  isWhole(wholeAt: number): boolean {
    return wholeAt > this.missedAt;
  }

  /** Whether the capture proves that the entry is still there. */
  isCertain({ seen, doubt }: Entry & { doubt?: number }): boolean {
    return doubt === undefined && seen > this.missedAt;
  }

  /** As nft_set_lookup_global has it: by name, and failing that by id. */
  find<Kind extends Member["kind"]>(
    table: Table,
    { kind, name, id, type }: Naming<Kind>,
  ): MemberOf<Kind> | undefined {
    const named =
      name === undefined ? undefined : shelfOf(table, kind).byName.get(shelfName(name, type));
    if (named || (kind === "chain" && name !== undefined)) return named;
    const added = this.ids.get(`${kind} ${id}`);
    return added?.kind === kind && added.table === table ? (added as MemberOf<Kind>) : undefined;
  }

  /** Only where the capture has shown its handle. */
  withHandle(table: Table, kind: Member["kind"], handle: number): Member | undefined {
    const member = table.byHandle.get(handle);
    return member?.kind === kind ? member : undefined;
  }

  setHandle(entry: Table | Member, handle: number | undefined): void {
    this.journal.assign(entry, "handle", handle);
    if (entry.kind !== "table" && handle !== undefined)
      this.journal.put(entry.table.byHandle, handle, entry);
  }

  /** A message has changed the entry, or with `isNews` false only shown it again. */
  touch(entry: Entry & { doubt?: number }, row: number, isNews = true): void {
    const { trail, seen } = entry;
    const after = { trail, seen };
    this.trails.note(after, row, isNews);
    this.journal.assign(entry, "trail", after.trail);
    this.journal.assign(entry, "seen", after.seen);
    this.journal.assign(entry, "doubt", undefined);
  }

  /** `isEmpty` says that it has only now been made. It takes the place of any of its name. */
  addTable(family: string, name: string, row: number, isEmpty: boolean): Table {
    const table = newTable(family, name, row, isEmpty ? row : NONE);
    this.trails.add(table, row);
    this.journal.put(this.tablesOf(family).byName, name, table);
    return table;
  }

  addMember<Kind extends Member["kind"]>(
    table: Table,
    naming: Naming<Kind>,
    row: number,
    isEmpty: boolean,
  ): MemberOf<Kind> {
    const member = newMember(table, naming, row, isEmpty ? row : NONE);
    const { byName } = shelfOf(table, naming.kind);
    const earlier = byName.get(shelfNameOf(member));
    if (earlier) this.deleteMember(earlier, row);
    this.trails.add(member, row);
    this.journal.put(byName, shelfNameOf(member), member);
    return member;
  }

  /** A message that the kernel sent or took proves that what it names is there. */
  namedTable(family: string, name: string, row: number): Table {
    const table = this.tablesOf(family).byName.get(name);
    if (table && !this.isCertain(table)) this.touch(table, row, false);
    return table ?? this.addTable(family, name, row, false);
  }

  namedMember<Kind extends Member["kind"]>(
    table: Table,
    naming: Naming<Kind>,
    row: number,
  ): MemberOf<Kind> {
    const member = this.find(table, naming);
    if (member && !this.isCertain(member)) this.touch(member, row, false);
    return member ?? this.addMember(table, naming, row, false);
  }

  rename(member: Member, name: string): void {
    const { byName } = shelfOf(member.table, member.kind);
    this.journal.put(byName, shelfNameOf(member), undefined);
    this.journal.assign(member, "name", name);
    this.journal.assign(member, "lacksName", false);
    this.journal.put(byName, shelfNameOf(member), member);
  }

  deleteTable(family: string, name: string, row: number): void {
    this.takeOff(this.tablesOf(family), name, row);
  }

  deleteMember(member: Member, row: number): void {
    if (!this.isOnShelf(member)) return;
    this.takeOff(shelfOf(member.table, member.kind), shelfNameOf(member), row);
    if (member.handle !== undefined)
      this.journal.put(member.table.byHandle, member.handle, undefined);
    if (member.kind === "chain") this.flushChain(member, row);
    else if (member.kind === "set") this.flushSet(member, row);
  }

  takeOff<Item>(shelf: Shelf<Item>, name: string, row: number): void {
    this.journal.put(shelf.byName, name, undefined);
    this.journal.put(shelf.deletedAt, name, row);
  }

  addRule(rule: Rule, position: number): void {
    const { chain, handle, signature } = rule;
    const { journal } = this;
    journal.insert(chain.rules, position, rule);
    if (handle === undefined) {
      const alike = chain.unnumbered.get(signature) ?? [];
      journal.put(chain.unnumbered, signature, alike);
      journal.insert(alike, alike.length, rule);
    } else journal.put(chain.rulesByHandle, handle, rule);
    for (const name of rule.expressions)
      journal.include(this.expressions, `${chain.table.family} ${name}`);
    for (const member of rule.uses) journal.include<User>(member.users, rule);
  }

  number(rule: Rule, handle: number): void {
    this.unindex(rule);
    this.journal.assign(rule, "handle", handle);
    this.journal.put(rule.chain.rulesByHandle, handle, rule);
  }

  deleteRule(rule: Rule, row: number): void {
    this.journal.remove(rule.chain.rules, rule);
    this.release(rule, row);
  }

  /** These become the chain's rules, in this order, and no others are left. */
  keepRules(chain: Chain, kept: Rule[], row: number): void {
    const { journal } = this;
    const isKept = new Set(kept);
    const dropped = chain.rules.filter((rule) => !isKept.has(rule));
    journal.assign(chain, "rules", kept);
    journal.assign(chain, "rulesWholeAt", row);
    journal.assign(chain, "disorderedAt", undefined);
    for (const rule of dropped.toReversed()) this.release(rule, row);
  }

  flushChain(chain: Chain, row: number): void {
    this.keepRules(chain, [], row);
    this.journal.assign(chain, "flushedAt", row);
  }

  addElement(element: Element): void {
    const { set, target } = element;
    this.journal.put(set.elements.byName, elementName(element), element);
    if (!target) return;
    this.journal.include<User>(target.users, element);
    this.journal.include(set.referring, element);
  }

  deleteElement(set: NftSet, name: string, row: number): void {
    const element = set.elements.byName.get(name);
    this.takeOff(set.elements, name, row);
    if (element) this.releaseTarget(element);
  }

  flushSet(set: NftSet, row: number): void {
    for (const element of [...set.referring]) this.releaseTarget(element);
    this.journal.assign(set, "elements", new Shelf(row));
    this.journal.assign(set, "flushedAt", row);
  }

  private releaseTarget(element: Element): void {
    if (element.target) this.journal.exclude<User>(element.target.users, element);
    this.journal.exclude(element.set.referring, element);
  }

  private release(rule: Rule, row: number): void {
    this.unindex(rule);
    if (rule.handle !== undefined) this.journal.put(rule.chain.rulesDeletedAt, rule.handle, row);
    for (const member of rule.uses) {
      this.journal.exclude<User>(member.users, rule);
      if (member.isBound && member.users.size === 0) this.deleteMember(member, row);
    }
  }

  private unindex(rule: Rule): void {
    const { chain, handle, signature } = rule;
    const alike = handle === undefined ? chain.unnumbered.get(signature) : undefined;
    if (handle !== undefined) this.journal.put(chain.rulesByHandle, handle, undefined);
    else if (alike?.length === 1) this.journal.put(chain.unnumbered, signature, undefined);
    else if (alike) this.journal.remove(alike, rule);
  }
}
