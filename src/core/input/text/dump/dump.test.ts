import { Buffer } from "node:buffer";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { attr, message, str, u32 } from "../../../../testing/build.ts";
import { read, inputErrorOf, rows, spelled } from "../../../../testing/input.ts";
import { fixture } from "../../../../testing/open.ts";

const layouts = readdirSync(new URL("../../../../../fixtures/inputs/layouts", import.meta.url));
const original = Buffer.from(fixture("inputs/layouts/message.bin")).toString("hex");

test.each(layouts)("reads %s", async (name) => {
  expect(await read(fixture(`inputs/layouts/${name}`))).toMatchObject({
    hex: [original],
    warnings: [],
  });
});

const link = message(
  { type: 16, seq: 3 },
  "00".repeat(16),
  attr(20, str("ab cd ef 01 23 45 67 89 ab")),
  attr(3, "61622063"),
);
const offset = (at, width) => at.toString(16).padStart(width, "0");
const plain = rows(link, 16, (row, _, at) => `${offset(at, 4)}  ${spelled(row, " ")}`);

test.each([
  [
    "pointers, and a text column that looks like hex",
    rows(
      link,
      8,
      (row, text, at) => `0x${offset(0x7ffe12345670 + at, 16)}: ${spelled(row, " ")} ${text}`,
    ),
  ],
  [
    "decimal offsets after a prefix",
    rows(
      link,
      16,
      (row, text, at) =>
        `charon: 12[KNL] <a|17> ${String(at).padStart(4)}: ${spelled(row, " ").toUpperCase()}  ${text}`,
    ),
  ],
  [
    "hashed pointers",
    rows(
      link,
      16,
      (row, _, at) => `skb: ${offset(((at + 7) * 0x9e3779b1) >>> 0, 16)}: ${spelled(row, " ")}`,
    ),
  ],
  ["a log line between rows", plain.replace("\n0020", "\neth0: carrier 10: 00\n0020")],
  ["a ruler", `           00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F\n${plain}`],
])("reads %s", async (_, text) => {
  expect(await read(text)).toMatchObject({ format: "dump", hex: [link], warnings: [] });
});

test.each([
  [
    "hexdump -C",
    "00000000  60 00 00 00 03 00 02 00  01 00 00 00 00 00 00 00  |`...............|\n00000010  00 00 00 00 00 00 00 00  00 00 00 00 00 00 00 00  |................|\n*\n00000060",
  ],
  [
    "od -x",
    "0000000 0060 0000 0003 0002 0001 0000 0000 0000\n0000020 0000 0000 0000 0000 0000 0000 0000 0000\n*\n0000140",
  ],
])("fills in the * of %s", async (_, text) => {
  expect((await read(text)).hex).toEqual([message({ type: 3, flags: 2, seq: 1 }, "00".repeat(80))]);
});

test("reads a single row of hexdump", async () => {
  expect((await read("0000000 0054 0000 0018 0605")).hex).toEqual([original.slice(0, 16)]);
});

test("does not take a single row's offset for bytes", async () => {
  expect((await read("00000000  02 00 00 00 08 00 01 00  0a 00 00 01")).hex).toEqual([
    "02000000080001000a000001",
  ]);
});

test("takes the true length from the last line", async () => {
  expect(
    (await read("0000000 0054 0000 0018 0605 67c0 6b27 0000 0000\n0000010 1002 0000\n0000013")).hex,
  ).toEqual([original.slice(0, 38)]);
});

test("does not swap the words of a big-endian host", async () => {
  const text =
    "0x10 <b>:\t0x00000024\t0x00140001\t0x00000007\t0x00000000\n0x20 <b+16>:\t0x02180000\t0x00000001\t0x000c0003\t0x65746830\n0x30 <b+32>:\t0x00000000";
  expect((await read(text)).hex).toEqual([
    "000000240014000100000007000000000218000000000001000c00036574683000000000",
  ]);
});

test("starts a frame where the offsets start again, and takes the protocol from a cooked header", async () => {
  const done = message({ type: 3 }, u32(0));
  const dump = (hex) =>
    rows(
      `00040338${"00".repeat(11)}0c${hex}`,
      16,
      (row, _, at) => `${offset(at, 4)}  ${spelled(row, " ")}`,
    );
  const { hex, frames } = await read(`${dump(link)}\n\n${dump(done)}`);
  expect(hex).toEqual([link, done]);
  expect(frames.map(({ protocol }) => protocol)).toEqual([12, 12]);
});

test.each([
  ["a row that is left out", plain.replace(/0020.*/, "..."), 32, 16, /^Line 4, column 1: 16 bytes/],
  [
    "a damaged row",
    plain.replace("0020  1f 00 14", "0020  1f 00 1g"),
    34,
    14,
    /^Line 3, column 13: 14 bytes/,
  ],
])("marks %s", async (_, text, offset, length, warning) => {
  const { frames, hex, warnings } = await read(text);
  expect(frames[0].unreliable).toMatchObject([{ offset, length, isBlank: true }]);
  expect(hex[0].slice(96)).toBe(link.slice(96));
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ["00000000  00 00 00 00 00 00 00 00\n*\nfffffff8", /limit of 64 MiB/],
  ["$1 = {0x0 <repeats 999999999 times>}", /limit of 64 MiB/],
  ["0000000   T  \\0  \\0  \\0 030  \\0 005 006", /od -c/],
])("refuses %j", async (text, cause) => expect((await inputErrorOf(text)).message).toMatch(cause));
