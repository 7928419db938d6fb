import { expect, test } from "./page.ts";

test("completes, filters, and goes back", async ({ app, page }) => {
  await app.upload("route.pcap");
  await app.goTo(34);
  await app.filter.pressSequentially("rtm_prot");
  await expect(page.getByRole("option")).toHaveText([/^rtm_protocol/]);
  await page.keyboard.press("Tab");
  await app.filter.pressSequentially("== bg");
  await page.getByRole("option", { name: /RTPROT_BGP/ }).click();
  await page.keyboard.press("Enter");
  // The log adds one such route, and the kernel announces its coming and its going.
  await expect(app.rows).toHaveCount(3);
  await expect(app.rows.first()).toContainText("blackhole 10.40.1.0/24 proto bgp");
  await expect(page).toHaveURL(/#filter=rtm_protocol%20%3D%3D%20RTPROT_BGP%20&message=45$/);

  await page.goBack();
  await expect(app.filter).toHaveValue("");
  await expect(app.heading).toContainText("#34 ");
  await page.goForward();
  await expect(app.rows).toHaveCount(3);
});

test("points at the column of a mistake, and keeps the list", async ({ app, page }) => {
  await app.upload("route.pcap");
  await app.filter.fill("seq > 0 && RTA_GATEWAI == 192.0.2.1");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText(
    'Column 12: no field is named "RTA_GATEWAI"; did you mean "RTA_GATEWAY"?',
  );
  await expect(app.status).toContainText("241 messages");
});

test("filters on a field of the tree, and adds one as a column", async ({ app, page }) => {
  await app.upload("route.pcap");
  await app.goTo(34);
  await app.field("RTAX_MTU").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Filter on this" }).click();
  await expect(app.filter).toHaveValue("RTAX_MTU == 1400");
  await app.field("RTAX_CC_ALGO").click();
  await expect(app.detail).toContainText("cc-algo");
  await app.button("Add as column").click();
  await expect(app.list.getByRole("columnheader", { name: "RTAX_CC_ALGO" })).toBeVisible();
  await expect(
    app.rows.first().getByRole("gridcell", { name: "cubic", exact: true }),
  ).toBeVisible();
});

test("a drag on the overview and a click on a count each narrow the list", async ({
  app,
  page,
}) => {
  await app.upload("route.pcap");
  const { x, y, width } = await page.getByRole("img", { name: "Messages over time" }).boundingBox();
  await page.mouse.move(x + width / 2, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + width - 1, y + 10);
  await page.mouse.up();
  await expect(app.filter).toHaveValue(/^time >= 1\.8\d+ && time <= 3\.6\d+$/);
  await app.button("Counts").click();
  await app.button(/^ESRCH 1$/).click();
  await expect(app.rows).toHaveText([/ESRCH: .*2001:db8:dead::\/48/]);
});

test("an address opens a sample with its filter and selection", async ({ app, page, site }) => {
  await page.goto("about:blank");
  await page.goto(`${site}#sample=route.pcap&filter=errno&message=71`);
  await expect(app.filter).toHaveValue("errno");
  await expect(app.list.getByRole("row", { selected: true })).toContainText("EEXIST");
});

test("scrolls and sorts a list taller than a browser lets an element be", async ({ app, page }) => {
  // Two million bare RTM_GETLINK dump requests: 44 million pixels of rows.
  const buffer = Buffer.alloc(
    16 * 2_000_000,
    Buffer.from("10000000120001030000000000000000", "hex"),
  );
  await app.upload({ name: "many", mimeType: "application/octet-stream", buffer });
  await expect(app.status).toContainText("2,000,000 messages", { timeout: 60_000 });
  await app.list.evaluate((list) => list.scrollTo({ top: list.scrollHeight }));
  await expect(app.rows.last()).toContainText("2000000");
  await expect(app.rows.last()).toBeInViewport();
  await app.goTo(1_234_567);
  await expect(app.list.getByRole("row", { selected: true })).toBeInViewport();
  await app.button("No.").click();
  await expect(app.list.getByRole("columnheader", { name: "No." })).toHaveAttribute(
    "aria-sort",
    "ascending",
  );
  await app.button("No.").click();
  await expect(app.list.getByRole("columnheader", { name: "No." })).toHaveAttribute(
    "aria-sort",
    "descending",
  );
  await page.keyboard.press("Control+Home");
  await expect(app.heading).toContainText("#2000000 ");
});

test("Tab completes before the suggestions are there, and the box empties for another capture", async ({
  app,
  page,
}) => {
  await app.upload("route.pcap");
  await expect(app.status).toContainText("241 messages");
  // Both in one task, so that no answer of the worker's comes between.
  await app.filter.evaluate((box) => {
    box.focus();
    document.execCommand("insertText", false, "rtm_prot");
    box.dispatchEvent(new KeyboardEvent("keydown", { key: "Tab", bubbles: true }));
    document.execCommand("insertText", false, "==");
  });
  await expect(app.filter).toHaveValue("rtm_protocol ==");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("Column");
  await app.upload("neigh.pcap");
  await expect(app.status).toContainText("neigh.pcap");
  await expect(app.filter).toHaveValue("");
});
