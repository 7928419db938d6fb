import { beforeEach, expect, test, vi } from "vitest";
import { killWorker, pass, reload, settled, startPage, tab } from "../../testing/page/page.ts";
import {
  fieldNamed,
  paste,
  ROUTE,
  routeSpec,
  shownTitles,
  textOf,
} from "../../testing/page/screen.ts";
import { useCapture } from "./capture.ts";
import { editField } from "./copies.ts";
import { changeSpecs } from "./specs.ts";
import { activeCopy, showTab, useTabs } from "./tabs.ts";

const failure = () => useCapture.getState().failure?.failure;

async function pasteAndEdit() {
  await startPage();
  await paste(ROUTE);
  await editField(fieldNamed("RTA_GATEWAY"), { set: "192.0.2.1" });
  await settled();
}

beforeEach(() => void vi.restoreAllMocks());

test("a reload brings back the paste and the edited copies", async () => {
  await pasteAndEdit();
  await reload();
  expect(textOf("RTA_GATEWAY")).toBe("192.0.2.253");
  showTab(useTabs.getState().copies[0].id);
  await settled();
  expect(textOf("RTA_GATEWAY")).toBe("192.0.2.1");
});

test("work is stored without the page closing, since a tab can crash", async () => {
  await pasteAndEdit();
  await pass(400);
  expect(JSON.parse(tab.storage.get("nlscope.work"))).toMatchObject({
    text: ROUTE,
    drafts: [{ title: "Copy of #1" }],
  });
});

test("work that version 0.1.0 stored is restored", async () => {
  const origin = {
    protocol: 0,
    byteOrder: "little",
    role: "request",
    isFragment: false,
    families: [],
    interfaces: [],
  };
  const bytes = [...Buffer.from(ROUTE.replace(/\s/g, ""), "hex")];
  tab.storage.set(
    "nlscope.work",
    JSON.stringify({ text: "", drafts: [{ title: "Copy of #7", bytes, origin }] }),
  );
  await startPage();
  expect(activeCopy().title).toBe("Copy of #7");
  expect(textOf("RTA_GATEWAY")).toBe("192.0.2.253");
});

test("what the address names is opened in place of the stored paste", async () => {
  tab.storage.set("nlscope.work", JSON.stringify({ text: ROUTE, drafts: [] }));
  tab.type("#sample=errors.pcap");
  await startPage();
  expect(useCapture.getState()).toMatchObject({ text: ROUTE, source: { name: "errors.pcap" } });
});

test("a new worker gets the specs, the capture and the copies", async () => {
  await pasteAndEdit();
  await changeSpecs({ specs: [{ file: "mine.yaml", text: routeSpec("via"), enabled: true }] });
  const { generation } = activeCopy();
  await killWorker();
  expect(failure()).toContain("was started again");
  expect(activeCopy().generation).not.toBe(generation);
  showTab("message");
  await settled();
  expect(shownTitles()).toContain("MY_VIA");
});

test("a worker that soon dies again costs the capture, but not the paste", async () => {
  await startPage();
  await paste(ROUTE);
  const now = vi.spyOn(performance, "now").mockReturnValue(0);
  await killWorker();
  now.mockReturnValue(20_000);
  await killWorker();
  expect(useCapture.getState().info.count).toBe(1);
  now.mockReturnValue(21_000);
  await killWorker();
  expect(failure()).toContain("stopped again");
  expect(useCapture.getState()).toMatchObject({ info: undefined, text: ROUTE });
});
