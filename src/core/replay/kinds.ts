// Which kinds of entry a capture has messages about.
import type { Capture } from "../capture/capture.ts";
import { NO_HEADER } from "../capture/message-index.ts";
import { ROUTE } from "../spec/protocols.ts";
import type { EntryKind, Kind } from "./lines.ts";
import { familyByte } from "./messages.ts";
import { isLookup, PART_KINDS, type PartRouter } from "./parts/router.ts";
import { getOrAdd } from "./records.ts";
import type { Rtnetlink } from "./rtnetlink.ts";

export const BASIC_KINDS: readonly Kind[] = [
  { name: "links", title: "Links", nouns: ["link", "links"] },
  { name: "addresses", title: "Addresses", nouns: ["address", "addresses"] },
  { name: "routes", title: "Routes", nouns: ["route", "routes"] },
  { name: "routeChanges", title: "Route changes", nouns: ["change", "changes"] },
  { name: "neighbours", title: "Neighbours", nouns: ["neighbour", "neighbours"] },
];

export const KINDS: readonly Kind[] = [
  ...BASIC_KINDS,
  ...PART_KINDS.map(({ name, title, nouns }) => ({ name, title, nouns })),
];

/** What each type of message changes. */
export const kindsByType = (rt: Rtnetlink): Map<number, EntryKind> =>
  new Map([
    [rt.RTM_NEWLINK, "links"],
    [rt.RTM_DELLINK, "links"],
    [rt.RTM_SETLINK, "links"],
    [rt.RTM_NEWADDR, "addresses"],
    [rt.RTM_DELADDR, "addresses"],
    [rt.RTM_NEWROUTE, "routes"],
    [rt.RTM_DELROUTE, "routes"],
    [rt.RTM_NEWNEIGH, "neighbours"],
    [rt.RTM_DELNEIGH, "neighbours"],
  ]);

export const kindsByLookup = (rt: Rtnetlink): Map<number, EntryKind> =>
  new Map([
    [rt.RTM_GETLINK, "links"],
    [rt.RTM_GETADDR, "addresses"],
    [rt.RTM_GETROUTE, "routes"],
    [rt.RTM_GETNEIGH, "neighbours"],
  ]);

/** Tools look links up for any work, so of two kinds that are changed as often they tell least. */
const MOST_TELLING = [
  "routes",
  "neighbours",
  ...PART_KINDS.map(({ name }) => name),
  "addresses",
  "links",
];

export class KindCensus {
  /** By the kind's name. */
  private readonly counts = new Map<string, { changes: number; hasEntries: boolean }>();
  private counted = 0;
  /** So that the list does not change under its reader as the capture grows. */
  private settled: string | undefined;
  private readonly changed: ReadonlyMap<number, EntryKind>;
  private readonly lookedUp: ReadonlyMap<number, EntryKind>;

  constructor(
    private readonly rt: Rtnetlink,
    private readonly capture: Capture,
    private readonly router: PartRouter,
  ) {
    this.changed = kindsByType(rt);
    this.lookedUp = kindsByLookup(rt);
  }

  /** In the order of State. */
  get kinds(): Kind[] {
    this.catchUp();
    return KINDS.filter(({ name }) => this.counts.has(name === "routeChanges" ? "routes" : name));
  }

  /** The kind that most requests change, or else the most telling that has entries. */
  get first(): string {
    this.catchUp();
    const weight = (name: string) => {
      const count = this.counts.get(name);
      return count ? count.changes + Number(count.hasEntries) : -1;
    };
    const first =
      this.settled ??
      MOST_TELLING.reduce((best, name) => (weight(name) > weight(best) ? name : best));
    if (first !== "links" && weight(first) > 1) this.settled = first;
    return first;
  }

  private catchUp(): void {
    const { rt, capture, router } = this;
    const { index } = capture;
    // The rows that it has no specs for yet would pass for nobody's.
    if (router.lacksSpecs) return;
    for (; this.counted < capture.count; this.counted++) {
      const row = this.counted;
      for (const taker of router.takersOf(row))
        for (const { name } of taker.kinds) this.count(name, row, isLookup(taker));
      if (index.protocol[row] !== ROUTE || index.has(row, NO_HEADER)) continue;
      const changed = this.changed.get(index.type(row));
      const kind = changed ?? this.lookedUp.get(index.type(row));
      if (kind && familyByte(capture, row) !== rt.AF_BRIDGE) this.count(kind, row, !changed);
    }
  }

  private count(kind: string, row: number, isOnlyAsked: boolean): void {
    const count = getOrAdd(this.counts, kind, () => ({ changes: 0, hasEntries: false }));
    if (isOnlyAsked) return;
    count.hasEntries = true;
    if (this.capture.role(row) === "request") count.changes++;
  }
}
