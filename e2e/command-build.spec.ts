// Whatever the browser has cached, the command's address shows what has its port.
import { once } from "node:events";
import { cpSync, existsSync } from "node:fs";
import { createServer } from "node:http";
import sirv from "sirv";
import { cacheNames, expectUnusedPartsToLoad, rebuild, visit } from "./builds.ts";
import { expect, partsOf } from "./page.ts";
import { test as base, untilOffline } from "./servers.ts";

/** Nothing in it is known to the page, and a careless rewrite would change it. */
const FRAGMENT = "#unknown=a%2Fb+c&other=%7B%7D";

const test = base.extend({
  serviceWorkers: "allow",
  /** One port, which programs have in turn. */
  port: async ({ start }, use, testInfo) => {
    let number = 0;
    let stop;
    const port = {
      url: () => `http://127.0.0.1:${number}/`,
      async free() {
        await stop?.();
        stop = undefined;
      },
      async runCommand(dist = "dist") {
        await port.free();
        const program = [process.execPath, `${dist}/cli/nlscope.js`];
        const { child, exit, address } = start(["--port", `${number}`], { program });
        stop = () => child.kill() && exit;
        number = Number(new URL(await address()).port);
      },
      async runNextCommand() {
        const dist = testInfo.outputPath("dist");
        // A second call starts the same build again.
        if (!existsSync(dist)) {
          cpSync("dist", dist, { recursive: true });
          await rebuild(`${dist}/site`);
        }
        await port.runCommand(dist);
      },
      async runServer(handler) {
        await port.free();
        const server = createServer(handler);
        await once(server.listen(number, "127.0.0.1"), "listening");
        number = server.address().port;
        stop = () => {
          server.close().closeAllConnections();
          return once(server, "close");
        };
      },
    };
    await use(port);
    await port.free();
  },
});

const expectNextBuild = (page) =>
  expect(page.locator("html")).toHaveAttribute("data-build", "next", { timeout: 45_000 });
const loadedAt = (page) => page.evaluate(() => performance.timeOrigin);
const registrations = (page) =>
  page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length);

/** Until the next build is cached beside the earlier one, and its service worker has taken over. */
const untilUpdated = (page) =>
  expect
    .poll(
      () =>
        page.evaluate(async () => {
          const builds = (await caches.keys()).length;
          const { installing, waiting, active } = await navigator.serviceWorker.ready;
          return builds === 2 && !installing && !waiting && active.state === "activated";
        }),
      { timeout: 45_000 },
    )
    .toBe(true);

test("an upgrade shows at once, and tabs of both builds outlive the command", async ({
  context,
  port,
}) => {
  await port.runCommand();
  const old = await visit(context, port.url());
  const [oldCache] = await cacheNames(old);

  await port.runNextCommand();
  const next = await context.newPage();
  await next.goto(port.url());
  expect(await next.locator("html").getAttribute("data-build")).toBe("next");
  const before = await Promise.all([old, next].map(loadedAt));
  await untilUpdated(next);
  await port.free();
  for (const page of [old, next]) await expectUnusedPartsToLoad(page);
  expect(await Promise.all([old, next].map(loadedAt))).toEqual(before);

  for (const page of [old, next]) await page.close();
  const offline = await visit(context, port.url());
  await expectNextBuild(offline);
  await offline.close();

  await port.runNextCommand();
  const alone = await visit(context, port.url());
  await expect.poll(() => cacheNames(alone)).toEqual([expect.not.stringContaining(oldCache)]);
});

// A static host's service worker answers from its cache and waits for its tabs, as version 0.1.0's does.
test("a visit that an earlier build's cache answers moves to the command's build, and no other tab does", async ({
  context,
  port,
}) => {
  await port.runServer(sirv("dist/site"));
  const working = await visit(context, port.url());
  await partsOf(working).upload("neigh.pcap");
  await expect(partsOf(working).status).toContainText("neigh.pcap");
  const before = await loadedAt(working);

  await port.runNextCommand();
  const page = await context.newPage();
  const address = `${port.url()}?from=mail${FRAGMENT}`;
  await page.goto(address);
  await expectNextBuild(page);
  expect(await page.evaluate(() => performance.getEntriesByType("navigation")[0].name)).toBe(
    address,
  );
  await expectUnusedPartsToLoad(working);
  expect(await loadedAt(working)).toBe(before);

  // The rest of the build is cached after the move.
  const cacheSizes = () =>
    page.evaluate(async () =>
      Promise.all(
        (await caches.keys()).map(async (name) => (await (await caches.open(name)).keys()).length),
      ),
    );
  const [whole] = await cacheSizes();
  await expect.poll(cacheSizes, { timeout: 45_000 }).toEqual([whole, whole]);
  await port.free();
  await page.reload();
  await expectNextBuild(page);
});

test("an address that is entered in an open tab reloads it only for another build", async ({
  context,
  port,
}) => {
  await port.runCommand();
  const page = await visit(context, port.url());
  const before = await loadedAt(page);
  await page.goto(`${port.url()}#sample=nftables.pcap`);
  await expect(partsOf(page).list).toContainText("NFT_MSG_");
  expect(await loadedAt(page)).toBe(before);

  await port.runNextCommand();
  await page.goto(port.url() + FRAGMENT);
  await expectNextBuild(page);
  expect(page.url()).toBe(port.url() + FRAGMENT);
});

test("another program on the port is shown, and the service worker goes", async ({
  context,
  port,
}) => {
  await port.runCommand();
  const page = await visit(context, port.url());
  await page.goto("about:blank");

  await port.runServer((_, response) =>
    response.setHeader("Content-Type", "text/html").end("<h1>Another program</h1>"),
  );
  await page.goto(port.url());
  await expect(page.getByRole("heading")).toHaveText("Another program");
  await expect.poll(() => registrations(page)).toBe(0);
  await expect.poll(() => cacheNames(page)).toEqual([]);

  await port.runCommand();
  await page.reload();
  await untilOffline(page);
  await port.free();
  await page.reload();
  await expectUnusedPartsToLoad(page);
});
