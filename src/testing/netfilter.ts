// Builds nfnetlink messages for tests, whose integers are in network order.
import type { MessageJson } from "../core/export/message-json.ts";
import { message, pcap, u8 } from "./build.ts";
import { decodeAll } from "./open.ts";

const big = (size: number) => (value: number) =>
  BigInt.asUintN(8 * size, BigInt(value))
    .toString(16)
    .padStart(2 * size, "0");

export const be16 = big(2);
export const be32 = big(4);
export const be64 = big(8);

export const NFPROTO = { inet: 1, ipv4: 2, arp: 3, netdev: 5, bridge: 7, ipv6: 10 };

export interface NetfilterHeader {
  type: number;
  family?: number;
  resource?: number;
  fromKernel?: boolean;
}

export async function decodeNetfilter(
  { type, family = NFPROTO.ipv4, resource = 0, fromKernel = false }: NetfilterHeader,
  ...attributes: string[]
): Promise<MessageJson> {
  const nfgenmsg = u8(family) + u8(0) + be16(resource);
  const bytes = message({ type, flags: fromKernel ? 0 : 1 }, nfgenmsg, ...attributes);
  const [decoded] = await decodeAll(pcap(12, bytes));
  if (!decoded) throw new Error("the capture gave no message");
  return decoded;
}
