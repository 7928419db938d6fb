// The interfaces of one host.
import { NLM_F_CREATE, NLM_F_EXCL } from "../wire/header.ts";
import type { LinkFacts, LinkTraits, LinkValues } from "./link-facts.ts";
import { getOrAdd, NONE, type Entry, type Trails } from "./records.ts";
import type { Rtnetlink } from "./rtnetlink.ts";

export interface Link extends Entry, LinkValues, LinkTraits {
  /** 0 for one that a request made, until the kernel tells its index. */
  ifindex: number;
  flags: number;
  isUp?: boolean;
  /** The kernel's last whole description, which has what is too rarely needed to be kept here. */
  toldIn?: number;
  /** The request that made it. */
  madeIn?: number;
  /** The rows that last changed these, or first showed them. */
  upOrDownIn?: number;
  mtuIn?: number;
  masterIn?: number;
  altNamesIn?: number;
  /** The other end of a veth or the like. */
  peer?: Link;
}

/** How an index or a name stopped standing for a link. `unlisted`: a whole dump lacks it. */
export interface Departure {
  how: "deleted" | "moved" | "unlisted" | "renamed";
  row: number;
  link: Link;
}

export interface LinkEvents {
  wentDown(ifindex: number, row: number): void;
  wentAway(ifindex: number, row: number): void;
  leftMaster(ifindex: number, row: number): void;
}

/** The kinds that the kernel deletes with the link underneath. */
const STACKED = /^(vlan|macvlan|macvtap|ipvlan|ipvtap|macsec|vxlan)$/;
const NO_NAMES: readonly string[] = [];
const NO_LINKS: ReadonlySet<Link> = new Set();

export class Links {
  readonly all = new Set<Link>();
  /** Of all that the kernel has described, also those that are gone. */
  highestIndex = 0;
  private readonly byIndex = new Map<number, Link>();
  /** Alternative names too. */
  private readonly byName = new Map<string | undefined, Link>();
  private readonly byLower = new Map<number, Set<Link>>();
  private readonly byMaster = new Map<number, Set<Link>>();
  private readonly byKind = new Map<string, Set<Link>>();
  private readonly departures = new Map<number | string, Departure>();

  constructor(
    private readonly rt: Rtnetlink,
    private readonly trails: Trails,
    private readonly events: LinkEvents,
  ) {}

  /** How many were made by requests, and have an index that the capture has not shown. */
  get unnumbered(): number {
    return this.all.size - this.byIndex.size;
  }

  get(ifindex: number | undefined): Link | undefined {
    return ifindex === undefined ? undefined : this.byIndex.get(ifindex);
  }

  /** By its name or an alternative one, as the kernel looks. */
  called(name: string | undefined): Link | undefined {
    return this.byName.get(name);
  }

  /** The VLANs, macvlans and the like on a link. */
  uppersOf({ ifindex }: Link): ReadonlySet<Link> {
    return this.byLower.get(ifindex) ?? NO_LINKS;
  }

  portsOf({ ifindex }: Link): ReadonlySet<Link> {
    return this.byMaster.get(ifindex) ?? NO_LINKS;
  }

  ofKind(kind: string): ReadonlySet<Link> {
    return this.byKind.get(kind) ?? NO_LINKS;
  }

  /** What became of the last link that had this index or name, if none has it now. */
  departed(indexOrName: number | string): Departure | undefined {
    const link = typeof indexOrName === "number" ? this.get(indexOrName) : this.called(indexOrName);
    return link ? undefined : this.departures.get(indexOrName);
  }

  /** The kernel describes a link. */
  told(row: number, facts: LinkFacts, isNotification: boolean, isWhole: boolean): void {
    const { rt } = this;
    const { ifindex, flags, change, values } = facts;
    const unnumbered = this.called(values.name);
    const link = this.get(ifindex) ?? (unnumbered?.ifindex === 0 ? unnumbered : this.create());
    const before = summary(link);
    // A wireless event names the link and no more, so it does not say that a master is gone.
    if (isWhole && values.mtu !== undefined) {
      const { master = 0, lower = 0, altNames = NO_NAMES } = values;
      this.update(link, ifindex, { ...values, master, lower, altNames }, row);
      Object.assign(link, facts.traits);
      link.toldIn = row;
    } else this.update(link, ifindex, values, row);
    const peer = this.get(facts.peer?.ifindex);
    if (peer) pair(link, peer);
    link.flags = flags;
    this.highestIndex = Math.max(this.highestIndex, ifindex);
    this.setUp(link, (flags & rt.IFF_UP) !== 0, (change & rt.IFF_UP) !== 0, row);
    this.trails.note(link, row, isNotification || summary(link) !== before);
  }

  acknowledged(request: number, ack: number, facts: LinkFacts, type: number, flags: number): void {
    const { rt } = this;
    const creates =
      type === rt.RTM_NEWLINK && (flags & NLM_F_CREATE) !== 0 && (flags & NLM_F_EXCL) !== 0;
    let link = this.meant(facts);
    if (facts.leaves && !(flags & NLM_F_EXCL)) {
      this.deleted(ack, facts);
      return;
    }
    const peer = creates ? this.madePeer(request, ack, facts) : undefined;
    // Without a name or an index it is for a group, or the kernel picks the name.
    if (facts.leaves || (!link && !facts.ifindex && !isLiteral(facts.values.name))) return;
    const isNew = !link && creates;
    link ??= this.create();
    if (creates) link.madeIn = request;
    if (peer) pair(link, peer);
    if (link.seen < request) {
      this.update(link, facts.ifindex || link.ifindex, takenFrom(facts, link), ack);
      if (isNew) this.setUp(link, false, false, ack);
      this.changeFlags(link, facts, ack);
    }
    this.trails.add(link, request);
    this.trails.add(link, ack);
  }

  /** An acknowledged RTM_NEWLINKPROP or RTM_DELLINKPROP. */
  altNamesAcknowledged(ack: number, facts: LinkFacts, areAdded: boolean): void {
    const [link, named = []] = [this.meant(facts), facts.values.altNames];
    if (!link) return;
    const others = (link.altNames ?? []).filter((name) => !named.includes(name));
    this.update(link, link.ifindex, { altNames: areAdded ? [...others, ...named] : others }, ack);
  }

  deleted(row: number, facts: LinkFacts): void {
    const link = this.meant(facts);
    const how = facts.leaves ? "moved" : "deleted";
    if (link) {
      this.remove(link, row, how);
      return;
    }
    if (facts.ifindex) this.events.wentAway(facts.ifindex, row);
    // A notification has come before the ack, or the capture had not shown the link.
    const key = facts.ifindex || facts.calledBy;
    if (key === undefined || this.departures.has(key)) return;
    const { ifindex, calledBy: name } = facts;
    this.departures.set(key, { how, row, link: { ...blank(), ifindex, name } });
  }

  keepSeenSince(start: number, done: number): void {
    for (const link of this.all) if (link.seen < start) this.remove(link, done, "unlisted");
  }

  private meant({ ifindex, calledBy }: LinkFacts): Link | undefined {
    return ifindex ? this.get(ifindex) : this.called(calledBy);
  }

  private create(): Link {
    const link = blank();
    this.all.add(link);
    return link;
  }

  private madePeer(request: number, ack: number, { peer }: LinkFacts): Link | undefined {
    if (!peer || !isLiteral(peer.values.name)) return undefined;
    const link = this.called(peer.values.name) ?? this.create();
    link.madeIn = request;
    if (link.seen < request) {
      this.update(link, peer.ifindex || link.ifindex, peer.values, ack);
      this.setUp(link, false, false, ack);
    }
    this.trails.add(link, request);
    this.trails.add(link, ack);
    return link;
  }

  private update(link: Link, ifindex: number, values: LinkValues, row: number): void {
    this.unfile(link);
    if (link.name !== undefined && (values.name ?? link.name) !== link.name)
      this.departures.set(link.name, { how: "renamed", row, link });
    const { mtu, master, altNames = NO_NAMES } = link;
    link.ifindex = ifindex;
    link.name = values.name ?? link.name;
    link.altNames = values.altNames ?? link.altNames;
    link.kind = values.kind ?? link.kind;
    link.address = values.address ?? link.address;
    link.mtu = values.mtu ?? link.mtu;
    link.master = values.master === 0 ? undefined : (values.master ?? link.master);
    link.operstate = values.operstate ?? link.operstate;
    link.lower = values.lower === 0 ? undefined : (values.lower ?? link.lower);
    link.id = values.id ?? link.id;
    link.vlanProtocol = values.vlanProtocol ?? link.vlanProtocol;
    link.udpPort = values.udpPort ?? link.udpPort;
    this.file(link);
    if (link.mtu !== mtu) link.mtuIn = row;
    if (link.altNames && link.altNames.length !== altNames.length) link.altNamesIn = row;
    if (link.master === master) return;
    link.masterIn = row;
    if (master && ifindex) this.events.leftMaster(ifindex, row);
  }

  private changeFlags(link: Link, { flags, change }: LinkFacts, ack: number): void {
    const { rt } = this;
    const mask = (change || (flags ? rt.settableFlags : 0)) & rt.settableFlags;
    const isUp = (flags & rt.IFF_UP) !== 0;
    link.flags = (link.flags & ~mask) | (flags & mask);
    if (!(mask & rt.IFF_UP) || link.isUp === isUp) return;
    link.flags &= ~(rt.IFF_RUNNING | rt.IFF_LOWER_UP);
    link.operstate = link.hasCarrier = undefined;
    this.setUp(link, isUp, true, ack);
  }

  private setUp(link: Link, isUp: boolean, saysChanged: boolean, row: number): void {
    const wasUp = link.isUp ?? saysChanged;
    if (link.isUp !== isUp) link.upOrDownIn = row;
    link.isUp = isUp;
    if (wasUp && !isUp && link.ifindex) this.events.wentDown(link.ifindex, row);
  }

  private file(link: Link): void {
    const newSet = () => new Set<Link>();
    if (link.ifindex) this.byIndex.set(link.ifindex, link);
    for (const name of namesOf(link)) this.byName.set(name, link);
    if (link.lower) getOrAdd(this.byLower, link.lower, newSet).add(link);
    if (link.master) getOrAdd(this.byMaster, link.master, newSet).add(link);
    if (link.kind) getOrAdd(this.byKind, link.kind, newSet).add(link);
  }

  private unfile(link: Link): void {
    for (const name of namesOf(link)) if (this.called(name) === link) this.byName.delete(name);
    if (link.lower) this.byLower.get(link.lower)?.delete(link);
    if (link.master) this.byMaster.get(link.master)?.delete(link);
    if (link.kind) this.byKind.get(link.kind)?.delete(link);
  }

  private remove(link: Link, row: number, how: Departure["how"]): void {
    if (!this.all.delete(link)) return;
    this.byIndex.delete(link.ifindex);
    this.unfile(link);
    for (const key of [link.ifindex, ...namesOf(link)])
      if (key) this.departures.set(key, { how, row, link });
    if (link.ifindex) this.events.wentAway(link.ifindex, row);
    const { peer } = link;
    if (peer) peer.peer = undefined;
    if (how !== "deleted") return;
    if (peer) this.remove(peer, row, how);
    for (const upper of [...this.uppersOf(link)])
      if (STACKED.test(upper.kind ?? "")) this.remove(upper, row, how);
    for (const port of [...this.portsOf(link)]) this.update(port, port.ifindex, { master: 0 }, row);
  }
}

const blank = (): Link => ({ ifindex: 0, flags: 0, trail: NONE, seen: NONE });

/** With `%d` in a name, the kernel picks a number. */
const isLiteral = (name: string | undefined) => name !== undefined && !name.includes("%");

export const namesOf = ({ name, altNames = [] }: Link): readonly string[] =>
  name === undefined ? altNames : [name, ...altNames];

function pair(link: Link, peer: Link): void {
  link.peer = peer;
  peer.peer = link;
}

/** What the kernel takes from a request that it accepts. */
function takenFrom({ ifindex, values }: LinkFacts, link: Link): LinkValues {
  const { address, mtu, master } = values;
  // Without an index a name only picks the link, and may be an alternative one.
  const isNamed = isLiteral(values.name) && (ifindex !== 0 || link.name === undefined);
  const changes = { name: isNamed ? values.name : undefined, address, mtu, master };
  // IFLA_OPERSTATE is only a hint, and the rest is fixed when the link is made. iproute2 names a
  // port's options by a kind such as "bridge_slave".
  const isFirstWord = link.seen === NONE && !values.kind?.endsWith("_slave");
  return isFirstWord
    ? { ...values, ...changes, operstate: undefined, altNames: undefined }
    : changes;
}

function summary({ name, flags, address, mtu, master, operstate }: Link): string {
  return [name, flags, address, mtu, master, operstate].join();
}
