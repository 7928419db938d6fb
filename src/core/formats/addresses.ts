import { toHex } from "../bytes/hex.ts";
import type { Content, Field } from "../decode/field.ts";
import type { ValueFormat } from "./format.ts";
import { ipv4Text, ipv6Scope, ipv6Text } from "./ip.ts";

const address = (value: string): Content => ({ kind: "address", value });

/** An address is in network order even where a spec gives it an integer type and no byte order. */
function wireBytes(field: Field): Uint8Array {
  const reversed = field.spec.layout.kind === "integer" && field.spec.byteOrder === "little";
  return reversed ? field.payload.toReversed() : field.payload;
}

/** The length decides the version, whatever the hint says: one attribute often serves both. */
function readIp(field: Field): Content | undefined {
  if (field.size === 4) return address(ipv4Text(wireBytes(field)));
  return field.size === 16 ? address(ipv6Text(field.payload)) : undefined;
}

const bare = ({ value }: Field) => (typeof value === "string" ? value : undefined);

export const ipAddress: ValueFormat = {
  gives: "address",
  read: readIp,
  text: (field) =>
    field.kind === "address" && field.size === 16
      ? `${String(field.value)} (${ipv6Scope(field.payload)})`
      : undefined,
  brief: bare,
};

export const hardwareAddress: ValueFormat = {
  gives: "address",
  read: (field) => (field.size > 0 ? address(toHex(wireBytes(field), ":")) : undefined),
};

/** A tunnel's link-layer address is an IP address. */
export const linkAddress: ValueFormat = {
  gives: "address",
  read: (field) => readIp(field) ?? hardwareAddress.read?.(field),
};

/** An IPv4 address at the start of a union that also holds IPv6 ones. */
export const paddedIpv4: ValueFormat = {
  gives: "address",
  read: (field) => (field.size >= 4 ? address(ipv4Text(field.payload)) : undefined),
};

function prefixLength(field: Field): number | undefined {
  if (field.kind !== "address") return undefined;
  const bits = Array.from(field.payload, (byte) => byte.toString(2).padStart(8, "0")).join("");
  return /^1*0*$/.test(bits) ? bits.lastIndexOf("1") + 1 : undefined;
}

export const addressMask: ValueFormat = {
  ...linkAddress,
  text(field) {
    const length = prefixLength(field);
    return length === undefined ? undefined : `${String(field.value)} (/${length})`;
  },
  brief: (field) => prefixLength(field)?.toString() ?? bare(field),
};

export const uuid: ValueFormat = {
  gives: "string",
  read: (field) =>
    field.size === 16
      ? {
          kind: "string",
          value: toHex(field.payload).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-"),
        }
      : undefined,
};
