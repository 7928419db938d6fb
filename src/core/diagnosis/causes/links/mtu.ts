// An MTU outside a link's own range, or more than the link underneath carries.
import type { Link } from "../../../replay/links.ts";
import type { Candidate } from "../explainer.ts";
import type { LinkChange } from "./change.ts";

const LEAST_FOR_IPV6 = 1280;
/** Ethernet, UDP and VXLAN's own header, in an IPv4 packet and in an IPv6 one. */
const [VXLAN_OVER_IPV4, VXLAN_OVER_IPV6] = [50, 70];
/** With the default length of its check value. */
const MACSEC_OVERHEAD = 32;

export function mtuIsOutOfRange(change: LinkChange): Candidate | undefined {
  const { request, changed, name } = change;
  const mtu = request.number("IFLA_MTU");
  if (!change.failedWith("EINVAL") || mtu === undefined || !changed || mtu === changed.mtu)
    return undefined;
  const { minMtu = 0, maxMtu = 0 } = changed;
  const isOver = maxMtu > 0 && mtu > maxMtu;
  if (!isOver && mtu >= minMtu) return undefined;
  return {
    code: "out-of-range",
    // The kernel reads it as signed.
    says: ["mtu greater than", "mtu less than"],
    certainty: "shown",
    text: `This asks for an MTU of ${mtu}, and ${name} takes ${isOver ? `at most ${maxMtu}` : `at least ${minMtu}`} (${change.cite(changed)}).`,
    fix: `Send an MTU ${maxMtu > 0 ? `from ${minMtu} to ${maxMtu}` : `of ${minMtu} or more`}.`,
    evidence: [change.rowOf(changed)],
    field: request.field("IFLA_MTU"),
  };
}

export function mtuExceedsParent(change: LinkChange): Candidate | undefined {
  const { request, lower, kind } = change;
  const mtu = request.number("IFLA_MTU");
  if (mtu === undefined || lower?.mtu === undefined) return undefined;
  const overhead = overheadOf(change);
  if (overhead === undefined || mtu + overhead <= lower.mtu) return undefined;
  const [parent, row] = [change.nameOf(lower), change.rowOf(lower.mtuIn ?? lower)];
  const subject = kind === "vlan" || kind === "vxlan" ? kind.toUpperCase() : kind;
  const bound = overhead ? `its parent's less ${overhead} bytes of headers` : "its parent's";
  const canRaise = !lower.maxMtu || mtu + overhead <= lower.maxMtu;
  return {
    code: "exceeds-limit",
    certainty: "shown",
    text: `A ${subject}'s MTU cannot exceed ${bound}: this asks for ${mtu}, and ${parent} has ${lower.mtu} (${change.cite(row)}).`,
    fix: canRaise
      ? `Raise ${parent}'s MTU to ${mtu + overhead} first.`
      : `Ask for less: ${parent} itself takes at most ${lower.maxMtu}.`,
    evidence: [row],
    field: request.field("IFLA_MTU"),
  };
}

/** Undefined where this kind does not refuse a large MTU with this errno. */
function overheadOf(change: LinkChange): number | undefined {
  const { kind, creates, changed } = change;
  const errno = (kind === "vlan" || kind === "macsec") && !creates ? "ERANGE" : "EINVAL";
  if (!change.failedWith(errno)) return undefined;
  if (kind === "vlan" || kind === "macvlan" || kind === "macvtap") return 0;
  if (!changed) return undefined;
  if (kind === "macsec") return MACSEC_OVERHEAD;
  if (kind !== "vxlan") return undefined;
  return runsOverIpv6(change, changed) ? VXLAN_OVER_IPV6 : VXLAN_OVER_IPV4;
}

function runsOverIpv6(change: LinkChange, vxlan: Link): boolean {
  const data = change.dataOf(vxlan);
  return data !== undefined && (data.has("IFLA_VXLAN_GROUP6") || data.has("IFLA_VXLAN_LOCAL6"));
}

export function mtuLeavesNoIpv6(change: LinkChange): Candidate | undefined {
  const { request, changed, name } = change;
  const field = request.field("IFLA_AF_SPEC", "AF_INET6");
  if (!change.failedWith("EAFNOSUPPORT") || !field || changed?.mtu === undefined) return undefined;
  if (changed.mtu >= LEAST_FOR_IPV6) return undefined;
  const row = change.rowOf(changed.mtuIn ?? changed);
  return {
    code: "wrong-state",
    certainty: "shown",
    text: `${name} has no IPv6 settings, since its MTU of ${changed.mtu} (${change.cite(row)}) is under the ${LEAST_FOR_IPV6} that IPv6 needs.`,
    fix: `Raise ${name}'s MTU to ${LEAST_FOR_IPV6} in an earlier request.`,
    evidence: [row],
    field,
  };
}
