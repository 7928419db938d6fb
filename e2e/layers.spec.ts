import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { attr, message, str, u32, zeros } from "../src/testing/build.ts";
import { expect, test } from "./page.ts";

const KERNEL_SPECS = "../shared/public/specs/linux-7.2-rc3";

const LINK = message(
  { type: 16 },
  zeros(16),
  attr(3, str("d0")),
  attr(4, u32(1500)),
  attr(900, u32(7)),
);
const NEWER = `name: rt-link
attribute-sets:
  - name: link-attrs
    name-prefix: ifla-
    attributes:
      - { name: mtu, value: 4, type: s32, display-hint: hex }
      - { name: novelty, value: 900, type: u32 }
`;

async function addFolder(app, folder) {
  const chooser = app.page.waitForEvent("filechooser");
  await app.button("Add a folder").click();
  await (await chooser).setFiles(folder);
  await expect(app.page.getByText(/^Added \d+ specs? behind/)).toBeVisible();
}

test("the kernel's folder loses no scan result, in either place", async ({ app, page }) => {
  test.skip(!existsSync(KERNEL_SPECS), "the kernel's specs are not ours to ship");
  await app.upload("wifi.pcap");
  await app.button("Specs").click();
  await expect(app.button("Add a folder")).toBeVisible();
  await app.filter.fill("NL80211_BSS_BSSID");
  await app.filter.press("Enter");
  await expect(app.rows.first()).toContainText("NEW_SCAN_RESULTS");
  const rows = await app.rows.allTextContents();
  const expectScan = async () => {
    await expect.poll(() => app.rows.allTextContents()).toEqual(rows);
    await app.rows.first().click();
    await app.field("NL80211_ATTR_IFINDEX").click();
  };

  await addFolder(app, KERNEL_SPECS);
  await expectScan();
  await expect(app.detail).toContainText("spec bundled nl80211");
  await app.button("All").click();
  await page.getByRole("menuitem", { name: /^Put all before/ }).click();
  await expect(app.detail).toContainText("spec nl80211.yaml");
  await expectScan();
});

test("a folder's spec fills gaps, keeps the place that it is given, and lists its disagreements", async ({
  app,
  page,
}, { outputDir }) => {
  mkdirSync(`${outputDir}/specs`, { recursive: true });
  writeFileSync(`${outputDir}/specs/rt-link.yaml`, NEWER);
  await app.box.fill(LINK);
  await app.button("Specs").click();
  await addFolder(app, `${outputDir}/specs`);
  await app.field("IFLA_NOVELTY").click();
  await expect(app.detail).toContainText("spec rt-link.yaml");
  await expect(app.field("IFLA_MTU")).toContainText("1500");

  await page.reload();
  await expect(app.field("IFLA_NOVELTY")).toBeVisible();
  await expect(app.field("IFLA_MTU")).toContainText("1500");
  await app.button("Specs").click();
  await page.getByRole("group", { name: "Place of rt-link.yaml" }).getByText("Before").click();
  await expect(app.field("IFLA_MTU")).toContainText("5dc");
  await app.field("IFLA_IFNAME").click();
  await expect(app.detail).toContainText("spec bundled rt-link");

  await page.getByRole("list", { name: "Your specs" }).getByText("1 disagreement").click();
  await expect(page.getByRole("list", { name: "Disagreements" })).toContainText(
    "IFLA_MTU is s32 here, and u32 in the bundled spec",
  );
  await app.button("rt-link.yaml:6").click();
  await expect(page.locator(".cm-activeLine")).toContainText("name: mtu");

  await app.button("Show in spec").click();
  await expect(page.locator(".cm-activeLine")).toContainText("name: ifname");
  await app.button("Edit a copy").click();
  await expect(page.getByRole("textbox", { name: "Spec bundled/rt-link.yaml" })).toBeVisible();
  await expect(app.field("IFLA_NOVELTY")).toBeVisible();
});

// eslint-disable-next-line no-empty-pattern
test("the command takes a spec in either place, and lists its disagreements", ({}, {
  outputDir,
}) => {
  const file = `${outputDir}/link.yaml`;
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(file, NEWER);
  const run = (...words) =>
    spawnSync(process.execPath, ["dist/cli/nlscope.js", ...words], {
      input: LINK,
      encoding: "utf8",
    });

  const before = run("decode", "-", "--spec", file);
  expect(before.stderr).toContain("--spec stands before the bundled rt-link");
  expect(before.stdout).toMatch(/IFLA_IFNAME: "d0" +\[bundled rt-link]\n[^]*IFLA_MTU: 0x0*5dc\n/);
  const behind = run("decode", "-", "--fallback-spec", file);
  expect(behind.stderr).not.toContain("bundled");
  expect(behind.stdout).toMatch(/IFLA_MTU: 1500[^]*IFLA_NOVELTY: 7 +\[.*link.yaml]/);

  expect(run("check", file)).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining("disagree in 1 place"),
  });
  expect(run("check", "--disagreements", file)).toMatchObject({
    status: 0,
    stdout: `${file}:6:9: type: IFLA_MTU is s32 here, and u32 in the bundled spec\n`,
  });
});
