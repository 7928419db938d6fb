// The explainers of requests about links, in the order of the kernel's own tests.
import type { Explainers, Refused } from "../explainer.ts";
import {
  addressCannotBeSet,
  addressIsShort,
  macvlanAddressIsTaken,
  mustBeDown,
} from "./addresses.ts";
import {
  bitRateIsMissing,
  lowerIsDown,
  ownAddressIsInvalid,
  udpPortIsTaken,
} from "./bringing-up.ts";
import { aboutLinks } from "./change.ts";
import {
  cannotBeDeleted,
  cannotBeReplaced,
  cannotMove,
  deviceIsDetached,
  linkIsMissing,
  lowerIsMissing,
} from "./lookup.ts";
import { lowerHasNoIpv6, lowerIsNotEthernet, lowerIsTaken, passthruIsAlone } from "./lowers.ts";
import {
  masterIsMissing,
  masterIsNotToBlame,
  masterTakesNoPorts,
  oldMasterHoldsIt,
  portIsTaken,
  portIsUnfit,
  portMakesLoop,
  portMustBeDown,
} from "./masters.ts";
import { noSuchIndex } from "./missing.ts";
import { mtuExceedsParent, mtuIsOutOfRange, mtuLeavesNoIpv6 } from "./mtu.ts";
import {
  altNameIsNotItsOwn,
  altNameIsTaken,
  linkExists,
  nameIsInvalid,
  newNameIsTaken,
  peerExists,
} from "./names.ts";
import {
  bondModeLacksOption,
  isNoPort,
  kindHasNoSuchOptions,
  noSuchVirtualFunction,
  vniIsFixed,
} from "./options.ts";
import { genevePortIsTaken, tunnelExists, vlanExists, vniIsTaken } from "./twins.ts";

const OF_KINDS = [
  linkExists,
  cannotBeReplaced,
  kindHasNoSuchOptions,
  isNoPort,
  lowerIsMissing,
  lowerIsNotEthernet,
  lowerIsTaken,
  lowerHasNoIpv6,
  passthruIsAlone,
  peerExists,
  vlanExists,
  vniIsTaken,
  vniIsFixed,
  tunnelExists,
  genevePortIsTaken,
  bondModeLacksOption,
];

/** do_setlink() */
const OF_SETTINGS = [
  addressIsShort,
  mtuLeavesNoIpv6,
  cannotMove,
  deviceIsDetached,
  addressCannotBeSet,
  macvlanAddressIsTaken,
  mustBeDown,
  mtuIsOutOfRange,
  mtuExceedsParent,
  nameIsInvalid,
  newNameIsTaken,
  lowerIsDown,
  ownAddressIsInvalid,
  udpPortIsTaken,
  bitRateIsMissing,
  oldMasterHoldsIt,
  masterIsMissing,
  masterTakesNoPorts,
  portIsUnfit,
  portIsTaken,
  portMakesLoop,
  portMustBeDown,
  masterIsNotToBlame,
  noSuchVirtualFunction,
];

const countedLinkIsMissing = (refused: Refused) =>
  refused.errno === "ENODEV"
    ? noSuchIndex(refused, refused.request.field("ifindex"), { isProved: true })
    : undefined;

export const LINK_EXPLAINERS: Explainers = {
  RTM_NEWLINK: aboutLinks(linkIsMissing, ...OF_KINDS, ...OF_SETTINGS),
  RTM_SETLINK: aboutLinks(linkIsMissing, ...OF_SETTINGS),
  RTM_DELLINK: aboutLinks(linkIsMissing, cannotBeDeleted),
  RTM_GETLINK: aboutLinks(linkIsMissing),
  RTM_NEWLINKPROP: aboutLinks(linkIsMissing, altNameIsTaken),
  RTM_DELLINKPROP: aboutLinks(linkIsMissing, altNameIsNotItsOwn),
  RTM_GETSTATS: [countedLinkIsMissing],
  RTM_SETSTATS: [countedLinkIsMissing],
};
