import { fieldSpec } from "../field-spec.ts";
import type { Member, Struct } from "../model.ts";
import { compareTypes } from "./compare.ts";
import { disagree, type Merge } from "./merge.ts";
import { likeness, resemble, type Numbered } from "./numbers.ts";
import type { Pair } from "./pairs.ts";

const isPadding = ({ spec }: Member) => spec.layout.kind === "padding";
const bitsOf = ({ spec: { layout } }: Member) =>
  layout.kind === "integer" ? layout.bits : undefined;
/** In bits, so that bit-fields which share an integer have places of their own. */
const placeOf = (member: Member) => 8 * member.offset + (bitsOf(member)?.before ?? 0);
const endOf = ({ offset, size = Infinity }: Member) => offset + size;

const numbered = ({ members }: Struct): Numbered<Member["spec"]> =>
  members.flatMap((member) => (isPadding(member) ? [] : [[placeOf(member), member.spec]]));

export const structLikeness = (upper: Struct, lower: Struct): number =>
  likeness(numbered(upper), numbered(lower));

/** The upper layer says where the members are. */
export function mergeStruct(merge: Merge, pair: Pair<Struct>): Struct {
  const [upper, lower] = pair;
  const alone = (member: Member) => ({
    ...member,
    spec: merge.field([undefined, member.spec], "member"),
  });
  if (!upper) return withMembers(lower, lower.members.map(alone));

  const below = new Map(lower?.members.map((member) => [placeOf(member), member]));
  const secrets = lower?.members.filter(({ spec }) => spec.secret) ?? [];
  const members = upper.members.map((member) => {
    const other = below.get(placeOf(member));
    const isTwin = other && other.size === member.size && !isPadding(other);
    if (isTwin && isPadding(member) && !merge.isThorough) return alone(other);
    const spec = merge.field([member.spec, isTwin ? other.spec : undefined], "member");
    const mayBeSecret =
      spec.secret === undefined &&
      secrets.some((secret) => secret.offset < endOf(member) && member.offset < endOf(secret));
    return { ...member, spec: mayBeSecret ? fieldSpec({ ...spec, secret: true }) : spec };
  });
  const struct = withMembers(
    {
      ...upper,
      doc: upper.doc ?? lower?.doc,
      summary: upper.summary ?? lower?.summary,
      length: upper.length ?? (merge.isThorough ? undefined : lower?.length),
      align: merge.isThorough ? upper.align : Math.max(upper.align, lower?.align ?? 1),
    },
    members,
  );
  if (lower && agreeOnMembers(merge, upper, lower)) {
    const more = lower.members.filter(({ offset }) => offset >= upper.size);
    if (more[0]?.offset === upper.size && members.at(-1)?.size !== undefined)
      merge.grown.set(
        struct,
        withMembers({ ...struct, size: lower.size }, [...members, ...more.map(alone)]),
      );
  }
  return struct;
}

function withMembers(struct: Struct, members: Member[]): Struct {
  const { length } = struct;
  const member = members.find(({ offset }) => offset === length?.member.offset);
  return {
    ...struct,
    members,
    names: new Set(members.map(({ spec }) => spec.name)),
    length: length && member && { ...length, member },
  };
}

/** Only the first member that is out of place is a disagreement, since it moves all that follow. */
function agreeOnMembers(merge: Merge, upper: Struct, lower: Struct): boolean {
  const where = `in struct ${upper.symbol ?? upper.name}`;
  const byName = new Map(lower.members.map((member) => [member.spec.name, member]));
  const byPlace = new Map(lower.members.map((member) => [placeOf(member), member]));
  for (const member of upper.members) {
    const here = byPlace.get(placeOf(member));
    const other = here && resemble(member.spec, here.spec) ? here : byName.get(member.spec.name);
    if (!other || isPadding(member) || isPadding(other)) continue;
    if (other.offset !== member.offset) {
      const at = ({ spec, offset }: Member) => [spec, `at byte ${offset}`] as const;
      disagree(merge, "type", at(member), at(other), { where });
      return false;
    }
    compareTypes(merge, [member.spec, other.spec], where);
  }
  return structLikeness(upper, lower) > 0;
}
