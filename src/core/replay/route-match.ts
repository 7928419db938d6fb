// When two descriptions mean one route. Callers have compared the keys.
import type { Hop, RouteFacts } from "./route-facts.ts";
import type { Rtnetlink } from "./rtnetlink.ts";

/** A request may leave the interface to the kernel. */
const sameDevice = (a: Hop, b: Hop) => !a.ifindex || !b.ifindex || a.ifindex === b.ifindex;

export const sameHop = (a: Hop, b: Hop): boolean => sameDevice(a, b) && a.gateway === b.gateway;

/** The kernel writes an encapsulation in its own way, so its bytes and a request's do not compare. */
function sameEncap(a: Hop, b: Hop, areAlike: boolean): boolean {
  return areAlike ? a.encap === b.encap : !a.encap === !b.encap;
}

/** With equal metrics: IPv4's fib_find_info, and IPv6's rt6_duplicate_nexthop for any one hop. */
export function sameRoute(rt: Rtnetlink, a: RouteFacts, b: RouteFacts): boolean {
  if (a.nexthopId !== b.nexthopId) return false;
  const areAlike = a.isRequest === b.isRequest;
  const same = (own: Hop, other: Hop | undefined) =>
    other !== undefined && sameHop(own, other) && sameEncap(own, other, areAlike);
  if (a.family !== rt.AF_INET) {
    if (a.nexthopId) return true;
    // The kernel puts a blackhole and its like on the loopback interface.
    if (a.hops.length === 0 || b.hops.length === 0) return a.type === b.type;
    return a.hops.some((own) => b.hops.some((other) => same(own, other)));
  }
  const sameHops = () =>
    a.hops.length === b.hops.length &&
    a.hops.every((own, i) => {
      const other = b.hops[i];
      const sameWeight = a.hops.length === 1 || own.weight === other?.weight;
      return same(own, other) && sameWeight && own.realms === other?.realms;
    });
  return (
    a.protocol === b.protocol &&
    a.scope === b.scope &&
    a.preferredSource === b.preferredSource &&
    a.metrics.join() === b.metrics.join() &&
    (a.nexthopId !== 0 || (a.type === b.type && sameHops()))
  );
}

/** rt6_qualify_for_ecmp, but for routes from advertisements, which a message does not mark. */
export function joinsMultipath({ nexthopId, hops }: RouteFacts): boolean {
  return !nexthopId && hops.some(({ gateway }) => gateway !== "");
}

/** fib_table_delete and fib_nh_match: what a request leaves out matches anything. */
export function deletesV4(rt: Rtnetlink, request: RouteFacts, route: RouteFacts): boolean {
  return (
    (!request.type || request.type === route.type) &&
    (request.scope === rt.RT_SCOPE_NOWHERE || request.scope === route.scope) &&
    (!request.preferredSource || request.preferredSource === route.preferredSource) &&
    (!request.protocol || request.protocol === route.protocol) &&
    request.metrics.every((metric) => route.metrics.includes(metric)) &&
    namesHopsV4(request, route)
  );
}

function namesHopsV4(request: RouteFacts, route: RouteFacts): boolean {
  if (request.nexthopId) return request.nexthopId === route.nexthopId;
  if (request.hops.length === 0) return true;
  if (route.nexthopId || route.hops.length === 0) return false;
  const hops = request.isMultipath ? route.hops : route.hops.slice(0, 1);
  return hops.every((hop, i) => {
    const asked = request.hops[i];
    return (
      asked !== undefined &&
      namesHop(asked, hop) &&
      (!asked.realms || asked.realms === hop.realms) &&
      (!asked.encap || sameEncap(asked, hop, route.isRequest))
    );
  });
}

export function namesHop(asked: Hop, hop: Hop): boolean {
  return sameDevice(asked, hop) && (!asked.gateway || asked.gateway === hop.gateway);
}

/** ip6_route_del, for one hop of a request, or for a request that has none. */
export function deletesV6(request: RouteFacts, asked: Hop | undefined, route: RouteFacts): boolean {
  if (request.protocol && request.protocol !== route.protocol) return false;
  if (route.nexthopId) return !request.nexthopId || request.nexthopId === route.nexthopId;
  if (request.nexthopId) return false;
  if (route.hops.length === 0) return !asked?.gateway;
  return !asked || route.hops.some((hop) => namesHop(asked, hop));
}
