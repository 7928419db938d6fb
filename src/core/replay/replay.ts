// The entry point: the kernel's state as a capture shows it at a row.
import { fromHex } from "../bytes/hex.ts";
import type { Capture } from "../capture/capture.ts";
import { SLICE, type Pause } from "../capture/options.ts";
import type { SpecLibrary } from "../spec/library.ts";
import { tableName } from "./describe-route.ts";
import type { Describer } from "./describe.ts";
import { lackText } from "./gaps.ts";
import type { Host } from "./host.ts";
import { KernelState } from "./kernel-state.ts";
import { KindCensus } from "./kinds.ts";
import type {
  Facets,
  EntryKind,
  Kind,
  LineOf,
  Narrowing,
  NeighbourDetail,
  Requester,
  View,
} from "./lines.ts";
import type { LineTraits } from "./listings.ts";
import { PART_KINDS, PartRouter } from "./parts/router.ts";
import { compileRtnetlink, type Rtnetlink } from "./rtnetlink.ts";

/** Replaying a message or making a line costs several times what indexing one does. */
const STRIDE = SLICE / 8;

export class Replay {
  private state: KernelState;
  private readonly census: KindCensus;

  private constructor(
    private readonly rt: Rtnetlink,
    readonly capture: Capture,
    private readonly router: PartRouter,
  ) {
    this.state = new KernelState(rt, capture, router);
    this.census = new KindCensus(rt, capture, router);
  }

  /** It stands before the first row. Any library will do: only its bundled specs are used. */
  static async of(capture: Capture, library: SpecLibrary): Promise<Replay> {
    const [rt, router] = await Promise.all([
      compileRtnetlink(library),
      PartRouter.of(capture, library),
    ]);
    return new Replay(rt, capture, router);
  }

  /** Loads the specs that the capture has grown to need. `moveTo` does so by itself, and `hostAt` cannot. */
  loadSpecs(): Promise<void> {
    return this.router.load();
  }

  /** Those that any message of the capture is about. */
  get kinds(): Kind[] {
    return this.census.kinds;
  }

  /** What to show first. */
  get firstKind(): string {
    return this.census.first;
  }

  /** The last row that has been applied; -1 at first. */
  get row(): number {
    return this.state.applied - 1;
  }

  /** The hosts that have sent messages of a replayed protocol so far. */
  get hosts(): number[] {
    return this.state.hosts.map(({ id }) => id);
  }

  /**
   * Applies the messages through `row`. Forward it goes on from where it is, also after it was
   * cancelled or the capture has grown; backward it starts again. Let one call end, or cancel it, before the next.
   */
  async moveTo(row: number, pause?: Pause): Promise<void> {
    const end = Math.max(0, Math.min(row + 1, this.capture.count));
    if (this.router.lacksSpecs) {
      await this.loadSpecs();
      await pause?.(0);
    }
    if (end < this.state.applied) this.state = new KernelState(this.rt, this.capture, this.router);
    const { state } = this;
    const first = state.applied;
    while (state.applied < end) {
      if (state.applied > first) await pause?.((state.applied - first) / (end - first));
      state.applyUntil(Math.min(state.applied + STRIDE, end));
    }
  }

  /** A row's host as it stood just before that row. It only goes forward, and in one step. */
  hostAt(row: number): Host {
    this.state.applyUntil(row);
    return this.state.hostOf(row);
  }

  get describer(): Describer {
    return this.state.describer;
  }

  /** Why a kind may lack entries, in sentences. It is empty once a whole dump has been seen. */
  gaps(kind: string, host?: number): string[] {
    if (kind === "routeChanges") return [];
    const partKind = PART_KINDS.find(({ name }) => name === kind);
    const hosts = this.state.hosts.filter(({ hasRtnetlink }) => partKind ?? hasRtnetlink);
    if (hosts.length === 0)
      return [
        partKind
          ? lackText(partKind.nouns[1], undefined)
          : "The capture has no rtnetlink messages up to here.",
      ];
    const isOneOfMany = host === undefined && hosts.length > 1;
    return hosts
      .filter(({ id }) => (host ?? id) === id)
      .flatMap(({ id, dumps, feed }) =>
        (feed.tables.get(kind)?.coverage.gaps(this.capture) ?? dumps.gaps(kind as EntryKind)).map(
          (gap) => (isOneOfMany ? `Host ${id}: ${gap}` : gap),
        ),
      );
  }

  async view<K extends string>(
    kind: K,
    narrowing: Narrowing = {},
    pause?: Pause,
  ): Promise<View<LineOf<K>>> {
    const listing = this.state.listing(kind);
    const { describer } = this.state;
    const searched = (narrowing.search ?? "").toLowerCase().split(/\s+/).filter(Boolean);
    const isFound = (position: number) => {
      const text = listing.line(position).text.toLowerCase();
      return searched.every((word) => text.includes(word));
    };
    const positions = new Uint32Array(listing.count);
    let found = 0;
    await forEachPosition(listing.count, pause, (position) => {
      if (
        fits(describer, listing.traits(position), narrowing) &&
        (searched.length === 0 || isFound(position))
      )
        positions[found++] = position;
    });
    return {
      count: found,
      lines: (first, count) =>
        Array.from(
          positions.subarray(Math.max(first, 0), Math.max(0, Math.min(first + count, found))),
          (position) => listing.line(position),
        ),
    };
  }

  /** The tables by number, and the requesters with the busiest first. */
  async facets(kind: "routes" | "routeChanges", pause?: Pause): Promise<Facets> {
    const { describer } = this.state;
    const listing = this.state.listing(kind);
    const [tables, requesters] = [new Map<number, number>(), new Map<Requester, number>()];
    await forEachPosition(listing.count, pause, (position) => {
      const { table = 0, requester = "unknown" } = listing.traits(position);
      tables.set(table, (tables.get(table) ?? 0) + 1);
      requesters.set(requester, (requesters.get(requester) ?? 0) + 1);
    });
    return {
      tables: Array.from(tables, ([table, count]) => ({
        table,
        name: tableName(describer, table),
        count,
      })).sort((a, b) => a.table - b.table),
      requesters: Array.from(requesters, ([requester, count]) => ({ requester, count })).sort(
        (a, b) => b.count - a.count,
      ),
    };
  }

  /** By the `id` of its line. Undefined where the capture has not shown it yet. */
  neighbour(id: string): NeighbourDetail | undefined {
    const { hosts, describer } = this.state;
    const [hostId, key = ""] = id.split("-");
    const host = hosts.find((own) => String(own.id) === hostId);
    const entry = host?.neighbours.all.get(String.fromCharCode(...fromHex(key)));
    if (!host || !entry) return undefined;
    return {
      neighbour: describer.neighbour(host, entry),
      timeline: describer.timeline(host.neighbours.stepsOf(entry)),
      timers: host.timers.of(entry.family, entry.ifindex),
    };
  }
}

function fits(
  describer: Describer,
  { host, family, table, requester, isDeleted }: LineTraits,
  wanted: Narrowing,
): boolean {
  const agree = <Value>(own: Value | undefined, other: Value | undefined) =>
    own === undefined || other === undefined || own === other;
  return (
    agree(host, wanted.host) &&
    agree(family === undefined ? undefined : describer.family(family), wanted.family) &&
    agree(table, wanted.table) &&
    agree(requester, wanted.requester) &&
    (!isDeleted || wanted.deleted === true)
  );
}

async function forEachPosition(
  count: number,
  pause: Pause | undefined,
  visit: (position: number) => void,
): Promise<void> {
  for (let first = 0; first < count; first += STRIDE) {
    if (first > 0) await pause?.(first / count);
    for (let position = first; position < Math.min(first + STRIDE, count); position++)
      visit(position);
  }
}
