// A gateway that the kernel cannot reach: fib_check_nh_v4_gw and ip6_route_check_nh.
import type { Address } from "../../../replay/addresses.ts";
import { addressText, prefixOf } from "../../../replay/octets.ts";
import type { RouteFacts } from "../../../replay/route-facts.ts";
import {
  closestTo,
  hasFlag,
  isInSubnet,
  isLinkLocal,
  knownAddresses,
  ownText,
  reversed,
  subnetText,
} from "../addresses/subnets.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { noSuchIndex } from "../links/missing.ts";
import { about, hopsOf, type AskedHop } from "./asked.ts";
import { covering, prefixText, quoted, type Known } from "./known.ts";

/** What the capture shows around one gateway. */
class Surroundings {
  readonly addresses: Address[];
  /** Those whose subnets hold the gateway; the hop's device's come first. */
  readonly connecting: Address[];
  readonly routes: Known[];
  readonly name: string;

  constructor(
    readonly refused: Refused,
    readonly asked: RouteFacts,
    readonly hop: AskedHop,
  ) {
    const tables = new Set([asked.table, refused.host.rt.RT_TABLE_MAIN]);
    this.name = addressText(hop.gateway);
    this.addresses = knownAddresses(refused, hop.family, hop.ifindex);
    this.connecting = this.addresses.filter((address) => isInSubnet(hop.gateway, address));
    this.routes = [...tables].flatMap((table) => covering(refused, table, hop.gateway));
  }

  isOnDevice(ifindex: number): boolean {
    return !this.hop.ifindex || this.hop.ifindex === ifindex;
  }

  /** A route with only a device, which is the hop's. */
  isDirect({ facts: { hops } }: Known): boolean {
    return hops.some(({ gateway, ifindex }) => !gateway && this.isOnDevice(ifindex));
  }

  /** IPv4 looks for a gateway only among the routes of a narrower scope. */
  isTooWide({ facts }: Known): boolean {
    const { rt } = this.refused.host;
    return facts.family === rt.AF_INET && facts.scope < rt.RT_SCOPE_LINK;
  }

  get seemsReachable(): boolean {
    return (
      this.routes.some((known) => this.isDirect(known) && !this.isTooWide(known)) ||
      this.connecting.some((address) => !withoutItsRoute(this, address))
    );
  }
}

/** The specs' rules have these. */
const isMulticast = (gateway: string) => gateway.length === 4 && prefixOf(gateway, 4, 1) === "\xe0";

type Detail = Pick<Candidate, "text" | "fix" | "evidence"> & Partial<Candidate>;

export const unreachableGateway = about(["ENETUNREACH", "EHOSTUNREACH"], (refused, asked) => {
  const { rt, dumps } = refused.host;
  const family = refused.errno === "ENETUNREACH" ? rt.AF_INET : rt.AF_INET6;
  // The specs' rules have these: the route's own scope, and a gateway of the wrong size.
  if (family === rt.AF_INET && asked.scope >= rt.RT_SCOPE_LINK) return undefined;
  if (asked.family === rt.AF_INET && refused.request.octets("RTA_GATEWAY").length > 4)
    return undefined;
  const suspects = hopsOf(refused, asked)
    .filter((hop) => hop.gateway && hop.family === family)
    .filter(({ isOnlink, gateway }) => !isOnlink && !isLinkLocal(gateway) && !isMulticast(gateway))
    .map((hop) => new Surroundings(refused, asked, hop))
    .filter(({ seemsReachable }) => !seemsReachable);
  const [suspect] = suspects;
  const areAllKnown = dumps.isComplete("addresses", family) && dumps.isComplete("routes", family);
  if (!suspect || (suspects.length > 1 && !areAllKnown)) return undefined;
  const { hop, connecting } = suspect;
  const says = family === rt.AF_INET ? "invalid gateway" : undefined;
  const missing = hop.ifindex ? noSuchIndex(refused, hop.deviceField, { says }) : undefined;
  if (missing?.certainty === "shown") return missing;
  const detail =
    (connecting[0] && withoutItsRoute(suspect, connecting[0])) ??
    indirectRoute(suspect) ??
    swapped(suspect) ??
    noSubnet(suspect);
  return { code: "unreachable", certainty: "shown", says, field: hop.gatewayField, ...detail };
});

/** Why an address in the gateway's subnet is of no use; undefined if it should be. */
function withoutItsRoute(around: Surroundings, address: Address): Detail | undefined {
  const { refused, hop, asked, name } = around;
  const { links, rt } = refused.host;
  const link = links.get(address.ifindex);
  const device = refused.device(address.ifindex);
  const lies = `The gateway ${name} is in ${subnetText(address)} on ${device} (${refused.origin(address)})`;
  const evidence = [refused.originRow(address)];
  if (!around.isOnDevice(address.ifindex))
    return {
      text: `${lies}, but the route names ${refused.device(hop.ifindex)}.`,
      fix: `Name ${device} as the device, or name none.`,
      evidence,
      field: hop.deviceField,
    };
  if (link?.isUp === false)
    return {
      code: "device-down",
      text: `${lies}, but ${device} is down, so that subnet is not connected.`,
      fix: `Bring ${device} up first.`,
      evidence: [...evidence, link.upOrDownIn],
    };
  if (hasFlag(refused, address, "noprefixroute"))
    return {
      text: `${lies}, but ${ownText(address)} has IFA_F_NOPREFIXROUTE, so no route connects that subnet.`,
      fix: `Add a route to ${subnetText(address)} on ${device} first, with the scope RT_SCOPE_LINK.`,
      evidence,
    };
  const master = links.get(link?.master);
  if (master?.kind !== "vrf" || asked.table !== rt.RT_TABLE_MAIN || hop.ifindex) return undefined;
  const vrf = refused.device(master.ifindex);
  return {
    text: `${lies}, but ${device} is in the VRF ${vrf}, so table main has no route to that subnet.`,
    fix: `Put the route in the table of ${vrf}, or name ${device} as the device.`,
    evidence: [...evidence, link?.seen],
  };
}

function indirectRoute(around: Surroundings): Detail | undefined {
  const { refused, routes, name } = around;
  const tooWide = routes.find((known) => around.isDirect(known) && around.isTooWide(known));
  if (tooWide)
    return {
      text: `The gateway ${name} must be reached by a route with the scope RT_SCOPE_LINK, and ${quoted(refused, tooWide)} has a wider one.`,
      fix: `Add the route to ${prefixText(tooWide.facts)} with rtm_scope set to RT_SCOPE_LINK.`,
      evidence: [refused.originRow(tooWide.route)],
    };
  const [best] = routes;
  const next = best?.facts.hops[0]?.gateway;
  if (!best?.facts.length || !next) return undefined;
  return {
    text: `The gateway ${name} is on no connected subnet: it lies behind ${quoted(refused, best)}, and the kernel does not follow one gateway to another.`,
    fix: `Use ${addressText(next)} as the gateway.`,
    evidence: [refused.originRow(best.route)],
  };
}

function swapped({ refused, hop, addresses, name }: Surroundings): Detail | undefined {
  const meant = reversed(hop.gateway);
  // In a wider subnet, a chance hit is too likely.
  const home = addresses.find((address) => address.length >= 16 && isInSubnet(meant, address));
  if (!home || meant.length !== 4) return undefined;
  return {
    code: "byte-swapped",
    text: `The gateway ${name} is on no connected subnet. With its bytes reversed it is ${addressText(meant)}, which is in ${subnetText(home)} on ${refused.device(home.ifindex)}.`,
    fix: `Write the gateway in network byte order, as ${addressText(meant)}.`,
    evidence: [refused.originRow(home)],
  };
}

function noSubnet(around: Surroundings): Detail {
  const { refused, hop, name } = around;
  const { rt } = refused.host;
  const usable = around.addresses.filter(
    ({ scope, local, ifindex }) =>
      scope < rt.RT_SCOPE_HOST && !isLinkLocal(local) && around.isOnDevice(ifindex),
  );
  const near = closestTo(hop.gateway, usable);
  const device = hop.ifindex ? refused.device(hop.ifindex) : undefined;
  const lacking = `The gateway ${name} is on no connected subnet${device ? ` of ${device}` : ""}`;
  const onlink = `${device ? "" : "name its device and "}set RTNH_F_ONLINK if it is on that link all the same`;
  if (!near)
    return {
      text: `${lacking}: the capture shows no address ${device ? "there" : "on any device"} that could reach it.`,
      fix: `Give ${device ?? "a device"} an address in the subnet of ${name} first, or ${onlink}.`,
    };
  return {
    text: `${lacking}. The nearest that the capture shows is ${subnetText(near)} on ${refused.device(near.ifindex)}, ${refused.origin(near)}.`,
    fix: `Use a gateway in ${subnetText(near)}, or ${onlink}.`,
    evidence: [refused.originRow(near)],
  };
}
