import { expect, test } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { GETLINK } from "./page.ts";

const nlscope = (args, input?) =>
  spawnSync(process.execPath, ["dist/cli/nlscope.js", ...args], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });

test("decode --json prints the documented keys", () => {
  const { stdout, status } = nlscope(["decode", "fixtures/route.pcap", "--json"]);
  const message = JSON.parse(stdout.split("\n")[33]);
  expect(status).toBe(0);
  expect(message).toMatchObject({
    number: 34,
    offset: 0,
    byteOrder: "little",
    protocol: "route",
    family: "rt-route",
    operation: "newroute",
    symbol: "RTM_NEWROUTE",
    role: "request",
    request: null,
    error: null,
    findings: [],
  });
  expect(message.time).toMatch(/^1797744\d{3}\.\d{6}000$/);
  expect(message.fields).toContainEqual({
    name: "gateway",
    symbol: "RTA_GATEWAY",
    type: 5,
    kind: "address",
    offset: 36,
    length: 8,
    value: "192.0.2.253",
    text: "192.0.2.253",
  });
});

test("decode reads standard input, and tells its guess on standard error", () => {
  const { stdout, stderr } = nlscope(["decode", "-"], GETLINK);
  expect(stdout).toContain("ifi_family: AF_PACKET");
  expect(stderr).toContain("guessed --protocol route");
  expect(nlscope(["decode", "-", "--protocol", "route"], GETLINK).stderr).toBe("");
});

test("list prints a line a message, or their count", () => {
  const lines = nlscope(["list", "fixtures/route.pcap"]).stdout.trimEnd().split("\n");
  expect(lines[33]).toMatch(
    /^ 34 .* > rt-route +RTM_NEWROUTE .* 10\.1\.0\.0\/16 via 192\.0\.2\.253/,
  );
  expect(nlscope(["list", "fixtures/route.pcap", "--count"]).stdout).toBe(`${lines.length}\n`);
});

test("exits 0 with findings, 1 for unreadable input, and 2 for usage", () => {
  expect(nlscope(["decode", "-"], "28000000").status).toBe(0);
  const missing = nlscope(["decode", "no-such.pcap"]);
  expect([missing.status, missing.stderr]).toEqual([
    1,
    "nlscope: cannot read no-such.pcap: there is no such file\n",
  ]);
  expect(nlscope(["decode"]).status).toBe(2);
  expect(nlscope(["list", "-", "--byte-order", "middle"]).status).toBe(2);
});

test("stops quietly when its reader leaves", () => {
  const command = `set -o pipefail; "${process.execPath}" dist/cli/nlscope.js decode fixtures/route.pcap --json | head -c 1`;
  expect(spawnSync("bash", ["-c", command], { encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: "{",
    stderr: "",
  });
});
