import { setImmediate } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { message, pcap } from "../../testing/build.ts";
import { tab } from "../../testing/page/page.ts";
import { openAddress } from "./address.ts";
import { openFile, override, useCapture } from "./capture.ts";
import { showDialog } from "./dialog.ts";
import { pauseReading, resumeReading, useGrowth } from "./growth.ts";
import { arrange, cachedRow, useList } from "./list.ts";
import { selectRow, useSelection } from "./selection.ts";

const HEADER = pcap(0);
const getLink = (seq) => message({ type: 18, flags: 1, seq });
const requests = (first, last) =>
  pcap(0, ...Array.from({ length: last - first + 1 }, (_, i) => getLink(first + i))).subarray(
    HEADER.length,
  );

/** A call that waits for the stream never settles, so this lets time pass until something holds. */
async function until(holds) {
  while (!holds()) {
    vi.advanceTimersByTime(10);
    await setImmediate();
  }
}
const untilTotal = (total) => until(() => useList.getState().list?.total === total);

/** Gives what writes more to the stream. */
async function openStream(view) {
  let writer;
  tab.served.set(
    "http://nlscope.test/live/t",
    new ReadableStream({ start: (controller) => void (writer = controller) }),
  );
  tab.served.set(
    "http://nlscope.test/live/t/end",
    JSON.stringify({ severity: "note", text: "It is over." }),
  );
  writer.enqueue(Buffer.concat([HEADER, requests(1, 2)]));
  await openAddress("live=t", view);
  await untilTotal(2);
  return writer;
}

test("a stream grows under one generation, with the rows at its end fetched, until it ends", async () => {
  const writer = await openStream();
  const generations = () => [
    useCapture.getState().info.generation,
    useList.getState().list.generation,
  ];
  const before = generations();
  writer.enqueue(requests(3, 500));
  await untilTotal(500);
  expect(cachedRow(useList.getState().blocks, 499).sequence).toBe(500);
  writer.close();
  await until(() => useList.getState().listed.isComplete);
  expect(generations()).toEqual(before);
  expect(useCapture.getState().info.notices).toEqual([{ severity: "note", text: "It is over." }]);
});

test("the newest message that passes the filter is selected, until the user selects", async () => {
  const writer = await openStream();
  const shown = () => useSelection.getState().message?.heading.number;
  await arrange({ filter: "seq != 9" });
  writer.enqueue(requests(3, 9));
  await until(() => shown() === 8);
  await selectRow(0);
  writer.enqueue(requests(10, 12));
  await untilTotal(12);
  expect([shown(), useList.getState().followsTail]).toEqual([1, false]);
});

test("a dialog stops the following, so that its message stands still", async () => {
  await openStream();
  expect(useList.getState().followsTail).toBe(true);
  showDialog("share");
  expect(useList.getState().followsTail).toBe(false);
});

test("the problem of a wrong filter stays as the list grows", async () => {
  const writer = await openStream();
  await arrange({ filter: "RTA_DSTT" });
  writer.enqueue(requests(3, 4));
  await untilTotal(4);
  expect(useList.getState().problem.filter).toBe("RTA_DSTT");
});

test("a stream that is read in another way goes on growing", async () => {
  const writer = await openStream();
  await override({ protocol: 6 });
  writer.enqueue(requests(3, 4));
  await untilTotal(4);
  expect(cachedRow(useList.getState().blocks, 3).family).toBe("xfrm");
});

test("the message that the address names is selected once it has come", async () => {
  const writer = await openStream({ row: 9 });
  expect([useSelection.getState().row, useList.getState().followsTail]).toEqual([0, false]);
  writer.enqueue(requests(3, 12));
  await until(() => useSelection.getState().message?.heading.number === 10);
  expect(useSelection.getState().awaitedRow).toBeUndefined();
});

test("a large file shows its start, and can be stopped and go on like a stream", async () => {
  await openFile(new Blob([Buffer.alloc(16 * 300_000, getLink(1), "hex")]), "large");
  pauseReading();
  await untilTotal(8192);
  expect([useCapture.getState().info.isComplete, useGrowth.getState().isPaused]).toEqual([
    false,
    true,
  ]);
  resumeReading();
  await untilTotal(300_000);
  expect(useCapture.getState().info.isComplete).toBe(true);
});
