import { beforeEach, expect, test } from "vitest";
import { narrowScreen } from "../../testing/page/browser.ts";
import { openFixture, pass, reload, settled, startPage, tab } from "../../testing/page/page.ts";
import { paste, ROUTE } from "../../testing/page/screen.ts";
import { fixture } from "../../testing/open.ts";
import { applyFilter, jumpToRow } from "./address.ts";
import { useCapture } from "./capture.ts";
import { useList } from "./list.ts";
import { showPanel, usePanel } from "./panel.ts";
import { selectRow, useSelection } from "./selection.ts";
import { useToast } from "./toast.ts";

beforeEach(startPage);

const untilWritten = () => pass(150);

async function visit(fragment) {
  tab.type(fragment);
  await untilWritten();
}

async function back() {
  tab.back();
  await untilWritten();
}

const shown = () => ({
  name: useCapture.getState().source?.name,
  filter: useList.getState().query.filter,
  row: useSelection.getState().row,
});

test("an address names the sample, the filter and the message, also after a reload", async () => {
  await visit("#sample=route.pcap&filter=IFLA_MTU&message=3");
  const expected = { name: "route.pcap", filter: "IFLA_MTU", row: 2 };
  expect(shown()).toEqual(expected);
  await reload();
  expect(shown()).toEqual(expected);
});

test("moving the selection amends the address, and a jump is a step that Back undoes", async () => {
  await visit("#sample=route.pcap");
  await selectRow(3);
  await untilWritten();
  expect([location.hash, tab.steps]).toEqual(["#sample=route.pcap&message=4", 1]);
  // The jump comes before this is written.
  await selectRow(4);
  jumpToRow(9);
  await untilWritten();
  expect([location.hash, tab.steps]).toEqual(["#sample=route.pcap&message=10", 2]);
  await back();
  expect(shown().row).toBe(4);
});

test("Back takes a filter off, and returns to a file that has no address", async () => {
  await openFixture("route.pcap");
  await untilWritten();
  await openFixture("errors.pcap");
  await untilWritten();
  applyFilter("IFLA_MTU > 1500");
  await untilWritten();
  expect(location.hash).toContain("#filter=IFLA_MTU%20%3E%201500");
  await back();
  expect(shown()).toEqual({ name: "errors.pcap", filter: "", row: 0 });
  await back();
  expect(shown().name).toBe("route.pcap");
});

test("a reload says which file it has closed", async () => {
  await openFixture("route.pcap");
  await selectRow(3);
  await untilWritten();
  await reload();
  expect(useToast.getState().toast.text).toContain("Open route.pcap again");
  expect([location.hash, shown().name]).toEqual(["", undefined]);
});

test("the steps from before a reload still lead to the restored paste", async () => {
  await paste(ROUTE + ROUTE);
  await untilWritten();
  jumpToRow(1);
  await untilWritten();
  await reload();
  expect(shown().row).toBe(1);
  await back();
  expect([useCapture.getState().info?.count, shown().row]).toEqual([2, 0]);
});

test("the command's file is fetched from its server, and the page says when that fails", async () => {
  await visit("#file=first.pcap");
  expect(useCapture.getState().failure).toMatchObject({ name: "first.pcap" });
  tab.served.set("input", fixture("route.pcap"));
  await visit("#file=second.pcap");
  expect(shown().name).toBe("second.pcap");
});

test.each([
  [true, undefined],
  [false, "findings"],
])("a jump on a screen that is narrow (%s) leaves open the panel %s", async (isNarrow, open) => {
  narrowScreen.matches = isNarrow;
  await openFixture("route.pcap");
  showPanel("findings");
  jumpToRow(1);
  await settled();
  expect(usePanel.getState().open).toBe(open);
});
