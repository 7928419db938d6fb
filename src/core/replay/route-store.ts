// The routes of one host. A route keeps a row, and its facts are read again when they are needed.
import { getOrAdd, NONE, type Entry } from "./records.ts";
import type { Hop, RouteFacts } from "./route-facts.ts";

export interface Route extends Entry {
  key: string;
  /** The message that describes it. */
  row: number;
  metric: number;
  /** The interface of its only hop, or 0. It saves reading the many routes to fe80::/64. */
  ifindex: number;
  /** A message that went to its requester's port, or NONE. */
  origin: number;
  /** Where hops have come or gone since `row`. */
  hops: readonly Hop[] | undefined;
  /** The next with this key, in the kernel's order. */
  next: Route | undefined;
}

/** What a route goes away with. */
export const onLink = (ifindex: number): number => ifindex;
export const onNexthop = (id: number): number => -id;
export const onAddress = (address: string): string => address;
type Dependency = number | string;

export class RouteStore {
  /** Every table that has had a route. */
  readonly tables = new Set<number>();
  /** By family, then by key. */
  private readonly byFamily: (Map<string, Route> | undefined)[] = [];
  private readonly dependants = new Map<Dependency, Set<Route>>();

  constructor(readonly read: (row: number) => RouteFacts) {}

  factsOf({ row, hops }: Route): RouteFacts {
    const facts = this.read(row);
    return hops ? { ...facts, hops } : facts;
  }

  /** The routes with this key, by metric and then in the order that the kernel tries them. */
  at({ family, key }: Pick<RouteFacts, "family" | "key">): Route[] {
    const routes: Route[] = [];
    for (let route = this.firsts(family).get(key); route; route = route.next) routes.push(route);
    return routes;
  }

  all(family: number): Route[] {
    const routes: Route[] = [];
    for (const first of this.firsts(family).values())
      for (let route: Route | undefined = first; route; route = route.next) routes.push(route);
    return routes;
  }

  dependingOn(dependency: Dependency): Route[] {
    return [...(this.dependants.get(dependency) ?? [])];
  }

  /** Among those of its metric, it goes after the last that `follows` takes, or else first. */
  insert(facts: RouteFacts, row: number, follows: (other: Route) => boolean): Route {
    const { key, metric, family } = facts;
    const before = this.at(facts).findLast(
      (other) => other.metric < metric || (other.metric === metric && follows(other)),
    );
    this.tables.add(facts.table);
    const next = before ? before.next : this.firsts(family).get(key);
    const route: Route = {
      key,
      row,
      metric,
      ifindex: 0,
      origin: NONE,
      hops: undefined,
      next,
      trail: NONE,
      seen: row,
    };
    if (before) before.next = route;
    else this.firsts(family).set(key, route);
    this.link(route, facts);
    return route;
  }

  describe(route: Route, old: RouteFacts, row: number, facts: RouteFacts): void {
    route.row = row;
    route.hops = undefined;
    // A dump mostly repeats what is known, and deleting from a large set is slow.
    if (dependenciesOf(old).join() === dependenciesOf(facts).join()) return;
    this.unlink(route, old);
    this.link(route, facts);
  }

  setHops(route: Route, hops: readonly Hop[]): void {
    const old = this.factsOf(route);
    this.unlink(route, old);
    route.hops = hops;
    this.link(route, { ...old, hops });
  }

  remove(route: Route): void {
    const facts = this.factsOf(route);
    this.unlink(route, facts);
    const before = this.at(facts).find(({ next }) => next === route);
    if (before) before.next = route.next;
    else if (route.next) this.firsts(facts.family).set(route.key, route.next);
    else this.firsts(facts.family).delete(route.key);
  }

  private firsts(family: number): Map<string, Route> {
    return (this.byFamily[family] ??= new Map<string, Route>());
  }

  private link(route: Route, facts: RouteFacts): void {
    route.ifindex = onlyInterface(facts);
    for (const dependency of dependenciesOf(facts))
      getOrAdd(this.dependants, dependency, () => new Set<Route>()).add(route);
  }

  private unlink(route: Route, facts: RouteFacts): void {
    for (const dependency of dependenciesOf(facts)) this.dependants.get(dependency)?.delete(route);
  }
}

export function onlyInterface({ hops, nexthopId }: RouteFacts): number {
  return hops.length === 1 && !nexthopId ? (hops[0]?.ifindex ?? 0) : 0;
}

function dependenciesOf({ hops, nexthopId, preferredSource }: RouteFacts): Dependency[] {
  const dependencies: Dependency[] = hops.map(({ ifindex }) => onLink(ifindex));
  if (nexthopId) dependencies.push(onNexthop(nexthopId));
  if (preferredSource) dependencies.push(onAddress(preferredSource));
  return dependencies;
}
