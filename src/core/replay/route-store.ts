// The routes of one host. A route keeps a row, and its facts are read again when they are needed.
import { getOrAdd, NONE, type Entry } from "./records.ts";
import type { Hop, RouteFacts } from "./route-facts.ts";
import type { Rtnetlink } from "./rtnetlink.ts";

export interface Route extends Entry {
  key: string;
  /** The message that describes it. */
  row: number;
  metric: number;
  /** The interface of its only hop, or 0. It saves reading the many routes to fe80::/64. */
  ifindex: number;
  /** A message that went to its requester's port, or NONE. */
  origin: number;
  /** What has changed since `row`. */
  amended: Amendment | undefined;
  /** The next with this key, in the kernel's order. */
  next: Route | undefined;
}

export type Amendment = Partial<Pick<RouteFacts, "hops" | "preferredSource">>;

/** What a nexthop object stands for. */
export interface ObjectHops {
  hops: Hop[];
  isBlackhole: boolean;
  /** The last row that described or changed it or a member. */
  seen: number;
}

/** What a route goes away with. */
export const onLink = (ifindex: number): number => ifindex;
export const onNexthop = (id: number): number => -id;
export const onNexthopLink = (ifindex: number): number => 2 ** 32 + ifindex;
export const onAddress = (address: string): string => address;
type Dependency = number | string;

export class RouteStore {
  /** Every table that has had a route. */
  readonly tables = new Set<number>();
  /** By family, then by key. */
  private readonly byFamily: (Map<string, Route> | undefined)[] = [];
  private readonly dependants = new Map<Dependency, Set<Route>>();

  constructor(
    private readonly rt: Rtnetlink,
    readonly read: (row: number) => RouteFacts,
    private readonly hopsOf: (nexthopId: number) => ObjectHops | undefined,
  ) {}

  /** With the hops of its nexthop object, which can change with no word about the route. */
  factsOf(route: Route): RouteFacts {
    const facts = this.ownFacts(route);
    const object = facts.nexthopId ? this.objectOf(route, facts) : undefined;
    if (!object) return facts;
    const { RTN_BLACKHOLE, RTN_UNICAST } = this.rt;
    // The kernel shows any route to a blackhole object as a blackhole.
    const isShownSo = facts.type === RTN_BLACKHOLE && !facts.isRequest;
    if (isShownSo && object.isBlackhole) return facts;
    const ownType = isShownSo && object.seen > route.row ? RTN_UNICAST : facts.type;
    return { ...facts, hops: object.hops, type: object.isBlackhole ? RTN_BLACKHOLE : ownType };
  }

  /** Its nexthop object, unless the route's own message gives hops and is newer. */
  objectOf(route: Route, { nexthopId, hops } = this.ownFacts(route)): ObjectHops | undefined {
    const object = nexthopId ? this.hopsOf(nexthopId) : undefined;
    return object && (hops.length === 0 || object.seen > route.row) ? object : undefined;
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

  /** As `dependingOn`, without the copy: nothing may change on the way. */
  eachDependingOn(dependency: Dependency): Iterable<Route> {
    return this.dependants.get(dependency) ?? [];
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
      amended: undefined,
      next,
      trail: NONE,
      seen: row,
    };
    if (before) before.next = route;
    else this.firsts(family).set(key, route);
    this.link(route, facts);
    return route;
  }

  describe(route: Route, known: RouteFacts, row: number, facts: RouteFacts): void {
    const old = known.nexthopId ? this.ownFacts(route) : known;
    route.row = row;
    route.amended = undefined;
    // A dump mostly repeats what is known, and deleting from a large set is slow.
    if (dependenciesOf(old).join() === dependenciesOf(facts).join()) return;
    this.unlink(route, old);
    this.link(route, facts);
  }

  amend(route: Route, amendment: Amendment): void {
    const old = this.ownFacts(route);
    this.unlink(route, old);
    route.amended = { ...route.amended, ...amendment };
    this.link(route, { ...old, ...amendment });
  }

  remove(route: Route): void {
    const facts = this.ownFacts(route);
    this.unlink(route, facts);
    const before = this.at(facts).find(({ next }) => next === route);
    if (before) before.next = route.next;
    else if (route.next) this.firsts(facts.family).set(route.key, route.next);
    else this.firsts(facts.family).delete(route.key);
  }

  private ownFacts({ row, amended }: Route): RouteFacts {
    const facts = this.read(row);
    return amended ? { ...facts, ...amended } : facts;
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
  const onHop = nexthopId ? onNexthopLink : onLink;
  const dependencies: Dependency[] = hops.map(({ ifindex }) => onHop(ifindex));
  if (nexthopId) dependencies.push(onNexthop(nexthopId));
  if (preferredSource) dependencies.push(onAddress(preferredSource));
  return dependencies;
}
