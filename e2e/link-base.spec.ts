import { expect, test } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { GETLINK } from "./page.ts";

const link = (args, NLSCOPE_BASE?) =>
  spawnSync(process.execPath, ["dist/cli/nlscope.js", "link", "-", ...args], {
    input: GETLINK,
    encoding: "utf8",
    env: { ...process.env, NLSCOPE_BASE },
  });

test("a link with no base says how its reader opens it", () => {
  const { stdout, stderr } = link([]);
  expect(stdout).toMatch(/^#share=[\w-]+\n$/);
  expect(stderr).toMatch(/the reader pastes this into nlscope.*--html.*NLSCOPE_BASE/);
});

test("a link that only this machine opens says so", () => {
  for (const base of ["http://127.0.0.1:6543/", "file:///tmp/nlscope.html"]) {
    const { stdout, stderr, status } = link(["--base", base]);
    expect([status, stdout.split("#")[0]]).toEqual([0, base]);
    expect(stderr).toContain("warning: only this machine opens this link");
  }
});

test("NLSCOPE_BASE is the base, unless --base gives another or none", () => {
  const baseOf = (args) => link(args, "example.org/nlscope").stdout.split("#")[0];
  expect([[], ["--base", "https://example.net/"], ["--base", ""]].map(baseOf)).toEqual([
    "https://example.org/nlscope/",
    "https://example.net/",
    "",
  ]);
  expect(link([], "https://example.org/").stderr).not.toContain("--html");
});

test("a setting that is no web address is refused by its name", () => {
  expect(link([], "ftp://example.org/")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/NLSCOPE_BASE.*http:\/\/ or https:\/\//),
  });
});

test("--base is taken as it is written, with a warning if it is no web address", () => {
  expect(link(["--base", "https://example.org/tool"]).stdout).toMatch(
    /^https:\/\/example.org\/tool#/,
  );
  expect(link(["--base", "/tools/nlscope/"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\/tools\/nlscope\/#share=/),
    stderr: expect.stringContaining("--base does not start with http"),
  });
});
