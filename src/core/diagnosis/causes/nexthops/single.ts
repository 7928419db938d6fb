// A nexthop's device or gateway that cannot be used: rtm_to_nh_config, fib_check_nh and ip6_validate_gw.
import { addressText } from "../../../replay/octets.ts";
import type { NexthopFacts } from "../../../replay/parts/nexthop-facts.ts";
import {
  closestTo,
  isInSubnet,
  isLinkLocal,
  knownAddresses,
  subnetText,
} from "../addresses/subnets.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { deviceDown, noSuchIndex } from "../links/missing.ts";
import { isLoopback, nameOf, requestOr } from "../links/naming.ts";

export const noDevice = (refused: Refused): Candidate | undefined =>
  noSuchIndex(refused, refused.request.field("NHA_OIF"), { says: "Invalid device index" });

/** The errno is the same for a device that is down and one that has no carrier. */
export function deadDevice(refused: Refused, { ifindex }: NexthopFacts): Candidate | undefined {
  const field = refused.request.field("NHA_OIF");
  const link = refused.host.links.get(ifindex);
  if (!link?.isUp || refused.says("is not up"))
    return deviceDown(refused, ifindex, field, { says: "is not up" });
  const name = nameOf(refused, link);
  const peer = link.peer?.isUp === false ? link.peer : undefined;
  const row = peer && requestOr(refused, peer.upOrDownIn ?? peer.seen);
  const why =
    peer &&
    row !== undefined &&
    `, since its other end ${nameOf(refused, peer)} is down (${refused.cite(row)})`;
  return {
    code: "device-down",
    says: "Carrier",
    certainty: peer !== undefined || link.hasCarrier === false ? "shown" : undefined,
    text: `${name} is up and has no carrier${why || ""}. A nexthop object needs one, as a route does not.`,
    fix: peer
      ? `Bring ${nameOf(refused, peer)} up first.`
      : `Connect ${name}, and wait for IFF_LOWER_UP.`,
    evidence: [row ?? link.seen],
    field,
  };
}

export function unreachableGateway(refused: Refused, asked: NexthopFacts): Candidate | undefined {
  const { rt } = refused.host;
  const { gateway, ifindex } = asked;
  if (!gateway || !ifindex) return undefined;
  const [name, device] = [addressText(gateway), refused.device(ifindex)];
  const family = asked.family === "inet" ? rt.AF_INET : rt.AF_INET6;
  const addresses = knownAddresses(refused, family, ifindex).filter(
    ({ scope, local }) => scope < rt.RT_SCOPE_HOST && !isLinkLocal(local),
  );
  const common = { code: "unreachable", certainty: "shown", says: "invalid gateway" } as const;
  const home = addresses.find((address) => isInSubnet(gateway, address));
  if (home?.ifindex === ifindex) return undefined;
  if (home)
    return {
      ...common,
      text: `The gateway ${name} is in ${subnetText(home)} on ${refused.device(home.ifindex)} (${refused.origin(home)}), but the nexthop names ${device}.`,
      fix: `Name ${refused.device(home.ifindex)} as the device.`,
      evidence: [refused.originRow(home)],
      field: refused.request.field("NHA_OIF"),
    };
  const near = closestTo(
    gateway,
    addresses.filter((address) => address.ifindex === ifindex),
  );
  return (
    near && {
      ...common,
      text: `The gateway ${name} is on no connected subnet of ${device}. The nearest that the capture shows is ${subnetText(near)}, ${refused.origin(near)}.`,
      fix: `Use a gateway in ${subnetText(near)}, or set RTNH_F_ONLINK if it is on that link all the same.`,
      evidence: [refused.originRow(near)],
      field: refused.request.field("NHA_GATEWAY"),
    }
  );
}

/** IPv4 takes an address of its own as a gateway, unless it is said to be on the link. */
export function localGateway(refused: Refused, asked: NexthopFacts): Candidate | undefined {
  const { gateway, ifindex, family, isOnlink, isFdb } = asked;
  if (!gateway || isFdb || (family === "inet" && !isOnlink)) return undefined;
  const own = refused.host.addresses
    .holding(gateway)
    .find((address) => !isLinkLocal(gateway) || address.ifindex === ifindex);
  return (
    own && {
      code: "bad-address",
      certainty: "shown",
      says: ["local address", "invalid gateway"],
      text: `The gateway ${addressText(gateway)} is this host's own address on ${refused.device(own.ifindex)}, ${refused.origin(own)}.`,
      fix: "Give the router's address, or only the device.",
      evidence: [refused.originRow(own)],
      field: refused.request.field("NHA_GATEWAY"),
    }
  );
}

export function gatewayOnLoopback(refused: Refused, asked: NexthopFacts): Candidate | undefined {
  const link = refused.host.links.get(asked.ifindex);
  if (asked.family !== "inet6" || !asked.gateway || !link || !isLoopback(refused, link))
    return undefined;
  return {
    code: "wrong-device",
    says: "loopback device",
    text: `An IPv6 nexthop with a gateway cannot be on the loopback device, ${nameOf(refused, link)}.`,
    fix: `Name the device that reaches ${addressText(asked.gateway)}.`,
    field: refused.request.field("NHA_OIF"),
  };
}
