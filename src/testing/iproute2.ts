// Recorded rtnetlink traffic, for the tests of the route protocol's specs.
import type { MessageJson } from "../core/export/message-json.ts";
import { ROUTE } from "../core/spec/protocols.ts";
import { decodeAll, fixture } from "./open.ts";

/** The request of the one recorded command that holds these words. */
export async function sentBy(words: string): Promise<MessageJson> {
  const lines = new TextDecoder().decode(fixture("iproute2-requests.tsv")).split("\n");
  const [line, ...others] = lines.filter((each) => each.includes(words));
  const hex = others.length === 0 ? line?.split("\t")[1] : undefined;
  const [request] = hex ? await decodeAll(hex, { protocol: ROUTE }) : [];
  if (!request) throw new Error(`"${words}" does not pick one recorded command`);
  return request;
}

export async function messagesOf(capture: string, symbol: string): Promise<MessageJson[]> {
  return (await decodeAll(fixture(capture))).filter((message) => message.symbol === symbol);
}

export async function summariesOf(capture: string, symbol: string): Promise<string[]> {
  return (await messagesOf(capture, symbol)).map(({ summary }) => summary);
}
