// Why a class could not be added, changed or deleted, in the order of tc_ctl_tclass.
import { filterHandleText, sendingTo } from "../../../replay/parts/tc/filter-facts.ts";
import { handleText, majorOf, minorOf, TC_H_ROOT } from "../../../replay/parts/tc/handles.ts";
import { words } from "../../../replay/words.ts";
import { NLM_F_CREATE } from "../../../wire/header.ts";
import type { Explainer, Refused } from "../explainer.ts";
import { hasFixedClasses, isClassless } from "./kinds.ts";
import { classMissing, listed, qdiscMissing, sightingOf } from "./tree.ts";

const SHOWN = { certainty: "shown" } as const;

const askedClass = ({ host, request }: Refused) => host.trafficControl.classes.read(request);

export const classOrQdiscMissing: Explainer = (refused) => {
  if (refused.errno !== "ENOENT") return undefined;
  const { ifindex, id, parent, kind } = askedClass(refused);
  const creates = refused.operation === "RTM_NEWTCLASS" && (refused.flags & NLM_F_CREATE) !== 0;
  const common = {
    ...SHOWN,
    code: "not-found",
    field: refused.request.field("tcm_handle"),
  } as const;
  // Only hfsc looks for a new class's parent, so for the others ENOENT is about the qdisc.
  const isProved = creates && kind !== undefined && kind !== "hfsc";
  const noQdisc = majorOf(id) === 0 ? undefined : qdiscMissing(refused, ifindex, id, isProved);
  if (noQdisc) return { ...common, ...noQdisc };
  if (creates && (parent === TC_H_ROOT || minorOf(parent) === 0)) return undefined;
  const noClass = classMissing(refused, ifindex, creates ? parent : id, true);
  const field = creates ? refused.request.field("tcm_parent") : common.field;
  return noClass && { ...common, ...noClass, field };
};

export const wrongQdisc: Explainer = (refused) => {
  const { ifindex, id, kind: askedKind } = askedClass(refused);
  const owner = refused.host.trafficControl.qdiscs.ownerOf(ifindex, id);
  if (!owner) return undefined;
  const { kind, name, origin, row } = sightingOf(refused, owner);
  const start = `The class ${handleText(id)} would belong to ${name} on ${refused.device(ifindex)}, ${origin}`;
  const common = { ...SHOWN, evidence: [row], field: refused.request.field("tcm_handle") };
  const isFixed = refused.errno === "EOPNOTSUPP" && hasFixedClasses(kind);
  if (isFixed || (refused.errno === "EINVAL" && isClassless(kind)))
    return {
      ...common,
      code: "wrong-place",
      text: `${start}, and ${kind} has ${isFixed ? "only classes of its own making, which no request adds, changes or deletes" : "no classes"}.`,
      fix: `Replace the ${kind} with ${askedKind === undefined || askedKind === kind ? "htb, hfsc, drr or qfq" : askedKind} first.`,
    };
  if (refused.errno !== "EINVAL" || (askedKind ?? kind) === kind) return undefined;
  return {
    ...common,
    code: "mismatch",
    certainty: "likely",
    text: `${start}, which reads TCA_OPTIONS as its own, and these are for ${askedKind}.`,
    fix: `Send the options of a class of ${kind}, or replace the qdisc with ${askedKind}.`,
    field: refused.request.field("TCA_KIND"),
  };
};

export const classExists: Explainer = (refused) => {
  if (refused.errno !== "EEXIST") return undefined;
  const { ifindex, id } = askedClass(refused);
  const { qdiscs, classes } = refused.host.trafficControl;
  const [there, owner] = [classes.get(ifindex, id), qdiscs.ownerOf(ifindex, id)];
  const start = `${refused.device(ifindex)} already has the class ${handleText(id)}`;
  const common = { ...SHOWN, code: "exists", field: refused.request.field("tcm_handle") } as const;
  if (owner && hasFixedClasses(owner.facts.kind)) {
    const { kind, name, origin, row } = sightingOf(refused, owner);
    const text = `${start}: ${name}, ${origin}, makes its classes itself.`;
    const fix = `Leave this request out and use the class as it is, or replace the ${kind} with htb.`;
    return { ...common, text, fix, evidence: [row] };
  }
  if (!there) return undefined;
  const { options } = classes.line(there);
  return {
    ...common,
    text: `${start}${options && ` (${options})`}, ${refused.origin(there)}.`,
    fix: "Leave NLM_F_EXCL out to change it, as `tc class replace` does, or pick another class id.",
    evidence: [refused.originRow(there)],
  };
};

export const classInUse: Explainer = (refused) => {
  if (refused.errno !== "EBUSY") return undefined;
  const { ifindex, id } = askedClass(refused);
  const { classes, filters } = refused.host.trafficControl;
  const [children, senders] = [
    classes.childrenOf(ifindex, id),
    filters.table.in(sendingTo(ifindex, id)),
  ];
  const [[child], [sender]] = [children, senders];
  const childNames = listed(children, ({ facts }) => handleText(facts.id));
  const filterNames = listed(senders, ({ facts }) =>
    words(facts.kind, filterHandleText(facts), facts.priority && `at priority ${facts.priority}`),
  );
  const uses = [
    child && `it is the parent of ${childNames}`,
    sender && `filters send packets to it (${filterNames})`,
  ].filter(Boolean);
  const first = child ?? sender;
  if (!first) return undefined;
  return {
    ...SHOWN,
    code: "in-use",
    says: "in use",
    text: `The class ${handleText(id)} of ${refused.device(ifindex)} is in use: ${uses.join(", and ")}.`,
    fix: `Delete ${[child && "its children", sender && "those filters"].filter(Boolean).join(" and ")} first, or the whole qdisc.`,
    evidence: [child, sender].map((entry) => entry && refused.originRow(entry)),
    field: refused.request.field("tcm_handle"),
  };
};
