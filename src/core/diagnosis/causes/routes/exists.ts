// The route that stands in a new one's way: fib_table_insert and fib6_add_rt2node.
import { addressText } from "../../../replay/octets.ts";
import type { RouteFacts } from "../../../replay/route-facts.ts";
import { sameHop, sameRoute } from "../../../replay/route-match.ts";
import { NLM_F_EXCL } from "../../../wire/header.ts";
import { hasFlag, knownAddresses, networkOf, ownText } from "../addresses/subnets.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { about, hopsOf } from "./asked.ts";
import { prefixText, quoted, routesAt } from "./known.ts";

/** The metric of the route that IPv6 makes for an address. */
const IP6_RT_PRIO_ADDRCONF = 256;

export const existingRoute = about(["EEXIST"], (refused, asked) => {
  const repeated = repeatedHop(refused, asked);
  if (repeated) return repeated;
  const peers = routesAt(refused, asked).filter(({ facts }) => facts.metric === asked.metric);
  const same = peers.find(({ facts }) => sameRoute(refused.host.rt, facts, asked));
  const known = same ?? (refused.flags & NLM_F_EXCL ? peers[0] : undefined);
  if (!known) return subnetRoute(refused, asked);
  return {
    code: "exists",
    certainty: "shown",
    text: same
      ? `The route ${quoted(refused, known)} exists already.`
      : `The route ${quoted(refused, known)} has the same prefix and metric, and NLM_F_EXCL forbids a second, whatever its hop.`,
    fix: same
      ? "Take EEXIST as success, or send NLM_F_REPLACE without NLM_F_EXCL."
      : `Send NLM_F_REPLACE in place of NLM_F_EXCL to change it, or give the new route another metric, such as ${asked.metric + 1}.`,
    evidence: [refused.originRow(known.route)],
    field: refused.request.field("RTA_DST"),
  };
});

/** ip6_route_info_append. IPv4 takes a hop twice. */
function repeatedHop(refused: Refused, asked: RouteFacts): Candidate | undefined {
  const { hops, family } = asked;
  if (family === refused.host.rt.AF_INET) return undefined;
  const at = hops.findIndex((hop, i) =>
    hops.slice(0, i).some((earlier) => sameHop(earlier, hop) && earlier.encap === hop.encap),
  );
  const hop = hopsOf(refused, asked)[at];
  return (
    hop && {
      code: "conflicting-values",
      certainty: "shown",
      text: `RTA_MULTIPATH has the hop via ${addressText(hop.gateway)} twice, which an IPv6 route cannot.`,
      fix: `Give ${addressText(hop.gateway)} once, with a higher weight in rtnh_hops.`,
      field: hop.gatewayField,
    }
  );
}

/** A capture without notifications lacks the route that the kernel makes for an address. */
function subnetRoute(refused: Refused, asked: RouteFacts): Candidate | undefined {
  const { rt, links } = refused.host;
  const metric = asked.family === rt.AF_INET ? 0 : IP6_RT_PRIO_ADDRCONF;
  if (asked.table !== rt.RT_TABLE_MAIN || asked.metric !== metric || asked.tos) return undefined;
  const address = knownAddresses(refused, asked.family).find(
    (own) =>
      own.length === asked.length &&
      own.length < 8 * own.local.length &&
      networkOf(own) === asked.destination &&
      links.get(own.ifindex)?.isUp &&
      !hasFlag(refused, own, "noprefixroute"),
  );
  if (!address) return undefined;
  return {
    code: "exists",
    certainty: "shown",
    text: `A route to ${prefixText(asked)} exists already. The kernel makes one by itself for ${ownText(address)} on ${refused.device(address.ifindex)}, ${refused.origin(address)}.`,
    fix: `Leave this route out, or give it another metric, such as ${metric + 1}.`,
    evidence: [refused.originRow(address)],
    field: refused.request.field("RTA_DST"),
  };
}
