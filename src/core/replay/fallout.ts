// What the kernel removes, often without a word, along with a link, an address or a nexthop object.
import type { Addresses, AddressFacts } from "./addresses.ts";
import type { Dumps } from "./dumps.ts";
import type { Links } from "./links.ts";
import type { Neighbours } from "./neighbours.ts";
import type { Hop } from "./route-facts.ts";
import { onAddress, onLink, onNexthop } from "./route-store.ts";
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
    const { family, scope, hops, nexthopId } = routes.store.factsOf(route);
    // IPv4 keeps its addresses, and the local routes to them.
    if (family === rt.AF_INET && scope === rt.RT_SCOPE_HOST) continue;
    if (hops.every((hop) => isDead(host, hop, ifindex))) routes.drop(route, row);
    else if (nexthopId) routes.keepHops(route, without(hops, ifindex), [row]);
  }
  // Whether the other IPv6 addresses stay depends on keep_addr_on_down.
  for (const address of addresses.on(rt.AF_INET6, ifindex).values())
    if (address.scope >= rt.RT_SCOPE_LINK) addresses.remove(address);
  for (const family of rt.ipFamilies) neighbours.flush(family, ifindex, row);
}

/** An IPv4 route goes with any of its hops; an IPv6 route or a nexthop group loses only that hop. */
export function linkWentAway(
  { rt, routes, addresses, neighbours, timers }: HostState,
  ifindex: number,
  row: number,
): void {
  for (const route of routes.store.dependingOn(onLink(ifindex))) {
    const { family, hops, nexthopId } = routes.store.factsOf(route);
    const left = family === rt.AF_INET && !nexthopId ? [] : without(hops, ifindex);
    if (left.length === 0) routes.drop(route, row);
    else routes.keepHops(route, left, [row]);
  }
  for (const family of rt.ipFamilies) {
    for (const address of addresses.on(family, ifindex).values()) addresses.remove(address);
    neighbours.flush(family, ifindex, row);
    timers.forget(family, ifindex);
  }
}

/** fib_inetaddr_event. It depends on the other addresses, so it is certain only after a dump of them. */
export function addressWentAway(
  host: HostState,
  { family, ifindex, local }: AddressFacts,
  row: number,
): void {
  const { rt, routes, addresses, links, neighbours, dumps } = host;
  if (family !== rt.AF_INET || !dumps.isComplete("addresses", rt.AF_INET)) return;
  // In a VRF it is another table's routes that go.
  if (!addresses.isHeld(local) && !links.get(ifindex)?.master)
    for (const route of routes.store.dependingOn(onAddress(local)))
      if (routes.store.factsOf(route).table === rt.RT_TABLE_MAIN) routes.drop(route, row);
  if (addresses.on(rt.AF_INET, ifindex).size > 0) return;
  for (const route of routes.store.dependingOn(onLink(ifindex))) {
    const { family: own, hops, nexthopId } = routes.store.factsOf(route);
    if (own === rt.AF_INET && !nexthopId && hops.every((hop) => isDead(host, hop, ifindex)))
      routes.drop(route, row);
  }
  neighbours.flush(rt.AF_INET, ifindex, row);
}

export function nexthopWentAway({ routes }: HostState, id: number, row: number): void {
  for (const route of routes.store.dependingOn(onNexthop(id))) routes.drop(route, row);
}

const isDead = ({ links }: HostState, hop: Hop, ifindex: number) =>
  hop.ifindex === ifindex || links.get(hop.ifindex)?.isUp === false;

const without = (hops: readonly Hop[], ifindex: number) =>
  hops.filter((hop) => hop.ifindex !== ifindex);
