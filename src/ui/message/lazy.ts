import { onDemand } from "../widgets/on-demand.ts";

export const Remarks = onDemand(() => import("./Remarks.tsx"));
