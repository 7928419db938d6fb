// What the replay keeps of a forwarding entry.
import type { Fields } from "../../../access/fields.ts";
import { words } from "../../words.ts";

/** Where a VXLAN device sends. The kernel leaves out a port and a VNI that are the device's own. */
export interface Remote {
  address?: string;
  port?: number;
  vni?: number;
  via?: number;
  nexthopId?: number;
}

export interface FdbFacts {
  ifindex: number;
  address: string;
  /** 0 for none. */
  vlan: number;
  /** In a bridge's table, or else in the device's own. */
  isBridged: boolean;
  /** Undefined also where the capture does not say which. */
  bridge: number | undefined;
  state: "permanent" | "static" | "dynamic" | "stale";
  isExternal: boolean;
  isSticky: boolean;
  remote: Remote | undefined;
  sourceVni: number | undefined;
}

export const ZERO_MAC = "00:00:00:00:00:00";

/** A VXLAN device keeps a list of remotes for these, and one for any other address. */
export const isFlooded = (address: string): boolean =>
  address === ZERO_MAC || parseInt(address.slice(0, 2), 16) % 2 === 1;

export function stateOf(flags: readonly string[]): FdbFacts["state"] {
  if (flags.includes("NUD_PERMANENT")) return "permanent";
  if (flags.includes("NUD_NOARP")) return "static";
  return flags.includes("NUD_STALE") ? "stale" : "dynamic";
}

/** As the kernel describes one. `address` is empty where the message has none. */
export function readFdb(fields: Fields): FdbFacts {
  const flags = fields.symbols("ndm_flags");
  const bridge = fields.number("NDA_MASTER");
  const remote = {
    address: fields.string("NDA_DST"),
    port: fields.number("NDA_PORT"),
    vni: fields.number("NDA_VNI"),
    via: fields.number("NDA_IFINDEX"),
    nexthopId: fields.number("NDA_NH_ID"),
  };
  return {
    ifindex: (fields.number("ndm_ifindex") ?? 0) >>> 0,
    address: fields.text("NDA_LLADDR") ?? "",
    vlan: fields.number("NDA_VLAN") ?? 0,
    isBridged: bridge !== undefined,
    bridge,
    state: stateOf(fields.symbols("ndm_state")),
    isExternal: flags.includes("NTF_EXT_LEARNED"),
    isSticky: flags.includes("NTF_STICKY"),
    remote: (remote.address ?? remote.nexthopId) === undefined ? undefined : remote,
    sourceVni: fields.number("NDA_SRC_VNI"),
  };
}

/** A request with no flag at all is for the bridge. */
export function tablesAsked(fields: Fields): { master: boolean; self: boolean } {
  const flags = fields.symbols("ndm_flags");
  return {
    master: !fields.number("ndm_flags") || flags.includes("NTF_MASTER"),
    self: flags.includes("NTF_SELF"),
  };
}

export const remoteKey = (remote: Remote | undefined): string =>
  [remote?.address, remote?.port, remote?.vni, remote?.via].join();

export function keyOf(facts: FdbFacts): string {
  const { ifindex, address, vlan } = facts;
  if (facts.isBridged) return `bridge ${facts.bridge ?? `of ${ifindex}`} ${address} ${vlan}`;
  const remote = isFlooded(address) ? remoteKey(facts.remote) : "";
  return `self ${ifindex} ${address} ${vlan} ${facts.sourceVni} ${remote}`;
}

/** As `bridge fdb show` prints it. */
export function fdbText(facts: FdbFacts, device: (ifindex: number) => string): string {
  const { vlan, remote = {}, bridge, state } = facts;
  return words(
    `${facts.address} dev ${device(facts.ifindex)}`,
    vlan && `vlan ${vlan}`,
    remote.address && `dst ${remote.address}`,
    remote.port && `port ${remote.port}`,
    remote.vni !== undefined && `vni ${remote.vni}`,
    facts.sourceVni && `src_vni ${facts.sourceVni}`,
    remote.via && `via ${device(remote.via)}`,
    remote.nexthopId && `nhid ${remote.nexthopId}`,
    !facts.isBridged && "self",
    facts.isExternal && "extern_learn",
    facts.isSticky && "sticky",
    facts.isBridged && "master",
    bridge && device(bridge),
    state !== "dynamic" && state,
  );
}
