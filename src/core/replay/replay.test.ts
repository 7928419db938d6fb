import { expect, test } from "vitest";
import { attr, pcap, u16, u32, u64 } from "../../testing/build.ts";
import { open } from "../../testing/open.ts";
import {
  address,
  ask,
  CREATE,
  DELADDR,
  DELLINK,
  DELNEIGH,
  dump,
  event,
  EXCL,
  GETLINK,
  GETNEIGH,
  linesOf,
  link,
  neighbour,
  NEWADDR,
  NEWLINK,
  NEWNEIGH,
  NEWROUTE,
  PORT,
  REPLACE,
  replayed,
  replayOf,
  route,
  textsOf,
} from "../../testing/rtnetlink.ts";
import { bundledSpecs } from "../spec/bundled.ts";
import { Replay } from "./replay.ts";

const [REACHABLE, STALE, PERMANENT] = [0x2, 0x4, 0x80];
const [MAC, OTHER_MAC] = ["02:00:00:00:00:01", "02:00:00:00:00:02"];

test("a view is narrowed by table, family, requester and words", async () => {
  const replay = await replayed(
    ask(NEWROUTE, CREATE, route("10.10.0.0/16", { dev: 2, protocol: 186 })),
    ask(NEWROUTE, CREATE, route("10.2.0.0/16", { dev: 2, table: 7 })),
    event(NEWROUTE, route("10.2.0.0/16", { dev: 3 }), CREATE),
    ask(NEWROUTE, CREATE, route("fd00::/8", { dev: 2, protocol: 186 })),
  );
  const shown = async (narrowing, kind = "routes") =>
    (await linesOf(replay, kind, narrowing)).map(({ destination }) => destination);
  expect(await shown({ table: 254, family: "inet" })).toEqual(["10.2.0.0/16", "10.10.0.0/16"]);
  expect(await shown({ requester: "kernel" })).toEqual(["10.2.0.0/16"]);
  expect(await shown({ search: " BGP  fd00" })).toEqual(["fd00::/8"]);
  expect(await shown({ requester: PORT, table: 254 }, "routeChanges")).toEqual([
    "10.10.0.0/16",
    "fd00::/8",
  ]);
  expect((await replay.view("routes", { table: 254 })).lines(2, 50)).toMatchObject([
    { destination: "fd00::/8" },
  ]);
  expect(await replay.facets("routes")).toEqual({
    tables: [
      { table: 7, name: "7", count: 1 },
      { table: 254, name: "main", count: 3 },
    ],
    requesters: [
      { requester: PORT, count: 3 },
      { requester: "kernel", count: 1 },
    ],
  });
});

test("a cancelled replay goes on from where it stopped", async () => {
  const events = Array.from({ length: 9000 }, (_, i) =>
    event(NEWROUTE, route(`10.${i >> 8}.${i & 255}.0/24`, { dev: 2 }), CREATE),
  );
  const replay = await Replay.of((await open(pcap(0, ...events.flat()))).capture, bundledSpecs);
  const cancel = () => Promise.reject(new Error("cancelled"));
  await expect(replay.moveTo(8999, cancel)).rejects.toThrow("cancelled");
  // Starting again would pause again.
  await replay.moveTo(8999, cancel);
  expect([(await replay.view("routes")).count, (await replay.view("routeChanges")).count]).toEqual([
    9000, 9000,
  ]);
}, 30_000);

test("the hosts of one file are kept apart", async () => {
  const block = (type, body) =>
    u32(type) + u32(12 + body.length / 2) + body + u32(12 + body.length / 2);
  const packet = (hex) =>
    block(
      6,
      u32(0) + u64(0) + u32(16 + hex.length / 2).repeat(2) + `00040338${"00".repeat(12)}` + hex,
    );
  const section = (messages) =>
    block(0x0a0d0d0a, u32(0x1a2b3c4d) + u16(1) + u16(0) + u64(-1)) +
    block(1, u32(253) + u32(0)) +
    messages.map(packet).join("");
  const hex = [1, 2].map((host) =>
    section([
      ...dump(GETLINK, link(0, undefined, 0), [link(2, `eth${host}`, 1)]),
      ...ask(NEWROUTE, CREATE | EXCL, route("10.0.0.0/8", { dev: 2 })),
    ]),
  );
  const replay = await replayOf(new Uint8Array(Buffer.from(hex.join(""), "hex")));
  expect(await textsOf(replay, "routes")).toEqual(["10.0.0.0/8 dev eth1", "10.0.0.0/8 dev eth2"]);
  expect(await linesOf(replay, "links", { host: replay.hosts[1] })).toMatchObject([
    { name: "eth2" },
  ]);
});

test("acknowledged requests make, change and delete a link", async () => {
  const made = [
    ask(NEWLINK, CREATE | EXCL, link(0, "d0", 0) + attr(4, u32(1400))),
    ask(NEWLINK, 0, link(0, "d0", 1, 1)),
  ];
  expect(await linesOf(await replayed(...made), "links")).toMatchObject([
    { ifindex: null, name: "d0", mtu: 1400, flags: ["UP"] },
  ]);
  const renamed = [
    ...made,
    event(NEWLINK, link(5, "d0", 1)),
    ask(NEWLINK, 0, link(5, "d1", 0)),
    ask(NEWLINK, 0, link(5, "d2", 0), { errno: 16 }),
  ];
  expect(await linesOf(await replayed(...renamed), "links")).toMatchObject([
    { ifindex: 5, name: "d1", flags: ["UP"] },
  ]);
  expect(
    await linesOf(await replayed(...renamed, ask(DELLINK, 0, link(0, "d1", 0))), "links"),
  ).toEqual([]);
});

test("an IPv4 address can have two prefixes, and a delete without one takes the first", async () => {
  const added = ["10.0.0.1/24", "10.0.0.1/8", "fe80::1/64", "fd00::1/64"].map((prefix) =>
    ask(NEWADDR, CREATE, address(2, prefix)),
  );
  const left = async (...more) =>
    (await linesOf(await replayed(...added, ...more), "addresses")).map((line) => line.address);
  expect(await left(ask(DELADDR, 0, address(2, "10.0.0.1/8")))).toEqual([
    "10.0.0.1/24",
    "fd00::1/64",
    "fe80::1/64",
  ]);
  expect(await left(ask(DELADDR, 0, address(2, "10.0.0.1")))).toEqual([
    "10.0.0.1/8",
    "fd00::1/64",
    "fe80::1/64",
  ]);
  expect(await left(event(NEWLINK, link(2, "d0", 0, 1)))).toEqual([
    "10.0.0.1/8",
    "10.0.0.1/24",
    "fd00::1/64",
  ]);
  expect(await left(event(DELLINK, link(2, "d0", 0)))).toEqual([]);
});

test("a neighbour's timeline says what shows each step, and outlasts it", async () => {
  const entry = (state, mac) => neighbour(2, "192.0.2.9", state, mac);
  const replay = await replayed(
    dump(GETNEIGH, u32(0).repeat(3), [entry(STALE, MAC)]),
    event(NEWNEIGH, entry(STALE, OTHER_MAC)),
    ask(NEWNEIGH, 0, entry(REACHABLE, MAC)),
    ask(NEWNEIGH, REPLACE, entry(PERMANENT)),
    ask(DELNEIGH, 0, entry(0)),
    event(NEWNEIGH, entry(REACHABLE, MAC)),
    event(NEWLINK, link(2, "d0", 0, 1)),
    event(DELNEIGH, entry(REACHABLE, MAC)),
  );
  expect(await linesOf(replay, "neighbours")).toEqual([]);
  const [{ id }] = await linesOf(replay, "neighbours", { deleted: true });
  expect(
    replay
      .neighbour(id)
      .timeline.map(({ state, linkAddress, evidence }) => [state, linkAddress, evidence]),
  ).toEqual([
    ["STALE", MAC, "dump"],
    ["STALE", OTHER_MAC, "notification"],
    ["PERMANENT", OTHER_MAC, "request"],
    ["DELETED", null, "request"],
    ["REACHABLE", MAC, "notification"],
    ["DELETED", null, "link or address removed"],
  ]);
});
