// The forwarding entries of one host's bridges and VXLAN devices, and the addresses that other devices receive.
import { HEADER_SIZE, NLM_F_APPEND, NLM_F_REPLACE } from "../../../wire/header.ts";
import { addressText } from "../../octets.ts";
import type { KernelMessage, PartContext, PartMessage } from "../part.ts";
import { Table, type TableEntry } from "../table.ts";
import {
  fdbText,
  isFlooded,
  keyOf,
  readFdb,
  remoteKey,
  tablesAsked,
  type FdbFacts,
} from "./fdb-facts.ts";
import { flushTest, NLM_F_BULK } from "./fdb-flush.ts";
import type { VlanRun } from "./vlan-runs.ts";
import type { Vlans } from "./vlans.ts";

export const FDB = {
  name: "fdb",
  title: "FDB",
  nouns: ["forwarding entry", "forwarding entries"],
  family: "AF_BRIDGE",
  operations: ["RTM_NEWNEIGH", "RTM_DELNEIGH", "RTM_GETNEIGH"],
} as const;

export type FdbEntry = TableEntry<FdbFacts>;

const IFINFOMSG_SIZE = 16;

const onDevice = (ifindex: number) => `dev ${ifindex}`;
const inBridge = (bridge: number) => `bridge ${bridge}`;
const withAddress = (address: string) => `mac ${address}`;
const onDeviceWith = ({ ifindex, address }: FdbFacts) => `dev ${ifindex} ${address}`;
const ages = ({ state, isExternal }: FdbFacts) =>
  (state === "dynamic" || state === "stale") && !isExternal;

export class Fdb {
  readonly table: Table<FdbFacts>;

  constructor(
    private readonly context: PartContext,
    private readonly vlans: Vlans,
  ) {
    this.table = new Table(context, FDB, {
      key: keyOf,
      groups: (facts) => [
        onDevice(facts.ifindex),
        onDeviceWith(facts),
        withAddress(facts.address),
        ...(facts.bridge ? [inBridge(facts.bridge)] : []),
      ],
      compare: (a, b) =>
        a.ifindex - b.ifindex || a.address.localeCompare(b.address) || a.vlan - b.vlan,
      line: (entry) => this.line(entry),
    });
  }

  /** On any device, and in any VLAN. */
  withAddress(address: string): ReadonlySet<FdbEntry> {
    return this.table.in(withAddress(address));
  }

  /** Those with this address on this device, in either table. */
  alike(facts: FdbFacts): FdbEntry[] {
    return [...this.table.in(onDeviceWith(facts))];
  }

  on(ifindex: number): ReadonlySet<FdbEntry> {
    return this.table.in(onDevice(ifindex));
  }

  told(message: KernelMessage): void {
    const facts = readFdb(message.fields);
    if (!facts.address || (message.how === "notification" && this.isRepeat(facts))) return;
    const unplaced = facts.isBridged && this.table.find({ ...facts, bridge: undefined });
    if (unplaced) this.table.change(unplaced, facts);
    if (message.operation === "RTM_DELNEIGH") this.table.remove(this.table.find(facts));
    else if (message.operation === "RTM_NEWNEIGH") this.table.told(message, facts);
  }

  acknowledged(request: PartMessage, ack: number): void {
    const { operation, flags, fields } = request;
    for (const facts of operation === "RTM_GETNEIGH" ? [] : this.meant(request))
      if (operation === "RTM_NEWNEIGH") this.added(request, ack, facts);
      else if (flags & NLM_F_BULK) {
        const isWhole = facts.bridge === facts.ifindex;
        const isTaken = flushTest(fields);
        this.drop(
          isWhole ? inBridge(facts.ifindex) : onDevice(facts.ifindex),
          (own) => own.isBridged === facts.isBridged && isTaken(own),
        );
      } else this.drop(onDeviceWith(facts), (own) => isDeletedBy(facts, own));
  }

  dumped(request: PartMessage): void {
    const { ifindex, bridge } = readFdb(request.fields);
    // Older programs send an ifinfomsg, and its attributes, which may narrow the dump.
    const isBare = request.fields.root.length <= HEADER_SIZE + IFINFOMSG_SIZE;
    if (ifindex && !bridge) this.table.keepListed(request, onDevice(ifindex));
    else if (bridge && !ifindex) this.table.keepListed(request, inBridge(bridge));
    else if (!ifindex && isBare) this.table.keepListed(request);
  }

  /** Of a port or a VXLAN device, or of all ports of a bridge. */
  dropLearned(ifindex: number): void {
    this.drop(onDevice(ifindex), ages);
    this.drop(inBridge(ifindex), ages);
  }

  /** Static entries outlast their VLAN. */
  vlansWentAway(ifindex: number, { first, last }: VlanRun): void {
    const own = this.context.links.get(ifindex)?.address;
    const isOwn = ({ address, state }: FdbFacts) =>
      state === "permanent" && own !== undefined && address === addressText(own);
    this.drop(
      onDevice(ifindex),
      (facts) =>
        facts.isBridged &&
        facts.vlan >= first &&
        facts.vlan <= last &&
        (ages(facts) || isOwn(facts)),
    );
  }

  leftBridge(ifindex: number): void {
    this.drop(onDevice(ifindex), ({ isBridged, bridge }) => isBridged && bridge !== ifindex);
  }

  linkWentAway(ifindex: number): void {
    this.table.removeGroup(onDevice(ifindex));
    this.table.removeGroup(inBridge(ifindex));
  }

  /** Up to Linux 6.12, rtnetlink announces a change of a device's own table again, with the address alone. */
  private isRepeat(facts: FdbFacts): boolean {
    if (facts.isBridged || facts.remote) return false;
    const kind = this.context.links.get(facts.ifindex)?.kind;
    const isKept = ({ facts: other }: FdbEntry) =>
      other.remote !== undefined || other.bridge === facts.ifindex;
    return kind === "vxlan" || kind === "bridge" || this.alike(facts).some(isKept);
  }

  /** What an accepted request is about, in each table that it went to. */
  private meant({ fields }: PartMessage): FdbFacts[] {
    const { links } = this.context;
    const asked = readFdb(fields);
    const { master, self } = tablesAsked(fields);
    const link = links.get(asked.ifindex);
    const known = this.alike(asked).find(({ facts }) => facts.isBridged)?.facts.bridge;
    const bridged = { ...asked, isBridged: true, remote: undefined, sourceVni: undefined };
    if (link?.kind === "bridge") return [{ ...bridged, bridge: asked.ifindex }];
    // With NTF_SELF, NTF_MASTER is ignored on a device that is no port.
    const isPort =
      !self || (link?.master && (links.get(link.master)?.kind ?? "bridge") === "bridge");
    const unlessOwn = (value?: number, own?: number) => (value === own ? undefined : value);
    const remote = asked.remote && {
      ...asked.remote,
      port: unlessOwn(asked.remote.port, link?.udpPort),
      vni: unlessOwn(asked.remote.vni, link?.id),
    };
    const sourceVni = unlessOwn(asked.sourceVni, link?.id);
    return [
      ...(master && isPort ? [{ ...bridged, bridge: link?.master ?? known }] : []),
      ...(self
        ? [{ ...asked, isBridged: false, bridge: undefined, vlan: 0, remote, sourceVni }]
        : []),
    ];
  }

  private added(request: PartMessage, ack: number, asked: FdbFacts): void {
    if (!asked.isBridged) {
      const old = this.alike(asked).find(
        ({ facts }) => !facts.isBridged && facts.sourceVni === asked.sourceVni,
      );
      // Without the flag that it needs, a VXLAN device keeps the remotes that it has.
      const setsRemote = request.flags & (isFlooded(asked.address) ? NLM_F_APPEND : NLM_F_REPLACE);
      const remote = old && !setsRemote ? old.facts.remote : asked.remote;
      const state = asked.remote ? asked.state : "permanent";
      this.table.acknowledged(request, ack, { ...asked, remote, state });
      return;
    }
    const isLearned = asked.isExternal && asked.bridge !== asked.ifindex;
    const facts = isLearned ? { ...asked, state: "dynamic" as const, isSticky: false } : asked;
    this.table.acknowledged(request, ack, facts);
    // Without a VLAN, a bridge adds the entry to each of the port's too.
    for (const { facts: run } of asked.vlan ? [] : this.vlans.of(asked.ifindex))
      for (let vlan = run.first; vlan <= Math.min(run.last, 4094); vlan++)
        this.table.acknowledged(request, ack, { ...facts, vlan });
  }

  private drop(group: string, goes: (facts: FdbFacts) => boolean): void {
    for (const entry of this.table.in(group)) if (goes(entry.facts)) this.table.remove(entry);
  }

  private line({ facts, seen }: FdbEntry) {
    const device = (ifindex: number) => this.context.device(ifindex, seen);
    return {
      text: fdbText(facts, device),
      address: facts.address,
      device: device(facts.ifindex),
      vlan: facts.vlan || null,
      self: !facts.isBridged,
      master: facts.bridge ? device(facts.bridge) : null,
      state: facts.state,
      destination: facts.remote?.address ?? null,
    };
  }
}

function isDeletedBy(asked: FdbFacts, own: FdbFacts): boolean {
  if (asked.isBridged !== own.isBridged) return false;
  if (own.isBridged) return asked.vlan === 0 || asked.vlan === own.vlan;
  const isAnyRemote = [undefined, "0.0.0.0", "::"].includes(asked.remote?.address);
  return (
    asked.sourceVni === own.sourceVni &&
    (isAnyRemote || remoteKey(asked.remote) === remoteKey(own.remote))
  );
}
