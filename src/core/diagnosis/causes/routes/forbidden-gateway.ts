// An address that cannot be a gateway: the host's own, or a subnet's broadcast address.
import type { Octets } from "../../../access/record-reader.ts";
import { addressText } from "../../../replay/octets.ts";
import { isInSubnet, isLinkLocal, knownAddresses, subnetText } from "../addresses/subnets.ts";
import { about, firstCause, hopsOf } from "./asked.ts";

/** IPv4 takes an address of its own as a gateway, unless it is said to be on the link. */
export const localGateway = about(["EINVAL"], (refused, asked) =>
  firstCause(hopsOf(refused, asked), ({ gateway, family, isOnlink, ifindex, gatewayField }) => {
    const { rt, addresses } = refused.host;
    if (family === rt.AF_INET && !isOnlink) return undefined;
    const own = addresses
      .holding(gateway)
      .find((address) => !isLinkLocal(gateway) || address.ifindex === ifindex);
    if (!own) return undefined;
    const device = refused.device(own.ifindex);
    return {
      code: "bad-address",
      certainty: "shown",
      says: ["local address", "invalid gateway"],
      text: `The gateway ${addressText(gateway)} is this host's own address on ${device}, ${refused.origin(own)}.`,
      fix: `Give the router's address, or no gateway and only the device ${device}.`,
      evidence: [refused.originRow(own)],
      field: gatewayField,
    };
  }),
);

export const broadcastGateway = about(["EINVAL"], (refused, asked) =>
  firstCause(hopsOf(refused, asked), ({ gateway, ifindex, gatewayField }) => {
    if (gateway.length !== 4) return undefined;
    const subnet = knownAddresses(refused, refused.host.rt.AF_INET, ifindex).find(
      (address) =>
        address.length < 31 && isInSubnet(gateway, address) && isLastOf(gateway, address.length),
    );
    if (!subnet) return undefined;
    return {
      code: "bad-address",
      certainty: "shown",
      says: "invalid gateway",
      text: `The gateway ${addressText(gateway)} is the broadcast address of ${subnetText(subnet)} on ${refused.device(subnet.ifindex)}, ${refused.origin(subnet)}.`,
      fix: `Give the router's own address in ${subnetText(subnet)}.`,
      evidence: [refused.originRow(subnet)],
      field: gatewayField,
    };
  }),
);

/** Whether every bit of an IPv4 address past the prefix is set. */
function isLastOf(address: Octets, length: number): boolean {
  const word = Array.from(address).reduce((sum, byte) => 256 * sum + byte.charCodeAt(0), 0);
  return (word + 1) % 2 ** (32 - length) === 0;
}
