// Qdiscs, classes and filters, which hold each other and so go away together.
import { ROUTE } from "../../../spec/protocols.ts";
import type { KernelMessage, Part, PartContext, PartDefinition, PartMessage } from "../part.ts";
import type { HasTables } from "../table.ts";
import { CLASSES, Classes } from "./classes.ts";
import { inBlock } from "./filter-facts.ts";
import { FILTERS, Filters } from "./filters.ts";
import { inQdisc, onDevice, TCM_IFINDEX_MAGIC_BLOCK } from "./handles.ts";
import { QDISCS, Qdiscs } from "./qdiscs.ts";

export class TrafficControl implements Part {
  static readonly definition: PartDefinition = {
    protocol: ROUTE,
    specs: ["tc"],
    kinds: [QDISCS, CLASSES, FILTERS],
  };

  readonly qdiscs: Qdiscs;
  readonly classes: Classes;
  readonly filters: Filters;
  readonly tables: HasTables["tables"];

  constructor(context: PartContext) {
    this.qdiscs = new Qdiscs(context, {
      made: (ifindex, handle, row) => {
        for (const { table } of [this.classes, this.filters])
          table.coverage.complete(row, inQdisc(ifindex, handle));
      },
      emptied: (group, spared) => this.empty(group, spared),
      classWentAway: (ifindex, id) => this.removeClass(ifindex, id),
      blockWentAway: (parent) =>
        this.filters.table.removeGroup(inBlock({ ifindex: TCM_IFINDEX_MAGIC_BLOCK, parent })),
    });
    this.classes = new Classes(context, this.qdiscs, (ifindex, id) =>
      this.removeClass(ifindex, id),
    );
    this.filters = new Filters(context, this.qdiscs);
    this.tables = [this.qdiscs.table, this.classes.table, this.filters.table];
  }

  told(message: KernelMessage): void {
    this.keeperOf(message).told(message);
  }

  acknowledged(request: PartMessage, ack: number): void {
    this.keeperOf(request).acknowledged(request, ack);
  }

  dumped(request: PartMessage): void {
    this.keeperOf(request).dumped(request);
  }

  linkWentAway(ifindex: number): void {
    for (const qdisc of this.qdiscs.table.in(onDevice(ifindex))) this.qdiscs.destroy(qdisc);
    this.empty(onDevice(ifindex));
  }

  private keeperOf({ operation }: PartMessage) {
    if (operation.endsWith("QDISC")) return this.qdiscs;
    return operation.endsWith("TCLASS") ? this.classes : this.filters;
  }

  private empty(group: string, spared = ""): void {
    const [classes, filters] = [this.classes.table, this.filters.table];
    classes.removeGroup(group);
    for (const filter of filters.in(group))
      if (!filters.in(spared).has(filter)) filters.remove(filter);
  }

  private removeClass(ifindex: number, id: number): void {
    this.classes.table.remove(this.classes.get(ifindex, id));
    this.qdiscs.destroy(this.qdiscs.at(ifindex, id));
    this.filters.table.removeGroup(inBlock({ ifindex, parent: id }));
  }
}
