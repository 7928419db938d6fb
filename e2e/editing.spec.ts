import { readFileSync } from "node:fs";
import { expect, GETLINK, test } from "./page.ts";

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

async function setValue(app, name, text) {
  await app.field(name).dblclick();
  await app.page.getByRole("textbox", { name: "Value" }).fill(text);
  await app.page.keyboard.press("Enter");
}

test("repairs the two-byte IFLA_MTU in a copy, and its finding goes", async ({ app, page }) => {
  const refusal = page.getByRole("group", { name: "Refusal" });
  await app.upload("errors.pcap");
  await app.filter.fill("seq == 101 && role == request");
  await expect(refusal).toContainText("IFLA_MTU takes 4 bytes");
  await setValue(app, "IFLA_MTU", "1400");
  await expect(app.findings).toBeHidden();
  await expect(app.lit("value")).toHaveText(["78", "05", "00", "00"]);
  await expect(app.field("ifi_index")).toContainText("d0");

  await page.keyboard.press("Control+z");
  await expect(app.findings).toContainText("IFLA_MTU takes 4 bytes");
  await app.button("Redo").click();
  await app.button("Compare").click();
  await expect(page.getByRole("table", { name: "Differences" })).toContainText(/IFLA_MTU.*1400/);
  await app.button("Selected message").click();
  await expect(refusal).toContainText("IFLA_MTU takes 4 bytes");
});

test("refuses in place a value that does not fit", async ({ app, page }) => {
  await app.button(/One route/).click();
  await setValue(app, "rtm_dst_len", "300");
  await expect(
    page.getByRole("dialog", { name: "Edit the value" }).getByRole("alert"),
  ).toContainText("255");
  await page.keyboard.press("Escape");
  await expect(app.field("rtm_dst_len")).toContainText("16");
});

test("builds a route from nothing, and copies it", async ({ app, page }) => {
  await app.button("Build a message").click();
  await page.getByRole("option", { name: /RTM_NEWROUTE/ }).click();
  await app.field("rtm_family").dblclick();
  await page.getByRole("option", { name: /^AF_INET 2$/ }).click();
  await expect(app.field("rtm_family")).toContainText("AF_INET");
  await setValue(app, "rtm_dst_len", "8");
  await expect(app.field("rtm_dst_len")).toContainText("8");
  for (const [name, value] of [
    ["RTA_GATEWAY", "192.0.2.1"],
    ["RTA_DST", "10.0.0.0"],
    ["RTA_OIF", "3"],
  ]) {
    await app.button("Add attribute").click();
    await page.getByRole("option", { name: new RegExp(`^${name} `) }).click();
    await setValue(app, name, value);
    await expect(app.field(name)).toContainText(value);
  }
  await page.keyboard.press("Delete");
  await expect(app.field("RTA_OIF")).toBeHidden();
  await expect(app.field("RTA_DST")).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("Alt+ArrowUp");
  await expect(app.tree.getByRole("treeitem").last()).toContainText("RTA_GATEWAY");

  await app.button("Copy").click();
  await page.getByRole("menuitem", { name: "Hex", exact: true }).click();
  await expect(async () =>
    expect((await clipboard(page)).replace(/\s/g, "")).toMatch(
      /^2c00000018000506.{16}0208.{20}080001000a00000008000500c0000201$/,
    ),
  ).toPass();

  await page.reload();
  await expect(app.field("RTA_GATEWAY")).toContainText("192.0.2.1");
});

test("bytes typed into the hex dump stay as typed, even when wrong", async ({ app, page }) => {
  await app.box.fill(GETLINK);
  await app.byte(32).click();
  await page.keyboard.type("0c00");
  await expect(app.findings).toContainText("The length of IFLA_EXT_MASK is 12");
  await app.byte(0).click();
  await page.keyboard.type("20");
  await expect(app.findings).toContainText("nlmsg_len is 32, but the message has 40 bytes");
  await expect(app.box).toHaveValue(GETLINK);
});

test("copies a run of bytes as code", async ({ app, page }) => {
  await app.box.fill(GETLINK);
  await app.byte(8).dragTo(app.byte(11));
  await app.byte(9).click({ button: "right" });
  await page.getByRole("menuitem", { name: "Rust" }).click();
  await expect(async () =>
    expect(await clipboard(page)).toContain("0x34, 0x0e, 0xf9, 0x5a"),
  ).toPass();
});

test("saves the filtered messages as a capture that opens again", async ({ app, page }) => {
  await app.upload("route.pcap");
  await app.filter.fill("errno");
  await expect(app.status).toContainText(" of 241");
  const count = await app.rows.count();
  await app.button("Save").click();
  const download = page.waitForEvent("download");
  await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();
  const buffer = readFileSync(await (await download).path());
  await app.upload({ name: "saved", mimeType: "application/octet-stream", buffer });
  await expect(app.status).toContainText(`saved${count} messagespcapng`);
});

test("a click outside closes the value editor, and Edit hands the focus to the tree", async ({
  app,
  page,
}) => {
  await app.box.fill(GETLINK);
  await app.field("nlmsg_seq").dblclick();
  await expect(page.getByRole("textbox", { name: "Value" })).toBeFocused();
  await app.status.getByText("Pasted text").click();
  await expect(page.getByRole("textbox", { name: "Value" })).toBeHidden();
  await app.button("Edit").press("Enter");
  await expect(app.tree).toBeFocused();
  await app.button("Selected message").click();
  await app.button("Edit").click();
  await expect(app.button("Copy of #1 (2)")).toBeVisible();
});
