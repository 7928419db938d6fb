// The replayed state of every host, after some rows of a capture.
import type { Capture } from "../capture/capture.ts";
import { NO_HEADER } from "../capture/message-index.ts";
import { ROUTE } from "../spec/protocols.ts";
import { Describer } from "./describe.ts";
import { Host } from "./host.ts";
import type { Lines } from "./lines.ts";
import { LISTINGS, type Listing } from "./listings.ts";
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
  private listings: { [K in keyof Lines]?: Listing<Lines[K]> } = {};

  constructor(
    private readonly rt: Rtnetlink,
    private readonly capture: Capture,
  ) {
    this.describer = new Describer(rt, capture, this.trails);
  }

  get hosts(): Host[] {
    return [...this.byId.values()].sort((a, b) => a.id - b.id);
  }

  applyUntil(end: number): void {
    const { index } = this.capture;
    this.listings = {};
    while (this.applied < end) {
      const row = this.applied++;
      if (index.protocol[row] !== ROUTE || index.has(row, NO_HEADER)) continue;
      this.hostOf(row).apply(row);
    }
  }

  hostOf(row: number): Host {
    const { rt, capture, trails, changes } = this;
    const id = capture.index.host[row] ?? 0;
    return getOrAdd(this.byId, id, () => new Host(id, rt, capture, trails, changes));
  }

  listing<K extends keyof Lines>(kind: K): Listing<Lines[K]> {
    const listings: { [Own in K]?: Listing<Lines[Own]> } = this.listings;
    return (listings[kind] ??= LISTINGS[kind](this));
  }
}
