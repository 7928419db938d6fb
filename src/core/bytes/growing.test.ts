import fc from "fast-check";
import { expect, test } from "vitest";
import { GrowingBytes } from "./growing.ts";

test("it holds all that was added, and every earlier view stays right", () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.uint8Array({ maxLength: 300, size: "max" }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 300, size: "max" }), (pieces) => {
      const bytes = new GrowingBytes();
      const views = pieces.map((one) => (bytes.add(one), bytes.view));
      const all = Buffer.concat(pieces);
      expect(bytes.length).toBe(all.length);
      expect(views.every((view) => all.subarray(0, view.length).equals(view.bytes()))).toBe(true);
    }),
    { seed: 12, numRuns: 50 },
  );
});

test("waiting ends with more bytes than were asked about, or with the end", async () => {
  const bytes = new GrowingBytes();
  const woken = [];
  for (const length of [1, 2]) void bytes.grownPast(length).then(() => woken.push(length));
  const after = async (step) => (step(), await new Promise(setImmediate), [...woken]);
  expect(await after(() => bytes.add(Uint8Array.of(1)))).toEqual([]);
  expect(await after(() => bytes.add(Uint8Array.of(2)))).toEqual([1]);
  expect(await after(() => bytes.end())).toEqual([1, 2]);
});
