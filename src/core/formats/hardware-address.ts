// The display hints mac and fddi.
import { toHex } from "../bytes/hex.ts";
import { address, anyAddressBytes, anyAddressHint, inNetworkOrder, stored } from "./address.ts";
import type { ValueFormat } from "./format.ts";

export const ETH_ALEN = 6;

export const hardwareAddress = {
  gives: "address",
  read: (field) => (field.size > 0 ? address(toHex(inNetworkOrder(field), ":")) : undefined),
  addressSize: (size) => (size > 0 ? size : undefined),
  parse: (text) => text,
  write: (text, slot) => stored(anyAddressBytes(String(text), slot), slot),
  blank: () => new Uint8Array(ETH_ALEN),
  hint: anyAddressHint,
} satisfies ValueFormat;

export const mac: ValueFormat = {
  ...hardwareAddress,
  soundSize: ETH_ALEN,
  shortSize: (size) => (size < ETH_ALEN ? { usual: `a MAC address has ${ETH_ALEN}` } : undefined),
};
