// The IPv4 and IPv6 addresses of one host.
import { octetsOfWord, type Octets } from "../access/record-reader.ts";
import type { ByteView } from "../bytes/view.ts";
import { HEADER_SIZE } from "../wire/header.ts";
import { prefixOf } from "./octets.ts";
import { getOrAdd, NONE, type Entry, type Trails } from "./records.ts";
import { addressSize, ifindexIn, isIp, type Rtnetlink } from "./rtnetlink.ts";

export interface AddressFacts {
  /** What tells two addresses apart: IPv4 can have one address with several prefixes, IPv6 cannot. */
  key: string;
  family: number;
  ifindex: number;
  local: Octets;
  /** IFA_ADDRESS: the peer, or the address again. */
  peer: Octets;
  length: number;
  scope: number;
  flags: number;
  label: string | undefined;
}

export interface Address extends Entry, AddressFacts {}

export function readAddress(rt: Rtnetlink, view: ByteView): AddressFacts | undefined {
  const { fields } = rt.address;
  if (!rt.address.read(view, HEADER_SIZE)) return undefined;
  const family = fields.ifa_family.integerOrZero();
  if (!isIp(rt, family) || fields.IFA_TARGET_NETNSID.isPresent) return undefined;
  const size = addressSize(rt, family);
  const peer = fields.IFA_ADDRESS.octets(size);
  const local = fields.IFA_LOCAL.octets(size) || (family === rt.AF_INET6 ? peer : "");
  const [length, ifindex] = [fields.ifa_prefixlen.integerOrZero(), ifindexIn(fields.ifa_index)];
  const subnet =
    family === rt.AF_INET ? octetsOfWord(length) + prefixOf(peer || local, length, size) : "";
  return {
    key: [octetsOfWord(ifindex), String.fromCharCode(family), local, subnet].join(""),
    family,
    ifindex,
    local,
    peer,
    length,
    scope: fields.ifa_scope.integerOrZero(),
    flags: fields.IFA_FLAGS.integer() ?? fields.ifa_flags.integerOrZero(),
    label: fields.IFA_LABEL.string(),
  };
}

export function narrowsAddresses({ address }: Rtnetlink, view: ByteView): boolean {
  address.read(view, HEADER_SIZE);
  const { ifa_index, IFA_TARGET_NETNSID } = address.fields;
  return ifa_index.integerOrZero() !== 0 || IFA_TARGET_NETNSID.isPresent;
}

export class Addresses {
  /** By interface: the row that last took its last IPv4 address. */
  readonly emptiedIn = new Map<number, number>();
  /** By family, then by interface, then by key. */
  private readonly families = new Map<number, Map<number, Map<string, Address>>>();
  private readonly holders = new Map<Octets, Set<Address>>();
  private lastAnnouncedDelete = NONE;

  constructor(
    private readonly rt: Rtnetlink,
    private readonly trails: Trails,
    private readonly wentAway: (address: AddressFacts, row: number) => void,
  ) {}

  all(family: number): Address[] {
    return [...this.each(family)];
  }

  *each(family: number): Generator<Address> {
    for (const own of this.families.get(family)?.values() ?? []) yield* own.values();
  }

  on(family: number, ifindex: number): Map<string, Address> {
    const links = getOrAdd(this.families, family, () => new Map<number, Map<string, Address>>());
    return getOrAdd(links, ifindex, () => new Map<string, Address>());
  }

  isHeld(local: Octets): boolean {
    return this.holders.has(local);
  }

  holding(local: Octets): Address[] {
    return [...(this.holders.get(local) ?? [])];
  }

  told(row: number, facts: AddressFacts, isNotification: boolean): void {
    this.trails.note(this.put(facts), row, isNotification);
  }

  acknowledged(request: number, ack: number, facts: AddressFacts): void {
    const known = this.on(facts.family, facts.ifindex).get(facts.key);
    // A replace changes the lifetimes and little else, so the kernel's description stays.
    const address =
      known ?? this.put(facts.family === this.rt.AF_INET ? facts : withScope(this.rt, facts));
    this.trails.add(address, request);
    this.trails.add(address, ack);
  }

  deleteAnnounced(row: number, facts: AddressFacts): void {
    this.lastAnnouncedDelete = row;
    const address = this.on(facts.family, facts.ifindex).get(facts.key);
    if (address) this.remove(address);
    this.wentAway(facts, row);
  }

  deleteAcknowledged(request: number, ack: number, facts: AddressFacts): void {
    if (this.lastAnnouncedDelete > request) return;
    const own = this.on(facts.family, facts.ifindex);
    const address =
      own.get(facts.key) ??
      (facts.family === this.rt.AF_INET
        ? [...own.values()].find((known) => deletes(facts, known))
        : undefined);
    if (!address) return;
    this.remove(address);
    this.wentAway(address, ack);
  }

  keepSeenSince(family: number, start: number): void {
    for (const address of this.all(family)) if (address.seen < start) this.remove(address);
  }

  remove(address: Address): void {
    const { family, ifindex, key, local } = address;
    this.on(family, ifindex).delete(key);
    const holders = this.holders.get(local);
    if (holders?.delete(address) && holders.size === 0) this.holders.delete(local);
  }

  private put(facts: AddressFacts): Address {
    const address = getOrAdd(this.on(facts.family, facts.ifindex), facts.key, () => {
      const added = { ...facts, trail: NONE, seen: NONE };
      getOrAdd(this.holders, facts.local, () => new Set()).add(added);
      return added;
    });
    return Object.assign(address, facts);
  }
}

/** inet_rtm_deladdr: what a request leaves out matches anything. */
function deletes({ local, label, peer, length }: AddressFacts, known: Address): boolean {
  const sameSubnet = () =>
    length === known.length &&
    prefixOf(peer, length, 4) === prefixOf(known.peer || known.local, length, 4);
  return (
    (!local || local === known.local) &&
    (label === undefined || known.label === undefined || label === known.label) &&
    (!peer || sameSubnet())
  );
}

const SCOPES_V6 = [
  { prefix: prefixOf("\xfe\x80", 10, 16), length: 10, scope: "RT_SCOPE_LINK" },
  { prefix: prefixOf("\xfe\xc0", 10, 16), length: 10, scope: "RT_SCOPE_SITE" },
  { prefix: "\x01".padStart(16, "\0"), length: 128, scope: "RT_SCOPE_HOST" },
] as const;

/** IPv6 takes the scope from the address, whatever the request says. */
function withScope(rt: Rtnetlink, facts: AddressFacts): AddressFacts {
  const range = SCOPES_V6.find(
    ({ prefix, length }) => prefixOf(facts.local, length, 16) === prefix,
  );
  return { ...facts, scope: rt[range?.scope ?? "RT_SCOPE_UNIVERSE"] };
}
