// Times the replay of a capture, and the comparison of two large messages.
// node --expose-gc --import tsx bench/state.ts CAPTURE
import { readFileSync } from "node:fs";
import { diffMessages } from "../src/core/diff/diff.ts";
import { Replay } from "../src/core/replay/replay.ts";
import { attr, message, pcap, u32 } from "../src/testing/build.ts";
import { library, open } from "./routing.ts";

const [file] = process.argv.slice(2);
const { gc } = globalThis;
if (!file || !gc) throw new Error("usage: node --expose-gc --import tsx bench/state.ts CAPTURE");

/** Processor time, which other work on the machine disturbs less than it does the clock. */
async function timed<Result>(what: string, work: () => Result | Promise<Result>): Promise<Result> {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  console.log(`${what}: ${((user + system) / 1000).toFixed(0)} ms`);
  return result;
}

const megabytesHeld = () => {
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
};

const capture = await open(new Uint8Array(readFileSync(file)));
const before = megabytesHeld();
const replay = await Replay.of(capture, library);
await timed(`replay ${capture.count} messages`, () => replay.moveTo(capture.count - 1));
const routes = await timed("order the routes", () => replay.view("routes"));
console.log(`held for ${routes.count} routes: ${(megabytesHeld() - before).toFixed(0)} MB`);
await timed("100 lines", () => routes.lines(routes.count >> 1, 100));
for (const kind of ["routes", "routeChanges"] as const) {
  await timed(`${kind}: tables and requesters`, () => replay.facets(kind));
  await timed(`${kind}: narrow by family`, () => replay.view(kind, { family: "inet6" }));
  await timed(`${kind}: search`, () => replay.view(kind, { search: "192.0.2.7" }));
}

for (const count of [3000, 30_000]) {
  const link = async (mtuOf: (i: number) => number) => {
    const attributes = Array.from({ length: count }, (_, i) => attr(4, u32(mtuOf(i))));
    const bytes = message({ type: 16 }, "00".repeat(16), attributes.join(""));
    return (await open(pcap(0, bytes))).decode(0);
  };
  const [a, b] = [await link((i) => i), await link((i) => (7 * i) % (count + 999))];
  await timed(`compare ${count} shuffled attributes`, () =>
    diffMessages(a, b, { volatile: false }),
  );
}
