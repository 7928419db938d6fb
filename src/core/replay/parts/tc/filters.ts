// The filters of one host, applied as net/sched/cls_api.c does.
import { NLM_F_CREATE, NLM_F_EXCL } from "../../../wire/header.ts";
import { words } from "../../words.ts";
import { NONE } from "../../records.ts";
import type { KernelMessage, PartContext, PartMessage } from "../part.ts";
import { Table, type TableEntry } from "../table.ts";
import {
  atPriority,
  filterHandleText,
  groupsOf,
  hookText,
  inBlock,
  inChain,
  isShared,
  readFilter,
  type Block,
  type FilterFacts,
} from "./filter-facts.ts";
import { handleText, inQdisc, TC_H_ROOT } from "./handles.ts";
import { optionsAt } from "./header.ts";
import type { Qdiscs } from "./qdiscs.ts";

export const FILTERS = {
  name: "filters",
  title: "Filters",
  nouns: ["filter", "filters"],
  operations: ["RTM_NEWTFILTER", "RTM_DELTFILTER", "RTM_GETTFILTER", "RTM_DELCHAIN"],
} as const;

export type Filter = TableEntry<FilterFacts>;

/** tcf_auto_prio counts down from the first, among the priorities from the second up. */
const [FIRST_PICKED, LEAST_PICKED] = [0xc000, 0x8000];

const isU32Table = ({ kind, handle }: FilterFacts) =>
  kind === "u32" && handle !== undefined && (handle & 0xfffff) === 0;

export class Filters {
  readonly table: Table<FilterFacts>;
  /** The last request that the kernel announced or listed something for, and what that was. */
  private answered: { request: number; block?: Block; filter?: Filter } = { request: NONE };
  /** The last priority that the kernel picked, which saves a search for the next. */
  private picked: Filter | undefined;

  constructor(
    private readonly context: PartContext,
    private readonly qdiscs: Qdiscs,
  ) {
    const last = (value: number | undefined) => value ?? 2 ** 32;
    this.table = new Table(context, FILTERS, {
      key: (facts) => `${atPriority(facts)} ${facts.handle} ${facts.serial}`,
      groups: groupsOf,
      compare: (a, b) =>
        a.ifindex - b.ifindex ||
        a.parent - b.parent ||
        a.chain - b.chain ||
        last(a.priority) - last(b.priority) ||
        last(a.handle) - last(b.handle),
      line: (filter) => this.line(filter),
    });
  }

  areAllKnown(block: Block): boolean {
    return this.table.isComplete(inBlock(block), inQdisc(block.ifindex, block.parent));
  }

  /** Those that share the priority of a request's filter, and so its protocol and kind. */
  beside(facts: FilterFacts): ReadonlySet<Filter> {
    return this.table.in(atPriority(facts));
  }

  told(message: KernelMessage): void {
    const facts = readFilter(message.fields, this.qdiscs);
    this.answered = { request: message.request, block: facts };
    this.picked = undefined;
    if (message.operation !== "RTM_NEWTFILTER") {
      this.deleted(facts, message.operation);
      return;
    }
    // A dump heads each priority with a message that has no handle, and is all of an empty one.
    if (facts.handle !== undefined)
      this.table.remove(this.table.find({ ...facts, handle: undefined }));
    if (message.how === "listed") this.identify(facts);
    this.answered.filter = this.table.told(message, facts);
  }

  acknowledged(request: PartMessage, ack: number): void {
    const { row, operation, flags } = request;
    const facts = readFilter(request.fields, this.qdiscs);
    if (operation === "RTM_GETTFILTER") return;
    if (this.answered.request === row) {
      const { filter } = this.answered;
      if (filter) this.context.trails.add(filter, ack);
    } else if (operation !== "RTM_NEWTFILTER") {
      this.picked = undefined;
      this.deleted(facts, operation);
    } else if (flags & NLM_F_CREATE || this.table.find(facts)) this.added(request, ack, facts);
  }

  /** The replies name the block, which may be a shared one or a root that the request leaves at 0. */
  dumped(request: PartMessage): void {
    const asked = readFilter(request.fields, this.qdiscs);
    const { request: answeredRow, block = asked } = this.answered;
    const scope = { ...(answeredRow === request.row ? block : asked), chain: asked.chain };
    const group = request.fields.has("TCA_CHAIN") ? inChain : inBlock;
    const root = this.qdiscs.at(scope.ifindex, TC_H_ROOT)?.facts.handle;
    this.table.keepListed(request, group(scope));
    if (scope.parent !== 0 && (asked.parent === 0 || scope.parent === root))
      this.table.removeGroup(group({ ...scope, parent: 0 }));
    this.picked = undefined;
  }

  private added(request: PartMessage, ack: number, asked: FilterFacts): void {
    // u32 completes a handle that lacks its hash table.
    const isPartial = asked.kind === "u32" && (asked.handle ?? 0) >>> 20 === 0;
    const handle = isPartial ? undefined : asked.handle;
    const priority = asked.priority ?? this.pickedPriority(asked);
    const [other] = this.beside({ ...asked, priority });
    const shared = priority !== undefined && other ? other.facts : asked;
    const facts = {
      ...asked,
      priority,
      handle,
      kind: shared.kind,
      protocol: shared.protocol,
      protocolName: shared.protocolName,
      serial: priority === undefined || handle === undefined ? request.row : undefined,
    };
    // It may have replaced one whose handle the capture does not show.
    if (handle !== undefined && !(request.flags & NLM_F_EXCL)) this.identify(facts);
    const filter = this.table.acknowledged(request, ack, facts);
    this.picked = asked.priority === undefined ? filter : undefined;
  }

  private pickedPriority(asked: FilterFacts): number | undefined {
    if (!this.areAllKnown(asked) || this.beside(asked).size > 0) return undefined;
    const { picked } = this;
    const isFresh =
      picked && this.table.get(picked.key) === picked && inChain(picked.facts) === inChain(asked);
    let next = Infinity;
    for (const { facts } of isFresh ? [picked] : this.table.in(inChain(asked)))
      if (facts.priority !== undefined && facts.priority >= LEAST_PICKED)
        next = Math.min(next, facts.priority - 1);
    return next === Infinity ? FIRST_PICKED : next;
  }

  /** Gives its handle to the only filter of a priority, which a request added without one. */
  private identify(facts: FilterFacts): void {
    const others = this.beside(facts);
    const [first] = others;
    if (facts.handle === undefined || isU32Table(facts) || first?.facts.serial === undefined)
      return;
    let rivals = 0;
    for (const other of others) if (other.facts.serial !== undefined && ++rivals > 1) return;
    if (!this.table.find(facts) && first.facts.target === facts.target)
      this.table.change(first, facts);
  }

  private deleted(facts: FilterFacts, operation: string): void {
    const { table } = this;
    if (operation === "RTM_DELCHAIN" || facts.priority === undefined) {
      table.removeGroup(inChain(facts));
      return;
    }
    const known = table.find(facts);
    if (this.beside(facts).size === 0) this.forgetUnnamed({ ...facts, priority: undefined });
    else if (facts.handle === undefined) table.removeGroup(atPriority(facts));
    else if (known) table.remove(known);
    else this.forgetUnnamed(facts);
    if (facts.kind === "u32" || known?.facts.kind === "u32") this.dropEmptyU32(facts);
  }

  /** One of those that the capture knows no priority or handle of is gone, and it does not say which. */
  private forgetUnnamed(facts: FilterFacts): void {
    const unnamed = [...this.beside(facts)].filter((filter) => filter.facts.serial !== undefined);
    for (const filter of unnamed) this.table.remove(filter);
    if (unnamed.length > 1)
      for (const group of [inBlock(facts), inQdisc(facts.ifindex, facts.parent)])
        this.table.coverage.complete(NONE, group);
  }

  /** A priority of u32 goes with its last filter, unless another shares its hash tables. */
  private dropEmptyU32(facts: FilterFacts): void {
    for (const { facts: other } of this.table.in(inBlock(facts)))
      if (other.kind === "u32" && (!isU32Table(other) || atPriority(other) !== atPriority(facts)))
        return;
    this.table.removeGroup(atPriority(facts));
  }

  private line({ facts, row, seen }: Filter) {
    const { chain, priority = null, protocolName: protocol, kind = null } = facts;
    const block = isShared(facts) ? facts.parent : null;
    const device = block === null ? this.context.device(facts.ifindex, seen) : null;
    const parent = block === null ? hookText(facts.parent) : null;
    const handle = filterHandleText(facts) ?? null;
    const options = optionsAt(this.context, row);
    const text = words(
      "filter",
      parent === null
        ? `block ${block}`
        : `dev ${device} ${parent.includes(":") ? "parent " : ""}${parent}`,
      `protocol ${protocol}`,
      priority && `pref ${priority}`,
      kind,
      `chain ${chain}`,
      handle && `handle ${handle}`,
      options,
    );
    const classId = facts.target === undefined ? null : handleText(facts.target);
    return {
      text,
      device,
      parent,
      block,
      chain,
      priority,
      protocol,
      kind,
      handle,
      classId,
      options,
    };
  }
}
