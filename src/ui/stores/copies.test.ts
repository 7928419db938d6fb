import { beforeEach, expect, test } from "vitest";
import { settled } from "../../testing/page/page.ts";
import { fieldNamed, paste, ROUTE, textOf } from "../../testing/page/screen.ts";
import { contentOf, discardCopy, editBytes, editCopy, editField, step } from "./copies.ts";
import { activeCopy, compare, showTab, useTabs } from "./tabs.ts";
import { useToast } from "./toast.ts";

beforeEach(() => paste(ROUTE));

async function setGateway(address) {
  const problem = await editField(fieldNamed("RTA_GATEWAY"), { set: address });
  await settled();
  return problem;
}

const gatewayBytes = () => [...contentOf(activeCopy()).bytes.subarray(40, 44)];

test("the first edit makes a copy, and the capture stays as it is", async () => {
  await setGateway("192.0.2.1");
  expect(activeCopy().title).toBe("Copy of #1");
  expect(textOf("RTA_GATEWAY")).toBe("192.0.2.1");
  showTab("message");
  await settled();
  expect(textOf("RTA_GATEWAY")).toBe("192.0.2.253");
});

test("a value that does not fit gives the reason, and makes no copy", async () => {
  expect(await setGateway("nowhere")).toContain("nowhere");
  expect(useTabs.getState().copies).toEqual([]);
});

test("edits that come faster than the worker answers all go into one copy", async () => {
  for (const [i, byte] of [198, 51, 100, 7].entries())
    void editBytes(() => ({ at: 40 + i, removed: 1, added: [byte] }), {
      offset: 40 + i,
      length: 1,
    });
  await settled();
  expect(useTabs.getState().copies).toHaveLength(1);
  expect(textOf("RTA_GATEWAY")).toBe("198.51.100.7");
});

test("undo stops at the start, and an edit after it drops what could be redone", async () => {
  await setGateway("192.0.2.1");
  await setGateway("192.0.2.2");
  for (let i = 0; i < 3; i++) await step(-1);
  expect(gatewayBytes()).toEqual([192, 0, 2, 253]);
  await step(1);
  await settled();
  expect(gatewayBytes()).toEqual([192, 0, 2, 1]);
  await step(-1);
  await settled();
  await setGateway("192.0.2.3");
  await step(1);
  expect(gatewayBytes()).toEqual([192, 0, 2, 3]);
});

test("two copies of a message have titles of their own", async () => {
  await editCopy();
  showTab("message");
  await settled();
  await editCopy();
  expect(useTabs.getState().copies.map(({ title }) => title)).toEqual([
    "Copy of #1",
    "Copy of #1 (2)",
  ]);
});

test("closing a copy ends its comparison, and can be undone", async () => {
  await setGateway("192.0.2.1");
  const copy = activeCopy();
  compare({ row: 0 }, { copy: copy.id });
  discardCopy(copy);
  expect(useTabs.getState()).toEqual({ active: "message", copies: [], comparison: undefined });
  useToast.getState().toast.action.run();
  await settled();
  expect(textOf("RTA_GATEWAY")).toBe("192.0.2.1");
});
