import { expect, test } from "vitest";
import { LiveStream } from "./stream.ts";

test("a stream ends at its limit, says so, and keeps what it has", () => {
  const stream = new LiveStream(2 ** 20);
  expect(stream.add(new Uint8Array(2 ** 20 - 1))).toBe(true);
  expect(stream.add(Uint8Array.of(7, 8))).toBe(false);
  stream.end("note", "The writer has finished.");
  expect(stream.ending).toEqual({
    severity: "warning",
    text: "The stream has reached the limit of 1 MiB, and the rest is not read.",
  });
  expect([stream.bytes.hasEnded, stream.bytes.length]).toEqual([true, 2 ** 20]);
  expect(stream.bytes.view.u8(2 ** 20 - 1)).toBe(7);
});
