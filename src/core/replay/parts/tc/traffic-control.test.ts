import { expect, test } from "vitest";
import { fixture } from "../../../../testing/open.ts";
import { linesOf, replayOf, textsOf } from "../../../../testing/rtnetlink.ts";

const log = new TextDecoder().decode(fixture("tc.log"));
const printed = (command: string) => log.split(`$ ${command}\n`)[1]?.split("\n$ ")[0] ?? "";
const whole = await replayOf(fixture("tc.pcap"));
const { capture } = whole;
const RTM_GETQDISC = 38;
const firstDump = Array.from({ length: capture.count }, (_, row) => row).find(
  (row) => capture.index.type(row) === RTM_GETQDISC,
);
const beforeDumps = await replayOf(fixture("tc.pcap"), (firstDump ?? 0) - 1);

const qdiscsPrinted = (
  JSON.parse(printed("tc -j -s qdisc show")) as Record<string, string | undefined>[]
).map(({ dev, kind, handle, parent = "root" }) => `${dev} ${kind} ${handle} ${parent}`);

const qdiscsOf = async (replay: typeof whole) =>
  (await linesOf(replay, "qdiscs")).map(({ device, kind, handle, parent }) =>
    [device, kind, handle, parent].join(" "),
  );

test("the qdiscs are those that tc printed", async () => {
  expect((await qdiscsOf(whole)).sort()).toEqual(qdiscsPrinted.toSorted());
  expect(whole.gaps("qdiscs")).toEqual([]);
});

test("before the dump, what was added is known, but not a handle that the kernel picked", async () => {
  const added = qdiscsPrinted.filter((line) => !line.includes("noqueue"));
  expect((await qdiscsOf(beforeDumps)).sort()).toEqual(
    added.map((line) => line.replace("8001:", "")).sort(),
  );
  expect(beforeDumps.gaps("qdiscs")).toHaveLength(1);
});

test.each([
  ["with", whole],
  ["before", beforeDumps],
])("the classes and filters are those that tc printed, %s the dumps", async (_, replay) => {
  const classes = printed("tc -s class show dev d0").matchAll(/^class (htb \S+) (root leaf \S+)/gm);
  expect((await textsOf(replay, "classes")).map((text) => text.split(" prio")[0])).toEqual(
    expect.arrayContaining(
      Array.from(classes, ([, name, place]) => `class ${name} dev d0 ${place}`),
    ),
  );
  const filters = await linesOf(replay, "filters");
  expect(filters.filter(({ handle }) => handle !== "800:")).toMatchObject([
    { parent: "1:", protocol: "ip", priority: 5, kind: "u32", classId: "1:10" },
    { parent: "ingress", protocol: "ip", priority: 1, kind: "flower" },
    { parent: "egress", protocol: "all", priority: 9, kind: "matchall" },
  ]);
});

test("a dump gives the filters their handles", async () => {
  const handles = (await linesOf(whole, "filters")).map(({ handle }) => handle);
  expect(handles).toEqual(["800:", "800::800", "0x1", "0x1"]);
});
