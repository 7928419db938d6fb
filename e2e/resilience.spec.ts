import AxeBuilder from "@axe-core/playwright";
import { attr, message, str } from "../src/testing/build.ts";
import { expect, GETLINK, OWN_LINK_SPEC, test } from "./page.ts";

test("restarts a worker that died, and keeps the paste and the specs", async ({ app, page }) => {
  await app.box.fill(GETLINK);
  await app.upload({
    name: "mine.yaml",
    mimeType: "text/yaml",
    buffer: Buffer.from(OWN_LINK_SPEC),
  });
  await expect(app.heading).toHaveText("RT_LINK_CMD_MINE");
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect(page.getByRole("alert")).toContainText("was started again");
  await expect(app.box).toHaveValue(GETLINK);
  await app.field("nlmsg_seq").click();
  await expect(app.detail).toContainText("offset 8");
  await expect(app.heading).toHaveText("RT_LINK_CMD_MINE");
});

test("text from a capture stays text", async ({ app, page }) => {
  const name = "<img src=x onerror=alert(1)>";
  await app.box.fill(
    message({ type: 16 }, "00".repeat(16), attr(3, str("__proto__")), attr(20, str(name))),
  );
  await expect(app.field("IFLA_IFALIAS")).toContainText(name);
  await expect(app.field("IFLA_IFNAME")).toContainText("__proto__");
  await expect(page.locator("main img")).toHaveCount(0);
});

test("? lists the keys, and the menus open from the keyboard", async ({ app, page }) => {
  await app.upload("route.pcap");
  await app.goTo(34);
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Next in the conversation");
  await page.keyboard.press("Escape");
  await app.tree.focus();
  await page.keyboard.press("End");
  await expect(app.detail).toContainText("cc-algo");
  await page.keyboard.press("Shift+F10");
  await expect(page.getByRole("menu")).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("menuitem", { name: "Filter on this" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(app.filter).toHaveValue('RTAX_CC_ALGO == "cubic"');
  await expect(app.tree).toBeFocused();
});

for (const colorScheme of ["light", "dark"] as const)
  test(`axe finds no serious fault in the ${colorScheme} theme`, async ({ app, page }) => {
    test.slow();
    const faults = [];
    async function scan(view, sign) {
      await expect(sign).toBeVisible();
      const { violations } = await new AxeBuilder({ page })
        .setLegacyMode()
        .options({ resultTypes: ["violations"] })
        .analyze();
      for (const { id, impact, nodes } of violations)
        if (impact === "serious" || impact === "critical")
          faults.push(`${view}: ${id} at ${nodes[0].target} ${nodes[0].any[0]?.message ?? ""}`);
    }
    await page.emulateMedia({ colorScheme });
    await scan("start", app.box);
    await app.button(/Refusals/).click();
    await scan("a cause and all refusals", app.button(/^#59 ENETUNREACH/));
    await app.button("Findings").click();
    await scan("refusal and findings", app.button("Filter on host-bits"));
    await app.button("State").click();
    await app.button("Links").click();
    await page.getByRole("listbox", { name: "State" }).getByRole("option").first().click();
    await app.field("ifi_flags").dblclick();
    await scan("state and editing", page.getByRole("textbox", { name: "Value" }));
    await page.keyboard.press("Escape");
    await app.button("Show in spec").click();
    await scan("spec editor", page.locator(".cm-activeLine"));
    await app.button("Families").click();
    await app.button("Compare").click();
    await app.rows.nth(9).click();
    await scan("comparison and specs", page.getByRole("table", { name: "Differences" }));
    await app.button("Counts").click();
    await app.filter.pressSequentially("IFLA_M");
    await scan("completion and counts", page.getByRole("listbox", { name: "Completions" }));
    for (const name of ["Share", "New", /^Generic families/, "Keyboard shortcuts"]) {
      await app.button(name).click();
      await scan(String(name), page.getByRole("dialog"));
      await page.keyboard.press("Escape");
    }
    expect(faults).toEqual([]);
  });
