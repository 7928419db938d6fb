// A group whose members do not fit: nh_check_attr_group.
import type { Field } from "../../../decode/field.ts";
import type { NexthopFacts } from "../../../replay/parts/nexthop-facts.ts";
import type { NexthopObject } from "../../../replay/parts/nexthops.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { missingNexthop, quoted } from "./missing.ts";

export function repeatedMember(
  { request }: Refused,
  { members }: NexthopFacts,
): Candidate | undefined {
  const seen = new Set<number>();
  const position = members.findIndex(({ id }) => seen.has(id) || !seen.add(id));
  const id = members[position]?.id;
  if (id === undefined) return undefined;
  return {
    code: "conflicting-values",
    certainty: "shown",
    says: "twice in a group",
    text: `The group lists nexthop ${id} twice.`,
    fix: `List ${id} once, with a greater weight if it is to take more.`,
    field: request.nests("NHA_GROUP")[position]?.root,
  };
}

export function unfitMember(refused: Refused, asked: NexthopFacts): Candidate | undefined {
  const { nexthops } = refused.host;
  const fields = refused.request.nests("NHA_GROUP").map(({ root }) => root);
  const unknown: { id: number; field: Field | undefined }[] = [];
  let firstKnown: NexthopObject | undefined;
  for (const [i, { id }] of asked.members.entries()) {
    const member = nexthops.get(id);
    if (!member) {
      unknown.push({ id, field: fields[i] });
      if (nexthops.table.isComplete() || nexthops.departed(id))
        return missing(refused, id, fields[i]);
      continue;
    }
    const fault = faultOf(asked, member.facts, (firstKnown ??= member).facts);
    if (fault)
      return {
        code: "mismatch",
        certainty: "shown",
        ...fault,
        text: `${fault.text}, and this one lists ${quoted(refused, member)}.`,
        evidence: [refused.originRow(member)],
        field: fields[i],
      };
  }
  // Of several that the capture does not show, any may be the one.
  const [only, another] = unknown;
  return only && !another ? missing(refused, only.id, only.field) : undefined;
}

const missing = (refused: Refused, id: number, field: Field | undefined) =>
  missingNexthop(refused, id, field, { says: "Invalid nexthop id" });

function faultOf(
  group: NexthopFacts,
  member: NexthopFacts,
  first: NexthopFacts,
): Pick<Candidate, "text" | "fix" | "says"> | undefined {
  if (member.members.length > 0)
    return {
      says: "within a group",
      text: "A group cannot have a group as a member",
      fix: `List the members of ${member.id} in its place.`,
    };
  if (member.isBlackhole && group.members.length > 1)
    return {
      says: "Blackhole nexthop",
      text: "A group with a blackhole can have no other member",
      fix: `Leave ${member.id} out, or list it alone.`,
    };
  if (group.isFdb !== member.isFdb)
    return {
      says: "fdb nexthops",
      text: `A group ${group.isFdb ? "with" : "without"} NHA_FDB can have only members ${group.isFdb ? "with" : "without"} it`,
      fix: `Leave ${member.id} out, or ${group.isFdb ? "take NHA_FDB from" : "add NHA_FDB to"} the group.`,
    };
  if (group.isFdb && member.family !== first.family)
    return {
      says: "mixed family",
      text: `The members of an FDB group must all have the family of nexthop ${first.id}`,
      fix: `Leave ${member.id} out.`,
    };
  return undefined;
}
