// The VLANs and the forwarding entries of bridges, which depend on each other and on their ports.
import { ROUTE } from "../../../spec/protocols.ts";
import type { KernelMessage, Part, PartContext, PartDefinition, PartMessage } from "../part.ts";
import type { HasTables } from "../table.ts";
import { FDB, Fdb } from "./fdb.ts";
import { VLANS, Vlans } from "./vlans.ts";

export class Bridges implements Part {
  static readonly definition: PartDefinition = {
    protocol: ROUTE,
    specs: ["rt-link", "rt-neigh", "rt-bridge-vlan"],
    kinds: [VLANS, FDB],
  };

  readonly vlans: Vlans;
  readonly fdb: Fdb;
  readonly tables: HasTables["tables"];

  constructor(context: PartContext) {
    this.vlans = new Vlans(context, (ifindex, run) => this.fdb.vlansWentAway(ifindex, run));
    this.fdb = new Fdb(context, this.vlans);
    this.tables = [this.vlans.table, this.fdb.table];
  }

  told(message: KernelMessage): void {
    this.keeperOf(message).told(message);
  }

  acknowledged(request: PartMessage, ack: number): void {
    this.keeperOf(request).acknowledged(request, ack);
    if (request.fields.has("IFLA_PROTINFO", "IFLA_BRPORT_FLUSH"))
      this.fdb.dropLearned(request.fields.number("ifi_index") ?? 0);
  }

  dumped(request: PartMessage): void {
    this.keeperOf(request).dumped(request);
  }

  linkWentDown(ifindex: number): void {
    this.fdb.dropLearned(ifindex);
  }

  linkLeftMaster(ifindex: number): void {
    this.vlans.forget(ifindex);
    this.fdb.leftBridge(ifindex);
  }

  linkWentAway(ifindex: number): void {
    this.vlans.forget(ifindex);
    this.fdb.linkWentAway(ifindex);
  }

  private keeperOf({ operation }: PartMessage) {
    return operation.endsWith("NEIGH") ? this.fdb : this.vlans;
  }
}
