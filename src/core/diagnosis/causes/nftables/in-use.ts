// EBUSY: what holds on to a table, chain, set or object.
import { counted } from "../../../bytes/text.ts";
import type { Member, User } from "../../../replay/parts/nftables/entries.ts";
import { nameText, tableText } from "../../../replay/parts/nftables/words.ts";
import { flagsRange } from "../../checks/header.ts";
import type { Candidate } from "../explainer.ts";
import { andMore, capital, oldest, theMember, type Scene } from "./scene.ts";

const NLM_F_NONREC = 0x100;

export function inUse(scene: Scene): Candidate | undefined {
  const { subject, refused, member } = scene;
  const { kind, verb } = subject;
  if (kind === "rule" || verb === "GET" || (verb === "NEW" && kind !== "element")) return undefined;
  if (kind === "element") return member && isConstant(scene, member);
  return (
    (member && used(scene, member)) ?? (refused.flags & NLM_F_NONREC ? notEmpty(scene) : undefined)
  );
}

function* othersThanOwn(member: Member): Generator<User> {
  // A chain's own rules are deleted with it.
  for (const user of member.users) if (user.kind !== "rule" || user.chain !== member) yield user;
}

function used(scene: Scene, member: Member): Candidate | undefined {
  const user = oldest(othersThanOwn(member));
  if (!user) return undefined;
  const verb = member.kind === "chain" ? "jumps to" : "uses";
  // The elements of an anonymous map go only with its rule.
  const holder =
    (user.kind === "element" && user.set.isBound ? oldest(user.set.users) : user) ?? user;
  const first =
    holder.kind === "element"
      ? `that element from ${nameText(holder.set)}`
      : `that rule from ${nameText(holder.chain)}`;
  const more = member.users.size - 1;
  return {
    code: "in-use",
    text: `${capital(theMember(member))} is in use: ${scene.userText(holder)}, ${verb} it${andMore(more)}.`,
    fix: `Delete ${first}${more > 0 ? " and the others" : ""} first, which can be in the same batch.`,
    certainty: scene.certainty(holder),
    evidence: [scene.refused.originRow(holder)],
    field: scene.nameField,
  };
}

function notEmpty(scene: Scene): Candidate | undefined {
  const { table, member, refused, subject } = scene;
  if (!table) return undefined;
  const { chains, sets, objects, flowtables } = table;
  const held: [string, { size: number; values(): Iterable<Member | User> }][] =
    member?.kind === "chain"
      ? [["rule", { size: member.rules.length, values: () => member.rules }]]
      : member?.kind === "set"
        ? [["element", member.elements.byName]]
        : subject.kind === "table"
          ? [
              ["chain", chains.byName],
              ["set", sets.byName],
              ["object", objects.byName],
              ["flowtable", flowtables.byName],
            ]
          : [];
  const [noun = "", items] = held.find(([, { size }]) => size > 0) ?? [];
  const first = items && oldest(items.values());
  if (!first) return undefined;
  const what = member ? theMember(member) : `the table ${tableText(table)}`;
  const which = items.size === 1 ? "" : "the first ";
  return {
    code: "in-use",
    text: `NLM_F_NONREC deletes only what is empty, and ${what} has ${counted(items.size, noun)}, ${which}${refused.origin(first)}.`,
    fix: `Flush ${what} first, or drop NLM_F_NONREC.`,
    certainty: scene.certainty(first),
    evidence: [refused.originRow(first)],
    field: flagsRange(0),
  };
}

function isConstant(scene: Scene, set: Member): Candidate | undefined {
  const user = oldest(set.users);
  if (set.kind !== "set" || !user) return undefined;
  if (!set.isBound && !set.shape?.flags.includes("NFT_SET_CONSTANT")) return undefined;
  return {
    code: "cannot-change",
    text: `${capital(theMember(set))} is constant, so its elements cannot change once a rule uses it, as does ${scene.userText(user)}.`,
    fix: set.isBound
      ? "Send the elements before the rule, or use a named set."
      : "Delete the rule first, or make the set without NFT_SET_CONSTANT.",
    certainty: scene.certainty(set, user),
    evidence: [scene.refused.originRow(set), scene.refused.originRow(user)],
    field: scene.nameField,
  };
}
