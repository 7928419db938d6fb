// What the capture shows of a table, chain, set or object that is not there.
import { answersOf } from "../../../capture/passes/answers.ts";
import { batchOf, isRolledBack } from "../../../capture/passes/batches.ts";
import {
  oldestFirst,
  shelfName,
  shelfOf,
  type Member,
  type Shelf,
  type Table,
} from "../../../replay/parts/nftables/entries.ts";
import { FAMILIES, type Naming } from "../../../replay/parts/nftables/ruleset.ts";
import { nounOf, tableText } from "../../../replay/parts/nftables/words.ts";
import { nearest } from "../../../spec/problem.ts";
import type { Candidate } from "../explainer.ts";
import { MOST_SCANNED, series, type Scene } from "./scene.ts";

/** `text` follows the sentence that says what is missing. */
export type Lead = Pick<Candidate, "text" | "evidence"> & Partial<Pick<Candidate, "code" | "fix">>;

const MOST_LISTED = 4;

export function tableLead(scene: Scene, name: string): Lead | undefined {
  const { ruleset, refused, subject } = scene;
  const shelf = ruleset.tablesOf(subject.family);
  const [elsewhere] = FAMILIES.flatMap((family) =>
    family === subject.family ? [] : (ruleset.tablesOf(family).byName.get(name) ?? []),
  );
  return (
    history(scene, { kind: "table", name }, shelf.deletedAt.get(name)) ??
    (elsewhere && {
      code: "other-family",
      text: `There is one in the family ${elsewhere.family}, ${refused.origin(elsewhere)}, and each family has tables of its own.`,
      fix: `Set nfgen_family to NFPROTO_${elsewhere.family.toUpperCase()}, or add the table to ${subject.family} too.`,
      evidence: [refused.originRow(elsewhere)],
    }) ??
    nearName(scene, name, shelf)
  );
}

export function memberLead(scene: Scene, table: Table, naming: Naming): Lead | undefined {
  const { kind, name, type } = naming;
  if (name === undefined) return undefined;
  const shelf = shelfOf(table, kind);
  return (
    history(scene, naming, shelf.deletedAt.get(shelfName(name, type))) ??
    nearName(scene, name, shelf, type) ??
    inOtherTable(scene, table, naming)
  );
}

/** What there is of this kind, where all of it is known and it is little. */
export function whatThereIs(scene: Scene, table: Table, { kind, type }: Naming): Lead | undefined {
  const { byName, wholeAt } = shelfOf(table, kind);
  if (!scene.ruleset.isWhole(wholeAt) || byName.size > MOST_LISTED) return undefined;
  const others = oldestFirst(byName.values()).filter(
    (other) => !other.isBound && (other.kind !== "object" || other.type === type),
  );
  const names = series(
    others.map(({ name }) => name),
    "and",
  );
  return others.length === 0
    ? undefined
    : {
        text: `It has only ${names}.`,
        evidence: others.map((other) => scene.refused.originRow(other)),
      };
}

export function deletion({ refused }: Scene, row: number | undefined): Lead | undefined {
  if (row === undefined) return undefined;
  const isDump = refused.capture.role(row) === "done";
  const text = isDump
    ? `It was there earlier, and the dump that ends in ${refused.cite(row)} no longer has it.`
    : `It was deleted in ${refused.cite(row)}.`;
  return { text, evidence: [row] };
}

function history(
  scene: Scene,
  { kind, name, type }: Omit<Naming, "kind"> & { kind: "table" | Member["kind"] },
  deletedAt: number | undefined,
): Lead | undefined {
  const { refused, subject } = scene;
  const { capture, requestRow, host } = refused;
  const row = host.nftables.lastAddition({ ...subject, kind, name, type });
  if (row === undefined || row < (deletedAt ?? -1) || row === requestRow)
    return deletion(scene, deletedAt);
  const [it, evidence] = [refused.cite(row), [row]];
  if (row > requestRow)
    return {
      text: `It is added only later, in ${it}.`,
      fix: `Send ${it} before this request.`,
      evidence,
    };
  const answer = answersOf(capture).to(row);
  if (answer !== undefined && capture.errno(answer) !== 0)
    return {
      text: `The request to add it, ${it}, was refused.`,
      fix: `Mend ${it} first.`,
      evidence,
    };
  const isOwnBatch = batchOf(capture, row) === batchOf(capture, requestRow);
  return isOwnBatch || !isRolledBack(capture, row)
    ? deletion(scene, deletedAt)
    : {
        text: `It was added in ${it}, but the kernel rolled that batch back.`,
        fix: `Mend the batch of ${it}, and send it again first.`,
        evidence,
      };
}

function nearName(
  { refused }: Scene,
  name: string,
  { byName }: Shelf<Table | Member>,
  type?: string,
): Lead | undefined {
  if (byName.size > MOST_SCANNED) return undefined;
  const all = oldestFirst(byName.values()).filter(
    (other) => other.kind === "table" || !other.isBound,
  );
  const alike = all.filter((other) => other.kind !== "object" || other.type === type);
  const lead = (other: Table | Member, text: string, fix = `Use the name ${other.name}.`) => ({
    text,
    fix,
    evidence: [refused.originRow(other)],
  });
  const otherCase = alike.find((other) => other.name.toLowerCase() === name.toLowerCase());
  if (otherCase && otherCase.name !== name)
    return lead(
      otherCase,
      `There is ${otherCase.name}, ${refused.origin(otherCase)}, and the case matters.`,
    );
  const namesake = all.find((other) => other.name === name && !alike.includes(other));
  if (namesake?.kind === "object")
    return lead(
      namesake,
      `${name} is a ${nounOf(namesake)}, ${refused.origin(namesake)}.`,
      `Give the type ${namesake.type}, or add a ${type} of this name.`,
    );
  const nearestName = nearest(
    name,
    alike.map((other) => other.name).filter((other) => other !== name),
  );
  const near = alike.find((other) => other.name === nearestName);
  return (
    near &&
    lead(
      near,
      `The nearest is ${near.name}, ${refused.origin(near)}.`,
      `Use the name ${near.name}, or add ${name} first.`,
    )
  );
}

function inOtherTable({ ruleset, refused }: Scene, own: Table, naming: Naming): Lead | undefined {
  const others = ruleset.tables.filter((table) => table !== own).slice(0, MOST_SCANNED);
  const found = oldestFirst(
    others.flatMap((table) => ruleset.find(table, { ...naming, id: undefined }) ?? []),
  );
  const member = found.find(({ table }) => table.name === own.name) ?? found[0];
  if (!member) return undefined;
  const where = tableText(member.table);
  return {
    code: member.table.name === own.name ? "other-family" : "not-found",
    text: `There is one in the table ${where}, ${refused.origin(member)}, and tables share nothing.`,
    fix: `Use the table ${where}, or add ${member.name} to ${tableText(own)} too.`,
    evidence: [refused.originRow(member)],
  };
}
