import { attr, message, u32 } from "../src/testing/build.ts";
import { expect, GETLINK, test } from "./page.ts";

test("decodes a paste at once, and gives a single message all the room", async ({ app }) => {
  await app.box.fill(GETLINK);
  await expect(app.heading).toHaveText("RTM_GETLINK");
  await expect(app.field("nlmsg_flags")).toContainText("NLM_F_REQUEST|NLM_F_DUMP");
  await expect(app.field("nlmsg_seq")).toContainText("1526271540");
  await expect(app.field("ifi_family")).toContainText("AF_PACKET");
  await expect(app.field("IFLA_EXT_MASK")).toContainText("RTEXT_FILTER_VF");
  await expect(app.list).toBeHidden();
  await expect(app.box).toBeFocused();
});

test("follows the selection from tree to hex and back", async ({ app }) => {
  await app.button(/One route/).click();
  await app.field("RTAX_CC_ALGO").click();
  await expect(app.lit("header")).toHaveText(["09", "00", "10", "00"]);
  await expect(app.lit("value")).toHaveText(["63", "75", "62", "69", "63"]);
  await expect(app.lit("padding")).toHaveCount(3);
  await expect(app.detail).toContainText("metrics.cc-algo");
  await expect(app.detail).toContainText("offset 72");

  await app.field("RTA_METRICS").dblclick();
  await expect(app.field("RTAX_MTU")).toBeHidden();
  await app.byte(60).click();
  await expect(app.field("RTAX_MTU")).toHaveAttribute("aria-selected", "true");

  await app.field("RTA_GATEWAY").hover();
  await expect(app.hex.locator('.byte[data-hovered="value"]')).toHaveText(["c0", "00", "02", "fd"]);
});

test("shows its guesses, and lets the user overrule them", async ({ app, page }) => {
  await app.box.fill(GETLINK);
  await app.button(/^Protocol route guess/).click();
  await expect(page.getByRole("menu")).toContainText("fits rt-link");
  await page.getByRole("menuitemcheckbox", { name: "xfrm" }).click();
  await expect(app.heading).toHaveText("XFRM_MSG_GETSA");

  await app.button(/^Byte order little-endian guess/).click();
  await page.getByRole("menuitemcheckbox", { name: "big-endian" }).click();
  await expect(app.field("nlmsg_len")).toContainText(String(0x28000000));
});

test("points at text that is not hex, and keeps it", async ({ app, page }) => {
  const text = "28000000 12000103\n340ef95a 000g0000";
  await app.box.fill(text);
  await expect(page.getByRole("alert")).toContainText(/line 2, column 13/i);
  await expect(app.box).toHaveValue(text);
  await app.button("Show me").click();
  expect(
    await app.box.evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd)),
  ).toBe("g");
});

test("shows all that a cut message has, and where it ends", async ({ app }) => {
  await app.box.fill(GETLINK.slice(0, 53));
  await expect(app.findings).toContainText("ifi_flags and ifi_change");
  await expect(app.field("ifi_index")).toBeVisible();
  await expect(app.hex).toContainText("ends here");
});

test("takes a paste anywhere on the page", async ({ app, page }) => {
  await app.upload("route.pcap");
  await app.rows.first().click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), GETLINK);
  await page.keyboard.press("Control+v");
  await expect(app.box).toHaveValue(GETLINK);
  await expect(app.field("ifi_family")).toContainText("AF_PACKET");
});

test("names the form that it recognised, and takes another", async ({ app, page }) => {
  await app.box.fill("[20, 0, 0, 0, 18, 0, 1, 3, 10, 0, 0, 0, 0, 0, 0, 0, 17, 0, 0, 0]");
  await expect(app.field("nlmsg_seq")).toContainText("10");
  await app.button(/^Format array of numbers guess/).click();
  await page.getByRole("menuitemcheckbox", { name: "array of hex numbers" }).click();
  await expect(app.field("nlmsg_len")).toContainText("32");
});

test("reads a body with no header by a guess, which one click overrules", async ({ app, page }) => {
  // An ifinfomsg for the Ethernet link 7, then IFLA_IFNAME and IFLA_MTU.
  await app.box.fill(
    `00000100${u32(7)}${"00".repeat(8)}${attr(3, "62723700")}${attr(4, u32(1400))}`,
  );
  const readings = page.getByRole("group", { name: "Decode as" });
  await expect(app.field("IFLA_MTU")).toContainText("1400");
  await expect(readings).toContainText("guess 2 of 2 attributes fit");
  await expect(readings.getByRole("button", { pressed: true })).toContainText("LINK");

  await app.button("plain attributes").click();
  await expect(app.field("attribute 4")).toContainText("maybe");
  await expect(readings).not.toContainText("guess");
  await app.button("plain attributes").click();
  await expect(app.field("IFLA_MTU")).toContainText("1400");
});

test("suggests what a fragment is where nothing is clearly best, and searches for more", async ({
  app,
  page,
}) => {
  // IFLA_VXLAN_ID 42, IFLA_VXLAN_PORT 4789 and IFLA_VXLAN_LEARNING 1.
  await app.box.fill("08000100 2a000000 06000f00 12b50000 05000700 01000000");
  await expect(app.field("attribute 15")).toContainText("maybe");
  await app.button("IFLA_VXLAN_*").click();
  await expect(app.field("IFLA_VXLAN_PORT")).toContainText("4789");

  await page
    .getByRole("group", { name: "Decode as" })
    .getByRole("button", { name: "Decode as…" })
    .click();
  await page.getByRole("combobox", { name: /^Search/ }).fill("rtax");
  await page.getByRole("option", { name: /RTAX_\*/ }).click();
  await expect(app.field("RTAX_LOCK")).toBeVisible();
});

test("decodes an opaque field as the user says", async ({ app, page }) => {
  // A route whose unknown attribute 99 holds RTAX_MTU 1400.
  await app.box.fill(
    message(
      { type: 24, flags: 1 },
      "021000000003000100000000",
      attr(1, "0a010000"),
      attr(99, attr(2, u32(1400))),
    ),
  );
  await app.field("attribute 99").click();
  await app.button("Decode as…").click();
  await page.getByRole("combobox", { name: /^Search/ }).fill("rt-route metrics");
  await page.getByRole("option").click();
  await expect(app.field("RTAX_MTU")).toContainText("1400");
});

test("a reload keeps a paste's overrides and history, and says that it lost a file", async ({
  app,
  page,
}) => {
  await app.box.fill(`${GETLINK}\n${GETLINK}`);
  await app.button(/^Protocol/).click();
  await page.getByRole("menuitemcheckbox", { name: "xfrm" }).click();
  await expect(app.heading).toContainText("XFRM_MSG_GETSA");
  await page.waitForFunction(() => history.state.options.protocol);
  await app.filter.fill("seq");
  await expect(page).toHaveURL(/filter=seq/);
  await page.reload();
  await expect(app.filter).toHaveValue("seq");
  await expect(app.heading).toContainText("XFRM_MSG_GETSA");
  await page.goBack();
  await expect(app.filter).toHaveValue("");
  await expect(app.rows).toHaveCount(2);

  await app.upload("route.pcap");
  await expect(app.status).toContainText("241 messages");
  await app.filter.fill("errno");
  await expect(page).toHaveURL(/filter=errno/);
  await page.reload();
  await expect(page.getByText("Open route.pcap again")).toBeVisible();
  await expect(app.rows).toHaveCount(2);
});
