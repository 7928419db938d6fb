// The route that a refused request gives.
import type { Octets } from "../../../access/record-reader.ts";
import type { Field } from "../../../decode/field.ts";
import { isTableRoute, routeAt, type RouteFacts } from "../../../replay/route-facts.ts";
import type { Candidate, Explainer, Refused } from "../explainer.ts";

/** An explainer for these errnos, where the route is IPv4's or IPv6's. */
export const about =
  (
    errnos: readonly string[],
    explain: (refused: Refused, asked: RouteFacts) => Candidate | undefined,
  ): Explainer =>
  (refused) => {
    const { host, capture, requestRow, errno } = refused;
    if (!errnos.includes(errno) || !isTableRoute(host.rt, capture.index.view(requestRow)))
      return undefined;
    return explain(refused, routeAt(host.rt, capture, requestRow));
  };

export interface AskedHop {
  ifindex: number;
  gateway: Octets;
  /** The gateway's, or else the route's. */
  family: number;
  isOnlink: boolean;
  deviceField: Field | undefined;
  gatewayField: Field | undefined;
}

export function hopsOf({ request, host: { rt } }: Refused, asked: RouteFacts): AskedHop[] {
  const [nests, device, flags] = asked.isMultipath
    ? [request.nests("RTA_MULTIPATH"), "rtnh_ifindex", "rtnh_flags"]
    : [[request], "RTA_OIF", "rtm_flags"];
  return asked.hops.map(({ ifindex, gateway }, i) => ({
    ifindex,
    gateway,
    family: gateway.length === 16 ? rt.AF_INET6 : asked.family,
    isOnlink: nests[i]?.symbols(flags).includes("RTNH_F_ONLINK") ?? false,
    deviceField: nests[i]?.field(device),
    gatewayField: nests[i]?.field("RTA_GATEWAY") ?? nests[i]?.field("RTA_VIA"),
  }));
}

/** The first cause that any item has. */
export function firstCause<Item>(
  items: Iterable<Item>,
  explain: (item: Item) => Candidate | undefined,
): Candidate | undefined {
  for (const item of items) {
    const cause = explain(item);
    if (cause) return cause;
  }
  return undefined;
}
