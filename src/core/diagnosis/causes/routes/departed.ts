// A route that was there, and has been deleted or has gone with something else.
import { routeChangeLine } from "../../../replay/describe-route.ts";
import { getOrAdd } from "../../../replay/records.ts";
import type { RouteChanges } from "../../../replay/route-changes.ts";
import type { RouteFacts } from "../../../replay/route-facts.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { prefixText } from "./known.ts";

/** By host and key. It is made only for a capture that needs it, and reads each change once. */
const indexes = new WeakMap<RouteChanges, { read: number; deletes: Map<string, number[]> }>();

function lastDeletion({ host, capture }: Refused, { key }: RouteFacts): number | undefined {
  const { changes, store } = host.routes;
  const index = indexes.get(changes) ?? { read: 0, deletes: new Map<string, number[]>() };
  indexes.set(changes, index);
  for (; index.read < changes.count; index.read++) {
    const { row, described, outcome } = changes.get(index.read);
    if (outcome !== "deleted" && capture.index.type(row) !== host.rt.RTM_DELROUTE) continue;
    const place = `${capture.index.host[row]} ${store.read(described).key}`;
    getOrAdd(index.deletes, place, (): number[] => []).push(index.read);
  }
  const place = `${host.id} ${key}`;
  const all = index.deletes.get(place) ?? [];
  const last = all.findLast((change) => changes.get(change).outcome === "deleted");
  // A request may be answered later, so the newest few stay whatever their outcome.
  index.deletes.set(place, [
    ...(last === undefined ? [] : [last]),
    ...all.slice(-4).filter((change) => change > (last ?? -1)),
  ]);
  return last;
}

export function departedRoute(refused: Refused, asked: RouteFacts): Candidate | undefined {
  const change = lastDeletion(refused, asked);
  if (change === undefined) return undefined;
  const { describer, host } = refused;
  const gone = host.routes.changes.get(change);
  const { reason, requester } = routeChangeLine(describer, gone);
  const by = typeof requester === "number" ? ` by port ${requester}` : "";
  const how = gone.described === gone.row ? `was deleted${by}` : "went";
  return {
    code: "not-found",
    certainty: "shown",
    says: "no match found",
    text: `There is no route to ${prefixText(asked)} any more: it ${how} in ${refused.cite(gone.row)}${reason && how === "went" ? `, when ${reason}` : ""}.`,
    fix:
      refused.operation === "RTM_DELROUTE"
        ? `Take ${refused.errno} to mean that the route is gone.`
        : "Add NLM_F_CREATE to nlmsg_flags.",
    evidence: [gone.row],
    field: refused.request.field("RTA_DST"),
  };
}
