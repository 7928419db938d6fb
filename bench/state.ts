// Times the replay of a capture, and the comparison of two large messages.
// node --expose-gc --import tsx bench/state.ts CAPTURE
import { readFileSync } from "node:fs";
import { readSpecFolder } from "../scripts/spec-folder.ts";
import { diffMessages } from "../src/core/diff/diff.ts";
import { Replay } from "../src/core/replay/replay.ts";
import { buildCapture } from "../src/core/capture/builder.ts";
import { readInput } from "../src/core/input/read.ts";
import { SpecLibrary } from "../src/core/spec/library.ts";
import { parseOnce } from "../src/core/spec/load-text.ts";
import { attr, message, pcap, u32 } from "../src/testing/build.ts";

const [file] = process.argv.slice(2);
const { gc } = globalThis;
if (!file || !gc) throw new Error("usage: node --expose-gc --import tsx bench/state.ts CAPTURE");

const specs = readSpecFolder();
const library = new SpecLibrary({
  catalog: Object.entries({
    "rt-link": 16,
    "rt-addr": 20,
    "rt-route": 24,
    "rt-neigh": 28,
    "rt-rule": 32,
    tc: 36,
    "rt-nexthop": 104,
    "rt-bridge-vlan": 112,
  }).map(([name, type]) => ({ name, path: name, protocol: 0, types: [type] })),
  load: (path) => {
    const spec = specs.get(path);
    return Promise.resolve(spec && parseOnce(spec).document);
  },
});
const open = async (bytes: Uint8Array) =>
  (await buildCapture(await readInput(bytes, library), library)).capture;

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
