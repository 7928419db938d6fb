import fc from "fast-check";
import { expect, test } from "vitest";
import { attr, message, pcap, u16 } from "../../testing/build.ts";
import { ifinfomsg, ROUTE, setLink } from "../../testing/findings.ts";
import { decodeAll, fixture, open } from "../../testing/open.ts";
import { messageFindings } from "./findings.ts";
import { gatherFindings, SAMPLES_PER_GROUP } from "./gather.ts";
import { refusalOf } from "./refusal.ts";

const RECORDINGS = [
  "big-endian",
  "generic",
  "neigh",
  "netfilter",
  "nftables",
  "nlctrl",
  "route",
  "sock-diag",
  "tc",
  "wifi",
  "xfrm",
];

test.each(RECORDINGS)(
  "working tools raise no alarm in %s.pcap, even with their answers hidden",
  async (name) => {
    for (const hidden of [false, true]) {
      const { capture } = await open(fixture(`${name}.pcap`));
      if (hidden) capture.conversations.request.fill(-1);
      const groups = await gatherFindings(capture);
      const alarms = groups.filter(({ severity }) => severity !== "note");
      // In wifi.pcap three RTM_SETLINK have the index 0, and the kernel refuses them.
      expect(alarms).toMatchObject(name === "wifi" ? [{ code: "missing-value" }] : []);
    }
  },
  30_000,
);

test("each deliberate mistake in errors.pcap is named", async () => {
  const { capture } = await open(fixture("errors.pcap"));
  const groups = await gatherFindings(capture);
  const codes = groups.flatMap(({ code, samples }) =>
    samples.map(({ row }) => [capture.index.sequence(row), code]),
  );
  expect(
    Object.fromEntries(codes.filter(([sequence]) => sequence >= 101 && sequence <= 115)),
  ).toEqual({
    101: "wrong-size",
    102: "wrong-size",
    103: "bad-length",
    104: "byte-swapped",
    105: "misaligned",
    106: "missing-request-flag",
    107: "short-header",
    108: "address-family",
    109: "missing-create-flag",
    110: "unterminated-string",
    112: "missing-nested-flag",
    113: "unknown-attribute",
    114: "unknown-command",
    115: "unknown-family",
  });
});

test("gathering counts all, keeps the first, and puts the worst first", async () => {
  const newer = message({ type: 16 }, ifinfomsg(), attr(999));
  const frames = [...Array(5000).fill(newer), setLink(), setLink(attr(999), attr(4, u16(1)))];
  const { capture } = await open(pcap(ROUTE, ...frames));
  const progress = [];
  const groups = await gatherFindings(capture, async (done) => void progress.push(done));
  expect(groups.map(({ code, count, samples }) => [code, count, samples.length])).toEqual([
    ["wrong-size", 1, 1],
    ["unknown-attribute", 5001, SAMPLES_PER_GROUP],
  ]);
  expect(groups[0].samples[0]).toMatchObject({ row: 5001, offset: 36, length: 6 });
  expect(progress.length).toBeGreaterThan(0);
});

test.each(["errors", "tc", "nftables"])(
  "findings stay inside their message when %s.pcap is damaged",
  async (name) => {
    const { capture } = await open(fixture(`${name}.pcap`));
    const damage = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(12), fc.nat(255))), {
      minLength: 1,
      maxLength: 4,
    });
    const property = fc.property(fc.nat(capture.count - 1), damage, (row, changes) => {
      const bytes = capture.index.view(row).bytes();
      const original = bytes.slice();
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      const root = capture.decode(row);
      const outside = messageFindings(capture, row, root).filter(
        ({ offset, length }) => offset < 0 || length < 0 || offset + length > bytes.length,
      );
      refusalOf(capture, row, root);
      bytes.set(original);
      expect(outside).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  },
);

test("a log that hides NLM_F_DUMP does not make a dump's short header a fault", async () => {
  const log = (flags) => `----------------\t------------------
|  0000000020  |\t| message length |
| 00018 | ${flags} |\t|  type | flags  |
|  0000000001  |\t| sequence number|
|  0000000000  |\t|     port ID    |
----------------\t------------------
| 11 00 00 00  |\t|  extra header  |
----------------\t------------------`;
  const alarms = async (flags) =>
    (await decodeAll(log(flags), { protocol: ROUTE }))[0].findings
      .filter(({ severity }) => severity !== "note")
      .map(({ code }) => code);
  expect(await alarms("R---")).toEqual([]);
  expect(await alarms("--A-")).toEqual(["missing-request-flag"]);
});

test("a finding spells out the controls in a spec's names", async () => {
  const spec = `
name: own
attribute-sets:
  - { name: own, attributes: [{ name: "a\\u2066\\e", type: u32 }] }
operations:
  list: [{ name: get, attribute-set: own, do: { request: {} } }]`;
  const bytes = pcap(16, message({ type: 30, flags: 1 }, "01010000", attr(1, "00")));
  const [{ findings }] = await decodeAll(bytes, { spec, families: { 30: "own" } });
  expect(findings.find(({ code }) => code === "wrong-size").text).toContain("A\\u2066\\x1b");
});
