import AxeBuilder from "@axe-core/playwright";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, GETLINK, partsOf, test } from "./page.ts";

async function linkOf({ page, button }, scope?) {
  await button("Share").click();
  if (scope) await page.getByRole("dialog").getByRole("button", { name: scope }).click();
  await expect(page.getByRole("dialog")).toContainText("characters");
  return page.getByRole("textbox", { name: "Link" }).inputValue();
}

test("a link shows what its sender saw: filter, columns, numbers, names and field", async ({
  app,
  browser,
}) => {
  await app.upload("route.pcap");
  await app.filter.fill("RTA_TABLE == 1000");
  await expect(app.heading).toContainText("#34 ");
  await app.rows.nth(1).click();
  await app.field("RTA_OIF").click();
  await app.button("Add as column").click();
  await expect(app.list).toContainText("RTA_OIF");
  const seen = await app.rows.allTextContents();
  const link = await linkOf(app, /The filtered/);

  const reader = partsOf(
    await (await browser.newContext({ viewport: { width: 1440, height: 900 } })).newPage(),
  );
  await reader.page.goto(link);
  await expect(reader.rows).toHaveText(seen);
  await expect(reader.filter).toHaveValue("RTA_TABLE == 1000");
  await expect(reader.heading).toContainText("#35 ");
  await expect(reader.field("RTA_OIF")).toHaveAttribute("aria-selected", "true");
  await expect(reader.field("RTA_OIF")).toContainText("d0");
});

test("blanks keys and says so, and offers a file where a link is long", async ({ app, page }) => {
  await app.upload("generic.pcap");
  await linkOf(app, /^All/);
  await expect(page.getByRole("region", { name: "Secrets" })).toContainText(
    "WGDEVICE_A_PRIVATE_KEY",
  );
  await expect(
    page.getByRole("dialog").getByRole("img", { name: "warning" }).first(),
  ).toBeVisible();
  const download = page.waitForEvent("download");
  await app.button("As a file").click();
  const buffer = readFileSync(await (await download).path());
  await page.keyboard.press("Escape");
  await app.upload({ name: "received", mimeType: "application/octet-stream", buffer });
  await expect(app.status).toContainText("received");
  await app.filter.fill("WGDEVICE_A_PRIVATE_KEY");
  await expect(app.field("WGDEVICE_A_PRIVATE_KEY")).toContainText(
    Buffer.alloc(32).toString("base64"),
  );
});

test("opening a link keeps the paste and the copies, and a cut link says so", async ({
  app,
  page,
  site,
}) => {
  await app.button(/One route/).click();
  await app.button("Edit").click();
  await expect(app.button("Copy of #1")).toBeVisible();
  const link = await linkOf(app);
  await page.keyboard.press("Escape");

  await page.goto(`${site}#hex=${GETLINK.replaceAll(" ", "")}`);
  await expect(app.heading).toHaveText("RTM_GETLINK");
  await expect(app.button("Copy of #1")).toBeVisible();
  await app.button("Paste").click();
  await expect(app.box).toHaveValue(/^54000000/);
  await page.goto(link.slice(0, -40));
  await expect(page.getByRole("alert")).toContainText("cut short");
  await expect(app.heading).toHaveText("RTM_GETLINK");
});

test("a link is readable on a phone", async ({ app, browser }) => {
  await app.upload("route.pcap");
  await app.goTo(34);
  const phone = partsOf(
    await (
      await browser.newContext({ viewport: { width: 390, height: 844 }, isMobile: true })
    ).newPage(),
  );
  await phone.page.goto(await linkOf(app));
  await expect(phone.field("rtm_family")).toBeInViewport();
  await expect(phone.rows.first().getByRole("gridcell").last()).toBeInViewport({ ratio: 0.9 });
  await expect(phone.byte(0)).toBeInViewport();
  await phone.field("nlmsghdr").click();
  await expect(phone.detail.getByText(/CREATE seq \d+$/)).toBeInViewport({ ratio: 1 });
  await phone.button("Counts").click();
  await phone.button(/^RTM_NEWROUTE/).click();
  await expect(phone.tree).toBeVisible();
  expect(await phone.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

const linkBox = (page) => page.getByRole("textbox", { name: "Link" });

test("a conversation or a message takes along only a filter that hides none of it", async ({
  app,
  page,
}) => {
  async function received(filter, scope) {
    await app.filter.fill(filter);
    await expect(page).toHaveURL(new RegExp(`filter=${encodeURIComponent(filter)}`));
    await app.goTo(34);
    const reader = partsOf(await page.context().newPage());
    await reader.page.goto(await linkOf(app, scope));
    await expect(reader.heading).toContainText("RTM_NEWROUTE");
    await page.keyboard.press("Escape");
    return reader;
  }
  await app.upload("route.pcap");
  const whole = await received("role == request", /^Its conversation/);
  await expect(whole.filter).toHaveValue("");
  await expect(whole.rows).toHaveText([/request/, /notification/, /ack/]);
  await expect((await received("role == request", "This message")).filter).toHaveValue(
    "role == request",
  );
  await expect((await received("number > 10", /^Its conversation/)).filter).toHaveValue(
    "number > 10",
  );
  await expect((await received("role == request", /^All/)).filter).toHaveValue("role == request");
});

test("a loopback link says so, and a hosted copy is set once, changed and cleared", async ({
  app,
  page,
  site,
}) => {
  const elsewhere = [];
  await page.context().route(
    (url) => !url.href.startsWith(site),
    (route) => (elsewhere.push(route.request().url()), route.abort()),
  );
  const dialog = page.getByRole("dialog");
  const address = page.getByRole("textbox", { name: "Address of a hosted copy" });
  await app.button(/One route/).click();
  expect(await linkOf(app)).toContain(`${site}#share=`);
  await expect(dialog).toContainText("Only this machine opens this link");

  await app.button("Use a hosted copy").click();
  await address.fill("ftp://example.org/");
  await address.press("Enter");
  await expect(dialog.getByRole("alert")).toContainText("http:// or https://");
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
  await address.fill("example.org/nlscope#old");
  await address.press("Enter");
  await expect(linkBox(page)).toHaveValue(/^https:\/\/example\.org\/nlscope\/#share=[\w-]+$/);
  await expect(dialog).not.toContainText("Only this machine");

  await page.reload();
  expect(await linkOf(app)).toContain("https://example.org/nlscope/#share=");
  await app.button("Change").click();
  await expect(address).toHaveValue("https://example.org/nlscope/");
  await app.button("Clear").click();
  await expect(dialog).toContainText("Only this machine opens this link");
  await page.reload();
  expect(await linkOf(app)).toContain(`${site}#share=`);
  expect(elsewhere).toEqual([]);
});

test("a link from the page as a file says that only this machine opens it", async ({ page }) => {
  const file = pathToFileURL("dist/site/nlscope.html").href;
  await page.goto(`${file}#sample=route.txt`);
  expect(await linkOf(partsOf(page))).toContain(`${file}#share=`);
  await expect(page.getByRole("dialog")).toContainText("Only this machine opens this link");
});

test("with storage denied, a hosted copy holds until the page is left", async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  );
  await page.reload();
  await app.button(/One route/).click();
  await linkOf(app);
  await app.button("Use a hosted copy").click();
  await page.keyboard.type("https://example.org/\n");
  await expect(page.getByRole("dialog")).toContainText("does not let the page remember");
  await page.keyboard.press("Escape");
  expect(await linkOf(app)).toContain("https://example.org/#share=");
});

test("Markdown has the cause, hides what the link hides, and opens when pasted", async ({
  app,
  page,
  site,
}) => {
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await app.upload("route.pcap");
  await app.goTo(34);
  await linkOf(app);
  await page.getByRole("checkbox", { name: "Replace addresses" }).check();
  await app.button("Copy as Markdown").click();
  await expect(page.getByRole("dialog")).toContainText("Copied as Markdown");
  const replaced = await clipboard();
  expect(replaced).toMatch(/RTA_GATEWAY: \d/);
  expect(replaced).not.toContain("192.0.2.253");
  expect(replaced).not.toContain(site);

  await page.keyboard.press("Escape");
  await page.goto(`${site}#sample=refusals.pcap&message=26`);
  await expect(page.getByText("Fix:")).toBeVisible();
  await app.button("Copy").click();
  await page.getByRole("menuitem", { name: "Markdown" }).click();
  await expect.poll(clipboard).toMatch(/\*\*Fix:\*\*/);
  await page.keyboard.press("Control+v");
  await expect(app.box).toHaveValue(/^### /);
  await expect(page.getByRole("region", { name: "Message", exact: true })).toContainText(
    "A VLAN's MTU cannot exceed its parent's",
  );
  await expect(page.getByText(/^The sender shared/)).toBeVisible();
});

test("a link shows that it is loading, and never the empty page", async ({ app, page, site }) => {
  await app.button(/One route/).click();
  const link = await linkOf(app);
  const reader = partsOf(await page.context().newPage());
  await reader.page.addInitScript(() =>
    new MutationObserver(() => {
      if (document.querySelector("textarea")) window.sawPasteBox = true;
    }).observe(document, { childList: true, subtree: true }),
  );
  // The page's script is held back, and then the worker's.
  const held = [];
  await reader.page.route(/assets\/(index|worker)-.*\.js$/, (route) => void held.push(route));
  await reader.page.goto(link, { waitUntil: "commit" });
  for (const script of ["index", "worker"]) {
    await expect.poll(() => held[0]?.request().url()).toContain(`${site}assets/${script}-`);
    await expect(reader.page.getByRole("status")).toHaveText("Loading…");
    await expect(reader.page.getByRole("progressbar")).toBeVisible();
    await held.shift().continue();
  }
  await expect(reader.field("RTA_GATEWAY")).toBeVisible();
  await expect(reader.page.getByRole("progressbar")).toHaveCount(0);
  expect(await reader.page.evaluate(() => window.sawPasteBox)).toBeUndefined();
});

test("a link that does not open gives way to the paste box", async ({ page, site }) => {
  await page.goto(`${site}#share=AQ`);
  await expect(page.getByRole("alert")).toContainText("cut short");
  await expect(partsOf(page).box).toBeVisible();
});

test("a saved message keeps its family and its interface, and the dialog says how", async ({
  app,
  page,
}) => {
  await app.upload("wifi.pcap");
  await app.goTo(785);
  const seen = await app.field("NL80211_ATTR_IFINDEX").textContent();
  expect(seen).toContain("wlan");
  await app.list.press("Control+s");
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("button", { name: "This message" }).click();
  await expect(dialog).toContainText("1 lookup to name generic families");
  const download = page.waitForEvent("download");
  await dialog.getByRole("button", { name: "Save" }).click();
  const buffer = readFileSync(await (await download).path());
  await app.upload({ name: "saved", mimeType: "application/octet-stream", buffer });
  await expect(app.rows).toHaveText([/CTRL_CMD_NEWFAMILY/, /NL80211_CMD_TRIGGER_SCAN/]);
  await app.rows.last().click();
  await expect(app.field("NL80211_ATTR_IFINDEX")).toHaveText(seen);
});
