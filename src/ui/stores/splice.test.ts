import { expect, test } from "vitest";
import { spliced } from "./splice.ts";

const content = { bytes: new Uint8Array(12), marks: [{ offset: 4, length: 4, reason: "cut" }] };

test.each([
  ["typing takes the mark off that byte", { at: 5, removed: 1, added: [7] }, "4+1 6+2"],
  ["inserting moves it", { at: 2, removed: 0, added: [0] }, "5+4"],
  ["deleting shortens it", { at: 2, removed: 3, added: [] }, "2+3"],
  ["typing past the end leaves it", { at: 12, removed: 1, added: [7] }, "4+4"],
])("%s", (_, splice, ranges) => {
  const { marks } = spliced(content, splice);
  expect(marks.map(({ offset, length }) => `${offset}+${length}`).join(" ")).toBe(ranges);
});
