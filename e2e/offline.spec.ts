import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import sirv from "sirv";
import { cacheNames, expectUnusedPartsToLoad, rebuild, visit } from "./builds.ts";
import { expect, GETLINK, partsOf } from "./page.ts";
import { test as base } from "./servers.ts";

const test = base.extend({
  serviceWorkers: "allow",
  /** A static host of a folder, which redirects from index.html as many hosts do. */
  site: async ({ host }, use, testInfo) => {
    const root = testInfo.outputPath("host");
    const files = sirv(root, { dev: true });
    const server = await host((request, response) => {
      if (request.url.endsWith("/index.html")) response.writeHead(308, { Location: "./" }).end();
      else files(request, response);
    });
    const deploy = (path) => cpSync("dist/site", root + path, { recursive: true });
    await use({ ...server, root, deploy });
  },
});

/** Has the browser look for a new build, and gives the state that its install ends in. */
const update = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker.state === "installing")
      await new Promise((resolve) => (worker.onstatechange = resolve));
    return worker.state;
  });

/** The browser takes a moment to notice that the old tabs have gone. */
async function openNextBuild(context, url) {
  await expect(async () => {
    const page = await context.newPage();
    await page.goto(url);
    const build = await page.locator("html").getAttribute("data-build");
    await page.close();
    expect(build).toBe("next");
  }).toPass();
  return visit(context, url);
}

test("works with the server gone, in the first tab and in a new one", async ({ context, site }) => {
  site.deploy("/some/where");
  const first = await visit(context, `${site.origin}/some/where/`);
  site.stop();
  await expectUnusedPartsToLoad(first);
  await first.close();

  const page = await visit(context, `${site.origin}/some/where/?from=mail#sample=nftables.pcap`);
  await expect(partsOf(page).list).toContainText("NFT_MSG_");
});

test("a new build waits for the old tabs, which go on working", async ({ context, site }) => {
  site.deploy("/");
  const old = await visit(context, site.origin);
  await partsOf(old).box.fill(GETLINK);
  await expect(partsOf(old).heading).toHaveText("RTM_GETLINK");
  const [oldCache] = await cacheNames(old);
  const loadedAt = await old.evaluate(() => performance.timeOrigin);

  await rebuild(site.root);
  expect(await update(old)).toBe("installed");
  await expect(partsOf(old).box).toHaveValue(GETLINK);
  await expectUnusedPartsToLoad(old);
  expect(await old.evaluate(() => performance.timeOrigin)).toBe(loadedAt);

  site.stop();
  await old.close();
  const next = await openNextBuild(context, site.origin);
  await expectUnusedPartsToLoad(next);
  expect(await cacheNames(next)).toEqual([expect.not.stringContaining(oldCache)]);
});

test("a half-deployed build is not taken until it is whole", async ({ context, site }) => {
  site.deploy("/");
  const page = await visit(context, site.origin);
  await rebuild(site.root);
  const nextPage = readFileSync(`${site.root}/index.html`);
  cpSync("dist/site/index.html", `${site.root}/index.html`);
  expect(await update(page)).toBe("redundant");
  await expectUnusedPartsToLoad(page);

  writeFileSync(`${site.root}/index.html`, nextPage);
  expect(await update(page)).toBe("installed");
});

test("updating one copy leaves another on the same origin alone", async ({ context, site }) => {
  const [outer, inner] = ["/tools/", "/tools/old/"];
  site.deploy(outer);
  const page = await visit(context, site.origin + outer);
  await rebuild(site.root + outer);
  site.deploy(inner);
  await (await visit(context, site.origin + inner)).close();

  expect(await update(page)).toBe("installed");
  await page.close();
  site.stop();
  expect(await cacheNames(await openNextBuild(context, site.origin + outer))).toHaveLength(2);
  await expectUnusedPartsToLoad(await visit(context, site.origin + inner));
});

test("the file that the command serves is never stored", async ({ context, serve }) => {
  const page = await visit(context, (await serve(["fixtures/neigh.pcap"])).href);
  await page.reload();
  await expect(partsOf(page).status).toContainText("neigh.pcap");
  const [name] = await cacheNames(page);
  const stored = await page.evaluate(
    async (name) =>
      (await (await caches.open(name)).keys()).map(({ url }) => new URL(url).pathname),
    name,
  );
  const built = readdirSync("dist/site", { recursive: true })
    .filter((file) => file.includes(".") && file !== "service-worker.js")
    .map((file) => `/${file}`);
  expect(stored.sort()).toEqual(built.sort());
});

test("Chromium finds it installable", async ({ playwright, launchOptions, site }, testInfo) => {
  site.deploy("/some/where");
  // The usual test context is a private window, where nothing can be installed.
  const context = await playwright.chromium.launchPersistentContext(
    testInfo.outputPath("profile"),
    launchOptions,
  );
  try {
    const page = await context.newPage();
    const devtools = await context.newCDPSession(page);
    const errors = async () =>
      (await devtools.send("Page.getInstallabilityErrors")).installabilityErrors;
    await page.goto(`${site.origin}/some/where/licenses.txt`);
    expect(await errors()).not.toEqual([]);
    await page.goto(`${site.origin}/some/where/`);
    await expect.poll(errors).toEqual([]);
    const { manifest } = await devtools.send("Page.getAppManifest");
    expect(manifest.startUrl).toBe(`${site.origin}/some/where/`);
  } finally {
    await context.close();
  }
});
