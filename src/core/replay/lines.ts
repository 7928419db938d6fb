// What a replay gives out: plain objects, with null for what the capture does not say.
import type { Outcome } from "./route-changes.ts";

export type EntryKind = "links" | "addresses" | "routes" | "neighbours";

/** One list of State. */
export interface Kind {
  /** Its key in JSON. */
  name: string;
  title: string;
  nouns: readonly [one: string, many: string];
}

export type AddressFamily = "inet" | "inet6";

/** The port that the ack or the notification went to. A route that only a dump shows has none. */
export type Requester = number | "kernel" | "unknown";

export interface Line {
  /** Which of the file's hosts, from 0. */
  host: number;
  /** The line much as `ip` prints it. A search looks here. */
  text: string;
  /** The messages that made it, and the last that showed it. */
  rows: number[];
}

export interface LinkLine extends Line {
  ifindex: number | null;
  name: string | null;
  kind: string | null;
  flags: string[];
  state: string | null;
  mtu: number | null;
  address: string | null;
  master: string | null;
}

export interface AddressLine extends Line {
  family: AddressFamily;
  ifindex: number | null;
  device: string;
  /** `address/length` */
  address: string;
  peer: string | null;
  scope: string;
  flags: string[];
  label: string | null;
}

export interface Nexthop {
  gateway: string | null;
  ifindex: number | null;
  device: string | null;
  weight: number;
}

export interface RouteLine extends Line {
  family: AddressFamily;
  table: number;
  /** "main", or the number again. */
  tableName: string;
  type: string;
  /** `address/length` */
  destination: string;
  source: string | null;
  tos: number;
  metric: number;
  protocol: string;
  scope: string;
  preferredSource: string | null;
  nexthopId: number | null;
  nexthops: Nexthop[];
  /** The nexthops in words: "via 192.0.2.1 dev d0". */
  via: string;
  /** Encapsulation, metrics such as the MTU, and preference, in words. */
  options: string;
  requester: Requester;
}

export interface RouteChangeLine extends RouteLine {
  /** The request, or else the message that shows the change. */
  row: number;
  action: "add" | "append" | "replace" | "delete";
  outcome: Outcome;
  /** "EEXIST", where the kernel answered with an error. */
  errno: string | null;
  /** The kernel's own words, or why a route went away unasked. */
  reason: string | null;
}

export interface NeighbourLine extends Line {
  /** For `Replay.neighbour`. It stays the same as the replay moves. */
  id: string;
  family: AddressFamily;
  ifindex: number | null;
  device: string;
  address: string;
  linkAddress: string | null;
  /** "REACHABLE" and so on; "NONE" for a proxy entry, and "DELETED" for one that is gone. */
  state: string;
  flags: string[];
}

export interface NeighbourStep {
  row: number;
  /** Seconds from the capture's first message. */
  time: number | null;
  /** Seconds to the next step that the capture shows; null for the last. */
  duration: number | null;
  state: string;
  linkAddress: string | null;
  /** A dump or a lookup shows only that the change happened before it. */
  evidence: "notification" | "request" | "dump" | "lookup" | "link or address removed";
}

export interface Timer {
  /** As RFC 4861 has it. */
  name: string;
  symbol: string;
  value: number;
  unit: "ms" | "probes";
  text: string;
  /** The message that gave the value. */
  row: number;
}

export interface NeighbourDetail {
  neighbour: NeighbourLine;
  timeline: NeighbourStep[];
  /** Only those that the capture gives for this interface. */
  timers: Timer[];
}

export interface Lines {
  links: LinkLine;
  addresses: AddressLine;
  routes: RouteLine;
  routeChanges: RouteChangeLine;
  neighbours: NeighbourLine;
}

/** An entry of a part. Its other keys are its kind's own. */
export interface PartLine extends Line {
  /** The port of whoever added it. Many kinds are announced with port 0 whoever asked. */
  requester: number | null;
}

/** By the kind's name. */
export type LineOf<K extends string> = K extends keyof Lines ? Lines[K] : PartLine;

/** A condition that a kind has no field for is ignored. */
export interface Narrowing {
  host?: number;
  table?: number;
  family?: AddressFamily;
  requester?: Requester;
  /** Words that must all be in a line's text, in any case. */
  search?: string;
  /** Lists the neighbours that were deleted too. */
  deleted?: boolean;
}

/** It holds until the replay moves. */
export interface View<Shown> {
  count: number;
  lines(first: number, count: number): Shown[];
}

export interface Facets {
  tables: { table: number; name: string; count: number }[];
  requesters: { requester: Requester; count: number }[];
}
