import fc from "fast-check";
import { expect, test } from "vitest";
import { sortRows, textKey } from "./sort.ts";

const pause = async () => {};
const rowsOf = (items) => Uint32Array.from(items.keys());

test("sorts as a stable comparison sort does", async () => {
  const key = fc.oneof(fc.nat(3), fc.nat(2 ** 32 - 1));
  const agrees = async (keys, descending) => {
    const expected = [...keys.keys()].sort((a, b) => (descending ? -1 : 1) * (keys[a] - keys[b]));
    expect([...(await sortRows(rowsOf(keys), (row) => keys[row], descending, pause))]).toEqual(
      expected,
    );
  };
  await fc.assert(fc.asyncProperty(fc.array(key), fc.boolean(), agrees), { seed: 1, numRuns: 50 });
});

test("compares the numbers in texts as numbers", async () => {
  const texts = ["10.10.0.0/16", "default", "10.2.0.0/16", "9.0.0.0/8"];
  const key = await textKey(rowsOf(texts), texts.length, (row) => texts[row], pause);
  expect([...(await sortRows(rowsOf(texts), key, false, pause))]).toEqual([3, 2, 0, 1]);
});
