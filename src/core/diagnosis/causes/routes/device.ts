// A hop's device that is not there, not up, or without the route's protocol.
import { smallMtu } from "../addresses/small-mtu.ts";
import { isInSubnet, knownAddresses } from "../addresses/subnets.ts";
import type { Refused } from "../explainer.ts";
import { deviceDown, noSuchIndex } from "../links/missing.ts";
import { about, firstCause, hopsOf, type AskedHop } from "./asked.ts";

export const noDevice = about(["ENODEV"], (refused, asked) => {
  const hops = hopsOf(refused, asked).filter(({ ifindex }) => ifindex !== 0);
  // IPv6 gives the same errno for a device that it has been taken from.
  const isProved =
    hops.length === 1 && hops[0]?.family === refused.host.rt.AF_INET && !hops[0].isOnlink;
  return (
    firstCause(hops, ({ family, ifindex, deviceField }) =>
      smallMtu(refused, family, ifindex, deviceField),
    ) ??
    firstCause(hops, ({ deviceField }) =>
      noSuchIndex(refused, deviceField, { says: "required for onlink", isProved }),
    )
  );
});

/** Without a device, the kernel takes that of the gateway's subnet. */
const deviceOf = (refused: Refused, { ifindex, family, gateway }: AskedHop) =>
  ifindex || knownAddresses(refused, family).find((own) => isInSubnet(gateway, own))?.ifindex;

export const downDevice = about(["ENETDOWN"], (refused, asked) => {
  const hops = hopsOf(refused, asked);
  const isKnown = (hop: AskedHop) =>
    (hops.length === 1 && hop.ifindex !== 0) ||
    refused.host.links.get(deviceOf(refused, hop))?.isUp === false;
  const hop = hops.find(isKnown);
  const grounds = { says: "is not up", isProved: true };
  return (
    hop && deviceDown(refused, deviceOf(refused, hop), hop.deviceField ?? hop.gatewayField, grounds)
  );
});
