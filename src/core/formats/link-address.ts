import type { ValueFormat } from "./format.ts";
import { ETH_ALEN, hardwareAddress } from "./hardware-address.ts";
import { ipv4OrV6 } from "./ip-address.ts";

const SHORT_ADDRESSES = new Map([
  [0, "a device with no address, such as a tun"],
  [1, "a device such as ARCnet or MCTP"],
  [2, "a device such as an IEEE 802.15.4 one"],
  [4, "an IPv4 tunnel"],
]);

/** A tunnel's link-layer address is an IP address. */
export const linkAddress: ValueFormat = {
  ...hardwareAddress,
  read: (field) => ipv4OrV6.read(field) ?? hardwareAddress.read(field),
  shortSize: (size) =>
    size < ETH_ALEN
      ? { usual: `an Ethernet address has ${ETH_ALEN}`, fitsOnly: SHORT_ADDRESSES.get(size) }
      : undefined,
};
