import { Buffer } from "node:buffer";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { attr, message, u32 } from "../../../testing/build.ts";
import { escaped, read, inputErrorOf, rows, spelled } from "../../../testing/input.ts";
import { decodeAll, fixture } from "../../../testing/open.ts";
import { InputError } from "../frame.ts";

const textOf = (name) => new TextDecoder().decode(fixture(`inputs/${name}`)).trimEnd();
const original = Buffer.from(fixture("inputs/layouts/message.bin")).toString("hex");
const LAYOUTS = [
  "base64",
  "c-array",
  "gdb-words",
  "go",
  "hexdump-canonical",
  "hexdump-words",
  "java",
  "python",
  "rust-hex",
  "xxd",
  "xxd-plain",
].map((name) => `layouts/${name}.txt`);

const prefixed = (prefix) => (text) => text.replace(/^/gm, prefix);
const DAMAGE = {
  "a BOM and CRLF": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}\r\n`,
  quoting: prefixed("> > "),
  "prose and a fence": (text) =>
    `Here's what 5.15.0-91 (x86_64) sent:\n\n\`\`\`text\n${text}\n\`\`\`\nIt's bad, errno 22`,
  backticks: (text) => `it sends \`${text}\` and fails`,
  syslog: prefixed("Dec 12 10:11:12 gw1 agent[4412]: "),
  dmesg: prefixed("[ 1812.000340] "),
  "an unknown logger": prefixed("10:11:12.345 DBG<0> [JAS4D-NCWGP] "),
  colours: (text) => text.replace(/.+/g, "\x1b[32m$&\x1b[0m"),
  "non-breaking spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "a hard wrap": (text) => text.replace(/.{80}(?=.)/g, "$&\n"),
  "doubled line ends": (text) => text.replaceAll("\n", "\n\n"),
  "HTML entities": (text) =>
    text.replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;"),
  "quoted-printable": (text) =>
    `len=3D84\n${text
      .replaceAll("=", "=3D")
      .replaceAll("\t", "=09")
      .replace(/[^=\n]{70}(?=.)/g, "$&=\n")}`,
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
};

describe.each(Object.entries(DAMAGE))("with %s", (_, damage) => {
  test.each(LAYOUTS)("%s reads the same", async (name) => {
    expect(await read(damage(textOf(name)))).toMatchObject({ hex: [original], warnings: [] });
  });
});

test("reads the two sides of a unified diff", async () => {
  const [before, after] = [1, 2].map((value) => message({ type: 16 }, attr(4, u32(value))));
  const text = rows(before, 8, (row, _, at) =>
    at < 16 ? ` ${spelled(row, " ")}` : `-${spelled(row, " ")}\n+${spelled(after.slice(32), " ")}`,
  );
  expect((await read(text)).hex).toEqual([before, after]);
});

test("warns of bytes in a second form, which it does not read", async () => {
  const { hex, warnings } = await read(
    `${original}\nreply: [20, 0, 0, 0, 3, 0, 2, 0, 1, 0, 0, 0, 0, 0, 0, 0]`,
  );
  expect(hex).toEqual([original]);
  expect(warnings).toEqual([expect.stringMatching(/^Line 2, column 9: .*not read/)]);
});

test.each([
  ["zebra: rta [len=8 (payload=4) type=(4) OIF]", /FRR.*nlmon/],
  [
    "NetlinkMessage { header: NetlinkHeader { length: 60 }, nlas: [Address([2, 0, 0, 0, 0, 9])] }",
    /Rust.*\{:02x\?\}/,
  ],
  ["{'attrs': [('IFLA_BR_GROUP_ADDR', '01:80:c2:00:00:00')]}", /pyroute2/],
  ["[   9.120000] netlink: 'x': attribute type 4 has an invalid length.", /kernel log/],
  [" \n\t", /empty/],
])("says how to get the bytes that %j lacks", async (text, advice) => {
  expect((await inputErrorOf(text)).message).toMatch(advice);
});

test("refuses a format that does not fit, or does not exist", async () => {
  expect((await inputErrorOf(original, "libnl")).message).toMatch(/libnl/);
  expect((await inputErrorOf(original, "constructor")).message).toMatch(/no input format/);
});

test("reads one line of 10 MB", async () => {
  const count = Math.ceil(1e7 / original.length);
  expect((await read(original.repeat(count))).frames).toMatchObject([
    { start: 0, end: 84 * count },
  ]);
});

test("gives frames within its bytes, or a refusal of one line, for any damage", async () => {
  const samples = [...LAYOUTS, "libnl-acks.txt", "libmnl-acks.txt", "strace-both-abbrev.txt"].map(
    textOf,
  );
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(40),
    fc.constantFrom("", "\n", "*\n", '"', "\\", "]", "9999999999", " ", "-", "\0"),
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...samples),
    fc.array(edit, { maxLength: 4 }),
    async (sample, edits) => {
      const text = edits.reduce(
        (all, [at, cut, put]) =>
          all.slice(0, at % (all.length + 1)) + put + all.slice((at % (all.length + 1)) + cut),
        sample,
      );
      const outcome = await read(text).catch((error) => error);
      if (outcome instanceof Error) {
        expect(outcome).toBeInstanceOf(InputError);
        expect(outcome.message).not.toContain("\n");
      } else
        expect(outcome.hex.map((hex) => hex.length / 2)).toEqual(
          outcome.frames.map(({ start, end }) => end - start),
        );
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 400 });
});

const pyroute2 = new URL("../../../../../shared/public/captures/pyroute2/", import.meta.url);
test("reads pyroute2's own dumps", async ({ skip }) => {
  skip(!existsSync(pyroute2), "those files are not ours to copy, and ../shared is absent");
  const kinds = {};
  for (const name of readdirSync(pyroute2).filter((name) => name.endsWith(".dump"))) {
    const [first] = await decodeAll(readFileSync(new URL(name, pyroute2)));
    kinds[name.replace(".dump", "")] = first.protocol === "uevent" ? "uevent" : first.symbol;
  }
  expect(kinds).toEqual({
    addrmsg_ipv4: "RTM_NEWADDR",
    gre_01: "RTM_NEWLINK",
    iw_info_rsp: "NL80211_CMD_NEW_INTERFACE",
    iw_scan_rsp: "NL80211_CMD_NEW_SCAN_RESULTS",
    uevent_kernel_backlight: "uevent",
    uevent_udevd_backlight: "uevent",
  });
});

const withCharacter = (byte) => `${byte} '\\${byte.toString(8).padStart(3, "0")}'`;

test.each([
  [
    "a sum of strings",
    `final String HEX =\n${rows(original, 8, (row) => `  "${row}" +`).slice(0, -2)};`,
  ],
  [
    "a sum of strings with comments",
    `String hex = ${rows(original, 4, (row, _, at) => `"${row}" + // at ${at}, be 00`).replace(/ \+ [^+]*$/, "")};`,
  ],
  [
    "a string at the end of a JSON log's value",
    JSON.stringify({ msg: `bad b"${escaped(original)}"` }),
  ],
  ["gdb's numbers with characters", `$1 = {${spelled(original, ", ", withCharacter)}}`],
])("reads %s", async (_, text) => {
  expect(await read(text)).toMatchObject({ hex: [original], warnings: [] });
});
