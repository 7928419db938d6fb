import { expect, test } from "vitest";
import { pass } from "../../testing/page/page.ts";
import { toast, useToast } from "./toast.ts";

test("a toast with an action has its full time, whatever was shown before it", async () => {
  toast("Copied");
  await pass(2000);
  toast("Closed", { label: "Undo", run() {} });
  await pass(11_000);
  expect(useToast.getState().toast.text).toBe("Closed");
  await pass(1000);
  expect(useToast.getState().toast).toBeUndefined();
});
