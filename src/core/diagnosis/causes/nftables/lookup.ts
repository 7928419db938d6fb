// The things that a handler looks up, any of which can be the reason for ENOENT.
import type { Field } from "../../../decode/field.ts";
import { shelfName, shelfOf, type Table } from "../../../replay/parts/nftables/entries.ts";
import type { Naming } from "../../../replay/parts/nftables/ruleset.ts";
import type { Candidate } from "../explainer.ts";
import { memberLead, whatThereIs, type Lead } from "./leads.ts";
import type { Scene } from "./scene.ts";

export interface Lookup {
  /** What the capture shows of it. */
  state: "there" | "absent" | "unknown";
  /** Where the kernel points if it fails here. */
  blamed?: Field;
  /** For a module of the kernel: "queue (CONFIG_NFT_QUEUE)". */
  module?: string;
  explain(): Candidate & { hasLead?: boolean };
}

export function stateOf(
  { ruleset }: Scene,
  found: Parameters<Scene["ruleset"]["isCertain"]>[0] | undefined,
  ...wholeAt: (number | undefined)[]
): Lookup["state"] {
  if (found) return ruleset.isCertain(found) ? "there" : "unknown";
  return wholeAt.some((row) => row !== undefined && ruleset.isWhole(row)) ? "absent" : "unknown";
}

export function withLead(
  plain: Candidate,
  lead: Lead | undefined,
  hasLead = lead !== undefined,
): Candidate & { hasLead: boolean } {
  return { ...plain, ...lead, text: lead ? `${plain.text} ${lead.text}` : plain.text, hasLead };
}

/** `opening` says what the request wants with it: "The rule jumps to". */
export function memberLookup(
  scene: Scene,
  naming: Naming,
  { field, blamed = field }: { field: Field | undefined; blamed?: Field },
  opening?: string,
): Lookup {
  const { table, ruleset } = scene;
  const { kind, name, id, type } = naming;
  const noun = type ?? kind;
  const isById = name === undefined || (id !== undefined && name.includes("%d"));
  const explain = () => {
    if (isById && id === undefined)
      return {
        code: "missing-attribute",
        text: `The request gives neither the name of its ${noun} nor an id.`,
        fix: `Add the name of the ${noun}.`,
        field,
      } as const;
    if (isById)
      return {
        code: "not-found",
        text: `No earlier request of this batch has added a ${noun} with the id ${id} to ${scene.tableText}. An id holds only within its batch.`,
        fix: `Add the ${noun} with this id earlier in the same batch, or go by its name.`,
        field,
      } as const;
    const lacks = `he table ${scene.tableText} has no ${noun}`;
    const plain: Candidate = {
      code: "not-found",
      text: opening ? `${opening} ${name}, and t${lacks} of that name.` : `T${lacks} ${name}.`,
      fix: adviceFor(scene, `the ${noun} ${name}`, opening !== undefined),
      field,
    };
    const lead = table && memberLead(scene, table, naming);
    return withLead(
      plain,
      lead ?? (table && whatThereIs(scene, table, naming)),
      lead !== undefined,
    );
  };
  const state = table ? memberState(scene, table, naming) : "unknown";
  const isAbsentId = isById && table && !ruleset.find(table, naming);
  return { state: isAbsentId ? "absent" : state, blamed, explain };
}

function memberState(scene: Scene, table: Table, naming: Naming): Lookup["state"] {
  const { wholeAt, deletedAt } = shelfOf(table, naming.kind);
  const deleted = deletedAt.get(shelfName(naming.name ?? "", naming.type));
  return stateOf(scene, scene.ruleset.find(table, naming), wholeAt, deleted);
}

/** Something that is to be deleted need not be added first. */
export function adviceFor({ subject }: Scene, what: string, isNeeded: boolean): string {
  const isHolder = subject.kind === "rule" || subject.kind === "element";
  if (isNeeded || subject.verb === "NEW")
    return `Add ${what} first, which can be earlier in the same batch.`;
  if (subject.verb === "GET" || isHolder) return `Check the name, or add ${what} first.`;
  return "Check the name. To delete it only if it is there, use the DESTROY message of Linux 6.3.";
}
