import { expect, test } from "vitest";
import { parseOptions } from "./address-options.ts";

test("what the command line writes is kept", () => {
  const options = { protocol: 16, byteOrder: "big", families: { 30: "nl80211", 31: null } };
  expect(parseOptions(JSON.stringify(options))).toEqual({ options, ignored: [] });
});

test("the rest is left out, and named", () => {
  expect(parseOptions('{"protocol":"x","start":"header","families":{"1":2},"a":1}')).toEqual({
    options: { start: "header" },
    ignored: ["protocol", "families", "a"],
  });
  expect(parseOptions("null")).toEqual({ options: {}, ignored: ["options"] });
});
