// Why a request about an IPsec policy was refused, by what the capture shows of the others.
import {
  markText,
  policyIdText,
  readPolicy,
  type PolicyId,
} from "../../../replay/parts/xfrm-facts.ts";
import type { Explainer } from "../explainer.ts";
import { nearestOf, pointingAt, type Difference } from "../nearest.ts";
import { interfaceIdDifference, markDifference } from "./differences.ts";

export const noSuchPolicy: Explainer = (refused) => {
  const { request, operation } = refused;
  const asked = refused.errno === "ENOENT" ? readPolicy(request) : undefined;
  if (!asked) return undefined;
  const policies = refused.host.xfrmPolicies;
  const sought = asked.index ? { ...asked, selector: `index ${asked.index}` } : asked;
  const lack = `There is no policy with ${policyIdText(sought)}`;
  const base = { code: "not-found", certainty: "shown" } as const;

  const gone = policies.departed(asked);
  if (gone && !policies.lookUp(asked) && differences(asked, gone.facts).length === 0)
    return {
      ...base,
      text: `${lack} any more: it ${gone.how} in ${refused.cite(gone.row)}.`,
      fix:
        operation === "XFRM_MSG_DELPOLICY"
          ? "Take ENOENT as success, or do not delete it again."
          : "Add it first.",
      evidence: [gone.row],
    };
  const nearest = nearestOf(
    asked.index
      ? [policies.withIndex(asked)]
      : [asked.destination, asked.source].map((prefix) => policies.withAddress(prefix)),
    ({ facts }) => (facts.direction.startsWith("socket") ? [] : differences(asked, facts)),
  );
  if (!nearest) return undefined;
  const { entry, differences: found } = nearest;
  return {
    ...base,
    ...pointingAt(refused, lack, entry.row, found),
    field: (request.nest("pol") ?? request).field(...(found[0]?.path ?? [])),
  };
};

function differences(asked: PolicyId, policy: PolicyId): Difference[] {
  const found = asked.index ? [] : selectorDifferences(asked, policy);
  if (policy.direction !== asked.direction)
    found.push({
      text: `has dir ${policy.direction}`,
      remedy: `dir ${policy.direction}`,
      path: ["dir"],
    });
  if (markText(policy.mark) !== markText(asked.mark)) found.push(markDifference(policy.mark));
  if (policy.interfaceId !== asked.interfaceId)
    found.push(interfaceIdDifference(policy.interfaceId));
  if (policy.type !== asked.type)
    found.push({
      text: `has the type ${policy.type}`,
      remedy: `XFRMA_POLICY_TYPE ${policy.type}`,
      path: ["XFRMA_POLICY_TYPE"],
    });
  if (!asked.index && policy.context !== asked.context)
    found.push({
      text: "has another security context",
      remedy: "its XFRMA_SEC_CTX",
      path: ["XFRMA_SEC_CTX"],
    });
  return found;
}

function selectorDifferences(asked: PolicyId, policy: PolicyId): Difference[] {
  if (policy.selectorBytes === asked.selectorBytes) return [];
  const path = ["sel"];
  if (policy.selector === asked.selector) {
    const text =
      "has a selector that reads the same but differs in other bytes, and the kernel compares all 56";
    return [{ text, remedy: "the selector byte for byte, with its padding and masks", path }];
  }
  const isReversed = policy.source === asked.destination && policy.destination === asked.source;
  const sharesNoSide = policy.source !== asked.source && policy.destination !== asked.destination;
  const difference = {
    text: `has ${policy.selector}`,
    remedy: `the selector ${policy.selector}`,
    path,
  };
  // A tunnel has the same selector reversed, so one that differs in its direction alone is nearer.
  return [{ ...difference, weight: isReversed ? 1.5 : sharesNoSide ? 2 : 1 }];
}

export const policyExists: Explainer = (refused) => {
  const asked = refused.errno === "EEXIST" ? readPolicy(refused.request) : undefined;
  const known = asked && refused.host.xfrmPolicies.lookUp({ ...asked, index: 0 });
  if (!asked || !known) return undefined;
  const { priority } = known.facts;
  const aside =
    priority === asked.priority
      ? ""
      : ` Its priority is ${priority}, which does not tell policies apart.`;
  return {
    code: "exists",
    certainty: "shown",
    text: `A policy with ${policyIdText(known.facts)} exists already, ${refused.origin(known)}.${aside}`,
    fix: "Send XFRM_MSG_UPDPOLICY to replace it, or give this one another mark or if_id.",
    evidence: [refused.originRow(known)],
    field: refused.request.field("sel"),
  };
};
