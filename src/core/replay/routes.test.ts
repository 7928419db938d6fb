// What is expected here is what fib_table_insert, fib_table_delete, fib6_add_rt2node and ip6_route_del do.
import { describe, expect, test } from "vitest";
import { attr, message, u32, u64 } from "../../testing/build.ts";
import {
  address,
  APPEND,
  ask,
  CREATE,
  DELADDR,
  DELLINK,
  DELROUTE,
  dump,
  event,
  EXCL,
  GETADDR,
  GETROUTE,
  linesOf,
  link,
  NEWADDR,
  NEWLINK,
  NEWROUTE,
  PORT,
  REPLACE,
  replayed,
  route,
  textsOf,
} from "../../testing/rtnetlink.ts";

const [V4, V6] = ["10.0.0.0/8", "2001:db8::/32"];
const [A, B, C] = ["192.0.2.1", "192.0.2.2", "192.0.2.3"];
const add = (prefix, options, flags = CREATE, more) =>
  ask(NEWROUTE, flags, route(prefix, options), more);
const del = (prefix, options, more) =>
  ask(DELROUTE, 0, route(prefix, { protocol: 0, scope: 255, type: 0, ...options }), more);
const vias = async (...exchanges) =>
  (await linesOf(await replayed(...exchanges), "routes")).map(({ nexthops }) =>
    nexthops.map(({ gateway, ifindex }) => gateway ?? ifindex).join("+"),
  );
const outcomes = async (...exchanges) =>
  (await linesOf(await replayed(...exchanges), "routeChanges")).map(({ outcome }) => outcome);
const everyRoute = (family) => u32(family) + u64(0);

describe("IPv4", () => {
  const three = [add(V4, { via: A }), add(V4, { via: B }, CREATE | APPEND), add(V4, { via: C })];

  test("prepends or appends, and replaces the first of a metric", async () => {
    expect(await vias(...three)).toEqual([C, A, B]);
    expect(await vias(...three, add(V4, { dev: 4 }, REPLACE))).toEqual(["4", A, B]);
  });

  test("tells routes apart by table, tos and metric", async () => {
    const others = [{ table: 7 }, { tos: 16 }, { metric: 5 }].map((key) =>
      add(V4, { via: B, ...key }, CREATE | EXCL),
    );
    expect(
      (await vias(add(V4, { via: A, table: 0 }), ...others, add(V4, { via: C }, REPLACE))).sort(),
    ).toEqual([B, B, B, C]);
  });

  test("deletes the first route that has what the request gives", async () => {
    const routes = [
      add(V4, { via: A, metric: 9 }),
      add(V4, { via: B, metric: 5, protocol: 186 }),
      add(V4, { via: C, metric: 7 }),
    ];
    expect(await vias(...routes, del(V4))).toEqual([C, A]);
    expect(await vias(...routes, del(V4, { metric: 9 }))).toEqual([B, C]);
    expect(await vias(...routes, del(V4, { via: A }))).toEqual([B, C]);
    expect(await vias(...routes, del(V4, { protocol: 3 }))).toEqual([B, A]);
  });

  test("replaces a route by its equal without a change", async () => {
    expect(await outcomes(add(V4, { via: A }), add(V4, { via: A }, REPLACE | CREATE))).toEqual([
      "added",
      "already there",
    ]);
  });
});

describe("IPv6", () => {
  const two = [
    add(V6, { via: "fe80::1", dev: 2 }),
    add(V6, { via: "fe80::2", dev: 3, metric: 1024 }),
  ];
  const hops = [
    ["fe80::1", 2],
    ["fe80::2", 3],
  ];

  test("joins gateways of one metric, but not routes without one", async () => {
    expect(await vias(...two, add(V6, { dev: 4 }), add(V6, { dev: 5 }))).toEqual([
      "fe80::1+fe80::2",
      "4",
      "5",
    ]);
  });

  test("masks the prefix of a request", async () => {
    expect(await vias(add("2001:db8::5/32", { dev: 2 }), del(V6))).toEqual([]);
  });

  test("deletes one hop by its gateway, and otherwise all", async () => {
    expect(await vias(...two, del(V6, { via: "fe80::1" }))).toEqual(["fe80::2"]);
    expect(await vias(...two, del(V6, { dev: 3 }))).toEqual([]);
  });

  test("replaces all the hops, and prefers a route that has a gateway too", async () => {
    expect(await vias(add(V6, { dev: 4 }), ...two, add(V6, { via: "fe80::9" }, REPLACE))).toEqual([
      "4",
      "fe80::9",
    ]);
  });

  test("follows notifications, which list all hops on an add and the lost ones on a delete", async () => {
    const first = route(V6, { via: "fe80::1", dev: 2, metric: 1024 });
    const events = [
      event(NEWROUTE, first, CREATE | EXCL),
      event(NEWROUTE, route(V6, { hops: hops.toReversed(), metric: 1024 }), CREATE),
    ];
    expect(await vias(...events)).toEqual(["fe80::2+fe80::1"]);
    expect(await vias(...events, event(DELROUTE, first))).toEqual(["fe80::2"]);
  });

  test("takes no answer to a lookup for a route", async () => {
    const body = route("2001:db8::1/128", { dev: 2, metric: 1024 });
    const lookup = [
      message({ type: GETROUTE, flags: 1, seq: 1 }, body),
      message({ type: NEWROUTE, seq: 1, port: PORT }, body),
    ];
    expect(await vias(lookup)).toEqual([]);
    expect(await vias(lookup.slice(1))).toEqual([]);
  });
});

describe("a change", () => {
  test("is one with its notification, however many sockets get that", async () => {
    const told = [route(V4, { via: A, dev: 2 }), CREATE | EXCL];
    const replay = await replayed(add(V4, { via: A }, CREATE, { announced: [told, told] }));
    const wanted = {
      text: expect.stringContaining("via 192.0.2.1 dev if2"),
      requester: PORT,
      rows: [0, 1, 3],
    };
    expect(await linesOf(replay, "routeChanges")).toMatchObject([{ ...wanted, outcome: "added" }]);
    expect(await linesOf(replay, "routes")).toMatchObject([wanted]);
  });

  test("takes no effect when it is refused or unanswered", async () => {
    const requests = [
      add(V4, { via: A }, CREATE, { errno: 101 }),
      add(V4, { via: A }, CREATE, { errno: null }),
      add(V4, { via: A }, REPLACE, { errno: 2 }),
    ];
    expect(await linesOf(await replayed(...requests), "routeChanges")).toMatchObject([
      { outcome: "refused", errno: "ENETUNREACH" },
      { outcome: "unknown", requester: "unknown" },
      { outcome: "not there", errno: "ENOENT" },
    ]);
    expect(await vias(...requests)).toEqual([]);
  });

  test("by NLM_F_REPLACE is known to be an add only after a dump", async () => {
    const replace = add(V4, { via: A }, REPLACE | CREATE);
    expect(await outcomes(replace)).toEqual(["added or replaced"]);
    expect(await outcomes(dump(GETROUTE, everyRoute(2), []), replace)).toEqual(["added"]);
  });
});

describe("a dump", () => {
  const known = [add(V4, { via: A }), add(V6, { dev: 2 })];
  const other = [route("11.0.0.0/8", { via: B, dev: 2 })];
  const ofMain = `02000000fe000000${u32(0)}`;

  test("replaces what was known of its family", async () => {
    expect(await vias(...known, dump(GETROUTE, everyRoute(2), other, 0x20))).toEqual([B, "2"]);
    expect(await vias(...known, dump(GETROUTE, everyRoute(0), other))).toEqual([B]);
  });

  test("keeps a route's requester, and what was added while it ran", async () => {
    const [request, ...rest] = dump(GETROUTE, everyRoute(2), [
      route(V4, { via: A, dev: 2 }),
      ...other,
    ]);
    const replay = await replayed(
      known[0],
      [request],
      event(NEWROUTE, route("12.0.0.0/8", { dev: 2 }), CREATE),
      rest,
    );
    expect((await linesOf(replay, "routes")).map(({ requester }) => requester)).toEqual([
      PORT,
      "unknown",
      "kernel",
    ]);
  });

  test.each([
    ["is filtered", dump(GETROUTE, ofMain, other, 0x20)],
    ["was interrupted", dump(GETROUTE, everyRoute(2), other, 0x10)],
    ["failed", dump(GETROUTE, everyRoute(2), other, 0, 90)],
    ["has not ended", dump(GETROUTE, everyRoute(2), other).slice(0, -1)],
    ["lacks its request", dump(GETROUTE, everyRoute(2), other).slice(1)],
  ])("that %s removes nothing", async (flaw, messages) => {
    expect(await vias(known[0], messages)).toEqual([A, B]);
    expect((await replayed(messages)).gaps("routes")[0]).toContain(`IPv4 routes ${flaw}`);
  });

  test("is whole where the kernel ignored its filter", async () => {
    expect(await vias(known[0], dump(GETROUTE, ofMain, other))).toEqual([B]);
  });

  test("lists cached exceptions, which are no routes", async () => {
    expect(
      await vias(dump(GETROUTE, everyRoute(2), [route("10.0.0.1/32", { via: A, flags: 0x200 })])),
    ).toEqual([]);
  });
});

describe("what goes away unasked", () => {
  const routes = [
    add(V4, { via: A, dev: 2 }),
    add("11.0.0.0/8", {
      hops: [
        [A, 2],
        [B, 3],
      ],
    }),
    add("12.0.0.1/32", { dev: 2, type: 2, scope: 254 }),
    add(V6, {
      hops: [
        ["fe80::1", 2],
        ["fe80::2", 3],
      ],
    }),
  ];
  const down = (ifindex) => event(NEWLINK, link(ifindex, `d${ifindex}`, 0, 1));

  test("with a link that goes down: routes with no live hop, but for local ones", async () => {
    expect(await vias(...routes, down(2))).toEqual([`${A}+${B}`, "2", "fe80::1+fe80::2"]);
    expect(await vias(...routes, down(2), down(3))).toEqual(["2"]);
  });

  test("with a deleted link: IPv4's routes, and IPv6's hops", async () => {
    expect(await vias(...routes, event(DELLINK, link(2, "d2", 0)))).toEqual(["fe80::2"]);
  });

  test("with a deleted link: an IPv6 route whose other hops are dead", async () => {
    expect(await vias(routes[3], down(3), event(DELLINK, link(2, "d2", 0)))).toEqual([]);
  });

  test("with its last live hop, where the others died with their links' addresses", async () => {
    const [one, two] = [address(2, "192.0.2.8/24"), address(3, "198.51.100.8/24")];
    const start = [dump(GETADDR, u64(0), [one, two]), routes[1], event(DELADDR, one)];
    expect(await vias(...start)).toEqual([`${A}+${B}`]);
    expect(await vias(...start, down(3))).toEqual([]);
    expect(await vias(...start, event(DELADDR, two))).toEqual([]);
    expect(await vias(...start, event(NEWADDR, one), down(3))).toEqual([`${A}+${B}`]);
  });

  test("nothing with a port that leaves its bridge", async () => {
    expect(await vias(routes[0], event(DELLINK, `07${link(2, "d2", 0).slice(2)}`))).toEqual([A]);
  });

  test("is one change, even if the kernel announces it afterwards", async () => {
    const body = route(V6, { dev: 2, metric: 256 });
    const replay = await replayed(event(NEWROUTE, body, CREATE), down(2), event(DELROUTE, body));
    expect((await linesOf(replay, "routeChanges")).slice(1)).toMatchObject([
      {
        outcome: "deleted",
        requester: "kernel",
        reason: "its link went down or away",
        rows: [1, 2],
      },
    ]);
  });

  test("with an address: routes from it, and with the last, all on the link", async () => {
    const [one, two] = [address(2, "192.0.2.8/24"), address(2, "198.51.100.8/24")];
    const start = [
      dump(GETADDR, u64(0), [one, two]),
      routes[0],
      add("11.0.0.0/8", { via: B, dev: 3, src: "198.51.100.8" }),
    ];
    expect(await vias(...start, event(DELADDR, two))).toEqual([A]);
    expect(await vias(...start, event(DELADDR, two), event(DELADDR, one))).toEqual([]);
    expect(await vias(routes[0], event(DELADDR, one))).toEqual([A]);
  });

  test("with a nexthop object: the routes that use it", async () => {
    const replay = await replayed(
      add(V4, { nhid: 5 }),
      add(V6, { nhid: 6 }),
      ask(105, 0, u64(0) + attr(1, u32(5))),
    );
    expect(await textsOf(replay, "routes")).toEqual(["2001:db8::/32 nhid 6 metric 1024"]);
  });
});
