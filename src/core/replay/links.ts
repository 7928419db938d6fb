// The interfaces of one host.
import type { Accessor, Octets } from "../access/record-reader.ts";
import type { ByteView } from "../bytes/view.ts";
import type { Marks } from "../decode/marks.ts";
import { HEADER_SIZE, NLM_F_CREATE, NLM_F_EXCL } from "../wire/header.ts";
import { NONE, type Entry, type Trails } from "./records.ts";
import { ifindexIn, type Rtnetlink } from "./rtnetlink.ts";

/** What is not known is undefined. */
interface LinkValues {
  name?: string;
  kind?: string;
  address?: Octets;
  mtu?: number;
  master?: number;
  operstate?: number;
}

export interface LinkFacts {
  ifindex: number;
  flags: number;
  change: number;
  values: LinkValues;
  /** A request that puts it in another namespace. */
  leaves: boolean;
}

export interface Link extends Entry, LinkValues {
  /** 0 for one that a request made, until the kernel tells its index. */
  ifindex: number;
  flags: number;
  isUp?: boolean;
}

/** Undefined for what is about a bridge port, or about another namespace. */
export function readLink(rt: Rtnetlink, view: ByteView, marks?: Marks): LinkFacts | undefined {
  const { link, linkInfo } = rt;
  const { fields } = link;
  if (!link.read(view, HEADER_SIZE) || fields.ifi_family.integer() === rt.AF_BRIDGE)
    return undefined;
  if (fields.IFLA_TARGET_NETNSID.isPresent) return undefined;
  linkInfo.readFrom(fields.IFLA_LINKINFO);
  const given = (field: Accessor) => (marks && field.hasBlank(marks) ? undefined : field);
  const address = given(fields.IFLA_ADDRESS)?.octets();
  return {
    ifindex: ifindexIn(fields.ifi_index),
    flags: fields.ifi_flags.integerOrZero(),
    change: fields.ifi_change.integerOrZero(),
    values: {
      name: given(fields.IFLA_IFNAME)?.string(),
      kind: given(linkInfo.fields.IFLA_INFO_KIND)?.string(),
      address: address === "" ? undefined : address,
      mtu: given(fields.IFLA_MTU)?.integer(),
      master: given(fields.IFLA_MASTER)?.integer(),
      operstate: given(fields.IFLA_OPERSTATE)?.integer(),
    },
    leaves: fields.IFLA_NET_NS_PID.isPresent || fields.IFLA_NET_NS_FD.isPresent,
  };
}

export function narrowsLinks({ link }: Rtnetlink, view: ByteView): boolean {
  link.read(view, HEADER_SIZE);
  const { IFLA_MASTER, IFLA_LINKINFO, IFLA_TARGET_NETNSID } = link.fields;
  return IFLA_MASTER.isPresent || IFLA_LINKINFO.isPresent || IFLA_TARGET_NETNSID.isPresent;
}

export interface LinkEvents {
  wentDown(ifindex: number, row: number): void;
  wentAway(ifindex: number, row: number): void;
}

export class Links {
  readonly all = new Set<Link>();
  private readonly byIndex = new Map<number, Link>();
  private readonly byName = new Map<string | undefined, Link>();

  constructor(
    private readonly rt: Rtnetlink,
    private readonly trails: Trails,
    private readonly events: LinkEvents,
  ) {}

  get(ifindex: number): Link | undefined {
    return this.byIndex.get(ifindex);
  }

  /** The kernel describes a link. */
  told(
    row: number,
    { ifindex, flags, change, values }: LinkFacts,
    isNotification: boolean,
    isWhole: boolean,
  ): void {
    const { rt } = this;
    const unnumbered = this.byName.get(values.name);
    const link =
      this.byIndex.get(ifindex) ?? (unnumbered?.ifindex === 0 ? unnumbered : this.create());
    const before = summary(link);
    // A wireless event names the link and no more, so it does not say that a master is gone.
    if (isWhole && values.mtu !== undefined) link.master = undefined;
    this.update(link, ifindex, values);
    link.flags = flags;
    this.setUp(link, (flags & rt.IFF_UP) !== 0, (change & rt.IFF_UP) !== 0, row);
    this.trails.note(link, row, isNotification || summary(link) !== before);
  }

  acknowledged(request: number, ack: number, facts: LinkFacts, type: number, flags: number): void {
    const { rt } = this;
    let link = this.named(facts);
    if (facts.leaves) {
      if (!(flags & NLM_F_EXCL)) this.deleted(ack, facts);
      return;
    }
    // Without a name or an index it is for a group, or the kernel picks the name.
    const { name } = facts.values;
    if (!link && !facts.ifindex && (name === undefined || name.includes("%"))) return;
    const isNew =
      !link &&
      type === rt.RTM_NEWLINK &&
      (flags & NLM_F_CREATE) !== 0 &&
      (flags & NLM_F_EXCL) !== 0;
    link ??= this.create();
    if (link.seen < request) {
      // The kernel takes IFLA_OPERSTATE only as a hint.
      this.update(link, facts.ifindex || link.ifindex, { ...facts.values, operstate: undefined });
      if (isNew) link.isUp = false;
      const mask = (facts.change || (facts.flags ? rt.settableFlags : 0)) & rt.settableFlags;
      const isUp = (facts.flags & rt.IFF_UP) !== 0;
      link.flags = (link.flags & ~mask) | (facts.flags & mask);
      if (mask & rt.IFF_UP && link.isUp !== isUp) {
        link.flags &= ~(rt.IFF_RUNNING | rt.IFF_LOWER_UP);
        link.operstate = undefined;
        this.setUp(link, isUp, true, ack);
      }
    }
    this.trails.add(link, request);
    this.trails.add(link, ack);
  }

  deleted(row: number, facts: LinkFacts): void {
    const link = this.named(facts);
    if (link) this.remove(link, row);
    else if (facts.ifindex) this.events.wentAway(facts.ifindex, row);
  }

  keepSeenSince(start: number, done: number): void {
    for (const link of this.all) if (link.seen < start) this.remove(link, done);
  }

  private named({ ifindex, values }: LinkFacts): Link | undefined {
    return ifindex ? this.byIndex.get(ifindex) : this.byName.get(values.name);
  }

  private create(): Link {
    const link = { ifindex: 0, flags: 0, trail: NONE, seen: NONE };
    this.all.add(link);
    return link;
  }

  private update(link: Link, ifindex: number, values: LinkValues): void {
    this.forgetName(link);
    link.ifindex = ifindex;
    link.name = values.name ?? link.name;
    link.kind = values.kind ?? link.kind;
    link.address = values.address ?? link.address;
    link.mtu = values.mtu ?? link.mtu;
    link.master = values.master === 0 ? undefined : (values.master ?? link.master);
    link.operstate = values.operstate ?? link.operstate;
    if (ifindex) this.byIndex.set(ifindex, link);
    if (link.name !== undefined) this.byName.set(link.name, link);
  }

  private setUp(link: Link, isUp: boolean, saysChanged: boolean, row: number): void {
    const wasUp = link.isUp ?? saysChanged;
    link.isUp = isUp;
    if (wasUp && !isUp && link.ifindex) this.events.wentDown(link.ifindex, row);
  }

  private forgetName(link: Link): void {
    if (this.byName.get(link.name) === link) this.byName.delete(link.name);
  }

  private remove(link: Link, row: number): void {
    this.all.delete(link);
    this.byIndex.delete(link.ifindex);
    this.forgetName(link);
    if (link.ifindex) this.events.wentAway(link.ifindex, row);
  }
}

function summary({ name, flags, address, mtu, master, operstate }: Link): string {
  return [name, flags, address, mtu, master, operstate].join();
}
