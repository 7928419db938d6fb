import { readdirSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { attr, genl, message, pcap, u32 } from "../../testing/build.ts";
import { fixture } from "../../testing/open.ts";
import { everyRow, messagesOf, openAny, unpacked } from "../../testing/share.ts";
import { conversationNumber } from "../capture/conversation.ts";
import { messageJson } from "../export/message-json.ts";
import { rowOf } from "../list/row.ts";
import { compileFilter, filterRows } from "../filter/compile.ts";
import { makeShare } from "./make.ts";

const namesIn = (folder) =>
  readdirSync(new URL(`../../../fixtures/${folder}`, import.meta.url))
    .filter(
      (name) => /\.(pcap|pcapng|hex|txt|bin)$/.test(name) && name !== "strace-decoded-only.txt",
    )
    .map((name) => folder + name);

function seen(capture, row, hasRequest) {
  const json = messageJson(capture, row);
  // A capped error points into its request, and has no copy of it.
  const isCapped = json.error && (capture.index.flags(row) & 0x100 || json.role === "done");
  if (isCapped && !hasRequest)
    json.error = { errno: json.error.errno, message: json.error.message };
  return { json, line: rowOf(capture, row), conversation: conversationNumber(capture, row) };
}

test.each([...namesIn(""), ...namesIn("inputs/")])(
  "any part of %s opens as its sender saw it",
  async (name) => {
    const sender = await openAny(fixture(name));
    const all = everyRow(sender.capture);
    const stretch = fc
      .tuple(fc.nat(all.length - 1), fc.nat(30))
      .map(([first, more]) => all.slice(first, first + more + 1));
    const scattered = fc.uniqueArray(fc.nat(all.length - 1), { minLength: 1, maxLength: 30 });
    const chosen = fc.oneof(
      stretch,
      scattered,
      stretch.chain((rows) => fc.subarray(rows, { minLength: 1 })),
    );
    await fc.assert(
      fc.asyncProperty(chosen, async (given) => {
        const rows = given.toSorted((a, b) => a - b);
        const share = await makeShare(sender, { rows: given, keepSecrets: true });
        const { capture, guesses } = await openAny(share.link ?? share.file);
        const hasRequest = (row) => rows.includes(sender.capture.requestOf(row));
        expect(everyRow(capture).map((at) => seen(capture, at, hasRequest(rows[at])))).toEqual(
          rows.map((row) => seen(sender.capture, row, hasRequest(row))),
        );
        expect(guesses).toEqual(sender.guesses);
      }),
      { seed: 11, numRuns: 8, endOnFailure: true },
    );
  },
);

test.each([
  "errors.pcap",
  "nftables.pcap",
  "inputs/two-hosts.pcapng",
  "inputs/any-snaplen-128.pcap",
])("all of %s opens as its sender saw it", async (name) => {
  const sender = await openAny(fixture(name));
  const { file } = await makeShare(sender, { rows: everyRow(sender.capture), keepSecrets: true });
  expect(messagesOf((await openAny(file)).capture)).toEqual(messagesOf(sender.capture));
});

test("numbers hold in a filter, and in a link that is shared again", async () => {
  const sender = await openAny(fixture("route.pcap"));
  const reply = everyRow(sender.capture).findLast((row) => sender.capture.role(row) === "reply");
  const first = await openAny((await makeShare(sender, { rows: [3, reply] })).link);
  const passes = await compileFilter(`number == ${reply + 1}`, first.capture, first.library);
  expect([...(await filterRows(passes, 2))]).toEqual([1]);
  expect([3, 4, reply, reply + 1].map((number) => first.capture.rowAtNumber(number))).toEqual([
    -1, 0, 0, 1,
  ]);
  const second = await openAny((await makeShare(first, { rows: [1] })).link);
  expect(messagesOf(second.capture)).toEqual([messageJson(sender.capture, reply)]);
});

test("a fragment goes with what it is decoded as, the selection and the view", async () => {
  const target = { family: "rt-link", kind: "attributes", name: "link-attrs" };
  const sender = await openAny(attr(4, u32(1400)), {
    start: "fragment",
    decodeAs: [{ row: 0, offset: 0, length: 8, target }],
  });
  const [selection, view] = [
    { row: 0, field: { offset: 0, length: 8 } },
    { filter: "mtu > 1000", columns: ["mtu"], descending: 1 },
  ];
  const { capture, shared } = await openAny(
    (await makeShare(sender, { rows: [0], selection, view })).link,
  );
  expect(messagesOf(capture)[0].fields).toMatchObject([{ symbol: "IFLA_MTU", value: 1400 }]);
  expect(shared).toMatchObject({ selection, view });
});

test("only the specs that the messages use go along, without their folders", async () => {
  const spec = (name) =>
    `name: ${name}\nx-import: [parts/sets]\noperations: { attribute-set: main, list: [{ name: set, do: {} }] }`;
  const specs = {
    "/home/kim/toy.yaml": spec("toy"),
    "/home/kim/unused.yaml": spec("unused"),
    "/home/kim/parts/sets.yaml":
      "name: sets\nattribute-sets: [{ name: main, attributes: [{ name: count, type: u32 }] }]",
  };
  const sender = await openAny(
    pcap(16, message({ type: 40, flags: 1 }, genl(1), attr(1, u32(5)))),
    { specs, families: { 40: "toy" } },
  );
  const share = await makeShare(sender, { rows: [0] });
  expect(share.specs).toEqual(["toy"]);
  expect(unpacked(share.file).toString()).not.toMatch(/kim|unused/);
  const { capture } = await openAny(share.link);
  expect(messagesOf(capture)).toMatchObject([{ summary: "count 5" }]);
  expect(capture.genericFamilies.bindings).toMatchObject([{ id: 40, name: "toy", origin: "user" }]);
});

test("the reader can overrule the sender", async () => {
  const sender = await openAny(pcap(16, message({ type: 28, flags: 1 }, genl(5))), {
    families: { 28: "nl80211" },
  });
  const { link } = await makeShare(sender, { rows: [0] });
  const symbolWith = async (options) =>
    messagesOf((await openAny(link, options)).capture)[0].symbol;
  expect(await symbolWith({ families: { 28: "devlink" } })).toBe("DEVLINK_CMD_PORT_GET");
  expect(await symbolWith({ protocol: 0 })).toBe("RTM_NEWNEIGH");
});

test("past the limit there is only the file", async () => {
  const noise = fc.sample(fc.uint8Array({ minLength: 60_000, maxLength: 60_000 }), {
    seed: 1,
    numRuns: 1,
  })[0];
  const sender = await openAny(pcap(2, message({ type: 99 }, Buffer.from(noise).toString("hex"))));
  const share = await makeShare(sender, { rows: [0], keepSecrets: true });
  expect(share).toMatchObject({ link: undefined, chatMayCut: true, unexplainedBytes: 60_000 });
  expect((await openAny(share.file)).capture.count).toBe(1);
  await expect(openAny(share.file.subarray(0, 9000))).rejects.toThrow(/share file is cut short/);
});
