// The parts of the replay, by the name that a host has them under, in the order of State.
import { Nexthops } from "./nexthops.ts";
import { Nftables } from "./nftables/nftables.ts";
import { Rules } from "./rules.ts";

export const PARTS = {
  rules: Rules,
  nexthops: Nexthops,
  nftables: Nftables,
};

export type Parts = { readonly [Name in keyof typeof PARTS]: InstanceType<(typeof PARTS)[Name]> };
