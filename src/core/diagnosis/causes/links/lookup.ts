// The link that a request means, or the one that it builds on, is not there.
import { NLM_F_REPLACE } from "../../../wire/header.ts";
import type { Candidate } from "../explainer.ts";
import type { LinkChange } from "./change.ts";
import { noSuchIndex, noSuchName } from "./missing.ts";
import { hasNoKind, isLoopback } from "./naming.ts";

export function linkIsMissing(change: LinkChange): Candidate | undefined {
  const { refused, request, ifindex, askedKind } = change;
  if (!change.failedWith("ENODEV") || change.creates) return undefined;
  // A driver gives the same errno for a device that is detached, and a kind for its lower link.
  const asksDriver =
    change.setsUp === true ||
    ["IFLA_ADDRESS", "IFLA_MTU", "IFLA_LINKINFO"].some((name) => request.has(name));
  const isProved = !asksDriver || refused.operation === "RTM_GETLINK";
  if (ifindex > 0) return noSuchIndex(refused, request.field("ifi_index"), { isProved });
  // With a kind, the link was probably to be made, which the rules explain.
  const isMeantNew = askedKind !== undefined && /^RTM_(NEW|SET)LINK$/.test(refused.operation);
  const name = request.field("IFLA_IFNAME") ?? request.field("IFLA_ALT_IFNAME");
  return isMeantNew ? undefined : noSuchName(refused, name, { isProved });
}

export function lowerIsMissing(change: LinkChange): Candidate | undefined {
  const { refused, request, data } = change;
  if (!change.failedWith("ENODEV") || change.isBoundElsewhere) return undefined;
  if (!change.creates && !change.link) return undefined;
  const field = data?.field("IFLA_VXLAN_LINK") ?? request.field("IFLA_LINK");
  const says = ["link does not exist", "device not found"];
  return noSuchIndex(refused, field, { says, isProved: change.creates });
}

export function deviceIsDetached(change: LinkChange): Candidate | undefined {
  const { changed, request } = change;
  const asksDriver = change.setsUp ?? (request.has("IFLA_ADDRESS") || request.has("IFLA_MTU"));
  if (!change.failedWith("ENODEV") || !changed || !asksDriver) return undefined;
  if (!hasNoKind(changed) || isLoopback(change.refused, changed)) return undefined;
  return {
    code: "one-of",
    text: `${change.name} was there in ${change.cite(changed)}. Either it has gone since, or its driver has detached it, as after a fault or while it is suspended, or cannot find its PHY.`,
    fix: "Look for the link with `ip link`, and for the driver's reason in `dmesg`.",
    evidence: [change.rowOf(changed)],
  };
}

export function cannotBeReplaced(change: LinkChange): Candidate | undefined {
  const { refused, changed } = change;
  if (!change.failedWith("EOPNOTSUPP") || !changed || !(refused.flags & NLM_F_REPLACE))
    return undefined;
  return {
    code: "wrong-flags",
    certainty: "shown",
    text: `${change.name} exists (${change.cite(changed)}), and RTM_NEWLINK cannot replace a link, so it refuses NLM_F_REPLACE.`,
    fix: "Clear NLM_F_REPLACE to change the link. To replace it, delete it and make it again.",
    evidence: [change.rowOf(changed)],
  };
}

export function cannotBeDeleted(change: LinkChange): Candidate | undefined {
  const { refused, link, name } = change;
  if (!change.failedWith("EOPNOTSUPP") || !link || isLoopback(refused, link)) return undefined;
  const isOpenVswitch = link.kind === "openvswitch";
  if (!isOpenVswitch && !hasNoKind(link)) return undefined;
  return {
    code: "not-supported",
    certainty: "shown",
    text: isOpenVswitch
      ? `${name} belongs to Open vSwitch (${change.cite(link)}), and rtnetlink cannot delete it.`
      : `${name} has no link kind (${change.cite(link)}): a driver made it, as for a physical device, and rtnetlink cannot delete it.`,
    fix: isOpenVswitch
      ? "Delete it with `ovs-vsctl del-br` or `ovs-vsctl del-port`."
      : `Set it down or unbind its driver. A Wi-Fi interface goes with \`iw dev ${name} del\`.`,
    evidence: [change.rowOf(link)],
  };
}

/** The kinds that are made with NETIF_F_NETNS_LOCAL, or what has taken its place. */
const STAYING = /^(bridge|bond|team|vrf|hsr|batadv)$/;
const FALLBACK_TUNNEL = /^(tunl|gre|gretap|erspan|sit|ip6tnl|ip6gre|ip_vti|ip6_vti)0$/;

export function cannotMove(change: LinkChange): Candidate | undefined {
  const { refused, request, changed, name } = change;
  if (!change.failedWith("EINVAL") || !change.leaves || !changed) return undefined;
  const reason = whyItStays(change);
  if (!reason) return undefined;
  return {
    code: "cannot-change",
    says: "netns is immutable",
    certainty: "shown",
    text: `${name} ${reason} (${change.cite(changed)}), and cannot leave its network namespace.`,
    fix: isLoopback(refused, changed)
      ? "Use the other namespace's own loopback device."
      : hasNoKind(changed)
        ? "Leave it here. Wi-Fi moves by its radio, with `iw phy PHY set netns`."
        : "Make it in the other namespace instead.",
    evidence: [change.rowOf(changed)],
    field: request.field("IFLA_NET_NS_PID") ?? request.field("IFLA_NET_NS_FD"),
  };
}

function whyItStays(change: LinkChange): string | undefined {
  const { refused, changed, kind, name } = change;
  if (!changed) return undefined;
  if (isLoopback(refused, changed)) return "is the loopback device";
  const isImmutable = change.description(changed)?.number("IFLA_NETNS_IMMUTABLE");
  if (isImmutable === 0) return undefined;
  if (STAYING.test(kind ?? "")) return `is of the kind ${kind}`;
  if (FALLBACK_TUNNEL.test(name) && changed.madeIn === undefined)
    return "is the fallback device of its tunnel module";
  return isImmutable ? "has IFLA_NETNS_IMMUTABLE" : undefined;
}
