// The replayed state of every host, after some rows of a capture.
import type { Capture } from "../capture/capture.ts";
import { NO_HEADER } from "../capture/message-index.ts";
import { ROUTE } from "../spec/protocols.ts";
import { Describer } from "./describe.ts";
import { createHost, type Host } from "./host.ts";
import type { Line, LineOf, Lines } from "./lines.ts";
import { LISTINGS, partListing, type Listing } from "./listings.ts";
import type { PartRouter } from "./parts/router.ts";
import { getOrAdd, Trails } from "./records.ts";
import { RouteChanges } from "./route-changes.ts";
import type { Rtnetlink } from "./rtnetlink.ts";

/**
 * A row is applied by what the rows up to it say, and columns are reached through the capture each
 * time. So rows that arrive later outdate nothing here.
 */
export class KernelState {
  /** How many rows. */
  applied = 0;
  readonly changes = new RouteChanges();
  readonly describer: Describer;
  private readonly byId = new Map<number, Host>();
  private readonly trails = new Trails();
  private readonly listings = new Map<string, Listing<Line>>();

  constructor(
    private readonly rt: Rtnetlink,
    private readonly capture: Capture,
    private readonly router: PartRouter,
  ) {
    this.describer = new Describer(rt, capture, this.trails);
  }

  get hosts(): Host[] {
    return [...this.byId.values()].sort((a, b) => a.id - b.id);
  }

  applyUntil(end: number): void {
    const { index } = this.capture;
    this.listings.clear();
    while (this.applied < end) {
      const row = this.applied++;
      const protocol = index.protocol[row] ?? ROUTE;
      const isReplayed = protocol === ROUTE || this.router.hasPartsFor(protocol);
      if (isReplayed && !index.has(row, NO_HEADER)) this.hostOf(row).apply(row);
    }
  }

  hostOf(row: number): Host {
    const { rt, capture, trails, changes, router } = this;
    const id = capture.index.host[row] ?? 0;
    return getOrAdd(this.byId, id, () => createHost(id, rt, capture, trails, changes, router));
  }

  listing<K extends string>(kind: K): Listing<LineOf<K>> {
    return getOrAdd(this.listings, kind, () =>
      kind in LISTINGS ? LISTINGS[kind as keyof Lines](this) : partListing(this, kind),
    ) as Listing<LineOf<K>>;
  }
}
