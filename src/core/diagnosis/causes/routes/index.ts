import type { Explainers } from "../explainer.ts";
import { downDevice, noDevice } from "./device.ts";
import { existingRoute } from "./exists.ts";
import { broadcastGateway, localGateway } from "./forbidden-gateway.ts";
import { unreachableGateway } from "./gateway.ts";
import { noLookupDevice, noRoute, rejectingRoute } from "./lookup.ts";
import { missingRoute } from "./nearest.ts";
import { unfitNexthop } from "./nexthop.ts";
import { foreignSource, nothingAmiss } from "./source.ts";

/** In the order in which the kernel tests a request. */
export const ROUTE_EXPLAINERS: Explainers = {
  RTM_NEWROUTE: [
    unfitNexthop,
    noDevice,
    localGateway,
    broadcastGateway,
    unreachableGateway,
    downDevice,
    foreignSource,
    existingRoute,
    missingRoute,
    nothingAmiss,
  ],
  RTM_DELROUTE: [unfitNexthop, missingRoute],
  RTM_GETROUTE: [noLookupDevice, rejectingRoute, noRoute],
};
