// The VLANs of one host's bridges and their ports.
import { words } from "../../words.ts";
import { NONE } from "../../records.ts";
import type { KernelMessage, PartContext, PartMessage } from "../part.ts";
import { Table, type TableEntry } from "../table.ts";
import {
  including,
  joined,
  overlap,
  rangeText,
  runsOfLink,
  runsOfVlanMessage,
  without,
  type VlanRun,
} from "./vlan-runs.ts";

export const VLANS = {
  name: "bridgeVlans",
  title: "VLANs",
  nouns: ["bridge VLAN", "bridge VLANs"],
  family: "AF_BRIDGE",
  operations: [
    ...["RTM_NEWLINK", "RTM_SETLINK", "RTM_DELLINK", "RTM_GETLINK"],
    ...["RTM_NEWVLAN", "RTM_DELVLAN", "RTM_GETVLAN"],
  ],
} as const;

export interface VlanFacts extends VlanRun {
  ifindex: number;
}

export type Vlan = TableEntry<VlanFacts>;

const onPort = (ifindex: number) => `dev ${ifindex}`;
const isOfLink = ({ operation }: PartMessage) => operation.endsWith("LINK");
const portOf = (message: PartMessage) =>
  (message.fields.number(isOfLink(message) ? "ifi_index" : "ifindex") ?? 0) >>> 0;

export class Vlans {
  readonly table: Table<VlanFacts>;
  /** The last dump of RTM_GETVLAN and its port, whose VLANs may take several messages. */
  private listing = "";

  constructor(
    private readonly context: PartContext,
    private readonly wentAway: (ifindex: number, run: VlanRun) => void,
  ) {
    this.table = new Table(context, VLANS, {
      key: ({ ifindex, first }) => `${ifindex} ${first}`,
      groups: ({ ifindex }) => [onPort(ifindex)],
      compare: (a, b) => a.ifindex - b.ifindex || a.first - b.first,
      line: ({ facts, seen }) => {
        const { first, last, isPvid: pvid, isUntagged: untagged } = facts;
        const device = context.device(facts.ifindex, seen);
        const text = words(
          `dev ${device} vid`,
          rangeText(facts),
          pvid && "pvid",
          untagged && "untagged",
        );
        return { text, device, first, last, pvid, untagged };
      },
    });
  }

  /** In order. */
  of(ifindex: number): Vlan[] {
    return [...this.table.in(onPort(ifindex))].sort((a, b) => a.facts.first - b.facts.first);
  }

  areAllKnown(ifindex: number): boolean {
    return this.table.isComplete(onPort(ifindex));
  }

  told(message: KernelMessage): void {
    const ifindex = portOf(message);
    if (isOfLink(message)) {
      this.linkTold(message, ifindex);
      return;
    }
    const runs = runsOfVlanMessage(message.fields);
    if (runs.length === 0) return;
    const listing = `${message.request} ${ifindex}`;
    const startsAfresh = message.how === "listed" && listing !== this.listing;
    if (message.how === "listed") this.listing = listing;
    if (startsAfresh) this.keepOnly(ifindex, joined(runs));
    for (const facts of this.change(ifindex, runs, message)) this.table.told(message, facts);
  }

  acknowledged(request: PartMessage, ack: number): void {
    const { operation, fields } = request;
    const ifindex = portOf(request);
    // RTM_NEWLINK has no handler for AF_BRIDGE, and on any other device than a bridge "self" is its hardware.
    const isHardware =
      fields.symbols("IFLA_AF_SPEC", "IFLA_BRIDGE_FLAGS").join() === "BRIDGE_FLAGS_SELF" &&
      (this.context.links.get(ifindex)?.kind ?? "bridge") !== "bridge";
    if (operation === "RTM_NEWLINK" || operation.includes("_GET") || isHardware) return;
    const runs = isOfLink(request) ? runsOfLink(fields) : runsOfVlanMessage(fields);
    for (const facts of this.change(ifindex, runs, request))
      this.table.acknowledged(request, ack, facts);
  }

  dumped(request: PartMessage): void {
    const { fields } = request;
    if (isOfLink(request)) {
      const mask = fields.symbols("IFLA_EXT_MASK");
      if (mask.some((flag) => flag.startsWith("RTEXT_FILTER_BRVLAN")))
        this.table.keepListed(request);
    } else if (!fields.symbols("BRIDGE_VLANDB_DUMP_FLAGS").includes("BRIDGE_VLANDB_DUMPF_GLOBAL"))
      this.table.keepListed(request, portOf(request) ? onPort(portOf(request)) : undefined);
  }

  forget(ifindex: number): void {
    this.table.removeGroup(onPort(ifindex));
    this.table.coverage.complete(NONE, onPort(ifindex));
  }

  /**
   * A bridge's notification has all of a port's VLANs, whatever its type: RTM_DELVLAN causes an
   * RTM_DELLINK. One with other content in IFLA_AF_SPEC is a driver's, or about MRP or CFM.
   */
  private linkTold(message: KernelMessage, ifindex: number): void {
    const runs = joined(runsOfLink(message.fields));
    const isOfNone = message.how === "notification" && !message.fields.has("IFLA_AF_SPEC");
    if (runs.length === 0 && !isOfNone) return;
    if (message.fields.has("IFLA_AF_SPEC", "IFLA_BRIDGE_FLAGS")) return;
    const changed = this.keepOnly(ifindex, runs);
    // A notification repeats the VLANs that have nothing to do with its cause.
    for (const run of runs)
      this.table.told(changed.has(run) ? message : { ...message, how: "listed" }, {
        ...run,
        ifindex,
      });
    this.table.coverage.complete(message.row, onPort(ifindex));
  }

  /** Adds or deletes these runs, and gives the entries that the caller is to put for the added ones. */
  private change(ifindex: number, runs: VlanRun[], { operation, row }: PartMessage): VlanFacts[] {
    const isDelete = operation.includes("_DEL");
    const before = this.of(ifindex);
    const start: VlanRun[] = before.map(({ facts }) => facts);
    const after = runs.reduce(isDelete ? without : including, start);
    const added = new Set(after.filter((run) => runs.some((other) => overlap(run, other))));
    for (const run of this.keepOnly(ifindex, after)) {
      const source = added.has(run) ? undefined : before.find(({ facts }) => overlap(facts, run));
      if (!source) continue;
      // What is left of a run that was cut has that run's history.
      const { trail, request, origin } = source;
      const rest = this.table.acknowledged(source, row, { ...run, ifindex });
      this.context.trails.add(Object.assign(rest, { trail, request, origin }), row);
    }
    if (isDelete) for (const run of runs) this.wentAway(ifindex, run);
    return Array.from(added, (run) => ({ ...run, ifindex }));
  }

  /** Drops a port's entries that are not among these runs, and gives the runs that have no entry. */
  private keepOnly(ifindex: number, runs: VlanRun[]): Set<VlanRun> {
    const sign = (run: VlanRun) => `${rangeText(run)} ${run.isPvid} ${run.isUntagged}`;
    const lacking = new Map(runs.map((run) => [sign(run), run]));
    for (const entry of this.table.in(onPort(ifindex)))
      if (!lacking.delete(sign(entry.facts))) this.table.remove(entry);
    return new Set(lacking.values());
  }
}
