// What a route message says, with the defaults that the kernel gives a request.
import { octetsOfWord, type Octets } from "../access/record-reader.ts";
import type { ByteView } from "../bytes/view.ts";
import type { Capture } from "../capture/capture.ts";
import { HEADER_SIZE } from "../wire/header.ts";
import { prefixOf } from "./octets.ts";
import { addressSize, ifindexIn, isIp, type HopFields, type Rtnetlink } from "./rtnetlink.ts";

/** The metric that IPv6 gives a route whose request has none. */
const IP6_RT_PRIO_USER = 1024;
/** Room for the metrics of later kernels. A higher type is damage. */
const METRIC_TYPES = 64;

export interface Hop {
  /** 0 where a request leaves it to the kernel. */
  ifindex: number;
  gateway: Octets;
  weight: number;
  realms: number;
  encap: Octets;
  /** RTNH_F_DEAD, on one of several. */
  isDead: boolean;
}

export interface RouteFacts {
  /** The table, family, prefixes and tos: all that a delete must give. Routes are listed in its order. */
  key: string;
  family: number;
  table: number;
  destination: Octets;
  length: number;
  source: Octets;
  sourceLength: number;
  tos: number;
  metric: number;
  type: number;
  protocol: number;
  scope: number;
  flags: number;
  preferredSource: Octets;
  nexthopId: number;
  hops: readonly Hop[];
  isMultipath: boolean;
  /** RTA_METRICS as "type=value", by type and without zeros, as the kernel keeps them. */
  metrics: readonly string[];
  preference: number;
  isRequest: boolean;
}

/** Whether a message has an IPv4 or IPv6 route that is not a cached exception. */
export function isTableRoute(rt: Rtnetlink, view: ByteView): boolean {
  const { rtm_family, rtm_flags } = rt.routeHeader.fields;
  if (!rt.routeHeader.read(view, HEADER_SIZE)) return false;
  return isIp(rt, rtm_family.integerOrZero()) && !(rtm_flags.integerOrZero() & rt.RTM_F_CLONED);
}

/** The facts of a row that is known to hold a table's route. */
export function routeAt(rt: Rtnetlink, capture: Capture, row: number): RouteFacts {
  const { fields } = rt.route;
  rt.route.read(capture.index.view(row), HEADER_SIZE);
  const family = fields.rtm_family.integerOrZero();
  if (!isIp(rt, family)) throw new Error(`row ${row} holds no route`);
  const size = addressSize(rt, family);
  const isV6 = family === rt.AF_INET6;
  const isRequest = capture.role(row) === "request";
  const length = fields.rtm_dst_len.integerOrZero();
  const sourceLength = isV6 ? fields.rtm_src_len.integerOrZero() : 0;
  const tos = isV6 ? 0 : fields.rtm_tos.integerOrZero();
  const table =
    (fields.RTA_TABLE.integer() ?? fields.rtm_table.integerOrZero()) || rt.RT_TABLE_MAIN;
  const destination = prefixOf(fields.RTA_DST.octets(size), length, size);
  const source = sourceLength ? prefixOf(fields.RTA_SRC.octets(size), sourceLength, size) : "";
  const isMultipath = fields.RTA_MULTIPATH.isPresent;
  const facts: RouteFacts = {
    key: "",
    family,
    table,
    destination,
    length,
    source,
    sourceLength,
    tos,
    metric: fields.RTA_PRIORITY.integerOrZero(),
    protocol: fields.rtm_protocol.integerOrZero(),
    scope: isV6 ? rt.RT_SCOPE_UNIVERSE : fields.rtm_scope.integerOrZero(),
    type: fields.rtm_type.integerOrZero(),
    flags: fields.rtm_flags.integerOrZero(),
    preferredSource: fields.RTA_PREFSRC.octets(size),
    nexthopId: fields.RTA_NH_ID.integerOrZero(),
    hops: isMultipath ? severalHops(rt, size) : onlyHop(rt, size),
    isMultipath,
    metrics: metricsOf(rt),
    preference: fields.RTA_PREF.integerOrZero(),
    isRequest,
  };
  facts.key = routeKey(facts);
  if (isV6 && isRequest && capture.index.type(row) === rt.RTM_NEWROUTE) {
    facts.metric ||= IP6_RT_PRIO_USER;
    facts.protocol ||= rt.RTPROT_BOOT;
    facts.type ||= rt.RTN_UNICAST;
  }
  return facts;
}

type KeyName = "table" | "family" | "destination" | "length" | "source" | "sourceLength" | "tos";

export function routeKey(route: Pick<RouteFacts, KeyName>): string {
  // Unlike +, join gives a flat string, which takes a fraction of the memory.
  return [
    octetsOfWord(route.table),
    String.fromCharCode(route.family),
    route.destination,
    String.fromCharCode(route.length, route.sourceLength, route.tos),
    route.source,
  ].join("");
}

/** Whether a dump request asks for only some routes. Its family may be AF_UNSPEC. */
export function narrowsRoutes({ route }: Rtnetlink, view: ByteView): boolean {
  route.read(view, HEADER_SIZE);
  const { rtm_table, rtm_protocol, rtm_type, RTA_TABLE, RTA_OIF } = route.fields;
  return [rtm_table, rtm_protocol, rtm_type, RTA_TABLE, RTA_OIF].some((field) => field.integer());
}

/** Whether a dump request asks for the cached routes or the prefix routes, and not for the tables. */
export function asksForOtherRoutes(rt: Rtnetlink, view: ByteView): boolean {
  rt.routeHeader.read(view, HEADER_SIZE);
  const flags = rt.routeHeader.fields.rtm_flags.integerOrZero();
  return (flags & (rt.RTM_F_CLONED | rt.RTM_F_PREFIX)) !== 0;
}

function hopOf(
  { via }: Rtnetlink,
  fields: HopFields,
  size: number,
  ifindex: number,
  weight: number,
  isDead = false,
): Hop {
  const gateway =
    fields.RTA_GATEWAY.octets(size) ||
    (via.readFrom(fields.RTA_VIA) ? via.fields.rtvia_addr.octets() : "");
  return {
    ifindex,
    // A request may give the gateway as zeros, which means none.
    gateway: gateway === "\0\0\0\0" ? "" : gateway,
    weight,
    realms: fields.RTA_FLOW.integerOrZero(),
    encap: fields.RTA_ENCAP.octets(),
    isDead,
  };
}

// These three go on with the route that `rt.route` has just read.

function onlyHop(rt: Rtnetlink, size: number): Hop[] {
  const { fields } = rt.route;
  const hop = hopOf(rt, fields, size, ifindexIn(fields.RTA_OIF), 1);
  return hop.ifindex || hop.gateway ? [hop] : [];
}

function severalHops(rt: Rtnetlink, size: number): Hop[] {
  const { fields } = rt.hop;
  return rt.hop.mapElements(rt.route.fields.RTA_MULTIPATH, () =>
    hopOf(
      rt,
      fields,
      size,
      ifindexIn(fields.rtnh_ifindex),
      fields.rtnh_hops.integerOrZero() + 1,
      (fields.rtnh_flags.integerOrZero() & rt.RTNH_F_DEAD) !== 0,
    ),
  );
}

function metricsOf({ route, newerMetric }: Rtnetlink): string[] {
  const { RTA_METRICS } = route.fields;
  if (!RTA_METRICS.isPresent) return [];
  const values = RTA_METRICS.valuesByType(newerMetric).slice(0, METRIC_TYPES);
  return values.flatMap((value, type) => (value ? [`${type}=${value}`] : []));
}

export function tableOfKey(key: string): number {
  let table = 0;
  for (let i = 0; i < 4; i++) table = 256 * table + key.charCodeAt(i);
  return table;
}

export const familyOfKey = (key: string): number => key.charCodeAt(4);
