// The display hints ipv4, ipv6 and ipv4-or-v6, which differ only in what a new field holds.
import { address, inNetworkOrder, ipBytes, stored } from "./address.ts";
import { withoutNote, type ValueFormat } from "./format.ts";
import { ipv4Text, ipv6Scope, ipv6Text } from "./ip.ts";

/** The length decides the version, whatever the hint says: one attribute often serves both. */
export const ipv4OrV6 = {
  gives: "address",
  read(field) {
    if (field.size === 4) return address(ipv4Text(inNetworkOrder(field)));
    return field.size === 16 ? address(ipv6Text(field.payload)) : undefined;
  },
  addressSize: (size) => (size === 4 || size === 16 ? size : undefined),
  shortSize: (size) =>
    size < 16 && size !== 4 ? { usual: "an IPv4 address has 4 and an IPv6 address 16" } : undefined,
  text: (field) =>
    field.kind === "address" && field.size === 16
      ? `${String(field.value)} (${ipv6Scope(field.payload)})`
      : undefined,
  brief: ({ value }) => (typeof value === "string" ? value : undefined),
  briefPrinter: (size) => (size === 4 ? ipv4Text : size === 16 ? ipv6Text : undefined),
  parse: withoutNote,
  write: (text, slot) => stored(ipBytes(String(text)), slot),
  blank: (isIpv6) => new Uint8Array(isIpv6 ? 16 : 4),
  hint({ layout }, size) {
    if (layout.kind === "integer" || size === 4) return "an IPv4 address";
    return size === 16 ? "an IPv6 address" : "an IPv4 or IPv6 address";
  },
} satisfies ValueFormat;

export const ipv4: ValueFormat = {
  ...ipv4OrV6,
  blank: () => new Uint8Array(4),
  shortSize: (size) => (size < 4 ? { usual: "an IPv4 address has 4" } : undefined),
};
export const ipv6: ValueFormat = {
  ...ipv4OrV6,
  blank: () => new Uint8Array(16),
  shortSize: (size) =>
    size < 16
      ? { usual: "an IPv6 address has 16", fitsOnly: size === 4 ? "an IPv4 address" : undefined }
      : undefined,
};
