import { onDemand } from "../widgets/on-demand.ts";

/** A single pasted message needs no list, so the list and its table library are a download of their own. */
export const MessageList = onDemand(() => import("./MessageList.tsx"));
export const OverviewStrip = onDemand(() => import("../overview/OverviewStrip.tsx"));
