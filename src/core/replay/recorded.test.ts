// Compares the replay of recordings with what `ip` printed while they were made.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pcap } from "../../testing/build.ts";
import { decodeAll, fixture, open } from "../../testing/open.ts";
import { linesOf, replayOf } from "../../testing/rtnetlink.ts";
import { bundledSpecs } from "../spec/bundled.ts";
import { Replay } from "./replay.ts";

function printed(name, command) {
  const lines = new TextDecoder().decode(fixture(`${name}.log`)).split("\n");
  // iproute2 gives an MPLS label stack the key of the destination.
  return lines.flatMap((line, i) =>
    command.test(line) ? JSON.parse(lines[i + 1].replace('"mpls","dst"', '"mpls","labels"')) : [],
  );
}

const sorted = (items) => items.map((item) => JSON.stringify(item)).sort();

const printedRoutes = (name) =>
  printed(name, /route show table all/).map((route) => ({
    destination:
      route.dst === "default"
        ? "0.0.0.0/0"
        : route.dst.includes("/")
          ? route.dst
          : `${route.dst}/${route.dst.includes(":") ? 128 : 32}`,
    source: route.from ?? null,
    tableName: route.table ?? "main",
    type: route.type ?? "unicast",
    protocol: route.protocol ?? "boot",
    scope: route.scope ?? "global",
    metric: route.metric ?? 0,
    preferredSource: route.prefsrc ?? null,
    nexthopId: route.nhid ?? null,
    nexthops: (route.nexthops ?? [route]).map((hop) => ({
      gateway: hop.gateway ?? null,
      device: hop.dev,
      weight: hop.weight ?? 1,
    })),
  }));

function expectRoutes(routes, wanted) {
  expect(routes).toHaveLength(wanted.length);
  for (const route of wanted)
    expect(routes).toContainEqual(
      expect.objectContaining({
        ...route,
        nexthops: route.nexthops.map((hop) => expect.objectContaining(hop)),
      }),
    );
}

/** The recording without its dumps, and with only the messages that `keeps` takes. */
async function without(name, keeps) {
  const messages = await decodeAll(fixture(`${name}.pcap`));
  const asksForDump = (message) => /^RTM_GET(ROUTE|ADDR|NEIGH)/.test(message.symbol);
  const kept = messages.filter(
    (message) => !asksForDump(messages[(message.request ?? message.number) - 1]) && keeps(message),
  );
  return replayOf(pcap(0, ...kept.map(({ hex }) => hex)));
}

describe("routes", () => {
  test.each(["route", "big-endian"])(
    "at the end of %s.pcap are those that ip printed",
    async (name) => {
      const replay = await replayOf(fixture(`${name}.pcap`));
      expectRoutes(await linesOf(replay, "routes"), printedRoutes(name));
      expect(replay.gaps("routes")).toEqual([]);
    },
  );

  const added = () => printedRoutes("route").filter(({ protocol }) => protocol !== "kernel");

  test("that were added follow from the notifications, without the dumps", async () => {
    const replay = await without("route", () => true);
    expectRoutes(
      (await linesOf(replay, "routes")).filter(({ requester }) => requester !== "kernel"),
      added(),
    );
    expect(replay.gaps("routes")).toEqual([expect.stringContaining("no dump of routes")]);
  });

  test("that were added follow from the requests and their acks alone", async () => {
    const routes = await linesOf(
      await without("route", ({ role }) => role !== "notification"),
      "routes",
    );
    const identity = ({
      destination,
      source,
      tableName,
      type,
      protocol,
      metric,
      nexthopId,
      nexthops,
    }) => [
      [destination, source, tableName, type, protocol, metric],
      nexthopId ?? nexthops.map(({ gateway, weight }) => [gateway, weight]),
    ];
    expect(sorted(routes.map(identity))).toEqual(sorted(added().map(identity)));
  });

  test.each([
    ["with", () => true],
    ["without", ({ role }) => role !== "notification"],
  ])("have one change for each command, %s notifications", async (_, keeps) => {
    const changes = (await linesOf(await without("route", keeps), "routeChanges")).filter(
      ({ requester }) => requester !== "kernel",
    );
    const log = new TextDecoder().decode(fixture("route.log"));
    const errors = { "File exists": "already there", "No such process": "not there" };
    const successes = { add: "added", append: "added", replace: "replaced", del: "deleted" };
    const commands = [
      ...log.matchAll(
        /^\$ ip (?:-6 )?route (add|append|replace|del) .*(?:\nRTNETLINK answers: (.*))?/gm,
      ),
    ];
    expect(changes.map(({ outcome }) => outcome)).toEqual(
      commands.map(([, verb, error]) => errors[error] ?? successes[verb]),
    );
    expect(new Set(changes.map(({ requester }) => requester)).size).toBe(commands.length);
  });
});

test.each(["route", "big-endian"])(
  "the addresses of %s.pcap are those that ip printed",
  async (name) => {
    const addresses = await linesOf(await replayOf(fixture(`${name}.pcap`)), "addresses");
    const wanted = printed(name, /addr show/).flatMap(({ ifname, addr_info }) =>
      addr_info.map(({ family, local, prefixlen, scope, label }) => [
        ifname,
        family,
        `${local}/${prefixlen}`,
        scope,
        label,
      ]),
    );
    expect(
      sorted(
        addresses.map(({ device, family, address, scope, label }) => [
          device,
          family,
          address,
          scope,
          label,
        ]),
      ),
    ).toEqual(sorted(wanted));
  },
);

test("links are those that ip printed, also from the notifications alone", async () => {
  const wanted = printed("link", /link show/).map(
    ({ ifindex, ifname, mtu, operstate, master, flags, linkinfo }) => [
      ifindex,
      ifname,
      mtu,
      operstate,
      master ?? null,
      flags.includes("UP"),
      linkinfo?.info_kind ?? null,
    ],
  );
  const shown = async (replay) =>
    (await linesOf(replay, "links")).map(({ ifindex, name, mtu, state, master, flags, kind }) => [
      ifindex,
      name,
      mtu,
      state,
      master,
      flags.includes("UP"),
      kind,
    ]);
  expect(await shown(await replayOf(fixture("link.pcap")))).toEqual(wanted);
  // lo and nlmon0 were there before, and ip_tunnel_init_net sets three MTUs without a notification.
  const announced = (links) =>
    links.filter(([, name]) => !/^(lo|nlmon0|gre0|gretap0|erspan0)$/.test(name));
  const monitored = await without("link", ({ role }) => role === "notification");
  expect(announced(await shown(monitored))).toEqual(announced(wanted));
});

describe("neighbours", () => {
  const detailOf = async (replay, search) =>
    replay.neighbour((await linesOf(replay, "neighbours", { search }))[0].id);

  test("are those that ip printed, and the proxy entry that its dump leaves out", async () => {
    const neighbours = await linesOf(await replayOf(fixture("neigh.pcap")), "neighbours");
    const wanted = printed("neigh", /neigh show/).map(({ dst, dev, lladdr, state }) => [
      dst,
      dev,
      lladdr,
      state[0],
    ]);
    expect(
      sorted(
        neighbours.map(({ address, device, linkAddress, state }) => [
          address,
          device,
          linkAddress,
          state,
        ]),
      ),
    ).toEqual(sorted([...wanted, ["2001:db8:ff::91", "v0", null, "NONE"]]));
  });

  test("have the steps that the kernel announced, and no INCOMPLETE or DELAY", async () => {
    const { timeline } = await detailOf(await replayOf(fixture("neigh.pcap")), "198.51.100.2");
    expect(timeline.map(({ state }) => state).join(" ")).toBe(
      "REACHABLE STALE PROBE REACHABLE STALE PROBE FAILED",
    );
    // The last PROBE lasts for two probes, 300 ms apart.
    expect(timeline.at(-2).duration).toBeCloseTo(0.6, 1);
    expect(timeline[0]).toMatchObject({
      linkAddress: "02:00:00:00:01:11",
      evidence: "notification",
    });
  });

  test.each([
    ["arp_cache", "198.51.100.2"],
    ["ndisc_cache", "2001:db8:ff::2"],
  ])("have the timers of %s for their interface", async (name, address) => {
    const table = printed("neigh", /ntable show/).find(
      (own) => own.name === name && own.dev === "v0",
    );
    const timersOf = async (replay) =>
      Object.fromEntries(
        (await detailOf(replay, address)).timers.map(({ name, value }) => [name, value]),
      );
    const set = {
      BaseReachableTime: table.base_reachable,
      RetransTimer: table.retrans,
      DELAY_FIRST_PROBE_TIME: table.delay_probe,
    };
    expect(await timersOf(await replayOf(fixture("neigh.pcap")))).toEqual({
      ...set,
      ReachableTime: table.reachable,
      MAX_UNICAST_SOLICIT: table.ucast_probes,
      MAX_MULTICAST_SOLICIT: table.mcast_probes,
      gc_stale_time: table.gc_stale,
    });
    const beforeTheDump = await timersOf(await without("neigh", () => true));
    expect(beforeTheDump).toMatchObject(set);
    expect(beforeTheDump).not.toHaveProperty("ReachableTime");
  });
});

const everything = (replay) => Promise.all(replay.kinds.map(({ name }) => linesOf(replay, name)));

test("moving to a row gives the same state from anywhere", async () => {
  const { capture } = await open(fixture("route.pcap"));
  const moving = await Replay.of(capture, bundledSpecs);
  for (const row of [30, 31, 87, 205, 40, capture.count - 1]) {
    const fresh = await Replay.of(capture, bundledSpecs);
    await Promise.all([moving.moveTo(row), fresh.moveTo(row)]);
    expect(await everything(moving)).toEqual(await everything(fresh));
  }
});

test.each(["route", "neigh"])(
  "damaged messages of %s.pcap never make the replay throw",
  async (name) => {
    const messages = (await decodeAll(fixture(`${name}.pcap`))).filter(
      ({ hex }) => hex.length < 600,
    );
    const damage = fc.array(
      fc.tuple(fc.nat(messages.length - 1), fc.nat(60), fc.oneof(fc.nat(32), fc.nat(255))),
      { minLength: 60, maxLength: 120 },
    );
    await fc.assert(
      fc.asyncProperty(damage, async (edits) => {
        const frames = messages.map(({ hex }) => Buffer.from(hex, "hex"));
        for (const [which, at, byte] of edits) frames[which][at] = byte;
        const replay = await replayOf(pcap(0, ...frames.map((frame) => frame.toString("hex"))));
        for (const { rows } of (await everything(replay)).flat())
          expect(rows.every((row) => row >= 0 && row <= replay.row)).toBe(true);
      }),
      { seed: 1, numRuns: 25 },
    );
  },
  30_000,
);
