// What a rule's expressions put into registers and take from them, which the print of an operand needs.
import type { Attributes } from "./expressions.ts";

export interface Shape {
  size?: number;
  /** A number in the host's order, as a mark is; or bytes as they come, as an address is. */
  isHostOrder?: boolean;
  /** A name or an address, of which a rule may compare only the start. */
  hasPrefixes?: boolean;
}

const host = (size: number): Shape => ({ size, isHostOrder: true });
const wire = (size?: number): Shape => ({ size, isHostOrder: false });
const prefixed = (size?: number): Shape => ({ ...wire(size), hasPrefixes: true });

const keyed = (shapes: [keys: string, Shape][]) =>
  new Map(shapes.flatMap(([keys, shape]) => keys.split(" ").map((key) => [key, shape] as const)));

/** The keys whose value is no 32-bit number of the host's. */
const KEYS: Record<string, Map<string, Shape>> = {
  meta: keyed([
    ["nfproto l4proto pkttype nftrace secpath time-day bri-broute", host(1)],
    ["iiftype oiftype bri_iifpvid", host(2)],
    ["protocol bri_iifvproto", wire(2)],
    ["time-ns", host(8)],
    ["prandom", wire(4)],
    ["iifname oifname bri_iifname bri_oifname iifkind oifkind sdifname", prefixed(16)],
  ]),
  ct: keyed([
    ["direction l3protocol protocol", host(1)],
    ["zone", host(2)],
    ["proto_src proto_dst", wire(2)],
    ["pkts bytes avgpkt", host(8)],
    ["labels", host(16)],
    ["id", wire(4)],
    ["helper src_ip6 dst_ip6", prefixed(16)],
    ["src_ip dst_ip", prefixed(4)],
    ["src dst", prefixed()],
  ]),
  rt: keyed([
    ["nexthop4", prefixed(4)],
    ["nexthop6", prefixed(16)],
    ["tcpmss", host(2)],
    ["xfrm", host(1)],
  ]),
  socket: keyed([
    ["transparent wildcard", host(1)],
    ["cgroupv2", host(8)],
  ]),
  xfrm: keyed([
    ["daddr-ip4 saddr-ip4", prefixed(4)],
    ["daddr-ip6 saddr-ip6", prefixed(16)],
    ["spi", wire(4)],
  ]),
  tunnel: keyed([["path", host(1)]]),
};

/** What an expression writes to its `dreg`, or reads from its `sreg`; `source` is what that holds. */
export function shapeOf(name: string, attributes: Attributes, source: Shape = {}): Shape {
  const { key, len, op, result, flags } = attributes;
  if (Object.hasOwn(KEYS, name))
    return KEYS[name]?.get(typeof key === "string" ? key : "") ?? host(4);
  switch (name) {
    case "payload":
    case "exthdr":
      return wire(Number(len) || undefined);
    case "byteorder":
      return { size: Number(len) || undefined, isHostOrder: op === "ntoh" };
    case "bitwise":
      return { ...source, hasPrefixes: false };
    case "fib":
      // Versions of nft compare 1 byte or 4.
      if (typeof flags === "string" && flags.includes("present")) return { isHostOrder: true };
      return result === "oifname" ? prefixed(16) : host(4);
    case "hash":
    case "numgen":
      return host(4);
    case "osf":
      return prefixed(16);
    default:
      return {};
  }
}

/** What an expression expects in `register`, if it reads it. */
export function shapeRead(
  name: string,
  attributes: Attributes,
  register: unknown,
): Shape | undefined {
  const [role] =
    Object.entries(attributes).find(([key, value]) => /^s?reg/.test(key) && value === register) ??
    [];
  if (role === undefined) return undefined;
  if (/proto|port/.test(role)) return wire(2);
  if (role.includes("addr")) return wire();
  if (role === "sreg-dev") return host(4);
  return role === "sreg" ? shapeOf(name, attributes) : {};
}
