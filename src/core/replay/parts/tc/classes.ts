// The classes of one host's qdiscs, applied as tc_ctl_tclass does.
import type { Fields } from "../../../access/fields.ts";
import { NLM_F_CREATE } from "../../../wire/header.ts";
import { words } from "../../words.ts";
import type { KernelMessage, PartContext, PartMessage } from "../part.ts";
import { Table, type TableEntry } from "../table.ts";
import {
  handleText,
  inQdisc,
  majorOf,
  minorOf,
  onDevice,
  parentText,
  TC_H_ROOT,
} from "./handles.ts";
import { optionsAt, readHeader } from "./header.ts";
import type { Qdiscs } from "./qdiscs.ts";

export const CLASSES = {
  name: "classes",
  title: "Classes",
  nouns: ["class", "classes"],
  operations: ["RTM_NEWTCLASS", "RTM_DELTCLASS", "RTM_GETTCLASS"],
} as const;

export interface ClassFacts {
  ifindex: number;
  id: number;
  /** TC_H_ROOT for one at the top of its qdisc. */
  parent: number;
  kind: string | undefined;
}

export type TrafficClass = TableEntry<ClassFacts>;

const keyOf = (ifindex: number, id: number) => `${ifindex} ${id}`;
const below = (ifindex: number, parent: number) => `below ${ifindex} ${parent}`;

export class Classes {
  readonly table: Table<ClassFacts>;

  constructor(
    private readonly context: PartContext,
    private readonly qdiscs: Qdiscs,
    private readonly wentAway: (ifindex: number, id: number) => void,
  ) {
    this.table = new Table(context, CLASSES, {
      key: ({ ifindex, id }) => keyOf(ifindex, id),
      groups: ({ ifindex, id, parent }) => [
        onDevice(ifindex),
        inQdisc(ifindex, id),
        below(ifindex, parent),
      ],
      compare: (a, b) => a.ifindex - b.ifindex || a.id - b.id,
      line: (entry) => this.line(entry),
    });
  }

  get(ifindex: number, id: number): TrafficClass | undefined {
    return this.table.get(keyOf(ifindex, id));
  }

  childrenOf(ifindex: number, id: number): ReadonlySet<TrafficClass> {
    return this.table.in(below(ifindex, id));
  }

  /** Of the qdisc that `id` belongs to. */
  areAllKnown(ifindex: number, id: number): boolean {
    return this.table.isComplete(onDevice(ifindex), inQdisc(ifindex, id));
  }

  /** A request may leave the major number to its parent, and both to the root qdisc. */
  read(fields: Fields): ClassFacts {
    const { ifindex, handle, parent, kind } = readHeader(fields);
    const major =
      majorOf(handle) ||
      (parent === TC_H_ROOT ? 0 : majorOf(parent)) ||
      (this.qdiscs.at(ifindex, TC_H_ROOT)?.facts.handle ?? 0);
    return {
      ifindex,
      id: major + minorOf(handle),
      parent: parent === TC_H_ROOT ? parent : major + minorOf(parent),
      kind,
    };
  }

  told(message: KernelMessage): void {
    const { ifindex, handle: id, parent, kind } = readHeader(message.fields);
    if (message.operation === "RTM_DELTCLASS") this.wentAway(ifindex, id);
    else this.madeInner(this.table.told(message, { ifindex, id, parent, kind }).facts);
  }

  acknowledged(request: PartMessage, ack: number): void {
    const asked = this.read(request.fields);
    const { ifindex, id } = asked;
    const old = this.get(ifindex, id);
    if (request.operation === "RTM_DELTCLASS") this.wentAway(ifindex, id);
    if (request.operation !== "RTM_NEWTCLASS" || majorOf(id) === 0) return;
    // The kernel does not read TCA_KIND here, and a class never moves.
    const kind = this.qdiscs.ownerOf(ifindex, id)?.facts.kind ?? asked.kind;
    const facts = old?.facts ?? { ...asked, kind, parent: this.parentTaken({ ...asked, kind }) };
    this.table.acknowledged(request, ack, facts);
    if (!old && request.flags & NLM_F_CREATE) this.madeInner(facts);
  }

  dumped(request: PartMessage): void {
    const { ifindex, parent } = readHeader(request.fields);
    const scope = parent === 0 ? onDevice(ifindex) : inQdisc(ifindex, parent);
    for (const { facts } of this.table.keepListed(request, scope))
      if (majorOf(facts.id) !== 0) this.wentAway(ifindex, facts.id);
  }

  /** htb puts a class at the top where its parent does not exist, and drr and qfq have no levels. */
  private parentTaken({ ifindex, parent, kind }: ClassFacts): number {
    if (kind === "drr" || kind === "qfq") return TC_H_ROOT;
    if (kind !== "htb" || this.get(ifindex, parent)) return parent;
    return minorOf(parent) === 0 || this.areAllKnown(ifindex, parent) ? TC_H_ROOT : parent;
  }

  /** A class of htb loses its qdisc with its first child. */
  private madeInner({ ifindex, parent, kind }: ClassFacts): void {
    if (kind === "htb" && parent !== TC_H_ROOT)
      this.qdiscs.destroy(this.qdiscs.at(ifindex, parent));
  }

  line({ facts, row, seen }: TrafficClass) {
    const { ifindex, parent, kind = null } = facts;
    const [device, id] = [this.context.device(ifindex, seen), handleText(facts.id)];
    const leafHandle = this.qdiscs.at(ifindex, facts.id)?.facts.handle;
    const leaf = leafHandle ? handleText(leafHandle) : null;
    const options = optionsAt(this.context, row);
    const place = `dev ${device} ${parentText(parent)}`;
    const text = words("class", kind, id, place, leaf && `leaf ${leaf}`, options);
    return { text, device, kind, id, parent: handleText(parent), leaf, options };
  }
}
