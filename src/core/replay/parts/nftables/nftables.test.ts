import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { attr, message, nest, pcap, str, u32, u8 } from "../../../../testing/build.ts";
import { be16, be32, be64, NFPROTO } from "../../../../testing/netfilter.ts";
import { fixture } from "../../../../testing/open.ts";
import { linesOf, replayOf, textsOf } from "../../../../testing/rtnetlink.ts";
import { piecesOf, TestStream } from "../../../../testing/stream.ts";
import { bundledSpecs } from "../../../spec/bundled.ts";
import { Replay } from "../../replay.ts";

const [NEWTABLE, DELTABLE, NEWCHAIN, DELCHAIN, NEWRULE, DELRULE] = [
  0xa00, 0xa02, 0xa03, 0xa05, 0xa06, 0xa08,
];
const [NEWGEN, GETGEN, DESTROYCHAIN] = [0xa0f, 0xa10, 0xa1b];
const ENOENT = 2;

let seq = 0;
const header = (family: number, resource = 0) => u8(family) + u8(0) + be16(resource);
const ask = (type: number, ...attributes: string[]) =>
  message(
    { type, flags: type === NEWRULE ? 0xc01 : 1, seq: ++seq },
    header(NFPROTO.inet),
    ...attributes,
  );
const mark = (type: number) => message({ type, flags: 1, seq: ++seq }, header(0, 10));
const batch = (...requests: string[]) => mark(0x10) + requests.join("") + mark(0x11);
const refuse = (request: string) =>
  message({ type: 2, seq: parseInt(request.slice(16, 18), 16), port: 9 }, u32(-ENOENT), request);

const T = attr(1, str("t"));
const flush = () => message({ type: DELTABLE, flags: 1, seq: ++seq }, header(0));
const chain = (name: string, type = NEWCHAIN) => ask(type, T, attr(3, str(name)));
const rule = (name: string) =>
  ask(NEWRULE, T, attr(2, str("c")), nest(4, nest(1, attr(1, str(name)))));
const start = () => batch(flush(), ask(NEWTABLE, T), chain("c"));
const STARTED = ["table inet t", "chain inet t c"];

const generation = (id: number) => [
  message({ type: GETGEN, flags: 1, seq: ++seq }, header(0)),
  message({ type: NEWGEN, seq, port: 9 }, header(0), attr(1, be32(id))),
];

const replayed = (...frames: string[]) => replayOf(pcap(12, ...frames));
const rulesetOf = async (...frames: string[]) => textsOf(await replayed(...frames), "ruleset");

describe("a batch", () => {
  test("counts from its end, until its error", async () => {
    const bad = chain("nosuch", DELCHAIN);
    const replay = await replayed(start(), batch(chain("d"), bad), refuse(bad));
    const seen = [];
    for (const row of [7, 8, 9]) {
      await replay.moveTo(row);
      seen.push(await textsOf(replay, "ruleset"));
    }
    expect(seen).toEqual([STARTED, [...STARTED, "chain inet t d"], STARTED]);
  });

  test("with no end changes nothing", async () => {
    expect(await rulesetOf(start(), mark(0x10) + flush(), ...generation(2))).toEqual(STARTED);
  });

  test("is needed", async () => {
    expect(await rulesetOf(start(), chain("d"))).toEqual(STARTED);
  });

  test("is taken back from under a later one, when its error is read late", async () => {
    const bad = chain("nosuch", DELCHAIN);
    const frames = [start(), batch(chain("c", DELCHAIN), bad), batch(chain("e")), refuse(bad)];
    expect(await rulesetOf(...frames)).toEqual([...STARTED, "chain inet t e"]);
  });

  test("shows each request the earlier ones that were not refused", async () => {
    const [first, second] = [chain("x"), chain("y")];
    const replay = await replayed(
      start(),
      batch(chain("d"), first, second, chain("z")),
      refuse(first),
    );
    const { nftables } = replay.hostAt(0);
    const chainsAt = (row: number) =>
      [...nftables.seenBy(row).tables[0].chains.byName.keys()].sort();
    expect([9, 6, 8].map(chainsAt)).toEqual([["c", "d", "y"], ["c"], ["c", "d"]]);
    expect(await textsOf(replay, "ruleset")).toEqual(STARTED);
  });
});

test("DESTROY deletes what is there, and passes over what is not", async () => {
  const frames = [start(), batch(chain("c", DESTROYCHAIN), chain("nosuch", DESTROYCHAIN))];
  expect(await rulesetOf(...frames)).toEqual(["table inet t"]);
});

describe("a handle that the capture has not shown", () => {
  const deletion = () => batch(ask(DELRULE, T, attr(2, str("c")), attr(3, be64(2))));

  test("means the only rule that it can", async () => {
    expect(await rulesetOf(start(), batch(rule("counter")), deletion())).toEqual(STARTED);
  });

  test("casts doubt on each of several", async () => {
    expect(await rulesetOf(start(), batch(rule("counter"), rule("log")), deletion())).toEqual([
      ...STARTED,
      "rule inet t c: counter (may have been deleted)",
      "rule inet t c: log (may have been deleted)",
    ]);
  });
});

test("a flush leaves the table of another socket", async () => {
  const owned = message(
    { type: NEWTABLE, flags: 1, seq: ++seq, port: 77 },
    header(NFPROTO.inet),
    T,
    attr(2, be32(2)),
  );
  const lines = await linesOf(await replayed(batch(owned), batch(flush())), "ruleset");
  expect(lines).toMatchObject([{ name: "t", flags: ["owner"], owner: 77, mayBeDeleted: true }]);
});

test.each([
  [5, []],
  [6, [expect.stringContaining("no dump of tables"), expect.stringContaining("misses changes")]],
])("after generation 4 and one batch, generation %i leaves the gaps %j", async (id, gaps) => {
  const replay = await replayed(...generation(4), batch(flush()), ...generation(id));
  expect(replay.gaps("ruleset")).toEqual(gaps);
});

test("flowtables and netdev chains have the devices that nft listed", async () => {
  const lines = await linesOf(await replayOf(fixture("refusals/nftables.pcap")), "ruleset");
  expect(lines.filter(({ devices }) => devices?.length)).toMatchObject([
    { kind: "flowtable", name: "fast", hook: "ingress", priority: 0, devices: ["e1"] },
    { kind: "chain", table: "edge", name: "in", devices: ["e0", "e1"] },
  ]);
  expect(lines.filter(({ kind }) => kind === "rule")).toMatchObject([
    { chain: "through", flowtables: ["fast"] },
  ]);
});

test("elements read by their set's type, and an interval is one line", async () => {
  // Row 43 ends the batch, before any notification.
  expect(await textsOf(await replayOf(fixture("nftables.pcap"), 43), "setElements")).toEqual([
    "element inet filter1 blocked 198.51.100.1",
    "element inet filter1 blocked 203.0.113.0-203.0.113.15",
    "element inet filter1 ports 22 : accept",
    "element inet filter1 ports 8080 : drop",
    "element inet filter1 (anonymous) 80",
    "element inet filter1 (anonymous) 443",
  ]);
});

test.each(["nftables.pcap", "refusals/nftables.pcap"])(
  "%s gives the same as it grows",
  async (name) => {
    const everything = (replay) =>
      Promise.all(
        ["ruleset", "setElements"].map(async (kind) => [
          await linesOf(replay, kind),
          replay.gaps(kind),
        ]),
      );
    const bytes = fixture(name);
    const expected = await everything(await replayOf(bytes));
    const cutting = fc.array(fc.nat(bytes.length), { minLength: 20, maxLength: 60 });
    for (const cuts of fc.sample(cutting, { seed: 1, numRuns: 3, unbiased: true })) {
      const stream = new TestStream();
      let replay;
      for (const piece of [...piecesOf(bytes, cuts), undefined]) {
        const opened = await (piece ? stream.write(piece) : stream.end());
        if (!opened) continue;
        replay ??= await Replay.of(opened.capture, bundledSpecs);
        await replay.moveTo(Infinity);
        await everything(replay);
      }
      expect(await everything(replay)).toEqual(expected);
    }
  },
);
