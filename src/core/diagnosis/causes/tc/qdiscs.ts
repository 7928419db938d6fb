// Why a qdisc could not be added, changed or deleted, in the order of tc_modify_qdisc and tc_get_qdisc.
import {
  handleText,
  INGRESS_HANDLE,
  majorOf,
  parentText,
  TC_H_INGRESS,
  TC_H_ROOT,
} from "../../../replay/parts/tc/handles.ts";
import { readHeader } from "../../../replay/parts/tc/header.ts";
import { NLM_F_CREATE, NLM_F_EXCL } from "../../../wire/header.ts";
import { applyRules } from "../../rules/apply.ts";
import type { Explainer, Refused } from "../explainer.ts";
import { canBeDefault, cannotChange, hasOnlyFlows, isClassless } from "./kinds.ts";
import { classMissing, listed, qdiscMissing, rootOf, sightingOf, type Sighting } from "./tree.ts";

const isClass = (parent: number) => majorOf(parent) !== 0 && majorOf(parent) !== INGRESS_HANDLE;

function placeText(parent: number): string {
  if (parent === TC_H_ROOT) return "root qdisc";
  return majorOf(parent) === INGRESS_HANDLE ? "ingress qdisc" : `qdisc under ${handleText(parent)}`;
}

/** The qdisc in the request's place, or the one with its handle where it names no place. */
function meant(refused: Refused): Sighting | undefined {
  const { ifindex, parent, handle } = readHeader(refused.request);
  if (parent === TC_H_ROOT) return rootOf(refused, ifindex);
  const qdisc = refused.host.trafficControl.qdiscs.meant(ifindex, parent, handle);
  return qdisc && sightingOf(refused, qdisc);
}

export const parentMissing: Explainer = (refused) => {
  const { ifindex, parent } = readHeader(refused.request);
  if (refused.errno !== "ENOENT" || !isClass(parent)) return undefined;
  const common = {
    code: "not-found",
    certainty: "shown",
    field: refused.request.field("tcm_parent"),
  } as const;
  const says = ["Failed to find specified qdisc", "Failed to find qdisc with specified classid"];
  const noQdisc = qdiscMissing(refused, ifindex, parent, refused.says(says));
  if (noQdisc) return { ...common, ...noQdisc, says };
  const noClass = classMissing(refused, ifindex, parent, refused.says("class not found"));
  return (
    noClass && { ...common, ...noClass, says: ["class not found", "Cannot find specified qdisc"] }
  );
};

export const parentHoldsNone: Explainer = (refused) => {
  const { ifindex, parent } = readHeader(refused.request);
  const { qdiscs, classes } = refused.host.trafficControl;
  const owner = qdiscs.ownerOf(ifindex, parent);
  if (!owner) return undefined;
  const { kind, name, origin, row } = sightingOf(refused, owner);
  const field = refused.request.field("tcm_parent");
  const common = { code: "wrong-place", certainty: "shown", field } as const;
  if (/^(ENOENT|EOPNOTSUPP)$/.test(refused.errno) && (isClassless(kind) || hasOnlyFlows(kind)))
    return {
      ...common,
      says: ["not classful", "class not found"],
      text: `The parent ${handleText(parent)} is in ${name}, ${origin}, and ${kind} has no classes that hold another qdisc.`,
      fix: `Replace ${name} with a classful qdisc such as htb or prio, and hang the new qdisc from one of its classes.`,
      evidence: [row],
    };
  const children = classes.childrenOf(ifindex, parent);
  const [child] = children;
  if (refused.errno !== "EINVAL" || !child || !/^(htb|hfsc)$/.test(kind ?? "")) return undefined;
  const names = listed(children, ({ facts }) => handleText(facts.id));
  return {
    ...common,
    text: `Only a leaf class of ${kind} holds a qdisc, and ${handleText(parent)} is the parent of ${names}.`,
    fix: `Put the qdisc under a leaf class, such as ${handleText(child.facts.id)}.`,
    evidence: [refused.originRow(child)],
  };
};

export const placeTaken: Explainer = (refused) => {
  const { ifindex, parent, handle, kind } = readHeader(refused.request);
  const there = refused.errno === "EEXIST" ? meant(refused) : undefined;
  if (!there || there.handle === 0) return undefined;
  const what = parent === 0 ? "qdisc with this handle" : placeText(parent);
  const isSameKind = kind === there.kind;
  // Under the same handle, a replace is a change of what is there.
  const isChange = handle === 0 ? isSameKind : handle === (there.handle ?? handle);
  const canReplace = !isChange || (isSameKind && !cannotChange(kind));
  return {
    code: "exists",
    says: ["NLM_F_REPLACE needed", "Exclusivity flag on"],
    certainty: "shown",
    text: `${refused.device(ifindex)} already has ${what.startsWith("i") ? "an" : "a"} ${what}: ${there.name}, ${there.origin}.`,
    fix:
      canReplace && parent !== TC_H_INGRESS
        ? `Send NLM_F_REPLACE in place of NLM_F_EXCL, as \`tc qdisc replace\` does, or delete the ${there.kind} first.`
        : `${isSameKind ? "Keep it and treat EEXIST as success, or delete" : "Delete"} the ${there.kind} first, which takes its filters with it.`,
    evidence: [there.row],
    field: refused.request.field(parent === 0 ? "tcm_handle" : "tcm_parent"),
  };
};

export const handleTaken: Explainer = (refused) => {
  const { ifindex, parent, handle } = readHeader(refused.request);
  const { qdiscs } = refused.host.trafficControl;
  const holder = /^(EEXIST|EINVAL|ELOOP)$/.test(refused.errno) && qdiscs.called(ifindex, handle);
  if (!holder || parent === 0 || holder === qdiscs.meant(ifindex, parent, 0)) return undefined;
  const { kind, origin, row } = sightingOf(refused, holder);
  return {
    code: "in-use",
    says: ["Cannot move an existing", "cannot override", "Invalid qdisc name", "loop detected"],
    certainty: "shown",
    text: `The handle ${handleText(handle)} is taken on ${refused.device(ifindex)} by the ${kind} at ${parentText(holder.facts.parent)}, ${origin}.`,
    fix: "Pick a handle that is free, or send 0 and let the kernel pick.",
    evidence: [row],
    field: refused.request.field("tcm_handle"),
  };
};

export const changeRefused: Explainer = (refused) => {
  const { ifindex, handle, kind } = readHeader(refused.request);
  const isChange = refused.errno === "EINVAL" && !(refused.flags & NLM_F_EXCL);
  const there = isChange ? meant(refused) : undefined;
  if (!there || there.handle === 0 || (handle !== 0 && handle !== (there.handle ?? handle)))
    return undefined;
  const certainty = handle === 0 || there.handle !== undefined ? "shown" : undefined;
  const common = { code: "cannot-change", certainty, evidence: [there.row] } as const;
  const start = `This changes ${there.name} on ${refused.device(ifindex)}, ${there.origin}`;
  if (kind !== undefined && kind !== there.kind)
    return handle === 0
      ? undefined
      : {
          ...common,
          says: "Invalid qdisc name",
          text: `${start}, since it has the same handle, and a qdisc cannot become another kind (${kind}).`,
          fix: `Delete the ${there.kind} first, or replace it under another handle than ${handleText(handle)}.`,
          field: refused.request.field("TCA_KIND"),
        };
  if (!cannotChange(there.kind) || !refused.request.has("TCA_OPTIONS")) return undefined;
  return {
    ...common,
    says: "Change operation not supported",
    text: `${start}, and ${there.kind} cannot be changed once it is made, not even to the same settings.`,
    fix: `Delete the ${there.kind} and add it again, or keep it and leave this request out.`,
    field: refused.request.field("TCA_OPTIONS"),
  };
};

/** With the parent there, ENOENT can only be about the kind, for which the specs have the words. */
export const kindLacking: Explainer = (refused) => {
  const { capture, requestRow, request, errno, flags } = refused;
  const { ifindex, parent } = readHeader(request);
  const { qdiscs, classes } = refused.host.trafficControl;
  const owner = errno === "ENOENT" && flags & NLM_F_CREATE && qdiscs.ownerOf(ifindex, parent);
  if (!owner) return undefined;
  const holder = classes.get(ifindex, parent);
  const hasClass = holder ?? /^(prio|tbf|netem)$/.test(owner.facts.kind ?? "");
  if (!hasClass || classMissing(refused, ifindex, parent, false)) return undefined;
  const [lack] = applyRules(
    capture,
    requestRow,
    capture.decode(requestRow),
    ({ code }) => code === "needs-kernel-option",
  );
  return (
    lack && {
      code: "needs-kernel-option",
      says: "kind is unknown",
      certainty: "shown",
      text: lack.text,
      fix: lack.fix,
      evidence: [refused.originRow(holder ?? owner)],
      field: lack.range,
    }
  );
};

/** For a delete or a lookup. */
export const nothingThere: Explainer = (refused) => {
  const { ifindex, parent, handle, kind } = readHeader(refused.request);
  const { qdiscs, classes } = refused.host.trafficControl;
  const isNamed = handle !== 0 || kind !== undefined;
  if (parent === 0 || (refused.errno !== "ENOENT" && !(refused.errno === "EINVAL" && isNamed)))
    return undefined;
  const there = meant(refused);
  const isPlaceKnown = !isClass(parent) || classes.get(ifindex, parent) !== undefined;
  const isEmpty = there ? there.handle === 0 : isPlaceKnown && qdiscs.areAllKnown(ifindex);
  const isProvedByErrno = refused.errno === "ENOENT" && parent === TC_H_ROOT;
  if (!isEmpty && !(isProvedByErrno && canBeDefault(there?.kind))) return undefined;
  const device = refused.device(ifindex);
  const deletion = parent === TC_H_ROOT ? qdiscs.rootChangedIn(ifindex) : -1;
  const isGone = deletion >= 0 && !qdiscs.at(ifindex, TC_H_ROOT);
  const which = there ? `, ${there.name} (${refused.cite(there.row)})` : "";
  return {
    code: "not-found",
    says: ["handle of zero", "Cannot find specified qdisc", "Invalid handle", "Invalid qdisc name"],
    certainty: "shown",
    text:
      parent !== TC_H_ROOT && !isClass(parent)
        ? `${device} has no ingress or clsact qdisc.`
        : `${device} has only its default ${placeText(parent)}${which}, which has no handle and cannot be deleted.${isGone ? ` The last other one went in ${refused.cite(deletion)}.` : ""}`,
    fix: `Treat ${refused.errno} as success, since there is nothing to remove, or add a qdisc there first.`,
    evidence: [there?.row, isGone ? deletion : undefined],
    field: refused.request.field("tcm_parent"),
  };
};

/** For a delete or a lookup. */
export const anotherThere: Explainer = (refused) => {
  const { ifindex, parent, handle, kind } = readHeader(refused.request);
  const there = refused.errno === "EINVAL" ? meant(refused) : undefined;
  if (!there || there.handle === 0) return undefined;
  const isOtherHandle = handle !== 0 && handle !== (there.handle ?? handle);
  if (!isOtherHandle && (kind ?? there.kind) === there.kind) return undefined;
  const what = parent === 0 ? "qdisc with this handle" : placeText(parent);
  const [asked, own] = isOtherHandle
    ? [`the handle ${handleText(handle)}`, `tcm_handle ${handleText(there.handle ?? 0)} or 0`]
    : [`the kind ${kind}`, `the kind ${there.kind} or no TCA_KIND`];
  return {
    code: "mismatch",
    says: isOtherHandle ? "Invalid handle" : "Invalid qdisc name",
    certainty: "shown",
    text: `The ${what} of ${refused.device(ifindex)} is ${there.name}, ${there.origin}, and the request gives ${asked}.`,
    fix: `Send ${own}.`,
    evidence: [there.row],
    field: refused.request.field(isOtherHandle ? "tcm_handle" : "TCA_KIND"),
  };
};
