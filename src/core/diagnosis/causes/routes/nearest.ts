// The route that a delete or a change may have meant, and how the request differs from it.
import type { Octets } from "../../../access/record-reader.ts";
import { addressText, prefixOf } from "../../../replay/octets.ts";
import type { RouteFacts } from "../../../replay/route-facts.ts";
import { namesHop } from "../../../replay/route-match.ts";
import { NLM_F_CREATE } from "../../../wire/header.ts";
import { isInSubnet, knownAddresses } from "../addresses/subnets.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { about } from "./asked.ts";
import { departedRoute } from "./departed.ts";
import { otherTables, prefixText, quoted, routesAt, tableText, type Known } from "./known.ts";

interface Difference {
  /** The C name of the request's field. */
  name: string;
  /** Ends "The request gives ...". */
  asked: string;
  /** Follows "Set NAME to". Empty where the route has no such value. */
  own: string;
}

type Near = Known & { differences: Difference[] };

export const missingRoute = about(["ESRCH", "ENOENT"], (refused, asked) => {
  const isChange = refused.operation === "RTM_NEWROUTE";
  if (isChange && (refused.errno !== "ENOENT" || refused.flags & NLM_F_CREATE)) return undefined;
  const departed = routesAt(refused, asked).length === 0 && departedRoute(refused, asked);
  if (departed) return departed;
  const near = nearestTo(refused, asked, isChange);
  if (near && isLaterHop(refused, asked, near)) return oneOfSeveral(refused, near);
  const [difference] = near?.differences ?? [];
  if (!near || !difference) return undefined;
  const { request } = refused;
  const steps = near.differences
    .map(({ name, own }) => (own ? `set ${name} to ${own}` : `leave out ${name}`))
    .join(" and ");
  const lacking = isChange ? "Without NLM_F_CREATE a route must exist, and none" : "No route";
  return {
    code: "not-found",
    certainty: "shown",
    says: ["no match found", "table does not exist"],
    text: `${lacking} to ${prefixText(asked)} matches. The nearest is ${quoted(refused, near)}, but the request gives ${near.differences.map(({ asked }) => asked).join(" and ")}.`,
    fix: `If that is the route meant, ${steps}.${isChange ? " For a new one, add NLM_F_CREATE." : ""}`,
    evidence: [refused.originRow(near.route)],
    field: request.field(difference.name) ?? request.field("RTA_DST"),
  };
});

const isLaterHop = ({ host }: Refused, asked: RouteFacts, { facts, differences }: Near) =>
  asked.family === host.rt.AF_INET &&
  differences.length > 0 &&
  differences.every(({ name }) => name === "RTA_GATEWAY" || name === "RTA_OIF") &&
  facts.hops.slice(1).some((hop) => asked.hops.some((own) => namesHop(own, hop)));

const oneOfSeveral = (refused: Refused, near: Near): Candidate => ({
  code: "not-found",
  certainty: "shown",
  text: `IPv4 cannot delete one hop of several, and the request names a later hop of ${quoted(refused, near)}.`,
  fix: "Replace the route with one that has the other hops, or give no hop to delete all of it.",
  evidence: [refused.originRow(near.route)],
  field: refused.request.field("RTA_GATEWAY") ?? refused.request.field("RTA_OIF"),
});

function nearestTo(refused: Refused, asked: RouteFacts, isChange: boolean): Near | undefined {
  for (const key of keysNear(refused, asked)) {
    const [near] = routesAt(refused, key)
      .map((known) => {
        const differences = keyDifferences(refused, asked, known.facts, isChange);
        if (!isChange) differences.push(...filterDifferences(refused, asked, known.facts));
        return { ...known, differences };
      })
      .sort((a, b) => a.differences.length - b.differences.length);
    if (near) return near;
  }
  return undefined;
}

/** The same key, then another table, then another length. A default route is near to nothing. */
function* keysNear(refused: Refused, asked: RouteFacts): Generator<RouteFacts> {
  yield asked;
  for (const table of otherTables(refused, asked.table)) yield { ...asked, table };
  const size = asked.destination.length;
  for (let step = 1; asked.length > 0 && step < 8 * size; step++)
    for (const length of [asked.length - step, asked.length + step])
      if (length > 0 && length <= 8 * size)
        yield { ...asked, length, destination: prefixOf(asked.destination, length, size) };
}

function keyDifferences(refused: Refused, asked: RouteFacts, own: RouteFacts, isChange: boolean) {
  const found: Difference[] = [];
  const moved =
    asked.destination === own.destination ? "" : ` with RTA_DST ${addressText(own.destination)}`;
  if (asked.length !== own.length)
    found.push({ name: "rtm_dst_len", asked: `a /${asked.length}`, own: `${own.length}${moved}` });
  if (asked.table !== own.table)
    found.push({
      name: "RTA_TABLE",
      asked: tableText(refused, asked.table),
      own: String(own.table),
    });
  // A delete without a metric takes any.
  if (asked.metric !== own.metric && (isChange || asked.metric !== 0))
    found.push({ name: "RTA_PRIORITY", asked: `metric ${asked.metric}`, own: String(own.metric) });
  return found;
}

/** fib_table_delete and ip6_route_del: what a delete gives beyond the key must be the route's. */
function filterDifferences(refused: Refused, asked: RouteFacts, own: RouteFacts): Difference[] {
  const { describer, host } = refused;
  const isV4 = asked.family === host.rt.AF_INET;
  const found: Difference[] = [];
  const compare = (name: string, word: string, values: string, wanted: number, has: number) => {
    if (wanted === has) return;
    const [wantedName, ownName] = [wanted, has].map((value) =>
      describer.name("rt-route", values, value),
    );
    found.push({ name, asked: `the ${word} ${wantedName}`, own: `${has} (${ownName})` });
  };
  if (asked.protocol)
    compare("rtm_protocol", "protocol", "route-protocol", asked.protocol, own.protocol);
  if (isV4 && asked.type) compare("rtm_type", "type", "rtm-type", asked.type, own.type);
  if (isV4 && asked.scope !== host.rt.RT_SCOPE_NOWHERE)
    compare("rtm_scope", "scope", "route-scope", asked.scope, own.scope);
  if (isV4 && asked.preferredSource && asked.preferredSource !== own.preferredSource)
    found.push({
      name: "RTA_PREFSRC",
      asked: `the source ${addressText(asked.preferredSource)}`,
      own: own.preferredSource ? addressText(own.preferredSource) : "",
    });
  return [...found, ...hopDifferences(refused, asked, own)];
}

function hopDifferences(refused: Refused, asked: RouteFacts, own: RouteFacts): Difference[] {
  const [hop] = asked.hops;
  const isV4 = asked.family === refused.host.rt.AF_INET;
  const byId = { name: "RTA_NH_ID", own: String(own.nexthopId) };
  if (asked.nexthopId)
    return asked.nexthopId === own.nexthopId ? [] : [{ ...byId, asked: `nhid ${asked.nexthopId}` }];
  if (own.nexthopId)
    return isV4 && hop
      ? [{ ...byId, asked: "a hop of its own", own: `${own.nexthopId} in place of the hop` }]
      : [];
  // IPv4 compares a lone hop with only the first of several.
  const offered = (isV4 ? own.hops.slice(0, 1) : own.hops).map((other) => ({
    ...other,
    ifindex: other.ifindex || deviceOfGateway(refused, own.family, other.gateway),
  }));
  const [first] = offered;
  if (!hop || !first || asked.isMultipath || offered.some((other) => namesHop(hop, other)))
    return [];
  const found: Difference[] = [];
  if (hop.gateway && hop.gateway !== first.gateway)
    found.push({
      name: "RTA_GATEWAY",
      asked: `the gateway ${addressText(hop.gateway)}`,
      own: first.gateway ? addressText(first.gateway) : "",
    });
  if (hop.ifindex && first.ifindex && hop.ifindex !== first.ifindex)
    found.push({
      name: "RTA_OIF",
      asked: `the device ${refused.device(hop.ifindex)}`,
      own: `${first.ifindex} (${refused.device(first.ifindex)})`,
    });
  return found;
}

/** For a route whose request left the device to the kernel. 0 unless one subnet has the gateway. */
function deviceOfGateway(refused: Refused, family: number, gateway: Octets): number {
  const subnets = knownAddresses(refused, family).filter((own) => isInSubnet(gateway, own));
  return subnets.length === 1 ? (subnets[0]?.ifindex ?? 0) : 0;
}
