import { expect, test } from "vitest";
import { read } from "../../../testing/input.ts";

// The start of a message of 252 bytes, whose lengths therefore settle nothing.
const START = [252, 0, 0, 0, 24, 0, 5, 6, 1, 0, 0, 0, 0, 0, 0, 0, 2, 16, 0, 0];
const HEX = "fc00000018000506010000000000000002100000";

test.each([
  [`[${START.join(", ")}, 1\n92`],
  [`[${START.join(", ")}, 19\n2...`],
  [`{${START.map((byte) => `0x${byte.toString(16).padStart(2, "0")}`).join(", ")}, 0xc\n0`],
])("joins the last number of a truncated list with brackets and commas: %j", async (text) => {
  expect(await read(text)).toMatchObject({ hex: [`${HEX}c0`], warnings: [] });
});

test.each([[`[${START.join(" ")} 1\n92 0 2`], [`${START.join(", ")}, 1\n92, 0, 2`]])(
  "warns where a line break may as well part two numbers: %j",
  async (text) => {
    expect((await read(text)).warnings).toEqual([
      expect.stringMatching(/^Line 1, column \d+: .*cut one number in two/),
    ]);
  },
);

test.each([
  ["0\n8", "0008"],
  ["30\n8", "1e08"],
])("does not warn where the halves make no byte: %j", async (tail, hex) => {
  expect(await read(`[${START.join(" ")} ${tail}]`)).toMatchObject({
    hex: [HEX + hex],
    warnings: [],
  });
});
