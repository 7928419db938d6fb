// Nexthop objects and their groups, applied as net/ipv4/nexthop.c does.
import { ROUTE } from "../../spec/protocols.ts";
import { addressText } from "../octets.ts";
import { NONE } from "../records.ts";
import type { Hop } from "../route-facts.ts";
import type { ObjectHops } from "../route-store.ts";
import { words } from "../words.ts";
import { readNexthop, type NexthopFacts } from "./nexthop-facts.ts";
import type { KernelMessage, Part, PartContext, PartDefinition, PartMessage } from "./part.ts";
import { Table, type TableEntry } from "./table.ts";

const NEXTHOPS = {
  name: "nexthops",
  title: "Nexthops",
  nouns: ["nexthop", "nexthops"],
  operations: ["RTM_NEWNEXTHOP", "RTM_DELNEXTHOP", "RTM_GETNEXTHOP"],
} as const;

export type NexthopObject = TableEntry<NexthopFacts>;

/** How an id stopped standing for an object. `emptied`: a group lost its last member. */
export interface NexthopDeparture {
  how: "deleted" | "link down" | "link gone" | "no carrier" | "emptied" | "unlisted";
  row: number;
  facts: NexthopFacts;
}

export interface NexthopEvents {
  wentAway(id: number, row: number): void;
  /** For a group whose members the capture had not shown, so that only its routes have their hops. */
  lostMember(group: number, hop: Hop, row: number): void;
}

const onLink = (ifindex: number) => `link ${ifindex}`;
const withMember = (id: number) => `member ${id}`;

export class Nexthops implements Part {
  static readonly definition: PartDefinition = {
    protocol: ROUTE,
    specs: ["rt-nexthop"],
    kinds: [NEXTHOPS],
  };

  readonly table: Table<NexthopFacts>;
  readonly tables: Table<NexthopFacts>[];
  events: NexthopEvents | undefined;
  private readonly departures = new Map<number, NexthopDeparture>();
  private lastAnnounced: { request: number; facts: NexthopFacts } | undefined;
  private lastDeleted: { row: number; facts: NexthopFacts } | undefined;

  constructor(private readonly context: PartContext) {
    this.table = new Table(context, NEXTHOPS, {
      key: ({ id }) => String(id),
      groups: ({ family, ifindex, members }) => [
        family ?? "groups",
        ...(ifindex ? [onLink(ifindex)] : members.map(({ id }) => withMember(id))),
      ],
      compare: (a, b) => a.id - b.id,
      line: (entry) => this.line(entry),
    });
    this.tables = [this.table];
  }

  get(id: number): NexthopObject | undefined {
    return this.table.get(String(id));
  }

  groupsWith(id: number): ReadonlySet<NexthopObject> {
    return this.table.in(withMember(id));
  }

  /** What became of the last object that had this id, if none has it now. */
  departed(id: number): NexthopDeparture | undefined {
    return this.get(id) ? undefined : this.departures.get(id);
  }

  /** Undefined unless the object and all its members are known. */
  hopsOf(id: number): ObjectHops | undefined {
    const object = this.get(id);
    if (!object) return undefined;
    const { members } = object.facts;
    const found: ObjectHops = { hops: [], isBlackhole: false, seen: object.seen };
    for (const { id: own, weight } of members.length > 0 ? members : [{ id, weight: 1 }]) {
      const member = this.get(own);
      if (!member) return undefined;
      found.seen = Math.max(found.seen, member.seen);
      if (member.facts.isBlackhole) found.isBlackhole = true;
      else found.hops.push(hopOf(member.facts, members.length > 1 ? weight : 1));
    }
    return found;
  }

  told(message: KernelMessage): void {
    const { row, request, how } = message;
    const facts = readNexthop(message.fields);
    if (!facts.id) return;
    if (message.operation === "RTM_DELNEXTHOP") {
      this.lastDeleted = { row, facts };
      this.remove(facts, "deleted", row);
      return;
    }
    if (how === "notification") this.lastAnnounced = { request, facts };
    const deleted = how === "notification" ? this.deletedAlongWith(row) : undefined;
    const entry = this.table.told(message, facts);
    if (!deleted) return;
    // The group only lost a member, so whoever deleted that did not add it.
    if (entry.origin === row) entry.request = entry.origin = NONE;
    this.events?.lostMember(facts.id, hopOf(deleted, 1), row);
  }

  acknowledged(request: PartMessage, ack: number): void {
    const facts = readNexthop(request.fields);
    if (request.operation === "RTM_DELNEXTHOP") this.remove(facts, "deleted", ack);
    if (request.operation !== "RTM_NEWNEXTHOP") return;
    if (this.lastAnnounced?.request === request.row) facts.id = this.lastAnnounced.facts.id;
    if (facts.isResilient) facts.buckets ??= this.get(facts.id)?.facts.buckets;
    if (facts.id) this.table.acknowledged(request, ack, facts);
    else this.table.coverage.skipped(request.row, "unnumbered");
  }

  dumped(request: PartMessage, done: number): void {
    const { fields } = request;
    const { family, ifindex } = readNexthop(fields);
    const scopes = [family, ifindex && onLink(ifindex), fields.has("NHA_GROUPS") && "groups"];
    const [scope, ...more] = scopes.filter((own) => typeof own === "string");
    const isOtherFamily = !family && fields.number("nh_family");
    if (more.length > 0 || isOtherFamily || fields.has("NHA_MASTER") || fields.has("NHA_FDB"))
      this.table.coverage.flaw = "is filtered";
    else
      for (const { facts } of this.table.keepListed(request, scope))
        this.remove(facts, "unlisted", done);
  }

  linkWentDown(ifindex: number, row: number): void {
    this.flush(ifindex, "link down", row);
  }

  linkWentAway(ifindex: number, row: number): void {
    this.flush(ifindex, "link gone", row);
  }

  linkLostCarrier(ifindex: number, row: number): void {
    this.flush(ifindex, "no carrier", row);
  }

  /** nexthop_flush_dev, which announces nothing. */
  private flush(ifindex: number, how: NexthopDeparture["how"], row: number): void {
    for (const { facts } of this.table.in(onLink(ifindex))) this.remove(facts, how, row);
  }

  private remove(named: NexthopFacts, how: NexthopDeparture["how"], row: number): void {
    const { id } = named;
    const entry = this.get(id);
    if (entry || how === "unlisted" || !this.departures.has(id))
      this.departures.set(id, { how, row, facts: entry?.facts ?? named });
    this.table.remove(entry);
    this.events?.wentAway(id, row);
    for (const group of this.groupsWith(id)) {
      const members = group.facts.members.filter((member) => member.id !== id);
      if (members.length === 0) this.remove(group.facts, "emptied", row);
      else this.table.change(group, { ...group.facts, members }, row);
    }
  }

  /** A delete announces its nexthop and then each group that had it, under one sequence number. */
  private deletedAlongWith(row: number): NexthopFacts | undefined {
    const { index } = this.context.capture;
    const { lastDeleted: deleted } = this;
    const isSameRequest =
      deleted &&
      index.sequence(deleted.row) === index.sequence(row) &&
      index.port(deleted.row) === index.port(row) &&
      index.flags(deleted.row) === index.flags(row);
    return isSameRequest && deleted.facts.ifindex ? deleted.facts : undefined;
  }

  private line({ facts, seen }: NexthopObject) {
    const { id, members, buckets, protocol } = facts;
    const gateway = facts.gateway ? addressText(facts.gateway) : null;
    const device = facts.ifindex ? this.context.device(facts.ifindex, seen) : null;
    const group = members.map(({ id: own, weight }) => (weight > 1 ? `${own},${weight}` : own));
    const text = [
      `id ${id}`,
      group.length > 0 && `group ${group.join("/")}`,
      facts.isResilient && "type resilient",
      buckets && `buckets ${buckets}`,
      facts.encapText && `encap ${facts.encapText}`,
      gateway && `via ${gateway}`,
      device && `dev ${device}`,
      facts.isBlackhole && "blackhole",
      protocol && `proto ${protocol}`,
      facts.isOnlink && "onlink",
      facts.isFdb && "fdb",
    ];
    return {
      text: words(...text),
      nexthopId: id,
      family: facts.family ?? null,
      gateway,
      device,
      group: members,
    };
  }
}

function hopOf({ ifindex, gateway, encap }: NexthopFacts, weight: number): Hop {
  return { ifindex, gateway, weight, realms: 0, encap, isDead: false };
}
