import { expect, test } from "vitest";
import { openFixture } from "../../testing/page/page.ts";
import { editCopy } from "./copies.ts";
import { selectRow } from "./selection.ts";
import { activeCopy, compare, useTabs } from "./tabs.ts";

test("picking a message leaves a copy's tab, and while comparing makes it the second side", async () => {
  await openFixture("route.pcap");
  await editCopy();
  await selectRow(1);
  expect(useTabs.getState().active).toBe("message");
  compare({ row: 1 });
  await selectRow(2);
  expect(useTabs.getState()).toMatchObject({
    active: "compare",
    comparison: { a: { row: 1 }, b: { row: 2 } },
  });
});

test("another capture ends a comparison with a row, and keeps one of copies", async () => {
  await openFixture("route.pcap");
  await editCopy();
  const side = { copy: activeCopy().id };
  compare(side, { row: 1 });
  await openFixture("errors.pcap");
  expect(useTabs.getState().comparison).toBeUndefined();
  compare(side);
  await openFixture("route.pcap");
  expect(useTabs.getState()).toMatchObject({ active: "message", comparison: { a: side } });
});
