// RTA_PREFSRC that is not this host's to use: fib_valid_prefsrc and ipv6_chk_addr.
import type { Address } from "../../../replay/addresses.ts";
import { addressText } from "../../../replay/octets.ts";
import type { RouteFacts } from "../../../replay/route-facts.ts";
import { closestTo, hasFlag, isLinkLocal, knownAddresses } from "../addresses/subnets.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { about } from "./asked.ts";

const SAYS = ["Invalid prefsrc", "Invalid source address"];

export const foreignSource = about(["EINVAL"], (refused, asked) => {
  const { preferredSource, family, hops } = asked;
  if (!/[^\0]/.test(preferredSource)) return undefined;
  const { addresses, dumps, rt } = refused.host;
  const field = refused.request.field("RTA_PREFSRC");
  const [own] = addresses.holding(preferredSource);
  if (own)
    return (
      inVrf(refused, asked, own) ?? (family === rt.AF_INET ? undefined : tentative(refused, own))
    );
  const others = knownAddresses(refused, family, hops[0]?.ifindex).filter(
    ({ scope, local }) => scope < rt.RT_SCOPE_HOST && !isLinkLocal(local),
  );
  const near = closestTo(preferredSource, others);
  const name = addressText(preferredSource);
  const nearest = near
    ? ` The nearest that the capture shows is ${addressText(near.local)} on ${refused.device(near.ifindex)}, ${refused.origin(near)}.`
    : "";
  // All of 127.0.0.0/8 is local, with one address.
  const isShown = dumps.isComplete("addresses", family) && !name.startsWith("127.");
  return {
    code: "not-local",
    certainty: isShown ? "shown" : undefined,
    says: SAYS,
    text: `RTA_PREFSRC must be one of this host's own addresses, and ${name} is not.${nearest}`,
    fix: `Add ${name} to a device first${near ? `, or use ${addressText(near.local)}` : ""}.`,
    evidence: [near && refused.originRow(near)],
    field,
  };
});

/** A VRF's addresses are local only to its own table, and for IPv6 to its own devices. */
function inVrf(refused: Refused, asked: RouteFacts, own: Address): Candidate | undefined {
  const { links, rt } = refused.host;
  const link = links.get(own.ifindex);
  const vrf = link?.kind === "vrf" ? link : links.get(link?.master);
  if (vrf?.kind !== "vrf" || asked.table !== rt.RT_TABLE_MAIN) return undefined;
  const [name, vrfName] = [addressText(own.local), refused.device(vrf.ifindex)];
  return {
    code: "not-local",
    says: SAYS,
    text: `${name} is on ${refused.device(own.ifindex)} (${refused.origin(own)}), which belongs to the VRF ${vrfName}, so a route in table main cannot have it as its source.`,
    fix: `Put the route in the table of ${vrfName}, or choose an address outside it.`,
    evidence: [refused.originRow(own), link?.seen],
    field: refused.request.field("RTA_PREFSRC"),
  };
}

/** Keeps the rules from blaming a source or a nexthop that the capture shows to be there. */
export const nothingAmiss = about(
  ["EINVAL"],
  ({ host, request }, { preferredSource, nexthopId }) => {
    const shown = [
      host.addresses.isHeld(preferredSource) && `the source ${addressText(preferredSource)}`,
      host.nexthops.get(nexthopId) && `nexthop ${nexthopId}`,
    ].filter(Boolean);
    const named = [preferredSource, nexthopId].filter(Boolean);
    if (named.length === 0 || shown.length < named.length) return undefined;
    // The rules have likelier causes for these.
    const hasMetric = ["RTAX_CC_ALGO", "RTAX_LOCK"].some((name) =>
      request.has("RTA_METRICS", name),
    );
    if (hasMetric || request.has("RTA_ENCAP")) return undefined;
    return {
      code: "one-of",
      text: `The capture shows that this host has ${shown.join(" and ")}. What is left: a change that it does not show, such as a deletion; a gateway that may not be used; or a fault in RTA_MULTIPATH or RTA_METRICS.`,
      fix: "Set NETLINK_EXT_ACK on the socket, and the kernel says which.",
    };
  },
);

/** A capture without notifications does not show when detection ends. */
function tentative(refused: Refused, own: Address): Candidate | undefined {
  const isTold = refused.capture.role(own.seen) !== "ack";
  if (isTold ? !hasFlag(refused, own, "tentative") : hasFlag(refused, own, "nodad"))
    return undefined;
  const name = addressText(own.local);
  return {
    code: "not-local",
    says: SAYS,
    text: `${name} on ${refused.device(own.ifindex)} (${refused.origin(own)}) is still tentative, and cannot be a source until duplicate address detection has ended. That takes a second or two on a link with a carrier.`,
    fix: `Add ${name} with IFA_F_NODAD, or wait for the RTM_NEWADDR that has no IFA_F_TENTATIVE.`,
    evidence: [refused.originRow(own), own.seen],
    field: refused.request.field("RTA_PREFSRC"),
  };
}
