// What a route message says, with the defaults that the kernel gives a request.
import { align4, type ByteView } from "../bytes/view.ts";
import { HEADER_SIZE } from "../wire/header.ts";
import {
  addressSize,
  AF_INET,
  AF_INET6,
  Attributes,
  prefixOf,
  RTM_NEWROUTE,
  sortable,
  type Octets,
} from "./rtnetlink.ts";

const [RTA_DST, RTA_SRC, RTA_OIF, RTA_GATEWAY, RTA_PRIORITY, RTA_PREFSRC] = [1, 2, 4, 5, 6, 7];
const [RTA_METRICS, RTA_MULTIPATH, RTA_FLOW, RTA_TABLE, RTA_VIA] = [8, 9, 11, 15, 18];
const [RTA_PREF, RTA_ENCAP, RTA_NH_ID] = [20, 22, 30];
const RTAX_CC_ALGO = 16;
const RTNEXTHOP_SIZE = 8;
const IP6_RT_PRIO_USER = 1024;
export const RTMSG_END = HEADER_SIZE + 12;

export const RT_TABLE_MAIN = 254;
export const [RT_SCOPE_UNIVERSE, RT_SCOPE_HOST, RT_SCOPE_NOWHERE] = [0, 254, 255];
export const [RTPROT_BOOT, RTPROT_RA] = [3, 9];
export const RTN_UNICAST = 1;
export const [RTM_F_CLONED, RTM_F_PREFIX] = [0x200, 0x800];

export interface Hop {
  /** 0 where a request leaves it to the kernel. */
  ifindex: number;
  gateway: Octets;
  weight: number;
  realms: number;
  encap: Octets;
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

/** Undefined for a family other than IPv4 and IPv6. */
export function readRoute(view: ByteView, isRequest: boolean): RouteFacts | undefined {
  const family = view.length < RTMSG_END ? 0 : view.u8(HEADER_SIZE);
  if (family !== AF_INET && family !== AF_INET6) return undefined;
  const attributes = new Attributes(view, RTMSG_END);
  const size = addressSize(family);
  const isV6 = family === AF_INET6;
  const length = view.u8(HEADER_SIZE + 1);
  const sourceLength = isV6 ? view.u8(HEADER_SIZE + 2) : 0;
  const tos = isV6 ? 0 : view.u8(HEADER_SIZE + 3);
  const table = (attributes.integer(RTA_TABLE) ?? view.u8(HEADER_SIZE + 4)) || RT_TABLE_MAIN;
  const destination = prefixOf(attributes.octets(RTA_DST, size), length, size);
  const source = sourceLength ? prefixOf(attributes.octets(RTA_SRC, size), sourceLength, size) : "";
  const multipath = attributes.payload(RTA_MULTIPATH);
  const facts: RouteFacts = {
    // Unlike +, join gives a flat string, which takes a fraction of the memory.
    key: [
      sortable(table),
      String.fromCharCode(family),
      destination,
      String.fromCharCode(length, sourceLength, tos),
      source,
    ].join(""),
    family,
    table,
    destination,
    length,
    source,
    sourceLength,
    tos,
    metric: attributes.integer(RTA_PRIORITY) ?? 0,
    protocol: view.u8(HEADER_SIZE + 5),
    scope: isV6 ? RT_SCOPE_UNIVERSE : view.u8(HEADER_SIZE + 6),
    type: view.u8(HEADER_SIZE + 7),
    flags: view.u32(HEADER_SIZE + 8),
    preferredSource: attributes.octets(RTA_PREFSRC, size),
    nexthopId: attributes.integer(RTA_NH_ID) ?? 0,
    hops: multipath ? readHops(multipath, size) : onlyHop(attributes, size),
    isMultipath: multipath !== undefined,
    metrics: readMetrics(attributes.nested(RTA_METRICS)),
    preference: attributes.integer(RTA_PREF, 1) ?? 0,
    isRequest,
  };
  if (isV6 && isRequest && view.u16(4) === RTM_NEWROUTE) {
    facts.metric ||= IP6_RT_PRIO_USER;
    facts.protocol ||= RTPROT_BOOT;
    facts.type ||= RTN_UNICAST;
  }
  return facts;
}

/** Whether a dump request asks for only some routes. Its family may be AF_UNSPEC. */
export function narrowsRoutes(view: ByteView): boolean {
  if (view.length < RTMSG_END) return false;
  const attributes = new Attributes(view, RTMSG_END);
  const [table, protocol, type] = [4, 5, 7].map((offset) => view.u8(HEADER_SIZE + offset));
  return [table, protocol, type, attributes.integer(RTA_TABLE), attributes.integer(RTA_OIF)].some(
    Boolean,
  );
}

function hopOf(attributes: Attributes, size: number, ifindex: number, weight: number): Hop {
  // A request may give the gateway as zeros, which means none.
  const gateway = attributes.octets(RTA_GATEWAY, size) || attributes.octets(RTA_VIA).slice(2);
  return {
    ifindex,
    gateway: gateway === "\0\0\0\0" ? "" : gateway,
    weight,
    realms: attributes.integer(RTA_FLOW) ?? 0,
    encap: attributes.octets(RTA_ENCAP),
  };
}

function onlyHop(attributes: Attributes, size: number): Hop[] {
  const hop = hopOf(attributes, size, attributes.integer(RTA_OIF) ?? 0, 1);
  return hop.ifindex || hop.gateway ? [hop] : [];
}

function readHops(view: ByteView, size: number): Hop[] {
  const hops: Hop[] = [];
  for (let at = 0; at + RTNEXTHOP_SIZE <= view.length;) {
    const length = view.u16(at);
    if (length < RTNEXTHOP_SIZE || at + length > view.length) break;
    const attributes = new Attributes(view, at + RTNEXTHOP_SIZE, at + length);
    hops.push(hopOf(attributes, size, view.u32(at + 4), view.u8(at + 3) + 1));
    at += align4(length);
  }
  return hops;
}

function readMetrics(metrics: Attributes | undefined): string[] {
  if (!metrics) return [];
  return metrics.types.flatMap((type) => {
    const value = type === RTAX_CC_ALGO ? metrics.string(type) : metrics.integer(type);
    return value ? [`${type}=${value}`] : [];
  });
}

export function tableOfKey(key: string): number {
  let table = 0;
  for (let i = 0; i < 4; i++) table = 256 * table + key.charCodeAt(i);
  return table;
}

export const familyOfKey = (key: string): number => key.charCodeAt(4);
