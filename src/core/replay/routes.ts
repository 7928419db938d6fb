// Applies route messages as net/ipv4/fib_trie.c and net/ipv6/ip6_fib.c do.
import type { Capture } from "../capture/capture.ts";
import { NLM_F_APPEND, NLM_F_CREATE, NLM_F_EXCL, NLM_F_REPLACE } from "../wire/header.ts";
import { errnoAt } from "./messages.ts";
import { getOrAdd, NONE, type Trails } from "./records.ts";
import type { Outcome, RouteChanges } from "./route-changes.ts";
import { routeAt, type RouteFacts } from "./route-facts.ts";
import {
  deletesV4,
  deletesV6,
  joinsMultipath,
  namesHop,
  sameHop,
  sameRoute,
} from "./route-match.ts";
import {
  onlyInterface,
  RouteStore,
  type Amendment,
  type ObjectHops,
  type Route,
} from "./route-store.ts";
import type { Rtnetlink } from "./rtnetlink.ts";

export class Routes {
  readonly store: RouteStore;
  /** The changes for the routes that last went away unasked; the kernel may still announce them. */
  private readonly dropped = new Map<string, number[]>();
  private droppedAt = NONE;

  constructor(
    private readonly rt: Rtnetlink,
    private readonly capture: Capture,
    private readonly trails: Trails,
    readonly changes: RouteChanges,
    /** Whether a route that is not known is not there. */
    private readonly isComplete: (family: number) => boolean,
    hopsOf: (nexthopId: number) => ObjectHops | undefined,
  ) {
    this.store = new RouteStore(rt, (row) => routeAt(rt, capture, row), hopsOf);
  }

  /** A reply of the dump that began at `start`. */
  listed(row: number, facts: RouteFacts, start: number): void {
    const known = this.find(facts);
    if (known) this.store.describe(known.route, known.facts, row, facts);
    const route = known?.route ?? this.store.insert(facts, row, ({ seen }) => seen > start);
    this.trails.note(route, row, false);
  }

  /** What a whole dump did not list is gone. */
  keepSeenSince(family: number, start: number): void {
    for (const route of this.store.all(family)) if (route.seen < start) this.store.remove(route);
  }

  announced(row: number, facts: RouteFacts): void {
    const { capture, changes } = this;
    const isDelete = capture.index.type(row) === this.rt.RTM_DELROUTE;
    const flags = capture.index.flags(row);
    const own = this.requestedChange(row, facts);
    if (isDelete) {
      const wasKnown = this.deleteAnnounced(row, facts, own);
      const earlier = wasKnown || own !== NONE ? undefined : this.takeDropped(facts);
      this.record(earlier ?? own, row, "deleted");
      return;
    }
    const known = this.find(facts);
    if (known && own === NONE && !(flags & (NLM_F_CREATE | NLM_F_REPLACE))) {
      // Only news of a route that was there, such as that hardware has taken it.
      this.store.describe(known.route, known.facts, row, facts);
      this.trails.add(known.route, row);
      return;
    }
    // The kernel says NLM_F_EXCL where it had no other route of this metric.
    if (flags & NLM_F_EXCL)
      for (const stale of this.peers(facts)) if (stale !== known?.route) this.store.remove(stale);
    const old = known?.route ?? (flags & NLM_F_REPLACE ? this.replaceable(facts) : undefined);
    const route = this.put(old, row, facts, flags);
    // A changed nexthop object announces the routes that use it, which stay their owners'.
    if (own !== NONE || !known || !facts.nexthopId) route.origin = row;
    if (own !== NONE) this.trails.add(route, changes.rowOf(own, "row"));
    this.trails.add(route, row);

    let outcome: Outcome = flags & NLM_F_REPLACE ? "replaced" : "added";
    // IPv6 announces a multipath route with its request's NLM_F_REPLACE, even if it is new.
    const mayBeNew =
      facts.family !== this.rt.AF_INET && facts.isMultipath && !facts.nexthopId && !old;
    if (outcome === "replaced" && mayBeNew) outcome = this.outcomeOfUnknownReplace(facts);
    this.record(own, row, outcome);
  }

  /** The ack or the error for a request that `changes` has. */
  answered(row: number, change: number): void {
    const { capture, changes } = this;
    const request = changes.rowOf(change, "row");
    const errno = errnoAt(capture, row);
    if (errno === undefined || changes.rowOf(change, "answer") !== NONE) return;
    changes.setRow(change, "answer", row);
    const isDelete = capture.index.type(request) === this.rt.RTM_DELROUTE;
    const notification = changes.rowOf(change, "notification");
    if (errno !== 0)
      changes.setOutcome(
        change,
        outcomeOfRefusal(this.rt, errno, isDelete, capture.index.flags(request)),
      );
    else if (notification !== NONE) {
      const routes = isDelete ? [] : this.store.at(this.store.read(notification));
      const route = routes.find(({ origin }) => origin === notification);
      if (route) this.trails.add(route, row);
    } else if (isDelete) {
      this.deleteAcknowledged(request, row);
      changes.setOutcome(change, "deleted");
    } else changes.setOutcome(change, this.addAcknowledged(request, row));
  }

  /** Removes a route that goes away with what the message at `cause` removes. */
  drop(route: Route, cause: number): void {
    if (this.droppedAt !== cause) this.dropped.clear();
    this.droppedAt = cause;
    const change = this.changes.add(cause, route.row);
    this.changes.setOutcome(change, "deleted");
    getOrAdd(this.dropped, route.key, (): number[] => []).push(change);
    this.store.remove(route);
  }

  private takeDropped(facts: RouteFacts): number | undefined {
    return this.dropped.get(facts.key)?.find((change) => {
      const route = this.store.read(this.changes.rowOf(change, "described"));
      return route.metric === facts.metric && sameRoute(this.rt, route, facts);
    });
  }

  /** The change whose request caused this notification, or NONE. */
  private requestedChange(row: number, facts: RouteFacts): number {
    const { conversations, index } = this.capture;
    const request = conversations.request[row] ?? NONE;
    if (request === NONE || index.type(request) !== index.type(row)) return NONE;
    const change = this.changes.askedBy(request);
    // Another process can have used the same sequence number.
    return change !== NONE && this.store.read(request).key === facts.key ? change : NONE;
  }

  private record(known: number, notification: number, outcome: Outcome): void {
    const change = known === NONE ? this.changes.add(notification) : known;
    this.changes.setRow(change, "notification", notification);
    this.changes.setOutcome(change, outcome);
  }

  private peers(facts: RouteFacts): Route[] {
    return this.store.at(facts).filter(({ metric }) => metric === facts.metric);
  }

  private find(facts: RouteFacts): { route: Route; facts: RouteFacts } | undefined {
    const ifindex = onlyInterface(facts);
    for (const route of this.peers(facts)) {
      if (ifindex && route.ifindex && route.ifindex !== ifindex) continue;
      const known = this.store.factsOf(route);
      if (sameRoute(this.rt, known, facts)) return { route, facts: known };
    }
    return undefined;
  }

  /** IPv4 replaces the first of a metric; IPv6 prefers one that is as fit for multipath. */
  private replaceable(facts: RouteFacts): Route | undefined {
    const peers = this.peers(facts);
    if (facts.family === this.rt.AF_INET) return peers[0];
    return peers.find((peer) => this.takesHops(peer) === joinsMultipath(facts)) ?? peers[0];
  }

  private takesHops(route: Route): boolean {
    const facts = this.store.factsOf(route);
    const wasRequested = route.origin !== NONE && this.capture.index.port(route.origin) !== 0;
    return joinsMultipath(facts) && (facts.protocol !== this.rt.RTPROT_RA || wasRequested);
  }

  private put(old: Route | undefined, row: number, facts: RouteFacts, flags: number): Route {
    const goesLast = facts.family !== this.rt.AF_INET || (flags & NLM_F_APPEND) !== 0;
    if (old) this.store.describe(old, this.store.factsOf(old), row, facts);
    return old ?? this.store.insert(facts, row, () => goesLast);
  }

  private outcomeOfUnknownReplace({ family }: RouteFacts): Outcome {
    return this.isComplete(family) ? "added" : "added or replaced";
  }

  /** With no notification to say what happened, the request's flags decide. */
  private addAcknowledged(request: number, ack: number): Outcome {
    const facts = this.store.read(request);
    const flags = this.capture.index.flags(request);
    const isV4 = facts.family === this.rt.AF_INET;
    if (flags & NLM_F_EXCL) for (const stale of this.peers(facts)) this.store.remove(stale);
    const known = this.find(facts)?.route;
    let outcome: Outcome = "added";
    let route: Route | undefined;
    if (flags & NLM_F_REPLACE && !(flags & NLM_F_EXCL)) {
      // IPv4 acknowledges the replacing of a route by its equal, and does nothing.
      if (isV4 && known) return "already there";
      const old = this.replaceable(facts);
      outcome = old || !(flags & NLM_F_CREATE) ? "replaced" : this.outcomeOfUnknownReplace(facts);
      route = this.put(old, request, facts, flags);
    } else if (!isV4 && !known && joinsMultipath(facts)) {
      route = this.peers(facts).find((peer) => this.takesHops(peer));
      if (route)
        this.store.amend(route, { hops: [...this.store.factsOf(route).hops, ...facts.hops] });
    }
    route ??= this.put(known, request, facts, flags);
    route.origin = ack;
    this.trails.add(route, request);
    this.trails.add(route, ack);
    return outcome;
  }

  private deleteAnnounced(row: number, facts: RouteFacts, own: number): boolean {
    const known = this.find(facts);
    if (!known) return false;
    const isByHop = facts.family !== this.rt.AF_INET && !facts.nexthopId && facts.hops.length > 0;
    const left = isByHop
      ? known.facts.hops.filter((hop) => !facts.hops.some((gone) => sameHop(hop, gone)))
      : [];
    this.keepHops(known.route, left, own === NONE ? [row] : [this.changes.rowOf(own, "row"), row]);
    return true;
  }

  private deleteAcknowledged(request: number, ack: number): void {
    const facts = this.store.read(request);
    const first = (matches: (route: RouteFacts) => boolean) =>
      this.store
        .at(facts)
        .find(
          (route) =>
            (!facts.metric || facts.metric === route.metric) && matches(this.store.factsOf(route)),
        );
    if (facts.family === this.rt.AF_INET) {
      const route = first((known) => deletesV4(this.rt, facts, known));
      if (route) this.store.remove(route);
      return;
    }
    for (const asked of facts.hops.length > 0 ? facts.hops : [undefined]) {
      const route = first((known) => deletesV6(facts, asked, known));
      if (!route) continue;
      // Without a gateway or RTA_MULTIPATH, all the hops go.
      const { hops, nexthopId } = this.store.factsOf(route);
      const takesOne = asked && !nexthopId && (asked.gateway !== "" || facts.isMultipath);
      const left = takesOne
        ? hops.toSpliced(
            hops.findIndex((hop) => namesHop(asked, hop)),
            1,
          )
        : [];
      this.keepHops(route, left, [request, ack]);
    }
  }

  keepHops(route: Route, hops: RouteFacts["hops"], rows: number[]): void {
    if (hops.length === 0) this.store.remove(route);
    else this.amend(route, { hops }, rows);
  }

  amend(route: Route, amendment: Amendment, rows: number[]): void {
    this.store.amend(route, amendment);
    for (const row of rows) this.trails.add(route, row);
  }
}

function outcomeOfRefusal(rt: Rtnetlink, errno: number, isDelete: boolean, flags: number): Outcome {
  if (isDelete) return errno === rt.ESRCH ? "not there" : "refused";
  if (errno === rt.EEXIST) return "already there";
  return errno === rt.ENOENT && !(flags & NLM_F_CREATE) ? "not there" : "refused";
}
