/**
 * How a datagram divides into messages.
 * - `loose-length`: nlmsg_len may leave out the header, so one message can fill the datagram.
 * - `headerless`: the datagram is one message with no nlmsghdr.
 */
export type Framing = "standard" | "loose-length" | "headerless";

export const ROUTE = 0;
export const XFRM = 6;
export const GENERIC = 16;

/** Generic netlink's own family, whose id is the same on every kernel. */
export const CONTROLLER = { id: 16, name: "nlctrl" };

const AUDIT = 9;
const UEVENT = 15;

/** The NETLINK_* numbers of linux/netlink.h. */
const NAMES = new Map([
  [ROUTE, "route"],
  // NETLINK_UNUSED, which stands in where the bytes tell no protocol.
  [1, "unknown"],
  [2, "usersock"],
  [3, "firewall"],
  [4, "sock-diag"],
  [5, "nflog"],
  [XFRM, "xfrm"],
  [7, "selinux"],
  [8, "iscsi"],
  [AUDIT, "audit"],
  [10, "fib-lookup"],
  [11, "connector"],
  [12, "netfilter"],
  [13, "ip6-fw"],
  [14, "dnrtmsg"],
  [UEVENT, "uevent"],
  [GENERIC, "generic"],
  [18, "scsitransport"],
  [19, "ecryptfs"],
  [20, "rdma"],
  [21, "crypto"],
  [22, "smc"],
]);

/** The kernel's MAX_LINKS. */
const PROTOCOL_COUNT = 32;

export const protocolNames: readonly string[] = [...NAMES.values()];

export const protocolName = (protocol: number): string => NAMES.get(protocol) ?? String(protocol);

/** Takes our name, the C name (NETLINK_SOCK_DIAG) or a number. */
export function protocolNumber(name: string): number | undefined {
  if (/^\d+$/.test(name)) return Number(name) < PROTOCOL_COUNT ? Number(name) : undefined;
  const plain = name
    .toLowerCase()
    .replaceAll("_", "-")
    .replace(/^netlink-(kobject-)?/, "");
  return [...NAMES].find(([, known]) => known === plain)?.[0];
}

export function framingOf(protocol: number): Framing {
  return protocol === UEVENT ? "headerless" : protocol === AUDIT ? "loose-length" : "standard";
}

/** The protocol of a datagram that has no header, from how it starts: "add@/devices" or "libudev". */
export function headerlessProtocol(start: string): number | undefined {
  return /^([a-z]+@\/|libudev\0)/.test(start) ? UEVENT : undefined;
}
