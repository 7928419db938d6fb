// Why a filter does not fit in with those that are there, in the order of tc_new_tfilter and tc_del_tfilter.
import {
  atPriority,
  filterHandleText,
  hookText,
  inBlock,
  isShared,
  readFilter,
  type FilterFacts,
} from "../../../replay/parts/tc/filter-facts.ts";
import type { Filter } from "../../../replay/parts/tc/filters.ts";
import { EGRESS_HOOK, INGRESS_HOOK, majorOf } from "../../../replay/parts/tc/handles.ts";
import { NLM_F_CREATE } from "../../../wire/header.ts";
import { swapBytes } from "../../checks/fields.ts";
import { applyRules } from "../../rules/apply.ts";
import type { Explainer, Refused } from "../explainer.ts";
import { noSuchIndex, noSuchName } from "../links/missing.ts";
import { listed } from "./tree.ts";

const askedFilter = ({ host, request }: Refused) => readFilter(request, host.trafficControl.qdiscs);

/** "eth0 ingress", "eth0 1: chain 5", "block 7". */
function placeText(refused: Refused, facts: FilterFacts): string {
  const block = isShared(facts)
    ? `block ${facts.parent}`
    : `${refused.device(facts.ifindex)} ${hookText(facts.parent)}`;
  return facts.chain === 0 ? `(${block})` : `(${block}, chain ${facts.chain})`;
}

export const priorityTaken: Explainer = (refused) => {
  const asked = refused.errno === "EINVAL" ? askedFilter(refused) : undefined;
  const [there] = asked?.priority ? refused.host.trafficControl.filters.beside(asked) : [];
  if (!asked || !there) return undefined;
  const { protocol, protocolName, kind } = there.facts;
  const adds = refused.operation === "RTM_NEWTFILTER";
  const common = { code: "mismatch", certainty: "shown" } as const;
  const start = `Priority ${asked.priority} ${placeText(refused, asked)} has`;
  const [origin, evidence] = [refused.origin(there), [refused.originRow(there)]];
  if (asked.protocol !== 0 && asked.protocol !== protocol) {
    const isSwapped = swapBytes(asked.protocol, 2) === protocol;
    return {
      ...common,
      says: ["Protocol mismatch", "priority/protocol not found"],
      text: `${start} a filter for the protocol ${protocolName}, ${origin}, and this is for ${isSwapped ? "that number with its bytes swapped" : asked.protocolName}. The filters of one priority share a protocol.`,
      fix: isSwapped
        ? "Pass the protocol through htons() in both requests."
        : `${adds ? "Use another priority for each protocol, or send" : "Send"} the protocol ${protocolName}.`,
      evidence,
      field: refused.request.field("tcm_info"),
    };
  }
  if ((asked.kind ?? kind) === kind) return undefined;
  return {
    ...common,
    says: "kind does not match existing",
    text: `${start} a ${kind} filter, ${origin}, and this is ${asked.kind}. The filters of one priority share a classifier.`,
    fix: adds
      ? `Use another priority for the ${asked.kind} filter.`
      : `Send the kind ${kind}, or no TCA_KIND.`,
    evidence,
    field: refused.request.field("TCA_KIND"),
  };
};

export const filterExists: Explainer = (refused) => {
  const asked = refused.errno === "EEXIST" ? askedFilter(refused) : undefined;
  if (!asked?.priority) return undefined;
  const { filters } = refused.host.trafficControl;
  const isOnly = asked.kind === "matchall";
  const [there] = isOnly ? filters.beside(asked) : [asked.handle && filters.table.find(asked)];
  if (!there) return undefined;
  const which = isOnly
    ? "a matchall filter"
    : `the ${there.facts.kind} filter ${filterHandleText(there.facts)}`;
  return {
    code: "exists",
    says: "already exists",
    certainty: "shown",
    text: `Priority ${asked.priority} ${placeText(refused, asked)} already has ${which}, ${refused.origin(there)}.`,
    fix: isOnly
      ? "Delete that filter first, or use another priority: matchall cannot be replaced."
      : "Leave NLM_F_EXCL out to replace it, as `tc filter replace` does, or use another handle.",
    evidence: [refused.originRow(there)],
    field: refused.request.field(isOnly ? "tcm_info" : "tcm_handle"),
  };
};

export const filterMissing: Explainer = (refused) => {
  const creates = refused.operation === "RTM_NEWTFILTER" && refused.flags & NLM_F_CREATE;
  const asked = refused.errno === "ENOENT" && !creates ? askedFilter(refused) : undefined;
  if (!asked?.priority) return undefined;
  const { filters } = refused.host.trafficControl;
  const [beside, place] = [filters.beside(asked), placeText(refused, asked)];
  const [first] = beside;
  const isKnown = filters.areAllKnown(asked);
  if (first) {
    if (asked.handle === undefined || filters.table.find(asked)) return undefined;
    const handles = listed(
      beside,
      ({ facts }) => filterHandleText(facts) ?? "one that the kernel picked",
    );
    return {
      code: "not-found",
      says: ["filter handle not found", "Need both RTM_NEWTFILTER"],
      certainty: "shown",
      text: `No filter at priority ${asked.priority} ${place} has the handle ${filterHandleText({ ...first.facts, handle: asked.handle })}. The capture shows ${handles}.`,
      fix: "Take the handle from a dump of the filters. With the handle 0, a delete takes the whole priority.",
      evidence: [refused.originRow(first)],
      field: refused.request.field("tcm_handle"),
    };
  }
  const near = nearestFilter(refused, asked);
  if (!near && !isKnown) return undefined;
  const where =
    near &&
    `${near.facts.priority ? `priority ${near.facts.priority}` : "a priority that the kernel picked"} ${placeText(refused, near.facts)}`;
  return {
    code: "not-found",
    says: [
      "priority/protocol not found",
      "Cannot find specified filter chain",
      "Need both RTM_NEWTFILTER",
    ],
    certainty: isKnown && (!near || near.facts.priority) ? "shown" : undefined,
    text: `There is no filter at priority ${asked.priority} ${place}.${near ? ` The nearest is at ${where}, ${refused.origin(near)}.` : ""}`,
    fix: near
      ? `Name ${where} if that is the one meant.`
      : "Treat ENOENT as success if the aim is that it be gone, or add the filter first.",
    evidence: [near && refused.originRow(near)],
    field: refused.request.field("tcm_info"),
  };
};

/** At the same priority on the other hook or in chain 0, or else the block's first. */
function nearestFilter(refused: Refused, asked: FilterFacts): Filter | undefined {
  const { table } = refused.host.trafficControl.filters;
  const hooks = [INGRESS_HOOK, EGRESS_HOOK];
  const groups = [
    ...(hooks.includes(asked.parent) ? hooks : []).map((parent) =>
      atPriority({ ...asked, parent }),
    ),
    atPriority({ ...asked, chain: 0 }),
    inBlock(asked),
  ];
  for (const group of groups) for (const filter of table.in(group)) return filter;
  return undefined;
}

/** The capture rules out the other reasons that the specs' last rule gives. */
export const optionsRefused: Explainer = (refused) => {
  const asked = refused.errno === "EINVAL" && !refused.words ? askedFilter(refused) : undefined;
  if (!asked?.kind || !asked.protocol || !refused.request.has("TCA_OPTIONS")) return undefined;
  const { qdiscs, filters } = refused.host.trafficControl;
  const qdisc = qdiscs.called(asked.ifindex, majorOf(asked.parent));
  if (!qdisc || !filters.areAllKnown(asked) || hasOwnRule(refused)) return undefined;
  const options = refused.request.field("TCA_OPTIONS");
  const fd = refused.request.number("TCA_OPTIONS", "TCA_BPF_FD");
  const template =
    asked.chain === 0 ? "" : `, or the filter does not fit a template of chain ${asked.chain}`;
  const start = `The ${qdisc.facts.kind} is there (${refused.cite(refused.originRow(qdisc))}) and the priority is no obstacle, so`;
  return {
    code: "bad-value",
    certainty: "likely",
    text:
      fd === undefined
        ? `${start} ${asked.kind} or one of its actions does not take a value in TCA_OPTIONS${template}.`
        : `${start} descriptor ${fd} is probably not a program of the type BPF_PROG_TYPE_SCHED_CLS.`,
    fix:
      fd === undefined
        ? "Set NETLINK_EXT_ACK to have the kernel say which, or compare with what `tc filter add` sends."
        : "Load the program with that type, and send its descriptor, not a map's or a link's.",
    evidence: [refused.originRow(qdisc)],
    field: options,
  };
};

function hasOwnRule({ capture, requestRow, errno }: Refused): boolean {
  const [applied] = applyRules(
    capture,
    requestRow,
    capture.decode(requestRow),
    ({ errnos, certainty, code }) =>
      errnos.includes(errno) && certainty !== "said" && code !== "one-of",
  );
  return applied !== undefined;
}

/** ENODEV is about the filter's own device, the one that it matches on, or a mirred action's target. */
export const deviceMissing: Explainer = (refused) => {
  if (refused.errno !== "ENODEV") return undefined;
  const { request, host } = refused;
  const options = request.field("TCA_OPTIONS")?.children ?? [];
  const called = (suffix: string) =>
    options.find(({ declared }) => declared.symbol?.endsWith(suffix));
  const actionsName = called("_ACT")?.declared.symbol;
  const actions = actionsName
    ? request.nests("TCA_OPTIONS", actionsName)
    : request.nests("TCA_ROOT_TAB");
  const targets = actions.flatMap((action) => {
    const field = action.field("TCA_ACT_OPTIONS", "TCA_MIRRED_PARMS", "ifindex");
    return field?.value ? field : [];
  });
  const own = request.number("tcm_ifindex") === -1 ? undefined : request.field("tcm_ifindex");
  const indev = called("_INDEV");
  const unknown = [own ?? [], ...targets]
    .flat()
    .filter(({ value }) => !host.links.get(Number(value)));
  const isProved =
    unknown.length + Number(indev !== undefined && !host.links.called(String(indev.value))) === 1;
  return (
    noSuchIndex(refused, unknown[0], { isProved }) ??
    noSuchName(refused, indev, { isProved, says: "Network device not found" })
  );
};
