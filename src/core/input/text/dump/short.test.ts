// Short dumps from the real tools: too few bytes for their lengths to settle how they are read.
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { attr, str, u32 } from "../../../../testing/build.ts";
import { read } from "../../../../testing/input.ts";
import { fixture } from "../../../../testing/open.ts";
import { whyNotRunnable } from "../../../../testing/tools.ts";

const SAMPLES = [
  Buffer.from(fixture("inputs/layouts/message.bin")),
  Buffer.from(u32(6).padEnd(80, "0"), "hex"),
  Buffer.from(attr(1, u32(5)) + attr(3, str("eth0")) + attr(4, u32(1500)).repeat(3), "hex"),
];
const INPUTS = SAMPLES.flatMap((sample) =>
  [1, 2, 4, 5, 9, 13, 24].map((length) => sample.subarray(0, length)),
);
const octal = (bytes) => [...bytes].map((byte) => `\\${byte.toString(8)}`).join("");

test.for([
  "xxd",
  "xxd -e",
  "hexdump",
  "hexdump -C",
  "od",
  "od -tx1",
  "od -tx2",
  "od -tx4",
  "od -Ax -tx1z",
  "od -Ax -tx4",
])("reads a few bytes through %s", async (line, { skip }) => {
  const [command, ...options] = line.split(" ");
  const reason = whyNotRunnable(command, ...options, "/dev/null");
  skip(reason !== undefined, reason);
  const script = INPUTS.map((input) => `printf '${octal(input)}' | ${line}`).join("; echo ===; ");
  const dumps = execFileSync("sh", ["-c", script], { encoding: "utf8" }).split("===\n");
  expect(dumps).toHaveLength(INPUTS.length);
  for (const [i, dump] of dumps.entries())
    expect((await read(dump)).hex.join(""), dump).toBe(INPUTS[i].toString("hex"));
});

test("says when the digits could be of another radix", async () => {
  const { warnings } = await read("0000000  84\n0000001\n");
  expect(warnings).toEqual([expect.stringContaining("could as well be rows of decimal")]);
});

test("says when a lone row's length could be octal or decimal", async () => {
  const { warnings } = await read("0000000 00010008 00000005 00000009\n0000011\n");
  expect(warnings).toEqual([expect.stringContaining("read as 9, but in another radix it is 11")]);
});
