import { expect, test } from "./page.ts";

const card = (page) => page.getByRole("group", { name: "Refusal" });

test("the Refusals sample opens on a cause, with its field lit and its evidence a click away", async ({
  app,
  page,
}) => {
  await app.button(/^Refusals/).click();
  await expect(card(page)).toContainText("this asks for 9000, and eth0 has 1500");
  await expect(card(page)).toContainText("Fix: Raise eth0's MTU");
  await expect(app.field("IFLA_MTU")).toHaveAttribute("aria-selected", "true");
  await expect(app.lit("header")).toHaveText(["08", "00", "04", "00"]);
  await expect(app.rows.filter({ hasText: "ERANGE: A VLAN's MTU" })).toHaveCount(1);
  await app.button("request #25").click();
  await expect(app.field("IFLA_MTU")).toHaveAttribute("aria-selected", "true");
  await card(page).getByRole("button", { name: "message 8" }).click();
  await expect(app.heading).toContainText("#8 RTM_NEWLINK");
});

test("one panel lists every refusal, and keeps the probes apart", async ({ app, page }) => {
  await app.upload("refusals.pcap");
  await app.button("Refusals").click();
  const panel = page.getByRole("region", { name: "Refusals" });
  await expect(panel.getByRole("listitem")).toHaveCount(49);
  await panel.getByRole("button", { name: /198\.51\.100\.77 is on no connected subnet/ }).click();
  await expect(app.field("RTA_GATEWAY")).toHaveAttribute("aria-selected", "true");
  await panel.getByRole("button", { name: /probes/ }).click();
  await expect(card(page)).toContainText("A probe");
  await expect(app.rows.first()).toContainText("as meant");
  await expect(page.locator(".message-row.error")).toHaveCount(0);
});

test("a capture with no refusal has no button for them", async ({ app }) => {
  await app.upload("nlctrl.pcap");
  await expect(app.button("Findings")).toBeVisible();
  await expect(app.button("Refusals")).toBeHidden();
});

test("the link of a refused request carries the cause", async ({ app, page }) => {
  await app.upload("refusals.pcap");
  await app.goTo(282);
  await app.button("Share").click();
  const link = page.getByRole("textbox", { name: "Link" });
  await expect(link).toHaveValue(/#share=/);
  const address = await link.inputValue();
  await page.goto("about:blank");
  await page.goto(address);
  await expect(card(page)).toContainText("eth0 has 1500 (message 8)");
});

test("one pasted request is told what the kernel will refuse", async ({ app, page }) => {
  // RTM_NEWROUTE of 10.9.1.64/24 dev 3.
  await app.box.fill(
    "2c000000 18000506 01000000 00000000 02180000 fe03fd01 00000000 08000100 0a090140 08000400 03000000",
  );
  await expect(page.getByRole("list", { name: "Findings" })).toContainText("10.9.1.0/24");
});
