// What a nexthop message says.
import type { Fields } from "../../access/fields.ts";
import type { Octets } from "../../access/record-reader.ts";

export interface Member {
  id: number;
  weight: number;
}

export interface NexthopFacts {
  /** 0 where a request leaves it to the kernel. */
  id: number;
  /** A group has none. */
  family: "inet" | "inet6" | undefined;
  /** 0 for a group, a blackhole and an FDB nexthop. */
  ifindex: number;
  gateway: Octets;
  encap: Octets;
  /** "mpls 100", or empty. */
  encapText: string;
  /** Only a group has any. */
  members: readonly Member[];
  isResilient: boolean;
  buckets: number | undefined;
  isBlackhole: boolean;
  isFdb: boolean;
  isOnlink: boolean;
  /** Undefined for RTPROT_UNSPEC. */
  protocol: string | undefined;
}

export function readNexthop(fields: Fields): NexthopFacts {
  const [family] = fields.symbols("nh_family");
  const gateway = fields.octets("NHA_GATEWAY");
  return {
    id: fields.number("NHA_ID") ?? 0,
    family: family === "AF_INET" ? "inet" : family === "AF_INET6" ? "inet6" : undefined,
    ifindex: fields.number("NHA_OIF") ?? 0,
    // A request may give the gateway as zeros, which means none.
    gateway: gateway.replaceAll("\0", "") && gateway,
    encap: fields.octets("NHA_ENCAP"),
    encapText: [fields.text("NHA_ENCAP_TYPE"), fields.text("NHA_ENCAP")].join(" ").trim(),
    members: fields.nests("NHA_GROUP").map((member) => ({
      id: member.number("id") ?? 0,
      weight: 256 * (member.number("weight_high") ?? 0) + (member.number("weight") ?? 0) + 1,
    })),
    isResilient: fields.symbols("NHA_GROUP_TYPE").includes("NEXTHOP_GRP_TYPE_RES"),
    buckets: fields.number("NHA_RES_GROUP", "NHA_RES_GROUP_BUCKETS"),
    isBlackhole: fields.has("NHA_BLACKHOLE"),
    isFdb: fields.has("NHA_FDB"),
    isOnlink: fields.symbols("nh_flags").includes("RTNH_F_ONLINK"),
    protocol: fields.number("nh_protocol") ? fields.text("nh_protocol") : undefined,
  };
}
