import type { Explainers } from "../explainer.ts";
import { noSuchPolicy, policyExists } from "./policies.ts";
import {
  encapsulationIsFixed,
  keyIsShort,
  noSuchState,
  spiIsTaken,
  stateExists,
} from "./states.ts";

export const XFRM_EXPLAINERS: Explainers = {
  XFRM_MSG_NEWSA: [keyIsShort, stateExists],
  XFRM_MSG_UPDSA: [keyIsShort, noSuchState, encapsulationIsFixed],
  XFRM_MSG_DELSA: [noSuchState],
  XFRM_MSG_GETSA: [noSuchState],
  XFRM_MSG_EXPIRE: [noSuchState],
  XFRM_MSG_NEWAE: [noSuchState],
  XFRM_MSG_GETAE: [noSuchState],
  XFRM_MSG_ALLOCSPI: [spiIsTaken],
  XFRM_MSG_NEWPOLICY: [policyExists],
  XFRM_MSG_DELPOLICY: [noSuchPolicy],
  XFRM_MSG_GETPOLICY: [noSuchPolicy],
  XFRM_MSG_POLEXPIRE: [noSuchPolicy],
};
