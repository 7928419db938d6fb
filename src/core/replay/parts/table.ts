// The entries of one kind on one host, each with the messages that made it.
import { getOrAdd, NONE, type Entry } from "../records.ts";
import { Coverage } from "./coverage.ts";
import type { KernelMessage, PartContext, PartKind, PartMessage } from "./part.ts";

export interface TableEntry<Facts> extends Entry {
  key: string;
  facts: Facts;
  /** The message that describes it. */
  row: number;
  /** The request that added it, or NONE. */
  request: number;
  /** The ack or the notification of its adding, which went to its requester's port, or NONE. */
  origin: number;
}

export interface TableShape<Facts> {
  /** What the kernel tells two entries apart by. */
  key(facts: Facts): string;
  /** The groups that an entry is in, such as its device: what is looked up, dumped or removed together. */
  groups?(facts: Facts): string[];
  /** Groups that together hold every entry. A gap puts their names before the noun: "IPv6". */
  allGroups?: readonly string[];
  /** The order of the lines. Without it, they go as they came. */
  compare?(a: Facts, b: Facts): number;
  /** Its keys in JSON. `text` is the summary of the message that describes it, unless it is given. */
  line(entry: TableEntry<Facts>): { text?: string } & Record<string, unknown>;
}

const EMPTY: ReadonlySet<never> = new Set();

export class Table<Facts> implements KindList<TableEntry<Facts>> {
  readonly coverage: Coverage;
  private readonly entries = new Map<string, TableEntry<Facts>>();
  private readonly groups = new Map<string, Set<TableEntry<Facts>>>();

  constructor(
    private readonly context: PartContext,
    readonly kind: PartKind,
    private readonly shape: TableShape<Facts>,
  ) {
    this.coverage = new Coverage(kind.nouns[1], shape.allGroups);
  }

  get size(): number {
    return this.entries.size;
  }

  get(key: string): TableEntry<Facts> | undefined {
    return this.entries.get(key);
  }

  /** The entry with the same key. */
  find(facts: Facts): TableEntry<Facts> | undefined {
    return this.entries.get(this.shape.key(facts));
  }

  /** In the order that they came. Entries may be removed on the way. */
  all(): Iterable<TableEntry<Facts>> {
    return this.entries.values();
  }

  in(group: string): ReadonlySet<TableEntry<Facts>> {
    return this.groups.get(group) ?? EMPTY;
  }

  /** Whether an entry that is not known is not there. Name every group that it would be in. */
  isComplete(...groups: string[]): boolean {
    return this.coverage.isComplete(...groups);
  }

  /** The kernel describes an entry. */
  told({ row, how, request }: KernelMessage, facts: Facts): TableEntry<Facts> {
    const isAdded = how === "notification" && !this.find(facts);
    const entry = this.put(row, facts);
    if (isAdded) Object.assign(entry, { request, origin: row });
    if (how === "notification" && request !== NONE) this.context.trails.add(entry, request);
    this.context.trails.note(entry, row, how === "notification");
    return entry;
  }

  /** A request added or changed an entry. What the kernel has said of it since then stays. */
  acknowledged({ row }: Pick<PartMessage, "row">, ack: number, facts: Facts): TableEntry<Facts> {
    const known = this.find(facts);
    const entry = known && known.seen > row ? known : this.put(row, facts);
    // Many notifications do not carry their request's sequence number and port.
    if (!known || known.origin > row) Object.assign(entry, { request: row, origin: ack });
    this.context.trails.add(entry, row);
    this.context.trails.add(entry, ack);
    return entry;
  }

  /** Gives an entry other facts, which may have another key. `cause` joins its messages. */
  change(entry: TableEntry<Facts>, facts: Facts, cause?: number): void {
    this.setFacts(entry, facts);
    if (cause !== undefined) this.context.trails.add(entry, cause);
  }

  remove(entry: TableEntry<Facts> | undefined): void {
    if (!entry || this.entries.get(entry.key) !== entry) return;
    this.entries.delete(entry.key);
    this.leave(entry, this.groupsOf(entry.facts));
  }

  removeGroup(group: string): void {
    for (const entry of this.in(group)) this.remove(entry);
  }

  /** The dump that `request` asked for listed everything, or all of a group. Gives what it did not list, which is gone. */
  keepListed({ row }: Pick<PartMessage, "row">, group?: string): TableEntry<Facts>[] {
    const scope = group === undefined ? this.all() : this.in(group);
    const gone = [...scope].filter(({ seen }) => seen < row);
    for (const entry of gone) this.remove(entry);
    this.coverage.complete(row, group);
    return gone;
  }

  listed(): TableEntry<Facts>[] {
    return [...this.all()].sort((a, b) => this.shape.compare?.(a.facts, b.facts) ?? 0);
  }

  line(entry: TableEntry<Facts>): { text: string } {
    const own = this.shape.line(entry);
    return { ...own, text: own.text ?? this.context.summary(entry.row) };
  }

  /** As State prints it. */
  text(entry: TableEntry<Facts>): string {
    return this.line(entry).text;
  }

  private put(row: number, facts: Facts): TableEntry<Facts> {
    const key = this.shape.key(facts);
    const known = this.entries.get(key);
    if (known) {
      known.row = row;
      this.setFacts(known, facts);
      return known;
    }
    const entry = { key, facts, row, request: NONE, origin: NONE, trail: NONE, seen: NONE };
    this.entries.set(key, entry);
    this.join(entry, this.groupsOf(facts));
    return entry;
  }

  private setFacts(entry: TableEntry<Facts>, facts: Facts): void {
    const key = this.shape.key(facts);
    if (key !== entry.key) {
      this.remove(this.entries.get(key));
      this.entries.delete(entry.key);
      this.entries.set(key, Object.assign(entry, { key }));
    }
    const [before, after] = [this.groupsOf(entry.facts), this.groupsOf(facts)];
    entry.facts = facts;
    this.leave(
      entry,
      before.filter((group) => !after.includes(group)),
    );
    this.join(entry, after);
  }

  private groupsOf(facts: Facts): string[] {
    return this.shape.groups?.(facts) ?? [];
  }

  private join(entry: TableEntry<Facts>, groups: string[]): void {
    for (const group of groups) getOrAdd(this.groups, group, () => new Set()).add(entry);
  }

  private leave(entry: TableEntry<Facts>, groups: string[]): void {
    for (const group of groups) {
      const members = this.groups.get(group);
      if (members?.delete(entry) && members.size === 0) this.groups.delete(group);
    }
  }
}

/** What State reads of a kind. A part whose entries do not fit a table gives its own. */
export interface KindList<Item extends Entry & { origin: number } = Entry & { origin: number }> {
  readonly kind: PartKind;
  readonly coverage: Coverage;
  /** In the order of the lines. */
  listed(): Item[];
  /** With the kind's own keys in JSON. */
  line(entry: Item): { text: string };
}

/** A part has a table for each of its kinds. */
export interface HasTables {
  readonly tables: readonly KindList[];
}
