// A nexthop object that a request of any family names, and that is not there.
import type { Field } from "../../../decode/field.ts";
import type { NexthopDeparture, NexthopObject } from "../../../replay/parts/nexthops.ts";
import type { Candidate, Refused } from "../explainer.ts";
import type { Grounds } from "../links/missing.ts";
import { requestOr } from "../links/naming.ts";

const MOST_LISTED = 6;

/** Undefined where the capture shows that nexthop. */
export function missingNexthop(
  refused: Refused,
  id: number,
  field: Field | undefined,
  { says, isProved }: Grounds = {},
): Candidate | undefined {
  const { nexthops } = refused.host;
  if (nexthops.get(id)) return undefined;
  const common = { code: "not-found", says, field } as const;
  const gone = nexthops.departed(id);
  if (gone) return { ...common, certainty: "shown", ...departed(refused, id, gone) };
  const isComplete = nexthops.table.isComplete();
  const known = nexthops.table.size <= MOST_LISTED ? nexthops.table.listed() : [];
  const ids = known.map(({ facts }) => facts.id).join(", ");
  const others =
    ids && ` The capture shows only ${known.length > 1 ? "the ids" : "the id"} ${ids}.`;
  return {
    ...common,
    certainty: isProved === true || isComplete ? "shown" : undefined,
    text: `There is no nexthop ${id}.${others}`,
    fix: `Add nexthop ${id} first, or use the id of one that exists.`,
    evidence: known.map((object) => refused.originRow(object)),
  };
}

function departed(refused: Refused, id: number, { how, row: cause, facts }: NexthopDeparture) {
  const row = requestOr(refused, cause);
  const [at, device] = [refused.cite(row), refused.device(facts.ifindex)];
  const unasked = "the kernel deleted it without a word when";
  const [fate, first] = {
    deleted: [`it was deleted in ${at}`],
    unlisted: [`it was gone from the dump that ends in ${at}`],
    emptied: [
      `the kernel deleted that group when it lost its last member, in ${at}`,
      "Add its members",
    ],
    "link down": [`${unasked} ${device} went down, in ${at}`, `Bring ${device} up`],
    "link gone": [`${unasked} its device went away, in ${at}`, "Make its device"],
    "no carrier": [
      `${unasked} ${device} lost its carrier, in ${at}`,
      `Wait until ${device} has a carrier`,
    ],
  }[how];
  return {
    text: `There is no nexthop ${id} any more: ${fate}.`,
    fix: first ? `${first}, and then add nexthop ${id} again.` : `Add nexthop ${id} again first.`,
    evidence: [row],
  };
}

/** With where it came from. */
export const quoted = (refused: Refused, object: NexthopObject): string =>
  `"${shortened(refused.host.nexthops.table.text(object))}" (${refused.origin(object)})`;

/** A group can have hundreds of members. */
const shortened = (text: string) => (text.length > 80 ? `${text.slice(0, 79)}…` : text);
