import { expect, test } from "vitest";
import { readFile } from "./read-file.ts";

/** Large enough to be read in several streams, of which the last is shorter. */
const content = Uint8Array.from({ length: (5 << 20) + 3 }, (_, i) => i % 251);
const pause = async () => {};
const isContent = (bytes) => Buffer.compare(bytes, content) === 0;

test("a file that comes in pieces is read whole", async () => {
  const file = new Blob([content.subarray(0, 3), content.subarray(3, 4), content.subarray(4)]);
  expect(isContent(await readFile(file, pause))).toBe(true);
});

test("so it is in a browser whose streams take no buffer", async () => {
  const slice = (start, end) => ({
    stream: () => ReadableStream.from([content.subarray(start, end)]),
  });
  expect(isContent(await readFile({ size: content.length, slice }, pause))).toBe(true);
});

test("a file that has shrunk is refused", async () => {
  const file = { size: 7, slice: () => new Blob([new Uint8Array(6)]) };
  await expect(readFile(file, pause)).rejects.toThrow(/changed since it was chosen/);
});
