import { expect, test } from "vitest";
import { quantityText } from "./units.ts";

test.each([
  [5000, "us", "5 ms"],
  [1376, "ms", "1.376 s"],
  [0, "us", "0 µs"],
  [5400, "s", "5400 s (1 h 30 min)"],
  [1_250_000, "bytes/s", "10 Mbit/s"],
  [65536, "bytes", "65536 bytes (64 KiB)"],
  [86_400, "unix-s", "1970-01-02T00:00:00Z"],
  [-30, "dBm", "-30 dBm"],
])("%d %s reads %s", (value, unit, text) => {
  expect(quantityText(value, unit, false)).toBe(text);
});
