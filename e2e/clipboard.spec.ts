// Copying where browsers make it hard: on plain http, and in WebKit.
import { chromium, expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import sirv from "sirv";
import { findChromium, QUIET_FLAGS } from "../scripts/chromium.js";
import { partsOf } from "./page.ts";
import { test } from "./servers.ts";
import { startWebKit, whyNoWebKit } from "./webkit.ts";

/** No secure origin. Each browser is told to find it at the test's own server. */
const PLAIN = "http://nlscope.test";
const ROUTE = readFileSync("public/samples/route.txt", "utf8").replace(/\s/g, "");
/** The worker's code for copying, which is downloaded on demand. */
const TOOLS = /assets\/sharing-/;

/** Serves the site, also as a proxy. What `held` matches waits for `release`. */
async function serveSite(host, held?) {
  const files = sirv("dist/site");
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const server = await host(async (request, response) => {
    request.url = request.url.replace(PLAIN, "");
    if (held?.test(request.url)) await released;
    files(request, response);
  });
  return { ...server, address: new URL(server.origin).host, release };
}

test.describe("in Chromium on plain http", () => {
  let browser;
  test.afterEach(() => browser.close());

  async function visit({ address, origin }) {
    const args = [...QUIET_FLAGS, `--host-resolver-rules=MAP nlscope.test ${address}`];
    browser = await chromium.launch({ executablePath: findChromium(), channel: "chromium", args });
    const context = await browser.newContext({ permissions: ["clipboard-read"] });
    const [reader, page] = [await context.newPage(), await context.newPage()];
    await reader.goto(`${origin}/icon.svg`);
    await page.goto(`${PLAIN}/`);
    expect(await page.evaluate(() => navigator.clipboard)).toBeUndefined();
    return {
      ...partsOf(page),
      clipboard: () => reader.evaluate(() => navigator.clipboard.readText()),
    };
  }

  test("a button, a menu, a key and a dialog all copy", async ({ host }) => {
    const { page, button, field, tree, clipboard } = await visit(await serveSite(host));
    await button(/^Copy the commands: Watch/).click();
    await expect.poll(clipboard).toBe("nlscope run -- ip route show");

    await button(/One route/).click();
    await button("Copy").click();
    await page.getByRole("menuitem", { name: "Hex", exact: true }).click();
    await expect.poll(clipboard).toBe(ROUTE);

    await field("RTA_GATEWAY").click();
    await expect(field("RTA_GATEWAY")).toHaveAttribute("aria-selected", "true");
    await page.keyboard.press("Control+c");
    await expect.poll(clipboard).toBe("192.0.2.253");
    await expect(tree).toBeFocused();

    await button("Share").click();
    await button("Copy link").click();
    await expect.poll(clipboard).toContain(`${PLAIN}/#share=`);
    await expect(page.getByRole("dialog")).toContainText("Copied the link");
    await expect(page.getByRole("dialog")).not.toContainText("Only this machine");
    await button("Copy as Markdown").click();
    await expect.poll(clipboard).toContain(`[Open in nlscope](${PLAIN}/#share=`);
  });

  test("a copy that the browser refuses is offered again, and then as a file", async ({ host }) => {
    const { page, button } = await visit(await serveSite(host));
    await button(/One route/).click();
    await page.evaluate(() => (document.execCommand = () => false));
    await button("Copy").click();
    await page.getByRole("menuitem", { name: "Hex", exact: true }).click();
    await button("Copy now").click();
    const download = page.waitForEvent("download");
    await button("Download instead").click();
    expect(readFileSync(await (await download).path(), "utf8")).toBe(ROUTE);
  });
});

test.describe("in WebKit", () => {
  test.skip(whyNoWebKit() !== undefined, whyNoWebKit());
  let webkit;
  test.afterEach(() => webkit?.stop());

  const button = (name) => `//button[normalize-space()="${name}"][not(@disabled)]`;

  async function copyFromMenu(item) {
    await webkit.click(button("Copy"));
    await webkit.click(`//*[@role="menuitem"][.="${item}"]`);
  }

  async function copyGatewayByKey() {
    const gateway = '//*[@role="treeitem"][contains(., "RTA_GATEWAY")]';
    await webkit.click(gateway);
    await webkit.find(`${gateway}[@aria-selected="true"]`);
    await webkit.pressWithControl("c");
  }

  const expectCopied = (text) => expect.poll(webkit.clipboard, { timeout: 30_000 }).toMatch(text);

  async function copyInDialog(base) {
    await webkit.click(button("Share"));
    await webkit.click(button("Copy link"));
    await expectCopied(new RegExp(`^${base}/#share=`));
    await webkit.click(button("Copy as Markdown"));
    await expectCopied("RTA_GATEWAY: 192.0.2.253");
  }

  for (const [first, copy, text] of [
    ["a menu", () => copyFromMenu("Hex"), ROUTE],
    ["a menu's Markdown", () => copyFromMenu("Markdown"), "RTA_GATEWAY: 192.0.2.253"],
    ["a key", copyGatewayByKey, /^192\.0\.2\.253$/],
  ])
    test(`the first copy, by ${first}, waits for a download`, async ({ host }) => {
      const { origin, requests, release } = await serveSite(host, TOOLS);
      webkit = await startWebKit();
      await webkit.goto(`${origin}/#sample=route.txt`);
      await copy();
      await expect.poll(() => requests.some((url) => TOOLS.test(url))).toBe(true);
      release();
      await expectCopied(text);
      await copyInDialog(origin);
    });

  test("on plain http, a menu, a key and a dialog all copy", async ({ host }) => {
    const { address, requests } = await serveSite(host);
    webkit = await startWebKit({ httpProxy: address });
    await webkit.goto(`${PLAIN}/#sample=route.txt`);
    expect(await webkit.evaluate(() => "clipboard" in navigator)).toBe(false);
    // WebKit gives such a page a second, so the code must come before it is asked for.
    await expect.poll(() => requests.some((url) => TOOLS.test(url))).toBe(true);
    await copyInDialog(PLAIN);
    await webkit.click('//button[@aria-label="Close"]');
    await copyFromMenu("Hex");
    await expectCopied(ROUTE);
    await copyGatewayByKey();
    await expectCopied(/^192\.0\.2\.253$/);
  });
});
