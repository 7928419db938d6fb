// The explainers of traffic control, each list in the order of its handler's tests.
import type { Explainers } from "../explainer.ts";
import { noClassForFilter, noQdiscForFilter, qdiscTakesNoFilters, wrongHook } from "./blocks.ts";
import { classExists, classInUse, classOrQdiscMissing, wrongQdisc } from "./classes.ts";
import {
  deviceMissing,
  filterExists,
  filterMissing,
  optionsRefused,
  priorityTaken,
} from "./filters.ts";
import {
  anotherThere,
  changeRefused,
  handleTaken,
  kindLacking,
  nothingThere,
  parentHoldsNone,
  parentMissing,
  placeTaken,
} from "./qdiscs.ts";

const ofKnownQdisc = [parentMissing, nothingThere, anotherThere];
const ofKnownClass = [classOrQdiscMissing, wrongQdisc];
const ofBlock = [noQdiscForFilter, qdiscTakesNoFilters, noClassForFilter, wrongHook];
const ofFilter = [...ofBlock, priorityTaken, filterMissing];

export const TC_EXPLAINERS: Explainers = {
  tc: [deviceMissing],
  RTM_NEWQDISC: [
    parentMissing,
    placeTaken,
    handleTaken,
    changeRefused,
    parentHoldsNone,
    kindLacking,
  ],
  RTM_DELQDISC: ofKnownQdisc,
  RTM_GETQDISC: ofKnownQdisc,
  RTM_NEWTCLASS: [...ofKnownClass, classExists],
  RTM_DELTCLASS: [...ofKnownClass, classInUse],
  RTM_GETTCLASS: ofKnownClass,
  RTM_NEWTFILTER: [...ofFilter, filterExists, optionsRefused],
  RTM_DELTFILTER: ofFilter,
  RTM_GETTFILTER: ofFilter,
  RTM_NEWCHAIN: ofBlock,
  RTM_DELCHAIN: ofBlock,
  RTM_GETCHAIN: ofBlock,
};
