// What a request that the kernel took does to the ruleset, after the handlers of nf_tables_api.c.
import type { Fields } from "../../../access/fields.ts";
import { NLM_F_APPEND, NLM_F_EXCL } from "../../../wire/header.ts";
import { defineMember, defineTable, dropDevices, putElement, ruleOf } from "./define.ts";
import { shelfName, shelfOf, type Chain, type Member, type Rule, type Table } from "./entries.ts";
import { ANY_FAMILY, elementName, elementsOf, hookOf, type Subject } from "./read.ts";
import { FAMILIES, type Ruleset } from "./ruleset.ts";

export class Request {
  private readonly flags: number;

  constructor(
    private readonly ruleset: Ruleset,
    private readonly message: Fields,
    private readonly subject: Subject,
    private readonly row: number,
  ) {
    this.flags = message.root.context.header?.flags ?? 0;
  }

  apply(): void {
    const { ruleset, row } = this;
    const { kind, verb, family, table: name } = this.subject;
    if (verb === "GET") return;
    if (kind === "table" && verb !== "NEW") this.deleteTables();
    else if (name === undefined || !FAMILIES.includes(family)) return;
    else if (kind === "table") this.newTable(name);
    else {
      const table = ruleset.namedTable(family, name, row);
      if (kind === "element") this.changeElements(table);
      else if (kind === "rule" && verb === "NEW") this.newRule(table);
      else if (kind === "rule") this.deleteRules(table);
      else if (verb === "NEW") this.newMember(table, kind);
      else this.deleteMember(table, kind);
    }
  }

  private newTable(name: string): void {
    const { ruleset, row } = this;
    const { family } = this.subject;
    const shelf = ruleset.tablesOf(family);
    const known = shelf.byName.get(name);
    const isNew = this.isNew(known, shelf.wholeAt, shelf.deletedAt.get(name));
    const isKept = known && !isNew && known.doubt === undefined;
    const table = isKept ? known : ruleset.addTable(family, name, row, isNew);
    if (isKept) ruleset.touch(table, row, this.message.has("NFTA_TABLE_FLAGS"));
    if (isNew) ruleset.journal.assign(table, "row", row);
    defineTable(ruleset, table, this.message);
  }

  /** Without NLM_F_EXCL, a request for what exists is an update. */
  private isNew(known: object | undefined, wholeAt: number, deletedAt = wholeAt): boolean {
    if (this.flags & NLM_F_EXCL) return true;
    return !known && this.ruleset.isWhole(Math.max(wholeAt, deletedAt));
  }

  private deleteTables(): void {
    const { ruleset, row } = this;
    const { family, name, handle } = this.subject;
    if (family !== ANY_FAMILY && handle !== undefined) {
      const table = this.withHandle(ruleset.tablesOf(family).byName.values(), handle);
      if (table && this.isTheOne(table, ruleset.tablesOf(family).wholeAt))
        ruleset.deleteTable(family, table.name, row);
    } else if (family !== ANY_FAMILY && name !== undefined) ruleset.deleteTable(family, name, row);
    else for (const each of family === ANY_FAMILY ? FAMILIES : [family]) this.flush(each);
  }

  /** nft_flush passes over the tables that other sockets own. */
  private flush(family: string): void {
    const { ruleset, row } = this;
    const { name } = this.subject;
    const shelf = ruleset.tablesOf(family);
    const sender = this.message.root.context.header?.port;
    for (const table of [...shelf.byName.values()]) {
      if (name !== undefined && table.name !== name) continue;
      if (!table.flags.includes("NFT_TABLE_F_OWNER") || table.owner === sender)
        ruleset.deleteTable(family, table.name, row);
      else ruleset.journal.assign(table, "doubt", row);
    }
    if (name === undefined) ruleset.journal.assign(shelf, "wholeAt", row);
  }

  /**
   * The entry that has this handle, or else the only one whose handle is not known. Where there are
   * several of those, any may be meant, and a delete casts doubt on them all.
   */
  private withHandle<Item extends Table | Member | Rule>(
    items: Iterable<Item>,
    handle: number,
  ): Item | undefined {
    const candidates = [...items].filter((item) => (item.handle ?? handle) === handle);
    const found = candidates.find((item) => item.handle === handle);
    if (found || candidates.length === 1) return found ?? candidates[0];
    if (this.subject.verb !== "NEW" || this.subject.kind === "rule")
      for (const item of candidates) this.cast(item);
    return undefined;
  }

  /** Whether the request must mean what `withHandle` gave. A DESTROY also succeeds on nothing. */
  private isTheOne(item: Table | Member | Rule, wholeAt: number): boolean {
    if (item.handle !== undefined) return true;
    if (this.subject.verb !== "DESTROY" && this.ruleset.isWhole(wholeAt)) return true;
    this.cast(item);
    return false;
  }

  private cast(item: { doubt?: number }): void {
    this.ruleset.journal.assign(item, "doubt", this.row);
  }

  private memberByHandle(table: Table, kind: Member["kind"], handle: number): Member | undefined {
    const known = this.ruleset.withHandle(table, kind, handle);
    if (known) return known;
    const { byName, wholeAt } = shelfOf(table, kind);
    const { type } = this.subject;
    const alike = [...byName.values()].filter(
      (member) => (member.kind !== "object" || member.type === type) && !member.isBound,
    );
    const member = this.withHandle(alike, handle);
    return member && this.isTheOne(member, wholeAt) ? member : undefined;
  }

  private newMember(table: Table, kind: Member["kind"]): void {
    const { ruleset, message, row } = this;
    const { name, id, type, handle } = this.subject;
    if (kind === "chain" && handle !== undefined) {
      this.updateChain(table, handle);
      return;
    }
    const shelf = shelfOf(table, kind);
    const known = ruleset.find(table, { kind, name, type });
    const isNew =
      name === undefined ||
      (kind === "set" && name.includes("%d")) ||
      this.isNew(known, shelf.wholeAt, shelf.deletedAt.get(shelfName(name, type)));
    const isKept = known && !isNew && known.doubt === undefined;
    const member = isKept ? known : ruleset.addMember(table, { kind, name, type }, row, isNew);
    if (isKept) ruleset.touch(member, row);
    // A chain that may have been there may have a hook that this does not repeat.
    if (isNew || kind !== "chain" || hookOf(message)) ruleset.journal.assign(member, "row", row);
    defineMember(ruleset, member, message, isNew);
    if (id !== undefined) ruleset.journal.put(ruleset.ids, `${kind} ${id}`, member);
  }

  /** With a handle, the name is the chain's new one. */
  private updateChain(table: Table, handle: number): void {
    const { ruleset, row } = this;
    const { name } = this.subject;
    const chain = this.memberByHandle(table, "chain", handle);
    if (!chain) {
      ruleset.journal.assign(ruleset, "missedAt", row);
      return;
    }
    ruleset.touch(chain, row);
    ruleset.setHandle(chain, handle);
    if (name !== undefined)
      ruleset.journal.put(ruleset.renames, chain, { from: chain.name, to: name, row });
    defineMember(ruleset, chain, this.message, false);
  }

  private deleteMember(table: Table, kind: Member["kind"]): void {
    const { ruleset, row } = this;
    const { name, type, handle } = this.subject;
    const member =
      handle === undefined
        ? ruleset.find(table, { kind, name, type })
        : this.memberByHandle(table, kind, handle);
    const hook = hookOf(this.message);
    const takesDevices =
      kind === "flowtable" || table.family === "netdev" || hook?.name === "ingress";
    if (hook && takesDevices) {
      if (member?.kind !== "chain" && member?.kind !== "flowtable") return;
      ruleset.touch(member, row);
      dropDevices(ruleset, member, hook.devices);
    } else if (member) ruleset.deleteMember(member, row);
    else if (handle === undefined && name !== undefined)
      ruleset.takeOff(shelfOf(table, kind), shelfName(name, type), row);
  }

  private newRule(table: Table): void {
    const { ruleset, message, row } = this;
    const { name, id, handle } = this.subject;
    const chain = ruleset.namedMember(table, { kind: "chain", name, id }, row);
    const rule = ruleOf(ruleset, chain, message, row);
    ruleset.touch(rule, row);
    const replaced = handle === undefined ? undefined : this.ruleByHandle(chain, handle);
    const position = replaced
      ? chain.rules.lastIndexOf(replaced)
      : handle === undefined
        ? this.positionIn(chain)
        : undefined;
    if (replaced) ruleset.deleteRule(replaced, row);
    if (position === undefined) ruleset.journal.assign(chain, "disorderedAt", row);
    ruleset.addRule(rule, position ?? chain.rules.length);
    const ownId = message.number("NFTA_RULE_ID");
    if (ownId !== undefined) ruleset.journal.put(ruleset.ids, `rule ${ownId}`, rule);
  }

  /** Undefined where it goes beside a rule that is not known. */
  private positionIn(chain: Chain): number | undefined {
    const isAfter = (this.flags & NLM_F_APPEND) !== 0;
    const handle = this.message.number("NFTA_RULE_POSITION");
    const id = this.message.number("NFTA_RULE_POSITION_ID");
    if (handle === undefined && id === undefined) return isAfter ? chain.rules.length : 0;
    const beside = handle === undefined ? this.ruleById(id) : chain.rulesByHandle.get(handle);
    const position = beside ? chain.rules.lastIndexOf(beside) : -1;
    return position < 0 ? undefined : position + Number(isAfter);
  }

  private ruleById(id: number | undefined): Rule | undefined {
    const rule = this.ruleset.ids.get(`rule ${id}`);
    return rule?.kind === "rule" ? rule : undefined;
  }

  private ruleByHandle(chain: Chain, handle: number): Rule | undefined {
    const rule =
      chain.rulesByHandle.get(handle) ??
      this.withHandle([...chain.unnumbered.values()].flat(), handle);
    return rule && this.isTheOne(rule, chain.rulesWholeAt) ? rule : undefined;
  }

  private deleteRules(table: Table): void {
    const { ruleset, row } = this;
    const { name, handle, verb } = this.subject;
    if (name === undefined) {
      for (const chain of [...table.chains.byName.values()])
        if (!chain.isBound) ruleset.flushChain(chain, row);
      return;
    }
    const naming = { kind: "chain", name } as const;
    const chain =
      verb === "DESTROY" ? ruleset.find(table, naming) : ruleset.namedMember(table, naming, row);
    if (!chain) return;
    const id = this.message.number("NFTA_RULE_ID");
    if (handle === undefined && id === undefined) {
      ruleset.flushChain(chain, row);
      return;
    }
    const rule = handle === undefined ? this.ruleById(id) : this.ruleByHandle(chain, handle);
    if (rule) ruleset.deleteRule(rule, row);
    if (handle !== undefined && verb === "DEL")
      ruleset.journal.put(chain.rulesDeletedAt, handle, row);
  }

  private changeElements(table: Table): void {
    const { ruleset, message, row } = this;
    const { name, id, verb } = this.subject;
    const set = ruleset.namedMember(table, { kind: "set", name, id }, row);
    if (verb !== "NEW" && !message.has("NFTA_SET_ELEM_LIST_ELEMENTS")) ruleset.flushSet(set, row);
    for (const element of elementsOf(message))
      if (verb === "NEW") putElement(ruleset, set, element, row);
      else ruleset.deleteElement(set, elementName(element), row);
  }
}
