// The parts of the replay, by the name that a host has them under, in the order of State.
import { Bridges } from "./bridge/bridges.ts";
import { Nexthops } from "./nexthops.ts";
import { Nftables } from "./nftables/nftables.ts";
import { Rules } from "./rules.ts";
import { TrafficControl } from "./tc/traffic-control.ts";
import { XfrmPolicies } from "./xfrm-policies.ts";
import { XfrmStates } from "./xfrm-states.ts";

export const PARTS = {
  rules: Rules,
  nexthops: Nexthops,
  trafficControl: TrafficControl,
  bridges: Bridges,
  nftables: Nftables,
  xfrmStates: XfrmStates,
  xfrmPolicies: XfrmPolicies,
};

export type Parts = { readonly [Name in keyof typeof PARTS]: InstanceType<(typeof PARTS)[Name]> };
