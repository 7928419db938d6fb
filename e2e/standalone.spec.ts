// The whole inspector as one file, opened from disk with the network off.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { inflateRawSync } from "node:zlib";
import { mergeTests } from "@playwright/test";
import sirv from "sirv";
import { attr, message, str } from "../src/testing/build.ts";
import { expect, GETLINK, OWN_LINK_SPEC, partsOf, test as withSite } from "./page.ts";
import { NLSCOPE, test as withServers, untilOffline } from "./servers.ts";
import { startWebKit, whyNoWebKit } from "./webkit.ts";

const EMPTY = "dist/site/nlscope.html";
const ROUTE = "public/samples/route.txt";

const nlscope = (...args) => spawnSync(NLSCOPE[0], [NLSCOPE[1], ...args], { encoding: "utf8" });

const test = mergeTests(withSite, withServers).extend({
  /** Has the command write a page. */
  // eslint-disable-next-line no-empty-pattern
  write: async ({}, use, testInfo) => {
    await use((...args) => {
      const file = testInfo.outputPath("bug #1.html");
      expect(nlscope("link", ...args, "--html", file)).toMatchObject({ status: 0, stdout: "" });
      return file;
    });
  },
  /** Opens a file in a fresh profile. The test fails at any request, violation or error there. */
  fromDisk: async ({ browser }, use) => {
    const [faults, contexts] = [[], []];
    await use(async (file, { fragment = "", prepare, ...options } = {}) => {
      const url = pathToFileURL(file).href;
      const context = await browser.newContext({
        offline: true,
        serviceWorkers: "allow",
        ...options,
      });
      contexts.push(context);
      context.on("request", (request) => {
        const asked = request.url().split("#")[0];
        if (asked !== url && !asked.startsWith("blob:")) faults.push(`request for ${asked}`);
      });
      context.on("console", (line) => faults.push(line.text()));
      context.on("weberror", (error) => faults.push(error.error().message));
      await context.addInitScript(() =>
        addEventListener("securitypolicyviolation", (event) =>
          console.error(`violation of ${event.violatedDirective}`),
        ),
      );
      if (prepare) await context.addInitScript(prepare);
      const page = await context.newPage();
      await page.goto(url + fragment);
      return { ...partsOf(page), faults };
    });
    for (const context of contexts) await context.close();
    expect(faults).toEqual([]);
  },
});

async function saved({ page, button }, name) {
  const download = page.waitForEvent("download");
  await button(name).click();
  const file = test.info().outputPath(`${Math.random()}-${(await download).suggestedFilename()}`);
  await (await download).saveAs(file);
  return file;
}

async function sharedAsPage(app, scope?) {
  await app.button("Share").click();
  if (scope) await app.page.getByRole("dialog").getByRole("button", { name: scope }).click();
  const file = await saved(app, "As a page");
  await app.page.keyboard.press("Escape");
  return file;
}

function changed(file, change) {
  const copy = test.info().outputPath(`${Math.random()}.html`);
  writeFileSync(copy, change(readFileSync(file, "utf8")));
  return copy;
}

const withoutShare = (page) => page.replace(/nlscope-page#share=[^"]+/, "");

/** What a page's share unpacks to, found as docs/links.md says. */
function contentOf(file) {
  const [, digits] = /nlscope-page#share=([^"]+)/.exec(readFileSync(file, "utf8"));
  return inflateRawSync(Buffer.from(digits, "base64url").subarray(12));
}

test("a route's page is small, and decodes in a worker that its policy binds", async ({
  write,
  fromDisk,
  host,
}) => {
  const file = write(ROUTE);
  expect(statSync(file).size).toBeLessThan(1_500_000);
  const text = readFileSync(file, "latin1");
  expect(text).toMatch(/^[\n\t -~]+$/);
  expect(/"Content-Security-Policy" content="([^"]+)/.exec(text)[1]).toMatch(
    /^default-src 'none'; script-src( 'sha256-\S+')+; worker-src blob:; style-src( 'sha256-\S+')+; img-src data:; base-uri 'none'; form-action 'none'$/,
  );
  for (const name of ["nlscope", "react-dom", "fzstd", "yaml"])
    expect(text).toMatch(new RegExp(`^(## )?${name},?\n[^#]*Copyright`, "m"));

  const { page, field, faults } = await fromDisk(file);
  await expect(field("RTA_GATEWAY")).toContainText("192.0.2.253");
  expect(faults).toEqual([]);

  const { origin, requests } = await host((_, response) => response.end());
  await page.context().setOffline(false);
  for (const scope of [page, page.workers()[0]]) {
    const tried = await scope.evaluate(async (url) => {
      const violations = [];
      addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI));
      // Code that the test hands in may evaluate text, and code that a timer runs may not.
      setTimeout("self.hasRun = true");
      await fetch(url, { mode: "no-cors" }).catch(() => undefined);
      while (violations.length < 2) await new Promise((resolve) => setTimeout(resolve, 20));
      return { violations: violations.sort(), hasRun: "hasRun" in self };
    }, `${origin}/`);
    expect(tried).toEqual({ violations: ["eval", `${origin}/`], hasRun: false });
  }
  expect(requests).toEqual([]);
  await page.close();
  expect(faults.splice(0).join()).toContain("violation of connect-src");
});

test("the dialog's page has no keys, shares itself again, and opens as input", async ({
  app,
  fromDisk,
}) => {
  await app.upload("generic.pcap");
  await app.filter.fill("WGDEVICE_A_PRIVATE_KEY");
  const shown = await app.field("WGDEVICE_A_PRIVATE_KEY").textContent();
  const key = Buffer.from(
    /[\w+/]{43}=/.exec(shown.replace("WGDEVICE_A_PRIVATE_KEY", ""))[0],
    "base64",
  );
  expect(readFileSync("fixtures/generic.pcap").includes(key)).toBe(true);
  const first = await sharedAsPage(app, /The filtered/);
  expect(contentOf(first).includes("wg0")).toBe(true);
  expect(contentOf(first).includes(key)).toBe(false);

  const reader = await fromDisk(first);
  const blank = Buffer.alloc(32).toString("base64");
  await expect(reader.field("WGDEVICE_A_PRIVATE_KEY")).toContainText(blank);
  await expect(reader.filter).toHaveValue("WGDEVICE_A_PRIVATE_KEY");
  await reader.upload("route.pcap");
  await expect(reader.status).toContainText("route.pcap");
  await reader.goTo(34);
  const second = await sharedAsPage(reader);
  expect(withoutShare(readFileSync(second, "utf8")) === readFileSync(EMPTY, "utf8")).toBe(true);
  await expect((await fromDisk(second)).heading).toContainText("#34 RTM_NEWROUTE");

  await app.upload({ name: "bug.html", mimeType: "text/html", buffer: readFileSync(second) });
  await expect(app.heading).toContainText("#34 RTM_NEWROUTE");
  await app.page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    readFileSync(first, "utf8"),
  );
  await app.page.keyboard.press("Control+v");
  await expect(app.field("WGDEVICE_A_PRIVATE_KEY")).toContainText(blank);
});

test("text from a capture, a file's name, a filter or a spec stays text", async ({
  write,
  fromDisk,
}, testInfo) => {
  const hostile = `</script><!--'"><img src=x onerror=alert(1)>$&`;
  const [input, spec] = [".txt", ".yaml"].map((end) => testInfo.outputPath(`"><!--<script>${end}`));
  writeFileSync(
    input,
    message({ type: 18, flags: 0x301 }, "00".repeat(16), attr(29, str(hostile))),
  );
  writeFileSync(
    spec,
    OWN_LINK_SPEC.replace("u32", () => `string, doc: ${JSON.stringify(hostile)}`),
  );
  const filter = JSON.stringify(hostile);
  const file = write(input, "--protocol", "route", "--spec", spec, "--filter", filter);
  expect(withoutShare(readFileSync(file, "utf8")) === readFileSync(EMPTY, "utf8")).toBe(true);

  const reader = await fromDisk(file);
  await expect(reader.filter).toHaveValue(filter);
  await reader.field("IFLA_EXT_MASK").click();
  await expect(reader.tree).toContainText("<img src=x onerror=alert(1)>$&");
  await expect(reader.detail).toContainText(hostile);
  await expect(reader.page.locator("main img")).toHaveCount(0);
});

test("the address, Back, a reload and a new worker keep the messages", async ({
  write,
  fromDisk,
}) => {
  const app = await fromDisk(write("fixtures/route.pcap"), { fragment: "#message=35" });
  const { page } = app;
  await expect(app.heading).toContainText("#35 ");
  await app.filter.fill("IFLA_IFNAME");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/filter=IFLA_IFNAME/);
  await page.reload();
  await expect(app.filter).toHaveValue("IFLA_IFNAME");
  await expect(app.field("IFLA_IFNAME")).toBeVisible();
  await page.goBack();
  await expect(app.heading).toContainText("#35 ");

  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect(page.getByRole("alert")).toContainText("was started again");
  await app.goTo(34);

  await app.button("nlscope").click();
  await app.box.fill(GETLINK);
  await expect(page).toHaveURL(/html$/);
  await page.reload();
  await expect(app.heading).toHaveText("RTM_GETLINK");
  await app.button("nlscope").click();
  await app.button("Back to the shared messages").click();
  await app.goTo(34);

  await page.goto(`${page.url().split("#")[0]}#live=token`);
  await expect(page.getByRole("alert")).toContainText("asks no server");
});

test("the empty page is the whole inspector", async ({ fromDisk }) => {
  const app = await fromDisk(EMPTY);
  const { page } = app;
  await app.box.fill(readFileSync("fixtures/connector.hex", "utf8"));
  await expect(app.list).toContainText("connector");

  await app.button("nlscope").click();
  await app.button(/^Refusals/).click();
  await expect(page.getByRole("group", { name: "Refusal" })).toContainText("Raise eth0's MTU");
  await app.button("State").click();
  await expect(page.getByRole("region", { name: "State" })).toContainText("eth0");
  await app.button("Edit").click();
  await expect(app.button(/^Copy of #/).first()).toBeVisible();

  await app.upload({ name: "mine.yaml", mimeType: "", buffer: Buffer.from(OWN_LINK_SPEC) });
  await expect(page.getByRole("list", { name: "Your specs" })).toContainText("mine.yaml");
  await expect(page.getByRole("list", { name: "Your specs" })).toContainText("rt-link");
  await page.reload();
  await app.button("Paste").click();
  await app.box.fill(GETLINK);
  await expect(app.heading).toHaveText("RT_LINK_CMD_MINE");
});

test("a bundled spec shows in the editor, where a copy of it has no problems", async ({
  write,
  fromDisk,
}) => {
  const { page, field, button } = await fromDisk(write(ROUTE));
  await field("RTA_GATEWAY").click();
  await button("Show in spec").click();
  await expect(page.locator(".cm-activeLine")).toContainText("name: gateway");
  await expect(page.locator(".cm-editor")).toHaveCSS("font-size", "12px");
  await button("Edit a copy").click();
  await expect(page.getByRole("status", { name: "Problems" })).toHaveText("No problems.");
});

test("where storage is denied, the messages open and a spec says that it will not last", async ({
  write,
  fromDisk,
}) => {
  const app = await fromDisk(write(ROUTE), {
    prepare: () => {
      for (const name of ["indexedDB", "localStorage", "sessionStorage"])
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException("denied", "SecurityError");
          },
        });
    },
  });
  await expect(app.field("RTA_GATEWAY")).toBeVisible();
  expect(contentOf(await sharedAsPage(app)).includes("cubic")).toBe(true);
  await app.upload({ name: "mine.yaml", mimeType: "", buffer: Buffer.from(OWN_LINK_SPEC) });
  await expect(app.page.getByText("last only until this tab closes")).toBeVisible();
});

test("a page that cannot run says why, and still gives its messages", async ({
  write,
  fromDisk,
}) => {
  const file = write(ROUTE);
  const cut = changed(file, (text) => text.slice(0, text.length / 2));
  const damaged = changed(file, (text) => text.replace(/^[\w+/]{960}\n/m, ""));
  const cutEarly = changed(file, (text) => text.slice(0, text.indexOf("<script") + 100));
  for (const [broken, reason] of [
    [cut, /cut short: \d\d% of it/],
    [damaged, /damaged: its checksum/],
    [cutEarly, /the file was cut short or changed/],
  ]) {
    await expect((await fromDisk(broken)).page.getByText(reason)).toBeVisible();
    expect(nlscope("decode", broken).stdout).toContain("RTA_GATEWAY: 192.0.2.253");
  }
  const { page } = await fromDisk(file, { javaScriptEnabled: false });
  await expect(page.locator("noscript p")).toBeVisible();
});

test("a page runs and is read after an editor or the browser saved it again", async ({
  write,
  fromDisk,
}) => {
  const file = write(ROUTE);
  const { page, field } = await fromDisk(file);
  await expect(field("RTA_GATEWAY")).toBeVisible();
  const rendered = await page.content();
  for (const copy of [
    changed(file, (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")),
    changed(file, () => rendered),
  ]) {
    const reader = await fromDisk(copy);
    await expect(reader.page).toHaveURL(/#file=/);
    await reader.field("RTA_GATEWAY").click();
    await expect(reader.detail).toContainText("offset 36");
    // The policy refuses the style attributes of the screen that was saved.
    expect(reader.faults.splice(0).filter((fault) => !fault.includes("style-src"))).toEqual([]);
    expect(nlscope("decode", copy).stdout).toContain("RTA_GATEWAY: 192.0.2.253");
  }
  const { data } = await (await page.context().newCDPSession(page)).send("Page.captureSnapshot");
  const singleFile = changed(file, () => data);
  expect(nlscope("decode", singleFile).stdout).toContain("RTA_GATEWAY: 192.0.2.253");
});

test("the command writes a page beside a share file, and names what stops it", ({
  write,
}, testInfo) => {
  const shareFile = testInfo.outputPath("bug.nlscope");
  const file = write(ROUTE, "--output", shareFile);
  expect(contentOf(file)).toEqual(inflateRawSync(readFileSync(shareFile).subarray(22)));

  const folder = testInfo.outputPath("missing");
  for (const [args, status, reason] of [
    [["link", ROUTE, "--html", `${folder}/bug.html`], 1, `there is no folder ${folder}`],
    [["link", ROUTE, "--html", testInfo.outputDir], 1, "it is a folder"],
    [["link", ROUTE, "--html", folder, "--output", folder], 2, "the same file"],
    [["decode", EMPTY], 1, "with no messages in it"],
    [["decode", "dist/site/index.html"], 1, "This is a web page"],
  ])
    expect(nlscope(...args)).toMatchObject({ status, stderr: expect.stringContaining(reason) });
  expect(existsSync(folder)).toBe(false);
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the site makes pages with its server gone, and shows the empty one", async ({
    page,
    host,
    fromDisk,
  }) => {
    const { origin, stop } = await host(sirv("dist/site"));
    const app = partsOf(page);
    await page.goto(origin);
    await untilOffline(page);
    stop();
    const empty = await saved(app, "Save nlscope as one file");
    expect(readFileSync(empty).equals(readFileSync(EMPTY))).toBe(true);
    await app.box.fill(GETLINK);
    await expect((await fromDisk(await sharedAsPage(app))).heading).toHaveText("RTM_GETLINK");

    await page.goto(`${origin}/nlscope.html#sample=route.txt`);
    await expect(app.field("RTA_GATEWAY")).toBeVisible();
  });
});

test("the command's policy lets the empty page run", async ({ page, serve }) => {
  await page.goto(new URL("nlscope.html#sample=route.txt", await serve([])).href);
  await expect(partsOf(page).field("RTA_GATEWAY")).toBeVisible();
});

test("a host without the empty page is named as the cause", async ({ app, page }) => {
  await page.route("**/nlscope.html", (route) => route.fulfill({ status: 404 }));
  await app.button("Save nlscope as one file").click();
  await expect(page.getByText("The server does not have this file")).toBeVisible();
  await page.route("**/nlscope.html", (route) => route.fulfill({ path: "dist/site/index.html" }));
  await app.button("Save nlscope as one file").click();
  await expect(page.getByText("sent another page in its place")).toBeVisible();
});

test("in WebKit too, a page shows its messages and reads files", async ({ write }) => {
  test.skip(whyNoWebKit() !== undefined, whyNoWebKit());
  const webKit = await startWebKit();
  const shown = (text) => webKit.find(`//*[contains(text(), "${text}")]`);
  try {
    await webKit.goto(pathToFileURL(write(ROUTE)).href);
    await shown("RTA_GATEWAY");
    // Larger than one piece of a file that the page reads for its worker.
    await webKit.evaluate((hex) => {
      const message = Uint8Array.from(hex.match(/\w\w/g), (byte) => parseInt(byte, 16));
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(Array(250).fill(new Blob(Array(1000).fill(message))), "raw"));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    }, GETLINK);
    await webKit.find('//footer[contains(., "250,000 messages")]');
    expect(await webKit.evaluate(() => document.querySelector("[role=alert]"))).toBeNull();
  } finally {
    webKit.stop();
  }
});
