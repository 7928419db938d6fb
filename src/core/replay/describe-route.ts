// Turns routes and their changes into lines.
import { printable } from "../bytes/text.ts";
import type { Capture } from "../capture/capture.ts";
import { ackOf } from "../decode/ack.ts";
import { select } from "../decode/scope.ts";
import { briefText } from "../decode/text.ts";
import {
  ECHO_OFFSET,
  HEADER_SIZE,
  NLM_F_APPEND,
  NLM_F_EXCL,
  NLM_F_REPLACE,
} from "../wire/header.ts";
import { realIndex, type Describer } from "./describe.ts";
import type { Host } from "./host.ts";
import type { Nexthop, Requester, RouteChangeLine, RouteLine } from "./lines.ts";
import { addressText } from "./octets.ts";
import { NONE } from "./records.ts";
import type { RouteChange } from "./route-changes.ts";
import { routeAt, type RouteFacts } from "./route-facts.ts";
import type { Route } from "./route-store.ts";
import { words } from "./words.ts";

export function requesterAt({ index }: Capture, row: number): Requester {
  return row === NONE ? "unknown" : index.port(row) || "kernel";
}

export function requesterOfChange(
  capture: Capture,
  { row, described, notification, answer }: RouteChange,
): Requester {
  if (described !== row) return "kernel";
  if (answer !== NONE || notification !== NONE)
    return requesterAt(capture, Math.max(answer, notification));
  return capture.index.port(row) || "unknown";
}

export function tableName(describer: Describer, table: number): string {
  return describer.name("rt-route", "route-table", table);
}

export function routeLine(describer: Describer, host: Host, route: Route): RouteLine {
  const { store } = host.routes;
  const facts = store.factsOf(route);
  const line = lineOf(describer, host, facts, route.row);
  line.requester = requesterAt(describer.capture, route.origin);
  line.rows = describer.trails.rowsOf(route);
  const object = facts.nexthopId ? store.objectOf(route) : undefined;
  // The message that gave it hops other than those that its own shows.
  if (object && hopsKey(facts) !== hopsKey(store.read(route.row)))
    line.rows = [...new Set([...line.rows, object.seen])].sort((a, b) => a - b);
  return line;
}

const hopsKey = ({ hops }: RouteFacts) =>
  hops.map(({ gateway, ifindex, weight }) => [gateway, ifindex, weight]).join();

export function routeChangeLine(describer: Describer, change: RouteChange): RouteChangeLine {
  const { rt, capture } = describer;
  const { row, described, notification, answer, outcome } = change;
  // The kernel's description has the interface and the defaults that a request leaves out.
  const best = notification === NONE ? described : notification;
  const line = lineOf(describer, undefined, routeAt(rt, capture, best), best);
  const saysMore =
    answer !== NONE &&
    (capture.role(answer) === "error" || (capture.index.length[answer] ?? 0) > BARE_ACK_SIZE);
  const ack = saysMore ? ackOf(capture.decode(answer)) : undefined;
  const isUnasked = described !== row;
  const action = isUnasked ? "delete" : actionOf(describer, row);
  const errno = ack?.errnoName ?? null;
  const reason = isUnasked
    ? causeOf(describer, row, line.nexthopId !== null)
    : (ack?.message ?? null);
  return Object.assign(line, {
    row,
    action,
    outcome,
    errno,
    reason,
    requester: requesterOfChange(capture, change),
    text: words(action, `${line.text}:`, outcome, errno, reason && `(${printable(reason)})`),
    rows: [...new Set([row, notification, answer])]
      .filter((own) => own !== NONE)
      .sort((a, b) => a - b),
  });
}

/** A header, an errno and the request's header. */
const BARE_ACK_SIZE = ECHO_OFFSET + HEADER_SIZE;

function actionOf({ rt, capture: { index } }: Describer, row: number): RouteChangeLine["action"] {
  const flags = index.flags(row);
  if (index.type(row) !== rt.RTM_NEWROUTE) return "delete";
  if (flags & NLM_F_REPLACE) return "replace";
  return flags & NLM_F_APPEND && !(flags & NLM_F_EXCL) ? "append" : "add";
}

function causeOf({ rt, capture }: Describer, row: number, hasObject: boolean): string {
  const type = capture.index.type(capture.requestOf(row) ?? row);
  if (type === rt.RTM_DELADDR) return "an address that it needs was deleted";
  if (type === rt.RTM_DELNEXTHOP) return "its nexthop object was deleted";
  if (type === rt.RTM_GETNEXTHOP) return "a dump no longer lists its nexthop object";
  return hasObject
    ? "the link of its nexthop object went down or away, or lost its carrier"
    : "its link went down or away";
}

/** Without a host, interfaces have the names that they had at `row`. */
function lineOf(
  describer: Describer,
  host: Host | undefined,
  facts: RouteFacts,
  row: number,
): RouteLine {
  const { rt } = describer;
  const { table, tos, metric, nexthopId } = facts;
  const nexthops = facts.hops.map(({ gateway, ifindex, weight }): Nexthop => ({
    gateway: gateway ? addressText(gateway) : null,
    ifindex: realIndex(host, ifindex),
    device: ifindex ? describer.device(host, ifindex, row) : null,
    weight,
  }));
  const line: RouteLine = {
    host: describer.capture.index.host[row] ?? 0,
    family: describer.family(facts.family),
    table,
    tableName: tableName(describer, table),
    type: describer.name("rt-route", "rtm-type", facts.type),
    destination: `${addressText(facts.destination)}/${facts.length}`,
    source: facts.source ? `${addressText(facts.source)}/${facts.sourceLength}` : null,
    tos,
    metric,
    protocol: describer.name("rt-route", "route-protocol", facts.protocol),
    scope: describer.scope("rt-route", facts.scope),
    preferredSource: facts.preferredSource ? addressText(facts.preferredSource) : null,
    nexthopId: nexthopId || null,
    nexthops,
    via: words(
      nexthopId && `nhid ${nexthopId}`,
      ...nexthops.map((hop) => hopText(hop, nexthops.length > 1)),
    ),
    options: optionsOf(describer.capture, facts, row),
    requester: "unknown",
    text: "",
    rows: [],
  };
  line.text = words(
    facts.type > rt.RTN_UNICAST && line.type,
    facts.length === 0 ? "default" : line.destination,
    line.source && `from ${line.source}`,
    tos && `tos 0x${tos.toString(16)}`,
    line.via,
    table !== rt.RT_TABLE_MAIN && `table ${line.tableName}`,
    facts.protocol !== rt.RTPROT_BOOT && facts.protocol && `proto ${line.protocol}`,
    facts.scope !== rt.RT_SCOPE_UNIVERSE &&
      facts.scope !== rt.RT_SCOPE_NOWHERE &&
      `scope ${line.scope}`,
    line.preferredSource && `src ${line.preferredSource}`,
    metric && `metric ${metric}`,
    line.options,
  );
  return line;
}

function hopText({ gateway, device, weight }: Nexthop, isOneOfMany: boolean): string {
  const text = words(gateway && `via ${gateway}`, device && `dev ${device}`);
  return isOneOfMany ? `nexthop ${text} weight ${weight}` : text;
}

/** Few routes have these, so only they pay for a tree. */
function optionsOf(
  capture: Capture,
  { metrics, preference, hops }: RouteFacts,
  row: number,
): string {
  if (metrics.length === 0 && !preference && !hops.some(({ encap }) => encap)) return "";
  const root = capture.decode(row);
  const textOf = (...path: string[]) => select(root, path).map(briefText).join(", ");
  const encap = words(
    textOf("encap-type"),
    textOf("encap"),
    textOf("multipath", "encap-type"),
    textOf("multipath", "encap"),
  );
  return words(
    encap && `encap ${encap}`,
    textOf("metrics"),
    preference && `pref ${textOf("pref")}`,
  );
}
