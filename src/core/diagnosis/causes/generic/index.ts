// The explainers of generic netlink and its families.
import { ETHTOOL } from "../ethtool/index.ts";
import type { Explainers } from "../explainer.ts";
import { NL80211 } from "../nl80211/index.ts";
import { portTakenOnceUp } from "../wireguard/ports.ts";
import { WIREGUARD } from "../wireguard/index.ts";
import { needsCapability, ofHandlers, undelivered } from "./dispatch.ts";

export const GENERIC_EXPLAINERS: Explainers = {
  wireguard: ofHandlers(...WIREGUARD),
  ethtool: ofHandlers(...ETHTOOL),
  nl80211: ofHandlers(...NL80211),
  generic: [undelivered, needsCapability],
  RTM_NEWLINK: [portTakenOnceUp],
  RTM_SETLINK: [portTakenOnceUp],
};
