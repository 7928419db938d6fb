// Every area's explainers. Of causes that rank alike, the first holds.
import { ADDRESS_EXPLAINERS } from "./addresses/index.ts";
import { BRIDGE_EXPLAINERS } from "./bridge/index.ts";
import { CONNTRACK_EXPLAINERS } from "./conntrack/index.ts";
import type { Explainer } from "./explainer.ts";
import { GENERIC_EXPLAINERS } from "./generic/index.ts";
import { LINK_EXPLAINERS } from "./links/index.ts";
import { NEIGHBOUR_EXPLAINERS } from "./neighbours/index.ts";
import { NEXTHOP_EXPLAINERS } from "./nexthops/index.ts";
import { NFTABLES_EXPLAINERS } from "./nftables/index.ts";
import { RULE_EXPLAINERS } from "./policy-rules/index.ts";
import { ROUTE_EXPLAINERS } from "./routes/index.ts";
import { TC_EXPLAINERS } from "./tc/index.ts";
import { XFRM_EXPLAINERS } from "./xfrm/index.ts";

/** A bridge's requests are those of links and neighbours with AF_BRIDGE, so they come before them. */
const AREAS = [
  TC_EXPLAINERS,
  BRIDGE_EXPLAINERS,
  LINK_EXPLAINERS,
  ROUTE_EXPLAINERS,
  ADDRESS_EXPLAINERS,
  NEIGHBOUR_EXPLAINERS,
  RULE_EXPLAINERS,
  NEXTHOP_EXPLAINERS,
  NFTABLES_EXPLAINERS,
  CONNTRACK_EXPLAINERS,
  XFRM_EXPLAINERS,
  GENERIC_EXPLAINERS,
];

export const explainersOf = (...names: (string | null | undefined)[]): Explainer[] =>
  names.flatMap((name) =>
    AREAS.flatMap((area) => (name && Object.hasOwn(area, name) ? (area[name] ?? []) : [])),
  );
