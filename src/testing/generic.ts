// Hand-built conversations with one generic family, whose id needs no lookup.
import type { MessageJson } from "../core/analysis/json.ts";
import { genl, message, pcap } from "./build.ts";
import { decodeAll } from "./open.ts";

const NETLINK_GENERIC = 16;
const NLM_F_REQUEST = 1;
const ID = 40;

export const request = (command: number, ...attributes: string[]): string =>
  message({ type: ID, flags: NLM_F_REQUEST, seq: 7 }, genl(command), ...attributes);

export const reply = (command: number, ...attributes: string[]): string =>
  message({ type: ID, seq: 7, port: 900 }, genl(command), ...attributes);

export const event = (command: number, ...attributes: string[]): string =>
  message({ type: ID }, genl(command), ...attributes);

export function decodeAs(family: string, ...messages: string[]): Promise<MessageJson[]> {
  return decodeAll(pcap(NETLINK_GENERIC, ...messages), { families: { [ID]: family } });
}
