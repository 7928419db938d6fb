// Every explainer, by the C name of an operation, the name of a family, or the name of a protocol.
// A refusal goes to them in that order, and the first of equal rank holds.
import { ADDRESSES } from "./addresses/index.ts";
import { CONNTRACK_EXPLAINERS } from "./conntrack/index.ts";
import { BRIDGE_EXPLAINERS } from "./bridge/explainers.ts";
import type { Explainer } from "./explainer.ts";
import { GENERIC_NETLINK } from "./generic/index.ts";
import { LINKS } from "./links/index.ts";
import { NEIGHBOURS } from "./neighbours/index.ts";
import { NEXTHOP_EXPLAINERS } from "./nexthops/index.ts";
import { NFTABLES } from "./nftables/explainers.ts";
import { RULE_EXPLAINERS } from "./policy-rules/index.ts";
import { ROUTES } from "./routes/index.ts";
import { XFRM_EXPLAINERS } from "./xfrm/index.ts";
import { TC_EXPLAINERS } from "./tc/explainers.ts";

const AREAS: Record<string, readonly Explainer[]>[] = [
  // One area a line, so that each is added on its own.
  TC_EXPLAINERS,
  BRIDGE_EXPLAINERS,
  LINKS,
  ROUTES,
  ADDRESSES,
  NEIGHBOURS,
  NFTABLES,
  XFRM_EXPLAINERS,
  CONNTRACK_EXPLAINERS,
  GENERIC_NETLINK,
  RULE_EXPLAINERS,
  NEXTHOP_EXPLAINERS,
];

export const explainersOf = (...names: (string | null | undefined)[]): Explainer[] =>
  names.flatMap((name) =>
    AREAS.flatMap((area) => (name && Object.hasOwn(area, name) ? (area[name] ?? []) : [])),
  );
