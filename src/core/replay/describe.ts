// Turns links, addresses and neighbours into lines, with the names that the specs give.
import { toHex } from "../bytes/hex.ts";
import { printable } from "../bytes/text.ts";
import type { Capture } from "../capture/capture.ts";
import { NLM_F_MULTI } from "../wire/header.ts";
import type { Address } from "./addresses.ts";
import type { Host } from "./host.ts";
import type {
  AddressLine,
  AddressFamily,
  LinkLine,
  NeighbourLine,
  NeighbourStep,
} from "./lines.ts";
import type { Link } from "./links.ts";
import { GONE, type Neighbour, type Step } from "./neighbours.ts";
import { addressText } from "./octets.ts";
import type { Trails } from "./records.ts";
import type { Rtnetlink } from "./rtnetlink.ts";
import { words } from "./words.ts";

/** Null for no interface, and for an index that only stands in for a name. */
export const realIndex = (host: Host | undefined, ifindex: number): number | null =>
  ifindex === 0 || host?.standIns.has(ifindex) ? null : ifindex;

export class Describer {
  constructor(
    readonly rt: Rtnetlink,
    readonly capture: Capture,
    readonly trails: Trails,
  ) {}

  name(family: string, enumeration: string, value: number): string {
    return (
      this.capture.registry.family(family)?.enums.get(enumeration)?.byValue.get(value)?.name ??
      String(value)
    );
  }

  family(family: number): AddressFamily {
    return family === this.rt.AF_INET ? "inet" : "inet6";
  }

  /** As `ip` does, "if7" for an interface whose name is not known. */
  device(host: Host | undefined, ifindex: number, row: number): string {
    const name =
      host?.links.get(ifindex)?.name ?? this.capture.surroundings(row).interfaceName?.(ifindex);
    return name === undefined ? `if${ifindex}` : printable(name);
  }

  link(host: Host, link: Link): LinkLine {
    const { operstate, mtu = null } = link;
    const ifindex = realIndex(host, link.ifindex);
    const givenName = link.name ?? this.capture.interfaceNames.at(link.ifindex, link.seen);
    const [name, kind] = [givenName, link.kind].map((text) =>
      text === undefined ? null : printable(text),
    );
    const flags = this.flags("rt-link", "ifinfo-flags", link.flags).map(upper);
    const state =
      operstate === undefined ? null : upper(this.name("rt-link", "operstate", operstate));
    const address = link.address ? addressText(link.address) : null;
    const master = link.master ? this.device(host, link.master, link.seen) : null;
    const text = words(
      !host.standIns.has(link.ifindex) && `${ifindex ?? "?"}:`,
      name,
      `<${flags.join()}>`,
      mtu && `mtu ${mtu}`,
      master && `master ${master}`,
      state && `state ${state}`,
      address && `link ${address}`,
      kind,
    );
    const rows = this.trails.rowsOf(link);
    return {
      host: host.id,
      ifindex,
      name: name ?? null,
      kind: kind ?? null,
      flags,
      state,
      mtu,
      address,
      master,
      text,
      rows,
    };
  }

  address(host: Host, entry: Address): AddressLine {
    const { ifindex, local } = entry;
    const family = this.family(entry.family);
    const device = this.device(host, ifindex, entry.seen);
    const address = `${addressText(local || "\0\0\0\0")}/${entry.length}`;
    const peer = entry.peer && entry.peer !== local ? addressText(entry.peer) : null;
    const scope = this.scope("rt-addr", entry.scope);
    const flags = this.flags(
      "rt-addr",
      family === "inet" ? "ifa-flags" : "ifa6-flags",
      entry.flags,
    );
    const label = entry.label === undefined ? null : printable(entry.label);
    const text = words(
      family,
      address,
      peer && `peer ${peer}`,
      `dev ${device} scope ${scope}`,
      ...flags,
      label !== device && label && `label ${label}`,
    );
    const rows = this.trails.rowsOf(entry);
    return {
      host: host.id,
      family,
      ifindex: host.standIns.has(ifindex) ? null : ifindex,
      device,
      address,
      peer,
      scope,
      flags,
      label,
      text,
      rows,
    };
  }

  neighbour(host: Host, entry: Neighbour): NeighbourLine {
    const { ifindex } = entry;
    const device = this.device(host, ifindex, entry.seen);
    const address = addressText(entry.address);
    const linkAddress = addressText(entry.linkAddress) || null;
    const state = this.neighbourState(entry.state);
    const flags = this.flags("rt-neigh", "ntf-flags", entry.flags);
    const text = words(
      address,
      `dev ${device}`,
      linkAddress && `lladdr ${linkAddress}`,
      ...flags,
      entry.state && state,
    );
    const id = `${host.id}-${toHex(Uint8Array.from(entry.key, (octet) => octet.charCodeAt(0)))}`;
    const rows = this.trails.rowsOf(entry);
    return {
      id,
      host: host.id,
      family: this.family(entry.family),
      ifindex: host.standIns.has(ifindex) ? null : ifindex,
      device,
      address,
      linkAddress,
      state,
      flags,
      text,
      rows,
    };
  }

  timeline(steps: Step[]): NeighbourStep[] {
    return steps.map(({ row, state, linkAddress }, i) => {
      const next = steps[i + 1];
      return {
        row,
        time: this.capture.sinceStart(row) ?? null,
        duration: (next && this.capture.elapsed(row, next.row)) ?? null,
        state: this.neighbourState(state),
        linkAddress: addressText(linkAddress) || null,
        evidence: this.evidence(row),
      };
    });
  }

  scope(family: string, scope: number): string {
    return scope === this.rt.RT_SCOPE_UNIVERSE ? "global" : this.name(family, "route-scope", scope);
  }

  private evidence(row: number): NeighbourStep["evidence"] {
    const { index } = this.capture;
    const { RTM_NEWNEIGH, RTM_DELNEIGH, RTM_GETNEIGH } = this.rt;
    const request = this.capture.requestOf(row);
    const isChange = (own: number) => [RTM_NEWNEIGH, RTM_DELNEIGH].includes(index.type(own));
    if (index.flags(row) & NLM_F_MULTI) return "dump";
    if (request !== undefined && index.type(request) === RTM_GETNEIGH) return "lookup";
    if (isChange(row)) return "notification";
    return request !== undefined && isChange(request) ? "request" : "link or address removed";
  }

  private neighbourState(state: number): string {
    if (state === GONE) return "DELETED";
    return upper(this.flags("rt-neigh", "nud-state", state).join()) || "NONE";
  }

  private flags(family: string, enumeration: string, bits: number): string[] {
    const known = this.capture.registry.family(family)?.enums.get(enumeration)?.byValue;
    const names: string[] = [];
    for (let bit = 0; bit < 32; bit++)
      if ((bits >>> bit) & 1) names.push(known?.get(bit)?.name ?? `0x${(2 ** bit).toString(16)}`);
    return names;
  }
}

const upper = (name: string) => name.toUpperCase().replaceAll("-", "_");
