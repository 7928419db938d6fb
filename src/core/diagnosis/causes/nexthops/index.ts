import { readNexthop, type NexthopFacts } from "../../../replay/parts/nexthop-facts.ts";
import type { Candidate, Explainer, Explainers, Refused } from "../explainer.ts";
import { existing, unfitReplacement } from "./existing.ts";
import { repeatedMember, unfitMember } from "./group.ts";
import { missingNexthop } from "./missing.ts";
import {
  deadDevice,
  gatewayOnLoopback,
  localGateway,
  noDevice,
  unreachableGateway,
} from "./single.ts";

type Explain = (refused: Refused, asked: NexthopFacts) => Candidate | undefined;

const on = (errno: string, ...explainers: Explain[]): Explainer[] =>
  explainers.map(
    (explain) => (refused) =>
      refused.errno === errno ? explain(refused, readNexthop(refused.request)) : undefined,
  );

/** A fix of its own, since nothing needs the nexthop to be there. */
const missing =
  (fix: string, says?: string): Explain =>
  (refused, { id }) => {
    const field = refused.request.field("NHA_ID");
    const cause = missingNexthop(refused, id, field, { says, isProved: true });
    // The spec's rule says more where the capture shows nothing.
    return cause?.evidence?.length ? { ...cause, fix } : undefined;
  };

/** In the order in which the kernel tests a request. */
export const NEXTHOP_EXPLAINERS: Explainers = {
  RTM_NEWNEXTHOP: [
    ...on("EINVAL", repeatedMember, unfitMember, noDevice),
    ...on("EINVAL", localGateway, gatewayOnLoopback, unfitReplacement),
    ...on("ENETDOWN", deadDevice),
    ...on("ENETUNREACH", unreachableGateway),
    ...on("EHOSTUNREACH", unreachableGateway),
    ...on("EEXIST", existing),
    ...on("ENOENT", missing("Set NLM_F_CREATE as well as NLM_F_REPLACE.", "without create")),
  ],
  RTM_DELNEXTHOP: on("ENOENT", missing("Take ENOENT as done, or give the id of one that exists.")),
  RTM_GETNEXTHOP: on("ENOENT", missing("Give the id of one that exists.")),
};
