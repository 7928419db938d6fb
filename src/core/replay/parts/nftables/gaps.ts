// Why State may lack entries of a ruleset, or list some that are gone.
import { grouped, printable } from "../../../bytes/text.ts";
import type { Capture } from "../../../capture/capture.ts";
import { lackText, type Flaw } from "../../gaps.ts";
import { oldestFirst, shelfOf, type Chain, type NftSet, type Table } from "./entries.ts";
import { FAMILIES, type Ruleset } from "./ruleset.ts";
import { nameText, tableText } from "./words.ts";

/** Rules can add to such a set, or its elements expire, and the kernel announces neither. */
export function changesUnseen({ shape }: NftSet): boolean {
  return (
    !shape || shape.flags.some((flag) => flag === "NFT_SET_TIMEOUT" || flag === "NFT_SET_EVAL")
  );
}

/** "inet filter input and 2 more" */
function some(items: readonly (Table | Chain | NftSet)[]): string | undefined {
  const [first] = oldestFirst(items);
  if (!first) return undefined;
  const name =
    first.kind === "table" ? tableText(first) : `${tableText(first.table)} ${nameText(first)}`;
  return printable(items.length > 1 ? `${name} and ${grouped(items.length - 1)} more` : name);
}

const sentence = (subject: string | undefined, make: (subject: string) => string) =>
  subject ? [make(subject)] : [];

function missedGap(ruleset: Ruleset, capture: Capture): string[] {
  const { missedAt } = ruleset;
  if (missedAt < 0) return [];
  const number = capture.number(missedAt);
  return [
    `Message ${number} shows that the capture misses changes, so what was last seen before it may be gone.`,
  ];
}

export function rulesetGaps(ruleset: Ruleset, capture: Capture, flaw: Flaw | undefined): string[] {
  const { tables } = ruleset;
  const lacks = (wholeAt: number) => !ruleset.isWhole(wholeAt);
  const chains = tables.flatMap((table) => [...table.chains.byName.values()]);
  const families = FAMILIES.filter((family) => lacks(ruleset.tablesOf(family).wholeAt));
  const ofFamilies = families.length < FAMILIES.length ? `${families.join(" or ")} ` : "";
  const lacking = [
    ...(families.length > 0 ? [`${ofFamilies}tables`] : []),
    ...(["chain", "set", "object", "flowtable"] as const).flatMap((kind) =>
      sentence(
        some(tables.filter((table) => lacks(shelfOf(table, kind).wholeAt))),
        (where) => `the ${kind}s of ${where}`,
      ),
    ),
    ...sentence(
      some(chains.filter(({ rulesWholeAt }) => lacks(rulesWholeAt))),
      (where) => `the rules of ${where}`,
    ),
  ];
  return [
    ...lacking.map((what, i) => lackText(what, i === 0 ? flaw : undefined)),
    ...(lacking.length > 0 ? missedGap(ruleset, capture) : []),
    ...sentence(
      some(chains.filter(({ disorderedAt }) => disorderedAt !== undefined)),
      (where) =>
        `The rules of ${where} may be in another order: one was put beside a rule whose handle the capture had not shown.`,
    ),
    ...sentence(
      some(tables.filter(({ flags }) => flags.includes("NFT_TABLE_F_OWNER"))),
      (where) =>
        `An owned table (${where}) goes away unannounced when its socket closes, unless it has the flag persist.`,
    ),
  ];
}

export function elementGaps(ruleset: Ruleset, capture: Capture, flaw: Flaw | undefined): string[] {
  const sets = ruleset.tables.flatMap((table) => [...table.sets.byName.values()]);
  const lacking = sets.filter(({ elements }) => !ruleset.isWhole(elements.wholeAt));
  const knowsAllSets =
    FAMILIES.every((family) => ruleset.isWhole(ruleset.tablesOf(family).wholeAt)) &&
    ruleset.tables.every(({ sets: { wholeAt } }) => ruleset.isWhole(wholeAt));
  return [
    ...(knowsAllSets ? [] : [lackText("all sets", undefined)]),
    ...sentence(some(lacking), (where) => lackText(`the elements of ${where}`, flaw)),
    ...(lacking.length > 0 ? missedGap(ruleset, capture) : []),
    ...sentence(
      some(sets.filter((set) => set.shape && changesUnseen(set))),
      (where) =>
        `Elements of ${where} can expire or be added by rules, which the kernel does not announce.`,
    ),
  ];
}
