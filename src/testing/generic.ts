// Hand-built conversations with one generic family, whose id needs no lookup.
import type { MessageJson } from "../core/export/message-json.ts";
import { genl, message, pcap } from "./build.ts";
import { asFamily, decodeAll, FAMILY_ID } from "./open.ts";

const NETLINK_GENERIC = 16;
const NLM_F_REQUEST = 1;

export const request = (command: number, ...attributes: string[]): string =>
  message({ type: FAMILY_ID, flags: NLM_F_REQUEST, seq: 7 }, genl(command), ...attributes);

export const reply = (command: number, ...attributes: string[]): string =>
  message({ type: FAMILY_ID, seq: 7, port: 900 }, genl(command), ...attributes);

export const event = (command: number, ...attributes: string[]): string =>
  message({ type: FAMILY_ID }, genl(command), ...attributes);

export function decodeAs(family: string, ...messages: string[]): Promise<MessageJson[]> {
  return decodeAll(pcap(NETLINK_GENERIC, ...messages), asFamily(family));
}
