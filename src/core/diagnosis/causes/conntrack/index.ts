import type { Explainers } from "../explainer.ts";
import { connectionExists, noSuchConnection, statusCannotBeCleared } from "./tracked.ts";

export const CONNTRACK_EXPLAINERS: Explainers = {
  IPCTNL_MSG_CT_NEW: [noSuchConnection, connectionExists, statusCannotBeCleared],
  IPCTNL_MSG_CT_GET: [noSuchConnection],
  IPCTNL_MSG_CT_GET_CTRZERO: [noSuchConnection],
  IPCTNL_MSG_CT_DELETE: [noSuchConnection],
  IPCTNL_MSG_EXP_NEW: [noSuchConnection],
};
