// A link's own address, and what may change only while a link is down.
import type { Octets } from "../../../access/record-reader.ts";
import type { Link } from "../../../replay/links.ts";
import { addressText } from "../../../replay/octets.ts";
import type { Candidate } from "../explainer.ts";
import { find, type LinkChange } from "./change.ts";
import { isEthernet, whatItIs } from "./naming.ts";

export function addressIsShort(change: LinkChange): Candidate | undefined {
  const { request, changed } = change;
  const size = changed?.address?.length ?? 0;
  const field = ["IFLA_ADDRESS", "IFLA_BROADCAST"]
    .map((name) => request.field(name))
    .find((given) => given && given.size < size);
  if (!change.failedWith("EINVAL") || !changed || !field) return undefined;
  return {
    code: "wrong-size",
    certainty: "shown",
    text: `${field.title} has ${field.size} bytes, and ${change.name}'s addresses have ${size} (${change.cite(changed)}).`,
    fix: `Send all ${size} bytes. A length from strlen() ends at the first zero byte.`,
    evidence: [change.rowOf(changed)],
    field,
  };
}

export function addressCannotBeSet(change: LinkChange): Candidate | undefined {
  const { refused, request, changed, kind } = change;
  const field = request.field("IFLA_ADDRESS");
  if (!change.failedWith("EOPNOTSUPP") || !field || !changed) return undefined;
  const isShared = kind === "ipvlan" || kind === "ipvtap";
  const hasNone = kind !== undefined && isEthernet(refused, changed) === false;
  if (!isShared && !hasNone) return undefined;
  return {
    code: "not-supported",
    certainty: "shown",
    text: `${change.name} is ${whatItIs(refused, changed)} (${change.cite(changed)}), ${isShared ? "which shares its parent's MAC address" : "with no Ethernet header and no MAC address to set"}.`,
    fix: isShared
      ? "Change the parent's address, or use a macvlan."
      : "Leave IFLA_ADDRESS out, or use a kind that carries Ethernet, such as tap or gretap.",
    evidence: [change.rowOf(changed)],
    field,
  };
}

/** The kinds with IFF_LIVE_ADDR_CHANGE, or with a setter that does not ask for it. */
const CHANGES_LIVE = /^(bridge|bond|dummy|geneve|gretap|macv(lan|tap)|tun|veth|vlan|vrf|vxlan)$/;

export function mustBeDown(change: LinkChange): Candidate | undefined {
  const { request, changed, name } = change;
  if (!change.failedWith("EBUSY") || !changed?.isUp || change.leaves) return undefined;
  const address = request.octets("IFLA_ADDRESS");
  const setsAddress =
    address !== "" && address !== changed.address && !CHANGES_LIVE.test(changed.kind ?? "");
  const renames = change.ifindex > 0 && (request.string("IFLA_IFNAME") ?? name) !== name;
  if (!setsAddress && !renames) return undefined;
  const row = change.rowOf(changed.upOrDownIn ?? changed);
  const hasOtherReasons = ["IFLA_MASTER", "IFLA_LINKINFO", "IFLA_XDP"].some((other) =>
    request.has(other),
  );
  const rule = setsAddress
    ? "its driver changes the address only while it is down"
    : "before Linux 6.2 a link is renamed only while it is down";
  return {
    code: "device-up",
    certainty: hasOtherReasons ? "likely" : "shown",
    text: `${name} is up (${change.cite(row)}), and ${rule}.`,
    fix: `Set ${name} down in an earlier request, and bring it up afterward.`,
    evidence: [row],
    field: request.field(setsAddress ? "IFLA_ADDRESS" : "IFLA_IFNAME"),
  };
}

const isMacvlan = (kind: string | undefined) => kind === "macvlan" || kind === "macvtap";

export function macvlanAddressIsTaken(change: LinkChange): Candidate | undefined {
  const { request, links, lower, changed } = change;
  if (!change.failedWith("EADDRINUSE") || !isMacvlan(change.kind) || !lower) return undefined;
  const address = request.has("IFLA_ADDRESS") ? request.octets("IFLA_ADDRESS") : changed?.address;
  if (address === undefined) return undefined;
  const isHolder = (link: Link) =>
    link !== changed && link.address === address && isMacvlan(link.kind) && link.isUp !== false;
  const holder = lower.address === address ? lower : find(links.uppersOf(lower), isHolder);
  if (!holder) return undefined;
  const relation = holder === lower ? "its parent" : `another macvlan on ${change.nameOf(lower)}`;
  return {
    code: "in-use",
    certainty: "shown",
    text: `${change.name} cannot use ${addressText(address)}, which is the address of ${change.nameOf(holder)}, ${relation} (${change.cite(holder)}).`,
    fix: `Give ${change.name} an address of its own.`,
    evidence: [change.rowOf(holder)],
    field: request.field("IFLA_ADDRESS"),
  };
}

/** Undefined for a valid one, and for what is no MAC address. */
export function flawOfMac(address: Octets | undefined): string | undefined {
  if (address?.length !== 6) return undefined;
  if (address.charCodeAt(0) & 1) return "a multicast address";
  return address === "\0".repeat(6) ? "all zeros" : undefined;
}
