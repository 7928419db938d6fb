import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { attr, message, nest, pcap, str, u32 } from "../../testing/build.ts";
import { fieldNamed } from "../../testing/edit.ts";
import { fixture, open } from "../../testing/open.ts";
import { whyNotRunnable } from "../../testing/tools.ts";
import { toHex } from "../bytes/hex.ts";
import { readInput } from "../input/read.ts";
import { bundledSpecs } from "../spec/bundled.ts";
import { BYTE_FORMS, copyBytes, copyField } from "./index.ts";

const link = (...attributes) => message({ type: 16, flags: 1 }, "00".repeat(16), ...attributes);
const treeOf = async (hex) => (await open(pcap(0, hex))).capture.decode(0);
const plain = await treeOf(link(attr(4, u32(1500)), nest(18, attr(1, str("veth")))));

const HOSTILE = [
  "a\n0x99, \r0x98,",
  "*/ 0x97, /*",
  "ends in \\",
  "ends in ??/",
  "-*- coding: utf-16 -*-",
  "\u202e\u2066\u2028\u0085\ufeff",
  "\"\"\"''' ]) }; \\x10\\x00\\x00\\x00",
  `${"x".repeat(86)}\\\\\\\\😀😀`,
];
const hostile = await treeOf(link(...HOSTILE.map((text) => attr(20, str(text)))));

const samples = [plain, hostile];
for (const file of ["errors.pcap", "big-endian.pcap", "nftables.pcap", "wifi.pcap", "uevent.hex"]) {
  const { capture } = await open(fixture(file));
  for (let row = 0; row < capture.count; row += Math.ceil(capture.count / 6))
    samples.push(capture.decode(row));
}

async function pasted(text) {
  const input = await readInput(text, bundledSpecs);
  const frames = Array.from(input.frames(() => undefined));
  return frames.map(({ start, end }) => toHex(input.bytes.view.bytes(start, end))).join("");
}

test.each(Object.keys(BYTE_FORMS))("%s pastes back to the same bytes", async (form) => {
  for (const root of samples)
    for (const comments of [false, true]) {
      const whole = toHex(root.view.bytes());
      const range = root.children.findLast(({ kind }) => kind !== "padding");
      const check = async (options, hex) => {
        const text = copyBytes(root, form, { comments, ...options });
        expect(await pasted(text), text).toBe(hex);
      };
      await check({}, whole);
      await check({ header: false }, whole.slice(root.context.header ? 32 : 0));
      await check({ range }, whole.slice(2 * range.offset, 2 * range.end));
      await check({ range: { offset: 3, length: 14 } }, whole.slice(6, 34));
    }
});

test("comments name each field beside its bytes", () => {
  const range = { offset: 28, length: 28 };
  expect(copyBytes(plain, "rust", { range, comments: true })).toBe(`const MESSAGE: &[u8] = &[
    0x00, 0x00, 0x00, 0x00,                         // ifi_change: 0
    0x08, 0x00, 0x04, 0x00, 0xdc, 0x05, 0x00, 0x00, // IFLA_MTU: 1500 bytes
    0x10, 0x00, 0x12, 0x80,                         // IFLA_LINKINFO
    0x09, 0x00, 0x01, 0x00, 0x76, 0x65, 0x74, 0x68, //   IFLA_INFO_KIND: "veth"
    0x00, 0x00, 0x00, 0x00,
];
`);
});

test("a comment holds nothing that a compiler or an editor acts on", () => {
  const text = copyBytes(hostile, "c", { comments: true });
  expect(text.match(/IFLA_IFALIAS/g)).toHaveLength(HOSTILE.length);
  expect(text.replace(/^\t|\n/gm, "")).not.toMatch(/\\|\?\?|\*\/|\/\*|coding[:=]|[\p{C}\u2028]/u);
});

const folder = mkdtempSync(join(tmpdir(), "nlscope-"));
afterAll(() => rmSync(folder, { recursive: true }));
const run = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: "utf8" });

const PROGRAMS = {
  c: {
    probe: ["cc", "--version"],
    each: (literal) =>
      `{\n${literal}for (size_t i = 0; i < sizeof message; i++) printf("%02x", message[i]);\nputs(""); }\n`,
    whole: (body) => `#include <stdio.h>\nint main(void) {\n${body}}\n`,
    run: (file) => run("cc", "-std=c99", "-Wall", "-Werror", file, "-o", "c") + run("./c"),
  },
  python: {
    probe: ["python3", "--version"],
    each: (literal) => `${literal}print(message.hex())\n`,
    whole: (body) => body,
    run: (file) => run("python3", file),
  },
  rust: {
    probe: ["rustc", "--version"],
    each: (literal) => `{\n${literal}show(MESSAGE); }\n`,
    whole: (body) =>
      `fn show(bytes: &[u8]) { for b in bytes { print!("{:02x}", b); } println!(); }\nfn main() {\n${body}}\n`,
    run: (file) => run("rustc", "-Dwarnings", file, "-o", "rust") + run("./rust"),
  },
  go: {
    probe: ["go", "version"],
    each: (literal) => `{\n${literal}fmt.Printf("%x\\n", message)\n}\n`,
    whole: (body) => `package main\nimport "fmt"\nfunc main() {\n${body}}\n`,
    run: (file) => run("go", "run", file),
  },
};

test.for(Object.keys(PROGRAMS))("the generated %s runs and gives the bytes", (form, { skip }) => {
  const program = PROGRAMS[form];
  const reason = whyNotRunnable(...program.probe);
  skip(reason !== undefined, reason);
  const cases = samples.flatMap((root) => [false, true].map((comments) => ({ root, comments })));
  const literals = cases.map(({ root, comments }) => copyBytes(root, form, { comments }));
  const file = `main.${{ python: "py", rust: "rs" }[form] ?? form}`;
  writeFileSync(join(folder, file), program.whole(literals.map(program.each).join("")));
  expect(program.run(file).trim().split("\n")).toEqual(
    cases.map(({ root }) => toHex(root.view.bytes())),
  );
});

test("a field as text, JSON, its value and its path", () => {
  const kind = fieldNamed(plain, "IFLA_INFO_KIND");
  expect(copyField(kind.parent, "tree")).toBe(
    '    40  IFLA_LINKINFO\n    44    IFLA_INFO_KIND: "veth"\n',
  );
  expect(JSON.parse(copyField(kind.parent, "json")).fields[0]).toMatchObject({
    type: 1,
    value: "veth",
  });
  expect(copyField(kind, "value")).toBe("veth");
  expect(copyField(kind, "path")).toBe("IFLA_LINKINFO.IFLA_INFO_KIND");
  expect(copyField(fieldNamed(hostile, "IFLA_IFALIAS"), "path")).toBe("IFLA_IFALIAS[7]");
});
