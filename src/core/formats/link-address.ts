import type { ValueFormat } from "./format.ts";
import { hardwareAddress } from "./hardware-address.ts";
import { ipv4OrV6 } from "./ip-address.ts";

/** A tunnel's link-layer address is an IP address. */
export const linkAddress: ValueFormat = {
  ...hardwareAddress,
  read: (field) => ipv4OrV6.read(field) ?? hardwareAddress.read(field),
};
