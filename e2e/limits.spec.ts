import { expect, test } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, truncateSync, writeFileSync } from "node:fs";
import { deflateRawSync, crc32, gzipSync } from "node:zlib";
import { LARGE_CAPTURES, LONG_LINES } from "../fuzz/giants.ts";
import { attr, message, u32 } from "../src/testing/build.ts";
import { GETLINK } from "./page.ts";

const MIB = 2 ** 20;
/** Only a guard against hangs, many times what a run needs. */
const KILL_AFTER = 150_000;
test.describe.configure({ timeout: 2 * KILL_AFTER });

/** Linux's limit on data covers buffers too, which Node's limit on the heap does not. */
function capped(args, { memory = 1024, stdin = "ignore" } = {}) {
  const node = [process.execPath, `--max-old-space-size=${memory}`, "dist/cli/nlscope.js"];
  const script = `ulimit -d ${(memory + 512) * 1024} && exec "$@"`;
  return spawnSync("sh", ["-c", script, "sh", ...node, ...args], {
    stdio: [stdin, "ignore", "pipe"],
    encoding: "utf8",
    timeout: KILL_AFTER,
  });
}

function file(content, size?) {
  const path = test.info().outputPath("input");
  mkdirSync(test.info().outputDir, { recursive: true });
  writeFileSync(path, content);
  if (size) truncateSync(path, size);
  return path;
}

function expectRefusal({ status, stderr }, text, expected = 1) {
  expect(stderr).toMatch(/^nlscope: .*\n$/);
  expect(stderr).toContain(text);
  expect(status).toBe(expected);
}

test("a file past 2 GiB is refused unread, also on standard input", () => {
  const path = file("", 2048 * MIB + 1);
  expectRefusal(capped(["list", path]), "limit of 2 GiB");
  const stdin = openSync(path, "r");
  expectRefusal(capped(["list", "-"], { stdin }), "limit of 2 GiB");
  closeSync(stdin);
});

test("a stream without an end is refused at the limit", () => {
  expectRefusal(capped(["check", "/dev/zero"]), "at most 2 MiB");
});

test("a text past 128 MiB is refused", () => {
  expectRefusal(capped(["list", file(Buffer.alloc(128 * MIB + 1, "a"))]), "limit of 128 MiB");
});

test("a gzip bomb is refused without being kept", () => {
  const member = gzipSync(Buffer.alloc(64 * MIB));
  expectRefusal(capped(["list", file(Buffer.concat(Array(33).fill(member)))]), "limit of 2 GiB");
});

test("a gzip file that is measured first is still read whole", () => {
  const member = gzipSync(Buffer.from(message({ type: 1 }, "00".repeat(MIB + 100)), "hex"));
  const path = file(Buffer.concat(Array(130).fill(member)));
  const args = ["dist/cli/nlscope.js", "list", "--count", "--protocol", "route", path];
  expect(spawnSync(process.execPath, args, { encoding: "utf8" }).stdout).toBe("130\n");
});

test("gzip inside gzip ends after three layers", () => {
  const three = gzipSync(gzipSync(gzipSync(GETLINK)));
  expect(capped(["list", file(three)]).status).toBe(0);
  expectRefusal(capped(["list", file(gzipSync(three))]), "limit of 3 times");
});

test("a link that unpacks past 32 MiB is refused", () => {
  const packed = deflateRawSync(Buffer.alloc(33 * MIB));
  const start = Buffer.from(`01${u32(packed.length)}${u32(crc32(packed))}`, "hex");
  const check = Buffer.from(u32(crc32(start)).slice(0, 6), "hex");
  const link = `#share=${Buffer.concat([start, check, packed]).toString("base64url")}`;
  expectRefusal(capped(["list", file(link)]), "at most 32 MiB");
});

test("of a message past 4 MiB only the start is read", () => {
  const start = Buffer.from(u32(200 * MIB) + message({ type: 16 }).slice(8), "hex");
  const content = Buffer.concat([start, Buffer.alloc(200 * MIB - 16, attr(3), "hex")]);
  const { status, stderr } = capped(["list", "--protocol", "route", file(content)]);
  expect(stderr).toContain("Message 1 is longer than the limit of 4 MiB");
  expect(status).toBe(0);
});

const laughs = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`);
for (const [what, spec, text] of [
  ["size", `doc: ${"a".repeat(2 * MIB)}`, "at most 2 MiB"],
  ["aliases", `a: &a 1\nb: [${"*a, ".repeat(5001)}]`, "at most 5,000 aliases"],
  ["values", `a0: &a0 1\n${laughs.join("\n")}`, "at most 200,000 values"],
  ["nesting", `a: ${"[".repeat(100_000)}`, "at most 64 deep"],
])
  test(`a spec past the limit on ${what} is refused`, () => {
    const path = file(`name: big\noperations: {}\n${spec}`);
    expectRefusal(capped(["list", "--spec", path, "fixtures/xfrm.pcap"]), text);
  });

test("a filter past its limits is refused", () => {
  const filtered = (filter) => capped(["list", "--filter", filter, "fixtures/xfrm.pcap"]);
  expectRefusal(filtered("a".repeat(10_001)), "at most 10000 characters", 2);
  expectRefusal(filtered("(".repeat(9000)), "at most 100 deep", 2);
});

for (const [name, make] of Object.entries(LONG_LINES))
  test(`10 MB of ${name} is read or refused`, () => {
    const { status, stderr } = capped(["list", "--count", file(make())]);
    expect(stderr).toMatch(/^(nlscope: .*\n)*$/);
    expect([0, 1]).toContain(status);
  });

for (const [name, make] of Object.entries(LARGE_CAPTURES))
  test(`a capture of ${name} is read`, () => {
    const content = make();
    const command = content.length < 2 * MIB ? ["decode"] : ["list", "--filter", "number < 3"];
    expect(capped([...command, file(content)])).toMatchObject({ status: 0, stderr: "" });
  });
