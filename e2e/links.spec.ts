import { readFileSync } from "node:fs";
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
  await expect(page.getByRole("dialog")).toContainText(
    /Blanked in the bytes: .*WGDEVICE_A_PRIVATE_KEY/,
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
