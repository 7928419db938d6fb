// Lookups by handle.
import { ByteView } from "../../../bytes/view.ts";
import type { Field } from "../../../decode/field.ts";
import type { Chain } from "../../../replay/parts/nftables/entries.ts";
import { nameText } from "../../../replay/parts/nftables/words.ts";
import type { Candidate } from "../explainer.ts";
import { deletion, type Lead } from "./leads.ts";
import { stateOf, withLead, type Lookup } from "./lookup.ts";
import { MOST_SCANNED, type Scene } from "./scene.ts";

const LIST_THEM = "Take the handle from nft -a list ruleset, or from the answer to NLM_F_ECHO.";

/** Handles count up from 1, so one that needs more than 32 bits is beyond chance. */
function inHostOrder(field: Field): Candidate | undefined {
  const view = ByteView.of(field.payload);
  if (field.size !== 8 || view.u32(4, true) !== 0 || view.u32(0, true) === 0) return undefined;
  return {
    code: "byte-swapped",
    text: `${field.title} is ${String(field.value)}, which is ${view.u32(0, true)} in host order. The integers of nftables are in network order.`,
    fix: "Send the handle through htobe64().",
    field,
  };
}

function handleLookup(field: Field, state: Lookup["state"], explain: Lookup["explain"]): Lookup {
  const swapped = inHostOrder(field);
  return swapped
    ? { state: "absent", blamed: field, explain: () => swapped }
    : { state, blamed: field, explain };
}

/** Of a table, a chain, a set, an object or a flowtable. */
export function entryByHandle(scene: Scene, field: Field): Lookup {
  const { kind, type, family } = scene.subject;
  const place = kind === "table" ? `The family ${family}` : `The table ${scene.tableText}`;
  return handleLookup(field, stateOf(scene, scene.member), () => ({
    code: "not-found",
    text: `${place} has no ${type ?? kind} with the handle ${String(field.value)}.`,
    fix: LIST_THEM,
    field,
  }));
}

export function ruleByHandle(scene: Scene, field: Field): Lookup {
  const { chain, subject } = scene;
  const handle = Number(field.value);
  const wholeAt = chain?.unnumbered.size === 0 ? chain.rulesWholeAt : undefined;
  const deletedAt = chain?.rulesDeletedAt.get(handle);
  const state = stateOf(scene, chain?.rulesByHandle.get(handle), wholeAt, deletedAt);
  return handleLookup(field, state, () => {
    const isPosition = field.symbol === "NFTA_RULE_POSITION";
    const text = `The chain ${subject.name ?? ""} of ${scene.tableText} has no rule with the handle ${handle}.${isPosition ? " NFTA_RULE_POSITION is a rule's handle, not its place in the chain." : ""}`;
    const lead = chain && (deletion(scene, deletedAt) ?? inOtherChain(scene, chain, handle));
    return withLead({ code: "not-found", text, fix: LIST_THEM, field }, lead);
  });
}

function inOtherChain({ refused }: Scene, own: Chain, handle: number): Lead | undefined {
  const { byName } = own.table.chains;
  if (byName.size > MOST_SCANNED) return undefined;
  const [rule] = [...byName.values()].flatMap((chain) => chain.rulesByHandle.get(handle) ?? []);
  if (!rule || rule.chain === own) return undefined;
  return {
    text: `That rule is in the chain ${nameText(rule.chain)} (${refused.cite(rule.row)}).`,
    fix: `Name the chain ${nameText(rule.chain)}.`,
    evidence: [rule.row],
  };
}
