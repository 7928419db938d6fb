// The link that a new VLAN, macvlan or ipvlan is to sit on cannot carry it.
import type { Link } from "../../../replay/links.ts";
import type { Candidate } from "../explainer.ts";
import { find, type LinkChange } from "./change.ts";
import { aKind, hardwareOf, isEthernet, isLoopback } from "./naming.ts";

/** The kinds that take their parent's one rx_handler, by the handler that they share. */
const HANDLERS = new Map<string | undefined, string>([
  ["macvlan", "macvlan"],
  ["macvtap", "macvlan"],
  ["ipvlan", "ipvlan"],
  ["ipvtap", "ipvlan"],
  ["macsec", "macsec"],
]);

/** A link on top of this one that takes its frames. */
export const takerOf = ({ links }: LinkChange, lower: Link): Link | undefined =>
  find(links.uppersOf(lower), ({ kind }) => HANDLERS.has(kind));

export function lowerIsNotEthernet(change: LinkChange): Candidate | undefined {
  const { refused, request, lower, kind = "" } = change;
  const isVlan = kind === "vlan";
  if (!change.creates || !lower || !(isVlan || HANDLERS.has(kind))) return undefined;
  if (!change.failedWith(isVlan ? "EOPNOTSUPP" : "EINVAL")) return undefined;
  const isVrf = isVlan && lower.kind === "vrf";
  if (!isVrf && isEthernet(refused, lower) !== false) return undefined;
  const what = isLoopback(refused, lower) ? "the loopback device" : hardwareOf(refused, lower);
  return {
    code: "wrong-device",
    says: "VLANs not supported",
    certainty: "shown",
    text: `The parent of ${isVlan ? "a VLAN" : aKind(kind)} must be an Ethernet link, and ${change.nameOf(lower)} is ${isVrf ? "a VRF" : what} (${change.cite(lower)}).`,
    fix: "Name an Ethernet link in IFLA_LINK.",
    evidence: [change.rowOf(lower)],
    field: request.field("IFLA_LINK"),
  };
}

export function lowerIsTaken(change: LinkChange): Candidate | undefined {
  const { request, links, lower, kind = "" } = change;
  if (!change.failedWith("EBUSY") || !change.creates || !lower || !HANDLERS.has(kind))
    return undefined;
  const parent = change.nameOf(lower);
  const common = { code: "in-use", certainty: "shown", field: request.field("IFLA_LINK") } as const;
  const masterKind = links.get(lower.master)?.kind ?? lower.slaveKind;
  if (lower.master && masterKind !== "vrf") {
    const [master, row] = [change.refused.device(lower.master), lower.masterIn ?? lower];
    return {
      ...common,
      text: `${parent} is a port of ${master} (${change.cite(row)}), which takes all its frames, so it cannot carry ${aKind(kind)}.`,
      fix: `Put the ${kind} on ${master} instead.`,
      evidence: [change.rowOf(row)],
    };
  }
  const taker = takerOf(change, lower);
  if (!taker || HANDLERS.get(taker.kind) === HANDLERS.get(kind)) return undefined;
  return {
    ...common,
    text: `${parent} hands its frames to the ${taker.kind} ${change.nameOf(taker)} (${change.cite(taker)}), so it cannot carry ${aKind(kind)} too.`,
    fix: `Delete ${change.nameOf(taker)} first, or make this ${aKind(taker.kind ?? "")} as well.`,
    evidence: [change.rowOf(taker)],
  };
}

const isPassthru = (data: LinkChange["data"]) =>
  data?.symbols("IFLA_MACVLAN_MODE").includes("MACVLAN_MODE_PASSTHRU") === true;

export function passthruIsAlone(change: LinkChange): Candidate | undefined {
  const { data, lower, changed, kind } = change;
  if (!change.failedWith("EINVAL") || HANDLERS.get(kind) !== "macvlan") return undefined;
  const field = data?.field("IFLA_MACVLAN_MODE");
  if (changed) {
    const own = change.dataOf(changed);
    if (!field || !own || isPassthru(own) === isPassthru(data)) return undefined;
    return {
      code: "cannot-change",
      certainty: "shown",
      text: `A ${kind} cannot change into or out of passthru mode, and ${change.name} is in ${own.text("IFLA_MACVLAN_MODE") ?? "vepa"} mode (${change.cite(changed)}).`,
      fix: `Delete ${change.name} and make it again.`,
      evidence: [change.rowOf(changed)],
      field,
    };
  }
  const other = lower && takerOf(change, lower);
  if (!other || HANDLERS.get(other.kind) !== "macvlan") return undefined;
  const isTheirs = isPassthru(change.dataOf(other));
  if (!isTheirs && !isPassthru(data)) return undefined;
  const [name, parent] = [change.nameOf(other), change.nameOf(lower)];
  return {
    code: "in-use",
    certainty: "shown",
    text: `A macvlan in passthru mode has its parent to itself, and ${parent} has ${name}${isTheirs ? " in that mode" : ""} (${change.cite(other)}).`,
    fix: `Delete ${name} first, or use another mode${isTheirs ? " for both" : ""}.`,
    evidence: [change.rowOf(other)],
    field: field ?? change.request.field("IFLA_LINK"),
  };
}

export function lowerHasNoIpv6(change: LinkChange): Candidate | undefined {
  const { data, lower } = change;
  const isIpv6 = data?.has("IFLA_VXLAN_GROUP6") === true || data?.has("IFLA_VXLAN_LOCAL6") === true;
  if (!change.failedWith("EPERM") || !isIpv6 || lower?.ipv6 !== "disabled") return undefined;
  const parent = change.nameOf(lower);
  return {
    code: "wrong-state",
    says: "IPv6 support disabled",
    certainty: "shown",
    text: `This VXLAN runs over IPv6, which is disabled on ${parent} (${change.cite(lower)}).`,
    fix: `Write 0 to /proc/sys/net/ipv6/conf/${parent}/disable_ipv6 first.`,
    evidence: [change.rowOf(lower)],
    field: data.field("IFLA_VXLAN_LINK"),
  };
}
