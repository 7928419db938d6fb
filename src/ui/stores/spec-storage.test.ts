import "fake-indexeddb/auto";
import { clear, createStore, get, keys, set } from "idb-keyval";
import { beforeEach, expect, test, vi } from "vitest";
import { reload, settled, startPage } from "../../testing/page/page.ts";
import { routeSpec } from "../../testing/page/screen.ts";
import { changeSpecs, useSpecs } from "./specs.ts";

/** As another tab sees it. */
const table = createStore("nlscope", "specs");

const spec = (name) => ({ file: "mine.yaml", text: routeSpec(name), enabled: true });
const storeElsewhere = (name, version = 1) =>
  set("spec:mine.yaml", { ...spec(name), version, revision: name }, table);
const texts = () =>
  Object.fromEntries(useSpecs.getState().specs.map(({ file, text }) => [file, text]));

async function change(what) {
  await changeSpecs(what);
  await settled();
}

beforeEach(async () => {
  vi.restoreAllMocks();
  await clear(table);
});

test("specs and the families that are turned off outlast a reload, and a removed spec does not", async () => {
  await startPage();
  await change({ specs: [spec("via")], disabledBundled: ["tc"] });
  await reload();
  expect(useSpecs.getState()).toMatchObject({ specs: [spec("via")], disabledBundled: ["tc"] });
  await change({ specs: [] });
  await reload();
  expect(texts()).toEqual({});
});

test("a version 1 record stands before the bundled specs, and a spec that is moved behind them stays there", async () => {
  await storeElsewhere("via");
  await startPage();
  expect(useSpecs.getState().specs[0].isFallback).toBeUndefined();
  await change({ specs: [{ ...spec("via"), isFallback: true }] });
  await expect.poll(() => get("spec:mine.yaml", table)).toMatchObject({ version: 2 });
  await reload();
  expect(useSpecs.getState().specs).toMatchObject([{ isFallback: true }]);
});

test("a spec from the command line is not stored", async () => {
  await startPage();
  await change({ specs: [{ ...spec("via"), file: "passing.yaml", passing: true }, spec("hop")] });
  await expect.poll(() => keys(table)).toEqual(["spec:mine.yaml"]);
});

test("another tab's change is taken in", async () => {
  await startPage();
  await storeElsewhere("via");
  const channel = new BroadcastChannel("nlscope.specs");
  channel.postMessage("changed");
  channel.close();
  await expect.poll(texts).toEqual({ "mine.yaml": routeSpec("via") });
});

test("when two tabs change one spec, both versions are kept", async () => {
  await storeElsewhere("via");
  await startPage();
  await storeElsewhere("theirs");
  await change({ specs: [spec("ours")] });
  await expect
    .poll(texts)
    .toEqual({ "mine.yaml": routeSpec("theirs"), "mine (this tab).yaml": routeSpec("ours") });
  expect(useSpecs.getState().storageNote).toContain("Another tab changed mine.yaml");
});

test("a record of a later version is used as it is, and not written over", async () => {
  await storeElsewhere("later", 3);
  await startPage();
  expect(texts()).toEqual({ "mine.yaml": routeSpec("later") });
  await change({ specs: [spec("ours")] });
  await expect.poll(() => keys(table)).toHaveLength(2);
  expect(await get("spec:mine.yaml", table)).toMatchObject({
    version: 3,
    text: routeSpec("later"),
  });
});

test("full storage is said, and the spec stays in the tab", async () => {
  await startPage();
  vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(() => {
    throw new DOMException("", "QuotaExceededError");
  });
  await change({ specs: [spec("via")] });
  await expect.poll(() => useSpecs.getState().storageNote).toContain("storage is full");
  expect(texts()).toEqual({ "mine.yaml": routeSpec("via") });
});
