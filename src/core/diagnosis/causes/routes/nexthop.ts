// A nexthop object that a route names and cannot use: fib_check_nexthop and fib6_check_nexthop.
import type { NexthopObject } from "../../../replay/parts/nexthops.ts";
import type { RouteFacts } from "../../../replay/route-facts.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { missingNexthop, quoted } from "../nexthops/missing.ts";
import { about } from "./asked.ts";

export const unfitNexthop = about(["EINVAL"], (refused, asked) => {
  if (!asked.nexthopId) return undefined;
  const { nexthops } = refused.host;
  const field = refused.request.field("RTA_NH_ID");
  const object = nexthops.get(asked.nexthopId);
  if (!object) return missingNexthop(refused, asked.nexthopId, field, { says: "does not exist" });
  const fault = refused.operation === "RTM_NEWROUTE" && faultOf(refused, asked, object);
  if (!fault) return undefined;
  return {
    code: "mismatch",
    certainty: "shown",
    field,
    evidence: [refused.originRow(object)],
    ...fault,
    text: `${fault.text}, and the route names ${quoted(refused, object)}.`,
  };
});

function faultOf(
  { host: { rt, nexthops } }: Refused,
  { family, scope }: RouteFacts,
  { facts }: NexthopObject,
): Pick<Candidate, "text" | "fix" | "says"> | undefined {
  const members = facts.members.flatMap(({ id }) => nexthops.get(id)?.facts ?? []);
  if (family === rt.AF_INET6 && [facts, ...members].some((one) => one.family === "inet"))
    return {
      says: "IPv4 nexthop",
      text: "An IPv6 route cannot use an IPv4 nexthop or a group that has one",
      fix: "Use a nexthop that was made with nh_family AF_INET6.",
    };
  if (facts.isFdb)
    return {
      says: "fdb nexthop",
      text: "A nexthop with NHA_FDB is only for VXLAN's forwarding entries",
      fix: "Use a nexthop that was made without NHA_FDB.",
    };
  if (scope === rt.RT_SCOPE_HOST && (facts.gateway || facts.members.length > 0))
    return {
      says: "host scope",
      text: "A route with the scope RT_SCOPE_HOST can have neither a gateway nor a group",
      fix: "Set rtm_scope to RT_SCOPE_UNIVERSE.",
    };
  if (scope >= rt.RT_SCOPE_LINK && (members[0] ?? facts).isOnlink)
    return {
      says: "Scope mismatch",
      text: "A gateway with RTNH_F_ONLINK needs a route of a wider scope than the link",
      fix: "Set rtm_scope to RT_SCOPE_UNIVERSE.",
    };
  return undefined;
}
