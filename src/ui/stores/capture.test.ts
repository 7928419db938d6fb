import { expect, test } from "vitest";
import { openFixture, settled } from "../../testing/page/page.ts";
import { paste, ROUTE } from "../../testing/page/screen.ts";
import { closeCapture, openFile, openText, override, useCapture } from "./capture.ts";

const { getState } = useCapture;

test("an input that fails leaves the open one, and says why", async () => {
  await openFixture("route.pcap");
  const { info } = getState();
  await openFile(new Blob(["PK\x03\x04"]), "logs.zip");
  expect(getState()).toMatchObject({ source: { name: "route.pcap" }, pending: undefined });
  expect(getState().info).toBe(info);
  expect(getState().failure).toMatchObject({
    name: "logs.zip",
    failure: expect.stringMatching(/zip archive/),
  });
});

test("of two inputs opened at once, the later stays", async () => {
  void openFixture("route.pcap");
  await paste(ROUTE);
  expect(getState()).toMatchObject({ info: { count: 1 }, pasteShown: true, pending: undefined });
});

test("an input that is closed while it opens does not come back", async () => {
  const opening = openText(ROUTE, "replaced");
  closeCapture();
  await opening;
  await settled();
  expect(getState()).toMatchObject({ source: undefined, info: undefined });
});

test("an edit of a paste keeps the overrides, and a new paste drops them", async () => {
  await paste(ROUTE);
  await override({ byteOrder: "big" });
  await openText(`${ROUTE} `, "edited");
  expect(getState().info.options.byteOrder).toBe("big");
  await paste(ROUTE);
  expect(getState().info.options.byteOrder).toBeUndefined();
});
