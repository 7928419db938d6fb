// Why a filter or a chain has nowhere to hang, in the order of tcf_block_find.
import { isShared } from "../../../replay/parts/tc/filter-facts.ts";
import {
  EGRESS_HOOK,
  handleText,
  INGRESS_HANDLE,
  INGRESS_HOOK,
  majorOf,
  minorOf,
  TC_H_INGRESS,
  TC_H_ROOT,
} from "../../../replay/parts/tc/handles.ts";
import { readHeader } from "../../../replay/parts/tc/header.ts";
import type { Explainer } from "../explainer.ts";
import { isClassless, takesNoFilters } from "./kinds.ts";
import { classMissing, qdiscMissing, rootOf, sightingOf } from "./tree.ts";

const NO_PARENT = "Parent Qdisc doesn't exist";
const NO_CLASS = "Specified class doesn't exist";

export const noQdiscForFilter: Explainer = (refused) => {
  const header = readHeader(refused.request);
  const { ifindex, parent } = header;
  if (refused.errno !== "EINVAL" || isShared(header) || parent === 0) return undefined;
  const { qdiscs } = refused.host.trafficControl;
  const field = refused.request.field("tcm_parent");
  const common = { code: "not-found", says: NO_PARENT, certainty: "shown", field } as const;
  if (majorOf(parent) !== INGRESS_HANDLE) {
    const missing =
      majorOf(parent) === 0
        ? undefined
        : qdiscMissing(refused, ifindex, parent, refused.says(NO_PARENT));
    return missing && { ...common, ...missing };
  }
  if (
    parent === TC_H_ROOT ||
    qdiscs.called(ifindex, INGRESS_HANDLE) ||
    !qdiscs.areAllKnown(ifindex)
  )
    return undefined;
  const device = refused.device(ifindex);
  return {
    ...common,
    text: `${device} has no ingress or clsact qdisc, which the parent ${handleText(parent)} stands for.`,
    fix: `Add one first, as \`tc qdisc add dev ${device} ${minorOf(parent) === 0 ? "ingress" : "clsact"}\` does.`,
  };
};

export const qdiscTakesNoFilters: Explainer = (refused) => {
  const header = readHeader(refused.request);
  const { ifindex, parent } = header;
  if (isShared(header) || !/^(EINVAL|EOPNOTSUPP)$/.test(refused.errno)) return undefined;
  const owner = refused.host.trafficControl.qdiscs.ownerOf(ifindex, parent);
  const there = parent === 0 ? rootOf(refused, ifindex) : owner && sightingOf(refused, owner);
  const lacksFilters = refused.errno === "EINVAL" ? isClassless : takesNoFilters;
  if (!there || !lacksFilters(there.kind)) return undefined;
  const which =
    parent === 0 ? "With tcm_parent 0 the filter is for the root qdisc," : "The filter is for";
  return {
    code: "wrong-place",
    says: ["Qdisc not classful", "doesn't support blocks"],
    certainty: "shown",
    text: `${which} ${there.name} on ${refused.device(ifindex)}, ${there.origin}, and ${there.kind} takes no filters.`,
    fix: "Add a clsact qdisc and use the parent ffff:fff2 (ingress) or ffff:fff3 (egress), or use a qdisc such as htb or prio.",
    evidence: [there.row],
    field: refused.request.field("tcm_parent"),
  };
};

export const noClassForFilter: Explainer = (refused) => {
  const header = readHeader(refused.request);
  const { ifindex, parent } = header;
  if (refused.errno !== "ENOENT" || isShared(header) || minorOf(parent) === 0) return undefined;
  const missing = classMissing(refused, ifindex, parent, refused.says(NO_CLASS));
  const fix = `Set tcm_parent to the qdisc, ${handleText(majorOf(parent))}, and name the class that packets go to in the filter's CLASSID attribute.`;
  const field = refused.request.field("tcm_parent");
  return (
    missing && { ...missing, code: "not-found", says: NO_CLASS, certainty: "shown", fix, field }
  );
};

export const wrongHook: Explainer = (refused) => {
  const { ifindex, parent } = readHeader(refused.request);
  const qdisc = refused.host.trafficControl.qdiscs.at(ifindex, TC_H_INGRESS);
  if (!qdisc || majorOf(parent) !== INGRESS_HANDLE || parent === TC_H_ROOT) return undefined;
  const { kind, origin, row } = sightingOf(refused, qdisc);
  const device = refused.device(ifindex);
  const common = {
    code: "wrong-place",
    certainty: "shown",
    evidence: [row] as number[],
    field: refused.request.field("tcm_parent"),
  } as const;
  if (kind === "clsact" && parent !== INGRESS_HOOK && parent !== EGRESS_HOOK)
    return refused.errno === (minorOf(parent) === 0 ? "EINVAL" : "ENOENT")
      ? {
          ...common,
          says: NO_CLASS,
          text: `${device} has clsact, ${origin}, which takes filters only at its two hooks. The parent ${handleText(parent)} works only with the ingress qdisc.`,
          fix: "Set tcm_parent to ffff:fff2 for ingress or ffff:fff3 for egress.",
        }
      : undefined;
  const isEgress = kind === "clsact" && parent === EGRESS_HOOK;
  const block = isEgress ? qdisc.facts.egressBlock : qdisc.facts.ingressBlock;
  if (refused.errno !== "EOPNOTSUPP" || block === undefined) return undefined;
  return {
    ...common,
    says: "filter block is shared",
    text: `The ${kind} of ${device}, ${origin}, keeps these filters in the shared block ${block}, which is changed only by its index.`,
    fix: `Set tcm_ifindex to TCM_IFINDEX_MAGIC_BLOCK and tcm_block_index to ${block}, as \`tc filter add block ${block}\` does.`,
  };
};
