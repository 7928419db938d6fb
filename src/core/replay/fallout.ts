// What the kernel removes, often without a word, along with a link, an address or a nexthop object.
import type { Addresses, AddressFacts } from "./addresses.ts";
import type { Dumps } from "./dumps.ts";
import type { Links } from "./links.ts";
import type { Neighbours } from "./neighbours.ts";
import { NONE } from "./records.ts";
import type { Hop } from "./route-facts.ts";
import { sameHop } from "./route-match.ts";
import { onAddress, onLink, onNexthop, onNexthopLink, type Route } from "./route-store.ts";
import type { Routes } from "./routes.ts";
import type { Rtnetlink } from "./rtnetlink.ts";
import type { Timers } from "./timers.ts";

/** The parts of a host that a removal reaches. */
interface HostState {
  rt: Rtnetlink;
  dumps: Dumps;
  links: Links;
  addresses: Addresses;
  routes: Routes;
  neighbours: Neighbours;
  timers: Timers;
}

/** fib_sync_down_dev and fib6_ifdown: a route goes when all its hops are dead. */
export function linkWentDown(host: HostState, ifindex: number, row: number): void {
  const { rt, routes, addresses, neighbours } = host;
  for (const route of routes.store.dependingOn(onLink(ifindex))) {
    const { family, scope, hops } = routes.store.factsOf(route);
    // IPv4 keeps its addresses, and the local routes to them.
    if (family === rt.AF_INET && scope === rt.RT_SCOPE_HOST) continue;
    if (areDead(host, route, family, without(hops, ifindex))) routes.drop(route, row);
  }
  linkLostNexthops(host, ifindex, row);
  // Whether the other IPv6 addresses stay depends on keep_addr_on_down.
  for (const address of addresses.on(rt.AF_INET6, ifindex).values())
    if (address.scope >= rt.RT_SCOPE_LINK) addresses.remove(address);
  for (const family of rt.ipFamilies) neighbours.flush(family, ifindex, row);
}

/** An IPv4 route goes with any of its hops; an IPv6 route loses only that hop, if it has a live one left. */
export function linkWentAway(host: HostState, ifindex: number, row: number): void {
  const { rt, routes, addresses, neighbours, timers } = host;
  for (const route of routes.store.dependingOn(onLink(ifindex))) {
    const { family, hops } = routes.store.factsOf(route);
    const left = without(hops, ifindex);
    if (family === rt.AF_INET || areDead(host, route, family, left)) routes.drop(route, row);
    else routes.keepHops(route, left, [row]);
  }
  linkLostNexthops(host, ifindex, row);
  for (const family of rt.ipFamilies) {
    for (const address of addresses.on(family, ifindex).values()) addresses.remove(address);
    neighbours.flush(family, ifindex, row);
    timers.forget(family, ifindex);
  }
}

/** nexthop_flush_dev, for the routes that show their object's hops: the capture need not show the object. */
export function linkLostNexthops(host: HostState, ifindex: number, row: number): void {
  for (const route of host.routes.store.dependingOn(onNexthopLink(ifindex)))
    loseHops(host, route, (hop) => hop.ifindex === ifindex, row);
}

export function groupLostMember(host: HostState, group: number, gone: Hop, row: number): void {
  const { store } = host.routes;
  for (const route of store.dependingOn(onNexthop(group))) {
    const { hops } = store.factsOf(route);
    // Another member can have the same hop.
    const first = hops.length > 1 ? hops.findIndex((hop) => sameHop(hop, gone)) : NONE;
    if (!store.objectOf(route)) loseHops(host, route, (_, i) => i === first, row);
  }
}

export function nexthopWentAway({ routes }: HostState, id: number, row: number): void {
  for (const route of routes.store.dependingOn(onNexthop(id))) routes.drop(route, row);
}

/** fib_inetaddr_event. It depends on the other addresses, so it is certain only after a dump of them. */
export function addressWentAway(host: HostState, address: AddressFacts, row: number): void {
  const { rt, routes, addresses, links, neighbours, dumps } = host;
  const { family, ifindex, local } = address;
  // The addresses that go when their link goes down stay their routes' sources.
  if (family === rt.AF_INET6 && links.get(ifindex)?.isUp !== false)
    sourceWentAway(host, local, row);
  if (family !== rt.AF_INET || !dumps.isComplete("addresses", rt.AF_INET)) return;
  // In a VRF it is another table's routes that go.
  if (!addresses.isHeld(local) && !links.get(ifindex)?.master)
    for (const route of routes.store.dependingOn(onAddress(local)))
      if (routes.store.factsOf(route).table === rt.RT_TABLE_MAIN) routes.drop(route, row);
  if (addresses.on(rt.AF_INET, ifindex).size > 0) return;
  addresses.emptiedIn.set(ifindex, row);
  for (const route of routes.store.dependingOn(onLink(ifindex))) {
    const { family: own, hops } = routes.store.factsOf(route);
    if (own === rt.AF_INET && areDead(host, route, own, without(hops, ifindex)))
      routes.drop(route, row);
  }
  neighbours.flush(rt.AF_INET, ifindex, row);
}

/** fib6_remove_prefsrc: an IPv6 route stays and loses its source, unless it uses a nexthop object. */
export function sourceWentAway({ routes, addresses }: HostState, local: string, row: number): void {
  if (addresses.isHeld(local)) return;
  for (const route of routes.store.dependingOn(onAddress(local)))
    if (!routes.store.factsOf(route).nexthopId) routes.amend(route, { preferredSource: "" }, [row]);
}

function loseHops(
  { rt, routes }: HostState,
  route: Route,
  isGone: (hop: Hop, position: number) => boolean,
  row: number,
): void {
  const { hops, type } = routes.store.factsOf(route);
  const left = hops.filter((hop, i) => !isGone(hop, i));
  // A blackhole is only shown as being on the loopback interface.
  if (left.length === hops.length || type === rt.RTN_BLACKHOLE) return;
  if (left.length === 0) routes.drop(route, row);
  else routes.keepHops(route, left, [row]);
}

/** An IPv4 hop also dies with its link's last address, until the link gets one or comes up again. */
function areDead(host: HostState, route: Route, family: number, hops: readonly Hop[]): boolean {
  const { rt, links, addresses, dumps } = host;
  return hops.every(({ ifindex, isDead }) => {
    const { isUp, upOrDownIn = NONE } = links.get(ifindex) ?? {};
    if (isUp === false || (isUp === undefined && isDead)) return true;
    if (family !== rt.AF_INET || !dumps.isComplete("addresses", family)) return false;
    const emptied = addresses.emptiedIn.get(ifindex) ?? NONE;
    const died = emptied > route.row ? emptied : isDead ? route.row : NONE;
    return died > upOrDownIn && addresses.on(family, ifindex).size === 0;
  });
}

const without = (hops: readonly Hop[], ifindex: number) =>
  hops.filter((hop) => hop.ifindex !== ifindex);
