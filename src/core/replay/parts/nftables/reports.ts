// What the kernel's own account of an entry does to the ruleset: a reply or a notification.
import type { Fields } from "../../../access/fields.ts";
import { NLM_F_APPEND } from "../../../wire/header.ts";
import { NONE } from "../../records.ts";
import { defineMember, defineTable, dropDevices, putElement, ruleOf } from "./define.ts";
import {
  namelessName,
  oldestFirst,
  shelfName,
  shelfOf,
  type Chain,
  type Member,
  type Rule,
  type Table,
} from "./entries.ts";
import { elementName, elementsOf, hookOf, type Subject } from "./read.ts";
import { FAMILIES, type Ruleset } from "./ruleset.ts";

export interface Occasion {
  row: number;
  isNotification: boolean;
  /** The request that brought a notification about, which has been applied already. */
  cause?: number;
  /** The last request of the cause's batch. */
  lastOfBatch?: number;
}

export class Report {
  constructor(
    private readonly ruleset: Ruleset,
    private readonly message: Fields,
    private readonly subject: Subject,
    private readonly occasion: Occasion,
  ) {}

  apply(): void {
    const { kind, verb, family, table: tableName, name } = this.subject;
    if (verb === "GET" || !FAMILIES.includes(family)) return;
    if (tableName === undefined || name === undefined) return;
    if (this.isLater(this.ruleset.tablesOf(family).deletedAt.get(tableName))) return;
    if (verb !== "NEW") this.deleted(tableName, name);
    else if (kind === "table") this.table(name);
    else {
      const table = this.ruleset.namedTable(family, tableName, this.occasion.row);
      const holder = kind === "rule" ? "chain" : kind === "element" ? "set" : kind;
      const deletedAt = shelfOf(table, holder).deletedAt.get(shelfName(name, this.subject.type));
      if (this.isLater(deletedAt)) return;
      if (kind === "rule") this.rule(table, name);
      else if (kind === "element") this.elements(table, name);
      else this.member(table, kind, name);
    }
  }

  /** Whether the entry of this name is the one that the message means. Handles are not used twice. */
  private isSame(known: Table | Member): boolean {
    return known.handle === undefined || known.handle === this.subject.handle;
  }

  /** Whether this row is a later request of the cause's batch. What that undid stays undone. */
  private isLater(row = NONE): boolean {
    const { cause = Infinity, lastOfBatch = NONE } = this.occasion;
    return row > cause && row <= lastOfBatch;
  }

  private shown(entry: Table | Member): void {
    const { ruleset, occasion } = this;
    if (entry.first !== occasion.row) ruleset.touch(entry, occasion.row, occasion.isNotification);
    ruleset.journal.assign(entry, "row", occasion.row);
    ruleset.setHandle(entry, this.subject.handle);
  }

  private table(name: string): void {
    const { ruleset } = this;
    const { row, isNotification } = this.occasion;
    const shelf = ruleset.tablesOf(this.subject.family);
    const known = shelf.byName.get(name);
    const isNew = isNotification && ruleset.isWhole(shelf.wholeAt);
    const table =
      known && this.isSame(known) ? known : ruleset.addTable(this.subject.family, name, row, isNew);
    this.shown(table);
    defineTable(ruleset, table, this.message);
  }

  private member(table: Table, kind: Member["kind"], name: string): void {
    const { ruleset } = this;
    const { row, isNotification } = this.occasion;
    const { type } = this.subject;
    let known = ruleset.find(table, { kind, name, type });
    if (!known || !this.isSame(known)) {
      if (known) ruleset.deleteMember(known, row);
      const { deletedAt } = shelfOf(table, kind);
      const gone = deletedAt.get(namelessName(this.occasion.cause));
      if (this.isLater(gone)) {
        // The notifications of its rules go by this name.
        ruleset.journal.put(deletedAt, name, gone);
        return;
      }
      known = this.underOtherName(table, kind);
      if (known) ruleset.rename(known, name);
    }
    const isNew = isNotification && ruleset.isWhole(shelfOf(table, kind).wholeAt);
    const member = known ?? ruleset.addMember(table, { kind, name, type }, row, isNew);
    this.shown(member);
    defineMember(ruleset, member, this.message, !isNotification);
  }

  /** A chain that was renamed, or what the kernel has made up a name for. It lists those oldest first. */
  private underOtherName(table: Table, kind: Member["kind"]): Member | undefined {
    const { message, ruleset } = this;
    const { byName, wholeAt } = shelfOf(table, kind);
    const flags = [...message.symbols("NFTA_SET_FLAGS"), ...message.symbols("NFTA_CHAIN_FLAGS")];
    if (flags.includes("NFT_SET_ANONYMOUS") || flags.includes("NFT_CHAIN_BINDING")) {
      const { cause, isNotification } = this.occasion;
      if (cause !== undefined) return byName.get(namelessName(cause));
      if (!isNotification && !ruleset.isWhole(wholeAt)) return undefined;
      return oldestFirst([...byName.values()].filter(({ lacksName }) => lacksName))[0];
    }
    return ruleset.withHandle(table, kind, this.subject.handle ?? NONE);
  }

  private rule(table: Table, chainName: string): void {
    const { ruleset } = this;
    const { row, isNotification } = this.occasion;
    const name = this.latestName(table, chainName);
    const chain = ruleset.namedMember(table, { kind: "chain", name }, row);
    if (this.isLater(chain.flushedAt)) return;
    const told = ruleOf(ruleset, chain, this.message, row);
    if (told.handle === undefined) return;
    const numbered = chain.rulesByHandle.get(told.handle);
    if (numbered && this.isLater(numbered.first)) return;
    const known = numbered ?? chain.unnumbered.get(told.signature)?.[0];
    if (known?.signature === told.signature) {
      if (!numbered) ruleset.number(known, told.handle);
      ruleset.journal.assign(known, "row", row);
      ruleset.touch(known, row, isNotification);
      return;
    }
    const position = numbered ? chain.rules.lastIndexOf(numbered) : this.positionIn(chain);
    if (numbered) ruleset.deleteRule(numbered, row);
    ruleset.touch(told, row);
    ruleset.addRule(told, position);
  }

  /** A rule is announced before a later request of its batch renames its chain. */
  private latestName(table: Table, name: string): string {
    for (const [chain, { from, to, row }] of this.ruleset.renames)
      if (chain.table === table && from === name && this.isLater(row)) return to;
    return name;
  }

  /** NFTA_RULE_POSITION is the rule before. A notification has none for the first and the last. */
  private positionIn(chain: Chain): number {
    const { rules, rulesByHandle } = chain;
    const { vacated } = this.ruleset;
    // A rule that replaces another has its handle.
    if (vacated?.rule.chain === chain && vacated.rule.handle === this.subject.handle)
      return Math.min(vacated.position, rules.length);
    const before = rulesByHandle.get(this.message.number("NFTA_RULE_POSITION") ?? NONE);
    if (before) return rules.lastIndexOf(before) + 1;
    // That rule is not known, or comes later in the same batch.
    if (this.message.has("NFTA_RULE_POSITION")) {
      if (!this.occasion.isNotification) return rules.length;
      this.ruleset.journal.assign(chain, "disorderedAt", this.occasion.row);
    }
    const isAppended = ((this.message.root.context.header?.flags ?? 0) & NLM_F_APPEND) !== 0;
    return this.occasion.isNotification && isAppended ? rules.length : 0;
  }

  private elements(table: Table, name: string): void {
    const { row } = this.occasion;
    const set = this.ruleset.namedMember(table, { kind: "set", name }, row);
    for (const element of elementsOf(this.message)) putElement(this.ruleset, set, element, row);
  }

  private deleted(tableName: string, name: string): void {
    const { ruleset } = this;
    const { row } = this.occasion;
    const { kind, family, type } = this.subject;
    const table = ruleset.tablesOf(family).byName.get(tableName);
    if (!table || this.isLater(table.first)) return;
    if (kind === "table") {
      ruleset.deleteTable(family, name, row);
      return;
    }
    const holder = kind === "rule" ? "chain" : kind === "element" ? "set" : kind;
    const own = kind === "rule" ? this.latestName(table, name) : name;
    const member = shelfOf(table, holder).byName.get(shelfName(own, type));
    if (!member || this.isLater(member.first)) return;
    if (kind === "rule" && member.kind === "chain") this.ruleDeleted(member);
    else if (kind === "element" && member.kind === "set")
      for (const element of elementsOf(this.message))
        ruleset.deleteElement(member, elementName(element), row);
    else if (!this.tookDevices(member)) ruleset.deleteMember(member, row);
  }

  /** The notification of a whole chain or flowtable names all its devices, or none. */
  private tookDevices(member: Member): boolean {
    if (member.kind !== "chain" && member.kind !== "flowtable") return false;
    const dropped = hookOf(this.message)?.devices ?? [];
    const isPart =
      dropped.length > 0 &&
      (this.occasion.cause !== undefined ||
        member.hook?.devices.some((device) => !dropped.includes(device)) === true);
    if (isPart) dropDevices(this.ruleset, member, dropped);
    return isPart;
  }

  private ruleDeleted(chain: Chain): void {
    const { ruleset } = this;
    const { row, cause } = this.occasion;
    const rule = chain.rulesByHandle.get(this.subject.handle ?? NONE) ?? this.unnumberedIn(chain);
    // A request that replaces a rule is announced as a delete and an add.
    if (!rule || rule.first === cause || this.isLater(rule.first)) return;
    const { doubt } = rule;
    ruleset.journal.assign(ruleset, "vacated", { rule, position: chain.rules.lastIndexOf(rule) });
    ruleset.deleteRule(rule, row);
    if (doubt !== undefined && doubt === cause)
      for (const other of chain.rules)
        if (other.doubt === doubt) ruleset.journal.assign(other, "doubt", undefined);
  }

  /** The cause has deleted its rule already, unless it could not tell which that was. */
  private unnumberedIn(chain: Chain): Rule | undefined {
    if (chain.unnumbered.size === 0) return undefined;
    const { journal } = this.ruleset;
    const { mark } = journal;
    const { signature } = ruleOf(this.ruleset, chain, this.message, this.occasion.row);
    // What a deleted rule names need not be there any more.
    journal.rewindTo(mark);
    const alike = chain.unnumbered.get(signature);
    return this.occasion.cause === undefined
      ? alike?.[0]
      : alike?.find(({ doubt }) => doubt !== undefined);
  }
}

/** A generation that is further on than the capture's batches explain shows that it misses changes. */
export function noteGeneration(
  ruleset: Ruleset,
  id: number,
  { row, isNotification }: Occasion,
): void {
  const { journal, generation, commits } = ruleset;
  const explained = Math.max(commits, Number(isNotification));
  // A listener can read of a commit after another socket has seen a later one.
  if (generation && isNotification && id < generation.id) return;
  if (generation && (id < generation.id || id > generation.id + explained))
    journal.assign(ruleset, "missedAt", row);
  journal.assign(ruleset, "generation", { id, row });
  journal.assign(ruleset, "commits", 0);
}
