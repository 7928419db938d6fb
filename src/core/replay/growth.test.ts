import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { pcap } from "../../testing/build.ts";
import { fixture } from "../../testing/open.ts";
import {
  ask,
  CREATE,
  EXCL,
  linesOf,
  NEWROUTE,
  replayOf,
  route,
  textsOf,
} from "../../testing/rtnetlink.ts";
import { piecesOf, TestStream } from "../../testing/stream.ts";
import { bundledSpecs } from "../spec/bundled.ts";
import { HostCore } from "./host.ts";
import { Replay } from "./replay.ts";

afterEach(() => vi.restoreAllMocks());

async function everything(replay) {
  const kinds = replay.kinds.map(({ name }) => name);
  const lines = await Promise.all(kinds.map((kind) => linesOf(replay, kind)));
  const neighbours = await linesOf(replay, "neighbours", { deleted: true });
  return {
    lines,
    gaps: kinds.map((kind) => replay.gaps(kind)),
    details: neighbours.map(({ id }) => replay.neighbour(id)),
  };
}

test.each(["route", "neigh", "link", "tc", "xfrm", "nftables"])(
  "a replay that follows %s.pcap as it grows applies each row once, and ends as a fresh one",
  async (name) => {
    const bytes = fixture(`${name}.pcap`);
    const expected = await everything(await replayOf(bytes));
    const apply = vi.spyOn(HostCore.prototype, "apply");
    const cutting = fc.array(fc.nat(bytes.length), { minLength: 5, maxLength: 20 });
    for (const cuts of fc.sample(cutting, { seed: 1, numRuns: 5, unbiased: true })) {
      apply.mockClear();
      const stream = new TestStream();
      const stops = new Set();
      let replay;
      for (const piece of [...piecesOf(bytes, cuts), undefined]) {
        const opened = await (piece ? stream.write(piece) : stream.end());
        if (!opened) continue;
        replay ??= await Replay.of(opened.capture, bundledSpecs);
        expect(opened.capture).toBe(replay.capture);
        await replay.moveTo(Infinity);
        // Listing it on the way must leave nothing stale behind.
        await everything(replay);
        stops.add(replay.row);
      }
      const rows = apply.mock.calls.map(([row]) => row);
      expect(stops.size).toBeGreaterThan(2);
      expect(rows).toEqual([...new Set(rows)]);
      expect(await everything(replay)).toEqual(expected);
    }
  },
  30_000,
);

test("a request takes effect when its ack comes in a later piece", async () => {
  const [request, ack] = ask(NEWROUTE, CREATE | EXCL, route("10.1.0.0/16", { dev: 2 }));
  const [first, rest] = piecesOf(pcap(0, request, ack), [pcap(0, request).length]);
  const stream = new TestStream();
  const replay = await Replay.of((await stream.write(first)).capture, bundledSpecs);
  const shown = async () => {
    await replay.moveTo(Infinity);
    return [await textsOf(replay, "routes"), await textsOf(replay, "routeChanges")];
  };
  expect(await shown()).toEqual([[], ["add 10.1.0.0/16 dev if2: unknown"]]);
  await stream.write(rest);
  expect(await shown()).toEqual([["10.1.0.0/16 dev if2"], ["add 10.1.0.0/16 dev if2: added"]]);
});
