// Builds rtnetlink conversations for the tests of the replayed state, with the headers' numbers.
import { Buffer } from "node:buffer";
import type { LineOf, Narrowing } from "../core/replay/lines.ts";
import { Replay } from "../core/replay/replay.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import { attr, message, pcap, str, u16, u32, u8 } from "./build.ts";
import { open } from "./open.ts";

export const [NEWLINK, DELLINK, GETLINK, NEWADDR, DELADDR, GETADDR] = [16, 17, 18, 20, 21, 22];
export const [NEWROUTE, DELROUTE, GETROUTE, NEWNEIGH, DELNEIGH, GETNEIGH] = [
  24, 25, 26, 28, 29, 30,
];
export const [REPLACE, EXCL, CREATE, APPEND] = [0x100, 0x200, 0x400, 0x800];
export const PORT = 900;

const familyOf = (address: string) => (address.includes(":") ? 10 : 2);

function ip(address: string): string {
  if (familyOf(address) === 2) return Buffer.from(address.split(".").map(Number)).toString("hex");
  const [head = "", tail = ""] = address.split("::").map((half) =>
    half
      .split(":")
      .map((group) => group.padStart(4, "0"))
      .join(""),
  );
  return head + tail.padStart(32 - head.length, "0");
}

const optional = <Value>(
  type: number,
  value: Value | undefined,
  encode: (value: Value) => string,
) => (value === undefined ? "" : attr(type, encode(value)));

interface RouteOptions {
  via?: string;
  dev?: number;
  hops?: [via: string, dev: number][];
  metric?: number;
  table?: number;
  tos?: number;
  protocol?: number;
  scope?: number;
  type?: number;
  flags?: number;
  src?: string;
  nhid?: number;
}

export function route(prefix: string, options: RouteOptions = {}): string {
  const [address = "", length] = prefix.split("/");
  const { tos = 0, table = 254, protocol = 3, scope = 0, type = 1, flags = 0 } = options;
  const hop = ([via, dev]: [string, number]) =>
    u16(12 + ip(via).length / 2) + u16(0) + u32(dev) + attr(5, ip(via));
  return [
    ...[familyOf(address), Number(length), 0, tos, table, protocol, scope, type].map(u8),
    u32(flags),
    attr(1, ip(address)),
    optional(4, options.dev, u32),
    optional(5, options.via, ip),
    optional(6, options.metric, u32),
    optional(7, options.src, ip),
    optional(9, options.hops, (hops) => hops.map(hop).join("")),
    optional(30, options.nhid, u32),
  ].join("");
}

export function link(ifindex: number, name: string | undefined, flags: number, change = 0): string {
  return u32(0) + u32(ifindex) + u32(flags) + u32(change) + optional(3, name, str);
}

export function address(ifindex: number, prefix: string, scope = 0): string {
  const [local = "", length] = prefix.split("/");
  const header = [familyOf(local), Number(length ?? 32), 0, scope].map(u8).join("") + u32(ifindex);
  return header + attr(2, ip(local)) + (length ? attr(1, ip(local)) : "");
}

export function neighbour(
  ifindex: number,
  destination: string,
  state: number,
  mac?: string,
): string {
  const header = u32(familyOf(destination)) + u32(ifindex) + u16(state) + u16(0);
  return header + attr(1, ip(destination)) + optional(2, mac, (text) => text.replaceAll(":", ""));
}

let sequence = 0;

export const event = (type: number, body: string, flags = 0): string[] => [
  message({ type, flags }, body),
];

/** A request and its ack. With `errno: null`, nothing answers. */
export function ask(
  type: number,
  flags: number,
  body: string,
  {
    errno = 0,
    announced,
  }: { errno?: number | null; announced?: [body: string, flags: number][] } = {},
): string[] {
  const seq = ++sequence;
  const request = message({ type, flags: flags | 5, seq }, body);
  const notifications = (announced ?? []).map(([told, own]) =>
    message({ type, flags: own, seq, port: PORT }, told),
  );
  const ack =
    errno === null
      ? []
      : [message({ type: 2, flags: 0x100, seq, port: PORT }, u32(-errno), request.slice(0, 32))];
  return [request, ...notifications, ...ack];
}

/** `type` is the request's, and `flags` go on each reply. */
export function dump(
  type: number,
  header: string,
  replies: string[],
  flags = 0,
  errno = 0,
): string[] {
  const answer = { flags: flags | 2, seq: ++sequence, port: PORT };
  return [
    message({ type, flags: 0x301, seq: sequence }, header),
    ...replies.map((body) => message({ type: type - 2, ...answer }, body)),
    message({ type: 3, ...answer }, u32(-errno)),
  ];
}

export async function replayOf(content: Uint8Array, row = Infinity): Promise<Replay> {
  const replay = await Replay.of((await open(content)).capture, bundledSpecs);
  await replay.moveTo(row);
  return replay;
}

export const replayed = (...exchanges: string[][]): Promise<Replay> =>
  replayOf(pcap(0, ...exchanges.flat()));

export async function linesOf<K extends string>(
  replay: Replay,
  kind: K,
  narrowing?: Narrowing,
): Promise<LineOf<K>[]> {
  const view = await replay.view(kind, narrowing);
  return view.lines(0, view.count);
}

export async function textsOf(
  replay: Replay,
  kind: string,
  narrowing?: Narrowing,
): Promise<string[]> {
  return (await linesOf(replay, kind, narrowing)).map(({ text }) => text);
}
