import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { buffer } from "node:stream/consumers";
import { expect, GETLINK } from "./page.ts";
import { NLSCOPE, test } from "./servers.ts";

const FILE = "fixtures/neigh.pcap";

/** Unlike fetch, sends the path and the headers as they are. */
async function ask({ hostname, port }, path, options = {}) {
  const [response] = await once(request({ hostname, port, path, ...options }).end(), "response");
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

/** The time limit stops a command that serves when it should have refused. */
const run = (args, input?) =>
  spawnSync(NLSCOPE[0], [NLSCOPE[1], ...args], { input, encoding: "utf8", timeout: 60_000 });

test("listens on the loopback address alone", async ({ serve }) => {
  test.skip(process.platform !== "linux", "reads the kernel's table of sockets");
  const port = Number((await serve([])).port)
    .toString(16)
    .toUpperCase()
    .padStart(4, "0");
  const listening = readFileSync("/proc/net/tcp", "utf8").matchAll(
    new RegExp(`(\\w{8}):${port} 0{8}:0000 0A`, "g"),
  );
  expect([...listening].map(([, address]) => address)).toEqual(["0100007F"]);
});

test("serves its file to GET and HEAD, under a local name only", async ({ serve }) => {
  const url = await serve([FILE]);
  const content = readFileSync(FILE);
  expect(url.hash).toBe("#file=neigh.pcap");
  expect((await ask(url, "/input")).body.equals(content)).toBe(true);
  const head = await ask(url, "/input", { method: "HEAD" });
  expect([head.headers["content-length"], head.body.length]).toEqual([`${content.length}`, 0]);

  for (const path of ["/", "/input"]) {
    const statusAs = async (host) => (await ask(url, path, { headers: { host } })).status;
    expect(await statusAs(`localhost:${url.port}`)).toBe(200);
    for (const host of ["example.com", "localhost.example.com", "127.0.0.1.example.com:80"])
      expect(await statusAs(host), host).toBe(403);
    for (const method of ["POST", "PUT", "DELETE", "OPTIONS"])
      expect(await ask(url, path, { method })).toMatchObject({
        status: 405,
        headers: { allow: "GET, HEAD" },
      });
  }
});

test("serves nothing outside the site, and survives odd requests", async ({ serve }) => {
  const url = await serve([FILE]);
  for (const path of [
    "/../cli/nlscope.js",
    "/../../package.json",
    "/%2e%2e/cli/nlscope.js",
    "/..%2fcli%2fnlscope.js",
    "/assets/..%5c..%5ccli%5cnlscope.js",
    "/input/../../cli/nlscope.js",
    `/${process.cwd()}/package.json`,
    `/${FILE}`,
    "/assets/",
    "/specs.json",
    "/index.html%00",
    "/%",
    `/${"a".repeat(5000)}`,
  ])
    expect((await ask(url, path)).status, path).toBe(404);
  expect((await ask(url, "/", { headers: { range: "bytes=9-1" } })).status).toBe(200);
  expect((await ask(await serve([]), "/input")).status).toBe(404);
});

test("lets only files that are named by their content be reused unasked", async ({ serve }) => {
  const url = await serve([FILE]);
  const caching = async (path) => (await ask(url, path)).headers["cache-control"];
  expect(await caching("/")).toBe("no-cache");
  expect(await caching("/service-worker.js")).toBe("no-cache");
  expect(await caching("/input")).toBe("no-store");
  expect(await caching(`/assets/${readdirSync("dist/site/assets")[0]}`)).toContain("immutable");
  expect(await caching("/assets/missing.js")).toBeUndefined();
});

test("another page can neither read the file nor frame the site", async ({ page, host, serve }) => {
  const { origin } = await serve(["-"], { input: GETLINK });
  const other = await host((_, response) =>
    response.setHeader("Content-Type", "text/html").end(`<iframe src="${origin}/"></iframe>`),
  );
  const outcomes = (url) =>
    Promise.all(
      ["cors", "no-cors"].map((mode) =>
        fetch(url, { mode }).then(
          (response) => response.text(),
          () => "refused",
        ),
      ),
    );
  await page.goto(other.origin);
  expect(await page.evaluate(outcomes, `${origin}/input`)).toEqual(["refused", "refused"]);
  expect(page.frames()[1].url()).toMatch(/^chrome-error:/);
  await page.goto(origin);
  expect(await page.evaluate(outcomes, `${origin}/input`)).toEqual([GETLINK, GETLINK]);

  const headers = { "sec-fetch-site": "cross-site" };
  expect((await ask(new URL(origin), "/input", { headers })).status).toBe(403);
});

test("serves the specs that it was given, with the parts they import", async ({ serve }, info) => {
  const folder = info.outputPath("specs");
  const family = {
    file: `${folder}/lamp.yaml`,
    text: `name: lamp
x-import: [parts/colours]
attribute-sets:
  - name: lamp
    attributes: [{ name: colour, type: u8, enum: colour }]
operations:
  list: [{ name: set, attribute-set: lamp, do: { request: { attributes: [colour] } } }]
`,
  };
  const part = {
    file: `${folder}/parts/colours.yaml`,
    text: "name: colours\ndefinitions: [{ name: colour, type: enum, entries: [red, green] }]\n",
  };
  mkdirSync(`${folder}/parts`, { recursive: true });
  for (const { file, text } of [family, part]) writeFileSync(file, text);
  writeFileSync(`${folder}/unrelated.yaml`, "password: none of the page's business\n");

  for (const [args, hash] of [
    [[FILE, "--spec", folder], "#file=neigh.pcap&specs=1"],
    [["--spec", family.file], "#specs=1"],
  ]) {
    const url = await serve(args);
    expect(url.hash).toBe(hash);
    expect(JSON.parse(String((await ask(url, "/specs.json")).body))).toEqual([family, part]);
  }

  writeFileSync(family.file, family.text.replace("u8", "u9"));
  expect(run(["--spec", folder, "--port", "0"])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("lamp.yaml:5:"),
  });
});

test("refuses unreadable input before serving, as decode does", () => {
  const emptyCapture = readFileSync(FILE).subarray(0, 24);
  for (const [file, input] of [["no-such.pcap"], ["-", "no bytes to see"], ["-", emptyCapture]]) {
    const { stderr } = run(["decode", file], input);
    expect(stderr).toMatch(/^nlscope: .+\n$/);
    expect(run([file, "--port", "0"], input)).toMatchObject({ status: 1, stdout: "", stderr });
  }
});

test("names a port that is in use", async ({ serve }) => {
  const { port } = await serve([]);
  expect(run(["--port", port])).toMatchObject({
    status: 1,
    stderr: `nlscope: cannot serve on port ${port}: it is in use\n`,
  });
});

test("takes a mistyped command for a mistake, not for a file", () => {
  for (const [args, says] of [
    [["decod", FILE], 'did you mean "decode"?'],
    [["lst", "--count", FILE], 'did you mean "list"?'],
    [["dissect", FILE], "The commands are decode, list"],
    [["--protocol", "route", "list", FILE], 'put --protocol after "list"'],
  ])
    expect(run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(says) });
});

test("hands --as to the page", async ({ serve, page }, info) => {
  const file = info.outputPath("metrics.txt");
  writeFileSync(file, "08000200 78050000");
  await page.goto((await serve([file, "--as", "RTAX"])).href);
  await expect(page.getByRole("tree", { name: "Fields" })).toContainText(/RTAX_MTU.*1400/);
});
