// The explainers of bridges, each list in the order of its handler's tests.
import type { Explainer, Explainers } from "../explainer.ts";
import { noSuchIndex } from "../links/missing.ts";
import {
  bridgeRefuses,
  entryExists,
  entryMissing,
  noDevice,
  notAPort,
  notEthernet,
  ownTableRefuses,
  portNotLearning,
} from "./fdb.ts";
import { bridgeKeepsNoGroups, noDeviceForGroup, notInGroup, portTakesNoGroups } from "./mdb.ts";
import {
  badRange,
  nobodyTakesIt,
  noVlansOnDevice,
  optionsWithoutVlan,
  settingsNotNested,
  tunnelWithoutVlan,
} from "./ports.ts";

const noDeviceForVlan: Explainer = (refused) =>
  refused.errno === "ENODEV"
    ? noSuchIndex(refused, refused.request.field("ifindex"), { isProved: true })
    : undefined;

const ofEntry = [noDevice, notEthernet, notAPort, bridgeRefuses, ownTableRefuses];

export const BRIDGE_EXPLAINERS: Explainers = {
  RTM_SETLINK: [nobodyTakesIt, settingsNotNested, badRange, tunnelWithoutVlan],
  RTM_DELLINK: [nobodyTakesIt, badRange],
  RTM_NEWNEIGH: [...ofEntry, portNotLearning, entryExists],
  RTM_DELNEIGH: [...ofEntry, entryMissing],
  RTM_GETNEIGH: [noDevice],
  RTM_DELMDB: [notInGroup],
  "rt-bridge-vlan": [noDeviceForVlan, noVlansOnDevice, optionsWithoutVlan],
  "rt-bridge-mdb": [noDeviceForGroup, bridgeKeepsNoGroups, portTakesNoGroups],
};
