// Requests, the kernel's answers to them, and what nlscope finds in both.
import { attr, genl, message, pcap, str, u16, u32 } from "./build.ts";
import { decodeAll, FAMILY_ID, type TestOptions } from "./open.ts";

export const [ROUTE, NETFILTER, GENERIC] = [0, 12, 16];
export const [ENOENT, EEXIST, EINVAL, ERANGE, EOPNOTSUPP, ENOBUFS] = [2, 17, 22, 34, 95, 105];
export const PORT = 77;

export const request = (type: number, flags: number, ...payload: string[]): string =>
  message({ type, flags, seq: 1 }, ...payload);

export const command = (number: number, ...attributes: string[]): string =>
  request(FAMILY_ID, 5, genl(number), ...attributes);

export const ifinfomsg = (index = 1): string => u32(0) + u32(index) + u32(0) + u32(0);
/** A unicast /24, with the RTA_OIF that a route cannot do without. */
export const rtmsg = (family: number): string =>
  u16(family | (24 << 8)) + "000000000001" + u32(0) + attr(4, u32(2));
export const setLink = (...attributes: string[]): string =>
  request(19, 5, ifinfomsg(), ...attributes);

export interface Extended {
  capped?: boolean;
  text?: string;
  offset?: number;
  /** Further attributes of the extended ack. */
  more?: string;
}

/** As netlink_ack() builds it. */
export function answer(sent: string, errno: number, extended: Extended = {}): string {
  const { capped = errno === 0, text, offset, more = "" } = extended;
  const attributes =
    (text === undefined ? "" : attr(1, str(text))) +
    (offset === undefined ? "" : attr(2, u32(offset))) +
    more;
  const flags = (capped ? 0x100 : 0) | (attributes ? 0x200 : 0);
  const seq = parseInt(sent.slice(16, 18), 16);
  const echo = capped ? sent.slice(0, 32) : sent;
  return message({ type: 2, flags, seq, port: PORT }, u32(-errno), echo, attributes);
}

/** Each message's findings, as "severity code". */
export async function verdicts(
  protocol: number,
  frames: string[],
  options?: TestOptions,
): Promise<string[][]> {
  const messages = await decodeAll(pcap(protocol, ...frames), options);
  return messages.map(({ findings }) =>
    findings.map(({ severity, code }) => `${severity} ${code}`),
  );
}
