// Why a link does not come up.
import type { Link } from "../../../replay/links.ts";
import { addressText } from "../../../replay/octets.ts";
import type { Candidate } from "../explainer.ts";
import { flawOfMac } from "./addresses.ts";
import { find, type LinkChange } from "./change.ts";

export function lowerIsDown(change: LinkChange): Candidate | undefined {
  const { request, lower } = change;
  if (!change.failedWith("ENETDOWN") || !change.opens || lower?.isUp !== false) return undefined;
  const [parent, row] = [change.nameOf(lower), change.rowOf(lower.upOrDownIn ?? lower)];
  return {
    code: "device-down",
    certainty: "shown",
    text: `${change.name} cannot come up while its parent ${parent} is down (${change.cite(row)}).`,
    fix: `Bring ${parent} up first.`,
    evidence: [row],
    field: request.field("ifi_flags"),
  };
}

export function ownAddressIsInvalid(change: LinkChange): Candidate | undefined {
  const { request, changed, name } = change;
  if (!change.failedWith("EADDRNOTAVAIL") || !change.opens || request.has("IFLA_ADDRESS"))
    return undefined;
  const flaw = flawOfMac(changed?.address);
  if (!flaw || !changed?.address) return undefined;
  return {
    code: "bad-address",
    certainty: "shown",
    text: `${name} cannot come up with the MAC address ${addressText(changed.address)} (${change.cite(changed)}), which is ${flaw}.`,
    fix: `Give ${name} a unicast address first.`,
    evidence: [change.rowOf(changed)],
    field: request.field("ifi_flags"),
  };
}

/** VXLANs share a socket only if they agree in these. */
const SOCKET_OPTIONS = [
  "IFLA_VXLAN_COLLECT_METADATA",
  "IFLA_VXLAN_VNIFILTER",
  "IFLA_VXLAN_GBP",
  "IFLA_VXLAN_GPE",
  "IFLA_VXLAN_UDP_ZERO_CSUM6_RX",
  "IFLA_VXLAN_REMCSUM_RX",
];

export function udpPortIsTaken(change: LinkChange): Candidate | undefined {
  const { request, changed, kind, name } = change;
  if (!change.failedWith("EADDRINUSE") || !change.opens) return undefined;
  if (kind !== "vxlan" && kind !== "geneve") return undefined;
  const data = changed ? change.dataOf(changed) : change.data;
  const port = data?.number(kind === "vxlan" ? "IFLA_VXLAN_PORT" : "IFLA_GENEVE_PORT");
  const itsPort = port ? `UDP port ${port}` : "its UDP port";
  const common = { code: "in-use", certainty: "shown", field: request.field("ifi_flags") } as const;
  // Those that are up on a port agree with each other, so one of them stands for all.
  const isOnPort = (link: Link) => link !== changed && link.isUp === true && link.udpPort === port;
  const other = kind === "vxlan" ? find(change.links.ofKind(kind), isOnPort) : undefined;
  const theirs = other && change.dataOf(other);
  const option = SOCKET_OPTIONS.find((each) => theirs && isOn(theirs, each) !== isOn(data, each));
  if (!other || !option)
    return {
      ...common,
      text: `${name} opens ${itsPort} as it comes up, and another socket has that port.`,
      fix: `Find the socket with \`ss -ulpn\`, or make ${name} with another port.`,
    };
  return {
    ...common,
    text: `${change.nameOf(other)} is up on ${itsPort} (${change.cite(other)}), and ${name} cannot share its socket, since they differ in ${option}.`,
    fix: `Make ${name} with another port or the same options, or set ${change.nameOf(other)} down.`,
    evidence: [change.rowOf(other)],
  };
}

/** A flag is on by being there. */
const isOn = (data: LinkChange["data"], name: string) =>
  data?.has(name) === true && data.number(name) !== 0;

export function bitRateIsMissing(change: LinkChange): Candidate | undefined {
  const { request, changed, kind, name } = change;
  if (!change.failedWith("EINVAL") || !change.opens || kind !== "can" || !changed) return undefined;
  const hasRate = (data: LinkChange["data"]) => data?.has("IFLA_CAN_BITTIMING");
  if (hasRate(change.data) || hasRate(change.dataOf(changed)) !== false) return undefined;
  return {
    code: "wrong-state",
    certainty: changed.seen === changed.toldIn ? "shown" : "likely",
    text: `${name} is a CAN controller with no bit rate (${change.cite(changed)}), and cannot come up without one.`,
    fix: `Set it first, as \`ip link set ${name} type can bitrate 500000\` does.`,
    evidence: [change.rowOf(changed)],
    field: request.field("ifi_flags"),
  };
}
