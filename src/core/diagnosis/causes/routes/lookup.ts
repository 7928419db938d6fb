// Why RTM_GETROUTE found no route that a packet could take.
import { routeLine } from "../../../replay/describe-route.ts";
import { addressText } from "../../../replay/octets.ts";
import { addressSize } from "../../../replay/rtnetlink.ts";
import { NLM_F_DUMP } from "../../../wire/header.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { deviceDown, noSuchIndex } from "../links/missing.ts";
import { about, firstCause } from "./asked.ts";
import { covering, otherTables, prefixText, quoted, tableText } from "./known.ts";

/** fib_props and fib6_prop. */
const TYPES_BY_ERRNO: Record<string, string> = {
  EHOSTUNREACH: "unreachable",
  EACCES: "prohibit",
  EINVAL: "blackhole",
};

/** Each is searched at every length. */
const MOST_TABLES = 8;

const lookup = (
  errnos: readonly string[],
  explain: (refused: Refused, destination: string) => Candidate | undefined,
) =>
  about(errnos, (refused, { family }) => {
    const destination = refused.request.octets("RTA_DST");
    const isLookup = !(refused.flags & NLM_F_DUMP);
    return isLookup && destination.length === addressSize(refused.host.rt, family)
      ? explain(refused, destination)
      : undefined;
  });

export const noLookupDevice = about(["ENODEV"], (refused) => {
  const { request } = refused;
  const field = request.number("RTA_IIF") ? request.field("RTA_IIF") : request.field("RTA_OIF");
  return noSuchIndex(refused, field, { isProved: true });
});

export const rejectingRoute = lookup(Object.keys(TYPES_BY_ERRNO), (refused, destination) => {
  const { describer, host, errno } = refused;
  const [best] = covering(refused, host.rt.RT_TABLE_MAIN, destination);
  if (!best || routeLine(describer, host, best.route).type !== TYPES_BY_ERRNO[errno])
    return undefined;
  return {
    code: "unreachable",
    certainty: "shown",
    text: `The best route to ${addressText(destination)} is ${quoted(refused, best)}, and a lookup that ends there gets ${errno}.`,
    fix: `Delete the route to ${prefixText(best.facts)}, or add a more specific one.`,
    evidence: [refused.originRow(best.route)],
    field: refused.request.field("RTA_DST"),
  };
});

/** In the order of ip_route_output_key_hash_rcu. */
export const noRoute = lookup(["ENETUNREACH"], (refused, destination) => {
  const { request, host } = refused;
  const source = request.octets("RTA_SRC");
  const isOutputV4 = destination.length === 4 && !request.number("RTA_IIF");
  if (isOutputV4 && /[^\0]/.test(source) && !host.addresses.isHeld(source)) {
    if (!host.dumps.isComplete("addresses", host.rt.AF_INET)) return undefined;
    return {
      code: "not-local",
      certainty: "shown",
      text: `Without RTA_IIF this asks about a packet that this host sends, and its source ${addressText(source)} is none of the host's addresses.`,
      fix: "Add RTA_IIF to ask about a forwarded packet, or give a local address in RTA_SRC.",
      field: request.field("RTA_SRC"),
    };
  }
  return (
    deviceDown(refused, request.number("RTA_OIF"), request.field("RTA_OIF")) ??
    inOtherTable(refused, destination) ??
    (isOutputV4 && host.addresses.isHeld(source) ? noneAtAll(refused, destination) : undefined)
  );
});

function inOtherTable(refused: Refused, destination: string): Candidate | undefined {
  const { RT_TABLE_MAIN, RTN_UNICAST } = refused.host.rt;
  if (refused.request.number("RTA_OIF")) return undefined;
  return firstCause(otherTables(refused, RT_TABLE_MAIN).slice(0, MOST_TABLES), (table) => {
    const [best] = covering(refused, table, destination);
    if (best?.facts.type !== RTN_UNICAST) return undefined;
    return {
      code: "unreachable",
      certainty: "shown",
      text: `There is no route to ${addressText(destination)} in the tables that the policy rules choose. ${quoted(refused, best)} would cover it.`,
      fix: `Add a rule that looks up ${tableText(refused, table)}, or give the mark, source or device that such a rule matches.`,
      evidence: [refused.originRow(best.route)],
      field: refused.request.field("RTA_DST"),
    };
  });
}

const noneAtAll = ({ request }: Refused, destination: string): Candidate => ({
  code: "unreachable",
  certainty: "shown",
  text: `There is no usable route to ${addressText(destination)}, not even a default one. The source ${request.text("RTA_SRC")} is this host's, so it is not to blame.`,
  fix: `Add a route that covers ${addressText(destination)}, or a default route.`,
  field: request.field("RTA_DST"),
});
