// What the page would show, read from its stores.
import { readFileSync } from "node:fs";
import { openText } from "../../ui/stores/capture.ts";
import { useSelection } from "../../ui/stores/selection.ts";
import { textsAt } from "../../worker/outline.ts";
import { settled } from "./page.ts";

/** `ip route add 10.1.0.0/16 via 192.0.2.253 table 1000 mtu 1400 ...`, in hex. */
export const ROUTE = readFileSync("public/samples/route.txt", "utf8");

export async function paste(text: string): Promise<void> {
  await openText(text, "replaced");
  await settled();
}

/** The fields of the message on screen, in the order of its outline. */
export function shownFields(): { title: string; text: string }[] {
  const outline = useSelection.getState().message?.outline;
  return outline ? Array.from(outline.parent, (_, index) => textsAt(outline, index)) : [];
}

export function fieldNamed(name: string): number {
  const index = shownFields().findIndex(({ title }) => title === name);
  if (index < 0) throw new Error(`The message on screen has no ${name}.`);
  return index;
}

export const textOf = (name: string): string | undefined => shownFields()[fieldNamed(name)]?.text;

export const selectedField = (): string | undefined =>
  shownFields()[useSelection.getState().field]?.title;

/** A spec that takes rt-route's place, and calls RTA_GATEWAY by this name. */
export const routeSpec = (gateway: string): string => `name: rt-route
protocol: netlink-raw
protonum: 0
definitions: [{ name: header, type: struct, members: [{ name: all, type: binary, len: 12 }] }]
attribute-sets: [{ name: main, name-prefix: my-, attributes: [{ name: ${gateway}, type: u32, value: 5 }] }]
operations: { list: [{ name: add, value: 24, fixed-header: header, attribute-set: main, do: { request: {} } }] }`;

export const shownTitles = (): string[] => shownFields().map(({ title }) => title);
