import { expect, test } from "vitest";
import { readFile } from "./read-file.ts";

const parts = [[1, 2, 3], [4], [5, 6]].map((part) => Uint8Array.from(part));
const pause = async () => {};

test("a file that comes in pieces is read whole", async () => {
  expect([...(await readFile(new Blob(parts), pause))]).toEqual([1, 2, 3, 4, 5, 6]);
});

test("so it is in a browser that cannot read in place", async () => {
  const file = Object.assign(new Blob(parts), { stream: () => new ReadableStream() });
  expect([...(await readFile(file, pause))]).toEqual([1, 2, 3, 4, 5, 6]);
});

test("a file that has shrunk is refused", async () => {
  const file = { size: 7, stream: () => new Blob(parts).stream() };
  await expect(readFile(file, pause)).rejects.toThrow(/changed since it was chosen/);
});
