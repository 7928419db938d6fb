// A nexthop that is there already, and cannot be replaced by this one: insert_nexthop.
import type { NexthopFacts } from "../../../replay/parts/nexthop-facts.ts";
import type { NexthopObject } from "../../../replay/parts/nexthops.ts";
import { onNexthop } from "../../../replay/route-store.ts";
import { NLM_F_REPLACE } from "../../../wire/header.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { quoted } from "./missing.ts";

/** Of the routes that use one object, since this is done for each refusal. */
const MOST_ROUTES_READ = 100;

export function existing(refused: Refused, { id }: NexthopFacts): Candidate | undefined {
  const object = refused.host.nexthops.get(id);
  return (
    object && {
      code: "exists",
      certainty: "shown",
      text: `Nexthop ${id} exists already, as ${quoted(refused, object)}, and the request lacks NLM_F_REPLACE.`,
      fix: "Set NLM_F_REPLACE to change it, or use another id.",
      evidence: [refused.originRow(object)],
      field: refused.request.field("NHA_ID"),
    }
  );
}

export function unfitReplacement(refused: Refused, asked: NexthopFacts): Candidate | undefined {
  const old = refused.host.nexthops.get(asked.id);
  if (!old || !(refused.flags & NLM_F_REPLACE)) return undefined;
  const cause = againstUsers(refused, asked) ?? againstOld(refused, asked, old);
  return cause && { certainty: "shown", field: refused.request.field("NHA_ID"), ...cause };
}

function againstUsers(refused: Refused, asked: NexthopFacts): Candidate | undefined {
  const { nexthops, routes, rt } = refused.host;
  const { id } = asked;
  const groups = [...nexthops.groupsWith(id)];
  const hasIPv4 = [asked, ...asked.members.map((member) => nexthops.get(member.id)?.facts)].some(
    (facts) => facts?.family === "inet",
  );
  let left = hasIPv4 ? MOST_ROUTES_READ : 0;
  for (const used of [id, ...groups.map(({ facts }) => facts.id)])
    for (const route of routes.store.eachDependingOn(onNexthop(used))) {
      if (left-- <= 0) break;
      if (routes.store.factsOf(route).family !== rt.AF_INET6) continue;
      return {
        code: "in-use",
        says: "IPv4 nexthop",
        text: `Nexthop ${id} cannot become an IPv4 one while an IPv6 route uses it${used === id ? "" : ` through group ${used}`}, as the one ${refused.origin(route)} does.`,
        fix: "Delete that route first, or use another id.",
        evidence: [refused.originRow(route)],
      };
    }
  const shared = asked.isBlackhole && groups.find(({ facts }) => facts.members.length > 1);
  if (!shared) return undefined;
  return {
    code: "in-use",
    says: "Blackhole nexthop",
    text: `Nexthop ${id} cannot become a blackhole while it is one of several in a group: ${quoted(refused, shared)}.`,
    fix: `Take it out of group ${shared.facts.id} first.`,
    evidence: [refused.originRow(shared)],
  };
}

const sortOf = ({ members, isResilient }: NexthopFacts) =>
  members.length === 0 ? "a single nexthop" : isResilient ? "a resilient group" : "a plain group";

function againstOld(
  refused: Refused,
  asked: NexthopFacts,
  old: NexthopObject,
): Candidate | undefined {
  const { id, buckets } = old.facts;
  const common = { code: "cannot-change", evidence: [refused.originRow(old)] } as const;
  const fix = `Use another id, or delete nexthop ${id} first, which deletes the routes that use it.`;
  if (sortOf(asked) !== sortOf(old.facts))
    return {
      ...common,
      says: "Can not replace",
      text: `Nexthop ${id} is ${sortOf(old.facts)}, and cannot be replaced by ${sortOf(asked)}: ${quoted(refused, old)}.`,
      fix,
    };
  if (!buckets || (asked.buckets ?? buckets) === buckets) return undefined;
  return {
    ...common,
    says: "number of buckets",
    text: `A resilient group keeps its number of buckets: this asks for ${asked.buckets}, and group ${id} has ${buckets} (${refused.origin(old)}).`,
    fix: `Leave NHA_RES_GROUP_BUCKETS out, or give ${buckets}.`,
    field: refused.request.field("NHA_RES_GROUP", "NHA_RES_GROUP_BUCKETS"),
  };
}
