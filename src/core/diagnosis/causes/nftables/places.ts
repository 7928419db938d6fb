// The chains in which an expression may run, from each one's validate function.
import type { Expression } from "../../../replay/parts/nftables/read.ts";

export interface Place {
  /** As nft or iptables calls it. */
  what: string;
  hooks: readonly string[];
  isNat?: boolean;
  /** An extension of iptables says EINVAL. */
  errno: "EOPNOTSUPP" | "EINVAL";
}

const INCOMING = ["prerouting", "input", "forward"];
const OUTGOING = ["forward", "output", "postrouting"];
const SOURCE_NAT = ["input", "postrouting"];
const DESTINATION_NAT = ["prerouting", "output"];

type Demand = [what: string, hooks: readonly string[], isNat?: boolean];
type DemandOf = (
  text: (attribute: string) => string | undefined,
  family: string,
) => Demand | undefined;

/** Where kernels differ, these are the widest. */
const EXPRESSIONS = new Map<string, DemandOf>([
  ["masq", () => ["masquerade", ["postrouting"], true]],
  ["redir", () => ["redirect", DESTINATION_NAT, true]],
  [
    "nat",
    (text) =>
      text("NFTA_NAT_TYPE") === "snat"
        ? ["snat", SOURCE_NAT, true]
        : ["dnat", DESTINATION_NAT, true],
  ],
  [
    "reject",
    (_, family) => {
      if (family === "netdev") return ["reject", ["ingress"]];
      if (family === "bridge") return ["reject", ["prerouting", "input"]];
      return ["reject", [...(family === "inet" ? ["ingress"] : []), ...INCOMING, "output"]];
    },
  ],
  ["tproxy", () => ["tproxy", ["prerouting"]]],
  ["socket", () => ["socket", ["prerouting", "input", "output"]]],
  ["synproxy", () => ["synproxy", ["input", "forward"]]],
  ["flow_offload", () => ["flow add", ["forward"]]],
  ["queue", () => ["queue", [...INCOMING, "output", "postrouting"]]],
  ["osf", () => ["osf", INCOMING]],
  ["rt", (text) => (text("NFTA_RT_KEY") === "tcpmss" ? ["rt mtu", OUTGOING] : undefined)],
  [
    "xfrm",
    (text) => (text("NFTA_XFRM_DIR") === "in" ? ["ipsec in", INCOMING] : ["ipsec out", OUTGOING]),
  ],
  [
    "fib",
    (text) => {
      const flags = text("NFTA_FIB_FLAGS") ?? "";
      if (text("NFTA_FIB_RESULT") !== "addrtype")
        return ["A fib lookup of the output device", INCOMING];
      if (flags.includes("iif")) return ["A fib lookup with iif", INCOMING];
      return flags.includes("oif") ? ["A fib lookup with oif", OUTGOING] : undefined;
    },
  ],
  [
    "meta",
    (text, family) => {
      const key = text("NFTA_META_KEY");
      const first = family === "netdev" ? ["ingress"] : ["prerouting"];
      if (key === "sdif" || key === "sdifname") return [`meta ${key}`, ["input", "forward"]];
      if (key === "secpath") return ["meta ipsec", family === "netdev" ? first : INCOMING];
      return key === "pkttype" && text("NFTA_META_SREG") ? ["meta pkttype set", first] : undefined;
    },
  ],
]);

/** By the `hooks` and `table` of each xt_target and xt_match. */
const EXTENSIONS = new Map<string, [hooks: readonly string[], isNat?: boolean]>([
  ["target MASQUERADE", [["postrouting"], true]],
  ["target SNAT", [SOURCE_NAT, true]],
  ["target DNAT", [DESTINATION_NAT, true]],
  ["target REDIRECT", [DESTINATION_NAT, true]],
  ["target NETMAP", [["prerouting", "input", "output", "postrouting"], true]],
  ["target REJECT", [["input", "forward", "output"]]],
  ["target TPROXY", [["prerouting"]]],
  ["target CLASSIFY", [OUTGOING]],
  ["match owner", [["output", "postrouting"]]],
  ["match mac", [INCOMING]],
  ["match socket", [["prerouting", "input"]]],
]);

const isExtension = (name: string) => name === "match" || name === "target";

/** Whether `placeOf` may give anything for an expression of this name. */
export const mayBeConfined = (name: string): boolean => EXPRESSIONS.has(name) || isExtension(name);

export function placeOf({ name, data }: Expression, family: string): Place | undefined {
  if (isExtension(name)) {
    const extension = `${name} ${data?.string(`NFTA_${name.toUpperCase()}_NAME`)}`;
    const [hooks, isNat] = (family.startsWith("ip") && EXTENSIONS.get(extension)) || [];
    return hooks && { what: `The iptables ${extension}`, hooks, isNat, errno: "EINVAL" };
  }
  // In the other families the rest work at no hook, which a rule of the spec says.
  if (!["inet", "ipv4", "ipv6"].includes(family) && name !== "reject" && name !== "meta")
    return undefined;
  const [what = "", hooks, isNat] =
    EXPRESSIONS.get(name)?.((attribute) => data?.text(attribute), family) ?? [];
  return hooks && { what, hooks, isNat, errno: "EOPNOTSUPP" };
}
