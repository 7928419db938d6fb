// A refused nftables request, with the ruleset as that request met it.
import type { Fields } from "../../../access/fields.ts";
import { grouped } from "../../../bytes/text.ts";
import type { Field } from "../../../decode/field.ts";
import type { Chain, Member, NftSet, Table, User } from "../../../replay/parts/nftables/entries.ts";
import { NAMING, subjectOf, type Subject } from "../../../replay/parts/nftables/read.ts";
import type { Ruleset } from "../../../replay/parts/nftables/ruleset.ts";
import { keyText, nameText, nounOf, tableText } from "../../../replay/parts/nftables/words.ts";
import type { Candidate, Explainer, Refused } from "../explainer.ts";

/** No explainer looks through more entries than this for one refusal. */
export const MOST_SCANNED = 5000;

export class Scene {
  readonly table: Table | undefined;

  constructor(
    readonly refused: Refused,
    readonly request: Fields,
    readonly subject: Subject,
    readonly ruleset: Ruleset,
  ) {
    const { family, table } = subject;
    this.table = table === undefined ? undefined : ruleset.tablesOf(family).byName.get(table);
  }

  /** What the request is about. For a rule that is its chain, and for elements their set. */
  get member(): Member | undefined {
    const { table, ruleset } = this;
    const { kind, name, id, type, handle, verb } = this.subject;
    if (!table || kind === "table") return undefined;
    if (kind === "rule") return ruleset.find(table, { kind: "chain", name, id });
    if (kind === "element") return ruleset.find(table, { kind: "set", name, id });
    const isByHandle =
      handle !== undefined && verb !== "GET" && (verb !== "NEW" || kind === "chain");
    return isByHandle
      ? ruleset.withHandle(table, kind, handle)
      : ruleset.find(table, { kind, name, type });
  }

  get chain(): Chain | undefined {
    const { member } = this;
    return member?.kind === "chain" ? member : undefined;
  }

  get set(): NftSet | undefined {
    const { member } = this;
    return member?.kind === "set" ? member : undefined;
  }

  get nameField(): Field | undefined {
    return this.request.field(NAMING[this.subject.kind].name);
  }

  /** "inet filter" */
  get tableText(): string {
    return tableText({ family: this.subject.family, name: this.subject.table ?? "" });
  }

  /** Those of these parts that the kernel points at, or all where it points at nothing. */
  suspects<Part extends { whole: Fields }>(parts: Part[]): Part[] {
    const { blamedOffset } = this.refused;
    return parts.filter(({ whole }) => (blamedOffset ?? whole.root.offset) === whole.root.offset);
  }

  /** Shown, unless the capture misses changes since it last showed one of these. */
  certainty(...entries: (Table | Member | User)[]): Candidate["certainty"] {
    return entries.every((entry) => this.ruleset.isCertain(entry)) ? "shown" : "likely";
  }

  /** "the rule with the handle 4 in the chain input, added in message 8" */
  userText(user: User): string {
    const origin = this.refused.origin(user);
    if (user.kind === "element")
      return `the element ${keyText(user, user.set.shape)} of the map ${nameText(user.set)}, ${origin}`;
    const rule = user.handle === undefined ? "a rule" : `the rule with the handle ${user.handle}`;
    return `${rule} in the chain ${nameText(user.chain)}, ${origin}`;
  }
}

export type SceneExplainer = (scene: Scene) => Candidate | undefined;

/** An explainer for these errnos, and for requests about an entry of the ruleset. */
export const on =
  (errnos: readonly string[], explain: SceneExplainer): Explainer =>
  (refused) => {
    const { request, errno, host, requestRow } = refused;
    const subject = errnos.includes(errno) ? subjectOf(request) : undefined;
    return (
      subject && explain(new Scene(refused, request, subject, host.nftables.seenBy(requestRow)))
    );
  };

/** "the map ports" */
export const theMember = (member: Member): string =>
  member.lacksName ? `an anonymous ${nounOf(member)}` : `the ${nounOf(member)} ${member.name}`;

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "a, b or c" */
export const series = (items: readonly string[], conjunction: "and" | "or"): string =>
  [items.slice(0, -1).join(", "), ...items.slice(-1)].filter(Boolean).join(` ${conjunction} `);

/** ", and so do 3 more", or nothing for none. */
export const andMore = (count: number): string =>
  count > 0 ? `, and so ${count === 1 ? "does" : "do"} ${grouped(count)} more` : "";

/** The oldest of the first few thousand, so that the answer does not depend on a set's order. */
export function oldest<Item extends { first: number }>(items: Iterable<Item>): Item | undefined {
  let found: Item | undefined;
  let scanned = 0;
  for (const item of items) {
    if (item.first < (found?.first ?? Infinity)) found = item;
    if (++scanned === MOST_SCANNED) break;
  }
  return found;
}

/** The first candidate that one of these gives. */
export function firstOf<Item>(
  items: Iterable<Item>,
  explain: (item: Item) => Candidate | undefined,
): Candidate | undefined {
  for (const item of items) {
    const candidate = explain(item);
    if (candidate) return candidate;
  }
  return undefined;
}
