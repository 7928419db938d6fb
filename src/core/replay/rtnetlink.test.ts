import { expect, test } from "vitest";
import { familyFrom, fixture } from "../../testing/open.ts";
import { linesOf } from "../../testing/rtnetlink.ts";
import { openWhole } from "../open.ts";
import { bundledSpecs } from "../spec/bundled.ts";
import { Replay } from "./replay.ts";
import { compileRtnetlink } from "./rtnetlink.ts";

test("the sets of flags are the kernel's", async () => {
  // NUD_VALID of net/neighbour.h, and the flags of __dev_change_flags with UP, PROMISC and ALLMULTI.
  expect(await compileRtnetlink(bundledSpecs)).toMatchObject({
    NUD_VALID: 0xde,
    settableFlags: 0xf3a5,
  });
});

const PARTIAL = `
name: rt-route
protocol: netlink-raw
protonum: 0
attribute-sets:
  - { name: route, attributes: [{ name: other, type: u8 }] }
operations:
  list:
    - { name: newroute, value: 24, attribute-set: route, do: { request: {} } }
`;

async function routesWith(settings) {
  const { capture, library } = await openWhole(fixture("route.pcap"), bundledSpecs, settings);
  const replay = await Replay.of(capture, library);
  await replay.moveTo(Infinity);
  const routes = await linesOf(replay, "routes");
  return routes.map(({ table, destination, metric, nexthops }) => [
    table,
    destination,
    metric,
    nexthops,
  ]);
}

test("the routes are found whatever specs the capture is read with", async () => {
  const routes = await routesWith({});
  expect(routes.map(([, destination]) => destination)).toContain("10.30.1.0/24");
  expect(await routesWith({ disabled: ["rt-route", "rt-link"] })).toEqual(routes);
  expect(await routesWith({ specs: [{ family: await familyFrom(PARTIAL) }] })).toEqual(routes);
});
