// What is wrong with a batch as a whole, or with a request's being in one.
import { batchOf } from "../../../capture/passes/batches.ts";
import { oldestFirst, type Member } from "../../../replay/parts/nftables/entries.ts";
import { NAMING, operationOf } from "../../../replay/parts/nftables/read.ts";
import { swapBytes } from "../../checks/fields.ts";
import type { Candidate, Explainer } from "../explainer.ts";
import type { Scene } from "./scene.ts";

export const lookupInBatch: Explainer = ({ errno, operation, capture, requestRow, request }) => {
  const isLookup = operationOf(operation)?.verb === "GET" || operation === "NFT_MSG_GETGEN";
  if (errno !== "EINVAL" || !isLookup || !batchOf(capture, requestRow)) return undefined;
  return {
    code: "wrong-place",
    text: `A batch takes only changes, and ${operation} is in one. Its error undoes the whole batch.`,
    fix: `Send ${operation} by itself, outside the batch.`,
    certainty: "shown",
    field: request.field("nlmsg_type"),
  };
};

export const staleGeneration: Explainer = (refused) => {
  const { errno, request, host, requestRow } = refused;
  const field = errno === "ERESTART" ? request.field("NFNL_BATCH_GENID") : undefined;
  if (!field) return undefined;
  const asked = Number(field.value);
  const { generation, commits } = host.nftables.seenBy(requestRow);
  if (!generation) return undefined;
  const [it, common] = [
    refused.cite(generation.row),
    { certainty: "shown", evidence: [generation.row], field } as const,
  ];
  if (asked !== generation.id && swapBytes(asked, 4) === generation.id)
    return {
      ...common,
      code: "byte-swapped",
      text: `NFNL_BATCH_GENID is ${asked}, which is the generation ${generation.id} of ${it} in host order. The kernel reads it in network order.`,
      fix: "Send the generation through htonl().",
    };
  const since =
    commits > 0
      ? "the capture shows a batch committed since"
      : "another program has changed the ruleset since";
  return {
    ...common,
    code: "wrong-state",
    text:
      asked === generation.id
        ? `The batch is only for generation ${asked}, which the kernel gave in ${it}, and ${since}.`
        : `The batch is only for generation ${asked} of the ruleset, and the kernel was at ${generation.id} in ${it}.`,
    fix: "Read the ruleset and its generation again, and send the batch anew. Without NFNL_BATCH_GENID it applies to any.",
  };
};

/** The commit refuses these, and its error names the request after the begin, whatever that is. */
export const unbound: Explainer = (refused) => {
  const { errno, capture, requestRow, host, blamedOffset } = refused;
  const { first, end } = (errno === "EINVAL" && batchOf(capture, requestRow)) || {};
  if (end === undefined || requestRow - 1 !== first || blamedOffset !== undefined) return undefined;
  const added = [...host.nftables.seenBy(requestRow, end).ids.values()];
  const [member] = oldestFirst(
    added.filter(
      (entry): entry is Member => entry.kind !== "rule" && entry.isBound && entry.users.size === 0,
    ),
  );
  if (!member) return undefined;
  const flag = member.kind === "set" ? "NFT_SET_ANONYMOUS" : "NFT_CHAIN_BINDING";
  return {
    code: "conflicting-values",
    text: `The ${member.kind} of ${refused.cite(member.first)} has ${flag}, so it must belong to a rule of the same batch, and none uses it.`,
    fix: `Send the ${member.kind} and its rule in one batch, or clear ${flag} and give it a name.`,
    certainty: "shown",
    evidence: [member.first],
  };
};

/** nfnetlink tests the sender's capability on a datagram's first message, so this is not that. */
export function ownedTable(scene: Scene): Candidate | undefined {
  const { refused, table, request, subject } = scene;
  if (!batchOf(refused.capture, refused.requestRow) || subject.table === undefined)
    return undefined;
  const field = request.field(NAMING[subject.kind].table);
  const isBlamed = refused.blamedOffset === field?.offset;
  const owned = table?.flags.includes("NFT_TABLE_F_OWNER") ? table : undefined;
  if (!owned && !isBlamed && ((table?.row ?? -1) >= 0 || refused.blamedOffset !== undefined))
    return undefined;
  const owner =
    owned?.owner === undefined ? "another socket" : `the socket with the port ${owned.owner}`;
  const origin = owned ? `, ${refused.origin(owned)},` : "";
  return {
    code: "in-use",
    text: `The table ${scene.tableText}${origin} has the flag owner, so only ${owner} may change it, whatever the sender's capabilities.`,
    fix: "Make the change through the program that owns the table, or use a table of your own.",
    certainty: owned || isBlamed ? "shown" : "likely",
    evidence: [owned && refused.originRow(owned)],
    field,
  };
}
