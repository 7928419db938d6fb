// Recognises packets and IPv6 addresses in bytes that no spec looks into.
import type { ByteView } from "../bytes/view.ts";

export const [ETH_P_IP, ETH_P_ARP, ETH_P_IPV6] = [0x0800, 0x0806, 0x86dd];
const ETH_P_8021Q = 0x8100;
export const ETH_HLEN = 14;
const JUMBO_MTU = 9000;
const [IPPROTO_TCP, IPPROTO_ICMPV6] = [6, 58];
/** Hop-by-hop, ICMP, TCP, UDP, routing, fragment, GRE, ESP, AH, ICMPv6, OSPF, VRRP and SCTP. */
const USUAL_NEXT_HEADERS = [0, 1, 6, 17, 43, 44, 47, 50, 51, 58, 89, 112, 132];

export type Header = "ethernet" | "ipv4" | "ipv6" | "arp";

/** Where each header has its addresses. */
export const ADDRESSES_IN: Record<Header, readonly (readonly [offset: number, size: number])[]> = {
  ethernet: [
    [0, 6],
    [6, 6],
  ],
  ipv4: [
    [12, 4],
    [16, 4],
  ],
  ipv6: [
    [8, 16],
    [24, 16],
  ],
  arp: [
    [8, 6],
    [14, 4],
    [18, 6],
    [24, 4],
  ],
};

export const HEADER_OF_ETHERTYPE: Partial<Record<number, Header>> = {
  [ETH_P_IP]: "ipv4",
  [ETH_P_IPV6]: "ipv6",
  [ETH_P_ARP]: "arp",
};

export interface Packet {
  headers: { header: Header; start: number }[];
  /** Where its data starts, after the transport header. */
  data: number;
}

/** The bytes as an Ethernet frame or a bare IP packet, if their fixed values and lengths fit. */
export function packetIn(view: ByteView, start: number, end: number): Packet | undefined {
  if (end - start < 20) return undefined;
  const tag = view.u16(start + 12, false) === ETH_P_8021Q ? 4 : 0;
  const header = HEADER_OF_ETHERTYPE[view.u16(start + 12 + tag, false)];
  const framed = header && networkPacket(view, header, start + ETH_HLEN + tag, end);
  if (framed) return { ...framed, headers: [{ header: "ethernet", start }, ...framed.headers] };
  return networkPacket(view, "ipv4", start, end) ?? networkPacket(view, "ipv6", start, end);
}

function networkPacket(view: ByteView, header: Header, start: number, end: number) {
  const size = end - start;
  const packet = (data: number): Packet => ({
    headers: [{ header, start }],
    data: Math.min(data, end),
  });
  const transport = (protocol: number, at: number) =>
    packet(at + (protocol === IPPROTO_TCP && at + 12 < end ? 4 * (view.u8(at + 12) >> 4) : 8));
  if (header === "arp")
    return size >= 28 && view.u32(start + 2, false) === 0x08000604 ? packet(start + 28) : undefined;
  if (header === "ipv4") {
    const fits = size >= 20 && view.u8(start) === 0x45 && hasRightChecksum(view, start);
    return fits ? transport(view.u8(start + 9), start + 20) : undefined;
  }
  if (size < 40 || view.u8(start) >> 4 !== 6) return undefined;
  const [length, next] = [40 + view.u16(start + 4, false), view.u8(start + 6)];
  const hasAddress = [8, 24].some((at) => looksLikeIpv6(view.bytes(start + at, end)));
  const fits =
    (length === size || (length > size && length <= JUMBO_MTU)) &&
    USUAL_NEXT_HEADERS.includes(next);
  if (!fits || !hasAddress) return undefined;
  // Neighbour discovery and multicast listeners send nothing but addresses.
  return next === IPPROTO_ICMPV6 || next === 0 ? packet(end) : transport(next, start + 40);
}

/** A card that computes the checksum is handed a zero. */
function hasRightChecksum(view: ByteView, start: number): boolean {
  let sum = 0;
  for (let at = start; at < start + 20; at += 2) sum += view.u16(at, false);
  return sum % 0xffff === 0 || view.u16(start + 10) === 0;
}

/** The first 16 bits of the registries' blocks, of documentation and of SRv6's own. */
const ASSIGNED = [
  [0x2001, 0x2003],
  [0x2400, 0x2410],
  [0x2600, 0x2610],
  [0x2620, 0x2620],
  [0x2630, 0x2631],
  [0x2800, 0x2806],
  [0x2a00, 0x2a14],
  [0x2c0e, 0x2c0f],
  [0x3ffe, 0x3fff],
  [0x5f00, 0x5f00],
  [0xfe80, 0xfe80],
  [0xff01, 0xff05],
] as const;

/** Whether the bytes start as IPv6 addresses in use do. One random key in 800 does too. */
export function hasAssignedPrefix(bytes: Uint8Array): boolean {
  const first = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  // A unique local prefix is random, but few sites have more than 256 subnets.
  if (first >> 9 === 0xfc >> 1) return bytes[6] === 0;
  return ASSIGNED.some(([low, high]) => first >= low && first <= high);
}

/**
 * The same for bytes that nothing says to be an address. Nearly every network has a group under
 * 0x1000, and asking for one lets only one key in 4,000 pass.
 */
export function looksLikeIpv6(bytes: Uint8Array): boolean {
  const isFromMac = bytes[11] === 0xff && bytes[12] === 0xfe;
  return hasAssignedPrefix(bytes) && (isFromMac || [2, 4, 6].some((at) => (bytes[at] ?? 0) < 0x10));
}
