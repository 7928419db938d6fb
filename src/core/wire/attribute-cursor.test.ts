import { expect, test } from "vitest";
import { attr, nest, str, u16, u32, u8 } from "../../testing/build.ts";
import { fromHex } from "../bytes/hex.ts";
import { ByteView } from "../bytes/view.ts";
import { AttributeCursor } from "./attribute-cursor.ts";

const viewOf = (hex, order) => ByteView.of(fromHex(hex), order);

function walk(cursor, step = "next") {
  const seen = [];
  while (cursor[step]()) seen.push([cursor.type, cursor.start, cursor.end]);
  return { seen, leftOver: cursor.leftOver };
}

test.each([
  ["nothing", "", [], 0],
  ["a flag", attr(7), [[7, 4, 4]], 0],
  [
    "padding between",
    attr(3, str("lo")) + attr(4, u32(1500)),
    [
      [3, 4, 7],
      [4, 12, 16],
    ],
    0,
  ],
  ["a last attribute without padding", u16(5) + u16(1) + u8(9), [[1, 4, 5]], 0],
  ["too few bytes for a header", attr(1) + "0400", [[1, 4, 4]], 2],
  ["a length of 0", attr(1) + u32(0) + attr(2), [[1, 4, 4]], 8],
  ["a length of 3", u16(3) + u16(1) + attr(2), [], 8],
])("%s", (_, hex, seen, leftOver) => {
  for (const step of ["next", "nextWhole"])
    expect(walk(new AttributeCursor(viewOf(hex)), step)).toEqual({ seen, leftOver });
});

test("an attribute that overruns is the last one, and is not whole", () => {
  const view = viewOf(attr(1) + u16(0xffff) + u16(2) + u32(0));
  expect(walk(new AttributeCursor(view))).toEqual({
    seen: [
      [1, 4, 4],
      [2, 8, 4 + 0xffff],
    ],
    leftOver: 0,
  });
  expect(walk(new AttributeCursor(view), "nextWhole")).toEqual({ seen: [[1, 4, 4]], leftOver: 8 });
});

test.each([
  ["little", "040012c0"],
  ["big", "0004c012"],
])("the flag bits are no part of the type, in %s-endian order", (order, hex) => {
  const cursor = new AttributeCursor(viewOf(hex, order));
  expect(cursor.next()).toBe(true);
  expect([cursor.length, cursor.rawType, cursor.type]).toEqual([4, 0xc012, 0x12]);
});

test("a cursor enters another run, with that run's bounds and byte order", () => {
  const view = viewOf(nest(18, attr(1, str("vlan"))) + attr(4, u32(1500)));
  const cursor = new AttributeCursor(view);
  cursor.next();
  expect(walk(cursor.enter(view, cursor.start, cursor.end)).seen).toEqual([[1, 8, 13]]);
  expect(walk(cursor.enter(viewOf("00040009"), 0, 4, false)).seen).toEqual([[9, 4, 4]]);
});

test("a run that starts past its end is empty", () => {
  expect(walk(new AttributeCursor(viewOf(attr(1)), 16))).toEqual({ seen: [], leftOver: 0 });
});
