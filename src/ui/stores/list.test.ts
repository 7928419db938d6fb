import { expect, test } from "vitest";
import { openFixture } from "../../testing/page/page.ts";
import { arrange, cachedRow, showRows, useList } from "./list.ts";

const { getState } = useList;
const numberAt = (position) => cachedRow(getState().blocks, position)?.number;

// route.pcap has 241 messages.

test("only the rows on screen are fetched, and they come along with a new order", async () => {
  await openFixture("route.pcap");
  expect([numberAt(0), numberAt(200)]).toEqual([1, undefined]);
  await showRows(195, 210);
  expect(numberAt(200)).toBe(201);
  await arrange({ sort: { column: "number", descending: true } });
  expect([numberAt(0), numberAt(200)]).toEqual([undefined, 41]);
});

test("a wrong filter leaves the list as it was, and is not part of the next query", async () => {
  await openFixture("route.pcap");
  await arrange({ filter: "number <= 5" });
  await arrange({ filter: "RTA_DSTT" });
  expect(getState()).toMatchObject({
    list: { count: 5, total: 241 },
    problem: { filter: "RTA_DSTT" },
  });
  await arrange({ fields: ["RTA_DST"] });
  expect(getState()).toMatchObject({ query: { filter: "number <= 5" }, problem: undefined });
});

test("of two queries at once, the later holds", async () => {
  await openFixture("route.pcap");
  await Promise.all([arrange({ filter: "number <= 5" }), arrange({ filter: "number <= 7" })]);
  expect(getState().list.count).toBe(7);
});

test("another input starts with no filter", async () => {
  await openFixture("errors.pcap");
  await arrange({ filter: "number <= 5" });
  await openFixture("route.pcap");
  expect(getState()).toMatchObject({ query: { filter: "" }, list: { count: 241 } });
});
