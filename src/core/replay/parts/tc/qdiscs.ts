// The qdiscs of one host, by the place where each hangs, applied as net/sched/sch_api.c does.
import type { Fields } from "../../../access/fields.ts";
import { NLM_F_CREATE, NLM_F_EXCL } from "../../../wire/header.ts";
import { words } from "../../words.ts";
import { NONE } from "../../records.ts";
import type { KernelMessage, PartContext, PartMessage } from "../part.ts";
import { Table, type TableEntry } from "../table.ts";
import {
  handleText,
  INGRESS_HANDLE,
  inQdisc,
  majorOf,
  minorOf,
  onDevice,
  parentText,
  TC_H_INGRESS,
  TC_H_ROOT,
} from "./handles.ts";
import { optionsAt, readHeader } from "./header.ts";

export const QDISCS = {
  name: "qdiscs",
  title: "Qdiscs",
  nouns: ["qdisc", "qdiscs"],
  operations: ["RTM_NEWQDISC", "RTM_DELQDISC", "RTM_GETQDISC"],
} as const;

export interface QdiscFacts {
  ifindex: number;
  parent: number;
  /** 0 for a default qdisc, and undefined where the kernel picked one unseen. */
  handle: number | undefined;
  kind: string | undefined;
  ingressBlock: number | undefined;
  egressBlock: number | undefined;
  /** Of prio. */
  bands: number | undefined;
}

export type Qdisc = TableEntry<QdiscFacts>;

export interface QdiscEvents {
  /** It is new, and so holds nothing yet. */
  made(ifindex: number, handle: number, row: number): void;
  /** All of a group of handles.ts is gone, but for what `spared` holds. */
  emptied(group: string, spared?: string): void;
  classWentAway(ifindex: number, classId: number): void;
  blockWentAway(index: number): void;
}

/** These have one class, and take any minor number for it. */
const ONE_CLASS = /^(tbf|netem|red|sfb|cbs)$/;

const placeOf = ({ ifindex, parent }: Pick<QdiscFacts, "ifindex" | "parent">) =>
  `${ifindex} ${parent}`;
const withHandle = (ifindex: number, handle: number | undefined) => `handle ${ifindex} ${handle}`;
const belowRoot = (ifindex: number) => `tree ${ifindex}`;
const sharing = (block: number) => `block ${block}`;
const isTop = (parent: number) => parent === TC_H_ROOT || parent === TC_H_INGRESS;
const blocksOf = ({ ingressBlock, egressBlock }: QdiscFacts) =>
  [ingressBlock, egressBlock].filter((index) => index !== undefined);

export class Qdiscs {
  readonly table: Table<QdiscFacts>;
  /** By device: the last row that added or deleted its root. */
  private readonly rootChanges = new Map<number, number>();

  constructor(
    private readonly context: PartContext,
    private readonly events: QdiscEvents,
  ) {
    const rank = (parent: number) => (parent === TC_H_ROOT ? -1 : parent);
    this.table = new Table<QdiscFacts>(context, QDISCS, {
      key: placeOf,
      groups: (facts) => [
        onDevice(facts.ifindex),
        withHandle(facts.ifindex, facts.handle),
        ...(isTop(facts.parent) ? [] : [inQdisc(facts.ifindex, facts.parent)]),
        ...blocksOf(facts).map(sharing),
      ],
      compare: (a, b) => a.ifindex - b.ifindex || rank(a.parent) - rank(b.parent),
      line: (qdisc) => this.line(qdisc),
    });
  }

  /** What hangs from a class, from TC_H_ROOT or from TC_H_INGRESS. */
  at(ifindex: number, parent: number): Qdisc | undefined {
    const hasOneClass = ONE_CLASS.test(this.ownerOf(ifindex, parent)?.facts.kind ?? "");
    const [only] = hasOneClass ? this.table.in(inQdisc(ifindex, parent)) : [];
    return only ?? this.table.get(placeOf({ ifindex, parent }));
  }

  /** qdisc_lookup, for which 0 is no handle. */
  called(ifindex: number, handle: number): Qdisc | undefined {
    const [qdisc] = handle === 0 ? [] : this.table.in(withHandle(ifindex, handle));
    return qdisc;
  }

  /** The qdisc that a class belongs to. */
  ownerOf(ifindex: number, classId: number): Qdisc | undefined {
    return isTop(classId) ? undefined : this.called(ifindex, majorOf(classId));
  }

  /** The one that a request to get or delete means. */
  meant(ifindex: number, parent: number, handle: number): Qdisc | undefined {
    if (parent === 0) return this.called(ifindex, handle);
    const isIngress = parent !== TC_H_ROOT && majorOf(parent) === INGRESS_HANDLE;
    return this.at(ifindex, isIngress ? TC_H_INGRESS : parent);
  }

  /** Whether the device has none but those that are known, and its default ones. */
  areAllKnown(ifindex: number): boolean {
    const isNew = this.context.links.get(ifindex)?.madeIn !== undefined;
    return isNew || this.table.isComplete(onDevice(ifindex));
  }

  /** The same for all but ingress, which a root that the capture shows being made is enough for. */
  isTreeKnown(ifindex: number): boolean {
    return this.areAllKnown(ifindex) || this.table.isComplete(belowRoot(ifindex));
  }

  hasUnknownHandle(ifindex: number): boolean {
    return this.table.in(withHandle(ifindex, undefined)).size > 0;
  }

  rootChangedIn(ifindex: number): number {
    return this.rootChanges.get(ifindex) ?? NONE;
  }

  told(message: KernelMessage): void {
    const facts = this.read(message.fields);
    if (!facts) return;
    const { ifindex, parent, handle } = facts;
    if (message.operation === "RTM_DELQDISC") {
      this.clear(ifindex, parent, message.row);
      return;
    }
    const old = this.at(ifindex, parent);
    const isSame = old?.facts.kind === facts.kind && (old?.facts.handle ?? handle) === handle;
    if (old && !isSame) this.clear(ifindex, parent, message.row);
    else if (old) this.table.change(old, facts);
    this.dropLostBands(this.table.told(message, facts));
  }

  acknowledged(request: PartMessage, ack: number): void {
    const facts = this.read(request.fields);
    if (!facts || request.operation === "RTM_GETQDISC") return;
    const { ifindex, parent } = facts;
    const isDelete = request.operation === "RTM_DELQDISC";
    const old = isDelete ? this.meant(ifindex, parent, 0) : this.at(ifindex, parent);
    const isAnnounced = old !== undefined && old.seen > request.row;
    if (!isDelete) this.modified(request, ack, facts, old);
    else if (!isAnnounced) this.clear(ifindex, old?.facts.parent ?? parent, ack);
  }

  /** Newer kernels list only the device that the request names, and older ones all. */
  dumped(request: PartMessage): void {
    const { ifindex } = readHeader(request.fields);
    const isOtherListed = ({ facts, seen }: Qdisc) =>
      facts.ifindex !== ifindex && seen > request.row;
    const isWhole = ifindex === 0 || [...this.table.all()].some(isOtherListed);
    for (const gone of this.table.keepListed(request, isWhole ? undefined : onDevice(ifindex)))
      if (gone.facts.handle !== 0) this.destroy(gone);
  }

  /** Takes a qdisc away with all that it holds. */
  destroy(qdisc: Qdisc | undefined): void {
    if (!qdisc) return;
    const { ifindex, handle } = qdisc.facts;
    this.table.remove(qdisc);
    for (const block of blocksOf(qdisc.facts))
      if (this.table.in(sharing(block)).size === 0) this.events.blockWentAway(block);
    // The handle may have passed to a qdisc that a dump has just listed.
    if (!handle || this.called(ifindex, handle)) return;
    for (const child of this.table.in(inQdisc(ifindex, handle))) this.destroy(child);
    this.events.emptied(inQdisc(ifindex, handle));
  }

  private modified(request: PartMessage, ack: number, asked: QdiscFacts, old?: Qdisc): void {
    const { ifindex, parent } = asked;
    const given = asked.handle === 0 ? undefined : asked.handle;
    const handle = parent === TC_H_INGRESS ? INGRESS_HANDLE : given;
    const isExclusive = (request.flags & NLM_F_EXCL) !== 0;
    const isAlike =
      old !== undefined &&
      old.facts.handle !== 0 &&
      (asked.kind ?? old.facts.kind) === old.facts.kind &&
      (handle === undefined || handle === old.facts.handle || !(request.flags & NLM_F_CREATE));
    if (old && old.seen > request.row) this.table.acknowledged(request, ack, old.facts);
    else if (isAlike && !isExclusive) {
      const facts = { ...old.facts, bands: asked.bands ?? old.facts.bands };
      if (request.fields.has("TCA_OPTIONS")) this.table.acknowledged(request, ack, facts);
      this.dropLostBands(old);
      return;
    } else {
      // With nothing known of the place, NLM_F_REPLACE may as well have changed what was there.
      if (old || isExclusive) this.clear(ifindex, parent, ack);
      else if (parent === TC_H_ROOT) this.rootChanges.set(ifindex, ack);
      this.table.acknowledged(request, ack, { ...asked, handle });
    }
    const known = this.at(ifindex, parent)?.facts.handle;
    const wasFree = !isAlike && (old !== undefined || this.areAllKnown(ifindex));
    if (!isExclusive && !wasFree) return;
    if (known) this.events.made(ifindex, known, ack);
    if (parent === TC_H_ROOT) this.table.coverage.complete(ack, belowRoot(ifindex));
  }

  /** Empties a place. All but ingress hangs from the root, whether or not the way there is known. */
  private clear(ifindex: number, parent: number, row: number): void {
    this.destroy(this.at(ifindex, parent));
    if (parent === TC_H_INGRESS) this.events.emptied(inQdisc(ifindex, INGRESS_HANDLE));
    if (parent !== TC_H_ROOT) return;
    this.rootChanges.set(ifindex, row);
    for (const qdisc of this.table.in(onDevice(ifindex)))
      if (qdisc.facts.parent !== TC_H_INGRESS) this.table.remove(qdisc);
    this.events.emptied(onDevice(ifindex), inQdisc(ifindex, INGRESS_HANDLE));
  }

  private dropLostBands({ facts: { ifindex, handle, bands } }: Qdisc): void {
    if (!handle || bands === undefined) return;
    for (let band = bands + 1; band <= 16; band++)
      this.events.classWentAway(ifindex, handle + band);
  }

  /** A change by handle, and its notification, have no parent. Undefined where it is not known either. */
  private read(fields: Fields): QdiscFacts | undefined {
    const { ifindex, handle, kind, ...header } = readHeader(fields);
    const parent = header.parent || this.called(ifindex, handle)?.facts.parent;
    if (parent === undefined) return undefined;
    const isIngress = /^(ingress|clsact)$/.test(kind ?? "") && minorOf(parent) !== 0xffff;
    return {
      ifindex,
      parent: isIngress ? TC_H_INGRESS : parent,
      handle,
      kind,
      ingressBlock: fields.number("TCA_INGRESS_BLOCK"),
      egressBlock: fields.number("TCA_EGRESS_BLOCK"),
      bands: kind === "prio" ? fields.number("TCA_OPTIONS", "bands") : undefined,
    };
  }

  private line({ facts, row, seen }: Qdisc) {
    const { ifindex, parent, kind = null, ingressBlock, egressBlock } = facts;
    const device = this.context.device(ifindex, seen);
    const handle = facts.handle === undefined ? null : handleText(facts.handle);
    const options = optionsAt(this.context, row);
    const text = words(
      "qdisc",
      kind,
      handle,
      `dev ${device} ${parentText(parent)}`,
      ingressBlock && `ingress_block ${ingressBlock}`,
      egressBlock && `egress_block ${egressBlock}`,
      options,
    );
    return { text, device, kind, handle, parent: handleText(parent), options };
  }
}
